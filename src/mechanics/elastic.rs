//! Shear force, bending moment and the elastic line of a straight bar in one plane.
//!
//! Forces and deflections are positive down, couples and rotations clockwise, M sagging.

use nalgebra::DVector;

use super::numerics::{peak, roots, solve_linear};
use crate::calc::greatest;

/// A bar in equilibrium, reactions included.
#[derive(Clone)]
pub struct Bending {
    pub x: Vec<f64>,
    /// Q and M at each portion's left end, and its load a length at both ends.
    portions: Vec<(f64, f64, [f64; 2])>,
    /// Anything smaller than these is round-off.
    noise: (f64, f64),
}

fn cleaned(value: f64, noise: f64) -> f64 {
    if value.abs() <= noise { 0.0 } else { value }
}

impl Bending {
    /// `forces` and `couples` have a value for each station, `loads` for each portion.
    pub fn new(x: &[f64], forces: &[f64], couples: &[f64], loads: &[[f64; 2]]) -> Bending {
        let mut bending = Bending { x: x.to_vec(), portions: Vec::new(), noise: (0.0, 0.0) };
        let (mut shear, mut moment) = (0.0, 0.0);
        for (portion, load) in loads.iter().enumerate() {
            bending.portions.push((shear - forces[portion], moment + couples[portion], *load));
            (shear, moment) = (bending.shear(portion, 1.0), bending.moment(portion, 1.0));
        }
        let largest = |values: &[f64]| values.iter().fold(0.0, |largest, value| value.abs().max(largest));
        let length = x[x.len() - 1];
        let force = largest(forces) + largest(loads.as_flattened()) * length + largest(couples) / length;
        Bending { noise: (1e-11 * force, 1e-11 * force * length), ..bending }
    }

    pub fn count(&self) -> usize {
        self.portions.len()
    }

    pub fn length(&self, portion: usize) -> f64 {
        self.x[portion + 1] - self.x[portion]
    }

    pub fn load(&self, portion: usize) -> [f64; 2] {
        self.portions[portion].2
    }

    /// The `order`-th integral of Q from a portion's left end to this share of it.
    fn integral(&self, portion: usize, share: f64, order: i32) -> f64 {
        let ((shear, moment, [start, end]), length) = (self.portions[portion], self.length(portion));
        let term = |power: i32| {
            if power < 0 { 0.0 } else { (1..=power).map(|n| length * share / f64::from(n)).product() }
        };
        moment * term(order - 1) + shear * term(order)
            - start * term(order + 1)
            - (end - start) / length * term(order + 2)
    }

    pub fn shear(&self, portion: usize, share: f64) -> f64 {
        cleaned(self.integral(portion, share, 0), self.noise.0)
    }

    pub fn moment(&self, portion: usize, share: f64) -> f64 {
        cleaned(self.integral(portion, share, 1), self.noise.1)
    }

    /// The shares of a portion at which Q passes through zero, and so M has an extremum.
    pub fn shear_zeros(&self, portion: usize) -> Vec<f64> {
        if self.load(portion) == [0.0; 2] {
            return Vec::new();
        }
        // Round-off is left in, or the root would be only the edge of what counts as zero.
        let zeros = roots(|share| self.integral(portion, share, 0), 0.0, 1.0, 64);
        zeros.into_iter().filter(|share| (1e-9..1.0 - 1e-9).contains(share)).collect()
    }

    /// The share of a portion at which its load changes sign, and so Q has an extremum.
    pub fn load_zero(&self, portion: usize) -> Option<f64> {
        let [start, end] = self.load(portion);
        (start * end < 0.0).then(|| start / (start - end))
    }

    /// Each portion and share of it where Q or M may be greatest, from left to right.
    pub fn notable_places(&self) -> Vec<(usize, f64)> {
        let mut places = Vec::new();
        for portion in 0..self.count() {
            let inner = self.shear_zeros(portion).into_iter().chain(self.load_zero(portion));
            places.extend([0.0].into_iter().chain(inner).chain([1.0]).map(|share| (portion, share)));
        }
        places
    }

    /// The first of the notable places where `measure` is greatest.
    pub fn place_of_greatest(&self, measure: impl Fn(usize, f64) -> f64) -> (usize, f64) {
        let places = self.notable_places();
        places[greatest(places.iter().map(|(portion, share)| measure(*portion, *share)))]
    }

    pub fn greatest_shear(&self) -> f64 {
        let (portion, share) = self.place_of_greatest(|portion, share| self.shear(portion, share).abs());
        self.shear(portion, share).abs()
    }

    pub fn dangerous_section(&self) -> (usize, f64) {
        self.place_of_greatest(|portion, share| self.moment(portion, share).abs())
    }
}

/// What holds a bar, for its elastic line.
pub struct Restraints {
    /// Stations and their deflections.
    pub supports: Vec<(usize, f64)>,
    /// Stations that do not turn.
    pub clamps: Vec<usize>,
    pub hinges: Vec<usize>,
}

#[derive(Clone)]
pub struct ElasticLine {
    bending: Bending,
    rigidities: Vec<f64>,
    /// The deflection and the rotation at each portion's left end.
    starts: Vec<(f64, f64)>,
    noise: f64,
}

impl ElasticLine {
    /// `None` if the restraints leave the bar free to move.
    pub fn new(bending: &Bending, rigidities: Vec<f64>, restraints: &Restraints) -> Option<ElasticLine> {
        let mut line = ElasticLine { bending: bending.clone(), rigidities, starts: Vec::new(), noise: 0.0 };
        // The unknowns: the left end's deflection and rotation, and the kink at each hinge.
        let build = |line: &mut ElasticLine, unknowns: &[f64]| {
            line.starts.clear();
            let mut reached = (unknowns[0], unknowns[1]);
            for portion in 0..bending.count() {
                reached.1 += restraints
                    .hinges
                    .iter()
                    .position(|hinge| *hinge == portion)
                    .map_or(0.0, |hinge| unknowns[2 + hinge]);
                line.starts.push(reached);
                reached = (line.deflection(portion, 1.0), line.rotation(portion, 1.0));
            }
        };
        build(&mut line, &vec![0.0; 2 + restraints.hinges.len()]);
        let x = &bending.x;
        let row = |first: [f64; 2], kink: &dyn Fn(usize) -> f64, rest: f64| {
            first
                .into_iter()
                .chain(restraints.hinges.iter().map(|hinge| kink(*hinge)))
                .chain([rest])
                .collect::<Vec<_>>()
        };
        let held = restraints
            .supports
            .iter()
            .map(|&(at, sag)| row([1.0, x[at]], &|hinge| (x[at] - x[hinge]).max(0.0), line.at(at).0 - sag));
        let clamped = restraints
            .clamps
            .iter()
            .map(|&at| row([0.0, 1.0], &|hinge| f64::from(hinge <= at), line.at(at).1));
        let rows = independent(held.chain(clamped));
        let unknowns = (rows.len() == 2 + restraints.hinges.len()).then(|| solve_linear(&rows))??;
        build(&mut line, &unknowns);
        line.noise = 1e-11
            * line
                .starts
                .iter()
                .map(|(sag, turn)| sag.abs() + turn.abs() * x[x.len() - 1])
                .fold(0.0, f64::max);
        Some(line)
    }

    pub fn deflection(&self, portion: usize, share: f64) -> f64 {
        let (sag, turn) = self.starts[portion];
        let bent = self.bending.integral(portion, share, 3) / self.rigidities[portion];
        cleaned(sag + turn * self.bending.length(portion) * share - bent, self.noise.max(1e-11 * bent.abs()))
    }

    pub fn rotation(&self, portion: usize, share: f64) -> f64 {
        let turn =
            self.starts[portion].1 - self.bending.integral(portion, share, 2) / self.rigidities[portion];
        cleaned(turn, self.noise / self.bending.x[self.bending.count()])
    }

    /// The deflection and the rotation at a station; at a hinge, those just to its right.
    pub fn at(&self, station: usize) -> (f64, f64) {
        let (portion, share) = if station == self.starts.len() { (station - 1, 1.0) } else { (station, 0.0) };
        (self.deflection(portion, share), self.rotation(portion, share))
    }
}

/// The equations less those whose coefficients follow from the ones before: the restraints of an
/// indeterminate bar that are redundant.
fn independent(rows: impl Iterator<Item = Vec<f64>>) -> Vec<Vec<f64>> {
    let mut basis: Vec<DVector<f64>> = Vec::new();
    let is_new = |row: &Vec<f64>| {
        let own = DVector::from_column_slice(&row[..row.len() - 1]).normalize();
        let rest = basis.iter().fold(own, |rest, known| &rest - known * known.dot(&rest));
        let is_new = rest.norm() > 1e-9;
        basis.extend(is_new.then(|| rest.normalize()));
        is_new
    };
    rows.filter(is_new).collect()
}

/// The portion and the share of it where `value` is largest in size.
pub fn largest(portions: usize, value: impl Fn(usize, f64) -> f64) -> (usize, f64) {
    let peaks: Vec<_> =
        (0..portions).map(|portion| peak(|share| value(portion, share), 0.0, 1.0, 24)).collect();
    let portion = greatest(peaks.iter().map(|(_, value)| value.abs()));
    (portion, peaks[portion].0)
}

/// The station at this share of a portion, if it is at either end.
pub fn station_at((portion, share): (usize, f64)) -> Option<usize> {
    (share <= 1e-3 || share >= 0.999).then_some(portion + usize::from(share > 0.5))
}
