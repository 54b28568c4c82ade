//! The check by the factor φ, and the critical force.

use super::Column;
use super::geometry::Geometry;
use crate::calc::unit::{KN, MPA, ONE};
use crate::calc::{Expr, Symbol, sym};
use crate::input::Outcome;
use crate::materials::Property;
use crate::sections::Section;
use crate::sizing::{Checks, Condition};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// φ between two rows of the table; `None` beyond it.
pub fn reduction(sheet: &mut Sheet, column: &Column, symbol: Symbol, slenderness: &Expr) -> Option<Expr> {
    let [low, high] = column.tables.bracket(slenderness.value())?;
    let number = |value: f64| Expr::amount(value, ONE);
    let row = |(slenderness, factor): (f64, f64)| {
        t!("column-row", slenderness = number(slenderness), factor = number(factor))
    };
    let grade = if column.grade.is_ascii() {
        column.material.name().unwrap_or("".into())
    } else {
        column.grade.into()
    };
    let is_first = sheet.is_first("phi");
    sheet.say(t!("column-interpolate", first = is_first, material = grade, low = row(low), high = row(high)));
    Some(sheet.calc(
        symbol,
        number(low.1) - (number(low.1) - number(high.1)) * (slenderness - low.0) / (high.0 - low.0),
        ONE,
    ))
}

pub fn check(
    sheet: &mut Sheet,
    column: &Column,
    force: &Expr,
    section: &Section,
) -> Outcome<(Geometry, Expr, Checks)> {
    let (strut, mut checks) = (&column.strut, Checks::new(column.limits.overstress));
    sheet.step(t!("column-check-step"));
    let geometry = Geometry::work_out(sheet, section)?;
    sheet.say(t!("column-slenderness"));
    let slenderness = sheet.calc(sym("λ"), &strut.factor * &strut.length / &geometry.radius, ONE);
    let greatest = Expr::amount(column.tables.greatest_slenderness(), ONE);
    let factor = reduction(sheet, column, sym("φ"), &slenderness).ok_or_else(|| {
        sheet.error("section", t!("column-too-slender", slenderness = &slenderness, limit = greatest))
    })?;
    let limit = column.limits.compression.as_ref().map(|limit| {
        sheet.say(t!("column-limit"));
        sheet.calc(sym("@stability-limit"), &factor * limit, MPA)
    });
    sheet.say(t!("column-stress"));
    let stress = sheet.calc(sym("σ"), force / &geometry.area, MPA);
    checks.last_line(sheet, Condition::Stability, &stress, limit.as_ref());
    for (name, value) in [
        ("area", &geometry.area),
        ("inertia_min", &geometry.inertia),
        ("slenderness", &slenderness),
        ("phi", &factor),
        ("stress", &stress),
    ] {
        sheet.answer(name, value);
    }
    Ok((geometry, slenderness, checks))
}

/// Works out the critical force and the stability factor, and gives the sentence that states them.
pub fn critical(
    sheet: &mut Sheet,
    column: &Column,
    force: &Expr,
    geometry: &Geometry,
    slenderness: &Expr,
) -> Outcome<Text> {
    let (strut, tables) = (&column.strut, &column.tables);
    let limit = Expr::named(sym("@slenderness-limit"), tables.euler_limit, ONE);
    sheet.step(t!("column-critical-step"));
    let formula = if slenderness.value() >= tables.euler_limit {
        sheet.unused(&["yasinsky"]);
        sheet.say(t!("column-euler", slenderness = slenderness, limit = limit));
        Expr::pi().squared() * column.material.get(sheet, Property::Young)? * &geometry.inertia
            / (&strut.factor * &strut.length).squared()
    } else {
        let [a, b, c] = [0, 1, 2].map(|place| {
            Expr::named(sym(["a_Я", "b_Я", "c_Я"][place]), tables.yasinsky[place], MPA).or_nothing()
        });
        let figures = Text::list([&a, &b, &c].into_iter().filter(|figure| !figure.is_nothing()));
        if tables.is_recalled {
            sheet
                .warn("material", t!("recalled", figure = figures.clone(), field = "yasinsky: {a: …, b: …}"));
        }
        let figures = if tables.is_recalled { t!("approximate", figure = figures) } else { figures };
        sheet.say(t!("column-yasinsky", slenderness = slenderness, limit = limit, figures = figures));
        let short = tables
            .short_limit
            .filter(|short| slenderness.value() < *short)
            .map(|short| Expr::named(sym("λ_0"), short, ONE));
        short.iter().for_each(|short| sheet.say(t!("column-short", short = short)));
        let slenderness = short.as_ref().unwrap_or(slenderness);
        sheet.calc(sym("σ_кр"), a - b * slenderness + c * slenderness.squared(), MPA) * &geometry.area
    };
    let critical = sheet.calc(strut.critical(), formula, KN);
    sheet.say(t!("column-factor"));
    let factor = sheet.calc(sym("@stability-factor"), &critical / force, ONE);
    sheet.answer("critical_force", &critical);
    sheet.answer("stability_factor", &factor);
    Ok(t!("column-finding", force = critical, factor = factor))
}
