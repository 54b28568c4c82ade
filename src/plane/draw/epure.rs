//! An epure on the system's own outline: hatched square to each member, with its values and signs.

use super::{View, bearing, cosine, flipped};
use crate::calc::{Symbol, Unit, same, unit};
use crate::drawing::{Canvas, Epure, Pen, Point, at};
use crate::plane::{End, Force, State, System};
use crate::text::{Style, Text};

const PITCH: f64 = 1.6;
const SIGN_RADIUS: f64 = 1.9;
const STEPS: u8 = 20;

#[derive(Clone)]
pub struct Ordinates {
    pub symbol: Symbol,
    pub unit: Unit,
    pub force: Force,
    pub state: State,
}

/// The epure of one member on paper.
struct Field {
    start: Point,
    run: Point,
    /// Where a value of 1 is laid off.
    rise: Point,
    /// From the member's start around the curve to its finish.
    outline: Vec<Point>,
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
        }
    }

    fn value(&self, member: usize, share: f64) -> f64 {
        self.state.diagrams[member].at(self.force, share)
    }

    fn scaled_heading(&self) -> (Text, f64) {
        Text::scaled_heading(self.symbol.clone(), &self.unit, [self.state.largest(self.force)].into_iter())
    }

    pub fn heading(&self) -> Text {
        self.scaled_heading().0
    }

    /// The same along a beam.
    pub fn straight(&self, system: &System) -> Epure {
        let peaks = self.state.diagrams.iter().enumerate().flat_map(|(member, diagram)| {
            let inner = diagram.peaks(self.force).into_iter().filter(|share| (0.02..0.98).contains(share));
            inner.map(move |share| (system.point(member, share).x, self.value(member, share)))
        });
        let value = |member, share| self.value(member, share);
        Epure::new(self.symbol.clone(), self.unit.clone(), system.members.len(), value)
            .with_peaks(peaks)
            .styled()
    }

    /// `height` is that of the greatest ordinate.
    pub(super) fn draw(&self, canvas: &mut Canvas, system: &System, view: &View, height: f64) {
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
        if self.force != Force::Moment {
            shown.iter().for_each(|member| plot.signs(canvas, *member));
        }
        plot.values(canvas);
    }
}

impl Field {
    /// Whether a point lies in the hatching.
    fn covers(&self, point: Point) -> bool {
        let edges = self.outline.iter().zip(self.outline.iter().cycle().skip(1));
        let crosses = |(a, b): &(&Point, &Point)| {
            (a.y < point.y) != (b.y < point.y) && point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)
        };
        edges.filter(crosses).count() % 2 == 1
    }
}

impl Plotted<'_> {
    /// A rod's force is only written beside it.
    fn has_field(&self, member: usize) -> bool {
        !self.system.members[member].is_rod
            && !self.ordinates.state.diagrams[member].is_zero(self.ordinates.force)
    }

    fn tip(&self, member: usize, share: f64) -> Point {
        let field = &self.fields[member];
        field.start + field.run * share + field.rise * self.ordinates.value(member, share)
    }

    fn is_clear(&self, member: usize, point: Point) -> bool {
        !(0..self.fields.len())
            .any(|other| other != member && self.has_field(other) && self.fields[other].covers(point))
    }

    /// A circled sign in each stretch of one sign that has room for it.
    fn signs(&self, canvas: &mut Canvas, member: usize) {
        let field = &self.fields[member];
        let samples: Vec<(f64, f64)> = (0..=40)
            .map(|step| f64::from(step) / 40.0)
            .map(|share| (share, self.ordinates.value(member, share)))
            .collect();
        for stretch in samples.chunk_by(|a, b| a.1 * b.1 > 0.0) {
            let length = field.run.length() * (stretch[stretch.len() - 1].0 - stretch[0].0);
            let weight: f64 = stretch.iter().map(|(_, value)| value).sum();
            let share = stretch.iter().map(|(share, value)| share * value).sum::<f64>() / weight;
            let value = self.ordinates.value(member, share);
            let depth = (field.rise * value).length();
            if length < 2.0 * SIGN_RADIUS + 1.5 || depth < 0.15 {
                continue;
            }
            // A field too low for its sign has it just outside, and off the middle, where the value stands.
            let is_low = depth < 2.0 * SIGN_RADIUS + 0.6;
            let share = if is_low && length > 22.0 { share - 7.5 / field.run.length() } else { share };
            let offset = if is_low {
                (self.tip(member, share) - field.start - field.run * share).length() + SIGN_RADIUS + 0.7
            } else {
                depth / 2.0
            };
            if !is_low || length > 22.0 {
                canvas.sign(
                    field.start + field.run * share + (field.rise * value).unit() * offset,
                    value > 0.0,
                );
            }
        }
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

    /// Inside a corner two epures overlap, and the moment that they share is written once.
    fn is_told_round_corner(&self, member: usize, share: f64) -> bool {
        let system = self.system;
        let Some(end) = End::BOTH.into_iter().find(|end| end.share() == share) else { return false };
        let others: Vec<_> =
            system.rigid_ends_at(system.members[member].nodes[end]).filter(|own| own.0 != member).collect();
        let [(other, own)] = others[..] else { return false };
        let value = self.ordinates.value(member, share);
        let is_inside = cosine(self.fields[member].rise * value, flipped(system.inward(other, own))) > 1e-6;
        let is_level = self.ordinates.state.diagrams[other].is_constant(Force::Moment);
        self.ordinates.force == Force::Moment
            && is_inside
            && same(value.abs(), self.ordinates.value(other, own.share()).abs())
            && (is_level || other < member)
    }

    fn values(&self, canvas: &mut Canvas) {
        let Ordinates { force, state, .. } = self.ordinates;
        let is_level = |member: usize| state.diagrams[member].is_constant(*force);
        let mut marks: Vec<(usize, f64)> = Vec::new();
        for member in self.system.bent().filter(|member| self.has_field(*member)) {
            let [before, after] = End::BOTH.map(|end| self.continuation(member, end));
            if is_level(member) {
                marks.extend((!before.is_some_and(is_level)).then_some((member, 0.5)));
                continue;
            }
            marks.extend(before.is_none().then_some((member, 0.0)));
            marks.extend((!after.is_some_and(is_level)).then_some((member, 1.0)));
            let peaks = state.diagrams[member].peaks(*force).into_iter();
            marks.extend(peaks.filter(|share| (0.04..0.96).contains(share)).map(|share| (member, share)));
        }
        let size = |(member, share): &(usize, f64)| self.ordinates.value(*member, *share).abs();
        marks.retain(|mark| size(mark) > 0.0 && !self.is_told_round_corner(mark.0, mark.1));
        // The largest values are placed first: they matter most.
        marks.sort_by(|a, b| size(b).total_cmp(&size(a)));
        marks.into_iter().for_each(|(member, share)| self.value(canvas, member, share));
        if *force == Force::Normal {
            self.system.rods().for_each(|rod| self.rod_value(canvas, rod));
        }
    }

    fn number(&self, value: f64) -> Text {
        Text::Amount(value / self.divisor, unit::ONE)
    }

    /// A value at the tip of its ordinate; where another member's epure hides that, a little further along.
    fn value(&self, canvas: &mut Canvas, member: usize, share: f64) {
        let field = &self.fields[member];
        let value = self.ordinates.value(member, share);
        let out = (field.rise * value).unit();
        let end = End::BOTH.into_iter().find(|end| end.share() == share);
        let inward = field.run.unit() * if share > 0.5 { -1.0 } else { 1.0 };
        let step = if share > 0.5 { -0.03 } else { 0.03 };
        let is_free =
            |share: &f64| self.is_clear(member, self.tip(member, *share) + out * 1.5 + inward * 0.5);
        let clear = (0..12).map(|count| share + step * f64::from(count)).find(is_free).unwrap_or(share);
        let sides = match end {
            Some(end) if self.continuation(member, end).is_none() => {
                let is_alone = self.system.ends_at(self.system.members[member].nodes[end]).count() == 1;
                let first = if is_alone && clear == share { out } else { out + inward * 0.7 };
                vec![first, out + inward, out, out - inward, inward * -1.0]
            }
            _ => vec![out, out + inward, out - inward],
        };
        let is_signed = self.ordinates.force != Force::Moment;
        canvas.label(
            self.number(if is_signed { value } else { value.abs() }),
            self.tip(member, clear),
            &sides,
        );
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
        let anchor = field.start + field.run * if is_crossed { 0.27 } else { 0.5 };
        canvas.label(self.number(self.ordinates.value(rod, 0.5)), anchor, &[side, side * -1.0]);
    }
}
