//! A section cut along a level: the width and the static moment that Zhuravsky's formula takes.

use crate::calc::unit::{CM, CM3};
use crate::calc::{Dim, Expr, greatest, sym};
use crate::mechanics::numerics::peak;
use crate::sections::{Part, Profile, Region, Section};

/// A level, as it is approached from one side.
#[derive(Clone, Copy)]
pub struct Slice {
    pub y: f64,
    pub width: f64,
    /// Of the part beyond it.
    pub moment: f64,
}

#[derive(Clone)]
pub struct Slicer {
    region: Region,
    /// Upright I-beams or channels that are the whole section and stand on the neutral axis.
    profiles: Vec<&'static Profile>,
    /// Its shape is known to have the greatest τ on the neutral axis.
    is_centred: bool,
}

/// A width that grows by this factor at once marks the junction of a web and a flange.
const JUMP: f64 = 1.2;

impl Slice {
    /// τ is in proportion to it.
    pub fn ratio(self) -> f64 {
        if self.width > 0.0 { self.moment / self.width } else { 0.0 }
    }
}

impl Slicer {
    pub fn of_region(region: Region) -> Slicer {
        Slicer { region, profiles: Vec::new(), is_centred: false }
    }

    pub fn new(section: &Section, region: &Region) -> Slicer {
        let centre = section.centre();
        let listed = |part: &Part| match part.shape {
            Section::Rolled(profile) if profile.half_moment.is_some() && !part.is_hole => {
                let is_upright = matches!(part.pose.quarters(), Some(0 | 2));
                (is_upright && (part.centroid().y - centre.y).abs() < 1e-9).then_some(profile)
            }
            _ => None,
        };
        let profiles = section.parts().iter().map(listed).collect::<Option<_>>().unwrap_or_default();
        let is_centred =
            matches!(section, Section::Round { .. } | Section::Rectangle { .. } | Section::Ellipse { .. });
        Slicer { region: region.clone(), profiles, is_centred }
    }

    pub fn profiles(&self) -> &[&'static Profile] {
        &self.profiles
    }

    /// A table's centroid is not quite that of a profile's plain outline, whose whole static moment is
    /// then not zero. That rest is spread over the height, or a pointed foot would get all of it.
    fn outline_moment(&self, y: f64) -> f64 {
        let bounds = self.region.bounds();
        let depth = (bounds.max.y - y) / bounds.size().y;
        let rest = self.region.moment_above(bounds.min.y) * depth * depth * (3.0 - 2.0 * depth);
        (self.region.moment_above(y) - rest).max(0.0)
    }

    /// The tables count the fillets, which the outline has not: their share fades out towards the flanges.
    fn moment(&self, y: f64) -> f64 {
        let plain = self.outline_moment(y);
        let Some(web) = self.profiles.iter().map(|own| own.height / 2.0 - own.flange).reduce(f64::min) else {
            return plain;
        };
        let listed: f64 = self.profiles.iter().filter_map(|profile| profile.half_moment).sum();
        plain + (listed - self.region.moment_above(0.0)) * (1.0 - (y / web).powi(2)).max(0.0)
    }

    fn slice(&self, y: f64, width: f64) -> Slice {
        let is_gap = width < 1e-5 * self.region.bounds().size().x;
        Slice { y, width: if is_gap { 0.0 } else { width }, moment: self.moment(y) }
    }

    pub fn above(&self, y: f64) -> Slice {
        self.slice(y, self.region.width_above(y))
    }

    pub fn below(&self, y: f64) -> Slice {
        self.slice(y, self.region.width_below(y))
    }

    fn narrower(&self, y: f64) -> Slice {
        let (above, below) = (self.above(y), self.below(y));
        if above.ratio() >= below.ratio() { above } else { below }
    }

    pub fn levels(&self) -> Vec<f64> {
        self.region.levels()
    }

    /// Where τ is greatest: on the neutral axis, unless it is plainly greater elsewhere.
    pub fn worst(&self) -> Slice {
        if self.is_centred {
            return self.above(0.0);
        }
        let levels = self.levels();
        let inside = levels.windows(2).map(|ends| {
            let margin = 1e-3 * (ends[1] - ends[0]);
            self.above(peak(|y| self.above(y).ratio(), ends[0] + margin, ends[1] - margin, 12).0)
        });
        let corners = levels.iter().rev().map(|y| self.narrower(*y));
        let all = corners.chain(inside);
        all.fold(
            self.narrower(0.0),
            |best, next| if next.ratio() > 1.0005 * best.ratio() { next } else { best },
        )
    }

    /// Whether some level inside it has next to no material to pass the shear on.
    pub fn is_split(&self) -> bool {
        let levels = self.levels();
        let neck = 1e-3 * self.region.bounds().size().x;
        let mut inner = levels.iter().take(levels.len().saturating_sub(1)).skip(1).chain([&0.0]);
        inner.any(|y| self.above(*y).width.min(self.below(*y).width) < neck)
    }

    /// The web's side of each level where it meets a flange, from the top.
    pub fn junctions(&self) -> Vec<Slice> {
        let is_junction = |y: &f64| {
            let (above, below) = (self.above(*y).width, self.below(*y).width);
            above.min(below) > 0.0 && above.max(below) > JUMP * above.min(below)
        };
        self.levels().into_iter().rev().filter(is_junction).map(|y| self.narrower(y)).collect()
    }

    /// The formula of a slice's static moment: a shape's own, a table's, or a sum over rectangles. Any other
    /// part has just its value.
    pub fn moment_formula(&self, section: &Section, slice: Slice) -> Expr {
        let measure = section.measure();
        match (section.measured(), &self.profiles[..]) {
            (Section::Rectangle { height, width }, _) if slice.y == 0.0 => width * height.squared() / 8.0,
            (Section::Ellipse { height, width }, _) if slice.y == 0.0 => width * height.squared() / 12.0,
            (Section::Round { diameter, inner }, _) if slice.y == 0.0 => {
                (diameter.pow(3.0) - inner.map_or_else(Expr::nothing, |inner| inner.pow(3.0))) / 12.0
            }
            (_, [_, ..]) if slice.y == 0.0 => self
                .profiles
                .iter()
                .filter_map(|own| own.half_moment)
                .map(|half| Expr::amount(half, CM3))
                .sum(),
            (_, [profile]) => {
                let size = |notation, metres| Expr::named(sym(notation), metres, CM);
                let flange = size("t", profile.flange);
                size("b", profile.width) * &flange * (size("h", profile.height) - flange) / 2.0
            }
            _ => {
                let strips = [1.0, -1.0].map(|way| self.strips(slice.y, way));
                let strips: Vec<_> = strips.into_iter().flatten().collect();
                let Some(fewest) = strips.get(greatest(strips.iter().map(|strips| -(strips.len() as f64))))
                else {
                    return measure.amount(slice.moment, Dim::MODULUS);
                };
                let term = |strip: &Strip| {
                    let arm = measure.length(strip.arm.abs()).negated_if(strip.arm < 0.0).or_nothing();
                    measure.length(strip.width) * measure.length(strip.height) * arm
                };
                fewest.iter().map(term).sum()
            }
        }
    }

    /// The part above a level (`way` is 1) or below it (−1), if it is a few rectangles.
    fn strips(&self, y: f64, way: f64) -> Option<Vec<Strip>> {
        const MOST_STRIPS: usize = 5;
        let size = self.region.bounds().size();
        let mut levels = self.levels();
        levels.retain(|level| way * (level - y) > 1e-6 * size.y);
        levels.push(y);
        levels.sort_by(f64::total_cmp);
        let strip = |ends: &[f64]| {
            let middle = (ends[0] + ends[1]) / 2.0;
            let widths = [self.above(ends[0]).width, self.above(middle).width, self.below(ends[1]).width];
            let is_rectangle = widths.iter().all(|width| (width - widths[1]).abs() < 1e-5 * size.x);
            is_rectangle.then_some(Strip { width: widths[1], height: ends[1] - ends[0], arm: way * middle })
        };
        let mut strips: Vec<_> = levels.windows(2).map(strip).collect::<Option<_>>()?;
        strips.retain(|strip| strip.width > 0.0);
        strips.sort_by(|a, b| b.arm.total_cmp(&a.arm));
        (1..=MOST_STRIPS).contains(&strips.len()).then_some(strips)
    }
}

struct Strip {
    width: f64,
    height: f64,
    /// From the neutral axis to its middle, positive on the side that is cut off.
    arm: f64,
}
