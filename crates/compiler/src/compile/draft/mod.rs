//! Makes a plan: merges a line's options into its paradigm, and resolves all names.

mod facts;
mod stems;
mod tables;

use std::sync::Arc;

use super::cells::TableSpec;
use super::plan::{PartPlan, Plan, StemStep, covers};
use super::planner::Planner;
use crate::source::language::Language;
use crate::source::lexicon::{self, FREQUENCY_KEY};
use crate::source::paradigm::{COMMONEST, Paradigm, Part, Switch};
use crate::source::problem::{Problem, Scalar};
use crate::tag::Features;

/// `name=forms` or `name+=forms` on a lexicon line.
struct Given {
    name: Scalar,
    forms: Scalar,
    is_added: bool,
}

/// A plan in the making.
pub(super) struct Draft<'d, 'l> {
    planner: &'d mut Planner<'l>,
    language: &'l Language,
    /// With the options merged in.
    paradigm: Paradigm,
    /// In order; a later one wins.
    switches: Vec<Switch>,
    switched_alternations: Vec<usize>,
    given: Vec<Given>,
    stems: Vec<StemStep>,
    /// The parts met so far, each with its step; `None` if it is off.
    resolved: Vec<(Arc<str>, Option<usize>)>,
    under_way: Vec<Arc<str>>,
}

impl<'d, 'l> Draft<'d, 'l> {
    pub(super) fn build(
        planner: &'d mut Planner<'l>,
        paradigm: &'l Paradigm,
        words: &[Scalar],
        inherited: Features,
    ) -> Result<Plan, Problem> {
        let mut draft = Self {
            language: planner.language,
            planner,
            paradigm: Paradigm {
                options: Vec::new(),
                examples: Vec::new(),
                switches: Vec::new(),
                ..paradigm.clone()
            },
            switches: Vec::new(),
            switched_alternations: Vec::new(),
            given: Vec::new(),
            stems: Vec::new(),
            resolved: Vec::new(),
            under_way: Vec::new(),
        };
        let mut switches = paradigm.switches.clone();
        let mut frequency = None;
        for (index, word) in words.iter().enumerate() {
            if words[..index]
                .iter()
                .any(|earlier| earlier.text == word.text)
            {
                return Err(word.problem(format!("duplicate `{}`", word.text)));
            }
            match (word.split_once('='), word.strip_prefix('-')) {
                (Some((FREQUENCY_KEY, class)), _) => {
                    let expected =
                        || word.problem(format!("expected a frequency from 0 to {COMMONEST}"));
                    frequency = Some(lexicon::parse_frequency(class).ok_or_else(expected)?);
                }
                (Some(_), _) => draft.give(word)?,
                (None, Some(name)) => switches.push(Switch::off(Scalar::new(name, word.place))),
                (None, None) => switches.push(Switch::on(word.clone())),
            }
        }
        for switch in &switches {
            let last = switches
                .iter()
                .rfind(|other| other.name.text == switch.name.text);
            if last.is_some_and(|last| last.is_on == switch.is_on) {
                draft.switch(paradigm, switch, &mut Vec::new());
            }
        }
        let features = draft.take_features(inherited)?;
        draft.finish(paradigm, frequency, features)
    }

    fn give(&mut self, word: &Scalar) -> Result<(), Problem> {
        // A whole tag may itself hold `=`; a form may not.
        let (name, forms) = word.rsplit_once('=').unwrap_or_default();
        let added = name.strip_suffix('+');
        let name = Scalar::new(added.unwrap_or(name), word.place);
        if forms.is_empty() || name.is_empty() {
            return Err(word.problem("expected `name=form`, with no spaces around `=`"));
        }
        if added.is_none() && self.given.iter().any(|given| given.name.text == name.text) {
            return Err(word
                .problem(format!("`{}` is given twice", name.text))
                .help("write variants as `a|b(variant)`"));
        }
        let forms = Scalar::new(forms, word.place.of(word, forms));
        self.given.push(Given {
            name,
            forms,
            is_added: added.is_some(),
        });
        Ok(())
    }

    fn switch(&mut self, base: &Paradigm, switch: &Switch, within: &mut Vec<Arc<str>>) {
        let name = &switch.name;
        let is_repeated = self.is_on(name) == Some(true);
        self.switches.push(switch.clone());
        let option = base.option(name).filter(|_| !within.contains(&name.text));
        match (option, self.language.alternations.position(name)) {
            (Some(option), _) if switch.is_on && !is_repeated => {
                self.paradigm.merge(option);
                within.push(Arc::clone(&name.text));
                for implied in &option.switches {
                    self.switch(base, implied, within);
                }
                within.pop();
            }
            (None, Some(alternation))
                if switch.is_on
                    && self.part_or_derivation(name).is_none()
                    && !self.switched_alternations.contains(&alternation) =>
            {
                self.switched_alternations.push(alternation)
            }
            _ => {}
        }
    }

    fn is_on(&self, name: &str) -> Option<bool> {
        self.switches
            .iter()
            .rfind(|switch| &*switch.name == name)
            .map(|switch| switch.is_on)
    }

    fn part_or_derivation(&self, name: &str) -> Option<&Arc<Part>> {
        self.paradigm
            .parts
            .iter()
            .chain(&self.paradigm.derives)
            .find(|part| &*part.name == name)
    }

    fn finish(
        mut self,
        base: &Paradigm,
        frequency: Option<u8>,
        features: Features,
    ) -> Result<Plan, Problem> {
        let main = Part {
            table: self.paradigm.table.clone(),
            ..Part::default()
        };
        let written = std::iter::once(Arc::new(main)).chain(self.paradigm.parts.clone());
        let mut tables = Vec::new();
        for part in written.filter(|part| !part.removed) {
            let table = self.planner.table(&part)?;
            tables.push((part, table));
        }
        self.check_switches(base, &tables)?;
        let relations = self.take_relations(&tables[0].1)?;
        let spells_forms = !self.given.is_empty();
        let (cell_forms, stems) = std::mem::take(&mut self.given)
            .into_iter()
            .partition(|given| !self.gives_stem(given, &tables));
        self.given = stems;

        let mut parts = Vec::new();
        for (part, table) in &tables {
            let stem = match part.name.is_empty() {
                true => None,
                false => match self.stem_of(part)? {
                    None if table.cells.is_empty() || !spells_forms => continue,
                    None => {
                        // It stays in the list, for the line may spell out one of its cells.
                        parts.push((table, self.part_plan(part, table, None, Arc::default())?));
                        continue;
                    }
                    step => step,
                },
            };
            let cells = self.cells_left(part, table);
            parts.push((table, self.part_plan(part, table, stem, cells)?));
        }
        for given in cell_forms {
            self.spell_out(&given, &mut parts)?;
        }
        // Whole tags on the line must not come before the cell that is the lemma by default.
        parts.sort_by_key(|(table, _)| table.cells.is_empty());
        let mut parts: Vec<PartPlan> = parts.into_iter().map(|(_, part)| part).collect();
        parts.retain(|part| !part.cells.is_empty());

        let derivations = self.derivations(features)?;
        let lemma_cell = self.lemma_cell(base, &parts)?;
        if parts[lemma_cell.part].required != 0 {
            let message = format!("the lemma of `{}` cannot require a prefix", base.name.text);
            let help = "put `requires` in a part that does not hold the lemma";
            return Err(base.name.problem(message).help(help));
        }
        let missing_symbol = || {
            base.name
                .problem(format!("`{}` needs the key `symbol`", base.name.text))
        };
        Ok(Plan {
            id: 0,
            paradigm: base.name.clone(),
            symbol: self
                .paradigm
                .symbol
                .clone()
                .ok_or_else(missing_symbol)?
                .text,
            is_closed: self.paradigm.closed.unwrap_or(false),
            frequency,
            features,
            relations,
            endings: self.endings(&parts[lemma_cell.part], lemma_cell.cell, &tables),
            fits: self
                .paradigm
                .fits
                .clone()
                .map(|fits| self.planner.probe(&fits).map(|probe| (fits, probe)))
                .transpose()?,
            stems: self.stems,
            parts,
            lemma_cell,
            derivations,
            spells_forms,
            switched_alternations: self.switched_alternations,
        })
    }

    fn check_switches(
        &self,
        base: &Paradigm,
        tables: &[(Arc<Part>, Arc<TableSpec>)],
    ) -> Result<(), Problem> {
        let Language {
            alternations,
            prefixes,
            ..
        } = self.language;
        let names_cells = |name: &str| {
            (tables.iter()).any(|(part, table)| {
                table
                    .cells
                    .iter()
                    .any(|cell| covers(name, &part.name, &cell.key))
            })
        };
        for Switch { name, is_on } in &self.switches {
            let is_known = base
                .options
                .iter()
                .any(|option| option.name.text == name.text && (!is_on || !option.removed))
                || self
                    .part_or_derivation(name)
                    .is_some_and(|part| !is_on || !part.removed)
                || alternations.position(name).is_some()
                || (!is_on
                    && !name.is_empty()
                    && (prefixes.position(name).is_some() || names_cells(name)));
            if !is_known {
                let options = base
                    .options
                    .iter()
                    .filter(|option| !option.removed)
                    .map(|option| &*option.name);
                let parts = self.paradigm.parts.iter().chain(&self.paradigm.derives);
                let known =
                    options.chain(parts.filter(|part| !part.removed).map(|part| &*part.name));
                let mut problem =
                    name.unknown("option or alternation", known.chain(alternations.names()));
                problem.message += &format!(" for the paradigm `{}`", base.name.text);
                return Err(problem);
            }
        }
        Ok(())
    }
}
