//! The compiled grammar as flat arrays, which open without copying or parsing.
//!
//! No accessor trusts the numbers in the arrays: a damaged image gives wrong answers at worst.

pub mod archive;
mod language_info;
pub mod look_ahead;
pub mod records;
pub mod scores;
mod stored;
pub mod suffixes;
pub mod trie;

use std::borrow::Cow;

use bytemuck::Pod;
use simdutf8::basic::from_utf8;

use crate::source::language::Prefix;
use crate::source::lexicon::Relation;
use crate::tag::Tag;
pub use language_info::LanguageInfo;
use records::{
    Analogy, BaseEdit, Cell, Class, FirstPart, Follows, Form, Group, Guess, Link, Posting, Related,
    Span, Table,
};
use suffixes::{Fingerprint, NO_GROUP};

/// Every array starts at a multiple of this, counted from an equally aligned start.
pub const ALIGNMENT: usize = 8;
/// Written in the machine's byte order, as the arrays are, to tell a foreign one.
const BYTE_ORDER_MARK: u64 = 0x0102_0304_0506_0708;

/// Words that one entry may give rise to, itself included.
pub const LARGEST_FAMILY: usize = 1024;

pub struct Image {
    pub sections: Sections,
    pub text: Cow<'static, str>,
    pub language: LanguageInfo,
}

macro_rules! sections {
    ($($(#[$doc:meta])* $name:ident: $item:ty,)*) => {
        pub struct Sections { $($(#[$doc])* pub $name: Cow<'static, [$item]>,)* }

        impl Sections {
            fn write(&self, bytes: &mut Vec<u8>) {
                $(put(bytes, bytemuck::cast_slice(&self.$name));)*
            }

            fn copy(bytes: &mut &[u8]) -> Option<Self> {
                Some(Self { $($name: Cow::Owned(bytemuck::pod_collect_to_vec(take(bytes)?)),)* })
            }

            fn borrow(bytes: &mut &'static [u8]) -> Option<Self> {
                Some(Self { $($name: Cow::Borrowed(bytemuck::try_cast_slice(take(bytes)?).ok()?),)* })
            }
        }
    };
}

sections! {
    /// From a stem to the first of its postings.
    stem_trie: u32,
    postings: Posting,
    /// The slots of a table that has all the suffixes.
    any_suffix: u64,
    /// From a table and a suffix to their group.
    suffix_slots: u64,
    groups: Group,
    group_cells: u32,
    cells: Cell,
    tables: Table,
    forms: Form,
    classes: Class,
    /// One for each class.
    follows: Follows,
    links: Link,
    /// In the order of their lemmas' lengths, and then of their lemmas.
    relations: Related,
    /// From a listed word to the edit that makes its base. Both may be empty.
    family_slots: u64,
    base_edits: BaseEdit,
    /// From the end of a stem, read backwards, to the first of its analogies.
    analogy_trie: u32,
    analogies: Analogy,
    /// From the end of a word, read backwards, to the first of its guesses.
    guess_trie: u32,
    guesses: Guess,
    /// From a first part of a compound or prefixation to the first of its records.
    first_part_trie: u32,
    first_parts: FirstPart,
    /// The productive prefixes.
    productive_trie: u32,
}

/// Every subset of `bits`, from the empty one up.
pub fn subsets(bits: u8) -> impl Iterator<Item = u8> {
    std::iter::successors(Some(0), move |&last: &u8| {
        (last != bits).then(|| last.wrapping_sub(bits) & bits)
    })
}

fn put(bytes: &mut Vec<u8>, section: &[u8]) {
    bytes.extend((section.len() as u64).to_ne_bytes());
    bytes.extend_from_slice(section);
    bytes.resize(bytes.len().next_multiple_of(ALIGNMENT), 0);
}

fn take<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length =
        usize::try_from(u64::from_ne_bytes(bytes.split_off(..8)?.try_into().ok()?)).ok()?;
    bytes
        .split_off(..length.checked_next_multiple_of(ALIGNMENT)?)?
        .get(..length)
}

#[inline]
fn item<T: Pod + Default>(items: &[T], at: u32) -> T {
    items.get(at as usize).copied().unwrap_or_default()
}

#[inline]
fn run<T>(items: &[T], span: Span) -> &[T] {
    items.get(span.range()).unwrap_or_default()
}

impl Image {
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut bytes = Vec::new();
        put(&mut bytes, &BYTE_ORDER_MARK.to_ne_bytes());
        self.sections.write(&mut bytes);
        put(&mut bytes, self.text.as_bytes());
        put(&mut bytes, &self.language.to_bytes());
        bytes
    }

    /// Opens what this same build's `to_bytes` wrote; `None` if it was for another byte order.
    pub fn borrow(mut bytes: &'static [u8]) -> Option<Self> {
        let bytes = &mut bytes;
        take(bytes).filter(|mark| *mark == BYTE_ORDER_MARK.to_ne_bytes())?;
        Some(Self {
            sections: Sections::borrow(bytes)?,
            text: Cow::Borrowed(from_utf8(take(bytes)?).ok()?),
            language: LanguageInfo::from_bytes(take(bytes)?)?,
        })
    }

    /// As `borrow`, for bytes that come from outside the program.
    pub fn copy(mut bytes: &[u8]) -> Option<Self> {
        let bytes = &mut bytes;
        take(bytes).filter(|mark| *mark == BYTE_ORDER_MARK.to_ne_bytes())?;
        let image = Self {
            sections: Sections::copy(bytes)?,
            text: Cow::Owned(from_utf8(take(bytes)?).ok()?.to_owned()),
            language: LanguageInfo::from_bytes(take(bytes)?)?,
        };
        let is_sound = trie::is_sound(&image.sections.stem_trie)
            && image.sections.follows.len() == image.sections.classes.len();
        (is_sound && image.has_finite_families()).then_some(image)
    }

    /// Whether links lead only to earlier classes, and to few, so that following them ends.
    fn has_finite_families(&self) -> bool {
        let mut sizes: Vec<usize> = Vec::new();
        self.sections.classes.iter().all(|&class| {
            let add = |size: usize, (_, link): (u32, &Link)| {
                Some(size + sizes.get(link.target as usize)?).filter(|&size| size <= LARGEST_FAMILY)
            };
            self.links(class.links)
                .try_fold(1, add)
                .map(|size| sizes.push(size))
                .is_some()
        })
    }

    #[inline]
    pub fn text(&self, span: Span) -> &str {
        self.text.get(span.range()).unwrap_or_default()
    }

    #[inline]
    pub fn bytes(&self, span: Span) -> &[u8] {
        run(self.text.as_bytes(), span)
    }

    #[inline]
    pub fn class(&self, number: u32) -> Class {
        item(&self.sections.classes, number)
    }

    #[inline]
    pub fn table(&self, number: u32) -> Table {
        item(&self.sections.tables, number)
    }

    #[inline]
    pub fn cell(&self, number: u32) -> Cell {
        item(&self.sections.cells, number)
    }

    #[inline]
    pub fn link(&self, number: u32) -> Link {
        item(&self.sections.links, number)
    }

    /// The links of a class, each with its number.
    #[inline]
    pub fn links(&self, span: Span) -> impl Iterator<Item = (u32, &Link)> {
        let links = run(&self.sections.links, span).iter();
        links
            .enumerate()
            .map(move |(index, link)| (span.start + index as u32, link))
    }

    #[inline]
    pub fn forms(&self, table: Table) -> &[Form] {
        run(&self.sections.forms, table.forms)
    }

    /// Whether any class has this suffix.
    #[inline]
    pub fn has_suffix(&self, suffix: Fingerprint) -> bool {
        let slots = &*self.sections.any_suffix;
        suffixes::find(slots, Span::new(0, slots.len()), suffix) != NO_GROUP
    }

    #[inline]
    pub fn follows(&self, class: u32) -> Follows {
        item(&self.sections.follows, class)
    }

    /// The cells of a class that have this suffix.
    #[inline]
    pub fn group(&self, class: u32, suffix: Fingerprint) -> Option<Group> {
        let own = self.class(class).slots;
        let number = suffixes::find(&self.sections.suffix_slots, own, suffix);
        (number != NO_GROUP).then(|| self.numbered_group(number))
    }

    #[inline]
    pub fn numbered_group(&self, number: u32) -> Group {
        item(&self.sections.groups, number)
    }

    #[inline]
    pub fn cells_of(&self, group: Group) -> &[u32] {
        run(&self.sections.group_cells, group.cells)
    }

    /// The prefixes whose bits are set, in the order in which they stand in a word.
    #[inline]
    pub fn prefixes(&self, bits: u8) -> impl Iterator<Item = &Prefix> {
        let all = self.language.prefixes.iter().enumerate();
        all.filter(move |(bit, _)| bits >> bit & 1 == 1)
            .map(|(_, prefix)| prefix)
    }

    pub fn all_prefixes(&self) -> u8 {
        ((1_u16 << self.language.prefixes.len()) - 1) as u8
    }

    /// The bits of the prefixes that stay in the lemma.
    #[inline]
    pub fn lemma_prefixes(&self) -> u8 {
        self.language.lemma_prefixes
    }

    /// The tag of a cell after these prefixes.
    #[inline]
    pub fn prefixed(&self, mut tag: Tag, bits: u8) -> Tag {
        if bits != 0 {
            let changes = self.prefixes(bits).flat_map(|prefix| &prefix.sets);
            changes.for_each(|&(position, value)| tag.set(position, value));
        }
        tag
    }

    /// The postings that a value of the stem trie points to.
    #[inline]
    pub fn postings(&self, start: u32) -> &[Posting] {
        let rest = self
            .sections
            .postings
            .get(start as usize..)
            .unwrap_or_default();
        let last = rest.iter().position(|posting| posting.is_last != 0);
        &rest[..last.map_or(0, |last| last + 1)]
    }

    /// The records that a value of the trie of first parts points to.
    #[inline]
    pub fn first_parts(&self, start: u32) -> &[FirstPart] {
        let rest = self
            .sections
            .first_parts
            .get(start as usize..)
            .unwrap_or_default();
        let last = rest.iter().position(|part| part.is_last != 0);
        &rest[..last.map_or(0, |last| last + 1)]
    }

    /// The analogies from those that a value of their trie points to, on to the end of the array.
    #[inline]
    pub fn analogies_from(&self, start: u32) -> &[Analogy] {
        self.sections
            .analogies
            .get(start as usize..)
            .unwrap_or_default()
    }

    /// The lemma that a word's line links it to. It is empty if the line forbids a link.
    pub fn related(&self, lemma: &str, part_of_speech: u8, relation: Relation) -> Option<&str> {
        let all = &*self.sections.relations;
        let order = |record: &Related| {
            let by_length = (record.lemma.length as usize).cmp(&lemma.len());
            by_length.then_with(|| self.bytes(record.lemma).cmp(lemma.as_bytes()))
        };
        let first = all.partition_point(|record| order(record).is_lt());
        let wanted = (u16::from(part_of_speech), relation as u16);
        all[first..]
            .iter()
            .take_while(|record| order(record).is_eq())
            .find(|record| (record.part_of_speech, record.relation) == wanted)
            .map(|record| self.text(record.other))
    }

    /// The lemmas whose lines link them to `other`.
    pub fn relating_to(&self, other: &str, relation: Relation) -> impl Iterator<Item = &str> {
        let all = self.sections.relations.iter();
        all.filter(move |record| record.relation == relation as u16)
            .filter(move |record| self.bytes(record.other) == other.as_bytes())
            .map(|record| self.text(record.lemma))
    }

    /// The tag of the lemma of a class.
    #[inline]
    pub fn lemma_tag(&self, class: Class) -> Tag {
        Tag(self.cell(class.lemma_cell).tag)
    }
}
