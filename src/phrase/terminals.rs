//! Finds the terminals that a word's readings match.
//!
//! A terminal is a test of the tag and any number of conditions on the form or the lemma. Many
//! terminals share a test, and a text has few tags, so the [`Matcher`] tries each tag once.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Grammar;
use super::conditions::{Conditions, TaggedWord, Trial, Verdicts};
use super::symbols::{Alphabet, Sets, Symbol, left_open, variable_of};
use crate::{Tag, TagPattern, Tagset};

/// The matcher forgets its tags when they and their terminals are this many.
const MOST_REMEMBERED: usize = 200_000;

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
    fn values(&self, text: &[u8], positional: Option<Tag>, grammar: &Grammar) -> Option<Sets> {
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

#[derive(Clone, Debug)]
struct Terminal {
    symbol: Symbol,
    test: u32,
    /// Its part of the grammar's `condition_lists`.
    conditions: Range<usize>,
}

#[derive(Debug, Default)]
pub(super) struct Terminals {
    pub(super) conditions: Conditions,
    condition_lists: Vec<usize>,
    tests: Vec<TagTest>,
    of_readings: Vec<Terminal>,
    /// Those that ask only for a form. They take a word once, and at no cost: it matters little
    /// what a word is, if any word would do. Most need the form to be in a list, whose number they
    /// come with, and that rules them out at a glance.
    of_forms: Vec<(Option<usize>, Terminal)>,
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
        let start = self.condition_lists.len();
        self.condition_lists.extend_from_slice(conditions);
        let terminal = Terminal {
            symbol,
            test,
            conditions: start..self.condition_lists.len(),
        };
        let list = conditions
            .iter()
            .find(|&&it| self.conditions.lists_forms(it));
        match is_of_form {
            true => self.of_forms.push((list.copied(), terminal)),
            false => self.of_readings.push(terminal),
        }
    }

    #[inline]
    fn holds(&self, terminal: &Terminal, trial: &mut Trial<'_>) -> bool {
        trial.all_hold(&self.condition_lists[terminal.conditions.clone()])
    }
}

/// A terminal that a word can be.
#[derive(Clone, Copy, Debug)]
pub(super) struct Match {
    pub(super) terminal: Symbol,
    pub(super) values: Sets,
    /// The index of the reading that makes it so; `None` if any would do.
    pub(super) reading: Option<u32>,
    pub(super) cost: u32,
}

/// Matches words against the terminals of one grammar.
#[derive(Debug, Default)]
pub(super) struct Matcher {
    /// For each tag met so far, its place in `candidates`.
    tags: FxHashMap<Box<[u8]>, Range<usize>>,
    /// The terminals whose test a tag passes, with the values that it gives them.
    candidates: Vec<(Terminal, Sets)>,
    verdicts: Verdicts,
}

impl Matcher {
    /// Replaces `found` with the word's matches, in the order of its readings. Those that cost over
    /// `ceiling` are left out.
    pub(super) fn find(
        &mut self,
        grammar: &Grammar,
        word: &impl TaggedWord,
        ceiling: u32,
        found: &mut Vec<Match>,
    ) {
        let terminals = &grammar.terminals;
        if self.tags.len() + self.candidates.len() > MOST_REMEMBERED {
            self.tags.clear();
            self.candidates.clear();
        }
        found.clear();
        let mut trial = Trial::new(&terminals.conditions, &mut self.verdicts, word.form());
        let lists = match terminals.of_forms.is_empty() {
            true => &[][..],
            false => trial.lists_with_form(),
        };
        for (list, terminal) in &terminals.of_forms {
            if list.is_none_or(|it| lists.contains(&it)) && terminals.holds(terminal, &mut trial) {
                found.push(Match {
                    terminal: terminal.symbol,
                    values: Sets::default(),
                    reading: None,
                    cost: 0,
                });
            }
        }
        for (reading, index) in word.readings().zip(0..) {
            if reading.cost > ceiling {
                continue;
            }
            trial.turn_to(reading);
            let candidates = self.tags.get(reading.tag).cloned().unwrap_or_else(|| {
                let added = add_candidates(grammar, reading.tag, &mut self.candidates);
                self.tags.insert(reading.tag.into(), added.clone());
                added
            });
            for (terminal, values) in &self.candidates[candidates] {
                if terminals.holds(terminal, &mut trial) {
                    found.push(Match {
                        terminal: terminal.symbol,
                        values: *values,
                        reading: Some(index),
                        cost: reading.cost,
                    });
                }
            }
        }
    }
}

/// Adds the terminals whose test a tag passes, and tells where they are.
fn add_candidates(grammar: &Grammar, tag: &[u8], all: &mut Vec<(Terminal, Sets)>) -> Range<usize> {
    let positional = tag.is_ascii().then(|| Tag::from_bytes(tag));
    let tests = grammar.terminals.tests.iter();
    let passed: Vec<_> = (tests.map(|test| test.values(tag, positional, grammar))).collect();
    let start = all.len();
    for terminal in &grammar.terminals.of_readings {
        if let Some(values) = passed[terminal.test as usize] {
            all.push((terminal.clone(), values));
        }
    }
    start..all.len()
}
