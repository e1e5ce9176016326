//! Chooses one derivation for each constituent of a forest.

use std::cmp::Reverse;

use super::Word;
use super::grammar::ChunkGrammar;
use crate::chart::{Constituent, Derivation, LimitError, Parse};

/// Lower is better: forms over lemmas over bare tags, then the longer rule. Costs settle ties.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    /// Of the rule's most specific terminal.
    specificity: Reverse<u8>,
    length: Reverse<usize>,
    total_specificity: Reverse<usize>,
    /// Of the rules and analyses of the whole subtree.
    pub(super) cost: u64,
    /// The rules of one symbol in a row from here down.
    chain: u32,
    /// The sum of the places that the subtree's analyses have among those of their words.
    pub(super) places: usize,
}

pub(super) enum Source<'p> {
    Word,
    Rule(Derivation<'p>),
}

pub(super) struct Choices<'p> {
    /// From the narrowest to the widest, and of equal ones from the left.
    pub(super) constituents: Vec<Constituent<'p>>,
    chosen: Vec<Option<(Score, Source<'p>)>>,
}

impl<'p> Choices<'p> {
    pub(super) fn make(
        grammar: &ChunkGrammar,
        parse: &'p Parse<'_>,
        words: &[Word],
        limit: usize,
    ) -> Result<Self, LimitError> {
        let mut constituents: Vec<_> = parse.all_constituents().collect();
        constituents.sort_by_key(|it| (it.span().len(), it.span().start));
        let size = constituents.iter().map(|it| it.index() + 1).max();
        let mut choices = Self {
            constituents: Vec::new(),
            chosen: (0..size.unwrap_or(0)).map(|_| None).collect(),
        };
        let mut steps = 0..limit;
        let mut step = || (steps.next()).ok_or(LimitError::Steps { limit });
        for cell in constituents.chunk_by(|a, b| a.span() == b.span()) {
            let mut unary = Vec::new();
            for &parent in cell {
                let cost = |index: usize| words[parent.span().start].analyses[index].cost;
                if let Some(index) = parent.payloads().min_by_key(|&index| cost(index)) {
                    let score = Score {
                        cost: cost(index).into(),
                        places: index,
                        ..Score::default()
                    };
                    choices.chosen[parent.index()] = Some((score, Source::Word));
                }
                for derivation in parent.derivations() {
                    step()?;
                    match derivation.children() {
                        [_] => unary.push((parent, derivation)),
                        _ => _ = choices.offer(grammar, parent, &derivation),
                    }
                }
            }
            // Rules of one symbol stay in the cell, in any order and even in cycles.
            let mut has_changed = true;
            while std::mem::take(&mut has_changed) {
                for (parent, derivation) in &unary {
                    step()?;
                    has_changed |= choices.offer(grammar, *parent, derivation);
                }
            }
        }
        choices.constituents = constituents;
        Ok(choices)
    }

    /// Takes the derivation if it is the best so far.
    fn offer(
        &mut self,
        grammar: &ChunkGrammar,
        parent: Constituent<'p>,
        derivation: &Derivation<'p>,
    ) -> bool {
        let children = derivation.children();
        let mut score = Score {
            cost: grammar.rule(derivation.rule()).cost,
            ..Score::default()
        };
        for child in children {
            let Some((below, _)) = &self.chosen[child.index()] else {
                return false;
            };
            score.cost += below.cost;
            score.places += below.places;
            score.chain = if children.len() == 1 {
                below.chain + 1
            } else {
                0
            };
            score.length.0 += 1;
            let specificity = grammar.symbol(child.symbol()).specificity;
            score.specificity.0 = score.specificity.0.max(specificity);
            score.total_specificity.0 += usize::from(specificity);
        }
        let best = &mut self.chosen[parent.index()];
        let is_better = best.as_ref().is_none_or(|(known, _)| score < *known);
        if is_better {
            *best = Some((score, Source::Rule(derivation.clone())));
        }
        is_better
    }

    fn of(&self, constituent: Constituent<'_>) -> &(Score, Source<'p>) {
        let chosen = self.chosen[constituent.index()].as_ref();
        chosen.expect("each constituent of a forest has a finite derivation")
    }

    pub(super) fn score(&self, constituent: Constituent<'_>) -> Score {
        self.of(constituent).0
    }

    pub(super) fn source(&self, constituent: Constituent<'_>) -> &Source<'p> {
        &self.of(constituent).1
    }
}
