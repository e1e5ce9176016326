//! The whole paradigm of a word.

use std::ops::Range;

use super::chart::Completion;
use super::worker::Work;
use super::{GenerateError, Origin, Reading, Worker};
use crate::data::Data;
use crate::tag::{Tag, TagPattern};

/// All the forms of one word.
///
/// ```
/// let tables = tvar::Analyzer::czech().tables("matka")?;
/// assert_eq!(tables[0].paradigm(), "žena");
/// assert!(tables[0].forms().any(|cell| cell.form() == "matek"));
/// # Ok::<(), tvar::GenerateError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Table {
    lemma: String,
    tag: Tag,
    paradigm: String,
    origin: Origin,
    pub(crate) cells: Vec<TableCell>,
}

#[derive(Clone, Debug)]
pub(crate) struct TableCell {
    pub(crate) reading: Reading,
    pub(crate) part: String,
    /// One bit for each prefix.
    pub(crate) prefixes: u8,
    /// The bytes of the form that all forms share; the prefixes precede and the suffix follows.
    pub(crate) stem: Range<usize>,
}

impl Table {
    /// The dictionary form.
    pub fn lemma(&self) -> &str {
        &self.lemma
    }

    /// The tag of the dictionary form.
    pub fn tag(&self) -> Tag {
        self.tag
    }

    /// The name of the paradigm in the sources.
    pub fn paradigm(&self) -> &str {
        &self.paradigm
    }

    /// What the word rests on.
    pub fn origin(&self) -> Origin {
        self.origin
    }

    /// Every form with its tag, in the paradigm's order.
    pub fn forms(&self) -> impl ExactSizeIterator<Item = &Reading> {
        self.cells.iter().map(|cell| &cell.reading)
    }

    fn holds_all_of(&self, other: &Self) -> bool {
        other.forms().all(|theirs| {
            self.forms()
                .any(|ours| ours.tag() == theirs.tag() && ours.form() == theirs.form())
        })
    }
}

impl Worker {
    pub(super) fn tables(&mut self, lemma: &str) -> Result<Vec<Table>, GenerateError> {
        let (work, data) = (&mut self.work, &*self.analyzer.data);
        let all = TagPattern::from_values(self.analyzer.tagset(), "", &[]);
        work.find_lemma(&self.analyzer, lemma, &all)?;
        let tokens: Vec<Table> = (work.hits.iter())
            .map(|hit| {
                let reading = Reading::from(work.reading(hit));
                Table {
                    lemma: reading.lemma().to_owned(),
                    tag: hit.tag,
                    paradigm: data.tokens[hit.cell as usize].class.symbol.clone(),
                    origin: hit.origin,
                    cells: vec![TableCell {
                        stem: 0..reading.form().len(),
                        reading,
                        part: String::new(),
                        prefixes: 0,
                    }],
                }
            })
            .collect();
        let mut tables: Vec<Table> = Vec::new();
        for word in work.chart.completions.clone() {
            let table = work.table(data, word, &all);
            if !tables.iter().any(|earlier| earlier.holds_all_of(&table)) {
                tables.push(table);
            }
        }
        tables.extend(tokens);
        Ok(tables)
    }
}

impl Work {
    fn table(&mut self, data: &Data, word: Completion, all: &TagPattern) -> Table {
        let (opening, origin) = self.chart.source(word.arc);
        let image = data.layer(opening.layer);
        let arc = self.chart.arcs[word.arc as usize];
        self.hits.clear();

        self.inflect(data, word, all);
        let cells = self.hits.iter().map(|hit| {
            let reading = Reading::from(self.reading(hit));
            let boundary = |at: usize| {
                (0..=at)
                    .rfind(|&at| reading.form().is_char_boundary(at))
                    .unwrap_or(0)
            };
            let end = boundary(
                reading
                    .form()
                    .len()
                    .saturating_sub(hit.suffix_length as usize),
            );
            let start = boundary(end.saturating_sub((arc.end - opening.stem_start) as usize));
            TableCell {
                reading,
                part: image.text(image.cell(hit.cell).part).to_owned(),
                prefixes: hit.prefixes,
                stem: start..end,
            }
        });
        Table {
            cells: cells.collect(),
            lemma: self
                .hits
                .first()
                .map_or("", |hit| self.chart.slice(hit.lemma))
                .to_owned(),
            tag: self.chart.lemma_tag(data, &word),
            paradigm: image.text(image.class(arc.class).paradigm).to_owned(),
            origin,
        }
    }
}

#[cfg(feature = "cli")]
impl super::Analyzer {
    pub(crate) fn conceivable_lemmas(&self, form: &str) -> Vec<String> {
        Work::default().conceivable_lemmas(&self.data, form)
    }

    /// The paradigm of the likeliest open stem that a form may have, known or not.
    pub(crate) fn guessed_table(&self, form: &str) -> Option<Table> {
        let mut work = Work::default();
        let word = work.chart.start(form);
        if super::guess::is_guessable(word) {
            work.find_hunches(&self.data, word, |proposal| proposal.prefixes == 0);
        }
        work.complete_best_hunch();
        let best = *work.chart.completions.first()?;
        Some(work.table(
            &self.data,
            best,
            &TagPattern::from_values(self.tagset(), "", &[]),
        ))
    }
}
