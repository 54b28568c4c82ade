//! The statement of a shaft problem, with «Дано», «Знайти», the scheme and the end views.

use std::collections::{BTreeMap, BTreeSet};

use super::end_view::{self, Showing};
use super::equivalent::Theory;
use super::gears::Assumption;
use super::input::Shaft;
use super::mount::{Mount, Pull};
use super::{scheme, work};
use crate::calc::sym;
use crate::input::Outcome;
use crate::materials::Property;
use crate::shafting::{Posed, SCHEME, Scheme, Shown, Wanted};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const END_VIEWS: Anchor = Anchor("ends", 0);

/// `designs` tells that a formula is to give the diameter.
pub fn open(sheet: &mut Sheet, shaft: &Shaft, shown: Shown, designs: bool) -> Outcome {
    let posed = &shaft.posed;
    // A sought torque has no value yet, but the balancing one has its sign, which is all that the views need.
    let loading =
        work::trial_loading(sheet, shaft, &posed.bar).or_else(|fault| match posed.sought.is_empty() {
            true => Err(fault),
            false => crate::shafting::applied_torques(&mut sheet.scratch(), &posed.bar, &posed.rotor, None),
        })?;
    let views = end_view::of_mounts(sheet, shaft.stations(), &shaft.mounts, &loading);
    let wanted = wanted(shaft, shown, designs);
    let mut sentences = vec![match shaft.is_axle() {
        true => t!("axle-setting", figure = SCHEME, rotating = shaft.is_rotating),
        false => t!("shaft-setting", figure = SCHEME),
    }];
    sentences.extend(posed.balancing().filter(|_| !shaft.is_axle()));
    let has_weights = shaft.mounts.iter().any(|mount| mount.body.is_some());
    sentences.extend(
        (!views.is_empty()).then(|| t!("shaft-setting-views", figure = END_VIEWS, weights = has_weights)),
    );
    sentences.extend(conditions(shaft).into_iter().chain([wanted.demand()]));
    sentences.extend(posed.sizing.rounding.condition().filter(|_| designs));
    let heading = if shaft.is_axle() { t!("axle-heading") } else { t!("shaft-heading") };
    sheet.open(heading, Text::sentences(sentences), data(shaft), wanted.sought());
    sheet.data_if_used(posed.bar.material_data(&properties(shaft, shown)));
    sheet.data_if_used(limits(shaft, designs));
    explain_letters(sheet, shaft);
    let caption = if shaft.is_axle() { t!("axle-figure") } else { t!("figure-shaft-scheme") };
    sheet.stack(
        SCHEME,
        caption,
        scheme::stack(Scheme::posed(&posed.bar, &posed.rotor), &shaft.mounts, shaft),
    );
    if !views.is_empty() {
        end_view::add_figure(sheet, END_VIEWS, t!("shaft-figure-ends"), views, Showing::Layout);
    }
    Ok(())
}

/// What the solution takes as given beyond the numbers: the belts, the teeth, the theory and the cycle.
fn conditions(shaft: &Shaft) -> Vec<Text> {
    let mut sentences = [of_belts(shaft), of_gears(shaft)].concat();
    if !shaft.is_axle() {
        sentences.push(t!("shaft-setting-theory", theory = shaft.theory.name()));
        sentences.extend(
            shaft.fatigue.iter().map(|fatigue| t!("shaft-setting-cycle", reversed = fatigue.is_reversed)),
        );
    }
    sentences
}

fn of_belts(shaft: &Shaft) -> Vec<Text> {
    let belts = shaft
        .mounts
        .iter()
        .filter_map(|mount| if let Pull::Belt(belt) = &mount.pull { Some(belt) } else { None });
    let (usual, own): (Vec<_>, Vec<_>) = belts.partition(|belt| belt.ratio.is_none());
    let ratio = match (usual.is_empty(), own.is_empty()) {
        (true, true) => None,
        (false, true) => Some("usual"),
        (true, false) => Some("own"),
        (false, false) => Some("both"),
    };
    let is_on_wheel =
        |mount: &&Mount| shaft.posed.rotor.wheels.iter().any(|wheel| wheel.station == mount.station);
    let bare = shaft.mounts.iter().filter(|mount| mount.load.is_some() && matches!(mount.pull, Pull::None));
    let numbers: BTreeSet<usize> = bare.filter(is_on_wheel).map(|mount| mount.number).collect();
    let listed = Text::list_with_and(numbers.iter().copied().map(Text::from).collect());
    let idle = (!numbers.is_empty()).then(|| t!("shaft-no-belt", count = numbers.len(), numbers = listed));
    ratio
        .map(|ratio| t!("shaft-setting-belts", ratio = Text::Choice(ratio)))
        .into_iter()
        .chain(idle)
        .collect()
}

fn of_gears(shaft: &Shaft) -> Vec<Text> {
    let mut gears = BTreeMap::new();
    for mount in &shaft.mounts {
        if let Pull::Gear(gear) = &mount.pull {
            gears.insert(mount.number, gear);
        }
    }
    let mut sentences = Vec::new();
    for assumption in [Assumption::RadialShare, Assumption::PressureAngle] {
        let own = gears.iter().filter(|(_, gear)| gear.assumption() == Some(assumption));
        let numbers: Vec<usize> = own.map(|(number, _)| *number).collect();
        sentences.extend((!numbers.is_empty()).then(|| assumption.sentence(&numbers, gears.len())));
    }
    for (number, gear) in &gears {
        sentences.extend(
            gear.axial_side().map(|is_right| t!("shaft-setting-thrust", number = *number, right = is_right)),
        );
    }
    let has_axial = gears.values().any(|gear| gear.has_axial());
    sentences.extend(
        has_axial.then(|| t!("shaft-setting-thrust-bearing", name = shaft.stations().label(shaft.thrust()))),
    );
    sentences
}

/// What is asked, in the order of the solution.
fn wanted(shaft: &Shaft, shown: Shown, designs: bool) -> Wanted {
    let Posed { sizing, limits, .. } = &shaft.posed;
    let bounds_stress = limits.normal.is_some() || limits.shear.is_some() || shaft.safety.is_some();
    let mut wanted = Wanted::default();
    wanted.ask(t!("shaft-ask-epures", axle = shaft.is_axle()), [t!("shaft-sought")]);
    wanted.ask(t!("shaft-ask-section"), [t!("shaft-sought-section")]);
    match shaft.posed.sought.first() {
        Some(sought) => wanted.ask_value(sought, shaft.loads_depend_on(&sought.unknown)),
        None if designs && sizing.is_stepped => wanted.ask_steps(&shaft.posed, bounds_stress, shown),
        None if designs => wanted.ask_diameter(&shaft.posed, bounds_stress, shown),
        None if !shaft.is_open() => wanted.ask(
            t!("shaft-ask-stress"),
            [sym(if shaft.is_axle() { "σ_max" } else { "@equivalent-stress" }).into()],
        ),
        None if shaft.has_sizing_check() => wanted.ask(t!("ask-diameter"), [sym("d").into()]),
        None => return wanted,
    }
    if !shaft.is_axle() {
        wanted.ask_twist(shown);
        wanted.ask_shear(shown);
    }
    let checks = [
        (shaft.overload.is_some(), "shaft-ask-overload", sym("σ_п").into()),
        (shaft.fatigue.is_some(), "shaft-ask-fatigue", t!("shaft-sought-fatigue")),
        (shaft.bounds_line(), "shaft-ask-stiffness", sym("f_max").into()),
        (shaft.whirls, "shaft-ask-whirling", sym("ω_кр").into()),
    ];
    let asked = checks.into_iter().filter(|(is_asked, ..)| *is_asked);
    let (conditions, values): (Vec<Text>, Vec<Text>) = asked.map(|(_, key, value)| (t!(key), value)).unzip();
    wanted.ask_checks(conditions, values);
    wanted
}

fn data(shaft: &Shaft) -> Vec<Text> {
    let mut data = shaft.posed.data(shaft.whirls || shaft.posed.has_powers());
    for item in shaft.mounts.iter().flat_map(Mount::data) {
        if !data.contains(&item) {
            data.push(item);
        }
    }
    let stations = shaft.stations();
    let notches = shaft.notches.iter();
    data.extend(
        notches
            .map(|notch| t!("notch-at", station = stations.label(notch.station), notch = notch.described())),
    );
    data
}

fn limits(shaft: &Shaft, designs: bool) -> Vec<Text> {
    let sizing = &shaft.posed.sizing;
    let mut data = shaft.posed.limits.data();
    data.extend(shaft.safety.iter().map(|safety| t!("safety-is", safety = safety)));
    data.extend(sizing.ratio_datum().filter(|_| designs && !sizing.is_stepped));
    data.extend(shaft.overload.iter().map(|factor| t!("overload-is", factor = factor)));
    data.extend(shaft.fatigue.iter().map(|fatigue| Text::from(&fatigue.required)));
    data
}

/// The figures of the material that the solution may use.
fn properties(shaft: &Shaft, shown: Shown) -> Vec<Property> {
    let is_axle = shaft.is_axle();
    let by_safety = shaft.is_by_safety();
    let tires = shaft.fatigue.is_some() || (by_safety && is_axle && shaft.is_rotating);
    let is_mohr = shaft.theory == Theory::Mohr && !is_axle;
    let all = [
        (shaft.bounds_line() || shaft.whirls, Property::Young),
        (!is_axle && shown.twist, Property::Shear),
        (shown.mass, Property::Density),
        (tires || is_mohr || (by_safety && !is_axle), Property::Ultimate),
        (is_mohr, Property::UltimateCompression),
        (shaft.overload.is_some() || (by_safety && is_axle && !shaft.is_rotating), Property::Yield),
        (tires, Property::Endurance),
        (tires, Property::ShearEndurance),
    ];
    all.into_iter().filter(|(is_used, _)| *is_used).map(|(_, property)| property).collect()
}

/// The word that covers all these mounts.
fn noun<'a>(mounts: impl Iterator<Item = &'a Mount>) -> Text {
    let own = |mount: &Mount| match mount.pull {
        Pull::Belt(_) => "pulley",
        Pull::Gear(_) => "gear",
        Pull::Force { .. } => "force",
        Pull::None if mount.load.is_some() => "pulley",
        Pull::None => "part",
    };
    let wider = |one, other| match (one, other) {
        _ if one == other => one,
        ("force" | "any", _) | (_, "force") => "any",
        _ => "part",
    };
    Text::Choice(mounts.map(own).reduce(wider).unwrap_or("any"))
}

/// Says what the letters that «Дано» has for the drive and the mounts stand for.
fn explain_letters(sheet: &mut Sheet, shaft: &Shaft) {
    let wheels =
        noun(shaft.mounts.iter().filter(|mount| matches!(mount.pull, Pull::Belt(_) | Pull::Gear(_))));
    let mut items = shaft.posed.legend(shaft.whirls || shaft.posed.has_powers());
    let mut indexed = Vec::new();
    for datum in shaft.mounts.iter().flat_map(Mount::given) {
        let item = t!(datum.legend, symbol = sym(datum.notation), wheels = wheels.clone());
        // The task's own name for a value may be another letter.
        let is_so_named = datum.value.symbol().is_none_or(|own| own.notation() == datum.notation);
        if is_so_named && !items.contains(&item) {
            items.push(item);
            indexed.push(sym(datum.notation));
        }
    }
    if !indexed.is_empty() {
        let owners = noun(shaft.mounts.iter().filter(|mount| !mount.given().is_empty()));
        items.push(t!("legend-index", symbols = Text::list(indexed), owners = owners));
    }
    if !items.is_empty() {
        sheet.say(t!("legend", items = Text::clauses(items)));
    }
}
