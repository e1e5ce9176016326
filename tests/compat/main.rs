//! What each release stored still opens, and what was written against it still works.
//! README.md in this folder describes the stored files.

#[cfg(all(unix, feature = "cli"))]
mod commands;
#[cfg(all(unix, feature = "cli"))]
mod comparison;
#[cfg(all(unix, feature = "cli"))]
mod routes;
#[cfg(all(unix, feature = "cli"))]
#[allow(dead_code, reason = "the tests of the server use the rest")]
#[path = "../serve/server.rs"]
mod server;

use std::path::{Path, PathBuf};

/// The two forms in which the same data is stored.
const DATA: [&str; 2] = ["sources", "czech.tvar"];

fn folder_of(release: &str) -> PathBuf {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/compat")).join(release)
}

/// The tests of the release whose files are in the folder `$release`.
macro_rules! release {
    ($module:ident, $release:literal) => {
        #[path = $release]
        mod $module {
            #[allow(dead_code, clippy::all, reason = "it only has to compile")]
            mod api;
            #[allow(clippy::all, reason = "it is never edited")]
            mod program;

            #[test]
            fn a_program_written_against_the_library_still_runs() {
                for data in crate::DATA {
                    program::run(&crate::folder_of($release), data)
                        .unwrap_or_else(|error| panic!("{data}: {error}"));
                }
            }

            #[cfg(all(unix, feature = "cli"))]
            #[test]
            fn each_command_prints_the_same_from_the_sources() {
                crate::commands::replay($release, crate::DATA[0]);
            }

            #[cfg(all(unix, feature = "cli"))]
            #[test]
            fn each_command_prints_the_same_from_the_image() {
                crate::commands::replay($release, crate::DATA[1]);
            }

            #[cfg(all(unix, feature = "cli"))]
            #[test]
            fn each_route_answers_the_same() {
                crate::routes::replay($release);
            }
        }
    };
}

release!(first_release, "266e26d");
release!(second_release, "579e0e9");
