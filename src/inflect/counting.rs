//! Counts: the number and case that a counted noun takes, and numbers in words.

use super::cells::Category;
use super::forms::Generator;
use super::numerals::{Agreement, Numerals, Scale};
use super::plan::{ANY, Goal};
use super::search::Outcome;
use super::{InflectError, Inflector};
use crate::Tag;

const MOST_DIGITS: usize = 15;

/// The count of a request.
#[derive(Clone, Debug)]
pub(super) struct Count {
    /// As it was given, with the language's decimal mark.
    digits: String,
    is_negative: bool,
    whole: u64,
    /// The digits after the decimal mark.
    fraction: String,
    is_in_words: bool,
}

/// A phrase in the number and case that its count asks for.
pub(super) struct Counted {
    pub(super) outcomes: Vec<Outcome>,
    pub(super) is_plural_only: bool,
}

impl Count {
    fn read(text: &str, decimal_mark: &str, is_in_words: bool) -> Result<Self, String> {
        let unsigned = text.strip_prefix(['-', '−', '+']).unwrap_or(text);
        let parts = unsigned.split_once([',', '.']);
        let (whole, fraction) = parts.unwrap_or((unsigned, ""));
        let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit());
        let mut groups = whole.split(char::is_whitespace);
        let is_grouped = groups.next().is_some_and(is_digits)
            && groups.all(|group| is_digits(group) && group.len() == 3);
        if !is_grouped || (parts.is_some() && !is_digits(fraction)) {
            return Err(format!(
                "`{text:.200}` is no count; write it as 5, 1{decimal_mark}5 or 10 000"
            ));
        }
        let whole = whole.replace(char::is_whitespace, "");
        if whole.len() > MOST_DIGITS {
            return Err(format!(
                "a count has at most {MOST_DIGITS} digits before its decimal mark"
            ));
        }
        Ok(Self {
            digits: text.replace([',', '.'], decimal_mark),
            is_negative: text.starts_with(['-', '−']),
            whole: whole.parse().unwrap_or_default(),
            fraction: fraction.to_owned(),
            is_in_words,
        })
    }
}

impl Inflector {
    fn numerals(&self) -> Result<&Numerals, InflectError> {
        let read = self.numerals.get_or_init(|| Numerals::of(&self.analyzer));
        read.as_ref().map_err(InflectError::in_data)
    }

    pub(super) fn count(&self, text: &str, is_in_words: bool) -> Result<Count, InflectError> {
        let numerals = self.numerals()?;
        let count = Count::read(text.trim(), &numerals.decimal_mark, is_in_words);
        let count = count.map_err(|cause| InflectError::BadRequest { cause })?;
        if is_in_words && count.fraction.len() > numerals.fractions.len() {
            let most = numerals.fractions.len();
            let cause = format!("a count in words has at most {most} decimal places");
            return Err(InflectError::BadRequest { cause });
        }
        Ok(count)
    }

    /// Inflects a phrase as its count asks. A noun with no singular stays in the plural.
    pub(super) fn counted(
        &self,
        count: &Count,
        case: u8,
        inflect: &mut dyn FnMut(Goal) -> Result<Vec<Outcome>, InflectError>,
    ) -> Result<Counted, InflectError> {
        let numerals = self.numerals()?;
        let agreement = match count.fraction.is_empty() {
            true => numerals.agreement(count.whole, count.is_in_words),
            false => &numerals.after_fraction,
        };
        let singular = numerals.agreement(1, false).goal(case);
        let is_plural_only = matches!(inflect(singular), Err(InflectError::MissingForm { .. }));
        let mut goal = agreement.goal(case);
        if is_plural_only {
            goal.number = None;
        }
        let outcomes = inflect(goal)?;
        Ok(Counted {
            outcomes,
            is_plural_only,
        })
    }

    /// The count as it stands before a noun of this gender, which may have only a plural.
    pub(super) fn numeral(
        &self,
        generator: &mut Generator,
        count: &Count,
        case: u8,
        (gender, is_plural_only): (Option<u8>, bool),
    ) -> Result<String, InflectError> {
        if !count.is_in_words {
            return Ok(count.digits.clone());
        }
        let numerals = self.numerals()?;
        let mut speller = Speller {
            inflector: self,
            numerals,
            generator,
            words: Vec::from_iter(count.is_negative.then(|| numerals.minus.clone())),
        };
        let gender = gender.unwrap_or(ANY);
        let for_sets = numerals
            .for_sets
            .get(&count.whole)
            .filter(|_| is_plural_only);
        let spelled = if count.fraction.is_empty() {
            let as_set =
                for_sets.and_then(|(lemma, tag)| speller.word(lemma, *tag, [gender, ANY, case]));
            as_set.or_else(|| speller.number(count.whole, gender, case))
        } else {
            speller.decimal(count, case)
        };
        spelled
            .map(|()| speller.words.join(" "))
            .ok_or_else(|| InflectError::MissingForm {
                word: count.digits.clone(),
                form: "in words".to_owned(),
            })
    }
}

/// Writes a number word by word. Its methods give `None` if the language lacks a word or a form.
struct Speller<'s> {
    inflector: &'s Inflector,
    numerals: &'s Numerals,
    generator: &'s mut Generator,
    words: Vec<String>,
}

impl Speller<'_> {
    /// Adds the form with this gender, number and case, wherever the tag leaves them open.
    fn word(&mut self, lemma: &str, mut tag: Tag, values: [u8; 3]) -> Option<()> {
        let categories = [Category::Gender, Category::Number, Category::Case];
        for (category, value) in categories.into_iter().zip(values) {
            let position = self.inflector.rules.position(category);
            if let Some(at) = position.filter(|&at| tag.get(at) == ANY) {
                tag.set(at, value);
            }
        }
        self.words.push(self.inflector.listed_form(
            self.generator,
            lemma,
            tag,
            &self.numerals.preferred,
        )?);
        Some(())
    }

    fn number(&mut self, number: u64, gender: u8, case: u8) -> Option<()> {
        let numerals = self.numerals;
        if let Some((lemma, tag)) = numerals.simple.get(&number) {
            return self.word(lemma, *tag, [gender, ANY, case]);
        }
        let mut rest = number;
        for scale in numerals.scales.iter().rev() {
            match rest / scale.value {
                0 => continue,
                1 if rest > scale.value && scale.leads_unchanged => {
                    self.words.push(scale.lemma.clone())
                }
                times => self.multiple(times, scale, case)?,
            }
            rest %= scale.value;
        }
        while rest > 0 {
            let (&value, simple) = numerals.simple.range(1..=rest).next_back()?;
            let (lemma, tag) = numerals.in_compounds.get(&value).unwrap_or(simple);
            self.word(lemma, *tag, [gender, ANY, case])?;
            rest -= value;
        }
        Some(())
    }

    /// Adds so many hundreds, thousands or tenths.
    fn multiple(&mut self, times: u64, scale: &Scale, case: u8) -> Option<()> {
        let at = self.inflector.rules.position(Category::Gender)?;
        if times != 1 || !scale.leads_unchanged {
            self.number(times, scale.tag.get(at), case)?;
        }
        let special = self
            .numerals
            .special
            .iter()
            .find(|it| it.0 == times && it.1 == scale.lemma);
        let agreement = special.map_or_else(|| self.numerals.agreement(times, true), |it| &it.2);
        self.scale(scale, agreement, case)
    }

    fn scale(&mut self, scale: &Scale, agreement: &Agreement, case: u8) -> Option<()> {
        let goal = agreement.goal(case);
        self.word(&scale.lemma, scale.tag, [ANY, goal.number?, goal.case])
    }

    fn decimal(&mut self, count: &Count, case: u8) -> Option<()> {
        let numerals = self.numerals;
        self.multiple(count.whole, numerals.wholes.as_ref()?, case)?;
        let unit = numerals.fractions.get(count.fraction.len() - 1)?;
        self.multiple(count.fraction.parse().ok()?, unit, case)
    }
}
