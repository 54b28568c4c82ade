//! The parts of a solution that a task may ask for or leave out.

use super::Sheet;
use crate::input::Field;

impl Sheet {
    /// Whether this flag of the kind's field `show` is set, by the task or by its default.
    pub fn wants(&self, part: &Field) -> bool {
        self.wants_or(part, false)
    }

    /// As [`Sheet::wants`], for a part whose default depends on the task.
    pub fn wants_or(&self, part: &Field, usual: bool) -> bool {
        self.offered.borrow_mut().push(part.name);
        self.brief
            .parts
            .iter()
            .find(|(name, _)| *name == part.name)
            .map_or(usual, |(_, is_wanted)| *is_wanted)
    }

    /// Warns of each flag of `show` for a part that this solution does not have.
    pub(super) fn warn_of_absent_parts(&mut self) {
        let offered = self.offered.take();
        for (name, _) in self.brief.parts.clone().into_iter().filter(|(name, _)| !offered.contains(name)) {
            self.unused(&[&format!("show.{name}")]);
        }
    }

    /// Works a part out, and prints it if it is wanted. Its answers and verdicts count either way.
    pub fn optional<T>(&mut self, part: &Field, work: impl FnOnce(&mut Sheet) -> T) -> T {
        self.printed_if(self.wants(part), work)
    }

    pub fn printed_if<T>(&mut self, is_wanted: bool, work: impl FnOnce(&mut Sheet) -> T) -> T {
        let blocks = self.blocks.len();
        let topics = self.topics.len();
        let outcome = work(self);
        if !is_wanted {
            self.blocks.truncate(blocks);
            self.topics.truncate(topics);
        }
        outcome
    }
}
