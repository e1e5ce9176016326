//! Makes each plan once, however many lexicon lines share it.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::cells::TableSpec;
use super::draft::Draft;
use super::plan::Plan;
use crate::source::language::Language;
use crate::source::lexicon;
use crate::source::paradigm::{Cell, Part};
use crate::source::probe::Probe;
use crate::source::problem::{Place, Problem, Scalar};
use crate::tag::Features;

const DEEPEST_DERIVATION: usize = 6;

/// What a table is made from: where its keys were written, and where its cells' suffixes lie.
type TableKey = (
    [Option<Place>; 3],
    [Option<Vec<Place>>; 2],
    Vec<(Place, usize)>,
);

pub struct Planner<'l> {
    pub language: &'l Language,
    /// By the features that a derivation hands down, and then by the line.
    plans: FxHashMap<Features, FxHashMap<Box<str>, Arc<Plan>>>,
    tables: FxHashMap<TableKey, Arc<TableSpec>>,
    probes: FxHashMap<Arc<str>, Arc<Probe>>,
    /// The chain of derivations being planned.
    under_way: Vec<String>,
    /// Mistakes that did not stop a plan from being made.
    pub problems: Vec<Problem>,
}

impl<'l> Planner<'l> {
    pub fn new(language: &'l Language) -> Self {
        Self {
            language,
            plans: FxHashMap::default(),
            tables: FxHashMap::default(),
            probes: FxHashMap::default(),
            under_way: Vec::new(),
            problems: Vec::new(),
        }
    }

    /// The plan for the part of a lexicon line after the lemma, such as `žena fleeting-e`.
    pub fn plan(&mut self, inflection: &str, place: Place) -> Result<Arc<Plan>, Problem> {
        self.plan_derived(inflection, place, Features::default())
    }

    /// As `plan`, for a word that its derivation gives features to.
    pub(super) fn plan_derived(
        &mut self,
        inflection: &str,
        place: Place,
        inherited: Features,
    ) -> Result<Arc<Plan>, Problem> {
        if let Some(plan) = self.plans.entry(inherited).or_default().get(inflection) {
            return Ok(Arc::clone(plan));
        }
        let mut plan = self.draft(inflection, place, inherited)?;
        plan.id = self.plans.values().map(FxHashMap::len).sum();
        let plan = Arc::new(plan);
        let plans = self.plans.entry(inherited).or_default();
        plans.insert(inflection.into(), Arc::clone(&plan));
        Ok(plan)
    }

    fn draft(
        &mut self,
        inflection: &str,
        place: Place,
        inherited: Features,
    ) -> Result<Plan, Problem> {
        let words: Vec<Scalar> = lexicon::fields(inflection)
            .map(|word| Scalar::new(word, place.of(inflection, word)))
            .collect();
        let (name, options) = words
            .split_first()
            .ok_or_else(|| place.problem("expected a paradigm"))?;
        let paradigms = &self.language.paradigms;
        let Some(paradigm) = &paradigms[paradigms.find("paradigm", name)?] else {
            let written = &self.language.written[self.language.written.find("paradigm", name)?];
            return Err(written.name.problem(format!(
                "`{}` cannot be used until its `like` is mended",
                name.text
            )));
        };
        if paradigm.template {
            return Err(name.problem(format!(
                "`{}` is only a template for other paradigms",
                name.text
            )));
        }
        if self.under_way.iter().any(|outer| outer == inflection)
            || self.under_way.len() > DEEPEST_DERIVATION
        {
            let chain = self.under_way[1.min(self.under_way.len() - 1)..].join(" → ");
            let problem = place.problem(format!("cycle of derivations: {chain} → {inflection}"));
            return Err(problem.help(format!(
                "derivations go at most {DEEPEST_DERIVATION} deep; `repeat` gives endless ones"
            )));
        }
        self.under_way.push(inflection.to_owned());
        let plan = Draft::build(self, paradigm, options, inherited);
        self.under_way.pop();
        plan
    }

    pub(super) fn table(&mut self, part: &Part) -> Result<Arc<TableSpec>, Problem> {
        let table = &part.table;
        let cell_key = |cell: &Cell| (cell.key.place, cell.variants.as_ptr().addr());
        let key = (
            [&table.endings, &table.tag, &part.register]
                .map(|name| name.as_ref().map(|name| name.place)),
            [&table.prefixes, &table.requires]
                .map(|names| Some(names.as_ref()?.iter().map(|name| name.place).collect())),
            table.cells.iter().map(cell_key).collect(),
        );
        if let Some(spec) = self.tables.get(&key) {
            return Ok(Arc::clone(spec));
        }
        let spec = Arc::new(TableSpec::new(part, self.language, &mut self.problems)?);
        self.tables.insert(key, Arc::clone(&spec));
        Ok(spec)
    }

    pub(super) fn probe(&mut self, fits: &Scalar) -> Result<Arc<Probe>, Problem> {
        if let Some(probe) = self.probes.get(&fits.text) {
            return Ok(Arc::clone(probe));
        }
        let pattern = self.language.sounds.expand(fits, fits)?;
        let probe = Arc::new(Probe::for_end(&pattern).map_err(|cause| fits.problem(cause))?);
        self.probes
            .insert(Arc::clone(&fits.text), Arc::clone(&probe));
        Ok(probe)
    }
}
