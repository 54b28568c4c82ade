//! The primary system under the load, and under each unknown taken as 1.

use std::ops::Range;

use super::sections::{Listed, Row};
use super::{MOST_IN_FULL, Method, Ordinated};
use crate::calc::unit::ONE;
use crate::calc::{Dim, Expr, Symbol, same, sym};
use crate::plane::draw::{Arrow, Inner, Ordinates, Panels, Sketch};
use crate::plane::{End, Force, FreeBody, Loading, Release, System, Way};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const LOADED: Anchor = Anchor("load state", 0);
const UNITS: Anchor = Anchor("unit states", 0);
/// The ordinates that are worked out; the rest are only tabulated.
const MOST_WORKED: usize = 3;
/// With more unit states their reactions are not drawn, only tabulated.
const MOST_BALANCED: usize = 2;
const MOST_COLUMNS: usize = 7;

impl Method<'_> {
    pub(super) fn write_states(&self, sheet: &mut Sheet) -> Option<()> {
        let system = self.case.system;
        if self.is_loaded() {
            sheet.step(t!("force-loaded-step"));
            self.write_loaded(sheet)?;
        }
        sheet.step(t!("force-units-step", count = self.units.len()));
        self.draw_units(sheet);
        let strained = 0..self.strained;
        if self.case.elasticity.bends() && self.strained > 0 {
            self.tabulate(
                sheet,
                Listed::Moments,
                &Row::moments(system, &self.loaded.state),
                strained,
                &self.loaded,
            );
        }
        if system.rods().next().is_some() {
            self.tabulate(
                sheet,
                Listed::Normals,
                &Row::normals(system, system.rods()),
                0..self.units.len(),
                &self.loaded,
            );
        }
        if self.reaches_supports() {
            self.tabulate(
                sheet,
                Listed::Reactions,
                &Row::reactions(system),
                0..self.units.len(),
                &self.loaded,
            );
        } else {
            sheet.say(t!("force-no-unit-reactions"));
        }
        Some(())
    }

    pub(super) fn is_loaded(&self) -> bool {
        self.case.loading.terms().any(|load| load.value() != 0.0)
    }

    /// The force whose epures are multiplied.
    fn force(&self) -> Force {
        if self.case.system.is_truss() { Force::Normal } else { Force::Moment }
    }

    fn write_loaded(&self, sheet: &mut Sheet) -> Option<()> {
        let system = System { mark: self.load_index(), ..self.case.system.clone() };
        let releases = &self.primary.releases;
        let loading = self.case.loading;
        let spans = system.is_beam.then(|| system.spans(releases, loading));
        let is_split = spans.as_ref().is_some_and(|spans| spans.system.nodes.len() > system.nodes.len());
        let clamps = || system.links.iter().filter(|link| link.way == Way::Couple);
        sheet.say(t!(
            "force-loaded-how",
            subject = system.subject(),
            index = sym(self.load_index()),
            split = is_split,
            clamped = clamps().next().is_some(),
            right = clamps().any(|clamp| clamp.node + 1 == system.nodes.len()),
            ways = self.case.system.reaction_ways()
        ));
        if system.is_truss() {
            let mut walk = system.truss_walk(releases, loading, &self.loaded.state);
            walk.reactions(sheet);
            walk.through(sheet);
        } else if let Some(spans) = spans {
            self.write_moments(sheet, &spans.system, &spans.releases, &spans.loading)?;
        } else {
            self.write_moments(sheet, &system, releases, loading)?;
        }
        let force = self.force();
        // No product takes the middle of a beam's overhang, and its value would stand over the free end.
        let is_marked = |member: &usize| {
            !system.is_beam || self.units.iter().any(|unit| !unit.state.diagrams[*member].is_zero(force))
        };
        let ordinates = Ordinates {
            symbol: sym(force.letter()).at(self.load_index()),
            inner: Inner::Middles(system.bent().filter(is_marked).collect()),
            ..Ordinates::of(&system, force, &self.loaded.state)
        };
        sheet.say(t!(
            "force-loaded-shown",
            figure = LOADED,
            symbol = ordinates.symbol.clone(),
            subject = system.subject()
        ));
        let scheme = match system.is_beam {
            true => self.sketch.under(loading),
            false => self.sketch.in_balance(loading, &self.loaded.state),
        };
        let panels = Panels::default().scheme(t!("force-loaded-scheme", beam = system.is_beam), scheme);
        panels.epure(Sketch { has_supports: false, ..self.sketch.clone() }, ordinates).write(
            sheet,
            LOADED,
            t!("force-loaded-figure"),
        );
        sheet.shows(Subject::Other);
        Some(())
    }

    fn write_moments(
        &self,
        sheet: &mut Sheet,
        system: &System,
        releases: &[Release],
        loading: &Loading,
    ) -> Option<()> {
        let mut body = FreeBody::new(system, releases, loading);
        body.solve(sheet, false)?;
        write_end_moments(sheet, &body);
        self.loaded.write_middles(sheet, self.case.system, self.case.system.bent());
        Some(())
    }

    pub(super) fn unit_arrow(&self, place: usize) -> Arrow {
        Arrow::positive(
            self.primary.releases[place],
            Text::equal([self.unknown(place).into(), Text::Amount(1.0, ONE)]),
        )
    }

    /// Whether any unknown changes a reaction.
    pub(super) fn reaches_supports(&self) -> bool {
        self.units.iter().any(|unit| unit.state.reactions.iter().any(|reaction| *reaction != 0.0))
    }

    /// A frame's unit state with its reactions the way that they act, if it has any and the states are few.
    fn unit_balance(&self, place: usize) -> Option<Sketch> {
        let system = self.case.system;
        if system.is_beam || system.is_truss() || self.strained > MOST_BALANCED || !self.reaches_supports() {
            return None;
        }
        let unit = &self.units[place];
        let arrow = |link: usize| {
            let reaction = unit.state.reactions[link];
            let release = Release::Link(link);
            let label = Text::Amount(reaction.abs(), self.unit_of(unit, system.links[link].way.dim()));
            let is_kept = reaction != 0.0 && !self.primary.releases.contains(&release);
            is_kept.then_some(Arrow { release, is_reversed: reaction < 0.0, label })
        };
        let arrows = [self.unit_arrow(place)].into_iter().chain(system.named_links().filter_map(arrow));
        Some(Sketch { has_supports: false, ..self.sketch.with(arrows.collect()) })
    }

    fn draw_units(&self, sheet: &mut Sheet) {
        let system = self.case.system;
        if self.strained == 0 {
            return sheet.say(t!("force-units-plain"));
        }
        let listed = if system.is_truss() { Listed::Normals } else { Listed::Moments };
        let mut panels = Panels::default();
        for (place, unit) in self.units.iter().enumerate().take(self.strained) {
            let is_shown = !system.is_beam || place == 0 || self.strained <= MOST_IN_FULL;
            let arrows = is_shown.then(|| self.unit_arrow(place));
            let ordinates = Ordinates {
                symbol: listed.unit_letter().at(place + 1),
                unit: self.unit_of(unit, self.force().dim()),
                ..Ordinates::of(system, self.force(), &unit.state)
            };
            panels = match self.unit_balance(place) {
                Some(balance) => panels
                    .scheme(t!("force-unit-scheme", unknown = self.unknown(place)), balance)
                    .epure(Sketch { has_supports: false, ..self.sketch.clone() }, ordinates),
                None => panels.epure(self.sketch.with(arrows.into_iter().collect()), ordinates),
            };
        }
        sheet.say(t!("force-units-how", figure = UNITS, count = self.strained, truss = system.is_truss()));
        panels.write(sheet, UNITS, t!("force-units-figure", count = self.strained));
        sheet.shows(Subject::Other);
    }

    /// A row for each quantity, a column for each of these unit states, and one for the load's.
    pub(super) fn tabulate(
        &self,
        sheet: &mut Sheet,
        listed: Listed,
        rows: &[Row],
        units: Range<usize>,
        loaded: &Ordinated,
    ) {
        let mut columns: Vec<_> =
            units.map(|place| (listed.unit_letter().at(place + 1), &self.units[place])).collect();
        columns.extend(self.is_loaded().then(|| (listed.letter().at(self.load_index()), loaded)));
        let is_uniform = rows.iter().all(|row| row.dim == rows[0].dim);
        let force = self.case.system.unit(Dim::FORCE);
        let is_bare = !is_uniform && !force.is_symbolic();
        let width = columns.len().div_ceil(columns.len().div_ceil(MOST_COLUMNS));
        for columns in columns.chunks(width) {
            let table = sheet.next_table();
            let symbols = Text::list(columns.iter().map(|(symbol, _)| symbol.clone()));
            sheet.say(t!("force-listed-in", what = listed.choice(), symbols = symbols, table = table));
            let heading = |(symbol, state): &(Symbol, &Ordinated)| match is_uniform {
                true => Text::heading(symbol.clone(), self.unit_of(state, rows[0].dim)),
                false => symbol.clone().into(),
            };
            let cells = |row: &Row| {
                let cell = |(_, state): &(_, &Ordinated)| match is_uniform || is_bare {
                    true => Text::number(row.value(&state.state), &self.unit_of(state, row.dim)),
                    false => Text::Amount(row.value(&state.state), self.unit_of(state, row.dim)),
                };
                [row.name.clone()].into_iter().chain(columns.iter().map(cell)).collect()
            };
            let is_used = |row: &&Row| {
                listed != Listed::Moments || columns.iter().any(|(_, own)| row.value(&own.state) != 0.0)
            };
            let header = [t!("force-listed-column", what = listed.choice())]
                .into_iter()
                .chain(columns.iter().map(heading));
            let caption = t!(
                "force-listed-table",
                what = listed.choice(),
                bare = is_bare,
                force = Text::Unit(force.clone())
            );
            sheet.table(table, caption, header.collect(), rows.iter().filter(is_used).map(cells).collect());
        }
    }
}

/// The first few moments at members' ends that are neither zero, nor a reaction, nor a repeat.
fn write_end_moments(sheet: &mut Sheet, body: &FreeBody) {
    let system = body.system;
    let mut lines: Vec<(usize, End, Expr)> = Vec::new();
    for (member, end) in system.bent().flat_map(|member| End::BOTH.map(|end| (member, end))) {
        let formula = body.moment_at(member, end);
        let is_new = lines.iter().all(|(.., known)| !same(known.value().abs(), formula.value().abs()));
        let mut links = system.links_at(system.members[member].nodes[end]);
        if formula.value() != 0.0 && is_new && links.all(|link| system.links[link].way != Way::Couple) {
            lines.push((member, end, formula));
        }
    }
    if !lines.is_empty() {
        let is_primed = system.members.iter().any(|member| member.indices[End::Finish].ends_with('′'));
        sheet.say(t!(
            "force-loaded-moments",
            beam = system.is_beam,
            primed = is_primed,
            all = lines.len() <= MOST_WORKED
        ));
    }
    for (member, end, formula) in lines.into_iter().take(MOST_WORKED) {
        if system.is_beam {
            sheet.evaluate(&formula, system.unit(Dim::MOMENT));
            sheet.led_by(t!("force-lead-section", name = system.end_name(member, end)));
        } else {
            sheet.calc(system.symbol_at("M", member, end), formula, system.unit(Dim::MOMENT));
        }
    }
}
