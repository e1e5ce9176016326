//! The words that Universal Dependencies sees in a token.

use crate::text::{Annotation, Universal};
use crate::{Origin, ReadingRef, Tag};

/// A word as a line of CoNLL-U has it, from [`Token::words`](super::Token::words).
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct UdWord<'u> {
    form: String,
    lemma: String,
    tag: Tag,
    annotation: Annotation<'u>,
    is_guess: bool,
}

impl<'u> UdWord<'u> {
    pub(crate) fn new(universal: &'u Universal, form: &str, reading: ReadingRef<'_>) -> Self {
        Self {
            form: form.to_owned(),
            lemma: universal.lemma(reading.form, reading.lemma, reading.tag),
            tag: reading.tag,
            annotation: universal.annotate(reading.lemma, reading.tag),
            is_guess: reading.is_guess(),
        }
    }

    /// The word as it would stand alone.
    pub fn form(&self) -> &str {
        &self.form
    }

    /// Its lemma by UD's conventions: that of *udělána* is *udělaný*.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// Its positional tag, which is CoNLL-U's XPOS.
    pub fn tag(&self) -> Tag {
        self.tag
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
    universal: &'u Universal,
    token: &str,
    reading: Option<ReadingRef<'_>>,
) -> Vec<UdWord<'u>> {
    let parts = match reading {
        Some(reading) => universal.words_of(token, reading.lemma, reading.tag),
        None => universal.words(token),
    };
    if parts.is_empty() {
        return Vec::from_iter(reading.map(|whole| UdWord::new(universal, token, whole)));
    }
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
        words.push(UdWord::new(universal, part.form(), reading));
    }
    words
}
