//! The scheme of a beam, with the rigidity of each portion if they differ.

use super::{Beam, rigidity_label};
use crate::bending::{Loads, Reactions, Solved};
use crate::calc::Expr;
use crate::drawing::{ABOVE, Canvas, Fill, Pen, Rect, Ruler, Stack, at};
use crate::text::{Anchor, t};

pub const SCHEME: Anchor = Anchor("scheme", 0);

impl Beam {
    pub fn scheme(&self, loads: &Loads) -> Stack {
        self.stack(loads.clone(), Reactions::default())
    }

    pub fn scheme_with_reactions(&self, solved: &Solved) -> Stack {
        self.stack(solved.applied.clone(), solved.reactions())
    }

    /// With the reactions by name, in the directions that the equations assume.
    pub fn free_body(&self, loads: &Loads) -> Stack {
        self.stack(loads.clone(), self.structure.unknown_reactions(&self.notation(loads)))
    }

    fn stack(&self, loads: Loads, reactions: Reactions) -> Stack {
        let structure = self.structure.clone();
        let stiffness = if self.is_stepped() { self.stiffness.clone() } else { Vec::new() };
        Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            for (portion, multiple) in stiffness.iter().enumerate() {
                draw_portion(canvas, ruler, portion, multiple.as_ref());
            }
            structure.draw_with(canvas, ruler, &loads, &reactions);
        })
    }
}

/// A stiffer portion is drawn thicker.
fn draw_portion(canvas: &mut Canvas, ruler: &Ruler, portion: usize, multiple: Option<&Expr>) {
    let (left, right) = (ruler.station(portion), ruler.station(portion + 1));
    let half = if multiple.is_some_and(|multiple| multiple.value() > 1.0) { 0.7 } else { 0.2 };
    canvas.polygon(Rect::around([at(left, -half), at(right, half)]).corners(), Pen::Thick, Fill::Black);
    canvas.label(rigidity_label(multiple), at((left + right) / 2.0, half), &[at(0.0, 1.0), ABOVE[0]]);
}
