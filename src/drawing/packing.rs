//! Sharing parts out among rows or pages.

use std::ops::Range;

/// Runs of these sizes, `gap` apart, that each fit in `room`: the fewest, and then the most even ones.
pub fn even_runs(sizes: &[f64], gap: f64, room: f64) -> Vec<Range<usize>> {
    let rooms = (10..=20).map(|share| room * f64::from(share) / 20.0);
    rooms.map(|room| runs(sizes, gap, room)).min_by_key(Vec::len).unwrap_or_default()
}

fn runs(sizes: &[f64], gap: f64, room: f64) -> Vec<Range<usize>> {
    let mut runs = Vec::new();
    let mut start = 0;
    let mut used = 0.0;
    for (place, size) in sizes.iter().enumerate() {
        if place > start && used + size > room {
            runs.push(start..place);
            (start, used) = (place, 0.0);
        }
        used += size + gap;
    }
    runs.push(start..sizes.len());
    runs
}
