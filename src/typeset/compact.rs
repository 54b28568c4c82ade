//! A page with the same marks in fewer items. Typst sets a formula glyph by glyph, and each item
//! takes time to write and room in the PDF.

use typst::layout::{Abs, Em, Frame, FrameItem, Point};
use typst::text::{Glyph, TextItem};
use typst::visualize::Paint;

/// Letters further apart stay separate, so that a viewer selects them as separate words.
const WIDEST_GAP: f64 = 1.0;

/// Only for pages in plain colours: a gradient is measured from the group that holds it.
pub fn compacted(page: &Frame) -> Frame {
    let mut items = Vec::new();
    gather(page, Point::zero(), &mut items);
    let mut frame = Frame::hard(page.size());
    frame.push_multiple(items);
    frame
}

fn gather(frame: &Frame, origin: Point, items: &mut Vec<(Point, FrameItem)>) {
    for (place, item) in frame.items() {
        let place = origin + *place;
        match (item, items.last_mut()) {
            (FrameItem::Group(group), _) if group.transform.is_identity() && group.clip.is_none() => {
                gather(&group.frame, place, items)
            }
            (FrameItem::Text(next), Some((start, FrameItem::Text(text)))) if is_alike(text, next) => {
                if !join(text, next, place - *start) {
                    items.push((place, item.clone()));
                }
            }
            _ => items.push((place, item.clone())),
        }
    }
}

fn is_alike(a: &TextItem, b: &TextItem) -> bool {
    let is_plain = |text: &TextItem| text.stroke.is_none() && matches!(text.fill, Paint::Solid(_));
    a.size == b.size && a.font == b.font && a.fill == b.fill && is_plain(a) && is_plain(b)
}

/// Appends `next`, which starts at `offset` from the start of `text`, if it continues the line.
fn join(text: &mut TextItem, next: &TextItem, offset: Point) -> bool {
    let gap = Em::from_abs(offset.x - text.width(), text.size);
    let continues = offset.y.approx_eq(Abs::zero()) && gap.get().abs() < WIDEST_GAP;
    let lengths =
        u16::try_from(text.text.len()).ok().zip(u16::try_from(text.text.len() + next.text.len()).ok());
    let (Some(last), Some((shift, _)), true) = (text.glyphs.last_mut(), lengths, continues) else {
        return false;
    };
    last.x_advance += gap;
    let moved =
        |glyph: &Glyph| Glyph { range: glyph.range.start + shift..glyph.range.end + shift, ..glyph.clone() };
    text.glyphs.extend(next.glyphs.iter().map(moved));
    text.text.push_str(&next.text);
    true
}
