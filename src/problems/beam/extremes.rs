//! The elastic line, its greatest deflection and its greatest slope.

use super::displacements::Displacements;
use crate::beams::Oblique;
use crate::bending::UnitLoad;
use crate::calc::unit::RAD;
use crate::calc::{Dim, Expr, sym};
use crate::drawing::Epure;
use crate::input::Outcome;
use crate::mechanics::elastic::{largest, station_at};
use crate::mechanics::numerics::peak;
use crate::sizing::{Checks, Condition, Limits};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const LINE: Anchor = Anchor("line", 0);

impl Displacements<'_> {
    /// Gives the finding, if there is no limit to compare the deflection with.
    pub fn extremes(
        &mut self,
        sheet: &mut Sheet,
        limits: &Limits,
        oblique: Option<&Oblique>,
        checks: &mut Checks,
    ) -> Outcome<Option<Text>> {
        let deflection = self.greatest_deflection(sheet)?;
        sheet.answer("deflection_max", &deflection);
        checks.last_line(sheet, Condition::Deflection, &deflection, limits.deflection.as_ref());
        if let Some(oblique) = oblique {
            oblique.resolve(sheet, &deflection);
        }
        self.draw_line(sheet);
        if let Some(limit) = &limits.slope {
            let slope = self.greatest_slope(sheet)?;
            checks.last_line(sheet, Condition::Slope, &slope, Some(limit));
        }
        Ok(limits
            .deflection
            .is_none()
            .then(|| t!("beam-finding-deflection", total = oblique.is_some(), deflection = deflection)))
    }

    fn greatest_deflection(&mut self, sheet: &mut Sheet) -> Outcome<Expr> {
        let beam = self.beam;
        let unit = self.unit(UnitLoad::Force);
        let deflection = |portion, share| self.line.deflection(portion, share);
        let (portion, share) = largest(beam.portions(), deflection);
        let station = station_at((portion, share));
        let sag = deflection(portion, share);
        let place = match station {
            Some(station) => t!("in-section", station = station),
            None => t!("line-inside", portion = portion + 1),
        };
        sheet.say(t!(
            "line-how",
            rigidity = sym("@rigidity"),
            slanted = self.is_slanted,
            down = sag >= 0.0,
            place = place
        ));
        self.skip_held();
        let signed = match station {
            Some(station) => self.at(sheet, station, UnitLoad::Force)?,
            None => self.deflection_inside(sheet, portion, share)?,
        };
        sheet.say(t!("line-most"));
        Ok(sheet.calc(sym("f_max"), signed.magnitude(), unit))
    }

    fn draw_line(&self, sheet: &mut Sheet) {
        let beam = self.beam;
        let deflection = |portion, share| self.line.deflection(portion, share);
        let (deepest, _) = largest(beam.portions(), deflection);
        // Each portion's own extremum, where it stands clear of the stations' values.
        let peaks = (0..beam.portions()).filter_map(|portion| {
            let (share, sag) = peak(|share| deflection(portion, share), 0.0, 1.0, 24);
            let is_greatest = deepest == portion && station_at((portion, share)).is_none();
            (is_greatest || (0.15..0.85).contains(&share))
                .then(|| (beam.structure.stations.within(portion, share), sag))
        });
        let epure =
            Epure::new(sym("f"), self.unit(UnitLoad::Force), beam.portions(), deflection).with_peaks(peaks);
        sheet.say(t!("line-shown", figure = LINE));
        sheet.stack(LINE, t!("line-figure"), beam.scheme(&self.solved.applied).epure(epure.elastic_line()));
    }

    fn greatest_slope(&mut self, sheet: &mut Sheet) -> Outcome<Expr> {
        let (portion, share) =
            largest(self.beam.portions(), |portion, share| self.line.rotation(portion, share));
        let share = station_at((portion, share)).map_or(share, |_| share.round());
        sheet.say(t!("line-slope", place = self.beam.place(portion, share, &[])));
        let signed = match station_at((portion, share)) {
            Some(station) => self.at(sheet, station, self.beam.unit_couple(station, portion))?,
            None => Expr::amount(self.line.rotation(portion, share).abs(), RAD),
        };
        Ok(sheet.calc(sym("ϑ_max"), signed.magnitude(), RAD))
    }

    /// The deflection at a share of a portion, from the values at the portion's left end.
    fn deflection_inside(&mut self, sheet: &mut Sheet, portion: usize, share: f64) -> Outcome<Expr> {
        let Displacements { beam, solved, rigidity, .. } = *self;
        let bending = &solved.bending;
        let unit = |dim| beam.unit(dim, &solved.applied);
        sheet.say(t!("line-peak", station = portion));
        let couple = beam.unit_couple(portion, portion);
        let sag = self.at(sheet, portion, UnitLoad::Force)?;
        let turn = self.at(sheet, portion, couple)?;
        let moment = Expr::named(sym("M_л"), bending.moment(portion, 0.0), unit(Dim::MOMENT));
        let shear = Expr::named(sym("Q_л"), bending.shear(portion, 0.0), unit(Dim::FORCE));
        let [start, end] = bending.load(portion);
        let load = Expr::named(sym("q_л"), start, unit(Dim::LINE_LOAD));
        let stated = [&sag, &turn, &moment, &shear].into_iter().chain((start != 0.0).then_some(&load));
        sheet.say(t!("line-start", portion = portion + 1, start = Text::clauses(stated)));

        let curvature = Curvature {
            moment: moment.or_nothing(),
            shear: shear.or_nothing(),
            load: load.or_nothing(),
            growth: Expr::amount(end - start, unit(Dim::LINE_LOAD)).or_nothing(),
            length: Expr::amount(bending.length(portion), unit(Dim::LENGTH)),
            rigidity: beam.multiple(portion) * rigidity,
        };
        let unknown = Expr::unknown(sym("z"), unit(Dim::LENGTH));
        sheet.equation(&(turn.or_nothing() + curvature.integral(&unknown, 1)), &Expr::nothing());
        let x = Expr::named(sym("z"), share * bending.length(portion), unit(Dim::LENGTH));
        sheet.say(t!("line-root", x = &x));
        let formula = sag.or_nothing() + turn.or_nothing() * &x + curvature.integral(&x, 2);
        Ok(sheet.calc(sym("f"), formula, self.unit(UnitLoad::Force)))
    }
}

/// −M/EJ along a portion, by the values at its left end.
struct Curvature {
    moment: Expr,
    shear: Expr,
    load: Expr,
    /// By how much the load grows over the portion's length.
    growth: Expr,
    length: Expr,
    rigidity: Expr,
}

impl Curvature {
    /// The `order`-th integral from the left end to `x`.
    fn integral(&self, x: &Expr, order: u8) -> Expr {
        let term = |size: &Expr, power: u8, divisor: &Expr| {
            let factorial: f64 = (1..=power).map(f64::from).product();
            let term = size.unsigned() * x.pow(f64::from(power)) / (factorial * divisor * &self.rigidity);
            term.negated_if(size.has_minus())
        };
        let one = Expr::from(1.0);
        term(&self.moment.opposite(), order, &one)
            + term(&self.shear.opposite(), order + 1, &one)
            + term(&self.load, order + 2, &one)
            + term(&self.growth, order + 3, &self.length)
    }
}
