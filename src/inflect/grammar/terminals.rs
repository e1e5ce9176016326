//! Finds the terminals that an analysis of a word can be.

use rustc_hash::FxHashMap;

use super::super::words::{Analysis, Word};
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
    /// It is tried once on a word, and not on each analysis.
    is_of_form: bool,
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
            is_of_form: false,
        })
    }

    /// The one value that the terminal asks for in a tag position, once its slots are settled.
    pub(in super::super) fn asked(
        &self,
        at: usize,
        values: &Sets,
        letters: &Alphabet,
    ) -> Option<u8> {
        if let Some(slot) = self.positions.iter().position(|&position| position == at) {
            return letters.first_letter(values[slot]);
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
    of_forms: Vec<usize>,
}

/// What a thread remembers of its searches for terminals.
#[derive(Debug, Default)]
pub(in super::super) struct TerminalCache {
    by_tag: FxHashMap<Tag, Vec<(usize, Sets)>>,
    verdicts: Verdicts,
}

impl Terminals {
    /// Makes the terminals that ask only for a form take a word once, and at no cost: it matters
    /// little what a word is, if any word would do.
    pub(super) fn set_apart_forms(&mut self) {
        for (number, terminal) in self.all.iter_mut().enumerate() {
            terminal.is_of_form = matches!(&terminal.tags, TagTest::Prefix(prefix) if prefix.is_empty())
                && (terminal.conditions.iter()).all(|&it| self.conditions[it].is_of_form);
            self.of_forms.extend(terminal.is_of_form.then_some(number));
        }
    }

    /// Reports each terminal that the word can be, with its values and the analysis that makes it
    /// so. Analyses that cost over `ceiling` are left out.
    pub(in super::super) fn matching(
        &self,
        word: &Word,
        ceiling: u32,
        (tagset, alphabet): (&Tagset, &Alphabet),
        cache: &mut TerminalCache,
        mut found: impl FnMut(usize, Sets, Option<usize>),
    ) {
        let TerminalCache { by_tag, verdicts } = cache;
        verdicts.start_word(self.conditions.len());
        let holds = |terminal: usize, analysis, verdicts: &mut Verdicts| {
            let mut conditions = self.all[terminal].conditions.iter();
            conditions.all(|&number| verdicts.of(number, &self.conditions[number], word, analysis))
        };
        let Some(mut previous) = word.analyses.first() else {
            return;
        };
        for &terminal in self
            .of_forms
            .iter()
            .filter(|&&it| holds(it, previous, verdicts))
        {
            found(terminal, Sets::default(), None);
        }
        for (index, analysis) in word
            .analyses
            .iter()
            .enumerate()
            .filter(|it| it.1.cost <= ceiling)
        {
            if !analysis.is_of_same_word(std::mem::replace(&mut previous, analysis)) {
                verdicts.lemma += 1;
            }
            let candidates = by_tag.entry(analysis.tag).or_insert_with(|| {
                let all = self.all.iter().enumerate().filter(|(_, it)| !it.is_of_form);
                let values = |it: &Terminal| it.values(analysis.tag, tagset, alphabet);
                all.filter_map(|(number, it)| Some((number, values(it)?)))
                    .collect()
            });
            for &(terminal, values) in candidates
                .iter()
                .filter(|it| holds(it.0, analysis, verdicts))
            {
                found(terminal, values, Some(index));
            }
        }
    }
}

/// Whether each condition held, so that none is tried twice on one form or lemma.
#[derive(Debug, Default)]
struct Verdicts {
    /// Each with the number of the form or lemma that it was tried on.
    latest: Vec<(u64, bool)>,
    form: u64,
    lemma: u64,
}

impl Verdicts {
    fn start_word(&mut self, conditions: usize) {
        self.latest.resize(conditions, (0, false));
        self.form += 1;
        self.lemma += 1;
    }

    #[inline]
    fn of(
        &mut self,
        number: usize,
        condition: &Condition,
        word: &Word,
        analysis: &Analysis,
    ) -> bool {
        let subject = if condition.is_of_form {
            self.form
        } else {
            self.lemma
        };
        let verdict = &mut self.latest[number];
        if verdict.0 != subject {
            *verdict = (subject, condition.holds(word, analysis));
        }
        verdict.1
    }
}
