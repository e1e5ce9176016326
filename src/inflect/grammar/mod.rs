//! A phrase grammar: the rules of `inflect.gram` as they were written, with their variables.
//!
//! The notation is that of chunk grammars. No rule is copied for each gender, number and case, so
//! the grammar loads at once: [`symbols`] tells how agreement is checked instead.

mod build;
mod conditions;
mod symbols;
mod terminals;

pub(super) use symbols::{Mention, Sets, first_of_each};
pub(super) use terminals::{Terminal, TerminalCache};

use crate::chunk::grammar::{File, Statements};
use crate::{Analyzer, Diagnostics};
use symbols::{Alphabet, Nonterminals, SLOT};
use terminals::Terminals;

const FILE: &str = "inflect.gram";
const NEWEST_VERSION: u8 = 2;
/// The symbols for a whole phrase are this and a gender; from version 2 also a case and a kind.
const PHRASE: &str = "phrase-";

#[derive(Debug)]
pub(super) struct Rule {
    pub(super) left: Part,
    pub(super) body: Vec<Part>,
    /// The values that each variable may have.
    pub(super) variables: Sets,
    pub(super) cost: u32,
}

/// A symbol of a rule, and whether it was written with `{case}` and `{number}`.
#[derive(Clone, Debug)]
pub(super) struct Part {
    pub(super) mention: Mention,
    pub(super) has_case: bool,
    pub(super) has_number: bool,
}

#[derive(Debug)]
pub(super) struct PhraseGrammar {
    pub(super) version: u8,
    pub(super) rules: Vec<Rule>,
    /// For each symbol, the rules whose bodies start with it, each with its second symbol.
    pub(super) opened_by: Vec<Vec<(usize, Option<usize>)>>,
    /// For each symbol of a whole phrase, the rest of its name.
    root_names: Vec<Option<Vec<char>>>,
    pub(super) nonterminals: Nonterminals,
    pub(super) terminals: Terminals,
    pub(super) warnings: Diagnostics,
}

/// One reading of a symbol for a whole phrase.
#[derive(Clone, Copy, Debug)]
pub(super) struct Root {
    /// One value in each slot.
    pub(super) values: Sets,
    pub(super) gender: Option<u8>,
    pub(super) case: Option<u8>,
    pub(super) kind: Option<u8>,
}

impl PhraseGrammar {
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let open = |_: &File, name: &str| File::included_by_language(analyzer, name);
        let file = File::of_language(analyzer, FILE)?;
        let statements = Statements::of(file, NEWEST_VERSION, &open)?;
        build::build(statements, analyzer.tagset(), &open)
    }

    pub(super) fn alphabet(&self) -> &Alphabet {
        &self.nonterminals.alphabet
    }

    pub(super) fn first_terminal(&self) -> usize {
        self.nonterminals.names.len()
    }

    pub(super) fn terminal(&self, symbol: usize) -> &Terminal {
        &self.terminals.all[symbol - self.first_terminal()]
    }

    /// Reports what a constituent can be as a whole phrase: nothing, if its symbol stands for none.
    pub(super) fn roots(&self, symbol: usize, values: Sets, mut found: impl FnMut(Root)) {
        if let Some(Some(name)) = self.root_names.get(symbol) {
            self.settle(name, values, &mut found);
        }
    }

    /// Tries each value of the first slot that holds several.
    fn settle(&self, name: &[char], mut values: Sets, found: &mut dyn FnMut(Root)) {
        let Some(slot) = values.iter().position(|set| set.count_ones() > 1) else {
            return found(self.root(name, values));
        };
        let set = values[slot];
        for bit in (0..u16::BITS).filter(|bit| set >> bit & 1 == 1) {
            values[slot] = 1 << bit;
            self.settle(name, values, found);
        }
    }

    fn root(&self, name: &[char], values: Sets) -> Root {
        let mut slots = values.iter();
        let mut letters = name.iter().map(|&letter| match letter {
            SLOT => self.alphabet().first_letter(*slots.next()?),
            _ => u8::try_from(letter).ok(),
        });
        let [gender, case, kind] = [(); 3].map(|()| letters.next().flatten());
        let tells_all = self.version > 1;
        Root {
            values,
            gender: gender.filter(|_| tells_all || case.is_none()),
            case: case.filter(|_| tells_all),
            kind: kind.filter(|_| tells_all),
        }
    }
}

fn root_names(nonterminals: &Nonterminals) -> Vec<Option<Vec<char>>> {
    let rest = |name: &String| Some(name.strip_prefix(PHRASE)?.chars().collect());
    nonterminals.names.iter().map(rest).collect()
}
