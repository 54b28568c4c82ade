//! The principal stresses where a web meets a flange: there σ and τ are both large.

use std::f64::consts::FRAC_PI_4;

use super::shear::CutOff;
use super::slices::{Slice, Slicer};
use super::{Cut, Report, Strength};
use crate::beams::Properties;
use crate::calc::unit::{CM, DEG, MPA};
use crate::calc::{Expr, greatest, sym, within};
use crate::drawing::{ABOVE, Canvas, Element, Scene, Turn, at, letter};
use crate::input::Outcome;
use crate::sections::Section;
use crate::sizing::{Condition, Limits};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const ELEMENTS: Anchor = Anchor("elements", 0);

#[derive(Clone, Copy, PartialEq)]
pub enum Theory {
    Third,
    Fourth,
}

impl Theory {
    /// The word by which messages tell the theories apart.
    pub fn word(self) -> Text {
        Text::Choice(if self == Theory::Third { "third" } else { "fourth" })
    }
}

/// The stresses on the cross-section at one point.
struct State {
    normal: Expr,
    shear: Expr,
}

/// A point where a web meets a flange, and its equivalent stress.
struct Junction<'a> {
    cut: &'a Cut,
    slice: Slice,
    stress: f64,
}

impl State {
    /// σ₁ and σ₃.
    fn principal(&self) -> [Expr; 2] {
        let half = &self.normal / 2.0;
        let radius = half.hypot(&self.shear);
        [&half + &radius, half - radius]
    }
}

impl Strength<'_> {
    /// The two limits, if they differ; then the material is brittle, and Mohr's theory holds.
    fn brittle_limits(&self) -> Option<(&Expr, &Expr)> {
        let limits @ Limits { tension, compression, .. } = &self.design.limits;
        tension
            .as_ref()
            .zip(compression.as_ref())
            .filter(|_| limits.is_by_sign() && self.design.theory.is_none())
    }

    fn equivalent(&self, state: &State, [first, third]: &[Expr; 2]) -> Expr {
        match (self.brittle_limits(), self.design.theory) {
            (Some((tension, compression)), _) => first - tension / compression * third,
            (None, Some(Theory::Third)) => first - third,
            (None, _) => (state.normal.squared() + 3.0 * state.shear.squared()).sqrt(),
        }
    }

    pub(super) fn principal_stresses(
        &self,
        sheet: &mut Sheet,
        properties: &Properties,
        report: &mut Report,
    ) -> Outcome {
        let Some(region) = properties.region.as_ref().filter(|_| properties.oblique().is_none()) else {
            sheet.unused(&["show.principal", "theory"]);
            return Ok(());
        };
        let slicer = Slicer::new(&properties.section, region);
        let Some((cut, slice)) = self.worst_junction(sheet, properties, &slicer)? else {
            sheet.unused(&["show.principal", "theory"]);
            return Ok(());
        };
        sheet.step(t!("beam-principal-step"));
        let state = write_state(sheet, properties, &slicer, &cut.named("K"), slice)?;

        sheet.say(t!("beam-principal"));
        let [first, third] = state.principal();
        let principal = [sheet.calc(sym("σ_1"), first, MPA), sheet.calc(sym("σ_3"), third, MPA)];
        write_planes(sheet, &state, &principal);
        let (theory, limit) = match (self.brittle_limits(), self.design.theory) {
            (Some((tension, _)), _) => (Text::Choice("mohr"), Some(tension)),
            (None, theory) => (theory.unwrap_or(Theory::Fourth).word(), self.design.limits.normal.as_ref()),
        };
        sheet.say(t!("beam-equivalent", theory = theory));
        let equivalent = sheet.calc(sym("@equivalent-stress"), self.equivalent(&state, &principal), MPA);
        report.judge(
            sheet,
            Condition::Principal,
            &equivalent,
            limit.filter(|_| self.design.checks_principal()),
        );
        if self.design.checks_principal() {
            sheet.answer("equivalent_stress", &equivalent);
        }
        Ok(())
    }

    /// The level of the point that [`Strength::principal_stresses`] examines.
    pub(super) fn junction_level(&self, sheet: &Sheet, properties: &Properties) -> Outcome<Option<f64>> {
        let Some(region) = properties.region.as_ref().filter(|_| properties.oblique().is_none()) else {
            return Ok(None);
        };
        let worst = self.worst_junction(sheet, properties, &Slicer::new(&properties.section, region))?;
        Ok(worst.map(|(_, slice)| slice.y))
    }

    /// The cut and the junction where the equivalent stress is greatest.
    fn worst_junction(
        &self,
        sheet: &Sheet,
        properties: &Properties,
        slicer: &Slicer,
    ) -> Outcome<Option<(&Cut, Slice)>> {
        let listed = self.junctions(sheet, properties, slicer, self.cuts)?;
        let mut all = self.junctions(sheet, properties, slicer, self.between)?;
        all.retain(|own| listed.iter().all(|other| !within(own.stress, other.stress)));
        // With no shear force, the extreme fibre is the worse point.
        all.extend(listed.into_iter().filter(|own| own.cut.shear.value() != 0.0));
        Ok(all.get(greatest(all.iter().map(|own| own.stress))).map(|own| (own.cut, own.slice)))
    }

    fn junctions<'c>(
        &self,
        sheet: &Sheet,
        properties: &Properties,
        slicer: &Slicer,
        cuts: &'c [Cut],
    ) -> Outcome<Vec<Junction<'c>>> {
        let inertia = properties.inertia(sheet)?.value();
        let mut all = Vec::new();
        for slice in slicer.junctions() {
            for cut in cuts {
                let normal =
                    properties.axial_stress(sheet, cut)?.value() - cut.moment.value() * slice.y / inertia;
                let shear = cut.shear.value() * slice.ratio() / inertia;
                let state = State { normal: Expr::amount(normal, MPA), shear: Expr::amount(shear, MPA) };
                // Of two points that are alike but for the sign, the stretched one is taken.
                let preference = if normal > 0.0 { 1.0 + 1e-6 } else { 1.0 };
                let stress = self.equivalent(&state, &state.principal()).value() * preference;
                all.push(Junction { cut, slice, stress });
            }
        }
        Ok(all)
    }
}

/// The angle of the principal planes, and the element before and after it is turned by that angle.
fn write_planes(sheet: &mut Sheet, State { normal, shear }: &State, [first, third]: &[Expr; 2]) {
    if shear.value() == 0.0 {
        return;
    }
    let (along, across) = if normal.value() < 0.0 { (third, first) } else { (first, third) };
    sheet.say(t!("beam-principal-angle", stress = Text::name(along), figure = ELEMENTS));
    let angle = match normal.value() {
        0.0 => Expr::amount(-FRAC_PI_4.copysign(shear.value()), DEG),
        _ => -(Expr::from(1.0) / 2.0 * (2.0 * shear / normal).atan()),
    };
    let angle = sheet.calc(sym("ψ"), angle, DEG);
    // A positive shear force points down on the face that looks along the bar.
    let given = Element { along: normal.clone(), across: Expr::nothing(), shear: -shear, turn: None };
    let turn = Some(Turn { angle, axes: None });
    let turned = Element { along: along.clone(), across: across.clone(), shear: Expr::nothing(), turn };
    let parts = [t!("beam-part-element"), t!("beam-part-principal")].into_iter().enumerate();
    let caption =
        Text::with_parts(t!("beam-figure-elements"), parts.map(|(part, name)| (letter(part), name)));
    sheet.figure(ELEMENTS, caption, move |voice| {
        let scene = |(part, element): (usize, &Element)| {
            Canvas::scene(voice, |canvas| {
                canvas.confine(-41.0, 41.0);
                element.draw_along(canvas, "z");
                canvas.caption(format!("{})", letter(part)), at(-30.0, -30.0), ABOVE);
            })
        };
        Scene::tiled([&given, &turned].into_iter().enumerate().map(scene))
    });
}

fn write_state(
    sheet: &mut Sheet,
    properties: &Properties,
    slicer: &Slicer,
    cut: &Cut,
    slice: Slice,
) -> Outcome<State> {
    let section = &properties.section;
    let inertia = properties.inertia(sheet)?;
    let forces =
        Text::clauses([&cut.moment, &cut.shear, &cut.axial].into_iter().filter(|force| !force.is_nothing()));
    sheet.anew();
    sheet.say(t!(
        "beam-junction",
        place = cut.side.clone(),
        inside = cut.is_inside,
        forces = forces,
        above = slice.y > 0.0
    ));
    let mut level = section.measure().length(slice.y).renamed(sym("y_K"));
    let mut is_listed = false;
    if let (Section::Rolled(_), [profile]) = (section, slicer.profiles()) {
        let [height, width, flange] = [("h", profile.height), ("b", profile.width), ("t", profile.flange)]
            .map(|(notation, metres)| Expr::named(sym(notation), metres, CM));
        is_listed = true;
        sheet.say(t!("beam-junction-listed", sizes = Text::clauses([&height, &width, &flange])));
        level = sheet.calc(sym("y_K"), (height / 2.0 - flange).negated_if(slice.y < 0.0), CM);
    }
    let cut_off = CutOff::work_out(sheet, section, slicer, slice, [sym("S_K"), sym("b_K")], |width| {
        t!("beam-junction-level", known = is_listed, level = &level, width = width)
    });
    sheet.say(t!("beam-junction-stresses"));
    let normal = properties.axial_stress(sheet, cut)? - &cut.moment * level / inertia;
    Ok(State {
        normal: sheet.calc(sym("σ_K"), normal, MPA),
        shear: sheet.calc(sym("τ_K"), cut_off.stress(&cut.shear, inertia), MPA),
    })
}
