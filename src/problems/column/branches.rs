//! How far apart the like branches of a column must stand for it to be as stable one way as the other.

use super::strut::Restraints;
use crate::calc::unit::{CM, CM2, CM4, MM, ONE};
use crate::calc::{Expr, Symbol, same, sym};
use crate::sections::{Axis, Central, Family, Section, dot};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

/// Parts that all stand at one distance from an axis, which grows evenly with the size sought.
pub struct Branches {
    /// The axis that runs between them.
    free: Axis,
    area: Expr,
    /// About the other axis.
    fixed_inertia: Expr,
    /// The sum of their own moments about axes parallel to the free one.
    own_inertia: f64,
    /// The distance when the size is zero, and how many times faster the size grows.
    start: f64,
    rate: f64,
}

/// The distance of every part's centroid from a central axis, if it is one and the same.
fn distance(section: &Section, axis: Axis) -> Option<f64> {
    let centre = section.centre();
    let all: Vec<f64> =
        section.parts().iter().map(|part| dot(part.centroid() - centre, axis.normal()).abs()).collect();
    all.iter().all(|distance| same(*distance, all[0])).then(|| all[0])
}

/// States the table's figures of one branch, if all the branches are one profile.
pub fn quote_branch(sheet: &mut Sheet, section: &Section) {
    let parts = section.parts();
    let Some(first) = parts.first() else { return };
    let Section::Rolled(profile) = first.shape else { return };
    if !parts.iter().all(|part| matches!(part.shape, Section::Rolled(other) if other == profile)) {
        return;
    }
    let back = matches!(profile.family, Family::Channel | Family::EqualAngle);
    sheet.say(t!(
        "column-branch",
        profile = profile.name(),
        area = Text::Amount(profile.area, CM2),
        about_x = Text::Amount(profile.inertia_x, CM4),
        about_y = Text::Amount(profile.inertia_y, CM4),
        back = back,
        distance = Text::Amount(profile.centroid.x, CM)
    ));
}

impl Branches {
    pub fn of(section: &Section, gap: &Expr) -> Option<Branches> {
        let spread = [1.0, 2.0, 3.0].map(|metres| section.with(gap, &gap.settled(metres)));
        let central = Central::of(&spread[0]).filter(|central| central.product.is_nothing())?;
        let (free, fixed) = if central.inertia_y.value() > central.inertia_x.value() {
            (Axis::Y, Axis::X)
        } else {
            (Axis::X, Axis::Y)
        };
        let [near, middle, far] = spread.each_ref().map(|section| distance(section, free));
        let (near, middle, far) = (near?, middle?, far?);
        let is_even = middle > near && same(middle - near, far - middle);
        is_even.then(|| Branches {
            free,
            fixed_inertia: central.inertia(fixed).clone(),
            own_inertia: central.inertia(free).value() - central.area.value() * near * near,
            start: ((2.0 * near - middle) * 1e9).round() / 1e9,
            rate: (1e9 / (middle - near)).round() / 1e9,
            area: central.area,
        })
    }

    pub fn work_out(&self, sheet: &mut Sheet, restraints: &Restraints, size: Symbol) {
        let ratio = match (restraints, self.free) {
            (Restraints::Alike(_), _) => Expr::from(1.0),
            (Restraints::ByAxis { x, y }, Axis::Y) => y.factor.squared() / x.factor.squared(),
            (Restraints::ByAxis { x, y }, Axis::X) => x.factor.squared() / y.factor.squared(),
        };
        let free = sym(self.free.letter());
        let other = sym(if self.free == Axis::X { "y" } else { "x" });
        sheet.say(t!(
            "column-branches-inertia",
            axis = free.clone(),
            other = other,
            fixed = &self.fixed_inertia
        ));
        let needed = sheet.bound(
            sym("@inertia").at(self.free.letter()),
            Relation::AtLeast,
            ratio * &self.fixed_inertia,
            CM4,
        );
        let own = Expr::named(sym("@inertia").at(0), self.own_inertia, CM4);
        let figures = Text::list([&own, &self.area]);
        sheet.say(t!(
            "column-branches-distance",
            axis = free,
            inertia = Text::name(&needed),
            own = Text::name(&own),
            figures = figures
        ));
        let distance = sheet.bound(sym("e"), Relation::AtLeast, ((needed - own) / &self.area).sqrt(), CM);
        let start = Expr::amount(self.start.abs(), CM).or_nothing().negated_if(self.start < 0.0);
        let rate = if self.rate == 1.0 { Expr::from(1.0) } else { Expr::amount(self.rate, ONE) };
        let law = Expr::unknown(size.clone(), CM) / &rate + &start;
        sheet.say(t!("column-branches-size", law = Text::formula(&law)));
        sheet.bound(size, Relation::AtLeast, rate * (distance - start), CM);
        sheet.also_in(MM);
    }
}
