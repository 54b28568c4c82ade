//! Quantities over one phase, as tables and as graphs against α₁.

use std::rc::Rc;

use crate::calc::unit::{DEG, KG_M2, M_PER_S, M_PER_S2, MM, N_M, ONE, RAD_PER_S, RAD_PER_S2};
use crate::calc::{Expr, Symbol, Unit, sym};
use crate::drawing::{BELOW, Canvas, Plot, Point, Scene, at, letter};
use crate::mechanics::linkage::{Linkage, Machine};
use crate::mechanics::numerics::{peak, steps};
use crate::solution::Sheet;
use crate::text::{Anchor, Text, t};

const ROWS: usize = 8;

#[derive(Clone)]
pub struct Graph {
    symbol: Symbol,
    unit: Unit,
    /// The point at a share of the way through the phase.
    point: Rc<dyn Fn(f64) -> Point>,
}

impl Graph {
    pub fn traced(notation: &'static str, unit: Unit, point: impl Fn(f64) -> Point + 'static) -> Graph {
        Graph { symbol: sym(notation), unit, point: Rc::new(point) }
    }

    pub fn new(
        linkage: Linkage,
        notation: &'static str,
        unit: Unit,
        value: impl Fn(f64) -> f64 + 'static,
    ) -> Graph {
        let start = linkage.start();
        let end = linkage.end();
        let angle = move |share: f64| start + (end - start) * share;
        Graph::traced(notation, unit, move |share| at(angle(share), value(angle(share))))
    }

    /// The point that is farthest from zero.
    fn peak(&self) -> Point {
        (self.point)(peak(|share| (self.point)(share).y, 0.0, 1.0, 120).0)
    }

    fn greatest(&self) -> Expr {
        Expr::named(self.symbol.at("max"), self.peak().y.abs(), self.unit.clone())
    }

    /// Marks the peak, or else the point `marked`.
    pub fn draw(&self, canvas: &mut Canvas, size: Point, marked: Option<(Point, Text)>) {
        let points: Vec<_> = steps(0.0, 1.0, 120).map(&*self.point).collect();
        // The axes leave room for the label of the peak.
        let peak = self.peak();
        let plot = Plot::new(
            canvas,
            size,
            [(sym("α_1"), DEG), (self.symbol.clone(), self.unit.clone())],
            &[&points[..], &[at(peak.x, 1.2 * peak.y)]].concat(),
        );
        plot.curve(canvas, &points);
        let (point, text) = marked.unwrap_or((peak, plot.ordinate(peak.y)));
        plot.mark(canvas, point, text);
    }
}

/// A graph's values at even steps through the phase, under their heading.
fn column(graph: &Graph) -> Vec<Text> {
    let values: Vec<f64> = steps(0.0, 1.0, ROWS).map(|share| (graph.point)(share).y).collect();
    let (heading, unit) = Text::scaled_heading(graph.symbol.clone(), &graph.unit, values.iter().copied());
    let noise = 1e-9 * values.iter().fold(0.0, |most, value| value.abs().max(most));
    let cell = |value: &f64| Text::Amount(if value.abs() < noise { 0.0 } else { value / unit }, ONE);
    [heading].into_iter().chain(values.iter().map(cell)).collect()
}

fn add_table(sheet: &mut Sheet, table: Anchor, caption: Text, graphs: &[Graph]) {
    let angles = steps(0.0, 1.0, ROWS)
        .map(|share| Text::number(((graphs[0].point)(share).x * 1e9).round() / 1e9, &DEG));
    let mut columns = vec![[Text::heading(sym("α_1"), DEG)].into_iter().chain(angles).collect()];
    columns.extend(graphs.iter().map(column));
    let row = |row: usize| columns.iter().map(|column: &Vec<Text>| column[row].clone()).collect();
    sheet.table(table, caption, row(0), (1..=ROWS + 1).map(row).collect());
}

fn add_figure(sheet: &mut Sheet, figure: Anchor, caption: Text, graphs: Vec<Graph>) {
    let parts = graphs.iter().enumerate().map(|(part, graph)| (letter(part), graph.symbol.clone().into()));
    sheet.figure(figure, Text::with_parts(caption, parts), move |voice| {
        Scene::tiled(graphs.iter().enumerate().map(|(part, graph)| {
            Canvas::scene(voice, |canvas| {
                graph.draw(canvas, at(58.0, 38.0), None);
                canvas.caption(format!("{})", letter(part)), at(28.0, 6.0), BELOW);
            })
        }))
    });
}

/// The symbols of the greatest v_B, a_B, ω₄ and ε₄ while the crank turns evenly. With dynamics, the plain
/// ω₄ max belongs to the motion from rest.
pub fn peak_symbols(has_dynamics: bool) -> [Symbol; 4] {
    ["v_B", "a_B", if has_dynamics { "ω_4р" } else { "ω_4" }, "ε_4"].map(|name| sym(name).at("max"))
}

/// The motion of the links while the crank turns evenly at `speed`; gives the sentence that states the peaks.
pub fn kinematic(sheet: &mut Sheet, linkage: Linkage, speed: &Expr, peaks: [Symbol; 4]) -> Text {
    let table = sheet.next_table();
    let figure = Anchor("kinematics", 0);
    let rate = speed.value();
    sheet.step(t!("contactor-phase-step"));
    sheet.say(t!("contactor-phase", speed = speed, table = table, figure = figure));
    let turn = Graph::new(linkage, "α_4", DEG, move |angle| linkage.at(angle).cross.value);
    let travel = Graph::new(linkage, "x_B", MM, move |angle| linkage.at(angle).slider.value);
    let cross_speed =
        Graph::new(linkage, "ω_4", RAD_PER_S, move |angle| linkage.at(angle).cross.ratio * rate);
    let slider_speed =
        Graph::new(linkage, "v_B", M_PER_S, move |angle| linkage.at(angle).slider.ratio * rate);
    let cross_gain = Graph::new(linkage, "ε_4", RAD_PER_S2, move |angle| {
        linkage.at(angle).cross.second_ratio * rate * rate
    });
    let slider_gain = Graph::new(linkage, "a_B", M_PER_S2, move |angle| {
        linkage.at(angle).slider.second_ratio * rate * rate
    });
    let rates = [&slider_speed, &slider_gain, &cross_speed, &cross_gain];
    let maxima = rates.into_iter().zip(peaks).map(|(graph, symbol)| graph.greatest().renamed(symbol));
    let finding = t!("contactor-peaks", speed = speed, values = Text::clauses(maxima));
    let graphs = vec![turn, travel, cross_speed, slider_speed, cross_gain, slider_gain];
    add_figure(sheet, figure, t!("contactor-kinematics"), graphs.clone());
    add_table(sheet, table, t!("contactor-kinematics"), &graphs);
    sheet.say(finding.clone());
    finding
}

/// The reduced quantities and the balancing moment; gives the sentence that states their maxima.
pub fn dynamic(sheet: &mut Sheet, machine: Machine, speed: f64) -> Text {
    let table = sheet.next_table();
    let figure = Anchor("dynamics", 0);
    let linkage = machine.linkage;
    let graphs = vec![
        Graph::new(linkage, "@reduced-inertia", KG_M2, move |angle| machine.reduced_inertia(angle).value),
        Graph::new(linkage, "@reduced-moment", N_M, move |angle| machine.reduced_moment(angle)),
        Graph::new(linkage, "@balancing", N_M, move |angle| machine.balancing_moment(angle, speed)),
    ];
    let maxima: Vec<_> = graphs.iter().map(Graph::greatest).collect();
    ["reduced_inertia_max", "reduced_moment_max", "balancing_moment_max"]
        .iter()
        .zip(&maxima)
        .for_each(|(name, value)| sheet.answer(name, value));
    let finding = t!("contactor-maxima", values = Text::clauses(maxima));
    sheet.say(Text::sentences([t!("contactor-others", table = table, figure = figure), finding.clone()]));
    let mut columns = graphs.clone();
    let ratio =
        Graph::new(linkage, "@inertia-ratio", KG_M2, move |angle| machine.reduced_inertia(angle).ratio);
    columns.insert(1, ratio);
    add_table(sheet, table, t!("contactor-dynamics"), &columns);
    add_figure(sheet, figure, t!("contactor-dynamics"), graphs);
    finding
}
