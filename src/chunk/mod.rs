//! Shallow parsing with grammars in FreeLing's format, and the inflection of whole phrases.
//!
//! A [`Chunker`] groups the words of a sentence and drops the readings that fit no group.
//! An [`Inflector`] puts a phrase or a name in another case. Both run on [`crate::chart`].
//!
//! ```
//! use tvar::{Analyzer, chunk::Chunker};
//!
//! let chunker = Chunker::of(&Analyzer::czech())?;
//! let chunks = chunker.parse(&chunker.analyze(["k", "mladé", "matce"]))?;
//! assert_eq!(chunks.to_string(), "S ( pp ( +k np ( mladé +matce ) ) )");
//! let [dative] = chunks.words()[2].analyses() else { panic!() };
//! assert_eq!(dative.tag(), "NNFS3-----A----");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod chart;
mod choice;
mod chunker;
mod cover;
mod grammar;
mod inflect;
mod tree;
mod word;

pub use chunker::Chunker;
pub use inflect::{
    Alternative, Case, Doubt, Gender, InflectError, Inflection, Inflector, Kind, NameOf, Number,
    Prepared, Request, Target,
};
pub use tree::{Chunk, Chunks};
pub use word::{Analysis, Word};
