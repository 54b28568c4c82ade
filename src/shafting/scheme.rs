//! The drawing of a shaft with its supports, wheels and torques.

use super::Rotor;
use super::profile::Profile;
use super::tags::Tags;
use crate::calc::{Expr, sym};
use crate::drawing::{ABOVE, BELOW, Canvas, Pen, Point, Ruler, Stack, at, loads, supports};
use crate::sections::outline::diameter_label;
use crate::sections::{Form, Section};
use crate::solution::Sheet;
use crate::statics::signed;
use crate::straight_bar::{Bar, Clamp, Load, Loading};
use crate::text::{Anchor, Text, t};

pub const SCHEME: Anchor = Anchor("scheme", 0);

/// Lines that are closer on paper would run together.
const LINE_GAP: f64 = 0.7;
const WHEEL_HALF_WIDTH: f64 = 1.7;
/// How far from its wall a reaction's sign is drawn.
const BESIDE_WALL: f64 = 6.5;

#[derive(Clone)]
pub struct Scheme {
    bar: Bar,
    rotor: Rotor,
    torques: Vec<Arrow>,
    spreads: Vec<Option<[Expr; 2]>>,
}

/// A torque as it is drawn: the way that it acts, with its size. An unknown keeps its assumed way.
#[derive(Clone)]
struct Arrow {
    station: usize,
    is_positive: bool,
    label: Text,
}

fn label_of(term: &Expr) -> Text {
    match term.unsigned() {
        size if size.is_nothing() => "0".into(),
        size if size.is_single() || size.has_unknowns() => Text::size(size),
        size => Text::equal([Text::formula(size), Text::Amount(size.value().abs(), size.unit())]),
    }
}

impl Arrow {
    fn of(station: usize, term: &Expr) -> Option<Arrow> {
        (term.value() != 0.0).then(|| Arrow {
            station,
            is_positive: term.value() > 0.0,
            label: label_of(term),
        })
    }

    /// A torque that came out negative keeps the way that the equations assume, and is labelled with its minus.
    fn assumed(station: usize, term: &Expr) -> Option<Arrow> {
        let named = term.unsigned();
        if named.value() < 0.0 && named.is_single() && !named.has_unknowns() {
            return Some(Arrow { station, is_positive: term.value() < 0.0, label: named.into() });
        }
        Arrow::of(station, term)
    }
}

impl Scheme {
    /// The shaft as the task gives it.
    pub fn posed(bar: &Bar, rotor: &Rotor) -> Scheme {
        let spreads = bar.named_spreads();
        let resultant = |(portion, ends): (usize, &Option<[Expr; 2]>)| {
            ends.iter().flatten().map(Expr::value).sum::<f64>() * bar.stations.l(portion).value() / 2.0
        };
        let total: f64 = bar
            .loads
            .iter()
            .map(|load| rotor.torque(load))
            .chain(spreads.iter().enumerate().map(resultant))
            .sum();
        let has_powers = bar.loads.iter().any(Load::is_power);
        let arrow = |load: &Load| {
            let is_power = load.is_power() || (load.size.is_none() && has_powers);
            let symbol = if is_power { sym("@power").at(load.number) } else { load.symbol() };
            match &load.size {
                Some(size) => Arrow::of(load.station, &signed(size, symbol, size.unit())),
                None => {
                    Some(Arrow { station: load.station, is_positive: total <= 0.0, label: symbol.into() })
                }
            }
        };
        Scheme {
            bar: bar.clone(),
            rotor: rotor.clone(),
            torques: bar.loads.iter().filter_map(arrow).collect(),
            spreads,
        }
    }

    /// The shaft with every torque of a loading.
    pub fn loaded(bar: &Bar, rotor: &Rotor, loading: &Loading) -> Scheme {
        Scheme::with_arrows(bar, rotor, loading, Arrow::of)
    }

    fn with_arrows(
        bar: &Bar,
        rotor: &Rotor,
        loading: &Loading,
        arrow: fn(usize, &Expr) -> Option<Arrow>,
    ) -> Scheme {
        let all = loading.applied.iter().chain(&loading.reactions);
        let torques = all.filter_map(|torque| arrow(torque.station, &torque.term)).collect();
        Scheme { bar: bar.clone(), rotor: rotor.clone(), torques, spreads: loading.spreads.clone() }
    }

    /// The shaft with no torques.
    pub fn bare(bar: &Bar, rotor: &Rotor) -> Scheme {
        Scheme {
            bar: bar.clone(),
            rotor: rotor.clone(),
            torques: Vec::new(),
            spreads: vec![None; bar.portions.len()],
        }
    }

    /// How the straight bar's steps draw their free bodies.
    pub fn sketch(rotor: &Rotor) -> impl Fn(&mut Sheet, Anchor, Text, &Bar, &Loading) {
        move |sheet, anchor, caption, bar, loading| {
            sheet.stack(anchor, caption, Scheme::with_arrows(bar, rotor, loading, Arrow::assumed).stack())
        }
    }

    pub fn stack(self) -> Stack {
        self.stack_with(|_, _, _| {})
    }

    /// `more` draws what else is on the shaft; the wheels cover it.
    pub fn stack_with(self, more: impl Fn(&mut Canvas, &Ruler, &Profile) + 'static) -> Stack {
        Stack::new(self.bar.stations.ruler(), t!("part-scheme"), move |canvas, ruler| {
            let profile = Profile::of_bar(&self.bar, ruler).with_wheels(&self.rotor, ruler);
            self.draw_body(canvas, ruler, &profile);
            more(canvas, ruler, &profile);
            self.draw_wheels(canvas, ruler, &profile);
            let (left, right) = ruler.ends();
            canvas.centre_line(at(left - 4.0, 0.0), at(right + 4.0, 0.0));
            self.draw_supports(canvas, ruler, &profile);
            self.draw_torques(canvas, ruler, &profile);
        })
    }

    fn draw_wheels(&self, canvas: &mut Canvas, ruler: &Ruler, profile: &Profile) {
        for wheel in &self.rotor.wheels {
            let x = ruler.station(wheel.station);
            let radius = profile.reaches[wheel.station];
            canvas.block(at(x - WHEEL_HALF_WIDTH, -radius), at(x + WHEEL_HALF_WIDTH, radius));
            for y in [1.2 - radius, radius - 1.2].into_iter().filter(|_| wheel.is_gear) {
                canvas.line(at(x - WHEEL_HALF_WIDTH - 1.0, y), at(x + WHEEL_HALF_WIDTH + 1.0, y), Pen::Thin);
            }
        }
    }

    fn draw_torques(&self, canvas: &mut Canvas, ruler: &Ruler, profile: &Profile) {
        let mut tags = Tags::default();
        for (portion, ends) in self.spreads.iter().enumerate() {
            let Some(ends) = ends else { continue };
            let mut labels: Vec<Text> = ends.iter().map(label_of).collect();
            labels.dedup();
            let label = Text::Joined(labels, " … ");
            let reach = (ruler.station(portion), ruler.station(portion + 1));
            let intensities = ends.each_ref().map(Expr::value);
            let top = loads::spread_torque(canvas, reach, profile.outer[portion], intensities);
            tags.reserve(canvas, &label, top);
            canvas.label(label, top, ABOVE);
        }
        let mut clear = profile.reaches.clone();
        let mut tops = Vec::new();
        for Arrow { station, is_positive, label } in &self.torques {
            let is_walled = self.bar.clamps.iter().any(|clamp| clamp.support.station == *station);
            let aside = if is_walled { outward(*station) * BESIDE_WALL } else { at(0.0, 0.0) };
            let axis = at(ruler.station(*station), 0.0) + aside;
            tops.push((label.clone(), loads::torque(canvas, axis, clear[*station], *is_positive)));
            clear[*station] += 4.5;
        }
        tags.write_all(canvas, tops);
    }

    fn draw_body(&self, canvas: &mut Canvas, ruler: &Ruler, profile: &Profile) {
        let Bar { portions, stations, .. } = &self.bar;
        let all: Vec<usize> = (0..portions.len()).collect();
        for run in all.chunk_by(|a, b| portions[*a].has_section_of(&portions[*b])) {
            let length = |portion: &&usize| stations.l(**portion).value();
            let widest = run.iter().max_by(|a, b| length(a).total_cmp(&length(b))).copied().unwrap_or(run[0]);
            let step = Step {
                left: ruler.station(run[0]),
                right: ruler.station(run[run.len() - 1] + 1),
                outer: profile.outer[widest],
                inner: profile.inner[widest],
            };
            let depth = step.outer + if self.spreads[widest].is_some() { 5.5 } else { 0.0 };
            step.draw(
                canvas,
                portions[widest].section.as_ref(),
                at(ruler.x(stations.within(widest, 0.5)), depth),
            );
        }
    }

    fn draw_supports(&self, canvas: &mut Canvas, ruler: &Ruler, profile: &Profile) {
        let on_axis = |station: usize| at(ruler.station(station), 0.0);
        for bearing in &self.rotor.bearings {
            let under = supports::bearing(canvas, on_axis(bearing.station), profile.radius(bearing.station));
            // Lettered stations have the bearing's name under it already.
            if self.bar.stations.name(bearing.station) != bearing.name {
                canvas.label(Text::point(&bearing.name), under, &[at(-1.0, 1.0), at(1.0, 1.0)]);
            }
        }
        for clamp in &self.bar.clamps {
            let station = clamp.support.station;
            let is_inside = (1..self.bar.portions.len()).contains(&station);
            draw_clamp(canvas, clamp, on_axis(station), profile.radius(station), is_inside);
        }
    }
}

/// The side of a station on which a wall there stands.
fn outward(station: usize) -> Point {
    at(if station == 0 { -1.0 } else { 1.0 }, 0.0)
}

fn draw_clamp(canvas: &mut Canvas, clamp: &Clamp, axis: Point, radius: f64, is_inside: bool) {
    let behind = outward(clamp.support.station);
    if is_inside {
        for side in [1.0, -1.0] {
            supports::ground(canvas, axis + at(0.0, side * (radius + 3.0)), behind, 3.0);
        }
    } else {
        let gap = if clamp.gap.is_some() { 1.4 } else { 0.0 };
        supports::ground(canvas, axis + behind * gap, behind, radius + 6.0);
    }
    let name = [Text::point(&clamp.support.name)].into_iter().chain(clamp.named_gap().map(Text::from));
    canvas.label(Text::list(name), axis + at(0.0, radius + 6.0), &[behind + at(0.0, 1.0), BELOW[0]]);
}

/// A run of portions that have one section, on paper.
struct Step {
    left: f64,
    right: f64,
    outer: f64,
    inner: f64,
}

impl Step {
    /// The diameters are written at `under`.
    fn draw(&self, canvas: &mut Canvas, section: Option<&Section>, under: Point) {
        canvas.block(at(self.left, -self.outer), at(self.right, self.outer));
        if self.inner > 0.0 {
            self.hidden_lines(canvas, self.inner);
        }
        match section {
            Some(round @ (Section::Round { .. } | Section::Layers(_))) => {
                let mut sizes: Vec<Expr> = round.sizes("").into_iter().map(|(_, size)| size).collect();
                sizes.sort_by(|a, b| b.value().total_cmp(&a.value()));
                sizes.dedup_by_key(|size| size.value());
                let joints = sizes.iter().map(|size| self.outer * size.value() / sizes[0].value());
                for joint in
                    joints.filter(|joint| (self.inner + LINE_GAP..self.outer - LINE_GAP).contains(joint))
                {
                    self.hidden_lines(canvas, joint);
                }
                canvas.label(Text::Joined(sizes.iter().map(diameter_label).collect(), "/"), under, BELOW);
            }
            Some(Section::Ellipse { .. }) | None => {}
            Some(Section::Thin(thin)) if matches!(thin.form, Form::SlitTube { .. }) => {}
            // Thin diagonals mark a flat face.
            Some(_) => {
                for y in [self.outer, -self.outer] {
                    canvas.line(at(self.left, y), at(self.right, -y), Pen::Thin);
                }
            }
        }
    }

    fn hidden_lines(&self, canvas: &mut Canvas, radius: f64) {
        for y in [radius, -radius] {
            canvas.dashed(&[at(self.left, y), at(self.right, y)]);
        }
    }
}
