//! Text as it comes, the input and output formats, and Universal Dependencies.

#[cfg(feature = "cli")]
mod formats;
#[cfg(feature = "cli")]
mod pipeline;
#[cfg(feature = "cli")]
mod program;
#[cfg(feature = "cli")]
mod requests;
#[cfg(feature = "cli")]
mod streams;
#[cfg(all(feature = "cli", feature = "model"))]
mod tagging;
#[cfg(feature = "cli")]
mod tagsets;
mod tokens;
#[cfg(feature = "cli")]
mod training;
mod universal;
