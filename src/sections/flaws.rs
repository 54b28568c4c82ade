//! Why a section cannot exist.

use std::f64::consts::PI;

use super::contour::{self, Contour, Finish};
use super::region::{contains, pieces, widest_at};
use super::rolled::profiles;
use super::sizes::Measure;
use super::{Corner, Part, Placing, Section, polygon};
use crate::calc::unit::MM;
use crate::calc::within;
use crate::drawing::{Point, Rect};
use crate::input::Place;
use crate::text::{Text, t};

/// Parts that share less of the smaller one's area than this only touch.
const TOUCHING: f64 = 1e-3;
/// A centroid is typed in round figures, so parts that are placed by it may share this much.
const ROUNDED: f64 = 0.05;

pub(super) struct Flaw {
    pub text: Text,
    /// That of the part at fault.
    pub place: Option<Place>,
    /// Whether rounded coordinates may be its cause, so that the section can still be worked out.
    pub is_slight: bool,
    pub share: f64,
}

impl From<Text> for Flaw {
    fn from(text: Text) -> Flaw {
        Flaw { text, place: None, is_slight: false, share: 1.0 }
    }
}

impl Section {
    /// Why a section of known sizes cannot exist, if it cannot.
    pub fn flaw(&self) -> Option<Text> {
        let is_excused =
            matches!(self, Section::Parts(parts) if parts.iter().any(|part| part.is_roughly_placed));
        self.worst_flaw().filter(|flaw| !(flaw.is_slight && is_excused)).map(|flaw| flaw.text)
    }

    pub(super) fn worst_flaw(&self) -> Option<Flaw> {
        let Section::Parts(parts) = self else { return self.shape_flaw().map(Flaw::from) };
        let own = |part: &Part| Some(Flaw { place: part.place.clone(), ..part.shape.shape_flaw()?.into() });
        if let Some(flaw) = parts.iter().find_map(own) {
            return Some(flaw);
        }
        if let Some(families) = self.open_families() {
            // One profile that fits is enough.
            let flaws = profiles(families).map(|profile| self.numbered(profile).worst_flaw());
            let first = flaws.collect::<Option<Vec<Flaw>>>()?.into_iter().next()?;
            return Some(Flaw { is_slight: false, ..first });
        }
        let layout = Layout {
            parts,
            measure: self.measure(),
            contours: parts.iter().map(|part| part.contours(Finish::Plain)).collect(),
        };
        let mut flaws = layout.overlaps();
        flaws.extend(layout.stray_holes());
        flaws.extend(self.area().filter(|area| area.value() <= 0.0).map(|_| t!("section-empty").into()));
        flaws.into_iter().filter(|flaw| flaw.share > TOUCHING).min_by_key(|flaw| flaw.is_slight)
    }

    fn shape_flaw(&self) -> Option<Text> {
        match self {
            Section::Round { diameter, inner: Some(inner) }
                if !(0.0..diameter.value()).contains(&inner.value()) =>
            {
                Some(t!("section-inner"))
            }
            Section::Layers(layers) => {
                let mut rings: Vec<_> = layers.iter().map(|(ring, _)| ring.diameters()).collect();
                rings.sort_by(|a, b| a.0.total_cmp(&b.0));
                let overlap = rings.windows(2).any(|pair| !within(pair[0].0, pair[1].1));
                layers.iter().find_map(|(ring, _)| ring.flaw()).or(overlap.then(|| t!("section-layers")))
            }
            Section::ThinClosed { walls, area }
                if 4.0 * PI * area.value()
                    > 1.02 * walls.iter().map(|wall| wall.length.value()).sum::<f64>().powi(2) =>
            {
                Some(t!("section-contour"))
            }
            Section::Thin(thin) => thin.flaw(),
            Section::Polygon(corners) => polygon_flaw(corners),
            Section::Round { diameter, .. } => (diameter.value() <= 0.0).then(|| t!("value-positive")),
            _ => self.sizes("").iter().any(|(_, size)| size.value() <= 0.0).then(|| t!("value-positive")),
        }
    }
}

fn polygon_flaw(corners: &[Corner]) -> Option<Text> {
    let side = |first: usize| format!("{}–{}", first + 1, (first + 1) % corners.len() + 1);
    if let Some((first, second)) = polygon::crossing_sides(corners) {
        return Some(t!("polygon-crossing", first = side(first), second = side(second)));
    }
    let contour = polygon::anticlockwise(corners);
    let extent = Rect::around(contour.iter().copied()).size().length();
    (contour::area(&contour) <= 1e-6 * extent * extent).then(|| t!("polygon-flat"))
}

/// Parts with their contours.
struct Layout<'a> {
    parts: &'a [Part],
    contours: Vec<Vec<Contour>>,
    measure: Measure,
}

/// A place where the material is counted twice, or cut out where there is none.
struct Patch {
    area: f64,
    inside: Point,
}

fn patches(contours: &[Contour]) -> Vec<Patch> {
    let patch = |piece: Vec<Contour>| {
        let frame = Rect::around(piece.iter().flatten().copied());
        let inside = widest_at(&piece, frame.min.midway(frame.max).y)?;
        Some(Patch { area: piece.iter().map(|contour| contour::area(contour)).sum(), inside })
    };
    pieces(contours).into_iter().filter_map(patch).collect()
}

fn reversed(contour: &Contour) -> Contour {
    contour.iter().rev().copied().collect()
}

impl Layout<'_> {
    /// The places in the list of the solid parts, or of the holes, that cover a point.
    fn covering(&self, point: Point, holes: bool) -> Vec<usize> {
        let covers =
            |place: &usize| self.parts[*place].is_hole == holes && contains(&self.contours[*place], point);
        (0..self.parts.len()).filter(covers).collect()
    }

    fn overlaps(&self) -> Vec<Flaw> {
        if self.parts.iter().filter(|part| !part.is_hole).count() < 2 {
            return Vec::new();
        }
        let mut contours = self.contours.concat();
        // One layer is taken off everything.
        let frame = Rect::around(contours.iter().flatten().copied());
        contours.push(reversed(&frame.grown(0.1 * frame.size().length()).corners()));
        let flaw = |patch: &Patch| match self.covering(patch.inside, false)[..] {
            [first, .., second] => {
                let text = t!(
                    "section-overlap",
                    first = first + 1,
                    second = second + 1,
                    point = patch.point(&self.measure)
                );
                Some(self.flaw(text, patch, &[first, second]))
            }
            _ => None,
        };
        patches(&contours).iter().filter_map(flaw).collect()
    }

    fn stray_holes(&self) -> Vec<Flaw> {
        if !self.parts.iter().any(|part| part.is_hole) {
            return Vec::new();
        }
        let contours: Vec<Contour> = self.contours.iter().flatten().map(reversed).collect();
        let flaw = |patch: &Patch| {
            let holes = self.covering(patch.inside, true);
            let text = match holes[..] {
                [] => return None,
                [hole] => t!("section-hole", hole = hole + 1, point = patch.point(&self.measure)),
                [first, .., second] => {
                    t!(
                        "section-holes-cross",
                        first = first + 1,
                        second = second + 1,
                        point = patch.point(&self.measure)
                    )
                }
            };
            Some(self.flaw(text, patch, &holes))
        };
        patches(&contours).iter().filter_map(flaw).collect()
    }

    fn flaw(&self, text: Text, patch: &Patch, guilty: &[usize]) -> Flaw {
        let parts = || guilty.iter().map(|place| &self.parts[*place]);
        let least =
            parts().filter_map(|part| part.shape.area()).map(|area| area.value()).fold(f64::MAX, f64::min);
        let by_centroid = |placing: &Placing| matches!(placing, Placing::Free | Placing::Centroid(_));
        let share = patch.area / least;
        Flaw {
            text,
            place: parts().next_back().and_then(|part| part.place.clone()),
            is_slight: share < ROUNDED && parts().all(|part| by_centroid(&part.x) && by_centroid(&part.y)),
            share,
        }
    }
}

impl Patch {
    fn point(&self, measure: &Measure) -> Text {
        let coordinate = |metres: f64| match measure.is_letter() {
            true => Text::value(&measure.length((metres * 100.0).round() / 100.0)),
            false => Text::Amount((metres * 1e5).round() / 1e5, MM),
        };
        t!("point-named", x = coordinate(self.inside.x), y = coordinate(self.inside.y))
    }
}
