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
#[cfg(feature = "cli")]
mod tagsets;
mod tokens;
mod universal;
