//! A grammar that is ready for the chart: its rules and symbols, and what its directives say.

use super::build::build;
use super::notation::{File, Folder, Statements, VariableSet, Variables};
use super::rules::{Openings, Rules};
use super::score::Preference;
use super::symbols::{Nonterminals, Sets, Symbol};
use super::terminals::Terminals;
use crate::{Analyzer, Diagnostics};

/// What becomes of a rule with variables, such as `np-{case} ==> A{case}, N{case}`.
///
/// Neither way can replace the other. A chunker shows `np-3`, lets directives name it, and settles
/// ties by the order of the copies, as FreeLing would if they were written out. A grammar for
/// inflection has so many variables in a rule that it would take seconds to copy.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Expansion {
    /// The rule is copied for each value. Its chart needs no slots.
    Copies,
    /// The rule stays one, and its variables are [sets](super::symbols). Only costs choose among
    /// derivations, and the directives that list symbols are ignored.
    Sets,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum SymbolKind {
    #[default]
    Nonterminal,
    /// It stands for any of the symbols that `np-*` names, and is never seen.
    Wildcard,
    /// With the number of its test of tags.
    Terminal(u32),
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct SymbolTraits {
    pub(crate) kind: SymbolKind,
    pub(crate) is_no_top: bool,
    pub(crate) is_only_top: bool,
    pub(crate) is_flat: bool,
    pub(crate) is_hidden: bool,
    /// Its place in `@PRIOR`.
    pub(crate) rank: Option<u32>,
    pub(super) label: Option<u32>,
    /// Of a terminal: 2 if it asks for a form, 1 for a lemma, 0 for a bare tag.
    pub(super) specificity: u8,
    /// Of a terminal: whether it ends in `*`.
    pub(super) is_prefix: bool,
}

impl SymbolTraits {
    pub(super) fn is_terminal(&self) -> bool {
        matches!(self.kind, SymbolKind::Terminal(_))
    }
}

#[derive(Debug)]
pub(crate) struct Grammar {
    /// As `@VERSION` states it.
    pub(crate) version: u8,
    pub(crate) preference: Preference,
    pub(crate) rules: Rules,
    pub(crate) nonterminals: Nonterminals,
    pub(crate) start: String,
    /// `None` if the start symbol has no rules.
    pub(crate) start_symbol: Option<Symbol>,
    pub(crate) warnings: Diagnostics,
    pub(super) openings: Openings,
    pub(super) terminals: Terminals,
    pub(super) symbols: Vec<SymbolTraits>,
    pub(super) labels: Vec<String>,
    pub(super) variables: Variables,
    /// It has the tagset that `@POSITIONAL` refers to.
    pub(super) analyzer: Analyzer,
}

impl Grammar {
    pub(crate) fn of_language(
        analyzer: &Analyzer,
        name: &str,
        expansion: Expansion,
    ) -> Result<Self, Diagnostics> {
        let folder = Folder::OfLanguage(analyzer);
        let statements = Statements::of(File::of_language(analyzer, name)?, folder)?;
        build(statements, folder, analyzer, expansion)
    }

    /// The files that it names are looked for on the disk, beside it.
    pub(crate) fn of_file(
        analyzer: &Analyzer,
        file: File,
        expansion: Expansion,
    ) -> Result<Self, Diagnostics> {
        let statements = Statements::of(file, Folder::OnDisk)?;
        build(statements, Folder::OnDisk, analyzer, expansion)
    }

    pub(crate) fn symbol(&self, symbol: Symbol) -> &SymbolTraits {
        &self.symbols[symbol.index()]
    }

    /// What trees call a non-terminal.
    pub(crate) fn label(&self, symbol: Symbol) -> &str {
        match self.symbol(symbol).label {
            Some(label) => &self.labels[label as usize],
            None => &self.nonterminals.names[symbol.index()],
        }
    }

    /// The set of the one variable with this name; empty if there is none.
    pub(crate) fn variable(&self, name: &str) -> VariableSet {
        self.variables.named(name)
    }

    /// The one value that a terminal asks for in a tag position, once its slots have these values.
    pub(crate) fn asked(&self, terminal: Symbol, position: usize, values: &Sets) -> Option<u8> {
        let SymbolKind::Terminal(test) = self.symbol(terminal).kind else {
            return None;
        };
        let alphabet = &self.nonterminals.alphabet;
        self.terminals.test(test).asked(position, values, alphabet)
    }
}
