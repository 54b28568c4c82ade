//! The diameter of a round shaft from its conditions; the hollow shaft beside it.

use super::bar::Bar;
use super::stress::allowable;
use super::torques::Torques;
use super::twist::extremes;
use crate::calc::unit::{KG, MM, ONE, PERCENT, RAD, RAD_PER_M};
use crate::calc::{Dim, Expr, Func, Symbol, Unit, greatest, sym, within};
use crate::input::{Map, Outcome};
use crate::materials::Property;
use crate::sections::Section;
use crate::sizing::{Condition, Limits, Rounding};
use crate::solution::{Relation, Sheet};
use crate::text::{Text, t};

pub struct Sizing {
    pub rounding: Rounding,
    pub hollow_ratio: Option<Expr>,
    adopt_hollow: Option<Expr>,
    pub is_stepped: bool,
}

/// A condition as a least diameter: dⁿ ≥ above / below.
pub struct Need {
    pub condition: Condition,
    /// The sentence before the formula.
    pub reason: Text,
    pub above: Expr,
    pub below: Expr,
}

/// The conditions on one diameter, and the greatest torque that it carries.
pub struct Needs {
    pub all: Vec<Need>,
    pub torque: Expr,
}

pub struct Designed {
    pub diameter: Expr,
    pub hollow: Option<Section>,
    pub torque: Expr,
    pub is_by_stiffness: bool,
    mass_ratio: Option<Expr>,
}

impl Need {
    fn is_strength(&self) -> bool {
        matches!(self.condition, Condition::Strength | Condition::ShearStrength | Condition::Overload)
    }

    /// The least diameter of a shaft that has `share` of a solid one's polar moment.
    pub fn diameter(&self, share: impl Into<Expr>) -> Expr {
        (&self.above / (&self.below * share.into())).root(if self.is_strength() { 3 } else { 4 })
    }
}

/// A limit on twist in radians; the conversion is shown once.
pub fn in_radians(sheet: &mut Sheet, limit: &Expr, unit: Unit) -> Expr {
    let converted = limit.shown_in(unit.clone());
    if limit.unit() != unit && sheet.is_first(limit.symbol().map_or("", Symbol::notation)) {
        sheet.say(t!("in-radians", limit = Text::equal([limit.into(), Text::value(&converted)])));
    }
    converted
}

/// What torsion asks of one diameter for these portions.
pub fn needs_of(
    sheet: &mut Sheet,
    bar: &Bar,
    torques: &Torques,
    limits: &Limits,
    portions: &[usize],
) -> Outcome<Vec<Need>> {
    let (mut needs, mut allowed, mut moduli) =
        (Vec::new(), vec![None; bar.portions.len()], vec![Expr::nothing(); bar.portions.len()]);
    for (place, portion) in portions.iter().copied().enumerate() {
        let material = &bar.portions[portion].material;
        (allowed[portion], moduli[portion]) = match place.checked_sub(1).map(|before| portions[before]) {
            Some(before) if std::rc::Rc::ptr_eq(material, &bar.portions[before].material) => {
                (allowed[before].clone(), moduli[before].clone())
            }
            _ => (allowable(sheet, bar, material, limits)?, bar.figure(sheet, material, Property::Shear)?),
        };
    }
    let worst =
        torques.worst(portions.iter().copied(), |portion| allowed[portion].as_ref().map_or(1.0, Expr::value));
    if let Some(limit) = &allowed[worst] {
        let reason = t!(
            "need-shear",
            torque = sym("@torque"),
            modulus = sym("@polar-modulus"),
            limit = Text::name(limit)
        );
        needs.push(Need {
            condition: Condition::ShearStrength,
            reason,
            above: 16.0 * torques.size(worst),
            below: Expr::pi() * limit,
        });
    }
    let worst = torques.worst(portions.iter().copied(), |portion| moduli[portion].value());
    if let Some(limit) = &limits.twist_rate {
        let reason =
            t!("need-rate", torque = sym("@torque"), polar = sym("@polar"), limit = Text::name(limit));
        let below = Expr::pi() * &moduli[worst] * in_radians(sheet, limit, RAD_PER_M);
        needs.push(Need {
            condition: Condition::TwistRate,
            reason,
            above: 32.0 * torques.size(worst),
            below,
        });
    }
    if let Some(limit) = limits.twist.as_ref().filter(|_| portions.len() == bar.portions.len()) {
        let below = Expr::pi() * &moduli[worst] * in_radians(sheet, limit, RAD);
        needs.push(Need {
            condition: Condition::Twist,
            reason: t!("need-twist", limit = Text::name(limit)),
            above: 32.0 * torque_area(bar, torques),
            below,
        });
    }
    Ok(needs)
}

/// The area of the torque's epure between the two sections that turn most against each other.
fn torque_area(bar: &Bar, torques: &Torques) -> Expr {
    let [least, most] = extremes(torques, |portion, share| torques.area(portion, share));
    let between = least.0.min(most.0)..least.0.max(most.0);
    match between.len() <= 6 && torques.spreads.iter().all(Option::is_none) {
        true => between
            .map(|portion| torques.start[portion].or_nothing() * bar.stations.l(portion))
            .sum::<Expr>()
            .magnitude(),
        false => Expr::amount(most.2 - least.2, Unit::si(Dim::STIFFNESS)),
    }
}

/// Opens the step that finds the solid shaft's diameter, and gives torsion's conditions on it.
pub fn torsion_needs(sheet: &mut Sheet, bar: &Bar, torques: &Torques, limits: &Limits) -> Outcome<Needs> {
    sheet.step(t!("diameter-step"));
    let open = bar.open_portions();
    Ok(Needs {
        all: needs_of(sheet, bar, torques, limits, &open)?,
        torque: torques.size(torques.worst(open, |_| 1.0)),
    })
}

impl Sizing {
    pub fn read(map: &Map) -> Sizing {
        Sizing {
            rounding: Rounding::standard(map),
            hollow_ratio: map
                .read("hollow_ratio", |entry| entry.between(Dim::NONE, 0.01, 0.99))
                .map(|ratio| ratio.called(sym("α"), ONE)),
            adopt_hollow: map.read("adopt_hollow", |entry| entry.usually(1e-3, 2.0).positive(Dim::LENGTH)),
            is_stepped: map.flag("stepped"),
        }
    }

    /// Designs the portions that have no section, and gives them the solid one.
    pub fn design(&self, sheet: &mut Sheet, bar: &mut Bar, needs: &Needs) -> Outcome<Designed> {
        let diameter = governing(sheet, &needs.all, None, &self.rounding)?;
        sheet.answer("d", &diameter);
        let solid = bar.filled(&Section::circle(diameter.clone()));
        let hollow =
            self.hollow_ratio.as_ref().map(|ratio| self.hollow(sheet, &needs.all, ratio)).transpose()?;
        let mut mass_ratio = None;
        let body = Text::Choice(if hollow.is_some() {
            "both"
        } else if needs.torque.is_nothing() {
            "axle"
        } else {
            "shaft"
        });
        if let Some(mass) = mass_formula(sheet, &solid)? {
            sheet.step(t!("mass-step", body = body.clone()));
            sheet.say(t!(
                "mass-how",
                body = body,
                length = Expr::named(sym("l"), bar.stations.length(), crate::calc::unit::M)
            ));
            let mass = sheet.calc(if hollow.is_some() { sym("m_с") } else { sym("m") }, mass, KG);
            sheet.answer("mass", &mass);
            if let Some(lighter) =
                hollow.as_ref().map(|ring| mass_formula(sheet, &bar.filled(ring))).transpose()?.flatten()
            {
                let lighter = sheet.calc(sym("m_к"), lighter, KG);
                sheet.answer("hollow_mass", &lighter);
                sheet.say(t!("mass-ratio-how"));
                mass_ratio = Some(sheet.calc(sym("K"), lighter / mass, PERCENT))
                    .inspect(|ratio| sheet.answer("mass_ratio", ratio));
            }
        }
        *bar = solid;
        let strictest = needs.all.get(greatest(needs.all.iter().map(|need| need.diameter(1.0).value())));
        let is_by_stiffness =
            self.rounding.adopted.is_none() && strictest.is_some_and(|need| !need.is_strength());
        Ok(Designed { diameter, hollow, torque: needs.torque.clone(), is_by_stiffness, mass_ratio })
    }

    fn hollow(&self, sheet: &mut Sheet, needs: &[Need], ratio: &Expr) -> Outcome<Section> {
        sheet.step(t!("hollow-step"));
        sheet.say(t!("hollow-how", ratio = ratio, inner = sym("@inner"), outer = sym("@outer")));
        let mut rounding = self.rounding.clone();
        rounding.adopted.clone_from(&self.adopt_hollow);
        let outer = governing(sheet, needs, Some(ratio), &rounding)?;
        sheet.answer("hollow_d", &outer);
        sheet.say(t!("hollow-inner"));
        let exact = sheet.calc(sym("@inner"), ratio * &outer, MM).value() * 1e3;
        let suffices = |inner: f64| {
            needs.iter().all(|need| {
                within(need.diameter(1.0 - (inner / 1e3 / outer.value()).powi(4)).value(), outer.value())
            })
        };
        let nearest = (exact + 0.5 + 1e-9).floor();
        let goes_down = nearest > exact + 1e-9 && !(nearest / 1e3 < outer.value() && suffices(nearest));
        let inner = Expr::named(sym("@inner"), if goes_down { exact.floor() } else { nearest } / 1e3, MM);
        if (nearest - exact).abs() > 1e-9 {
            sheet.say(t!("hollow-inner-rounded", down = goes_down, inner = &inner));
        }
        sheet.answer("hollow_inner", &inner);
        Ok(Section::Round { diameter: outer, inner: Some(inner) })
    }

    /// Gives each portion that has no section its own diameter, and says what they are.
    pub fn design_steps(
        &self,
        sheet: &mut Sheet,
        bar: &mut Bar,
        torques: &Torques,
        limits: &Limits,
    ) -> Outcome<Text> {
        sheet.step(t!("steps-step"));
        let open = bar.open_portions();
        let needs = open
            .iter()
            .map(|portion| needs_of(sheet, bar, torques, limits, &[*portion]))
            .collect::<Outcome<Vec<_>>>()?;
        self.size_steps(sheet, bar, &needs)
    }

    /// `needs` has the conditions of each portion that has no section.
    pub fn size_steps(&self, sheet: &mut Sheet, bar: &mut Bar, needs: &[Vec<Need>]) -> Outcome<Text> {
        let open = bar.open_portions();
        let conditions = needs.first().map_or(&[][..], Vec::as_slice);
        if conditions.is_empty() {
            return Err(sheet.error("stepped", t!("needs-limit", limit = "shear")));
        }
        let mut needed = vec![0.0_f64; open.len()];
        for (place, need) in conditions.iter().enumerate() {
            sheet.say(need.reason.clone());
            let symbol = sym(if need.is_strength() { "@d-strength" } else { "@d-stiffness" });
            let sizes = sheet.series(symbol, MM, open.iter().map(|portion| portion + 1), |portion, _| {
                needs[portion][place].diameter(1.0)
            });
            needed.iter_mut().zip(sizes).for_each(|(most, size)| *most = most.max(size.value()));
        }
        // A portion that carries nothing is made as thin as the thinnest that does.
        let thinnest = needed
            .iter()
            .copied()
            .filter(|size| *size > 0.0)
            .reduce(f64::min)
            .ok_or_else(|| sheet.error("shaft", t!("no-load")))?;
        for (portion, size) in open.iter().zip(&needed) {
            bar.portions[*portion].section = Some(Section::circle(self.rounding.round(
                sheet,
                sym("d").at(portion + 1),
                size.max(thinnest),
            )?));
        }
        let diameters: Vec<_> = bar
            .sections()
            .zip(1..)
            .map(|(section, number)| Expr::named(sym("d").at(number), section.diameters().0, MM))
            .collect();
        let adopted = Text::clauses(open.iter().map(|portion| &diameters[*portion]));
        sheet.say(t!(
            "steps-rounded",
            how = self.rounding.manner(),
            sizes = adopted.clone(),
            idle = needed.contains(&0.0),
            several = conditions.len() > 1
        ));
        sheet.answer_list("diameters", sym("d"), MM, &diameters);
        if let Some(mass) = mass_formula(sheet, bar)? {
            sheet.say(t!("steps-mass"));
            let mass = sheet.calc(sym("m"), mass, KG);
            sheet.answer("mass", &mass);
        }
        Ok(t!("steps-finding", sizes = adopted))
    }
}

/// The diameter by each condition, and the greatest of them rounded. With `ratio`, of a ring.
fn governing(sheet: &mut Sheet, needs: &[Need], ratio: Option<&Expr>, rounding: &Rounding) -> Outcome<Expr> {
    let (symbol, prefix) = if ratio.is_some() { (sym("@outer"), "hollow_") } else { (sym("d"), "") };
    let mut sizes = Vec::new();
    for need in needs {
        sheet.say(if ratio.is_some() {
            t!("need-again", condition = need.condition.name())
        } else {
            need.reason.clone()
        });
        sizes.push(sheet.bound(
            symbol.clone(),
            Relation::AtLeast,
            need.diameter(ratio.map_or(Expr::from(1.0), |ratio| 1.0 - ratio.pow(4.0))),
            MM,
        ));
    }
    for (is_strength, name, notation) in
        [(true, "d_strength", "@d-strength"), (false, "d_stiffness", "@d-stiffness")]
    {
        let own: Vec<_> = sizes
            .iter()
            .zip(needs)
            .filter(|(_, need)| need.is_strength() == is_strength)
            .map(|(size, _)| size.clone())
            .collect();
        if !own.is_empty() {
            sheet.answer(
                &format!("{prefix}{name}"),
                &Expr::call(Func::Max, own)
                    .called(sym(notation).at(if ratio.is_some() { "к" } else { "" }), MM),
            );
        }
    }
    let most = greatest(sizes.iter().map(Expr::value));
    let needed = sizes.get(most).map_or(0.0, Expr::value);
    if needed == 0.0 && rounding.adopted.is_none() {
        return Err(sheet.error(
            "shaft",
            if needs.is_empty() { t!("needs-limit", limit = "shear") } else { t!("no-load") },
        ));
    }
    if sizes.len() > 1 {
        sheet.say(t!(
            "need-governs",
            condition = needs[most].condition.name(),
            size = Text::value(&sizes[most])
        ));
    }
    rounding.choose(sheet, symbol, needed)
}

/// The mass of the shaft; `None` if a density or an area is not known.
fn mass_formula(sheet: &mut Sheet, bar: &Bar) -> Outcome<Option<Expr>> {
    let (kinds, mut terms) = (bar.kinds(), Vec::new());
    for kind in &kinds {
        let portion = &bar.portions[kind[0]];
        let index = if kinds.len() > 1 { (kind[0] + 1).to_string() } else { String::new() };
        let area = portion
            .section
            .as_ref()
            .filter(|_| portion.materials().len() == 1)
            .and_then(|section| section.named(&index).area());
        let Some(area) = area.filter(|_| portion.material.peek(Property::Density).is_some()) else {
            return Ok(None);
        };
        let length = match kinds.len() {
            1 => Expr::named(sym("l"), bar.stations.length(), crate::calc::unit::M),
            _ => kind.iter().map(|portion| bar.stations.l(*portion)).sum(),
        };
        terms.push(bar.figure(sheet, &portion.material, Property::Density)? * length * area);
    }
    Ok(Some(terms.into_iter().sum()))
}

impl Designed {
    /// The solid shaft's polar second moment.
    pub fn polar(&self) -> f64 {
        Section::circle(self.diameter.clone()).round_moment(32.0).map_or(0.0, |polar| polar.value())
    }

    pub fn findings(&self) -> Vec<Text> {
        let hollow = self.hollow.as_ref().map(|ring| {
            t!("finding-hollow", sizes = Text::list(ring.named("").sizes("").iter().map(|(_, size)| size)))
        });
        let lighter = self.mass_ratio.as_ref().map(|ratio| t!("finding-mass", ratio = Text::value(ratio)));
        [
            Some(t!("finding-diameter", diameter = &self.diameter, axle = self.torque.is_nothing())),
            hollow,
            lighter,
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}
