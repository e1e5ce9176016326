//! `tvar_result`: a list of items, each with the fields that its call knows.

use std::ffi::{CString, c_char};
use std::ops::Range;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;
use std::sync::OnceLock;

use tvar::{Reading, ReadingRef};

use crate::boundary::c_string;

/// What a call found: a list of items, numbered from 0. Each call says which fields its items have.
/// For any other field, for an index past the end and for a NULL result, an accessor gives NULL
/// or 0.
pub struct Items(Vec<Item>);

#[derive(Default)]
pub(crate) struct Item {
    pub(crate) text: CString,
    pub(crate) lemma: Option<CString>,
    pub(crate) tag: Option<CString>,
    pub(crate) origin: Option<CString>,
    pub(crate) meaning: Option<Meaning>,
    pub(crate) span: Range<usize>,
    pub(crate) sentence: usize,
    pub(crate) confidence: f32,
    pub(crate) gender: Option<CString>,
    pub(crate) kind: Option<CString>,
    pub(crate) doubt: Option<CString>,
}

/// A reading, and its terms in Universal Dependencies once somebody asks for them.
pub(crate) struct Meaning {
    analyzer: tvar::Analyzer,
    reading: Reading,
    universal: OnceLock<Option<Universal>>,
}

struct Universal {
    upos: CString,
    features: CString,
}

impl FromIterator<Item> for Items {
    fn from_iter<List: IntoIterator<Item = Item>>(items: List) -> Self {
        Self(items.into_iter().collect())
    }
}

impl Item {
    pub(crate) fn new(text: impl Into<String>) -> Self {
        Self {
            text: c_string(text),
            ..Self::default()
        }
    }

    pub(crate) fn with_origin(self, reading: Option<ReadingRef<'_>>) -> Self {
        Self {
            origin: reading.map(|reading| c_string(reading.origin().as_str())),
            ..self
        }
    }

    /// A word with no reading is its own lemma.
    pub(crate) fn with_reading(
        self,
        analyzer: &tvar::Analyzer,
        reading: Option<ReadingRef<'_>>,
        tag: &str,
    ) -> Self {
        Self {
            lemma: Some(reading.map_or_else(|| self.text.clone(), |it| c_string(it.lemma()))),
            tag: Some(c_string(tag)),
            meaning: reading.map(|reading| Meaning {
                analyzer: analyzer.clone(),
                reading: reading.into(),
                universal: OnceLock::new(),
            }),
            ..self.with_origin(reading)
        }
    }

    fn universal(&self) -> Option<&Universal> {
        let meaning = self.meaning.as_ref()?;
        let annotate = || catch_unwind(AssertUnwindSafe(|| meaning.annotate())).ok()?;
        meaning.universal.get_or_init(annotate).as_ref()
    }
}

impl Meaning {
    fn annotate(&self) -> Option<Universal> {
        let (mapping, reading) = (self.analyzer.universal().ok()?, &self.reading);
        let annotation = mapping.annotate_with(reading.lemma(), reading.tag(), reading.features());
        Some(Universal {
            upos: c_string(annotation.upos()?),
            features: c_string(annotation.to_string()),
        })
    }
}

fn item(result: Option<&Items>, index: usize) -> Option<&Item> {
    result?.0.get(index)
}

fn string(
    result: Option<&Items>,
    index: usize,
    field: impl FnOnce(&Item) -> Option<&CString>,
) -> *const c_char {
    let found = item(result, index).and_then(field);
    found.map_or(ptr::null(), |text| text.as_ptr())
}

/// How many items there are.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_count(result: Option<&Items>) -> usize {
    result.map_or(0, |result| result.0.len())
}

/// The item itself, which every call gives: a form, a lemma, a token, a phrase or a key.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_text(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| Some(&item.text))
}

/// The dictionary form.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_lemma(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| item.lemma.as_ref())
}

/// The tag, in the tagset that was asked for.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_tag(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| item.tag.as_ref())
}

/// What the reading rests on: "lexicon", "rule" or "guess"; NULL for a word with no reading.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_origin(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| item.origin.as_ref())
}

/// The universal part of speech; NULL in a language with no valid mapping to UD.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_upos(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| Some(&item.universal()?.upos))
}

/// The UD features as CoNLL-U writes them: "Case=Dat|Gender=Fem|Number=Sing", or "_".
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_features(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| Some(&item.universal()?.features))
}

/// The gender that a phrase was read in: "masculine", "inanimate", "feminine" or "neuter".
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_gender(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| item.gender.as_ref())
}

/// What a phrase was taken to name: "person", "place" or "thing".
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_kind(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| item.kind.as_ref())
}

/// Why an inflection is not certain: "partial", "ambiguous" or "guess"; NULL if it is certain.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_doubt(result: Option<&Items>, index: usize) -> *const c_char {
    string(result, index, |item| item.doubt.as_ref())
}

/// How likely a reading is out of context. One more means about ten times as common.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_score(result: Option<&Items>, index: usize) -> f64 {
    let meaning = item(result, index).and_then(|item| item.meaning.as_ref());
    meaning.map_or(0.0, |meaning| meaning.reading.score().into())
}

/// How sure the tagger is of a token's reading, from 0 to 1.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_confidence(result: Option<&Items>, index: usize) -> f64 {
    item(result, index).map_or(0.0, |item| item.confidence.into())
}

/// Where a token starts in the text, in bytes.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_start(result: Option<&Items>, index: usize) -> usize {
    item(result, index).map_or(0, |item| item.span.start)
}

/// Where a token ends: the offset of the first byte after it.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_end(result: Option<&Items>, index: usize) -> usize {
    item(result, index).map_or(0, |item| item.span.end)
}

/// The number of a token's sentence, from 1.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_sentence(result: Option<&Items>, index: usize) -> usize {
    item(result, index).map_or(0, |item| item.sentence)
}

/// Frees a result, and all the strings that were read from it.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_result_free(result: Option<Box<Items>>) {
    drop(result);
}
