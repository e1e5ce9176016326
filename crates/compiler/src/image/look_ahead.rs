//! The filter that keeps dead edges out of the chart.
//!
//! A class has the set of all that may follow its stem, and a position in a word has the set of
//! what does follow there. Both are hashed into the bits of one number, so a stem is ruled out by
//! a single `and`. A collision only lets through an edge that then finds nothing.

use std::ops::BitOr;

use bytemuck::{Pod, Zeroable};

/// A link is told by this many bytes from its start.
pub const LINK_BYTES: usize = 3;
const LINK_BITS: u32 = 44;
const SUFFIX_BITS: u32 = 18;
const END_BIT: u32 = LINK_BITS + SUFFIX_BITS;

/// A node of the suffix trie, with the number of its bit in a [`LookAhead`] below it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SuffixEdge(u32);

impl SuffixEdge {
    /// Its bit is in no class's set.
    pub const NONE: Self = Self(u32::MAX);
    /// The trie's root.
    pub const EMPTY: Self = Self(END_BIT);

    /// For any other node.
    #[inline]
    pub fn below_root(node: u32) -> Self {
        Self(node * u64::BITS + LINK_BITS + scatter(node, SUFFIX_BITS))
    }

    pub fn of(node: u32) -> Self {
        if node == 0 {
            Self::EMPTY
        } else {
            Self::below_root(node)
        }
    }

    #[inline]
    pub fn node(self) -> u32 {
        self.0 / u64::BITS
    }
}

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
    pub const ANY: Self = Self(Self::LINKS.0 | Self::SUFFIXES.0);
    pub const LINKS: Self = Self((1 << LINK_BITS) - 1);
    pub const SUFFIXES: Self = Self(((1 << SUFFIX_BITS) - 1) << LINK_BITS | Self::END.0);
    /// Nothing follows, or else the empty suffix.
    pub const END: Self = Self(1 << END_BIT);

    #[inline]
    pub fn suffix(edge: SuffixEdge) -> Self {
        Self(1 << (edge.0 % u64::BITS))
    }

    /// A link and all after it, which is `length` bytes long and starts with `first`.
    #[inline]
    pub fn link(first: [u8; 4], length: usize) -> Self {
        let kept = (1 << (8 * length.min(LINK_BYTES))) - 1;
        Self(1 << scatter(u32::from_le_bytes(first) & kept, LINK_BITS))
    }

    #[inline]
    pub fn shared(self, other: Self) -> Self {
        Self(self.0 & other.0)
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
