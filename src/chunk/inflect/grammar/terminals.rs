//! Finds the terminals that an analysis of a word can be.

use rustc_hash::FxHashMap;

use super::super::words::Word;
use super::conditions::Condition;
use super::symbols::{Alphabet, Sets, Slot, variable_of};
use crate::{Tag, TagPattern, Tagset};

#[derive(Debug)]
enum TagTest {
    Whole(String),
    Prefix(String),
    Positional(Box<TagPattern>),
}

/// A tag with its conditions. Each variable in the tag is a slot.
#[derive(Debug)]
pub(in super::super) struct Terminal {
    tags: TagTest,
    /// The tag position of each slot.
    positions: Vec<usize>,
    conditions: Vec<usize>,
}

/// Each variable in a tag pattern with its position, or `None` if one stands inside `[ ]`.
pub(super) fn variable_positions(pattern: &str) -> Option<Vec<(usize, Slot)>> {
    let mut found = Vec::new();
    let mut position = 0;
    let mut is_inside = false;
    for letter in pattern.chars() {
        match variable_of(letter) {
            Some(_) if is_inside => return None,
            Some(variable) => found.push((position, Slot::Variable(variable))),
            None => is_inside = letter == '[' || (is_inside && letter != ']'),
        }
        position += usize::from(!is_inside);
    }
    Some(found)
}

impl Terminal {
    /// With no tagset, tags are compared as text.
    pub(super) fn new(
        (name, is_wildcard): (&str, bool),
        conditions: Vec<usize>,
        tagset: Option<&Tagset>,
    ) -> Result<Self, String> {
        let tags = match tagset {
            Some(tagset) if !name.is_empty() => {
                let open = name.replace(|letter| variable_of(letter).is_some(), "?");
                let pattern = TagPattern::parse(tagset, &open).map_err(|it| it.to_string())?;
                TagTest::Positional(pattern.into())
            }
            _ if is_wildcard => TagTest::Prefix(name.to_owned()),
            _ => TagTest::Whole(name.to_owned()),
        };
        let positions = variable_positions(name).into_iter().flatten();
        Ok(Self {
            tags,
            positions: positions.map(|(position, _)| position).collect(),
            conditions,
        })
    }

    pub(in super::super) fn takes_any_tag(&self) -> bool {
        matches!(&self.tags, TagTest::Prefix(prefix) if prefix.is_empty())
    }

    /// The one value that the terminal asks for in a tag position, once its slots are settled.
    pub(in super::super) fn asked(
        &self,
        at: usize,
        values: &Sets,
        letters: &Alphabet,
    ) -> Option<u8> {
        if let Some(slot) = self.positions.iter().position(|&position| position == at) {
            return letters.letters(values[slot]).next();
        }
        match &self.tags {
            TagTest::Positional(pattern) => pattern.only_value(at),
            TagTest::Whole(_) | TagTest::Prefix(_) => None,
        }
    }

    /// The values that a tag gives to the slots: one that stands for a set gives all its members.
    fn values(&self, tag: Tag, tagset: &Tagset, alphabet: &Alphabet) -> Option<Sets> {
        let fits = match &self.tags {
            TagTest::Whole(whole) => whole == tag.as_str(),
            TagTest::Prefix(prefix) => tag.as_str().starts_with(prefix),
            TagTest::Positional(pattern) => pattern.matches(tag),
        };
        if !fits {
            return None;
        }
        let mut values = Sets::default();
        for (set, &at) in values.iter_mut().zip(&self.positions) {
            let position = tagset.positions.get(at)?;
            let members = position.members(tag.get(at));
            *set = alphabet.select(|it| it == tag.get(at) || members.covers(position.members(it)));
            if *set == 0 {
                return None;
            }
        }
        Some(values)
    }
}

#[derive(Debug, Default)]
pub(in super::super) struct Terminals {
    pub(super) all: Vec<Terminal>,
    pub(super) conditions: Vec<Condition>,
}

/// What a thread remembers of its searches for terminals.
#[derive(Debug, Default)]
pub(in super::super) struct TerminalCache {
    by_tag: FxHashMap<Tag, Vec<(usize, Sets)>>,
    /// Whether each condition holds, with the number of the form or lemma that it was tried on.
    verdicts: Vec<(u64, bool)>,
    tried: u64,
}

impl Terminals {
    /// Reports each terminal that the word can be, with its values and the analysis that makes it so.
    pub(in super::super) fn matching(
        &self,
        word: &Word,
        (tagset, alphabet): (&Tagset, &Alphabet),
        cache: &mut TerminalCache,
        mut found: impl FnMut(usize, Sets, usize),
    ) {
        cache.verdicts.resize(self.conditions.len(), (0, false));
        cache.tried += 1;
        let this_form = cache.tried;
        for (index, analysis) in word.analyses.iter().enumerate() {
            if index == 0 || !analysis.is_of_same_word(&word.analyses[index - 1]) {
                cache.tried += 1;
            }
            let candidates = cache.by_tag.entry(analysis.tag).or_insert_with(|| {
                let values = |it: &Terminal| it.values(analysis.tag, tagset, alphabet);
                let all = self.all.iter().enumerate();
                all.filter_map(|(number, it)| Some((number, values(it)?)))
                    .collect()
            });
            let mut holds = |&number: &usize| {
                let condition = &self.conditions[number];
                let subject = if condition.is_of_form {
                    this_form
                } else {
                    cache.tried
                };
                let verdict = &mut cache.verdicts[number];
                if verdict.0 != subject {
                    *verdict = (subject, condition.holds(word, analysis));
                }
                verdict.1
            };
            for &(terminal, values) in candidates.iter() {
                if self.all[terminal].conditions.iter().all(&mut holds) {
                    found(terminal, values, index);
                }
            }
        }
    }
}
