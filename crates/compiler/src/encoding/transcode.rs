//! The first stage of decoding: drops the byte-order mark and turns wide encodings into UTF-8,
//! so that lines can be found by their bytes.

use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::guess;

/// Stands for what could not be transcoded. No UTF-8 holds it, so its line is found damaged.
const DAMAGE: u8 = 0xFF;

pub(super) struct Transcoder<R> {
    source: R,
    block: Vec<u8>,
    /// What the user or the first bytes said.
    declared: Option<&'static Encoding>,
    decoder: Option<encoding_rs::Decoder>,
    started: bool,
}

impl<R: Read> Transcoder<R> {
    pub(super) fn new(source: R, declared: Option<&'static Encoding>, block: usize) -> Self {
        Self {
            source,
            block: vec![0; block.max(4)],
            declared,
            decoder: None,
            started: false,
        }
    }

    pub(super) fn declared(&self) -> Option<&'static Encoding> {
        self.declared
    }

    /// Appends what one read gives. Returns `false` at the end of the input.
    pub(super) fn read_into(&mut self, bytes: &mut Vec<u8>) -> io::Result<bool> {
        let length = self.read_from(0)?;
        let (range, more) = if self.started {
            (0..length, length > 0)
        } else {
            self.start(length)?
        };
        let mut rest = &self.block[range];
        let Some(decoder) = &mut self.decoder else {
            bytes.extend_from_slice(rest);
            return Ok(more);
        };
        let mut buffer = [0; 4096];
        loop {
            let (result, read, written) =
                decoder.decode_to_utf8_without_replacement(rest, &mut buffer, !more);
            bytes.extend_from_slice(&buffer[..written]);
            rest = &rest[read..];
            match result {
                DecoderResult::InputEmpty => return Ok(more),
                DecoderResult::OutputFull => {}
                DecoderResult::Malformed(..) => bytes.push(DAMAGE),
            }
        }
    }

    /// Settles the encoding from the first bytes. Returns the part of the block that is text,
    /// and whether more may follow.
    fn start(&mut self, mut length: usize) -> io::Result<(std::ops::Range<usize>, bool)> {
        self.started = true;
        let mut more = length > 0;
        while more && length < 3 && self.block[length - 1] != b'\n' {
            let read = self.read_from(length)?;
            length += read;
            more = read > 0;
        }
        let start = &self.block[..length];
        let mark = Encoding::for_bom(start);
        if let Some((encoding, _)) = mark {
            self.declared = Some(encoding);
        } else if [None, Some(UTF_16LE), Some(UTF_16BE)].contains(&self.declared) {
            self.declared = guess::utf16(start).or(self.declared);
        }
        self.decoder = self
            .declared
            .filter(|&encoding| encoding != UTF_8 && !encoding.is_single_byte())
            .map(Encoding::new_decoder_without_bom_handling);
        Ok((mark.map_or(0, |(_, skipped)| skipped)..length, more))
    }

    fn read_from(&mut self, start: usize) -> io::Result<usize> {
        loop {
            match self.source.read(&mut self.block[start..]) {
                Err(error) if error.kind() == io::ErrorKind::Interrupted => {}
                result => return result,
            }
        }
    }
}
