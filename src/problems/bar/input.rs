//! A bar as a task gives it.

use super::Task;
use super::model::Model;
use crate::axial::{ALLOW, AREA, Design, HEAT, Member, Members, OWN_ALLOW, Sort, Stock};
use crate::calc::{Dim, Expr};
use crate::input::{Field, Map, Shape, field, quantity};
use crate::materials::MATERIAL;
use crate::sections::{DIAMETER, INNER, SECTION, Section};
use crate::sizing::{ADOPT, FIND, OVERSTRESS, ROUND, SAFETY};
use crate::statics::{AT, Layout, Placed, SPAN_LENGTH, SUPPORT_NAME, Support};
use crate::straight_bar::{Bar, Portion, Span, TENSION};

/// For the stations. E and F are left to the modulus and the forces.
const LETTERS: &str = "ABCDHKLOSTUVW";

pub static FIELDS: &[Field] = &[
    field("bar", Shape::Items(ITEMS)).needed(),
    field("material", MATERIAL),
    ALLOW,
    SAFETY,
    HEAT,
    field("own_weight", Shape::Flag),
    field("find", FIND),
    field("section", SECTION).rare(),
    field("stepped", Shape::Flag).rare().labelled("bar-stepped"),
    field("round", ROUND).rare(),
    ADOPT,
    OVERSTRESS,
];
static ITEMS: &[&[Field]] = &[
    &[
        SPAN_LENGTH,
        AREA,
        DIAMETER,
        INNER.rare(),
        field("section", SECTION).rare(),
        field("distributed", Shape::List(&quantity(Dim::LINE_LOAD).may_be_sought()))
            .rare()
            .labelled("bar-distributed"),
        field("material", MATERIAL).rare(),
        OWN_ALLOW,
        HEAT.rare(),
    ],
    &[field("force", quantity(Dim::FORCE).may_be_sought()).needed().labelled("bar-force"), AT],
    &[
        field("fixed", SUPPORT_NAME),
        field("gap", quantity(Dim::LENGTH).not_negative().usually(0.0, 0.05)).labelled("bar-gap"),
        AT,
    ],
];

enum Item {
    Force(Expr),
    Fixed { name: String, gap: Option<Expr> },
}

struct OwnSpan {
    member: Member,
    spread: Option<[Expr; 2]>,
}

fn layout(map: &Map, usual: &Stock) -> Option<Layout<OwnSpan, Item>> {
    let mut names = Vec::new();
    let span = |span: &Map| {
        let spread = span.read("distributed", |entry| entry.end_values());
        let spread = spread.filter(|ends| ends.iter().any(|end| end.has_unknowns() || end.value() != 0.0));
        Some(OwnSpan { member: Member::read(span, usual), spread })
    };
    let mut layout = Layout::of(&map.get("bar")?, Vec::new(), span, |table, item, _| match table {
        "force" => item.value("force").map(Item::Force),
        _ => Some(Item::Fixed { gap: item.value("gap"), name: Support::read_name(item, table, &mut names)? }),
    })?;
    if layout.spans.iter().any(|span| span.member.section.is_none()) {
        let section = map.read("section", Section::read);
        Member::warn_of_pose(map);
        for span in layout.spans.iter_mut().filter(|span| span.member.section.is_none()) {
            span.member.section = section.clone();
        }
    }
    Some(layout)
}

pub fn read(map: &Map) -> Option<Task> {
    let (layout, design) = Design::around(map, |usual| layout(map, usual));
    let Layout { stations, spans, span_of, items } = layout?;
    let members =
        Members::new(Sort::Portion, span_of.iter().map(|span| spans[*span].member.clone()).collect());
    let span = |OwnSpan { member, spread }: OwnSpan| Span {
        section: member.section,
        material: Some(member.stock.material),
        spread,
        heat: member.stock.heat,
    };
    let spans: Vec<Span> = spans.into_iter().map(span).collect();
    let plain =
        Portion { section: None, material: members.all[0].stock.material.clone(), spread: None, heat: None };
    let mut bar = Bar::new(&TENSION, stations, &spans, &span_of, &plain);
    for Placed { station, place, item } in items {
        match item {
            Item::Force(force) => bar.add_load(station, place, Some(force)),
            Item::Fixed { name, gap } => bar.add_clamp(Support { station, name }, gap),
        }
    }
    let supports: Vec<Support> = bar.clamps.iter().map(|clamp| clamp.support.clone()).collect();
    let is_a_taken = map.whole().scope().has("A") || supports.iter().any(|support| support.station == 0);
    bar.stations.letter_from(if is_a_taken { &LETTERS[1..] } else { LETTERS }, &supports);
    let model = Model { bar, members, has_weight: map.flag("own_weight") };
    Some(Task { model, design, is_stepped: map.flag("stepped") })
}
