//! Sections, eccentric forces and built-up columns against closed forms and against sums over a grid.

use std::f64::consts::PI;

use proptest::prelude::*;

use super::calculator::slips;
use super::{assert_close, figure_flaws, number, numbers, problem, refusal, solve};
use crate::sections::{Family, Section, profiles};
use crate::solution::{Solution, Value};

/// A part in millimetres, described apart from the program: by which points it covers.
#[derive(Clone, Debug)]
struct Piece {
    shape: usize,
    width: f64,
    height: f64,
    is_mirrored: bool,
    degrees: f64,
}

/// Each piece stands in a square cell of its own, with its leftmost and lowest points at the cell's corner.
const CELL: f64 = 130.0;

fn piece() -> impl Strategy<Value = Piece> {
    let degrees = prop_oneof![(0..4_i16).prop_map(|quarters| 90 * quarters), -180..180_i16];
    (0..10_usize, 30..90_u8, 30..90_u8, any::<bool>(), degrees).prop_map(
        |(shape, width, height, is_mirrored, degrees)| Piece {
            shape,
            width: width.into(),
            height: height.into(),
            is_mirrored,
            degrees: degrees.into(),
        },
    )
}

impl Piece {
    fn typed(&self, left: f64, base: f64) -> String {
        let Piece { width: b, height: h, is_mirrored, degrees, .. } = self;
        let shape = match self.shape {
            0 => format!("rectangle, width: {b} mm, height: {h} mm"),
            1 => format!("ellipse, width: {b} mm, height: {h} mm"),
            2 => format!("right_triangle, width: {b} mm, height: {h} mm"),
            3 => format!("semicircle, diameter: {b} mm"),
            4 => format!("quarter_circle, radius: {b} mm"),
            5 => format!("trapezoid, bottom: {b} mm, top: {} mm, height: {h} mm", b / 2.0),
            6 => format!("polygon, points: [{{x: 0, y: 0}}, {{x: 0, y: {h} mm}}, {{x: {b} mm, y: 0}}]"),
            7 => format!("isosceles_triangle, width: {b} mm, height: {h} mm"),
            8 => format!(
                "polygon, points: [{{x: 0, y: 0}}, {{x: {b} mm, y: 0}}, {{x: {} mm, y: {h} mm}}]",
                b / 2.0
            ),
            _ => format!(
                "polygon, points: [{{x: 0, y: 0}}, {{x: {b} mm, y: 0}}, {{x: {b} mm, y: 10 mm}}, \
                 {{x: 10 mm, y: 10 mm}}, {{x: 10 mm, y: {h} mm}}, {{x: 0, y: {h} mm}}]"
            ),
        };
        format!(
            "{{shape: {shape}, mirror: {is_mirrored}, turn: {degrees}°, left: {left} mm, base: {base} mm}}"
        )
    }

    /// The stretch of material at a height, as the shape stands, with its frame's corner at the origin.
    fn stretch(&self, share: f64) -> (f64, f64, f64) {
        let (b, h) = (self.width, self.height);
        let centred = |width: f64, y: f64| ((b - width) / 2.0, (b + width) / 2.0, y);
        let chord = (1.0 - share * share).sqrt();
        match self.shape {
            0 => (0.0, b, h * share),
            1 => centred(2.0 * b * (share * (1.0 - share)).sqrt(), h * share),
            2 | 6 => (0.0, b * (1.0 - share), h * share),
            3 => centred(b * chord, b * share / 2.0),
            4 => (0.0, b * chord, b * share),
            7 | 8 => centred(b * (1.0 - share), h * share),
            5 => centred(b * (1.0 - share / 2.0), h * share),
            _ => (0.0, if h * share <= 10.0 + 1e-9 { b } else { 10.0 }, h * share),
        }
    }

    /// Points with their shares of the area, and points of the edge with none.
    fn samples(&self, left: f64, base: f64) -> Vec<[f64; 3]> {
        let strips = self.height as u32 * 8;
        let (sine, cosine) = self.degrees.to_radians().sin_cos();
        let mut samples = Vec::new();
        for strip in 0..=strips {
            let (from, to, y) = self.stretch(f64::from(strip) / f64::from(strips));
            samples.extend([[from, y, 0.0], [to, y, 0.0]]);
        }
        let thickness = self.stretch(1.0).2 / f64::from(strips);
        for strip in 0..strips {
            let (from, to, y) = self.stretch((f64::from(strip) + 0.5) / f64::from(strips));
            // Gauss's two points are exact for second moments.
            let point = |side: f64| {
                [(from + to + side * (to - from) / 3_f64.sqrt()) / 2.0, y, (to - from) * thickness / 2.0]
            };
            samples.extend([-1.0, 1.0].map(point));
        }
        for [x, y, _] in &mut samples {
            let own = if self.is_mirrored { -*x } else { *x };
            (*x, *y) = (own * cosine - *y * sine, own * sine + *y * cosine);
        }
        let least = |axis: usize| samples.iter().map(|sample| sample[axis]).fold(f64::MAX, f64::min);
        let (x0, y0) = (least(0), least(1));
        samples
            .iter()
            .map(|[x, y, area]| [(x - x0 + left) / 1e3, (y - y0 + base) / 1e3, area / 1e6])
            .collect()
    }
}

/// A section as typed, and as a cloud of points.
struct Cloud {
    typed: String,
    samples: Vec<[f64; 3]>,
}

impl Cloud {
    fn of(pieces: &[Piece]) -> Cloud {
        let cells = [(0.0, 0.0), (-CELL, 20.0), (10.0, CELL + 20.0)];
        let parts: Vec<_> =
            pieces.iter().zip(cells).map(|(piece, (left, base))| piece.typed(left, base)).collect();
        let samples =
            pieces.iter().zip(cells).flat_map(|(piece, (left, base))| piece.samples(left, base)).collect();
        Cloud { typed: format!("{{shape: parts, parts: [{}]}}", parts.join(", ")), samples }
    }

    fn integral(&self, of: impl Fn(f64, f64) -> f64) -> f64 {
        self.samples.iter().map(|[x, y, area]| of(*x, *y) * area).sum()
    }

    fn centroid(&self) -> [f64; 2] {
        [self.integral(|x, _| x), self.integral(|_, y| y)].map(|moment| moment / self.integral(|_, _| 1.0))
    }

    /// About x, about y, and the product.
    fn moments(&self) -> [f64; 3] {
        let [cx, cy] = self.centroid();
        [
            self.integral(|_, y| (y - cy).powi(2)),
            self.integral(|x, _| (x - cx).powi(2)),
            self.integral(|x, y| (x - cx) * (y - cy)),
        ]
    }

    /// The least and the greatest stress under a unit tension, from equilibrium with no principal axes.
    fn stresses(&self, pole: [f64; 2]) -> [f64; 2] {
        let ([cx, cy], [jx, jy, jxy]) = (self.centroid(), self.moments());
        let (ex, ey, determinant) = (pole[0] - cx, pole[1] - cy, jx * jy - jxy * jxy);
        let (along_x, along_y) = ((ex * jx - ey * jxy) / determinant, (ey * jy - ex * jxy) / determinant);
        let mean = 1.0 / self.integral(|_, _| 1.0);
        let all = self.samples.iter().map(|[x, y, _]| mean + along_x * (x - cx) + along_y * (y - cy));
        all.fold([f64::MAX, f64::MIN], |[least, most], stress| [least.min(stress), most.max(stress)])
    }
}

#[track_caller]
fn assert_near(got: f64, expected: f64, scale: f64) {
    assert!((got - expected).abs() <= 3e-3 * scale.abs(), "{got} is not {expected}");
}

/// The solution, after its lines have been redone and its figures looked over.
fn checked(fields: &str) -> Solution {
    let mut report = solve(&format!("problems: [{{{fields}}}]")).report;
    assert_eq!(figure_flaws(&report), [""; 0], "{fields}");
    let solution = report.solutions.remove(0);
    assert_eq!(slips(&solution, &report.voice), [""; 0], "{fields}");
    assert_eq!(solution.flaws(&report.voice), [""; 0], "{fields}");
    solution
}

proptest! {
    #![proptest_config(ProptestConfig { max_shrink_iters: 0, ..crate::seeded(30) })]

    #[test]
    fn a_section_of_any_parts_agrees_with_sums_over_its_points(pieces in prop::collection::vec(piece(), 1..=3)) {
        let cloud = Cloud::of(&pieces);
        let solution = checked(&format!("kind: section, section: {}", cloud.typed));
        let (area, [cx, cy], [jx, jy, jxy]) = (cloud.integral(|_, _| 1.0), cloud.centroid(), cloud.moments());
        assert_near(number(&solution, "area"), area, area);
        for (got, expected) in numbers(&solution, "centroid").into_iter().zip([cx, cy]) {
            assert_near(got, expected, 0.05);
        }
        for (name, expected) in [("inertia_x", jx), ("inertia_y", jy), ("inertia_xy", jxy)] {
            assert_near(number(&solution, name), expected, jx.max(jy));
        }
        let angle = number(&solution, "principal_angle");
        prop_assert!(angle.abs() <= PI / 2.0 + 1e-12);
        for (end, turn) in [("max", angle), ("min", angle + PI / 2.0)] {
            let distance = |x: f64, y: f64| (y - cy) * turn.cos() - (x - cx) * turn.sin();
            let inertia = cloud.integral(|x, y| distance(x, y).powi(2));
            let farthest = cloud.samples.iter().map(|[x, y, _]| distance(*x, *y).abs()).fold(0.0, f64::max);
            assert_near(number(&solution, &format!("inertia_{end}")), inertia, inertia);
            assert_near(number(&solution, &format!("radius_{end}")), (inertia / area).sqrt(), (inertia / area).sqrt());
            assert_near(number(&solution, &format!("modulus_{end}")), inertia / farthest, 2.0 * inertia / farthest);
        }
        assert_near(number(&solution, "inertia_max"), (jx + jy) / 2.0 + ((jx - jy) / 2.0).hypot(jxy), jx + jy);
    }

    #[test]
    fn an_eccentric_force_gives_the_stresses_of_equilibrium(
        pieces in prop::collection::vec(piece(), 1..=2), x in -60..120, y in -60..120, is_pulled: bool,
    ) {
        let cloud = Cloud::of(&pieces);
        let force = if is_pulled { -1 } else { 1 };
        let solution = checked(&format!("kind: eccentric, force: {force} kN, at: {{x: {x} mm, y: {y} mm}}, section: {}", cloud.typed));
        let [least, most] = cloud.stresses([x, y].map(|size| f64::from(size) / 1e3)).map(|stress| stress * 1e3);
        let [own, other] = if is_pulled { ["tension_max", "compression_max"] } else { ["compression_max", "tension_max"] };
        assert_near(number(&solution, own), most, 2.0 * (most - least));
        assert_near(number(&solution, other), (-least).max(0.0), 2.0 * (most - least));
        // With the pole on the core's edge, the least stress is zero.
        let ([cx, cy], [jx, jy, jxy]) = (cloud.centroid(), cloud.moments());
        prop_assume!((jx - jy).abs() > 0.05 * jx);
        let (sine, cosine) = ((2.0 * jxy / (jy - jx)).atan() / 2.0).sin_cos();
        for (u, v) in numbers(&solution, "core_x").into_iter().zip(numbers(&solution, "core_y")) {
            let [least, most] = cloud.stresses([cx + u * cosine - v * sine, cy + u * sine + v * cosine]);
            assert_near(least, 0.0, 2.0 * most);
        }
    }
}

#[test]
fn the_tables_of_rolled_steel_agree_with_the_outlines_drawn() {
    use Family::*;
    for profile in profiles(&[IBeam, Channel, EqualAngle, UnequalAngle]) {
        let outline = crate::sections::outline::outlines(&Section::Rolled(profile)).concat();
        let points = outline.iter().map(|point| format!("{{x: {:.7} m, y: {:.7} m}}", point.x, point.y));
        let points = points.collect::<Vec<_>>().join(", ");
        let drawn = problem(&format!("kind: section, section: {{shape: polygon, points: [{points}]}}"));
        let near = |got: f64, expected: f64, scale: f64| {
            assert!((got - expected).abs() < 0.05 * scale, "{profile:?}: {got}")
        };
        near(number(&drawn, "area"), profile.area, profile.area);
        near(number(&drawn, "inertia_x"), profile.inertia_x, profile.inertia_x);
        near(number(&drawn, "inertia_y"), profile.inertia_y, profile.inertia_y);
        near(number(&drawn, "inertia_xy"), profile.product, profile.inertia_y);
        numbers(&drawn, "centroid").into_iter().for_each(|offset| near(offset, 0.0, profile.width / 4.0));
    }
}

#[test]
fn a_profile_is_known_by_any_usual_spelling_of_its_number() {
    for (shape, spellings, area) in [
        ("angle", "100x10|100х10|100×100×10|L 100*10", 19.24e-4),
        ("channel", "6.5|6,5|№ 6,5", 7.51e-4),
        ("i_beam", "20а|20a|20 А|№20a", 28.9e-4),
    ] {
        for typed in spellings.split('|') {
            let solution = problem(&format!("kind: section, section: {{shape: {shape}, number: '{typed}'}}"));
            assert_close(number(&solution, "area"), area);
        }
    }
}

#[test]
fn a_section_that_cannot_exist_is_refused_with_its_place() {
    let plate = "{shape: rectangle, width: 100 mm, height: 20 mm, left: 0, base: 0}";
    let with_plate = |part: &str| format!("{{shape: parts, parts: [{plate}, {part}]}}");
    let hole = |x: u8| format!("{{shape: circle, diameter: 10 mm, x: {x} mm, y: 10 mm, hole: true}}");
    let polygon = |points: [(u8, u8); 4]| {
        let points = points.map(|(x, y)| format!("{{x: {x} cm, y: {y} cm}}"));
        format!("{{shape: polygon, points: [{}]}}", points.join(", "))
    };
    for (section, fault) in [
        (
            with_plate("{shape: rectangle, width: 10 mm, height: 50 mm, left: 0, base: 19 mm}"),
            "parts 1 and 2 overlap around x = 5 mm, y = 19.5 mm",
        ),
        (with_plate(&hole(98)), "the hole (part 2) lies outside the material around x = 101.5 mm"),
        (with_plate(&[hole(50), hole(55)].join(", ")), "the holes (parts 2 and 3) cross"),
        (with_plate(&plate.replace("base: 0", "base: 0, hole: true")), "leave nothing"),
        (with_plate("{shape: circle, diameter: 1 cm, x: 0, left: 0}"), "left"),
        (polygon([(0, 0), (4, 4), (4, 0), (0, 4)]), "sides 1–2 and 3–4 cross"),
        (polygon([(0, 0), (4, 4), (4, 4), (0, 0)]), "three different points"),
        ("{shape: angle, number: 100x9}".into(), "100x8, 100x10"),
        ("{shape: channel, number: 65}".into(), "no channel “65”"),
        ("{shape: channel}".into(), "number"),
        ("{shape: custom, area: 1 cm^2, inertia: 1 cm^4}".into(), "cannot take"),
    ] {
        let said = refusal(&format!("kind: section, section: {section}")).replace('\u{a0}', " ");
        assert!(said.contains(fault), "{section}: {said}");
    }
}

#[test]
fn a_notch_moves_the_extreme_point() {
    let solution = checked(
        "kind: section, section: {shape: parts, parts: [{shape: rectangle, width: 6 cm, height: 10 cm, base: 0}, \
         {shape: rectangle, width: 6 cm, height: 1 cm, base: 9 cm, hole: true}]}",
    );
    assert_close(number(&solution, "modulus_max"), 0.06 * 0.09 * 0.09 / 6.0);
}

#[test]
fn cores_are_those_of_the_books() {
    let core = |section: &str| {
        let solution = checked(&format!("kind: eccentric, force: 1 kN, at: {{y: 1 mm}}, section: {section}"));
        assert_close(number(&solution, "tension_max"), 0.0);
        numbers(&solution, "core_x").into_iter().zip(numbers(&solution, "core_y")).collect::<Vec<_>>()
    };
    let rhombus = core("{shape: rectangle, width: 6 cm, height: 12 cm}");
    assert_eq!(rhombus.len(), 4);
    rhombus.iter().for_each(|(x, y)| assert_close(x.abs() / 0.01 + y.abs() / 0.02, 1.0));
    let circle = core("{shape: ring, diameter: 10 cm, inner: 6 cm}");
    circle.iter().for_each(|(x, y)| assert_close(x.hypot(*y), 0.1 / 8.0 * 1.36));
}

#[test]
fn an_eccentric_problem_finds_a_size_an_eccentricity_or_a_profile() {
    let limits = "kind: eccentric, force: 100 kN, allow: {tension: 10 MPa, compression: 90 MPa}";
    // At the middle of a square's side the stresses are −4 and +2 times F/a².
    let square = checked(&format!(
        "{limits}, find: a, at: {{x: a/2}}, section: {{shape: rectangle, width: a, height: a}}"
    ));
    assert_close(number(&square, "found.a"), 0.142);
    assert_close(numbers(&square, "intercepts")[0], -0.142 / 6.0);
    // 10 MPa · (6e/h − 1) reaches 10 MPa at e = h/3.
    let moved = checked(&format!(
        "{limits}, find: e, at: {{y: e}}, section: {{shape: rectangle, width: 10 cm, height: 10 cm}}"
    ));
    assert_close(number(&moved, "found.e"), 0.033);
    // F/A + Fe/W is 134 MPa with No. 18а, and 119 MPa with No. 20.
    let beam = checked(
        "kind: eccentric, force: 100 kN, allow: {normal: 125 MPa}, at: {y: 15 cm}, section: {shape: i_beam}",
    );
    assert_eq!(profile(&beam), Value::Word("20".into()));
}

fn profile(solution: &Solution) -> Value {
    solution.answers.iter().find(|answer| answer.term.name == "profile").unwrap().value.clone()
}

#[test]
fn two_channels_are_selected_and_spread_until_they_are_as_stable_both_ways() {
    let solution = checked(
        "kind: column, material: Ст.3, force: 900 kN, length: 6 m, mu: 1, allow: {normal: 160 MPa}, find: c, \
         section: {shape: parts, parts: [{shape: channel, mirror: true, right: -c/2}, {shape: channel, left: c/2}]}",
    );
    // No. 24 has λ = 61.6 and bears 834 kN; No. 27 has λ = 55.2 and bears 985 kN.
    assert_eq!(profile(&solution), Value::Word("27".into()));
    let centimetres = 2.0 * (((4160.0 - 262.0) / 35.2_f64).sqrt() - 2.47);
    assert_close(number(&solution, "found.c"), (centimetres * 10.0).ceil() / 1e3);
}

#[test]
fn a_column_buckles_in_the_plane_of_the_greater_slenderness() {
    let solution = checked(
        "kind: column, material: Ст.3, force: P, find: P, length: 3 m, allow: {normal: 160 MPa}, \
         ends: {x: fixed_free, y: fixed_fixed}, section: {shape: rectangle, width: 6 cm, height: 16 cm}",
    );
    let slenderness = 6.0 * 12_f64.sqrt() / 0.16;
    assert_close(number(&solution, "slenderness"), slenderness);
    assert_close(
        number(&solution, "critical_force"),
        PI * PI * 200e9 * 0.06 * 0.16_f64.powi(3) / 12.0 / 36.0,
    );
    assert_close(number(&solution, "found.P"), (0.45 - 0.005 * (slenderness - 120.0)) * 160e6 * 0.0096);
}

#[test]
fn branches_are_never_found_to_overlap() {
    let solution = checked(
        "kind: column, material: Ст.3, force: 100 kN, length: 4 m, mu: {x: 1, y: 0.5}, allow: {normal: 160 MPa}, find: c, \
         section: {shape: parts, parts: [{shape: i_beam, number: 16, x: 0}, {shape: i_beam, number: 16, x: c}]}",
    );
    // The flanges are 81 mm wide.
    assert_close(number(&solution, "found.c"), 0.081);
}

#[test]
fn a_rounded_centroid_only_warns_in_a_column() {
    let section = "section: {shape: parts, parts: [{shape: rectangle, width: 6 cm, height: 2 cm, y: -1 cm}, \
                   {shape: triangle, side: 6 cm, y: 1.7 cm}]}";
    let column = problem(&format!("kind: column, force: 1 kN, length: 1 m, mu: 1, {section}"));
    assert_close(number(&column, "area"), 12e-4 + 9e-4 * 3_f64.sqrt());
    assert!(refusal(&format!("kind: section, {section}")).contains("overlap"));
}

#[test]
fn a_section_may_be_a_multiple_of_a_letter() {
    let solution = checked(
        "kind: section, symbols: {a: cm}, section: {shape: parts, parts: [\
         {shape: rectangle, width: a, height: 4a, base: 0}, {shape: rectangle, width: 4a, height: a, base: 4a}]}",
    );
    assert_close(numbers(&solution, "centroid")[1], 3.25);
    assert_close(number(&solution, "inertia_x"), 68.0 / 12.0 + 8.0 * 1.25 * 1.25);
}

#[test]
fn a_force_that_is_sought_keeps_the_sign_of_its_letter() {
    let solution = problem(
        "kind: eccentric, force: P - 10 kN, find: P, at: {y: 1 cm}, allow: {normal: 50 MPa}, \
         section: {shape: rectangle, width: 2 cm, height: 6 cm}",
    );
    assert_close(number(&solution, "found.P"), 40e3);
    assert_close(number(&solution, "compression_max"), 50e6);
}
