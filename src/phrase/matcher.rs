//! Finds the terminals that a word's readings match.
//!
//! Beside the tag and the features, all but a regular expression depends only on the [`Looks`] of the
//! form and the lemma. Words have few of those, so the [`Matcher`] tries each combination once.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Grammar;
use super::conditions::{Looks, Reading, Subject, TaggedWord, Trial};
use super::symbols::{Sets, Symbol};
use super::terminals::Terminal;
use crate::{Features, Tag};

/// The matcher forgets all when it remembers this many things.
const MOST_REMEMBERED: usize = 260_000;

/// A terminal that a word can be.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Match {
    pub(crate) terminal: Symbol,
    pub(super) values: Sets,
    /// The index of the reading that makes it so; `None` if any would do.
    pub(crate) reading: Option<u32>,
    pub(super) cost: u32,
}

/// A terminal whose test a tag passes, with the values that the tag gives it.
type Candidate = (Terminal, Sets);

/// All that tells readings apart, but for regular expressions. Tags and looks go by their numbers.
#[derive(Debug, PartialEq, Eq, Hash)]
enum Sort {
    /// A word, whatever its readings are.
    Form(u32),
    Reading {
        form: u32,
        lemma: u32,
        tag: u32,
        features: Features,
        is_guess: bool,
    },
}

/// What the terminals make of a tag.
#[derive(Clone, Debug)]
struct KnownTag {
    number: u32,
    candidates: Range<usize>,
    /// Whether a candidate has a condition that is no regular expression.
    needs_looks: bool,
}

/// Matches words against the terminals of one grammar.
#[derive(Debug, Default)]
pub(super) struct Matcher {
    tags: FxHashMap<Box<[u8]>, KnownTag>,
    looks: FxHashMap<Looks, u32>,
    /// For each sort, the candidates that nothing but a regular expression may yet rule out.
    sorts: FxHashMap<Sort, Range<usize>>,
    /// Those of all the tags and sorts.
    candidates: Vec<Candidate>,
    /// The looks of the current form and lemma, which hold once they have their numbers.
    current: [Looks; 2],
    current_numbers: [Option<u32>; 2],
    trial: Trial,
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
        let sizes = [self.tags.len(), self.looks.len(), self.sorts.len()];
        if sizes.iter().sum::<usize>() + self.candidates.len() > MOST_REMEMBERED {
            *self = Self::default();
        }
        found.clear();
        let (terminals, form) = (&grammar.terminals, word.form());
        let mut add = |this: &mut Self, fitting: Range<usize>, lemma: &str, reading, cost| {
            for &(terminal, values) in &this.candidates[fitting] {
                if !terminal.has_regex
                    || terminals.regexes_hold(terminal, &mut this.trial, [form, lemma])
                {
                    found.push(Match {
                        terminal: terminal.symbol,
                        values,
                        reading,
                        cost,
                    });
                }
            }
        };
        self.turn_to_next(grammar, Subject::Form);
        if !terminals.of_forms.is_empty() {
            let fitting = self.fitting_form(grammar, form);
            add(self, fitting, "", None, 0);
        }
        let mut last_lemma = None;
        for (reading, index) in word.readings().zip(0..) {
            if reading.cost > ceiling {
                continue;
            }
            if last_lemma.replace(reading.lemma) != Some(reading.lemma) {
                self.turn_to_next(grammar, Subject::Lemma);
            }
            let fitting = self.fitting_reading(grammar, form, reading);
            add(self, fitting, reading.lemma, Some(index), reading.cost);
        }
    }

    fn turn_to_next(&mut self, grammar: &Grammar, subject: Subject) {
        self.current_numbers[subject as usize] = None;
        self.trial.start(&grammar.terminals.conditions, subject);
    }

    /// The number of the looks of the current form or lemma, which has this text.
    fn look_at(&mut self, grammar: &Grammar, subject: Subject, text: &str) -> u32 {
        *self.current_numbers[subject as usize].get_or_insert_with(|| {
            let looks = &mut self.current[subject as usize];
            grammar.terminals.conditions.describe(subject, text, looks);
            self.looks.get(&*looks).copied().unwrap_or_else(|| {
                let next = self.looks.len() as u32;
                self.looks.insert(looks.clone(), next);
                next
            })
        })
    }

    fn fitting_form(&mut self, grammar: &Grammar, form: &str) -> Range<usize> {
        let terminals = &grammar.terminals;
        let sort = Sort::Form(self.look_at(grammar, Subject::Form, form));
        let fitting = self.sorts.entry(sort).or_insert_with(|| {
            let fits = |it: &&Terminal| terminals.may_hold(**it, &self.current, Reading::default());
            let fitting = terminals.of_forms.iter().filter(fits);
            appended(
                &mut self.candidates,
                fitting.map(|&it| (it, Sets::default())),
            )
        });
        fitting.clone()
    }

    fn fitting_reading(
        &mut self,
        grammar: &Grammar,
        form: &str,
        reading: Reading<'_>,
    ) -> Range<usize> {
        let tag = self.tags.get(reading.tag).cloned();
        let tag = tag.unwrap_or_else(|| self.add_tag(grammar, reading.tag));
        if !tag.needs_looks {
            return tag.candidates;
        }
        let sort = Sort::Reading {
            form: self.look_at(grammar, Subject::Form, form),
            lemma: self.look_at(grammar, Subject::Lemma, reading.lemma),
            tag: tag.number,
            features: reading.features,
            is_guess: reading.is_guess,
        };
        let fitting = self.sorts.entry(sort).or_insert_with(|| {
            let all = self.candidates[tag.candidates].iter().copied();
            let fits = |it: &Candidate| grammar.terminals.may_hold(it.0, &self.current, reading);
            let fitting: Vec<Candidate> = all.filter(fits).collect();
            appended(&mut self.candidates, fitting)
        });
        fitting.clone()
    }

    fn add_tag(&mut self, grammar: &Grammar, tag: &[u8]) -> KnownTag {
        let terminals = &grammar.terminals;
        let positional = tag.is_ascii().then(|| Tag::from_bytes(tag));
        let tests = terminals.tests.iter();
        let passed: Vec<_> = (tests.map(|test| test.values(tag, positional, grammar))).collect();
        let all = terminals.of_readings.iter();
        let passing = all.filter_map(|&it| Some((it, passed[it.test as usize]?)));
        let candidates = appended(&mut self.candidates, passing);
        let known = KnownTag {
            number: self.tags.len() as u32,
            needs_looks: (self.candidates[candidates.clone()].iter()).any(|it| it.0.needs_looks),
            candidates,
        };
        self.tags.insert(tag.into(), known.clone());
        known
    }
}

/// Appends some candidates, and tells where they are.
fn appended(all: &mut Vec<Candidate>, new: impl IntoIterator<Item = Candidate>) -> Range<usize> {
    let start = all.len();
    all.extend(new);
    start..all.len()
}
