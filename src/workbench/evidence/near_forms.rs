//! Finds the lemma that some forms belong to, although its line does not give them.
//!
//! `vleky` and `vleků` are forms of `vlek` as soon as that loses its `fleeting-e`, and
//! `autonomnější` is one of `autonomní` as soon as that has a comparative. The search goes by
//! analogy: it takes a suffix off, puts on the lemma's suffix from a table that has both, and looks
//! the result up.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Evidence, Scorer};
use crate::compile::entries::Word;

/// The evidence must have this share of the forms that the owner would have.
const LEAST_SUPPORT: f64 = 0.7;
/// A shorter stem is found in too many words by chance.
const SHORTEST_STEM: usize = 2;

/// A table that known words have, and a way that gives it.
struct Model {
    way: usize,
    part_of_speech: u8,
    /// Sorted.
    suffixes: Rc<[Arc<str>]>,
}

impl Model {
    fn gives(&self, stem: &str, form: &str) -> bool {
        form.strip_prefix(stem).is_some_and(|suffix| {
            let found = self.suffixes.binary_search_by(|own| (**own).cmp(suffix));
            found.is_ok()
        })
    }
}

/// The models in which one suffix goes with one suffix of the lemma.
struct Analogy {
    lemma_suffix: Arc<str>,
    models: Vec<usize>,
}

/// A lemma, and a way of inflecting in which it has the forms that were asked about.
pub(in crate::workbench) struct Owner {
    pub(in crate::workbench) lemma: String,
    pub(in crate::workbench) way: usize,
}

#[derive(Default)]
pub(in crate::workbench) struct NearForms {
    models: Vec<Model>,
    by_suffix: FxHashMap<Arc<str>, Vec<Analogy>>,
}

impl NearForms {
    pub(in crate::workbench) fn new(scorer: &mut Scorer<'_>, known: &[Word<'_>]) -> Self {
        let mut index = Self::default();
        let mut tables = FxHashSet::default();
        for word in known {
            if let Ok((class, _)) = word.file_in(&mut scorer.forms.classes)
                && let table = scorer.forms.classes.classes[class].table
                && !tables.contains(&table)
                && let Some(way) = scorer.way_of(word)
                && let Some((plain_class, _)) = scorer.file(way, word.entry.lemma)
            {
                tables.insert(table);
                let model = Model {
                    way,
                    part_of_speech: word.plan.part_of_speech(),
                    suffixes: scorer.forms.own_suffixes(plain_class),
                };
                index.add(model, scorer.forms.lemma_suffix(plain_class));
            }
        }
        index
    }

    fn add(&mut self, model: Model, lemma_suffix: Arc<str>) {
        let number = self.models.len();
        for suffix in model.suffixes.iter() {
            let analogies = self.by_suffix.entry(Arc::clone(suffix)).or_default();
            let is_same = |analogy: &&mut Analogy| analogy.lemma_suffix == lemma_suffix;
            match analogies.iter_mut().find(is_same) {
                Some(analogy) => analogy.models.push(number),
                None => analogies.push(Analogy {
                    lemma_suffix: Arc::clone(&lemma_suffix),
                    models: vec![number],
                }),
            }
        }
        self.models.push(model);
    }

    /// The best attested owner of `word` and all of `forms`. `has_line` says whether a lemma of a
    /// part of speech may be the owner.
    pub(in crate::workbench) fn owner(
        &self,
        word: &str,
        forms: &[String],
        has_line: impl Fn(&str, u8) -> bool,
        scorer: &mut Scorer<'_>,
        evidence: &Evidence,
    ) -> Option<Owner> {
        let mut best = None;
        let mut best_support = LEAST_SUPPORT;
        let joints = word.char_indices().map(|(at, _)| at).chain([word.len()]);
        for (stem, suffix) in joints.skip(SHORTEST_STEM).map(|at| word.split_at(at)) {
            for analogy in self.by_suffix.get(suffix).into_iter().flatten() {
                let lemma = [stem, &analogy.lemma_suffix].concat();
                if lemma == word || !evidence.is_attested(&lemma) {
                    continue;
                }
                for model in analogy.models.iter().map(|&at| &self.models[at]) {
                    if has_line(&lemma, model.part_of_speech)
                        && forms.iter().all(|form| model.gives(stem, form))
                        && let Some(support) = support(&lemma, model.way, word, scorer, evidence)
                        && support > best_support
                    {
                        best_support = support;
                        best = Some(Owner {
                            lemma: lemma.clone(),
                            way: model.way,
                        });
                    }
                }
            }
        }
        best
    }
}

/// The share of the lemma's standard forms that are attested; `None` if the way does not give it
/// the form `word` after all.
fn support(
    lemma: &str,
    way: usize,
    word: &str,
    scorer: &mut Scorer<'_>,
    evidence: &Evidence,
) -> Option<f64> {
    let (class, stem) = scorer.file(way, lemma)?;
    let suffix = word.strip_prefix(stem)?;
    let suffixes = scorer.forms.own_suffixes(class);
    suffixes.iter().find(|own| ***own == *suffix)?;
    let forms = scorer.forms.distinctive(class);
    let standard = forms
        .iter()
        .filter(|form| form.is_plain() && form.standard.is_none());
    let attested = standard
        .clone()
        .filter(|form| evidence.is_attested(&form.around(stem)));
    Some(attested.count() as f64 / standard.count() as f64)
}
