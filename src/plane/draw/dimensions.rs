//! The chains of dimensions under a scheme and beside it, and its scale.

use super::cosine;
use super::sketch::Drawn;
use crate::calc::Dim;
use crate::drawing::{Canvas, Pen, Point, Rect, at};
use crate::text::Text;

/// Between the drawing and a chain, whose numbers stand in that space.
const CLEAR: f64 = 7.5;

impl Drawn<'_> {
    pub(super) fn dimensions(&self, canvas: &mut Canvas) {
        let bounds = self.room.bounds;
        let nodes = Rect::around((0..self.system.nodes.len()).map(|node| self.node(node)));
        let level = bounds.max.y + CLEAR;
        self.chain(canvas, at(0.0, 1.0), level);
        if nodes.min.x - bounds.min.x + 3.0 < bounds.max.x - nodes.max.x {
            self.chain(canvas, at(-1.0, 0.0), CLEAR - bounds.min.x);
        } else {
            self.chain(canvas, at(1.0, 0.0), bounds.max.x + CLEAR);
        }
        if let Some(scale) = self.view.scale.clone() {
            let is_level = nodes.size().x > 1e-6;
            let anchor = at(nodes.max.x + 5.0, if is_level { level } else { nodes.max.y + CLEAR });
            canvas.caption(scale, anchor, &[at(1.0, 0.0), at(1.0, 1.0)]);
        }
    }

    /// A chain on the side `outward`, at this distance from the origin.
    fn chain(&self, canvas: &mut Canvas, outward: Point, distance: f64) {
        let along = outward.across();
        let mut nodes: Vec<usize> = (0..self.system.nodes.len()).collect();
        let place = |node: usize| cosine(self.node(node), along);
        let depth = |node: usize| cosine(self.node(node), outward);
        nodes.sort_by(|a, b| place(*a).total_cmp(&place(*b)));
        let rows = nodes.chunk_by(|a, b| place(*b) - place(*a) < 1e-6);
        let nearest: Vec<usize> = rows
            .filter_map(|row| row.iter().copied().max_by(|a, b| depth(*a).total_cmp(&depth(*b))))
            .collect();
        if nearest.len() < 2 {
            return;
        }
        let edge = nearest.iter().map(|node| depth(*node)).fold(f64::MIN, f64::max);
        let foot = |node: usize| along * place(node) + outward * distance;
        for node in nearest.iter().copied() {
            let start = (depth(node) + self.room.taken(node, outward) + 1.5).min(distance - 2.0);
            // A long line through the frame would be taken for one of its members.
            let solid =
                if depth(node) < edge - 1e-6 { (edge + 1.5).clamp(start, distance - 2.0) } else { start };
            canvas.dashed(&[start, solid].map(|reach| along * place(node) + outward * reach));
            canvas.line(along * place(node) + outward * solid, foot(node) + outward * 1.5, Pen::Thin);
        }
        for pair in nearest.windows(2) {
            let metres = (place(pair[1]) - place(pair[0])) / self.view.ratio;
            let side = if outward.y > 0.0 { outward * -1.0 } else { outward };
            canvas.dimension_line(
                foot(pair[0]),
                foot(pair[1]),
                side,
                Text::Amount(metres, self.system.unit(Dim::LENGTH)),
            );
        }
    }
}
