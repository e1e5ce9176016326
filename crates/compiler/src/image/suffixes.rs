//! Finds a table's group of cells for the rest of a word, with one hash and two probes.
//!
//! Each table has a small cuckoo hash of its own, so the common ones stay in the processor's cache.
//! A slot holds a part of a suffix's fingerprint, and the number of its group. Other letters pass for
//! a suffix once in about 10¹³ tries.

use std::hint::select_unpredictable;

use super::records::Span;

/// The number of no group. The array of groups has a stand-in there.
pub const NO_GROUP: u32 = 0;
/// The highest number that a slot has room for.
pub const LAST_GROUP: u32 = (1 << 20) - 1;
const VACANT: u64 = 0;
/// Text is read in pieces of this length, since a loop over its bytes would end unpredictably.
const PIECE: usize = size_of::<u128>();
/// After so many moves, a hash counts as too full.
const MOST_MOVES: usize = 100;

/// A hash of some letters. It must be the same on every machine.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fingerprint(pub u64);

impl Fingerprint {
    pub fn of(letters: &[u8]) -> Self {
        let mut fingerprint = Self(0);
        let mut rest = letters;
        while let Some((piece, later @ [_, ..])) = rest.split_first_chunk() {
            fingerprint = fingerprint.with(piece, PIECE);
            rest = later;
        }
        let mut last = [0; PIECE];
        last[..rest.len()].copy_from_slice(rest);
        fingerprint.with(&last, rest.len())
    }

    /// The same, and faster, for the first `length` bytes of a text that goes on after them.
    #[inline(always)]
    pub fn of_start(text: &[u8], length: usize) -> Self {
        match text.first_chunk() {
            Some(piece) if length <= PIECE => Self(0).with(piece, length),
            _ => Self::of_long(&text[..length]),
        }
    }

    #[cold]
    #[inline(never)]
    fn of_long(letters: &[u8]) -> Self {
        Self::of(letters)
    }

    /// The piece is filled up after `length` with a byte that UTF-8 does not have.
    #[inline(always)]
    fn with(self, piece: &[u8; PIECE], length: usize) -> Self {
        const FILLS: &[u128; PIECE + 1] = &{
            let mut fills = [0; PIECE + 1];
            let mut length = 0;
            while length < PIECE {
                fills[length] = u128::MAX << (8 * length);
                length += 1;
            }
            fills
        };
        let piece = u128::from_le_bytes(*piece) | FILLS[length];
        let low = piece as u64 ^ 0xC13F_6A88_85A3_08C0;
        let high = (piece >> 64) as u64 ^ 0x5319_8A2E_0370_73C1 ^ self.0;
        let product = u128::from(low) * u128::from(high);
        Self(product as u64 ^ (product >> 64) as u64)
    }

    /// One of 64 bits, for a set that may hold other letters too.
    #[inline]
    pub fn bit(self) -> u64 {
        1 << ((self.0 >> 32) % u64::from(u64::BITS))
    }

    /// The part that a slot holds.
    #[inline(always)]
    fn mark(self) -> u64 {
        self.0 & !u64::from(LAST_GROUP)
    }

    /// The two places among so many where it may lie. They depend on all its bits, and so tell
    /// nothing of its mark.
    #[inline(always)]
    fn homes(self, count: u32) -> [usize; 2] {
        let home = |factor: u64| {
            let mixed = self.0.wrapping_mul(factor) >> u32::BITS;
            ((mixed * u64::from(count)) >> u32::BITS) as usize
        };
        [home(0x9E37_79B9_7F4A_7C15), home(0xD6E8_FEB8_6659_FD93)]
    }
}

/// The number of the group that has the suffix among a table's `own` slots, or [`NO_GROUP`].
#[inline(always)]
pub fn find(slots: &[u64], own: Span, suffix: Fingerprint) -> u32 {
    // In the right slot, only the group is left.
    let unmarked = |home: usize| {
        let slot = slots.get(own.start as usize + home);
        slot.map_or(u64::MAX, |slot| slot ^ suffix.mark())
    };
    let [first, second] = suffix.homes(own.length);
    let found = unmarked(first).min(unmarked(second));
    select_unpredictable(found <= u64::from(LAST_GROUP), found as u32, NO_GROUP)
}

/// Adds the slots of a table. `entries` are distinct suffixes, each with its group.
pub fn append(slots: &mut Vec<u64>, entries: &[(Fingerprint, u32)]) -> Span {
    let mut homes = vec![None; 2 * entries.len() + 1];
    while !entries.iter().all(|&entry| insert(&mut homes, entry)) {
        homes = vec![None; homes.len() + homes.len().div_ceil(16)];
    }
    let slot = |(suffix, group): (Fingerprint, u32)| suffix.mark() | u64::from(group);
    slots.extend(homes.iter().map(|entry| entry.map_or(VACANT, slot)));
    Span::new(slots.len() - homes.len(), homes.len())
}

/// Whichever entry is in the way moves to its other home.
fn insert(homes: &mut [Option<(Fingerprint, u32)>], mut entry: (Fingerprint, u32)) -> bool {
    let count = homes.len() as u32;
    let [mut home, _] = entry.0.homes(count);
    for _ in 0..MOST_MOVES {
        match homes[home].replace(entry) {
            Some(evicted) if evicted.0 != entry.0 => entry = evicted,
            _ => return true,
        }
        let [first, second] = entry.0.homes(count);
        home = if home == first { second } else { first };
    }
    false
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn finds_the_suffixes_and_nothing_else(
            suffixes in prop::collection::btree_set("(a{14})?[ač\0]{0,5}", 0..400),
            others in prop::collection::vec("(a{14})?[abč\0]{0,5}", 50),
            after in "[ab]{0,20}",
        ) {
            let fingerprints = suffixes.iter().map(|it| Fingerprint::of(it.as_bytes()));
            let mut slots = vec![u64::MAX; 3];
            let own = append(&mut slots, &Vec::from_iter(fingerprints.zip(1..)));
            for word in suffixes.iter().chain(&others) {
                let text = [word, &*after].concat();
                let found = find(&slots, own, Fingerprint::of_start(text.as_bytes(), word.len()));
                let place = suffixes.iter().position(|suffix| suffix == word);
                prop_assert_eq!(found, place.map_or(NO_GROUP, |at| at as u32 + 1));
            }
        }
    }
}
