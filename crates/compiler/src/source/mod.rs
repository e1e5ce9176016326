//! Readers of the files that describe a language. Each reports every mistake, with its place.

pub mod alternation;
pub mod features;
pub mod files;
pub mod formation;
pub mod language;
pub mod lexicon;
pub mod paradigm;
pub mod probe;
pub mod problem;
mod reader;
pub mod rows;
mod slips;
pub mod tagset;
pub mod yaml;

/// The version of the paradigm and lexicon notations.
pub const NOTATION_VERSION: &str = "1";

fn check_version(version: &problem::Scalar) -> Result<(), problem::Problem> {
    if &**version == NOTATION_VERSION {
        return Ok(());
    }
    let message = format!(
        "the file has version `{}`, and this tvar reads version {NOTATION_VERSION}",
        version.text
    );
    Err(version
        .problem(message)
        .help("a later version needs a newer tvar"))
}
