//! Tension against closed forms. Torsion is tested through its kind.

use std::rc::Rc;

use super::*;
use crate::calc::unit::{CELSIUS, KN, MM};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::input::{Field, Scope, Shape, field, parse, quantity};
use crate::locale::Language;
use crate::materials::{MATERIAL, Material};
use crate::solution::Sheet;
use crate::statics::{Layout, SPAN_LENGTH, Support};
use crate::text::{Text, Voice};

const EXPANSION: f64 = 1e-5;
const RIGIDITY: f64 = 1e8;

static FIELDS: &[Field] = &[field("material", MATERIAL), field("bar", Shape::Items(ITEMS))];
static ITEMS: &[&[Field]] = &[&[SPAN_LENGTH, field("distributed", Shape::List(&quantity(Dim::LINE_LOAD)))]];

struct Solved {
    reactions: Vec<f64>,
    verdicts: String,
    internal: Internal,
    displacements: Displacements,
}

/// A bar of two spans, 1 m and 2 m long, that `load` gives its items.
fn solve(second_span: &str, heat: f64, load: impl FnOnce(&mut Bar)) -> Solved {
    let task = format!(
        "{{material: {{expansion: {EXPANSION} /K}}, bar: [{{span: 1 m}}, {{span: 2 m{second_span}}}]}}"
    );
    let node = parse("task", &task).unwrap();
    let scope = Scope::default();
    let map = scope.entry("problem", &node).map(FIELDS).unwrap();
    let span = |map: &crate::input::Map| {
        Some(Span { spread: map.read("distributed", |entry| entry.end_values()), ..Span::default() })
    };
    let layout = Layout::of(&map.get("bar").unwrap(), Vec::new(), span, |_, _, _| Some(())).unwrap();
    let material = Rc::new(Material::of(&map));
    let usual = Portion { section: None, material, spread: None, heat: Some(Expr::amount(heat, CELSIUS)) };
    let mut bar = Bar::new(&TENSION, layout.stations, &layout.spans, &layout.span_of, &usual);
    load(&mut bar);
    let sheet = &mut Sheet::new(&node, Default::default());
    let free = [1.0, 2.0].map(|length| Expr::amount(EXPANSION * heat * length, MM).or_nothing());
    let elastic = Elastic {
        rigidities: vec![Expr::named(sym("EA"), RIGIDITY, Unit::si(Dim::FORCE)); 2],
        free: free.into(),
    };
    let mut loading = Loading::new(sheet, &bar, KN).unwrap();
    settle(sheet, &bar, &mut loading, Some(&elastic), &[], &|_, _, _, _, _| {}).unwrap();
    loading.balance(sheet, &bar, &|_, _, _, _, _| {}).unwrap();
    let internal = Internal::work_out(sheet, &bar, &loading);
    let displacements = Displacements::work_out(sheet, &bar, &internal, &elastic, |portion| {
        elastic.deformation(&internal, portion)
    });
    let reactions = loading.reactions.iter().map(|reaction| TENSION.inward(&reaction.term).value()).collect();
    let verdicts = Voice::of(Language::Uk).plain(&Text::sentences(loading.stop_verdicts));
    Solved { reactions, verdicts, internal, displacements }
}

fn clamp(bar: &mut Bar, station: usize, gap: Option<f64>) {
    bar.add_clamp(Support { station, name: format!("S{station}") }, gap.map(|gap| Expr::amount(gap, MM)));
}

fn force(bar: &mut Bar, size: f64) {
    bar.add_load(1, crate::input::Place::whole("task"), Some(Expr::amount(size, KN)));
}

#[track_caller]
fn assert_all(got: impl IntoIterator<Item = f64>, expected: &[f64]) {
    let got: Vec<f64> = got.into_iter().collect();
    let is_close = got.iter().zip(expected).all(|(got, own)| (got - own).abs() <= 1e-9 * own.abs() + 1e-15);
    assert!(is_close && got.len() == expected.len(), "{got:?} is not {expected:?}");
}

#[test]
fn a_force_between_two_walls_is_shared_by_the_lever_rule() {
    let solved = solve("", 0.0, |bar| {
        [0, 2].into_iter().for_each(|station| clamp(bar, station, None));
        force(bar, 30e3);
    });
    assert_all(solved.reactions, &[20e3, 10e3]);
    assert_all(solved.internal.starts().map(Expr::value), &[20e3, -10e3]);
    assert_all(solved.displacements.at_stations.iter().map(Expr::value), &[0.0, 20e3 / RIGIDITY, 0.0]);
}

#[test]
fn heat_closes_a_gap_at_either_end_and_cold_does_not() {
    for (stop, base) in [(2, 0), (0, 2)] {
        for (heat, expected) in
            [(50.0, -(3.0 * 50.0 * EXPANSION - 6e-4) * RIGIDITY / 3.0), (-50.0, 0.0), (10.0, 0.0)]
        {
            let solved = solve("", heat, |bar| {
                clamp(bar, base, None);
                clamp(bar, stop, Some(6e-4));
            });
            assert_all(solved.internal.starts().map(Expr::value), &[expected; 2]);
        }
    }
}

#[test]
fn a_stop_with_no_gap_pushes_but_does_not_pull() {
    for (stop, base, outward) in [(2, 0, 1.0), (0, 2, -1.0)] {
        // Heated, N = −EAαΔt and the end stays; cooled, N = 0 and it moves by αΔt·l.
        for (heat, normal, moved) in
            [(30.0, -RIGIDITY * EXPANSION * 30.0, 0.0), (-30.0, 0.0, -EXPANSION * 30.0 * 3.0)]
        {
            let solved = solve("", heat, |bar| {
                clamp(bar, base, None);
                clamp(bar, stop, Some(0.0));
            });
            assert_all(solved.internal.starts().map(Expr::value), &[normal; 2]);
            assert_all([solved.displacements.at_stations[stop].value()], &[outward * moved]);
        }
    }
}

#[test]
fn an_end_that_moves_by_just_its_gap_touches_the_stop() {
    // Fl/EA = 0.3 mm.
    for (gap, words) in [(2e-4, "виникає реакція"), (3e-4, "лише торкається"), (4e-4, "не закривається")]
    {
        let solved = solve("", 0.0, |bar| {
            clamp(bar, 0, None);
            clamp(bar, 2, Some(gap));
            force(bar, 30e3);
        });
        assert!(solved.verdicts.contains(words), "{}", solved.verdicts);
    }
}

#[test]
fn a_spread_load_moves_a_section_inside_its_portion_most() {
    // q = 9 kN/m on the last 2 m of 3 m between walls: R_A = 6 kN, and N is zero 2/3 m into the load.
    let solved = solve(", distributed: 9 kN/m", 0.0, |bar| {
        [0, 2].into_iter().for_each(|station| clamp(bar, station, None))
    });
    assert_all(solved.reactions, &[6e3, 12e3]);
    assert_all([solved.displacements.most.value()], &[(6e3 + 6e3 / 3.0) / RIGIDITY]);
}

#[test]
fn both_actions_have_every_message() {
    let keys = regex::Regex::new(r#"key\("([\w-]+)"\)"#).unwrap();
    let folder = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("src/straight_bar");
    let code: String = folder
        .read_dir()
        .unwrap()
        .map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap())
        .collect();
    let files = crate::locale::LOCALES.get_dir("uk").unwrap().files();
    let messages: String = files.map(|file| format!("\n{}", file.contents_utf8().unwrap())).collect();
    for found in keys.captures_iter(&code) {
        for key in [&TORSION, &TENSION].map(|action| action.key(&found[1])) {
            assert!(messages.contains(&format!("\n{key} =")), "{key}");
        }
    }
}
