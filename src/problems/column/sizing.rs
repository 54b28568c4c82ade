//! The size of a column's section by successive approximations, its profile, or its greatest load.

use super::geometry::Geometry;
use super::{Column, stability};
use crate::calc::unit::{CM2, KN, MM, ONE, PERCENT};
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::mechanics::numerics::border;
use crate::mechanics::profiles::I_BEAMS;
use crate::sections::Section;
use crate::sizing::search;
use crate::solution::{Sheet, Value};
use crate::text::{Text, t};

/// The approximations end when φ changes by less than this.
const CLOSE: f64 = 0.03;
const MOST_WORKED: usize = 4;
const MOST_TRIED: usize = 12;

/// The force and the section, with whatever the task leaves open found.
pub fn settle(sheet: &mut Sheet, column: &Column, findings: &mut Vec<Text>) -> Outcome<(Expr, Section)> {
    let (force, section) = (&column.strut.force, &column.section);
    if column.sought.as_ref().is_none_or(|sought| !section.depends_on(&sought.unknown)) {
        sheet.unused(&["round", "adopt"]);
    }
    if column.sought.is_none() && !matches!(section, Section::IBeam(None)) {
        return Ok((force.clone(), section.clone()));
    }
    let limit = column
        .limits
        .normal
        .as_ref()
        .ok_or_else(|| sheet.error("find", t!("needs-limit", limit = "normal")))?;
    let Some(sought) = &column.sought else { return Ok((force.clone(), profile(sheet, column, findings)?)) };
    let (unknown, is_load) = (&sought.unknown, force.depends_on(&sought.unknown));
    let put = |value: &Expr| {
        (
            force.with(unknown, value).called(force.symbol().cloned().unwrap_or(sym("F")), KN),
            section.with(unknown, value),
        )
    };
    let value = if !is_load && section.scales_with(unknown) {
        approximated(sheet, column, unknown, limit)?
    } else {
        search(sheet, unknown, is_load, &column.rounding, |page, value| {
            let (force, section) = put(value);
            Ok(stability::check(page, column, &force, &section)?.2)
        })?
    };
    sheet.answer(&sought.answer(), &value);
    findings.push(t!("found-value", value = &value, load = is_load));
    Ok(put(&value))
}

fn is_stable(sheet: &Sheet, column: &Column, section: &Section) -> bool {
    stability::check(&mut sheet.scratch(), column, &column.strut.force, section)
        .is_ok_and(|(_, _, checks)| checks.hold())
}

fn profile(sheet: &mut Sheet, column: &Column, findings: &mut Vec<Text>) -> Outcome<Section> {
    let profile = I_BEAMS.iter().find(|profile| is_stable(sheet, column, &Section::IBeam(Some(profile))));
    let profile = profile.ok_or_else(|| sheet.error("section", t!("profile-none")))?;
    sheet.step(t!("beam-section-step", chooses = true));
    sheet.say(t!("column-selected", number = profile.number));
    sheet.answer_plain("profile", Value::Word(profile.number.into()));
    findings.push(t!("finding-section", section = Section::IBeam(Some(profile)).name()));
    Ok(Section::IBeam(Some(profile)))
}

fn approximated(sheet: &mut Sheet, column: &Column, unknown: &Expr, limit: &Expr) -> Outcome<Expr> {
    let (strut, symbol) = (&column.strut, unknown.symbol().cloned().unwrap_or(sym("a")));
    sheet.step(t!("properties-step", count = 1_usize));
    sheet.say(t!("section-in-size", name = Text::name(unknown)));
    let Geometry { area, radius, .. } =
        Geometry::work_out(sheet, &column.section.with(unknown, &unknown.as_letter()))?;
    sheet.step(t!("size-step", name = Text::name(unknown)));
    sheet.say(t!(
        "column-method",
        force = Text::name(&strut.force),
        limit = Text::name(limit),
        tolerance = Text::Amount(CLOSE, PERCENT)
    ));
    let (mut factor, mut scratch, mut rows) =
        (Expr::named(sym("φ").at(1), 0.5, ONE), sheet.scratch(), Vec::new());
    let mut reached = 0.0;
    for number in 1..=MOST_TRIED {
        let page = if number <= MOST_WORKED { &mut *sheet } else { &mut scratch };
        page.say(t!("column-trial", number = number, factor = &factor));
        let needed = page.calc(sym("A"), &strut.force / (&factor * limit), CM2);
        let size = page.calc(symbol.clone(), (needed / area.bare(ONE)).sqrt(), MM);
        let slenderness =
            page.calc(sym("λ"), &strut.factor * &strut.length / (radius.bare(ONE) * &size), ONE);
        let tabled =
            stability::reduction(page, column, sym("φ′").at(number), &slenderness).unwrap_or_else(|| {
                let last =
                    Expr::named(sym("φ′").at(number), column.tables.phi[column.tables.phi.len() - 1].1, ONE);
                page.say(t!("column-beyond", factor = &last));
                last
            });
        let gap = (tabled.value() / factor.value() - 1.0).abs();
        rows.push(
            [
                vec![number.into()],
                [&factor, &size, &slenderness, &tabled]
                    .map(|value| Text::number(value.value(), &value.unit()))
                    .into(),
            ]
            .concat(),
        );
        reached = size.value();
        page.say(t!(
            "column-gap",
            gap = Text::Amount((gap * 1e3).round() / 1e3, PERCENT),
            close = gap < CLOSE
        ));
        if gap < CLOSE {
            break;
        }
        factor = page.calc(sym("φ").at(number + 1), (factor + tabled) / 2.0, ONE);
    }
    if rows.len() > MOST_WORKED {
        let table = sheet.next_table();
        sheet.say(t!("series-rest", table = table));
        let header = vec![
            "№".into(),
            sym("φ").into(),
            Text::heading(symbol.clone(), MM),
            sym("λ").into(),
            sym("φ′").into(),
        ];
        sheet.table(table, t!("column-trials"), header, rows);
    }
    let slimmest =
        (&strut.factor * &strut.length).value() / (radius.value() * column.tables.greatest_slenderness());
    let stout = 4.0 * reached.max(slimmest);
    let least = border(
        |size| is_stable(sheet, column, &column.section.with(unknown, &unknown.settled(size))),
        stout,
        slimmest / 2.0,
    );
    let rounded = |size| column.rounding.round(sheet, symbol.clone(), size).map(|size| size.value()).ok();
    let is_at_table_end = least < slimmest * (1.0 + 1e-6);
    if is_at_table_end || rounded(least) != rounded(reached) {
        sheet.say(t!("column-least", size = Expr::named(symbol.clone(), least, MM), table = is_at_table_end));
    }
    column.rounding.choose(sheet, symbol, least)
}
