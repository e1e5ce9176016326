//! Tables of weights. A feature's key picks its slot, with no regard to collisions.

use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;

use super::inventory::{CASES, Inventory, TagId};
use super::lattice::potential;
use super::templates::{Keys, Stage, Weighed};
use crate::prefetch::prefetch;

/// What one step of a stored weight is worth.
const STEP: f32 = 1.0 / 32.0;
/// Tags are numbered by frequency, and nearly all edges join two of the first so many.
const COMMON_TAGS: usize = 512;
/// Room for all cases, in a length that suits vector instructions.
const CASE_ROW: usize = CASES.next_power_of_two();

/// Weights as a model stores them, or as training changes them.
pub(super) trait Weights {
    /// The sum of the weights with these keys.
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32;

    /// Scores the readings of the word that the keys are turned to.
    #[inline(always)]
    fn scorer<'k>(&'k self, stage: &'k Stage, keys: &'k Keys) -> impl Fn(&Weighed) -> f32 + Copy {
        move |reading| self.weigh(keys.of(stage, reading))
    }

    /// Starts to load the weights near these keys, which will be asked for soon.
    fn prefetch(&self, keys: &[u32]);

    /// The potential of one tag following another.
    #[inline(always)]
    fn edge(&self, inventory: &Inventory, from: TagId, to: TagId) -> f32 {
        potential(self.weigh(inventory.get(from).pair(inventory.get(to))))
    }
}

/// Trained weights, with a byte for each. Their number is a power of two.
pub(super) struct Packed {
    /// The first few come again at the end, so that a row can start at any slot.
    weights: Box<[i8]>,
    last: usize,
}

impl Packed {
    fn new(weights: &[i8]) -> Self {
        let again = weights.iter().cycle().take(CASE_ROW);
        let mut padded = Vec::with_capacity(weights.len() + CASE_ROW);
        padded.extend_from_slice(weights);
        padded.extend(again);
        Self {
            weights: padded.into(),
            last: weights.len() - 1,
        }
    }

    pub(super) fn from_weights(weights: impl Iterator<Item = f32>) -> Self {
        let steps = weights.map(|weight| (weight / STEP).round() as i8);
        Self::new(&Vec::from_iter(steps))
    }

    pub(super) fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let fits = bytes.len().is_power_of_two();
        fits.then(|| Self::new(bytemuck::cast_slice(bytes)))
    }

    pub(super) fn as_bytes(&self) -> &[u8] {
        bytemuck::cast_slice(&self.weights[..=self.last])
    }

    /// The sum of the weights with these keys, in steps. A loop is inlined, where `sum` is not.
    #[inline(always)]
    fn steps(&self, keys: impl Iterator<Item = u32>) -> i32 {
        let table = &self.weights[..=self.last];
        let mut sum = 0;
        for key in keys {
            sum += i32::from(table[key as usize & self.last]);
        }
        sum
    }

    /// The weights of a context's cases lie in a row, so all cases are added up at once. Out of
    /// line, the loop is compiled to vector instructions.
    #[inline(never)]
    fn steps_by_case(&self, contexts: &[u32]) -> [i16; CASE_ROW] {
        let mut sums = [0; CASE_ROW];
        for &context in contexts {
            let row = &self.weights[context as usize & self.last..][..CASE_ROW];
            for (sum, &weight) in sums.iter_mut().zip(row) {
                *sum += i16::from(weight);
            }
        }
        sums
    }
}

impl Weights for Packed {
    #[inline(always)]
    fn prefetch(&self, keys: &[u32]) {
        for &key in keys {
            prefetch(&self.weights, key as usize & self.last);
        }
    }

    #[inline(always)]
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32 {
        self.steps(keys.into_iter()) as f32 * STEP
    }

    #[inline(always)]
    fn scorer<'k>(&'k self, stage: &'k Stage, keys: &'k Keys) -> impl Fn(&Weighed) -> f32 + Copy {
        let halves = keys.halves(stage);
        let by_case = self.steps_by_case(halves.of_cases);
        #[inline(always)]
        move |reading| {
            let of_case = i32::from(by_case[reading.case as usize]);
            let plain = self.steps(halves.plain(reading));
            (of_case + plain + self.steps(halves.agreements(reading))) as f32 * STEP
        }
    }
}

/// Trained weights that remember the edges between common tags.
pub(super) struct WithEdges {
    pub(super) table: Packed,
    /// The bits of each potential, or zero until some thread has worked it out.
    edges: Vec<AtomicU32>,
}

impl WithEdges {
    pub(super) fn new(table: Packed) -> Self {
        let blanks = std::iter::repeat_with(AtomicU32::default);
        Self {
            table,
            edges: blanks.take(COMMON_TAGS * COMMON_TAGS).collect(),
        }
    }

    /// The edges that lead to a tag, by the tag that they come from; none for a rare tag.
    #[inline(always)]
    fn remembered(&self, to: TagId) -> &[AtomicU32] {
        let start = usize::from(to) * COMMON_TAGS;
        self.edges.get(start..start + COMMON_TAGS).unwrap_or(&[])
    }

    #[cold]
    fn work_out_edge(&self, inventory: &Inventory, from: TagId, to: TagId) -> f32 {
        let edge = self.table.edge(inventory, from, to);
        if let Some(remembered) = self.remembered(to).get(usize::from(from)) {
            remembered.store(edge.to_bits(), Relaxed);
        }
        edge
    }
}

impl Weights for WithEdges {
    #[inline(always)]
    fn prefetch(&self, keys: &[u32]) {
        self.table.prefetch(keys);
    }

    #[inline(always)]
    fn weigh(&self, keys: impl IntoIterator<Item = u32>) -> f32 {
        self.table.weigh(keys)
    }

    #[inline(always)]
    fn scorer<'k>(&'k self, stage: &'k Stage, keys: &'k Keys) -> impl Fn(&Weighed) -> f32 + Copy {
        self.table.scorer(stage, keys)
    }

    #[inline(always)]
    fn edge(&self, inventory: &Inventory, from: TagId, to: TagId) -> f32 {
        let remembered = self.remembered(to).get(usize::from(from));
        match remembered.map_or(0, |bits| bits.load(Relaxed)) {
            0 => self.work_out_edge(inventory, from, to),
            bits => f32::from_bits(bits),
        }
    }
}
