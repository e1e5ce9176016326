//! The fixed-size records that an image's arrays hold.

use std::ops::Range;

use bytemuck::{Pod, Zeroable};

use super::look_ahead::LookAhead;
use crate::tag::{Features, TagBytes};

/// How many of a stem's last letters the guesser compares.
pub const ANALOGY_LETTERS: usize = 4;

/// Capitalized words have their own analogies, under the first byte of the key.
pub fn analogy_key_start(is_capitalized: bool) -> u8 {
    if is_capitalized { b'A' } else { b'a' }
}

macro_rules! records {
    ($($(#[$doc:meta])* struct $name:ident { $($(#[$field_doc:meta])* $field:ident: $kind:ty,)* })*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Pod, Zeroable)]
        #[repr(C)]
        pub struct $name { $($(#[$field_doc])* pub $field: $kind,)* }
    )*};
}

records! {
    /// A run of items in an array, or of bytes in the text.
    struct Span {
        start: u32,
        length: u32,
    }

    /// A stem's membership of a class. The postings of one key stand together.
    struct Posting {
        class: u32,
        frequency: u8,
        /// Bytes at the end of the key that are look-ahead, and not part of the stem.
        look_ahead: u8,
        is_last: u16,
    }

    /// `Form… → Stem… Suff…`, and a rule through each link.
    struct Class {
        /// Where the table's groups are looked up.
        slots: Span,
        lemma_suffix: Span,
        links: Span,
        table: u32,
        name: Span,
        paradigm: Span,
        lemma_cell: u32,
        features: Features,
    }

    /// What can follow the stem of a class. Most edges die of this, and read no more of the class.
    struct Follows {
        /// The bits of its suffixes' fingerprints.
        suffixes: u64,
        links: LookAhead,
    }

    /// A link that a lexicon line sets, or with an empty `other` forbids.
    struct Related {
        lemma: Span,
        other: Span,
        /// The first position of the lemma's tag.
        part_of_speech: u16,
        /// A `Relation`, as a number.
        relation: u16,
    }

    /// How to make a word's base of its lemma: drop some bytes at each end, and add others.
    struct BaseEdit {
        start: Span,
        end: Span,
        /// The name of the link.
        rule: Span,
        /// The tag of the base's lemma.
        tag: TagBytes,
        dropped_start: u16,
        dropped_end: u16,
    }

    /// A derivation: the infix, any number of repeats, and then all that the target class allows.
    struct Link {
        /// What the link can start with.
        start: LookAhead,
        infix: Span,
        repeat: Span,
        target: u32,
        cost: u32,
        name: Span,
    }

    /// `Suff… → …S1 | …S2 | …`
    struct Table {
        forms: Span,
        name: Span,
        /// The prefixes that any of its cells takes.
        prefixes: u32,
        lemma_cell: u32,
        lemma_suffix: Span,
        /// The same for tables with the same cells in the same order.
        layout: u32,
    }

    /// `…S3 → c e`
    struct Form {
        cell: u32,
        suffix: Span,
    }

    /// What the name of a suffix's non-terminal stands for.
    struct Cell {
        tag: TagBytes,
        /// One bit for each prefix that the cell may take.
        prefixes: u8,
        /// Those of them that it must have.
        required: u8,
        /// In frequency classes.
        cost: u16,
        part: Span,
        key: Span,
    }

    /// The cells of a table that share a spelling, the likeliest first.
    struct Group {
        cells: Span,
        /// The prefixes that any of them takes.
        prefixes: u8,
        /// Whether each of them requires some prefix.
        needs_prefix: u8,
        /// The cost of the first cell.
        cost: u16,
    }

    /// A way for some letters to fill a slot of a rule. Those of one spelling stand together.
    struct FirstPart {
        /// The class of the entry that the letters come from.
        class: u32,
        rule: u8,
        slot: u8,
        /// The bytes of that entry's stem.
        stem_length: u8,
        /// The bytes at the end of the key that are the link.
        link_length: u8,
        is_last: u32,
    }

    /// One of the best analogies for a word with a certain end. Those of one end stand together.
    struct Guess {
        class: u32,
        /// The number of the group of cells that have the suffix.
        group: u32,
        suffix_length: u8,
        /// How far its score lies below the best one's.
        cost: u8,
        /// Whether it takes a capitalized word for a common one.
        is_lowercased: u8,
        is_last: u8,
    }

    /// A class that stems with a certain end belong to. Those of one end stand together, the
    /// commonest first.
    struct Analogy {
        /// The suffixes for which it is worth trying, hashed.
        suffixes: u64,
        class: u32,
        /// The logarithm of the number of such stems.
        weight: u16,
        is_last: u16,
    }
}

impl Span {
    #[inline]
    pub fn new(start: usize, length: usize) -> Self {
        Self {
            start: start as u32,
            length: length as u32,
        }
    }

    #[inline]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.start as usize + self.length as usize
    }
}

impl Cell {
    /// Whether the cell may stand after just these prefixes.
    #[inline(always)]
    pub fn takes(&self, prefixes: u8) -> bool {
        (prefixes & !self.prefixes) | (self.required & !prefixes) == 0
    }
}

impl Group {
    /// Whether any of its cells may stand after these prefixes. The answer is exact for no
    /// prefix, and otherwise may be a false yes.
    #[inline(always)]
    pub fn takes(&self, prefixes: u8) -> bool {
        (prefixes & !self.prefixes == 0) & (prefixes >= self.needs_prefix)
    }
}

impl FirstPart {
    /// It stands for the class where the rule itself writes the letters out.
    pub const WRITTEN: u32 = u32::MAX;

    pub(crate) fn order(&self) -> impl Ord + use<> {
        (
            self.rule,
            self.slot,
            self.link_length,
            self.class,
            self.stem_length,
        )
    }
}
