//! Stems: how far up its family a word is still the same thing to a searcher.

use unicode_normalization::UnicodeNormalization;

use super::chain::Chain;
use crate::data::search::SearchRules;
use crate::families::{Link, Linker};
use crate::tag::Tag;

/// Lines `alike` may lead round in a circle.
const MOST_LEAPS: usize = 8;

pub(super) fn stem(linker: &Linker<'_>, rules: &SearchRules, lemma: &str, tag: Tag) -> String {
    let mut stem = climb(linker, rules, lemma, tag);
    for _ in 0..MOST_LEAPS {
        let Some(other) = rules.alike.get(&stem) else {
            break;
        };
        stem = match linker.words(other).first() {
            Some(word) => climb(linker, rules, other, word.tag),
            None => other.clone(),
        };
    }
    stem
}

/// Goes up to the last word before a link that must not be crossed.
fn climb(linker: &Linker<'_>, rules: &SearchRules, lemma: &str, tag: Tag) -> String {
    let may_cross = |lemma: &str, link: &Link<'_>| {
        !rules.apart.contains(lemma)
            && !rules.alike.contains_key(lemma)
            && !rules.barriers.contains(link.rule)
            // Whatever the rule, a word with another first letter has gained a prefix.
            && (link.is_spelling() || first_letter(lemma) == first_letter(&link.base))
    };
    Chain::while_linked(linker, lemma, tag, may_cross).into_top()
}

/// Without its accent and its case.
fn first_letter(lemma: &str) -> Option<char> {
    let first = lemma.chars().next()?;
    if first.is_ascii() {
        return Some(first.to_ascii_lowercase());
    }
    first.to_lowercase().nfd().next()
}
