//! A section's area, centroid and central moments, worked out part by part.

use super::pieces::{Piece, Writer};
use super::properties::Moments;
use super::sizes::{Measure, part_index};
use super::{Axis, Part, Region, Section, polygon};
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::drawing::Point;
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// Under their symbols. The moments are about the central axes that are level and upright.
#[derive(Clone)]
pub struct Central {
    pub area: Expr,
    /// In the coordinates of the task.
    pub centroid_x: Expr,
    pub centroid_y: Expr,
    pub inertia_x: Expr,
    pub inertia_y: Expr,
    /// ∫xy dA; nothing if the axes are principal.
    pub product: Expr,
    pub measure: Measure,
}

/// How much of the working is printed.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    /// What bending about x needs: that is everything, unless the axes are principal.
    Level,
    Both,
}

/// A section that is being added up from its parts.
pub struct Assembly {
    pieces: Vec<Piece>,
    measure: Measure,
    is_full: bool,
}

/// The area, and where the centroid is.
pub struct Centroid {
    area: Expr,
    x: Expr,
    y: Expr,
}

impl Central {
    /// The figures alone.
    pub fn of(section: &Section) -> Option<Central> {
        let (measure, centre) = (section.measure(), section.centre());
        let (mut x, mut y, mut product) = (Vec::new(), Vec::new(), Vec::new());
        for part in section.parts() {
            let (area, arm) = (part.shape.area()?.value(), part.centroid() - centre);
            let own = part.pose.moments(&part.shape.moments()?, "");
            let sign = if part.is_hole { -1.0 } else { 1.0 };
            x.push(sign * (own.x.value() + area * arm.y * arm.y));
            y.push(sign * (own.y.value() + area * arm.x * arm.x));
            product.push(sign * (own.product.value() + area * arm.x * arm.y));
        }
        let moment = |axes, terms: Vec<f64>| {
            Expr::named(sym("@inertia").at(axes), terms.iter().sum(), measure.unit(Dim::INERTIA))
        };
        let (inertia_x, inertia_y) = (moment("x", x), moment("y", y));
        Some(Central {
            area: section.area()?.called(sym("A"), measure.unit(Dim::AREA)),
            centroid_x: measure.length(centre.x).renamed(sym("x").at("C")),
            centroid_y: measure.length(centre.y).renamed(sym("y").at("C")),
            product: beyond_round_off(moment("xy", product), &inertia_x, &inertia_y),
            inertia_x,
            inertia_y,
            measure,
        })
    }

    /// Prints the working, in the step that is open.
    pub fn work_out(sheet: &mut Sheet, section: &Section, wanted: Wanted) -> Outcome<Central> {
        let assembly = Assembly::begin(sheet, section, wanted)?;
        let centroid = assembly.centroid(sheet);
        Ok(assembly.central(sheet, centroid))
    }

    pub fn inertia(&self, axis: Axis) -> &Expr {
        match axis {
            Axis::X => &self.inertia_x,
            Axis::Y => &self.inertia_y,
        }
    }

    pub(super) fn moments(self) -> Moments {
        let bare = |moment: Expr| moment.bare(moment.unit()).or_nothing();
        Moments { x: bare(self.inertia_x), y: bare(self.inertia_y), product: bare(self.product) }
    }
}

fn beyond_round_off(product: Expr, x: &Expr, y: &Expr) -> Expr {
    if product.value().abs() < 1e-9 * (x.value() * y.value()).sqrt() { Expr::nothing() } else { product }
}

/// Why a section has no central moments.
fn lack(section: &Section) -> Text {
    match section {
        Section::Custom(own) if own.area.is_none() => t!("section-lacks", field = "area"),
        Section::Custom(_) => t!("section-lacks", field = "inertia"),
        _ if section.is_unnumbered() => t!("section-lacks", field = "number"),
        _ => t!("section-unfit", shape = section.name()),
    }
}

/// The parts as they are worked out: by the simplest formulas, with their sizes named.
fn prepared(section: &Section, measure: &Measure) -> Vec<Part> {
    let simplest = |part: Part| polygon::as_right_triangle(&part, measure).unwrap_or(part);
    Section::Parts(section.parts().into_iter().map(simplest).collect()).measured().parts()
}

fn are_twins(one: &Part, other: &Part) -> bool {
    let lies_across = |part: &Part| part.pose.quarters().map(|quarters| quarters % 2);
    one.shape.is_like(&other.shape) && lies_across(one).is_some() && lies_across(one) == lies_across(other)
}

impl Section {
    /// For a problem that needs the section's outline.
    pub fn known_region(&self, sheet: &Sheet) -> Outcome<Region> {
        let region = self.region().filter(|_| Central::of(self).is_some());
        match self {
            Section::Custom(_) => Err(sheet.error("section", t!("section-unfit", shape = self.name()))),
            _ if region.as_ref().is_some_and(|region| region.hull().len() < 3) => {
                Err(sheet.error("section", t!("section-too-thin")))
            }
            _ => region.ok_or_else(|| sheet.error("section", self.flaw().unwrap_or_else(|| lack(self)))),
        }
    }
}

impl Assembly {
    /// Works out each part about its own axes.
    pub fn begin(sheet: &mut Sheet, section: &Section, wanted: Wanted) -> Outcome<Assembly> {
        if let Some(flaw) = section.flaw() {
            return Err(sheet.error("section", flaw));
        }
        let figures = Central::of(section).ok_or_else(|| sheet.error("section", lack(section)))?;
        let is_full = wanted == Wanted::Both || !figures.product.is_nothing();
        let measure = figures.measure;
        if let Section::Custom(_) = section {
            let inertia = figures.inertia_x.renamed(sym("@inertia"));
            sheet.say(t!("section-given", figures = Text::clauses([&figures.area, &inertia])));
            let moments = Moments { x: inertia.clone(), y: inertia, product: Expr::nothing() };
            let (x, y) = (figures.centroid_x, figures.centroid_y);
            let pieces = vec![Piece { area: figures.area, x, y, moments, is_hole: false }];
            return Ok(Assembly { pieces, measure, is_full });
        }
        let parts = prepared(section, &measure);
        if parts.len() > 1 {
            let has_holes = parts.iter().any(|part| part.is_hole);
            let is_moved = section.centre() != Point::default();
            sheet.say(t!("parts-how", holes = has_holes, moved = is_moved, full = is_full));
        }
        let mut pieces = Vec::new();
        for (place, part) in parts.iter().enumerate() {
            let twin =
                parts[..place].iter().position(|earlier| are_twins(earlier, part)).map(|twin| twin + 1);
            let index = part_index("", place, parts.len());
            let piece = Writer { sheet, measure: &measure, index, is_full }.part(part, twin);
            pieces.push(piece.ok_or_else(|| sheet.error("section", lack(&part.shape)))?);
        }
        let assembly = Assembly { pieces, measure, is_full };
        if assembly.is_built_up() && !assembly.is_concentric() {
            assembly.tabulate(sheet);
        }
        Ok(assembly)
    }

    pub fn is_built_up(&self) -> bool {
        self.pieces.len() > 1
    }

    /// Whether every part has its centroid at the origin.
    fn is_concentric(&self) -> bool {
        self.pieces.iter().all(|piece| piece.x.value() == 0.0 && piece.y.value() == 0.0)
    }

    fn tabulate(&self, sheet: &mut Sheet) {
        let has_products =
            self.is_full && self.pieces.iter().any(|piece| !piece.moments.product.is_nothing());
        let inertia = sym("@inertia");
        let columns: [(bool, Symbol, Dim, fn(&Piece) -> &Expr); 6] = [
            (true, sym("A_i"), Dim::AREA, |piece| &piece.area),
            (self.is_full, sym("x_i"), Dim::LENGTH, |piece| &piece.x),
            (true, sym("y_i"), Dim::LENGTH, |piece| &piece.y),
            (true, inertia.at("xi"), Dim::INERTIA, |piece| &piece.moments.x),
            (self.is_full, inertia.at("yi"), Dim::INERTIA, |piece| &piece.moments.y),
            (has_products, inertia.at("xyi"), Dim::INERTIA, |piece| &piece.moments.product),
        ];
        let mut header = vec![t!("parts-column")];
        let label =
            |(piece, number): (&Piece, usize)| vec![t!("parts-row", number = number, hole = piece.is_hole)];
        let mut rows: Vec<Vec<Text>> = self.pieces.iter().zip(1..).map(label).collect();
        for (_, symbol, dim, pick) in columns.into_iter().filter(|(is_shown, ..)| *is_shown) {
            let unit = self.measure.unit(dim);
            for (row, piece) in rows.iter_mut().zip(&self.pieces) {
                row.push(Text::number(pick(piece).value(), &unit));
            }
            header.push(Text::heading(symbol, unit));
        }
        let table = sheet.next_table();
        sheet.say(t!("parts-tabled", table = table));
        sheet.table(table, t!("parts-table"), header, rows);
    }

    fn sum(&self, term: impl Fn(&Piece) -> Expr) -> Expr {
        self.pieces.iter().map(|piece| term(piece).negated_if(piece.is_hole)).sum()
    }

    pub fn centroid(&self, sheet: &mut Sheet) -> Centroid {
        if let [only] = &self.pieces[..] {
            return Centroid { area: only.area.clone(), x: only.x.clone(), y: only.y.clone() };
        }
        sheet.say(t!("parts-area"));
        let area = sheet.calc(sym("A"), self.sum(|piece| piece.area.clone()), self.measure.unit(Dim::AREA));
        if self.is_concentric() {
            sheet.say(t!("parts-concentric"));
            let [x, y] = ["x", "y"].map(|axis| self.measure.length(0.0).renamed(sym(axis).at("C")));
            return Centroid { area, x, y };
        }
        let x = self.coordinate(sheet, &area, Axis::Y);
        let y = self.coordinate(sheet, &area, Axis::X);
        Centroid { area, x, y }
    }

    /// The centroid's distance from the auxiliary axis that runs along `axis`.
    fn coordinate(&self, sheet: &mut Sheet, area: &Expr, axis: Axis) -> Expr {
        let (symbol, moment_symbol) = match axis {
            Axis::X => (sym("y").at("C"), sym("S′_x")),
            Axis::Y => (sym("x").at("C"), sym("S′_y")),
        };
        let length = self.measure.unit(Dim::LENGTH);
        let moment = self.sum(|piece| &piece.area * piece.offset(axis).or_nothing());
        let value = (&moment / area).called(symbol.clone(), length.clone());
        if !self.is_full && axis == Axis::Y {
            return value;
        }
        let first = self.pieces[0].offset(axis);
        if self.pieces.iter().all(|piece| same(piece.offset(axis).value(), first.value())) {
            let value = first.called(symbol, length);
            sheet.say(t!("parts-in-line", level = axis == Axis::X, centroid = &value));
            return value;
        }
        if moment.value() == 0.0 {
            sheet.say(t!("parts-balanced", axis = sym(axis.letter()), centroid = &value));
            return value;
        }
        sheet.say(t!("parts-centroid", level = axis == Axis::X));
        let moment = sheet.calc(moment_symbol, moment, self.measure.unit(Dim::MODULUS));
        sheet.calc(symbol, moment / area, length)
    }

    /// Shows that the static moments about the central axes vanish.
    pub fn check(&self, sheet: &mut Sheet, centroid: &Centroid) {
        let arms = Axis::BOTH.map(|axis| (axis, self.sum(|piece| &piece.area * centroid.arm(piece, axis))));
        for (place, (axis, moment)) in arms.into_iter().filter(|(_, moment)| !moment.is_nothing()).enumerate()
        {
            if place == 0 {
                sheet.say(t!("parts-check"));
            }
            sheet.calc(sym("S").at(axis.letter()), moment, self.measure.unit(Dim::MODULUS));
        }
    }

    pub fn central(&self, sheet: &mut Sheet, centroid: Centroid) -> Central {
        let moments = match &self.pieces[..] {
            [only] => only.moments.clone(),
            _ => self.transferred(sheet, &centroid),
        };
        Central {
            area: centroid.area,
            centroid_x: centroid.x,
            centroid_y: centroid.y,
            product: beyond_round_off(moments.product, &moments.x, &moments.y),
            inertia_x: moments.x,
            inertia_y: moments.y,
            measure: self.measure.clone(),
        }
    }

    /// By the parallel-axis theorem.
    fn transferred(&self, sheet: &mut Sheet, centroid: &Centroid) -> Moments {
        let (inertia, unit) = (sym("@inertia"), self.measure.unit(Dim::INERTIA));
        let arm = |piece: &Piece, axis| centroid.arm(piece, axis);
        let x = self.sum(|piece| &piece.moments.x + &piece.area * arm(piece, Axis::X).squared());
        let y = self.sum(|piece| &piece.moments.y + &piece.area * arm(piece, Axis::Y).squared());
        let product = self
            .sum(|piece| &piece.moments.product + &piece.area * arm(piece, Axis::Y) * arm(piece, Axis::X));
        let is_shifted = self.pieces.iter().any(|piece| {
            !arm(piece, Axis::X).is_nothing() || (self.is_full && !arm(piece, Axis::Y).is_nothing())
        });
        sheet.say(t!("parts-moments", full = self.is_full, shifted = is_shifted));
        let x = sheet.calc(inertia.at("x"), x, unit.clone());
        if !self.is_full {
            return Moments { x, y: y.called(inertia.at("y"), unit), product: Expr::nothing() };
        }
        let y = sheet.calc(inertia.at("y"), y, unit.clone());
        if product.is_nothing() {
            return Moments { x, y, product };
        }
        sheet.say(t!("parts-product"));
        Moments { x, y, product: sheet.calc(inertia.at("xy"), product, unit) }
    }
}

impl Piece {
    fn offset(&self, axis: Axis) -> &Expr {
        match axis {
            Axis::X => &self.y,
            Axis::Y => &self.x,
        }
    }
}

impl Centroid {
    /// The distance from a central axis to a part's centroid.
    fn arm(&self, piece: &Piece, axis: Axis) -> Expr {
        let own = if axis == Axis::X { &self.y } else { &self.x };
        (piece.offset(axis).or_nothing() - own.or_nothing()).or_nothing()
    }
}
