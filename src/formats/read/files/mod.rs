//! What a file is, before any of it is read as text: packed, a workbook, or nothing that tvar reads.

#[cfg(feature = "files")]
pub(super) mod folder;
mod foreign;
#[cfg(feature = "files")]
mod gzip;
mod kind;

use std::io::{self, Cursor, Read};

#[cfg(feature = "files")]
pub(super) use kind::is_timing;
pub(super) use kind::{by_extension, lookalike};

use super::Source;
use super::portions::BLOCK;
use crate::Diagnostic;

const GZIP: &[u8] = b"\x1F\x8B\x08";
/// A browser may pack a packed file once more.
const MOST_LAYERS: usize = 2;
/// Enough for any format's first bytes.
const SIGNATURE: usize = 10;
const BYTE_ORDER_MARKS: [&[u8]; 3] = [b"\xEF\xBB\xBF", b"\xFF\xFE", b"\xFE\xFF"];

/// A source that is unpacked, and whose first bytes have been seen.
pub(crate) struct Opened<'r> {
    pub(crate) source: Source<'r>,
    /// They are still to be read from the source.
    pub(super) start: Vec<u8>,
    pub(super) is_workbook: bool,
}

impl<'r> Opened<'r> {
    /// Refuses what is neither text nor a workbook, with a remedy.
    pub(crate) fn new(mut source: Source<'r>) -> Result<Self, Diagnostic> {
        let mut start = peek(&mut source)?;
        for _ in 0..MOST_LAYERS {
            if start.starts_with(GZIP) {
                source = unpacked(source)?;
                start = peek(&mut source)?;
            }
        }
        let is_workbook = !source.is_arguments && foreign::check(&source.name, &start)?;
        if is_workbook && !cfg!(feature = "files") {
            return Err(needs_feature(&source.name, "a workbook"));
        }
        Ok(Self {
            source,
            start,
            is_workbook,
        })
    }

    /// The source, unless it is a workbook.
    pub(crate) fn text(self) -> Result<Source<'r>, Diagnostic> {
        if self.is_workbook {
            let message = "this is a workbook, which is read only as a table, by --column";
            return Err(Diagnostic::in_file(&self.source.name, message));
        }
        Ok(self.source)
    }

    /// Whether it has a byte-order mark, or is UTF-16 without one.
    pub(super) fn has_mark_or_is_wide(&self) -> bool {
        let has_mark = BYTE_ORDER_MARKS
            .iter()
            .any(|mark| self.start.starts_with(mark));
        has_mark || self.start.contains(&0)
    }
}

/// The error of a build without the feature `files`.
pub(super) fn needs_feature(name: &str, what: &str) -> Diagnostic {
    Diagnostic::in_file(name, format!("{what} needs tvar's feature `files`"))
}

#[cfg(feature = "files")]
fn unpacked(source: Source<'_>) -> Result<Source<'_>, Diagnostic> {
    Ok(source.map_reader(gzip::Unpacker::new))
}

#[cfg(not(feature = "files"))]
fn unpacked(source: Source<'_>) -> Result<Source<'_>, Diagnostic> {
    Err(needs_feature(&source.name, "gzip"))
}

/// The first bytes, which are put back. It waits for no more than a line, since somebody may be typing.
fn peek(source: &mut Source<'_>) -> Result<Vec<u8>, Diagnostic> {
    let mut start = vec![0; BLOCK];
    let mut length = 0;
    let mut has_ended = false;
    while !has_ended && length < SIGNATURE && !start[..length].contains(&b'\n') {
        match source.reader.read(&mut start[length..]) {
            Ok(read) => (length, has_ended) = (length + read, read == 0),
            Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
            Err(error) => {
                let message = format!("cannot read the input: {error}");
                return Err(Diagnostic::in_file(&source.name, message));
            }
        }
    }
    start.truncate(length);
    let rest = std::mem::replace(&mut source.reader, Box::new(io::empty()));
    // A terminal that is read again after its end waits for more.
    let rest = rest.take(if has_ended { 0 } else { u64::MAX });
    source.reader = Box::new(Cursor::new(start.clone()).chain(rest));
    Ok(start)
}
