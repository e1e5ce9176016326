//! Finds the terminals that a word's analyses match.

use regex::Regex;
use rustc_hash::{FxHashMap, FxHashSet};

use super::lexer::{Notation, Qualifier};
use super::{File, Opener};
use crate::chunk::Word;
use crate::grammar::{Symbol, composed};
use crate::{Tag, TagPattern};

#[derive(Debug)]
pub(super) enum TagTest {
    Whole(String),
    Prefix(String),
    Positional(Box<TagPattern>),
}

#[derive(Debug)]
enum Words {
    Listed(FxHashSet<String>),
    Matching(Regex),
}

#[derive(Debug)]
struct Condition {
    is_of_form: bool,
    is_negated: bool,
    words: Words,
}

impl Condition {
    fn holds(&self, form: &str, lowercased: &str, lemma: &str) -> bool {
        let is_found = match (&self.words, self.is_of_form) {
            (Words::Listed(words), true) => words.contains(lowercased),
            (Words::Listed(words), false) => words.contains(lemma),
            (Words::Matching(regex), true) => regex.is_match(form),
            (Words::Matching(regex), false) => regex.is_match(lemma),
        };
        is_found != self.is_negated
    }
}

/// A regular expression that a whole word must match.
pub(in crate::chunk) fn whole_match(pattern: &str) -> Result<Regex, String> {
    Regex::new(&format!("^(?:{pattern})$")).map_err(|error| {
        let error = error.to_string();
        let cause = error.lines().last().unwrap_or_default();
        format!("bad regular expression: {}", cause.replace("error: ", ""))
    })
}

/// The terminals that ask for the same tags.
#[derive(Debug)]
struct Group {
    tags: TagTest,
    /// Each with the numbers of its conditions.
    members: Vec<(Symbol, Vec<usize>)>,
}

#[derive(Debug, Default)]
pub(super) struct Terminals {
    groups: Vec<Group>,
    group_numbers: FxHashMap<String, usize>,
    /// Groups by the first two bytes of their tags, as far as those are fixed.
    by_opening: FxHashMap<Vec<u8>, Vec<usize>>,
    conditions: Vec<Condition>,
    condition_numbers: FxHashMap<(String, Qualifier), usize>,
}

impl Terminals {
    /// The number of a qualifier's condition. A word list is read relative to `from`.
    pub(super) fn condition(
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
        let spelled = |word: &str| match qualifier.is_of_form {
            true => composed(word.trim()).to_lowercase(),
            false => composed(word.trim()).into_owned(),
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
        self.conditions.push(Condition {
            is_of_form: qualifier.is_of_form,
            is_negated: qualifier.is_negated,
            words,
        });
        (self.condition_numbers).insert(key, self.conditions.len() - 1);
        Ok(self.conditions.len() - 1)
    }

    /// The number of the group for tags written as `name`, which is made if it is new.
    pub(super) fn group(
        &mut self,
        name: &str,
        tags: impl FnOnce() -> Result<TagTest, String>,
    ) -> Result<usize, String> {
        if let Some(&known) = self.group_numbers.get(name) {
            return Ok(known);
        }
        let (tags, number) = (tags()?, self.groups.len());
        let opening = match &tags {
            TagTest::Whole(text) | TagTest::Prefix(text) => text.bytes().take(2).collect(),
            TagTest::Positional(pattern) => {
                let only_value = |position| {
                    let mut values = (0..128).filter(|&value| pattern.allows(position, value));
                    values.next().filter(|_| values.next().is_none())
                };
                (0..2).map_while(only_value).collect()
            }
        };
        self.by_opening.entry(opening).or_default().push(number);
        self.group_numbers.insert(name.to_owned(), number);
        let members = Vec::new();
        self.groups.push(Group { tags, members });
        Ok(number)
    }

    pub(super) fn add(&mut self, group: usize, terminal: Symbol, conditions: Vec<usize>) {
        self.groups[group].members.push((terminal, conditions));
    }

    /// Each terminal that the word can be, with the index of the analysis that makes it so.
    pub(super) fn matching(&self, word: &Word) -> Vec<(Symbol, usize)> {
        let form = composed(word.form());
        let lowercased = form.to_lowercase();
        let mut found = Vec::new();
        for (index, analysis) in word.analyses().iter().enumerate() {
            let (text, lemma) = (analysis.tag(), composed(analysis.lemma()));
            let tag = text.is_ascii().then(|| Tag::from_bytes(text.as_bytes()));
            let openings = (0..=2).filter_map(|length| text.as_bytes().get(..length));
            let groups = openings.filter_map(|opening| self.by_opening.get(opening));
            for group in groups.flatten().map(|&number| &self.groups[number]) {
                let fits = match &group.tags {
                    TagTest::Whole(whole) => whole == text,
                    TagTest::Prefix(prefix) => text.starts_with(prefix.as_str()),
                    TagTest::Positional(pattern) => tag.is_some_and(|tag| pattern.matches(tag)),
                };
                if fits {
                    let holds = |&it: &usize| self.conditions[it].holds(&form, &lowercased, &lemma);
                    let members = group.members.iter().filter(|it| it.1.iter().all(holds));
                    found.extend(members.map(|&(terminal, _)| (terminal, index)));
                }
            }
        }
        found
    }
}
