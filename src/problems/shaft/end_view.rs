//! Each pulley, gear or slanted force as it is seen from the right end.

use std::f64::consts::{PI, TAU};

use super::forces::Acting;
use super::input::{Mount, Pull};
use crate::calc::{Expr, sym, unit};
use crate::drawing::{self, BELOW, Canvas, Fill, Pen, Point, Scene, arc, at, toward};
use crate::problems::torsion::loading::Loading;
use crate::text::{Style, Text, Voice};

const RADIUS: f64 = 13.0;
const ARC: f64 = 4.5;
const AXES: f64 = 18.5;

pub struct View {
    pub station: usize,
    mount: Mount,
    across: Vec<(Expr, Expr)>,
    weight: Option<Expr>,
    torque: f64,
}

impl View {
    pub fn new(mount: &Mount, acting: &Acting, loading: &Loading) -> View {
        let torque = mount.drive.map_or(0.0, |drive| loading.applied[drive].term.value());
        View {
            station: mount.station,
            mount: mount.clone(),
            across: acting.across.clone(),
            weight: acting.weight.clone(),
            torque,
        }
    }

    fn draw(&self, canvas: &mut Canvas) {
        let (centre, is_knuba) = (at(0.0, 0.0), canvas.style() == Style::Knuba);
        // A task's angle as the paper counts it.
        let turned = move |angle: f64| if is_knuba { PI + angle } else { -angle };
        let way = |angle: &Expr| toward(turned(angle.value()));
        for (direction, name) in [(toward(turned(0.0)), "@axis-h"), (at(0.0, 1.0), "@axis-v")] {
            // An axis that a belt crosses is drawn on past it, to keep their labels apart.
            let slant = 2.0 * ((way(self.angle()) - direction).length() / 2.0).min(1.0).asin();
            let is_crossed = matches!(self.mount.pull, Pull::Belt { .. }) && (0.5..1.2).contains(&slant);
            let length = if is_crossed { RADIUS / slant.sin() + 7.0 } else { AXES };
            canvas.centre_line(direction * -(RADIUS + 3.0), direction * length);
            canvas.head(direction * (length + 2.0), direction, Pen::Thin);
            canvas.caption(
                sym(name),
                direction * (length + 1.0) + if direction.y > 0.5 { at(0.6, 0.0) } else { at(0.0, -0.6) },
                &[direction.across(), direction.across() * -1.0],
            );
        }
        if self.mount.drive.is_some() {
            canvas.circle(centre, RADIUS, Pen::Thick, None);
        }
        canvas.circle(centre, 1.6, Pen::Thick, Some(Fill::White));
        let (force, angle) = &self.across[0];
        match &self.mount.pull {
            Pull::Belt { ratio, .. } => {
                // The tight side turns the pulley the way of its torque.
                let side =
                    way(angle).across() * if (self.torque > 0.0) == is_knuba { RADIUS } else { -RADIUS };
                let slack = Expr::unknown(sym("t").at(self.mount.number), unit::N);
                let tight = ratio.as_ref().map_or(2.0.into(), |ratio| ratio.bare(unit::ONE)) * &slack;
                arrow(canvas, side, way(angle), 24.0, Text::formula(&tight));
                arrow(canvas, side * -1.0, way(angle), 18.0, Text::formula(&slack));
                arrow(canvas, way(angle) * 1.6, way(angle), 27.0, Text::name(force));
            }
            Pull::Gear(_) => {
                let (radial, mesh) = &self.across[1];
                let point = way(mesh) * RADIUS;
                let mate = arc(
                    way(mesh) * (2.0 * RADIUS),
                    at(RADIUS, RADIUS),
                    turned(mesh.value()) + PI - 0.9,
                    turned(mesh.value()) + PI + 0.9,
                );
                canvas.dashed(&mate);
                arrow(canvas, point, way(angle), 20.0, Text::name(force));
                canvas.arrow(point + way(mesh) * 12.0, point, Pen::Thick);
                canvas.label(Text::name(radial.unsigned()), point + way(mesh) * 12.0, &sides(way(mesh)));
            }
            _ => arrow(
                canvas,
                way(angle) * 1.6 * force.value().signum(),
                way(angle) * force.value().signum(),
                28.0,
                Text::name(force.unsigned()),
            ),
        }
        let (marked, down) = (self.angle(), at(0.0, 1.0));
        if let Some(weight) = &self.weight {
            canvas.arrow(down * 1.6, down * (RADIUS - 1.5), Pen::Thick);
            let aside = at(if way(marked).x > 0.0 { -1.0 } else { 1.0 }, 0.0);
            canvas.label(Text::name(weight), down * (RADIUS - 5.5), &[aside, aside * -1.0]);
        }
        let sweep = marked.value().rem_euclid(TAU);
        if sweep > 0.0 {
            canvas.curved_arrow(arc(centre, at(ARC, ARC), turned(0.0), turned(sweep)), Pen::Thin);
            // The name stands by the first quarter of the arc, clear of the vertical axis.
            let beside = toward(turned(sweep.min(1.4) / 2.0));
            canvas.label(Text::name(marked), beside * ARC, &[toward(turned(0.0)), beside, beside + down]);
        }
    }

    /// The direction of the belt, the mesh or the force.
    fn angle(&self) -> &Expr {
        &self.across[self.across.len() - 1].1
    }
}

fn sides(way: Point) -> [Point; 3] {
    [way, way + way.across(), way - way.across()]
}

fn arrow(canvas: &mut Canvas, from: Point, way: Point, length: f64, name: Text) {
    canvas.arrow(from, from + way * length, Pen::Thick);
    canvas.label(name, from + way * length, &sides(way));
}

pub fn draw(voice: &Voice, views: &[View]) -> Vec<Scene> {
    let mut scenes: Vec<_> =
        views.iter().map(|view| Canvas::scene(voice, |canvas| view.draw(canvas))).collect();
    let bottom = scenes.iter().map(|scene| scene.bounds().max.y).fold(0.0, f64::max) + 1.0;
    for (part, (scene, view)) in scenes.iter_mut().zip(views).enumerate() {
        let letter = (views.len() > 1).then(|| format!("{})", drawing::letter(part)).into());
        let name = Text::sentences(letter.into_iter().chain([view.angle().into()]));
        scene.add(Canvas::scene(voice, |canvas| canvas.caption(name, at(0.0, bottom), BELOW)), at(0.0, 0.0));
    }
    Scene::tiled(scenes)
}
