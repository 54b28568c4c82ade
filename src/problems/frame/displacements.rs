//! The displacements and the rotations of nodes, by Mohr's integral.

use super::{Loaded, Task};
use crate::calc::unit::{MM, ONE, RAD};
use crate::calc::{Dim, Expr, Symbol, Unit, greatest, sym};
use crate::force_method::{Elasticity, Ordinated, Product};
use crate::plane::draw::{Ordinates, Panels, Sketch};
use crate::plane::{Force, Loading, PointLoad, Primary, RIGHTWARD, State, System, UPWARD, Way};
use crate::sizing::{Checks, Condition};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

/// With more unit states the rest are only stated.
const MOST_WORKED: usize = 6;

pub struct Mohr<'a> {
    pub loaded: &'a Loaded,
    pub primary: &'a Primary<'a>,
    pub state: &'a State,
    pub elasticity: &'a Elasticity,
}

/// The displacements of the nodes of `deflection_at`, to the right and up, and the rotations asked for.
pub struct Found {
    level: Vec<Expr>,
    upright: Vec<Expr>,
    turns: Vec<Expr>,
}

impl Found {
    pub fn finding(&self) -> Text {
        let pairs = self.level.iter().zip(&self.upright).flat_map(|(level, upright)| [level, upright]);
        t!("beam-finding-displacements", values = Text::clauses(pairs.chain(&self.turns)))
    }

    /// Compares the greatest whole displacement with its limit.
    pub fn check(&self, sheet: &mut Sheet, limit: &Expr, checks: &mut Checks) {
        let whole: Vec<Expr> = self
            .level
            .iter()
            .zip(&self.upright)
            .map(|(level, upright)| level.or_nothing().hypot(&upright.or_nothing()))
            .collect();
        let Some(formula) = whole.get(greatest(whole.iter().map(Expr::value))) else { return };
        sheet.say(t!("frame-whole-displacement"));
        let value = sheet.calc(sym("f_max"), formula.clone(), MM);
        sheet.answer("deflection_max", &value);
        checks.last_line(sheet, Condition::Deflection, &value, Some(limit));
    }
}

const LEVEL: Way = Way::Force(RIGHTWARD);
const UPRIGHT: Way = Way::Force(UPWARD);

fn letter(way: Way) -> Symbol {
    sym(match way {
        Way::Couple => "ϑ",
        _ if way == LEVEL => "u",
        Way::Force(_) => "v",
    })
}

/// The displacements that a task asks for, by their symbols.
pub fn sought(task: &Task) -> impl Iterator<Item = Symbol> {
    asked(task)
        .into_iter()
        .map(|(node, ways)| (task.frame.system.nodes[node].name.clone(), ways))
        .flat_map(|(name, ways)| ways.into_iter().map(move |way| letter(way).at(&name)))
}

/// Each node once, with the ways in which it is asked to move.
fn asked(task: &Task) -> Vec<(usize, Vec<Way>)> {
    let mut all: Vec<(usize, Vec<Way>)> = Vec::new();
    for node in task.moving.iter().chain(&task.turning) {
        let mut ways = if task.moving.contains(node) { vec![LEVEL, UPRIGHT] } else { Vec::new() };
        ways.extend(task.turning.contains(node).then_some(Way::Couple));
        if all.iter().all(|(known, _)| known != node) {
            all.push((*node, ways));
        }
    }
    all
}

impl Mohr<'_> {
    fn system(&self) -> &System {
        &self.loaded.system
    }

    /// With no number for the rigidity, a displacement is a multiple of its inverse.
    fn rigidity(&self) -> Expr {
        let measure = self.elasticity.measure;
        match &self.elasticity.rigidity {
            Some(rigidity) => rigidity.shown_in(self.system().unit(measure.dim())),
            None => {
                Expr::unknown(measure.symbol(), Unit::si(measure.dim())).as_letter().renamed(measure.symbol())
            }
        }
    }

    fn unit(&self, way: Way) -> Unit {
        let (dim, plain) = if way == Way::Couple { (Dim::NONE, RAD) } else { (Dim::LENGTH, MM) };
        if self.elasticity.is_rigid() {
            return plain;
        }
        let times_rigidity = self.system().unit(dim.times(self.elasticity.measure.dim(), 1));
        self.rigidity().letter_of().map_or(plain, |letter| times_rigidity.over(letter))
    }

    fn explain(&self, sheet: &mut Sheet, task: &Task) {
        let system = self.system();
        if self.elasticity.is_rigid() {
            return sheet.say(t!("frame-mohr-rigid", turns = !task.turning.is_empty()));
        }
        sheet.say(t!(
            "frame-mohr-how",
            rigidity = self.elasticity.measure.symbol(),
            primary = !self.primary.releases.is_empty(),
            settles = system.links.iter().any(|link| link.movement.is_some()),
            turns = !task.turning.is_empty()
        ));
        self.elasticity.explain(sheet, system, self.state);
    }

    pub fn write(&self, sheet: &mut Sheet, task: &Task) -> Found {
        self.explain(sheet, task);
        let mut known: Vec<(usize, Way, Expr)> = Vec::new();
        let mut number = self.primary.releases.len();
        let mut unseen = sheet.scratch();
        let mut stated = Vec::new();
        for (node, ways) in asked(task) {
            let is_shown = number < self.primary.releases.len() + MOST_WORKED;
            let values = self.at(if is_shown { sheet } else { &mut unseen }, node, &ways, &mut number);
            stated.extend(values.iter().filter(|_| !is_shown).map(|(_, value)| Text::from(value)));
            known.extend(values.into_iter().map(|(way, value)| (node, way, value)));
        }
        if !stated.is_empty() {
            sheet.say(t!("frame-mohr-rest", values = Text::clauses(stated)));
        }
        let mut answer = |name: &str, nodes: &[usize], way: Way| {
            let value = |node: &usize| {
                known.iter().find(|own| (own.0, own.1) == (*node, way)).map(|own| own.2.clone())
            };
            let values: Vec<Expr> = nodes.iter().filter_map(value).collect();
            if !values.is_empty() {
                sheet.answer_list(name, letter(way), self.unit(way), &values);
            }
            values
        };
        Found {
            level: answer("displacements_x", &task.moving, LEVEL),
            upright: answer("displacements_y", &task.moving, UPRIGHT),
            turns: answer("rotations", &task.turning, Way::Couple),
        }
    }

    /// One node's displacements, with a figure of their unit states. `number` counts those states.
    fn at(&self, sheet: &mut Sheet, node: usize, ways: &[Way], number: &mut usize) -> Vec<(Way, Expr)> {
        let system = self.system();
        let symbol = |way: Way| letter(way).at(&system.nodes[node].name);
        let mut values = Vec::new();
        let mut states = Vec::new();
        for way in ways.iter().copied() {
            if let Some(link) = system.links_at(node).find(|link| system.links[*link].way == way) {
                let movement = system.links[link].movement.as_ref().map_or(0.0, Expr::value);
                let value = Expr::named(symbol(way), movement, self.unit(way));
                sheet.say(t!("frame-mohr-held", node = system.node_name(node), values = &value));
                values.push((way, value));
                continue;
            }
            let load = PointLoad { node, way, size: Expr::amount(1.0, ONE), place: None };
            let loading = Loading { points: vec![load], spreads: Vec::new() };
            let unit = Ordinated { state: self.primary.under(&loading), per: way.dim() };
            if self.strains_nothing(&unit) {
                let value = Expr::named(symbol(way), 0.0, self.unit(way));
                sheet.say(t!(
                    "frame-mohr-idle",
                    way = way_name(way),
                    node = system.node_name(node),
                    value = &value
                ));
                values.push((way, value));
                continue;
            }
            *number += 1;
            states.push(UnitState { way, number: *number, unit, loading });
        }
        if !states.is_empty() {
            self.draw(sheet, node, &states);
            let strains = match self.elasticity.is_rigid() {
                true => vec![Expr::nothing(); states.len()],
                false => self.multiply(sheet, &states),
            };
            values.extend(self.add_up(sheet, node, &states, strains));
        }
        values
    }

    /// What the members' strain adds to each displacement.
    fn multiply(&self, sheet: &mut Sheet, states: &[UnitState]) -> Vec<Expr> {
        let system = self.system();
        let real = Ordinated::real(self.state.clone());
        let product = |UnitState { number, unit, .. }: &UnitState| {
            self.elasticity.product(system, sym("Ω").at(number), unit, &real)
        };
        let products: Vec<Product> = states.iter().map(product).collect();
        // The force method has tabulated the middles already.
        if self.primary.releases.is_empty() {
            let is_bent = |member: &usize| {
                states.iter().any(|own| !own.unit.state.diagrams[*member].is_zero(Force::Moment))
            };
            let new: Vec<usize> = system
                .bent()
                .filter(is_bent)
                .filter(|member| sheet.is_first(&format!("middle {member}")))
                .collect();
            real.write_middles(sheet, system, new.into_iter());
        }
        sheet.say(t!("frame-mohr-products", count = states.len()));
        Product::write_all(sheet, &products.iter().collect::<Vec<_>>());
        products.iter().map(|product| product.value().or_nothing() / self.rigidity()).collect()
    }

    fn add_up(
        &self,
        sheet: &mut Sheet,
        node: usize,
        states: &[UnitState],
        strains: Vec<Expr>,
    ) -> Vec<(Way, Expr)> {
        let system = self.system();
        let symbol = |way: Way| letter(way).at(&system.nodes[node].name);
        sheet.say(t!("frame-mohr-so"));
        let mut values = Vec::new();
        let mut senses = Vec::new();
        for (UnitState { way, unit, .. }, strain) in states.iter().zip(strains) {
            let value = sheet.calc(symbol(*way), strain + unit.settlement(system), self.unit(*way));
            senses.extend((value.value() != 0.0).then(|| sense(*way, value.value())));
            values.push((*way, value));
        }
        if !senses.is_empty() {
            sheet.say(t!(
                "frame-mohr-senses",
                node = system.node_name(node),
                senses = Text::list_with_and(senses)
            ));
        }
        values
    }

    fn strains_nothing(&self, unit: &Ordinated) -> bool {
        let is_idle = |rod: usize| unit.state.diagrams[rod].is_zero(Force::Normal);
        !self.elasticity.is_rigid()
            && unit.state.largest(Force::Moment) == 0.0
            && self.elasticity.stretched().all(is_idle)
            && unit.settlement(self.system()).is_nothing()
    }

    /// A unit load with its reactions the way that they act.
    fn balance(&self, UnitState { unit, loading, .. }: &UnitState) -> Sketch {
        let system = self.system();
        let mut sketch = Sketch::of(system).in_balance(loading, &unit.state);
        for arrow in &mut sketch.arrows {
            if let Text::Amount(_, own) = &mut arrow.label {
                *own = system.unit(system.way_of(arrow.release).dim().per(unit.per));
            }
        }
        sketch
    }

    fn draw(&self, sheet: &mut Sheet, node: usize, states: &[UnitState]) {
        let system = self.system();
        let figure = Anchor("unit loads", node);
        let ground = Sketch { releases: self.primary.releases.clone(), ..Sketch::of(system) };
        let mut forces = if system.is_truss() { Vec::new() } else { vec![(Force::Moment, "m")] };
        forces.extend(self.elasticity.stretched().next().map(|_| (Force::Normal, "n")));
        let mut panels = Panels::default();
        for state @ UnitState { number, unit, loading, .. } in states {
            if self.elasticity.is_rigid() {
                panels = panels.scheme(t!("frame-mohr-state", number = *number), self.balance(state));
                continue;
            }
            for (force, notation) in &forces {
                let own = system.unit(force.dim().per(unit.per));
                let ordinates = Ordinates {
                    symbol: sym(notation).at(number),
                    unit: own,
                    ..Ordinates::of(system, *force, &unit.state)
                };
                panels = panels.epure(ground.under(loading), ordinates);
            }
        }
        let load = |UnitState { way, number, .. }: &UnitState| {
            t!("frame-mohr-load", way = way_name(*way), number = *number)
        };
        sheet.say(t!(
            "frame-mohr-states",
            node = system.node_name(node),
            loads = Text::list_with_and(states.iter().map(load).collect()),
            figure = figure
        ));
        panels.write(
            sheet,
            figure,
            t!("frame-mohr-figure", node = system.node_name(node), count = states.len()),
        );
        sheet.shows(Subject::Other);
    }
}

/// The primary system under one load of 1.
struct UnitState {
    way: Way,
    number: usize,
    unit: Ordinated,
    loading: Loading,
}

fn way_name(way: Way) -> Text {
    Text::Choice(match way {
        Way::Couple => "couple",
        _ if way == LEVEL => "level",
        Way::Force(_) => "upright",
    })
}

fn sense(way: Way, value: f64) -> Text {
    t!("frame-mohr-sense", way = way_name(way), positive = value > 0.0)
}
