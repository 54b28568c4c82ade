//! `kind: impact`: a weight dropped on a beam, on rigid supports and on springs.

use super::beam::input::{self, Beam};
use super::beam::strength::Properties;
use super::beam::{SCHEME, displacements};
use super::{Kind, Problem};
use crate::bending::{Loads, Solved, UnitLoad, UnitState};
use crate::calc::unit::{MM, MPA, ONE};
use crate::calc::{Dim, Expr, greatest, sym};
use crate::drawing::{Epure, Pen, RIGHT, Rect, Stack, at};
use crate::input::{Field, Map, Outcome, Shape, fields};
use crate::materials::Property;
use crate::mechanics::profiles::I_BEAMS;
use crate::sections::{Section, outline};
use crate::sizing::{Checks, Condition, LIMITS, search};
use crate::solution::{Sheet, Value};
use crate::text::{Anchor, Text, t};

static OWN: &[Field] = fields![beam: Shape::Items(ITEMS)];
static ITEMS: &[&[Field]] =
    &[input::SPAN, input::PIN, input::ROLLER, input::FIXED, input::HINGE, fields![drop, height, at]];

pub static KIND: Kind = Kind {
    name: "impact",
    fields: &[input::COMMON, OWN, LIMITS],
    example: include_str!("../../../examples/impact.yaml"),
    read: |map| Some(Box::new(Impact::read(map)?)),
};

const STATES: Anchor = Anchor("states", 0);
const SPRINGS: Anchor = Anchor("springs", 0);

struct Impact {
    beam: Beam,
    section: Section,
    station: usize,
    /// A weight or a mass.
    body: Expr,
    height: Expr,
}

impl Impact {
    fn read(map: &Map) -> Option<Impact> {
        let beam = map.require("section").and(Beam::read_with(map, ITEMS, &["normal"]))?;
        let [(station, body, height)] = &beam.drops[..] else {
            map.get("beam")?.refuse(t!("impact-one-drop"));
            return None;
        };
        let body = body.renamed(sym(if body.fits(Dim::MASS) { "m" } else { "P" }));
        let height =
            height.renamed(sym(if matches!(beam.section, Some(Section::IBeam(_))) { "h" } else { "H" }));
        Some(Impact { section: beam.section.clone()?, station: *station, body, height, beam })
    }

    fn springs(&self) -> usize {
        self.beam.structure.props.iter().filter(|prop| prop.compliance.is_some()).count()
    }

    fn open(&self, sheet: &mut Sheet) {
        let statement = t!(
            "impact-statement",
            figure = SCHEME,
            height = Text::name(&self.height),
            springs = self.beam.structure.has_springs()
        );
        let data =
            [vec![(&self.body).into(), (&self.height).into()], self.beam.data(&[Property::Young])].concat();
        sheet.open(t!("impact-heading"), statement, data, vec![sym("K_д").into(), sym("σ_д").into()]);
        let (structure, station, labels) =
            (self.beam.structure.clone(), self.station, [&self.body, &self.height].map(Text::from));
        let scheme = Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            structure.draw(canvas, ruler, &Loads::default(), None);
            let x = ruler.station(station);
            canvas.cut(&[Rect::around([at(x - 3.5, -19.0), at(x + 3.5, -13.0)]).corners()], 45.0);
            canvas.arrow(at(x, -13.0), at(x, -5.0), Pen::Thin);
            canvas.label(labels[0].clone(), at(x, -19.0), &[at(0.0, -1.0)]);
            let side = if station == ruler.stations.len() - 1 { -1.0 } else { 1.0 };
            canvas.line(at(x + side * 3.5, -13.0), at(x + side * 9.0, -13.0), Pen::Thin);
            canvas.dimension_line(
                at(x + side * 7.5, -13.0),
                at(x + side * 7.5, -0.4),
                RIGHT[0] * side,
                labels[1].clone(),
            );
        });
        sheet.stack(SCHEME, t!("beam-figure-scheme"), scheme);
    }

    /// The section, with its size or its number found if the task leaves that open.
    fn settled_section(&self, sheet: &mut Sheet, findings: &mut Vec<Text>) -> Outcome<Section> {
        let selects = matches!(self.section, Section::IBeam(None));
        if (selects || self.beam.sought.is_some()) && self.beam.limits.normal.is_none() {
            return Err(sheet.error("section", t!("needs-limit", limit = "normal")));
        }
        if let Some(sought) = &self.beam.sought {
            let put = |value: &Expr| self.section.with(&sought.unknown, value);
            let size = search(sheet, &sought.unknown, false, &self.beam.rounding, |page, value| {
                self.work(page, &put(value), &mut Vec::new())
            })?;
            sheet.answer(&sought.answer(), &size);
            findings.push(t!("found-value", value = &size, load = false));
            return Ok(put(&size));
        }
        sheet.unused(&["round", "adopt"]);
        for profile in I_BEAMS.iter().filter(|_| selects) {
            if self.work(&mut sheet.scratch(), &Section::IBeam(Some(profile)), &mut Vec::new())?.hold() {
                sheet.step(t!("beam-section-step", chooses = true));
                sheet.say(t!("impact-selected", number = profile.number));
                sheet.answer_plain("profile", Value::Word(profile.number.into()));
                findings.push(t!("finding-section", section = Section::IBeam(Some(profile)).name()));
                return Ok(Section::IBeam(Some(profile)));
            }
        }
        if selects { Err(sheet.error("section", t!("profile-none"))) } else { Ok(self.section.clone()) }
    }

    /// The weight laid on the beam at rest: the reactions and the greatest moment.
    fn statics(&self, sheet: &mut Sheet) -> Outcome<(Solved, Expr, Epure)> {
        sheet.step(t!("impact-static-step"));
        let mut weight = self.body.clone();
        if weight.fits(Dim::MASS) {
            sheet.say(t!("impact-weight"));
            weight = sheet.calc_sized(sym("P"), &weight * Expr::gravity());
        }
        sheet.say(t!("impact-static-how"));
        let loads = self.beam.named(&Loads { forces: vec![(self.station, weight)], ..Loads::default() });
        let (solved, structure) = (self.beam.reactions(sheet, &loads)?, &self.beam.structure);
        let (bending, unit) = (&solved.bending, self.beam.unit(Dim::MOMENT, &loads));
        let ends: Vec<_> = (0..bending.count()).flat_map(|portion| [(portion, 0), (portion, 1)]).collect();
        let (portion, end) =
            ends[greatest(ends.iter().map(|(portion, end)| bending.moment(*portion, *end as f64).abs()))];
        let formula = solved.all.bending_moment(
            &structure.stations,
            structure.simpler_part(portion, &solved.all),
            portion + end,
        );
        sheet.say(t!("impact-moment", station = portion + end, figure = STATES));
        let moment = sheet.calc(sym("M_max"), formula.magnitude(), unit.clone());
        let epure =
            Epure::new(sym("M"), unit, bending.count(), |portion, share| bending.moment(portion, share))
                .styled();
        Ok((solved, moment, epure))
    }

    fn work(&self, sheet: &mut Sheet, section: &Section, findings: &mut Vec<Text>) -> Outcome<Checks> {
        let (beam, mut checks) = (&self.beam, Checks::new(self.beam.limits.overstress));
        let (solved, moment, epure) = self.statics(sheet)?;
        let properties = Properties::work_out(sheet, section)?;
        if !matches!(section, Section::IBeam(_)) {
            outline::add_figure(sheet, section);
        }
        sheet.say(t!("impact-static-stress"));
        let formula = &moment / properties.modulus(sheet)?;
        let stress = sheet.calc(sym("σ_ст"), formula, MPA);
        let rigidity = displacements::rigidity(sheet, beam, Some(&properties))?;
        let state = UnitState::new(sheet, &beam.structure, self.station, UnitLoad::Force)?;
        sheet.say(t!("impact-deflection-how", figure = STATES));
        sheet.stack(
            STATES,
            t!("mohr-figure", station = self.station, count = 1_usize),
            state.draw(beam.stack(solved.applied.clone(), Some(&solved)).epure(epure), &beam.structure, 1),
        );
        let formula = displacements::multiplied(sheet, beam, &solved, &state, &rigidity);
        let deflection = sheet.calc(sym("Δ_ст"), formula, MM);
        if deflection.value() <= 0.0 {
            return Err(sheet.error("beam", t!("impact-on-support")));
        }
        sheet.answer("static_deflection", &deflection);
        sheet.answer("static_stress", &stress);
        let (limit, has_springs) = (beam.limits.normal.as_ref(), beam.structure.has_springs());
        sheet.step(t!("impact-rigid-step", springs = has_springs));
        sheet.say(t!("impact-factor"));
        let rigid = self.dynamic(sheet, &deflection, &stress, false);
        checks.last_line(sheet, Condition::Strength, &rigid[1], limit.filter(|_| !has_springs));
        findings.push(t!("impact-finding", factor = &rigid[0], stress = &rigid[1]));
        if has_springs {
            sheet.step(t!("impact-spring-step", count = self.springs()));
            let total = self.on_springs(sheet, &solved, &state, &deflection, rigidity.value())?;
            let sprung = self.dynamic(sheet, &total, &stress, true);
            checks.last_line(sheet, Condition::Strength, &sprung[1], limit);
            sheet.say(t!("impact-ratio", count = self.springs()));
            let ratio = sheet.calc(sym("n"), &rigid[1] / &sprung[1], ONE);
            sheet.answer("stress_ratio", &ratio);
            findings.push(t!(
                "impact-finding-springs",
                count = self.springs(),
                factor = &sprung[0],
                stress = &sprung[1],
                ratio = Text::value(&ratio)
            ));
        }
        Ok(checks)
    }

    /// The dynamic factor and the dynamic stress.
    fn dynamic(&self, sheet: &mut Sheet, deflection: &Expr, stress: &Expr, is_sprung: bool) -> [Expr; 2] {
        let (prefix, factor, dynamic) =
            if is_sprung { ("spring_", "K′_д", "σ′_д") } else { ("", "K_д", "σ_д") };
        let factor =
            sheet.calc(sym(factor), 1.0 + (1.0 + 2.0 * self.height.shown_in(MM) / deflection).sqrt(), ONE);
        sheet.say(t!("impact-stress"));
        let dynamic = sheet.calc(sym(dynamic), &factor * stress, MPA);
        sheet.answer(&format!("{prefix}dynamic_factor"), &factor);
        sheet.answer(&format!("{prefix}dynamic_stress"), &dynamic);
        [factor, dynamic]
    }

    /// The whole static deflection at the load, with the springs settled.
    fn on_springs(
        &self,
        sheet: &mut Sheet,
        solved: &Solved,
        state: &UnitState,
        deflection: &Expr,
        rigidity: f64,
    ) -> Outcome<Expr> {
        let (beam, mut total) = (&self.beam, deflection.clone());
        for (place, prop) in beam.structure.props.iter().enumerate() {
            let Some(compliance) = &prop.compliance else { continue };
            let share = state.solved.forces[place].called(sym("β").at(&prop.support.name), ONE);
            sheet.say(t!("impact-spring", name = Text::point(&prop.support.name)));
            let settlement =
                sheet.calc(sym("Δ").at(&prop.support.name), compliance * &solved.forces[place], MM);
            let key =
                if sheet.is_first("spring share") { "impact-spring-share" } else { "impact-spring-again" };
            sheet.say(t!(key, share = &share, figure = STATES));
            total = total + share * settlement;
        }
        sheet.say(t!("impact-total", figure = SPRINGS));
        let total = sheet.calc(sym("Δ′_ст"), total, MM);
        sheet.answer("spring_deflection", &total);
        let line = displacements::line(sheet, beam, solved, rigidity)?;
        let epure =
            Epure::new(sym("Δ"), MM, beam.stiffness.len(), |portion, share| line.deflection(portion, share));
        sheet.stack(
            SPRINGS,
            t!("impact-figure-springs", count = self.springs()),
            beam.stack(solved.applied.clone(), None).epure(epure.elastic_line()),
        );
        sheet.say(t!("impact-factor-again"));
        Ok(total)
    }
}

impl Problem for Impact {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet);
        let mut findings = Vec::new();
        let section = self.settled_section(sheet, &mut findings)?;
        let checks = self.work(sheet, &section, &mut findings)?;
        self.beam.material.warn_of_unused(sheet);
        sheet.conclude([findings, checks.summary()].concat());
        Ok(())
    }
}
