//! The answer key, as JSON, as a workbook and as pages.

use serde_json::json;

use super::columns::{self, Column};
use super::{Record, Roster, spreadsheet};
use crate::input::Outcome;
use crate::solution::{Answer, Block, Solution, Table};
use crate::text::{Anchor, Text, Voice, t};
use crate::typeset::{Cover, Document, Leaves, Pages, Report};

/// The key is set in parts of this many rows, so that memory does not grow with the group.
const PART_ROWS: usize = 50;

pub struct Key {
    pub(super) records: Vec<Record>,
    /// What the teacher must know of the schemes.
    pub(super) note: Option<Text>,
    pub(super) voice: Voice,
}

/// Some rows of the key to one problem, to be laid out on any thread.
pub struct KeyPart<'a> {
    table: &'a KeyTable<'a>,
    start: usize,
}

impl KeyPart<'_> {
    pub fn lay_out(&self) -> Outcome<Pages> {
        Document::new(&self.table.part(self.start)).lay_out()
    }
}

impl Key {
    pub fn students(&self) -> usize {
        self.records.len()
    }

    /// Whether these bytes are what [`Key::json`] has given for some group.
    pub fn is_json(bytes: &[u8]) -> bool {
        bytes.starts_with(b"[\n{\"student\":")
    }

    /// One line for each student.
    pub fn json(&self) -> String {
        let entry = |record: &Record| {
            let problems: Vec<_> = record
                .problems
                .iter()
                .map(|problem| json!({ "kind": problem.kind, "answers": Answer::json(&problem.answers) }))
                .collect();
            json!({ "student": record.student, "cipher": record.cipher, "problems": problems }).to_string()
        };
        format!("[\n{}\n]\n", self.records.iter().map(entry).collect::<Vec<_>>().join(",\n"))
    }

    pub fn workbook(&self) -> Outcome<Vec<u8>> {
        spreadsheet::key(&self.records, self.note.as_ref(), &self.voice)
    }

    /// The workbook in which students give their answers.
    pub fn blank(&self, roster: &Roster) -> Outcome<Vec<u8>> {
        spreadsheet::blank(&self.records, roster, &self.voice)
    }

    /// The key in its three forms and the blank, each under its file's name.
    pub fn files(&self, roster: &Roster) -> Outcome<[(&'static str, Vec<u8>); 4]> {
        Ok([
            ("key.pdf", self.pdf(1, |parts| parts.iter().map(KeyPart::lay_out).collect())?),
            ("key.xlsx", self.workbook()?),
            ("key.json", self.json().into_bytes()),
            ("answers.xlsx", self.blank(roster)?),
        ])
    }

    /// The PDF, with `lay_out` handed so many parts at once.
    pub fn pdf(
        &self,
        at_once: usize,
        lay_out: impl Fn(&[KeyPart]) -> Outcome<Vec<Pages>>,
    ) -> Outcome<Vec<u8>> {
        let Key { records, note, voice } = self;
        let mut pages = Leaves::default();
        for problem in 0..records.first().map_or(0, |record| record.problems.len()) {
            let columns = columns::chief(records, problem);
            let table = &KeyTable { records, problem, columns, note: note.as_ref(), voice };
            let parts: Vec<_> =
                (0..records.len()).step_by(PART_ROWS).map(|start| KeyPart { table, start }).collect();
            for some in parts.chunks(at_once) {
                lay_out(some)?.iter().for_each(|part| pages.add(part));
                Pages::forget(0);
            }
        }
        pages.bound().pdf()
    }
}

/// The key to one problem.
struct KeyTable<'a> {
    records: &'a [Record],
    problem: usize,
    columns: Vec<Column<'a>>,
    note: Option<&'a Text>,
    voice: &'a Voice,
}

impl KeyTable<'_> {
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
        let solutions = vec![Solution::page(sample.kind, heading, blocks)];
        Report { voice: self.voice.clone(), cover: Cover::Wide, template: None, solutions }
    }
}
