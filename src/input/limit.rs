//! Sizes past which an input is refused at once. `docs/tasks.md` states them.

pub const TASK_BYTES: u64 = 1 << 20;
pub const TABLE_BYTES: u64 = 16 << 20;
/// Levels of lists and maps, of brackets in a value, and of names defined by other names.
pub const DEPTH: usize = 32;
/// Values in a file once its aliases are expanded.
pub const NODES: usize = 100_000;
/// Numbers, names and signs in one value.
pub const TOKENS: usize = 300;
/// Readings of `given` values that can be read in two ways. Each reading may need other such names read.
pub const DOUBTFUL_NAMES: usize = 500;
pub const TEXT_LETTERS: usize = 5_000;
pub const PROBLEMS: usize = 200;
/// Entries of any one list, such as the items of a shaft.
pub const ITEMS: usize = 1_000;
pub const ROSTER_ROWS: usize = 20_000;
