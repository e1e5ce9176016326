//! How a language is taught at school, as its `school.tsv` says.
//!
//! The file holds the [`Scheme`] of each table that a grid of tags would not make clear, such as a
//! verb's with its compound tenses, and the [`Frame`]s in which a speaker is asked about a form.
//! Both are made of [`Phrase`]s. A language may do without the file.

mod phrase;
mod scheme;

pub(crate) use phrase::{Phrase, Tags};
pub(crate) use scheme::{Label, RowHead, RowScheme, Scheme, SectionScheme};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::morph::{Analyzer, Table};
use crate::source::rows::{self, Row};
use crate::tag::Tagset;
use scheme::text_or_nothing;

const FILE: &str = "school.tsv";
const SHAPES: [(&str, &str); 18] = [
    ("table", "a tag pattern"),
    ("negation", "a tag pattern"),
    ("rare", "a tag pattern"),
    ("switch", "a name and a tag pattern"),
    ("remark", "a tag pattern and a text"),
    ("class", "a name and its conditions"),
    ("model", "a name and its conditions"),
    (
        "particle",
        "a word, and perhaps the lemmas that always have it",
    ),
    ("contraction", "some words and what they become"),
    (
        "section",
        "a title, and perhaps `rare`, `Feature=Value` and `{TAG}`",
    ),
    ("columns", "their titles"),
    ("row", "a label, and a cell for each column"),
    ("rows", "a position of the tag, and a cell for each column"),
    ("note", "a text"),
    ("ask", "a tag pattern and a phrase"),
    ("kind", "a tag pattern and a phrase"),
    ("group", "a label of the chunk grammar and its name"),
    ("example", "a text"),
];

#[derive(Debug, Default)]
pub(crate) struct School {
    schemes: Vec<Scheme>,
    /// For the forms that are worth asking about, the most familiar first.
    pub(crate) form_frames: Vec<Frame>,
    /// For telling kinds of word apart, by the tag of the lemma.
    pub(crate) kind_frames: Vec<Frame>,
    /// Labels of the chunk grammar, each with its name in words.
    groups: Vec<(String, String)>,
    /// Texts to try on the page.
    pub(crate) examples: Vec<String>,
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

    pub(crate) fn scheme_for(&self, table: &Table) -> Option<&Scheme> {
        let mut schemes = self.schemes.iter();
        schemes.find(|scheme| scheme.lemmas.matches(table.tag()))
    }

    #[allow(dead_code, reason = "only the page names groups")]
    pub(crate) fn name_of_group<'s>(&'s self, label: &'s str) -> &'s str {
        let named = self.groups.iter().find(|(known, _)| known == label);
        named.map_or(label, |(_, name)| name)
    }

    fn take(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        let pattern_in =
            |at: usize| Tags::parse(row.cells[at], tagset).map_err(|cause| row.mistake(at, cause));
        let pattern = || pattern_in(1);
        let frame = || -> Result<Frame, Diagnostic> {
            let phrase = Phrase::parse(row.cells[2], tagset);
            Ok(Frame {
                tags: pattern()?,
                phrase: phrase.map_err(|cause| row.mistake(2, cause))?,
            })
        };
        match row.cells.as_slice() {
            ["table", _] => self.schemes.push(Scheme::new(pattern()?)),
            ["negation", _] => self.scheme(row)?.negated = Some(pattern()?),
            ["rare", _] => self.scheme(row)?.rare.push(pattern()?),
            ["switch", name, _] => {
                let switch = (name.to_string(), pattern_in(2)?);
                self.scheme(row)?.switches.push(switch);
            }
            ["remark", _, text] => {
                let remark = (pattern()?, text_or_nothing(text));
                self.scheme(row)?.remarks.push(remark);
            }
            ["class", _, _, ..] => self.scheme(row)?.classes.push(Label::read(row, tagset)?),
            ["model", _, _, ..] => self.scheme(row)?.models.push(Label::read(row, tagset)?),
            ["particle", word, lemmas @ ..] => self.scheme(row)?.add_particle(word, lemmas),
            ["contraction", long, short] => {
                let contraction = (long.to_string(), short.to_string());
                self.scheme(row)?.contractions.push(contraction);
            }
            ["section", _, ..] => {
                let section = SectionScheme::read(row, tagset)?;
                self.scheme(row)?.sections.push(section);
            }
            ["columns", titles @ ..] if !titles.is_empty() => {
                let section = self.section(row)?;
                if !section.rows.is_empty() {
                    return Err(row.mistake(0, "`columns` must come before the section's rows"));
                }
                section.columns = titles.iter().map(ToString::to_string).collect();
            }
            ["row", label, _, ..] => {
                let head = RowHead::Label(text_or_nothing(label));
                self.section(row)?.add_row(head, row, tagset)?;
            }
            ["rows", position, _, ..] => {
                let at = tagset.position(position).ok_or_else(|| {
                    row.mistake(1, format!("the tagset has no position `{position}`"))
                        .expecting(position, tagset.positions())
                })?;
                let head = RowHead::EachValueOf(at);
                self.section(row)?.add_row(head, row, tagset)?;
            }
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
