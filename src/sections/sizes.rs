//! A section's sizes: listing them, naming them and putting a found value into them.

use super::{Corner, Custom, Form, Part, Placing, Section, Wall};
use crate::calc::unit::{CM, CM2, CM3, CM4, Letter, MM};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::text::{Text, t};

/// Gets each size with its usual symbol. A coordinate has none.
pub(super) type Change<'a> = &'a mut dyn FnMut(Option<Symbol>, &Expr) -> Expr;

/// The units of a section's properties: powers of the centimetre, or of the letter that it is a multiple of.
#[derive(Clone)]
pub struct Measure(Option<Letter>);

impl Measure {
    pub fn unit(&self, dim: Dim) -> Unit {
        match (&self.0, dim) {
            (Some(letter), _) => Unit::multiple(vec![(letter.clone(), dim.powers()[0])], dim),
            (None, Dim::LENGTH) => CM,
            (None, Dim::AREA) => CM2,
            (None, Dim::MODULUS) => CM3,
            (None, Dim::INERTIA) => CM4,
            (None, _) => Unit::si(dim),
        }
    }

    pub fn amount(&self, value: f64, dim: Dim) -> Expr {
        Expr::amount(value, self.unit(dim))
    }

    pub fn length(&self, metres: f64) -> Expr {
        self.amount(metres, Dim::LENGTH)
    }

    pub fn is_letter(&self) -> bool {
        self.0.is_some()
    }
}

/// The index of a piece of what has `index`.
pub(super) fn inside(index: &str, place: usize) -> String {
    if index.is_empty() { (place + 1).to_string() } else { format!("{index}.{}", place + 1) }
}

/// The index of a part's symbols. An only part needs none of its own.
pub(super) fn part_index(index: &str, place: usize, count: usize) -> String {
    if count == 1 { index.to_owned() } else { inside(index, place) }
}

fn changed_walls(walls: &[Wall], index: &str, change: Change) -> Vec<Wall> {
    let wall = |(place, wall): (usize, &Wall)| Wall {
        length: change(Some(sym("s").at(inside(index, place))), &wall.length),
        thickness: change(Some(sym("δ").at(inside(index, place))), &wall.thickness),
    };
    walls.iter().enumerate().map(wall).collect()
}

impl Custom {
    fn changed(&self, index: &str, change: Change) -> Custom {
        let mut figure = |notation, figure: &Option<Expr>| {
            figure.as_ref().map(|figure| change(Some(sym(notation).at(index)), figure))
        };
        Custom {
            area: figure("A", &self.area),
            inertia: figure("@inertia", &self.inertia),
            modulus: figure("W", &self.modulus),
            torsion_constant: figure("@torsion-constant", &self.torsion_constant),
            torsion_modulus: figure("W_к", &self.torsion_modulus),
        }
    }
}

impl Part {
    fn changed(&self, index: &str, change: Change) -> Part {
        let shape = self.shape.changed(index, change);
        let mut coordinate = |old: &Expr| if old.is_nothing() { old.clone() } else { change(None, old) };
        let mut placing = |placing: &Placing| match placing {
            Placing::Free => Placing::Free,
            Placing::Centroid(old) => Placing::Centroid(coordinate(old)),
            Placing::Least(old) => Placing::Least(coordinate(old)),
            Placing::Greatest(old) => Placing::Greatest(coordinate(old)),
        };
        Part { shape, x: placing(&self.x), y: placing(&self.y), ..self.clone() }
    }
}

impl Section {
    pub(super) fn changed(&self, index: &str, change: Change) -> Section {
        use Section::*;
        let mut size = |notation, size: &Expr| change(Some(sym(notation).at(index)), size);
        match self {
            Round { diameter, inner: None } => Section::circle(size("d", diameter)),
            Round { diameter, inner: Some(inner) } => {
                Round { diameter: size("@outer", diameter), inner: Some(size("@inner", inner)) }
            }
            Rectangle { height, width } => Rectangle { height: size("h", height), width: size("b", width) },
            Ellipse { height, width } => Ellipse { height: size("h", height), width: size("b", width) },
            Triangle { side } => Triangle { side: size("b", side) },
            Isosceles { height, width } => Isosceles { height: size("h", height), width: size("b", width) },
            RightTriangle { height, width } => {
                RightTriangle { height: size("h", height), width: size("b", width) }
            }
            Trapezoid { top, bottom, height } => {
                Trapezoid { top: size("b_в", top), bottom: size("b_н", bottom), height: size("h", height) }
            }
            Semicircle { diameter } => Semicircle { diameter: size("d", diameter) },
            QuarterCircle { radius } => QuarterCircle { radius: size("r", radius) },
            Polygon(corners) => {
                let corner =
                    |corner: &Corner| Corner { x: change(None, &corner.x), y: change(None, &corner.y) };
                Polygon(corners.iter().map(corner).collect())
            }
            Thin(thin) => Thin(Box::new(thin.changed(index, change))),
            ThinOpen { walls, factor } => {
                let walls = changed_walls(walls, index, change);
                ThinOpen { walls, factor: change(Some(sym("η").at(index)), factor) }
            }
            ThinClosed { walls, area } => {
                let walls = changed_walls(walls, index, change);
                ThinClosed { walls, area: change(Some(sym("Ω").at(index)), area) }
            }
            Layers(layers) => {
                let mut changed = layers.clone();
                for (place, (ring, _)) in changed.iter_mut().enumerate() {
                    *ring = ring.changed(&inside(index, place), change);
                }
                Layers(changed)
            }
            Rolled(_) | Unnumbered(_) => self.clone(),
            Custom(own) => Custom(own.changed(index, change)),
            Parts(parts) => {
                let part = |(place, part): (usize, &Part)| {
                    part.changed(&part_index(index, place, parts.len()), change)
                };
                Parts(parts.iter().enumerate().map(part).collect())
            }
        }
    }

    /// The section with each size changed by `change`, which also gets the size's usual symbol.
    /// `index` goes into those symbols.
    pub fn map(&self, index: &str, change: &mut dyn FnMut(Symbol, &Expr) -> Expr) -> Section {
        self.changed(index, &mut |symbol, size| match symbol {
            Some(symbol) => change(symbol, size),
            None => size.bare(size.measure()),
        })
    }

    /// Each size with its symbol.
    pub fn sizes(&self, index: &str) -> Vec<(Symbol, Expr)> {
        let mut sizes = Vec::new();
        self.changed(index, &mut |symbol, size| {
            sizes.extend(symbol.map(|symbol| (symbol, size.clone())));
            size.clone()
        });
        sizes
    }

    /// Its sizes, and the coordinates of its parts and corners.
    pub(super) fn figures(&self) -> Vec<Expr> {
        let mut figures = Vec::new();
        self.changed("", &mut |_, figure| {
            figures.push(figure.clone());
            figure.clone()
        });
        figures
    }

    /// The section with `value` in place of `unknown`.
    pub fn with(&self, unknown: &Expr, value: &Expr) -> Section {
        self.changed("", &mut |_, size| size.with(unknown, value))
    }

    /// The section with each size under its usual symbol, ready to stand in formulas.
    pub fn named(&self, index: &str) -> Section {
        self.map(index, &mut |symbol, size| size.called(symbol, size.measure()))
    }

    /// As [`Section::named`], in the units of its properties.
    pub fn measured(&self) -> Section {
        let measure = self.measure();
        self.changed("", &mut |symbol, size| {
            let unit = measure.unit(size.dim().unwrap_or(Dim::LENGTH));
            match symbol {
                Some(symbol) => size.called(symbol, unit),
                None => size.bare(unit).or_nothing(),
            }
        })
    }

    pub fn measure(&self) -> Measure {
        Measure(self.figures().iter().find_map(Expr::letter_of))
    }

    pub fn depends_on(&self, unknown: &Expr) -> bool {
        self.figures().iter().any(|size| size.depends_on(unknown))
    }

    /// Whether nothing in it is left to be found.
    pub fn is_known(&self) -> bool {
        !self.is_unnumbered() && !self.figures().iter().any(Expr::has_unknowns)
    }

    /// Whether the section keeps its shape when `unknown`, a length, changes.
    pub fn scales_with(&self, unknown: &Expr) -> bool {
        let scales = |size: &Expr| size.dim().is_some_and(|dim| size.is_power_of(unknown, dim.powers()[0]));
        !self.has_rolled_parts() && unknown.fits(Dim::LENGTH) && self.figures().iter().all(scales)
    }

    pub fn has_rolled_parts(&self) -> bool {
        self.parts().iter().any(|part| matches!(part.shape, Section::Rolled(_) | Section::Unnumbered(_)))
    }

    pub fn is_like(&self, other: &Section) -> bool {
        let values = |section: &Section| {
            section.figures().iter().map(|size| (size.value(), size.has_unknowns())).collect::<Vec<_>>()
        };
        self.name() == other.name() && values(self) == values(other)
    }

    /// The shape and its sizes, for «Дано». Where its parts stand is left to the drawing.
    pub fn described(&self, index: &str) -> Text {
        let Section::Parts(parts) = self else {
            let sizes = self.stated_sizes(index);
            return sizes
                .map_or(self.name(), |sizes| t!("shape-with-sizes", shape = self.name(), sizes = sizes));
        };
        if let [only] = &parts[..] {
            return only.shape.described(index);
        }
        let part = |(place, part): (usize, &Part)| {
            let title = t!("shape-part", number = place + 1, shape = part.shape.name(), hole = part.is_hole);
            Text::list([title].into_iter().chain(part.shape.stated_sizes(&inside(index, place))))
        };
        t!("shape-with-sizes", shape = self.name(), sizes = Text::clauses(parts.iter().enumerate().map(part)))
    }

    fn stated_sizes(&self, index: &str) -> Option<Text> {
        if let Section::Polygon(corners) = self {
            let in_letters = !self.is_known() || self.measure().is_letter();
            return Some(t!(
                "shape-corners",
                corners = Text::list(corners.iter().map(Corner::stated)),
                letters = in_letters
            ));
        }
        let stated = |(symbol, size): (Symbol, Expr)| {
            Text::stated(symbol, &if size.has_names() { size } else { size.shown_in(size.measure()) })
        };
        let sizes = self.sizes(index);
        let sizes = (!sizes.is_empty()).then(|| Text::list(sizes.into_iter().map(stated)))?;
        let Section::Thin(thin) = self else { return Some(sizes) };
        let Form::MidLine(line) = &thin.form else { return Some(sizes) };
        let points = Text::list(line.points.iter().map(Corner::stated));
        let in_letters = !self.is_known() || self.measure().is_letter();
        Some(t!("shape-mid-line", points = points, letters = in_letters, sizes = sizes))
    }
}

impl Corner {
    fn stated(&self) -> Text {
        let coordinate = |coordinate: &Expr| match coordinate {
            _ if coordinate.has_unknowns() => Text::formula(coordinate),
            _ if coordinate.is_symbolic() => Text::value(coordinate),
            _ => Text::number(coordinate.value(), &MM),
        };
        t!("point-at", x = coordinate(&self.x), y = coordinate(&self.y))
    }
}
