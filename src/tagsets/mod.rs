//! Other tagsets than the language's own, as conversions driven by data.
//!
//! A [`Conversion`] writes readings with the tags of PDT-C or of Brno, and answers requests that are
//! made in them. [`Universal`] maps them to Universal Dependencies.

mod conversion;
pub(crate) mod morfflex;
pub(crate) mod universal;

pub use conversion::{Conversion, ConvertedTag, TagRequest};
pub use universal::{Annotation, Universal, Word};
