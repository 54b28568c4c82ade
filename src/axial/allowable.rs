//! The allowable stresses of members: given, or found from the safety factor.

use super::Members;
use super::data::distinct;
use crate::calc::unit::{MPA, PERCENT};
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// Of one member.
#[derive(Clone)]
pub struct Allowable {
    pub tension: Option<Expr>,
    pub compression: Option<Expr>,
}

impl Allowable {
    /// The limit of this force or stress; tension is positive.
    pub fn of(&self, force: f64) -> Option<&Expr> {
        if force < 0.0 { self.compression.as_ref() } else { self.tension.as_ref() }
    }
}

/// The limits under their members' numbers, where the members differ.
fn numbered(limits: Vec<Allowable>) -> Vec<Allowable> {
    let values =
        |own: &Allowable| [&own.tension, &own.compression].map(|limit| limit.as_ref().map(Expr::value));
    if limits.iter().all(|own| values(own) == values(&limits[0])) {
        return limits;
    }
    let indexed = |(place, own): (usize, Allowable)| Allowable {
        tension: own.tension.map(|limit| limit.indexed(place + 1)),
        compression: own.compression.map(|limit| limit.indexed(place + 1)),
    };
    limits.into_iter().enumerate().map(indexed).collect()
}

impl Members {
    /// The safety factor of a member that has no limit of its own.
    pub fn safety(&self, place: usize) -> Option<&Expr> {
        let limits = &self.all[place].stock.limits;
        limits.safety.as_ref().filter(|_| limits.normal.is_none())
    }

    /// The strengths that a safety factor divides: a ductile material's yield, or a brittle one's
    /// ultimate strengths in tension and in compression.
    fn strengths(&self, place: usize) -> [Property; 2] {
        let has = |property| self.all[place].stock.material.peek(property).is_some();
        if has(Property::Yield) || !has(Property::Ultimate) {
            [Property::Yield; 2]
        } else if has(Property::UltimateCompression) {
            [Property::Ultimate, Property::UltimateCompression]
        } else {
            [Property::Ultimate; 2]
        }
    }

    fn limits(&self) -> Vec<Allowable> {
        let of_member = |place: usize| {
            let stock = &self.all[place].stock;
            let Some(safety) = self.safety(place) else {
                return Allowable {
                    tension: stock.limits.tension.clone(),
                    compression: stock.limits.compression.clone(),
                };
            };
            let [tension, compression] = self.strengths(place);
            let limit = |property, notation| {
                let notation = if tension == compression { "@normal-limit" } else { notation };
                Some((stock.material.peek(property)? / safety).called(sym(notation), MPA))
            };
            Allowable {
                tension: limit(tension, "@tension-limit"),
                compression: limit(compression, "@compression-limit"),
            }
        };
        numbered((0..self.len()).map(of_member).collect())
    }

    /// The limits, the safety factor and the overstress that the task gives, for «Дано».
    pub fn limits_data(&self, overstress: f64) -> Vec<Text> {
        let is_given = |(place, own): (usize, Allowable)| self.safety(place).is_none().then_some(own);
        let given: Vec<Allowable> = self.limits().into_iter().enumerate().filter_map(is_given).collect();
        let is_apart = |own: &&Allowable| {
            own.tension.as_ref().map(Expr::symbol) != own.compression.as_ref().map(Expr::symbol)
        };
        let compression = given.iter().filter(is_apart).flat_map(|own| &own.compression);
        let mut data = distinct(given.iter().flat_map(|own| &own.tension).chain(compression).map(Text::from));
        data.extend((0..self.len()).find_map(|place| Some(t!("safety-is", safety = self.safety(place)?))));
        data.extend(
            (overstress > 0.0).then(|| t!("overstress-is", share = Text::Amount(overstress, PERCENT))),
        );
        data
    }

    /// Each member's limits. Those that come from the safety factor are worked out, once.
    pub fn allowables(&self, sheet: &mut Sheet) -> Outcome<Vec<Allowable>> {
        let limits = self.limits();
        let strengths = [Property::Yield, Property::Ultimate, Property::UltimateCompression]
            .map(|property| (property, self.peek(property)));
        let mut lines: Vec<(&Expr, Expr)> = Vec::new();
        for (place, own) in limits.iter().enumerate() {
            let Some(safety) = self.safety(place) else { continue };
            for (property, limit) in self.strengths(place).into_iter().zip([&own.tension, &own.compression]) {
                let plain = self.all[place].stock.material.get(sheet, property)?;
                let named = strengths
                    .iter()
                    .find(|(own, _)| *own == property)
                    .and_then(|(_, all)| all[place].clone());
                let is_new = |limit: &&Expr| {
                    lines.iter().rev().take(2).all(|(known, _)| known.symbol() != limit.symbol())
                };
                if let Some(limit) = limit.as_ref().filter(is_new) {
                    lines.push((limit, named.unwrap_or(plain) / safety));
                }
            }
        }
        if !lines.is_empty() && sheet.is_first("allowable stresses") {
            sheet.say(t!("members-allowable", count = lines.len()));
            for (limit, formula) in lines {
                sheet.calc(limit.symbol().cloned().unwrap_or(sym("@normal-limit")), formula, MPA);
            }
        }
        Ok(limits)
    }
}
