//! Adding a section up from its parts: their table, the centroid and the parallel-axis theorem.

use super::central::{beyond_round_off, lack};
use super::pieces::{Piece, Writer};
use super::properties::Moments;
use super::sizes::{Measure, part_index};
use super::{Axis, Central, Part, Section, Wanted, polygon};
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::drawing::Point;
use crate::input::Outcome;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// Takes one figure of a part.
type Pick = fn(&Piece) -> &Expr;

/// A section that is being added up from its parts.
pub struct Assembly {
    pieces: Vec<Piece>,
    /// For each piece, the place of the first of the same shape and sizes.
    originals: Vec<usize>,
    measure: Measure,
    is_full: bool,
}

/// The area, and where the centroid is.
pub struct Centroid {
    area: Expr,
    x: Expr,
    y: Expr,
}

/// The parts as they are worked out: by the simplest formulas, with their sizes named.
fn prepared(section: &Section, measure: &Measure) -> Vec<Part> {
    let simplest = |part: Part| polygon::simplified(&part, measure).unwrap_or(part);
    Section::Parts(section.parts().into_iter().map(simplest).collect()).measured().parts()
}

fn are_twins(one: &Part, other: &Part) -> bool {
    let lies_across = |part: &Part| part.pose.quarters().map(|quarters| quarters % 2);
    let is_square = one.shape.moments().is_some_and(|own| same(own.x.value(), own.y.value()));
    let (first, second) = (lies_across(one), lies_across(other));
    one.shape.is_like(&other.shape) && first.is_some() && second.is_some() && (is_square || first == second)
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
            return Ok(Assembly { pieces, originals: vec![0], measure, is_full });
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
        let original = |(place, part): (usize, &Part)| {
            parts.iter().position(|earlier| earlier.shape.is_like(&part.shape)).unwrap_or(place)
        };
        let originals = parts.iter().enumerate().map(original).collect();
        let assembly = Assembly { pieces, originals, measure, is_full };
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
        let columns: [(bool, Symbol, Dim, Pick); 6] = [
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

    /// Like parts that give the same term are counted together.
    fn sum(&self, term: impl Fn(&Piece) -> Expr) -> Expr {
        let mut groups: Vec<(usize, Expr, f64)> = Vec::new();
        for (place, piece) in self.pieces.iter().enumerate() {
            let own = term(piece);
            let is_alike = |first: usize, term: &Expr| {
                self.pieces[first].is_hole == piece.is_hole
                    && self.originals[first] == self.originals[place]
                    && same(term.value(), own.value())
            };
            match groups.iter_mut().find(|(first, term, _)| is_alike(*first, term)) {
                Some((_, _, count)) => *count += 1.0,
                None => groups.push((place, own, 1.0)),
            }
        }
        groups
            .into_iter()
            .map(|(first, term, count)| (count * term).negated_if(self.pieces[first].is_hole))
            .sum()
    }

    pub fn centroid(&self, sheet: &mut Sheet) -> Centroid {
        if let [only] = &self.pieces[..] {
            return Centroid { area: only.area.clone(), x: only.x.clone(), y: only.y.clone() };
        }
        sheet.say(t!("parts-area"));
        let area = sheet.calc(sym("A"), self.sum(|piece| piece.area.clone()), self.measure.unit(Dim::AREA));
        let is_balanced = |axis| self.static_moment(axis).value() == 0.0;
        if is_balanced(Axis::X) && is_balanced(Axis::Y) {
            sheet.say(t!("parts-centred", concentric = self.is_concentric()));
            let [x, y] = ["x", "y"].map(|axis| self.measure.length(0.0).renamed(sym(axis).at("C")));
            return Centroid { area, x, y };
        }
        let x = self.coordinate(sheet, &area, Axis::Y);
        let y = self.coordinate(sheet, &area, Axis::X);
        Centroid { area, x, y }
    }

    /// About the task's axis that runs along `axis`.
    fn static_moment(&self, axis: Axis) -> Expr {
        self.sum(|piece| &piece.area * piece.offset(axis).or_nothing())
    }

    /// The centroid's distance from the auxiliary axis that runs along `axis`.
    fn coordinate(&self, sheet: &mut Sheet, area: &Expr, axis: Axis) -> Expr {
        let (symbol, moment_symbol) = match axis {
            Axis::X => (sym("y").at("C"), sym("S′_x")),
            Axis::Y => (sym("x").at("C"), sym("S′_y")),
        };
        let length = self.measure.unit(Dim::LENGTH);
        let moment = self.static_moment(axis);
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
        let inertia = sym("@inertia");
        let unit = self.measure.unit(Dim::INERTIA);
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
