//! The readers and writers of each format, over [`Read`](std::io::Read) and
//! [`Write`](std::io::Write). The program has no others.
//!
//! A [`Source`] decodes bytes, and reads them as [`Lines`], [`Sentences`] or a [`Treebank`]. A bad
//! line is an `Err` among the items, and reading goes on after it. A [`Writer`] writes readings, a
//! [`FormWriter`] generated forms, a [`ChunkWriter`] groups of words, and a [`PhraseWriter`]
//! inflected phrases. Each can take a whole source to a [`Sink`], in bounded memory and on several threads.
//! A [`Corpus`] is many sources: files and folders, web pages, tables and JSON lines.
//!
//! ```
//! use tvar::formats::{Input, Output, Sink, Source, Writer};
//!
//! let mut out = Vec::new();
//! let source = Source::new("my text", "s matkou".as_bytes());
//! let sink = Sink::new(&mut out, |notice| eprintln!("{notice}"));
//! let pipeline = tvar::pipeline::Pipeline::new(&tvar::Analyzer::czech())?;
//! Writer::new(&pipeline, Output::Lemmas)?.write_all(source, Input::Text, sink)?;
//! assert_eq!(out, "s matka\n".as_bytes());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub(crate) mod escape;
pub(crate) mod read;
pub(crate) mod stream;
pub(crate) mod write;

pub use read::{
    Corpus, Encoding, Input, Line, Lines, Row, Sentences, Source, TableColumn, Treebank,
    TreebankSentence, UnknownEncoding,
};
pub use stream::{Notice, Sink, Summary};
pub use write::{
    ChunkOutput, ChunkWriter, FormOutput, FormWriter, Output, PhraseOutput, PhraseWriter, Writer,
    inflection_to_json, reading_to_json,
};
