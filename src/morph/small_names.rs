//! Names that only context can tell: those typed without their capital, as in *bydlím v brně*,
//! and foreign ones that are spelt like a listed name, as in *Anna Weiss*.
//!
//! Out of context such a reading would mislead, so only a tagger's analyzer offers it.

use super::analyzer::Analyzer;
use super::parser::{Case, Found, Opening, Parser, RECASED_COST, Word};
use super::reading::{Origin, ReadingRef};
use crate::data::Data;
use crate::image::scores::SCORE_PER_CLASS;

/// Few names are as common as a word with this score, so none is looked for.
const TOO_COMMON: i32 = 12 * SCORE_PER_CLASS;
/// A name with this score is so common that its namesakes do not count.
const WELL_KNOWN: i32 = 9 * SCORE_PER_CLASS;

impl Analyzer {
    /// Sets whether strict analysis also offers the names that only context can tell.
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

pub(super) fn add(parser: &mut Parser, data: &Data, word: Word) {
    match word.case {
        Case::Lower => add_small(parser, data, word),
        Case::Capitalized => add_undeclined(parser, data, word),
        _ => {}
    }
}

/// Adds the guesses of the token patterns to the lemma of a rare name, which a woman may bear undeclined.
fn add_undeclined(parser: &mut Parser, data: &Data, word: Word) {
    let text = &parser.chart.text;
    let is_rare_name = |found: &Found| {
        found.origin != Origin::Guess
            && found.score < WELL_KNOWN
            && text.get(found.lemma) == text.get(word.span)
    };
    let known = parser.readings.len();
    if known == 0 || !parser.readings.iter().all(is_rare_name) {
        return;
    }
    parser.add_guessed_tokens(data, word);
    let (listed, guessed) = parser.readings.split_at(known);
    let is_listed = |guess: &Found| listed.iter().any(|found| found.tag == guess.tag);
    if guessed.iter().any(is_listed) {
        parser.readings.truncate(known);
    }
}

/// Adds the readings that a word in small letters has as a name, if they rival its others.
fn add_small(parser: &mut Parser, data: &Data, word: Word) {
    let is_known = |found: &&Found| found.origin != Origin::Guess;
    let likeliest = parser
        .readings
        .iter()
        .find(is_known)
        .map(|found| found.score);
    if likeliest >= Some(TOO_COMMON) {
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
