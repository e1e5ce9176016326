//! A double-array trie over bytes: one array read for each step.
//!
//! It is our own because the parser steps through it a byte at a time, straight from an image
//! that may be damaged: every read here is checked and nothing is copied.

use std::fmt;
use std::hint::select_unpredictable;

/// A unit holds the byte that leads to it, a flag, and where its children lie.
const HAS_VALUE: u32 = 1 << 8;
const BASE_SHIFT: u32 = 9;
/// A node with no children keeps a small value in place of its base, counted from here.
const MOST_UNITS: u32 = 7 << 20;
const BASES: u32 = 1 << (32 - BASE_SHIFT);
const VALUE_SHIFT: u32 = 8;
/// Neither byte occurs in UTF-8.
const VALUE_LABEL: u8 = 0xFF;
const VACANT: u32 = 0xFE;
/// Nor does this one, which stands in a key for the end of the word.
pub const WORD_END: u8 = 0xFD;
const BLOCK: usize = 256;
/// Older blocks are given up on, which keeps the build linear.
const OPEN_BLOCKS: usize = 8;

/// The data exceeds what the numbers in an image can count.
#[derive(Debug)]
pub struct TooLarge(pub &'static str);

impl fmt::Display for TooLarge {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "the data is too large: an image holds at most {}",
            self.0
        )
    }
}

#[derive(Clone, Copy)]
pub struct Node<'t> {
    units: &'t [u32],
    unit: u32,
    at: u32,
}

impl<'t> Node<'t> {
    #[inline]
    pub fn root(units: &'t [u32]) -> Self {
        Self {
            units,
            unit: units.first().copied().unwrap_or(0),
            at: 0,
        }
    }

    /// `byte` is one of UTF-8 text.
    #[inline]
    pub fn child(self, byte: u8) -> Option<Self> {
        let at = (self.unit >> BASE_SHIFT) ^ u32::from(byte);
        let unit = *self.units.get(at as usize)?;
        (unit as u8 == byte).then_some(Self { unit, at, ..self })
    }

    /// A number that no other node of the trie has.
    #[inline]
    pub fn id(self) -> u32 {
        self.at
    }

    #[inline]
    pub fn has_value(self) -> bool {
        self.mark().has_value()
    }

    #[inline]
    pub fn value(self) -> Option<u32> {
        self.has_value().then(|| self.mark().value(self.units))
    }

    #[inline]
    pub fn mark(self) -> Mark {
        Mark(self.unit)
    }

    pub fn children(self) -> impl DoubleEndedIterator<Item = (u8, Self)> {
        (0..VACANT as u8).filter_map(move |byte| Some((byte, self.child(byte)?)))
    }
}

/// A node noted in passing, whose value can be fetched later.
#[derive(Clone, Copy, Default)]
pub struct Mark(u32);

impl Mark {
    /// Has no value, and its base lies past the end.
    const NOT_FOUND: Self = Self(u32::MAX << BASE_SHIFT | VACANT);

    /// [`Node::child`] with no branch on the outcome. `units` holds at least the root.
    #[inline(always)]
    pub fn step(self, units: &[u32], byte: u8) -> Self {
        let at = self.place_of_child(byte);
        // No byte leads to the root, so it can stand in for what lies past the end.
        Self::entered(units[select_unpredictable(at < units.len(), at, 0)], byte)
    }

    /// The outcome of a step, given the unit at its [place](Self::place_of_child).
    #[inline(always)]
    pub fn entered(unit: u32, byte: u8) -> Self {
        select_unpredictable(unit as u8 == byte, Self(unit), Self::NOT_FOUND)
    }

    /// The unit that [`step`](Self::step) reads.
    #[inline(always)]
    pub fn place_of_child(self, byte: u8) -> usize {
        ((self.0 >> BASE_SHIFT) ^ u32::from(byte)) as usize
    }

    /// The unit that [`value`](Self::value) reads, if it reads any.
    #[inline(always)]
    pub fn place_of_value(self) -> usize {
        self.place_of_child(VALUE_LABEL)
    }

    #[inline(always)]
    pub fn is_found(self) -> bool {
        self.0 != Self::NOT_FOUND.0
    }

    #[inline(always)]
    pub fn has_value(self) -> bool {
        self.0 & HAS_VALUE != 0
    }

    /// Meaningless for a node that has none.
    #[inline]
    pub fn value(self, units: &[u32]) -> u32 {
        // Both are worked out, since which one applies is too random for a branch.
        let base = self.0 >> BASE_SHIFT;
        let is_leaf = base >= MOST_UNITS;
        let at = select_unpredictable(is_leaf, 0, base ^ u32::from(VALUE_LABEL));
        let stored = units.get(at as usize).map_or(0, |unit| unit >> VALUE_SHIFT);
        select_unpredictable(is_leaf, base.wrapping_sub(MOST_UNITS), stored)
    }
}

/// Whether the trie has its root, and no more nodes than their numbers can count.
pub fn is_sound(units: &[u32]) -> bool {
    (1..=MOST_UNITS as usize).contains(&units.len())
}

/// `keys` are sorted and distinct.
pub fn build(keys: &[(&[u8], u32)]) -> Result<Vec<u32>, TooLarge> {
    if keys
        .iter()
        .any(|(_, value)| value >> (32 - VALUE_SHIFT) != 0)
    {
        return Err(TooLarge(
            "16 million distinct memberships of stems in classes",
        ));
    }
    let mut array = Array::default();
    array.grow();
    array.take(0, VACANT);
    let mut pending = vec![(0, keys, 0)];
    let (mut labels, mut branches) = (Vec::new(), Vec::new());
    while let Some((at, keys, depth)) = pending.pop() {
        let value = keys
            .first()
            .filter(|(key, _)| key.len() == depth)
            .map(|(_, value)| *value);
        branches.clear();
        branches
            .extend(keys[usize::from(value.is_some())..].chunk_by(|a, b| a.0[depth] == b.0[depth]));
        if let Some(value) =
            value.filter(|&value| branches.is_empty() && value < BASES - MOST_UNITS)
        {
            array.units[at] |= HAS_VALUE | (MOST_UNITS + value) << BASE_SHIFT;
            continue;
        }
        labels.clear();
        labels.extend(
            branches
                .iter()
                .map(|same| same[0].0[depth])
                .chain(value.map(|_| VALUE_LABEL)),
        );
        let base = array.find_base(&labels);
        if array.units.len() > MOST_UNITS as usize {
            return Err(TooLarge(
                "7 million nodes in a trie, about two million stems",
            ));
        }
        array.units[at] |= (base as u32) << BASE_SHIFT;
        if let Some(value) = value {
            array.units[at] |= HAS_VALUE;
            array.take(
                base ^ usize::from(VALUE_LABEL),
                value << VALUE_SHIFT | u32::from(VALUE_LABEL),
            );
        }
        for (&same, &label) in branches.iter().zip(&labels).rev() {
            array.take(base ^ usize::from(label), u32::from(label));
            pending.push((base ^ usize::from(label), same, depth + 1));
        }
    }
    Ok(array.units)
}

#[derive(Default)]
struct Array {
    units: Vec<u32>,
    /// One bit for each unit that is still vacant.
    vacant: Vec<u64>,
    /// Two nodes with one base would see each other's children.
    is_base: Vec<bool>,
}

impl Array {
    fn grow(&mut self) {
        self.units.extend([VACANT; BLOCK]);
        self.vacant.extend([u64::MAX; BLOCK / 64]);
        self.is_base.extend([false; BLOCK]);
    }

    fn take(&mut self, at: usize, unit: u32) {
        self.units[at] = unit;
        self.vacant[at / 64] &= !(1 << (at % 64));
    }

    fn find_base(&mut self, labels: &[u8]) -> usize {
        let first = usize::from(labels.first().copied().unwrap_or_default());
        let mut word = self.vacant.len().saturating_sub(OPEN_BLOCKS * BLOCK / 64);
        loop {
            if word == self.vacant.len() {
                self.grow();
            }
            let mut left = self.vacant[word];
            while left != 0 {
                let base = (word * 64 + left.trailing_zeros() as usize) ^ first;
                let is_vacant = |at: usize| self.vacant[at / 64] >> (at % 64) & 1 == 1;
                if !self.is_base[base]
                    && labels
                        .iter()
                        .all(|&label| is_vacant(base ^ usize::from(label)))
                {
                    self.is_base[base] = true;
                    return base;
                }
                left &= left - 1;
            }
            word += 1;
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #[test]
        fn finds_the_keys_and_nothing_else(
            keys in prop::collection::btree_set("[abč\0]{0,6}", 0..400),
            others in prop::collection::vec("[abčd\0]{0,6}", 50),
        ) {
            let numbered: Vec<(&[u8], u32)> = keys.iter().map(String::as_bytes).zip(0..).collect();
            let units = build(&numbered).unwrap();
            for word in keys.iter().chain(&others) {
                let found = word.bytes().try_fold(Node::root(&units), Node::child).and_then(Node::value);
                prop_assert_eq!(found, keys.iter().position(|key| key == word).map(|at| at as u32));
            }
        }
    }
}
