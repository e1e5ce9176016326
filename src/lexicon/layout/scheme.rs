//! Fills a school scheme with the forms of one word.

use super::{Form, Row, Section};
use crate::lexicon::grid;
use crate::lexicon::school::{Phrase, Scheme, SectionScheme, Tags};
use crate::morph::Table;
use crate::morph::table::TableCell;
use crate::tag::Tagset;
use crate::terms::Terms;

/// The affirmative sections, and then the negated ones. No form is left out: those that the
/// scheme has no place for follow as rare grids.
pub(super) fn fill(scheme: &Scheme, table: &Table, tagset: &Tagset, terms: &Terms) -> Vec<Section> {
    let mut sections = Vec::new();
    for is_negated in [false, true] {
        let side = Side {
            scheme,
            table,
            tagset,
            terms,
            is_negated,
        };
        if table.cells.iter().any(|cell| side.holds(cell)) {
            sections.extend(side.sections());
        }
    }
    sections
}

/// The affirmative or the negated half of a table.
struct Side<'s> {
    scheme: &'s Scheme,
    table: &'s Table,
    tagset: &'s Tagset,
    terms: &'s Terms,
    is_negated: bool,
}

impl Side<'_> {
    fn holds(&self, cell: &TableCell) -> bool {
        let negated = self.scheme.negated.as_ref();
        negated.is_some_and(|it| it.matches(cell.reading.tag())) == self.is_negated
    }

    fn sections(&self) -> Vec<Section> {
        let features = self.table.features();
        let mut titles = Vec::new();
        let mut sections = Vec::new();
        for wanted in &self.scheme.sections {
            let applies = wanted.needs.is_none_or(|needed| features.meets(needed));
            if !applies || titles.contains(&&wanted.title) {
                continue;
            }
            if let Some(section) = self.section(wanted) {
                titles.push(&wanted.title);
                sections.push(section);
            }
        }

        let rows = sections.iter().flat_map(|section| &section.rows);
        let placed: Vec<&Form> = rows.flat_map(|row| row.cells.iter().flatten()).collect();
        let is_placed = |cell: &TableCell| placed.iter().any(|it| *it.reading() == cell.reading);
        let cells = self.table.cells.iter();
        let left = cells.filter(|cell| self.holds(cell) && !is_placed(cell));
        let grids = grid::grids(left.collect(), self.tagset);
        sections.extend(grids.iter().map(|grid| Section {
            is_negated: self.is_negated,
            is_rare: true,
            ..Section::from_grid(grid, self.tagset, self.terms)
        }));
        sections
    }

    /// `None` if it has rows and the word has no form for any of them.
    fn section(&self, wanted: &SectionScheme) -> Option<Section> {
        let cell = |phrases: &Vec<Phrase>| -> Vec<Form> {
            phrases.iter().flat_map(|it| self.forms(it)).collect()
        };
        let rows = wanted.rows.iter().map(|(label, cells)| Row {
            label: self.terms.description(label),
            cells: cells.iter().map(cell).collect(),
        });
        let is_filled = |row: &Row| row.cells.iter().any(|cell| !cell.is_empty());
        let rows: Vec<Row> = rows.filter(is_filled).collect();
        if rows.is_empty() && !wanted.rows.is_empty() {
            return None;
        }
        let mut title = wanted.title.clone();
        if self.is_negated {
            title += ", negated";
        }
        let mut columns =
            Vec::from_iter(wanted.columns.iter().map(|it| self.terms.description(it)));
        columns.resize(columns.len().max(1), String::new());
        Some(Section {
            title: self.terms.description(&title),
            note: self.terms.term(&wanted.note).to_owned(),
            columns,
            rows,
            is_negated: self.is_negated,
            is_rare: wanted.is_rare,
        })
    }

    fn forms(&self, phrase: &Phrase) -> Vec<Form> {
        let is_fixed = phrase.slot.as_ref().is_some_and(|it| self.fixes_side(it));
        let is_rare = |cell: &TableCell| {
            let mut patterns = self.scheme.rare.iter();
            patterns.any(|rare| rare.matches(cell.reading.tag()))
        };
        let mut cells: Vec<&TableCell> = (self.table.cells.iter())
            .filter(|cell| phrase.takes(cell.reading.tag()) && (is_fixed || self.holds(cell)))
            // A rare form is shown once, by itself, and not again with each auxiliary.
            .filter(|cell| phrase.is_bare() || !is_rare(cell))
            .collect();
        cells.sort_by_key(|cell| !self.tagset.is_standard(cell.reading.tag()));
        let [before, after] = phrase.surroundings(self.is_negated);
        let form = |cell: &TableCell| {
            let register = self.terms.description(&cell.register(self.tagset));
            let mut notes = vec![self.terms.term(&phrase.note), &register];
            notes.retain(|note| !note.is_empty());
            Form {
                before: before.clone(),
                cell: cell.clone(),
                after: after.clone(),
                note: notes.join(", "),
                is_rare: is_rare(cell),
            }
        };
        cells.into_iter().map(form).collect()
    }

    /// Whether a slot itself says if its form is negated, as the infinitive in *nebudu dělat* is not.
    fn fixes_side(&self, slot: &Tags) -> bool {
        let Some(negated) = &self.scheme.negated else {
            return false;
        };
        let mut positions = 0..self.tagset.positions.len();
        positions.any(|at| negated.fixes(at) && slot.fixes(at))
    }
}
