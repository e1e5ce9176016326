//! Positional tags, the tagset that gives them meaning, and patterns over them.

mod features;
mod pattern;
mod shape;
mod tagset;
mod wildcards;

use std::fmt;

use bytemuck::{Pod, Zeroable};

pub use features::{Feature, Features, MOST_FEATURE_VALUES, MOST_VALUES_OF_A_FEATURE};
pub use pattern::{TagError, TagPattern};
pub use shape::{Decision, Shape};
pub use tagset::Tagset;
pub use tagset::{Pair, Position};

pub const MOST_POSITIONS: usize = 16;
/// The value of a position that does not apply.
pub const BLANK: u8 = b'-';

/// A positional tag, such as `NNFS3-----A----`: one ASCII character a position.
///
/// ```
/// let readings = tvar::Analyzer::czech().analyze("matkou");
/// assert_eq!(readings[0].tag(), "NNFS7-----A----");
/// ```
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Tag(#[doc(hidden)] pub TagBytes);

/// A tag as images store it, padded with zeros.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct TagBytes(pub [u8; MOST_POSITIONS]);

impl Tag {
    /// Positions past the sixteenth are dropped.
    #[doc(hidden)]
    pub fn from_bytes(values: &[u8]) -> Self {
        let mut bytes = [0; MOST_POSITIONS];
        for (slot, value) in bytes.iter_mut().zip(values) {
            *slot = *value;
        }
        Self(TagBytes(bytes))
    }

    /// The tag as text.
    pub fn as_str(&self) -> &str {
        str::from_utf8(self.as_bytes()).unwrap_or_default()
    }

    /// The tag's characters, one a position.
    #[inline]
    pub fn as_bytes(&self) -> &[u8] {
        let padding = u128::from_le_bytes(self.0.0).leading_zeros() as usize / 8;
        &self.0.0[..MOST_POSITIONS - padding]
    }

    /// The value of a position, counted from 0.
    #[inline]
    #[doc(hidden)]
    pub fn get(&self, position: usize) -> u8 {
        self.0.0[position % MOST_POSITIONS]
    }

    #[inline]
    #[doc(hidden)]
    pub fn set(&mut self, position: usize, value: u8) {
        self.0.0[position % MOST_POSITIONS] = value;
    }
}

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for Tag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

impl AsRef<str> for Tag {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq<&str> for Tag {
    fn eq(&self, other: &&str) -> bool {
        self.as_bytes() == other.as_bytes()
    }
}

/// Some values of one position.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Values(u128);

impl Values {
    pub const ALL: Self = Self(u128::MAX);

    #[inline]
    pub fn holds(self, value: u8) -> bool {
        self.0 >> (value & 127) & 1 == 1
    }

    pub fn insert(&mut self, value: u8) {
        self.0 |= 1 << (value & 127);
    }

    pub fn covers(self, other: Self) -> bool {
        other.0 & !self.0 == 0
    }

    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn complement(self) -> Self {
        Self(!self.0)
    }

    pub fn iter(self) -> impl Iterator<Item = u8> {
        let mut left = self.0;
        std::iter::from_fn(move || {
            let value = (left != 0).then(|| left.trailing_zeros() as u8)?;
            left &= left - 1;
            Some(value)
        })
    }
}

impl FromIterator<u8> for Values {
    fn from_iter<I: IntoIterator<Item = u8>>(values: I) -> Self {
        let mut set = Self::default();
        values.into_iter().for_each(|value| set.insert(value));
        set
    }
}
