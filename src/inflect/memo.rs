//! Remembers words and trees, since the names in a list are much alike.
//!
//! The grammar sees only which terminals a word matches, and to it *Jan Novák* is the same as
//! *Adam Horák*. So each word gets the number of its *outline*, and the trees of a phrase are kept
//! under the outlines of its words. Only the forms have to be found anew.
//!
//! Most words differ in some guess that could lead nowhere. So a phrase with new outlines is looked
//! for once more, without the matches that the chart's estimate rules out, before it is parsed.

use std::collections::hash_map::Entry::{Occupied, Vacant};
use std::hash::BuildHasher;
use std::slice;
use std::sync::Arc;

use compact_str::CompactString;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::outcome::{Outcome, Tree};
use super::plan::Goal;
use super::search::{Attempt, Hints, Search, limits};
use super::words::{Context, Entry, Word};
use super::{Chart, InflectError, Inflector};
use crate::Tag;
use crate::phrase::Match;

/// With these limits, a thread's memo stays within about 20 MB.
const MOST_SIGHTINGS: usize = 100_000;
const MOST_WORDS: usize = 7000;
const MOST_OUTLINES: usize = 7000;
const MOST_TREES: usize = 10_000;
const MOST_ANSWERS: usize = 28_000;
/// Tokens. Longer phrases are seldom alike.
const LONGEST_REMEMBERED: usize = 6;

/// It stands for a word in its context, and is never given to another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct WordNumber(u64);

/// All that the chart and a plan can tell about a word, up to some cost.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
struct Outline {
    analyses: Vec<AnalysisOutline>,
    /// The numbers of the terminals that they match, one analysis after another.
    terminals: Vec<u32>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct AnalysisOutline {
    /// `None` for the terminals that ask only for a form. They take the first analysis.
    index: Option<u32>,
    terminals: usize,
    tag: Tag,
    cost: u32,
    is_doubtful: bool,
    /// Its lemma, if that has an irregular gender or number.
    shifted: Option<CompactString>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Question {
    /// They are numbered from 1, and zeros follow the last word.
    outlines: [u32; LONGEST_REMEMBERED],
    ceiling: u32,
    hints: Hints,
    goal: Goal,
}

type Answer = Attempt<Result<Arc<[Tree]>, InflectError>>;

#[derive(Debug, Default)]
pub(super) struct Memo {
    /// The hashes of the words that have come. Most surnames never come again, so a word is kept only
    /// from its second coming.
    sightings: FxHashSet<u32>,
    words: FxHashMap<(CompactString, Context), Arc<Entry>>,
    last_number: WordNumber,
    /// The outline of a kept word, by how many of its analyses the ceiling lets through.
    outlines_of_words: FxHashMap<(WordNumber, usize), u32>,
    outlines: FxHashMap<Outline, u32>,
    /// The outline that is being looked for.
    sketch: Outline,
    answers: FxHashMap<Question, Answer>,
    trees: usize,
}

impl Memo {
    /// Call it only between phrases, since a question holds the numbers of outlines.
    pub(super) fn make_room(&mut self) {
        if self.sightings.len() > MOST_SIGHTINGS {
            self.sightings.clear();
        }
        if self.words.len() > MOST_WORDS {
            self.words.clear();
            self.outlines_of_words.clear();
        }
        if self.outlines.len() > MOST_OUTLINES
            || self.trees > MOST_TREES
            || self.answers.len() > MOST_ANSWERS
        {
            self.outlines.clear();
            self.outlines_of_words.clear();
            self.answers.clear();
            self.trees = 0;
        }
    }

    pub(super) fn word(
        &mut self,
        form: CompactString,
        context: Context,
        look_up: impl FnOnce(&str) -> Entry,
    ) -> Arc<Entry> {
        let key = (form, context);
        if let Some(known) = self.words.get(&key) {
            return known.clone();
        }
        let mut entry = look_up(&key.0);
        if self.sightings.insert(FxBuildHasher.hash_one(&key) as u32) {
            return entry.into();
        }
        self.last_number.0 += 1;
        entry.number = Some(self.last_number);
        entry.analyses.shrink_to_fit();
        self.words.entry(key).or_insert(entry.into()).clone()
    }

    /// The number of a word's outline, with all its matches up to the ceiling.
    fn whole_outline(
        &mut self,
        inflector: &Inflector,
        chart: &mut Chart,
        word: &Word,
        ceiling: u32,
    ) -> Result<u32, InflectError> {
        let affordable = || word.analyses.iter().filter(|it| it.cost <= ceiling).count();
        let key = word.number.map(|number| (number, affordable()));
        if let Some(&known) = key.and_then(|key| self.outlines_of_words.get(&key)) {
            return Ok(known);
        }
        chart.take_words(&inflector.grammar, slice::from_ref(word), limits(ceiling))?;
        let number = self.outline(inflector, word, &chart.matches()[0]);
        self.outlines_of_words.extend(key.map(|key| (key, number)));
        Ok(number)
    }

    /// The number of the outline that a word has with these matches.
    fn outline(&mut self, inflector: &Inflector, word: &Word, matches: &[Match]) -> u32 {
        self.sketch.draw(inflector, word, matches);
        self.outlines.get(&self.sketch).copied().unwrap_or_else(|| {
            let next = self.outlines.len() as u32 + 1;
            self.outlines.insert(self.sketch.clone(), next);
            next
        })
    }
}

impl Outline {
    /// Becomes the outline of this word.
    fn draw(&mut self, inflector: &Inflector, word: &Word, matches: &[Match]) {
        self.terminals.clear();
        (self.terminals).extend(matches.iter().map(|it| it.terminal.index() as u32));
        self.analyses.clear();
        for of_one in matches.chunk_by(|one, next| one.reading == next.reading) {
            let index = of_one[0].reading;
            let analysis = &word.analyses[index.unwrap_or(0) as usize];
            let is_shifted = inflector.rules.shifted.contains(analysis.lemma.as_str());
            self.analyses.push(AnalysisOutline {
                index,
                terminals: of_one.len(),
                tag: analysis.tag,
                cost: analysis.cost,
                is_doubtful: analysis.is_doubtful,
                shifted: is_shifted.then(|| analysis.lemma.clone()),
            });
        }
    }
}

/// A phrase whose trees are wanted.
#[derive(Clone, Copy)]
struct Inquiry<'i> {
    inflector: &'i Inflector,
    phrase: &'i str,
    words: &'i [Word],
    hints: Hints,
    goal: Goal,
}

impl Inquiry<'_> {
    fn answer(
        self,
        memo: &mut Memo,
        chart: &mut Chart,
        ceiling: u32,
    ) -> Result<Answer, InflectError> {
        let Self {
            inflector,
            words,
            hints,
            goal,
            ..
        } = self;
        if words.len() > LONGEST_REMEMBERED {
            inflector.take_words(chart, words, hints, ceiling)?;
            return self.parsed(chart, ceiling);
        }
        let mut whole = Question {
            outlines: [0; LONGEST_REMEMBERED],
            ceiling,
            hints,
            goal,
        };
        for (outline, word) in whole.outlines.iter_mut().zip(words) {
            *outline = memo.whole_outline(inflector, chart, word, ceiling)?;
        }
        if let Some(known) = memo.answers.get(&whole) {
            return Ok(known.clone());
        }
        inflector.take_words(chart, words, hints, ceiling)?;
        let mut narrowed = whole;
        for (at, matches) in chart.matches().iter().enumerate() {
            narrowed.outlines[at] = memo.outline(inflector, &words[at], matches);
        }
        let answer = match memo.answers.entry(narrowed) {
            Occupied(known) => known.get().clone(),
            Vacant(place) => {
                let answer = place.insert(self.parsed(chart, ceiling)?);
                if let Attempt::Settled(Ok(trees)) = answer {
                    memo.trees += trees.len();
                }
                answer.clone()
            }
        };
        memo.answers.insert(whole, answer.clone());
        Ok(answer)
    }

    fn parsed(self, chart: &mut Chart, ceiling: u32) -> Result<Answer, InflectError> {
        let attempt =
            (self.inflector).parse(chart, self.phrase, self.words, self.hints, ceiling)?;
        Ok(match attempt {
            Attempt::Settled(search) => {
                let candidates = search.candidates();
                Attempt::Settled(candidates.map(|all| search.trees(&all, self.goal).into()))
            }
            Attempt::Needs(higher) => Attempt::Needs(higher),
        })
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
            let inquiry = Inquiry {
                inflector: self,
                phrase,
                words,
                hints,
                goal,
            };
            let mut ceiling = self.first_ceiling(words, hints);
            let trees = loop {
                match inquiry.answer(&mut buffers.memo, &mut buffers.chart, ceiling)? {
                    Attempt::Settled(trees) => break trees?,
                    Attempt::Needs(higher) => ceiling = higher,
                }
            };
            // Writing reads only the words, so it does not matter what the chart holds.
            let search = Search::new(self, phrase, words, hints, &buffers.chart);
            search.written(&mut buffers.generator, &trees, goal)
        })
    }
}
