//! Chooses among the tags that one reading is spelt out as, by the words that it agrees with.
//!
//! The tagger leaves *stál* masculine, since the own tags do. A tagset that must also tell whether
//! it is animate takes that from the subject.

use super::{Conversion, ConvertedTag};
use crate::ReadingRef;
use crate::tag::{BLANK, Shape};

/// How many words away a partner may stand.
const REACH: usize = 12;

#[derive(Debug)]
pub(super) struct Agreement {
    /// The own tags of the word and of its partner.
    pub(super) word: Shape,
    pub(super) partner: Shape,
    /// Where the two converted tags must have the same value, if both have one.
    pub(super) positions: Vec<usize>,
    pub(super) side: Side,
    /// The own tags of the words that end the search.
    pub(super) barrier: Shape,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Side {
    Before,
    After,
}

impl Agreement {
    /// The words that the one at `index` may agree with, the nearest first.
    fn partners<'a>(
        &self,
        index: usize,
        sentence: impl Fn(usize) -> Option<ReadingRef<'a>>,
    ) -> impl Iterator<Item = ReadingRef<'a>> {
        let places = (1..=REACH).map_while(move |distance| match self.side {
            Side::Before => index.checked_sub(distance),
            Side::After => Some(index + distance),
        });
        let words = places.filter_map(sentence);
        let in_reach = words.take_while(|word| !self.barrier.fits(word.tag()));
        in_reach.filter(|word| self.partner.fits(word.tag()))
    }

    fn holds(&self, tag: ConvertedTag, partner: ConvertedTag) -> bool {
        self.positions.iter().all(|&position| {
            let values = [tag, partner].map(|tag| tag.values.get(position));
            values[0] == values[1] || values.contains(&BLANK)
        })
    }
}

impl Conversion {
    /// The one tag of the word at `index` that best fits its sentence. With nothing to agree with,
    /// it is the first of its [tags](Self::tags).
    ///
    /// `sentence` gives the chosen reading of each word, and `None` for an unknown one or past the end.
    pub fn tag_in_context<'a>(
        &self,
        index: usize,
        sentence: impl Fn(usize) -> Option<ReadingRef<'a>>,
    ) -> ConvertedTag {
        self.agreeing_tag(index, sentence).0
    }

    /// The same, and whether another context could give the same reading another tag.
    pub(crate) fn agreeing_tag<'a>(
        &self,
        index: usize,
        sentence: impl Fn(usize) -> Option<ReadingRef<'a>>,
    ) -> (ConvertedTag, bool) {
        let Some(reading) = sentence(index) else {
            return (self.unknown(), false);
        };
        let mut tags = self.tags(reading);
        if let [only] = tags[..] {
            return (only, false);
        }
        // Each agreement narrows what the earlier ones have left.
        let all = self.rules().agreements.iter();
        let agreements = all.filter(|agreement| agreement.word.fits(reading.tag()));
        for agreement in agreements.clone() {
            let agreeing_with = |partner: ReadingRef<'a>| {
                let its_tags = self.tags(partner);
                let agrees =
                    |tag: &ConvertedTag| its_tags.iter().any(|its| agreement.holds(*tag, *its));
                let agreeing: Vec<ConvertedTag> = tags.iter().copied().filter(agrees).collect();
                (!agreeing.is_empty()).then_some(agreeing)
            };
            let agreeing = agreement.partners(index, &sentence).find_map(agreeing_with);
            tags = agreeing.unwrap_or(tags);
        }
        (tags[0], agreements.count() > 0)
    }
}
