//! An epure: a quantity drawn along the bar, hatched, signed and with its values.

use std::f64::consts::TAU;

use super::across::SIGN_RADIUS;
use super::{Canvas, LEFT, Pen, Point, RIGHT, Ruler, at};
use crate::calc::{Symbol, Unit, unit};
use crate::text::{Style, Text};

/// How an epure is drawn; this differs between the styles.
#[derive(Clone, Copy, PartialEq)]
enum Look {
    /// Positive up.
    Plain,
    /// Positive down in `knuba`, up in `eskd`.
    Styled,
    /// As `Styled`, with a helix for hatching.
    Torque,
    /// A bare curve, positive down.
    ElasticLine,
    /// Never negative, so it has no signs.
    Magnitude,
}

#[derive(Clone)]
pub struct Epure {
    pub symbol: Symbol,
    unit: Unit,
    /// For each portion, its values at equal steps from its left end to its right.
    portions: Vec<Vec<f64>>,
    /// Extrema inside portions: the position and the value.
    peaks: Vec<(f64, f64)>,
    pub(super) roots: Vec<Root>,
    /// As `peaks`, for minima with no room for a value over them.
    dips: Vec<(f64, f64)>,
    look: Look,
}

/// A place inside a portion where an epure passes through zero, and so the next one has an extremum.
#[derive(Clone)]
pub struct Root {
    pub position: f64,
    /// The station that it is dimensioned from.
    pub from: Option<usize>,
}

const HEIGHT: f64 = 19.0;
const UPRIGHT_HEIGHT: f64 = 14.5;
const PITCH: f64 = 1.8;

impl Epure {
    /// `value` gets a portion and the share of its length from its left end.
    pub fn new(symbol: Symbol, unit: Unit, portions: usize, value: impl Fn(usize, f64) -> f64) -> Epure {
        const STEPS: u8 = 24;
        let sampled = |portion| {
            let [start, third, middle, end] = [0.0, 1.0 / 3.0, 0.5, 1.0].map(|share| value(portion, share));
            let size = start.abs().max(end.abs()).max(middle.abs());
            let bend = (start + end - 2.0 * middle).abs() + (2.0 * start + end - 3.0 * third).abs();
            let steps = if bend <= 1e-9 * size { 1 } else { STEPS };
            (0..=steps).map(|step| value(portion, f64::from(step) / f64::from(steps))).collect()
        };
        Epure {
            symbol,
            unit,
            portions: (0..portions).map(sampled).collect(),
            peaks: Vec::new(),
            roots: Vec::new(),
            dips: Vec::new(),
            look: Look::Plain,
        }
    }

    pub fn styled(self) -> Epure {
        Epure { look: Look::Styled, ..self }
    }

    pub fn torque(self) -> Epure {
        Epure { look: Look::Torque, ..self }
    }

    pub fn elastic_line(self) -> Epure {
        Epure { look: Look::ElasticLine, ..self }
    }

    pub fn magnitude(self) -> Epure {
        Epure { look: Look::Magnitude, ..self }
    }

    pub fn with_peaks(self, peaks: impl IntoIterator<Item = (f64, f64)>) -> Epure {
        Epure { peaks: peaks.into_iter().collect(), ..self }
    }

    pub fn with_roots(self, roots: Vec<Root>) -> Epure {
        Epure { roots, ..self }
    }

    pub fn with_dips(self, dips: Vec<(f64, f64)>) -> Epure {
        Epure { dips, ..self }
    }

    pub(super) fn draw(&self, canvas: &mut Canvas, ruler: &Ruler) {
        let values = || self.portions.iter().flatten().copied();
        let (low, high) = (values().fold(0.0, f64::min), values().fold(0.0, f64::max));
        let is_down = match self.look {
            Look::Plain => canvas.is_upright,
            Look::ElasticLine => true,
            _ => canvas.style() == Style::Knuba,
        };
        let fullest = if self.look == Look::ElasticLine { 0.6 } else { 0.8 };
        let height = if canvas.is_upright { UPRIGHT_HEIGHT } else { HEIGHT * ruler.epure_share }
            / (high - low).max(high.max(-low) / fullest).max(f64::MIN_POSITIVE * 1e3);
        let (heading, divisor) = Text::scaled_heading(self.symbol.clone(), &self.unit, values());
        let plot = Plotted {
            epure: self,
            ruler,
            scale: if is_down { height } else { -height },
            divisor,
            noise: 1e-9 * (high - low),
        };
        let (left, right) = ruler.ends();
        let mut outline = vec![at(left, 0.0)];
        outline.extend((0..self.portions.len()).flat_map(|portion| plot.curve(portion)));
        outline.push(at(right, 0.0));
        match self.look {
            Look::ElasticLine => outline = outline[1..outline.len() - 1].to_vec(),
            Look::Torque => (0..self.portions.len()).for_each(|portion| plot.helix(canvas, portion)),
            _ => canvas.hatch(std::slice::from_ref(&outline), 90.0, PITCH),
        }
        canvas.line(
            at(left, 0.0),
            at(right, 0.0),
            if self.look == Look::ElasticLine { Pen::Thin } else { Pen::Thick },
        );
        if !matches!(self.look, Look::ElasticLine | Look::Magnitude) {
            signs(canvas, &outline, is_down);
        }
        for root in &self.roots {
            root.draw(canvas, ruler, &outline);
        }
        canvas.polyline(outline, Pen::Thick);
        if canvas.is_upright {
            canvas.caption(heading, at(left - 6.0, 0.0), LEFT);
        } else {
            canvas.caption(heading, at(right + 2.0, 0.0), RIGHT);
        }
        plot.dips(canvas);
        plot.values(canvas);
    }
}

impl Root {
    /// Its distance stands across the axis from the field, if it has room.
    fn draw(&self, canvas: &mut Canvas, ruler: &Ruler, outline: &[Point]) {
        let Some(station) = self.from else { return };
        let text = ruler.length((self.position - ruler.stations[station]).abs());
        let start = ruler.station(station);
        let end = ruler.x(self.position);
        if (end - start).abs() > canvas.measure(&text).x + 3.0 {
            let out = at(0.0, -ordinate(outline, (start + end) / 2.0).signum());
            for x in [start, end] {
                canvas.line(at(x, 0.0), at(x, 4.0 * out.y), Pen::Thin);
            }
            canvas.dimension_line(at(start, 2.8 * out.y), at(end, 2.8 * out.y), out, text);
        }
    }
}

/// A value that is written on an epure.
struct Mark {
    x: f64,
    value: f64,
    /// The side of a jump on which it holds, −1 or 1; elsewhere 0.
    side: f64,
    is_peak: bool,
}

struct Plotted<'a> {
    epure: &'a Epure,
    ruler: &'a Ruler,
    /// Millimetres down for a value of 1.
    scale: f64,
    /// The value that is printed as 1.
    divisor: f64,
    noise: f64,
}

impl Plotted<'_> {
    fn curve(&self, portion: usize) -> Vec<Point> {
        let values = &self.epure.portions[portion];
        let (left, right) = (self.ruler.station(portion), self.ruler.station(portion + 1));
        let x = |step: usize| left + (right - left) * step as f64 / (values.len() - 1) as f64;
        values.iter().enumerate().map(|(step, value)| at(x(step), value * self.scale)).collect()
    }

    fn helix(&self, canvas: &mut Canvas, portion: usize) {
        let curve = self.curve(portion);
        let left = curve[0].x;
        let width = curve[curve.len() - 1].x - curve[0].x;
        let turns = (width / 3.2).round().max(1.0);
        let point = |step: usize| {
            let turn = step as f64 / 20.0;
            let x = left + width / turns * (turn + 0.36 * (TAU * turn).sin()).clamp(0.0, turns);
            at(x, ordinate(&curve, x) * (1.0 - (TAU * turn).cos()) / 2.0)
        };
        if curve.iter().any(|point| point.y.abs() > 0.5) {
            canvas.polyline((0..=turns as usize * 20).map(point).collect(), Pen::Thin);
        }
    }

    /// Each minimum has a thick ordinate, with its value across the axis.
    fn dips(&self, canvas: &mut Canvas) {
        for (position, value) in &self.epure.dips {
            let foot = at(self.ruler.x(*position), 0.0);
            canvas.line(foot, at(foot.x, value * self.scale), Pen::Thick);
            canvas.label(
                Text::Amount(value / self.divisor, unit::ONE),
                foot,
                &[at(0.0, -self.scale.signum())],
            );
        }
    }

    /// The values at the stations, on both sides of a jump, and at the extrema.
    fn marks(&self) -> Vec<Mark> {
        let portions = &self.epure.portions;
        let equal = |a: f64, b: f64| (a - b).abs() <= self.noise;
        let ends = |portion: usize| (portions[portion][0], portions[portion][portions[portion].len() - 1]);
        let level = |portion: usize| portions[portion].iter().all(|value| equal(*value, ends(portion).0));
        let mark = |x, value, side| Mark {
            x,
            value: if equal(value, 0.0) { 0.0 } else { value },
            side,
            is_peak: false,
        };
        let peak = |(x, value): &(f64, f64)| Mark { is_peak: true, ..mark(self.ruler.x(*x), *value, 0.0) };
        let mut marks: Vec<Mark> = self.epure.peaks.iter().map(peak).collect();
        let all: Vec<usize> = (0..portions.len()).collect();
        for run in all.chunk_by(|a, b| level(*a) && level(*b) && equal(ends(*a).1, ends(*b).0)) {
            let (first, last) = (run[0], run[run.len() - 1]);
            let (left, right) = (self.ruler.station(first), self.ruler.station(last + 1));
            let (start, end) = (ends(first).0, ends(last).1);
            if level(first) {
                marks.push(mark((left + right) / 2.0, start, 0.0));
                continue;
            }
            if first == 0 || !equal(ends(first - 1).1, start) {
                marks.push(mark(left, start, if first == 0 { 0.0 } else { 1.0 }));
            }
            match all.get(last + 1).map(|next| (equal(ends(*next).0, end), level(*next))) {
                Some((true, true)) => {}
                Some((false, _)) => marks.push(mark(right, end, -1.0)),
                _ => marks.push(mark(right, end, 0.0)),
            }
        }
        marks
    }

    fn values(&self, canvas: &mut Canvas) {
        let mut marks = self.marks();
        // The largest values are placed first: they matter most.
        marks.sort_by(|a, b| b.value.abs().total_cmp(&a.value.abs()));
        // But those at a jump have only one side to stand on, and a crowded extremum must not be pushed across.
        let rank = |mark: &Mark| match mark.is_peak && self.rival(canvas, mark, &marks).is_some() {
            true => 0,
            false if mark.side != 0.0 => 1,
            false => 2,
        };
        let mut ranked: Vec<&Mark> = marks.iter().collect();
        ranked.sort_by_cached_key(|mark| rank(mark));
        for mark in ranked {
            let tip = at(mark.x, mark.value * self.scale);
            if self.epure.look == Look::ElasticLine {
                canvas.line(at(mark.x, 0.0), tip, Pen::Thin);
            }
            let sides = self.sides(canvas, mark, &marks);
            canvas.label(self.text(mark), tip, &sides);
        }
    }

    fn text(&self, mark: &Mark) -> Text {
        Text::Amount(mark.value / self.divisor, unit::ONE)
    }

    /// Whether the labels of two marks would want the same place.
    fn are_close(&self, canvas: &Canvas, mark: &Mark, other: &Mark) -> bool {
        let size = canvas.measure(&self.text(mark));
        (other.x - mark.x).abs() < size.x + 2.0 && ((other.value - mark.value) * self.scale).abs() < size.y
    }

    /// An extremum that is close to this station, or a station that is close to this extremum.
    fn rival<'m>(&self, canvas: &Canvas, mark: &Mark, marks: &'m [Mark]) -> Option<&'m Mark> {
        let others =
            marks.iter().filter(|other| other.is_peak != mark.is_peak && other.value * mark.value > 0.0);
        let close = others.filter(|other| self.are_close(canvas, mark, other));
        close.min_by(|a, b| (a.x - mark.x).abs().total_cmp(&(b.x - mark.x).abs()))
    }

    /// Where a value may stand. Neighbours keep their order along the axis, or they would be read as swapped.
    fn sides(&self, canvas: &Canvas, mark: &Mark, marks: &[Mark]) -> Vec<Point> {
        let out = if mark.value * self.scale > 0.0 { 1.0 } else { -1.0 };
        let away = self.rival(canvas, mark, marks).map(|rival| (mark.x - rival.x).signum());
        // Over a jump there is room only if its other value is well nearer to the axis.
        let is_overshadowed = |other: &Mark| {
            other.x == mark.x
                && other.side == -mark.side
                && ((other.value - mark.value) * self.scale * out > 0.0
                    || self.are_close(canvas, mark, other))
        };
        let mut sides = match (mark.side, away) {
            (0.0, Some(away)) => vec![at(0.0, out), at(away, out)],
            (0.0, None) => vec![at(0.0, out), at(-1.0, out), at(1.0, out)],
            (side, Some(away)) if side != away && !marks.iter().any(is_overshadowed) => {
                vec![at(side, out), at(0.0, out), at(away, out)]
            }
            (side, _) => vec![at(side, out), at(0.6 * side, out)],
        };
        if mark.is_peak && away.is_some() {
            sides.reverse();
        }
        // Any other value would seem to have the wrong sign across the axis.
        if mark.value == 0.0 {
            sides.push(at(mark.side, -out));
        }
        sides
    }
}

fn ordinate(outline: &[Point], x: f64) -> f64 {
    let after = outline.partition_point(|point| point.x < x).clamp(1, outline.len() - 1);
    let (a, b) = (outline[after - 1], outline[after]);
    a.y + (b.y - a.y) * ((x - a.x) / (b.x - a.x).max(1e-9)).clamp(0.0, 1.0)
}

/// A circled sign in each field of one sign that has room for it.
fn signs(canvas: &mut Canvas, outline: &[Point], is_down: bool) {
    let (left, right) = (outline[0].x, outline[outline.len() - 1].x);
    let samples: Vec<Point> = (0..(2.0 * (right - left)) as u32)
        .map(|step| left + 0.25 + f64::from(step) / 2.0)
        .map(|x| at(x, ordinate(outline, x)))
        .collect();
    for field in samples.chunk_by(|a, b| a.y * b.y > 0.0) {
        let depth = |window: &[Point]| window.iter().map(|point| point.y.abs()).fold(f64::MAX, f64::min);
        let deepest = field.windows(10).map(depth).fold(0.0, f64::max);
        let roomy: Vec<_> = field.windows(10).filter(|window| depth(window) >= 0.85 * deepest).collect();
        // A field too low for its sign has it just outside, and off the middle, where the value stands.
        let is_low = deepest <= 2.0 * SIGN_RADIUS + 0.3;
        let place = if is_low { roomy.len() / 8 } else { roomy.len() / 2 };
        let Some(window) = roomy.get(place).filter(|_| deepest > 0.2) else { continue };
        let reach = window.iter().map(|point| point.y.abs()).fold(0.0, f64::max);
        let offset = if is_low { reach + SIGN_RADIUS + 0.8 } else { depth(window) / 2.0 };
        let centre = at(window[5].x, offset * window[5].y.signum());
        canvas.sign(centre, (window[5].y > 0.0) == is_down);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::calc::sym;
    use crate::locale::Language;
    use crate::text::{Voice, plain};

    #[test]
    fn an_extremum_beside_a_jump_is_not_labelled_across_it() {
        // The jump is from 12 to 33,9, and the extremum of 34 lies a tenth of a metre past it.
        let moment =
            |portion, share: f64| if portion == 0 { 12.0 } else { 34.0 - 10.0 * (2.0 * share - 0.1).powi(2) };
        let epure = Epure::new(sym("M"), unit::ONE, 2, moment).with_peaks([(1.6, 34.0)]);
        let ruler = Ruler::new(vec![0.0, 1.5, 3.5], unit::M);
        let scene = Canvas::scene(&Voice::of(Language::Uk), |canvas| epure.draw(canvas, &ruler));
        let left = |text| scene.labels.iter().find(|label| plain(&label.runs) == text).unwrap().frame.min.x;
        assert!(left("33,9") < left("34"));
    }
}
