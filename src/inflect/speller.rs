//! Writes a number in words.

use super::Inflector;
use super::cells::Category;
use super::count::Count;
use super::forms::Generator;
use super::numerals::{Agreement, Numerals, Scale};
use super::plan::ANY;
use crate::Tag;

/// What a numeral agrees with.
#[derive(Clone, Copy, Debug)]
pub(super) struct Noun {
    pub(super) gender: u8,
    pub(super) number: u8,
    pub(super) is_plural_only: bool,
}

/// Its methods give `None` if the language lacks a word or a form.
pub(super) struct Speller<'s> {
    inflector: &'s Inflector,
    numerals: &'s Numerals,
    generator: &'s mut Generator,
    words: Vec<String>,
}

impl Inflector {
    /// `None` if the language has no numerals.
    pub(super) fn speller<'s>(&'s self, generator: &'s mut Generator) -> Option<Speller<'s>> {
        Some(Speller {
            inflector: self,
            numerals: self.numerals().ok()?,
            generator,
            words: Vec::new(),
        })
    }
}

impl Speller<'_> {
    /// The count as it stands before a noun, or as it is read out with none.
    pub(super) fn count(mut self, count: &Count, case: u8, noun: Option<Noun>) -> Option<String> {
        (self.words).extend(count.is_negative.then(|| self.numerals.minus.clone()));
        match noun {
            _ if count.is_ordinal => self.ordinal(count.whole, case, noun),
            _ if !count.fraction.is_empty() => self.decimal(count, case),
            Some(noun) => self.before(noun, count.whole, case),
            None => match self.numerals.in_compounds.get(&count.whole) {
                Some((lemma, tag)) => self.word(lemma, *tag, [ANY, ANY, case]),
                None => self.number(count.whole, ANY, case),
            },
        }?;
        Some(self.words.join(" "))
    }

    /// The number as it starts a word such as *dvakrát*.
    pub(super) fn joined(mut self, number: u64, case: u8) -> Option<String> {
        self.number(number, ANY, case)?;
        Some(self.words.concat())
    }

    pub(super) fn month(mut self, month: u64) -> Option<String> {
        let (lemma, tag) = self.numerals.months.get(&month)?;
        self.word(lemma, *tag, [ANY; 3])?;
        self.words.pop()
    }

    /// Adds the form with this gender, number and case, wherever the tag leaves them open.
    fn word(&mut self, lemma: &str, mut tag: Tag, values: [u8; 3]) -> Option<()> {
        let categories = [Category::Gender, Category::Number, Category::Case];
        for (category, value) in categories.into_iter().zip(values) {
            if self.inflector.rules.get(tag, category) == Some(ANY) {
                self.inflector.rules.set(&mut tag, category, value);
            }
        }
        let preferred = &self.numerals.preferred;
        let form = (self.inflector).listed_form(self.generator, lemma, tag, preferred)?;
        self.words.push(form);
        Some(())
    }

    /// Some nouns have numerals of their own: those with no singular, and those in the dual.
    fn before(&mut self, noun: Noun, number: u64, case: u8) -> Option<()> {
        let (numerals, rules) = (self.numerals, &self.inflector.rules);
        let is_dual = |tag: Tag| rules.get(tag, Category::Number) == Some(noun.number);
        let own = match noun.is_plural_only {
            true => numerals.for_sets.get(&number),
            false => numerals.duals.get(&number).filter(|(_, tag)| is_dual(*tag)),
        };
        own.and_then(|(lemma, tag)| self.word(lemma, *tag, [noun.gender, ANY, case]))
            .or_else(|| self.number(number, noun.gender, case))
    }

    fn number(&mut self, number: u64, gender: u8, case: u8) -> Option<()> {
        let numerals = self.numerals;
        if let Some((lemma, tag)) = numerals.simple.get(&number) {
            return self.word(lemma, *tag, [gender, ANY, case]);
        }
        if let Some(word) = numerals.solid(number) {
            self.words.push(word);
            return Some(());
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
        if let Some(word) = numerals.solid(rest).filter(|_| rest > 0) {
            self.words.push(word);
            return Some(());
        }
        while rest > 0 {
            let (&value, simple) = numerals.simple.range(1..=rest).next_back()?;
            let (lemma, tag) = numerals.in_compounds.get(&value).unwrap_or(simple);
            self.word(lemma, *tag, [gender, ANY, case])?;
            rest -= value;
        }
        Some(())
    }

    /// Each word of a compound ordinal agrees with the noun. Where numerals are written solid, the
    /// hundreds and thousands are a cardinal on the front of the first: `stodvadsiaty piaty`.
    fn ordinal(&mut self, number: u64, case: u8, noun: Option<Noun>) -> Option<()> {
        let values = noun.map_or([ANY, ANY, case], |it| [it.gender, it.number, case]);
        let mut rest = number;
        let mut front = String::new();
        if let Some((&hundred, _)) = self.numerals.solid_scales.first_key_value()
            && !number.is_multiple_of(hundred)
        {
            rest = number % hundred;
            front = self.numerals.solid(number - rest)?;
        }
        loop {
            let (&value, (lemma, tag)) = self.numerals.ordinals.range(..=rest).next_back()?;
            self.word(lemma, *tag, values)?;
            (self.words.last_mut()?).insert_str(0, &std::mem::take(&mut front));
            rest -= value;
            if rest == 0 {
                return Some(());
            } else if rest >= value {
                return None;
            }
        }
    }

    /// Adds so many hundreds, thousands or tenths.
    fn multiple(&mut self, times: u64, scale: &Scale, case: u8) -> Option<()> {
        if times != 1 || !scale.leads_unchanged {
            let gender = self.inflector.rules.get(scale.tag, Category::Gender)?;
            self.number(times, gender, case)?;
        }
        let mut specials = self.numerals.special.iter();
        let special = specials.find(|it| it.0 == times && it.1 == scale.lemma);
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
