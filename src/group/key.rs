//! The answer key as JSON and as pages.

use std::path::Path;

use rayon::prelude::*;
use serde_json::json;

use super::Record;
use super::columns::{self, Column};
use crate::input::Outcome;
use crate::output;
use crate::solution::{Answer, Block, Solution, Table};
use crate::text::{Anchor, Text, Voice, t};
use crate::typeset::{Cover, Document, Leaves, Pages, Report};

/// The key is set in parts of this many rows, so that memory does not grow with the group.
const PART_ROWS: usize = 50;

pub fn write_json(path: &Path, records: &[Record]) -> Outcome {
    output::write_with(path, |file| {
        for (place, record) in records.iter().enumerate() {
            let problems = record
                .problems
                .iter()
                .map(|problem| json!({ "kind": problem.kind, "answers": Answer::json(&problem.answers) }));
            let entry = json!({ "student": record.student, "cipher": record.cipher, "problems": problems.collect::<Vec<_>>() });
            write!(file, "{}\n{entry}", if place == 0 { "[" } else { "," })?;
        }
        writeln!(file, "\n]")
    })
}

pub fn write_pdf(path: &Path, records: &[Record], note: Option<Text>, voice: &Voice, jobs: usize) -> Outcome {
    let problems = records.first().map_or(0, |record| record.problems.len());
    let mut pages = Leaves::default();
    for problem in 0..problems {
        let key =
            Key { records, problem, columns: columns::chief(records, problem), note: note.as_ref(), voice };
        for starts in (0..records.len()).step_by(PART_ROWS).collect::<Vec<_>>().chunks(jobs) {
            let parts: Vec<_> = starts
                .par_iter()
                .map(|start| Document::new(&key.part(*start)).lay_out())
                .collect::<Outcome<_>>()?;
            parts.iter().for_each(|part| pages.add(part));
            Pages::forget(0);
        }
    }
    output::write(path, &pages.bound().pdf()?)
}

/// The key to one problem.
struct Key<'a> {
    records: &'a [Record],
    problem: usize,
    columns: Vec<Column<'a>>,
    note: Option<&'a Text>,
    voice: &'a Voice,
}

impl Key<'_> {
    /// The table from this row on; the first part also says what the columns are.
    fn part(&self, start: usize) -> Report {
        let has_names = self.records.iter().any(|record| !record.student.is_empty());
        let has_ciphers = self.records.iter().any(|record| !record.cipher.is_empty());
        let who = |number: Text, student: Text, cipher: Text| {
            [Some(number), has_names.then_some(student), has_ciphers.then_some(cipher)].into_iter().flatten()
        };
        let header = who("№".into(), t!("key-student"), t!("key-cipher"))
            .chain(self.columns.iter().map(Column::heading))
            .collect();
        let row = |(record, number): (&Record, usize)| {
            let cells = self.columns.iter().map(|column| {
                column.of(record).map_or("–".into(), |answer| answer.shown(&column.sample.term.unit))
            });
            who(number.into(), (&record.student).into(), (&record.cipher).into()).chain(cells).collect()
        };
        let mut blocks = Vec::new();
        if start == 0 {
            let meaning = |column: &Column| {
                Some(t!(
                    "key-meaning",
                    symbol = column.sample.term.symbol.clone()?,
                    label = column.sample.label()
                ))
            };
            blocks.push(Block::Labelled(
                t!("key-legend"),
                Text::clauses(self.columns.iter().filter_map(meaning)),
            ));
            blocks.extend(self.note.map(|note| Block::Labelled(t!("key-caution"), note.clone())));
        }
        let rows = self.records[start..].iter().take(PART_ROWS).zip(start + 1..).map(row).collect();
        blocks.push(Block::Table(Table { anchor: Anchor("key", 0), caption: "".into(), header, rows }));
        let sample = &self.records[0].problems[self.problem];
        let heading = t!("key-heading", number = self.problem + 1, heading = sample.heading.clone());
        let solutions = vec![Solution { kind: sample.kind, heading, blocks, answers: Vec::new() }];
        Report { voice: self.voice.clone(), cover: Cover::Wide, template: None, solutions }
    }
}
