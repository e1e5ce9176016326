//! The context-free rules that the written ones expand to, laid out for the chart.
//!
//! A [`RuleId`] is an index into flat tables. [`Openings`] tells which rules a constituent can begin.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::notation::VariableSet;
use super::score::Closeness;
use super::symbols::{Mention, Sets, Slots, Symbol};

/// Rules are numbered in the order in which they were written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RuleId(pub(super) u32);

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub(super) left: Symbol,
    pub(crate) left_slots: Slots,
    /// Where its body lies among the bodies of all rules.
    pub(super) body: Range<u32>,
    traits: u32,
}

/// What all the copies of one written rule share.
#[derive(Clone, Debug, Default)]
pub(crate) struct RuleTraits {
    /// The index of the symbol marked `+`.
    pub(crate) head: usize,
    /// The variables that the left-hand side was written with, and those of each symbol of the body.
    pub(crate) left_variables: VariableSet,
    pub(crate) body_variables: Vec<VariableSet>,
    /// The values that each variable may have, if it is kept as a set.
    pub(super) allowed: Sets,
    pub(super) cost: u32,
    pub(super) closeness: Closeness,
}

/// A rule as seen from its first symbol.
#[derive(Debug)]
pub(super) struct Opening {
    pub(super) rule: RuleId,
    pub(super) left: Symbol,
    /// `None` if the rule has just one symbol.
    pub(super) second: Option<Symbol>,
    pub(super) cost: u32,
}

#[derive(Debug, Default)]
pub(crate) struct Rules {
    rules: Vec<Rule>,
    bodies: Vec<Symbol>,
    /// Those of each symbol in `bodies`.
    slots: Vec<Slots>,
    traits: Vec<RuleTraits>,
}

impl Rules {
    /// Returns the number that the copies of the rule refer to.
    pub(super) fn add_traits(&mut self, traits: RuleTraits) -> u32 {
        self.traits.push(traits);
        self.traits.len() as u32 - 1
    }

    pub(super) fn add(&mut self, left: Mention, body: &[Mention], traits: u32) {
        debug_assert!(!body.is_empty(), "the chart takes no empty rule");
        let start = self.bodies.len() as u32;
        self.bodies.extend(body.iter().map(|it| it.symbol));
        self.slots.extend(body.iter().map(|it| it.slots));
        self.rules.push(Rule {
            left: left.symbol,
            left_slots: left.slots,
            body: start..self.bodies.len() as u32,
            traits,
        });
    }

    pub(super) fn ids(&self) -> impl Iterator<Item = RuleId> + use<> {
        (0..self.rules.len() as u32).map(RuleId)
    }

    pub(crate) fn get(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.0 as usize]
    }

    pub(crate) fn traits(&self, rule: RuleId) -> &RuleTraits {
        &self.traits[self.get(rule).traits as usize]
    }

    pub(super) fn body(&self, rule: &Rule) -> &[Symbol] {
        &self.bodies[rule.body.start as usize..rule.body.end as usize]
    }

    /// The slots of the symbol at this place of a rule's body.
    pub(crate) fn slots(&self, rule: RuleId, place: usize) -> &Slots {
        &self.slots[self.get(rule).body.start as usize + place]
    }

    /// The number of symbols in all bodies together.
    pub(super) fn size(&self) -> usize {
        self.bodies.len()
    }

    /// Indexes the rules by their first symbols. With `skips_repeats`, a rule does not count if an
    /// earlier one has the same symbols.
    pub(super) fn openings(&self, symbols: usize, skips_repeats: bool) -> Openings {
        let mut seen = FxHashSet::default();
        seen.reserve(self.rules.len());
        let mut by_first = Vec::new();
        by_first.resize_with(symbols, Vec::new);
        for (rule, number) in self.rules.iter().zip(0..) {
            let body = self.body(rule);
            if !skips_repeats || seen.insert((rule.left, body)) {
                by_first[body[0].index()].push(Opening {
                    rule: RuleId(number),
                    left: rule.left,
                    second: body.get(1).copied(),
                    cost: self.traits[rule.traits as usize].cost,
                });
            }
        }
        Openings(by_first)
    }
}

#[derive(Debug)]
pub(super) struct Openings(Vec<Vec<Opening>>);

impl Openings {
    /// The rules that begin with a symbol, in their order.
    pub(super) fn of(&self, first: Symbol) -> &[Opening] {
        &self.0[first.index()]
    }
}
