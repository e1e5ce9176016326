//! The lexicon as it grows: the lemmas that it had, the lines induced so far, and the evidence
//! that they explain.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::compile::entries::{Override, Word, by_layer};
use crate::source::files::Sources;
use crate::source::paradigm::ABSENT;
use crate::workbench::evidence::{Evidence, FormKey, Scorer, key};

pub(super) struct Lines<'a> {
    pub(super) scorer: Scorer<'a>,
    pub(super) evidence: Evidence,
    /// The lemmas of the data, with their parts of speech.
    known: FxHashSet<(&'a str, u8)>,
    withdrawn: FxHashSet<Override<'a>>,
    /// The ways of each induced lemma.
    induced: FxHashMap<String, Vec<usize>>,
    pub(super) lemmas: Lemmas,
}

/// How many lines give each lemma, as their own or as a derived one: with one part of speech, and
/// under `None` with any.
#[derive(Default)]
pub(super) struct Lemmas(FxHashMap<(FormKey, Option<u8>), i32>);

impl Lemmas {
    pub(super) fn has(&self, lemma: &str, part_of_speech: u8) -> bool {
        self.lines(lemma, Some(part_of_speech)) > 0
    }

    pub(super) fn has_any(&self, lemma: &str) -> bool {
        self.lines(lemma, None) > 0
    }

    fn lines(&self, lemma: &str, part_of_speech: Option<u8>) -> i32 {
        let found = self.0.get(&(key(lemma), part_of_speech));
        found.copied().unwrap_or_default()
    }
}

impl<'a> Lines<'a> {
    pub(super) fn new(
        sources: &'a Sources,
        words: &[Word<'a>],
        mut scorer: Scorer<'a>,
        evidence: Evidence,
    ) -> Self {
        let known = (words.iter())
            .map(|word| (word.entry.lemma, word.plan.part_of_speech()))
            .collect();
        let mut withdrawn = FxHashSet::default();
        for (_, entry) in by_layer(sources, &mut Vec::new()) {
            if let Some(paradigm) = entry.inflection.strip_prefix(ABSENT) {
                let plan = (!paradigm.is_empty())
                    .then(|| scorer.planner.plan(paradigm, entry.place).ok())
                    .flatten();
                withdrawn.insert((entry.lemma, plan.map(|plan| plan.part_of_speech())));
            }
        }
        let mut lines = Self {
            scorer,
            evidence,
            known,
            withdrawn,
            induced: FxHashMap::default(),
            lemmas: Lemmas::default(),
        };
        for word in words {
            if let Ok((class, stem)) = word.file_in(&mut lines.scorer.forms.classes) {
                lines.count(class, stem, 1);
            }
        }
        lines
    }

    pub(super) fn is_known(&self, lemma: &str, part_of_speech: u8) -> bool {
        self.known.contains(&(lemma, part_of_speech))
    }

    /// The ways of the lemma's induced lines.
    pub(super) fn ways(&self, lemma: &str) -> &[usize] {
        self.induced.get(lemma).map_or(&[], Vec::as_slice)
    }

    pub(super) fn add(&mut self, lemma: &str, way: usize) {
        self.explain(lemma, way, 1);
        self.induced.entry(lemma.to_owned()).or_default().push(way);
    }

    pub(super) fn remove(&mut self, lemma: &str, way: usize) {
        self.explain(lemma, way, -1);
        if let Some(ways) = self.induced.get_mut(lemma) {
            ways.retain(|&other| other != way);
        }
    }

    fn explain(&mut self, lemma: &str, way: usize, change: i16) {
        if let Some((class, stem)) = self.scorer.file(way, lemma) {
            self.count(class, stem, change);
        }
    }

    /// Counts the forms and lemmas of one line in or out.
    fn count(&mut self, class: u32, stem: &str, change: i16) {
        let affixes = self.scorer.forms.all(class);
        self.evidence.explain(stem, &affixes, change);
        let forms = self.scorer.forms.distinctive(class);
        for form in forms.iter().filter(|form| form.is_lemma) {
            let lemma = self.scorer.spell(form, stem);
            for part_of_speech in [Some(form.part_of_speech), None] {
                *self.lemmas.0.entry((lemma, part_of_speech)).or_default() += i32::from(change);
            }
        }
    }

    /// The induced lemmas with their ways, sorted.
    pub(super) fn sorted(&self) -> Vec<(String, usize)> {
        let mut lines = Vec::new();
        for (lemma, ways) in &self.induced {
            lines.extend(ways.iter().map(|&way| (lemma.clone(), way)));
        }
        lines.sort_unstable();
        lines
    }

    /// The text of the induced lines, sorted. A withdrawn lemma has explained its forms, so that no
    /// worse lemma took them, but its line is left out.
    pub(super) fn written(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for (lemma, way) in self.sorted() {
            let part_of_speech = self.scorer.lemma_tag(way).get(0);
            let is_withdrawn = [Some(part_of_speech), None]
                .iter()
                .any(|&withdrawn| self.withdrawn.contains(&(lemma.as_str(), withdrawn)));
            if !is_withdrawn {
                let words = &self.scorer.prior.ways[way].words;
                let line = format!("{lemma}\t{}\t{}", words[0], words[1..].join(" "));
                lines.push(line.trim_end().to_owned());
            }
        }
        lines.sort_unstable();
        lines.dedup();
        lines
    }
}
