//! Spelling doublets: *fysika* and *fyzika*, *milión* and *milion*.

use super::Rules;
use crate::encoding::starts_with;
use crate::keywords::{Keywords, TooManyLetters};

/// A word may be old-fashioned in several places: fysiologisovat.
const MOST_RESPELLINGS: usize = 16;

#[derive(Debug, Default)]
pub(super) struct Spellings {
    pub(super) list: Vec<Spelling>,
    /// The other spellings, each in its context. Most words have none of them.
    others: Keywords,
}

impl Spellings {
    pub(super) fn index(&mut self) -> Result<(), TooManyLetters> {
        let mut others = Vec::new();
        for Spelling {
            other, contexts, ..
        } in &self.list
        {
            others.extend(contexts.iter().map(|context| context.around(other)));
        }
        self.others = Keywords::new(&others)?;
        Ok(())
    }
}

/// Letters that have a standard spelling in some contexts.
#[derive(Debug)]
pub(super) struct Spelling {
    pub(super) other: String,
    pub(super) standard: String,
    pub(super) contexts: Vec<Context>,
}

/// What stands around the letters.
#[derive(Debug)]
pub(super) struct Context {
    before: String,
    after: String,
    starts_word: bool,
    ends_word: bool,
}

impl Context {
    /// `^` and `$` stand for the ends of the word.
    pub(super) fn new(before: &str, after: &str) -> Self {
        Self {
            before: before.trim_start_matches('^').to_owned(),
            after: after.trim_end_matches('$').to_owned(),
            starts_word: before.starts_with('^'),
            ends_word: after.ends_with('$'),
        }
    }

    fn around(&self, letters: &str) -> String {
        let start = if self.starts_word { "^" } else { "" };
        let end = if self.ends_word { "$" } else { "" };
        [start, &self.before, letters, &self.after, end].concat()
    }

    fn fits(&self, before: &[u8], after: &[u8]) -> bool {
        let Some(start) = before.len().checked_sub(self.before.len()) else {
            return false;
        };
        starts_with(after, self.after.as_bytes())
            && starts_with(&before[start..], self.before.as_bytes())
            && (!self.starts_word || start == 0)
            && (!self.ends_word || after.len() == self.after.len())
    }
}

impl Rules {
    /// What a lemma may be in standard spelling, the most changed first.
    pub(crate) fn standard_spellings(&self, lemma: &str) -> Vec<String> {
        if !self.spellings.others.occur_in(lemma) {
            return Vec::new();
        }
        self.respellings(lemma, |spelling| (&spelling.other, &spelling.standard))
    }

    /// The other spellings that a standard lemma may have.
    pub(crate) fn other_spellings(&self, lemma: &str) -> Vec<String> {
        self.respellings(lemma, |spelling| (&spelling.standard, &spelling.other))
    }

    /// `sides` gives the letters to replace, and those to put in their place.
    fn respellings(&self, lemma: &str, sides: impl Fn(&Spelling) -> (&str, &str)) -> Vec<String> {
        let add_changes_of = |word: &str, found: &mut Vec<String>| {
            for spelling in &self.spellings.list {
                let (from, to) = sides(spelling);
                for at in 0..word.len() {
                    let (before, rest) = word.as_bytes().split_at(at);
                    let fits = |context: &Context| context.fits(before, &rest[from.len()..]);
                    if starts_with(rest, from.as_bytes()) && spelling.contexts.iter().any(fits) {
                        let changed = [&word[..at], to, &word[at + from.len()..]].concat();
                        let is_new = changed != lemma && !found.contains(&changed);
                        if is_new && found.len() < MOST_RESPELLINGS {
                            found.push(changed);
                        }
                    }
                }
            }
        };
        let mut found = Vec::new();
        add_changes_of(lemma, &mut found);
        let mut next = 0;
        while let Some(word) = found.get(next).cloned() {
            add_changes_of(&word, &mut found);
            next += 1;
        }
        found.reverse();
        found
    }
}
