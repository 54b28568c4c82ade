//! The force method for any plane system, written out step by step, and Mohr's integral that it rests on.

mod beam;
mod canonical;
mod check;
mod choice;
mod degree;
mod named;
mod products;
mod sections;
mod states;
mod superposition;

pub use beam::{Supported, beam_demands, support_beam};
pub use check::DeformationCheck;
pub use degree::Degree;
pub use named::{BEAM_REDUNDANTS, FRAME_REDUNDANTS, Redundants};
pub use products::{Elasticity, Give, Measure, Ordinated, Product};

use crate::calc::{Dim, Expr, sym};
use crate::input::Outcome;
use crate::plane::draw::{Arrow, Panels, Sketch};
use crate::plane::{Loading, Primary, Release, State, System};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const MOST_UNKNOWNS: usize = 12;
pub const MOST_MEMBERS: usize = 60;
/// With more unknowns the coefficients go into a table.
const MOST_IN_FULL: usize = 3;
const PRIMARY: Anchor = Anchor("primary", 0);

/// An indeterminate system that cannot move, under its load.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub system: &'a System,
    pub loading: &'a Loading,
    pub elasticity: &'a Elasticity,
    pub redundants: &'a Redundants,
    /// The list of items, for the place of an error.
    pub field: &'static str,
}

/// The primary system's states, from which the unknowns are found.
struct Method<'a> {
    case: Case<'a>,
    primary: Primary<'a>,
    /// How many unknowns, the first ones, strain the system. The rest only stretch what is taken as rigid.
    strained: usize,
    units: Vec<Ordinated>,
    loaded: Ordinated,
    /// The primary system with no load.
    sketch: Sketch,
}

pub struct Resolved<'a> {
    method: Method<'a>,
    pub unknowns: Vec<Expr>,
    pub state: State,
}

impl<'a> Case<'a> {
    /// Writes the steps from the primary system to the reactions and their static check.
    pub fn solve(self, sheet: &mut Sheet) -> Outcome<Resolved<'a>> {
        let singular = |sheet: &Sheet| sheet.error(self.field, t!("force-singular"));
        let choice = choice::choose(sheet, &self)?;
        let primary = Primary::new(self.system, choice.releases).ok_or_else(|| singular(sheet))?;
        let unit = |(place, release): (usize, &Release)| Ordinated {
            state: primary.unit_state(place),
            per: self.system.way_of(*release).dim(),
        };
        let method = Method {
            case: self,
            strained: choice.strained,
            units: primary.releases.iter().enumerate().map(unit).collect(),
            loaded: Ordinated::real(primary.under(self.loading)),
            sketch: Sketch { releases: primary.releases.clone(), ..Sketch::of(self.system) },
            primary,
        };
        method.write_primary(sheet);
        method.write_states(sheet).ok_or_else(|| singular(sheet))?;
        let mut unknowns = method.find_strained(sheet).ok_or_else(|| singular(sheet))?;
        unknowns.extend(method.find_strainless(sheet, &unknowns)?);
        let resolved = Resolved { state: method.superposed(&unknowns), method, unknowns };
        resolved.write_superposition(sheet);
        Ok(resolved)
    }
}

impl<'a> Resolved<'a> {
    pub fn primary(&self) -> &Primary<'a> {
        &self.method.primary
    }
}

impl Method<'_> {
    /// The index of the load state: F, unless M with that index is a support's reaction.
    fn load_index(&self) -> &'static str {
        let is_free = |index: &&str| self.case.system.links.iter().all(|link| link.symbol.index() != *index);
        ["F", "P"].into_iter().find(is_free).unwrap_or("Q")
    }

    /// A free term of the equation with this index.
    fn free_index(&self, row: impl std::fmt::Display) -> String {
        format!("{row}{}", self.load_index())
    }

    fn unknown(&self, place: usize) -> Expr {
        Expr::unknown(sym("X").at(place + 1), self.case.system.unit(self.units[place].per))
    }

    /// The load state with these unknowns, the first ones, added to it.
    fn superposed(&self, unknowns: &[Expr]) -> State {
        let units = self.units.iter().map(|unit| &unit.state);
        self.loaded.state.plus(units.zip(unknowns.iter().map(Expr::value)))
    }

    fn write_primary(&self, sheet: &mut Sheet) {
        let releases = &self.primary.releases;
        let meaning = |(place, release): (usize, &Release)| {
            t!(
                "force-unknown-is",
                unknown = self.unknown(place),
                meaning = named::meaning(self.case.system, *release)
            )
        };
        sheet.step(t!("force-primary-step", count = releases.len()));
        sheet.say(t!(
            "force-primary-how",
            figure = PRIMARY,
            count = releases.len(),
            named = !self.case.redundants.is_empty(),
            unknowns = Text::clauses(releases.iter().enumerate().map(meaning))
        ));
        let arrow = |(place, release): (usize, &Release)| Arrow::positive(*release, self.unknown(place));
        let sketch =
            self.sketch.under(self.case.loading).with(releases.iter().enumerate().map(arrow).collect());
        let caption = t!("force-primary-figure", count = releases.len());
        Panels::default().scheme(caption.clone(), sketch).write(sheet, PRIMARY, caption);
        sheet.shows(Subject::Other);
        self.write_canonical_form(sheet);
    }

    /// The unit of a unit state's quantity whose real counterpart has this dimension.
    fn unit_of(&self, state: &Ordinated, dim: Dim) -> crate::calc::Unit {
        self.case.system.unit(dim.per(state.per))
    }
}
