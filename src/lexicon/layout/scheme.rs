//! Fills a school scheme with the forms of one word.
//!
//! The scheme's sections are filled once for each [`Side`] of the table: for the affirmative and
//! the negated forms of each switch.

use super::{Form, Row, Section};
use crate::lexicon::grid;
use crate::lexicon::school::{Phrase, RowHead, RowScheme, Scheme, SectionScheme, Tags};
use crate::morph::Table;
use crate::morph::table::TableCell;
use crate::tag::{Tag, Tagset};
use crate::terms::Terms;

/// The affirmative sections, and then the negated ones. No form is left out: those that the
/// scheme has no place for follow as rare grids.
pub(super) fn fill(scheme: &Scheme, table: &Table, tagset: &Tagset, terms: &Terms) -> Vec<Section> {
    let mut sections: Vec<Section> = Vec::new();
    for is_negated in [false, true] {
        for switch in 0..scheme.switches.len().max(1) {
            let side = Side {
                scheme,
                table,
                tagset,
                terms,
                particle: scheme.particle_of(table),
                switch,
                is_negated,
            };
            if !table.forms().any(|form| side.holds(form.tag())) {
                continue;
            }
            // A section that shows all the degrees side by side is not said again for each.
            let is_new = |new: &Section| {
                let mut earlier = sections.iter().filter(|it| it.is_negated == is_negated);
                earlier.all(|it| it.rows != new.rows)
            };
            let new = Vec::from_iter(side.sections().into_iter().filter(is_new));
            sections.extend(new);
        }
    }
    sections
}

/// The affirmative or the negated forms of one switch.
struct Side<'s> {
    scheme: &'s Scheme,
    table: &'s Table,
    tagset: &'s Tagset,
    terms: &'s Terms,
    particle: Option<&'s str>,
    switch: usize,
    is_negated: bool,
}

impl Side<'_> {
    fn holds(&self, tag: Tag) -> bool {
        self.has_polarity_of(tag) && self.has_switch_of(tag)
    }

    fn has_polarity_of(&self, tag: Tag) -> bool {
        let negated = self.scheme.negated.as_ref();
        negated.is_some_and(|it| it.matches(tag)) == self.is_negated
    }

    /// A form that belongs to no switch goes with the first.
    fn has_switch_of(&self, tag: Tag) -> bool {
        let mut switches = self.scheme.switches.iter();
        switches.position(|it| it.1.matches(tag)).unwrap_or(0) == self.switch
    }

    fn switch_name(&self) -> Option<&str> {
        let (name, _) = self.scheme.switches.get(self.switch)?;
        Some(name)
    }

    fn switch_in_terms(&self) -> String {
        (self.terms).description(self.switch_name().unwrap_or_default())
    }

    fn sections(&self) -> Vec<Section> {
        let mut titles = Vec::new();
        let mut sections = Vec::new();
        for wanted in &self.scheme.sections {
            if !wanted.is_for(self.table) || titles.contains(&&wanted.title) {
                continue;
            }
            if let Some(section) = self.section(wanted) {
                titles.push(&wanted.title);
                sections.push(section);
            }
        }

        let placed: Vec<&Form> = sections.iter().flat_map(Section::forms).collect();
        let is_placed = |cell: &TableCell| placed.iter().any(|it| *it.reading() == cell.reading);
        let cells = self.table.cells.iter();
        let left = cells.filter(|cell| self.holds(cell.reading.tag()) && !is_placed(cell));
        let grids = grid::grids(left.collect(), self.tagset);
        sections.extend(grids.iter().map(|grid| Section {
            switch: self.switch_in_terms(),
            is_negated: self.is_negated,
            is_rare: true,
            ..Section::from_grid(grid, self.tagset, self.terms)
        }));
        sections
    }

    /// `None` if it has rows and the word has no form for any of them.
    fn section(&self, wanted: &SectionScheme) -> Option<Section> {
        let rows = wanted.rows.iter().flat_map(|row| self.rows(row));
        let is_filled = |row: &Row| row.cells.iter().any(|cell| !cell.is_empty());
        let rows: Vec<Row> = rows.filter(is_filled).collect();
        if rows.is_empty() && !wanted.rows.is_empty() {
            return None;
        }
        let mut title = vec![wanted.title.as_str()];
        title.extend(self.switch_name().filter(|_| self.switch > 0));
        title.extend(self.is_negated.then_some("negated"));
        let mut columns =
            Vec::from_iter(wanted.columns.iter().map(|it| self.terms.description(it)));
        columns.resize(columns.len().max(1), String::new());
        Some(Section {
            title: self.terms.description(&title.join(", ")),
            note: self.terms.term(&wanted.note).to_owned(),
            columns,
            rows,
            switch: self.switch_in_terms(),
            is_negated: self.is_negated,
            is_rare: wanted.is_rare,
        })
    }

    fn rows(&self, wanted: &RowScheme) -> Vec<Row> {
        let cell = |phrases: &Vec<Phrase>| -> Vec<Form> {
            phrases.iter().flat_map(|it| self.forms(it)).collect()
        };
        let cells: Vec<Vec<Form>> = wanted.cells.iter().map(cell).collect();
        match &wanted.head {
            RowHead::EachValueOf(at) => self.rows_by_value(&cells, *at),
            RowHead::Label(label) => {
                let label = self.terms.description(label);
                vec![Row { label, cells }]
            }
        }
    }

    /// A row for each value that some form has at this position. A form of "any case" stands in
    /// all of them.
    fn rows_by_value(&self, cells: &[Vec<Form>], at: usize) -> Vec<Row> {
        let position = &self.tagset.positions[at];
        let value_of = |form: &Form| form.reading().tag().get(at);
        let mut rows = Vec::new();
        for (value, meaning) in &position.values {
            let is_set = position.sets.iter().any(|(set, _)| set == value);
            if is_set || !cells.iter().flatten().any(|it| value_of(it) == *value) {
                continue;
            }
            let fits = |form: &&Form| position.members(value_of(form)).holds(*value);
            let cell = |forms: &Vec<Form>| forms.iter().filter(fits).cloned().collect();
            rows.push(Row {
                label: self.terms.description(meaning),
                cells: cells.iter().map(cell).collect(),
            });
        }
        rows
    }

    fn forms(&self, phrase: &Phrase) -> Vec<Form> {
        let Some([before, after]) = self.surroundings(phrase) else {
            return Vec::new();
        };
        // A slot may itself say which side its form is from, as the infinitive in nebudu dělat does.
        let fixes = |side: &Tags| phrase.slot.as_ref().is_some_and(|it| it.overlaps(side));
        let fixes_polarity = self.scheme.negated.as_ref().is_some_and(fixes);
        let fixes_switch = self.scheme.switches.iter().any(|it| fixes(&it.1));
        let is_rare = |tag: Tag| self.scheme.rare.iter().any(|rare| rare.matches(tag));
        let is_wanted = |tag: Tag| {
            phrase.takes(tag)
                && (fixes_polarity || self.has_polarity_of(tag))
                && (fixes_switch || self.has_switch_of(tag))
                // A rare form is shown once, by itself, and not again with each auxiliary.
                && (phrase.is_bare() || !is_rare(tag))
        };
        let cells = self.table.cells.iter();
        let mut cells = Vec::from_iter(cells.filter(|cell| is_wanted(cell.reading.tag())));
        cells.sort_by_key(|cell| !self.tagset.is_standard(cell.reading.tag()));
        let form = |cell: &TableCell| Form {
            before: before.clone(),
            cell: cell.clone(),
            after: after.clone(),
            note: self.note(phrase, cell),
            is_rare: is_rare(cell.reading.tag()),
            is_at_home: phrase.is_bare() && self.holds(cell.reading.tag()),
        };
        cells.into_iter().map(form).collect()
    }

    /// The words before and after the form. `None` if the word's particle has no place among them.
    fn surroundings(&self, phrase: &Phrase) -> Option<[String; 2]> {
        let Some(particle) = self.particle else {
            return Some(phrase.surroundings(self.is_negated));
        };
        let contract = |words: String| {
            let contractions = self.scheme.contractions.iter();
            contractions.fold(words, |words, (long, short)| words.replace(long, short))
        };
        Some(phrase.around(particle, self.is_negated)?.map(contract))
    }

    fn note(&self, phrase: &Phrase, cell: &TableCell) -> String {
        let mut notes = vec![self.terms.term(&phrase.note)];
        let mut remarks = self.scheme.remarks.iter();
        let remark = remarks.find(|(tags, _)| tags.matches(cell.reading.tag()));
        notes.extend(remark.map(|(_, text)| self.terms.term(text)));
        // A remark on the forms of one register takes the place of that register's name.
        let names_register = (remark.zip(self.tagset.register_position))
            .is_some_and(|((tags, _), register)| tags.fixes(register));
        let register = self.terms.description(&cell.register(self.tagset));
        notes.extend((!names_register).then_some(register.as_str()));
        notes.retain(|note| !note.is_empty());
        notes.join(", ")
    }
}
