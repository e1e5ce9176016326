//! The images that the build script made.

use crate::image::ALIGNMENT;

pub(crate) struct BuiltIn {
    pub(crate) language: &'static str,
    pub(crate) image: &'static Aligned<[u8]>,
    pub(crate) archive: &'static [u8],
}

#[repr(C, align(8))]
pub(crate) struct Aligned<Bytes: ?Sized>(pub(crate) Bytes);

const _: () = assert!(align_of::<Aligned<u8>>() == ALIGNMENT);

#[allow(unused_macros, reason = "TVAR_LANGUAGES may name no language")]
macro_rules! built_in {
    ($language:literal) => {
        BuiltIn {
            language: $language,
            image: &Aligned(*include_bytes!(concat!(
                env!("OUT_DIR"),
                "/",
                $language,
                ".image"
            ))),
            archive: include_bytes!(concat!(env!("OUT_DIR"), "/", $language, ".archive")),
        }
    };
}

pub(crate) static LANGUAGES: &[BuiltIn] = &include!(concat!(env!("OUT_DIR"), "/languages.rs"));
