//! The forces of all the members: their table, their epures, and the check of the joints.

use super::Loaded;
use crate::calc::{Dim, sym};
use crate::drawing::{Canvas, Scene};
use crate::plane::draw::{Lettering, Ordinates, Panels, Sketch};
use crate::plane::{End, Force, Joint, State, System, TINY};
use crate::solution::{Sheet, Subject};
use crate::text::{Anchor, Text, t};

const BALANCE: Anchor = Anchor("balance", 0);
const JOINTS: Anchor = Anchor("joints", 1);
const MOST_CHECKED: usize = 6;

pub fn write(sheet: &mut Sheet, loaded: &Loaded, state: &State) {
    let system = &loaded.system;
    sheet.step(t!("frame-epures-step", subject = system.subject()));
    let table = sheet.next_table();
    sheet.say(t!("frame-forces-in", table = table, subject = system.subject()));
    if system.is_truss() {
        tabulate_rods(sheet, table, system, state);
    } else {
        tabulate_members(sheet, table, system, state);
    }
    let sketch = Sketch::of(system);
    let caption = t!("frame-figure-balance");
    sheet.say(t!("frame-balance-shown", figure = BALANCE));
    Panels::default()
        .scheme(caption.clone(), sketch.in_balance(&loaded.loading, state))
        .write(sheet, BALANCE, caption);
    sheet.shows(Subject::Other);
    let ground = Sketch { has_supports: false, ..sketch };
    let (present, absent): (Vec<Force>, Vec<Force>) =
        Force::ALL.into_iter().partition(|force| state.largest(*force) > 0.0);
    let letters = |forces: &[Force]| Text::list(forces.iter().map(|force| sym(force.letter())));
    if !absent.is_empty() && !system.is_truss() {
        sheet.say(t!("frame-epures-absent", forces = letters(&absent)));
    }
    // M is what the section is chosen by, so it has a figure to itself.
    for (number, forces) in present.chunk_by(|_, next| *next != Force::Moment).enumerate() {
        let figure = Anchor("epures", number);
        let what = Text::Choice(match forces {
            _ if system.is_truss() => "truss",
            [Force::Moment] => "moment",
            [_] => "one",
            _ => "two",
        });
        sheet.say(t!("frame-epures-shown", figure = figure, what = what.clone(), forces = letters(forces)));
        let add = |panels: Panels, force: &Force| {
            panels.epure(ground.clone(), Ordinates::of(system, *force, state))
        };
        let caption = t!("frame-figure-epures", what = what, forces = letters(forces));
        forces.iter().fold(Panels::default(), add).write(sheet, figure, caption);
        sheet.shows(Subject::Epures);
    }
    if !system.is_truss() {
        check_joints(sheet, loaded, state);
    }
}

fn tabulate_rods(sheet: &mut Sheet, table: Anchor, system: &System, state: &State) {
    let [length, force] = [Dim::LENGTH, Dim::FORCE].map(|dim| system.unit(dim));
    let row = |rod: usize| {
        let value = state.diagrams[rod].at(Force::Normal, 0.0);
        let sense = Text::Choice(if value == 0.0 {
            "idle"
        } else if value > 0.0 {
            "tension"
        } else {
            "compression"
        });
        let numbers = [Text::number(system.length(rod), &length), Text::number(value, &force)];
        [vec![system.members[rod].name.clone()], numbers.to_vec(), vec![t!("frame-rod-sense", sense = sense)]]
            .concat()
    };
    let header = vec![
        t!("column-member"),
        Text::heading(sym("l"), length.clone()),
        Text::heading(sym("N"), force.clone()),
        t!("frame-column-sense"),
    ];
    sheet.table(table, t!("frame-table-rods"), header, system.rods().map(row).collect());
}

fn tabulate_members(sheet: &mut Sheet, table: Anchor, system: &System, state: &State) {
    let mut rows = Vec::new();
    for (member, own) in system.members.iter().enumerate() {
        let diagram = &state.diagrams[member];
        let name_of = |end: End| system.node_name(own.nodes[end]);
        let mut places = vec![(0.0, if own.is_rod { "–".into() } else { name_of(End::Start) })];
        let inside = |share: f64| {
            t!(
                "frame-inside",
                z = Text::Amount(share * diagram.length, system.unit(Dim::LENGTH)),
                node = name_of(End::Start)
            )
        };
        places.extend(diagram.peaks(Force::Moment).into_iter().map(|share| (share, inside(share))));
        places.extend((!own.is_rod).then(|| (1.0, name_of(End::Finish))));
        if own.first == End::Finish {
            places.reverse();
        }
        for (row, (share, section)) in places.into_iter().enumerate() {
            let values =
                Force::ALL.map(|force| Text::number(diagram.at(force, share), &system.unit(force.dim())));
            let name = if row == 0 { own.name.clone() } else { "".into() };
            rows.push([name, section].into_iter().chain(values).collect());
        }
    }
    let headings = Force::ALL.map(|force| Text::heading(sym(force.letter()), system.unit(force.dim())));
    let header = [t!("column-member"), t!("column-section")].into_iter().chain(headings).collect();
    sheet.table(table, t!("frame-table-members"), header, rows);
}

pub fn draw_joints(
    sheet: &mut Sheet,
    anchor: Anchor,
    system: &System,
    joints: Vec<Joint>,
    lettering: Lettering,
) {
    let system = system.clone();
    sheet.figure(anchor, t!("frame-figure-joints", count = joints.len()), move |voice| {
        Scene::tiled(
            joints.iter().map(|joint| Canvas::scene(voice, |canvas| joint.draw(canvas, &system, lettering))),
        )
    });
    sheet.shows(Subject::Other);
}

/// The corners; a frame that has none is checked wherever members meet.
fn check_joints(sheet: &mut Sheet, loaded: &Loaded, state: &State) {
    let system = &loaded.system;
    let axes = |node: usize| system.ends_at(node).map(|(member, _)| system.axis(member)).collect::<Vec<_>>();
    let is_corner = |node: usize| axes(node).windows(2).any(|pair| pair[0].perp(&pair[1]).abs() > TINY);
    let is_stressed = |joint: &Joint| joint.inner.iter().any(|(.., action)| action.size.value() != 0.0);
    let all = (0..system.nodes.len()).filter(|node| axes(*node).len() > 1);
    let mut joints: Vec<Joint> =
        all.map(|node| Joint::new(system, &loaded.loading, state, node)).filter(is_stressed).collect();
    if joints.iter().any(|joint| is_corner(joint.node)) {
        joints.retain(|joint| is_corner(joint.node));
    }
    joints.sort_by_key(|joint| system.rigid_ends_at(joint.node).count() < 2);
    joints.truncate(MOST_CHECKED);
    if joints.is_empty() {
        return;
    }
    sheet.step(t!("frame-check-step"));
    sheet.say(t!("frame-check-how", figure = JOINTS, count = joints.len()));
    draw_joints(sheet, JOINTS, system, joints.clone(), Lettering::Values);
    for joint in &joints {
        sheet.say(t!("plane-joint", node = system.node_name(joint.node)));
        // The drawing shows each force the way that it acts, so the sums are of sizes.
        let sized = |size: &crate::calc::Expr| {
            crate::calc::Expr::amount(size.value().abs(), size.unit()).negated_if(size.value() < 0.0)
        };
        joint.clone().map(sized).sums(system).iter().for_each(|sum| sum.check(sheet, system));
    }
    sheet.say(t!("frame-check-holds", count = joints.len()));
}
