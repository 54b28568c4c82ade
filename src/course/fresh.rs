//! A student's own variant: values are drawn until the task can be solved.

use super::draw::{Draws, Lots};
use super::tree;
use crate::input::{Content, Fault, Faults, Node};
use crate::task::{Changes, Solved, Task};
use crate::text::t;

const ATTEMPTS: usize = 100;

/// A task whose problems are written out, and whose values may still have to be drawn.
pub struct Fresh {
    task: Node,
    shared: Draws,
    /// Those of each problem.
    own: Vec<Draws>,
    lots: Lots,
}

/// A task with no draws left in it, and what came of solving it.
pub struct Settled {
    pub task: Node,
    pub solved: Result<Solved, Faults>,
}

impl Fresh {
    pub fn new(task: Node, lots: Lots) -> Result<Fresh, Faults> {
        // A course's problem is known by its name, so it draws the same whichever others are set with it.
        let own = tree::problems(&task).iter().zip(1_usize..).map(|(problem, number)| {
            let name = problem.get("origin").and_then(|origin| origin.get("problem")?.text());
            Draws::read(problem, &task, name.map_or_else(|| number.to_string(), str::to_owned))
        });
        let own = own.collect::<Result<_, _>>()?;
        Ok(Fresh { shared: Draws::read(&task, &task, String::new())?, own, task, lots })
    }

    pub fn has_draws(&self) -> bool {
        !self.shared.is_empty() || self.own.iter().any(|draws| !draws.is_empty())
    }

    pub fn settle(&self, changes: &Changes) -> Settled {
        let mut first = solve(self.whole(0), changes);
        if first.solved.is_ok() || !self.has_draws() {
            return first;
        }
        let again = if self.shared.is_empty() { self.redraw_each(changes) } else { self.redraw_all(changes) };
        again.unwrap_or_else(|| {
            if let Err(faults) = &mut first.solved {
                faults.add(Fault::error(t!("draw-hopeless", count = ATTEMPTS)));
            }
            first
        })
    }

    /// Names that the problems share tie them together.
    fn redraw_all(&self, changes: &Changes) -> Option<Settled> {
        (1..ATTEMPTS)
            .map(|attempt| solve(self.whole(attempt), changes))
            .find(|settled| settled.solved.is_ok())
    }

    /// A problem that can be solved keeps its values, whatever becomes of the others.
    fn redraw_each(&self, changes: &Changes) -> Option<Settled> {
        let mut problems = Vec::new();
        for (problem, draws) in tree::problems(&self.task).iter().zip(&self.own) {
            let is_solvable =
                |drawn: &Node| solve(with_problems(&self.task, vec![drawn.clone()]), changes).solved.is_ok();
            let mut attempts = (0..ATTEMPTS).map(|attempt| draws.made(problem, &self.lots, attempt));
            problems.push(if draws.is_empty() { problem.clone() } else { attempts.find(is_solvable)? });
        }
        Some(solve(with_problems(&self.task, problems), changes))
    }

    fn whole(&self, attempt: usize) -> Node {
        let task = self.shared.made(&self.task, &self.lots, attempt);
        if self.own.iter().all(Draws::is_empty) {
            return task;
        }
        let problems = tree::problems(&self.task).iter().zip(&self.own);
        with_problems(
            &task,
            problems.map(|(problem, draws)| draws.made(problem, &self.lots, attempt)).collect(),
        )
    }
}

fn with_problems(task: &Node, problems: Vec<Node>) -> Node {
    tree::with(task, "problems", Node::new(Content::List(problems), &task.place))
}

fn solve(task: Node, changes: &Changes) -> Settled {
    Settled { solved: Task::read(&task, changes).and_then(Task::solve), task }
}
