//! What makes one derivation of a constituent better than another.

use std::cmp::Reverse;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Preference {
    /// FreeLing's: the longer rule, then the derivation that was found first.
    LongerRule,
    /// Forms over lemmas over bare tags, then the longer rule. Costs settle ties.
    ClosestRule,
    /// The lowest cost, then the likelier readings, then the derivation that was found first.
    Cheapest,
}

/// How much a rule asks of its words. Lower is closer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Closeness(Reverse<u32>);

impl Closeness {
    /// Rules compare by their most specific terminal, then by length, then by all their terminals.
    /// Each symbol has a specificity: 2 if it asks for a form, 1 for a lemma, and else 0.
    pub(super) fn of(specificities: impl ExactSizeIterator<Item = u8> + Clone) -> Self {
        // A rule that matches is no longer than a sentence, so each number fits its bits.
        const BITS: u32 = 14;
        let capped = |number: usize| number.min((1 << BITS) - 1) as u32;
        let highest = u32::from(specificities.clone().max().unwrap_or(0));
        let length = capped(specificities.len());
        let total = capped(specificities.map(usize::from).sum());
        Self(Reverse(highest << (2 * BITS) | length << BITS | total))
    }

    /// FreeLing looks at nothing but the length.
    pub(super) fn of_length(length: u32) -> Self {
        Self(Reverse(length))
    }
}

/// Lower is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Score {
    pub(crate) closeness: Closeness,
    /// Of the rules and readings of the whole subtree.
    pub(crate) cost: u32,
    /// The rules of one symbol in a row from here down.
    pub(super) chain: u32,
    /// The sum of the places that the subtree's readings have among those of their words.
    pub(crate) places: u32,
}
