//! `kind: section`: the centroid, the principal axes and the moments of a plane figure.

mod axes;
mod figures;
mod moduli;

use super::{Kind, Problem};
use crate::calc::{Dim, Expr, sym};
use crate::input::{Field, Outcome, field};
use crate::sections::{Assembly, Central, SECTION, Section, Wanted};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};
use axes::Extremes;

static FIELDS: &[Field] = &[field("section", SECTION).needed()];

pub static KIND: Kind = Kind {
    name: "section",
    fields: &[FIELDS],
    example: include_str!("../../../examples/section.yaml"),
    read: |map| Some(Box::new(Figure { section: map.read("section", Section::read_exact)? })),
};

const SCHEME: Anchor = Anchor("scheme", 0);
const CENTROID: Anchor = Anchor("centroid", 0);
const AXES: Anchor = Anchor("axes", 0);

struct Figure {
    section: Section,
}

impl Problem for Figure {
    fn solve(&self, sheet: &mut Sheet) -> Outcome {
        let region = self.section.known_region(sheet)?;
        self.open(sheet);
        let central = self.central(sheet)?;
        let extremes = Extremes::work_out(sheet, &central, &region);
        let radii = extremes.radii(sheet, &central);
        let points = moduli::farthest_points(&region, &extremes.principal);
        sheet.say(t!(
            "section-ellipse",
            figure = AXES,
            u = Text::name(&radii[0]),
            first = sym(extremes.principal.letters()[0]),
            second = sym(extremes.principal.letters()[1])
        ));
        let figure = figures::Axes {
            section: self.section.clone(),
            principal: extremes.principal.clone(),
            radii: radii.clone(),
            points,
        };
        sheet.drawing(AXES, t!("section-figure-axes"), move |canvas| figure.draw(canvas));
        sheet.shows(crate::solution::Subject::Epures);
        let moduli = moduli::work_out(sheet, &self.section, &central, &extremes.principal, points);
        for (name, value) in ["radius_max", "radius_min"].into_iter().zip(extremes.ordered(&radii)) {
            sheet.answer(name, value);
        }
        for (name, value) in ["modulus_max", "modulus_min"].into_iter().zip(extremes.ordered(&moduli)) {
            sheet.answer(name, value);
        }
        sheet.conclude(vec![
            t!(
                "section-found-centroid",
                area = &central.area,
                x = &central.centroid_x,
                y = &central.centroid_y
            ),
            extremes.finding(),
            t!("section-found-rest", radii = Text::list(&radii), moduli = Text::list(&moduli)),
        ]);
        Ok(())
    }
}

impl Figure {
    fn open(&self, sheet: &mut Sheet) {
        let data = vec![t!("section-is", section = self.section.described(""))];
        sheet.open(
            t!("section-heading"),
            t!("section-statement", figure = SCHEME),
            data,
            vec![t!("section-sought")],
        );
        let section = self.section.clone();
        sheet.drawing(SCHEME, t!("section-figure-given"), move |canvas| figures::given(canvas, &section));
    }

    /// The parts, the centroid and the moments about the central axes.
    fn central(&self, sheet: &mut Sheet) -> Outcome<Central> {
        sheet.step(t!("section-parts-step", count = self.section.parts().len()));
        let assembly = Assembly::begin(sheet, &self.section, Wanted::Both)?;
        if assembly.is_built_up() {
            sheet.step(t!("section-centroid-step"));
        }
        let centroid = assembly.centroid(sheet);
        if assembly.is_built_up() {
            assembly.check(sheet, &centroid);
            sheet.say(t!("section-centroid-shown", figure = CENTROID));
            let section = self.section.clone();
            sheet.drawing(CENTROID, t!("section-figure-centroid"), move |canvas| {
                figures::centroid(canvas, &section)
            });
            sheet.step(t!("section-central-step"));
        }
        let central = assembly.central(sheet, centroid);
        sheet.answer("area", &central.area);
        let length = central.measure.unit(Dim::LENGTH);
        sheet.answer_list("centroid", sym("C"), length, [&central.centroid_x, &central.centroid_y]);
        sheet.answer("inertia_x", &central.inertia_x);
        sheet.answer("inertia_y", &central.inertia_y);
        sheet.answer(
            "inertia_xy",
            &Expr::named(sym("@inertia").at("xy"), central.product.value(), central.inertia_x.unit()),
        );
        Ok(central)
    }
}
