//! A task file, and the course that it names, loaded once for any number of students.

use std::path::{Path, PathBuf};

use super::Course;
use crate::input::{self, Content, Fault, Faults, Node, Place};
use crate::task::{Changes, Solved, Task};
use crate::text::{Text, t};

pub struct Assignment {
    root: Node,
    folder: PathBuf,
    pub course: Option<Course>,
}

fn named_files(root: &Node, folder: &Path) -> Vec<PathBuf> {
    ["course", "template"].iter().filter_map(|field| Some(folder.join(root.get(field)?.text()?))).collect()
}

impl Assignment {
    pub fn load(path: &Path) -> Result<Assignment, Faults> {
        Assignment::new(input::load(path)?, path.parent().unwrap_or(Path::new("")))
    }

    /// Paths in the task start from `folder`.
    pub fn new(root: Node, folder: &Path) -> Result<Assignment, Faults> {
        let course = root.get("course").map(|name| {
            let placed = |fault: Fault| Fault { place: fault.place.or(Some(name.place.clone())), ..fault };
            Course::load(name.text().unwrap_or_default(), folder)
                .map_err(|faults| Faults(faults.0.into_iter().map(placed).collect()))
        });
        Ok(Assignment { course: course.transpose()?, root, folder: folder.to_owned() })
    }

    /// The task that names a course and nothing else.
    pub fn of_course(name: &str) -> Result<Assignment, Faults> {
        let place = Place::whole(name);
        let pairs = vec![(Node::scalar("course", &place), Node::scalar(name, &place))];
        Assignment::new(Node::new(Content::Map(pairs), &place), Path::new(""))
    }

    /// The other files that the task reads.
    pub fn files(&self) -> Vec<PathBuf> {
        named_files(&self.root, &self.folder)
    }

    /// The other files that the task at `path` names, even if they cannot be read.
    pub fn files_of(path: &Path) -> Vec<PathBuf> {
        input::load(path)
            .map_or(Vec::new(), |root| named_files(&root, path.parent().unwrap_or(Path::new(""))))
    }

    /// A typed cipher with the zeros that it has lost; if none was typed, the task's own.
    pub fn spelled(&self, typed: &str) -> String {
        let node = Node::scalar(typed, &self.root.place);
        let node = self.root.get("cipher").filter(|_| typed.is_empty()).unwrap_or(&node);
        self.course
            .as_ref()
            .and_then(|course| course.picks.cipher(node).ok())
            .map_or_else(|| typed.to_owned(), |cipher| cipher.text)
    }

    pub fn has_cipher(&self) -> bool {
        self.root.get("cipher").is_some()
    }

    /// The task with every problem written out.
    pub fn written_out(&self, cipher: Option<&Node>) -> Result<Node, Fault> {
        match (&self.course, cipher.or(self.root.get("cipher"))) {
            (Some(course), Some(cipher)) => course.expand(&self.root, cipher),
            (Some(_), None) => Err(self.root.place.error(t!("missing-field", field = "cipher"))),
            (None, _) => match self.root.pair("cipher") {
                Some((key, _)) => Err(key.place.error(t!("cipher-without-course"))),
                None => Ok(self.root.clone()),
            },
        }
    }

    /// The names that a roster's columns may set.
    pub fn given_names(&self) -> Vec<String> {
        let sample =
            self.course.as_ref().map(|course| Node::scalar(course.picks.spell(&[1; 4]), &self.root.place));
        let Ok(task) = self.written_out(sample.as_ref()) else { return Vec::new() };
        let problems = task
            .get("problems")
            .map_or(&[][..], |list| if list.is_list() { list.items() } else { std::slice::from_ref(list) });
        let maps = problems.iter().chain([&task]).filter_map(|owner| owner.get("given"));
        maps.flat_map(Node::pairs).filter_map(|(key, _)| key.text().map(str::to_owned)).collect()
    }

    pub fn solve(&self, changes: &Changes) -> Result<Solved, Faults> {
        let mut solved =
            Task::read(&self.written_out(changes.cipher.as_ref())?, &self.folder, changes)?.solve()?;
        // A course offers more than each of its schemes, or a task's own scheme, needs.
        let is_spare = |fault: &Fault| {
            let in_course = self
                .course
                .as_ref()
                .zip(fault.place.as_ref())
                .is_some_and(|(course, place)| place.source.name == course.root.place.source.name);
            in_course
                && matches!(&fault.text, Text::Message(key, _) if key == "name-unused" || key == "no-effect")
        };
        solved.warnings.0.retain(|fault| !is_spare(fault));
        Ok(solved)
    }
}
