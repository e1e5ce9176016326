//! Bytes as people have them, turned into text. Every reader of files and streams starts here.

mod guess;
mod stream;
mod transcode;

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use unicode_normalization::{IsNormalized, UnicodeNormalization, is_nfc_quick};

use crate::diagnostic::Diagnostic;

pub use stream::{Decoder, Piece};

/// The largest file that is read whole. Streams have no limit.
const LARGEST_FILE: usize = 256 << 20;

/// A whole file as text.
pub struct Decoded {
    /// In NFC, with no byte-order mark, its lines ending in LF.
    pub text: String,
    /// The name of the legacy encoding, if one was guessed.
    pub guessed: Option<&'static str>,
}

/// Reads a whole file as [`decode`] does.
pub fn read_file(path: &Path) -> Result<String, Diagnostic> {
    read_file_with_guess(path).map(|decoded| decoded.text)
}

/// Like [`read_file`], and tells which legacy encoding was guessed.
pub fn read_file_with_guess(path: &Path) -> Result<Decoded, Diagnostic> {
    let name = path.display().to_string();
    let bytes = File::open(path)
        .and_then(read_bounded)
        .map_err(|error| Diagnostic::in_file(&name, format!("cannot read the file: {error}")))?;
    decode_with_guess(&name, &bytes)
}

/// Stops a byte past the largest file, which is enough for [`decode`] to refuse it.
pub fn read_bounded(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    reader
        .take(LARGEST_FILE as u64 + 1)
        .read_to_end(&mut bytes)?;
    Ok(bytes)
}

/// Decodes UTF-8, UTF-16, windows-1250 or ISO 8859-2 into NFC text with LF line ends.
pub fn decode(name: &str, bytes: &[u8]) -> Result<String, Diagnostic> {
    decode_with_guess(name, bytes).map(|decoded| decoded.text)
}

/// Like [`decode`], and tells which legacy encoding was guessed.
pub fn decode_with_guess(name: &str, bytes: &[u8]) -> Result<Decoded, Diagnostic> {
    if bytes.len() > LARGEST_FILE {
        let message = format!("the file is over the limit of {} MB", LARGEST_FILE >> 20);
        return Err(Diagnostic::in_file(name, message));
    }
    // One block, so that the whole file is evidence for the guess.
    let mut decoder = Decoder::new(name, bytes, None, bytes.len() + 1);
    let mut text = String::with_capacity(bytes.len());
    while let Some(piece) = decoder.next_piece()? {
        match piece {
            Piece::Text(lines) => push_normalized(&mut text, lines),
            Piece::Damaged(found) => return Err(found),
        }
    }
    Ok(Decoded {
        text,
        guessed: decoder.guessed(),
    })
}

/// For a few bytes this beats the call to `memcmp` that the slice method makes.
#[inline]
pub fn starts_with(text: &[u8], start: &[u8]) -> bool {
    text.len() >= start.len() && start.iter().zip(text).all(|(a, b)| a == b)
}

/// The same from the other end.
#[inline]
pub fn ends_with(text: &[u8], end: &[u8]) -> bool {
    let mut pairs = end.iter().rev().zip(text.iter().rev());
    // The last bytes nearly always differ.
    end.is_empty()
        || (text.last() == end.last() && text.len() >= end.len() && pairs.all(|(a, b)| a == b))
}

/// Appends the start of a text. Copying a piece of a fixed length and dropping the excess is faster
/// than a call to `memcpy`, which branches on the length.
#[inline(always)]
pub fn put_start<const PIECE: usize>(out: &mut Vec<u8>, text: &[u8], length: usize) {
    match text.first_chunk::<PIECE>() {
        Some(piece) if length <= PIECE => {
            let end = out.len() + length;
            out.extend_from_slice(piece);
            out.truncate(end);
        }
        _ => out.extend_from_slice(&text[..length]),
    }
}

/// Whether the text has only ASCII and the Latin letters up to U+017F, which are visible and composed.
#[inline]
pub fn is_plain_latin(text: &str) -> bool {
    // With no early exit, the loop runs on many bytes at once.
    let is_plain = |byte: u8| (byte <= 0xC5) & (byte != 0xC2);
    text.bytes().fold(true, |all, byte| all & is_plain(byte))
}

/// Soft hyphens and zero-width characters: part of a word inside it, and nothing between words.
#[inline]
pub fn is_invisible(found: char) -> bool {
    matches!(
        found,
        '\u{AD}' | '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{FEFF}'
    )
}

fn push_normalized(text: &mut String, lines: &str) {
    // The decoder leaves a CR only before an LF.
    for part in lines.split('\r') {
        // Everything below U+0300, where the combining accents start, is in NFC.
        if part.bytes().all(|byte| byte < 0xCC) || is_nfc_quick(part.chars()) == IsNormalized::Yes {
            text.push_str(part);
        } else {
            text.extend(part.nfc());
        }
    }
}

#[cfg(test)]
mod tests;
