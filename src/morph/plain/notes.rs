//! The comments that tell what the names in the plain grammar mean.
//!
//! ```text
//! # Form: v after a cell's name sets position 15
//! # Neg: is no part of the lemma
//! # Neg: sets position 11 to N
//! # SuffNFeka: the lemma ends in -ka
//! # SuffNFeka: NFeka{number}{case} is NNF{number}{case}-----A----
//! ```

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashSet;

use super::legend::{CellPattern, owners};
use crate::image::Image;
use crate::image::records::{Cell, Table};
use crate::morph::names::{self, Names, REGISTER_MARK, START};
use crate::source::formation::Formation;
use crate::source::language::Prefix;
use crate::tag::{BLANK, Tag, Tagset};

/// The notes on each non-terminal that has any. They display one a line.
#[derive(Default)]
pub(super) struct Notes(BTreeMap<String, Vec<String>>);

impl Notes {
    pub(super) fn add_register(&mut self, tagset: &Tagset) {
        if let Some(at) = tagset.register_position {
            let note = format!(
                "{REGISTER_MARK} after a cell's name sets position {}",
                at + 1
            );
            self.0.insert(START.to_owned(), vec![note]);
        }
    }

    pub(super) fn add_prefix(&mut self, prefix: &Prefix) {
        if !self.0.contains_key(&prefix.symbol) {
            self.add_affix(prefix.symbol.clone(), prefix.in_lemma, &prefix.sets);
        }
    }

    pub(super) fn add_clitic(&mut self, rule: &Formation) {
        self.add_affix(names::of_clitic(rule), false, &rule.sets);
    }

    fn add_affix(&mut self, name: String, is_in_lemma: bool, sets: &[(usize, u8)]) {
        let share = if is_in_lemma { "a" } else { "no" };
        let mut notes = vec![format!("is {share} part of the lemma")];
        for &(at, value) in sets {
            notes.push(format!("sets position {} to {}", at + 1, char::from(value)));
        }
        self.0.insert(name, notes);
    }

    pub(super) fn add_table(&mut self, image: &Image, names: Names<'_>, table: Table) {
        let notes = || {
            let forms = image.forms(table);
            let lemma = image.text(table.lemma_suffix);
            let cells: Vec<Cell> = forms.iter().map(|form| image.cell(form.cell)).collect();
            let patterns = cell_patterns(image, names, table, &cells);
            let mut notes = vec![format!("the lemma ends in -{lemma}")];
            notes.extend(patterns.iter().map(ToString::to_string));
            notes
        };
        self.0.entry(names.table(table)).or_insert_with(notes);
    }

    /// Writes a grammar's text, with each note before the first rule that it is about.
    pub(super) fn write_among(&self, rules: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut written = FxHashSet::default();
        for line in rules.lines() {
            let head = line.split(' ').next().unwrap_or_default();
            if let Some(owner) = owners(head).find(|owner| self.0.contains_key(*owner))
                && written.insert(owner)
            {
                self.write_notes_on(owner, f)?;
            }
            writeln!(f, "{line}")?;
        }
        Ok(())
    }

    fn write_notes_on(&self, owner: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut notes = self.0.get(owner).into_iter().flatten();
        notes.try_for_each(|note| writeln!(f, "# {owner}: {note}"))
    }
}

impl fmt::Display for Notes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0
            .keys()
            .try_for_each(|owner| self.write_notes_on(owner, f))
    }
}

/// Patterns for all the cells of a table, of which the first that fits a name gives its tag.
///
/// Each part has a template. A cell that the templates would misread, such as one that its lexicon
/// line spells out with a whole tag, has a line of its own before them.
fn cell_patterns(
    image: &Image,
    names: Names<'_>,
    table: Table,
    cells: &[Cell],
) -> Vec<CellPattern> {
    let tagset = &image.language.tagset;
    let mut templates = Vec::new();
    for same in cells.chunk_by(|a, b| a.part == b.part && a.key.length == b.key.length) {
        if let Some(template) = template(image, names.part(table, same[0].part), same)
            && !templates.contains(&template)
        {
            templates.push(template);
        }
    }
    let mut exceptions = Vec::new();
    for &cell in cells {
        let name = names.cell(table, cell);
        let tag = Tag(cell.tag).to_string();
        let mut patterns = exceptions.iter().chain(&templates);
        let read = |pattern: &CellPattern| pattern.read(&name, tagset.register_position);
        if patterns.find_map(read).as_ref() != Some(&tag) {
            exceptions.insert(0, CellPattern { name, tag });
        }
    }
    exceptions.extend(templates);
    exceptions
}

/// Finds the position of the tag that each letter of the cells' keys fills.
fn template(image: &Image, mut name: String, cells: &[Cell]) -> Option<CellPattern> {
    let tagset = &image.language.tagset;
    let first = Tag(cells[0].tag);
    let mut pieces: Vec<String> = first.as_str().chars().map(String::from).collect();
    let key_length = image.bytes(cells[0].key).len();
    if key_length >= pieces.len() {
        return None;
    }
    if let Some(register) = tagset.register_position.and_then(|at| pieces.get_mut(at)) {
        *register = char::from(BLANK).to_string();
    }
    let name_end = name.len();
    let mut before = pieces.len();
    for letter in (0..key_length).rev() {
        let is_filled_by_letter = |&at: &usize| {
            let agrees =
                |cell: &Cell| image.bytes(cell.key).get(letter) == Some(&Tag(cell.tag).get(at));
            cells.iter().all(agrees)
        };
        before = (0..before).rfind(is_filled_by_letter)?;
        pieces[before] = format!("{{{}}}", tagset.positions.get(before)?.name);
        name.insert_str(name_end, &pieces[before]);
    }
    let tag = pieces.concat();
    Some(CellPattern { name, tag })
}
