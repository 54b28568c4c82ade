//! Saying what can move in a system that is a mechanism.

use super::{System, Vector};
use crate::calc::Dim;
use crate::text::{Text, t};

/// A node that moves less than this share of the greatest displacement stands still.
const STILL: f64 = 1e-4;
const MOST_NAMED: usize = 8;

impl System {
    /// What can move, if anything can.
    pub fn mechanism(&self) -> Option<Text> {
        let moves = self.motions().into_iter().next()?;
        let greatest = moves.iter().map(Vector::norm).fold(f64::MIN_POSITIVE, f64::max);
        let moves: Vec<Vector> = moves.iter().map(|own| own / greatest).collect();
        let motion = sliding(&moves).or_else(|| self.turning(&moves)).unwrap_or_else(|| self.folding(&moves));
        Some(match self.spare_constraints() {
            // A closed contour's spare constraints do not hold it to the ground.
            _ if !self.is_beam && self.links.len() < 3 => t!("plane-unsupported", motion = motion),
            ..0 => t!("plane-mechanism", motion = motion),
            _ => t!("plane-misplaced", motion = motion),
        })
    }

    fn turning(&self, moves: &[Vector]) -> Option<Text> {
        let arms: Vec<Vector> = self.nodes.iter().map(|node| node.at - self.nodes[0].at).collect();
        let far = crate::calc::greatest(arms.iter().map(Vector::norm));
        let turn = arms[far].perp(&(moves[far] - moves[0])) / arms[far].norm_squared();
        let across = |vector: &Vector| Vector::new(-vector.y, vector.x);
        if arms.iter().zip(moves).any(|(arm, own)| (moves[0] + across(arm) * turn - own).norm() > STILL) {
            return None;
        }
        if let Some(node) = moves.iter().position(|own| own.norm() < STILL) {
            return Some(t!("plane-turns-about-node", node = self.node_name(node)));
        }
        let centre = self.nodes[0].at + across(&moves[0]) / turn;
        let [x, y] = [centre.x, centre.y].map(|length| {
            Text::Amount(
                if length.abs() < STILL * self.size() { 0.0 } else { length },
                self.unit(Dim::LENGTH),
            )
        });
        Some(t!("plane-turns-about-point", x = x, y = y))
    }

    fn folding(&self, moves: &[Vector]) -> Text {
        let moving: Vec<usize> = (0..moves.len()).filter(|node| moves[*node].norm() > STILL).collect();
        let mut names: Vec<Text> = moving.iter().take(MOST_NAMED).map(|node| self.node_name(*node)).collect();
        names.extend((moving.len() > MOST_NAMED).then(|| "…".into()));
        let is_one_way = moving.iter().all(|node| moves[*node].perp(&moves[moving[0]]).abs() < STILL);
        let way = moving.first().filter(|_| is_one_way).map_or(Text::Choice("any"), |node| way(moves[*node]));
        t!("plane-nodes-move", count = moving.len(), nodes = Text::list(names), way = way)
    }
}

fn sliding(moves: &[Vector]) -> Option<Text> {
    moves.iter().all(|own| (own - moves[0]).norm() < STILL).then(|| t!("plane-slides", way = way(moves[0])))
}

fn way(displacement: Vector) -> Text {
    let unit = displacement.normalize();
    Text::Choice(match (unit.x.abs() < STILL, unit.y.abs() < STILL) {
        (true, _) => "upright",
        (_, true) => "level",
        _ => "any",
    })
}
