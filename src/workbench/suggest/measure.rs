//! How often the first suggestion is right, for entries that are taken out of the lexicon.

use std::hash::BuildHasher;

use rustc_hash::{FxBuildHasher, FxHashSet};

use super::questions::{Examiner, KIND_POSITIONS};
use super::{Candidate, Suggester};
use crate::Analyzer;
use crate::diagnostic::Diagnostics;
use crate::source::files::Sources;
use crate::tag::{TagPattern, Values};
use crate::workbench::lexemes::Shapes;
use crate::workbench::workspace::{Workspace, read_language};

const MORE_FORMS: usize = 2;

/// Of `entries`, how many had the right table first.
#[derive(Default)]
pub(crate) struct Measure {
    pub(crate) entries: usize,
    pub(crate) from_lemma: usize,
    pub(crate) with_asked_forms: usize,
    pub(crate) with_random_forms: usize,
    /// How many of how many had the right lemma first: from the lemma alone, and from another form.
    pub(crate) lemma_from_one_form: [(usize, usize); 2],
}

/// The same on every run, and as good as random.
fn lot(text: &str) -> u64 {
    FxBuildHasher.hash_one(FxBuildHasher.hash_one(text).to_string())
}

pub(crate) fn measure(sources: &Sources, count: usize) -> Result<Measure, Diagnostics> {
    let language = read_language(sources)?;
    let mut taken = Workspace::open(sources, &language)?.words;
    taken.sort_by_cached_key(|word| lot(&[word.entry.lemma, word.entry.inflection].concat()));
    taken.truncate(count);
    let mut remaining = sources.clone();
    for word in &taken {
        let place = word.entry.place;
        remaining.files[place.file as usize].text.replace_range(
            place.offset as usize..place.offset as usize + word.entry.lemma.len(),
            &"#".repeat(word.entry.lemma.len()),
        );
    }
    let mut suggester = Suggester::new(
        Analyzer::from_sources(remaining.clone())?,
        Workspace::open(&remaining, &language)?,
    );
    let examiner = Examiner::new(&suggester.analyzer)?;
    let tagset = &language.tagset;
    let mut shapes = Shapes::new(&language);
    let mut measure = Measure::default();
    for word in &taken {
        let Ok((class, stem)) = word.file_in(&mut shapes.classes) else {
            continue;
        };
        let lemma = word.entry.lemma.to_owned();
        let lemma_tag = word.plan.lemma_cell().tag;
        let right = Candidate {
            lemma: lemma.clone(),
            words: Vec::new(),
            model: None,
            lemma_tag,
            probability: 1.0,
            stem_length: stem.len(),
            shape: shapes.of(class)[0].clone(),
        };
        let is_first = |found: &[Candidate]| {
            usize::from(
                found
                    .first()
                    .is_some_and(|first| first.table() == right.table()),
            )
        };
        let kind: Vec<Values> = lemma_tag
            .as_bytes()
            .iter()
            .take(KIND_POSITIONS)
            .map(|&value| Values::from_iter([value]))
            .collect();
        let kind = TagPattern::from_values(tagset, "", &kind);
        measure.entries += 1;

        let mut found = suggester.suggest(std::slice::from_ref(&lemma), &kind);
        found.retain(|candidate| candidate.lemma == lemma);
        super::normalize(&mut found);
        measure.from_lemma += is_first(&found);
        for _ in 0..MORE_FORMS {
            let Some(question) = examiner.next_question(&found) else {
                break;
            };
            question.answer_like(&right, &mut found);
        }
        measure.with_asked_forms += is_first(&found);

        let standard = right
            .forms()
            .filter(|(tag, form)| tagset.is_standard(*tag) && *form != lemma);
        let mut forms: Vec<String> = standard
            .map(|(_, form)| form)
            .collect::<FxHashSet<_>>()
            .into_iter()
            .collect();
        forms.sort_by_cached_key(|form| lot(form));
        forms.truncate(MORE_FORMS);
        forms.insert(0, lemma);
        measure.with_random_forms += is_first(&suggester.suggest(&forms, &kind));

        let any_kind = TagPattern::from_values(tagset, "", &[]);
        for (tally, form) in measure.lemma_from_one_form.iter_mut().zip(forms.chunks(1)) {
            let found = suggester.suggest(form, &any_kind);
            tally.0 += usize::from(
                found
                    .first()
                    .is_some_and(|first| first.lemma == right.lemma),
            );
            tally.1 += 1;
        }
    }
    Ok(measure)
}
