//! A group's reports, one student to a request so that the page can show progress; and its marks.

use serde::Deserialize;
use serde_json::{Value, json};

use super::work::Work;
use super::{Answered, Reply};
use crate::course::Assignment;
use crate::group::{self, Batch, Check, Gathered, Mark, Reports, Roster};
use crate::input::{Faults, File};
use crate::text::Voice;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Wanted {
    Solutions,
    Statements,
    None,
}

pub struct Run {
    assignment: Assignment,
    roster: Roster,
    reports: Reports,
    names: Vec<String>,
    gathered: Gathered,
}

impl Run {
    pub fn new(work: &Work, table: &File, wanted: Wanted, reply: &mut Reply) -> Result<Run, Faults> {
        let assignment = work.assignment(reply)?;
        let roster = Roster::read(table, &assignment)?;
        let reports = match wanted {
            Wanted::Solutions => Reports::Solutions,
            Wanted::Statements => Reports::Statements,
            Wanted::None => Reports::None,
        };
        let mut run = Run { assignment, roster, reports, names: Vec::new(), gathered: Gathered::default() };
        run.names = run.batch().file_names();
        Ok(run)
    }

    fn batch(&self) -> Batch<'_> {
        Batch { assignment: &self.assignment, roster: &self.roster, reports: self.reports, language: None }
    }

    /// Who was found, and where.
    pub fn students(&self, reply: &mut Reply) -> Value {
        reply.faults.0.extend(self.roster.warnings.0.iter().cloned());
        let students = self.roster.students.iter().map(|student| {
            let cipher = student.changes.cipher.as_ref();
            let bad_cipher =
                || self.assignment.course.as_ref().and(self.assignment.written_out(cipher).err());
            json!({
                "name": student.name,
                "cipher": self.assignment.spelled(student.cipher()),
                "sheet": student.sheet,
                "row": student.row,
                "fault": student.fault.clone().or_else(bad_cipher).map(|fault| fault.summary(&reply.voice)),
            })
        });
        json!({ "students": students.collect::<Value>(), "summary": reply.voice.plain(&self.roster.summary()) })
    }

    /// A student whose task fails is told of with the key.
    pub fn student(&mut self, place: usize, reply: &mut Reply) -> Option<bool> {
        let name = self.names.get(place)?;
        let done = self.batch().student_alone(place, |pdf| reply.files.push((name.clone(), pdf.into())));
        self.gathered.take(place, done);
        Some(true)
    }

    pub fn key(mut self, reply: &mut Reply) -> Answered {
        let gathered = std::mem::take(&mut self.gathered);
        let (key, faults) = self.batch().finish(gathered);
        let Some(key) = key else { return Err(faults) };
        reply.faults = faults;
        reply.files.extend(key.files(&self.roster)?.map(|(name, bytes)| (name.to_owned(), bytes)));
        Ok(json!({ "done": key.students() }))
    }
}

pub fn marks(work: &Work, table: &File, tolerance: &str, reply: &mut Reply) -> Answered {
    let assignment = work.assignment(reply)?;
    let answers = Roster::read(table, &assignment)?;
    let Some(tolerance) = group::tolerance(tolerance) else { return Ok(Value::Null) };
    let marks = group::grade(&assignment, &answers, tolerance, &mut reply.faults.0);
    if marks.is_empty() {
        return Ok(Value::Null);
    }
    reply.files.push(("marks.xlsx".into(), group::marks_workbook(&marks, &reply.voice)?));
    Ok(marks.iter().map(|one| mark(one, &reply.voice)).collect())
}

fn mark(mark: &Mark, voice: &Voice) -> Value {
    let (right, all) = mark.score();
    let wrong = |check: &Check| {
        json!({
            "name": check.name,
            "label": voice.plain(&check.label),
            "typed": check.typed,
            "expected": voice.plain(&check.expected),
            "slip": check.slip.as_ref().map(|slip| voice.plain(slip)),
        })
    };
    json!({
        "student": mark.student,
        "cipher": mark.cipher,
        "right": right,
        "all": all,
        "remark": voice.plain(&mark.verdict()),
        "wrong": mark.wrong().map(wrong).collect::<Value>(),
    })
}
