//! A trained model, as it is held in memory.

use super::confidence::Coverage;
use super::inventory::Inventory;
use super::revision::Reviser;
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
    /// That of its file's format.
    pub(super) version: u32,
    pub(super) design: Design,
    /// The weights of the first pass, of the second, and of the confidence.
    pub(super) first: WithEdges,
    pub(super) second: Reviser,
    pub(super) doubt: Option<Packed>,
    pub(super) coverage: Coverage,
}

impl Model {
    /// Whether it has learnt names that are typed small, and heeds a writer's use of accents.
    pub(super) fn knows_typing(&self) -> bool {
        self.version > 1
    }
}
