//! Text with no labels, kept as the numbers of its words.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::corpus::LONGEST_SENTENCE;
use crate::Worker;
use crate::tagger::model::Design;
use crate::tagger::weights::Packed;
use crate::tagger::word::{Describer, Word};

#[derive(Default)]
pub(super) struct RawText {
    numbers: FxHashMap<Box<str>, u32>,
    tokens: Vec<u32>,
    sentences: Vec<Range<usize>>,
}

impl RawText {
    pub(super) fn add<'t>(&mut self, sentence: impl Iterator<Item = &'t str>) {
        let start = self.tokens.len();
        for form in sentence {
            let number = self.numbers.get(form).copied().unwrap_or_else(|| {
                let number = self.numbers.len() as u32;
                self.numbers.insert(form.into(), number);
                number
            });
            self.tokens.push(number);
        }
        let end = self.tokens.len();
        let starts = (start..end).step_by(LONGEST_SENTENCE);
        self.sentences
            .extend(starts.map(|start| start..end.min(start + LONGEST_SENTENCE)));
    }

    pub(super) fn sentence_count(&self) -> usize {
        self.sentences.len()
    }

    /// Each distinct word as a first pass with these weights sees it, by its number.
    pub(super) fn describe(
        &self,
        worker: &mut Worker,
        design: &Design,
        first: &Packed,
    ) -> Vec<Word> {
        let mut forms = vec![""; self.numbers.len()];
        for (form, &number) in &self.numbers {
            forms[number as usize] = form;
        }
        let mut describer = Describer::default();
        let describe = |form: &str| {
            let readings = Vec::from_iter(worker.analyze_afresh(form));
            describer.describe_and_score(design, first, false, form, &readings)
        };
        forms.into_iter().map(describe).collect()
    }

    /// The words of the sentence with this number, from all that were [described](Self::describe).
    pub(super) fn words_of<'w>(&self, sentence: usize, all: &'w [Word]) -> Vec<&'w Word> {
        let tokens = &self.tokens[self.sentences[sentence].clone()];
        tokens.iter().map(|&number| &all[number as usize]).collect()
    }
}
