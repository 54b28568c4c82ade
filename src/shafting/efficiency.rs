//! How well sections that are not round use their area, beside a circle.

use super::Rigid;
use crate::calc::unit::{M, ONE};
use crate::calc::{Expr, sym};
use crate::sections::Section;
use crate::solution::Sheet;
use crate::text::{Text, t};

/// The modulus and the torsion constant, each over the power of the area that leaves a pure number.
struct Specific {
    modulus: Expr,
    constant: Expr,
}

impl Specific {
    fn of(area: &Expr, constant: &Expr, modulus: &Expr) -> Specific {
        Specific { modulus: modulus / area.pow(3.0).sqrt(), constant: constant / area.squared() }
    }

    fn work_out(sheet: &mut Sheet, kind: &Rigid, area: &Expr) -> Specific {
        let area = sheet.calc(sym("A").at(&kind.index), area.clone(), area.measure());
        let formulas = Specific::of(&area, &kind.layers[0].constant, &kind.layers[0].modulus);
        Specific {
            modulus: sheet.calc(sym("w").at(&kind.index), formulas.modulus, ONE),
            constant: sheet.calc(sym("j").at(&kind.index), formulas.constant, ONE),
        }
    }

    fn row(&self, name: Text, circle: &Specific) -> Vec<Text> {
        let pairs = [(&self.modulus, &circle.modulus), (&self.constant, &circle.constant)];
        let numbers = pairs.into_iter().flat_map(|(own, circle)| [own.value(), own.value() / circle.value()]);
        [name].into_iter().chain(numbers.map(|number| Text::number(number, &ONE))).collect()
    }
}

pub fn compare(sheet: &mut Sheet, kinds: &[Rigid]) {
    let others =
        kinds.iter().filter(|kind| !matches!(kind.section, Section::Round { .. } | Section::Layers(_)));
    let others: Vec<_> = others.filter_map(|kind| Some((kind, kind.section.area()?))).collect();
    if others.is_empty() {
        return sheet.unused(&["show.efficiency"]);
    }
    let circle = Section::circle(Expr::amount(1.0, M));
    let [area, constant, modulus] = [circle.area(), circle.round_moment(32.0), circle.round_modulus(16.0)]
        .map(|formula| formula.unwrap_or_else(Expr::nothing));
    let of_circle = Specific::of(&area, &constant, &modulus);
    let table = sheet.next_table();
    sheet.say(t!("specific-how", table = table));
    let mut rows = Vec::new();
    for (kind, area) in &others {
        let own = sheet.printed_if(rows.is_empty(), |sheet| Specific::work_out(sheet, kind, area));
        rows.push(own.row(kind.section.name(), &of_circle));
    }
    rows.push(of_circle.row(circle.name(), &of_circle));
    let columns = ["w", "j"]
        .into_iter()
        .flat_map(|name| [sym(name).into(), t!("specific-against", symbol = sym(name))]);
    let header = [t!("specific-shape")].into_iter().chain(columns).collect();
    sheet.table(table, t!("specific-caption"), header, rows);
}
