//! `kind: section`: the centroid, the principal axes and the moments of a plane figure.

mod axes;
mod figures;
mod moduli;

use super::{Kind, Problem};
use crate::calc::unit::Letter;
use crate::calc::{Dim, Expr, Symbol, sym};
use crate::input::{Entry, Field, Map, Outcome, Shape, field};
use crate::sections::{Assembly, Central, Region, SECTION, Section, Wanted, outline};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};
use axes::Extremes;

const ELLIPSE: Field = field("ellipse", Shape::Flag).by_default("yes").labelled("show-ellipse");
const MODULI: Field = field("moduli", Shape::Flag).by_default("yes").labelled("show-moduli");
static SHOW: &[Field] = &[ELLIPSE, MODULI];
static FIELDS: &[Field] = &[
    field("section", SECTION).needed(),
    field("symbols", Shape::Names).rare().labelled("section-letter"),
    field("show", Shape::Map(SHOW)).rare(),
];

pub static KIND: Kind = Kind {
    name: "section",
    fields: &[FIELDS],
    example: include_str!("../../../examples/section.yaml"),
    read: |map| Some(Box::new(Figure::read(map)?)),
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
        let radii = sheet.optional(&ELLIPSE, |sheet| extremes.radii(sheet, &central));
        let points = moduli::farthest_points(&region, &extremes.principal);
        let figure = figures::Axes {
            section: self.section.clone(),
            principal: extremes.principal.clone(),
            radii: sheet.wants(&ELLIPSE).then(|| radii.clone()),
            points: sheet.wants(&MODULI).then_some(points),
        };
        show_axes(sheet, figure);
        let moduli = sheet.optional(&MODULI, |sheet| {
            moduli::work_out(sheet, &self.section, &central, &extremes.principal, points)
        });
        for (names, values) in
            [(["radius_max", "radius_min"], &radii), (["modulus_max", "modulus_min"], &moduli)]
        {
            for (name, value) in names.into_iter().zip(extremes.ordered(values)) {
                sheet.answer(name, value);
            }
        }
        let mut findings = vec![centroid_found(&central, &region), extremes.finding()];
        findings.extend(sheet.wants(&ELLIPSE).then(|| t!("section-found-radii", radii = Text::list(&radii))));
        findings
            .extend(sheet.wants(&MODULI).then(|| t!("section-found-moduli", moduli = Text::list(&moduli))));
        sheet.conclude(findings);
        Ok(())
    }
}

fn show_axes(sheet: &mut Sheet, figure: figures::Axes) {
    let [first, second] = figure.principal.letters().map(sym);
    sheet.say(match &figure.radii {
        Some([radius, _]) => {
            t!("section-ellipse", figure = AXES, u = Text::name(radius), first = first, second = second)
        }
        None => t!("section-axes-shown", figure = AXES),
    });
    let caption = t!("section-figure-axes", ellipse = figure.radii.is_some());
    outline::add_fitted(sheet, AXES, caption, figures::RESULT_ROOM, move |canvas, room| {
        figure.draw(canvas, room)
    });
    sheet.shows(Subject::Epures);
}

/// Coordinates say nothing of a centroid that is itself their origin.
fn centroid_found(central: &Central, region: &Region) -> Text {
    if !central.is_at_origin() {
        return t!(
            "section-found-centroid",
            area = &central.area,
            x = &central.centroid_x,
            y = &central.centroid_y
        );
    }
    let corner = region.bounds().min;
    let [left, lower] = [corner.x, corner.y].map(|metres| central.measure.length(-metres));
    t!("section-found-edges", area = &central.area, left = left, lower = lower)
}

/// Declares the one length that every size is then a multiple of.
fn declare_letter(symbols: &Entry) -> Option<()> {
    let names = symbols.names();
    let is_one_length = matches!(&names[..], [name] if name.unit()?.dim() == Dim::LENGTH);
    symbols.demand(is_one_length, || t!("section-one-letter")).then_some(())?;
    let name = names[0].field();
    let letter = Letter { symbol: Symbol::typed(name), dim: Dim::LENGTH };
    symbols.scope().declare_letters(&[(name.to_owned(), letter)], symbols.place());
    Some(())
}

impl Figure {
    fn read(map: &Map) -> Option<Figure> {
        let symbols = map.get("symbols");
        symbols.as_ref().map_or(Some(()), declare_letter)?;
        let section = map.read("section", Section::read_exact)?;
        if let Some(symbols) = symbols {
            symbols.demand(!section.has_rolled_parts(), || t!("section-rolled-in-letter")).then_some(())?;
        }
        Some(Figure { section })
    }

    fn open(&self, sheet: &mut Sheet) {
        let data = vec![t!("section-is", section = self.section.described(""))];
        let ellipse = sheet.wants(&ELLIPSE);
        let moduli = sheet.wants(&MODULI);
        let statement = t!("section-statement", figure = SCHEME, ellipse = ellipse, moduli = moduli);
        sheet.open(
            t!("section-heading"),
            statement,
            data,
            vec![t!("section-sought", ellipse = ellipse, moduli = moduli)],
        );
        let section = self.section.clone();
        outline::add_fitted(
            sheet,
            SCHEME,
            t!("section-figure-given"),
            figures::GIVEN_ROOM,
            move |canvas, room| figures::given(canvas, &section, room),
        );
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
            outline::add_fitted(
                sheet,
                CENTROID,
                t!("section-figure-centroid"),
                figures::CENTROID_ROOM,
                move |canvas, room| figures::centroid(canvas, &section, room),
            );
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
