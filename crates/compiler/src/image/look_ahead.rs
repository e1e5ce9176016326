//! The filter that spares an edge the links that cannot follow it.
//!
//! A link, and a class with all its links, has the set of the letters that it can start with. These
//! are hashed into the bits of one number, so that a single `and` holds them against the word. A
//! collision only lets through a link that then finds nothing.

use std::ops::BitOr;

use bytemuck::{Pod, Zeroable};

/// A link is told by this many bytes from its start.
pub const LINK_BYTES: usize = 3;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct LookAhead(u64);

/// Spreads numbers evenly below `count`.
#[inline]
pub fn scatter(number: u32, count: u32) -> u32 {
    ((u64::from(number.wrapping_mul(0x9E37_79B1)) * u64::from(count)) >> 32) as u32
}

impl LookAhead {
    pub const NONE: Self = Self(0);
    pub const ANY: Self = Self(u64::MAX);

    /// The rest of a word, which is `length` bytes long and starts with `first`.
    #[inline]
    pub fn of(first: [u8; 4], length: usize) -> Self {
        let kept = (1 << (8 * length.min(LINK_BYTES))) - 1;
        Self(1 << scatter(u32::from_le_bytes(first) & kept, u64::BITS))
    }

    /// The same for a rest that cannot be read past its end.
    #[inline]
    pub fn of_rest(rest: &[u8]) -> Self {
        let first = std::array::from_fn(|at| rest.get(at).copied().unwrap_or_default());
        Self::of(first, rest.len())
    }

    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

impl BitOr for LookAhead {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}
