//! A trained model, as it is held in memory.

use rustc_hash::FxHashMap;

use super::inventory::{Inventory, TagParts};
use super::network::{Context, Gru, add_context};
use super::scheme::Scheme;
use super::vector::{Vector, WIDTH, ZERO};

/// Features are hashed into this many weights, with no regard to collisions.
pub(super) const TABLE_SIZE: usize = 1 << 20;
/// What one step of a stored weight is worth.
pub(super) const WEIGHT_STEP: f32 = 1.0 / 32.0;

#[inline(always)]
pub(super) fn slot(key: u32) -> usize {
    key as usize % TABLE_SIZE
}

/// A vector with a byte for each component.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub(super) struct Packed {
    /// What one step is worth, as a little-endian `f32`.
    step: [u8; 4],
    steps: [i8; WIDTH],
}

impl Packed {
    pub(super) fn new(vector: &Vector) -> Self {
        let largest = vector
            .iter()
            .fold(f32::MIN_POSITIVE, |most, x| x.abs().max(most));
        let step = largest / f32::from(i8::MAX);
        Self {
            step: step.to_le_bytes(),
            steps: vector.map(|x| (x / step).round() as i8),
        }
    }

    pub(super) fn is_sound(&self) -> bool {
        (0.0..100.0).contains(&f32::from_le_bytes(self.step))
    }

    #[inline(always)]
    pub(super) fn add_to(&self, sum: &mut Vector, weight: f32) {
        let scale = weight * f32::from_le_bytes(self.step);
        for at in 0..WIDTH {
            sum[at] += scale * f32::from(self.steps[at]);
        }
    }
}

pub(super) struct Model {
    pub(super) scheme: Scheme,
    pub(super) inventory: Inventory,
    /// The embedding of each atom, and then those that `rows` points to.
    pub(super) embeddings: Vec<Packed>,
    pub(super) rows: FxHashMap<u32, u32>,
    /// The one that reads from the left, and the one that reads from the right.
    pub(super) readers: Vec<Gru>,
    /// The context that suits each atom. A tag's is the sum of its atoms'.
    pub(super) atom_contexts: Vec<Context>,
    pub(super) tag_contexts: Vec<Context>,
    pub(super) tag_embeddings: Vec<Vector>,
    pub(super) first: PackedTable,
    pub(super) second: PackedTable,
    /// How often the right reading was on offer in training: for known words, and for guessed ones.
    pub(super) coverage: [f32; 2],
}

/// Hashed weights with a byte for each.
pub(super) struct PackedTable(pub(super) Vec<i8>);

impl PackedTable {
    pub(super) fn new(weights: impl Iterator<Item = f32>) -> Self {
        Self(
            weights
                .map(|weight| (weight / WEIGHT_STEP).round() as i8)
                .collect(),
        )
    }
}

impl super::draft::Weights for PackedTable {
    #[inline(always)]
    fn weigh(&self, keys: &[u32]) -> f32 {
        let weights = &self.0[..TABLE_SIZE];
        let steps: i32 = keys.iter().map(|&key| i32::from(weights[slot(key)])).sum();
        steps as f32 * WEIGHT_STEP
    }
}

pub(super) fn tag_embeddings(inventory: &Inventory, embeddings: &[Packed]) -> Vec<Vector> {
    let embedding = |tag: &TagParts| {
        let mut sum = ZERO;
        for &atom in &tag.atoms {
            embeddings[usize::from(atom)].add_to(&mut sum, super::ATOM_WEIGHT);
        }
        sum
    };
    inventory.tags.iter().map(embedding).collect()
}

pub(super) fn tag_context(tag: &TagParts, atom_contexts: &[Context]) -> Context {
    let mut sum = [ZERO; 2];
    for &atom in &tag.atoms {
        add_context(&mut sum, 1.0, &atom_contexts[usize::from(atom)]);
    }
    sum
}

pub(super) fn tag_contexts(inventory: &Inventory, atom_contexts: &[Context]) -> Vec<Context> {
    inventory
        .tags
        .iter()
        .map(|tag| tag_context(tag, atom_contexts))
        .collect()
}
