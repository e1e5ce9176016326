//! The lines of `school.tsv` that lay out the tables of one word class.

use super::phrase::{Phrase, Tags};
use crate::diagnostic::Diagnostic;
use crate::morph::Table;
use crate::source::rows::Row;
use crate::tag::{Features, Tagset};

/// A cell with no form, a row with no label, or a remark with no text.
const NOTHING: &str = "-";

/// The layout of the tables of one word class.
#[derive(Debug)]
pub(crate) struct Scheme {
    pub(crate) lemmas: Tags,
    pub(crate) negated: Option<Tags>,
    pub(crate) rare: Vec<Tags>,
    /// The sets of forms that take turns in the table, such as the degrees, each with its name.
    pub(crate) switches: Vec<(String, Tags)>,
    /// What is said beside the forms with these tags.
    pub(crate) remarks: Vec<(Tags, String)>,
    /// The kinds that schools divide the word class into.
    pub(crate) classes: Vec<Label>,
    /// The model words that schools inflect by.
    pub(crate) models: Vec<Label>,
    pub(crate) particles: Vec<Particle>,
    /// Words that a particle makes into others, as *jsi se* into *ses*.
    pub(crate) contractions: Vec<(String, String)>,
    pub(crate) sections: Vec<SectionScheme>,
}

/// A name for the words that meet all of some conditions.
#[derive(Debug)]
pub(crate) struct Label {
    text: String,
    conditions: Vec<Condition>,
}

#[derive(Debug)]
enum Condition {
    /// The word has a form with such a tag. If endings are listed, the first such form has one.
    Form { tags: Tags, endings: Vec<String> },
    /// The word has one of these paradigms.
    Paradigm(Vec<String>),
}

/// A word that may go with each form, as *se* does in *smát se*.
#[derive(Debug)]
pub(crate) struct Particle {
    pub(crate) word: String,
    /// The lemmas that never go without it, each with its paradigm if a namesake does.
    lemmas: Vec<(String, Option<String>)>,
}

/// Of several sections with one title, a word gets the first that it has anything for.
#[derive(Debug, Default)]
pub(crate) struct SectionScheme {
    pub(crate) title: String,
    /// The feature that a word must have, if any.
    feature: Option<Features>,
    conditions: Vec<Condition>,
    pub(crate) is_rare: bool,
    pub(crate) note: String,
    pub(crate) columns: Vec<String>,
    pub(crate) rows: Vec<RowScheme>,
}

#[derive(Debug)]
pub(crate) struct RowScheme {
    pub(crate) head: RowHead,
    /// The phrases of each cell.
    pub(crate) cells: Vec<Vec<Phrase>>,
}

#[derive(Debug)]
pub(crate) enum RowHead {
    Label(String),
    /// The line stands for a row for each value of this position of the tag.
    EachValueOf(usize),
}

impl Scheme {
    pub(super) fn new(lemmas: Tags) -> Self {
        Self {
            lemmas,
            negated: None,
            rare: Vec::new(),
            switches: Vec::new(),
            remarks: Vec::new(),
            classes: Vec::new(),
            models: Vec::new(),
            particles: Vec::new(),
            contractions: Vec::new(),
            sections: Vec::new(),
        }
    }

    /// The particle that goes with the word's forms: the one that it was asked for with, or else
    /// the one that it never lacks. *Stát se* is not asked of the *stát* that means to stand.
    pub(crate) fn particle_of(&self, table: &Table) -> Option<&str> {
        let mut particles = self.particles.iter();
        let found = match table.particle.as_deref() {
            Some(asked) => particles.find(|it| it.word == asked && it.binds(table) != Some(false)),
            None => particles.find(|it| it.binds(table) == Some(true)),
        };
        found.map(|particle| particle.word.as_str())
    }

    pub(super) fn add_particle(&mut self, word: &str, lemmas: &[&str]) {
        let lemmas = lemmas.iter().flat_map(|cell| cell.split_whitespace());
        let lemmas = lemmas.map(|lemma| match lemma.split_once(':') {
            Some((lemma, paradigm)) => (lemma.to_owned(), Some(paradigm.to_owned())),
            None => (lemma.to_owned(), None),
        });
        match self.particles.iter_mut().find(|it| it.word == word) {
            Some(earlier) => earlier.lemmas.extend(lemmas),
            None => self.particles.push(Particle {
                word: word.to_owned(),
                lemmas: lemmas.collect(),
            }),
        }
    }
}

impl Particle {
    /// Whether the word always has it. `None` if its lemma is not listed.
    fn binds(&self, table: &Table) -> Option<bool> {
        let (_, paradigm) = self.lemmas.iter().find(|it| it.0 == table.lemma())?;
        Some(paradigm.as_ref().is_none_or(|it| it == table.paradigm()))
    }
}

impl Label {
    pub(super) fn read(row: &Row<'_>, tagset: &Tagset) -> Result<Self, Diagnostic> {
        let conditions = (2..row.cells.len()).map(|at| Condition::read(row, at, tagset));
        Ok(Self {
            text: row.cells[1].to_owned(),
            conditions: conditions.collect::<Result<_, _>>()?,
        })
    }

    /// The text of the first of these labels that fits the word.
    pub(crate) fn first_for<'l>(labels: &'l [Self], table: &Table) -> Option<&'l str> {
        let fits = |label: &&Self| label.conditions.iter().all(|it| it.holds_for(table));
        labels.iter().find(fits).map(|label| label.text.as_str())
    }
}

impl Condition {
    fn read(row: &Row<'_>, at: usize, tagset: &Tagset) -> Result<Self, Diagnostic> {
        let words = |text: &str| text.split_whitespace().map(str::to_owned).collect();
        let Some(opened) = row.cells[at].strip_prefix('{') else {
            return Ok(Self::Paradigm(words(row.cells[at])));
        };
        let unclosed = || row.mistake(at, "expected `}` after the tag pattern");
        let (pattern, endings) = opened.rsplit_once('}').ok_or_else(unclosed)?;
        Ok(Self::Form {
            tags: Tags::parse(pattern, tagset).map_err(|cause| row.mistake(at, cause))?,
            endings: words(endings),
        })
    }

    fn holds_for(&self, table: &Table) -> bool {
        match self {
            Self::Paradigm(names) => names.iter().any(|name| name == table.paradigm()),
            Self::Form { tags, endings } => {
                let found = table.forms().find(|form| tags.matches(form.tag()));
                found.is_some_and(|found| {
                    endings.is_empty() || endings.iter().any(|it| found.form().ends_with(it))
                })
            }
        }
    }
}

impl SectionScheme {
    pub(super) fn read(row: &Row<'_>, tagset: &Tagset) -> Result<Self, Diagnostic> {
        let mut section = Self {
            title: row.cells[1].to_owned(),
            ..Self::default()
        };
        for (at, &mark) in row.cells.iter().enumerate().skip(2) {
            let setting = mark.split_once('=');
            if mark == "rare" {
                section.is_rare = true;
            } else if mark.starts_with('{') {
                section.conditions.push(Condition::read(row, at, tagset)?);
            } else if let Some(feature) = setting.and_then(|it| tagset.feature(it.0, it.1)) {
                section.feature = Some(feature);
            } else {
                let expected = "`rare` or a feature of the tagset, or a tag pattern in braces";
                return Err(row.mistake(at, format!("expected {expected}, found `{mark}`")));
            }
        }
        Ok(section)
    }

    pub(crate) fn is_for(&self, table: &Table) -> bool {
        self.feature.is_none_or(|it| table.features().meets(it))
            && self.conditions.iter().all(|it| it.holds_for(table))
    }

    pub(super) fn add_row(
        &mut self,
        head: RowHead,
        row: &Row<'_>,
        tagset: &Tagset,
    ) -> Result<(), Diagnostic> {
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
        self.rows.push(RowScheme { head, cells });
        Ok(())
    }
}

pub(super) fn text_or_nothing(cell: &str) -> String {
    if cell == NOTHING { "" } else { cell }.to_owned()
}
