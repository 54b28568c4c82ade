//! The hatched fields of an epure on paper, and the room that they leave for its values and signs.

use crate::drawing::{Point, Rect, at};

/// The epure of one member.
pub struct Field {
    pub start: Point,
    pub run: Point,
    /// Where a value of 1 is laid off.
    pub rise: Point,
    /// From the member's start around the curve to its finish. With no epure, only the member's ends.
    pub outline: Vec<Point>,
}

impl Field {
    pub fn foot(&self, share: f64) -> Point {
        self.start + self.run * share
    }

    fn edges(&self) -> impl Iterator<Item = (&Point, &Point)> {
        self.outline.iter().zip(self.outline.iter().cycle().skip(1))
    }

    /// Whether a point lies in the hatching.
    pub fn covers(&self, point: Point) -> bool {
        let crosses = |(a, b): &(&Point, &Point)| {
            (a.y < point.y) != (b.y < point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
        };
        self.edges().filter(crosses).count() % 2 == 1
    }

    /// Whether a label on this side of a point would stand beyond the hatching.
    pub fn screens(&self, point: Point, side: Point) -> bool {
        [0.3, 0.9, 1.6, 2.4].into_iter().any(|distance| self.covers(point + side.unit() * distance))
    }

    /// Whether the hatching or the member reaches into an area.
    pub fn touches(&self, area: Rect) -> bool {
        self.covers(area.min) || self.edges().any(|(a, b)| area.is_crossed_by(*a, *b))
    }
}

/// The paper that a label of this size needs on one side of its anchor.
pub fn label_area(anchor: Point, side: Point, size: Point) -> Rect {
    let corner = side * (1.0 / side.x.abs().max(side.y.abs()));
    let centre = anchor + side.unit() * 0.9 + at(corner.x * size.x, corner.y * size.y) * 0.5;
    Rect::centred(centre, size).grown(0.8)
}

/// A leader, and the paper that the label at its end takes.
pub struct Leader {
    pub offset: Point,
    pub area: Rect,
}

impl Leader {
    /// The shortest from `tip`, along one of `ways`, whose label of this size is clear of the fields and of
    /// the areas that are `taken`.
    pub fn shortest(
        tip: Point,
        ways: &[Point],
        size: Point,
        fields: &[Field],
        taken: &[Rect],
    ) -> Option<Leader> {
        let leader = |way: Point, length: f64| {
            let offset = way.unit() * length;
            Leader { offset, area: label_area(tip + offset, way, size) }
        };
        let is_free = |leader: &Leader| {
            !fields.iter().any(|field| field.touches(leader.area))
                && !taken
                    .iter()
                    .any(|area| area.overlaps(leader.area) || area.is_crossed_by(tip, tip + leader.offset))
        };
        (3..26).flat_map(|length| ways.iter().map(move |way| leader(*way, f64::from(length)))).find(is_free)
    }
}
