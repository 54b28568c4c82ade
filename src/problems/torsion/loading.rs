//! The external torques: from powers, and from the equilibrium of the whole shaft.

use super::bar::Bar;
use crate::bending::signed;
use crate::calc::unit::{self, Base, Letter};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::Outcome;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// Typed torques are rounded, so a shaft is taken to be in equilibrium within this share.
const BALANCE_TOLERANCE: f64 = 2e-3;

/// A torque as it enters equations: a name with its sign.
#[derive(Clone)]
pub struct Torque {
    pub station: usize,
    pub term: Expr,
}

#[derive(Clone)]
pub struct Loading {
    /// One for each drive. The balancing one is an unknown until it is found.
    pub applied: Vec<Torque>,
    /// One for each clamp.
    pub reactions: Vec<Torque>,
    /// For each portion, the torque a length at its ends.
    pub spreads: Vec<Option<[Expr; 2]>>,
    pub unit: Unit,
}

/// The letter that the loads are multiples of, if they are.
fn letter(bar: &Bar) -> Option<Letter> {
    bar.loads().find_map(Expr::letter_of)
}

pub fn spreads(bar: &Bar) -> Vec<Option<[Expr; 2]>> {
    let named = |place: usize, [start, end]: &[Expr; 2]| {
        let unit = |load: &Expr| match letter(bar) {
            Some(letter) => Unit::multiple(vec![(letter, 1)], Dim::FORCE),
            None => Unit::of(&[
                (if load.value().abs() < 1e3 { Base::Newton } else { Base::Kilonewton }, 1),
                (Base::Metre, 1),
                (Base::Metre, -1),
            ]),
        };
        let larger = if start.value().abs() > end.value().abs() { start } else { end };
        let prime = if start.value() == end.value() { "" } else { "′" };
        [(start, ""), (end, prime)].map(|(load, mark)| {
            signed(load, sym("m").at(format!("{}{mark}", place + 1)), unit(larger)).or_nothing()
        })
    };
    bar.portions
        .iter()
        .enumerate()
        .map(|(place, portion)| portion.spread.as_ref().map(|ends| named(place, ends)))
        .collect()
}

/// A speed under the name and in the unit that go with the way it was typed.
pub fn named_speed(speed: Expr) -> Expr {
    let has = |base| speed.unit().bases().any(|(own, _)| own == base);
    match (has(Base::Radian), has(Base::Minute)) {
        (true, _) => speed.called(sym("ω"), unit::RAD_PER_S),
        (_, true) => speed.called(sym("n"), unit::RPM),
        _ if has(Base::Degree) => speed.called(sym("ω"), unit::RAD_PER_S),
        _ => speed.renamed(sym("f")),
    }
}

/// The angular speed, worked out if the task gives turns.
pub fn angular_speed(sheet: &mut Sheet, speed: &Expr) -> Expr {
    if speed.unit() == unit::RAD_PER_S {
        return speed.clone();
    }
    sheet.say(t!("angular-speed"));
    let formula = if speed.unit() == unit::RPM {
        Expr::pi() * speed.counted() / 30.0
    } else {
        2.0 * Expr::pi() * speed.counted()
    };
    sheet.calc(sym("ω"), formula, unit::RAD_PER_S)
}

impl Loading {
    /// The torques that the task gives, those of powers worked out. With no `unit`, their size picks one.
    pub fn applied(sheet: &mut Sheet, bar: &Bar, unit: Option<Unit>) -> Outcome<Loading> {
        Loading::check_supports(sheet, bar)?;
        let speed = bar.speed.as_ref().map_or(1.0, Expr::value);
        let size = |drive: &super::bar::Drive| {
            drive
                .load
                .as_ref()
                .map_or(0.0, |load| load.value().abs() / if drive.is_power() { speed } else { 1.0 })
        };
        let largest = bar.drives.iter().map(size).fold(0.0, f64::max);
        let unit = letter(bar).map_or_else(
            || unit.unwrap_or(Unit::customary(Dim::MOMENT, largest)),
            |letter| Unit::multiple(vec![(letter, 1)], Dim::MOMENT),
        );
        let mut from_powers = Loading::from_powers(sheet, bar, &unit)?.into_iter();
        let applied = bar.drives.iter().map(|drive| {
            let term = match &drive.load {
                None => Expr::unknown(drive.symbol(), unit.clone()),
                Some(_) if drive.is_power() => from_powers.next().unwrap_or_else(Expr::nothing),
                Some(load) => signed(load, drive.symbol(), unit.clone()),
            };
            Torque { station: drive.station, term }
        });
        let reactions = bar.clamps.iter().map(|clamp| Torque {
            station: clamp.support.station,
            term: Expr::unknown(sym("M").at(&clamp.support.name), unit.clone()),
        });
        Ok(Loading {
            applied: applied.collect(),
            reactions: reactions.collect(),
            spreads: spreads(bar),
            unit,
        })
    }

    fn check_supports(sheet: &Sheet, bar: &Bar) -> Outcome {
        let mut balancing = bar.drives.iter().filter(|drive| drive.load.is_none());
        if let Some(extra) = balancing.nth(usize::from(bar.clamps.is_empty())) {
            return Err(extra.place.error(t!("balance-extra", fixed = !bar.clamps.is_empty())));
        }
        if bar.base().is_none() && !bar.clamps.is_empty() {
            return Err(sheet.error("shaft", t!("torsion-only-stops")));
        }
        match bar.clamps.windows(2).find(|pair| pair[0].support.station == pair[1].support.station) {
            Some(pair) => Err(sheet.error(
                "shaft",
                t!("supports-together", first = &pair[0].support.name, second = &pair[1].support.name),
            )),
            None => Ok(()),
        }
    }

    fn from_powers(sheet: &mut Sheet, bar: &Bar, unit: &Unit) -> Outcome<Vec<Expr>> {
        let powers: Vec<_> = bar
            .drives
            .iter()
            .filter(|drive| drive.is_power())
            .filter_map(|drive| Some((drive, drive.load.as_ref()?)))
            .collect();
        let Some((first, _)) = powers.first() else { return Ok(Vec::new()) };
        let speed = bar.speed.as_ref().ok_or_else(|| first.place.error(t!("power-without-speed")))?;
        sheet.step(t!("moments-step"));
        let omega = angular_speed(sheet, speed);
        let known: Vec<_> = powers.iter().filter(|(_, power)| !power.has_unknowns()).collect();
        sheet.say(t!(
            "moments-from-powers",
            horsepower = known.iter().any(|(_, power)| power.unit() == unit::HP)
        ));
        let mut torques = sheet
            .series(sym("@applied"), unit.clone(), known.iter().map(|(drive, _)| drive.number), |place, _| {
                let (drive, power) = known[place];
                let size = Expr::named(sym("N").at(drive.number), power.value().abs(), power.unit());
                (if power.unit() == unit::HP { unit::HP.factor() * size.counted() } else { size }) / &omega
            })
            .into_iter();
        let term = |power: &Expr| {
            if power.has_unknowns() {
                power / &omega
            } else {
                torques.next().unwrap_or_else(Expr::nothing).negated_if(power.value() < 0.0)
            }
        };
        Ok(powers.iter().map(|(_, power)| *power).map(term).collect())
    }

    /// A portion's spread torque as one or two resultants, each with its share of the way along.
    pub fn resultants(&self, bar: &Bar, portion: usize) -> Vec<(f64, Expr)> {
        let length = bar.stations.l(portion);
        match &self.spreads[portion] {
            Some([start, end]) if start.value() == end.value() => vec![(0.5, start * length)],
            Some([start, end]) => vec![(1.0 / 3.0, start * &length / 2.0), (2.0 / 3.0, end * length / 2.0)],
            None => Vec::new(),
        }
    }

    /// Every external torque with its position, from left to right.
    pub fn points(&self, bar: &Bar) -> Vec<(f64, Expr)> {
        let single = self
            .reactions
            .iter()
            .chain(&self.applied)
            .map(|torque| (bar.stations.x[torque.station], torque.term.clone()));
        let spread = (0..bar.portions.len()).flat_map(|portion| {
            self.resultants(bar, portion)
                .into_iter()
                .map(move |(share, term)| (bar.stations.within(portion, share), term))
        });
        let mut points: Vec<_> = single.chain(spread).filter(|(_, term)| !term.is_nothing()).collect();
        points.sort_by(|a, b| a.0.total_cmp(&b.0));
        points
    }

    pub fn total(&self, bar: &Bar) -> Expr {
        self.points(bar).into_iter().map(|(_, term)| term).sum()
    }

    pub fn put(&mut self, unknown: &Expr, value: &Expr) {
        let terms = self.applied.iter_mut().chain(&mut self.reactions).map(|torque| &mut torque.term);
        terms
            .chain(self.spreads.iter_mut().flatten().flatten())
            .for_each(|term| *term = term.with(unknown, value));
    }

    /// The torque that equilibrium has still to give: the balancing one, or the last reaction.
    pub fn open(&self, bar: &Bar) -> Option<Expr> {
        let balancing = self
            .applied
            .iter()
            .zip(&bar.drives)
            .find(|(_, drive)| drive.load.is_none())
            .map(|(torque, _)| torque);
        let base = self.reactions.iter().find(|torque| torque.station == bar.origin());
        balancing.or(base).map(|torque| torque.term.clone()).filter(Expr::has_unknowns)
    }

    /// Finds the open torque from equilibrium; with none, checks that there is equilibrium.
    pub fn balance(&mut self, sheet: &mut Sheet, bar: &Bar) -> Outcome {
        let has_step = bar.drives.iter().any(|drive| drive.is_power()) && !bar.is_indeterminate();
        let lead = t!("sum-of-torques");
        let Some(unknown) = self.open(bar) else { return self.check_balance(sheet, bar, has_step) };
        if !has_step && bar.clamps.len() < 2 {
            sheet.step(if bar.clamps.is_empty() { t!("moments-step") } else { t!("reaction-step") });
        }
        // A balancing torque is drawn the way it acts, so it is given the sign that makes it positive.
        let is_reversed =
            bar.clamps.is_empty() && self.total(bar).with(&unknown, &Expr::nothing()).value() > 0.0;
        self.put(&unknown, &unknown.clone().negated_if(is_reversed));
        let total = self.total(bar);
        sheet.say(match bar.clamps.len() {
            0 | 1 => t!("balance-how", name = Text::name(&unknown), fixed = !bar.clamps.is_empty()),
            _ => t!("balance-last"),
        });
        sheet.law(&total, Relation::Equal, 0.0);
        sheet.led_by(lead);
        let formula = total.solved_for(&unknown).unwrap_or_else(Expr::nothing);
        let value = sheet.calc(unknown.symbol().cloned().unwrap_or(sym("M")), formula, self.unit.clone());
        if value.value() < 0.0 {
            sheet.say(t!("minus-torque", name = Text::name(&value)));
        }
        self.put(&unknown, &value);
        Ok(())
    }

    fn check_balance(&self, sheet: &mut Sheet, bar: &Bar, has_step: bool) -> Outcome {
        let total = self.total(bar);
        let largest = self.points(bar).iter().map(|(_, term)| term.value().abs()).fold(0.0, f64::max);
        if total.value().abs() > BALANCE_TOLERANCE * largest {
            return Err(sheet.error(
                "shaft",
                t!("torsion-out-of-balance", sum = Text::Amount(total.value(), self.unit.clone())),
            ));
        }
        if largest > 0.0 {
            if !has_step && !bar.is_indeterminate() {
                sheet.step(t!("moments-step"));
            }
            sheet.say(t!("torsion-balance-check", exact = total.value() == 0.0));
            sheet.calc(sym("ΣM_x"), total, self.unit.clone());
        }
        Ok(())
    }

    pub fn answer(&self, sheet: &mut Sheet) {
        for (name, symbol, torques) in
            [("applied", sym("@applied"), &self.applied), ("reactions", sym("M_R"), &self.reactions)]
        {
            if !torques.is_empty() {
                sheet.answer_list(name, symbol, self.unit.clone(), torques.iter().map(|torque| &torque.term));
            }
        }
    }
}
