//! Reads what a whole phrase is off the name of its symbol.
//!
//! That name is the beginning of its [`Sort`] and a gender;
//! from version 2 of the grammar also a case and a kind.

use super::Constituent;
use crate::phrase::{Grammar, SLOT, Sets, Symbol};

const BEGINNINGS: [(&str, Sort); 3] = [
    ("phrase-", Sort::Phrase),
    ("clause-", Sort::Clause),
    ("bare-surname-", Sort::Surname),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Sort {
    Phrase,
    /// A subject with its verb.
    Clause,
    /// What a column of surnames holds.
    Surname,
}

/// One reading of a symbol for a whole phrase.
#[derive(Clone, Copy, Debug)]
pub(super) struct Root {
    /// One value in each slot.
    pub(super) values: Sets,
    pub(super) sort: Sort,
    pub(super) gender: Option<u8>,
    pub(super) case: Option<u8>,
    pub(super) kind: Option<u8>,
}

/// Each non-terminal that is a whole phrase, with its sort and the rest of its name.
#[derive(Debug)]
pub(super) struct Roots(Vec<(Symbol, Sort, Vec<char>)>);

impl Roots {
    pub(super) fn of(grammar: &Grammar) -> Self {
        let mut all = Vec::new();
        for (beginning, sort) in BEGINNINGS {
            for mention in grammar.nonterminals.beginning(beginning) {
                let name = &grammar.nonterminals.names[mention.symbol.index()];
                let rest = name.chars().skip(beginning.len());
                all.push((mention.symbol, sort, rest.collect()));
            }
        }
        Self(all)
    }

    pub(super) fn symbols(
        &self,
        is_allowed: impl Fn(Sort) -> bool,
    ) -> impl Iterator<Item = Symbol> {
        let allowed = self.0.iter().filter(move |it| is_allowed(it.1));
        allowed.map(|it| it.0)
    }

    /// Reports what a constituent can be as a whole phrase: nothing, if its symbol stands for none.
    pub(super) fn visit(
        &self,
        grammar: &Grammar,
        constituent: Constituent<'_>,
        is_allowed: impl Fn(Sort) -> bool,
        mut found: impl FnMut(Root),
    ) {
        if let Some((_, sort, name)) = self.0.iter().find(|it| it.0 == constituent.symbol())
            && is_allowed(*sort)
        {
            each_choice(constituent.values(), &mut |values| {
                found(root(grammar, *sort, name, values));
            });
        }
    }
}

/// Reports each way to leave one value in every slot.
fn each_choice(mut values: Sets, found: &mut dyn FnMut(Sets)) {
    let Some(slot) = values.iter().position(|set| set.count_ones() > 1) else {
        return found(values);
    };
    let set = values[slot];
    for bit in (0..u16::BITS).filter(|bit| set >> bit & 1 == 1) {
        values[slot] = 1 << bit;
        each_choice(values, found);
    }
}

fn root(grammar: &Grammar, sort: Sort, name: &[char], values: Sets) -> Root {
    let mut slots = values.iter();
    let mut letters = name.iter().map(|&letter| match letter {
        SLOT => grammar.nonterminals.alphabet.first_letter(*slots.next()?),
        _ => u8::try_from(letter).ok(),
    });
    let mut next = || letters.next().flatten();
    let (gender, case, kind) = (next(), next(), next());
    let tells_all = grammar.version > 1;
    Root {
        values,
        sort,
        gender: gender.filter(|_| tells_all || case.is_none()),
        case: case.filter(|_| tells_all),
        kind: kind.filter(|_| tells_all),
    }
}
