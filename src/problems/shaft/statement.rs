//! The statement of a shaft problem, with «Дано», «Знайти» and the scheme.

use super::input::{Axial, Mount, Pull, Shaft, Theory};
use super::scheme;
use crate::calc::{Expr, Symbol, sym};
use crate::materials::Property;
use crate::problems::torsion::scheme::{SCHEME, Scheme};
use crate::solution::Sheet;
use crate::text::{Text, t};

pub fn open(sheet: &mut Sheet, shaft: &Shaft) {
    let (is_axle, is_open) = (shaft.is_axle(), !shaft.bar.open_portions().is_empty());
    let designs = is_open && (shaft.has_design_limit() || shaft.has_machine_checks());
    let hollow = shaft.sizing.hollow_ratio.as_ref().filter(|_| designs && !shaft.sizing.is_stepped);
    let (demand, mut sought): (_, Vec<Text>) = match shaft.sought.first() {
        Some(sought) => (sought.demand(), vec![Text::name(&sought.unknown)]),
        None if designs && shaft.sizing.is_stepped => (t!("shaft-ask-steps"), vec![sym("d_i").into()]),
        None if hollow.is_some() => {
            (t!("shaft-ask-hollow"), ["d", "@outer", "@inner"].map(|name| sym(name).into()).into())
        }
        None if designs => (t!("shaft-ask-diameter"), vec![sym("d").into()]),
        None if is_open => (t!("shaft-ask-section"), Vec::new()),
        None => {
            (t!("shaft-ask-stress"), vec![sym(if is_axle { "σ_max" } else { "@equivalent-stress" }).into()])
        }
    };
    let checks = [
        (shaft.overload.is_some(), "shaft-ask-overload"),
        (shaft.fatigue.is_some(), "shaft-ask-fatigue"),
        (shaft.bounds_line(), "shaft-ask-stiffness"),
        (shaft.whirls, "shaft-ask-whirling"),
    ];
    let checks: Vec<_> =
        checks.into_iter().filter(|(is_asked, _)| *is_asked).map(|(_, key)| t!(key)).collect();
    let checks = (!checks.is_empty()).then(|| t!("shaft-ask-checks", checks = Text::list(checks)));
    let setting = if is_axle {
        t!("axle-setting", figure = SCHEME, rotating = shaft.is_rotating)
    } else {
        t!("shaft-setting", figure = SCHEME)
    };
    let more = [(shaft.fatigue.is_some(), "S"), (shaft.bounds_line(), "f_max"), (shaft.whirls, "ω_кр")];
    sought.extend(more.into_iter().filter(|(is_asked, _)| *is_asked).map(|(_, name)| sym(name).into()));
    sought.push(t!("shaft-sought"));
    let data = [
        shaft.bar.data(&properties(shaft, designs)),
        shaft.mounts.iter().flat_map(mount_data).collect(),
        shaft
            .notches
            .iter()
            .map(|(station, notch)| t!("notch-at", station = *station, notch = notch.name()))
            .collect(),
        shaft.limits.data(),
        shaft.safety.iter().map(|safety| t!("safety-is", safety = safety)).collect(),
        hollow.iter().map(|ratio| t!("hollow-ratio-is", ratio = *ratio)).collect(),
        shaft.overload.iter().map(|factor| t!("overload-is", factor = factor)).collect(),
        shaft.fatigue.iter().map(|fatigue| (&fatigue.required).into()).collect(),
    ];
    let heading = if is_axle { t!("axle-heading") } else { t!("shaft-heading") };
    sheet.open(heading, Text::sentences([setting, demand].into_iter().chain(checks)), data.concat(), sought);
    explain_mounts(sheet, &shaft.mounts);
    let caption = if is_axle { t!("axle-figure") } else { t!("figure-shaft-scheme") };
    sheet.stack(SCHEME, caption, scheme::stack(Scheme::posed(&shaft.bar), &shaft.mounts, &shaft.notches));
}

/// The figures of the material that the solution will use.
fn properties(shaft: &Shaft, designs: bool) -> Vec<Property> {
    let (is_axle, by_safety) = (shaft.is_axle(), shaft.safety.is_some() && shaft.limits.normal.is_none());
    let (tires, is_mohr) = (
        shaft.fatigue.is_some() || (by_safety && is_axle && shaft.is_rotating),
        shaft.theory == Theory::Mohr && !is_axle,
    );
    let all = [
        (shaft.bounds_line() || shaft.whirls, Property::Young),
        (!is_axle, Property::Shear),
        (designs, Property::Density),
        (tires || is_mohr || (by_safety && !is_axle), Property::Ultimate),
        (is_mohr, Property::UltimateCompression),
        (shaft.overload.is_some() || (by_safety && is_axle && !shaft.is_rotating), Property::Yield),
        (tires, Property::Endurance),
        (tires, Property::ShearEndurance),
    ];
    all.into_iter().filter(|(is_used, _)| *is_used).map(|(_, property)| property).collect()
}

/// The letters that «Дано» uses for mounts, and the messages that explain them.
const LEGEND: [(&str, &str); 11] = [
    ("D", "legend-diameter"),
    ("α", "legend-angle"),
    ("k", "legend-ratio"),
    ("β", "legend-mesh"),
    ("F_r", "legend-radial"),
    ("F_a", "legend-axial"),
    ("α_w", "legend-pressure"),
    ("γ", "legend-helix"),
    ("δ", "legend-cone"),
    ("m", "legend-mass"),
    ("@weight", "legend-weight"),
];

fn explain_mounts(sheet: &mut Sheet, mounts: &[Mount]) {
    let named = |mount: &Mount| {
        let own = pull_values(mount).into_iter().map(|(name, value)| mount.name(name, value));
        own.chain(mount.named_body()).filter_map(|value| value.symbol().cloned()).collect::<Vec<_>>()
    };
    let used: Vec<_> = mounts.iter().flat_map(named).collect();
    let is_primed = |symbol: &Symbol| symbol.notation().ends_with('′');
    let numbered = |mount: &Mount| t!("legend-mount", number = mount.number, station = mount.station);
    let primed: Vec<_> =
        mounts.iter().filter(|mount| named(mount).iter().any(is_primed)).map(numbered).collect();
    let primed = (!primed.is_empty()).then(|| t!("legend-primes", mounts = Text::list(primed)));
    let items: Vec<_> = LEGEND
        .into_iter()
        .filter(|(notation, _)| {
            used.iter().any(|symbol| symbol.notation().trim_end_matches('′') == *notation)
        })
        .map(|(_, key)| t!(key, weight = sym("@weight")))
        .chain(primed)
        .collect();
    if !items.is_empty() {
        sheet.say(t!("legend", items = Text::clauses(items)));
    }
}

/// What the task says of a mount's belt, teeth or force, each value with its letter.
fn pull_values(mount: &Mount) -> Vec<(&'static str, &Expr)> {
    let values = match &mount.pull {
        Pull::None => Vec::new(),
        Pull::Belt { diameter, angle, ratio } => {
            vec![("D", Some(diameter)), ("α", Some(angle)), ("k", ratio.as_ref())]
        }
        Pull::Force { size, angle } => vec![("@force", Some(size)), ("α", Some(angle))],
        Pull::Gear(gear) => vec![
            ("D", Some(&gear.diameter)),
            ("β", gear.mesh.as_ref()),
            ("α", gear.angle.as_ref()),
            ("F_r", gear.radial.as_ref()),
            ("F_a", if let Some(Axial::Given(force)) = &gear.axial { Some(force) } else { None }),
            ("α_w", gear.pressure_angle.as_ref()),
            ("γ", gear.helix_angle.as_ref()),
            ("δ", gear.cone_angle.as_ref()),
        ],
    };
    values.into_iter().filter_map(|(name, value)| Some((name, value?))).collect()
}

fn mount_data(mount: &Mount) -> Vec<Text> {
    let stated = |(name, value)| Some(Text::stated(mount.name(name, value).symbol()?.clone(), value));
    pull_values(mount).into_iter().filter_map(stated).chain(mount.named_body().map(Text::from)).collect()
}
