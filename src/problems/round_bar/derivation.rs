//! Everything that follows from the known quantities, and the steps that lead to those asked for.

use super::relations::{Form, Quantity, RULES, Rule};
use crate::calc::{Expr, unit};
use crate::mechanics::numerics::border;
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// Typed values are rounded, so two ways to one quantity agree within this share.
const AGREEMENT: f64 = 0.01;

pub struct Derivation {
    is_hollow: bool,
    /// In the order in which they became known.
    facts: Vec<Fact>,
}

struct Fact {
    quantity: Quantity,
    value: Expr,
    /// The rule that gave it, unless the task did.
    rule: Option<&'static Rule>,
}

/// The rules in the order in which they apply to these quantities.
fn chain(mut known: Vec<Quantity>) -> Vec<&'static Rule> {
    let mut rules = Vec::new();
    while let Some(rule) = RULES.iter().find(|rule| applies(rule, &known) && !known.contains(&rule.target)) {
        known.push(rule.target);
        rules.push(rule);
    }
    rules
}

fn applies(rule: &Rule, known: &[Quantity]) -> bool {
    rule.inputs.iter().all(|input| known.contains(input))
}

impl Derivation {
    /// Fails with a sentence that names the data that contradict each other.
    pub fn new(known: &[(Quantity, Expr)], is_hollow: bool) -> Result<Derivation, Text> {
        let in_radians = |(quantity, value): &(Quantity, Expr)| {
            let value = match quantity {
                Quantity::Speed | Quantity::Twist | Quantity::TwistRate => {
                    value.called(quantity.symbol(is_hollow), quantity.unit(0.0))
                }
                _ => value.clone(),
            };
            Fact { quantity: *quantity, value, rule: None }
        };
        let mut facts: Vec<_> =
            known.iter().map(in_radians).filter(|fact| is_hollow || !fact.quantity.is_bore()).collect();
        if !is_hollow {
            facts.push(Fact { quantity: Quantity::Ratio, value: Expr::nothing(), rule: None });
        }
        let mut derivation = Derivation { is_hollow, facts };
        for rule in chain(derivation.known()) {
            let value = derivation.derive(rule)?;
            derivation.facts.push(Fact { quantity: rule.target, value, rule: Some(rule) });
        }
        derivation.check_agreement()?;
        Ok(derivation)
    }

    fn derive(&self, rule: &Rule) -> Result<Expr, Text> {
        let target = rule.target;
        let value = self.result(rule);
        let is_possible = match target {
            Quantity::Ratio => (0.0..1.0).contains(&value),
            Quantity::Inner => value.is_finite() && value >= 0.0,
            _ => value.is_finite() && value > 0.0,
        };
        if !is_possible {
            let names = self.given_behind(rule.inputs);
            return Err(t!("round-bar-impossible", names = names, quantity = target.field()));
        }
        if target.is_bore() && !self.is_hollow {
            return Ok(Expr::nothing());
        }
        Ok(Expr::named(target.symbol(self.is_hollow), value, target.unit(value)))
    }

    /// Every rule must hold, also those that gave nothing new.
    fn check_agreement(&self) -> Result<(), Text> {
        let known = self.known();
        for rule in RULES.iter().filter(|rule| applies(rule, &known)) {
            // A bore is the small difference of large numbers, so it is not compared.
            let is_comparable = matches!(rule.form, Form::Explicit(_))
                && !rule.target.is_bore()
                && !self.inputs(rule).iter().all(Expr::is_nothing);
            let Some(own) = self.value(rule.target).filter(|_| is_comparable) else { continue };
            let other = self.result(rule);
            if (other / own.value() - 1.0).abs() > AGREEMENT {
                let names = self.given_behind(&[rule.inputs, &[rule.target]].concat());
                let other = Text::Amount(other, own.unit());
                return Err(t!("round-bar-contradiction", names = names, first = own, second = other));
            }
        }
        Ok(())
    }

    fn known(&self) -> Vec<Quantity> {
        self.facts.iter().map(|fact| fact.quantity).collect()
    }

    pub fn value(&self, quantity: Quantity) -> Option<&Expr> {
        self.facts.iter().find(|fact| fact.quantity == quantity).map(|fact| &fact.value)
    }

    fn inputs(&self, rule: &Rule) -> Vec<Expr> {
        rule.inputs.iter().filter_map(|input| self.value(*input)).cloned().collect()
    }

    fn result(&self, rule: &Rule) -> f64 {
        let inputs = self.inputs(rule);
        match rule.form {
            Form::Explicit(formula) => formula(&inputs).value(),
            Form::Implicit(formula, least, most) => {
                let is_below = |size: f64| {
                    formula(&Expr::amount(size, unit::M), &inputs[1]).value() <= inputs[0].value()
                };
                let [least, most] = [least, most].map(|multiple| multiple * inputs[1].value());
                if is_below(least) && !is_below(most) { border(is_below, least, most) } else { f64::NAN }
            }
        }
    }

    /// These quantities and all that they were derived from.
    pub fn sources(&self, quantities: &[Quantity]) -> Vec<Quantity> {
        let mut all = quantities.to_vec();
        for Fact { quantity, rule, .. } in self.facts.iter().rev() {
            if all.contains(quantity) {
                all.extend(rule.iter().flat_map(|rule| rule.inputs));
            }
        }
        all
    }

    fn given(&self) -> impl Iterator<Item = Quantity> {
        self.facts
            .iter()
            .filter(|fact| fact.rule.is_none() && !fact.value.is_nothing())
            .map(|fact| fact.quantity)
    }

    fn given_behind(&self, quantities: &[Quantity]) -> Text {
        let sources = self.sources(quantities);
        Text::list(self.given().filter(|quantity| sources.contains(quantity)).map(Quantity::field))
    }

    fn roots(&self) -> Vec<Quantity> {
        self.facts.iter().filter(|fact| fact.rule.is_none()).map(|fact| fact.quantity).collect()
    }

    /// Whether the other data give this one too, so that it served as a check.
    pub fn is_confirmed(&self, quantity: Quantity) -> bool {
        chain(self.roots().into_iter().filter(|own| *own != quantity).collect())
            .iter()
            .any(|rule| rule.target == quantity)
    }

    /// The sets of further data that would give `missing`, with nothing to spare in any.
    pub fn enough_for(&self, missing: Quantity, sought: &[Quantity]) -> Text {
        let open: Vec<_> = Quantity::typed()
            .filter(|own| {
                self.value(*own).is_none() && !sought.contains(own) && (self.is_hollow || !own.is_of_ring())
            })
            .collect();
        let sets = (1u32..1 << open.len()).map(|mask| {
            open.iter()
                .enumerate()
                .filter(|(place, _)| mask >> place & 1 == 1)
                .map(|(_, own)| *own)
                .collect::<Vec<_>>()
        });
        let mut sets: Vec<_> = sets
            .filter(|set| {
                set.len() <= 4
                    && chain([self.roots(), set.clone()].concat()).iter().any(|rule| rule.target == missing)
            })
            .collect();
        let all = sets.clone();
        sets.retain(|set| {
            !all.iter().any(|other| other.len() < set.len() && other.iter().all(|own| set.contains(own)))
        });
        sets.sort_by_key(Vec::len);
        let named = sets
            .iter()
            .take(6)
            .map(|set| Text::Joined(set.iter().map(|own| own.field().into()).collect(), " + "));
        if sets.is_empty() {
            t!("round-bar-ask-less")
        } else {
            t!("round-bar-enough", sets = Text::clauses(named))
        }
    }

    /// Writes the steps that give the `used` quantities; `after` may add to each line.
    pub fn write(&self, sheet: &mut Sheet, used: &[Quantity], after: impl Fn(&mut Sheet, Quantity)) {
        for Fact { quantity, value, rule } in &self.facts {
            let Some(rule) = rule.filter(|_| used.contains(quantity) && !value.is_nothing()) else {
                continue;
            };
            let inputs = self.inputs(rule);
            let symbol = quantity.symbol(self.is_hollow);
            sheet.say(t!(
                "round-bar-step",
                law = t!(rule.law),
                quantity = quantity.title(self.is_hollow),
                equation = matches!(rule.form, Form::Implicit(..))
            ));
            match rule.form {
                Form::Explicit(formula) => {
                    sheet.calc(symbol, formula(&inputs), value.unit());
                }
                Form::Implicit(formula, ..) => {
                    sheet.law(
                        formula(&Expr::unknown(symbol, value.unit()), &inputs[1]),
                        Relation::Equal,
                        &inputs[0],
                    );
                    sheet.say(t!("root-put-back", value = value));
                    sheet.calc(
                        rule.inputs[0].symbol(self.is_hollow),
                        formula(value, &inputs[1]),
                        inputs[0].unit(),
                    );
                }
            }
            after(sheet, *quantity);
        }
    }
}
