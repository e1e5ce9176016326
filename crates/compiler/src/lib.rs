//! Compiles a language's paradigm and lexicon files into an image of its grammar.
//!
//! This is the part of [tvar](https://docs.rs/tvar) that its build script needs too. Only what
//! `tvar` exports is stable; all else here may change in any release.
//!
//! Each module uses only those listed before it:
//!
//! - [`diagnostic`]: mistakes in users' files, with their places.
//! - [`encoding`]: bytes as people have them, turned into text.
//! - [`keywords`]: a search for many runs of letters at once.
//! - [`tag`]: positional tags and patterns over them.
//! - [`source`]: the readers of the notation.
//! - [`image`]: the compiled grammar as flat arrays.
//! - [`families`]: which word is made from which.
//! - [`compile`]: the way from sources to an image.

pub mod compile;
pub mod diagnostic;
pub mod encoding;
pub mod families;
pub mod image;
pub mod keywords;
pub mod source;
pub mod tag;

/// A checksum of this crate's code, without its comments and layout. An image's arrays are used
/// only by a compiler with the same one.
pub const FINGERPRINT: &str = env!("TVAR_COMPILER_FINGERPRINT");
