//! A paradigm with the options of one lexicon line, resolved into the steps that make its forms.

use std::sync::Arc;

use super::cells::CellSpec;
use crate::source::lexicon::Relation;
use crate::source::probe::Probe;
use crate::source::problem::Scalar;
use crate::tag::Features;

#[derive(Debug)]
pub struct Plan {
    /// Counts the plans of one planner.
    pub id: usize,
    pub paradigm: Scalar,
    pub symbol: Arc<str>,
    pub is_closed: bool,
    pub frequency: Option<u8>,
    pub features: Features,
    /// The lemmas that the line links its word to; an empty one forbids a link.
    pub relations: Vec<(Relation, Arc<str>)>,
    /// The longest first.
    pub endings: Vec<String>,
    pub(super) fits: Option<(Scalar, Arc<Probe>)>,
    /// A step may build on an earlier one.
    pub(super) stems: Vec<StemStep>,
    pub parts: Vec<PartPlan>,
    pub(super) lemma_cell: CellIndex,
    pub derivations: Vec<DerivationPlan>,
    /// Whether the line spells out forms, which ties the plan to one lemma.
    pub(super) spells_forms: bool,
    /// The alternations that the line or the paradigm's `with` switched on.
    pub switched_alternations: Vec<usize>,
}

#[derive(Debug)]
pub(super) enum StemStep {
    Given(String),
    Built {
        name: Arc<str>,
        from: Option<usize>,
        add: Arc<str>,
        alternations: Vec<usize>,
    },
}

#[derive(Debug)]
pub struct PartPlan {
    /// Empty for the paradigm's own table.
    pub name: Arc<str>,
    /// `None` is the word's own stem.
    pub(super) stem: Option<usize>,
    pub(super) alternations: Vec<usize>,
    pub cells: Arc<Vec<CellSpec>>,
    /// One bit for each prefix of the language.
    pub prefixes: u8,
    /// Those of them that its cells must have.
    pub required: u8,
}

#[derive(Debug)]
pub struct DerivationPlan {
    pub name: Scalar,
    /// The step that gives the new lemma.
    pub(super) lemma: usize,
    pub plan: Arc<Plan>,
    pub(super) repeat: Arc<str>,
    pub(super) cost: u8,
}

/// A part of a plan, and a cell in that part.
#[derive(Clone, Copy, Debug)]
pub(super) struct CellIndex {
    pub(super) part: usize,
    pub(super) cell: usize,
}

impl Plan {
    pub fn lemma_cell(&self) -> &CellSpec {
        &self.parts[self.lemma_cell.part].cells[self.lemma_cell.cell]
    }

    /// The names of a part or derivation and of all the parts that its stem is built from.
    pub fn stems_behind(&self, name: &str) -> Vec<&str> {
        let mut step = self
            .stems
            .iter()
            .find(|step| matches!(step, StemStep::Built { name: own, .. } if **own == *name));
        let mut names = Vec::new();
        while let Some(StemStep::Built { name, from, .. }) = step {
            names.push(&**name);
            step = from.map(|at| &self.stems[at]);
        }
        names
    }

    /// The first position of the lemma's tag.
    pub fn part_of_speech(&self) -> u8 {
        self.lemma_cell().tag.get(0)
    }
}

/// Whether `name`, as written under `without` or `only`, covers a cell of a part.
pub(super) fn covers(name: &str, part: &str, key: &str) -> bool {
    match name.strip_prefix(part) {
        _ if part.is_empty() => key.starts_with(name),
        Some("") => true,
        Some(rest) => rest
            .strip_prefix('.')
            .is_some_and(|start| key.starts_with(start)),
        None => false,
    }
}
