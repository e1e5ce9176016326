//! The links of the listed words, worked out once and kept in the image.
//!
//! A word's slot holds a fingerprint of the word and the number of an edit that makes its base. Many
//! words share an edit, so no lemma is stored. The odds that another word has the fingerprint are
//! about one in a million million.

use std::cell::Cell;
use std::iter;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::links::{Link, Linker};
use super::{Lemmas, Overridden, Rules, joined};
use crate::image::Image;
use crate::image::records::{BaseEdit, Span};
use crate::image::suffixes::Fingerprint;
use crate::tag::Tag;

const EDIT_BITS: u32 = 20;
const EDIT_MASK: u64 = (1 << EDIT_BITS) - 1;
const VACANT: u64 = 0;
/// The number of the edit of a word that has no base.
const NO_BASE: u64 = EDIT_MASK;
/// No word lies further than this from the slot that its hash points to.
const MOST_PROBES: usize = 64;
/// The stem that a word shares with its base starts within this many bytes of both.
const LONGEST_PREFIX: usize = 8;

fn hash(lemma: &str, part_of_speech: u8) -> u64 {
    let Fingerprint(letters) = Fingerprint::of(lemma.as_bytes());
    let hash = (letters ^ u64::from(part_of_speech)).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    hash ^ (hash >> 29)
}

/// The slots where a word may lie. There are spare ones at the end, so that they never wrap round.
fn probes(hash: u64, slots: usize) -> Range<usize> {
    let homes = slots.saturating_sub(MOST_PROBES) as u64;
    let first = (((hash & u64::from(u32::MAX)) * homes) >> u32::BITS) as usize;
    first..slots.min(first + MOST_PROBES)
}

/// What is stored of a word: its link, or that it has none.
pub(super) fn find<'d>(image: &'d Image, lemma: &str, tag: Tag) -> Option<Option<Link<'d>>> {
    let slots = &*image.sections.family_slots;
    let hash = hash(lemma, tag.get(0));
    let slot = slots[probes(hash, slots.len())]
        .iter()
        .copied()
        .take_while(|&slot| slot != VACANT)
        .find(|&slot| (slot ^ hash) & !EDIT_MASK == 0)?;
    if slot & EDIT_MASK == NO_BASE {
        return Some(None);
    }
    let edit = image.sections.base_edits.get((slot & EDIT_MASK) as usize)?;
    let end = lemma.len().checked_sub(edit.dropped_end.into())?;
    let stem = lemma.get(edit.dropped_start.into()..end)?;
    Some(Some(Link {
        base: joined([image.text(edit.start), stem, image.text(edit.end)]),
        tag: Tag(edit.tag),
        rule: image.text(edit.rule),
    }))
}

/// Works out the links of the words with these lemmas, and adds them to the image.
pub(crate) fn add<'l>(image: &mut Image, rules: &Rules, lemmas: impl Iterator<Item = &'l str>) {
    let mut edits = Edits::after(&image.text);
    let mut entries: Vec<(u64, u64)> = Vec::new();
    // Only the parser knows the compounds, so a word whose link may rest on one is left out.
    let needs_parser = Cell::new(false);
    let formed = |_: &str| {
        needs_parser.set(true);
        Vec::new()
    };
    let words = Lemmas {
        layers: std::slice::from_ref(image),
        overridden: &Overridden::default(),
    };
    let linker = Linker::new(words, rules, &formed);
    for word in lemmas.flat_map(|lemma| linker.words(lemma)) {
        needs_parser.set(false);
        let link = linker.link(&word.lemma, word.tag);
        let is_spelling = link.as_ref().is_some_and(Link::is_spelling);
        let has_standard = linker.standard(&word.lemma, word.tag).is_some();
        let number = link.map_or(Some(NO_BASE), |link| edits.number(&word.lemma, &link));
        if has_standard == is_spelling && !needs_parser.get() {
            entries.extend(number.map(|number| (hash(&word.lemma, word.tag.get(0)), number)));
        }
    }
    entries.sort_unstable();
    entries.dedup();
    let mut slots = vec![VACANT; entries.len() + entries.len() / 3 + MOST_PROBES];
    for (hash, number) in entries {
        if let Some(at) = probes(hash, slots.len()).find(|&at| slots[at] == VACANT) {
            slots[at] = hash & !EDIT_MASK | number;
        }
    }
    image.text.to_mut().push_str(&edits.text);
    image.sections.family_slots = slots.into();
    image.sections.base_edits = edits.records.into();
}

#[derive(Default)]
struct Edits {
    records: Vec<BaseEdit>,
    numbers: FxHashMap<BaseEdit, u64>,
    /// What is to follow the image's text, and where each piece of it will then lie.
    text: String,
    spans: FxHashMap<String, Span>,
    offset: usize,
}

impl Edits {
    fn after(image_text: &str) -> Self {
        Self {
            offset: image_text.len(),
            ..Self::default()
        }
    }

    fn span(&mut self, piece: &str) -> Span {
        *self.spans.entry(piece.to_owned()).or_insert_with(|| {
            self.text.push_str(piece);
            Span::new(self.offset + self.text.len() - piece.len(), piece.len())
        })
    }

    /// `None` if the edit does not fit a record or a slot.
    fn number(&mut self, lemma: &str, link: &Link<'_>) -> Option<u64> {
        let stem = SharedStem::of(lemma, &link.base);
        let edit = BaseEdit {
            start: self.span(&link.base[..stem.in_base]),
            end: self.span(&link.base[stem.in_base + stem.length..]),
            rule: self.span(link.rule),
            tag: link.tag.0,
            dropped_start: stem.in_word.try_into().ok()?,
            dropped_end: (lemma.len() - stem.in_word - stem.length).try_into().ok()?,
        };
        let number = *self.numbers.entry(edit).or_insert_with(|| {
            self.records.push(edit);
            self.records.len() as u64 - 1
        });
        (number < NO_BASE).then_some(number)
    }
}

/// The longest run of letters that a word shares with its base, in bytes.
#[derive(Default)]
struct SharedStem {
    in_word: usize,
    in_base: usize,
    length: usize,
}

impl SharedStem {
    fn of(word: &str, base: &str) -> Self {
        let starts = |text: &str| {
            let starts = 0..text.len().min(LONGEST_PREFIX);
            Vec::from_iter(starts.filter(|&at| text.is_char_boundary(at)))
        };
        let mut longest = Self::default();
        let base_starts = starts(base);
        for in_word in starts(word) {
            for &in_base in &base_starts {
                let pairs = iter::zip(word[in_word..].chars(), base[in_base..].chars());
                let shared = pairs.take_while(|(one, other)| one == other);
                let length = shared.map(|(letter, _)| letter.len_utf8()).sum();
                if length > longest.length {
                    longest = Self {
                        in_word,
                        in_base,
                        length,
                    };
                }
            }
        }
        longest
    }
}
