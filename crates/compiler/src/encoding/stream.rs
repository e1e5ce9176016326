//! Decoding a stream in bounded memory, never reading further than a line needs.

use std::io::Read;
use std::ops::Range;

use encoding_rs::{Encoding, WINDOWS_1250};
use memchr::{memchr, memchr_iter, memrchr};

use super::guess;
use super::transcode::Transcoder;
use crate::diagnostic::Diagnostic;

/// What a [`Decoder`] yields.
pub enum Piece<'a> {
    /// Whole lines, ending in LF or CRLF. Only the input's last line, or a part of a line that is
    /// longer than a block, comes without its end. The text is not normalized.
    Text(&'a str),
    /// A line that cannot be decoded and is left out. Its line end follows as text.
    Damaged(Diagnostic),
}

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    /// Only ASCII so far.
    Open,
    Utf8,
    /// A legacy encoding, but only with the letters that both candidates share.
    EitherLegacy,
    Legacy(&'static Encoding),
}

pub struct Decoder<R> {
    name: String,
    source: Transcoder<R>,
    block: usize,
    bytes: Vec<u8>,
    /// The part of `bytes` that is ready to be decoded and has not been yielded.
    ready: Range<usize>,
    ended: bool,
    mode: Mode,
    /// The line on which `ready` starts.
    line: usize,
    copied: String,
}

impl<R: Read> Decoder<R> {
    /// Reads `block` bytes at a time. With no `encoding`, it is detected.
    pub fn new(name: &str, source: R, encoding: Option<&'static Encoding>, block: usize) -> Self {
        Self {
            name: name.to_owned(),
            source: Transcoder::new(source, encoding, block),
            block,
            bytes: Vec::new(),
            ready: 0..0,
            ended: false,
            mode: Mode::Open,
            line: 1,
            copied: String::new(),
        }
    }

    /// The name of the legacy encoding that has been guessed so far.
    pub fn guessed(&self) -> Option<&'static str> {
        let guess = self.legacy().filter(|_| self.source.declared().is_none());
        guess.map(Encoding::name)
    }

    /// The next piece, or `None` at the end. An error ends the stream.
    pub fn next_piece(&mut self) -> Result<Option<Piece<'_>>, Diagnostic> {
        if self.ready.is_empty() {
            self.refill()?;
            if self.ready.is_empty() {
                return Ok(None);
            }
            self.settle_mode();
        }
        let legacy = self.legacy();
        let is_guess = self.guessed().is_some();
        let start = self.ready.start;
        let ready = &self.bytes[self.ready.clone()];
        let damage = match legacy {
            Some(encoding) => first_misfit(ready, encoding, is_guess),
            None => match simdutf8::compat::from_utf8(ready) {
                Ok(text) => match memchr(0, ready) {
                    None => {
                        self.ready.start = self.ready.end;
                        self.line += memchr_iter(b'\n', ready).count();
                        return Ok(Some(Piece::Text(text)));
                    }
                    zero => zero,
                },
                Err(error) => {
                    memchr(0, &ready[..error.valid_up_to()]).or(Some(error.valid_up_to()))
                }
            },
        };
        let sound = match damage {
            None => ready.len(),
            Some(at) => match memrchr(b'\n', &ready[..at]) {
                Some(line_end) => line_end + 1,
                None => {
                    let line = &ready[..memchr(b'\n', ready).unwrap_or(ready.len())];
                    if line.contains(&0) {
                        return Err(self.binary());
                    }
                    self.ready.start = start + line.len();
                    self.copied = self.lossy(line);
                    return Ok(Some(Piece::Damaged(self.damaged(line, at))));
                }
            },
        };
        let sound = &ready[..sound];
        self.ready.start += sound.len();
        self.line += memchr_iter(b'\n', sound).count();
        self.copied = self.lossy(sound);
        Ok(Some(Piece::Text(&self.copied)))
    }

    /// After a [`Piece::Damaged`], that line with U+FFFD for what is wrong in it.
    pub fn damaged_line(&self) -> &str {
        &self.copied
    }

    fn legacy(&self) -> Option<&'static Encoding> {
        match self.mode {
            Mode::Open | Mode::Utf8 => None,
            Mode::EitherLegacy => Some(WINDOWS_1250),
            Mode::Legacy(encoding) => Some(encoding),
        }
    }

    /// Reads until there is a whole line, a full block or no more input.
    fn refill(&mut self) -> Result<(), Diagnostic> {
        self.bytes.drain(..self.ready.end);
        self.ready = 0..0;
        while self.ready.is_empty() && !self.ended {
            // The last byte may be a CR that waits to see what follows.
            let seen = self.bytes.len().saturating_sub(1);
            let more = self.source.read_into(&mut self.bytes).map_err(|error| {
                Diagnostic::in_file(&self.name, format!("cannot read the input: {error}"))
            })?;
            self.ended = !more;
            replace_lone_returns(&mut self.bytes[seen..], self.ended);
            self.ready.end = match memrchr(b'\n', &self.bytes[seen..]) {
                _ if self.ended => self.bytes.len(),
                Some(line_end) => seen + line_end + 1,
                None if self.bytes.len() > self.block => last_character(&self.bytes),
                None => 0,
            };
        }
        Ok(())
    }

    fn settle_mode(&mut self) {
        let ready = &self.bytes[self.ready.clone()];
        self.mode = match (self.mode, self.source.declared()) {
            (_, Some(encoding)) if encoding.is_single_byte() => Mode::Legacy(encoding),
            (_, Some(_)) => Mode::Utf8,
            (Mode::Open, None) if ready.is_ascii() => Mode::Open,
            (Mode::Open, None) if guess::is_utf8(ready) => Mode::Utf8,
            (Mode::Open | Mode::EitherLegacy, None) => {
                guess::legacy(ready).map_or(Mode::EitherLegacy, Mode::Legacy)
            }
            (settled, None) => settled,
        };
    }

    fn lossy(&self, bytes: &[u8]) -> String {
        match self.legacy() {
            Some(encoding) => encoding.decode_without_bom_handling(bytes).0.into_owned(),
            None => String::from_utf8_lossy(bytes).into_owned(),
        }
    }

    fn binary(&self) -> Diagnostic {
        let message = "this is binary data, not text: the line holds a zero byte";
        Diagnostic::on_line(&self.name, self.line, 1, "", message)
            .with_help("unpack a compressed file first; save a document as plain text")
    }

    fn damaged(&self, line: &[u8], at: usize) -> Diagnostic {
        let message = match self.source.declared() {
            Some(declared) => format!("this line is not valid {}", declared.name()),
            None => format!(
                "this line is not valid {}, which the input otherwise seems to be",
                self.guessed().unwrap_or("UTF-8")
            ),
        };
        let column = self.lossy(&line[..at]).chars().count() + 1;
        Diagnostic::on_line(&self.name, self.line, column, &self.copied, message)
            .with_help("the text is damaged or mixes encodings; save all of it as UTF-8")
    }
}

/// Makes an LF of each CR that ends a line by itself, which keeps all offsets.
fn replace_lone_returns(bytes: &mut [u8], ended: bool) {
    let mut from = 0;
    while let Some(found) = memchr(b'\r', &bytes[from..]) {
        from += found + 1;
        if bytes.get(from).map_or(ended, |&next| next != b'\n') {
            bytes[from - 1] = b'\n';
        }
    }
}

/// Where the last character starts, which may be incomplete.
fn last_character(bytes: &[u8]) -> usize {
    (bytes.len().saturating_sub(4)..bytes.len())
        .rfind(|&at| bytes[at] & 0xC0 != 0x80)
        .unwrap_or(bytes.len())
}

/// The first byte that is no text in a single-byte encoding. Any bytes decode in those, so a
/// guess is also refused by control characters and by a line in UTF-8.
fn first_misfit(bytes: &[u8], encoding: &'static Encoding, is_guess: bool) -> Option<usize> {
    const END_OF_FILE_MARK: char = '\x1A';
    let all_bytes: Vec<u8> = (0..=u8::MAX).collect();
    let is_misfit: Vec<bool> = (encoding.decode_without_bom_handling(&all_bytes).0.chars())
        .map(|found| match found {
            '\0' | '\u{80}'..='\u{9F}' | char::REPLACEMENT_CHARACTER => true,
            END_OF_FILE_MARK => false,
            _ => is_guess && found.is_control() && !found.is_whitespace(),
        })
        .collect();
    let mut start = 0;
    for line in bytes.split_inclusive(|&byte| byte == b'\n') {
        let is_utf8 = || str::from_utf8(line).is_ok_and(|text| guess::typical_sequences(text) > 0);
        let misfit = if is_guess && !line.is_ascii() && is_utf8() {
            line.iter().position(|byte| !byte.is_ascii())
        } else {
            line.iter().position(|&byte| is_misfit[usize::from(byte)])
        };
        if let Some(at) = misfit {
            return Some(start + at);
        }
        start += line.len();
    }
    None
}
