//! The `epure` command.

// Typesetting is mostly small allocations; this allocator makes it markedly faster.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    epure::run()
}
