//! Sections with the epures of their shear stress, as seen from the right end.

use crate::calc::unit::{MM, MPA};
use crate::calc::{Expr, sym};
use crate::drawing::{ABOVE, AROUND, BELOW, Canvas, Fill, Pen, Point, RIGHT, Rect, Scene, at, letter};
use crate::mechanics::numerics::steps;
use crate::sections::Section;
use crate::sections::outline::{self, diameter_label, size_label};
use crate::text::{Style, Text, Voice};

use super::flow;
use super::ordinates::{drawn_thicknesses, is_closed};
use super::shapes::{central_width, equivalent_width};

#[derive(Clone)]
pub struct Stressed {
    pub section: Section,
    /// The greatest stress of each layer.
    pub stresses: Vec<f64>,
    /// As [`super::ordinates::lesser`] gives them.
    pub lesser: Vec<f64>,
    pub is_positive: bool,
    pub name: Text,
}

impl Stressed {
    fn extent(&self) -> f64 {
        let size = outline::bounds(&self.section).size();
        size.x.max(size.y)
    }

    fn greatest(&self) -> f64 {
        self.stresses.iter().copied().fold(0.0, f64::max)
    }

    /// The stresses at the ends of the level and the upright axis of a section that fills `frame`.
    fn on_axes(&self, frame: Rect) -> (f64, f64) {
        let greatest = self.stresses[0];
        let lesser = self.lesser[0];
        if frame.size().y >= frame.size().x { (greatest, lesser) } else { (lesser, greatest) }
    }
}

const SECTION_SIZE: f64 = 40.0;
const ORDINATE: f64 = 12.0;
/// The radius of a bore that leaves too thin a wall to draw the epure on.
const WIDE_BORE: f64 = 13.0;

pub fn can_draw(section: &Section) -> bool {
    !matches!(section, Section::Custom(_) | Section::Rolled(_) | Section::Parts(_))
}

/// Writes the letter of each part under it, all on one level.
pub fn lettered(voice: &Voice, mut scenes: Vec<Scene>) -> Vec<Scene> {
    let bottom = scenes.iter().map(|scene| scene.bounds().max.y).fold(0.0, f64::max) + 1.5;
    let is_alone = scenes.len() == 1;
    for (part, scene) in scenes.iter_mut().enumerate().filter(|_| !is_alone) {
        let name = format!("{})", letter(part));
        scene.add(Canvas::scene(voice, |canvas| canvas.caption(name, at(0.0, bottom), BELOW)), at(0.0, 0.0));
    }
    scenes
}

pub fn draw(voice: &Voice, all: &[Stressed]) -> Vec<Scene> {
    let largest = all.iter().map(Stressed::extent).fold(0.0, f64::max);
    let greatest = all.iter().map(Stressed::greatest).fold(0.0, f64::max);
    let scene = |stressed: &Stressed| {
        Canvas::scene(voice, |canvas| {
            // The stresses on the left part's face balance the torques to the left, so they run against T.
            let turn = if stressed.is_positive == (canvas.style() == Style::Knuba) { -1.0 } else { 1.0 };
            // Sections share their scales, unless that would leave one too small to read.
            let scale = SECTION_SIZE / largest.min(stressed.extent() * 1.4);
            let ordinate = ORDINATE / greatest.min(stressed.greatest() * 1.6);
            Figure { canvas, scale, ordinate, turn }.section(stressed);
        })
    };
    Scene::tiled(lettered(voice, all.iter().map(scene).collect()))
}

struct Figure<'a, 'b> {
    canvas: &'a mut Canvas<'b>,
    /// Millimetres of paper for a metre, and for a pascal.
    scale: f64,
    ordinate: f64,
    /// 1 if the stresses run clockwise.
    turn: f64,
}

impl Figure<'_, '_> {
    fn section(&mut self, stressed: &Stressed) {
        match &stressed.section {
            Section::Thin(thin) => {
                flow::draw(self.canvas, &stressed.section, thin, &stressed.lesser, self.turn)
            }
            Section::ThinOpen { .. } | Section::ThinClosed { .. } => self.walls(stressed),
            _ => self.solid(stressed),
        }
    }

    /// Draws the outline with its centre lines, and gives the rectangle that it takes.
    fn outline(&mut self, section: &Section) -> Rect {
        let scale = self.scale;
        let paper = |point: Point| at(point.x, -point.y) * scale;
        for outline in outline::outlines(section) {
            self.canvas
                .polyline(outline.iter().chain(outline.first()).copied().map(paper).collect(), Pen::Thick);
        }
        let frame = Rect::around(outline::bounds(section).corners().into_iter().map(paper));
        self.canvas.centre_line(at(frame.min.x - 2.0, 0.0), at(frame.max.x + 2.0, 0.0));
        self.canvas.centre_line(at(0.0, frame.min.y - 2.0), at(0.0, frame.max.y + 2.0));
        frame
    }

    fn solid(&mut self, stressed: &Stressed) {
        let frame = self.outline(&stressed.section);
        match &stressed.section {
            ring @ Section::Round { .. } => self.rings(&[ring], stressed),
            Section::Layers(layers) => {
                self.rings(&layers.iter().map(|(ring, _)| ring).collect::<Vec<_>>(), stressed)
            }
            Section::Ellipse { height, width } => {
                let (level, upright) = stressed.on_axes(frame);
                self.radial(at(frame.max.x, 0.0), 0.0, level, true);
                self.radial(at(0.0, frame.min.y), 0.0, upright, true);
                // The extension lines start on the contour, short of the frame's corners.
                for x in [frame.min.x, frame.max.x] {
                    self.canvas.line(at(x, 0.0), at(x, frame.max.y), Pen::Thin);
                }
                for y in [frame.min.y, frame.max.y] {
                    self.canvas.line(at(0.0, y), at(frame.min.x, y), Pen::Thin);
                }
                self.width(frame, width);
                self.height(frame, height);
            }
            Section::Rectangle { height, width } => {
                self.rectangle(frame, stressed);
                self.width(frame, width);
                self.height(frame, height);
            }
            Section::Trapezoid { top, bottom, height } => {
                self.trapezoid(frame, [top, bottom, height], stressed)
            }
            Section::Triangle { side } => {
                let apex = at(0.0, frame.min.y);
                self.along(apex, frame.max, stressed.stresses[0]);
                self.along(at(frame.min.x, frame.max.y), apex, stressed.stresses[0]);
                self.width(frame, side);
            }
            _ => {}
        }
    }

    fn width(&mut self, frame: Rect, width: &Expr) {
        self.canvas.dimension(at(frame.min.x, frame.max.y), frame.max, at(0.0, 9.0), size_label(width));
    }

    fn height(&mut self, frame: Rect, height: &Expr) {
        self.canvas.dimension(frame.min, at(frame.min.x, frame.max.y), at(-6.0, 0.0), size_label(height));
    }

    /// The stresses are those of the rectangle that stands for it.
    fn trapezoid(&mut self, frame: Rect, [top, bottom, height]: [&Expr; 3], stressed: &Stressed) {
        let half =
            equivalent_width(&central_width(top, bottom), top, bottom, height).value() * self.scale / 2.0;
        let equivalent = Rect { min: at(-half, frame.min.y), max: at(half, frame.max.y) };
        self.canvas.dashed(&[equivalent.corners(), vec![equivalent.min]].concat());
        self.rectangle(equivalent, stressed);
        // The top's dimension stands beyond its epure.
        for (base, y, offset) in [(top, frame.min.y, -ORDINATE - 9.0), (bottom, frame.max.y, 9.0)] {
            let half = base.value() * self.scale / 2.0;
            self.canvas.dimension(at(-half, y), at(half, y), at(0.0, offset), size_label(base));
            // The height's extension line reaches the shorter base too.
            self.canvas.line(at(-half, y), at(frame.min.x, y), Pen::Thin);
        }
        self.height(frame, height);
    }

    fn value(&mut self, stress: f64, anchor: Point, side: Point) {
        self.canvas.label(Text::number(stress, &MPA), anchor, &[&[side], AROUND].concat());
    }

    /// Stress that grows in a straight line along the radius to `edge`, from `inner` of the way out.
    /// Gives the tip of the innermost arrow, and the way that it points.
    fn radial(&mut self, edge: Point, inner: f64, stress: f64, is_labelled: bool) -> (Point, Point) {
        let way = edge.unit().across() * -self.turn;
        let tip = |share: f64| edge * share + way * (stress * self.ordinate * share);
        let (near, far) = (tip(inner), tip(1.0));
        let count = (edge.length() * (1.0 - inner) / 2.4).round().max(1.0) as usize;
        let arrows: Vec<_> = steps(inner, 1.0, count).map(|share| (edge * share, tip(share))).collect();
        arrows.into_iter().for_each(|(from, to)| self.canvas.arrow(from, to, Pen::Thin));
        self.canvas.line(near, far, Pen::Thick);
        if is_labelled {
            self.value(stress, far, way + edge.unit());
        }
        (near, way)
    }

    /// The epure along the upright diameter of a ring, carried out to its right. The bore is `inner` of `radius`.
    fn beside(&mut self, radius: f64, inner: f64, [stress, at_bore]: [f64; 2]) {
        let centre = at(radius + ORDINATE + 4.0, 0.0);
        self.canvas.line(centre - at(0.0, radius), centre + at(0.0, radius), Pen::Thick);
        for edge in [at(0.0, -radius), at(0.0, radius)] {
            let way = edge.unit().across() * -self.turn;
            let reach = way * (stress * self.ordinate);
            let base = |share: f64| centre + edge * share;
            let tip = |share: f64| base(share) + reach * share;
            for share in [inner, 1.0] {
                self.canvas.line(edge * share, base(share), Pen::Thin);
            }
            self.canvas.polygon(vec![base(inner), tip(inner), tip(1.0), base(1.0)], Pen::Thick, Fill::White);
            self.canvas.dashed(&[centre, tip(inner)]);
            let middle = (inner + 1.0) / 2.0;
            self.canvas.arrow(base(middle), tip(middle), Pen::Thin);
            // The values stand on the side that faces away from the ring.
            if way.x > 0.0 {
                self.value(stress, tip(1.0), way + edge.unit());
                self.value(at_bore, tip(inner), way - edge.unit());
            }
        }
    }

    fn rings(&mut self, rings: &[&Section], stressed: &Stressed) {
        let outermost = rings.iter().map(|ring| ring.diameters().0).fold(0.0, f64::max) * self.scale / 2.0;
        let mut diameters = Vec::new();
        for ((ring, stress), at_bore) in rings.iter().zip(&stressed.stresses).zip(&stressed.lesser) {
            let (outer, inner) = ring.diameters();
            diameters.extend([inner, outer]);
            if rings.len() == 1 && inner * self.scale / 2.0 > WIDE_BORE {
                self.beside(outermost, inner / outer, [*stress, *at_bore]);
                continue;
            }
            self.radial(at(outer * self.scale / 2.0, 0.0), inner / outer, *stress, true);
            let (tip, way) = self.radial(at(-outer * self.scale / 2.0, 0.0), inner / outer, *stress, false);
            if inner > 0.0 {
                // The leader ends beside the ring, clear of the dimensions under it.
                let offset = (way * 1.2 - at(1.0, 0.0)) * (outermost + 2.0 + tip.x);
                self.canvas.callout(Text::number(*at_bore, &MPA), tip, offset);
            }
        }
        diameters.sort_by(f64::total_cmp);
        diameters.dedup();
        for (diameter, row) in diameters.into_iter().filter(|diameter| *diameter > 0.0).zip(1..5) {
            let radius = diameter * self.scale / 2.0;
            let label = diameter_label(&Expr::amount(diameter, MM));
            self.canvas.dimension(
                at(-radius, 0.0),
                at(radius, 0.0),
                at(0.0, outermost + 7.5 * f64::from(row) + 1.0),
                label,
            );
        }
    }

    /// Stress along a side, drawn outside it: nothing at the corners, most in the middle.
    fn along(&mut self, from: Point, to: Point, stress: f64) {
        let out = (to - from).unit().across();
        let point = |share: f64| from + (to - from) * share;
        let tip = |share: f64| point(share) + out * (stress * self.ordinate * 4.0 * share * (1.0 - share));
        let curve: Vec<_> = steps(0.0, 1.0, 24).map(tip).collect();
        let count = ((to - from).length() / 1.8).max(2.0) as usize;
        let hatching: Vec<_> = steps(0.0, 1.0, count).map(|share| (point(share), tip(share))).collect();
        hatching.into_iter().for_each(|(from, to)| self.canvas.line(from, to, Pen::Thin));
        self.value(stress, curve[12], out);
        self.canvas.polyline(curve, Pen::Thick);
    }

    fn rectangle(&mut self, frame: Rect, stressed: &Stressed) {
        let corner = at(frame.max.x, frame.min.y);
        let (level, upright) = stressed.on_axes(frame);
        self.along(corner, frame.max, level);
        self.along(frame.min, corner, upright);
    }

    /// Where the task gives no places for thin walls, each is drawn by itself, with its thickness enlarged.
    fn walls(&mut self, stressed: &Stressed) {
        let is_open = !is_closed(&stressed.section);
        let kinds: Vec<f64> = drawn_thicknesses(&stressed.section).into_iter().map(Expr::value).collect();
        let thickest = kinds[kinds.len() - 1];
        for (place, (thickness, &own)) in kinds.iter().zip(&stressed.lesser).enumerate() {
            let centre = at(0.0, 20.0 * place as f64 - 10.0 * (kinds.len() - 1) as f64);
            let half = (5.0 * thickness / thickest).max(2.0);
            let reach = own * self.ordinate * self.turn;
            for y in [-half, half] {
                self.canvas.line(centre + at(-18.0, y), centre + at(18.0, y), Pen::Thick);
            }
            let tip = |y: f64| centre + at(if is_open { -reach * y / half } else { reach }, y);
            self.canvas.polygon(
                vec![centre + at(0.0, -half), tip(-half), tip(half), centre + at(0.0, half)],
                Pen::Thick,
                Fill::White,
            );
            for y in steps(-half, half, 4).skip(1).take(3) {
                self.canvas.arrow(centre + at(0.0, y), tip(y), Pen::Thin);
            }
            self.canvas.label(Text::number(own, &MPA), tip(-half), &[ABOVE[0], BELOW[0]]);
            let label = Text::from(Expr::named(sym("δ"), *thickness, MM));
            self.canvas.dimension_line(centre + at(17.0, -half), centre + at(17.0, half), RIGHT[0], label);
        }
    }
}
