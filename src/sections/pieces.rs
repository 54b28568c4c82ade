//! The worked properties of one part, about its own central axes.

use super::properties::Moments;
use super::rolled::Family;
use super::sizes::Measure;
use super::{Axis, Part, Placing, Pose, Profile, Section};
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// A part's figures under their symbols. Those of a hole are positive too.
pub(super) struct Piece {
    pub area: Expr,
    pub x: Expr,
    pub y: Expr,
    pub moments: Moments,
    pub is_hole: bool,
}

/// Writes the lines of one part.
pub(super) struct Writer<'a> {
    pub sheet: &'a mut Sheet,
    pub measure: &'a Measure,
    /// Empty for a section's only part.
    pub index: String,
    /// If not, only what bending about x needs is printed.
    pub is_full: bool,
}

impl Writer<'_> {
    fn inertia(&self, axes: &str) -> Symbol {
        sym("@inertia").at(format!("{axes}{}", self.index))
    }

    pub fn coordinate(&self, axis: Axis) -> Symbol {
        let index = if self.index.is_empty() { "C" } else { &self.index };
        sym(if axis == Axis::X { "y" } else { "x" }).at(index)
    }

    fn named(&self, symbol: Symbol, formula: &Expr, dim: Dim) -> Expr {
        formula.called(symbol, self.measure.unit(dim))
    }

    /// Prints the line, if there is something to work out and the problem needs it.
    fn line(&mut self, is_needed: bool, symbol: Symbol, formula: &Expr, dim: Dim) -> Expr {
        match is_needed {
            true => self.sheet.define(symbol, formula, self.measure.unit(dim)),
            false => self.named(symbol, formula, dim),
        }
    }

    fn named_moments(&self, moments: &Moments, axes: [&str; 3]) -> Moments {
        let named = |axes, moment| self.named(self.inertia(axes), moment, Dim::INERTIA);
        Moments {
            x: named(axes[0], &moments.x),
            y: named(axes[1], &moments.y),
            product: named(axes[2], &moments.product).or_nothing(),
        }
    }

    pub fn moments(&mut self, formulas: &Moments, axes: [&str; 3], is_full: bool) -> Moments {
        let x = self.line(true, self.inertia(axes[0]), &formulas.x, Dim::INERTIA);
        // The same formula is not worked out twice.
        let y = if same(formulas.x.value(), formulas.y.value()) && !formulas.y.is_single() {
            let y = self.named(self.inertia(axes[1]), &formulas.y, Dim::INERTIA);
            if is_full {
                self.sheet.calc(self.inertia(axes[1]), x.clone(), x.unit());
            }
            y
        } else {
            self.line(is_full, self.inertia(axes[1]), &formulas.y, Dim::INERTIA)
        };
        let product = self.line(is_full, self.inertia(axes[2]), &formulas.product, Dim::INERTIA);
        Moments { x, y, product: product.or_nothing() }
    }

    /// `twin` is the number of an earlier part with the same figures.
    pub fn part(&mut self, part: &Part, twin: Option<usize>) -> Option<Piece> {
        if let Section::Polygon(corners) = &part.shape {
            return Some(self.polygon(part, corners));
        }
        let formula = part.shape.area()?;
        let own = part.shape.moments()?;
        let mut area = self.named(sym("A").at(&self.index), &formula, Dim::AREA);
        let is_askew = part.pose.quarters().is_none() && !matches!(part.shape, Section::Round { .. });
        let (standing, axes) = match is_askew {
            true if self.index.is_empty() => {
                (Pose { turn: 0.0, ..part.pose }.moments(&own, ""), ["u0", "v0", "uv0"])
            }
            true => (Pose { turn: 0.0, ..part.pose }.moments(&own, ""), ["u", "v", "uv"]),
            false if part.pose.quarters().is_none() => (own, ["x", "y", "xy"]),
            false => (part.pose.moments(&own, ""), ["x", "y", "xy"]),
        };
        let mut moments = self.named_moments(&standing, axes);
        match (&part.shape, twin) {
            (_, Some(twin)) => self.repeated(part, twin, &moments.product),
            (Section::Rolled(profile), None) => self.listed(part, profile, &area, &moments),
            (_, None) => {
                self.introduce(part);
                area = self.line(true, sym("A").at(&self.index), &formula, Dim::AREA);
                moments = self.moments(&standing, axes, self.is_full || is_askew);
                if self.is_full && !moments.product.is_nothing() {
                    self.sheet.say(t!("part-product-sign", positive = moments.product.value() > 0.0));
                }
                if self.index.is_empty() && !is_askew {
                    self.edge_distances(part);
                }
            }
        }
        if is_askew {
            moments = self.turned(part.pose, &moments);
        }
        let [x, y] = self.centroid(part);
        Some(Piece { area, x, y, moments, is_hole: part.is_hole })
    }

    /// Where the centroid of a lone shape is, if not in its middle.
    fn edge_distances(&mut self, part: &Part) {
        for axis in [Axis::Y, Axis::X].into_iter().filter(|axis| self.is_full || *axis == Axis::X) {
            let [back, ahead] = [-1.0, 1.0].map(|way| part.reach(axis.normal() * way, "", self.measure));
            if !same(back.value(), ahead.value()) {
                self.sheet.say(t!("part-edge-distance", lower = axis == Axis::X));
                self.sheet.calc(self.coordinate(axis).at(0), back, self.measure.unit(Dim::LENGTH));
            }
        }
    }

    pub fn title(&self, part: &Part) -> Text {
        let only = self.index.is_empty();
        t!("part-title", only = only, number = &self.index, shape = part.shape.name(), hole = part.is_hole)
    }

    fn introduce(&mut self, part: &Part) {
        let sizes = Text::list(part.shape.sizes(&self.index).into_iter().map(|(_, size)| size));
        let what = t!("part-moments", full = self.is_full);
        let only = self.index.is_empty();
        self.sheet.say(t!(
            "part-formulas",
            title = self.title(part),
            sizes = sizes,
            only = only,
            what = what
        ));
    }

    fn repeated(&mut self, part: &Part, twin: usize, product: &Expr) {
        let same = t!("part-repeated", title = self.title(part), twin = twin);
        let sign = (self.is_full && !product.is_nothing()).then(|| t!("part-product", product = product));
        self.sheet.say(Text::sentences([same].into_iter().chain(sign)));
    }

    fn listed(&mut self, part: &Part, profile: &Profile, area: &Expr, moments: &Moments) {
        let is_full = self.is_full || part.pose.quarters().is_none();
        let is_swapped =
            matches!(part.pose.quarters(), Some(1 | 3)) && profile.inertia_x != profile.inertia_y;
        let mut figures = profile.lengths(&self.index).0;
        figures.push(area.clone());
        if !is_swapped {
            figures.push(moments.x.clone());
            figures.extend(is_full.then(|| moments.y.clone()));
        }
        let title = self.title(part);
        let mut sentences = vec![t!(
            "part-listed",
            title = title,
            standard = profile.standard(),
            figures = Text::clauses(figures)
        )];
        sentences.extend(self.legend(profile));
        if is_swapped {
            sentences.push(t!(
                "part-swapped",
                x = Text::value(&moments.y),
                y = Text::value(&moments.x),
                moments = Text::clauses([&moments.x, &moments.y])
            ));
        }
        if is_full && !moments.product.is_nothing() {
            let positive = moments.product.value() > 0.0;
            sentences.push(t!("part-angle-sign", positive = positive, product = &moments.product));
        }
        self.sheet.say(Text::sentences(sentences));
    }

    /// What the letters of a table mean, the first time that it is quoted.
    fn legend(&mut self, profile: &Profile) -> Option<Text> {
        let name = |notation| sym(notation).at(&self.index);
        let (topic, legend) = match profile.family {
            Family::IBeam => return None,
            Family::Channel => ("channel", t!("part-legend-channel", back = name("z_0"))),
            Family::EqualAngle => ("angle", t!("part-legend-angle", back = name("z_0"))),
            Family::UnequalAngle => (
                "unequal angle",
                t!(
                    "part-legend-unequal",
                    long = name("B"),
                    short = name("b"),
                    x = name("x_0"),
                    y = name("y_0")
                ),
            ),
        };
        self.sheet.is_first(topic).then_some(legend)
    }

    /// From the part's own axes u, v to those that are level and upright.
    fn turned(&mut self, pose: Pose, own: &Moments) -> Moments {
        let [u, v] =
            ["u", "v"].map(|axis| sym(axis).at(if self.index.is_empty() { "0" } else { &self.index }));
        self.sheet.say(t!("part-turned", u = u, v = v, angle = pose.angle(&self.index)));
        let formulas = Pose { is_mirrored: false, ..pose }.moments(own, &self.index);
        self.moments(&formulas, ["x", "y", "xy"], self.is_full)
    }

    fn centroid(&mut self, part: &Part) -> [Expr; 2] {
        let formulas = [Axis::Y, Axis::X].map(|axis| (axis, part.offset(axis, &self.index, self.measure)));
        let is_full = self.is_full;
        let is_printed = |axis: Axis, formula: &Expr| {
            (is_full || axis == Axis::X)
                && !formula.is_nothing()
                && (!formula.is_single() || formula.has_names())
        };
        if formulas.iter().any(|(axis, formula)| is_printed(*axis, formula)) {
            let by_edges = |placing: &Placing| matches!(placing, Placing::Least(_) | Placing::Greatest(_));
            let first = (by_edges(&part.x) || by_edges(&part.y)) && self.sheet.is_first("part-centroid");
            self.sheet.say(t!("part-centroid", first = first));
        }
        formulas.map(|(axis, formula)| {
            if is_printed(axis, &formula) {
                self.sheet.calc(self.coordinate(axis), formula, self.measure.unit(Dim::LENGTH))
            } else {
                self.named(self.coordinate(axis), &formula, Dim::LENGTH)
            }
        })
    }
}
