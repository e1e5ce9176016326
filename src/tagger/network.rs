//! A small neural network, which gives a second opinion on the words that the draft doubts.
//!
//! Each `input` template picks a row of numbers. Their sum, with negative values cut to zero, is the
//! one hidden layer. Each `output` template picks a row for a reading, and the reading's score is
//! the product of their sum with that layer. So facts can act together that no template lists together.

use super::draft::Node;
use crate::prefetch::prefetch;

/// The width of the hidden layer.
pub(super) const WIDTH: usize = 32;
/// What one step of a stored number is worth.
pub(super) const STEP: f32 = 1.0 / 64.0;
/// The second pass passes over a word whose likeliest reading has this chance in the draft.
const BEYOND_DOUBT: f32 = 0.99;

pub(super) type Row = [i8; WIDTH];

#[inline(always)]
pub(super) fn is_doubtful(column: &[Node]) -> bool {
    column.iter().all(|node| node.chance < BEYOND_DOUBT)
}

/// A key picks its row, with no regard to collisions. Their number is a power of two.
pub(super) struct Rows(pub(super) Box<[Row]>);

impl Rows {
    pub(super) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let rows: &[Row] = bytemuck::try_cast_slice(bytes).ok()?;
        rows.len().is_power_of_two().then(|| Self(rows.into()))
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        bytemuck::cast_slice(&self.0)
    }

    #[inline(always)]
    pub(super) fn prefetch(&self, keys: &[u32]) {
        for &key in keys {
            prefetch(&self.0, key as usize & (self.0.len() - 1));
        }
    }

    /// A stage has too few templates for a sum to overflow.
    #[inline(always)]
    fn sum(&self, keys: impl Iterator<Item = u32>) -> [i16; WIDTH] {
        let mut sums = [0; WIDTH];
        keys.for_each(|key| {
            let row = self.0[key as usize & (self.0.len() - 1)];
            for (sum, value) in sums.iter_mut().zip(row) {
                *sum += i16::from(value);
            }
        });
        sums
    }
}

pub(super) struct Network {
    pub(super) inputs: Rows,
    pub(super) outputs: Rows,
}

impl Network {
    #[inline(always)]
    pub(super) fn hidden_layer(&self, inputs: &[u32]) -> [i16; WIDTH] {
        let sums = self.inputs.sum(inputs.iter().copied());
        sums.map(|sum| sum.max(0))
    }

    /// Only a forged model's numbers could wrap round.
    #[inline(always)]
    pub(super) fn score(&self, hidden: &[i16; WIDTH], outputs: impl Iterator<Item = u32>) -> f32 {
        let pairs = hidden.iter().zip(self.outputs.sum(outputs));
        let products = pairs.map(|(&unit, weight)| i32::from(unit) * i32::from(weight));
        products.fold(0, i32::wrapping_add) as f32 * (STEP * STEP)
    }
}
