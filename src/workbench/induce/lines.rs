//! The lexicon as it grows: the lemmas that it had, the lines induced so far, and the evidence
//! that they explain.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::compile::entries::{Override, Word, by_layer};
use crate::source::files::Sources;
use crate::source::paradigm::ABSENT;
use crate::workbench::evidence::{Evidence, Scorer};

pub(super) struct Lines<'a> {
    pub(super) scorer: Scorer<'a>,
    pub(super) evidence: Evidence,
    /// The lemmas of the data, with their parts of speech.
    known: FxHashSet<(&'a str, u8)>,
    withdrawn: FxHashSet<Override<'a>>,
    /// The ways of each induced lemma.
    induced: FxHashMap<String, Vec<usize>>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(
        sources: &'a Sources,
        words: &[Word<'a>],
        mut scorer: Scorer<'a>,
        mut evidence: Evidence,
    ) -> Self {
        let mut known = FxHashSet::default();
        for word in words {
            known.insert((word.entry.lemma, word.plan.part_of_speech()));
            if let Ok((class, stem)) = word.file_in(&mut scorer.forms.classes) {
                evidence.explain(stem, &scorer.forms.all(class), 1);
            }
        }
        let mut withdrawn = FxHashSet::default();
        for (_, entry) in by_layer(sources, &mut Vec::new()) {
            if let Some(paradigm) = entry.inflection.strip_prefix(ABSENT) {
                let plan = (!paradigm.is_empty())
                    .then(|| scorer.planner.plan(paradigm, entry.place).ok())
                    .flatten();
                withdrawn.insert((entry.lemma, plan.map(|plan| plan.part_of_speech())));
            }
        }
        Self {
            scorer,
            evidence,
            known,
            withdrawn,
            induced: FxHashMap::default(),
        }
    }

    pub(super) fn is_known(&self, lemma: &str, part_of_speech: u8) -> bool {
        self.known.contains(&(lemma, part_of_speech))
    }

    /// Every lemma that has a line, with its part of speech.
    pub(super) fn lemmas(&self) -> impl Iterator<Item = (&str, u8)> {
        let induced = self.induced.iter().flat_map(|(lemma, ways)| {
            let tags = ways.iter().map(|&way| self.scorer.lemma_tag(way));
            tags.map(move |tag| (lemma.as_str(), tag.get(0)))
        });
        self.known.iter().copied().chain(induced)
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
            let affixes = self.scorer.forms.all(class);
            self.evidence.explain(stem, &affixes, change);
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
