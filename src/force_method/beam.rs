//! A beam as a plane system, and its reactions by the force method.

use super::{Case, DeformationCheck, Degree, Elasticity, Give, MOST_MEMBERS, Measure, Redundants, choice};
use crate::beams::Beam;
use crate::bending::{Hold, Loads, Solved, Structure};
use crate::calc::{Expr, sym};
use crate::input::Outcome;
use crate::plane::{
    End, Link, Loading, Member, Node, PointLoad, RIGHTWARD, Release, SpreadLoad, System, UPWARD, Units, Way,
};
use crate::solution::Sheet;
use crate::text::{Text, t};

const FIELD: &str = "beam";

/// A beam with its reactions found.
pub struct Supported {
    pub solved: Solved,
    /// The determinate beam that takes Mohr's unit loads: the beam itself, or its primary system.
    pub primary: Beam,
    /// To be written after the epures.
    pub check: Option<DeformationCheck>,
}

/// Writes the steps that find the reactions of any beam. `rigidity` is EJ, needed if a support of an
/// indeterminate beam yields or sinks.
pub fn support_beam(
    sheet: &mut Sheet,
    beam: &Beam,
    loads: &Loads,
    rigidity: Option<&Expr>,
    redundants: &Redundants,
) -> Outcome<Supported> {
    let is_small = beam.portions() <= MOST_MEMBERS;
    if let Some(flaw) = beam.structure.flaw().filter(|_| beam.structure.degree() >= 0) {
        return Err(sheet.error(FIELD, flaw));
    }
    if let Some(clamp) =
        beam.structure.clamps().find(|clamp| beam.structure.hinges.contains(&clamp.support.station))
    {
        return Err(sheet.error(FIELD, t!("force-clamp-at-hinge", node = Text::point(&clamp.support.name))));
    }
    if beam.structure.degree() <= 0 {
        sheet.unused(&["redundants"]);
        sheet.step(t!("reactions-step"));
        let solved = beam.reactions(sheet, loads).map_err(|fault| {
            let motion = is_small.then(|| system(beam, loads).mechanism()).flatten();
            motion.map_or(fault, |motion| sheet.error(FIELD, motion))
        })?;
        return Ok(Supported { solved, primary: beam.clone(), check: None });
    }
    if !is_small {
        return Err(sheet.error(FIELD, t!("force-too-long", count = beam.portions(), limit = MOST_MEMBERS)));
    }
    let system = system(beam, loads);
    Degree::of(sheet, &system, FIELD)?.write(sheet, &system);
    let gives = (0..beam.portions()).map(|portion| Give::Bends(beam.multiple(portion))).collect();
    let elasticity = Elasticity { gives, measure: Measure::Bending, rigidity: rigidity.cloned() };
    let case = Case {
        system: &system,
        loading: &loading(beam, loads),
        elasticity: &elasticity,
        redundants,
        field: FIELD,
    };
    let resolved = case.solve(sheet)?;
    let reactions = |way: Way| {
        let links = system.named_links().filter(|link| system.links[*link].way == way);
        links.map(|link| resolved.state.reaction(&system, link)).collect()
    };
    let solved = beam.structure.solved_with(loads, reactions(Way::Force(UPWARD)), reactions(Way::Couple));
    // A clamp that slides is no support of a beam; any other primary system serves Mohr's integral as well.
    let usual = || {
        let choice = choice::choose(sheet, &Case { redundants: &Redundants::default(), ..case }).ok()?;
        released(&beam.structure, &system, &choice.releases)
    };
    let primary = released(&beam.structure, &system, &resolved.primary().releases).or_else(usual);
    let primary = beam.on(primary.ok_or_else(|| sheet.error(FIELD, t!("force-singular")))?);
    Ok(Supported { solved, primary, check: resolved.deformation_check() })
}

/// The sentences of a statement that ask for the force method, if the beam needs it.
pub fn beam_demands(beam: &Beam, loads: &Loads, redundants: &Redundants) -> Vec<Text> {
    if beam.structure.degree() <= 0 {
        return Vec::new();
    }
    let named =
        redundants.described(&system(beam, loads)).map(|unknowns| t!("force-ask-named", unknowns = unknowns));
    let is_uniform = (0..beam.portions()).all(|portion| beam.multiple(portion).value() == 1.0);
    [t!("force-ask-beam", uniform = is_uniform, rigidity = Measure::Bending.symbol())]
        .into_iter()
        .chain(named)
        .collect()
}

/// A node at each station, named as its support or by its number, and a member for each portion.
fn system(beam: &Beam, loads: &Loads) -> System {
    let structure = &beam.structure;
    let units = {
        let beam = beam.clone();
        let loads = loads.clone();
        Units::new(move |dim| beam.unit(dim, &loads))
    };
    let mut system = System { is_beam: true, ..System::new(units) };
    for (station, x) in structure.stations.x.iter().enumerate() {
        let name = structure.prop_at(station).map_or(station.to_string(), |prop| prop.support.name.clone());
        system.nodes.push(Node { name, at: RIGHTWARD * *x, place: None });
    }
    let jumps = |station: usize| {
        let is_clamped = structure.prop_at(station).is_some_and(|prop| prop.hold == Hold::Fixed);
        (1..beam.portions()).contains(&station)
            && (is_clamped || loads.couples.iter().any(|(own, _)| *own == station))
    };
    for portion in 0..beam.portions() {
        let nodes = [portion, portion + 1];
        let index = |end: End| {
            let prime = if jumps(nodes[end]) { ["″", "′"][end] } else { "" };
            format!("{}{prime}", system.nodes[nodes[end]].name)
        };
        system.members.push(Member {
            nodes,
            hinged: nodes.map(|station| structure.hinges.contains(&station)),
            is_rod: false,
            indices: End::BOTH.map(index),
            name: (portion + 1).into(),
            first: End::Start,
            place: None,
        });
    }
    system.links = links(structure);
    system
}

fn links(structure: &Structure) -> Vec<Link> {
    let mut links = Vec::new();
    let link =
        |node: usize, way, symbol| Link { node, way, symbol, movement: None, compliance: None, place: None };
    for prop in &structure.props {
        let station = prop.support.station;
        let name = &prop.support.name;
        links.push(Link {
            movement: prop.settlement.as_ref().map(|settlement| -settlement),
            compliance: prop.compliance.clone(),
            ..link(station, Way::Force(UPWARD), sym("R").at(name))
        });
        links.extend((prop.hold == Hold::Fixed).then(|| link(station, Way::Couple, sym("M").at(name))));
    }
    let anchor = structure.props.iter().find(|prop| prop.hold != Hold::Roller).or(structure.props.first());
    links.push(link(anchor.map_or(0, |prop| prop.support.station), Way::Force(RIGHTWARD), sym("H")));
    links
}

fn loading(beam: &Beam, loads: &Loads) -> Loading {
    let point =
        |(node, size): &(usize, Expr), way| PointLoad { node: *node, way, size: size.clone(), place: None };
    let forces = loads.forces.iter().map(|load| point(load, Way::Force(-UPWARD)));
    let couples = loads.couples.iter().map(|load| point(load, Way::Couple));
    let spreads = loads.spreads.iter().flat_map(|spread| {
        (spread.from..spread.to).map(|member| SpreadLoad {
            member,
            way: -UPWARD,
            ends: [member, member + 1].map(|station| spread.at(&beam.structure.stations, station)),
            place: None,
        })
    });
    Loading { points: forces.chain(couples).collect(), spreads: spreads.collect() }
}

/// The beam less these constraints, unless that leaves a clamp with no force.
fn released(structure: &Structure, system: &System, releases: &[Release]) -> Option<Structure> {
    let mut structure = structure.clone();
    let mut unpropped = Vec::new();
    for release in releases {
        let station = match *release {
            Release::Link(link) if system.links[link].way != Way::Couple => {
                unpropped.push(system.links[link].node);
                continue;
            }
            Release::Link(link) => system.links[link].node,
            Release::Inner { member, share, .. } => member + share as usize,
        };
        match structure
            .props
            .iter_mut()
            .find(|prop| prop.support.station == station && prop.hold == Hold::Fixed)
        {
            Some(clamp) => clamp.hold = Hold::Pin,
            None => structure.hinges.push(station),
        }
    }
    let slides = structure.clamps().any(|clamp| unpropped.contains(&clamp.support.station));
    structure.props.retain(|prop| !unpropped.contains(&prop.support.station));
    structure.hinges.sort_unstable();
    (!slides).then_some(structure)
}
