//! The cells that a line leaves, spells out, and takes for the lemma.

use std::sync::Arc;

use super::{Draft, Given};
use crate::compile::cells::{CellSpec, TableSpec};
use crate::compile::plan::{CellIndex, PartPlan, StemStep, covers};
use crate::source::lexicon::{FREQUENCY_KEY, Relation};
use crate::source::paradigm::{ABSENT, Paradigm, Part, Switch, parse_variants};
use crate::source::problem::{Problem, Scalar};

impl Draft<'_, '_> {
    pub(super) fn cells_left(&self, part: &Part, table: &TableSpec) -> Arc<Vec<CellSpec>> {
        let is_off = |cell: &CellSpec| {
            (self.switches.iter()).any(|Switch { name, is_on }| {
                !is_on && name.text != part.name.text && covers(name, &part.name, &cell.key)
            })
        };
        match table.cells.iter().any(is_off) {
            true => Arc::new(
                table
                    .cells
                    .iter()
                    .filter(|cell| !is_off(cell))
                    .cloned()
                    .collect(),
            ),
            false => Arc::clone(&table.cells),
        }
    }

    pub(super) fn part_plan(
        &self,
        part: &Part,
        table: &TableSpec,
        stem: Option<usize>,
        cells: Arc<Vec<CellSpec>>,
    ) -> Result<PartPlan, Problem> {
        let refused = (self.language.prefixes.names().enumerate())
            .filter(|(_, name)| self.is_on(name) == Some(false))
            .fold(0, |mask, (bit, _)| mask | 1 << bit);
        Ok(PartPlan {
            name: Arc::clone(&part.name.text),
            stem,
            alternations: self.alternations(part)?,
            cells,
            prefixes: table.prefixes & !refused,
            required: table.required & !refused,
        })
    }

    pub(super) fn spell_out(
        &self,
        given: &Given,
        parts: &mut [(&Arc<TableSpec>, PartPlan)],
    ) -> Result<(), Problem> {
        let (tagset, name) = (&self.language.tagset, &*given.name);
        let (part_name, key) = match name.split_once('.') {
            Some(split) => split,
            None if parts.iter().any(|(_, part)| &*part.name == name) => (name, ""),
            None => ("", name),
        };
        let key = Scalar::new(key, given.name.place);
        let Some((table, part)) = parts.iter_mut().find(|(_, part)| &*part.name == part_name)
        else {
            let known = self.paradigm.parts.iter().map(|part| &*part.name);
            return Err(Scalar::new(part_name, key.place).unknown("part", known));
        };
        let tag = table.tag_of(&key, tagset).map_err(|problem| {
            let parts = self
                .paradigm
                .parts
                .iter()
                .chain(&self.paradigm.derives)
                .map(|part| &*part.name);
            let known = table
                .cells
                .iter()
                .map(|cell| &*cell.key)
                .chain(parts)
                .chain([FREQUENCY_KEY])
                .chain(Relation::ALL.map(Relation::key))
                .chain(tagset.features.iter().map(|feature| &*feature.name));
            match key.len() == tagset.positions.len() && key.contains(ABSENT) {
                true => problem,
                false => given.name.unknown("cell or part", known),
            }
        })?;
        let mut new = CellSpec::new(
            &key,
            tag,
            &parse_variants(&given.forms)?,
            table.register,
            tagset,
        )?;
        new.forms.iter_mut().for_each(|form| form.is_whole = true);
        let cells = Arc::make_mut(&mut part.cells);
        match cells.iter_mut().find(|cell| cell.key == key.text) {
            Some(cell) if given.is_added => cell.forms.append(&mut new.forms),
            Some(cell) => cell.forms = new.forms,
            None => cells.push(CellSpec {
                takes_prefixes: key.len() != tagset.positions.len(),
                ..new
            }),
        }
        Ok(())
    }

    pub(super) fn lemma_cell(
        &self,
        base: &Paradigm,
        parts: &[PartPlan],
    ) -> Result<CellIndex, Problem> {
        let mut cells = parts.iter().enumerate().flat_map(|(at, part)| {
            let filled = part
                .cells
                .iter()
                .enumerate()
                .filter(|(_, cell)| !cell.forms.is_empty());
            filled.map(move |(index, cell)| {
                (
                    CellIndex {
                        part: at,
                        cell: index,
                    },
                    part,
                    cell,
                )
            })
        });
        let Some(name) = &self.paradigm.lemma else {
            let no_cells = || {
                base.name
                    .problem(format!("`{}` has no cells", base.name.text))
                    .help("give it a `tag`, or mark it `template: yes`")
            };
            return cells.next().map(|(at, ..)| at).ok_or_else(no_cells);
        };
        let found =
            cells.find(|(_, part, cell)| *part.name == **name || cell.name_in(part) == **name);
        found.map(|(at, ..)| at).ok_or_else(|| {
            name.problem(format!(
                "the lemma's cell `{}` is unknown or switched off",
                name.text
            ))
        })
    }

    pub(super) fn endings(
        &self,
        part: &PartPlan,
        cell: usize,
        tables: &[(Arc<Part>, Arc<TableSpec>)],
    ) -> Vec<String> {
        if let Some(endings) = &self.paradigm.ending {
            let mut endings: Vec<String> =
                endings.iter().map(|ending| ending.to_string()).collect();
            endings.sort_by_key(|ending| std::cmp::Reverse(ending.len()));
            return endings;
        }
        // The line may have replaced the cell, so the suffix comes from the table as written.
        let table = tables
            .iter()
            .find(|(written, _)| written.name.text == part.name);
        let written = table.and_then(|(_, table)| {
            table
                .cells
                .iter()
                .find(|known| known.key == part.cells[cell].key)
        });
        let mut ending = written
            .and_then(|cell| cell.forms.first())
            .map(|form| form.letters.to_string())
            .unwrap_or_default();
        let mut step = part.stem;
        while let Some(StemStep::Built { from, add, .. }) = step.map(|at| &self.stems[at]) {
            ending.insert_str(0, add);
            step = *from;
        }
        vec![ending]
    }
}
