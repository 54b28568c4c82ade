//! The elastic line, its greatest deflection and its greatest slope.

use super::displacements::Displacements;
use crate::bending::UnitLoad;
use crate::calc::unit::RAD;
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::mechanics::elastic::{largest, station_at};
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const LINE: Anchor = Anchor("line", 0);

impl Displacements<'_> {
    /// Gives the finding, if there is no limit to compare the deflection with.
    pub fn extremes(&mut self, sheet: &mut Sheet, checks: &mut Checks) -> Outcome<Option<Text>> {
        let (beam, line, unit) = (self.beam, self.line.clone(), self.unit(UnitLoad::Force));
        let (stations, count) = (&beam.structure.stations, beam.stiffness.len());
        let deflection = |portion, share| line.deflection(portion, share);
        let peak = largest(count, deflection);
        let (x, sag) = (stations.within(peak.0, peak.1), deflection(peak.0, peak.1));
        let place = match station_at(peak) {
            Some(station) => t!("in-section", station = station),
            None => t!("line-inside", portion = peak.0 + 1),
        };
        sheet.say(t!(
            "line-how",
            figure = LINE,
            rigidity = sym("@rigidity"),
            down = sag >= 0.0,
            place = place
        ));
        let epure = Epure::new(sym("f"), unit.clone(), count, deflection)
            .with_peaks(station_at(peak).is_none().then_some((x, sag)))
            .elastic_line();
        sheet.stack(LINE, t!("line-figure"), beam.stack(self.solved.applied.clone(), None).epure(epure));
        self.skip_held();
        let [signed] = match station_at(peak) {
            Some(station) => self.at(sheet, station, [UnitLoad::Force])?,
            None => [self.deflection_inside(sheet, peak)?],
        };
        sheet.say(t!("line-most"));
        let most = sheet.calc(sym("f_max"), signed.magnitude(), unit);
        sheet.answer("deflection_max", &most);
        checks.last_line(sheet, Condition::Deflection, &most, beam.limits.deflection.as_ref());
        if let Some(limit) = &beam.limits.slope {
            let slope = self.greatest_slope(sheet)?;
            checks.last_line(sheet, Condition::Slope, &slope, Some(limit));
        }
        Ok(beam.limits.deflection.is_none().then(|| t!("beam-finding-deflection", deflection = most)))
    }

    fn greatest_slope(&mut self, sheet: &mut Sheet) -> Outcome<Expr> {
        let structure = &self.beam.structure;
        let peak = largest(self.beam.stiffness.len(), |portion, share| self.line.rotation(portion, share));
        let x = structure.stations.within(peak.0, peak.1);
        let place = t!("beam-place", start = x == 0.0, x = Text::Amount(x, structure.stations.unit.clone()));
        sheet.say(t!("line-slope", place = place));
        // A hinge has two rotations, and Mohr's integral gives neither.
        let [signed] = match station_at(peak).filter(|station| !structure.hinges.contains(station)) {
            Some(station) => self.at(sheet, station, [UnitLoad::Couple])?,
            None => [Expr::amount(self.line.rotation(peak.0, peak.1).abs(), RAD)],
        };
        Ok(sheet.calc(sym("ϑ_max"), signed.magnitude(), RAD))
    }

    /// The deflection at a share of a portion, from the values at the portion's left end.
    fn deflection_inside(&mut self, sheet: &mut Sheet, (portion, share): (usize, f64)) -> Outcome<Expr> {
        let (beam, solved) = (self.beam, self.solved);
        let (bending, unit) = (&solved.bending, |dim| beam.unit(dim, &solved.applied));
        let ([start, end], length) = (bending.load(portion), bending.length(portion));
        sheet.say(t!("line-peak", station = portion));
        let [sag, turn] = self.at(sheet, portion, UnitLoad::BOTH)?;
        let values = [
            sag,
            turn,
            Expr::named(sym("M_л"), bending.moment(portion, 0.0), unit(Dim::MOMENT)),
            Expr::named(sym("Q_л"), bending.shear(portion, 0.0), unit(Dim::FORCE)),
            Expr::named(sym("q_л"), start, unit(Dim::LINE_LOAD)),
        ];
        let stated = values.iter().enumerate().filter(|(place, value)| *place < 4 || value.value() != 0.0);
        sheet.say(t!(
            "line-start",
            portion = portion + 1,
            start = Text::clauses(stated.map(|(_, value)| value))
        ));
        let [sag, turn, moment, shear, load] = values.map(|value| value.or_nothing());
        let growth = Expr::amount(end - start, unit(Dim::LINE_LOAD)).or_nothing();
        let (length_of, rigidity) =
            (Expr::amount(length, unit(Dim::LENGTH)), beam.multiple(portion) * self.rigidity);
        // The `order`-th integral of M/EJ from the portion's left end, with its sign changed.
        let integral = |x: &Expr, order: u8| {
            let terms = [
                (moment.opposite(), 1.0.into()),
                (shear.opposite(), 1.0.into()),
                (load.clone(), 1.0.into()),
                (growth.clone(), length_of.clone()),
            ];
            let term = |((size, divisor), power): ((Expr, Expr), u8)| {
                let factorial: f64 = (1..=power).map(f64::from).product();
                let term = size.unsigned() * x.pow(f64::from(power)) / (factorial * divisor * &rigidity);
                term.negated_if(size.has_minus())
            };
            terms.into_iter().zip(order..).map(term).sum::<Expr>()
        };
        let unknown = Expr::unknown(sym("x"), unit(Dim::LENGTH));
        sheet.equation(&(&turn + integral(&unknown, 1)), &Expr::nothing());
        let x = Expr::named(sym("x"), share * length, unit(Dim::LENGTH));
        sheet.say(t!("line-root", x = &x));
        Ok(sheet.calc(sym("f"), sag + turn * &x + integral(&x, 2), self.unit(UnitLoad::Force)))
    }
}
