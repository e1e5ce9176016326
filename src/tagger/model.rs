//! A trained model, as it is held in memory.

use super::inventory::Inventory;
use super::scheme::Scheme;
use super::weights::{Packed, WithEdges};

pub(super) struct Model {
    pub(super) scheme: Scheme,
    pub(super) inventory: Inventory,
    /// The weights of the first pass and of the second.
    pub(super) first: WithEdges,
    pub(super) second: Packed,
    /// How often the right reading was on offer in training: for known words, and for guessed ones.
    pub(super) coverage: [f32; 2],
}
