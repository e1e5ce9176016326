//! Remembers words and trees, since the names in a list are much alike.
//!
//! The grammar sees only which terminals a word matches, and to it *Jan Novák* is the same as
//! *Adam Horák*. So each word gets the number of its *outline*, and the trees of a phrase are kept
//! under the outlines of its words. Only the forms have to be found anew.

use std::sync::Arc;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::outcome::{Outcome, Tree};
use super::plan::Goal;
use super::search::{Hints, Search};
use super::words::{Context, Entry, Word};
use super::{Chart, InflectError, Inflector};
use crate::Tag;
use crate::phrase::{Shape, Symbol};

/// With these limits, a thread's memo stays within about 15 MB.
const MOST_WORDS: usize = 6000;
const MOST_OUTLINES: usize = 3000;
const MOST_TREES: usize = 10_000;
/// Tokens.
const LONGEST_NAME: usize = 6;

/// All that the chart and a plan can tell about a word, up to some cost.
#[derive(Debug, PartialEq, Eq, Hash)]
struct Outline {
    analyses: Vec<AnalysisOutline>,
    /// Each with the analysis that matches it.
    terminals: Vec<(Symbol, Option<u32>)>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct AnalysisOutline {
    index: usize,
    tag: Tag,
    cost: u32,
    is_doubtful: bool,
    /// Its lemma, if that has an irregular gender or number.
    shifted: Option<CompactString>,
}

#[derive(Debug, PartialEq, Eq, Hash)]
struct Question {
    outlines: Vec<u32>,
    ceiling: u32,
    hints: Hints,
    goal: Goal,
}

/// `None` if the ceiling was too low to tell.
type Answer = Option<Result<Arc<[Tree]>, InflectError>>;

#[derive(Debug, Default)]
pub(super) struct Memo {
    /// Each with whether it was asked for again since the last clearing.
    words: FxHashMap<(CompactString, Context), (Arc<Entry>, bool)>,
    outlines: FxHashMap<Outline, u32>,
    answers: FxHashMap<Question, Answer>,
    trees: usize,
}

impl Memo {
    /// Call it only between phrases, since words hold the numbers of outlines.
    pub(super) fn make_room(&mut self) {
        if self.outlines.len() > MOST_OUTLINES {
            *self = Self::default();
        }
        if self.trees > MOST_TREES {
            self.answers.clear();
            self.trees = 0;
        }
        while self.words.len() > MOST_WORDS {
            (self.words).retain(|_, (_, was_asked_again)| std::mem::take(was_asked_again));
        }
    }

    pub(super) fn word(
        &mut self,
        form: CompactString,
        context: Context,
        look_up: impl FnOnce(&str) -> Entry,
    ) -> Arc<Entry> {
        let known = self.words.entry((form, context));
        let known = known.and_modify(|(_, was_asked_again)| *was_asked_again = true);
        let (entry, _) = known.or_insert_with_key(|(form, _)| (look_up(form).into(), false));
        entry.clone()
    }

    /// A word keeps the number of the first outline that it got, with the ceiling for that.
    fn outline(
        &mut self,
        inflector: &Inflector,
        chart: &mut Chart,
        word: &Word,
        ceiling: u32,
    ) -> u32 {
        if let Some(&(_, number)) = word.outline.get().filter(|known| known.0 == ceiling) {
            return number;
        }
        let is_shifted = |lemma| inflector.rules.shifts.iter().any(|it| it.is_for(lemma));
        // A terminal that asks only for a form takes the first analysis, whatever that costs.
        let analyses = word.analyses.iter().enumerate();
        let analyses = analyses.filter(|(index, it)| it.cost <= ceiling || *index == 0);
        let analyses = analyses.map(|(index, it)| AnalysisOutline {
            index,
            tag: it.tag,
            cost: it.cost,
            is_doubtful: it.is_doubtful,
            shifted: is_shifted(&it.lemma).then(|| it.lemma.clone()),
        });
        let outline = Outline {
            analyses: analyses.collect(),
            terminals: chart.terminals(&inflector.grammar, word, ceiling).collect(),
        };
        let next = self.outlines.len() as u32;
        let number = *self.outlines.entry(outline).or_insert(next);
        word.outline.get_or_init(|| (ceiling, number));
        number
    }

    fn answer(
        &mut self,
        question: Question,
        find: impl FnOnce() -> Result<Answer, InflectError>,
    ) -> Result<Answer, InflectError> {
        if let Some(known) = self.answers.get(&question) {
            return Ok(known.clone());
        }
        let answer = find()?;
        let trees = answer.iter().flatten().map(|trees| trees.len());
        self.trees += trees.sum::<usize>().max(1);
        self.answers.insert(question, answer.clone());
        Ok(answer)
    }
}

impl Inflector {
    /// What [`Search::outcomes`] gives for all the candidates, if no numbers are to be spelled.
    pub(super) fn remembered_outcomes(
        &self,
        phrase: &str,
        hints: Hints,
        goal: Goal,
    ) -> Result<Vec<Outcome>, InflectError> {
        self.with_words(phrase, hints, |words, buffers| {
            let (memo, chart) = (&mut buffers.memo, &mut buffers.chart);
            // The outlines of other phrases seldom repeat, and are not worth making.
            let is_name =
                words.len() <= LONGEST_NAME && words.iter().all(|it| it.shape != Shape::Small);
            for ceiling in self.ceilings(words, hints) {
                let find = |chart: &mut Chart| -> Result<Answer, InflectError> {
                    let search = self.parse(chart, phrase, words, hints, ceiling)?;
                    Ok(search.map(|it| Ok(it.trees(&it.candidates()?, goal).into())))
                };
                let answer = if is_name {
                    let outline = |word| memo.outline(self, chart, word, ceiling);
                    let question = Question {
                        outlines: words.iter().map(outline).collect(),
                        ceiling,
                        hints,
                        goal,
                    };
                    memo.answer(question, || find(chart))?
                } else {
                    find(chart)?
                };
                if let Some(trees) = answer {
                    // Writing reads only the words, so it does not matter what the chart holds.
                    let search = Search::new(self, phrase, words, hints, chart);
                    return search.written(&mut buffers.generator, &trees?, goal);
                }
            }
            Err(InflectError::NoHead)
        })
    }
}
