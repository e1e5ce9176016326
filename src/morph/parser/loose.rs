//! Words typed without some of their accents or capitals.
//!
//! The grammar is walked with each typed letter standing for all that it may be short for. That
//! gives the spellings which the word may have, and each is then parsed as usual.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use unicode_normalization::char::decompose_canonical;

use crate::data::Data;
use crate::image::records::Class;
use crate::image::trie::{Node, WORD_END};
use crate::image::{Image, subsets};

/// A word of more bytes than this is only taken as it is typed.
const LONGEST_SEARCHED: usize = 100;

/// For a small letter, its capital and its accented kin in the Latin, Greek and Cyrillic blocks.
static KIN: LazyLock<FxHashMap<char, Vec<char>>> = LazyLock::new(|| {
    let mut kin: FxHashMap<char, Vec<char>> = FxHashMap::default();
    for letter in ('A'..='\u{52F}').filter(|letter| letter.is_alphabetic()) {
        let lower = letter.to_lowercase().next().unwrap_or(letter);
        let mut base = None;
        decompose_canonical(lower, |part| base = base.or(Some(part)));
        let ways_to_type = [Some(lower), base.filter(|&base| base != lower)];
        for typed in ways_to_type
            .into_iter()
            .flatten()
            .filter(|&typed| typed != letter)
        {
            kin.entry(typed).or_default().push(letter);
        }
    }
    kin
});

fn meanings(typed: char) -> impl Iterator<Item = char> {
    std::iter::once(typed).chain(KIN.get(&typed).into_iter().flatten().copied())
}

fn may_mean(typed: char, letter: char) -> bool {
    // Most pairs are settled without a look at the table.
    typed == letter || (!letter.is_ascii_lowercase() && meanings(typed).any(|kin| kin == letter))
}

/// What is left of `typed` after letters that may stand for `spelled`.
fn strip<'t>(typed: &'t str, spelled: &str) -> Option<&'t str> {
    let mut typed = typed.chars();
    let fits = |letter: char| typed.next().is_some_and(|typed| may_mean(typed, letter));
    spelled.chars().all(fits).then_some(typed.as_str())
}

/// The spellings of the grammar that a typed word may be short for, in the order of their bytes.
pub(super) fn spellings(data: &Data, typed: &str) -> Vec<String> {
    let mut found = Vec::new();
    if typed.len() > LONGEST_SEARCHED {
        return found;
    }
    let typed = typed.to_lowercase();
    for image in &data.layers {
        let mut search = Search {
            image,
            typed: &typed,
            spelled: String::new(),
            found: &mut found,
        };
        search.try_prefixes();
    }
    found.sort_unstable();
    found.dedup();
    found
}

/// A depth-first search. Each step is given what is left of the typed word.
struct Search<'s> {
    image: &'s Image,
    typed: &'s str,
    /// The prefixes, and the way through the stem trie so far.
    spelled: String,
    found: &'s mut Vec<String>,
}

impl Search<'_> {
    fn try_prefixes(&mut self) {
        let image = self.image;
        for prefixes in subsets(image.all_prefixes()) {
            let mut letters = image.prefixes(prefixes).map(|prefix| prefix.text.as_str());
            if let Some(rest) = letters.try_fold(self.typed, strip) {
                let letters = image.prefixes(prefixes).map(|prefix| prefix.text.as_str());
                self.spelled.clear();
                self.spelled.extend(letters);
                self.try_stems(Node::root(&image.sections.stem_trie), rest);
            }
        }
    }

    fn try_stems(&mut self, node: Node<'_>, rest: &str) {
        let length = self.spelled.len();
        self.try_postings(node, length);
        let mut letters = rest.chars();
        let Some(typed) = letters.next() else {
            if let Some(at_end) = node.child(WORD_END) {
                self.try_postings(at_end, length + 1);
            }
            return;
        };
        for letter in meanings(typed) {
            let mut buffer = [0; 4];
            let mut bytes = letter.encode_utf8(&mut buffer).bytes();
            if let Some(child) = bytes.try_fold(node, Node::child) {
                self.spelled.push(letter);
                self.try_stems(child, letters.as_str());
                self.spelled.truncate(length);
            }
        }
    }

    /// The key that leads to `node` ends `key_end` bytes into the word.
    fn try_postings(&mut self, node: Node<'_>, key_end: usize) {
        let Some(start) = node.value() else { return };
        for posting in self.image.postings(start) {
            let stem_end = key_end.saturating_sub(posting.look_ahead.into());
            let stem = self.spelled.get(..stem_end).unwrap_or_default();
            if let Some(rest) = strip(self.typed, stem) {
                try_endings(self.image, posting.class, stem, rest, self.found);
            }
        }
    }
}

/// Finds the suffixes and links of a class that `rest` may be short for.
fn try_endings(image: &Image, class: u32, stem: &str, rest: &str, found: &mut Vec<String>) {
    let class = image.class(class);
    try_suffixes(image, &class, stem, rest, found);
    for (_, link) in image.links(class.links) {
        let infix = image.text(link.infix);
        let Some(mut rest) = strip(rest, infix) else {
            continue;
        };
        let mut stem = [stem, infix].concat();
        try_endings(image, link.target, &stem, rest, found);
        let repeat = image.text(link.repeat);
        while !repeat.is_empty()
            && let Some(after) = strip(rest, repeat)
        {
            stem.push_str(repeat);
            rest = after;
            try_endings(image, link.target, &stem, rest, found);
        }
    }
}

fn try_suffixes(image: &Image, class: &Class, stem: &str, rest: &str, found: &mut Vec<String>) {
    for form in image.forms(image.table(class.table)) {
        // An accent adds at most one byte to each letter.
        let may_fit = (rest.len()..=2 * rest.len()).contains(&(form.suffix.length as usize));
        if may_fit && strip(rest, image.text(form.suffix)) == Some("") {
            found.push([stem, image.text(form.suffix)].concat());
        }
    }
}
