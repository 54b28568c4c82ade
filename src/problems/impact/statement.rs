//! The statement of an impact's problem, and its scheme with the weight above the beam.

use super::rest::MOMENTS;
use super::{Impact, SPRINGS, Supports};
use crate::beams::SCHEME;
use crate::bending::Loads;
use crate::calc::{Expr, sym};
use crate::drawing::{Canvas, Pen, RIGHT, Rect, Ruler, Stack, at};
use crate::force_method::beam_demands;
use crate::materials::Property;
use crate::solution::Sheet;
use crate::text::{Text, t};

impl Impact {
    pub(super) fn open(&self, sheet: &mut Sheet) {
        let statement = t!(
            "impact-statement",
            figure = SCHEME,
            height = Text::name(&self.height),
            springs = self.springs()
        );
        let mut data = vec![(&self.body).into(), (&self.height).into()];
        data.extend(self.beam.data());
        data.extend(self.design.data(&[Property::Young]));
        let mut sentences = vec![statement];
        sentences.extend(beam_demands(&self.beam, &Loads::default(), &self.redundants));
        let mut sought = vec![sym("K_д").into(), sym("σ_д").into()];
        if self.springs() > 0 {
            sought.extend(["K_д", "σ_д"].map(|notation| Supports::Springs.symbol(notation).into()));
        }
        if self.design.limits_stresses() {
            sentences.extend(self.design.demands());
        } else {
            sentences.extend(self.design.mention());
        }
        if !self.section.is_known() {
            sought.splice(0..0, self.design.sought_items());
        }
        sheet.open(t!("impact-heading"), Text::sentences(sentences), data, sought);
        sheet.stack(SCHEME, t!("beam-figure-scheme"), self.scheme());
        self.design.draw_sections(sheet);
        sheet.overview(&[SCHEME, MOMENTS, SPRINGS]);
    }

    fn scheme(&self) -> Stack {
        let structure = self.beam.structure.clone();
        let station = self.station;
        let body = self.body.clone();
        let height = self.height.clone();
        Stack::new(structure.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            structure.draw(canvas, ruler, &Loads::default(), None);
            draw_weight(canvas, ruler, station, &body, &height);
        })
    }
}

fn draw_weight(canvas: &mut Canvas, ruler: &Ruler, station: usize, body: &Expr, height: &Expr) {
    const TOP: f64 = -19.0;
    const BOTTOM: f64 = -13.0;
    let x = ruler.station(station);
    canvas.cut(&[Rect::around([at(x - 3.5, TOP), at(x + 3.5, BOTTOM)]).corners()], 45.0);
    canvas.arrow(at(x, BOTTOM), at(x, -5.0), Pen::Thin);
    canvas.label(body, at(x, TOP), &[at(0.0, -1.0)]);
    // The height is measured to the beam, so at the right end it goes on the left.
    let side = if station == ruler.stations.len() - 1 { -1.0 } else { 1.0 };
    canvas.line(at(x + side * 3.5, BOTTOM), at(x + side * 9.0, BOTTOM), Pen::Thin);
    canvas.dimension_line(
        at(x + side * 7.5, BOTTOM),
        at(x + side * 7.5, -0.4),
        RIGHT[0] * side,
        height.into(),
    );
}
