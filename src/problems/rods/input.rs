//! A beam on rods as a task gives it.

use super::Task;
use super::system::{Rod, System};
use crate::axial::{ALLOW, AREA, Design, HEAT, Member, Members, OWN_ALLOW, Sort, Stock};
use crate::beams::{self, Listing, Load};
use crate::calc::{Dim, Expr};
use crate::input::{Field, Map, Shape, field, quantity};
use crate::materials::MATERIAL;
use crate::sections::DIAMETER;
use crate::sizing::{ADOPT, FIND, OVERSTRESS, ROUND, SAFETY};
use crate::statics::{AT, Cursor, Placed, SPAN_LENGTH, SUPPORT_NAME};
use crate::text::t;

const MOST_RODS: usize = 100;

pub static FIELDS: &[Field] = &[
    field("beam", Shape::Items(ITEMS)).needed().labelled("rigid-beam"),
    field("material", MATERIAL),
    ALLOW,
    SAFETY,
    HEAT,
    field("find", FIND),
    field("round", ROUND).rare(),
    ADOPT,
    OVERSTRESS,
];
static ITEMS: &[&[Field]] =
    &[&[SPAN_LENGTH], &[field("pin", SUPPORT_NAME), AT], ROD, beams::FORCE, beams::MOMENT, beams::LOAD];
static ROD: &[Field] = &[
    field("rod", quantity(Dim::LENGTH).positive().usually(1e-3, 200.0)).needed().labelled("elastic-rod"),
    AREA,
    DIAMETER,
    field("angle", quantity(Dim::ANGLE).between(-7.0, 7.0)).by_default("270°").labelled("rod-angle"),
    field("material", MATERIAL).rare(),
    OWN_ALLOW,
    HEAT.rare(),
    field("misfit", quantity(Dim::LENGTH).usually(0.0, 0.02)).rare(),
    AT,
];

enum Item {
    Rod { length: Expr, angle: f64, misfit: Option<Expr>, member: Box<Member> },
    Load(Load),
}

fn item(table: &str, map: &Map, cursor: &mut Cursor, usual: &Stock) -> Option<Item> {
    if table != "rod" {
        return Load::read(table, map, cursor).map(Item::Load);
    }
    let length = map.value("rod");
    let angle = map.value("angle");
    let misfit = map.value("misfit").filter(|misfit| misfit.value() != 0.0);
    let member = Box::new(Member::read(map, usual));
    Some(Item::Rod { length: length?, angle: angle?.value(), misfit, member })
}

pub fn read(map: &Map) -> Option<Task> {
    let list = map.get("beam")?;
    let (listing, design) = Design::around(map, |usual| {
        Listing::read(&list, Vec::new(), |table, map, cursor| item(table, map, cursor, usual))
    });
    let listing = listing?;
    let beam = listing.beam(list.scope(), Default::default(), &[]);
    let loads = listing.own_items().into_iter().filter_map(|Placed { station, place, item }| match item {
        Item::Load(item) => Some(Placed { station, place, item }),
        Item::Rod { .. } => None,
    });
    let loads = Load::placed(list.scope(), loads.collect(), &beam.structure.stations, listing.span_of());
    let mut rods = Vec::new();
    let mut members = Vec::new();
    let mut placed = listing.own_items();
    placed.sort_by_key(|placed| placed.station);
    for Placed { station, place, item } in placed {
        if let Item::Rod { length, angle, misfit, member } = item {
            rods.push(Rod::new(rods.len(), station, place, length, *angle, misfit.as_ref()));
            members.push(Member::clone(member));
        }
    }
    list.demand(!rods.is_empty(), || t!("rods-none"));
    list.demand(rods.len() <= MOST_RODS, || t!("rods-too-many", limit = MOST_RODS));
    list.demand(beam.structure.props.len() <= 1, || t!("rods-two-pins"));
    let system = System::new(&beam, beam.named(&loads), rods, Members::new(Sort::Rod, members));
    Some(Task { system, design })
}
