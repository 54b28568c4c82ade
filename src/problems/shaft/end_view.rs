//! Each pulley, gear or slanted force as it is seen from the right end.

use std::collections::BTreeMap;
use std::f64::consts::{PI, TAU};

use super::forces::{self, Across, Acting};
use super::mount::{Belt, Mount, Pull, USUAL_TENSION_RATIO, stated_angle};
use crate::calc::{Expr, sym, unit};
use crate::drawing::{self, BELOW, Canvas, Fill, Pen, Point, Scene, arc, at, toward};
use crate::solution::Sheet;
use crate::statics::Stations;
use crate::straight_bar::Loading;
use crate::text::{Anchor, Style, Text, Voice, t};

const RADIUS: f64 = 13.0;
const SHAFT_RADIUS: f64 = 1.6;
const ARC: f64 = 4.5;
const AXES: f64 = 18.5;
const RADIAL_FORCE: f64 = 12.0;
const MOST_DRAWN: usize = 12;
const CENTRE: Point = at(0.0, 0.0);
const DOWN: Point = at(0.0, 1.0);

#[derive(Clone, Copy, PartialEq)]
pub enum Showing {
    /// What the task gives: the belts or the mating gear, and the sizes.
    Layout,
    /// The forces on the shaft.
    Forces,
}

pub struct View {
    mount: Mount,
    /// The sections that have such a mount.
    places: Vec<Text>,
    acting: Acting,
    is_positive: bool,
}

/// A view for each different mount whose forces are not simply vertical.
pub fn of_mounts(sheet: &Sheet, stations: &Stations, mounts: &[Mount], loading: &Loading) -> Vec<View> {
    let all = forces::on_mounts(&mut sheet.scratch(), mounts, loading, &unit::N);
    let mut views: BTreeMap<usize, View> = BTreeMap::new();
    for mount in mounts
        .iter()
        .filter(|mount| matches!(mount.pull, Pull::Belt(_) | Pull::Gear(_)) || mount.is_slanted())
    {
        let Some(acting) = all.get(&mount.number) else { continue };
        let is_positive = mount.torque(loading).value() > 0.0;
        let view = || View { mount: mount.clone(), places: Vec::new(), acting: acting.clone(), is_positive };
        views.entry(mount.number).or_insert_with(view).places.push(stations.label(mount.station));
    }
    views.into_values().take(MOST_DRAWN).collect()
}

pub fn add_figure(sheet: &mut Sheet, anchor: Anchor, caption: Text, views: Vec<View>, showing: Showing) {
    let caption = match &views[..] {
        [only] => Text::Joined(vec![caption, only.name()], ": "),
        all => Text::with_parts(
            caption,
            all.iter().enumerate().map(|(part, view)| (drawing::letter(part), view.name())),
        ),
    };
    sheet.figure(anchor, caption, move |voice| draw(voice, &views, showing));
}

fn draw(voice: &Voice, views: &[View], showing: Showing) -> Vec<Scene> {
    let scene = |view: &View| {
        Canvas::scene(voice, |canvas| canvas.item(&view.mount.place, |canvas| view.draw(canvas, showing)))
    };
    let mut scenes: Vec<Scene> = views.iter().map(scene).collect();
    let bottom = scenes.iter().map(|scene| scene.bounds().max.y).fold(0.0, f64::max) + 1.0;
    for (part, (scene, view)) in scenes.iter_mut().zip(views).enumerate() {
        let letter = (views.len() > 1).then(|| format!("{})", drawing::letter(part)).into());
        let diameter = view.diameter().filter(|_| showing == Showing::Layout).map(Text::from);
        let lines = [Some(stated_angle(view.angle())), diameter, letter].into_iter().flatten();
        let write = |canvas: &mut Canvas| {
            for (line, row) in lines.zip(0_u8..) {
                canvas.caption(line, at(0.0, bottom + 5.0 * f64::from(row)), BELOW);
            }
        };
        scene.add(Canvas::scene(voice, write), CENTRE);
    }
    Scene::tiled(scenes)
}

/// A task's angle as the paper counts it.
fn turned(canvas: &Canvas, angle: f64) -> f64 {
    if canvas.style() == Style::Knuba { PI + angle } else { -angle }
}

fn way(canvas: &Canvas, angle: &Expr) -> Point {
    toward(turned(canvas, angle.value()))
}

fn sides(way: Point) -> [Point; 3] {
    [way, way + way.across(), way - way.across()]
}

fn arrow(canvas: &mut Canvas, from: Point, way: Point, length: f64, name: Text) {
    canvas.arrow(from, from + way * length, Pen::Thick);
    canvas.label(name, from + way * length, &sides(way));
}

impl View {
    fn name(&self) -> Text {
        let part = Text::Choice(match self.mount.pull {
            Pull::Belt(_) => "pulley",
            Pull::Gear(_) => "gear",
            _ => "force",
        });
        t!(
            "mount-at",
            part = part,
            number = self.mount.number,
            count = self.places.len(),
            stations = Text::list(self.places.clone())
        )
    }

    /// The direction of the belt, the mesh or the force.
    fn angle(&self) -> &Expr {
        &self.acting.across[self.acting.across.len() - 1].angle
    }

    fn diameter(&self) -> Option<Expr> {
        match &self.mount.pull {
            Pull::Belt(belt) => Some(self.mount.name("D", &belt.diameter)),
            Pull::Gear(gear) => Some(self.mount.name("D", &gear.diameter)),
            _ => None,
        }
    }

    fn draw(&self, canvas: &mut Canvas, showing: Showing) {
        self.draw_axes(canvas, showing);
        if self.mount.load.is_some() {
            canvas.circle(CENTRE, RADIUS, Pen::Thick, None);
        }
        canvas.circle(CENTRE, SHAFT_RADIUS, Pen::Thick, Some(Fill::White));
        match (&self.mount.pull, &self.acting.across[..]) {
            (Pull::Belt(belt), [pull]) => self.draw_belt(canvas, belt, pull, showing),
            (Pull::Gear(_), [tangential, radial]) => draw_mesh(canvas, tangential, radial, showing),
            (_, [Across { force, angle }, ..]) => {
                let way = way(canvas, angle) * force.value().signum();
                arrow(canvas, way * SHAFT_RADIUS, way, 28.0, Text::formula(force.unsigned()));
            }
            _ => {}
        }
        if let Some(weight) = self.acting.weight.as_ref().filter(|_| showing == Showing::Forces) {
            canvas.arrow(DOWN * SHAFT_RADIUS, DOWN * (RADIUS - 1.5), Pen::Thick);
            let aside = at(if way(canvas, self.angle()).x > 0.0 { -1.0 } else { 1.0 }, 0.0);
            canvas.label(Text::name(weight), DOWN * (RADIUS - 5.5), &[aside, aside * -1.0]);
        }
        self.draw_angle(canvas);
    }

    fn draw_axes(&self, canvas: &mut Canvas, showing: Showing) {
        for (direction, name) in [(toward(turned(canvas, 0.0)), "@axis-h"), (DOWN, "@axis-v")] {
            let slant = 2.0 * ((way(canvas, self.angle()) - direction).length() / 2.0).min(1.0).asin();
            let length = match self.mount.pull {
                // An axis that a belt crosses is drawn on past it, to keep their labels apart.
                Pull::Belt(_) if (0.5..1.2).contains(&slant) => RADIUS / slant.sin() + 7.0,
                // On the radial force, the axis's head would be taken for the force's.
                Pull::Gear(_) if slant < 0.1 && showing == Showing::Forces => RADIUS + RADIAL_FORCE + 9.0,
                _ => AXES,
            };
            canvas.centre_line(direction * -(RADIUS + 3.0), direction * length);
            canvas.head(direction * (length + 2.0), direction, Pen::Thin);
            let nudge = if direction.y > 0.5 { at(0.6, 0.0) } else { at(0.0, -0.6) };
            canvas.caption(
                sym(name),
                direction * (length + 1.0) + nudge,
                &[direction.across(), direction.across() * -1.0],
            );
        }
    }

    fn draw_belt(&self, canvas: &mut Canvas, belt: &Belt, pull: &Across, showing: Showing) {
        let along = way(canvas, &pull.angle);
        // The tight side turns the pulley the way of its torque.
        let is_clockwise = self.is_positive == (canvas.style() == Style::Knuba);
        let tight_side = along.across() * if is_clockwise { RADIUS } else { -RADIUS };
        let slack = Expr::unknown(sym("t").at(self.mount.number), unit::N);
        let tight =
            belt.ratio.as_ref().map_or(USUAL_TENSION_RATIO.into(), |ratio| ratio.bare(unit::ONE)) * &slack;
        arrow(canvas, tight_side, along, 24.0, Text::formula(&tight));
        arrow(canvas, tight_side * -1.0, along, 18.0, Text::formula(&slack));
        match showing {
            Showing::Forces => arrow(canvas, along * SHAFT_RADIUS, along, 27.0, Text::name(&pull.force)),
            Showing::Layout => canvas.centre_line(along * SHAFT_RADIUS, along * 24.0),
        }
    }

    fn draw_angle(&self, canvas: &mut Canvas) {
        // A negative angle is counted backward.
        let sweep = self.angle().value() % TAU;
        if sweep == 0.0 {
            return;
        }
        let start = turned(canvas, 0.0);
        canvas.curved_arrow(arc(CENTRE, at(ARC, ARC), start, turned(canvas, sweep)), Pen::Thin);
        // An angle that is a formula has its value here. The label stands by the first quarter of the arc,
        // clear of the vertical axis.
        let beside = toward(turned(canvas, sweep.clamp(-1.4, 1.4) / 2.0));
        let label = Text::name(&self.angle().shown_in(unit::DEG));
        canvas.label(label, beside * ARC, &[toward(start), beside, beside + DOWN * sweep.signum()]);
    }
}

fn draw_mesh(canvas: &mut Canvas, tangential: &Across, radial: &Across, showing: Showing) {
    let outward = way(canvas, &radial.angle);
    let point = outward * RADIUS;
    let facing = turned(canvas, radial.angle.value()) + PI;
    canvas.dashed(&arc(outward * (2.0 * RADIUS), at(RADIUS, RADIUS), facing - 0.9, facing + 0.9));
    if showing == Showing::Layout {
        canvas.centre_line(outward * SHAFT_RADIUS, outward * (RADIUS + 6.0));
        return canvas.dot(point);
    }
    arrow(canvas, point, way(canvas, &tangential.angle), 20.0, Text::name(&tangential.force));
    if radial.force.value() != 0.0 {
        canvas.arrow(point + outward * RADIAL_FORCE, point, Pen::Thick);
        canvas.label(Text::name(radial.force.unsigned()), point + outward * RADIAL_FORCE, &sides(outward));
    }
}
