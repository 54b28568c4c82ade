//! A beam as a task gives it.

use crate::bending::{Hold, Loads, Prop, Spread, Structure, signed};
use crate::calc::unit::{Base, Letter};
use crate::calc::{Dim, Expr, Symbol, Unit, sym};
use crate::input::{Entry, Fault, Field, Map, Shape, fields};
use crate::materials::{MATERIAL, Material};
use crate::sections::{SECTION, Section};
use crate::sizing::{FIND, Limits, ROUND, Rounding, Sought};
use crate::statics::{Cursor, Layout, Placed, Support};
use crate::text::t;

/// The fields that `impact` has too.
pub static COMMON: &[Field] = fields![material: MATERIAL, section: SECTION, round: ROUND, adopt, find: FIND];
pub(super) static OWN: &[Field] =
    fields![symbols: Shape::Names, deflection_at: Shape::List(&Shape::Scalar), beam: Shape::Items(ITEMS)];

pub static SPAN: &[Field] = fields![span, stiffness];
pub static PIN: &[Field] = fields![pin, compliance, at];
pub static ROLLER: &[Field] = fields![roller, compliance, at];
pub static FIXED: &[Field] = fields![fixed, at];
pub static HINGE: &[Field] = fields![hinge, at];
static ITEMS: &[&[Field]] = &[
    SPAN,
    PIN,
    ROLLER,
    FIXED,
    HINGE,
    fields![force, at],
    fields![moment, at],
    fields![load: Shape::List(&Shape::Scalar), from, to],
];

const MOST_POINTS: usize = 12;

pub struct Beam {
    pub structure: Structure,
    /// As they were typed.
    pub loads: Loads,
    /// Each portion's multiple of EJ.
    pub stiffness: Vec<Option<Expr>>,
    pub section: Option<Section>,
    pub material: Material,
    pub limits: Limits,
    pub rounding: Rounding,
    pub sought: Option<Sought>,
    /// The stations whose displacements are asked for.
    pub points: Vec<usize>,
    /// The letters that results are multiples of.
    letters: Vec<Letter>,
    /// Falling weights: each one's station, weight or mass, and height.
    pub drops: Vec<(usize, Expr, Expr)>,
}

enum Item {
    Prop(String, Hold, Option<Expr>),
    Hinge,
    Force(Expr),
    Couple(Expr),
    /// From where and to where, if the task says so; and how many spans came before it.
    Load([Expr; 2], Option<f64>, Option<f64>, usize),
    Drop(Expr, Expr),
}

fn item(name: &str, map: &Map, cursor: &mut Cursor, names: &mut Vec<String>) -> Option<Item> {
    let entry = map.get(name)?;
    let mut prop = |hold| {
        let name = Support::read_name(map, name, names)?;
        let compliance = map
            .read("compliance", |entry| entry.not_negative(Dim::COMPLIANCE))
            .filter(|compliance| compliance.value() > 0.0);
        let compliance = compliance.map(|compliance| {
            compliance.called(
                compliance.symbol().cloned().unwrap_or(sym("α").at(&name)),
                Unit::of(&[(Base::Millimetre, 1), (Base::Kilonewton, -1)]),
            )
        });
        Some(Item::Prop(name, hold, compliance))
    };
    Some(match name {
        "pin" => prop(Hold::Pin)?,
        "roller" => prop(Hold::Roller)?,
        "fixed" => prop(Hold::Fixed)?,
        "hinge" => Item::Hinge,
        "force" => Item::Force(entry.open_quantity(&[Dim::FORCE])?),
        "moment" => Item::Couple(entry.open_quantity(&[Dim::MOMENT])?),
        "load" => {
            let [from, to] = ["from", "to"].map(|end| map.read(end, |entry| cursor.mark(&entry)));
            Item::Load(entry.ends(Dim::LINE_LOAD)?, from, to, cursor.spans)
        }
        _ => Item::Drop(
            entry.body().filter(|body| entry.demand(body.value() > 0.0, || t!("value-positive")))?,
            map.need("height", |entry| entry.usually(1e-4, 50.0).not_negative(Dim::LENGTH))?,
        ),
    })
}

/// One letter for the loads and at most one for the lengths: more could not be added together.
fn letters(entry: &Entry) -> Option<Vec<Letter>> {
    let letter = |entry: &Entry| {
        Some((
            entry.field().to_owned(),
            Letter { symbol: Symbol::typed(entry.field()), dim: entry.unit()?.dim() },
        ))
    };
    let mut all = entry.names().iter().map(letter).collect::<Option<Vec<_>>>()?;
    all.sort_by_key(|(_, letter)| letter.dim == Dim::LENGTH);
    let dims: Vec<_> = all.iter().map(|(_, letter)| letter.dim).collect();
    entry.demand(
        matches!(
            dims[..],
            [Dim::FORCE | Dim::MOMENT | Dim::LINE_LOAD]
                | [Dim::FORCE | Dim::MOMENT | Dim::LINE_LOAD, Dim::LENGTH]
        ),
        || t!("beam-symbols"),
    );
    entry.scope().declare_letters(&all, entry.place());
    Some(all.into_iter().map(|(_, letter)| letter).collect())
}

impl Beam {
    pub(super) fn read(map: &Map) -> Option<Beam> {
        Beam::read_with(map, ITEMS, &["normal", "deflection", "slope"])
    }

    pub fn read_with(map: &Map, tables: &[&'static [Field]], limits: &[&str]) -> Option<Beam> {
        let (material, rounding, mut names) = (Material::of(map), Rounding::whole(map), Vec::new());
        let letters = map.read("symbols", |entry| letters(&entry)).unwrap_or_default();
        // With no numbers there is nothing to compare with a limit.
        let is_numeric = letters.is_empty();
        let limits = if is_numeric { Limits::read(map, limits) } else { Limits::default() };
        let points = map.read("deflection_at", |list| {
            list.demand(list.node().items().len() <= MOST_POINTS, || {
                t!("too-many-items", limit = MOST_POINTS)
            });
            list.each(|entry| {
                if entry.node().is("free_end") {
                    Some(None)
                } else {
                    Some(Some((entry.listed_position()?, entry.place().clone())))
                }
            })
        });
        let marks: Vec<_> = points.iter().flatten().flatten().cloned().collect();
        let ((section, layout), mut sought) = Sought::around(map, || {
            let span = |map: &Map| {
                let multiple = map.read("stiffness", |entry| entry.usually(0.01, 100.0).positive(Dim::NONE));
                let named = || map.get("stiffness")?.in_names(Dim::NONE);
                Some(
                    multiple
                        .filter(|multiple| multiple.value() != 1.0)
                        .map(|multiple| named().unwrap_or(multiple)),
                )
            };
            let layout = map.need("beam", |list| {
                Layout::read(&list, tables, marks, span, |name, map, cursor| {
                    item(name, map, cursor, &mut names)
                })
            });
            (is_numeric.then(|| map.read("section", Section::read)).flatten(), layout)
        });
        let Layout { stations, spans, span_of, items } = layout?;
        map.get("find").filter(|_| sought.len() > 1).inspect(|entry| entry.refuse(t!("find-one")));
        let stiffness = span_of.iter().map(|span| spans[*span].clone()).collect();
        let structure = Structure { stations, props: Vec::new(), hinges: Vec::new() };
        let mut beam = Beam {
            structure,
            loads: Loads::default(),
            stiffness,
            section,
            material,
            limits,
            rounding,
            sought: sought.pop(),
            points: Vec::new(),
            letters,
            drops: Vec::new(),
        };
        let couples: Vec<_> = items
            .iter()
            .filter(|placed| matches!(placed.item, Item::Couple(_)))
            .map(|placed| placed.station)
            .collect();
        items
            .into_iter()
            .filter_map(|placed| beam.place(placed, &span_of, &couples))
            .for_each(|fault| map.whole().scope().report(fault));
        beam.structure.props.sort_by_key(|prop| prop.support.station);
        let Structure { stations, props, .. } = &beam.structure;
        let free_ends = [0, stations.portions()]
            .into_iter()
            .filter(|end| props.iter().all(|prop| prop.support.station != *end));
        beam.points = points
            .iter()
            .flatten()
            .flat_map(|point| {
                point
                    .as_ref()
                    .map_or_else(|| free_ends.clone().collect(), |(x, _)| vec![stations.nearest(*x)])
            })
            .collect();
        map.get("deflection_at")
            .filter(|_| points.is_some() && beam.points.is_empty())
            .inspect(|entry| entry.refuse(t!("beam-no-free-end")));
        Some(beam)
    }

    /// Puts an item on the beam, or gives the reason why it cannot stand there.
    fn place(
        &mut self,
        Placed { station, place, item }: Placed<Item>,
        span_of: &[usize],
        couples: &[usize],
    ) -> Option<Fault> {
        let stations = &self.structure.stations;
        match item {
            Item::Prop(name, hold, compliance) => {
                self.structure.props.push(Prop { support: Support { station, name }, hold, compliance })
            }
            Item::Hinge
                if station == 0
                    || station == stations.portions()
                    || self.structure.hinges.contains(&station) =>
            {
                return Some(place.error(t!("beam-hinge-place")));
            }
            Item::Hinge if couples.contains(&station) => return Some(place.error(t!("beam-hinge-couple"))),
            Item::Hinge => self.structure.hinges.push(station),
            Item::Force(force) => self.loads.forces.push((station, force)),
            Item::Couple(couple) => self.loads.couples.push((station, couple)),
            Item::Drop(weight, height) => self.drops.push((station, weight, height)),
            Item::Load(ends, from, to, spans) => {
                // With no `to`, a load ends with the next span; or, if it has a `from`, with the beam.
                let end = if from.is_some() {
                    stations.portions()
                } else {
                    span_of.partition_point(|span| *span <= spans)
                };
                let (from, to) =
                    (from.map_or(station, |x| stations.nearest(x)), to.map_or(end, |x| stations.nearest(x)));
                if from >= to {
                    return Some(place.error(t!("beam-load-range")));
                }
                self.loads.spreads.push(Spread { from, to, ends });
            }
        }
        None
    }

    /// The unit for a quantity of this beam: a multiple of its letters, or newtons or kilonewtons.
    pub fn unit(&self, dim: Dim, loads: &Loads) -> Unit {
        if !self.letters.is_empty() {
            return Unit::in_letters(&self.letters, dim);
        }
        let ([length, force, ..], is_heavy) =
            (dim.powers(), loads.terms().any(|load| load.value().abs() >= 1e3));
        if force == 0 || !is_heavy {
            Unit::si(dim)
        } else {
            Unit::of(&[(Base::Kilonewton, force), (Base::Metre, length)])
        }
    }

    /// The loads as terms: under the task's own names, or else F, M and q, numbered if several.
    pub fn named(&self, loads: &Loads) -> Loads {
        let units = [Dim::FORCE, Dim::MOMENT, Dim::LINE_LOAD].map(|dim| self.unit(dim, loads));
        let name = |load: &Expr, letter, number: usize, count: usize, unit: &Unit| {
            // A couple is numbered even when it is alone: a bare M is the bending moment.
            let symbol = load.unsigned().symbol().cloned().unwrap_or_else(|| {
                if count > 1 || letter == "M" { sym(letter).at(number + 1) } else { sym(letter) }
            });
            let is_clash =
                self.letters.iter().any(|letter| letter.symbol == symbol) && load.value().abs() != 1.0;
            signed(load, if is_clash { symbol.at(1) } else { symbol }, unit.clone())
        };
        let all = |own: &[(usize, Expr)], letter, unit| {
            own.iter()
                .enumerate()
                .map(|(number, (station, load))| (*station, name(load, letter, number, own.len(), unit)))
                .collect()
        };
        // An end that has no load needs no name.
        let names_both =
            |spread: &Spread| !spread.is_even() && spread.ends.iter().all(|end| end.value() != 0.0);
        let count = loads.spreads.iter().map(|spread| if names_both(spread) { 2 } else { 1 }).sum();
        let mut next = 0;
        let spread = |spread: &Spread| {
            let numbers = [next, next + usize::from(names_both(spread))];
            next = numbers[1] + 1;
            Spread {
                ends: [0, 1].map(|end| name(&spread.ends[end], "q", numbers[end], count, &units[2])),
                ..*spread
            }
        };
        Loads {
            forces: all(&loads.forces, "F", &units[0]),
            couples: all(&loads.couples, "M", &units[1]),
            spreads: loads.spreads.iter().map(spread).collect(),
        }
    }
}
