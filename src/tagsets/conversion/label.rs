//! The tags that a treebank gives its words, for measuring readings against.

use super::Conversion;
use crate::ReadingRef;
use crate::tag::{Tag, TagPattern};

/// A treebank's tag in the tagset of a [`Conversion`].
pub(crate) struct Label {
    tag: Tag,
    /// The tag with the members of its sets, since treebanks resolve those differently.
    widened: TagPattern,
}

#[allow(dead_code, reason = "only `tvar eval` measures against labels")]
impl Conversion {
    /// `None` unless the text is one whole tag of this tagset. A further position is ignored.
    pub(crate) fn label(&self, text: &str) -> Option<Label> {
        let notation = &self.rules().notation;
        let tagset = &notation.tagset;
        let (tag, pattern) = if notation.is_positional() {
            // A value may be `?`, which a pattern would take for a wildcard.
            let tag = tagset.tag(text.get(..tagset.positions.len())?).ok()?;
            let values = tag
                .as_bytes()
                .iter()
                .map(|&value| [value].into_iter().collect());
            let values: Vec<_> = values.collect();
            (tag, TagPattern::from_values(tagset, text, &values))
        } else {
            let pattern = notation.read_strictly(text).ok()?;
            (notation.lowest(&pattern), pattern)
        };
        let widened = pattern.widened(tagset);
        Some(Label { tag, widened })
    }

    /// Whether a request for the label would find the reading.
    pub(crate) fn agrees(&self, label: &Label, reading: ReadingRef<'_>) -> bool {
        let mut tags = self.tags(reading).into_iter();
        tags.any(|tag| self.is_accepted(reading, tag, &label.widened))
    }

    /// Whether the label is that of a word which the treebank does not know either.
    pub(crate) fn is_unknown(&self, label: &Label) -> bool {
        label.tag.get(0) == self.unknown().values.get(0)
    }

    /// Whether the label marks no variant.
    pub(crate) fn is_standard(&self, label: &Label) -> bool {
        self.rules().notation.tagset.is_standard(label.tag)
    }
}
