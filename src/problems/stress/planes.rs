//! The stresses on other planes through the point: the principal ones, those of the greatest shear, any other.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4};

use crate::calc::unit::{DEG, MPA};
use crate::calc::{Expr, sym};
use crate::drawing::{Element, Turn};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const PRINCIPAL: Anchor = Anchor("stress-principal", 0);
const SHEARED: Anchor = Anchor("stress-sheared", 0);
const TURNED: Anchor = Anchor("stress-turned", 0);

#[derive(Clone)]
pub struct Principal {
    /// σ₁ ≥ σ₂ ≥ σ₃. One of them is the zero on the element's free face.
    pub stresses: [Expr; 3],
    /// The two that lie in the plane.
    pub greater: Expr,
    pub lesser: Expr,
    /// From x to the greater.
    pub angle: Expr,
}

impl Principal {
    /// Numbers the two stresses in the plane and the zero across it.
    fn new(greater: f64, lesser: f64, angle: f64) -> Principal {
        let named = |number: usize, value| Expr::named(sym("σ").at(number), value, MPA);
        let (first, second, zero) = match () {
            _ if lesser >= 0.0 => (1, 2, 3),
            _ if greater <= 0.0 => (2, 3, 1),
            _ => (1, 3, 2),
        };
        let mut all = [(first, greater), (second, lesser), (zero, 0.0)];
        all.sort_by_key(|(number, _)| *number);
        Principal {
            stresses: all.map(|(number, value)| named(number, value)),
            greater: named(first, greater),
            lesser: named(second, lesser),
            angle: Expr::named(sym("α_0"), angle, DEG),
        }
    }

    pub fn are_equal_in_plane(&self) -> bool {
        crate::calc::same(self.greater.value(), self.lesser.value())
    }

    /// Whether the greatest shear acts on planes that lean out of the element's plane.
    pub fn has_one_sign(&self) -> bool {
        self.greater.value() * self.lesser.value() > 0.0
    }

    /// The name of this state of stress.
    fn state(&self) -> Text {
        let [first, second, third] = self.stresses.each_ref().map(Expr::value);
        Text::Choice(match (first != 0.0, second != 0.0, third != 0.0) {
            (false, _, false) => "none",
            (true, false, false) => "tension",
            (false, false, true) => "compression",
            (true, true, false) => "biaxial-tension",
            (false, true, true) => "biaxial-compression",
            _ if crate::calc::same(first, -third) => "shear",
            _ => "mixed",
        })
    }

    fn element(&self) -> Element {
        Element {
            along: self.greater.clone(),
            across: self.lesser.clone(),
            shear: Expr::nothing(),
            turn: Some(Turn { angle: self.angle.clone(), axes: None }),
        }
    }
}

fn show(sheet: &mut Sheet, anchor: Anchor, caption: Text, element: Element) {
    sheet.drawing(anchor, caption, move |canvas| element.draw(canvas));
}

/// The shear stress on a face whose normal is turned from x by this angle.
fn shear_at(given: &Element, angle: &Expr) -> Expr {
    let double = 2.0 * angle;
    (&given.across - &given.along) / 2.0 * double.sin() + &given.shear * double.cos()
}

fn check_sum(sheet: &mut Sheet, given: &Element, along: &Expr, across: &Expr) {
    let is_first = sheet.is_first("sum");
    sheet.say(t!("stress-check-sum", first = is_first));
    sheet.evaluate(&(along + across), MPA);
    sheet.evaluate(&(&given.along + &given.across), MPA);
}

pub fn principal(sheet: &mut Sheet, given: &Element, findings: &mut Vec<Text>) -> Principal {
    sheet.step(t!("stress-principal-step"));
    let principal =
        if given.shear.value() == 0.0 { as_given(sheet, given) } else { worked_out(sheet, given) };
    sheet.answer_list("principal", sym("σ"), MPA, &principal.stresses);
    sheet.answer("principal_angle", &principal.angle);
    findings.push(t!(
        "stress-principal-finding",
        stresses = Text::clauses(&principal.stresses),
        state = t!("stress-state", state = principal.state())
    ));
    findings.push(match principal.are_equal_in_plane() {
        true => t!("stress-all-principal", angle = &principal.angle),
        false => {
            t!("stress-angle-finding", stress = Text::name(&principal.greater), angle = &principal.angle)
        }
    });
    principal
}

fn say_order(sheet: &mut Sheet, principal: &Principal) {
    sheet.say(t!("stress-order", stresses = Text::clauses(&principal.stresses)));
}

fn as_given(sheet: &mut Sheet, given: &Element) -> Principal {
    let (along, across) = (given.along.value(), given.across.value());
    let angle = if along >= across { 0.0 } else { FRAC_PI_2 };
    let principal = Principal::new(along.max(across), along.min(across), angle);
    sheet.say(t!("stress-already-principal"));
    say_order(sheet, &principal);
    sheet.say(match principal.are_equal_in_plane() {
        true => t!("stress-all-principal", angle = &principal.angle),
        false => t!(
            "stress-along-axis",
            stress = Text::name(&principal.greater),
            axis = sym(if along >= across { "x" } else { "y" }),
            angle = &principal.angle
        ),
    });
    principal
}

fn worked_out(sheet: &mut Sheet, given: &Element) -> Principal {
    let Element { along, across, shear, .. } = given;
    let mean = (along + across) / 2.0;
    let radius = (((along - across) / 2.0).squared() + shear.squared()).sqrt();
    sheet.say(t!("stress-principal-how"));
    let greatest = sheet.calc(sym("σ_max"), &mean + &radius, MPA);
    let least = sheet.calc(sym("σ_min"), mean - radius, MPA);
    check_sum(sheet, given, &greatest, &least);
    // Of the two forms of the tangent, the one that takes no difference of close numbers.
    let tangent = match along.value() >= across.value() {
        true => shear / (&greatest - across),
        false => (&greatest - along) / shear,
    };
    let principal = Principal::new(greatest.value(), least.value(), tangent.atan().value());
    say_order(sheet, &principal);
    sheet.say(t!("stress-angle-how"));
    sheet.calc(sym("α_0"), tangent.atan(), DEG);
    sheet.say(t!("stress-check-shear"));
    sheet.evaluate(&shear_at(given, &principal.angle), MPA);
    sheet.say(t!(
        "stress-principal-shown",
        anticlockwise = principal.angle.value() > 0.0,
        stress = Text::name(&principal.greater),
        figure = PRINCIPAL
    ));
    show(sheet, PRINCIPAL, t!("stress-principal-figure"), principal.element());
    sheet.shows(Subject::Epures);
    principal
}

pub fn greatest_shear(sheet: &mut Sheet, principal: &Principal, findings: &mut Vec<Text>) {
    let [first, _, third] = &principal.stresses;
    sheet.step(t!("stress-shear-step"));
    sheet.say(t!("stress-shear-how"));
    let greatest = sheet.calc(sym("τ_max"), (first - third) / 2.0, MPA);
    sheet.answer("shear_max", &greatest);
    findings.push(t!("stress-shear-finding", shear = &greatest));
    if principal.has_one_sign() {
        sheet.say(t!("stress-shear-leans"));
    }
    if !principal.are_equal_in_plane() {
        sheared_element(sheet, principal, greatest);
    }
}

/// The element that is turned, in its own plane, to have the most shear.
fn sheared_element(sheet: &mut Sheet, principal: &Principal, greatest: Expr) {
    let Principal { greater, lesser, .. } = principal;
    let shear = if principal.has_one_sign() {
        sheet.say(t!("stress-shear-in-plane"));
        let symbol = sym(if greater.value() > 0.0 { "τ_12" } else { "τ_23" });
        sheet.calc(symbol, (greater - lesser) / 2.0, MPA)
    } else {
        greatest
    };
    // Of its two normals, the one nearer to x.
    let is_back = principal.angle.value() > 0.0;
    sheet.say(t!("stress-shear-planes"));
    let quarter = Expr::amount(FRAC_PI_4, DEG).negated_if(is_back);
    let angle = sheet.calc(sym("α_τ"), &principal.angle + quarter, DEG);
    let normal = sheet.calc(sym("σ_m"), (greater + lesser) / 2.0, MPA);
    if angle.value() == 0.0 {
        return sheet.say(t!("stress-shear-as-given"));
    }
    sheet.say(t!("stress-shear-shown", stress = Text::name(greater), figure = SHEARED));
    let element = Element {
        along: normal.clone(),
        across: normal,
        shear: shear.negated_if(!is_back),
        turn: Some(Turn { angle, axes: None }),
    };
    show(sheet, SHEARED, t!("stress-shear-figure", in_plane = principal.has_one_sign()), element);
}

pub fn turned(sheet: &mut Sheet, given: &Element, angle: &Expr, findings: &mut Vec<Text>) -> Element {
    sheet.step(t!("stress-turned-step"));
    sheet.say(t!("stress-turned-how", angle = angle, anticlockwise = angle.value() >= 0.0));
    let (cos, sin) = (angle.cos().squared(), angle.sin().squared());
    let of_shear = given.shear.or_nothing() * (2.0 * angle).sin();
    let along = sheet.calc(sym("σ_u"), &given.along * &cos + &given.across * &sin + &of_shear, MPA);
    let across = sheet.calc(sym("σ_v"), &given.along * sin + &given.across * cos - of_shear, MPA);
    let shear = sheet.calc(sym("τ_uv"), shear_at(given, angle), MPA);
    check_sum(sheet, given, &along, &across);
    let stresses = [&along, &across, &shear];
    sheet.answer_list("turned", sym("σ_u,v"), MPA, stresses);
    findings.push(t!("stress-turned-finding", angle = angle, stresses = Text::clauses(stresses)));
    let turn = Turn { angle: angle.clone(), axes: Some(["u", "v"]) };
    let element = Element { along, across, shear, turn: Some(turn) };
    sheet.say(t!("stress-turned-shown", figure = TURNED));
    show(sheet, TURNED, t!("stress-turned-figure"), element.clone());
    element
}
