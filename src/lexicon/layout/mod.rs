//! A word's forms as a school grammar prints them.
//!
//! A [`Layout`] is a list of [`Section`]s, each with [`Row`]s of cells, and a cell holds a
//! [`Form`] for each way to say it. Where the language's `school.tsv` has a scheme for the word's
//! class, [`scheme`] fills that in. All other forms get plain grids, made from their tags alone.

mod scheme;
mod text;

use super::grid::{self, Grid};
use super::school::School;
use crate::diagnostic::Diagnostics;
use crate::morph::table::TableCell;
use crate::morph::{Analyzer, Origin, Reading, Table};
use crate::tag::Tagset;
use crate::terms::Terms;

/// A [`Table`] arranged for reading, in the analyzer's [terms](Analyzer::with_terms). It displays as
/// plain text.
///
/// ```
/// use tvar::lexicon::View;
///
/// let analyzer = tvar::Analyzer::czech();
/// let layout = analyzer.lay_out(&analyzer.tables("dělat")?[0])?;
/// assert!(layout.view(View::Usual).to_string().contains("budu dělat"));
/// assert!(layout.view(View::Negated).to_string().contains("nedělal bych"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Layout {
    heading: String,
    description: String,
    sections: Vec<Section>,
}

/// Which forms of a [`Layout`] to show. Only the tables of a school scheme, such as those of Czech
/// verbs, hold any back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The affirmative forms, without the rare ones.
    #[default]
    Usual,
    /// The negated forms, without the rare ones.
    Negated,
    /// Every form.
    All,
}

/// One tense or mood of a verb, or one grid of cases.
#[derive(Clone, Debug, PartialEq)]
pub struct Section {
    title: String,
    note: String,
    columns: Vec<String>,
    rows: Vec<Row>,
    is_negated: bool,
    is_rare: bool,
}

/// The forms of one case or person.
#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    label: String,
    cells: Vec<Vec<Form>>,
}

/// One form, with the words that go with it: *dělal jsem*.
#[derive(Clone, Debug)]
pub struct Form {
    before: String,
    pub(crate) cell: TableCell,
    after: String,
    note: String,
    is_rare: bool,
}

impl Analyzer {
    /// Arranges one of this analyzer's tables as a school grammar does.
    ///
    /// # Errors
    /// If the language's `school.tsv` has mistakes.
    pub fn lay_out(&self, table: &Table) -> Result<Layout, Diagnostics> {
        let tagset = self.tagset();
        let terms = self.terms();
        let school = School::of(self)?;
        let mut schemes = school.schemes.iter();
        let sections = match schemes.find(|scheme| scheme.lemmas.matches(table.tag())) {
            Some(scheme) => scheme::fill(scheme, table, tagset, terms),
            None => {
                let grids = grid::grids(table.cells.iter().collect(), tagset);
                let plain = |grid| Section::from_grid(grid, tagset, terms);
                grids.iter().map(plain).collect()
            }
        };
        let heading = match table.origin() {
            Origin::Guess => "{lemma}: paradigm {paradigm} (a guess)",
            _ => "{lemma}: paradigm {paradigm}",
        };
        let names = [("lemma", table.lemma()), ("paradigm", table.paradigm())];
        Ok(Layout {
            heading: terms.say(heading, &names),
            description: terms.description(&describe(table, tagset)),
            sections,
        })
    }
}

/// The word class with the word's features; nothing for a word that has none.
fn describe(table: &Table, tagset: &Tagset) -> String {
    let mut words: Vec<String> = tagset.describe_features(table.features()).collect();
    if !words.is_empty() {
        words.insert(0, tagset.describe_where(table.tag(), |at| at == 0));
    }
    words.join(", ")
}

impl Layout {
    /// The lemma and its paradigm, with a mark if they are a guess.
    pub fn heading(&self) -> &str {
        &self.heading
    }

    /// What holds for the whole word, such as `verb, perfective`. It may be empty.
    pub fn description(&self) -> &str {
        &self.description
    }

    /// The sections, the affirmative ones first.
    pub fn sections(&self) -> &[Section] {
        &self.sections
    }

    /// The same with only some of its forms. A word that lacks the side asked for shows the other.
    #[must_use]
    pub fn view(&self, view: View) -> Self {
        let mut shown = self.clone();
        if view == View::All {
            return shown;
        }
        let is_on_side = |section: &Section| section.is_negated == (view == View::Negated);
        if shown.sections.iter().any(is_on_side) {
            shown.sections.retain(is_on_side);
        }
        if shown.sections.iter().any(|section| !section.is_rare) {
            shown.sections.retain(|section| !section.is_rare);
        }
        let rows = shown.sections.iter_mut().flat_map(|it| &mut it.rows);
        for cell in rows.flat_map(|row| &mut row.cells) {
            cell.retain(|form| !form.is_rare);
        }
        shown
    }
}

impl Section {
    fn from_grid(grid: &Grid<'_>, tagset: &Tagset, terms: &Terms) -> Self {
        let form = |cell: &&TableCell| Form {
            before: String::new(),
            cell: (*cell).clone(),
            after: String::new(),
            note: terms.description(&cell.register(tagset)),
            is_rare: false,
        };
        let rows = grid.rows.iter().map(|row| Row {
            label: terms.description(&row.label),
            cells: Vec::from_iter(row.cells.iter().map(|it| it.iter().map(form).collect())),
        });
        Self {
            title: terms.description(&grid.title),
            note: String::new(),
            columns: Vec::from_iter(grid.columns.iter().map(|it| terms.description(it))),
            rows: rows.collect(),
            is_negated: false,
            is_rare: false,
        }
    }

    /// What all its forms have in common.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// A remark for the reader. It may be empty, or be all that the section has.
    pub fn note(&self) -> &str {
        &self.note
    }

    /// The titles of the columns. A single column may have an empty one.
    pub fn columns(&self) -> &[String] {
        &self.columns
    }

    /// The rows, each with a cell for every column.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// Whether it belongs to [`View::Negated`].
    pub fn is_negated(&self) -> bool {
        self.is_negated
    }

    /// Whether only [`View::All`] shows it.
    pub fn is_rare(&self) -> bool {
        self.is_rare
    }
}

impl Row {
    /// The case or the person. It may be empty.
    pub fn label(&self) -> &str {
        &self.label
    }

    /// For each column its forms, the standard one first.
    pub fn cells(&self) -> impl ExactSizeIterator<Item = &[Form]> {
        self.cells.iter().map(Vec::as_slice)
    }
}

impl Form {
    /// All its words.
    pub fn text(&self) -> String {
        [&self.before, self.reading().form(), &self.after].concat()
    }

    /// The words before and after the form, with their spaces.
    pub fn surroundings(&self) -> (&str, &str) {
        (&self.before, &self.after)
    }

    /// The form of the word itself.
    pub fn reading(&self) -> &Reading {
        &self.cell.reading
    }

    /// Its gender or register, where the row and the column do not tell. It may be empty.
    pub fn note(&self) -> &str {
        &self.note
    }

    /// Whether only [`View::All`] shows it.
    pub fn is_rare(&self) -> bool {
        self.is_rare
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.reading() == other.reading()
            && self.surroundings() == other.surroundings()
            && self.note == other.note
    }
}
