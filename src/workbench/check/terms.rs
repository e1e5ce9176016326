//! Checks the files of terms that a language brings.

use rustc_hash::FxHashSet;

use crate::Analyzer;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::files::SourceFile;
use crate::source::rows;
use crate::terms::{Terms, unquoted};

/// The code in `paradigms/LANGUAGE/terms/CODE.tsv`.
pub(super) fn code_of(path: &str) -> Option<&str> {
    let (_, within) = path.strip_prefix("paradigms/")?.split_once('/')?;
    within.strip_prefix("terms/")?.strip_suffix(".tsv")
}

pub(super) fn problems(analyzer: &Analyzer) -> Diagnostics {
    let own = analyzer.data().sources.select(|it| code_of(it).is_some());
    let mut found = Vec::new();
    for file in &own.files {
        let code = code_of(&file.path).unwrap_or_default();
        match analyzer.clone().with_terms(code) {
            Ok(_) => found.extend(idle_lines(analyzer, file)),
            Err(mistakes) => found.extend(mistakes.iter().cloned()),
        }
    }
    found.into_iter().collect()
}

/// Warnings of the lines whose English tvar never says, as when the columns are swapped.
fn idle_lines(analyzer: &Analyzer, file: &SourceFile) -> Vec<Diagnostic> {
    let tagset = analyzer.tagset();
    let built_in = Terms::built_in_codes().filter_map(|code| Terms::load(code, None).ok());
    let built_in: Vec<Terms> = built_in.collect();
    let school = analyzer.resource("paradigms", "school.tsv");
    let school = school.as_ref().map_or("", |school| &school.text);

    let mut said: FxHashSet<&str> = school
        .split(['\t', '\n', '(', ')'])
        .map(str::trim)
        .collect();
    said.extend(built_in.iter().flat_map(Terms::translations).map(|it| it.0));
    for position in &tagset.positions {
        said.extend(position.values.iter().map(|(_, meaning)| meaning.as_str()));
    }
    for feature in &tagset.features {
        said.extend(feature.values.iter().map(|(_, meaning)| meaning.as_str()));
    }

    let idle = rows::read(&file.name, &file.text, "terms", |row| {
        let english = unquoted(row.cells[0]);
        let is_name = english.contains(": ");
        if is_name || said.contains(english) || english.split(", ").all(|it| said.contains(it)) {
            return Ok(());
        }
        let problem = row.mistake(0, format!("tvar never says `{english}`"));
        Err(problem.with_help("the first column has the English words, just as tvar prints them"))
    });
    let idle = idle.err().unwrap_or_default();
    idle.iter().cloned().map(Diagnostic::into_warning).collect()
}
