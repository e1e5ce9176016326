//! Other tagsets than the language's own, as conversions driven by data.
//!
//! A [`Conversion`] writes readings with the tags of PDT-C or of Brno, and answers requests that are
//! made in them. For Universal Dependencies, see [`Universal`](crate::text::Universal).

mod conversion;
pub(crate) mod morfflex;

pub use conversion::{Conversion, ConvertedTag, TagRequest};
