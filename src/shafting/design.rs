//! The diameter of a solid shaft, or of each of its steps.

use super::{Need, Needs};
use crate::calc::unit::MM;
use crate::calc::{Expr, Func, Symbol, greatest, sym};
use crate::input::{Map, Outcome};
use crate::sections::Section;
use crate::sizing::Rounding;
use crate::solution::{Relation, Sheet};
use crate::straight_bar::Bar;
use crate::text::{Text, t};

pub struct Sizing {
    pub rounding: Rounding,
    /// The inner diameter of a hollow shaft over its outer one, under its name.
    pub hollow_ratio: Option<Expr>,
    pub(super) adopt_hollow: Option<Expr>,
    pub is_stepped: bool,
}

/// The one diameter that the open portions of a shaft have been given.
pub struct Solid {
    pub diameter: Expr,
    pub is_by_stiffness: bool,
    pub(super) needs: Needs,
    /// The shaft as it was, with those portions open.
    pub(super) open: Bar,
}

/// The names that tell a solid shaft's diameter from a hollow one's.
pub(super) struct Naming {
    pub symbol: Symbol,
    /// The index of its symbols, and the start of its answers' names.
    pub index: &'static str,
    pub prefix: &'static str,
}

impl Naming {
    /// Answers the greatest size by strength, and the greatest by stiffness.
    fn answer(&self, sheet: &mut Sheet, needs: &[Need], sizes: &[Expr]) {
        for (is_strength, name, notation) in
            [(true, "d_strength", "@d-strength"), (false, "d_stiffness", "@d-stiffness")]
        {
            let own = sizes.iter().zip(needs).filter(|(_, need)| need.is_strength() == is_strength);
            let own: Vec<Expr> = own.map(|(size, _)| size.clone()).collect();
            if !own.is_empty() {
                let size = Expr::call(Func::Max, own).called(sym(notation).at(self.index), MM);
                sheet.answer(&format!("{}{name}", self.prefix), &size);
            }
        }
    }

    /// The greatest of the sizes that `needs` have given, rounded.
    pub fn adopt(
        self,
        sheet: &mut Sheet,
        needs: &[Need],
        sizes: &[Expr],
        rounding: &Rounding,
    ) -> Outcome<Expr> {
        self.answer(sheet, needs, sizes);
        let most = greatest(sizes.iter().map(Expr::value));
        let needed = sizes.get(most).map_or(0.0, Expr::value);
        if needed == 0.0 && rounding.adopted.is_none() {
            let text = if needs.is_empty() { t!("needs-limit", limit = "shear") } else { t!("no-load") };
            return Err(sheet.error("shaft", text));
        }
        if sizes.len() > 1 {
            sheet.say(t!(
                "need-governs",
                condition = needs[most].condition.name(),
                size = Text::value(&sizes[most])
            ));
        }
        let size = rounding.choose(sheet, self.symbol, needed)?;
        sheet.answer(&format!("{}d", self.prefix), &size);
        Ok(size)
    }
}

impl Sizing {
    pub(super) fn read(map: &Map) -> Sizing {
        Sizing {
            rounding: Rounding::standard(map),
            hollow_ratio: map
                .value("hollow_ratio")
                .map(|ratio| ratio.called(sym("α"), crate::calc::unit::ONE)),
            adopt_hollow: map.value("adopt_hollow"),
            is_stepped: map.flag("stepped"),
        }
    }

    /// The ratio of a ring's diameters, for «Дано».
    pub fn ratio_datum(&self) -> Option<Text> {
        let ratio = self.hollow_ratio.as_ref()?;
        Some(t!("hollow-ratio-is", inner = sym("@inner"), outer = sym("@outer"), ratio = ratio))
    }

    /// Gives one solid section to the portions that have none.
    pub fn solid(&self, sheet: &mut Sheet, bar: &mut Bar, needs: Needs) -> Outcome<Solid> {
        let mut sizes = Vec::new();
        for need in &needs.all {
            sheet.say(need.reason.clone());
            sizes.push(sheet.bound(sym("d"), Relation::AtLeast, need.diameter(1.0), MM));
        }
        let naming = Naming { symbol: sym("d"), index: "", prefix: "" };
        let diameter = naming.adopt(sheet, &needs.all, &sizes, &self.rounding)?;
        let strictest = needs.all.get(greatest(sizes.iter().map(Expr::value)));
        let is_by_stiffness =
            self.rounding.adopted.is_none() && strictest.is_some_and(|need| !need.is_strength());
        let filled = bar.filled(&Section::circle(diameter.clone()));
        Ok(Solid { diameter, is_by_stiffness, needs, open: std::mem::replace(bar, filled) })
    }

    /// Gives each portion that has no section its own diameter by its own `needs`, and says what they are.
    pub fn steps(&self, sheet: &mut Sheet, bar: &mut Bar, needs: &[Needs]) -> Outcome<Text> {
        let open = bar.open_portions();
        let needed = needed_by_steps(sheet, &open, needs)?;
        // A portion that carries nothing is made as thin as the thinnest that does.
        let thinnest = needed.iter().copied().filter(|size| *size > 0.0).reduce(f64::min);
        let thinnest = thinnest.ok_or_else(|| sheet.error("shaft", t!("no-load")))?;
        for (portion, size) in open.iter().zip(&needed) {
            let diameter = self.rounding.round(sheet, sym("d").at(portion + 1), size.max(thinnest))?;
            self.rounding.justify(sheet, *size);
            bar.portions[*portion].section = Some(Section::circle(diameter));
        }
        let named = |(section, number): (&Section, usize)| {
            Expr::named(sym("d").at(number), section.diameters().0, MM)
        };
        let diameters: Vec<Expr> = bar.sections().zip(1..).map(named).collect();
        let adopted = Text::clauses(open.iter().map(|portion| &diameters[*portion]));
        sheet.say(t!(
            "steps-rounded",
            how = self.rounding.manner(),
            sizes = adopted.clone(),
            idle = needed.contains(&0.0),
            several = needs[0].all.len() > 1
        ));
        sheet.answer_list("diameters", sym("d"), MM, &diameters);
        Ok(t!("steps-finding", sizes = adopted))
    }
}

/// The least diameter of each open portion, condition by condition.
fn needed_by_steps(sheet: &mut Sheet, open: &[usize], needs: &[Needs]) -> Outcome<Vec<f64>> {
    let Some(first) = needs.first().filter(|first| !first.all.is_empty()) else {
        return Err(sheet.error("stepped", t!("needs-limit", limit = "shear")));
    };
    let mut needed = vec![0.0_f64; open.len()];
    for (condition, need) in first.all.iter().enumerate() {
        sheet.say(need.reason.clone());
        let is_second_strength = need.is_strength() && condition > 0;
        let symbol = sym(match need.condition {
            _ if is_second_strength => "d_τ",
            _ if need.is_strength() => "@d-strength",
            crate::sizing::Condition::Twist => "d_φ",
            _ => "@d-stiffness",
        });
        let numbers = open.iter().map(|portion| portion + 1);
        let sizes = sheet.series(symbol, MM, numbers, |place, _| needs[place].all[condition].diameter(1.0));
        needed.iter_mut().zip(sizes).for_each(|(most, size)| *most = most.max(size.value()));
    }
    Ok(needed)
}

impl Solid {
    /// Whether this is one of the portions that were designed.
    pub fn covers(&self, portion: usize) -> bool {
        self.open.portions[portion].section.is_none()
    }

    pub fn finding(&self) -> Text {
        t!("finding-diameter", diameter = &self.diameter, axle = self.needs.torque.is_nothing())
    }
}
