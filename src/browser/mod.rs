//! The engine as the page in `web/` calls it: a request in JSON, and a reply in JSON with any files that were
//! made. `web/src/engine/protocol.ts` is the other side, and is built with it; neither is a public API.

mod catalogue;
mod encode;
mod group;
mod paths;
mod review;
mod work;

use std::collections::VecDeque;

use serde::Deserialize;
use serde_json::{Value, json};
#[cfg(target_arch = "wasm32")]
use wasm_bindgen::prelude::wasm_bindgen;

use crate::course::Course;
use crate::input::{Fault, Faults, File};
use crate::locale::Language;
use crate::text::{Voice, t};
use crate::typeset::{Document, Pages};
use group::{Run, Wanted};
use paths::Paths;
use work::Work;

#[derive(Deserialize)]
struct Envelope {
    /// Of messages and labels. A report has its own.
    language: String,
    request: Request,
}

#[derive(Deserialize)]
#[serde(tag = "name", content = "details", rename_all = "camelCase")]
enum Request {
    Catalogue {},
    Open { name: String },
    Review { work: Work, problem: usize },
    LayOut { work: Work },
    Page { index: usize },
    Pdf { work: Work },
    Figures { work: Work },
    Roster { work: Work, name: String, reports: Wanted },
    Student { place: usize },
    Key {},
    Grade { work: Work, name: String, tolerance: String },
}

/// All that a request gives besides its value.
struct Reply {
    voice: Voice,
    faults: Faults,
    /// The task that the faults' places are looked up in.
    paths: Paths,
    files: Vec<(String, Vec<u8>)>,
}

type Answered = Result<Value, Faults>;

/// What one worker keeps between requests.
#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
#[derive(Default)]
pub struct Engine {
    pages: Option<Pages>,
    run: Option<Run>,
    files: VecDeque<(String, Vec<u8>)>,
}

#[cfg_attr(target_arch = "wasm32", wasm_bindgen)]
#[cfg_attr(not(target_arch = "wasm32"), expect(dead_code, reason = "only the page calls these"))]
impl Engine {
    #[cfg_attr(target_arch = "wasm32", wasm_bindgen(constructor))]
    pub fn new() -> Engine {
        // A bare panic reaches JavaScript as "unreachable"; this gives the console its cause.
        #[cfg(target_arch = "wasm32")]
        std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
        Engine::default()
    }

    /// `bytes` are the file that the request names, if it names one.
    pub fn ask(&mut self, request: &str, bytes: Vec<u8>) -> Result<String, String> {
        let Envelope { language, request } =
            serde_json::from_str(request).map_err(|error| error.to_string())?;
        let voice = Voice::of(Language::of_tag(&language));
        let mut reply =
            Reply { voice, faults: Faults::default(), paths: Paths::default(), files: Vec::new() };
        let value = self.answer(request, bytes, &mut reply).unwrap_or_else(|faults| {
            reply.faults.0.extend(faults.0);
            Value::Null
        });
        let faults: Value =
            reply.faults.0.iter().map(|fault| encode::fault(fault, &reply.paths, &reply.voice)).collect();
        self.files = reply.files.into();
        Ok(json!({ "value": value, "faults": faults }).to_string())
    }

    /// The name of the next file that the last request made.
    pub fn next_file(&self) -> Option<String> {
        self.files.front().map(|(name, _)| name.clone())
    }

    pub fn take_file(&mut self) -> Vec<u8> {
        self.files.pop_front().map(|(_, bytes)| bytes).unwrap_or_default()
    }
}

impl Engine {
    fn answer(&mut self, request: Request, bytes: Vec<u8>, reply: &mut Reply) -> Answered {
        match request {
            Request::Catalogue {} => Ok(catalogue::catalogue(&reply.voice)),
            Request::Open { name } => open(&File { name, bytes }),
            Request::Review { work, problem } => Ok(review::review(&work, problem, reply)),
            Request::LayOut { work } => self.lay_out(&work, reply),
            Request::Page { index } => {
                let page = self.pages.as_ref().and_then(|pages| pages.document().pages().get(index));
                Ok(page.map(|page| typst_svg::svg(page, &Default::default())).into())
            }
            Request::Pdf { work } => pdf(&work, reply),
            Request::Figures { work } => figures(&work, reply),
            Request::Roster { work, name, reports } => {
                let run = self.run.insert(Run::new(&work, &File { name, bytes }, reports, reply)?);
                Ok(run.students(reply))
            }
            Request::Student { place } => {
                Ok(self.run.as_mut().and_then(|run| run.student(place, reply)).into())
            }
            Request::Key {} => self.run.take().map_or(Ok(Value::Null), |run| run.key(reply)),
            Request::Grade { work, name, tolerance } => {
                group::marks(&work, &File { name, bytes }, &tolerance, reply)
            }
        }
    }

    /// Sets the pages, keeps them to be drawn one by one, and gives their sizes.
    fn lay_out(&mut self, work: &Work, reply: &mut Reply) -> Answered {
        let pages = Document::new(&work.solve(reply)?.report).lay_out();
        Pages::forget(1);
        let pages = self.pages.insert(pages?);
        reply.faults.extend(pages.warning());
        let sizes = pages.document().pages().iter().map(|page| page.frame.size());
        Ok(sizes.map(|size| json!({ "width": size.x.to_mm(), "height": size.y.to_mm() })).collect())
    }
}

/// A file's text, and a cipher to start from if it is a course.
fn open(file: &File) -> Answered {
    let text = file.text()?.text;
    // A task's `cipher` may be a map of digits too, but has no picks.
    let is_course =
        file.yaml().is_ok_and(|root| root.get("cipher").is_some_and(|cipher| cipher.get("picks").is_some()));
    let course =
        is_course.then(|| Course::load(&file.name, &|_: &str| Ok(file.bytes.clone()))).transpose()?;
    Ok(json!({ "text": text, "cipherOfCourse": course.map(|course| course.example_cipher()) }))
}

fn pdf(work: &Work, reply: &mut Reply) -> Answered {
    let mut solved = work.solve(reply)?;
    let pdf = solved.report.pdf(&mut solved.warnings);
    Pages::forget(1);
    reply.files.push((String::new(), pdf?));
    reply.faults.extend(solved.warnings.0);
    // The terminal's warning advises a command; the page has its own way to confirm a scheme.
    reply.faults.extend((!solved.provisional.is_empty()).then(|| Fault::warning(t!("page-unconfirmed"))));
    Ok(true.into())
}

fn figures(work: &Work, reply: &mut Reply) -> Answered {
    let files = Document::new(&work.solve(reply)?.report).files();
    let figure = |(path, svg): (String, String)| {
        Some((format!("figure-{}", path.strip_prefix("figures/")?), svg.into()))
    };
    reply.files.extend(files.into_iter().filter_map(figure));
    Ok(true.into())
}
