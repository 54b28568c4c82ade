//! The reactions of the supports, from equilibrium, with a check.

use super::{Hold, Loads, Part, Structure};
use crate::calc::{Expr, Symbol, Unit, sym};
use crate::input::Outcome;
use crate::mechanics::elastic::{Bending, ElasticLine};
use crate::solution::{Relation, Sheet};
use crate::statics::{solve_equations, solve_quietly};
use crate::text::{Text, t};

const MOST_SUPPORTS: usize = 20;

/// The symbols and the units of one plane.
pub struct Notation {
    pub reaction: Symbol,
    pub force: Unit,
    pub moment: Unit,
}

/// A bar with its reactions found.
#[derive(Clone)]
pub struct Solved {
    /// The loads alone.
    pub applied: Loads,
    /// The loads and the reactions.
    pub all: Loads,
    /// One for each support, and one for each clamp.
    pub forces: Vec<Expr>,
    pub moments: Vec<Expr>,
    pub bending: Bending,
}

impl Structure {
    /// `field` is the list of items, for the place of an error.
    pub fn solve(
        &self,
        sheet: &mut Sheet,
        loads: &Loads,
        notation: &Notation,
        field: &str,
    ) -> Outcome<Solved> {
        let clamps = || self.props.iter().filter(|prop| prop.hold == Hold::Fixed);
        if let Some(pair) =
            self.props.windows(2).find(|pair| pair[0].support.station == pair[1].support.station)
        {
            return Err(sheet.error(
                field,
                t!("supports-together", first = &pair[0].support.name, second = &pair[1].support.name),
            ));
        }
        let forces: Vec<_> = self
            .props
            .iter()
            .map(|prop| Expr::unknown(notation.reaction.at(&prop.support.name), notation.force.clone()))
            .collect();
        let moments: Vec<_> = clamps()
            .map(|prop| Expr::unknown(sym("M").at(&prop.support.name), notation.moment.clone()))
            .collect();
        let (unknowns, equations) = ([forces.clone(), moments.clone()].concat(), 2 + self.hinges.len());
        if unknowns.len() != equations || self.props.len() > MOST_SUPPORTS {
            let text = match unknowns.len().cmp(&equations) {
                std::cmp::Ordering::Less => t!("beam-mechanism"),
                std::cmp::Ordering::Greater => {
                    t!("beam-indeterminate", unknowns = unknowns.len(), equations = equations)
                }
                std::cmp::Ordering::Equal => t!("too-many-items", limit = MOST_SUPPORTS),
            };
            return Err(sheet.error(field, text));
        }
        let mut all = loads.clone();
        all.forces.extend(self.props.iter().zip(&forces).map(|(prop, force)| (prop.support.station, -force)));
        all.couples
            .extend(clamps().zip(&moments).map(|(prop, moment)| (prop.support.station, moment.clone())));
        let (equations, (check_name, check)) = self.equations(&all, &unknowns);
        let sums: Vec<_> = equations.iter().map(|(_, sum)| sum.clone()).collect();
        solve_quietly(&sums, &unknowns).ok_or_else(|| sheet.error(field, t!("beam-mechanism")))?;
        for (name, sum) in equations {
            sheet.law(sum.positive_first(), Relation::Equal, 0.0);
            sheet.led_by(t!("lead-equation", sum = name));
        }
        sheet.say(t!("whence"));
        let mut values = solve_equations(sheet, &sums, &unknowns)
            .ok_or_else(|| sheet.error(field, t!("beam-mechanism")))?;
        let settle = |term: &Expr| {
            unknowns
                .iter()
                .zip(&values)
                .fold(term.clone(), |term, (unknown, value)| term.with(unknown, value))
        };
        sheet.say(t!("reactions-check"));
        let check = settle(&check).positive_first();
        let unit = if check.fits(notation.force.dim()) { &notation.force } else { &notation.moment };
        sheet.calc(check_name, check, unit.clone());
        let negative: Vec<_> = values.iter().filter(|value| value.value() < 0.0).map(Text::name).collect();
        let minus = (!negative.is_empty())
            .then(|| t!("minus-reactions", count = negative.len(), names = Text::list(negative)));
        sheet.say(Text::sentences([t!("reactions-right")].into_iter().chain(minus)));
        let all = all.map(settle);
        Ok(Solved {
            applied: loads.clone(),
            bending: all.bending(&self.stations),
            all,
            moments: values.split_off(forces.len()),
            forces: values,
        })
    }

    /// The equations that give the reactions, and another that checks them.
    fn equations(&self, loads: &Loads, unknowns: &[Expr]) -> (Vec<(Symbol, Expr)>, (Symbol, Expr)) {
        let (stations, whole) = (&self.stations, self.whole());
        let about = |station: usize| {
            let prop = self.props.iter().find(|prop| prop.support.station == station);
            (
                sym("ΣM").at(prop.map_or_else(|| station.to_string(), |prop| prop.support.name.clone())),
                loads.moment_about(stations, whole, station),
            )
        };
        let upward =
            (sym("ΣF"), loads.resultants(stations, whole).into_iter().map(|(_, force)| -force).sum::<Expr>());
        let (first, last) = (self.props[0].support.station, self.props[self.props.len() - 1].support.station);
        let at_hinge = |hinge: &usize| {
            let [left, right] =
                [Part { last: *hinge, ..whole }, Part { first: *hinge, is_left: false, ..whole }]
                    .map(|part| loads.moment_about(stations, part, *hinge));
            let open = |sum: &Expr| unknowns.iter().filter(|unknown| sum.depends_on(unknown)).count();
            if open(&left) <= open(&right) {
                (sym("@sum-left").at(hinge), left)
            } else {
                (sym("@sum-right").at(hinge), right)
            }
        };
        let mut equations: Vec<_> = self.hinges.iter().map(at_hinge).collect();
        if first == last {
            equations.extend([upward, about(first)]);
            (equations, about(if first == 0 { stations.portions() } else { 0 }))
        } else {
            equations.extend([about(first), about(last)]);
            (equations, upward)
        }
    }

    /// The elastic line, with springs settled under their reactions.
    pub fn elastic_line(&self, solved: &Solved, rigidities: Vec<f64>) -> Option<ElasticLine> {
        let sags = self.props.iter().zip(&solved.forces).map(|(prop, force)| {
            prop.compliance.as_ref().map_or(0.0, |compliance| compliance.value() * force.value())
        });
        ElasticLine::new(&solved.bending, rigidities, &self.restraints(sags))
    }
}
