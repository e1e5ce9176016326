//! Robust parsing by error productions, after Aho and Peterson.
//!
//! The grammar gets rules for unknown, missing and superfluous words, so that every strategy can
//! repair. The forest then keeps only the cheapest repairs.

use std::fmt;

use rustc_hash::FxHashMap;

use super::lattice::Input;
use crate::grammar::{Grammar, RuleId, Symbol};

/// What a robust parse did to the input at one leaf.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Repair {
    /// A word that the grammar lacks was taken for the leaf's symbol.
    Unknown,
    /// The leaf's symbol was needed and is not in the input.
    Missing,
    /// A word was skipped.
    Superfluous,
}

impl Repair {
    /// Taking an unknown word for something beats throwing it away.
    pub(super) fn penalty(self) -> u32 {
        match self {
            Self::Unknown => 1,
            Self::Missing | Self::Superfluous => 2,
        }
    }
}

impl fmt::Display for Repair {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Unknown => "unknown",
            Self::Missing => "missing",
            Self::Superfluous => "superfluous",
        })
    }
}

/// A grammar with error productions. The user's symbols and rules keep their ids.
#[derive(Debug)]
pub(super) struct ErrorGrammar {
    pub(super) grammar: Grammar,
    /// What each error production repairs, and the symbol that its leaf stands for.
    pub(super) repairs: FxHashMap<RuleId, (Repair, Symbol)>,
    any: Symbol,
    unknown: Symbol,
}

impl ErrorGrammar {
    pub(super) fn new(source: &Grammar, start: Symbol) -> Self {
        let mut grammar = source.without_rules();
        let any = grammar.helper_terminal("⟨any⟩");
        let unknown = grammar.helper_terminal("⟨unknown⟩");
        // Superfluous words go before the next word that is read, so they have one place.
        let skipped = grammar.helper_nonterminal("⟨skipped⟩");
        let classes = word_classes(source);
        let mut slots: Vec<(Symbol, Symbol)> = Vec::new();
        let mut slot_of = FxHashMap::default();
        for (_, rule) in source.rules() {
            let mut slot = |&symbol: &Symbol| match source.is_terminal(symbol) {
                true => *slot_of.entry(symbol).or_insert_with(|| {
                    let slot = grammar.helper_nonterminal(format!("⟨{}⟩", source.spelling(symbol)));
                    slots.push((slot, symbol));
                    slot
                }),
                false => symbol,
            };
            let body = match *rule.body() {
                [word]
                    if source.is_terminal(word) && classes.binary_search(&rule.head()).is_ok() =>
                {
                    vec![skipped, word]
                }
                _ => rule.body().iter().map(&mut slot).collect(),
            };
            grammar.add_weighted_rule(rule.head(), &body, rule.weight());
        }
        for &(slot, terminal) in &slots {
            grammar.add_rule(slot, &[skipped, terminal]);
        }
        // Not `A → ε` itself, which the user's grammar may already have.
        let nothing = grammar.helper_nonterminal("⟨missing⟩");
        grammar.add_rule(nothing, &[]);
        let mut repairs = FxHashMap::default();
        for (head, symbol) in slots.into_iter().chain(classes.iter().map(|&it| (it, it))) {
            repairs.insert(
                grammar.add_rule(head, &[skipped, unknown]),
                (Repair::Unknown, symbol),
            );
            repairs.insert(
                grammar.add_rule(head, &[nothing]),
                (Repair::Missing, symbol),
            );
        }
        grammar.add_rule(skipped, &[]);
        repairs.insert(
            grammar.add_rule(skipped, &[skipped, any]),
            (Repair::Superfluous, any),
        );
        let root = grammar.helper_nonterminal("⟨input⟩");
        grammar.add_rule(root, &[start, skipped]);
        grammar.set_start(root);
        Self {
            grammar,
            repairs,
            any,
            unknown,
        }
    }

    /// The input with the readings that the error productions look for.
    pub(super) fn widen(&self, input: &Input) -> Input {
        let mut input = input.clone();
        for readings in &mut input.readings {
            if readings.is_empty() {
                readings.push((self.unknown, 0));
            }
            readings.push((self.any, 0));
        }
        input
    }
}

/// Non-terminals that list several words, in order. A repair names the class and not each word.
fn word_classes(grammar: &Grammar) -> Vec<Symbol> {
    let is_word =
        |&&id: &&RuleId| matches!(grammar.rule(id).body(), [it] if grammar.is_terminal(*it));
    let lists_words = |&head: &Symbol| grammar.rules_of(head).iter().filter(is_word).count() > 1;
    grammar.symbols().filter(lists_words).collect()
}
