//! The lexicon's lines, with overrides and withdrawals settled.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::classes::Classes;
use super::plan::Plan;
use super::planner::Planner;
use crate::source::files::{Layer, Role, Sources};
use crate::source::lexicon::{self, Entry, Frequencies};
use crate::source::paradigm::ABSENT;
use crate::source::problem::{Problem, is_near_miss};

/// An entry that no higher layer overrides.
pub struct Word<'s> {
    pub entry: Entry<'s>,
    pub plan: Arc<Plan>,
    pub layer: Layer,
    pub frequency: u8,
}

impl<'s> Word<'s> {
    /// Its class and its stem.
    pub fn file_in(&self, classes: &mut Classes<'_>) -> Result<(u32, &'s str), Problem> {
        let Entry { lemma, place, .. } = self.entry;
        classes.file(&self.plan, lemma).map_err(|misfit| {
            place.problem(format!("`{lemma}` {misfit}")).help(format!(
                "`tvar suggest {lemma}` lists the paradigms that fit"
            ))
        })
    }
}

/// A lemma that lower layers lose: in one part of speech, or with `None` in all.
pub type Override<'s> = (&'s str, Option<u8>);

pub struct Lexicon<'s> {
    pub words: Vec<Word<'s>>,
    /// What the user's own lexicons override.
    pub user_overrides: Vec<Override<'s>>,
}

impl Layer {
    /// The frequency class of a word that has no measured one.
    pub fn usual_frequency(self, are_measured: bool) -> u8 {
        match self {
            Self::Overlay | Self::User => 10,
            Self::Core if !are_measured => 8,
            Self::Core => 5,
            Self::Corrections | Self::Wide => 3,
        }
    }
}

impl<'s> Lexicon<'s> {
    pub fn read(
        sources: &'s Sources,
        planner: &mut Planner<'_>,
        problems: &mut Vec<Problem>,
    ) -> Self {
        let mut frequencies = Frequencies::default();
        for (start, file) in sources.iter() {
            if file.role == Role::Frequencies {
                frequencies = lexicon::read_frequencies(&file.text, start, problems);
            }
        }
        let entries = by_layer(sources, problems);
        let layers = sources.files.iter().filter_map(|file| match file.role {
            Role::Lexicon(layer) => Some(layer),
            _ => None,
        });
        let lowest = layers.max().filter(|layer| *layer != Layer::User);
        let mut unplanned = Vec::new();
        let mut overrides: FxHashMap<Override<'s>, Layer> = FxHashMap::default();
        let mut words = Vec::with_capacity(entries.len());
        for (at, &(layer, entry)) in entries.iter().enumerate() {
            let withdrawn = entry.inflection.strip_prefix(ABSENT);
            let plan = match withdrawn {
                Some("") => None,
                _ => match planner.plan(
                    withdrawn.unwrap_or(entry.inflection),
                    entry.inflection_place,
                ) {
                    Ok(plan) => Some(plan),
                    Err(problem) => {
                        let before = at.checked_sub(1).map(|before| entries[before].1);
                        let is_first = before.is_none_or(|it| it.place.file != entry.place.file);
                        unplanned.push(Unplanned {
                            entry,
                            is_first,
                            problem,
                        });
                        continue;
                    }
                },
            };
            let pos = plan.as_ref().map(|plan| plan.part_of_speech());
            let is_overridden = [pos, None].iter().any(|&pos| {
                overrides
                    .get(&(entry.lemma, pos))
                    .is_some_and(|by| *by < layer)
            });
            if Some(layer) != lowest {
                overrides.entry((entry.lemma, pos)).or_insert(layer);
            }
            if let Some(plan) = plan.filter(|_| withdrawn.is_none() && !is_overridden) {
                let measured = || {
                    frequencies
                        .get(&(entry.lemma, plan.part_of_speech()))
                        .copied()
                };
                let frequency = plan
                    .frequency
                    .or_else(measured)
                    .unwrap_or(layer.usual_frequency(!frequencies.is_empty()));
                words.push(Word {
                    entry,
                    plan,
                    layer,
                    frequency,
                });
            }
        }
        report_unplanned(unplanned, &words, planner, problems);
        report_duplicates(sources, &words, problems);
        let by_user = overrides
            .into_iter()
            .filter(|(_, layer)| *layer == Layer::User);
        Self {
            words,
            user_overrides: by_user.map(|(word, _)| word).collect(),
        }
    }
}

/// All the lines of the lexicons, from the highest layer down.
pub fn by_layer<'s>(sources: &'s Sources, problems: &mut Vec<Problem>) -> Vec<(Layer, Entry<'s>)> {
    let mut files = Vec::new();
    for (start, file) in sources.iter() {
        if let Role::Lexicon(layer) = file.role {
            files.push((layer, lexicon::read_entries(&file.text, start, problems)));
        }
    }
    files.sort_by_key(|(layer, _)| *layer);
    let lines = |(layer, entries): (Layer, Vec<Entry<'s>>)| {
        entries.into_iter().map(move |entry| (layer, entry))
    };
    files.into_iter().flat_map(lines).collect()
}

/// A line for which no plan could be made.
struct Unplanned<'s> {
    entry: Entry<'s>,
    /// Whether it is the first entry of its file.
    is_first: bool,
    problem: Problem,
}

/// An unknown paradigm may be a model word, or on the first line of a file a column's title.
fn report_unplanned(
    unplanned: Vec<Unplanned<'_>>,
    words: &[Word<'_>],
    planner: &Planner<'_>,
    problems: &mut Vec<Problem>,
) {
    if unplanned.is_empty() {
        return;
    }
    // Of homonyms, the first stays.
    let entries = words
        .iter()
        .rev()
        .map(|word| (word.entry.lemma, word.entry));
    let known: FxHashMap<&str, Entry<'_>> = entries.collect();
    for Unplanned {
        entry,
        is_first,
        problem,
    } in unplanned
    {
        let name = lexicon::fields(entry.inflection).next().unwrap_or_default();
        if entry.is_withdrawal() || planner.language.paradigms.position(name).is_some() {
            problems.push(problem);
            continue;
        }
        if is_first && entry.has_column_title() {
            problems.push(problem.help("this looks like a header; delete it, or start it with #"));
            continue;
        }
        let is_typo = problem.help.as_deref().is_some_and(is_near_miss);
        let model = known.get(name).map(Entry::spaced_inflection);
        let hints = [
            model
                .as_ref()
                .map(|line| format!("the word {name} is `{line}`")),
            problem.help.clone().filter(|_| is_typo || model.is_none()),
            (is_first && !is_typo).then(|| "if this line is a header, start it with #".to_owned()),
        ];
        let hints: Vec<String> = hints.into_iter().flatten().collect();
        problems.push(problem.help(hints.join("; ")));
    }
}

fn report_duplicates(sources: &Sources, words: &[Word<'_>], problems: &mut Vec<Problem>) {
    /// Looking up the first entry's line takes a pass over its file.
    const MOST_CITED: usize = 100;
    let mut spellings: FxHashMap<Vec<&str>, usize> = FxHashMap::default();
    let mut same_plans: FxHashMap<usize, usize> = FxHashMap::default();
    let mut seen = FxHashMap::with_capacity_and_hasher(words.len(), Default::default());
    for Word { entry, plan, .. } in words {
        let plan = *same_plans.entry(plan.id).or_insert_with(|| {
            let mut fields: Vec<&str> = lexicon::fields(entry.inflection).collect();
            fields[1..].sort_unstable();
            *spellings.entry(fields).or_insert(plan.id)
        });
        let first = *seen.entry((entry.lemma, plan)).or_insert(entry.place);
        if first != entry.place {
            let problem = entry.duplicate();
            problems.push(match problems.len() < MOST_CITED {
                true => problem.help(format!("the first is at {}", sources.cite(first))),
                false => problem,
            });
        }
    }
}
