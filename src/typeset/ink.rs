//! Figures drawn straight onto the pages. Typst lays out a blank of each figure's size, since reading the
//! SVG back would take a seventh of a report's time.

use typst::foundations::Bytes;
use typst::layout::{Abs, Em, Frame, FrameItem, GroupItem, Point, Ratio, Size, Transform};
use typst::syntax::Span;
use typst::text::{FontInstance, Glyph, Lang, TextItem};
use typst::visualize::{Color, Curve, FixedStroke, Geometry, Image, ImageKind, LineJoin};

use super::world::FACES;
use crate::drawing::{Dot, Fill, Mark, Print};

/// Of [`FACES`], in the order that a letter is looked for.
const UPRIGHT: [usize; 2] = [0, 3];
const ITALIC: [usize; 3] = [1, 0, 3];

pub struct Ink<'a> {
    /// Each figure with the blank that holds its place.
    figures: Vec<(&'a Bytes, &'a Print)>,
    fonts: Vec<FontInstance>,
}

impl<'a> Ink<'a> {
    pub fn new(figures: impl Iterator<Item = (&'a Bytes, &'a Print)>) -> Ink<'a> {
        let fonts = FACES
            .iter()
            .map(|font| font.clone().instantiate(font.info().variant, Abs::zero(), &Default::default()));
        Ink { figures: figures.collect(), fonts: fonts.collect() }
    }

    /// The frame with its blanks filled in.
    pub fn fill_in(&self, frame: &mut Frame) {
        frame.retain(|item| {
            match item {
                FrameItem::Group(group) => self.fill_in(&mut group.frame),
                FrameItem::Image(image, size, _) => {
                    if let Some(print) = self.behind(image) {
                        *item = FrameItem::Group(self.drawn(print, *size));
                    }
                }
                _ => {}
            }
            true
        });
    }

    fn behind(&self, image: &Image) -> Option<&Print> {
        let ImageKind::Svg(svg) = image.kind() else { return None };
        self.figures.iter().find(|(blank, _)| *blank == svg.data()).map(|(_, print)| *print)
    }

    /// Inside the group a dot is a point, so the PDF holds short whole numbers.
    fn drawn(&self, print: &Print, size: Size) -> GroupItem {
        let dots = point(print.size);
        let mut frame = Frame::hard(dots.to_size());
        let shape = |shape| FrameItem::Shape(shape, Span::detached());
        for mark in &print.marks {
            match mark {
                Mark::Area { outline, fill } => {
                    let colour = if *fill == Fill::White { Color::WHITE } else { Color::BLACK };
                    frame.push(Point::zero(), shape(curve([outline]).filled(colour)));
                }
                Mark::Lines { lines, width } => {
                    let pen = FixedStroke::from_pair(Color::BLACK, Abs::pt((*width).into()));
                    let pen = FixedStroke { join: LineJoin::Round, ..pen };
                    frame.push(Point::zero(), shape(curve(lines).stroked(pen)));
                }
                Mark::Words { text, italic, size, start } => {
                    let mut pen = point(*start);
                    for item in self.letters(text, if *italic { &ITALIC } else { &UPRIGHT }, Abs::pt(*size)) {
                        let width = item.width();
                        frame.push(pen, FrameItem::Text(item));
                        pen.x += width;
                    }
                }
            }
        }
        let transform = Transform::scale(Ratio::new(size.x / dots.x), Ratio::new(size.y / dots.y));
        GroupItem { transform, ..GroupItem::new(frame) }
    }

    /// An item for each stretch of letters that one font has. A letter that none has is glyph 0.
    fn letters(&self, text: &str, faces: &[usize], size: Abs) -> Vec<TextItem> {
        let mut items: Vec<TextItem> = Vec::new();
        for letter in text.chars() {
            let mut fonts = faces.iter().map(|face| &self.fonts[*face]);
            let found = fonts.find_map(|font| Some((font, font.ttf().glyph_index(letter)?.0)));
            let (font, id) = found.unwrap_or((&self.fonts[faces[0]], 0));
            let has_room = |item: &mut TextItem| item.text.len() < usize::from(u16::MAX) - letter.len_utf8();
            let mut item = items
                .pop_if(|item| item.font == *font && has_room(item))
                .unwrap_or_else(|| empty(font, size));
            let start = item.text.len() as u16;
            item.text.push(letter);
            item.glyphs.push(Glyph {
                id,
                x_advance: font.x_advance(id).unwrap_or_default(),
                x_offset: Em::zero(),
                y_advance: Em::zero(),
                y_offset: Em::zero(),
                range: start..item.text.len() as u16,
                span: (Span::detached(), 0),
            });
            items.push(item);
        }
        items
    }
}

fn empty(font: &FontInstance, size: Abs) -> TextItem {
    TextItem {
        font: font.clone(),
        size,
        fill: Color::BLACK.into(),
        stroke: None,
        lang: Lang::ENGLISH,
        region: None,
        text: Default::default(),
        glyphs: Vec::new(),
    }
}

fn point((x, y): Dot) -> Point {
    Point::new(Abs::pt(x.into()), Abs::pt(y.into()))
}

fn curve<'a>(lines: impl IntoIterator<Item = &'a Vec<Dot>>) -> Geometry {
    let mut curve = Curve::new();
    for (first, rest) in lines.into_iter().filter_map(|line| line.split_first()) {
        curve.move_(point(*first));
        rest.iter().for_each(|dot| curve.line(point(*dot)));
    }
    Geometry::Curve(curve)
}
