//! Shallow parsing with grammars in FreeLing's format.
//!
//! A [`Chunker`] groups the words of a sentence and drops the readings that fit no group.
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

mod chunker;
mod cover;
mod tree;
mod word;

pub use chunker::Chunker;
pub use tree::{Chunk, Chunks};
pub use word::{Analysis, Word};

// Its rules are copied for each value of their variables, so its symbols have no slots.
type Chart = crate::phrase::Chart<0>;
type Forest<'f> = crate::phrase::Forest<'f, 0>;
type Constituent<'f> = crate::phrase::Constituent<'f, 0>;

// Earlier releases had inflection here.
#[doc(no_inline)]
pub use crate::inflect::{
    Alternative, Case, Doubt, Gender, InflectError, Inflection, Inflector, Kind, NameOf, Number,
    Prepared, Request, Target,
};
