//! Names that are typed without their capital, as in *bydlím v brně*.
//!
//! Out of context such a reading would mislead, so only a tagger's analyzer offers it.

use super::analyzer::Analyzer;
use super::parser::{Case, Found, Opening, Parser, RECASED_COST, Word};
use super::reading::{Origin, ReadingRef};
use crate::data::Data;
use crate::image::scores::SCORE_PER_CLASS;

/// Few names are as common as a word with this score, so none is looked for.
const TOO_COMMON: i32 = 12 * SCORE_PER_CLASS;

impl Analyzer {
    /// Sets whether strict analysis also takes a word in small letters for a name.
    pub(crate) fn with_small_names(mut self, small_names: bool) -> Self {
        self.settings.small_names = small_names;
        self
    }
}

impl ReadingRef<'_> {
    /// Whether this reading of a name that was typed small is worth offering beside another one.
    pub(crate) fn rivals(&self, other: &Self) -> bool {
        rivals(self.score.0, other.score.0)
    }
}

/// The name must be as common as the other word. Its score has paid for the missing capital.
fn rivals(name: i32, other: i32) -> bool {
    name + RECASED_COST >= other
}

/// Adds the readings that a word has as a name, if they rival its others.
pub(super) fn add(parser: &mut Parser, data: &Data, word: Word) {
    let is_known = |found: &&Found| found.origin != Origin::Guess;
    let likeliest = parser
        .readings
        .iter()
        .find(is_known)
        .map(|found| found.score);
    if word.case != Case::Lower || likeliest >= Some(TOO_COMMON) {
        return;
    }
    let capitalized = parser.chart.text.capitalized(word.span);
    if parser.chart.text.get(capitalized) == parser.chart.text.get(word.span) {
        return;
    }
    let others = parser.readings.len();
    let first = parser.chart.openings.len();
    let opening = Opening::at_start(capitalized, -RECASED_COST);
    parser.chart.openings.push(opening);
    parser.parse_openings(data, first);
    parser.read_off(data, None);
    let names = parser.readings[others..].iter();
    let names = names
        .take_while(|name| likeliest.is_none_or(|other| rivals(name.score, other)))
        .count();
    parser.readings.truncate(others + names);
    if names > 0 {
        parser.readings.sort_by_score();
    }
}
