//! Finds the mistakes in paradigms that no lexicon line happens to use.

use rustc_hash::FxHashMap;

use super::cells::{prefix_mask, register, required_mask};
use super::plan::covers;
use super::planner::Planner;
use crate::source::language::Language;
use crate::source::paradigm::{ABSENT, Paradigm, Part, Table};
use crate::source::problem::{Place, Problem, Scalar};

pub(super) fn check_definitions(planner: &mut Planner<'_>, problems: &mut Vec<Problem>) {
    let language = planner.language;
    let mut names = NameCheck { language, problems };
    language.endings.iter().for_each(|table| names.table(table));
    language
        .written
        .iter()
        .for_each(|paradigm| names.paradigm(paradigm));
    names.confinements();
    for table in language.endings.iter().filter(|table| table.tag.is_some()) {
        problems.extend(
            planner
                .table(&Part {
                    table: table.clone(),
                    ..Part::default()
                })
                .err(),
        );
    }

    // An inherited option need not suit every heir, so one that works anywhere is sound.
    let mut options: FxHashMap<Place, Option<Problem>> = FxHashMap::default();
    for paradigm in language
        .paradigms
        .iter()
        .flatten()
        .filter(|paradigm| !paradigm.template)
    {
        let Scalar { text: name, place } = &paradigm.name;
        if let Err(problem) = planner.plan(name, *place) {
            problems.push(problem);
            continue;
        }
        let parts = paradigm.parts.iter().chain(&paradigm.derives);
        let optional = parts
            .filter(|part| part.optional == Some(true))
            .map(|part| &part.name);
        for option in paradigm
            .options
            .iter()
            .filter(|option| !option.removed)
            .map(|option| &option.name)
            .chain(optional)
        {
            if !matches!(options.get(&option.place), Some(None)) {
                let failure = planner
                    .plan(&format!("{name} {}", option.text), option.place)
                    .err();
                options.insert(option.place, failure);
            }
        }
    }
    problems.extend(options.into_values().flatten());
}

struct NameCheck<'c> {
    language: &'c Language,
    problems: &'c mut Vec<Problem>,
}

impl NameCheck<'_> {
    fn paradigm(&mut self, paradigm: &Paradigm) {
        self.alternations(paradigm.alternations.as_deref());
        self.table(&paradigm.table);
        for part in paradigm.parts.iter().chain(&paradigm.derives) {
            self.alternations(part.alternations.as_deref());
            self.alternations(part.change.as_deref());
            self.table(&part.table);
            self.register(part.register.as_ref().filter(|name| &***name != ABSENT));
        }
        paradigm
            .options
            .iter()
            .for_each(|option| self.paradigm(option));
    }

    fn alternations(&mut self, names: Option<&[Scalar]>) {
        let find = |name| self.language.alternations.find("alternation", name).err();
        self.problems
            .extend(names.unwrap_or_default().iter().filter_map(find));
    }

    fn register(&mut self, name: Option<&Scalar>) {
        self.problems
            .extend(name.and_then(|name| register(name, &self.language.tagset).err()));
    }

    fn table(&mut self, table: &Table) {
        let language = self.language;
        self.problems.extend(
            table
                .endings
                .as_ref()
                .and_then(|name| language.endings.find("endings", name).err()),
        );
        for prefix in table.prefixes.iter().flat_map(|names| names.chunks(1)) {
            self.problems.extend(prefix_mask(prefix, language).err());
        }
        for prefix in table.requires.iter().flat_map(|names| names.chunks(1)) {
            self.problems.extend(required_mask(prefix, language).err());
        }
        for variant in table.cells.iter().flat_map(|cell| cell.variants.iter()) {
            self.register(variant.register.as_ref());
        }
    }

    /// A name under `only` that covers nothing would switch its alternation off unnoticed.
    fn confinements(&mut self) {
        let language = self.language;
        let mut tables: Vec<(&str, &Table)> = Vec::new();
        let options = language
            .written
            .iter()
            .flat_map(|paradigm| paradigm.options.iter().map(|option| &**option));
        for paradigm in language.written.iter().chain(options) {
            tables.push(("", &paradigm.table));
            tables.extend(
                paradigm
                    .parts
                    .iter()
                    .chain(&paradigm.derives)
                    .map(|part| (&*part.name, &part.table)),
            );
        }
        let is_covered = |name: &str| {
            tables.iter().any(|&(part, table)| {
                let shared = table
                    .endings
                    .as_ref()
                    .and_then(|name| language.endings.get(name));
                let mut cells = shared
                    .into_iter()
                    .chain([table])
                    .flat_map(|table| table.cells.iter());
                name == part || cells.any(|cell| covers(name, part, &cell.key))
            })
        };
        for name in language
            .alternations
            .iter()
            .flat_map(|alternation| alternation.only.iter().flatten())
        {
            if !is_covered(name) {
                let parts = tables
                    .iter()
                    .map(|(part, _)| *part)
                    .filter(|part| !part.is_empty());
                self.problems
                    .push(name.unknown("cell, part or derivation", parts));
            }
        }
    }
}
