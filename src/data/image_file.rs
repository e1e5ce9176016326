//! The file that `tvar compile` writes. docs/architecture.md gives its layout.
//!
//! It holds the sources, which every later release must be able to read, and the arrays, which
//! only a build with the same compiler uses. Any other compiles the sources again.

use std::borrow::Cow;
use std::fs::File;
use std::io::Read;
use std::path::Path;

use super::load::from_sources;
use super::{Data, StoredSources};
use tvar_compiler::FINGERPRINT;

use crate::compile::compile_with_families;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::image::{Image, archive};

pub(crate) const MAGIC: &[u8; 8] = b"tvar\0img";
const VERSION: u32 = 1;
const LARGEST_IMAGE: u64 = 1 << 30;

pub(crate) fn to_bytes(data: &Data) -> Result<Vec<u8>, Diagnostics> {
    let (sources, arrays) = match &data.sources {
        StoredSources::Packed(packed) if data.user_lexicons.is_empty() => {
            (packed.to_vec(), data.image().to_bytes())
        }
        _ => {
            let mut sources = data.all_sources();
            sources.take_in_user_lexicons();
            let image = compile_with_families(&sources)?.image;
            (archive::pack(&sources), image.to_bytes())
        }
    };
    let mut body = Vec::new();
    for section in [&sources, FINGERPRINT.as_bytes(), &arrays] {
        body.extend((section.len() as u64).to_le_bytes());
        body.extend_from_slice(section);
    }
    let (length, checksum) = (body.len() as u64, crc32fast::hash(&body));
    Ok([
        &MAGIC[..],
        &VERSION.to_le_bytes(),
        &length.to_le_bytes(),
        &checksum.to_le_bytes(),
        &body,
    ]
    .concat())
}

pub(crate) fn read(path: &Path) -> Result<Data, Diagnostics> {
    let (name, mut bytes) = (path.display().to_string(), Vec::new());
    let read_all = |file: File| {
        // The start tells a file that is no image, such as an endless device, before all is read.
        (&file).take(MAGIC.len() as u64).read_to_end(&mut bytes)?;
        let size = if bytes == MAGIC { LARGEST_IMAGE } else { 0 };
        bytes.reserve(file.metadata()?.len().min(size) as usize);
        file.take(size).read_to_end(&mut bytes)
    };
    File::open(path)
        .and_then(read_all)
        .map_err(|error| Diagnostic::in_file(&name, format!("cannot read it: {error}")))?;
    open(&name, &bytes)
}

fn take<const N: usize>(bytes: &mut &[u8]) -> Option<[u8; N]> {
    bytes.split_off(..N)?.try_into().ok()
}

fn take_section<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = usize::try_from(u64::from_le_bytes(take(bytes)?)).ok()?;
    bytes.split_off(..length)
}

pub(crate) fn open(name: &str, bytes: &[u8]) -> Result<Data, Diagnostics> {
    let refusal = |cause: String| {
        Diagnostic::in_file(name, cause)
            .with_help("copy it again, or make a new one with `tvar compile`")
    };
    let damaged = |cause: &str| refusal(format!("the image is damaged: {cause}"));
    let cut_short = || refusal("the image is truncated within its header".to_owned());
    let Some(mut rest) = bytes.strip_prefix(MAGIC) else {
        return Err(match !bytes.is_empty() && MAGIC.starts_with(bytes) {
            true => cut_short(),
            false => Diagnostic::in_file(name, "it is not a tvar image")
                .with_help("data is a folder from `tvar init` or an image from `tvar compile`; a list of words goes with --lexicon"),
        }.into());
    };
    let version = u32::from_le_bytes(take(&mut rest).ok_or_else(cut_short)?);
    if version > VERSION {
        let cause = format!(
            "the image has format version {version}, which is newer than this tvar's {VERSION}"
        );
        return Err(Diagnostic::in_file(name, cause)
            .with_help("upgrade tvar")
            .into());
    }
    let length = u64::from_le_bytes(take(&mut rest).ok_or_else(cut_short)?);
    let checksum = u32::from_le_bytes(take(&mut rest).ok_or_else(cut_short)?);
    if (rest.len() as u64) < length {
        return Err(refusal(format!(
            "the image is truncated: it has {} of {length} bytes",
            rest.len()
        ))
        .into());
    }
    if version == 0 || rest.len() as u64 != length || crc32fast::hash(rest) != checksum {
        return Err(damaged("its header and checksum do not match its contents").into());
    }
    let [Some(packed), Some(compiler), Some(arrays)] =
        std::array::from_fn(|_| take_section(&mut rest))
    else {
        return Err(damaged("a section is missing").into());
    };
    let unpack = |wanted: fn(&str) -> bool| {
        archive::unpack(packed, wanted).ok_or_else(|| damaged("its sources cannot be unpacked"))
    };
    let no_file = |_: &str| false;
    let every_file = |_: &str| true;
    match (compiler == FINGERPRINT.as_bytes())
        .then(|| Image::copy(arrays))
        .flatten()
    {
        Some(image) => Ok(Data::new(
            &unpack(no_file)?.language,
            image,
            StoredSources::Packed(Cow::Owned(packed.to_vec())),
        )),
        None => {
            let mut data = from_sources(unpack(every_file)?)?;
            let message =
                "another version of tvar wrote this image, so it is compiled again at every start";
            let help = format!("`tvar compile --data {name} -o NEW` makes one that opens at once");
            data.warnings = Diagnostic::in_file(name, message)
                .with_help(help)
                .into_warning()
                .into();
            Ok(data)
        }
    }
}
