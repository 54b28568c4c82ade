//! What the normal stress asks of the diameter, and the stresses in the dangerous section.

use super::cuts::Cut;
use super::equivalent::{Equivalents, Loaded, answer_dangerous};
use super::input::Shaft;
use crate::calc::unit::{CM2, CM3, MM, MPA, ONE};
use crate::calc::{Expr, Func, Symbol, greatest, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sections::Section;
use crate::shafting::{Hollow, Need, Needs, Solid, torsion_needs};
use crate::sizing::{Checks, Condition};
use crate::solution::{Relation, Sheet};
use crate::straight_bar::{Bar, Internal};
use crate::text::{Text, t};

/// The share of the yield stress that a brief overload may reach.
const OVERLOAD_SHARE: f64 = 0.8;

pub struct Strength<'a> {
    pub shaft: &'a Shaft,
    pub equivalents: Equivalents<'a>,
    /// The allowable stress of each portion.
    pub limits: Vec<Option<Expr>>,
}

/// A column of the table of stresses: its notation, and what it takes from a cut.
type Column = (&'static str, fn(&Cut) -> &Expr);

impl Strength<'_> {
    fn limit(&self, cut: &Cut) -> Option<&Expr> {
        self.limits[cut.portion].as_ref()
    }

    fn usage(&self, cut: &Cut, load: &Expr) -> f64 {
        load.value() / self.limit(cut).map_or(1.0, Expr::value)
    }

    fn symbol(&self) -> Symbol {
        sym(if self.shaft.is_axle() { "σ_max" } else { "@equivalent-stress" })
    }

    pub fn has_axial(&self) -> bool {
        self.equivalents.all.iter().any(|own| !own.cut.axial.is_nothing())
    }

    /// The conditions on one diameter for these portions.
    pub fn needs(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        torques: Option<&Internal>,
        portions: &[usize],
    ) -> Outcome<Needs> {
        let own: Vec<&Loaded> = self
            .equivalents
            .all
            .iter()
            .filter(|own| portions.binary_search(&own.cut.portion).is_ok())
            .collect();
        let worst = own.get(greatest(own.iter().map(|own| self.usage(own.cut, &own.moment))));
        let limit = &self.limits[worst.map_or(portions[0], |own| own.cut.portion)];
        let bending = limit.as_ref().map(|limit| Need {
            condition: Condition::Strength,
            reason: t!(
                "need-normal",
                moment = sym(if self.shaft.is_axle() { "M" } else { "@equivalent" }),
                limit = Text::name(limit)
            ),
            above: 32.0 * worst.map_or_else(Expr::nothing, |own| own.moment.clone()),
            below: Expr::pi() * limit,
        });
        let mut needs = match torques {
            Some(torques) => torsion_needs(sheet, bar, torques, &self.shaft.posed.limits, portions)?,
            None => Needs { all: Vec::new(), torque: Expr::nothing() },
        };
        needs.all.splice(0..0, bending);
        Ok(needs)
    }

    /// Writes the equivalent stress of one cut in a round section; `index` goes into its symbols.
    fn stress(
        &self,
        sheet: &mut Sheet,
        Loaded { cut, moment, .. }: &Loaded,
        section: &Section,
        index: &str,
    ) -> Expr {
        let section = section.named("");
        let modulus =
            sheet.calc(sym("W").at(index), section.round_modulus(32.0).unwrap_or_else(Expr::nothing), CM3);
        if cut.axial.is_nothing() {
            return sheet.calc(self.symbol().at(index), moment / modulus, MPA);
        }
        let area = sheet.calc(sym("A").at(index), section.area().unwrap_or_else(Expr::nothing), CM2);
        let normal =
            sheet.calc(sym("σ").at(index), &cut.moment / &modulus + cut.axial.magnitude() / area, MPA);
        let shear = match cut.torque.is_nothing() {
            true => Expr::nothing(),
            false => sheet.calc(sym("τ").at(index), cut.torque.magnitude() / (2.0 * modulus), MPA),
        };
        sheet.calc(self.symbol().at(index), self.equivalents.criterion.stress(&normal, &shear), MPA)
    }

    /// The stress of each cut, worked out off the page.
    fn stresses(&self, sheet: &Sheet, sections: &[&Section]) -> Vec<Expr> {
        let mut scratch = sheet.scratch();
        self.equivalents
            .all
            .iter()
            .map(|own| self.stress(&mut scratch, own, sections[own.cut.portion], ""))
            .collect()
    }

    /// The stress in the dangerous section against its limit. With no limit, gives the conclusion's sentence.
    pub fn check(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        has_hollow: bool,
        checks: &mut Checks,
    ) -> Outcome<Option<Text>> {
        let sections: Vec<&Section> = bar.sections().collect();
        if let Some(flaw) = sections.iter().find_map(|section| section.flaw()) {
            return Err(sheet.error("shaft", flaw));
        }
        let all = &self.equivalents.all;
        let stresses = self.stresses(sheet, &sections);
        let worst =
            &all[greatest(all.iter().zip(&stresses).map(|(own, stress)| self.usage(own.cut, stress)))];
        let has_axial = !worst.cut.axial.is_nothing();
        let station = bar.stations.label(worst.cut.station);
        if bar.kinds().len() > 1 || has_axial {
            self.tabulate(sheet, &sections, &stresses);
        }
        sheet.say(t!(
            "shaft-stress-how",
            station = station.clone(),
            axial = has_axial,
            axle = self.shaft.is_axle()
        ));
        let stress = self.stress(sheet, worst, sections[worst.cut.portion], "");
        answer_dangerous(sheet, bar, worst.cut);
        sheet.answer("stress_max", &stresses[greatest(stresses.iter().map(Expr::value))]);
        checks.subject =
            Some(if has_hollow { t!("of-solid-shaft") } else { t!("in-section", station = station.clone()) });
        checks.last_line(sheet, Condition::Strength, &stress, self.limit(worst.cut));
        Ok(self
            .limit(worst.cut)
            .is_none()
            .then(|| t!("shaft-finding-stress", station = station, stress = &stress)))
    }

    /// The stress in the worst of the sections that have been made hollow.
    pub fn check_hollow(&self, sheet: &mut Sheet, solid: &Solid, hollow: &Hollow, checks: &mut Checks) {
        let own: Vec<&Loaded> =
            self.equivalents.all.iter().filter(|own| solid.covers(own.cut.portion)).collect();
        let mut scratch = sheet.scratch();
        let worst =
            own.get(greatest(own.iter().map(|own| self.stress(&mut scratch, own, &hollow.ring, "").value())));
        let Some((worst, limit)) = worst.and_then(|worst| Some((worst, self.limit(worst.cut)?))) else {
            return;
        };
        sheet.say(t!("shaft-stress-hollow", station = self.shaft.stations().label(worst.cut.station)));
        let stress = self.stress(sheet, worst, &hollow.ring, Hollow::INDEX);
        checks.subject = Some(t!("of-hollow-shaft"));
        checks.last_line(sheet, Condition::Strength, &stress, Some(limit));
    }

    /// The stress under a brief overload by `factor`, against yield.
    pub fn check_overload(
        &self,
        sheet: &mut Sheet,
        bar: &Bar,
        factor: &Expr,
        checks: &mut Checks,
    ) -> Outcome {
        let all = &self.equivalents.all;
        let stresses = self.stresses(sheet, &bar.sections().collect::<Vec<_>>());
        let yields =
            all.iter().map(|own| bar.figure(sheet, &bar.portions[own.cut.portion].material, Property::Yield));
        let yields = yields.collect::<Outcome<Vec<Expr>>>()?;
        let worst = greatest(
            stresses.iter().zip(&yields).map(|(stress, strength)| stress.value() / strength.value()),
        );
        let station = bar.stations.label(all[worst].cut.station);
        sheet.step(t!("overload-step"));
        sheet.say(t!("overload-limit"));
        let limit = sheet.calc(sym("@overload-limit"), OVERLOAD_SHARE * &yields[worst], MPA);
        sheet.say(t!("overload-how", station = station.clone(), factor = Text::name(factor)));
        let stress = sheet.calc(sym("σ_п"), factor * &stresses[worst], MPA);
        sheet.answer("overload_stress", &stress);
        checks.subject = Some(t!("in-section", station = station));
        checks.last_line(sheet, Condition::Overload, &stress, Some(&limit));
        Ok(())
    }

    fn explain_axial(&self, sheet: &mut Sheet) {
        let [moment, torque, axial, modulus, area] =
            ["@bending", "@torque", "N_x", "W", "A"].map(|name| Expr::letter(name, ONE));
        let normal = moment / &modulus + Expr::call(Func::Abs, vec![axial]) / area;
        let shear = if self.shaft.is_axle() { Expr::nothing() } else { torque / (2.0 * modulus) };
        sheet.say(t!("shaft-stresses-axial"));
        sheet.law(
            Expr::unknown(self.symbol(), MPA),
            Relation::Equal,
            self.equivalents.criterion.stress(&normal, &shear),
        );
    }

    /// Where the sections differ, the greatest moment need not give the greatest stress.
    fn tabulate(&self, sheet: &mut Sheet, sections: &[&Section], stresses: &[Expr]) {
        let all = &self.equivalents.all;
        if self.has_axial() {
            self.explain_axial(sheet);
        }
        let columns: [Column; 3] =
            [("@bending", |cut| &cut.moment), ("@torque", |cut| &cut.torque), ("N_x", |cut| &cut.axial)];
        let mut header = vec![t!("column-section"), Text::heading(sym("d"), MM)];
        let diameter = |own: &Loaded| Text::number(sections[own.cut.portion].diameters().0, &MM);
        let mut rows: Vec<Vec<Text>> =
            all.iter().map(|own| vec![Text::point(&own.index), diameter(own)]).collect();
        for (notation, force) in columns {
            let Some(unit) =
                all.iter().map(|own| force(own.cut)).find(|force| !force.is_nothing()).map(Expr::unit)
            else {
                continue;
            };
            rows.iter_mut()
                .zip(all)
                .for_each(|(row, own)| row.push(Text::number(force(own.cut).value(), &unit)));
            header.push(Text::heading(sym(notation), unit));
        }
        header.push(Text::heading(self.symbol(), MPA));
        rows.iter_mut().zip(stresses).for_each(|(row, stress)| row.push(Text::number(stress.value(), &MPA)));
        let table = sheet.next_table();
        sheet.say(t!("shaft-stresses-table", table = table));
        sheet.table(table, t!("shaft-stresses-caption"), header, rows);
    }
}
