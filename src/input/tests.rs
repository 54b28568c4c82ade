//! Values as people type them.

use std::f64::consts::PI;

use proptest::prelude::*;

use super::{Node, Place, Scope, parse, quantity};
use crate::calc::Dim;
use crate::locale::Language;
use crate::text::Voice;

/// The value in SI if it is taken, and the codes of what is said about it.
fn reading(given: &str, text: &str, dim: Dim) -> (Option<f64>, Vec<String>) {
    let scope = Scope::default();
    scope.give(&scope.entry("given", &parse("t", &format!("{{{given}}}")).unwrap()));
    let value =
        scope.entry("value", &Node::scalar(text, &Place::whole("t"))).described(quantity(dim)).value();
    let faults = scope.take_faults();
    for language in [Language::En, Language::Uk, Language::Ru] {
        assert!(!faults.render(&Voice::of(language)).contains("value-"));
    }
    (value.map(|value| value.value()), faults.0.iter().map(|fault| fault.code().to_owned()).collect())
}

fn read(text: &str, dim: Dim) -> Option<f64> {
    reading("b: 2a, a: 0.25 м, c: 3 m, q: 4 kN/m", text, dim).0
}

/// Each of the texts, divided by `|`, has this value and gets these warnings.
#[track_caller]
fn assert_read(given: &str, texts: &str, dim: Dim, expected: f64, warnings: &[&str]) {
    for text in texts.split('|') {
        let (value, said) = reading(given, text, dim);
        assert_eq!(said, warnings, "{text}");
        assert!(
            value.is_some_and(|value| (value / expected - 1.0).abs() < 3e-3),
            "{text} is read as {value:?}"
        );
    }
}

#[track_caller]
fn assert_refused(given: &str, texts: &str, dim: Dim, code: &str) {
    for text in texts.split('|') {
        assert_eq!(reading(given, text, dim), (None, vec![code.to_owned()]), "{text}");
    }
}

#[test]
fn a_short_unknown_name_is_not_taken_for_the_start_of_a_unit() {
    for (text, hint) in [("2A", "“given”"), ("2 MPaa", "did you mean")] {
        let scope = Scope::default();
        scope
            .entry("value", &Node::scalar(text, &Place::whole("t")))
            .described(quantity(Dim::LENGTH))
            .value();
        assert!(scope.take_faults().render(&Voice::of(Language::En)).contains(hint), "{text}");
    }
}

const SHAFT: &str = "n: 300 об/хв, v: 300 хв⁻¹, f: 5 Гц, w: 31.416 rad/s, W: pi*n/30, P: 10 kW, T: 318.31 N*m, d: 200 mm, tau: 40 MPa, t0: 0.2 s";

#[test]
fn a_textbook_s_conversion_of_turns_gives_the_right_value() {
    let speeds = "n|πn/30|2πn/60|nπ/30|2πf|300 мин-1|300 хв–1|pi*n/30|2*pi*n/60|π n/30|3.14*n/30|n/9.55|0.105*n|pi*v/30|2*pi*f|6.28f|W|P/T|2*pi/t0|pi*(n+v)/60";
    assert_read(SHAFT, speeds, Dim::SPEED, 10.0 * PI, &[]);
    assert_read(SHAFT, "P/n|P/v|P/W|30*P/(pi*n)|9.55*P/n|P/(2*pi*f)", Dim::MOMENT, 318.31, &[]);
    assert_read(SHAFT, "T*n|T*f|T*pi*n/30|2*pi*f*T", Dim::POWER, 1e4, &[]);
    assert_read(&format!("{SHAFT}, Q: T*f"), "Q", Dim::POWER, 1e4, &[]);
    assert_read(SHAFT, "pi*d*n/60|pi*d*f|n*d/2", Dim::LENGTH.per(Dim::TIME), PI, &[]);
    assert_read(SHAFT, "1/f|2*pi/w|1 rev/n", Dim::TIME, 0.2, &[]);
    // Here π belongs to the section.
    assert_read(SHAFT, "pi*d^3*tau*n/16|pi*d^3*tau*f/16", Dim::POWER, PI * PI * 2e5, &[]);
    assert_read(SHAFT, "cbrt(16*P/(pi*tau*n))|cbrt(16*30*P/(pi^2*tau*n))", Dim::LENGTH, 0.03435, &[]);
}

#[test]
fn any_other_conversion_of_turns_is_refused() {
    assert_refused(SHAFT, "n/60|2*pi*n|30*w/pi|w/(2*pi)|9.55*w|60*f", Dim::SPEED, "value-turns-twice");
    assert_refused(SHAFT, "9550*P/n|716.2*P/n|30*1000*P/(pi*n)", Dim::MOMENT, "value-turns-twice");
    assert_refused(SHAFT, "60/n|1/n", Dim::TIME, "value-turns-twice");
    assert_refused(SHAFT, "9550*P/T|30*P/(pi*T)|1/t0", Dim::SPEED, "value-turns-made");
    assert_read(SHAFT, "n/30", Dim::SPEED, PI / 3.0, &["value-converted"]);
    assert_read(SHAFT, "0.1*n|n/10", Dim::SPEED, PI, &["value-converted"]);
    assert_read(SHAFT, "f*t0|n*t0", Dim::NONE, 2.0 * PI, &["value-turns-in-radians"]);
    assert_read(SHAFT, "f*t0/(1 rev)|n/v", Dim::NONE, 1.0, &[]);
    assert_read(SHAFT, "1000*P/w", Dim::MOMENT, 318_310.0, &["value-converted"]);
}

#[test]
fn degrees_are_converted_once() {
    let given = "alpha: 60°, phi: 0.5 rad, k: 60, F: 10 kN, d: 2 m";
    let forces = "F*cos(alpha)|F*cos(alpha*pi/180)|F*cos(k*pi/180)|F*cos(alpha/57.3)|F cos 60°|F·cos60°|F*cos alpha|F*cos(pi/3)";
    assert_read(given, forces, Dim::FORCE, 5e3, &[]);
    assert_read(given, "F*cos(60)|F*cos(k)|F cos 60", Dim::FORCE, 1e4 * 60f64.cos(), &["value-radians"]);
    assert_read(given, "pi*d*alpha/360|pi*d*alpha/360°|d*alpha/2", Dim::LENGTH, PI / 3.0, &[]);
    assert_refused(given, "phi*180/pi|57.3*phi|atan(1)*180/pi", Dim::ANGLE, "value-degrees-twice");
    assert_refused(given, "180/pi*d/(100 m)", Dim::ANGLE, "value-degrees-made");
    assert_refused(given, "F*sin alpha/2", Dim::FORCE, "value-function-brackets");
}

#[test]
fn a_bare_number_is_not_silently_added_to_degrees() {
    let given = "alpha: 30°, phi: 0.5 rad";
    assert_refused(
        given,
        "cos(90 - alpha)|cos(30° + 15)|sin(alpha/2 - 45)|cos((90 - alpha)*pi/180)",
        Dim::NONE,
        "value-beside-degrees",
    );
    let halves = "cos(90° - alpha)|sin(pi - alpha)|-cos(pi/2 + alpha)|cos((alpha + 30)*pi/180)";
    assert_read(given, halves, Dim::NONE, 0.5, &[]);
    assert_read(given, "alpha + 5", Dim::ANGLE, PI / 6.0 + 5.0, &["value-radians"]);
    assert_read(given, "90 - phi", Dim::ANGLE, 89.5, &["value-radians"]);
}

#[test]
fn a_mixed_number_is_a_sum() {
    let lengths = "1½ l|1 ½l|1 1/2 l|1 1/2l|1¹/₂ l|5 1/2 м + ½ м|2 3/4 l - 1¼ l";
    assert_read("l: 4 m", lengths, Dim::LENGTH, 6.0, &[]);
    assert_read("q: 1 kN/m, a: 2 m", "2½qa", Dim::FORCE, 5e3, &[]);
    assert_read("l: 3 m", "1⅓ l|1⅓ м + 2⅔ м|16/3*l/1⅓/3", Dim::LENGTH, 4.0, &[]);
    assert_read("", "1 200/300", Dim::NONE, 4.0, &[]);
    assert_refused("l: 4 m", "1 3/2 l|1,5½ l", Dim::LENGTH, "value-syntax");
}

#[test]
fn kelvins_and_degrees_celsius_are_brought_to_one_scale() {
    let given = "t1: 283 K, t2: 20 °C";
    assert_read(given, "t2 - t1", Dim::TEMPERATURE, 10.15, &["value-kelvins"]);
    assert_read(given, "(t1 + t2)/2", Dim::TEMPERATURE, 14.925, &["value-kelvins"]);
    assert_read(
        given,
        "t2 + 10 K|10 K + t2|t1 + 20.15 K|303 K - 273 K|30 °C + 273.15 K",
        Dim::TEMPERATURE,
        30.0,
        &[],
    );
    assert_read(given, "t2 - 77 K", Dim::TEMPERATURE, -57.0, &["value-kelvins-kept"]);
    assert_read(given, "40 C|40 С|40 оС", Dim::TEMPERATURE, 40.0, &[]);
    let rod = format!("{given}, k: 1e-5 1/K, l: 2 m");
    assert_read(&rod, "k*l*t2 - k*l*t1", Dim::LENGTH, 2.03e-4, &["value-kelvins"]);
    let scope = Scope::default();
    let check = scope.entry("check", &Node::scalar("", &Place::whole("t")));
    let [cool, hot] = check.comparable(["293 K", "100 °C"].map(|side| check.formula(side).unwrap()));
    assert!((hot.value() - cool.value() - 80.15).abs() < 1e-9);
    let heat = scope.entry("heat", &Node::scalar("40 K", &Place::whole("t")));
    assert_eq!(heat.described(quantity(Dim::TEMPERATURE).change()).value().unwrap().value(), 40.0);
}

#[test]
fn old_units_and_fractions_are_ordinary() {
    assert_read("", "500 кГ|0,5 тс|500 кг.с|0,5 т.с.", Dim::FORCE, 4905.0, &[]);
    assert_read(
        "M: 2 т·м",
        "2 тсм|2 тм|2000 кГм|2000 кг·м|200000 кг.см|200000 кгс·см|M",
        Dim::MOMENT,
        19_620.0,
        &[],
    );
    assert_read("", "1600 кг/см²|1600 кГ/см2|16 кг/мм^2|16000 т/м²", Dim::STRESS, 156.96e6, &[]);
    assert_read("", "2 т/м|20 кГ/см|19,62 кН/п.м|2 тн/пог. м", Dim::LINE_LOAD, 19_620.0, &[]);
    assert_read("", "5 кГ|5 кг", Dim::MASS, 5.0, &[]);
    assert_read("l: 4 m, a: 3/4 l", "3/4 l|3/4l|¾ l|3l/4|a|l - 1/4 l|6/2 м", Dim::LENGTH, 3.0, &[]);
    assert_refused("", "2 т|2 тн|500 кг", Dim::FORCE, "value-mass");
    assert_refused("", "200 кгсм", Dim::MOMENT, "value-doubtful-moment");
    assert_refused("", "10*|10* кН|10 кН*|-10** кН", Dim::FORCE, "value-star");
    assert_read("a: 2 kN", "10*kN|10 * kN|5* a", Dim::FORCE, 1e4, &[]);
}

#[test]
fn a_name_that_spells_a_unit_is_read_the_one_sensible_way_or_warns() {
    assert_read("P: 3 kN, a: 2 m, M: 2Pa", "2Pa|2 Pa|M|Pa*2", Dim::MOMENT, 12e3, &[]);
    assert_read("P: 3 kN, a: 2 m, M: 3/2Pa", "3/2Pa|3/2 Pa|1½Pa|M", Dim::MOMENT, 9e3, &[]);
    assert_read("P: 3 kN, a: 2 m", "2Pa|2 Pa", Dim::STRESS, 2.0, &[]);
    assert_read("m: 50 kg, l: 2 m", "2 m|l|2000 mm", Dim::LENGTH, 2.0, &[]);
    assert_read("m: 50 kg", "10 kN/m", Dim::LINE_LOAD, 1e4, &[]);
    assert_read("m: 50 kg", "m * 9.81 m/s^2", Dim::FORCE, 490.5, &[]);
    assert_read("N: 10 kW", "0.5 N|0.5N|N/2", Dim::POWER, 5e3, &[]);
    assert_read("N: 10 kW", "2N", Dim::FORCE, 2.0, &["value-two-readings"]);
    assert_read("m: 3 mm, l: 2 m", "2 m|2m|l", Dim::LENGTH, 0.006, &["value-two-readings"]);
    assert_read("m: 3 mm", "2*m", Dim::LENGTH, 0.006, &[]);
    assert_read("k: 2", "1/2k", Dim::NONE, 0.25, &["value-two-fractions"]);
}

#[test]
fn a_chain_of_doubtful_names_is_refused_before_its_readings_multiply() {
    let chain: String = (0..30).map(|link| format!("x{link}: 2 m + x{}, ", link + 1)).collect();
    let (value, said) = reading(&format!("{chain}x30: 1 mm, m: 3 mm"), "x0", Dim::LENGTH);
    assert!(value.is_none() && !said.is_empty());
}

#[test]
fn values_are_read_as_people_type_them() {
    let rpm = 2.0 * PI / 60.0;
    for (dim, expected, spellings) in [
        (Dim::LENGTH, 0.5, "0,5 м|500мм|50 CM|2а|b|.5 m|a + 250 mm|«0,5 м»|0,5 м.|с/6|5Е-1 m"),
        (Dim::MOMENT, -1500.0, "−1,5 кН⋅м|–1.5 кHм|-1 500 Н м|-1.5 kNm|-1,5 кН.м|-6qa^2|— 150 кН·см"),
        (Dim::STRESS, 8e10, "8·10^4 МПа|8·10⁴ Мпа|8х10^4 Н/мм2|80 gpa|80 000 N/mm²|8e10 Па"),
        (Dim::STRESS, 1600.0 * 9.81e4, "1600 кгс/см²"),
        (Dim::POWER, 16.0 * 735.5, "16 к.с.|16л.с|16 к. с.|16 HP|16 k.c."),
        (Dim::SPEED, 430.0 * rpm, "430 об/хв|430об./мин.|430 RPM|430 хв⁻¹|430 1/min"),
        (Dim::ANGLE, PI / 2.0, "90°|90 град.|180 deg - 90º|pi/2*1 rad"),
        (Dim::ANGLE, 0.004, "1 mm / 250 mm"),
        (Dim::TEMPERATURE, 15.0, "15 °C|+15°С|288,15 K|15°"),
        (Dim::EXPANSION, 17e-6, "17e-6 /K|17·10⁻⁶ 1/°C|17e-6 1/град"),
        (Dim::COMPLIANCE, 1.0 / 180e3, "1 m / (180 kN)"),
    ] {
        for text in spellings.split('|') {
            let value = read(text, dim).unwrap_or_else(|| panic!("{text} is refused"));
            assert!((value / expected - 1.0).abs() < 1e-9, "{text} is read as {value}");
        }
    }
}

#[test]
fn doubtful_values_are_refused() {
    for (dim, text) in [
        (Dim::LENGTH, "0.5"),
        (Dim::LENGTH, "m"),
        (Dim::LENGTH, "1,200.5 mm"),
        (Dim::LENGTH, "1 2 m"),
        (Dim::LENGTH, "1 m / 0"),
        (Dim::LENGTH, "1 m + 1 kN"),
        (Dim::ANGLE, "30"),
        (Dim::NONE, "30°"),
        (Dim::FORCE, "5 мН"),
        (Dim::SPEED, "45 с⁻¹"),
    ] {
        assert_eq!(read(text, dim), None, "{text}");
    }
}

proptest! {
    #![proptest_config(crate::seeded(2000))]

    #[test]
    fn no_text_breaks_the_parser(text in r"([0-9]{1,3}|[-+*/^(),;. ·²⁻°%]|м|kN|e|a|q|sqrt|min|10|к\.с\.){0,14}") {
        prop_assert!(read(&text, Dim::LENGTH).is_none_or(f64::is_finite));
    }

    #[test]
    fn a_number_survives_its_spelling(whole in 0u32..1_000_000, cents in 0u32..100, comma: bool, gap: bool) {
        let digits = if gap && whole > 999 { format!("{} {:03}", whole / 1000, whole % 1000) } else { whole.to_string() };
        let text = format!("{digits}{}{cents:02} мм", if comma { ',' } else { '.' });
        let expected = (f64::from(whole) + f64::from(cents) / 100.0) / 1e3;
        prop_assert!((read(&text, Dim::LENGTH).unwrap() - expected).abs() < 1e-9);
    }
}
