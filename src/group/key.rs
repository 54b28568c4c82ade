//! The answer key as JSON and as pages.

use std::path::Path;

use serde_json::json;

use super::{Record, columns};
use crate::input::Outcome;
use crate::output;
use crate::solution::{Answer, Block, Solution, Table};
use crate::text::{Anchor, Text, Voice, t};
use crate::typeset::{Cover, Document, Pages, Report};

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

pub fn write_pdf(path: &Path, records: &[Record], note: Option<Text>, voice: &Voice) -> Outcome {
    let mut parts: Vec<Pages> = Vec::new();
    for (problem, sample) in records.first().map_or(&[][..], |record| &record.problems).iter().enumerate() {
        let columns = columns::chief(records, problem);
        let has_names = records.iter().any(|record| !record.student.is_empty());
        let has_ciphers = records.iter().any(|record| !record.cipher.is_empty());
        let who = |number: Text, student: Text, cipher: Text| {
            [Some(number), has_names.then_some(student), has_ciphers.then_some(cipher)].into_iter().flatten()
        };
        let header: Vec<_> = who("№".into(), t!("key-student"), t!("key-cipher"))
            .chain(columns.iter().map(columns::Column::heading))
            .collect();
        for (part, chunk) in records.chunks(PART_ROWS).enumerate() {
            let row = |(record, number): (&Record, usize)| {
                let cells = columns.iter().map(|column| {
                    column.of(record).map_or("–".into(), |answer| answer.shown(&column.sample.unit))
                });
                who(number.into(), (&record.student).into(), (&record.cipher).into()).chain(cells).collect()
            };
            let rows = chunk.iter().zip(part * PART_ROWS + 1..).map(row).collect();
            let mut blocks = vec![Block::Table(Table {
                anchor: Anchor("key", 0),
                caption: "".into(),
                header: header.clone(),
                rows,
            })];
            if part == 0 {
                let named = columns.iter().filter_map(|column| {
                    Some(t!(
                        "key-meaning",
                        symbol = column.sample.symbol.clone()?,
                        label = column.sample.label()
                    ))
                });
                blocks.push(Block::Labelled(t!("key-legend"), Text::clauses(named)));
                blocks.extend(note.clone().map(|note| Block::Labelled(t!("key-caution"), note)));
            }
            let heading = t!("key-heading", number = problem + 1, heading = sample.heading.clone());
            let cover = Cover::Wide(parts.iter().map(Pages::count).sum::<usize>() + 1);
            let report = Report {
                voice: voice.clone(),
                cover,
                template: None,
                solutions: vec![Solution { kind: sample.kind, heading, blocks, answers: Vec::new() }],
            };
            parts.push(Document::new(&report).lay_out()?);
            Pages::forget(0);
        }
    }
    output::write(path, &Pages::joined(parts).pdf()?)
}
