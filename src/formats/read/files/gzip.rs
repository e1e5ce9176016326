//! Unpacks gzip as it is read, and tells where it is damaged.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

/// Memory does not depend on this. It keeps a small file from filling a disk with output.
const LARGEST_UNPACKED: u64 = 16 << 30;

pub(super) struct Unpacker<R> {
    decoder: MultiGzDecoder<R>,
    bytes: u64,
    lines: usize,
}

impl<R: Read> Unpacker<R> {
    pub(super) fn new(packed: R) -> Self {
        Self {
            decoder: MultiGzDecoder::new(packed),
            bytes: 0,
            lines: 0,
        }
    }
}

impl<R: Read> Read for Unpacker<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let lines = self.lines;
        if self.bytes > LARGEST_UNPACKED {
            let limit = LARGEST_UNPACKED >> 30;
            return Err(io::Error::other(format!(
                "after line {lines} it unpacks to over the limit of {limit} GB; pipe it from zcat"
            )));
        }
        let length = self.decoder.read(buffer).map_err(|error| {
            let message = format!("the gzip data is damaged after line {lines}: {error}");
            io::Error::new(error.kind(), message)
        })?;
        self.bytes += length as u64;
        self.lines += memchr::memchr_iter(b'\n', &buffer[..length]).count();
        Ok(length)
    }
}
