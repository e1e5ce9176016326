//! A word's forms as a school grammar prints them.
//!
//! A [`Layout`] is a list of [`Section`]s, each with [`Row`]s of cells, and a cell holds a
//! [`Form`] for each way to say it. Where the language's `school.tsv` has a scheme for the word's
//! class, [`scheme`] fills that in. All other forms get plain grids, made from their tags alone.

mod scheme;
mod text;

use super::grid::{self, Grid};
use super::school::{Label, Scheme, School};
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
///
/// let layout = analyzer.lay_out(&analyzer.tables("dobrý")?[0])?;
/// assert_eq!(layout.switches(), ["positive", "comparative", "superlative"]);
/// let best = layout.switched_to("superlative").view(View::Usual);
/// assert!(best.to_string().contains("nejlepšího"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Layout {
    heading: String,
    description: String,
    sections: Vec<Section>,
}

/// Which forms of a [`Layout`] to show. Only the tables of a school scheme, such as those of Czech
/// verbs and adjectives, hold any back.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum View {
    /// The affirmative forms of the first [switch](Layout::switches), without the rare ones.
    #[default]
    Usual,
    /// The negated forms of the first switch, without the rare ones.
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
    switch: String,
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
    is_at_home: bool,
}

impl Analyzer {
    /// Arranges one of this analyzer's tables as a school grammar does. A verb has its *se* or
    /// *si* if it was asked for with one, or never goes without.
    ///
    /// # Errors
    /// If the language's `school.tsv` has mistakes.
    pub fn lay_out(&self, table: &Table) -> Result<Layout, Diagnostics> {
        let tagset = self.tagset();
        let terms = self.terms();
        let school = School::of(self)?;
        let scheme = school.scheme_for(table);
        let sections = match scheme {
            Some(scheme) => scheme::fill(scheme, table, tagset, terms),
            None => {
                let grids = grid::grids(table.cells.iter().collect(), tagset);
                let plain = |grid| Section::from_grid(grid, tagset, terms);
                grids.iter().map(plain).collect()
            }
        };
        let class = scheme.and_then(|it| Label::first_for(&it.classes, table));
        Ok(Layout {
            heading: heading(table, scheme, terms),
            description: terms.description(&describe(table, class, tagset)),
            sections,
        })
    }
}

fn heading(table: &Table, scheme: Option<&Scheme>, terms: &Terms) -> String {
    let mut lemma = vec![table.lemma()];
    lemma.extend(scheme.and_then(|it| it.particle_of(table)));
    let model = scheme.and_then(|it| Label::first_for(&it.models, table));
    let heading = match (model, table.origin()) {
        (None, Origin::Guess) => "{lemma}: paradigm {paradigm} (a guess)",
        (None, _) => "{lemma}: paradigm {paradigm}",
        (Some(_), Origin::Guess) => "{lemma}: paradigm {paradigm} (a guess); {model}",
        (Some(_), _) => "{lemma}: paradigm {paradigm}; {model}",
    };
    let (lemma, model) = (
        lemma.join(" "),
        terms.description(model.unwrap_or_default()),
    );
    let names = [
        ("lemma", lemma.as_str()),
        ("paradigm", table.paradigm()),
        ("model", model.as_str()),
    ];
    terms.say(heading, &names)
}

/// The word class with the word's kind and features; nothing for a word that has neither.
fn describe(table: &Table, class: Option<&str>, tagset: &Tagset) -> String {
    let mut words = Vec::from_iter(class.map(str::to_owned));
    words.extend(tagset.describe_features(table.features()));
    if !words.is_empty() {
        words.insert(0, tagset.describe_where(table.tag(), |at| at == 0));
    }
    words.join(", ")
}

impl Layout {
    /// The lemma, its paradigm and its model at school, with a mark if they are a guess.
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

    /// The names of the sets of forms that take turns in the table, such as an adjective's degrees.
    /// A word that has only one such set has no switches.
    pub fn switches(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for section in &self.sections {
            if !names.contains(&section.switch()) {
                names.push(section.switch());
            }
        }
        if names.len() > 1 { names } else { Vec::new() }
    }

    /// The same with only the sections of one switch, or with all if it has no such switch.
    #[must_use]
    pub fn switched_to(&self, name: &str) -> Self {
        let mut shown = self.clone();
        shown.prefer(|section| section.switch == name);
        shown
    }

    /// The same with only some of its forms. A word that lacks the side asked for shows the other,
    /// and one that has only rare forms shows those.
    #[must_use]
    pub fn view(&self, view: View) -> Self {
        if view == View::All {
            return self.clone();
        }
        let mut shown = self.switched_to(self.sections.first().map_or("", Section::switch));
        shown.prefer(|section| section.is_negated == (view == View::Negated));
        let sections = shown.sections.iter();
        let usual = Vec::from_iter(sections.filter_map(Section::without_rare_forms));
        if !usual.is_empty() {
            shown.sections = usual;
        }
        shown
    }

    /// Keeps only such sections, if there are any.
    fn prefer(&mut self, is_wanted: impl Fn(&Section) -> bool) {
        if self.sections.iter().any(&is_wanted) {
            self.sections.retain(is_wanted);
        }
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
            is_at_home: true,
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
            switch: String::new(),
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

    /// The name of the [switch](Layout::switches) that it belongs to, or nothing.
    pub fn switch(&self) -> &str {
        &self.switch
    }

    pub(crate) fn forms(&self) -> impl Iterator<Item = &Form> {
        self.rows.iter().flat_map(|row| row.cells.iter().flatten())
    }

    /// `None` if it is rare, or all its forms are.
    fn without_rare_forms(&self) -> Option<Self> {
        let mut usual = self.clone();
        for cell in usual.rows.iter_mut().flat_map(|row| &mut row.cells) {
            cell.retain(|form| !form.is_rare);
        }
        (usual.rows).retain(|row| row.cells.iter().any(|cell| !cell.is_empty()));
        let is_emptied = usual.rows.is_empty() && !self.rows.is_empty();
        (!self.is_rare && !is_emptied).then_some(usual)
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

    /// Whether it stands here for its own sake: not with an auxiliary, nor on another side.
    #[allow(dead_code, reason = "only the program and the page look for a form")]
    pub(crate) fn is_at_home(&self) -> bool {
        self.is_at_home
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Self) -> bool {
        self.reading() == other.reading()
            && self.surroundings() == other.surroundings()
            && self.note == other.note
    }
}
