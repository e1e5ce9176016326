//! A morphological analyzer and generator for Czech and languages like it.
//!
//! Readable paradigm files compile into a context-free grammar over letters, and a chart parser
//! analyzes words with it. The Czech data is built in, so nothing needs to be loaded.
//!
//! ```
//! let analyzer = tvar::Analyzer::czech();
//!
//! let reading = &analyzer.analyze("matce")[0];
//! assert_eq!(reading.lemma(), "matka");
//! assert_eq!(reading.tag(), "NNFS3-----A----");
//!
//! assert_eq!(analyzer.generate("matka", "NNFP2")?[0].form(), "matek");
//! assert_eq!(analyzer.generate("jít", "Tense=Fut|Person=1|Number=Sing")?[0].form(), "půjdu");
//! # Ok::<(), tvar::GenerateError>(())
//! ```
//!
//! | to | use |
//! | --- | --- |
//! | analyze, lemmatize and generate | [`Analyzer`]; for many words a [`Worker`] or a [`Batch`] |
//! | find bases, stems, roots and families of words | [`Families`] |
//! | index words for search | [`search`] |
//! | load edited data or add words | [`AnalyzerBuilder`] |
//! | analyze text, sentence by sentence | [`pipeline`] |
//! | choose the reading that fits the context | [`tagger`], in a [`pipeline`] |
//! | read and write corpora: vertical, CoNLL-U, JSON | [`formats`] |
//! | split text into tokens and sentences | [`text`] |
//! | use the tags of Universal Dependencies, PDT-C or Brno | [`tagsets`] |
//! | find groups of words | [`chunk`] |
//! | inflect phrases and names | [`inflect`] |
//! | parse with any context-free grammar | [`grammar`] and [`chart`] |
//!
//! # Features
//!
//! The first three are on by default.
//!
//! - `cli` builds the `tvar` program. A library user can leave it out, with its dependencies.
//! - `wide` adds the wide Czech lexicon (GPL-2.0-or-later) and word frequencies (CC BY-SA 4.0).
//! - `model` adds the Czech model of the [`tagger`] (CC BY-SA 4.0).
//! - `files` lets [`formats`] read folders, gzip, HTML, Markdown, subtitles and .xlsx. `cli` includes it.
//! - `page` adds the module `page`, the back end of the page without its server. `cli` includes it.
//! - `tantivy` adds to the module [`search`] a tokenizer and a filter for the Tantivy search engine.
//!
//! Without `wide` and `model`, the crate holds only code and data under MIT OR Apache-2.0.

use tvar_compiler::{compile, diagnostic, encoding, families, image, source, tag};

mod cache;
mod data;
mod line_break;
mod morph;
mod phrase;
mod prefetch;
#[cfg(feature = "cli")]
mod serve;
mod terms;
// The page needs only the part that explains readings.
#[cfg(feature = "page")]
#[cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]
mod workbench;

pub mod chart;
pub mod chunk;
pub mod formats;
pub mod grammar;
pub mod inflect;
pub mod lexicon;
#[cfg(feature = "page")]
pub mod page;
pub mod pipeline;
pub mod search;
pub mod tagger;
pub mod tagsets;
pub mod text;

#[cfg(feature = "cli")]
pub mod cli;

pub use diagnostic::{Diagnostic, Diagnostics, Severity};
pub use lexicon::{Base, Entry, Families, Family};
pub use morph::{
    Analyzer, AnalyzerBuilder, Batch, Diacritics, GenerateError, Origin, Reading, ReadingRef,
    Table, Tree, TreeNode, Worker,
};
pub use tag::{Features, Tag, TagError, TagPattern, Tagset};
pub use terms::Terms;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct ReadmeExamples;
