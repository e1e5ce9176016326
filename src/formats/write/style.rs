//! What a writer of readings shows, and in which format.

use std::sync::Arc;

use crate::chart::Strategy;
use crate::tagsets::{Conversion, TagRequest};
use crate::{Analyzer, Families, Tag, Tree};

/// A format for readings. docs/formats.md describes each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Output {
    /// A reading a line, with the tag in plain words.
    #[default]
    Text,
    /// A token a line: its form, then the lemma and tag of each reading, between tabs.
    Vertical,
    /// A reading a line: `<f>form<l>lemma<t>tag`.
    Csts,
    /// A JSON object a token, with offsets, features and origins.
    Jsonl,
    /// Universal Dependencies, with one reading a word.
    Conllu,
    /// One lemma a token. Running text keeps its lines, and other input gives a lemma a line.
    Lemmas,
    /// The input itself, with the accents of each token's reading.
    Accented,
    /// A flat table with a header and a row for each reading.
    Csv,
}

impl Output {
    /// Whether it makes a new text of a text, which can take the old one's place in a record.
    pub(super) fn rewrites_text(self) -> bool {
        matches!(self, Self::Lemmas | Self::Accented)
    }
}

/// Finds the word that [`Output::Lemmas`] gives in place of a lemma.
pub(super) type Derivation = fn(&mut Families, &str, Tag) -> String;

/// Says in words why a word has its readings, for [`Output::Text`].
pub(crate) trait Explain: Send + Sync {
    /// The steps behind one reading.
    fn steps(&self, tree: &Tree) -> Vec<String>;
    /// Why a word has none.
    fn nearest_misses(&self, word: &str) -> Vec<String>;
}

#[derive(Clone)]
pub(super) struct Style {
    pub(super) analyzer: Analyzer,
    pub(super) output: Output,
    /// Whether CoNLL-U input is copied with its columns filled in.
    pub(super) fills_columns: bool,
    pub(super) has_placeholder_heads: bool,
    pub(super) tagset: Conversion,
    pub(super) filter: Option<TagRequest>,
    pub(super) derivation: Option<Derivation>,
    pub(super) drops_stop_words: bool,
    pub(super) shows_trees: bool,
    /// A textbook strategy to parse with, in place of the tuned parser.
    pub(super) strategy: Option<Strategy>,
    pub(super) shows_trace: bool,
    pub(super) explainer: Option<Arc<dyn Explain>>,
}

impl Style {
    /// All readings, by the tuned parser, with nothing more shown.
    pub(super) fn new(analyzer: &Analyzer, output: Output) -> Self {
        Self {
            analyzer: analyzer.clone(),
            output,
            fills_columns: false,
            has_placeholder_heads: false,
            tagset: Conversion::own(analyzer),
            filter: None,
            derivation: None,
            drops_stop_words: false,
            shows_trees: false,
            strategy: None,
            shows_trace: false,
            explainer: None,
        }
    }

    /// Whether a token's output is all its lemmas and tags between tabs, and nothing else.
    pub(super) fn is_plain_vertical(&self) -> bool {
        self.output == Output::Vertical
            && self.tagset.is_own()
            && self.filter.is_none()
            && !self.needs_trees()
    }

    pub(super) fn needs_trees(&self) -> bool {
        self.shows_trees || self.strategy.is_some() || self.explainer.is_some()
    }
}
