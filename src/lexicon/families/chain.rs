//! The way from a word up its family.

use crate::families::{Link, Linker};
use crate::tag::Tag;

/// A word this many links from its root starts a family of its own.
pub(super) const LONGEST_CHAIN: usize = 32;

pub(super) struct Chain<'w, 'd> {
    lemma: &'w str,
    tag: Tag,
    pub(super) links: Vec<Link<'d>>,
}

impl<'w, 'd> Chain<'w, 'd> {
    /// The links from a word up to its root.
    pub(super) fn to_root(linker: &Linker<'d>, lemma: &'w str, tag: Tag) -> Self {
        Self::while_linked(linker, lemma, tag, |_, _| true)
    }

    /// The first of those links.
    pub(super) fn first_link(linker: &Linker<'d>, lemma: &'w str, tag: Tag) -> Option<Link<'d>> {
        let link = linker.link(lemma, tag)?;
        // Only the root of a cycle loses its link, and a word with a shorter base is none.
        if seniority((&link.base, link.tag.get(0))) < seniority((lemma, tag.get(0))) {
            return Some(link);
        }
        Self::to_root(linker, lemma, tag).links.into_iter().next()
    }

    /// The links from a word up to the first lemma whose link it may not cross.
    pub(super) fn while_linked(
        linker: &Linker<'d>,
        lemma: &'w str,
        tag: Tag,
        may_cross: impl Fn(&str, &Link<'d>) -> bool,
    ) -> Self {
        let links = Vec::new();
        let mut chain = Self { lemma, tag, links };
        while chain.links.len() < LONGEST_CHAIN {
            let (top, tag) = chain.word(chain.links.len());
            let Some(link) = linker.link(top, tag).filter(|link| may_cross(top, link)) else {
                break;
            };
            let last = chain.links.len();
            let base = (&*link.base, link.tag.get(0));
            if let Some(start) = (0..=last).find(|&at| chain.key(at) == base) {
                // Wherever a cycle is entered, the same word of it must be the root: the shortest.
                let root = (start..=last).min_by_key(|&at| seniority(chain.key(at)));
                chain.links.truncate(root.unwrap_or(start));
                break;
            }
            chain.links.push(link);
        }
        chain
    }

    /// The word after so many links.
    fn word(&self, links: usize) -> (&str, Tag) {
        match links.checked_sub(1) {
            Some(last) => (&self.links[last].base, self.links[last].tag),
            None => (self.lemma, self.tag),
        }
    }

    fn key(&self, links: usize) -> (&str, u8) {
        let (lemma, tag) = self.word(links);
        (lemma, tag.get(0))
    }

    /// The lemma at its end.
    pub(super) fn into_top(mut self) -> String {
        let last = self.links.pop();
        last.map_or_else(|| self.lemma.to_owned(), |link| link.base.into())
    }
}

/// A key that sorts the shorter of two words first.
fn seniority(word: (&str, u8)) -> impl Ord {
    (word.0.chars().count(), word)
}
