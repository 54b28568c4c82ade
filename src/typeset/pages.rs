//! Laid-out pages, and the PDF of them.

use std::sync::Arc;

use typst::WorldExt;
use typst::diag::SourceDiagnostic;
use typst::layout::{Frame, FrameItem, Point, Transform};
use typst::model::Document as _;
use typst_layout::{Page, PagedDocument};
use typst_pdf::PdfOptions;

use super::Document;
use super::compact::compacted;
use super::world::Project;
use crate::input::{Fault, Faults, Outcome, Place, Source};
use crate::text::t;

pub struct Pages {
    document: PagedDocument,
    /// The letters in figures that no font has. Typst keeps a figure's glyphs to itself.
    missing_in_figures: String,
}

/// Loose pages that keep only what is printed on them, and so take little memory.
#[derive(Default)]
pub struct Leaves(Vec<Page>);

impl Leaves {
    pub fn add(&mut self, pages: &Pages) {
        for page in pages.document.pages() {
            let printed = page.frame.items().filter(|(_, item)| !matches!(item, FrameItem::Tag(_)));
            let mut frame = Frame::hard(page.frame.size());
            // Collected first, so that the frame takes no more room than it needs.
            frame.push_multiple(printed.cloned().collect::<Vec<_>>());
            self.0.push(Page { frame, ..page.clone() });
        }
    }

    pub fn bound(self) -> Pages {
        Pages {
            document: PagedDocument::new(self.0.into(), Default::default()),
            missing_in_figures: String::new(),
        }
    }
}

fn failure(errors: &[SourceDiagnostic]) -> Fault {
    Fault::error(t!("typst-failed", reason = errors.first().map_or("", |error| error.message.as_str())))
}

impl Document {
    pub fn pdf(&mut self, warnings: &mut Faults) -> Outcome<Vec<u8>> {
        let pages = self.lay_out()?;
        warnings.extend(pages.warning());
        pages.pdf()
    }

    pub fn lay_out(&mut self) -> Outcome<Pages> {
        let mut project = Project::new(self);
        let mut document = self.compile(&project)?;
        while self.fill_gap(&document) {
            project.revise(self);
            document = self.compile(&project)?;
        }
        if self.template.is_none() {
            let pages =
                document.pages().iter().map(|page| Page { frame: compacted(&page.frame), ..page.clone() });
            document = PagedDocument::new(pages.collect(), document.info().clone());
        }
        Ok(Pages { document, missing_in_figures: self.body.missing_letters.clone() })
    }

    fn compile(&self, project: &Project) -> Outcome<PagedDocument> {
        let fault = |errors: &[SourceDiagnostic]| Fault {
            place: self.place_in_template(project, errors),
            ..failure(errors)
        };
        typst::compile(project).output.map_err(|errors| fault(&errors))
    }

    fn place_in_template(&self, project: &Project, errors: &[SourceDiagnostic]) -> Option<Place> {
        let name = self.template.clone()?;
        let style = project.style();
        let span = errors.first()?.span;
        let range = project.range(span).filter(|_| span.id() == Some(style.id()));
        let Some((line, column)) = range.and_then(|range| style.lines().byte_to_line_column(range.start))
        else {
            return Some(Place::whole(name));
        };
        Some(Place { source: Arc::new(Source::new(name, style.text())), line: line + 1, column, length: 1 })
    }
}

impl Pages {
    /// The pages as Typst has them, for a preview.
    pub fn document(&self) -> &PagedDocument {
        &self.document
    }

    /// What the user should know before printing.
    pub fn warning(&self) -> Option<Fault> {
        let missing = self.missing_letters();
        (!missing.is_empty()).then(|| Fault::warning(t!("missing-letters", letters = missing)))
    }

    pub fn pdf(&self) -> Outcome<Vec<u8>> {
        let creator = typst::foundations::Smart::Custom(Some(super::CREATOR.into()));
        // Tags would double the time and the size of a file that is made to be printed.
        typst_pdf::pdf(self.document(), &PdfOptions { tagged: false, creator, ..PdfOptions::default() })
            .map_err(|errors| failure(&errors))
    }

    /// Frees what Typst remembers of the last `age` documents and before.
    pub fn forget(age: usize) {
        typst::comemo::evict(age);
    }

    /// Calls `visit` with each item of each page and the way from the item to the page.
    fn walk(&self, visit: &mut dyn FnMut(usize, Transform, &FrameItem)) {
        fn descend(frame: &Frame, outer: Transform, visit: &mut dyn FnMut(Transform, &FrameItem)) {
            for (Point { x, y }, item) in frame.items() {
                let moved = outer.pre_concat(Transform::translate(*x, *y));
                match item {
                    FrameItem::Group(group) => {
                        descend(&group.frame, moved.pre_concat(group.transform), visit)
                    }
                    _ => visit(moved, item),
                }
            }
        }
        for (number, page) in self.document.pages().iter().enumerate() {
            descend(&page.frame, Transform::identity(), &mut |way, item| visit(number, way, item));
        }
    }

    /// The letters that no font has; they print as boxes.
    pub fn missing_letters(&self) -> String {
        let mut missing = String::new();
        self.walk(&mut |_, _, item| {
            let FrameItem::Text(text) = item else { return };
            for glyph in text.glyphs.iter().filter(|glyph| glyph.id == 0) {
                let letters = text.text.get(glyph.range()).unwrap_or_default();
                missing += if missing.contains(letters) { "" } else { letters };
            }
        });
        for letter in self.missing_in_figures.chars() {
            missing.extend((!missing.contains(letter)).then_some(letter));
        }
        missing
    }

    /// Each text, curve, figure and label: its page, its left and right edges and its baseline or bottom in mm, its words.
    #[cfg(test)]
    pub fn marks(&self) -> Vec<(usize, [f64; 3], String)> {
        use typst::layout::Abs;
        use typst::visualize::{Geometry, ImageKind, Shape};
        let mut marks = Vec::new();
        self.walk(&mut |page, way, item| {
            let (near, far, words) = match item {
                FrameItem::Text(text) => {
                    (Point::zero(), Point::new(text.width(), Abs::zero()), text.text.to_string())
                }
                FrameItem::Shape(Shape { geometry: Geometry::Curve(curve), .. }, _) => {
                    let bounds = curve.bbox(None);
                    (bounds.min, bounds.max, String::new())
                }
                FrameItem::Image(image, size, _) => {
                    let ImageKind::Svg(svg) = image.kind() else { return };
                    for (share, words) in labels(svg.data().as_str().unwrap()) {
                        let start = Point::new(size.x * share[0], size.y * share[1]).transform(way);
                        marks.push((page, [start.x.to_mm(), start.x.to_mm(), start.y.to_mm()], words));
                    }
                    // Less the margin of a print, which is blank.
                    let margin = Point::splat(Abs::mm(0.15));
                    (margin, size.to_point() - margin, String::new())
                }
                _ => return,
            };
            let (near, far) = (near.transform(way), far.transform(way));
            marks.push((page, [near.x.to_mm(), far.x.to_mm(), far.y.to_mm()], words));
        });
        marks
    }
}

/// The texts of a figure, each with its start in shares of the figure's width and height.
#[cfg(test)]
fn labels(svg: &str) -> Vec<([f64; 2], String)> {
    use regex::Regex;
    use std::sync::LazyLock;
    static VIEW: LazyLock<Regex> = LazyLock::new(|| Regex::new(r#"viewBox="0 0 (\d+) (\d+)""#).unwrap());
    static TEXT: LazyLock<Regex> =
        LazyLock::new(|| Regex::new(r#"<text x="(\d+)" y="(\d+)"[^>]*>(.*)</text>"#).unwrap());
    let view = VIEW.captures(svg).unwrap();
    let label = |text: regex::Captures| {
        let share = |axis: usize| text[axis].parse::<f64>().unwrap() / view[axis].parse::<f64>().unwrap();
        ([share(1), share(2)], text[3].to_owned())
    };
    TEXT.captures_iter(svg).map(label).collect()
}
