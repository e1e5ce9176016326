//! The image as a plain context-free grammar over letters, and analysis by the textbook strategies.
//!
//! The [`writer`] turns an image into rules. The [`oracle`] parses with them letter by letter, and
//! must find what the tuned parser finds.

mod oracle;
mod writer;
