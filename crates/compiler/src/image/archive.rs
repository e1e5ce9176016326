//! The sources that travel with an image, each compressed alone so that one opens quickly.
//!
//! Every later release must read this layout. All numbers are 32 bits, little-endian. First comes
//! the language's code, then for each file its path and its zlib-compressed text; each of these is
//! preceded by its length in bytes.

use miniz_oxide::{deflate, inflate};

use crate::source::files::{SourceFile, Sources};

const COMPRESSION_LEVEL: u8 = 6;
/// Bytes of all the files together, unpacked.
const LARGEST_SOURCES: usize = 512 << 20;

pub fn pack(sources: &Sources) -> Vec<u8> {
    let mut archive = Vec::new();
    let mut put = |bytes: &[u8]| {
        archive.extend((bytes.len() as u32).to_le_bytes());
        archive.extend_from_slice(bytes);
    };
    put(sources.language.as_bytes());
    for file in &sources.files {
        put(file.path.as_bytes());
        put(&deflate::compress_to_vec_zlib(
            file.text.as_bytes(),
            COMPRESSION_LEVEL,
        ));
    }
    archive
}

/// The files of `archive` whose paths are `wanted`; `None` if it is damaged.
pub fn unpack(mut archive: &[u8], wanted: impl Fn(&str) -> bool) -> Option<Sources> {
    fn take<'a>(archive: &mut &'a [u8]) -> Option<&'a [u8]> {
        let length = u32::from_le_bytes(archive.split_off(..4)?.try_into().ok()?);
        archive.split_off(..length as usize)
    }
    let language = str::from_utf8(take(&mut archive)?).ok()?.to_owned();
    let (mut files, mut room) = (Vec::new(), LARGEST_SOURCES);
    while !archive.is_empty() {
        let (path, packed) = (
            str::from_utf8(take(&mut archive)?).ok()?,
            take(&mut archive)?,
        );
        if wanted(path) {
            let text = inflate::decompress_to_vec_zlib_with_limit(packed, room).ok()?;
            room -= text.len();
            files.push(SourceFile::new(path, String::from_utf8(text).ok()?));
        }
    }
    Some(Sources { language, files })
}
