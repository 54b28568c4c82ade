//! A task file, and the course that it names, loaded once for any number of students.

use super::Course;
use crate::input::{Content, Fault, Faults, File, Node, Outcome, Place, Shelf, Source};
use crate::task::{Changes, Solved, Task};
use crate::text::t;

pub struct Assignment {
    root: Node,
    pub course: Option<Course>,
    pub template: Option<Source>,
}

fn template(name: &Node, shelf: &dyn Shelf) -> Outcome<Source> {
    let typed = name.text().ok_or_else(|| {
        name.place.error(t!("bad-value", field = "template", reason = t!("value-not-scalar")))
    })?;
    shelf.file(typed.trim()).and_then(|file| file.text()).map_err(|fault| fault.or_at(&name.place))
}

impl Assignment {
    pub fn read(task: &File, shelf: &dyn Shelf) -> Result<Assignment, Faults> {
        Assignment::new(task.yaml()?, shelf)
    }

    pub fn new(root: Node, shelf: &dyn Shelf) -> Result<Assignment, Faults> {
        let load = |name: &Node| {
            Course::load(name.text().unwrap_or_default(), shelf).map_err(|faults| {
                Faults(faults.0.into_iter().map(|fault| fault.or_at(&name.place)).collect())
            })
        };
        let course = root.get("course").map(load).transpose()?;
        // A task's own field, even an empty one, replaces the course's.
        let owner = match &course {
            Some(course) if root.pair("template").is_none() => &course.root,
            _ => &root,
        };
        let template = owner.get("template").map(|name| template(name, shelf)).transpose()?;
        Ok(Assignment { root, course, template })
    }

    /// The task that names a course and nothing else.
    pub fn of_course(name: &str, shelf: &dyn Shelf) -> Result<Assignment, Faults> {
        let place = Place::whole(name);
        let pairs = vec![(Node::scalar("course", &place), Node::scalar(name, &place))];
        Assignment::new(Node::new(Content::Map(pairs), &place), shelf)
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
        let mut solved = Task::read(&self.written_out(changes.cipher.as_ref())?, changes)?.solve()?;
        solved.report.template = self.template.clone();
        solved.warnings.0.retain(|fault| !self.is_spare(fault));
        Ok(solved)
    }

    /// A course offers more than each of its schemes, or a task's own scheme, needs.
    fn is_spare(&self, fault: &Fault) -> bool {
        let (Some(course), Some(place)) = (&self.course, &fault.place) else { return false };
        place.source.name == course.root.place.source.name && fault.is_about_unused()
    }
}
