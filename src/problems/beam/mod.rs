//! `kind: beam`: a statically determinate beam: its epures, its section and its displacements.

pub mod displacements;
mod extremes;
mod forces;
pub mod input;
pub mod strength;

use super::{Kind, Problem};
use crate::bending::{Hold, Loads, Notation, Solved};
use crate::calc::{Dim, Expr, sym, unit};
use crate::drawing::{ABOVE, Fill, Pen, Rect, Stack, at};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sections::Section;
use crate::sizing::{Checks, LIMITS, search};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use displacements::Displacements;
use input::Beam;

pub static KIND: Kind = Kind {
    name: "beam",
    fields: &[input::COMMON, input::OWN, LIMITS],
    example: include_str!("../../../examples/beam.yaml"),
    read: |map| Some(Box::new(Beam::read(map)?)),
};

pub const SCHEME: Anchor = Anchor("scheme", 0);
const EPURES: Anchor = Anchor("epures", 0);

impl Problem for Beam {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        self.open(sheet)?;
        let mut findings = Vec::new();
        let (mut loads, mut section) = (self.loads.clone(), self.section.clone());
        // A load, or a size that the section is not a multiple of, is found by trials.
        let is_load = |unknown: &Expr| self.loads.terms().any(|load| load.depends_on(unknown));
        let scales =
            |unknown: &Expr| self.section.as_ref().is_some_and(|section| section.scales_with(unknown));
        if let Some(sought) =
            self.sought.as_ref().filter(|sought| is_load(&sought.unknown) || !scales(&sought.unknown))
        {
            let (unknown, is_load) = (&sought.unknown, is_load(&sought.unknown));
            let put = |value: &Expr| {
                (
                    self.loads.map(|load| load.with(unknown, value)),
                    self.section.as_ref().map(|section| section.with(unknown, value)),
                )
            };
            let value = search(sheet, unknown, is_load, &self.rounding, |page, value| {
                let (loads, section) = put(value);
                self.work(page, &loads, section, &mut Vec::new())
            })?;
            sheet.answer(&sought.answer(), &value);
            findings.push(t!("found-value", value = &value, load = is_load));
            (loads, section) = put(&value);
        }
        let checks = self.work(sheet, &loads, section, &mut findings)?;
        self.structure.stations.answer(sheet);
        self.material.warn_of_unused(sheet);
        sheet.conclude([findings, checks.summary()].concat());
        Ok(())
    }
}

/// A multiple of EJ, first by its name if it has one: `kEJ = 4EJ`.
fn rigidity_label(multiple: Option<&Expr>) -> Text {
    let named = multiple.filter(|multiple| multiple.has_names()).cloned();
    let factors = named.into_iter().chain([multiple.map_or(Expr::from(1.0), Expr::unnamed)]);
    Text::equal(factors.map(|factor| Text::formula(&(factor * Expr::letter("@rigidity", unit::ONE)))))
}

impl Beam {
    fn needs_line(&self) -> bool {
        !self.points.is_empty() || self.limits.deflection.is_some() || self.limits.slope.is_some()
    }

    fn open(&self, sheet: &mut Sheet) -> Outcome {
        let selects = matches!(self.section, Some(Section::IBeam(None)));
        let has_limit = [&self.limits.normal, &self.limits.deflection, &self.limits.slope]
            .iter()
            .any(|limit| limit.is_some());
        if (selects || self.sought.is_some()) && !has_limit {
            return Err(sheet.error("section", t!("needs-limit", limit = "normal")));
        }
        if self.sought.as_ref().is_none_or(|sought| !sought.unknown.fits(Dim::LENGTH)) {
            sheet.unused(&["round", "adopt"]);
        }
        for (is_given, field) in [
            (self.stiffness.iter().any(Option::is_some), "stiffness"),
            (self.structure.has_springs(), "compliance"),
        ] {
            if is_given && !self.needs_line() {
                sheet.warn("beam", t!("no-effect", field = field));
            }
        }
        let demand = match (&self.sought, &self.section, &self.limits.normal) {
            (Some(sought), _, _) => Some(sought.demand()),
            _ if selects => Some(t!("beam-ask-profile")),
            (_, Some(_), limit) => Some(t!("beam-ask-stress", limit = limit.is_some())),
            (_, None, limit) => limit.as_ref().map(|_| t!("beam-ask-modulus")),
        };
        let stations = Text::list(self.points.iter().copied());
        let displacements = (!self.points.is_empty())
            .then(|| t!("beam-ask-displacements", count = self.points.len(), stations = stations));
        let statement = Text::sentences(
            [t!("beam-statement", figure = SCHEME)].into_iter().chain(demand).chain(displacements),
        );
        let loads = self.named(&self.loads);
        let mut data: Vec<Text> = loads
            .terms()
            .filter(|term| !term.has_unknowns() && term.value() != 0.0)
            .map(Text::size)
            .collect();
        data.dedup();
        data.extend(self.data(if self.needs_line() && self.section.is_some() {
            &[Property::Young]
        } else {
            &[]
        }));
        let found = self
            .points
            .iter()
            .flat_map(|station| [sym("f").at(station), sym("ϑ").at(station)])
            .map(Text::from);
        let sought = [t!("beam-sought")]
            .into_iter()
            .chain(self.sought.iter().map(|sought| Text::name(&sought.unknown)))
            .chain(selects.then(|| t!("answer-profile")))
            .chain(found);
        let heading = if self.points.is_empty() || self.limits.normal.is_some() {
            t!("beam-heading")
        } else {
            t!("beam-heading-displacements")
        };
        sheet.open(heading, statement, data, sought.collect());
        sheet.stack(SCHEME, t!("beam-figure-scheme"), self.stack(loads, None));
        Ok(())
    }

    /// The lengths, the section, the material and the limits, for «Дано».
    pub fn data(&self, properties: &[Property]) -> Vec<Text> {
        let section = self.section.iter().map(|section| t!("section-is", section = section.described("")));
        let springs = self
            .structure
            .props
            .iter()
            .filter_map(|prop| Some(t!("compliance-is", compliance = prop.compliance.as_ref()?)));
        let material = if properties.is_empty() && self.material.id().is_none() {
            Vec::new()
        } else {
            self.material.data(properties)
        };
        let multiple = |(multiple, portion): (&Option<Expr>, usize)| {
            Some(t!("stiffness-is", portion = portion, rigidity = rigidity_label(Some(multiple.as_ref()?))))
        };
        let multiples = self.stiffness.iter().zip(1..).filter_map(multiple);
        [
            self.structure.stations.data(),
            multiples.chain(springs).chain(section).collect(),
            material,
            self.limits.data(),
        ]
        .concat()
    }

    /// A portion's rigidity as a multiple of EJ.
    fn multiple(&self, portion: usize) -> Expr {
        self.stiffness[portion].as_ref().map_or(Expr::from(1.0), Expr::unnamed)
    }

    /// The scheme, with the rigidity of each portion if they differ.
    pub fn stack(&self, loads: Loads, solved: Option<&Solved>) -> Stack {
        let (structure, solved, stiffness) =
            (self.structure.clone(), solved.cloned(), self.stiffness.clone());
        Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            for (portion, multiple) in
                stiffness.iter().enumerate().filter(|_| stiffness.iter().any(Option::is_some))
            {
                let (left, right, half) = (
                    ruler.station(portion),
                    ruler.station(portion + 1),
                    if multiple.as_ref().is_some_and(|multiple| multiple.value() > 1.0) { 0.7 } else { 0.2 },
                );
                canvas.polygon(
                    Rect::around([at(left, -half), at(right, half)]).corners(),
                    Pen::Thick,
                    Fill::Black,
                );
                canvas.label(
                    rigidity_label(multiple.as_ref()),
                    at((left + right) / 2.0, half),
                    &[at(0.0, 1.0), ABOVE[0]],
                );
            }
            structure.draw(canvas, ruler, &loads, solved.as_ref());
        })
    }

    pub fn reactions(&self, sheet: &mut Sheet, loads: &Loads) -> Outcome<Solved> {
        sheet.say(t!(
            "beam-reactions-how",
            clamp = self.structure.props.iter().any(|prop| prop.hold == Hold::Fixed),
            hinges = !self.structure.hinges.is_empty()
        ));
        let notation = Notation {
            reaction: sym("R"),
            force: self.unit(Dim::FORCE, loads),
            moment: self.unit(Dim::MOMENT, loads),
        };
        self.structure.solve(sheet, loads, &notation, "beam")
    }

    fn work(
        &self,
        sheet: &mut Sheet,
        loads: &Loads,
        section: Option<Section>,
        findings: &mut Vec<Text>,
    ) -> Outcome<Checks> {
        let loads = self.named(loads);
        sheet.step(t!("reactions-step"));
        let solved = self.reactions(sheet, &loads)?;
        sheet.answer_list("reactions", sym("R"), self.unit(Dim::FORCE, &loads), &solved.forces);
        match &solved.moments[..] {
            [] => {}
            [only] => sheet.answer("reaction_moment", only),
            all => sheet.answer_list("reaction_moment", sym("M_R"), self.unit(Dim::MOMENT, &loads), all),
        }
        let found = forces::work_out(sheet, self, &solved, EPURES);
        sheet.stack(
            EPURES,
            t!("beam-figure-epures"),
            self.stack(loads, Some(&solved)).epure(found.shear).epure(found.bending.clone()),
        );
        findings.push(t!("beam-finding-moment", moment = &found.moment, x = &found.position));
        let mut checks = Checks::new(self.limits.overstress);
        let properties =
            strength::work_out(sheet, self, section, &solved, &found.moment, &mut checks, findings)?;
        if self.needs_line() {
            let rigidity = displacements::rigidity(sheet, self, properties.as_ref())?;
            let mut displacements = Displacements::new(sheet, self, &solved, found.bending, &rigidity)?;
            self.limits.notes.iter().for_each(|note| sheet.say(note.clone()));
            findings.extend(displacements.answer(sheet)?);
            findings.extend(displacements.extremes(sheet, &mut checks)?);
        }
        Ok(checks)
    }
}
