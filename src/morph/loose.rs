//! Words typed without some of their accents or capitals.
//!
//! The grammar is walked with each typed letter standing for all that it may be short for. That
//! gives the spellings which the word may have, and each is then parsed as usual.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;
use unicode_normalization::char::decompose_canonical;

use super::guess::is_guessable;
use super::spelling::Case;
use super::worker::{RECASED_COST, Work};
use crate::data::Data;
use crate::image::records::Span;
use crate::image::trie::{Node, WORD_END};
use crate::image::{Image, subsets};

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

/// What is left of `typed` after letters that may stand for `spelled`.
fn strip<'t>(typed: &'t str, spelled: &str) -> Option<&'t str> {
    let mut typed = typed.chars();
    let fits = |letter: char| {
        typed
            .next()
            .is_some_and(|typed| meanings(typed).any(|meant| meant == letter))
    };
    spelled.chars().all(fits).then_some(typed.as_str())
}

struct Search<'s> {
    image: &'s Image,
    typed: &'s str,
    found: &'s mut Vec<String>,
}

impl Search<'_> {
    fn run(&mut self) {
        for prefixes in subsets(self.image.all_prefixes()) {
            let start: String = self
                .image
                .prefixes(prefixes)
                .map(|prefix| prefix.text.as_str())
                .collect();
            if let Some(rest) = strip(self.typed, &start) {
                self.stems(Node::root(&self.image.sections.stem_trie), &start, rest);
            }
        }
    }

    fn stems(&mut self, node: Node<'_>, spelled: &str, rest: &str) {
        let at_end = node.child(WORD_END).filter(|_| rest.is_empty());
        for (key, length) in [(Some(node), spelled.len()), (at_end, spelled.len() + 1)] {
            let start = key.and_then(Node::value);
            for posting in start.map_or(&[][..], |start| self.image.postings(start)) {
                let stem = spelled.get(..length.saturating_sub(posting.ahead.into()));
                let stem = stem.unwrap_or_default();
                if let Some(rest) = strip(self.typed, stem) {
                    self.endings(posting.class, stem, rest);
                }
            }
        }
        let mut rest = rest.chars();
        for letter in rest.next().into_iter().flat_map(meanings) {
            if let Some(child) = letter
                .encode_utf8(&mut [0; 4])
                .bytes()
                .try_fold(node, Node::child)
            {
                self.stems(child, &format!("{spelled}{letter}"), rest.as_str());
            }
        }
    }

    fn endings(&mut self, class: u32, spelled: &str, rest: &str) {
        let (image, class) = (self.image, self.image.class(class));
        for form in image.forms(image.table(class.table)) {
            let suffix = image.text(form.suffix);
            if suffix.len() >= rest.len() && strip(rest, suffix) == Some("") {
                self.found.push([spelled, suffix].concat());
            }
        }
        for (_, link) in image.links(class.links) {
            let (mut spelled, mut rest, mut piece) =
                (spelled.to_owned(), rest, image.text(link.infix));
            while let Some(after) = strip(rest, piece) {
                spelled.push_str(piece);
                (rest, piece) = (after, image.text(link.repeat));
                self.endings(link.target, &spelled, rest);
                if piece.is_empty() {
                    break;
                }
            }
        }
    }
}

impl Work {
    /// Adds the readings of the other spellings after those of the exact one.
    pub(super) fn add_loose(&mut self, data: &Data, word: Span) {
        if !is_guessable(word) {
            return;
        }
        let is_capitalized = Case::of(self.chart.slice(word)) != Case::Lower;
        let (typed, mut found) = (self.chart.slice(word).to_lowercase(), Vec::new());
        for image in &data.layers {
            Search {
                image,
                typed: &typed,
                found: &mut found,
            }
            .run();
        }
        found.sort_unstable();
        found.dedup();
        for spelling in found {
            let has_other_case = spelling.starts_with(char::is_uppercase) != is_capitalized;
            let span = self.chart.write(|text| text.push_str(&spelling));
            self.parse(data, span, if has_other_case { -RECASED_COST } else { 0 });
        }
        self.read_off(data, None);
    }
}
