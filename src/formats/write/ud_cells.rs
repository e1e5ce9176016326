//! UPOS and FEATS as text, written out once for each kind of reading.

use rustc_hash::FxHashMap;

use crate::tagsets::universal::LemmaClass;
use crate::tagsets::{Annotation, Universal};
use crate::{Features, ReadingRef, Tag};

pub(super) struct Cells {
    /// Empty if the mapping gives none.
    pub(super) upos: String,
    /// `_` if there are none.
    pub(super) features: String,
}

impl Cells {
    pub(super) fn of(annotation: &Annotation<'_>) -> Self {
        Self {
            upos: annotation.upos().unwrap_or_default().to_owned(),
            features: annotation.to_string(),
        }
    }
}

#[derive(Default)]
pub(super) struct UdCells(FxHashMap<(Tag, LemmaClass, Features), Cells>);

impl UdCells {
    pub(super) fn of(&mut self, universal: &Universal, reading: ReadingRef<'_>) -> &Cells {
        let (lemma, tag, features) = (reading.lemma, reading.tag, reading.features());
        let made = self
            .0
            .entry((tag, universal.class_of(lemma, tag), features));
        made.or_insert_with(|| Cells::of(&universal.annotate_with(lemma, tag, features)))
    }
}
