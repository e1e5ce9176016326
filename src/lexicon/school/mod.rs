//! How a language is taught at school, as its `school.tsv` says.
//!
//! The file holds the [`Scheme`] of each table that a grid of tags would not make clear, such as a
//! verb's with its compound tenses, and the [`Frame`]s in which a speaker is asked about a form.
//! Both are made of [`Phrase`]s. A language may do without the file.

mod phrase;

pub(crate) use phrase::{Phrase, Tags};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::morph::Analyzer;
use crate::source::rows::{self, Row};
use crate::tag::{Features, Tagset};

const FILE: &str = "school.tsv";
const SHAPES: [(&str, &str); 11] = [
    ("table", "a tag pattern"),
    ("negation", "a tag pattern"),
    ("rare", "a tag pattern"),
    ("section", "a title, and perhaps `rare` and `Feature=Value`"),
    ("columns", "their titles"),
    ("row", "a label, and a cell for each column"),
    ("note", "a text"),
    ("ask", "a tag pattern and a phrase"),
    ("kind", "a tag pattern and a phrase"),
    ("group", "a label of the chunk grammar and its name"),
    ("example", "a text"),
];
/// A cell with no form, or a row with no label.
const NOTHING: &str = "-";

#[derive(Debug, Default)]
pub(crate) struct School {
    pub(crate) schemes: Vec<Scheme>,
    /// For the forms that are worth asking about, the most familiar first.
    pub(crate) form_frames: Vec<Frame>,
    /// For telling kinds of word apart, by the tag of the lemma.
    pub(crate) kind_frames: Vec<Frame>,
    /// Labels of the chunk grammar, each with its name in words.
    groups: Vec<(String, String)>,
    /// Texts to try on the page.
    pub(crate) examples: Vec<String>,
}

/// The layout of the tables of one word class.
#[derive(Debug)]
pub(crate) struct Scheme {
    pub(crate) lemmas: Tags,
    pub(crate) negated: Option<Tags>,
    pub(crate) rare: Vec<Tags>,
    pub(crate) sections: Vec<SectionScheme>,
}

/// Of several sections with one title, a word gets the first that it has anything for.
#[derive(Debug, Default)]
pub(crate) struct SectionScheme {
    pub(crate) title: String,
    /// The feature that a word must have, if any.
    pub(crate) needs: Option<Features>,
    pub(crate) is_rare: bool,
    pub(crate) note: String,
    pub(crate) columns: Vec<String>,
    /// Each with its label and the phrases of each cell.
    pub(crate) rows: Vec<(String, Vec<Vec<Phrase>>)>,
}

#[derive(Debug)]
#[allow(dead_code, reason = "only `tvar add` asks questions")]
pub(crate) struct Frame {
    pub(crate) tags: Tags,
    pub(crate) phrase: Phrase,
}

impl School {
    pub(crate) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let mut school = Self::default();
        if let Some(file) = analyzer.resource("paradigms", FILE) {
            rows::read(&file.name, &file.text, "school", |row| {
                school.take(row, analyzer.tagset())
            })?;
        }
        Ok(school)
    }

    #[allow(dead_code, reason = "only the page names groups")]
    pub(crate) fn name_of_group<'s>(&'s self, label: &'s str) -> &'s str {
        let named = self.groups.iter().find(|(known, _)| known == label);
        named.map_or(label, |(_, name)| name)
    }

    fn take(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        let pattern = || Tags::parse(row.cells[1], tagset).map_err(|cause| row.mistake(1, cause));
        let frame = || -> Result<Frame, Diagnostic> {
            let phrase = Phrase::parse(row.cells[2], tagset);
            Ok(Frame {
                tags: pattern()?,
                phrase: phrase.map_err(|cause| row.mistake(2, cause))?,
            })
        };
        match row.cells.as_slice() {
            ["table", _] => self.schemes.push(Scheme {
                lemmas: pattern()?,
                negated: None,
                rare: Vec::new(),
                sections: Vec::new(),
            }),
            ["negation", _] => self.scheme(row)?.negated = Some(pattern()?),
            ["rare", _] => self.scheme(row)?.rare.push(pattern()?),
            ["section", _, ..] => {
                let section = read_section(row, tagset)?;
                self.scheme(row)?.sections.push(section);
            }
            ["columns", titles @ ..] if !titles.is_empty() => {
                let section = self.section(row)?;
                if !section.rows.is_empty() {
                    return Err(row.mistake(0, "`columns` must come before the section's rows"));
                }
                section.columns = titles.iter().map(ToString::to_string).collect();
            }
            ["row", _, _, ..] => self.section(row)?.add_row(row, tagset)?,
            ["note", text] => self.section(row)?.note = text.to_string(),
            ["ask", _, _] => self.form_frames.push(frame()?),
            ["kind", _, _] => self.kind_frames.push(frame()?),
            ["group", label, name] => self.groups.push((label.to_string(), name.to_string())),
            ["example", text] => self.examples.push(text.to_string()),
            _ => return Err(row.misshapen(&SHAPES)),
        }
        Ok(())
    }

    fn scheme(&mut self, row: &Row<'_>) -> Result<&mut Scheme, Diagnostic> {
        let latest = self.schemes.last_mut();
        latest.ok_or_else(|| row.mistake(0, "a `table` line must come before this one"))
    }

    fn section(&mut self, row: &Row<'_>) -> Result<&mut SectionScheme, Diagnostic> {
        let latest = self.scheme(row)?.sections.last_mut();
        latest.ok_or_else(|| row.mistake(0, "a `section` line must come before this one"))
    }
}

fn read_section(row: &Row<'_>, tagset: &Tagset) -> Result<SectionScheme, Diagnostic> {
    let mut section = SectionScheme {
        title: row.cells[1].to_owned(),
        ..SectionScheme::default()
    };
    for (at, &mark) in row.cells.iter().enumerate().skip(2) {
        if mark == "rare" {
            section.is_rare = true;
            continue;
        }
        let setting = mark.split_once('=');
        section.needs = setting.and_then(|(name, value)| tagset.feature(name, value));
        if section.needs.is_none() {
            let message = format!("expected `rare` or a feature of the tagset, found `{mark}`");
            return Err(row.mistake(at, message));
        }
    }
    Ok(section)
}

impl SectionScheme {
    fn add_row(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        const FIRST_CELL: usize = 2;
        let expected = self.columns.len().max(1);
        let found = row.cells.len() - FIRST_CELL;
        if found != expected {
            let message = format!("expected {expected} cells, one for each column, found {found}");
            return Err(row
                .mistake(FIRST_CELL, message)
                .with_help("write an empty cell as -"));
        }
        let mut cells = Vec::new();
        for (at, &cell) in row.cells.iter().enumerate().skip(FIRST_CELL) {
            let mut phrases = Vec::new();
            for text in cell.split('|').filter(|_| cell != NOTHING) {
                let phrase = Phrase::parse(text, tagset).map_err(|cause| row.mistake(at, cause))?;
                if phrase.slot.is_none() {
                    return Err(row.mistake(at, "the braces need a tag pattern here"));
                }
                phrases.push(phrase);
            }
            cells.push(phrases);
        }
        let label = Some(row.cells[1]).filter(|label| *label != NOTHING);
        self.rows
            .push((label.unwrap_or_default().to_owned(), cells));
        Ok(())
    }
}
