//! Sharing a batch's work out among the cores.

use std::sync::atomic::{AtomicUsize, Ordering};

/// As deep a stack as the main thread's: Typst recurses.
const STACK_BYTES: usize = 8 << 20;

/// Calls `work` once with each number below `count`, on so many threads.
pub fn share(count: usize, jobs: usize, work: impl Fn(usize) + Sync) {
    let next = AtomicUsize::new(0);
    let take_turns = || {
        let turns = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        turns.take_while(|turn| *turn < count).for_each(&work);
    };
    // Typst shares its work out to the pool that it runs in. A pool of one thread for each job
    // keeps to `jobs` cores, and keeps no half-set reports in memory as a shared pool would.
    let job = || match rayon::ThreadPoolBuilder::new().num_threads(1).stack_size(STACK_BYTES).build() {
        Ok(pool) => pool.install(take_turns),
        Err(_) => take_turns(),
    };
    std::thread::scope(|scope| {
        for _ in 1..jobs.min(count) {
            // If the system gives no more threads, those that run do all the work.
            let _ = std::thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, job);
        }
        job();
    });
}
