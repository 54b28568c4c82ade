//! The walls of a thin profile as torsion counts them: their lengths along the mid-line, and the area inside it.

use super::shapes::Shapes;
use crate::calc::{Expr, sym};
use crate::sections::{Flanged, Flanges, Form, MidLine, Thin, Wall};
use crate::text::t;

/// Past this share of the profile's size, a wall is not thin.
const STOUTEST: f64 = 0.2;

pub struct Walls {
    /// Walls that are alike stand as one of their whole length.
    pub all: Vec<Wall>,
    /// The area inside the mid-line of a closed profile.
    pub enclosed: Option<Expr>,
}

impl Shapes<'_> {
    pub(super) fn walls(&mut self, thin: &Thin) -> Walls {
        if thin.stoutness() > STOUTEST {
            self.sheet.warn("shaft", t!("thin-stout"));
        }
        match &thin.form {
            Form::Flanged(flanged) => self.flanged(flanged),
            Form::SlitTube { diameter, thickness } => {
                self.sheet.say(t!("walls-tube"));
                let length = self.calc("s", Expr::pi() * (diameter - thickness));
                Walls { all: vec![Wall { length, thickness: thickness.clone() }], enclosed: None }
            }
            Form::MidLine(line) => self.mid_line(line),
        }
    }

    fn flanged(&mut self, own: &Flanged) -> Walls {
        let Flanged { kind, height, width, web, .. } = own;
        let (upright, level) = match kind {
            Flanges::Box | Flanges::SlitBox => (height - own.flange(), width - web),
            Flanges::Channel => (height - own.flange(), width - web / 2.0),
            Flanges::IBeam => (height - 2.0 * own.flange(), width.clone()),
        };
        self.sheet.say(t!("walls-flanged", between = *kind == Flanges::IBeam));
        let upright = self.calc("s_ст", upright);
        let level = if level.is_single() { level } else { self.calc("s_п", level) };
        let enclosed = (*kind == Flanges::Box).then(|| self.enclosed(&upright * &level));
        let webs =
            Wall { length: if own.is_box() { 2.0 * upright } else { upright }, thickness: web.clone() };
        Walls { all: vec![webs, Wall { length: 2.0 * level, thickness: own.flange().clone() }], enclosed }
    }

    fn mid_line(&mut self, line: &MidLine) -> Walls {
        let length = |ends| match MidLine::length(ends) {
            plain if plain.leaf_count() == 1 => plain.bare(plain.measure()),
            formula => formula,
        };
        let formulas: Vec<Expr> = line.walls().into_iter().map(length).collect();
        let own = self.index;
        let indices = (1..=formulas.len())
            .map(|wall| if own.is_empty() { wall.to_string() } else { format!("{own}.{wall}") });
        self.sheet.say(t!("walls-mid-line"));
        let lengths =
            self.sheet.series(sym("s"), formulas[0].measure(), indices, |wall, _| formulas[wall].clone());
        let all = match &line.thicknesses[..] {
            [even] => vec![Wall { length: lengths.into_iter().sum(), thickness: even.clone() }],
            each => lengths
                .into_iter()
                .zip(each)
                .map(|(length, own)| Wall { length, thickness: own.clone() })
                .collect(),
        };
        Walls { all, enclosed: line.is_closed.then(|| self.enclosed(line.enclosed())) }
    }

    fn enclosed(&mut self, formula: Expr) -> Expr {
        self.sheet.say(t!("walls-enclosed"));
        self.calc("Ω", formula)
    }
}
