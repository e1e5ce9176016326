//! Puts the numbers within a phrase, and the units after them, in words.
//!
//! The grammar tells which numbers agree with a noun, and how. Any other is read as a house number
//! is. What cannot be read for sure, such as `89/2012`, stays, and the result is then partial.

use std::ops::Range;

use super::cells::Category;
use super::count::{Count, MINUS_SIGNS, roman};
use super::forms::Generator;
use super::plan::{ANY, Change, Plan};
use super::search::Search;
use super::speller::Noun;
use super::words::Word;
use super::{Inflector, Prepared};
use crate::phrase::Shape;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Numeral {
    /// It may be followed by what it counts.
    Cardinal,
    Ordinal,
    Month,
    /// Hours and minutes, and perhaps a word for hours after them.
    Time,
}

const DASHES: [&str; 2] = ["-", "–"];

/// New text for a run of words.
type Piece = (Range<usize>, String);

/// A constituent that starts with a number in figures.
#[derive(Clone, Debug)]
pub(super) struct Figure {
    pub(super) numeral: Numeral,
    pub(super) words: Range<usize>,
    pub(super) gender: u8,
    pub(super) number: u8,
    pub(super) case: u8,
}

/// New text for some words of a phrase.
#[derive(Default)]
pub(super) struct Spelled {
    pub(super) pieces: Vec<Piece>,
    pub(super) is_partial: bool,
}

impl Spelled {
    pub(super) fn covers(&self, word: usize) -> bool {
        self.pieces.iter().any(|(words, _)| words.contains(&word))
    }
}

impl Inflector {
    /// The count in a word, unless it could mean two things or is a code such as `007`.
    fn count_in(&self, word: &Word) -> Option<Count> {
        let is_code = matches!(word.form.as_bytes(), [b'0', b'0'..=b'9', ..]);
        let [count] = self.counts(&word.form, true).ok()?.try_into().ok()?;
        (!is_code).then_some(count)
    }

    /// So many of a unit, in words. Two decimal places of money are its hundredths.
    fn measure(&self, mut count: Count, unit: &str, case: u8) -> Option<String> {
        if let Some(hundredth) = self.numerals().ok()?.hundredths.get(unit)
            && count.fraction.len() == 2
        {
            let rest = std::mem::take(&mut count.fraction).parse().ok()?;
            return self.measure_with_rest((count, unit), (rest, hundredth), case);
        }
        let measure = Prepared::of_count_in_words(self, count, case).inflect(unit);
        Some(measure.ok()?.into_text())
    }

    /// So many of a unit and then of a smaller one, unless there are none of that.
    fn measure_with_rest(
        &self,
        (count, unit): (Count, &str),
        (rest, smaller_unit): (u64, &str),
        case: u8,
    ) -> Option<String> {
        let mut text = self.measure(count, unit, case)?;
        if rest > 0 {
            text.push(' ');
            text += &self.measure(Count::of(rest), smaller_unit, case)?;
        }
        Some(text)
    }

    /// The case of a counted noun once this number is in words, if it is not the one after figures:
    /// *s 1000 korunami*, but *s tisícem korun*.
    pub(super) fn case_after_words(&self, number: &Word, case: u8) -> Option<u8> {
        let (numerals, count) = (self.numerals().ok()?, self.count_in(number)?);
        let after = |is_in_words| numerals.agreement_with(&count, is_in_words).goal(case).case;
        (after(true) != after(false)).then(|| after(true))
    }
}

impl Search<'_> {
    pub(super) fn spelled(&self, generator: &mut Generator, plan: &Plan) -> Spelled {
        let mut spelled = Spelled::default();
        for (at, word) in self.words.iter().enumerate() {
            let piece = match plan.figures.iter().find(|it| it.words.start == at) {
                _ if spelled.covers(at) => continue,
                Some(figure) if figure.numeral == Numeral::Cardinal => {
                    let noun = self.counted_noun(generator, figure, plan);
                    let piece = self.cardinal(generator, at, figure.case, Some(noun));
                    piece.map(|it| self.with_range(it))
                }
                Some(figure) if figure.numeral == Numeral::Time => {
                    self.time(figure).map(|it| self.with_range(it))
                }
                Some(figure) => self.ordinal(generator, figure),
                None if word.shape != Shape::Digit => continue,
                None if self.is_tied(at, &spelled) => None,
                // A bare number with a point may be a version.
                None if word.form.contains('.') => None,
                // The case that a preposition asks for is not known here.
                None if self.follows_preposition(at) => None,
                None => self.inflector.rules.first_case.as_ref().and_then(|first| {
                    (self.times(generator, at, first.case))
                        .or_else(|| self.cardinal(generator, at, first.case, None))
                }),
            };
            spelled.is_partial |= piece.is_none();
            spelled.pieces.extend(piece);
        }
        spelled
    }

    fn follows_preposition(&self, at: usize) -> bool {
        let before = self.words[..at]
            .last()
            .filter(|it| it.shape == Shape::Small);
        before.is_some_and(|it| self.inflector.preposition(&it.form).is_ok())
    }

    fn touches_next(&self, at: usize) -> bool {
        let next = self.words.get(at + 1);
        next.is_some_and(|next| next.span.start == self.words[at].span.end)
    }

    /// Whether a mark ties a number to another word, or may make it an ordinal.
    fn is_tied(&self, at: usize, spelled: &Spelled) -> bool {
        let is_tie = |mark: usize| self.touches_next(mark - 1) && self.touches_next(mark);
        let is_ordinal = at + 2 < self.words.len() && self.words[at + 1].form == ".";
        let is_before_unit = self.unit_after(at).is_some();
        (at >= 2 && is_tie(at - 1) && !spelled.covers(at - 1))
            || (!is_before_unit && (is_tie(at + 1) || is_ordinal))
    }

    /// The words for the unit that follows a number, and the index of the word after that unit.
    fn unit_after(&self, number: usize) -> Option<(&str, usize)> {
        let start = self.words.get(number + 1)?.span.start;
        let numerals = self.inflector.numerals().ok()?;
        let (sign, name) = numerals.unit_at_start(&self.phrase[start..])?;
        let mut words = self.words.iter();
        let last = words.position(|word| word.span.end == start + sign.len())?;
        Some((name, last + 1))
    }

    fn counted_noun(&self, generator: &mut Generator, figure: &Figure, plan: &Plan) -> Noun {
        let (inflector, rules) = (self.inflector, &self.inflector.rules);
        let counted = || (plan.changes.iter()).filter(|it| figure.words.contains(&it.word));
        let value = |category| rules.get(counted().next()?.to, category);
        let numerals = inflector.numerals().ok();
        let singular = numerals.and_then(|it| it.singular());
        let is_pair = |at: usize| numerals.is_some_and(|it| it.ends_in_pair(&self.words[..=at]));
        let mut lacks_singular = |change: &Change| {
            let mut change = *change;
            rules.set(&mut change.to, Category::Gender, ANY);
            rules.set(&mut change.to, Category::Number, singular.unwrap_or(ANY));
            (inflector.form(generator, &self.words[change.word], &change)).is_err()
        };
        Noun {
            gender: figure.gender,
            number: value(Category::Number).unwrap_or(ANY),
            is_plural_only: counted().any(|it| is_pair(it.word) || lacks_singular(it)),
        }
    }

    /// The number at this word, with the sign before it and the unit after it.
    fn cardinal(
        &self,
        generator: &mut Generator,
        at: usize,
        case: u8,
        noun: Option<Noun>,
    ) -> Option<Piece> {
        let mut count = self.inflector.count_in(&self.words[at])?;
        count.is_negative = at > 0
            && self.words[at - 1].form.starts_with(MINUS_SIGNS)
            && self.touches_next(at - 1)
            && !(at > 1 && self.touches_next(at - 2));
        let first = at - usize::from(count.is_negative);
        if let Some((unit, end)) = self.unit_after(at) {
            return Some((first..end, self.inflector.measure(count, unit, case)?));
        }
        let text = (self.inflector.speller(generator)?).count(&count, case, noun)?;
        Some((first..at + 1, text))
    }

    /// A number takes in the dash that leads to a further one: *pět až deset*.
    fn with_range(&self, (words, text): Piece) -> Piece {
        let word = (self.inflector.numerals().ok()).and_then(|it| it.range.as_ref());
        match (&self.words[words.end..], word) {
            ([dash, next, ..], Some(word))
                if DASHES.contains(&dash.form.as_str()) && next.shape == Shape::Digit =>
            {
                let mut text = format!("{text} {word}");
                text.extend(self.touches_next(words.end).then_some(' '));
                (words.start..words.end + 1, text)
            }
            _ => (words, text),
        }
    }

    fn time(&self, figure: &Figure) -> Option<Piece> {
        let words = self.words[figure.words.clone()].iter();
        let parts = words.flat_map(|word| word.form.split(|it: char| !it.is_ascii_digit()));
        let [hours, minutes] = parts.filter(|it| !it.is_empty()).collect::<Vec<_>>()[..] else {
            return None;
        };
        let hours = hours.parse().ok().filter(|&it| it <= 24)?;
        let minutes = (minutes.parse().ok()).filter(|&it| it < 60 && minutes.len() == 2)?;
        let [hour, minute] = self.inflector.numerals().ok()?.clock.as_ref()?;
        let (hours, minutes) = (
            (Count::of(hours), hour.as_str()),
            (minutes, minute.as_str()),
        );
        let text = self
            .inflector
            .measure_with_rest(hours, minutes, figure.case)?;
        Some((figure.words.clone(), text))
    }

    /// `3x` and `3×`, whose sign may be a word of its own.
    fn times(&self, generator: &mut Generator, at: usize, case: u8) -> Option<Piece> {
        let form = self.words[at].form.as_str();
        let (digits, sign, end) = match form.find(|it: char| !it.is_ascii_digit()) {
            Some(length) => (&form[..length], &form[length..], at + 1),
            None if self.touches_next(at) => (form, self.words[at + 1].form.as_str(), at + 2),
            None => return None,
        };
        let ending = self.inflector.numerals().ok()?.times.get(sign)?;
        let number = (self.inflector.speller(generator)?).joined(digits.parse().ok()?, case)?;
        Some((at..end, number + ending))
    }

    fn ordinal(&self, generator: &mut Generator, figure: &Figure) -> Option<Piece> {
        let digits = self.words[figure.words.start].form.trim_end_matches('.');
        let count = Count {
            is_ordinal: true,
            ..Count::of(digits.parse().ok().or_else(|| roman(digits))?)
        };
        let noun = Noun {
            gender: figure.gender,
            number: figure.number,
            is_plural_only: false,
        };
        let speller = self.inflector.speller(generator)?;
        let text = match figure.numeral {
            Numeral::Month => speller.month(count.whole),
            _ => speller.count(&count, figure.case, Some(noun)),
        };
        Some((figure.words.clone(), text?))
    }
}
