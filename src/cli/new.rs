//! `epure new`: a commented, working task to start from.

use std::path::PathBuf;

use super::{Status, Terminal, aligned};
use crate::input::Fault;
use crate::input::spelling::{alike, quoted, suggestion};
use crate::problems::KINDS;
use crate::text::t;

#[derive(clap::Args)]
pub struct New {
    kind: Option<String>,
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl New {
    pub fn run(&self, terminal: &Terminal) -> Status {
        let course = ("course", include_str!("../../examples/course.yaml"));
        let samples: Vec<_> = KINDS.iter().map(|kind| (kind.name, kind.example)).chain([course]).collect();
        let Some(typed) = &self.kind else {
            let row = |(name, _): &(&str, &str)| {
                vec![name.to_string(), terminal.voice.plain(&t!(format!("kind-{}", name.replace('_', "-"))))]
            };
            return Ok(terminal.print(&aligned(&samples.iter().map(row).collect::<Vec<_>>()))?);
        };
        let (name, text) = samples.iter().find(|(name, _)| alike(typed, name)).ok_or_else(|| {
            let advice = suggestion(typed, &samples.iter().map(|(name, _)| *name).collect::<Vec<_>>());
            Fault::error(t!("value-choice", word = quoted(typed), advice = advice))
        })?;
        Ok(terminal.create(self.output.as_deref(), &format!("{name}.yaml"), text)?)
    }
}
