//! Weighs the ways in which one lemma might inflect.
//!
//! A way's score is the logarithm of its prior, plus for each of its distinctive forms the
//! logarithm of how much likelier that form's presence or absence is if the way is right than by
//! chance.

use rustc_hash::{FxHashMap, FxHashSet};

use super::attestation::{Attestation, Presence};
use super::{ClassForm, ClassForms, Entry, Evidence, FormKey, key};
use crate::compile::entries::Word;
use crate::compile::planner::Planner;
use crate::source::lexicon;
use crate::source::probe::Unseen;
use crate::tag::Tag;
use crate::workbench::prior::Prior;

/// For a way whose kind of word a flag of the entry vouches for.
const FLAG_WEIGHT: f64 = 5.0;
/// For a form that only a corpus has, and against a variant that it has much oftener than the
/// standard form.
const CORPUS_WEIGHT: f64 = 2.0;
const CLEAR_MAJORITY: f64 = 1.5;
/// For a form in a word list that no known word has, and against a lemma that the list lacks.
const LISTED_WEIGHT: f64 = 5.0;
const UNLISTED_LEMMA_WEIGHT: f64 = 2.0;
/// How much less likely than its parent a way is that no known word has.
const UNSEEN_CHANGE: f64 = 0.02;
/// See [`Prior::probabilities`].
const DOUBT_PER_WAY: f64 = 1.5;
/// The best few paradigms have their options tried.
const MOST_REFINED: usize = 4;
/// With so many expected forms missing from its own entry, a paradigm gains nothing from others.
const FEWEST_GAPS: usize = 2;

/// A way of inflecting one lemma, with its score.
#[derive(Clone, Copy)]
pub(in crate::workbench) struct Hypothesis {
    pub(in crate::workbench) way: usize,
    pub(in crate::workbench) class: u32,
    pub(in crate::workbench) stem_length: usize,
    pub(in crate::workbench) score: f64,
    prior: f64,
    /// The part of the score that rests on other entries although the word's own has gaps. The
    /// noun `obležení` is no adjective just because `obleženější` and `obleženě` are listed: it
    /// lacks `obleženího`. This counts when options are chosen, but not when paradigms are.
    borrowed: f64,
}

/// A lemma to be weighed, and what it is weighed against.
struct Query<'q> {
    lemma: &'q str,
    /// The one that the lemma comes from.
    entry: &'q Entry,
    evidence: &'q Evidence,
}

pub(in crate::workbench) struct Scorer<'a> {
    pub(in crate::workbench) planner: Planner<'a>,
    pub(in crate::workbench) prior: Prior<'a>,
    pub(in crate::workbench) forms: ClassForms<'a>,
    attestation: Attestation,
    /// The form that was spelled last.
    spelled: String,
}

impl<'a> Scorer<'a> {
    pub(in crate::workbench) fn new(
        mut planner: Planner<'a>,
        known: &[Word<'a>],
        evidence: &Evidence,
    ) -> Self {
        let prior = Prior::new(&mut planner, known);
        let mut scorer = Self {
            forms: ClassForms::new(planner.language),
            planner,
            prior,
            attestation: Attestation::default(),
            spelled: String::new(),
        };
        scorer.learn_attestation(known, evidence);
        scorer
    }

    fn learn_attestation(&mut self, known: &[Word<'a>], evidence: &Evidence) {
        let mut by_lemma: FxHashMap<&str, Vec<&Word<'a>>> = FxHashMap::default();
        for word in known {
            by_lemma.entry(word.entry.lemma).or_default().push(word);
        }
        for entry in &evidence.entries {
            let Some(words) = by_lemma.get(&*entry.word) else {
                continue;
            };
            let mut tags: Vec<Tag> = words
                .iter()
                .map(|word| word.plan.lemma_cell().tag)
                .collect();
            tags.sort_unstable();
            tags.dedup();
            self.attestation.note_entry(entry, &tags);
            if !entry.is_inflected() && !evidence.is_word_list() {
                continue;
            }
            for word in words {
                let Ok((class, stem)) = self.forms.classes.file(&word.plan, &entry.word) else {
                    continue;
                };
                for form in self.forms.distinctive(class).iter() {
                    let presence = Presence::of(self.spell(form, stem), entry, evidence);
                    self.attestation.note_form(form.role, presence);
                }
            }
        }
    }

    pub(in crate::workbench) fn spell(&mut self, form: &ClassForm, stem: &str) -> FormKey {
        self.spelled.clear();
        self.spelled.extend([&form.prefix, stem, &form.suffix]);
        key(&self.spelled)
    }

    /// The way of a known word, unless its line spells out forms or its paradigm is closed.
    pub(in crate::workbench) fn way_of(&mut self, word: &Word<'_>) -> Option<usize> {
        let fields = lexicon::fields(word.entry.inflection);
        self.prior.way(&mut self.planner, fields)
    }

    /// The class and the stem of a lemma that inflects in this way, if it can.
    pub(in crate::workbench) fn file<'w>(
        &mut self,
        way: usize,
        lemma: &'w str,
    ) -> Option<(u32, &'w str)> {
        let plan = &self.prior.ways[way].plan;
        self.forms.classes.file(plan, lemma).ok()
    }

    pub(in crate::workbench) fn lemma_tag(&self, way: usize) -> Tag {
        self.prior.ways[way].plan.lemma_cell().tag
    }

    /// Whether one of the entry's flags is mostly found on lemmas of the way's kind.
    pub(in crate::workbench) fn is_vouched(&self, entry: &Entry, way: usize) -> bool {
        self.attestation.vouches(entry, self.lemma_tag(way))
    }

    /// Whether it is a standard form of the word itself that the evidence nearly always has.
    pub(in crate::workbench) fn is_expected(&self, form: &ClassForm) -> bool {
        form.is_plain() && form.standard.is_none() && self.attestation.expects(form)
    }

    /// The way less one of its options.
    pub(in crate::workbench) fn without(&mut self, way: usize, option: &str) -> Option<usize> {
        let words = self.prior.ways[way].words.clone();
        let others = words[1..].iter().filter(|word| *word != option);
        let kept = words[..1].iter().chain(others).map(String::as_str);
        self.prior.way(&mut self.planner, kept)
    }

    /// The best hypothesis of each of the best few paradigms, the best first.
    pub(in crate::workbench) fn weigh(
        &mut self,
        lemma: &str,
        entry: &Entry,
        evidence: &Evidence,
    ) -> Vec<Hypothesis> {
        let probabilities = self.prior.probabilities(lemma, DOUBT_PER_WAY);
        let query = Query {
            lemma,
            entry,
            evidence,
        };
        let starts = self.starting_ways(lemma, &probabilities).into_iter();
        let mut found: Vec<Hypothesis> = starts
            .filter_map(|way| self.score(&query, way, probabilities[way]))
            .collect();
        found.sort_by(|a, b| (b.score - b.borrowed).total_cmp(&(a.score - a.borrowed)));
        let mut paradigms = FxHashSet::default();
        found.retain(|hypothesis| paradigms.insert(&self.prior.ways[hypothesis.way].words[0]));
        found.truncate(MOST_REFINED);
        for hypothesis in &mut found {
            *hypothesis = self.climb(&query, *hypothesis, &probabilities);
            hypothesis.score -= std::mem::take(&mut hypothesis.borrowed);
        }
        found.sort_by(|a, b| b.score.total_cmp(&a.score));
        found
    }

    /// The way that the known lemmas with this one's ending speak for most.
    pub(in crate::workbench) fn way_by_ending(&mut self, lemma: &str) -> Option<usize> {
        let probabilities = self.prior.probabilities(lemma, DOUBT_PER_WAY);
        let mut ways = self.starting_ways(lemma, &probabilities);
        ways.sort_by(|&a, &b| probabilities[b].total_cmp(&probabilities[a]));
        ways.into_iter()
            .find(|&way| self.file(way, lemma).is_some())
    }

    /// The likeliest way of each paradigm that fits. A wrong alternation spoils most forms, so
    /// each choice of alternations gets a start of its own.
    fn starting_ways(&self, lemma: &str, probabilities: &[f64]) -> Vec<usize> {
        let mut likeliest: FxHashMap<(&str, &[usize]), usize> = FxHashMap::default();
        for (number, way) in self.prior.ways[..probabilities.len()].iter().enumerate() {
            let kind = (&*way.words[0], &way.plan.switched_alternations[..]);
            let is_better = likeliest
                .get(&kind)
                .is_none_or(|&best| probabilities[number] > probabilities[best]);
            if is_better
                && self.prior.suits_shape(lemma, number)
                && way.plan.stem(lemma, &mut Unseen(None)).is_some()
            {
                likeliest.insert(kind, number);
            }
        }
        let mut starts: Vec<usize> = likeliest.into_values().collect();
        starts.sort_unstable();
        starts
    }

    /// Switches one option at a time for as long as the score rises.
    fn climb(&mut self, query: &Query<'_>, start: Hypothesis, probabilities: &[f64]) -> Hypothesis {
        let mut tried = FxHashSet::from_iter([start.way]);
        let mut best = start;
        loop {
            let parent = best;
            let neighbours = self.prior.neighbours(&mut self.planner, parent.way);
            for &way in neighbours.iter().filter(|&&way| tried.insert(way)) {
                let seen = probabilities.get(way).copied().unwrap_or_default();
                let found = self.score(query, way, seen.max(parent.prior * UNSEEN_CHANGE));
                if let Some(found) = found.filter(|found| found.score > best.score) {
                    best = found;
                }
            }
            if best.way == parent.way {
                return self.without_idle_options(query.lemma, best);
            }
        }
    }

    fn without_idle_options(&mut self, lemma: &str, mut best: Hypothesis) -> Hypothesis {
        for option in self.prior.ways[best.way].words.clone().iter().skip(1) {
            if let Some(way) = self.without(best.way, option)
                && self.file(way, lemma).map(|(class, _)| class) == Some(best.class)
            {
                best.way = way;
            }
        }
        best
    }

    fn score(&mut self, query: &Query<'_>, way: usize, prior: f64) -> Option<Hypothesis> {
        let (class, stem) = self.file(way, query.lemma)?;
        let mut score = prior.ln() + self.prior.weight_of_beginning(query.lemma, way);
        if self.is_vouched(query.entry, way) {
            score += FLAG_WEIGHT;
        }
        if query.evidence.is_word_list() && query.lemma != query.entry.word {
            score -= UNLISTED_LEMMA_WEIGHT;
        }
        let (weight, borrowed) = self.weight_of_forms(query, class, stem);
        Some(Hypothesis {
            way,
            class,
            stem_length: stem.len(),
            score: score + weight,
            prior,
            borrowed,
        })
    }

    /// The whole weight, and the part of it that is [borrowed](Hypothesis::borrowed).
    fn weight_of_forms(&mut self, query: &Query<'_>, class: u32, stem: &str) -> (f64, f64) {
        let Query {
            entry, evidence, ..
        } = query;
        let forms = self.forms.distinctive(class);
        let mut total = 0.0;
        let mut from_other_entries = 0.0;
        let mut gaps = 0;
        for form in forms.iter().filter(|form| !(form.is_lemma && form.is_own)) {
            let spelled = self.spell(form, stem);
            let presence = Presence::of(spelled, entry, evidence);
            let weight = self.weight_of_form(query, form, spelled, presence);
            total += weight;
            if presence == Presence::Missing {
                gaps += usize::from(weight < 0.0 && self.is_expected(form));
                continue;
            }
            if presence == Presence::Listed {
                from_other_entries += weight.max(0.0);
            }
            if let Some(standard) = form.standard {
                let count = evidence.count(&self.spelled);
                self.spell(&forms[standard], stem);
                if count > CLEAR_MAJORITY * evidence.count(&self.spelled) {
                    total -= CORPUS_WEIGHT;
                }
            }
        }
        let has_gaps = entry.is_inflected() && gaps >= FEWEST_GAPS;
        (total, if has_gaps { from_other_entries } else { 0.0 })
    }

    /// The form must be the one that was spelled last.
    fn weight_of_form(
        &self,
        query: &Query<'_>,
        form: &ClassForm,
        spelled: FormKey,
        presence: Presence,
    ) -> f64 {
        let Query {
            entry, evidence, ..
        } = query;
        // A form that a corpus has is not held against the way because a dictionary lacks it.
        if presence == Presence::Missing && evidence.count(&self.spelled) > 0.0 {
            // Where the dictionary gives no forms, the corpus is all there is to go by.
            let is_decisive = form.is_own && !entry.is_inflected();
            return if is_decisive { CORPUS_WEIGHT } else { 0.0 };
        }
        let weight = self.attestation.weight(form, presence, entry);
        match presence {
            _ if !evidence.is_word_list() => weight,
            Presence::Listed if evidence.is_unexplained(spelled) => LISTED_WEIGHT,
            // The word that proposed the lemma, or one that a known word accounts for.
            Presence::Own | Presence::Listed => 0.0,
            Presence::Missing => weight * self.attestation.completeness(),
        }
    }
}
