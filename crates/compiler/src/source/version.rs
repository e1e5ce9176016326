//! The version that every source file states.

use super::problem::{Problem, Scalar};

/// The version of the paradigm and lexicon notations.
pub const NOTATION_VERSION: &str = "1";

pub(super) fn check_version(version: &Scalar) -> Result<(), Problem> {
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
