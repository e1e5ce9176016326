//! tvar's C library. The comments of the exported items become those of `tvar.h`, and the rules
//! that hold for them all are in `cbindgen.toml`.
//!
//! Each exported function hands its pointers to `boundary`, which checks them and catches panics,
//! and does its work in safe code on tvar's documented API. Every answer is a list of items, which
//! C reads through the accessors of `result`.

mod analyzer;
mod boundary;
mod error;
mod inflect;
mod keys;
mod options;
mod pool;
mod result;
mod text;
mod words;

use std::ffi::c_char;

/// The library's release, such as "0.1.0". The string lasts forever.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_version() -> *const c_char {
    concat!(env!("CARGO_PKG_VERSION"), "\0").as_ptr().cast()
}
