//! Readings for unknown words: a known word behind an unknown first part, or an open stem.
//!
//! An open stem joins the classes of the known stems that end as it does. The more of them
//! there are the likelier it is, and so it is with each letter that they explain, because the
//! other letters have to be put down to chance.
//!
//! Analysis calls [`guess`], which looks up the best classes that the compiler worked out for each
//! ending. A [`ManyGuesser`] does that beforehand for the plain words of a whole chart. Whoever needs other classes than the best uses an [`AnalogySearch`].

mod endings;
mod first_parts;
mod many;
mod search;

pub(super) use first_parts::parse_after_first_parts;
pub(super) use many::ManyGuesser;
pub(super) use search::AnalogySearch;

use super::parser::{Case, Found, NO_EDGE, Opening, Parser, Word};
use super::reading::Origin;
use crate::data::Data;
use crate::image::records::{Guess, Span};
use crate::image::scores::{MOST_GUESSES, SCORE_PER_CLASS};

/// An open stem has at least this many letters.
const SHORTEST_STEM: usize = 2;
/// A token of more bytes than this is junk, and gets no guess.
const LONGEST_GUESSED: usize = 100;

pub(super) fn is_guessable(word: Word) -> bool {
    (1..=LONGEST_GUESSED).contains(&(word.span.length as usize))
}

fn starts_letter(byte: u8) -> bool {
    byte & 0xC0 != 0x80
}

fn count_letters(text: &[u8]) -> usize {
    text.iter().filter(|&&byte| starts_letter(byte)).count()
}

fn may_be_letter(byte: u8) -> bool {
    !byte.is_ascii() || byte.is_ascii_alphabetic()
}

/// Adds guesses to the readings that the parser has found for a word, where they are called for.
#[inline]
pub(super) fn guess(parser: &mut Parser, data: &Data, word: Word) {
    if !is_guessable(word) {
        return;
    }
    if parser.readings.is_empty() {
        guess_unknown(parser, data, word);
    } else if parser.readings[0].origin == Origin::Guess {
        // It was guessed among many words.
        keep_first_lemmas(parser);
    } else if parser
        .readings
        .iter()
        .all(|found| is_uncertain(parser, data, word, found))
    {
        guess_beside_formed(parser, data, word);
    } else if word.case == Case::Capitalized {
        guess_name(parser, data, word.span);
    }
}

/// Whether a rule of word formation gave the reading, and may have done so by chance. With a
/// capital it always may, since the word can be a name.
fn is_uncertain(parser: &Parser, data: &Data, word: Word, found: &Found) -> bool {
    found.edge != NO_EDGE
        && parser.chart.rule_of(data, found.edge).is_some_and(|rule| {
            rule.is_uncertain || (word.case == Case::Capitalized && rule.clitic.is_empty())
        })
}

/// Ranks the guesses for an unknown word among the readings that it has by rule.
fn guess_beside_formed(parser: &mut Parser, data: &Data, word: Word) {
    let mut formed = parser.readings.split_off(0);
    guess_unknown(parser, data, word);
    let text = &parser.chart.text;
    parser.readings.retain(|guess| {
        let is_same =
            |it: &Found| it.tag == guess.tag && text.get(it.lemma) == text.get(guess.lemma);
        !formed.iter().any(is_same)
    });
    for found in &mut formed {
        // A known name with a clitic is nearly always a foreign name: Andrea-s.
        if text.get(found.lemma).starts_with(char::is_uppercase) {
            found.score = found.score.min(-SCORE_PER_CLASS);
        }
    }
    parser.readings.splice(0..0, formed);
    parser.readings.sort_by_score();
}

fn guess_unknown(parser: &mut Parser, data: &Data, word: Word) {
    let has_only_letters = parser.chart.text.get(word.span).bytes().all(may_be_letter);
    // An acronym or an address is no inflected word.
    let may_be_token = word.case == Case::Upper || (word.case == Case::Lower && !has_only_letters);
    if may_be_token && parser.add_guessed_tokens(data, word) {
        return;
    }
    let lowercased = match word.case {
        Case::Lower => word.span,
        _ => parser.chart.text.lowercased(word.span),
    };
    parse_after_first_parts(parser, data, lowercased);
    if word.case != Case::Lower && !has_only_letters {
        parse_after_first_parts(parser, data, word.span);
    }
    parser.read_off(data, None);
    keep_first_lemmas(parser);
    if word.case == Case::Lower && !parser.readings.is_empty() {
        return;
    }
    guess_open_stems(parser, data, word, lowercased);
    if word.case == Case::Capitalized {
        parser.add_guessed_tokens(data, word);
    }
}

fn guess_open_stems(parser: &mut Parser, data: &Data, word: Word, lowercased: Span) {
    let image = data.image();
    let spelling = match word.case {
        Case::Upper => parser.chart.text.capitalized(word.span),
        _ => word.span,
    };
    let guesses = endings::look_up(image, &parser.chart, spelling);
    // A known word behind a first part has spoken for the small letters already.
    let has_common_reading = !parser.readings.is_empty();
    for same_case in guesses.chunk_by(|a, b| a.is_lowercased == b.is_lowercased) {
        if same_case[0].is_lowercased == 0 {
            endings::complete(parser, image, Opening::at_start(spelling, 0), same_case);
        } else if !has_common_reading {
            endings::complete(parser, image, Opening::at_start(lowercased, 0), same_case);
        }
    }
    parser.read_off(data, None);
}

fn keep_first_lemmas(parser: &mut Parser) {
    let lemmas = parser.readings.chunk_by(|a, b| a.lemma == b.lemma);
    let kept = lemmas.take(MOST_GUESSES).map(<[_]>::len).sum();
    parser.readings.truncate(kept);
}

/// A capitalized word that is known only as a common noun may be a name as well.
fn guess_name(parser: &mut Parser, data: &Data, word: Span) {
    let image = data.image();
    let Some(names) = &image.language.guesser.names else {
        return;
    };
    let is_common = |found: &Found| found.form != word && found.origin != Origin::Guess;
    if !parser.readings.iter().all(is_common) || !names.matches(parser.readings[0].tag) {
        return;
    }
    let is_name = |guess: &&Guess| {
        guess.is_lowercased == 0 && names.matches(image.lemma_tag(image.class(guess.class)))
    };
    let guesses = endings::look_up(image, &parser.chart, word);
    if let Some(&best) = guesses.iter().find(is_name) {
        endings::complete(parser, image, Opening::at_start(word, 0), &[best]);
        parser.read_off(data, Some(names));
    }
}
