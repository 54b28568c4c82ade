//! Stopping a user's template that never ends or eats the memory.
//!
//! Typst cannot be interrupted, so a command that has such a template is run again in a process of its
//! own. There a thread watches each report, and ends the process with a message. The first process only
//! explains a crash, and under `--watch` lives on.

use std::env;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use super::disk::Folder;
use super::{Status, Terminal, output, user_language};
use crate::course::Assignment;
use crate::input::{Faults, Place};
use crate::text::{Text, Voice, t};
use crate::typeset::Report;

/// Set in the second process, to the id of the first.
const APART: &str = "EPURE_APART";

const LOOKS_A_SECOND: usize = 50;
/// Dozens of times what a report needs.
const SECONDS: usize = 8;
const SECONDS_A_PROBLEM: usize = 1;
const MEGABYTES: usize = 400;
const MEGABYTES_A_REPORT: usize = 100;
const MEGABYTES_A_PROBLEM: usize = 10;

/// What the reports that are now being set may take together, beyond `MEGABYTES`.
static ALLOWANCE: AtomicUsize = AtomicUsize::new(0);

pub fn is_apart() -> bool {
    env::var_os(APART).is_some()
}

/// If the task has a template of the user's, runs this command in a second process and gives its result.
pub fn apart(assignment: &Assignment, folder: &Folder) -> Option<Status> {
    let template = assignment.template.as_ref()?;
    // What came down a pipe cannot be read a second time.
    if is_apart() || !folder.inputs().iter().all(|input| input.is_file()) {
        return None;
    }
    // If no process can be started, this one does the work and is watched all the same.
    let mut command = Command::new(env::current_exe().ok()?);
    let status =
        command.args(env::args_os().skip(1)).env(APART, std::process::id().to_string()).status().ok()?;
    Some(match status.code() {
        Some(0) => Ok(()),
        // It has said why, or was interrupted.
        Some(1 | 130) => Err(Faults::default()),
        _ => Err(Place::whole(&template.name).error(t!("template-crashed")).into()),
    })
}

/// Does `work`, which sets this report's pages. If a user's template overruns, the process ends.
pub fn watched<T>(report: &Report, work: impl FnOnce() -> T) -> T {
    let Some(template) = &report.template else { return work() };
    let seconds = SECONDS + SECONDS_A_PROBLEM * report.solutions.len();
    let megabytes = MEGABYTES_A_REPORT + MEGABYTES_A_PROBLEM * report.solutions.len();
    let place = Place::whole(&template.name);
    let (working, finished) = mpsc::channel();
    ALLOWANCE.fetch_add(megabytes, Ordering::Relaxed);
    // With no thread to spare the template runs unwatched.
    let watcher = std::thread::Builder::new().spawn(move || {
        if let Some(reason) = overrun(&finished, seconds) {
            stop(&place, reason);
        }
    });
    let result = work();
    drop(working);
    drop(watcher.map(std::thread::JoinHandle::join));
    ALLOWANCE.fetch_sub(megabytes, Ordering::Relaxed);
    result
}

/// Waits until the work is finished, or has passed a limit. Looks are counted in place of the clock's
/// time, so that a computer's sleep is not held against the template.
fn overrun(finished: &Receiver<()>, seconds: usize) -> Option<Text> {
    let pause = Duration::from_secs(1) / LOOKS_A_SECOND as u32;
    for _ in 0..seconds * LOOKS_A_SECOND {
        if finished.recv_timeout(pause) != Err(RecvTimeoutError::Timeout) {
            return None;
        }
        // A signal that has ended the first process was meant for this one too.
        #[cfg(unix)]
        if env::var(APART).is_ok_and(|first| first != std::os::unix::process::parent_id().to_string()) {
            output::exit(130);
        }
        let megabytes = MEGABYTES + ALLOWANCE.load(Ordering::Relaxed);
        if memory_stats::memory_stats().is_some_and(|used| used.physical_mem >> 20 > megabytes) {
            return Some(t!("template-greedy", megabytes = megabytes));
        }
    }
    Some(t!("template-endless", seconds = seconds))
}

fn stop(template: &Place, reason: Text) -> ! {
    // The lock is never given back, so that a batch's other jobs do not say the same.
    let _only_speaker = std::io::stderr().lock();
    Terminal { voice: Voice::of(user_language()) }.report(&template.error(reason).into());
    output::exit(1)
}
