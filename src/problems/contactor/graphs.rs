//! Quantities over one phase, as tables and as graphs against α₁.

use std::rc::Rc;

use crate::calc::unit::{DEG, KG_M2, M_PER_S, M_PER_S2, MM, N_M, RAD_PER_S, RAD_PER_S2};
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
        let (start, end) = linkage.phase();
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

fn add(sheet: &mut Sheet, [table, figure]: [Anchor; 2], caption: Text, graphs: Vec<Graph>) {
    let shares = || steps(0.0, 1.0, ROWS);
    let columns: Vec<Vec<f64>> =
        graphs.iter().map(|graph| shares().map(|share| (graph.point)(share).y).collect()).collect();
    let headings: Vec<_> = graphs
        .iter()
        .zip(&columns)
        .map(|(graph, values)| {
            Text::scaled_heading(graph.symbol.clone(), &graph.unit, values.iter().copied())
        })
        .collect();
    let row = |(row, share): (usize, f64)| {
        let cell = |(values, (_, unit)): (&Vec<f64>, &(Text, f64))| {
            let is_noise =
                values[row].abs() < 1e-9 * values.iter().fold(0.0, |most, value| value.abs().max(most));
            Text::Amount(if is_noise { 0.0 } else { values[row] / unit }, crate::calc::unit::ONE)
        };
        [Text::number(((graphs[0].point)(share).x * 1e9).round() / 1e9, &DEG)]
            .into_iter()
            .chain(columns.iter().zip(&headings).map(cell))
            .collect()
    };
    let rows = shares().enumerate().map(row).collect();
    sheet.table(
        table,
        caption.clone(),
        [Text::heading(sym("α_1"), DEG)]
            .into_iter()
            .chain(headings.into_iter().map(|(heading, _)| heading))
            .collect(),
        rows,
    );
    sheet.figure(
        figure,
        Text::with_parts(
            caption,
            graphs.iter().enumerate().map(|(part, graph)| (letter(part), graph.symbol.clone().into())),
        ),
        move |voice| {
            Scene::tiled(graphs.iter().enumerate().map(|(part, graph)| {
                Canvas::scene(voice, |canvas| {
                    graph.draw(canvas, at(58.0, 38.0), None);
                    canvas.caption(format!("{})", letter(part)), at(28.0, 6.0), BELOW);
                })
            }))
        },
    );
}

/// The motion of the links while the crank turns evenly at `speed`.
pub fn kinematic(sheet: &mut Sheet, linkage: Linkage, speed: &Expr) {
    let (anchors, (start, end), rate) =
        ([sheet.next_table(), Anchor("kinematics", 0)], linkage.phase(), speed.value());
    sheet.step(t!("contactor-phase-step"));
    sheet.say(t!(
        "contactor-phase",
        start = Text::Amount(start, DEG),
        end = Text::Amount(end, DEG),
        speed = speed,
        table = anchors[0],
        figure = anchors[1]
    ));
    let graphs = vec![
        Graph::new(linkage, "α_4", DEG, move |angle| linkage.at(angle).cross[0]),
        Graph::new(linkage, "x_B", MM, move |angle| linkage.at(angle).slider[0]),
        Graph::new(linkage, "ω_4", RAD_PER_S, move |angle| linkage.at(angle).cross[1] * rate),
        Graph::new(linkage, "v_B", M_PER_S, move |angle| linkage.at(angle).slider[1] * rate),
        Graph::new(linkage, "ε_4", RAD_PER_S2, move |angle| linkage.at(angle).cross[2] * rate * rate),
        Graph::new(linkage, "a_B", M_PER_S2, move |angle| linkage.at(angle).slider[2] * rate * rate),
    ];
    add(sheet, anchors, t!("contactor-kinematics"), graphs);
}

/// The reduced quantities and the balancing moment; gives the sentence that states their maxima.
pub fn dynamic(sheet: &mut Sheet, machine: Machine, speed: f64) -> Text {
    let (anchors, linkage) = ([sheet.next_table(), Anchor("dynamics", 0)], machine.linkage);
    let graphs = vec![
        Graph::new(linkage, "@reduced-inertia", KG_M2, move |angle| machine.reduced_inertia(angle)[0]),
        Graph::new(linkage, "@reduced-moment", N_M, move |angle| machine.reduced_moment(angle)),
        Graph::new(linkage, "@balancing", N_M, move |angle| machine.balancing_moment(angle, speed)),
    ];
    let maxima: Vec<_> = graphs.iter().map(Graph::greatest).collect();
    ["reduced_inertia_max", "reduced_moment_max", "balancing_moment_max"]
        .iter()
        .zip(&maxima)
        .for_each(|(name, value)| sheet.answer(name, value));
    let finding = t!("contactor-maxima", values = Text::clauses(maxima));
    sheet.say(Text::sentences([
        t!("contactor-others", table = anchors[0], figure = anchors[1]),
        finding.clone(),
    ]));
    add(sheet, anchors, t!("contactor-dynamics"), graphs);
    finding
}
