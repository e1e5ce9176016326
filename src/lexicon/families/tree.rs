//! A family of words as a tree.

use std::fmt;

use crate::tag::Tag;

/// A word with all the words that are derived from it, from [`Families::family`].
///
/// It displays as a tree, a word a line.
///
/// [`Families::family`]: crate::Families::family
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Family {
    pub(super) lemma: String,
    pub(super) tag: Tag,
    pub(super) rule: Option<String>,
    pub(super) derived: Vec<Family>,
}

impl Family {
    /// The dictionary form of the word at the top.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// The tag of that form.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// The rule that makes the word from its base; `None` for the root.
    pub fn rule(&self) -> Option<&str> {
        self.rule.as_deref()
    }

    /// The words that have this one for their base, in the order of their lemmas.
    pub fn derived(&self) -> &[Family] {
        &self.derived
    }

    /// This word and all below it, each before its derivatives.
    pub fn members(&self) -> impl Iterator<Item = &Family> {
        let mut pending = vec![self];
        std::iter::from_fn(move || {
            let member = pending.pop()?;
            pending.extend(member.derived.iter().rev());
            Some(member)
        })
    }

    /// Leaves out the words that are more than `depth` links below this one.
    pub fn truncate(&mut self, depth: usize) {
        match depth.checked_sub(1) {
            Some(below) => self
                .derived
                .iter_mut()
                .for_each(|word| word.truncate(below)),
            None => self.derived.clear(),
        }
    }

    fn draw(&self, f: &mut fmt::Formatter<'_>, margin: &str) -> fmt::Result {
        match &self.rule {
            Some(rule) => writeln!(f, "{} ({rule})", self.lemma)?,
            None => writeln!(f, "{}", self.lemma)?,
        }
        for (at, word) in self.derived.iter().enumerate() {
            let (branch, below) = match at + 1 == self.derived.len() {
                true => ("└─ ", "   "),
                false => ("├─ ", "│  "),
            };
            write!(f, "{margin}{branch}")?;
            word.draw(f, &format!("{margin}{below}"))?;
        }
        Ok(())
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.draw(f, "")
    }
}
