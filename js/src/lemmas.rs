//! What stands for a word: its lemma, its stem or its root, and its keys for search.

use serde::Deserialize;
use tvar::search::Keys;
use tvar::{Families, ReadingRef};

use crate::call::Reply;
use crate::records::json;
use crate::session::{Session, made};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Derivation {
    Lemma,
    Stem,
    Root,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct LemmaOptions {
    derivation: Option<Derivation>,
    stop_words: Option<bool>,
}

/// A word with no reading stands for itself.
fn derived(
    families: &mut Families,
    derivation: Option<Derivation>,
    word: &str,
    reading: Option<ReadingRef<'_>>,
) -> String {
    reading.map_or(word.to_owned(), |reading| match derivation {
        Some(Derivation::Stem) => families.stem(reading.lemma(), reading.tag()),
        Some(Derivation::Root) => families.root(reading.lemma(), reading.tag()),
        _ => reading.lemma().to_owned(),
    })
}

impl Session {
    pub(crate) fn lemmatize(&mut self, word: &str, derivation: Option<Derivation>) -> Reply {
        let first = self.worker.analyze_afresh(word).next();
        Ok(json(&derived(&mut self.families, derivation, word, first)))
    }

    pub(crate) fn lemmatize_text(
        &mut self,
        text: &str,
        in_context: bool,
        options: LemmaOptions,
    ) -> Reply {
        let mut lemmas = Vec::new();
        for sentence in self.read(text, in_context)? {
            for token in sentence.tokens() {
                let reading = token.reading();
                let is_dropped = options.stop_words == Some(false)
                    && reading.is_some_and(|it| self.analyzer.is_stop_word(it.lemma(), it.tag()));
                if !is_dropped {
                    let families = &mut self.families;
                    lemmas.push(derived(families, options.derivation, token.form(), reading));
                }
            }
        }
        Ok(json(&lemmas))
    }

    pub(crate) fn search_keys(&mut self, word: &str, options: LemmaOptions) -> Reply {
        let keys = made(self.keys.entry(options).or_default(), || {
            Ok(Keys::of(&self.analyzer)?
                .with_stems(options.derivation == Some(Derivation::Stem))
                .with_roots(options.derivation == Some(Derivation::Root))
                .with_stop_words(options.stop_words != Some(false)))
        })?;
        Ok(json(&keys.of_word(word)))
    }
}
