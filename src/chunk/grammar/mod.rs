//! A grammar in FreeLing's format: a context-free grammar, and what its directives say.

mod build;
mod lexer;
mod reader;
mod terminals;
mod variables;

use std::path::Path;

use super::Word;
use crate::chart::{Lattice, LimitError, Parse, Parser};
use crate::grammar::{Grammar, RuleId, Symbol};
use crate::{Analyzer, Diagnostic, Diagnostics, Tagset, encoding};
pub(super) use lexer::{Notation, Qualifier, unescaped};
pub(super) use reader::{Findings, Item, Statements, Written};
use terminals::Terminals;
pub(super) use terminals::whole_match;
pub(super) use variables::{VariableSet, Variables};

pub(super) const MOST_WORDS: usize = 2000;

pub(super) struct File {
    pub(super) name: String,
    pub(super) text: String,
}

impl File {
    pub(super) fn on_disk(path: &Path) -> Result<Self, Diagnostic> {
        Ok(Self {
            name: path.display().to_string(),
            text: encoding::read_file(path)?,
        })
    }

    /// A file of the language's folder in `grammars/`.
    pub(super) fn of_language(analyzer: &Analyzer, name: &str) -> Result<Self, Diagnostic> {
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
    pub(super) fn included_by_language(analyzer: &Analyzer, name: &str) -> Result<Self, String> {
        Self::of_language(analyzer, name).map_err(unreadable)
    }
}

/// Opens a file that another one names, or says why it cannot.
pub(super) type Opener<'o> = &'o dyn Fn(&File, &str) -> Result<File, String>;

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct SymbolTraits {
    pub(super) is_no_top: bool,
    pub(super) is_only_top: bool,
    pub(super) is_flat: bool,
    pub(super) is_hidden: bool,
    /// It stands for any of the symbols that `np-*` names, and is never seen.
    pub(super) is_wildcard: bool,
    /// Its place in `@PRIOR`.
    pub(super) rank: Option<u32>,
    /// Of a terminal: 2 if it asks for a form, 1 for a lemma, 0 for a bare tag.
    pub(super) specificity: u8,
    label: Option<usize>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct RuleTraits {
    /// The index of the symbol marked `+`.
    pub(super) head: usize,
    pub(super) cost: u64,
}

#[derive(Debug)]
pub(super) struct ChunkGrammar {
    pub(super) cfg: Grammar,
    pub(super) start: String,
    /// `None` if the start symbol has no rules.
    pub(super) start_symbol: Option<Symbol>,
    pub(super) warnings: Diagnostics,
    symbols: Vec<SymbolTraits>,
    rules: Vec<RuleTraits>,
    terminals: Terminals,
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

    pub(super) fn symbol(&self, symbol: Symbol) -> SymbolTraits {
        self.symbols[symbol.index()]
    }

    /// What trees call a non-terminal.
    pub(super) fn label(&self, symbol: Symbol) -> &str {
        (self.symbol(symbol).label).map_or(self.cfg.name(symbol), |label| &self.labels[label])
    }

    pub(super) fn rule(&self, rule: RuleId) -> &RuleTraits {
        &self.rules[rule.index()]
    }

    /// Finds every constituent. A leaf's payloads are indices of its word's analyses.
    pub(super) fn parse(&self, words: &[Word], most_steps: usize) -> Result<Parse<'_>, LimitError> {
        let (length, limit) = (words.len(), MOST_WORDS);
        if length > limit {
            return Err(LimitError::Length { length, limit });
        }
        let mut lattice = Lattice::new();
        for word in words {
            let terminals = self.terminals.matching(word).into_iter();
            let readings = terminals.map(|(terminal, index)| (self.cfg.name(terminal), index));
            lattice.push(word.form(), readings);
        }
        let parser = Parser::new(&self.cfg).partial(true).max_length(limit);
        parser.max_steps(most_steps).parse(&lattice)
    }
}

fn unreadable(mistake: Diagnostic) -> String {
    format!("{}: {}", mistake.file(), mistake.message())
}
