//! The words of a treebank, as evidence of forms and their lemmas.

use std::collections::BTreeMap;

use super::WordList;
use crate::diagnostic::Diagnostic;
use crate::formats::Treebank;

pub(crate) struct Tokens {
    pub(crate) file: String,
    /// How often each form has each lemma, or with `None` no lemma.
    pub(in crate::workbench) counts: BTreeMap<(String, Option<String>), usize>,
}

impl Tokens {
    /// Takes the words made of letters, apart from the parts of multiword tokens.
    pub(crate) fn read(
        file: String,
        treebank: &mut Treebank<'_>,
        report: &mut dyn FnMut(Diagnostic),
    ) -> Self {
        let mut counts = BTreeMap::new();
        for sentence in treebank.filter_map(|sentence| sentence.map_err(&mut *report).ok()) {
            for word in sentence.words() {
                if !word.is_in_multiword_token() && word.form().chars().all(char::is_alphabetic) {
                    let token = (word.form().to_owned(), word.lemma().map(str::to_owned));
                    *counts.entry(token).or_default() += 1;
                }
            }
        }
        Self { file, counts }
    }

    pub(in crate::workbench) fn forms(&self) -> WordList {
        let words = (self.counts.iter()).map(|((form, _), &count)| (form.clone(), count as f64));
        WordList {
            file: self.file.clone(),
            words: words.collect(),
        }
    }
}
