//! The words in which tvar speaks to its user: grammatical terms, questions and the page's labels.
//!
//! The data and the code say everything in English. [`Terms`] is a dictionary from that English
//! into another language, read from a file under `terms/`. It does not depend on the language
//! that is analyzed, so Czech terms describe Slovak or Latin words too.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::files::SourceFile;
use crate::source::rows;

/// The language of the data and the code, which needs no file.
const SOURCE_LANGUAGE: &str = "en";
const BUILT_IN: [(&str, &str); 1] = [("cs", include_str!("../terms/cs.tsv"))];
/// Stands between the terms of a description.
const COMMA: &str = ", ";
/// So many terms in a row may have one translation together.
const LONGEST_RUN: usize = 5;

/// Grammatical terms in the user's language. The default is English.
///
/// ```
/// let analyzer = tvar::Analyzer::czech().with_terms("cs")?;
/// let english = analyzer.tagset().describe(analyzer.analyze("matkám")[0].tag());
/// assert_eq!(
///     analyzer.terms().description(&english),
///     "podstatné jméno, rod ženský, číslo množné, 3. pád (komu, čemu)"
/// );
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct Terms(Option<Arc<Dictionary>>);

#[derive(Debug)]
struct Dictionary {
    code: String,
    by_english: FxHashMap<String, String>,
}

impl Terms {
    /// The built-in terms with this code, under the language's `own` file for it if there is one.
    pub(crate) fn load(code: &str, own: Option<SourceFile>) -> Result<Self, Diagnostics> {
        let built_in = BUILT_IN.iter().find(|(known, _)| *known == code);
        let built_in = built_in
            .map(|(_, text)| SourceFile::new(&format!("terms/{code}.tsv"), (*text).to_owned()));
        if built_in.is_none() && own.is_none() {
            if code == SOURCE_LANGUAGE {
                return Ok(Self::default());
            }
            let known = Self::built_in_codes().collect::<Vec<_>>().join(COMMA);
            let message = format!("there are no terms in `{code:.20}`; expected one of: {known}");
            return Err(Diagnostic::in_file("terms", message).into());
        }
        let mut by_english = FxHashMap::default();
        for file in built_in.iter().chain(&own) {
            by_english.extend(read(file)?);
        }
        let code = code.to_owned();
        Ok(Self(Some(Arc::new(Dictionary { code, by_english }))))
    }

    /// The codes that every language has terms in.
    pub fn built_in_codes() -> impl Iterator<Item = &'static str> {
        std::iter::once(SOURCE_LANGUAGE).chain(BUILT_IN.map(|(code, _)| code))
    }

    /// The code of the terms' language, such as `cs`.
    pub fn code(&self) -> &str {
        self.0.as_ref().map_or(SOURCE_LANGUAGE, |it| &it.code)
    }

    /// One term or text. What has no translation stays in English.
    pub fn term<'t>(&'t self, english: &'t str) -> &'t str {
        self.translation(english).unwrap_or(english)
    }

    /// A name whose translation depends on the `kind` of thing that it names. The file has it as
    /// `kind: name`.
    pub fn term_of<'t>(&'t self, kind: &str, name: &'t str) -> &'t str {
        self.translation(&format!("{kind}: {name}")).unwrap_or(name)
    }

    /// Translates what [`Tagset::describe`](crate::Tagset::describe) gives, term by term.
    pub fn description(&self, english: &str) -> String {
        if self.0.is_none() {
            return english.to_owned();
        }
        let terms: Vec<&str> = english.split(COMMA).collect();
        let mut rest = terms.as_slice();
        let mut translated = Vec::new();
        while let Some(&first) = rest.first() {
            // The longest run wins, so that an adjective can agree with the noun before it.
            let run = (1..=LONGEST_RUN.min(rest.len()))
                .rev()
                .find_map(|length| Some((length, self.translation(&rest[..length].join(COMMA))?)));
            let (length, words) = run.unwrap_or((1, first));
            translated.push(words);
            rest = &rest[length..];
        }
        translated.join(COMMA)
    }

    /// Translates a text, and fills each `{name}` in it with its value.
    pub fn say(&self, english: &str, values: &[(&str, &str)]) -> String {
        let mut rest = self.term(english);
        let mut said = String::new();
        while let Some(Gap {
            before,
            name,
            after,
        }) = next_gap(rest)
        {
            let value = values.iter().find(|(known, _)| *known == name);
            said.extend([before, value.map_or(name, |(_, value)| value)]);
            rest = after;
        }
        said + rest
    }

    /// Each English text with its translation, in no order.
    pub fn translations(&self) -> impl Iterator<Item = (&str, &str)> {
        let pairs = self.0.iter().flat_map(|it| &it.by_english);
        pairs.map(|(english, own)| (english.as_str(), own.as_str()))
    }

    fn translation(&self, english: &str) -> Option<&str> {
        Some(self.0.as_ref()?.by_english.get(english)?)
    }
}

fn read(file: &SourceFile) -> Result<FxHashMap<String, String>, Diagnostics> {
    let mut by_english = FxHashMap::default();
    rows::read(&file.name, &file.text, "terms", |row| {
        let &[english, own] = row.cells.as_slice() else {
            return Err(row.mistake(0, "expected the English words, a tab and their translation"));
        };
        let [english, own] = [english, own].map(unquoted);
        if gaps(english) != gaps(own) {
            let message = "the translation must have the same `{names}` as the English";
            return Err(row.mistake(1, message));
        }
        match by_english.insert(english.to_owned(), own.to_owned()) {
            Some(_) => Err(row.mistake(0, format!("`{english}` is translated twice"))),
            None => Ok(()),
        }
    })?;
    Ok(by_english)
}

/// A spreadsheet may save a cell in quotes.
pub(crate) fn unquoted(cell: &str) -> &str {
    let inside = cell.strip_prefix('"').and_then(|it| it.strip_suffix('"'));
    inside.unwrap_or(cell)
}

/// A `{name}`, with the text around it.
struct Gap<'t> {
    before: &'t str,
    name: &'t str,
    after: &'t str,
}

fn next_gap(text: &str) -> Option<Gap<'_>> {
    let (before, rest) = text.split_once('{')?;
    let (name, after) = rest.split_once('}')?;
    Some(Gap {
        before,
        name,
        after,
    })
}

fn gaps(text: &str) -> BTreeSet<&str> {
    let all = std::iter::successors(next_gap(text), |gap| next_gap(gap.after));
    all.map(|gap| gap.name).collect()
}
