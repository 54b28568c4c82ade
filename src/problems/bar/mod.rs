//! `kind: bar`: a stepped bar in tension and compression.
//!
//! Forces and displacements are positive along the list, reactions against it, and N in tension.

mod free_side;
mod input;
mod model;
mod results;
mod scheme;
mod sizing;
mod statement;

use super::{Kind, Problem};
use crate::axial::{self, Dependence, Design, Question, Statics};
use crate::calc::unit::{MPA, ONE};
use crate::calc::{Expr, greatest, sym};
use crate::drawing::{Epure, Stack};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sizing::{Checks, Sought};
use crate::solution::Sheet;
use crate::straight_bar::{self, Bar, Elastic, Internal, Loading};
use crate::text::{Anchor, Text, t};
use model::Model;
use scheme::Scheme;

pub static KIND: Kind = Kind {
    name: "bar",
    fields: &[input::FIELDS],
    example: include_str!("../../../examples/bar.yaml"),
    read: |map| Some(Box::new(input::read(map)?)),
};

const FORCES: Anchor = Anchor("forces", 0);
const STRESSES: Anchor = Anchor("stresses", 0);
const EPURES: Anchor = Anchor("epures", 0);

struct Task {
    model: Model,
    design: Design,
    is_stepped: bool,
}

/// A solution in progress.
struct Work<'a> {
    design: &'a Design,
    /// With what has been found so far put in.
    model: Model,
    /// These are worked out where they are first needed.
    areas: Option<Vec<Expr>>,
    thermal: Option<Vec<Expr>>,
    /// The sentences of the conclusion.
    findings: Vec<Text>,
}

/// The bar with its weight among its loads, and every force on it and in it.
struct Solved {
    bar: Bar,
    loading: Loading,
    internal: Internal,
}

impl Problem for Task {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let (question, model) = self.question(sheet)?;
        statement::open(sheet, &model, &self.design, &question)?;
        let mut work = Work::new(&self.design, model);
        let solved = match &question {
            Question::Forces(_) | Question::Check => work.forces(sheet)?,
            Question::Sizes(sought) => work.sizes(sheet, sought)?,
            Question::Load(sought) => work.greatest_load(sheet, sought)?,
            Question::Search(sought) => work.search(sheet, sought)?,
        };
        work.report_forces(sheet, &solved);
        if !matches!(question, Question::Forces(_)) {
            let (checks, stresses) = work.stresses(sheet, &solved)?;
            work.findings.extend(checks.summary());
            work.displacements(sheet, &solved, stresses)?;
        }
        self.model.bar.stations.answer(sheet);
        self.model.members.warn_of_unused(sheet);
        sheet.unused_anywhere(&["inertia", "modulus", "torsion_constant", "torsion_modulus"]);
        sheet.conclude(work.findings);
        Ok(())
    }
}

impl Task {
    /// Also gives the model, with an unknown in place of each area that the task leaves out.
    fn question(&self, sheet: &mut Sheet) -> Outcome<(Question, Model)> {
        let Model { bar, has_weight, .. } = &self.model;
        if self.is_stepped && bar.is_indeterminate() {
            return Err(sheet.error("stepped", t!("tension-stepped-indeterminate")));
        }
        if bar.open_portions().is_empty() {
            sheet.unused(&["stepped"]);
        }
        let is_unbalanced = |sought: &Sought| {
            bar.loads_depend_on(&sought.unknown) && !self.model.is_proportional_to(&sought.unknown)
        };
        if let Some(sought) =
            self.design.sought.iter().find(|sought| bar.clamps.is_empty() && is_unbalanced(sought))
        {
            return Err(sheet.error("bar", t!("bar-balance-varies", name = &sought.name)));
        }
        let has_free_side = free_side::applies(&self.model);
        let dependence = match bar.is_indeterminate() {
            false if !has_weight || (has_free_side && self.model.members.has_limits()) => Dependence::None,
            true if !has_weight && !bar.has_set_displacement() => Dependence::OnRatios,
            _ => Dependence::OnSizes,
        };
        let is_affine = |load: &Expr, unknown: &Expr| {
            load.linear_in(unknown).is_some_and(|(factor, _)| !factor.has_unknowns())
        };
        let statics = Statics {
            list: "bar",
            dependence,
            is_stepped: self.is_stepped,
            is_load: &|unknown| bar.loads_depend_on(unknown),
            is_linear: &|unknown| {
                self.model.is_proportional_to(unknown)
                    || (has_free_side && bar.load_sizes().all(|load| is_affine(load, unknown)))
            },
        };
        let mut members = self.model.members.clone();
        let question = self.design.question(sheet, &mut members, &statics)?;
        let mut model = self.model.of_members(members);
        if let Question::Forces(sizes) = &question {
            model = sizing::in_letters(&model, sizes);
        }
        Ok((question, model))
    }
}

impl<'a> Work<'a> {
    fn new(design: &'a Design, model: Model) -> Work<'a> {
        Work { design, model, areas: None, thermal: None, findings: Vec::new() }
    }

    fn areas(&mut self, sheet: &mut Sheet) -> Outcome<Vec<Expr>> {
        let areas = self.areas.take().map_or_else(|| self.model.members.areas(sheet, "bar"), Ok)?;
        Ok(self.areas.insert(areas).clone())
    }

    fn elastic(&mut self, sheet: &mut Sheet) -> Outcome<Elastic> {
        let areas = self.areas(sheet)?;
        let members = &self.model.members;
        let moduli = members.figures(sheet, Property::Young, |_| true)?;
        let free = self
            .thermal
            .take()
            .map_or_else(|| members.thermal_elongations(sheet, &self.model.lengths()), Ok)?;
        self.thermal = Some(free.clone());
        Ok(Elastic {
            rigidities: moduli.iter().zip(&areas).map(|(modulus, area)| modulus * area).collect(),
            free,
        })
    }

    /// How the portions yield, for the equation of compatibility. If their areas are multiples of a
    /// letter, only the ratios of their rigidities matter.
    fn stiffness(&mut self, sheet: &mut Sheet) -> Outcome<Elastic> {
        let members = &self.model.members;
        let is_relative = members.all.iter().flat_map(|member| member.area()).any(|area| area.is_symbolic());
        if !self.model.has_weight && (is_relative || members.is_heated() || members.have_areas_to_work_out())
        {
            let has_areas = members.have_areas_to_work_out();
            sheet.step(t!("bar-preparation-step", heat = members.is_heated(), areas = has_areas));
        }
        let elastic = self.elastic(sheet)?;
        if !is_relative {
            return Ok(elastic);
        }
        let areas = self.areas(sheet)?;
        let moduli = self.model.members.figures(sheet, Property::Young, |_| true)?;
        let least = greatest(elastic.rigidities.iter().map(|rigidity| -rigidity.value()));
        let ratio = |portion: usize| match moduli[portion].value() == moduli[least].value() {
            _ if portion == least => Expr::from(1.0),
            true => &areas[portion] / &areas[least],
            false => &elastic.rigidities[portion] / &elastic.rigidities[least],
        };
        sheet.say(t!("bar-relative-rigidities", portion = least + 1));
        Ok(Elastic::new(sheet.series(sym("k"), ONE, 1..=areas.len(), |portion, _| ratio(portion))))
    }

    /// The own weight, the reactions, and the normal forces with their epure.
    fn forces(&mut self, sheet: &mut Sheet) -> Outcome<Solved> {
        let mut bar = self.model.bar.clone();
        if self.model.has_weight {
            sheet.step(t!("bar-weight-step"));
            let areas = self.areas(sheet)?;
            bar = self.model.weighed(sheet, &areas)?;
        }
        let elastic = if bar.needs_stiffness() { Some(self.stiffness(sheet)?) } else { None };
        let model = &self.model;
        let sketch = |sheet: &mut Sheet, anchor: Anchor, caption: Text, bar: &Bar, loading: &Loading| {
            sheet.stack(anchor, caption, Scheme::new(model, bar, loading).numbered().with_axis().stack())
        };
        let unit = Model { bar: bar.clone(), ..model.clone() }.force_unit();
        let mut loading = Loading::new(sheet, &bar, unit)?;
        straight_bar::settle(sheet, &bar, &mut loading, elastic.as_ref(), &[], &sketch)?;
        if !bar.is_indeterminate() {
            sheet.step(t!("bar-balance-step", fixed = !bar.clamps.is_empty()));
        }
        loading.balance(sheet, &bar, &sketch)?;
        let internal = Internal::work_out(sheet, &bar, &loading);
        results::check_end(sheet, &bar, &loading, &internal);
        let solved = Solved { bar, loading, internal };
        sheet.say(Text::sentences([t!("bar-forces-shown", figure = FORCES), solved.internal.finding()]));
        sheet.stack(FORCES, t!("bar-figure-forces"), self.stack(&solved).epure(solved.internal.epure()));
        Ok(solved)
    }

    fn stack(&self, solved: &Solved) -> Stack {
        Scheme::new(&self.model, &solved.bar, &solved.loading).numbered().stack()
    }

    fn report_forces(&mut self, sheet: &mut Sheet, Solved { bar, loading, internal }: &Solved) {
        loading.answer_reactions(sheet, bar);
        sheet.answer_list("normal_force", sym("N"), internal.unit(), internal.starts());
        self.findings.extend(loading.stop_verdicts.iter().cloned());
        let reactions = loading.reactions.iter().map(|reaction| reaction.term.unsigned());
        let reactions: Vec<&Expr> = reactions.filter(|reaction| !reaction.is_nothing()).collect();
        if !reactions.is_empty() {
            self.findings.push(t!(
                "bar-found-reactions",
                count = reactions.len(),
                reactions = Text::clauses(reactions)
            ));
        }
        self.findings.push(internal.finding());
    }

    /// Also gives the epure of σ.
    fn stresses(&mut self, sheet: &mut Sheet, solved: &Solved) -> Outcome<(Checks, Epure)> {
        sheet.step(t!("members-stress-step", limit = self.model.members.has_limits()));
        let areas = self.areas(sheet)?;
        sheet.answer_list("areas", sym("A"), areas[0].unit(), &areas);
        let stresses = results::stresses(sheet, &solved.internal, &areas);
        let greatest = axial::greatest_stress(sheet, &self.model.members, &stresses);
        let epure = solved.internal.scaled_epure(sym("σ"), MPA, |portion| 1.0 / areas[portion].value());
        let is_checked = self.model.members.has_limits();
        let shown = t!("bar-stresses-shown", figure = STRESSES);
        sheet.say(Text::sentences([shown].into_iter().chain((!is_checked).then(|| greatest.clone()))));
        sheet.stack(STRESSES, t!("bar-figure-stresses"), self.stack(solved).epure(epure.clone()));
        self.findings.extend((!is_checked).then_some(greatest));
        Ok((axial::check(sheet, &self.model.members, &stresses, self.design.overstress)?, epure))
    }

    fn displacements(&mut self, sheet: &mut Sheet, solved: &Solved, stresses: Epure) -> Outcome {
        sheet.step(t!("bar-displacements-step"));
        let elastic = self.elastic(sheet)?;
        let (found, findings) =
            results::displacements(sheet, &self.model, &solved.bar, &solved.internal, &elastic);
        sheet.say(t!("bar-epures-shown", figure = EPURES, upright = self.model.has_weight));
        let scheme = Scheme::new(&self.model, &solved.bar, &solved.loading).beside_three_epures();
        let stack = scheme.stack().epure(solved.internal.epure()).epure(stresses).epure(found.epure);
        sheet.stack(EPURES, t!("bar-figure-epures"), stack);
        sheet.say(if findings.is_empty() {
            t!("bar-stands-still")
        } else {
            Text::sentences(findings.clone())
        });
        self.findings.extend(findings);
        Ok(())
    }
}
