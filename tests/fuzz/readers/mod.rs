//! Each of tvar's own readers as a function of bytes, with inputs to start from.
//!
//! A reader also uses what it has read, since a bad file may do its harm later. The tests beside
//! this folder and the coverage-guided targets in `fuzz/` both run these.

mod binary;
mod documents;
mod language;
mod streams;
mod syntax;

use std::fs;
use std::path::Path;

pub use binary::{IMAGE, MODEL};
pub use documents::{MARKUP, RECORDS};
pub use language::{LANGUAGE_FILE, LEXICON, PARADIGMS};
pub use streams::{PHRASES, REQUESTS, TEXT};
pub use syntax::{CHUNK_GRAMMAR, GRAMMAR};

pub struct Reader {
    /// That of its target in `fuzz/`.
    pub name: &'static str,
    /// Tells whether the input was accepted. It panics if tvar does, or breaks a promise.
    pub read: fn(&[u8]) -> bool,
    pub seeds: fn() -> Vec<Vec<u8>>,
}

/// The repository, from either of the two crates that have this module.
pub fn root() -> &'static Path {
    let mut folders = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors();
    folders
        .find(|folder| folder.join("paradigms").is_dir())
        .unwrap()
}

fn read(path: &str) -> String {
    fs::read_to_string(root().join(path)).unwrap()
}

/// The paths of a folder's files that end in one of these ways, in order.
fn files(folder: &str, ends: &[&str]) -> Vec<String> {
    let entries = fs::read_dir(root().join(folder)).unwrap();
    let names = entries.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let wanted = names.filter(|name| ends.iter().any(|end| name.ends_with(end)));
    let mut paths: Vec<String> = wanted.map(|name| format!("{folder}/{name}")).collect();
    paths.sort();
    paths
}
