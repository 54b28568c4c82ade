//! N, Q and M of a determinate frame, member by member, from the part on one side of a section.

use crate::calc::{Dim, Expr, Symbol};
use crate::plane::{Action, End, Force, FreeBody, Loading, State, System, Vector, Way};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// A frame with more members has the first few written out, and all of them in a table.
const MOST_WORKED: usize = 7;

/// The forces of one member, as formulas of the distance from one of its ends.
struct Laws<'a> {
    system: &'a System,
    loading: &'a Loading,
    member: usize,
    origin: End,
    /// What acts on the part beyond that end.
    beyond: Vec<Action>,
}

pub fn write(sheet: &mut Sheet, body: &FreeBody, state: &State) {
    let system = body.system;
    sheet.say(t!("frame-sections-how"));
    let count = system.bent().count();
    for member in system.bent().take(if count > MOST_WORKED { MOST_WORKED - 3 } else { count }) {
        let [start, finish] = End::BOTH.map(|end| body.beyond(member, end));
        let (origin, beyond) =
            if finish.len() < start.len() { (End::Finish, finish) } else { (End::Start, start) };
        Laws { system, loading: body.loading, member, origin, beyond }.write(sheet, state);
    }
}

/// A member's own load on a metre, along a direction: at one end, and at the other.
pub fn intensity(system: &System, loading: &Loading, member: usize, first: End, way: Vector) -> [Expr; 2] {
    [first, first.other()].map(|end| {
        loading
            .spreads_on(member)
            .map(|load| system.project(&load.ends[end].or_nothing(), load.way, way))
            .sum()
    })
}

impl Laws<'_> {
    /// The own load between the origin and `z`, along a direction, and its moment about the section.
    fn passed(&self, way: Vector, z: &Expr) -> [Expr; 2] {
        let [near, far] = intensity(self.system, self.loading, self.member, self.origin, way);
        let length = self.system.distance(self.system.length(self.member));
        let growth = if near.value() == far.value() { Expr::nothing() } else { far + near.opposite() };
        [
            &near * z + &growth * z.squared() / (2.0 * &length),
            near * z.squared() / 2.0 + growth * z.pow(3.0) / (6.0 * length),
        ]
    }

    fn total(&self, way: Vector, z: &Expr) -> Expr {
        let [own, _] = self.passed(way, z);
        self.beyond.iter().map(|action| action.along(self.system, way)).sum::<Expr>() + own
    }

    fn at(&self, force: Force, z: &Expr) -> Expr {
        let normal = self.system.normal(self.member);
        let law = match force {
            Force::Normal => self.total(-self.system.inward(self.member, self.origin), z),
            Force::Shear => self.total(normal * [1.0, -1.0][self.origin], z),
            Force::Moment => {
                let [_, own] = self.passed(normal, z);
                self.beyond.iter().map(|action| self.moment_of(action, z)).sum::<Expr>() + own
            }
        };
        law.positive_first()
    }

    fn moment_of(&self, action: &Action, z: &Expr) -> Expr {
        let system = self.system;
        let origin = system.point(self.member, self.origin.share());
        let inward = system.inward(self.member, self.origin);
        let sagging =
            |clockwise: Expr| if self.origin == End::Start { clockwise } else { clockwise.opposite() };
        let across = action.along(system, system.normal(self.member));
        let behind = (origin - action.at).dot(&inward);
        if system.is_inclined(self.member) || behind < 0.0 || across.is_nothing() {
            return sagging(action.about(system, origin)) + across * z;
        }
        // A force across the member has one arm, which grows with z.
        sagging(action.about(system, origin - inward * behind)) + across * (system.distance(behind) + z)
    }

    /// On an inclined member the projections are long, so they are summed once, at the origin.
    fn condense(&mut self, sheet: &mut Sheet, state: &State) {
        let (system, member, origin) = (self.system, self.member, self.origin);
        if sheet.is_first("inclined member") {
            sheet.say(t!("frame-inclined-how"));
        }
        let [normal, shear, moment] = Force::ALL.map(|force| {
            let named = state.named(system, force, member, origin);
            let formula = self.at(force, &Expr::nothing());
            named
                .symbol()
                .into_iter()
                .for_each(|symbol| _ = sheet.calc(symbol.clone(), formula.clone(), named.unit()));
            named.or_nothing()
        });
        let action = |way, size| Action { at: system.point(member, origin.share()), way, size };
        self.beyond = vec![
            action(Way::Force(-system.inward(member, origin)), normal),
            action(Way::Force(system.normal(member) * [1.0, -1.0][origin]), shear),
            action(Way::Couple, moment.negated_if(origin == End::Finish)),
        ];
    }

    fn write(mut self, sheet: &mut Sheet, state: &State) {
        let system = self.system;
        let member = self.member;
        let length = system.distance(system.length(member));
        let z = Expr::letter("z", system.unit(Dim::LENGTH));
        let node = system.node_name(system.members[member].nodes[self.origin]);
        sheet.say(t!(
            "frame-member",
            member = system.members[member].name.clone(),
            length = &length,
            node = node
        ));
        let is_condensed = system.is_inclined(member) && self.beyond.len() > 1;
        let mut places = vec![(self.origin, Expr::nothing()), (self.origin.other(), length)];
        if is_condensed {
            self.condense(sheet, state);
            places.remove(0);
        }
        for force in Force::ALL {
            let law = self.at(force, &z);
            let unit = system.unit(force.dim());
            if law.depends_on(&z) {
                let function = Symbol::written(&format!("{}(z)", force.letter()));
                sheet.law(Expr::unknown(function, unit.clone()), Relation::Equal, &law);
                for (end, place) in &places {
                    let symbol = system.symbol_at(force.letter(), member, *end);
                    sheet.calc(symbol, self.at(force, place).unnamed(), unit.clone());
                    sheet.led_by(t!("frame-lead-at", z = Text::Amount(place.value(), z.unit())));
                }
            } else if let Some(symbol) =
                state.named(system, force, member, self.origin).symbol().filter(|_| !is_condensed)
            {
                sheet.calc(symbol.clone(), law, unit);
            }
        }
    }
}
