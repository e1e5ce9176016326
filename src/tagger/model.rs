//! A trained model, as it is held in memory.

use super::inventory::Inventory;
use super::scheme::Scheme;
use super::templates::Templates;
use super::weights::{Packed, WithEdges};

/// All of a model that is settled before training, and says what its weights mean.
pub(super) struct Design {
    pub(super) scheme: Scheme,
    pub(super) templates: Templates,
    pub(super) inventory: Inventory,
}

pub(super) struct Model {
    pub(super) design: Design,
    /// The weights of the first pass and of the second.
    pub(super) first: WithEdges,
    pub(super) second: Packed,
    /// How often the right reading was on offer in training: for known words, and for guessed ones.
    pub(super) coverage: [f32; 2],
}
