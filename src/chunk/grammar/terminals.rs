//! Finds the terminals that a word's analyses match.
//!
//! A terminal is a test of the tag and any number of conditions on the form or the lemma. Terminals
//! with the same test make a group. A text has few tags, so the [`Matcher`] tries each tag once.

use std::borrow::Cow;
use std::ops::Range;

use compact_str::CompactString;
use regex::Regex;
use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::{Notation, Qualifier};
use super::{File, Opener, Symbol};
use crate::chunk::Word;
use crate::grammar::composed;
use crate::{Tag, TagPattern};

/// The matcher forgets its tags when they and their terminals are this many.
const MOST_REMEMBERED: usize = 200_000;

#[derive(Debug)]
pub(super) enum TagTest {
    Whole(String),
    Prefix(String),
    Positional(Box<TagPattern>),
}

#[derive(Debug)]
enum Words {
    Listed(FxHashSet<CompactString>),
    Matching(Regex),
}

#[derive(Debug)]
struct Condition {
    is_of_form: bool,
    is_negated: bool,
    words: Words,
}

/// A regular expression that a whole word must match.
pub(crate) fn whole_match(pattern: &str) -> Result<Regex, String> {
    Regex::new(&format!("^(?:{pattern})$")).map_err(|error| {
        let error = error.to_string();
        let cause = error.lines().last().unwrap_or_default();
        format!("bad regular expression: {}", cause.replace("error: ", ""))
    })
}

/// The number of a list of conditions that must all hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Conditions(pub(super) u32);

#[derive(Clone, Copy, Debug)]
struct Terminal {
    symbol: Symbol,
    group: u32,
    conditions: Conditions,
}

#[derive(Debug, Default)]
pub(crate) struct Terminals {
    terminals: Vec<Terminal>,
    groups: Vec<TagTest>,
    group_numbers: FxHashMap<CompactString, u32>,
    conditions: Vec<Condition>,
    /// By the qualifier and the file that it stands in.
    condition_numbers: FxHashMap<(String, Qualifier), usize>,
    lists: Vec<Vec<usize>>,
    list_numbers: FxHashMap<Vec<usize>, Conditions>,
}

impl Terminals {
    /// Reads a terminal's qualifiers. A word list is read relative to `from`.
    pub(super) fn conditions(
        &mut self,
        qualifiers: &[Qualifier],
        from: &File,
        open: Opener<'_>,
    ) -> Result<Conditions, String> {
        let numbers = qualifiers.iter().map(|it| self.condition(it, from, open));
        let list = numbers.collect::<Result<Vec<usize>, String>>()?;
        let number = self.list_numbers.entry(list).or_insert_with_key(|list| {
            self.lists.push(list.clone());
            Conditions(self.lists.len() as u32 - 1)
        });
        Ok(*number)
    }

    fn condition(
        &mut self,
        qualifier: &Qualifier,
        from: &File,
        open: Opener<'_>,
    ) -> Result<usize, String> {
        let key = (from.name.clone(), qualifier.clone());
        if let Some(&known) = self.condition_numbers.get(&key) {
            return Ok(known);
        }
        let text = composed(&qualifier.text);
        let spelled = |word: &str| {
            let word = composed(word.trim());
            if qualifier.is_of_form {
                CompactString::from_str_to_lowercase(&word)
            } else {
                CompactString::new(word)
            }
        };
        let words = match qualifier.notation {
            Notation::Word => Words::Listed([spelled(&text)].into_iter().collect()),
            Notation::File => {
                let list = open(from, &qualifier.text)?.text;
                let lines = list.split(['\n', '\r']).filter(|it| !it.starts_with("% "));
                Words::Listed(lines.map(spelled).collect())
            }
            Notation::Regex => Words::Matching(whole_match(&text)?),
        };
        let number = self.conditions.len();
        self.conditions.push(Condition {
            is_of_form: qualifier.is_of_form,
            is_negated: qualifier.is_negated,
            words,
        });
        self.condition_numbers.insert(key, number);
        Ok(number)
    }

    /// The number of the group for tags written as `name`, which is made if it is new.
    pub(super) fn group(
        &mut self,
        name: &str,
        tags: impl FnOnce() -> Result<TagTest, String>,
    ) -> Result<u32, String> {
        if let Some(&known) = self.group_numbers.get(name) {
            return Ok(known);
        }
        let number = self.groups.len() as u32;
        self.groups.push(tags()?);
        self.group_numbers.insert(name.into(), number);
        Ok(number)
    }

    pub(super) fn add(&mut self, symbol: Symbol, group: u32, conditions: Conditions) {
        self.terminals.push(Terminal {
            symbol,
            group,
            conditions,
        });
    }

    /// The terminals whose test this tag passes.
    fn of_tag(&self, text: &str) -> impl Iterator<Item = Terminal> {
        let tag = text.is_ascii().then(|| Tag::from_bytes(text.as_bytes()));
        let passes = move |test: &TagTest| match test {
            TagTest::Whole(whole) => whole == text,
            TagTest::Prefix(prefix) => text.starts_with(prefix.as_str()),
            TagTest::Positional(pattern) => tag.is_some_and(|tag| pattern.matches(tag)),
        };
        let passed: Vec<bool> = self.groups.iter().map(passes).collect();
        let terminals = self.terminals.iter().copied();
        terminals.filter(move |terminal| passed[terminal.group as usize])
    }
}

/// A terminal that a word can be.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Match {
    pub(crate) terminal: Symbol,
    /// The index of the analysis that makes it so.
    pub(crate) analysis: u32,
}

/// Matches words against the terminals of one grammar.
#[derive(Debug, Default)]
pub(crate) struct Matcher {
    /// For each tag met so far, its place in `candidates`.
    tags: FxHashMap<CompactString, Range<usize>>,
    candidates: Vec<Terminal>,
    /// Whether each condition holds for the form or the lemma at hand, once that was asked.
    verdicts: Vec<Option<bool>>,
    /// The verdicts that the next lemma makes void.
    asked_of_lemma: Vec<usize>,
}

impl Matcher {
    /// Replaces `found` with the word's matches, in the order of its analyses.
    pub(crate) fn find(&mut self, terminals: &Terminals, word: &Word, found: &mut Vec<Match>) {
        found.clear();
        self.asked_of_lemma.clear();
        self.verdicts.clear();
        self.verdicts.resize(terminals.conditions.len(), None);
        let mut subject = Subject {
            form: composed(word.form()),
            lowercased: None,
            lemma: "",
        };
        for (analysis, index) in word.analyses().iter().zip(0..) {
            if index > 0 && analysis.lemma() != subject.lemma {
                for number in self.asked_of_lemma.drain(..) {
                    self.verdicts[number] = None;
                }
            }
            subject.lemma = analysis.lemma();
            let candidates = self.candidates_of(terminals, analysis.tag());
            for terminal in &self.candidates[candidates] {
                let holds = |&number: &usize| {
                    *self.verdicts[number].get_or_insert_with(|| {
                        let condition = &terminals.conditions[number];
                        if !condition.is_of_form {
                            self.asked_of_lemma.push(number);
                        }
                        subject.meets(condition)
                    })
                };
                if terminals.lists[terminal.conditions.0 as usize]
                    .iter()
                    .all(holds)
                {
                    found.push(Match {
                        terminal: terminal.symbol,
                        analysis: index,
                    });
                }
            }
        }
    }

    fn candidates_of(&mut self, terminals: &Terminals, tag: &str) -> Range<usize> {
        if let Some(known) = self.tags.get(tag) {
            return known.clone();
        }
        if self.tags.len() + self.candidates.len() > MOST_REMEMBERED {
            self.tags.clear();
            self.candidates.clear();
        }
        let start = self.candidates.len();
        self.candidates.extend(terminals.of_tag(tag));
        self.tags.insert(tag.into(), start..self.candidates.len());
        start..self.candidates.len()
    }
}

/// What conditions are asked about.
struct Subject<'w> {
    form: Cow<'w, str>,
    lowercased: Option<CompactString>,
    lemma: &'w str,
}

impl Subject<'_> {
    fn meets(&mut self, condition: &Condition) -> bool {
        let is_found = match (&condition.words, condition.is_of_form) {
            (Words::Listed(words), true) => {
                let lowercase = || CompactString::from_str_to_lowercase(&self.form);
                words.contains(self.lowercased.get_or_insert_with(lowercase))
            }
            (Words::Listed(words), false) => words.contains(&*composed(self.lemma)),
            (Words::Matching(regex), true) => regex.is_match(&self.form),
            (Words::Matching(regex), false) => regex.is_match(&composed(self.lemma)),
        };
        is_found != condition.is_negated
    }
}
