//! Reading a whole section: how its parts are turned and placed, and whether they fit together.

use super::read::{PLAIN_SHAPES, SHAPES, pieces, round, shaped, unless_zero};
use super::{Part, Placing, Pose, Section};
use crate::calc::Expr;
use crate::input::{Entry, Map};
use crate::text::t;

pub(super) fn parts(map: &Map) -> Option<Section> {
    let parts = pieces(map, "parts", part)?;
    let mut open = parts.iter().filter_map(|part| Some((part.shape.open_families()?, part.place.as_ref()?)));
    if let Some((first, _)) = open.next()
        && let Some((_, place)) = open.find(|(families, _)| *families != first)
    {
        map.whole().scope().report(place.error(t!("profiles-open")));
        return None;
    }
    Some(Section::Parts(parts))
}

/// By one of the fields for the centroid, the least point and the greatest.
fn placing(map: &Map, [centroid, least, greatest]: [&str; 3]) -> Placing {
    map.either(centroid, least);
    map.either(centroid, greatest);
    map.either(least, greatest);
    let coordinate = |name| map.has(name).then(|| unless_zero(map, name).unwrap_or_else(Expr::nothing));
    (coordinate(centroid).map(Placing::Centroid))
        .or_else(|| coordinate(least).map(Placing::Least))
        .or_else(|| coordinate(greatest).map(Placing::Greatest))
        .unwrap_or(Placing::Free)
}

fn pose(map: &Map) -> Pose {
    Pose { is_mirrored: map.flag("mirror"), turn: map.value("turn").map_or(0.0, |turn| turn.value()) }
}

fn part(map: &Map) -> Option<Part> {
    Some(Part {
        pose: pose(map),
        x: placing(map, ["x", "left", "right"]),
        y: placing(map, ["y", "base", "upper"]),
        is_hole: map.flag("hole"),
        is_roughly_placed: false,
        place: Some(map.whole().place().clone()),
        shape: shaped(map, &PLAIN_SHAPES)?,
    })
}

/// A whole section. A lone shape may be mirrored and turned as a part is.
fn whole(map: &Map) -> Option<Section> {
    let shape = shaped(map, &SHAPES)?;
    if !shape.can_be_drawn()
        || matches!(shape, Section::Parts(_) | Section::Layers(_) | Section::Round { .. })
    {
        return Some(shape);
    }
    let pose = pose(map);
    Some(if pose == Pose::default() {
        shape
    } else {
        Section::Parts(vec![Part { pose, ..Part::whole(shape) }])
    })
}

impl Section {
    pub fn read(entry: Entry) -> Option<Section> {
        Section::read_solid(&entry, Overlap::Warns)
    }

    fn read_solid(entry: &Entry, overlap: Overlap) -> Option<Section> {
        let map = entry.fields()?;
        Some(whole(&map)?.checked(entry, overlap)?.solid(|| pose(&map)))
    }

    /// For torsion, in which a thin-walled profile stays one.
    pub fn read_twisted(entry: Entry) -> Option<Section> {
        whole(&entry.fields()?)?.checked(&entry, Overlap::Warns)
    }

    /// For a problem that is about the section itself: its parts may not overlap at all.
    pub fn read_exact(entry: Entry) -> Option<Section> {
        Section::read_solid(&entry, Overlap::IsRefused)
    }

    /// A span's own section, in full or as its `diameter` and `inner`.
    pub fn of_span(span: &Map) -> Option<Section> {
        Section::of_span_by(span, Section::read)
    }

    /// As [`Section::read_twisted`], for a span.
    pub fn of_twisted_span(span: &Map) -> Option<Section> {
        Section::of_span_by(span, Section::read_twisted)
    }

    fn of_span_by(span: &Map, read: fn(Entry) -> Option<Section>) -> Option<Section> {
        span.either("section", "diameter");
        match span.get("section") {
            Some(entry) => read(entry),
            None if span.has("diameter") || span.has("inner") => round(span)
                .zip(span.require("diameter"))
                .and_then(|(round, _)| round.checked(span.whole(), Overlap::Warns)),
            None => None,
        }
    }

    fn checked(self, entry: &Entry, overlap: Overlap) -> Option<Section> {
        let section = self.in_proportion();
        let is_known = !section.figures().iter().any(Expr::has_unknowns);
        let Some(flaw) = is_known.then(|| section.worst_flaw()).flatten() else { return Some(self) };
        let place = flaw.place.as_ref().unwrap_or(entry.place());
        if flaw.is_slight && overlap == Overlap::Warns {
            entry.scope().report(place.warning(t!("section-slightly", reason = flaw.text)));
            let excused = |part: Part| Part { is_roughly_placed: true, ..part };
            return Some(Section::Parts(self.parts().into_iter().map(excused).collect()));
        }
        entry.scope().report(place.error(t!("bad-value", field = entry.field(), reason = flaw.text)));
        None
    }
}

/// What comes of parts that overlap by as little as rounded coordinates explain.
#[derive(Clone, Copy, PartialEq)]
enum Overlap {
    Warns,
    IsRefused,
}
