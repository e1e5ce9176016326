//! What release 266e26d stored still opens, and what was written against it still works.
//! README.md in this folder describes the stored files.

#[allow(
    dead_code,
    clippy::all,
    reason = "it only has to compile, and it is never edited"
)]
#[path = "266e26d/api.rs"]
mod api;
#[cfg(all(unix, feature = "cli"))]
mod commands;
#[cfg(all(unix, feature = "cli"))]
mod comparison;
#[allow(clippy::all, reason = "it is never edited")]
#[path = "266e26d/program.rs"]
mod program;
#[cfg(all(unix, feature = "cli"))]
mod routes;
#[cfg(all(unix, feature = "cli"))]
#[allow(dead_code, reason = "the tests of the server use the rest")]
#[path = "../serve/server.rs"]
mod server;

use std::path::Path;

/// The two forms in which the same data is stored.
const DATA: [&str; 2] = ["sources", "czech.tvar"];

fn release() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compat/266e26d"))
}

#[test]
fn a_program_written_against_the_library_still_runs() {
    for data in DATA {
        program::run(release(), data).unwrap_or_else(|error| panic!("{data}: {error}"));
    }
}
