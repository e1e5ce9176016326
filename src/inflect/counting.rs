//! Puts a count before a phrase, which takes the number and the case that the count asks for.

use super::cells::Category;
use super::count::Count;
use super::forms::Generator;
use super::numerals::Numerals;
use super::outcome::Outcome;
use super::plan::{ANY, Goal};
use super::roots::Sort;
use super::search::{Candidate, Search};
use super::speller::Noun;
use super::{InflectError, Inflector};

impl Inflector {
    pub(super) fn numerals(&self) -> Result<&Numerals, InflectError> {
        let read = self.numerals.get_or_init(|| Numerals::of(&self.analyzer));
        read.as_ref().map_err(InflectError::in_data)
    }

    /// What a number in figures may mean, the likelier first.
    pub(super) fn counts(&self, text: &str, is_in_words: bool) -> Result<Vec<Count>, InflectError> {
        let numerals = self.numerals()?;
        let counts = Count::meanings(text.trim(), &numerals.decimal_mark);
        let counts = counts.map_err(InflectError::bad_request)?;
        let most = numerals.fractions.len();
        if is_in_words && counts[0].fraction.len() > most {
            let cause = format!("a count in words has at most {most} decimal places");
            return Err(InflectError::bad_request(cause));
        }
        Ok(counts)
    }
}

impl<'s> Search<'s> {
    /// Inflects a phrase as its count asks, and gives each outcome the count as it stands before it.
    /// A noun with no singular stays in the plural.
    pub(super) fn counted(
        &self,
        generator: &mut Generator,
        candidates: &[Candidate<'s>],
        count: &Count,
        is_in_words: bool,
        asked: Goal,
    ) -> Result<Vec<(String, Outcome)>, InflectError> {
        let (inflector, numerals) = (self.inflector, self.inflector.numerals()?);
        let mut goal = asked;
        let (mut case, mut is_plural_only) = (asked.case, false);
        if !count.is_ordinal {
            let one = numerals.agreement(1, false).goal(asked.case);
            let singular = self.outcomes(generator, candidates, one);
            let (head, _) = self.head(candidates[0]);
            is_plural_only = numerals.ends_in_pair(&self.words[..=head])
                || matches!(singular, Err(InflectError::MissingForm { .. }));
            // A verb or a preposition may have put the noun, and so its numeral, in another case.
            let noun = singular.iter().flatten().find_map(|it| it.agreeing_tag);
            case = (noun.and_then(|tag| inflector.rules.get(tag, Category::Case))).unwrap_or(case);
            goal = numerals.agreement_with(count, is_in_words).goal(case);
            if is_plural_only {
                goal.number = numerals.agreement(2, false).goal(case).number;
            }
        }
        let mut counted = Vec::new();
        let mut outcomes = self.outcomes(generator, candidates, goal)?;
        // A clause may have no noun to count.
        outcomes.retain(|it| it.agreeing_tag.is_some() || it.root.sort != Sort::Clause);
        if outcomes.is_empty() {
            return Err(InflectError::NoHead);
        }
        for mut outcome in outcomes {
            let value = |category| inflector.rules.get(outcome.agreeing_tag?, category);
            let noun = Noun {
                gender: value(Category::Gender).unwrap_or(ANY),
                number: value(Category::Number).unwrap_or(ANY),
                is_plural_only,
            };
            let numeral = match is_in_words {
                true => (inflector.speller(generator))
                    .and_then(|speller| speller.count(count, case, Some(noun))),
                false => Some(count.digits.clone()),
            };
            let missing = || InflectError::MissingForm {
                word: count.digits.clone(),
                form: "in words".to_owned(),
            };
            let numeral = numeral.ok_or_else(missing)?;
            inflector.vocalize_before(generator, &mut outcome, &numeral, case);
            counted.push((numeral, outcome));
        }
        Ok(counted)
    }
}
