//! Roots, extrema and linear systems.

use nalgebra::{DMatrix, DVector};

/// The border between `inside`, where `holds`, and `outside`, where not; it is given from inside.
pub fn border(holds: impl Fn(f64) -> bool, mut inside: f64, mut outside: f64) -> f64 {
    for _ in 0..100 {
        let middle = (inside + outside) / 2.0;
        if middle == inside || middle == outside {
            break;
        }
        *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
    }
    inside
}

/// `count` equal steps from `from` to `to`, both included.
pub fn steps(from: f64, to: f64, count: usize) -> impl Iterator<Item = f64> + Clone {
    (0..=count)
        .map(move |step| if step == count { to } else { from + (to - from) * step as f64 / count as f64 })
}

/// Where `f` changes its sign strictly between the ends, as far as `count` steps can tell.
pub fn roots(f: impl Fn(f64) -> f64, from: f64, to: f64, count: usize) -> Vec<f64> {
    let samples: Vec<_> = steps(from, to, count).map(|x| (x, f(x))).filter(|(_, y)| y.is_finite()).collect();
    let noise = 1e-11 * samples.iter().map(|(_, y)| y.abs()).fold(0.0, f64::max);
    let signed: Vec<_> = samples.into_iter().filter(|(_, y)| y.abs() > noise).collect();
    let changes = signed.windows(2).filter(|pair| (pair[0].1 > 0.0) != (pair[1].1 > 0.0));
    changes.map(|pair| border(|x| (f(x) > 0.0) == (pair[0].1 > 0.0), pair[0].0, pair[1].0)).collect()
}

/// Where the magnitude of `f` is greatest, and the value of `f` there.
pub fn peak(f: impl Fn(f64) -> f64, mut from: f64, mut to: f64, count: usize) -> (f64, f64) {
    let mut best = (from, f(from));
    for count in [count, 8, 8, 8, 8, 8, 8, 8, 8] {
        best = steps(from, to, count)
            .map(|x| (x, f(x)))
            .fold(best, |best, next| if next.1.abs() > best.1.abs() { next } else { best });
        let step = (to - from) / count as f64;
        (from, to) = ((best.0 - step).max(from), (best.0 + step).min(to));
    }
    best
}

/// A broken line through these points, level beyond its ends.
pub fn interpolate(points: &[(f64, f64)], x: f64) -> f64 {
    let after = points.partition_point(|point| point.0 < x);
    match (after.checked_sub(1).map(|before| points[before]), points.get(after)) {
        (Some((x0, y0)), Some((x1, y1))) => y0 + (y1 - y0) * (x - x0) / (x1 - x0),
        (Some((_, y)), None) | (None, Some(&(_, y))) => y,
        (None, None) => f64::NAN,
    }
}

/// The only x for which each row's coefficients times x, plus its last number, give zero.
pub fn solve_linear(rows: &[Vec<f64>]) -> Option<Vec<f64>> {
    let size = rows.len();
    // Rows are in different units, so each is scaled before the test for singularity.
    let scale = |row: usize| {
        rows[row][..size].iter().fold(f64::MIN_POSITIVE, |largest, value| value.abs().max(largest))
    };
    let factors = DMatrix::from_fn(size, size, |row, column| rows[row][column] / scale(row)).full_piv_lu();
    let is_regular = factors.u().diagonal().iter().all(|pivot| pivot.abs() > 1e-11);
    let solution = factors
        .solve(&DVector::from_fn(size, |row, _| -rows[row][size] / scale(row)))
        .filter(|_| is_regular)?;
    Some(
        solution
            .iter()
            .map(|value| if value.abs() < 1e-11 * solution.amax() { 0.0 } else { *value })
            .collect(),
    )
}

/// The vectors that have been taken, none of which is a combination of the others.
#[derive(Default)]
pub struct Span(Vec<DVector<f64>>);

impl Span {
    /// Takes all these vectors if each lies further than `margin` from the combinations of the rest.
    pub fn take(&mut self, vectors: &[DVector<f64>], margin: f64) -> bool {
        let before = self.0.len();
        for vector in vectors {
            let rest = self.0.iter().fold(vector.clone(), |rest, axis| &rest - axis * axis.dot(&rest));
            if rest.norm() <= margin {
                self.0.truncate(before);
                return false;
            }
            self.0.push(rest.normalize());
        }
        true
    }
}

/// The eigenvalues of a symmetric matrix, the greatest first.
pub fn eigenvalues(size: usize, entry: impl Fn(usize, usize) -> f64) -> Vec<f64> {
    let matrix = DMatrix::from_fn(size, size, entry);
    let scale = matrix.amax();
    let found = (matrix / scale).try_symmetric_eigen(1e-14, 10_000);
    let mut values: Vec<f64> =
        found.iter().flat_map(|found| &found.eigenvalues).map(|value| value * scale).collect();
    values.sort_by(|a, b| b.total_cmp(a));
    values
}
