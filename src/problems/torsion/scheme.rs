//! The drawing of a shaft with its supports, wheels and torques.

use super::bar::Bar;
use super::loading::{self, Loading};
use crate::bending::signed;
use crate::calc::{Expr, sym};
use crate::drawing::{BELOW, Canvas, Pen, Ruler, Stack, at, loads, supports};
use crate::sections::Section;
use crate::sections::outline::diameter_label;
use crate::text::{Anchor, Text, t};

pub const SCHEME: Anchor = Anchor("scheme", 0);

/// The radius on paper of a shaft whose size is not known.
const PLAIN_RADIUS: f64 = 1.6;
/// Lines that are closer on paper would run together.
const LINE_GAP: f64 = 0.7;
const WHEEL_RADIUS: f64 = 8.0;
const WHEEL_HALF_WIDTH: f64 = 1.7;

#[derive(Clone)]
pub struct Scheme {
    bar: Bar,
    /// Each with its station, whether it is positive, and its label.
    torques: Vec<(usize, bool, Text)>,
    spreads: Vec<Option<[Expr; 2]>>,
}

/// A torque as it is drawn: the way that it acts, with its size. An unknown keeps its assumed way.
fn drawn(station: usize, term: &Expr) -> Option<(usize, bool, Text)> {
    let label = match term.unsigned() {
        size if size.is_single() || size.has_unknowns() => Text::size(size),
        size => Text::equal([Text::formula(size), Text::Amount(size.value().abs(), size.unit())]),
    };
    (term.value() != 0.0).then_some((station, term.value() > 0.0, label))
}

impl Scheme {
    /// The shaft as the task gives it.
    pub fn posed(bar: &Bar) -> Scheme {
        let speed = bar.speed.as_ref().map_or(1.0, Expr::value);
        let size = |drive: &super::bar::Drive| {
            drive.load.as_ref().map_or(0.0, |load| load.value() / if drive.is_power() { speed } else { 1.0 })
        };
        let spreads = loading::spreads(bar);
        let spread = |(portion, ends): (usize, &Option<[Expr; 2]>)| {
            ends.iter().flatten().map(|end| end.value() * bar.stations.l(portion).value() / 2.0).sum::<f64>()
        };
        let total =
            bar.drives.iter().map(size).sum::<f64>() + spreads.iter().enumerate().map(spread).sum::<f64>();
        let has_powers = bar.drives.iter().any(|drive| drive.is_power());
        let torques = bar.drives.iter().filter_map(|drive| match &drive.load {
            None => Some((
                drive.station,
                total <= 0.0,
                if has_powers { sym("N").at(0) } else { drive.symbol() }.into(),
            )),
            Some(load) => drawn(
                drive.station,
                &signed(
                    load,
                    if drive.is_power() { sym("N").at(drive.number) } else { drive.symbol() },
                    load.unit(),
                ),
            ),
        });
        Scheme { bar: bar.clone(), torques: torques.collect(), spreads }
    }

    /// The shaft with every torque that acts on it.
    pub fn solved(bar: &Bar, loading: &Loading) -> Scheme {
        let torques = loading
            .applied
            .iter()
            .chain(&loading.reactions)
            .filter_map(|torque| drawn(torque.station, &torque.term));
        Scheme { bar: bar.clone(), torques: torques.collect(), spreads: loading.spreads.clone() }
    }

    /// The shaft with unknown torques in place of its redundant clamps.
    pub fn released(bar: &Bar, loading: &Loading) -> Scheme {
        let (mut bar, mut loading) = (bar.clone(), loading.clone());
        let origin = bar.origin();
        bar.clamps.retain(|clamp| clamp.support.station == origin);
        loading.reactions.retain(|reaction| reaction.station != origin);
        Scheme::solved(&bar, &loading)
    }

    pub fn ruler(&self) -> Ruler {
        self.bar.stations.ruler()
    }

    pub fn stack(self) -> Stack {
        Stack::new(self.ruler(), t!("part-scheme"), move |canvas, ruler| self.draw(canvas, ruler))
    }

    /// The outer and the inner radius on paper of each portion. Only a stout shaft is as thick as
    /// the scale makes it; a slender one is drawn thicker, with its steps in proportion.
    pub fn radii(&self, ruler: &Ruler) -> Vec<(f64, f64)> {
        let sizes: Vec<_> = self
            .bar
            .portions
            .iter()
            .map(|portion| portion.section.as_ref().map_or((0.0, 0.0), Section::diameters))
            .collect();
        let largest = sizes.iter().map(|size| size.0).fold(0.0, f64::max);
        let is_layered = self.bar.sections().any(|section| matches!(section, Section::Layers(_)));
        let is_plain = !is_layered && sizes.iter().all(|size| size.0 == largest && size.1 == 0.0);
        let is_known = self.bar.sections().all(|section| {
            section.sizes("").iter().all(|(_, size)| !size.has_unknowns() && !size.is_symbolic())
        });
        let thickest = if is_known { ruler.size(largest) / 2.0 } else { 0.0 }
            .clamp(if is_plain { PLAIN_RADIUS } else { 4.5 }, 14.0);
        let radius = |(outer, inner): (f64, f64)| {
            if outer > 0.0 {
                ((outer / largest * thickest).max(0.6), inner.clamp(0.0, outer) / largest * thickest)
            } else {
                (PLAIN_RADIUS.max(0.6 * thickest), 0.0)
            }
        };
        sizes.into_iter().map(radius).collect()
    }

    /// The shaft's greatest radius on paper at a station.
    pub fn radius(radii: &[(f64, f64)], station: usize) -> f64 {
        radii[station.saturating_sub(1)..(station + 1).min(radii.len())]
            .iter()
            .map(|radius| radius.0)
            .fold(0.0, f64::max)
    }

    /// How far from the axis the shaft and its wheels reach at each station.
    pub fn reaches(&self, ruler: &Ruler, radii: &[(f64, f64)]) -> Vec<f64> {
        let mut reaches: Vec<_> = (0..=radii.len()).map(|station| Scheme::radius(radii, station)).collect();
        let largest = self.bar.drives.iter().filter_map(|drive| drive.wheel?.diameter).fold(0.0, f64::max);
        let largest_radius = (ruler.size(largest) / 2.0)
            .clamp(WHEEL_RADIUS, 13.0 + reaches.iter().fold(0.0, |a, b| b.max(a)) / 2.0);
        for drive in &self.bar.drives {
            let Some(wheel) = drive.wheel else { continue };
            let radius = wheel.diameter.map_or(WHEEL_RADIUS, |diameter| diameter / largest * largest_radius);
            reaches[drive.station] =
                reaches[drive.station].max(radius).max(Scheme::radius(radii, drive.station) + 3.0);
        }
        reaches
    }

    pub fn draw(&self, canvas: &mut Canvas, ruler: &Ruler) {
        let radii = self.radii(ruler);
        let reaches = self.reaches(ruler, &radii);
        self.body(canvas, ruler, &radii);
        for drive in &self.bar.drives {
            let (Some(wheel), x, radius) =
                (drive.wheel, ruler.station(drive.station), reaches[drive.station])
            else {
                continue;
            };
            canvas.block(at(x - WHEEL_HALF_WIDTH, -radius), at(x + WHEEL_HALF_WIDTH, radius));
            for y in [1.2 - radius, radius - 1.2].into_iter().filter(|_| wheel.is_gear) {
                canvas.line(at(x - WHEEL_HALF_WIDTH - 1.0, y), at(x + WHEEL_HALF_WIDTH + 1.0, y), Pen::Thin);
            }
        }
        let (left, right) = ruler.ends();
        canvas.centre_line(at(left - 4.0, 0.0), at(right + 4.0, 0.0));
        self.supports(canvas, ruler, &radii);
        for (portion, ends) in self.spreads.iter().enumerate() {
            let Some([start, end]) = ends else { continue };
            let mut labels =
                [start, end].map(|end| drawn(0, end).map_or("0".into(), |(_, _, label)| label)).to_vec();
            labels.dedup();
            loads::spread_torque(
                canvas,
                (ruler.station(portion), ruler.station(portion + 1)),
                radii[portion].0,
                [start.value(), end.value()],
                Text::Joined(labels, " … "),
            );
        }
        let mut clear = reaches;
        for (station, is_positive, label) in &self.torques {
            // A reaction's sign is drawn beside its wall, not in it.
            let wall = self.bar.clamps.iter().any(|clamp| clamp.support.station == *station);
            let aside = if !wall {
                0.0
            } else if *station == 0 {
                -6.5
            } else {
                6.5
            };
            loads::torque(
                canvas,
                at(ruler.station(*station) + aside, 0.0),
                clear[*station],
                *is_positive,
                label.clone(),
            );
            clear[*station] += 4.5;
        }
    }

    fn body(&self, canvas: &mut Canvas, ruler: &Ruler, radii: &[(f64, f64)]) {
        let mut start = 0;
        let sections: Vec<_> = self.bar.portions.iter().map(|portion| portion.section.as_ref()).collect();
        for run in
            sections.chunk_by(|a, b| a.zip(*b).map_or(a.is_none() && b.is_none(), |(a, b)| a.is_like(b)))
        {
            let (left, right, (outer, inner)) =
                (ruler.station(start), ruler.station(start + run.len()), radii[start]);
            canvas.block(at(left, -outer), at(right, outer));
            for y in [-inner, inner].into_iter().filter(|_| inner > 0.0) {
                canvas.dashed(&[at(left, y), at(right, y)]);
            }
            let widest = (start..start + run.len())
                .max_by(|a, b| self.bar.stations.l(*a).value().total_cmp(&self.bar.stations.l(*b).value()))
                .unwrap_or(start);
            let under = at(
                ruler.x(self.bar.stations.within(widest, 0.5)),
                outer + if self.spreads[widest].is_some() { 5.5 } else { 0.0 },
            );
            match run[0] {
                Some(Section::Round { diameter, inner }) => canvas.label(
                    Text::Joined(
                        [Some(diameter), inner.as_ref()].into_iter().flatten().map(diameter_label).collect(),
                        "/",
                    ),
                    under,
                    BELOW,
                ),
                Some(section @ Section::Layers(layers)) => {
                    let largest = section.diameters().0;
                    let mut sizes: Vec<_> =
                        layers.iter().flat_map(|(ring, _)| ring.sizes("")).map(|(_, size)| size).collect();
                    sizes.sort_by(|a, b| b.value().total_cmp(&a.value()));
                    sizes.dedup_by_key(|size| size.value());
                    let joints = sizes.iter().map(|size| outer * size.value() / largest);
                    for y in joints.filter(|y| (inner + LINE_GAP..outer - LINE_GAP).contains(y)) {
                        [y, -y].into_iter().for_each(|y| canvas.dashed(&[at(left, y), at(right, y)]));
                    }
                    canvas.label(Text::Joined(sizes.iter().map(diameter_label).collect(), "/"), under, BELOW);
                }
                Some(Section::Ellipse { .. }) | None => {}
                // Thin diagonals mark a flat face.
                Some(_) => [outer, -outer]
                    .into_iter()
                    .for_each(|y| canvas.line(at(left, y), at(right, -y), Pen::Thin)),
            }
            start += run.len();
        }
    }

    fn supports(&self, canvas: &mut Canvas, ruler: &Ruler, radii: &[(f64, f64)]) {
        for bearing in &self.bar.bearings {
            let under = supports::bearing(
                canvas,
                at(ruler.station(bearing.station), 0.0),
                Scheme::radius(radii, bearing.station),
            );
            canvas.label(Text::point(&bearing.name), under, &[at(-1.0, 1.0), at(1.0, 1.0)]);
        }
        for clamp in &self.bar.clamps {
            let (station, behind) =
                (clamp.support.station, at(if clamp.support.station == 0 { -1.0 } else { 1.0 }, 0.0));
            let (axis, radius) = (at(ruler.station(station), 0.0), Scheme::radius(radii, station));
            let is_inside = station != 0 && station != radii.len();
            if is_inside {
                [1.0, -1.0].into_iter().for_each(|side| {
                    supports::ground(canvas, axis + at(0.0, side * (radius + 3.0)), behind, 3.0)
                });
            } else {
                supports::ground(
                    canvas,
                    axis + behind * if clamp.gap.is_some() { 1.4 } else { 0.0 },
                    behind,
                    radius + 6.0,
                );
            }
            let gap = clamp.gap.as_ref().map(|gap| Text::from(gap.renamed(sym("Δ").at(&clamp.support.name))));
            canvas.label(
                Text::list([Text::point(&clamp.support.name)].into_iter().chain(gap)),
                axis + at(0.0, radius + 6.0),
                &[behind + at(0.0, 1.0), BELOW[0]],
            );
        }
    }
}
