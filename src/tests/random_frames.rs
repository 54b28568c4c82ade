//! Random frames, trusses and beams against the stiffness method.

use proptest::prelude::*;

use super::calculator::slips;
use super::stiffness::{Element, Model, Restraint, Results};
use super::{english, figure_flaws, numbers, try_solve};
use crate::solution::Solution;

/// EJ of the section below, in kN·m², and the EA that stands for a member that does not stretch.
const BENDING: f64 = 2e4;
const RIGID: f64 = 1e8 * BENDING;
const SECTION: &str = "section: {shape: custom, inertia: 10000 cm^4}";

/// Seeded numbers, taken one at a time.
struct Dice(std::vec::IntoIter<usize>);

impl Dice {
    fn below(&mut self, count: usize) -> usize {
        self.0.next().unwrap_or(0) % count
    }

    fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 1
    }

    fn pick(&mut self, all: &[f64]) -> f64 {
        all[self.below(all.len())]
    }

    fn size(&mut self) -> f64 {
        self.pick(&[10.0, -14.0, 6.0, 23.0, -5.0])
    }
}

fn dice() -> impl Strategy<Value = Vec<usize>> {
    prop::collection::vec(0..5040_usize, 250).no_shrink()
}

/// One system, as a task lists it and as the stiffness method takes it.
#[derive(Default)]
struct Twins {
    items: Vec<String>,
    model: Model,
}

fn name(node: usize) -> char {
    char::from(b'A' + node as u8)
}

/// The x and the y of a direction that is clockwise from the right.
fn way(degrees: f64) -> [f64; 2] {
    [degrees.to_radians().cos(), -degrees.to_radians().sin()]
}

impl Twins {
    /// Nodes on a grid, each joined to an earlier one, and a few more members that close contours.
    fn frame(dice: &mut Dice, is_truss: bool) -> Twins {
        let mut twins = Twins::default();
        let mut cells = vec![[0_i32, 0]];
        for _ in 0..2 + dice.below(6) {
            let from = dice.below(cells.len()).max(dice.below(cells.len()));
            let step = [[0, 1], [1, 0], [1, 0], [0, -1], [1, 1], [1, -1], [-1, 0], [0, 1]][dice.below(8)];
            let cell = [cells[from][0] + step[0], cells[from][1] + step[1]];
            if !cells.contains(&cell) {
                cells.push(cell);
                twins.join(dice, [from, cells.len() - 1], is_truss);
            }
        }
        for (second, [x, y]) in cells.iter().copied().enumerate() {
            twins.model.nodes.push([4.0 * f64::from(x), 3.0 * f64::from(y)]);
            twins.items.push(format!("{{node: {}, x: {} m, y: {} m}}", name(second), 4 * x, 3 * y));
            for (first, [left, low]) in cells[..second].iter().enumerate() {
                let is_near = (left - x).abs() <= 1 && (low - y).abs() <= 1;
                let is_new = twins.model.elements.iter().all(|element| element.nodes != [first, second]);
                if is_near && is_new && (is_truss || dice.one_in(3)) {
                    let is_rod = is_truss || dice.one_in(2);
                    twins.join(dice, [second, first], is_rod);
                }
            }
        }
        (0..cells.len()).for_each(|node| twins.furnish(dice, node, node == 0 || node + 1 == cells.len()));
        twins
    }

    fn join(&mut self, dice: &mut Dice, nodes: [usize; 2], is_rod: bool) {
        let ends = format!("[{}, {}]", name(nodes[0]), name(nodes[1]));
        let multiple = dice.pick(&[1.0, 1.0, 2.0, 3.0]);
        let mut element = Element {
            nodes,
            hinged: [is_rod; 2],
            bending: multiple * BENDING,
            tension: RIGID,
            load: [[0.0; 2]; 2],
        };
        if is_rod {
            self.items.push(format!("{{rod: {ends}, area: {multiple} cm^2}}"));
            (element.bending, element.tension) = (0.0, multiple * 2e4);
        } else {
            self.items.push(format!("{{member: {ends}, stiffness: {multiple}}}"));
        }
        if !is_rod && dice.one_in(3) {
            let start = dice.size();
            let end = if dice.one_in(4) { dice.size() } else { start };
            let angle = dice.pick(&[90.0, 90.0, 0.0, 30.0]);
            self.items.push(format!("{{load: [{start} kN/m, {end} kN/m], over: {ends}, angle: {angle}°}}"));
            element.load = [start, end].map(|size| way(angle).map(|part| part * size));
        }
        if !is_rod && dice.one_in(12) {
            self.items.push(format!("{{hinge: {}, toward: {}}}", name(nodes[0]), name(nodes[1])));
            element.hinged[0] = true;
        }
        self.model.elements.push(element);
    }

    /// Gives a node a hinge, a support and loads, or none of them.
    fn furnish(&mut self, dice: &mut Dice, node: usize, is_held: bool) {
        let at = name(node);
        if dice.one_in(7) {
            self.items.push(format!("{{hinge: {at}}}"));
            for element in &mut self.model.elements {
                (0..2).for_each(|end| element.hinged[end] |= element.nodes[end] == node);
            }
        }
        let is_rigid = self
            .model
            .elements
            .iter()
            .any(|own| (0..2).any(|end| own.nodes[end] == node && !own.hinged[end]));
        if is_held || dice.one_in(6) {
            let angle = dice.pick(&[90.0, 90.0, 0.0, 60.0, 135.0]);
            let (support, ways) = match dice.below(3) {
                0 if is_rigid => {
                    (format!("fixed: {at}"), vec![[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]])
                }
                1 => (format!("roller: {at}, angle: {angle}°"), vec![[way(angle)[0], way(angle)[1], 0.0]]),
                _ => (format!("pin: {at}"), vec![[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]),
            };
            let sinking = if dice.one_in(6) { 0.01 } else { 0.0 };
            self.items.push(format!("{{{support}, settlement: {sinking} m}}"));
            let restraint =
                |way: [f64; 3]| Restraint { node, way, movement: -sinking * way[1], compliance: 0.0 };
            self.model.restraints.extend(ways.into_iter().map(restraint));
        }
        if node == 1 || dice.one_in(4) {
            let (size, angle) = (dice.size(), dice.pick(&[90.0, 0.0, 210.0]));
            self.items.push(format!("{{force: {size} kN, at: {at}, angle: {angle}°}}"));
            self.model.loads.push((node, [size * way(angle)[0], size * way(angle)[1], 0.0]));
        }
        if is_rigid && dice.one_in(6) {
            let size = dice.size();
            self.items.push(format!("{{moment: {size} kN*m, at: {at}}}"));
            self.model.loads.push((node, [0.0, 0.0, -size]));
        }
    }

    fn beam(dice: &mut Dice) -> Twins {
        let mut twins = Twins::default();
        let (count, mut x, mut was_hinge) = (2 + dice.below(7), 0.0, false);
        twins.model.restraints.push(Restraint {
            node: 0,
            way: [1.0, 0.0, 0.0],
            movement: 0.0,
            compliance: 0.0,
        });
        for node in 0..=count {
            twins.model.nodes.push([x, 0.0]);
            let is_hinge = (1..count).contains(&node) && dice.one_in(7);
            if node > 0 {
                let [start, end] =
                    if dice.one_in(2) { [dice.size(); 2] } else { [0.0, dice.pick(&[0.0, 0.0, 9.0])] };
                let multiple = dice.pick(&[1.0, 1.0, 2.0]);
                let length = x - twins.model.nodes[node - 1][0];
                twins.items.push(format!(
                    "{{load: [{start} kN/m, {end} kN/m]}}, {{span: {length} m, stiffness: {multiple}}}"
                ));
                let load = [[0.0, -start], [0.0, -end]];
                let hinged = [was_hinge, is_hinge];
                twins.model.elements.push(Element {
                    nodes: [node - 1, node],
                    hinged,
                    bending: multiple * BENDING,
                    tension: BENDING,
                    load,
                });
            }
            twins.furnish_station(dice, node, is_hinge);
            x += dice.pick(&[2.0, 3.0, 1.5]);
            was_hinge = is_hinge;
        }
        twins
    }

    fn furnish_station(&mut self, dice: &mut Dice, node: usize, is_hinge: bool) {
        self.items.extend(is_hinge.then(|| "{hinge: }".into()));
        if !dice.one_in(3) {
            let sinking = if dice.one_in(6) { 0.01 } else { 0.0 };
            let mut restraint = Restraint { node, way: [0.0, 1.0, 0.0], movement: -sinking, compliance: 0.0 };
            if !is_hinge && dice.one_in(4) {
                self.items.push(format!("{{fixed: {}, settlement: {sinking} m}}", name(node)));
                self.model.restraints.push(Restraint { way: [0.0, 0.0, 1.0], movement: 0.0, ..restraint });
            } else {
                restraint.compliance = if dice.one_in(6) { 2e-4 } else { 0.0 };
                let compliance = restraint.compliance;
                self.items.push(format!(
                    "{{roller: {}, settlement: {sinking} m, compliance: {compliance} m/kN}}",
                    name(node)
                ));
            }
            self.model.restraints.push(restraint);
        }
        let force = if node == 1 || dice.one_in(3) { dice.size() } else { 0.0 };
        let couple = if !is_hinge && dice.one_in(5) { dice.size() } else { 0.0 };
        self.items.extend((force != 0.0).then(|| format!("{{force: {force} kN}}")));
        self.items.extend((couple != 0.0).then(|| format!("{{moment: {couple} kN*m}}")));
        self.model.loads.push((node, [0.0, -force, -couple]));
    }

    /// Both solutions of a system that stands. One that does not must be refused as a mechanism.
    fn solved(&self, kind: &str, fields: &str) -> Option<(Solution, Results, String)> {
        let task = format!("problems: [{{kind: {kind}, {fields}, {kind}: [{}]}}]", self.items.join(", "));
        let stands = self.model.firmness() > 1e-10;
        let mut report = match try_solve(&task) {
            Ok(solved) => solved.report,
            Err(faults) => {
                let said = english(&faults);
                let is_right = match stands {
                    false => said.contains("mechanism") && said.contains(" can "),
                    true if said.contains("cannot sink") => {
                        self.model.solve().reactions.iter().any(|force| force.abs() > 1e6)
                    }
                    true => said.contains("the limit is 12"),
                };
                assert!(is_right, "{task}\n{said}");
                return None;
            }
        };
        assert!(stands, "a mechanism was solved: {task}");
        assert_eq!(slips(&report.solutions[0], &report.voice), [""; 0], "{task}");
        // Up to three unknowns, every coefficient is written out, however alike they are.
        let mut flaws = report.solutions[0].flaws(&report.voice);
        flaws.retain(|flaw| !flaw.contains("like lines from E"));
        assert_eq!(flaws, [""; 0], "{task}");
        assert_eq!(figure_flaws(&report), [""; 0], "{task}");
        Some((report.solutions.remove(0), self.model.solve(), task))
    }

    /// The x and the y of each support's reaction.
    fn reactions(&self, results: &Results, axis: usize) -> Vec<f64> {
        let links: Vec<_> = self.model.restraints.iter().zip(&results.reactions).collect();
        let supports = links.chunk_by(|one, other| one.0.node == other.0.node);
        supports.map(|links| links.iter().map(|(link, force)| link.way[axis] * *force).sum()).collect()
    }
}

/// `unit` is the size in SI of the unit of `expected`, and `usual` a usual value in that unit.
#[track_caller]
fn assert_agree(solution: &Solution, name: &str, expected: &[f64], [unit, usual]: [f64; 2], task: &str) {
    if expected.is_empty() {
        return;
    }
    let got = numbers(solution, name);
    let size = expected.iter().fold(usual, |size, value| value.abs().max(size));
    let is_near = got.iter().zip(expected).all(|(got, expected)| (got / unit - expected).abs() < 1e-4 * size);
    assert!(is_near && got.len() == expected.len(), "{name}: {got:?} is not {expected:?}\n{task}");
}

const FORCES: [f64; 2] = [1e3, 10.0];
const DISPLACEMENTS: [f64; 2] = [1.0, 1e-3];

fn compare_frame(numbers: Vec<usize>, is_truss: bool) {
    let mut dice = Dice(numbers.into_iter());
    let twins = Twins::frame(&mut dice, is_truss);
    let node = dice.below(twins.model.nodes.len());
    let fields = format!("{SECTION}, deflection_at: [{}]", name(node));
    let Some((solution, results, task)) = twins.solved("frame", &fields) else { return };
    let agree =
        |name: &str, expected: Vec<f64>, scale| assert_agree(&solution, name, &expected, scale, &task);
    agree("reactions_x", twins.reactions(&results, 0), FORCES);
    agree("reactions_y", twins.reactions(&results, 1), FORCES);
    let clamps = twins.model.restraints.iter().zip(&results.reactions).filter(|(link, _)| link.way[2] != 0.0);
    agree("reaction_moments", clamps.map(|(_, moment)| -moment).collect(), FORCES);
    agree("normal_force", results.end_forces.iter().map(|ends| -ends[0]).collect(), FORCES);
    let bent =
        twins.model.elements.iter().zip(&results.end_forces).filter(|(element, _)| element.bending > 0.0);
    agree("end_moments", bent.flat_map(|(_, ends)| [ends[2].abs(), ends[5].abs()]).collect(), FORCES);
    agree("displacements_x", vec![results.displacements[node][0]], DISPLACEMENTS);
    agree("displacements_y", vec![results.displacements[node][1]], DISPLACEMENTS);
}

proptest! {
    #![proptest_config(crate::seeded(60))]

    #[test]
    fn frames_agree_with_the_stiffness_method(numbers in dice()) {
        compare_frame(numbers, false);
    }

    #[test]
    fn trusses_agree_with_the_stiffness_method(numbers in dice()) {
        compare_frame(numbers, true);
    }

    #[test]
    fn beams_agree_with_the_stiffness_method(numbers in dice()) {
        let mut dice = Dice(numbers.into_iter());
        let twins = Twins::beam(&mut dice);
        let node = dice.below(twins.model.nodes.len());
        let fields = format!("{SECTION}, deflection_at: [{} m]", twins.model.nodes[node][0]);
        let Some((solution, results, task)) = twins.solved("beam", &fields) else { return Ok(()) };
        let agree = |name: &str, expected: Vec<f64>, scale| assert_agree(&solution, name, &expected, scale, &task);
        let links = twins.model.restraints.iter().zip(&results.reactions);
        agree("reactions", links.filter(|(link, _)| link.way[1] != 0.0).map(|(_, force)| *force).collect(), FORCES);
        let last = results.end_forces.last().map(|ends| ends[5]);
        agree("moments", results.end_forces.iter().map(|ends| -ends[2]).chain(last).collect(), FORCES);
        agree("deflections", vec![-results.displacements[node][1]], DISPLACEMENTS);
        if twins.model.elements.iter().all(|element| element.nodes[0] != node || !element.hinged[0]) {
            agree("rotations", vec![-results.displacements[node][2]], DISPLACEMENTS);
        }
    }
}
