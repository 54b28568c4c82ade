//! The final forces as the sum of the states, and their static check.

use super::sections::{Listed, Row};
use super::{MOST_IN_FULL, Ordinated, Resolved};
use crate::calc::Expr;
use crate::solution::Sheet;
use crate::text::{Text, t};

impl Resolved<'_> {
    pub(super) fn write_superposition(&self, sheet: &mut Sheet) {
        let case = self.method.case;
        let system = case.system;
        sheet.step(t!("force-final-step", truss = system.is_truss()));
        if case.elasticity.bends() && self.method.strained > 0 {
            self.superpose(sheet, Listed::Moments, &Row::moments(system, &self.state));
        }
        if system.rods().next().is_some() {
            self.superpose(sheet, Listed::Normals, &Row::normals(system, system.rods()));
        }
        if self.method.reaches_supports() {
            self.superpose(sheet, Listed::Reactions, &Row::reactions(system));
        } else {
            let reactions = system.named_links().map(|link| self.state.reaction(system, link));
            sheet.say(t!("force-reactions-same", values = Text::clauses(reactions)));
        }
        sheet.say(t!("force-static-check", subject = system.subject()));
        system.balance(case.loading, &self.state).iter().for_each(|sum| sum.check(sheet, system));
        sheet.say(t!("force-static-holds"));
    }

    /// What the load gives, then what each unknown adds.
    fn terms(&self, row: &Row) -> Vec<Expr> {
        let method = &self.method;
        let system = self.method.case.system;
        let number = |state: &Ordinated| state.number(system, row.value(&state.state), row.dim);
        let added = method
            .units
            .iter()
            .zip(&self.unknowns)
            .map(|(unit, unknown)| number(unit) * unknown.unnamed().or_nothing());
        [number(&method.loaded)].into_iter().chain(added).collect()
    }

    /// The rule, one worked row and the table.
    fn superpose(&self, sheet: &mut Sheet, listed: Listed, rows: &[Row]) {
        let system = self.method.case.system;
        let count = self.unknowns.len();
        let letter = |symbol| Expr::unknown(symbol, crate::calc::unit::ONE);
        let added = |place: usize| letter(listed.unit_letter().at(place + 1)) * self.method.unknown(place);
        let loaded = self.method.is_loaded().then(|| letter(listed.letter().at(self.method.load_index())));
        let mut columns: Vec<Text> = loaded.iter().map(Text::formula).collect();
        if count <= MOST_IN_FULL {
            columns.extend((0..count).map(|place| Text::formula(&added(place))));
        } else {
            columns.push(t!("force-added", letter = listed.unit_letter().at("i")));
        }
        let rule = Text::equal([listed.letter().into(), Text::Joined(columns.clone(), "\u{a0}+ ")]);
        let rows: Vec<(&Row, Vec<Expr>)> = rows.iter().map(|row| (row, self.terms(row))).collect();
        let leaves = |terms: &[Expr]| -> usize {
            terms.iter().filter(|term| !term.is_nothing()).map(Expr::leaf_count).sum()
        };
        let fullest = rows.iter().rev().max_by_key(|(_, terms)| leaves(terms));
        let Some((worked, terms)) = fullest else { return };
        if listed == Listed::Moments && terms.iter().all(Expr::is_nothing) {
            return sheet.say(t!("force-final-unbent"));
        }
        let table = sheet.next_table();
        sheet.say(t!("force-final-how", what = listed.choice(), rule = rule, table = table));
        sheet.evaluate(&terms.iter().cloned().sum(), system.unit(worked.dim));
        sheet.led_by(t!("force-lead", name = worked.name.clone()));
        let added_up = |terms: &[Expr]| {
            let mut values: Vec<f64> = terms.iter().map(Expr::value).collect();
            if count > MOST_IN_FULL {
                values.splice(1.., [terms[1..].iter().cloned().sum::<Expr>().value()]);
            }
            values.into_iter().skip(usize::from(loaded.is_none()))
        };
        rows.iter().for_each(|(row, terms)| sheet.adds_up(added_up(terms), &system.unit(row.dim)));
        let cells = |(row, terms): &(&Row, Vec<Expr>)| {
            let values = added_up(terms).chain([row.value(&self.state)]);
            let unit = system.unit(row.dim);
            let name = match listed {
                Listed::Reactions => Text::list([row.name.clone(), Text::Unit(unit.clone())]),
                _ => row.name.clone(),
            };
            [name].into_iter().chain(values.map(|value| Text::number(value, &unit))).collect()
        };
        let is_used = |(_, terms): &&(&Row, Vec<Expr>)| {
            listed != Listed::Moments || terms.iter().any(|term| !term.is_nothing())
        };
        let header =
            [vec![t!("force-listed-column", what = listed.choice())], columns, vec![listed.letter().into()]]
                .concat();
        let caption =
            t!("force-final-table", what = listed.choice(), unit = Text::Unit(system.unit(worked.dim)));
        sheet.table(table, caption, header, rows.iter().filter(is_used).map(cells).collect());
    }
}
