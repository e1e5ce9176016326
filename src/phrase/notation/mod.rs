//! Reads a grammar's files into rules as they were written.
//!
//! `lexer` cuts the text into tokens, `reader` makes statements of them, and `variables` keeps the
//! names that have `{case}` and the like in them.

mod lexer;
mod reader;
mod variables;

use std::path::Path;

use crate::{Analyzer, Diagnostic, encoding};
pub(super) use lexer::{Notation, Qualifier, unescaped};
pub(super) use reader::{Findings, Item, List, Statements, Written};
pub(crate) use variables::VariableSet;
pub(super) use variables::{Bindings, Variables};

/// Version 2 lets a qualifier hold several words, parts of words, shapes and features.
const NEWEST_VERSION: u8 = 2;

pub(crate) struct File {
    pub(crate) name: String,
    pub(crate) text: String,
}

impl File {
    pub(crate) fn on_disk(path: &Path) -> Result<Self, Diagnostic> {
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
}

/// Where the files are that a grammar names.
#[derive(Clone, Copy)]
pub(super) enum Folder<'a> {
    OfLanguage(&'a Analyzer),
    /// On the disk, beside the file that names them.
    OnDisk,
}

impl Folder<'_> {
    /// Opens a file that `from` names, or says why it cannot.
    pub(super) fn open(self, from: &File, name: &str) -> Result<File, String> {
        let opened = match self {
            Self::OfLanguage(analyzer) => File::of_language(analyzer, name),
            Self::OnDisk => {
                let folder = Path::new(&from.name).parent().unwrap_or(Path::new(""));
                File::on_disk(&folder.join(name))
            }
        };
        opened.map_err(|mistake| format!("{}: {}", mistake.file(), mistake.message()))
    }
}
