//! The context-free grammar that the written rules expand to, laid out for the chart.
//!
//! A [`Symbol`] and a [`RuleId`] are indices into flat tables. [`Openings`] tells which rules a
//! constituent can begin.

use std::ops::Range;

use rustc_hash::FxHashSet;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symbol(pub(in crate::chunk) u32);

impl Symbol {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// Rules are numbered in the order in which they were written.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RuleId(pub(in crate::chunk) u32);

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub(crate) left: Symbol,
    /// Where its body lies among the bodies of all rules.
    pub(crate) body: Range<u32>,
    /// The index of what it shares with the other expansions of its written rule.
    pub(super) traits: u32,
}

/// A rule as seen from its first symbol.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Opening {
    pub(crate) rule: RuleId,
    /// `None` if the rule has just one symbol.
    pub(crate) second: Option<Symbol>,
}

#[derive(Debug, Default)]
pub(crate) struct Rules {
    rules: Vec<Rule>,
    bodies: Vec<Symbol>,
}

impl Rules {
    pub(super) fn add(&mut self, left: Symbol, body: &[Symbol], traits: u32) {
        debug_assert!(!body.is_empty(), "the chart takes no empty rule");
        let start = self.bodies.len() as u32;
        self.bodies.extend_from_slice(body);
        let body = start..self.bodies.len() as u32;
        self.rules.push(Rule { left, body, traits });
    }

    pub(crate) fn get(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.0 as usize]
    }

    pub(crate) fn body(&self, rule: &Rule) -> &[Symbol] {
        &self.bodies[rule.body.start as usize..rule.body.end as usize]
    }

    /// The number of symbols in all bodies together.
    pub(crate) fn size(&self) -> usize {
        self.bodies.len()
    }

    /// Indexes the rules by their first symbols. Of a repeated rule only the first counts.
    pub(super) fn openings(&self, symbols: usize) -> Openings {
        let mut seen = FxHashSet::default();
        seen.reserve(self.rules.len());
        let mut by_first = vec![Vec::new(); symbols];
        for (rule, number) in self.rules.iter().zip(0..) {
            let body = self.body(rule);
            if seen.insert((rule.left, body)) {
                by_first[body[0].index()].push(Opening {
                    rule: RuleId(number),
                    second: body.get(1).copied(),
                });
            }
        }
        Openings(by_first)
    }
}

#[derive(Debug)]
pub(crate) struct Openings(Vec<Vec<Opening>>);

impl Openings {
    /// The rules that begin with a symbol, in their order.
    pub(crate) fn of(&self, first: Symbol) -> &[Opening] {
        &self.0[first.index()]
    }
}
