//! Conversion to Chomsky normal form.
//!
//! Each of the user's symbols stays and derives the same strings, less the empty one. So the
//! constituents found with the normal form are constituents of the user's grammar.

use rustc_hash::{FxHashMap, FxHashSet};

use super::limits::{Budget, Limited};
use crate::grammar::{Grammar, Symbol};

/// A helper whose name would have more bytes gets a number.
const LONGEST_NAME: usize = 40;

/// A grammar with only the rules `A → B C` and `A → a`. One that is in this form stays as it is.
pub(super) fn chomsky(grammar: &Grammar, budget: &mut Budget) -> Limited<Grammar> {
    let binary = binarized(grammar, budget)?;
    let mut normal = binary.without_rules();
    let mut ancestors: FxHashMap<Symbol, Vec<Symbol>> = FxHashMap::default();
    for (_, rule) in binary.rules() {
        if matches!(rule.body(), [_, _]) || matches!(rule.body(), [it] if binary.is_terminal(*it)) {
            let heads = ancestors.entry(rule.head());
            let heads = heads.or_insert_with(|| unit_ancestors(&binary, rule.head()));
            budget.store(heads.len())?;
            for &head in heads.iter() {
                normal.add_weighted_rule(head, rule.body(), rule.weight());
            }
        }
    }
    Ok(normal)
}

/// The symbol and all that derive it with nothing beside it.
fn unit_ancestors(grammar: &Grammar, symbol: Symbol) -> Vec<Symbol> {
    let mut found = vec![symbol];
    let mut seen = FxHashSet::from_iter([symbol]);
    let mut next = 0;
    while let Some(&child) = found.get(next) {
        let parents = grammar.unit_parents(child).iter();
        found.extend(parents.filter(|&&parent| seen.insert(parent)));
        next += 1;
    }
    found
}

/// Cuts long bodies into pairs of non-terminals: `A → b C D` becomes `A → ⟨b+C⟩ D`.
fn binarized(grammar: &Grammar, budget: &mut Budget) -> Limited<Grammar> {
    let mut helpers = Helpers {
        grammar: grammar.without_rules(),
        by_body: FxHashMap::default(),
    };
    for (_, rule) in grammar.rules() {
        budget.store(rule.body().len().saturating_sub(2))?;
        let body = match rule.body() {
            [first, middle @ .., last] => {
                let mut left = helpers.nonterminal(*first);
                for &symbol in middle {
                    let right = helpers.nonterminal(symbol);
                    left = helpers.deriving(vec![left, right]);
                }
                vec![left, helpers.nonterminal(*last)]
            }
            short => short.to_vec(),
        };
        (helpers.grammar).add_weighted_rule(rule.head(), &body, rule.weight());
    }
    Ok(helpers.grammar)
}

struct Helpers {
    grammar: Grammar,
    by_body: FxHashMap<Vec<Symbol>, Symbol>,
}

impl Helpers {
    fn nonterminal(&mut self, symbol: Symbol) -> Symbol {
        match self.grammar.is_terminal(symbol) {
            true => self.deriving(vec![symbol]),
            false => symbol,
        }
    }

    fn deriving(&mut self, body: Vec<Symbol>) -> Symbol {
        let grammar = &mut self.grammar;
        *self.by_body.entry(body).or_insert_with_key(|body| {
            let part = |&it: &Symbol| grammar.spelling(it).trim_matches(['⟨', '⟩']).to_owned();
            let name = body.iter().map(part).collect::<Vec<_>>().join("+");
            let name = match name.len() > LONGEST_NAME {
                true => format!("⟨#{}⟩", grammar.symbols().len()),
                false => format!("⟨{name}⟩"),
            };
            let helper = grammar.helper_nonterminal(name);
            grammar.add_rule(helper, body);
            helper
        })
    }
}
