//! The span of a wire, and the graphical solution of its cubic.

use crate::calc::unit::{M, ONE};
use crate::calc::{Dim, Expr, Unit, sym};
use crate::drawing::{ABOVE, BELOW, Canvas, LEFT, Pen, Plot, RIGHT, Scale, at, supports};
use crate::mechanics::numerics::steps;
use crate::text::{Text, t};

/// Heights have a scale of their own: at the span's, a sag could not be seen.
pub fn span(canvas: &mut Canvas, length: &Expr, sag: &Expr, clearance: Option<&Expr>, height: Option<&Expr>) {
    let across = Scale::fitting(length.value(), 75.0, 135.0);
    let half = across.size(length.value()) / 2.0;
    let up = height.map(|height| Scale::fitting(height.value(), 25.0, 52.0));
    let pole = up.zip(height).map_or(34.0, |(up, height)| up.size(height.value()));
    let dip = up.map_or(12.0, |up| up.size(sag.value()));
    let wire = |share: f64| at(half * share, dip * (1.0 - share * share));
    supports::ground(canvas, at(0.0, pole), at(0.0, 1.0), half + 8.0);
    canvas.polyline(steps(-1.0, 1.0, 48).map(wire).collect(), Pen::Thick);
    canvas.dashed(&[wire(-1.0), wire(1.0)]);
    for end in [wire(-1.0), wire(1.0)] {
        canvas.block(end - at(0.6, 0.0), end + at(0.6, pole));
        supports::hinge(canvas, end);
    }
    canvas.dimension(wire(-1.0), wire(1.0), at(0.0, -8.0), length.into());
    canvas.dimension_line(at(0.0, 0.0), wire(0.0), RIGHT[0], sag.into());
    if let Some(clearance) = clearance {
        canvas.dimension_line(wire(0.0), at(0.0, pole), RIGHT[0], clearance.into());
    }
    if let Some(height) = height {
        canvas.dimension(wire(1.0), at(half, pole), at(6.0, 0.0), height.into());
    }
    if let Some((across, up)) = across.caption().zip(up.and_then(Scale::caption)) {
        canvas.subtitle(t!("wire-scales", across = across, up = up), 0.0);
    }
}

/// y = f³ against y = af + b.
pub fn cubic(canvas: &mut Canvas, a: f64, b: f64, root: &Expr) {
    let end = 1.25 * root.value();
    let parabola: Vec<_> = steps(0.0, end, 48).map(|sag| at(sag, sag.powi(3))).collect();
    // A falling line is drawn only as far as the axis, and a steep one only inside the plot.
    let reach = |level: f64| ((level - b) / a).clamp(0.0, end);
    let line =
        if a < 0.0 { [reach(end.powi(3)), reach(0.0)] } else { [0.0, end] }.map(|sag| at(sag, a * sag + b));
    let plot = Plot::new(
        canvas,
        at(105.0, 55.0),
        [(sym("f"), M), (sym("y"), Unit::si(Dim::MODULUS))],
        &[&parabola[..], &line].concat(),
    );
    plot.curve(canvas, &parabola);
    canvas.line(plot.point(line[0]), plot.point(line[1]), Pen::Thin);
    let [sag, slope, rise] = ["f", "a_0", "b"].map(|name| Expr::letter(name, ONE));
    canvas.label(Text::formula(&sag.pow(3.0)), plot.point(parabola[47]), &[LEFT[0], RIGHT[0]]);
    canvas.label(
        Text::formula(&(slope * sag + rise)),
        plot.point(line[0] + (line[1] - line[0]) * 0.3),
        &[ABOVE[2], ABOVE[1], BELOW[0]],
    );
    plot.mark(canvas, at(root.value(), root.value().powi(3)), root.into());
}
