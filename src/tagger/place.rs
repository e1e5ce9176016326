//! The places of words in a sentence, with one that stands for no word.

/// The place of a word, counted from 1. Sentences are decoded in windows, so it is small.
#[derive(
    Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, bytemuck::Pod, bytemuck::Zeroable,
)]
#[repr(transparent)]
pub(super) struct Place(pub(super) u16);

/// A blank word stands there, so that a missing partner needs no special case.
pub(super) const NOWHERE: Place = Place(0);

impl Place {
    /// `word` counts from 0.
    pub(super) fn of(word: usize) -> Self {
        Self(word as u16 + 1)
    }

    /// In a list that starts with the blank word.
    pub(super) fn index(self) -> usize {
        self.0.into()
    }

    pub(super) fn or(self, other: Self) -> Self {
        if self == NOWHERE { other } else { self }
    }

    pub(super) fn only_if(self, holds: bool) -> Self {
        if holds { self } else { NOWHERE }
    }

    pub(super) fn previous(self) -> Self {
        Self(self.0.saturating_sub(1))
    }

    /// Another blank word stands after the last one.
    pub(super) fn next(self) -> Self {
        Self(self.0 + 1)
    }

    /// 0 if there is no such word, 1 if it stands before `other` or is that word, and 2 if after.
    pub(super) fn side_of(self, other: Self) -> u32 {
        u32::from(self != NOWHERE) + u32::from(self > other)
    }
}
