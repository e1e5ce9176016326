//! The terminals of a grammar: each is a test of the tag, which many share, and any number of
//! conditions on the form or the lemma.

use super::Grammar;
use super::conditions::{Conditions, Looks, Reading, RegexCondition, Trial};
use super::symbols::{Alphabet, Sets, Symbol, left_open, variable_of};
use crate::{Tag, TagPattern, Tagset};

#[derive(Debug)]
pub(super) enum TagTest {
    Whole(String),
    Prefix(String),
    Positional {
        pattern: Box<TagPattern>,
        /// The tag position of each slot.
        slots: Vec<usize>,
    },
}

/// The tag position of each variable in a pattern, or `None` if one stands inside `[ ]`.
pub(super) fn variable_positions(pattern: &str) -> Option<Vec<usize>> {
    let mut found = Vec::new();
    let mut position = 0;
    let mut is_inside = false;
    for letter in pattern.chars() {
        match variable_of(letter) {
            Some(_) if is_inside => return None,
            Some(_) => found.push(position),
            None => is_inside = letter == '[' || (is_inside && letter != ']'),
        }
        position += usize::from(!is_inside);
    }
    Some(found)
}

impl TagTest {
    /// With no tagset, tags are compared as text.
    pub(super) fn new(tag: &str, is_prefix: bool, tagset: Option<&Tagset>) -> Result<Self, String> {
        Ok(match tagset {
            Some(tagset) if !tag.is_empty() => Self::Positional {
                pattern: TagPattern::parse(tagset, &left_open(tag))
                    .map_err(|error| error.to_string())?
                    .into(),
                slots: variable_positions(tag).unwrap_or_default(),
            },
            _ if is_prefix => Self::Prefix(tag.to_owned()),
            _ => Self::Whole(tag.to_owned()),
        })
    }

    /// The one value that it asks for in a tag position, once its slots have these values.
    pub(super) fn asked(&self, position: usize, values: &Sets, alphabet: &Alphabet) -> Option<u8> {
        let Self::Positional { pattern, slots } = self else {
            return None;
        };
        match slots.iter().position(|&at| at == position) {
            Some(slot) => alphabet.first_letter(values[slot]),
            None => pattern.only_value(position),
        }
    }

    /// The values that a tag gives to the slots, if it passes. `positional` is the same tag, if it
    /// can be one of the tagset. A value that stands for a set gives all its members.
    #[inline]
    pub(super) fn values(
        &self,
        text: &[u8],
        positional: Option<Tag>,
        grammar: &Grammar,
    ) -> Option<Sets> {
        let mut values = Sets::default();
        let (pattern, slots) = match self {
            Self::Whole(whole) => return (whole.as_bytes() == text).then_some(values),
            Self::Prefix(prefix) => return text.starts_with(prefix.as_bytes()).then_some(values),
            Self::Positional { pattern, slots } => (pattern, slots),
        };
        let tag = positional.filter(|&tag| pattern.matches(tag))?;
        for (set, &at) in values.iter_mut().zip(slots) {
            let position = grammar.analyzer.tagset().positions.get(at)?;
            let members = position.members(tag.get(at));
            let is_meant = |it| it == tag.get(at) || members.covers(position.members(it));
            *set = Some(grammar.nonterminals.alphabet.select(is_meant)).filter(|&set| set != 0)?;
        }
        Some(values)
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Terminal {
    pub(super) symbol: Symbol,
    pub(super) test: u32,
    /// Its place in the grammar's `condition_lists` and `regex_lists`.
    conditions: u32,
    pub(super) has_regex: bool,
    /// Whether it has a condition of another kind.
    pub(super) needs_looks: bool,
}

#[derive(Debug, Default)]
pub(super) struct Terminals {
    pub(super) conditions: Conditions,
    condition_lists: Vec<Vec<usize>>,
    regex_lists: Vec<Vec<RegexCondition>>,
    pub(super) tests: Vec<TagTest>,
    pub(super) of_readings: Vec<Terminal>,
    /// Those that ask only for a form. They take a word once, and at no cost: it matters little
    /// what a word is, if any word would do.
    pub(super) of_forms: Vec<Terminal>,
}

impl Terminals {
    pub(super) fn test(&self, number: u32) -> &TagTest {
        &self.tests[number as usize]
    }

    pub(super) fn add_test(&mut self, test: TagTest) -> u32 {
        self.tests.push(test);
        self.tests.len() as u32 - 1
    }

    /// Version 1 of the notation matches every terminal against each reading.
    pub(super) fn add(&mut self, symbol: Symbol, test: u32, conditions: &[usize], version: u8) {
        let is_of_form = version > 1
            && matches!(self.test(test), TagTest::Prefix(prefix) if prefix.is_empty())
            && conditions.iter().all(|&it| self.conditions.is_of_form(it));
        let regexes = conditions
            .iter()
            .filter_map(|&it| self.conditions.as_regex(it));
        let regexes: Vec<_> = regexes.collect();
        let terminal = Terminal {
            symbol,
            test,
            conditions: self.condition_lists.len() as u32,
            has_regex: !regexes.is_empty(),
            needs_looks: regexes.len() < conditions.len(),
        };
        self.condition_lists.push(conditions.to_vec());
        self.regex_lists.push(regexes);
        match is_of_form {
            true => self.of_forms.push(terminal),
            false => self.of_readings.push(terminal),
        }
    }

    /// Whether all of a terminal's conditions hold, leaving its regular expressions aside.
    pub(super) fn may_hold(
        &self,
        terminal: Terminal,
        looks: &[Looks; 2],
        reading: Reading<'_>,
    ) -> bool {
        let mut numbers = self.condition_lists[terminal.conditions as usize].iter();
        numbers.all(|&number| self.conditions.may_hold(number, looks, reading))
    }

    #[inline]
    pub(super) fn regexes_hold(
        &self,
        terminal: Terminal,
        trial: &mut Trial,
        texts: [&str; 2],
    ) -> bool {
        let mut regexes = self.regex_lists[terminal.conditions as usize].iter();
        regexes.all(|&it| trial.holds(&self.conditions, it, texts))
    }
}
