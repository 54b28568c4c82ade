//! A task file, and the course that it names, loaded once for any number of students.

use indexmap::IndexSet;

use super::draw::Lots;
use super::fresh::Fresh;
use super::{Course, tree};
use crate::input::{Fault, Faults, File, Node, Outcome, Place, Shelf, Source};
use crate::task::{Changes, OF_COURSE, Solved};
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
        if let Some(seed) = root.get("seed").filter(|seed| seed.text().is_none()) {
            return Err(seed
                .place
                .error(t!("bad-value", field = "seed", reason = t!("value-not-scalar")))
                .into());
        }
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
        Assignment::new(tree::map([("course", Node::scalar(name, &place))], &place), shelf)
    }

    pub fn with_seed(self, seed: &str) -> Assignment {
        let place = &self.root.place;
        Assignment {
            root: tree::merged(&self.root, &tree::map([("seed", Node::scalar(seed, place))], place)),
            ..self
        }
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

    /// Whether a cipher changes anything.
    pub fn takes_ciphers(&self) -> bool {
        self.course.is_some() || self.given().iter().any(|(_, value)| value.is_map())
    }

    /// Whether the task or its course fills this field of the title page.
    pub fn has_title(&self, field: &str) -> bool {
        let mut owners = [&self.root].into_iter().chain(self.course.as_ref().map(|course| &course.root));
        owners.any(|owner| owner.get("title").is_some_and(|title| title.get(field).is_some()))
    }

    /// The ordinary task: every problem written out, and every value drawn.
    pub fn written_out(&self, cipher: Option<&Node>) -> Result<Node, Fault> {
        let changes = Changes { cipher: cipher.cloned(), ..Changes::default() };
        let task = self.expanded(cipher)?;
        match Fresh::new(task.clone(), self.lots(&changes)) {
            Ok(fresh) if fresh.has_draws() => Ok(fresh.settle(&changes).task),
            // A draw that cannot be read stays as it was typed, for solving to refuse.
            _ => Ok(task),
        }
    }

    /// Every problem of the course as this task's student gets it, before any of the task's own fields.
    pub fn inherited(&self) -> Option<Node> {
        let root = tree::without(&self.root, |key| !OF_COURSE.iter().any(|field| key.is(field.name)));
        let task = self.course.as_ref()?.expand(&root, root.get("cipher")?).ok()?;
        Some(tree::without(&task, |key| key.is("seed")))
    }

    fn expanded(&self, cipher: Option<&Node>) -> Outcome<Node> {
        let task = match (&self.course, cipher.or(self.root.get("cipher"))) {
            (Some(course), Some(cipher)) => course.expand(&self.root, cipher)?,
            (Some(_), None) => return Err(self.root.place.error(t!("missing-field", field = "cipher"))),
            (None, _) => match self.root.pair("cipher") {
                Some((key, _)) if !self.takes_ciphers() => {
                    return Err(key.place.error(t!("cipher-without-course")));
                }
                _ => self.root.clone(),
            },
        };
        Ok(if task.is_map() { tree::without(&task, |key| key.is("seed") || key.is("cipher")) } else { task })
    }

    /// Each `given` name that the task has, with its value or its draw.
    fn given(&self) -> Vec<(String, Node)> {
        let task = match &self.course {
            Some(course) => {
                course.expand(&self.root, &Node::scalar(course.example_cipher(), &self.root.place))
            }
            None => Ok(self.root.clone()),
        };
        let Ok(task) = task else { return Vec::new() };
        let owners = tree::problems(&task).iter().chain([&task]);
        owners.flat_map(tree::given).map(|(name, value)| (name.to_owned(), value.clone())).collect()
    }

    /// The names that a roster's columns may set.
    pub fn given_names(&self) -> Vec<String> {
        self.given()
            .into_iter()
            .map(|(name, _)| name)
            .filter(|name| !name.starts_with('$'))
            .collect::<IndexSet<_>>()
            .into_iter()
            .collect()
    }

    /// The names whose values are the same for every student unless a roster sets them.
    pub fn common_names(&self) -> Vec<String> {
        let given = if self.course.is_some() { Vec::new() } else { self.given() };
        let is_number = |text: &str| !text.starts_with(char::is_alphabetic);
        let common = given.into_iter().filter(|(_, value)| value.text().is_some_and(is_number));
        common.map(|(name, _)| name).collect::<IndexSet<_>>().into_iter().collect()
    }

    /// Whom values are drawn for: the student's cipher, or else the name. A roster's row counts before
    /// the task.
    fn student(&self, changes: &Changes) -> Option<String> {
        let name = |title: Option<&Node>| title?.get("student")?.text().map(str::to_owned);
        let own = self.root.get("cipher");
        if let Some(course) = &self.course {
            return course.picks.cipher(changes.cipher.as_ref().or(own)?).ok().map(|cipher| cipher.text);
        }
        let cipher = |node: Option<&Node>| node?.text().map(str::to_owned);
        let listed = cipher(changes.cipher.as_ref()).or_else(|| name(changes.title.as_ref()));
        listed.or_else(|| cipher(own)).or_else(|| name(self.root.get("title")))
    }

    fn lots(&self, changes: &Changes) -> Lots {
        let seed = self.root.get("seed").and_then(Node::text);
        Lots::new(seed.unwrap_or_default(), &self.student(changes).unwrap_or_default())
    }

    pub fn solve(&self, changes: &Changes) -> Result<Solved, Faults> {
        let fresh = Fresh::new(self.expanded(changes.cipher.as_ref())?, self.lots(changes))?;
        let mut solved = fresh.settle(changes).solved?;
        solved.report.template = self.template.clone();
        solved.warnings.0.retain(|fault| !self.is_spare(fault));
        match self.root.get("seed") {
            Some(seed) if !fresh.has_draws() => solved.warnings.add(seed.place.warning(t!("seed-idle"))),
            _ if fresh.has_draws() && self.student(changes).is_none() => {
                solved.warnings.add(Fault::warning(t!("draw-for-nobody")));
            }
            _ => {}
        }
        Ok(solved)
    }

    /// A course offers more than each of its schemes, or a task's own scheme, needs.
    fn is_spare(&self, fault: &Fault) -> bool {
        let (Some(course), Some(place)) = (&self.course, &fault.place) else { return false };
        place.source.name == course.root.place.source.name && fault.is_about_unused()
    }
}
