//! Runs a tagger over the sentences of a passage.
//!
//! A word is analyzed and profiled when it first comes, and then remembered. Its later tokens share
//! its readings, so a token costs one look-up, and a sentence that is kept takes little memory.

use std::sync::Arc;

use super::Memo;
use super::sentence::{Choice, SharedReadings};
use crate::image::records::Span;
use crate::tagger::{Decoder, Profile, Tagger};
use crate::text::passage::Passage;
use crate::{Batch, Worker};

/// About what a word's readings and profile take, with its place in the memo.
const BYTES_PER_WORD: usize = 384;

struct KnownWord {
    profile: Profile,
    readings: SharedReadings,
}

pub(super) struct Tagging {
    pub(super) tagger: Tagger,
    decoder: Decoder,
    words: Memo<KnownWord>,
    /// What the words take, and may take. One with many readings is far above the usual size.
    bytes: usize,
    most_bytes: usize,
    /// Where the memo has each of the passage's tokens, and which of the latest ones it lacks.
    places: Vec<usize>,
    new_words: Vec<Span>,
    new_readings: Batch,
}

impl Tagging {
    /// It takes more memory than a cache, since the worker then needs none.
    pub(super) fn new(tagger: &Tagger, cache_bytes: usize) -> Self {
        let most_bytes = cache_bytes * 3 / 2;
        Self {
            tagger: tagger.clone(),
            decoder: tagger.decoder(),
            words: Memo::new(most_bytes / BYTES_PER_WORD),
            bytes: 0,
            most_bytes,
            places: Vec::new(),
            new_words: Vec::new(),
            new_readings: Batch::default(),
        }
    }

    /// A choice for each token of a passage of whole sentences.
    pub(super) fn choose(&mut self, worker: &mut Worker, passage: &Passage) -> Vec<Choice> {
        self.find_words(worker, passage);
        let mut choices = Vec::with_capacity(passage.tokens.len());
        for sentence in passage.sentences() {
            let places = &self.places[sentence];
            let word = |at: usize| self.words.at(places[at]);
            let decoded = self.decoder.decode(places.len(), |at| &word(at).profile);
            choices.extend(decoded.iter().enumerate().map(|(at, choice)| Choice {
                readings: word(at).readings.clone(),
                reading: choice.index() as u8,
                confidence: choice.confidence(),
            }));
        }
        debug_assert_eq!(choices.len(), passage.tokens.len());
        choices
    }

    fn find_words(&mut self, worker: &mut Worker, passage: &Passage) {
        // Places must hold until the passage is done, so the memo is emptied only between passages.
        if self.words.is_full() || self.bytes > self.most_bytes {
            self.bytes = 0;
            self.words.clear();
        }
        self.places.clear();
        while self.places.len() < passage.tokens.len() {
            let tokens = &passage.tokens[self.places.len()..];
            self.new_words.clear();
            self.words
                .find_some(&passage.text, tokens, &mut self.places, &mut self.new_words);
            if !self.new_words.is_empty() {
                self.learn_new_words(worker, &passage.text);
            }
        }
    }

    fn learn_new_words(&mut self, worker: &mut Worker, text: &str) {
        worker.analyze_spans(text, &self.new_words, &mut self.new_readings);
        // The copy takes no more memory than it needs.
        let batch = Arc::new(self.new_readings.clone());
        self.bytes += batch.size();
        for (number, span) in self.new_words.iter().enumerate() {
            let word = &text[span.range()];
            let profile = self.decoder.profile(word, batch.of(number));
            self.bytes += profile.size();
            let readings = SharedReadings {
                batch: Arc::clone(&batch),
                place: batch.place_of(number),
            };
            self.words.push(word, KnownWord { profile, readings });
        }
    }
}

#[cfg(all(test, feature = "model"))]
mod tests {
    use crate::pipeline::{Pipeline, Sentence};
    use crate::tagger::Tagger;
    use crate::{Analyzer, Reading};

    #[test]
    fn sentences_keep_their_readings_when_the_memo_starts_afresh() {
        let analyzer = Analyzer::czech();
        let sentence = |number| format!("Mluvil o matce a o {number}letém synovi. ");
        let text: String = (0..400).map(sentence).collect();
        let roomy = Pipeline::tagging(&Tagger::built_in(&analyzer).unwrap()).unwrap();
        let sentences: Vec<Sentence> = roomy.with_cache_bytes(8 << 10).sentences(&text).collect();
        assert_eq!(sentences.len(), 400);
        for (number, sentence) in sentences.iter().enumerate() {
            let [mother, age] = [2, 5].map(|index| sentence.token(index).unwrap());
            assert_eq!(mother.reading().unwrap().tag(), "NNFS6-----A----");
            assert_eq!(age.reading().unwrap().lemma(), format!("{number}letý"));
            let all = Vec::from_iter(age.readings().map(Reading::from));
            assert_eq!(all, analyzer.analyze(age.form()));
        }
    }
}
