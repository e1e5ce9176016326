//! The words that Universal Dependencies sees in a token.

use crate::tagsets::Annotation;
use crate::tagsets::{Conversion, ConvertedTag};
use crate::{Analyzer, Features, Origin, ReadingRef, Tag};

/// A word as a line of CoNLL-U has it, from [`Token::words`](super::Token::words).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UdWord<'u> {
    form: String,
    lemma: String,
    tag: Tag,
    features: Features,
    annotation: Annotation<'u>,
    is_guess: bool,
}

impl<'u> UdWord<'u> {
    pub(crate) fn new(analyzer: &'u Analyzer, form: &str, reading: ReadingRef<'_>) -> Self {
        let universal = analyzer.universal_or_empty();
        let standard = analyzer.standard_lemma(reading.lemma, reading.tag);
        let lemma = standard.as_deref().unwrap_or(reading.lemma);
        Self {
            form: form.to_owned(),
            lemma: universal.lemma(reading.form, lemma, reading.tag),
            tag: reading.tag,
            features: reading.features(),
            annotation: universal.annotate_with(lemma, reading.tag, reading.features()),
            is_guess: reading.is_guess(),
        }
    }

    /// The word as it would stand alone.
    pub fn form(&self) -> &str {
        &self.form
    }

    /// Its lemma by UD's conventions: that of *udělána* is *udělaný*, and that of *fysika* is
    /// *fyzika*.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// Its positional tag, which is CoNLL-U's XPOS.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// Its tag in another tagset; the first, if it has several there.
    pub fn tag_in(&self, tagset: &Conversion) -> ConvertedTag {
        let mut reading = ReadingRef::new(&self.form, &self.lemma, self.tag, Origin::Rule);
        reading.features.0 = self.features;
        tagset.tags(reading)[0]
    }

    /// Its UPOS and features.
    pub fn annotation(&self) -> &Annotation<'u> {
        &self.annotation
    }

    /// Whether the word is unknown, and read by analogy.
    pub fn is_guess(&self) -> bool {
        self.is_guess
    }
}

/// The words of a token. With no reading it has none, unless it is a listed multiword token.
pub(crate) fn ud_words<'u>(
    analyzer: &'u Analyzer,
    token: &str,
    reading: Option<ReadingRef<'_>>,
) -> Vec<UdWord<'u>> {
    let mut words = words_of_multiword(analyzer, token, reading);
    if words.is_empty() {
        words.extend(reading.map(|whole| UdWord::new(analyzer, token, whole)));
    }
    words
}

/// The words of a token that the mapping splits; none for any other.
pub(crate) fn words_of_multiword<'u>(
    analyzer: &'u Analyzer,
    token: &str,
    reading: Option<ReadingRef<'_>>,
) -> Vec<UdWord<'u>> {
    let universal = analyzer.universal_or_empty();
    let parts = match reading {
        Some(reading) => universal.words_of(token, reading.lemma, reading.tag),
        None => universal.words(token),
    };
    let mut words = Vec::new();
    for part in &parts {
        let listed = ReadingRef::new(part.form(), part.lemma(), part.tag(), Origin::Lexicon);
        // The host of a clitic is the word that the reading is of.
        let host = reading.filter(|whole| whole.lemma == part.lemma());
        let reading = host.map_or(listed, |whole| ReadingRef {
            form: part.form(),
            tag: part.tag(),
            ..whole
        });
        words.push(UdWord::new(analyzer, part.form(), reading));
    }
    words
}
