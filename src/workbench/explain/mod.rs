//! Traces readings back to the sources.
//!
//! An [`Explainer`] knows the lexicon line of every lemma. With that it names the lines behind a
//! reading, finds the [`misses`] of a refused word, and cuts forms into [`segments`].

mod misses;
mod segments;

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::workspace::{Workspace, read_language};
use crate::compile::inflection::Inflection;
use crate::compile::plan::Plan;
use crate::diagnostic::Diagnostics;
use crate::morph::tree::Lineage;
use crate::source::files::Sources;
use crate::source::language::Language;
use crate::source::problem::{Place, Scalar};
use crate::{Analyzer, Reading, Tree};
pub(crate) use misses::Miss;
pub(crate) use segments::Segmenter;

struct Line {
    place: Place,
    text: String,
    plan: Arc<Plan>,
    frequency: u8,
}

pub(crate) struct Explainer {
    analyzer: Analyzer,
    sources: Sources,
    language: Language,
    by_lemma: FxHashMap<String, Vec<Line>>,
    /// All that paradigms take off a lemma to get its stem.
    endings: BTreeSet<String>,
    alphabet: BTreeSet<char>,
}

impl Explainer {
    pub(crate) fn new(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let sources = analyzer.sources();
        let language = read_language(&sources)?;
        let mut by_lemma: FxHashMap<String, Vec<Line>> = FxHashMap::default();
        let mut plans = FxHashSet::default();
        let mut endings = BTreeSet::new();
        let mut letters = FxHashSet::default();
        for word in Workspace::open(&sources, &language)?.words {
            if plans.insert(word.plan.id) {
                endings.extend(word.plan.endings.iter().cloned());
            }
            letters.extend(word.entry.lemma.chars());
            let lines = by_lemma.entry(word.entry.lemma.to_owned()).or_default();
            lines.push(Line {
                place: word.entry.place,
                text: word.entry.spaced_inflection(),
                plan: word.plan,
                frequency: word.frequency,
            });
        }
        let alphabet = letters.into_iter().filter(|it| it.is_lowercase()).collect();
        Ok(Self {
            analyzer: analyzer.clone().with_guesser(false),
            sources,
            language,
            by_lemma,
            endings,
            alphabet,
        })
    }

    fn cited(&self, kind: &str, name: &Scalar) -> String {
        format!("{kind} {}, {}", name.text, self.sources.cite(name.place))
    }

    /// One line for each thing in the sources that the reading rests on.
    pub(crate) fn explain(&self, tree: &Tree) -> Vec<String> {
        let Some(lineage) = &tree.lineage else {
            return vec![format!(
                "pattern {} under `tokens`",
                tree.nodes.get(1).map_or("", |node| &node.label)
            )];
        };
        if lineage.is_open_stem {
            let paradigm = self
                .language
                .written
                .get(&lineage.paradigm)
                .map(|paradigm| self.cited("paradigm", &paradigm.name));
            return std::iter::once("no entry: guessed from the words that end alike".to_owned())
                .chain(paradigm)
                .collect();
        }
        let lines = self
            .by_lemma
            .get(&lineage.entry)
            .into_iter()
            .flatten()
            .filter(|line| *line.plan.paradigm == lineage.paradigm);
        let mut traces = lines.filter_map(|line| self.trace(line, lineage, tree.reading()));
        let mut steps = traces.next().unwrap_or_default();
        steps.extend(self.cited_formation(lineage));
        steps
    }

    fn cited_formation(&self, lineage: &Lineage) -> Option<String> {
        let (kind, name) = lineage.formation.as_ref()?;
        let mut rules = self
            .language
            .formations
            .iter()
            .zip(&self.language.formation_names);
        let (_, name) = rules.find(|(rule, _)| rule.kind == *kind && rule.name == *name)?;
        Some(self.cited("rule", name))
    }

    /// `None` if this line of the lemma's does not give the reading.
    fn trace(&self, line: &Line, lineage: &Lineage, reading: &Reading) -> Option<Vec<String>> {
        let mut steps = vec![format!(
            "entry {} {}, {}",
            lineage.entry,
            line.text,
            self.sources.cite(line.place)
        )];
        let mut plan = &line.plan;
        let mut lemma = lineage.entry.clone();
        for name in &lineage.derivations {
            let inflection = plan.inflect(&lemma, &self.language).ok()?;
            let (derivation, derived) = inflection
                .derived
                .iter()
                .find(|(derivation, _)| *derivation.name == **name)?;
            steps.extend([
                self.cited("paradigm", &plan.paradigm),
                self.cited("derivation", &derivation.name),
            ]);
            steps.extend(self.alternations(plan, &inflection, name, ""));
            plan = &derivation.plan;
            lemma = derived.clone();
        }
        let inflection = plan.inflect(&lemma, &self.language).ok()?;
        let mut forms = inflection
            .forms()
            .filter(|form| *form.part.name == lineage.part && *form.cell.key == lineage.cell);
        // A repeated infix makes the reading's form longer in the middle.
        let is_simple = lineage.derivations.is_empty() && lineage.formation.is_none();
        let form = forms.find(|form| reading.form().ends_with(form.form) || !is_simple)?;
        let cell = form.cell.name_in(form.part);
        steps.push(
            self.cited("paradigm", &plan.paradigm)
                + if cell.is_empty() { "" } else { ", cell " }
                + &cell,
        );
        if !form.spec.is_whole {
            steps.extend(self.alternations(plan, &inflection, &lineage.part, &lineage.cell));
        }
        Some(steps)
    }

    fn alternations(
        &self,
        plan: &Plan,
        inflection: &Inflection<'_>,
        part: &str,
        cell: &str,
    ) -> Vec<String> {
        let stems = plan.stems_behind(part);
        let applied = inflection.applied.iter().filter(|it| {
            (it.part == part && it.key == cell) || (it.key.is_empty() && stems.contains(&it.part))
        });
        let mut names: Vec<String> = applied
            .map(|it| &self.language.alternations[it.alternation].name)
            .map(|name| self.cited("alternation", name))
            .collect();
        names.dedup();
        names
    }
}
