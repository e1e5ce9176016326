//! Stdin, read whole in place of a file called `-`.

use std::io;
use std::path::Path;

pub(super) use super::stream::is_dash;
use crate::{Diagnostic, encoding};

const STDIN: &str = "<stdin>";

/// The name that messages give the file, and its text.
pub(super) fn read_whole(path: &Path) -> Result<(String, String), Diagnostic> {
    if !is_dash(path) {
        return Ok((path.display().to_string(), encoding::read_file(path)?));
    }
    let bytes = encoding::read_bounded(io::stdin())
        .map_err(|error| Diagnostic::in_file(STDIN, format!("cannot read the input: {error}")))?;
    Ok((STDIN.to_owned(), encoding::decode(STDIN, &bytes)?))
}
