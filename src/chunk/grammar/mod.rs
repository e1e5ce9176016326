//! A grammar in FreeLing's format: a context-free grammar, and what its directives say.
//!
//! `lexer` and `reader` turn the files into written rules. `build` expands those by their
//! `variables` into the flat `rules` that the chart reads, and into `terminals`, which words are
//! matched against.

mod build;
mod lexer;
mod reader;
mod rules;
mod terminals;
mod variables;

use std::path::Path;

use compact_str::CompactString;

use super::chart::Charts;
use super::choice::{Closeness, Preference};
use crate::{Analyzer, Diagnostic, Diagnostics, Tagset, encoding};
pub(crate) use lexer::{Notation, Qualifier, unescaped};
pub(crate) use reader::{Findings, Item, Statements, Written};
pub(super) use rules::{Opening, RuleId, Symbol};
use rules::{Openings, Rules};
use terminals::Terminals;
pub(crate) use terminals::whole_match;
pub(super) use terminals::{Match, Matcher};
pub(crate) use variables::{VariableSet, Variables};

pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl File {
    pub(super) fn on_disk(path: &Path) -> Result<Self, Diagnostic> {
        Ok(Self {
            name: path.display().to_string(),
            text: encoding::read_file(path)?,
        })
    }

    /// A file of the language's folder in `grammars/`.
    pub(crate) fn of_language(analyzer: &Analyzer, name: &str) -> Result<Self, Diagnostic> {
        let file = analyzer.resource("grammars", name).ok_or_else(|| {
            let path = format!("grammars/{}/{name}", analyzer.language());
            Diagnostic::in_file(&path, "the language's data has no such file")
        })?;
        Ok(Self {
            name: file.name,
            text: file.text,
        })
    }

    /// The same, for a file that another one names.
    pub(crate) fn included_by_language(analyzer: &Analyzer, name: &str) -> Result<Self, String> {
        Self::of_language(analyzer, name).map_err(unreadable)
    }
}

/// Opens a file that another one names, or says why it cannot.
pub(crate) type Opener<'o> = &'o dyn Fn(&File, &str) -> Result<File, String>;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct SymbolTraits {
    pub(super) is_no_top: bool,
    pub(super) is_only_top: bool,
    pub(super) is_flat: bool,
    pub(super) is_hidden: bool,
    /// It stands for any of the symbols that `np-*` names, and is never seen.
    pub(super) is_wildcard: bool,
    /// Its place in `@PRIOR`.
    rank: Option<u32>,
    /// Of a terminal: 2 if it asks for a form, 1 for a lemma, 0 for a bare tag.
    pub(super) specificity: u8,
    pub(super) is_terminal: bool,
    /// Of a terminal: whether it ends in `*`.
    pub(super) is_prefix: bool,
    label: Option<u32>,
}

/// What all the expansions of one written rule share.
#[derive(Clone, Debug, Default)]
pub(super) struct RuleTraits {
    /// The index of the symbol marked `+`.
    pub(super) head: usize,
    pub(super) cost: u32,
    pub(super) closeness: Closeness,
}

#[derive(Debug)]
pub(super) struct ChunkGrammar {
    /// How a chunker chooses among derivations: as FreeLing does, unless the grammar has additions.
    pub(super) preference: Preference,
    pub(super) rules: Rules,
    pub(super) openings: Openings,
    pub(super) terminals: Terminals,
    pub(super) charts: Charts,
    pub(super) start: String,
    /// `None` if the start symbol has no rules.
    pub(super) start_symbol: Option<Symbol>,
    pub(super) warnings: Diagnostics,
    symbols: Vec<SymbolTraits>,
    names: Vec<CompactString>,
    rule_traits: Vec<RuleTraits>,
    labels: Vec<String>,
}

impl ChunkGrammar {
    pub(super) fn of_language(analyzer: &Analyzer, name: &str) -> Result<Self, Diagnostics> {
        let open = |_: &File, name: &str| File::included_by_language(analyzer, name);
        Self::read(File::of_language(analyzer, name)?, analyzer.tagset(), &open)
    }

    /// The files that it names are looked for beside it.
    pub(super) fn beside_files(file: File, tagset: &Tagset) -> Result<Self, Diagnostics> {
        let open = |from: &File, name: &str| {
            let folder = Path::new(&from.name).parent().unwrap_or(Path::new(""));
            File::on_disk(&folder.join(name)).map_err(unreadable)
        };
        Self::read(file, tagset, &open)
    }

    fn read(file: File, tagset: &Tagset, open: Opener<'_>) -> Result<Self, Diagnostics> {
        build::build(Statements::of(file, 1, open)?, tagset, open)
    }

    /// Lower is better: the start symbol, then the order of `@PRIOR`. `None` for a symbol that cannot
    /// be the top of a group.
    pub(super) fn priority(&self, symbol: Symbol) -> Option<u32> {
        let traits = self.symbol(symbol);
        if traits.is_terminal || traits.is_wildcard {
            None
        } else if Some(symbol) == self.start_symbol {
            Some(0)
        } else {
            Some(traits.rank.map_or(u32::MAX, |rank| rank + 1))
        }
    }

    pub(super) fn symbol_count(&self) -> usize {
        self.symbols.len()
    }

    pub(super) fn symbol(&self, symbol: Symbol) -> &SymbolTraits {
        &self.symbols[symbol.index()]
    }

    /// A non-terminal as it was written, with its variables filled in. A terminal's name is empty.
    pub(super) fn name(&self, symbol: Symbol) -> &str {
        &self.names[symbol.index()]
    }

    /// What trees call a non-terminal.
    pub(super) fn label(&self, symbol: Symbol) -> &str {
        match self.symbol(symbol).label {
            Some(label) => &self.labels[label as usize],
            None => self.name(symbol),
        }
    }

    pub(super) fn rule(&self, rule: RuleId) -> &RuleTraits {
        &self.rule_traits[self.rules.get(rule).traits as usize]
    }
}

fn unreadable(mistake: Diagnostic) -> String {
    format!("{}: {}", mistake.file(), mistake.message())
}
