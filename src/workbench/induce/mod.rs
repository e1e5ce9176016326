//! Turns evidence of forms into lexicon lines. docs/architecture.md lists the steps.
//!
//! The [`Inducer`] proposes lemmas, has each weighed, and accepts the best while they explain new
//! forms. [`Lines`] keeps what was accepted, and [`revise`] goes over it at the end.

mod endings;
mod frequencies;
mod lines;
mod revise;

use rustc_hash::{FxHashMap, FxHashSet};

use super::evidence::{Entry, Evidence, FormKey, Hypothesis, NearForms, Scorer, key};
use super::workspace::{Workspace, read_language};
use crate::Analyzer;
use crate::diagnostic::Diagnostics;
use crate::source::files::Sources;
use crate::tag::Tag;
use endings::Endings;
pub(crate) use frequencies::frequencies;
use lines::Lines;

/// A word of one form has only its ending for it. Both that it does not inflect and that it is of
/// its kind must then be this likely.
const LEAST_LONE_PROBABILITY: f64 = 0.35;
/// A name that nothing shows to inflect may well be left as it is.
const LEAST_LONE_NAME_PROBABILITY: f64 = 0.005;
/// New forms that an entry must bring in, if it has no forms of its own to go by.
const FEWEST_FORMS: usize = 3;
/// A headword with no other form is taken for a lemma if so many of the forms that end so are lemmas.
const LEAST_SHARE_OF_LEMMAS: f64 = 0.8;

/// Which of a dictionary's headwords get a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Headwords {
    /// Those that explain several new forms.
    Needed,
    /// Also those that their flags or their ending show to be lemmas.
    Likely,
}

pub(crate) struct Induced {
    /// Sorted, without line ends.
    pub(crate) lines: Vec<String>,
    /// The forms that nothing explains, the commonest first.
    pub(crate) unexplained: Vec<String>,
    /// Distinct forms in the evidence, apart from those with a prefix.
    pub(crate) forms: usize,
}

/// A possible lemma, and the number of the entry that it comes from.
type Proposal = (String, usize);

struct Candidate {
    lemma: String,
    entry: usize,
    /// The best first; never empty.
    hypotheses: Vec<Hypothesis>,
}

struct Inducer<'a> {
    lines: Lines<'a>,
    endings: Endings,
    guesser: Analyzer,
}

/// `progress` is told how many of how many candidates have been weighed.
pub(crate) fn induce(
    sources: Sources,
    evidence: Evidence,
    headwords: Headwords,
    progress: &dyn Fn(usize, usize),
) -> Result<Induced, Diagnostics> {
    let guesser = Analyzer::from_sources(sources.clone())?;
    let language = read_language(&sources)?;
    let Workspace { planner, words } = Workspace::open(&sources, &language)?;
    let mut scorer = Scorer::new(planner, &words, &evidence);
    let near_forms = NearForms::new(&mut scorer, &words);
    let mut inducer = Inducer {
        endings: Endings::new(&mut scorer.forms, &words),
        guesser,
        lines: Lines::new(&sources, &words, scorer, evidence),
    };
    let mut proposals = inducer.headwords();
    // A dictionary's headwords are mostly lemmas. A list's are any forms, and get no head start.
    if !inducer.lines.evidence.is_word_list() {
        inducer.run_round(std::mem::take(&mut proposals), progress);
    }
    proposals.append(&mut inducer.other_lemmas());
    inducer.run_round(proposals, progress);
    if headwords == Headwords::Likely {
        inducer.add_likely_headwords(progress);
    }
    let mut lines = inducer.lines;
    revise::fold_forms_into_lemmas(&mut lines, &near_forms, &inducer.guesser);
    revise::drop_shadowing_options(&mut lines);
    let all_forms = lines.evidence.entries.iter().flat_map(|entry| &entry.forms);
    Ok(Induced {
        lines: lines.written(),
        unexplained: unexplained(&lines.evidence),
        forms: all_forms.collect::<FxHashSet<_>>().len(),
    })
}

/// The entries that have unexplained forms, with their numbers.
fn open_entries(evidence: &Evidence) -> impl Iterator<Item = (usize, &Entry)> {
    let entries = evidence.entries.iter().enumerate();
    entries.filter(|(_, entry)| evidence.has_unexplained(entry))
}

fn unexplained(evidence: &Evidence) -> Vec<String> {
    let mut forms: Vec<String> = open_entries(evidence)
        .flat_map(|(_, entry)| evidence.spelled(entry))
        .filter(|form| evidence.is_unexplained(key(form)))
        .collect();
    forms.sort_unstable();
    forms.dedup();
    forms.sort_by_cached_key(|form| std::cmp::Reverse(evidence.count(form).to_bits()));
    forms
}

impl Inducer<'_> {
    fn headwords(&self) -> Vec<Proposal> {
        open_entries(&self.lines.evidence)
            .map(|(number, entry)| (entry.word.clone(), number))
            .collect()
    }

    /// The lemmas that are no headwords: forms within an entry, or for a list, the guesser's.
    fn other_lemmas(&self) -> Vec<Proposal> {
        let evidence = &self.lines.evidence;
        let mut found = Vec::new();
        let mut seen = FxHashSet::default();
        for (number, entry) in open_entries(evidence) {
            let lemmas: Vec<String> = match evidence.is_word_list() {
                true => (self.guesser.analyze(&entry.word).iter())
                    .map(|guess| guess.lemma().to_owned())
                    .filter(|lemma| !evidence.is_listed(key(lemma)))
                    .collect(),
                // A dictionary's flags make up many words that nobody uses.
                false => (evidence.spelled(entry).into_iter())
                    .filter(|form| evidence.is_in_use(form) && evidence.is_unexplained(key(form)))
                    .collect(),
            };
            for lemma in lemmas {
                if lemma != entry.word && seen.insert(key(&lemma)) {
                    found.push((lemma, number));
                }
            }
        }
        found
    }

    fn run_round(&mut self, proposals: Vec<Proposal>, progress: &dyn Fn(usize, usize)) {
        let candidates = self.weigh(proposals, progress);
        let ranks = candidates.iter().map(|found| found.hypotheses.len()).max();
        let mut accepted: FxHashMap<&str, Vec<Tag>> = FxHashMap::default();
        for rank in 0..ranks.unwrap_or(0) {
            for candidate in &candidates {
                let Some(hypothesis) = candidate.hypotheses.get(rank) else {
                    continue;
                };
                let homonyms = accepted.entry(&candidate.lemma).or_default();
                if self.is_worth_a_line(candidate, rank, homonyms) {
                    homonyms.push(self.lines.scorer.lemma_tag(hypothesis.way));
                    self.lines.add(&candidate.lemma, hypothesis.way);
                }
            }
        }
    }

    /// Gives a line to the headwords that no line has as its lemma, though they seem to be lemmas:
    /// `rám`, whose forms `rámus` explains too, and `egalitarizmus`, which is listed without any.
    fn add_likely_headwords(&mut self, progress: &dyn Fn(usize, usize)) {
        let Lines {
            evidence, lemmas, ..
        } = &self.lines;
        let is_lone_lemma = |word: &str| {
            word.starts_with(char::is_lowercase)
                && evidence.is_unexplained(key(word))
                && self.endings.lemma(word) >= LEAST_SHARE_OF_LEMMAS
        };
        let proposals = (evidence.entries.iter().enumerate())
            .filter(|(_, entry)| !lemmas.has_any(&entry.word))
            .filter(|(_, entry)| entry.is_inflected() || is_lone_lemma(&entry.word))
            .map(|(number, entry)| (entry.word.clone(), number))
            .collect();
        for candidate in self.weigh(proposals, progress) {
            let (entry, best) = (
                &self.lines.evidence.entries[candidate.entry],
                candidate.hypotheses[0],
            );
            let way = match entry.is_inflected() {
                true => (best.score > 0.0 && self.lines.scorer.is_vouched(entry, best.way))
                    .then_some(best.way),
                // Its missing forms say nothing, and would only favour the smallest table.
                false => self.lines.scorer.way_by_ending(&candidate.lemma),
            };
            if let Some(way) = way.filter(|_| !self.lines.lemmas.has_any(&candidate.lemma)) {
                self.lines.add(&candidate.lemma, way);
            }
        }
    }

    /// The candidates in the order in which few of them explain many forms: bases before what they
    /// derive, and otherwise the best first.
    fn weigh(
        &mut self,
        proposals: Vec<Proposal>,
        progress: &dyn Fn(usize, usize),
    ) -> Vec<Candidate> {
        let Lines {
            scorer, evidence, ..
        } = &mut self.lines;
        let total = proposals.len();
        let mut candidates = Vec::new();
        let mut derivable: FxHashSet<FormKey> = FxHashSet::default();
        for (done, (lemma, entry)) in proposals.into_iter().enumerate() {
            progress(done, total);
            let hypotheses = scorer.weigh(&lemma, &evidence.entries[entry], evidence);
            let Some(best) = hypotheses.first() else {
                continue;
            };
            if best.score > 0.0 {
                for form in scorer.forms.distinctive(best.class).iter() {
                    // In a list, any form may be taken for one of some made-up lemma.
                    if !form.is_plain() || !(evidence.is_word_list() || form.is_lemma) {
                        derivable.insert(scorer.spell(form, &lemma[..best.stem_length]));
                    }
                }
            }
            candidates.push(Candidate {
                lemma,
                entry,
                hypotheses,
            });
        }
        let is_derivable = |candidate: &Candidate| derivable.contains(&key(&candidate.lemma));
        candidates.sort_by(|a, b| {
            let by_score = b.hypotheses[0].score.total_cmp(&a.hypotheses[0].score);
            is_derivable(a).cmp(&is_derivable(b)).then(by_score)
        });
        candidates
    }

    /// `homonyms` are the tags of the lines that the lemma has got in this round.
    fn is_worth_a_line(&mut self, candidate: &Candidate, rank: usize, homonyms: &[Tag]) -> bool {
        let lemma = &candidate.lemma;
        let hypothesis = &candidate.hypotheses[rank];
        let distinctive = self.lines.scorer.forms.distinctive(hypothesis.class);
        let Lines {
            scorer, evidence, ..
        } = &self.lines;
        let entry = &evidence.entries[candidate.entry];
        let tag = scorer.lemma_tag(hypothesis.way);
        let is_same_class = |other: Tag| other.get(0) == tag.get(0);
        let mut induced = (self.lines.ways(lemma).iter()).map(|&way| scorer.lemma_tag(way));
        let is_from_earlier_round = |other: Tag| is_same_class(other) && !homonyms.contains(&other);
        if self.lines.is_known(lemma, tag.get(0)) || induced.any(is_from_earlier_round) {
            return false;
        }
        // Homonyms of two genders may share nearly all their forms, and then only flags tell.
        if homonyms.iter().copied().any(is_same_class)
            && !homonyms.contains(&tag)
            && scorer.is_vouched(entry, hypothesis.way)
        {
            return hypothesis.score > 0.0;
        }
        if !evidence.has_unexplained(entry) {
            return false;
        }
        let forms: Vec<FormKey> = (distinctive.iter())
            .filter(|form| form.is_plain())
            .map(|form| key(&form.around(&lemma[..hypothesis.stem_length])))
            .collect();
        let is_best = rank == 0;
        if forms.len() == 1 {
            return is_best && self.is_uninflected_word(lemma, entry, hypothesis);
        }
        let new = forms.iter().filter(|&&form| evidence.is_unexplained(form));
        let is_best_for_headword = is_best && *lemma == entry.word;
        let is_lemma_new = evidence.is_unexplained(key(lemma));
        let is_supported = if entry.is_inflected() {
            let new_and_own = new.filter(|&&form| entry.has(form)).count();
            new_and_own >= FEWEST_FORMS || is_best_for_headword && (is_lemma_new || new_and_own > 1)
        } else {
            let is_new_name = is_lemma_new && lemma.starts_with(char::is_uppercase);
            is_best && new.count() >= FEWEST_FORMS || is_best_for_headword && is_new_name
        };
        hypothesis.score > 0.0 && is_supported
    }

    /// Whether a word that would have no other form is likely enough to be a word by itself.
    fn is_uninflected_word(&self, word: &str, entry: &Entry, hypothesis: &Hypothesis) -> bool {
        let evidence = &self.lines.evidence;
        let is_likely = if word.starts_with(char::is_uppercase) {
            hypothesis.score >= LEAST_LONE_NAME_PROBABILITY.ln()
        } else {
            hypothesis.score >= LEAST_LONE_PROBABILITY.ln()
                && self.endings.uninflected(word) >= LEAST_LONE_PROBABILITY
        };
        let has_other_forms = entry.is_inflected() && word == entry.word;
        let looks_inflected = || {
            let likeliest = self.guesser.lemmatize(word);
            likeliest.is_some_and(|lemma| lemma.to_lowercase() != word.to_lowercase())
        };
        is_likely
            && !has_other_forms
            && evidence.is_unexplained(key(word))
            && evidence.is_in_use(word)
            && !(evidence.is_word_list() && looks_inflected())
    }
}
