//! The section moduli about the principal axes.

use crate::calc::{Dim, Expr, sym, within};
use crate::drawing::{Point, at};
use crate::sections::{Axis, Central, Principal, Profile, Region, Section, dot, rotated};
use crate::solution::Sheet;
use crate::text::{Text, t};

/// The names of the points that lie farthest from u and from v.
const NAMES: [&str; 2] = ["K", "L"];

/// A named point, in central coordinates.
pub type Mark = (&'static str, Point);

/// The points that lie farthest from u and from v. They may be one.
pub fn farthest_points(region: &Region, principal: &Principal) -> [Mark; 2] {
    let normals = [at(0.0, 1.0), at(1.0, 0.0)].map(|normal| rotated(normal, principal.angle.value()));
    let [first, second] = normals.map(|normal| {
        let [ahead, behind] = [normal, normal * -1.0].map(|direction| region.farthest(direction));
        if within(-dot(behind, normal), dot(ahead, normal)) { ahead } else { behind }
    });
    let is_one = within(dot(second, normals[1]).abs(), dot(first, normals[1]).abs());
    [(NAMES[0], first), if is_one { (NAMES[0], first) } else { (NAMES[1], second) }]
}

/// About u and about v.
pub fn work_out(
    sheet: &mut Sheet,
    section: &Section,
    central: &Central,
    principal: &Principal,
    points: [Mark; 2],
) -> [Expr; 2] {
    sheet.step(t!("section-moduli-step"));
    let unit = central.measure.unit(Dim::MODULUS);
    if let Section::Rolled(Profile { modulus: Some(x), modulus_y: Some(y), .. }) = section {
        let moduli = [("W_x", *x), ("W_y", *y)]
            .map(|(notation, value)| Expr::named(sym(notation), value, unit.clone()));
        sheet.say(t!("section-moduli-listed", moduli = Text::clauses(&moduli)));
        return moduli;
    }
    sheet.say(t!("section-moduli-how", figure = super::AXES));
    let [u, v] = principal.letters();
    let axes = [(Axis::X, u, &principal.inertia_u, points[0]), (Axis::Y, v, &principal.inertia_v, points[1])];
    axes.map(|(axis, letter, inertia, (name, point))| {
        let [x, y] = central.placed(name, point);
        let is_again = axis == Axis::Y && name == points[0].0;
        let place = Text::clauses([&x, &y]);
        sheet.say(t!(
            "section-farthest",
            axis = sym(letter),
            point = sym(name),
            again = is_again,
            place = place
        ));
        let distance = match axis {
            _ if principal.is_turned() => {
                let [x, y] = sheet.printed_if(!is_again, |sheet| {
                    [(Axis::X, &x), (Axis::Y, &y)]
                        .map(|(along, placed)| central.shifted(sheet, name, along, placed))
                });
                let (along_u, along_v) = principal.coordinates(&x, &y);
                let (across, formula) = if axis == Axis::X { (v, along_v) } else { (u, along_u) };
                sheet.calc(sym(across).at(name), formula, x.unit())
            }
            Axis::X => central.shifted(sheet, name, Axis::Y, &y),
            Axis::Y => central.shifted(sheet, name, Axis::X, &x),
        };
        sheet.calc(sym("W").at(letter), inertia / distance.magnitude(), unit.clone())
    })
}
