//! Runs a tagger over the sentences of a passage.

use super::Memo;
use super::sentence::{Analyses, Choice};
use crate::tagger::{Decoder, Profile, Tagger};
use crate::text::passage::Passage;

/// About what a word's profile takes, with its place in the memo.
const BYTES_PER_PROFILE: usize = 288;

pub(super) struct Tagging {
    pub(super) tagger: Tagger,
    decoder: Decoder,
    profiles: Memo<Profile>,
    /// What the profiles take, and may take. One with many readings is far above the usual size.
    profile_bytes: usize,
    most_profile_bytes: usize,
    /// Where the memo has the profile of each of the passage's tokens.
    places: Vec<usize>,
}

impl Tagging {
    pub(super) fn new(tagger: &Tagger, cache_bytes: usize) -> Self {
        Self {
            tagger: tagger.clone(),
            decoder: tagger.decoder(),
            profiles: Memo::new(cache_bytes / BYTES_PER_PROFILE),
            profile_bytes: 0,
            most_profile_bytes: cache_bytes * 2 / 3,
            places: Vec::new(),
        }
    }

    /// Adds a choice for each token to its readings.
    pub(super) fn choose(&mut self, passage: &Passage, analyses: &mut Analyses) {
        // Places must hold until the passage is done, so the memo is emptied only between passages.
        if self.profiles.is_full() || self.profile_bytes > self.most_profile_bytes {
            self.profile_bytes = 0;
            self.profiles.clear();
        }
        self.places.clear();
        for index in 0..passage.tokens.len() {
            let token = passage.token(index);
            let place = self.profiles.place_of(token).unwrap_or_else(|| {
                let profile = self.decoder.profile(token, analyses.readings.of(index));
                self.profile_bytes += profile.size();
                self.profiles.push(token, profile)
            });
            self.places.push(place);
        }
        analyses.choices.clear();
        for sentence in passage.sentences() {
            let places = &self.places[sentence];
            let choices = self
                .decoder
                .decode(places.len(), |at| self.profiles.at(places[at]));
            analyses.choices.extend(choices.iter().map(|choice| Choice {
                reading: choice.index(),
                confidence: choice.confidence(),
            }));
        }
        debug_assert_eq!(
            analyses.choices.len(),
            passage.tokens.len(),
            "the passage has whole sentences"
        );
    }
}
