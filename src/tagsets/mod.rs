//! Conversions between the language's own tags and other tagsets, driven by data.

pub(crate) mod universal;
