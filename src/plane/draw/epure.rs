//! An epure on the system's own outline: hatched square to each member, with its values and signs.

use super::field::{Field, Leader, label_area};
use super::{Sketch, View, bearing, cosine, flipped};
use crate::calc::{Symbol, Unit, same, unit};
use crate::drawing::{Canvas, Epure, Pen, Point, Rect, at};
use crate::plane::{End, Force, State, System};
use crate::text::{Style, Text};

const PITCH: f64 = 1.6;
const SIGN_RADIUS: f64 = 1.9;
const STEPS: u8 = 20;
/// How far from the field across a corner a value had better stand, and how far it must without a leader.
const AMPLE: f64 = 3.5;
const LEAST: f64 = 1.0;

#[derive(Clone)]
pub struct Ordinates {
    pub symbol: Symbol,
    pub unit: Unit,
    pub force: Force,
    pub state: State,
    pub inner: Inner,
}

/// Which values of a curved epure are written between a member's ends.
#[derive(Clone)]
pub enum Inner {
    Extrema,
    /// Of these members, for an epure that is only multiplied, by Simpson's rule.
    Middles(Vec<usize>),
}

struct Plotted<'a> {
    ordinates: &'a Ordinates,
    system: &'a System,
    fields: Vec<Field>,
    /// The value that is printed as 1.
    divisor: f64,
}

impl Ordinates {
    /// N, Q or M under its own letter.
    pub fn of(system: &System, force: Force, state: &State) -> Ordinates {
        Ordinates {
            symbol: crate::calc::sym(force.letter()),
            unit: system.unit(force.dim()),
            force,
            state: state.clone(),
            inner: Inner::Extrema,
        }
    }

    fn value(&self, member: usize, share: f64) -> f64 {
        self.state.diagrams[member].at(self.force, share)
    }

    fn inner_shares(&self, member: usize) -> Vec<f64> {
        let diagram = &self.state.diagrams[member];
        match &self.inner {
            Inner::Extrema => diagram.peaks(self.force),
            Inner::Middles(members) => {
                (diagram.is_curved() && members.contains(&member)).then_some(0.5).into_iter().collect()
            }
        }
    }

    fn scaled_heading(&self) -> (Text, f64) {
        Text::scaled_heading(self.symbol.clone(), &self.unit, [self.state.largest(self.force)].into_iter())
    }

    pub fn heading(&self) -> Text {
        self.scaled_heading().0
    }

    /// The same along a beam.
    pub fn straight(&self, system: &System) -> Epure {
        let peaks = (0..system.members.len()).flat_map(|member| {
            let inner = self.inner_shares(member).into_iter().filter(|share| (0.02..0.98).contains(share));
            inner.map(move |share| (system.point(member, share).x, self.value(member, share)))
        });
        let value = |member, share| self.value(member, share);
        Epure::new(self.symbol.clone(), self.unit.clone(), system.members.len(), value)
            .with_peaks(peaks)
            .styled()
    }

    /// `height` is that of the greatest ordinate.
    pub(super) fn draw(&self, canvas: &mut Canvas, sketch: &Sketch, view: &View, height: f64) {
        let system = &*sketch.system;
        let is_against = self.force == Force::Moment && canvas.style() == Style::Knuba;
        let ratio = height / self.state.largest(self.force).max(f64::MIN_POSITIVE * 1e3);
        let field = |member: usize| {
            let [start, finish] = End::BOTH.map(|end| view.paper(system.point(member, end.share())));
            let rise = flipped(system.normal(member)) * if is_against { -ratio } else { ratio };
            let diagram = &self.state.diagrams[member];
            let steps = if diagram.is_curved() || diagram.along != [0.0; 2] { STEPS } else { 1 };
            let shares = (0..=steps).map(|step| f64::from(step) / f64::from(steps));
            let curve =
                shares.map(|share| start + (finish - start) * share + rise * self.value(member, share));
            let curve = curve.filter(|_| !system.members[member].is_rod);
            let outline = [start].into_iter().chain(curve).chain([finish]).collect();
            Field { start, run: finish - start, rise, outline }
        };
        let fields = (0..system.members.len()).map(field).collect();
        let plot = Plotted { ordinates: self, system, fields, divisor: self.scaled_heading().1 };
        let shown: Vec<usize> = (0..system.members.len()).filter(|member| plot.has_field(*member)).collect();
        for field in shown.iter().map(|member| &plot.fields[*member]) {
            canvas.hatch(std::slice::from_ref(&field.outline), bearing(field.rise).to_degrees(), PITCH);
            canvas.polyline(field.outline.clone(), Pen::Thick);
        }
        let mut taken = sketch.cut_areas(view);
        if self.force != Force::Moment {
            shown.iter().for_each(|member| plot.signs(canvas, *member, &mut taken));
        }
        plot.values(canvas, &mut taken);
    }
}

impl Plotted<'_> {
    /// A rod's force is only written beside it.
    fn has_field(&self, member: usize) -> bool {
        !self.system.members[member].is_rod
            && !self.ordinates.state.diagrams[member].is_zero(self.ordinates.force)
    }

    /// From the member to the curve.
    fn ordinate(&self, member: usize, share: f64) -> Point {
        self.fields[member].rise * self.ordinates.value(member, share)
    }

    fn tip(&self, member: usize, share: f64) -> Point {
        self.fields[member].foot(share) + self.ordinate(member, share)
    }

    fn others(&self, member: usize) -> impl Iterator<Item = &Field> {
        self.fields.iter().enumerate().filter(move |(other, _)| *other != member).map(|(_, field)| field)
    }

    /// A circled sign for each stretch of one sign that has room for it.
    fn signs(&self, canvas: &mut Canvas, member: usize, taken: &mut Vec<Rect>) {
        let shares: Vec<f64> = (0..=40).map(|step| f64::from(step) / 40.0).collect();
        let value = |share: &f64| self.ordinates.value(member, *share);
        for stretch in shares.chunk_by(|a, b| value(a) * value(b) > 0.0) {
            if let Some(centre) = self.sign_place(member, stretch, taken) {
                canvas.sign(centre, value(&stretch[0]) > 0.0);
                taken.push(sign_area(centre));
            }
        }
    }

    /// In the field if it is deep enough, else just outside; and clear of the other members' fields.
    fn sign_place(&self, member: usize, stretch: &[f64], taken: &[Rect]) -> Option<Point> {
        let field = &self.fields[member];
        let depth = |share: f64| self.ordinate(member, share).length();
        let radius = SIGN_RADIUS / field.run.length();
        let room = stretch.first()? + radius..=stretch.last()? - radius;
        let weight: f64 = stretch.iter().map(|share| depth(*share)).sum();
        let centroid = stretch.iter().map(|share| share * depth(*share)).sum::<f64>() / weight;
        let is_level = self.ordinates.state.diagrams[member].is_constant(self.ordinates.force);
        let nearest_to = |best: f64| {
            let mut shares: Vec<f64> = stretch.iter().copied().filter(|share| room.contains(share)).collect();
            shares.sort_by(|a, b| (a - best).abs().total_cmp(&(b - best).abs()));
            shares.into_iter().filter(|share| is_level || depth(*share) > 0.15)
        };
        let inside = nearest_to(centroid)
            .filter(|share| depth(*share) > 2.0 * SIGN_RADIUS + 0.6)
            .map(|share| field.foot(share).midway(self.tip(member, share)));
        // The value of a level field stands at its middle.
        let outside = nearest_to(if is_level { centroid - 4.0 * radius } else { centroid }).map(|share| {
            let reach = depth(share - radius).max(depth(share + radius)) + SIGN_RADIUS + 0.7;
            field.foot(share) + self.ordinate(member, share).unit() * reach
        });
        let is_apart = |centre: &Point| !taken.iter().any(|area| area.overlaps(sign_area(*centre)));
        let is_clear = |centre: &Point| !self.others(member).any(|other| other.touches(sign_area(*centre)));
        inside
            .clone()
            .chain(outside)
            .filter(is_apart)
            .find(is_clear)
            .or_else(|| inside.clone().find(is_apart))
    }

    /// The member that carries on from this end in a straight line with the same value.
    fn continuation(&self, member: usize, end: End) -> Option<usize> {
        let system = self.system;
        let value = self.ordinates.value(member, end.share());
        let continues = |(other, own): &(usize, End)| {
            *own != end
                && !system.members[*other].is_rod
                && system.axis(*other).dot(&system.axis(member)) > 1.0 - 1e-9
                && same(self.ordinates.value(*other, own.share()), value)
        };
        system.ends_at(system.members[member].nodes[end]).find(continues).map(|(other, _)| other)
    }

    fn values(&self, canvas: &mut Canvas, taken: &mut Vec<Rect>) {
        let Ordinates { force, state, .. } = self.ordinates;
        let is_level = |member: usize| state.diagrams[member].is_constant(*force);
        let mut marks: Vec<(usize, f64)> = Vec::new();
        for member in self.system.bent().filter(|member| self.has_field(*member)) {
            let [before, after] = End::BOTH.map(|end| self.continuation(member, end));
            if is_level(member) {
                if !before.is_some_and(is_level) {
                    marks.push((member, self.claim_share(canvas, member, taken)));
                }
                continue;
            }
            marks.extend(before.is_none().then_some((member, 0.0)));
            marks.extend((!after.is_some_and(is_level)).then_some((member, 1.0)));
            let peaks = self.ordinates.inner_shares(member).into_iter();
            marks.extend(peaks.filter(|share| (0.04..0.96).contains(share)).map(|share| (member, share)));
        }
        let size = |(member, share): &(usize, f64)| self.ordinates.value(*member, *share).abs();
        marks.retain(|mark| size(mark) > 0.0);
        // The largest values are placed first: they matter most.
        marks.sort_by(|a, b| size(b).total_cmp(&size(a)));
        marks.into_iter().for_each(|(member, share)| self.value(canvas, member, share, taken));
        if *force == Force::Normal {
            self.system.rods().for_each(|rod| self.rod_value(canvas, rod));
        }
    }

    fn number(&self, value: f64) -> Text {
        Text::Amount(value / self.divisor, unit::ONE)
    }

    /// Whether another member's field lies over the tip of an ordinate.
    fn is_hidden(&self, member: usize, share: f64) -> bool {
        let beyond = self.tip(member, share) + self.ordinate(member, share).unit() * 0.5;
        self.others(member).any(|other| other.covers(beyond + self.inward(member, share) * 0.5))
    }

    fn inward(&self, member: usize, share: f64) -> Point {
        self.fields[member].run.unit() * if share > 0.5 { -1.0 } else { 1.0 }
    }

    /// Whether a label in this area could be read as the value of a field across a corner.
    fn is_cornered(&self, member: usize, area: Rect) -> bool {
        let is_across = |other: &usize| self.system.axis(*other).dot(&self.system.axis(member)).abs() < 0.5;
        let mut rivals = self.system.bent().filter(is_across).filter(|other| self.has_field(*other));
        rivals.any(|other| self.fields[other].touches(area))
    }

    /// Where the value of a level field goes: as near its middle as the other fields and the signs allow.
    fn claim_share(&self, canvas: &Canvas, member: usize, taken: &mut Vec<Rect>) -> f64 {
        let size = canvas.measure(&self.number(self.ordinates.value(member, 0.5)));
        let area = |share: f64| label_area(self.tip(member, share), self.ordinate(member, share), size);
        let is_open = |share: &f64| {
            !self.others(member).any(|other| other.touches(area(*share)))
                && !taken.iter().any(|other| other.overlaps(area(*share)))
        };
        let open: Vec<f64> = [0.5, 0.6, 0.4, 0.7, 0.3, 0.8, 0.2].into_iter().filter(is_open).collect();
        let apart =
            |margin: f64| open.iter().find(|share| !self.is_cornered(member, area(**share).grown(margin)));
        let clear = apart(AMPLE).or_else(|| apart(LEAST));
        taken.extend(clear.map(|share| area(*share)));
        clear.or(open.first()).copied().unwrap_or(0.5)
    }

    /// The ways in which a leader may leave a tip. Where the next member, in line or over a ridge, has a tip on
    /// the same side, each leader leans toward its own member.
    fn slants(&self, member: usize, share: f64) -> Vec<Point> {
        let system = self.system;
        let out = self.ordinate(member, share).unit();
        let inward = self.inward(member, share);
        let end = End::BOTH.into_iter().find(|end| end.share() == share);
        let ends = end.into_iter().flat_map(|end| system.ends_at(system.members[member].nodes[end]));
        let others = ends.filter(|(other, _)| *other != member);
        let likeness = others.map(|(other, own)| cosine(self.ordinate(other, own.share()).unit(), out));
        match likeness.fold(0.0, f64::max) {
            0.99.. => vec![out + inward, out * 0.5 + inward, out + inward * 0.5],
            // Under a ridge the two fields cross, and only the other side of the member has room.
            0.4.. if self.is_hidden(member, share) => {
                vec![inward - out, inward * 0.5 - out, inward - out * 0.5]
            }
            _ => vec![
                out - inward,
                out + inward,
                out - inward * 0.5,
                out * 0.5 - inward,
                (out + inward) * -1.0,
            ],
        }
    }

    /// A value at the tip of its ordinate. A tip in another member's field, or a level field's in a corner
    /// with one, gets a dot and a slanting leader, or the value would be read as that member's.
    fn value(&self, canvas: &mut Canvas, member: usize, share: f64, taken: &mut Vec<Rect>) {
        let value = self.ordinates.value(member, share);
        let text = self.number(if self.ordinates.force == Force::Moment { value.abs() } else { value });
        let tip = self.tip(member, share);
        let out = self.ordinate(member, share).unit();
        let inward = self.inward(member, share);
        let slants = self.slants(member, share);
        let size = canvas.measure(&text);
        let is_cornered = self.ordinates.state.diagrams[member].is_constant(self.ordinates.force)
            && self.is_cornered(member, label_area(tip, out, size).grown(LEAST));
        if (is_cornered || self.is_hidden(member, share))
            && let Some(leader) = Leader::shortest(tip, &slants, size, &self.fields, taken)
        {
            canvas.dot(tip);
            taken.push(leader.area);
            return canvas.callout(text, tip, leader.offset);
        }
        let sides = match End::BOTH.into_iter().find(|end| end.share() == share) {
            Some(end) if self.continuation(member, end).is_none() => {
                let is_alone = self.system.ends_at(self.system.members[member].nodes[end]).count() == 1;
                let first = if is_alone { out } else { out + inward * 0.7 };
                vec![first, out + inward, out, out - inward, inward * -1.0]
            }
            _ => vec![out, out + inward, out - inward],
        };
        let is_own = |side: &Point| !self.others(member).any(|other| other.screens(tip, *side));
        let own: Vec<Point> = sides.iter().copied().filter(is_own).collect();
        canvas.label(text, tip, if own.is_empty() { &sides } else { &own });
    }

    fn rod_value(&self, canvas: &mut Canvas, rod: usize) {
        let field = &self.fields[rod];
        let middle = |field: &Field| field.start + field.run * 0.5;
        let is_crossed = (0..self.fields.len())
            .any(|other| other != rod && (middle(&self.fields[other]) - middle(field)).length() < 3.0);
        let centre = self.fields.iter().map(middle).fold(at(0.0, 0.0), |sum, point| sum + point)
            * (1.0 / self.fields.len() as f64);
        let side = field.run.unit().across();
        let side = if cosine(side, middle(field) - centre) < -1e-6 { side * -1.0 } else { side };
        let text = self.number(self.ordinates.value(rod, 0.5));
        let size = canvas.measure(&text);
        // Next to a member's field the value would be read as that member's.
        let is_clear = |share: &f64| {
            let area = label_area(field.foot(*share), side, size).grown(LEAST);
            let mut hatched = self.system.bent().filter(|member| self.has_field(*member));
            !hatched.any(|member| self.fields[member].touches(area))
        };
        let best = if is_crossed { 0.27 } else { 0.5 };
        let share = [best, 0.7, 0.3, 0.8, 0.2].into_iter().find(is_clear).unwrap_or(best);
        canvas.label(text, field.foot(share), &[side, side * -1.0]);
    }
}

fn sign_area(centre: Point) -> Rect {
    Rect::around([centre]).grown(SIGN_RADIUS + 0.2)
}
