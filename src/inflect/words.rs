//! The words of a phrase with their analyses, and what each analysis costs.

use std::ops::{Deref, Range};
use std::sync::Arc;

use compact_str::CompactString;

use super::memo::WordNumber;
use super::search::Buffers;
use super::spelling;
use super::{InflectError, Inflector};
use crate::chart::LimitError;
use crate::grammar::composed;
use crate::phrase::{Reading, Shape, TaggedWord};
use crate::{Features, ReadingRef, Tag, Worker};

pub(super) const MOST_TOKENS: usize = 100;
/// Characters. The guessers and the composing of accents take quadratic time in a token's length.
const LONGEST_TOKEN: usize = 1000;
/// Of a name, with its guesses.
const USUAL_ANALYSES: usize = 16;
/// The costs in a phrase grammar are measured against these.
pub(super) const COST_PER_LIKELIER_LEMMA: u32 = 2;
const COST_OF_ANALYZERS_GUESS: u32 = 3;
/// Of a guess that the lexicon contradicts, or of a name that lacks its capital.
pub(super) const COST_AGAINST_EVIDENCE: u32 = 5;

/// What a word's first letter says about its being a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Capital {
    Present,
    /// The word follows a hyphen, where a part of a name may have a small letter.
    Needless,
    /// The whole phrase was typed in small letters.
    Omitted,
    /// Other words have capitals, so this one is no name.
    Missing,
}

/// What the analyses of a word depend on, beside its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Context {
    capital: Capital,
    is_first: bool,
    /// Names are guessed in all cases, and not only in that of a dictionary.
    may_be_oblique: bool,
}

/// A word apart from its place, which many phrases can share.
#[derive(Debug)]
pub(super) struct Entry {
    /// With composed accents.
    pub(super) form: String,
    pub(super) lowercased: String,
    pub(super) shape: Shape,
    pub(super) capital: Capital,
    pub(super) analyses: Vec<Analysis>,
    /// What is remembered about it is kept under this number; `None` if it has not recurred.
    pub(super) number: Option<WordNumber>,
}

#[derive(Debug)]
pub(super) struct Word {
    /// Its place in the phrase, in bytes.
    pub(super) span: Range<usize>,
    entry: Arc<Entry>,
}

impl Deref for Word {
    type Target = Entry;

    fn deref(&self) -> &Entry {
        &self.entry
    }
}

#[derive(Clone, Debug)]
pub(super) struct Analysis {
    pub(super) lemma: CompactString,
    pub(super) tag: Tag,
    pub(super) cost: u32,
    pub(super) features: Features,
    pub(super) is_guess: bool,
    /// On the Zipf scale.
    pub(super) frequency: f32,
    pub(super) is_doubtful: bool,
    /// The number of the model that a guessed name imitates.
    pub(super) model: Option<u32>,
}

impl TaggedWord for Word {
    fn form(&self) -> &str {
        &self.form
    }

    fn readings(&self) -> impl Iterator<Item = Reading<'_>> {
        self.analyses.iter().map(|analysis| Reading {
            lemma: &analysis.lemma,
            tag: analysis.tag.as_bytes(),
            features: analysis.features,
            is_guess: analysis.is_guess,
            cost: analysis.cost,
        })
    }
}

impl Analysis {
    pub(super) fn is_name(&self) -> bool {
        self.lemma.starts_with(char::is_uppercase)
    }
}

impl Inflector {
    pub(super) fn words(
        &self,
        buffers: &mut Buffers,
        phrase: &str,
        may_be_oblique: bool,
    ) -> Result<Vec<Word>, InflectError> {
        let mut all = self.tokenizer.tokens(phrase);
        let tokens: Vec<_> = all.by_ref().take(MOST_TOKENS).collect();
        let (length, limit) = (tokens.len() + all.count(), MOST_TOKENS);
        if length > limit {
            return Err(LimitError::Length { length, limit }.into());
        }
        let limit = LONGEST_TOKEN;
        if (tokens.iter()).any(|it| it.text().len() > limit && it.text().chars().count() > limit) {
            return Err(InflectError::LongToken { limit });
        }
        let has_capital = |token: &str| token.starts_with(char::is_uppercase);
        let has_capitals = tokens.iter().any(|token| has_capital(token.text()));
        let mut hyphen_end = None;
        let mut words = Vec::with_capacity(tokens.len());
        for token in &tokens {
            let (span, text) = (token.span(), token.text());
            let context = Context {
                capital: match has_capital(text) {
                    true => Capital::Present,
                    false if !has_capitals => Capital::Omitted,
                    false if hyphen_end == Some(span.start) => Capital::Needless,
                    false => Capital::Missing,
                },
                is_first: words.is_empty(),
                may_be_oblique,
            };
            hyphen_end = (text == "-").then_some(span.end);
            let look_up = |form: &str| self.entry(&mut buffers.generator.worker, form, context);
            let entry = buffers.memo.word(composed(text).into(), context, look_up);
            words.push(Word { span, entry });
        }
        Ok(words)
    }

    fn entry(&self, worker: &mut Worker, form: &str, context: Context) -> Entry {
        let mut word = Entry {
            form: form.to_owned(),
            lowercased: form.to_lowercase(),
            shape: Shape::of(form),
            capital: context.capital,
            analyses: Vec::with_capacity(USUAL_ANALYSES),
            number: None,
        };
        self.look_up(worker, &mut word);
        if self.guesses_names() && self.may_be_name(&word, context.is_first) {
            self.guess_names(&mut word, context.may_be_oblique);
        }
        word
    }

    fn guesses_names(&self) -> bool {
        !self.names.guessers.is_empty()
    }

    /// A known word gets none of the analyzer's guesses. An unknown one gets the unknown tag beside
    /// them, so that the grammar can tell.
    fn look_up(&self, worker: &mut Worker, word: &mut Entry) {
        let mut guesses = Vec::new();
        for reading in worker.analyze_afresh(&word.form) {
            if !reading.is_guess() {
                word.analyses.push(self.analysis(reading));
            } else if word.analyses.is_empty() {
                guesses.push(self.analysis(reading));
            }
        }
        if word.shape != Shape::Title {
            self.look_up_as_name(worker, word);
        }
        let is_known = !word.analyses.is_empty();
        if !is_known {
            if self.guesses_names() && word.shape.starts_with_capital() {
                guesses.retain(|guess| !guess.is_name());
                guesses
                    .iter_mut()
                    .for_each(|guess| guess.cost += COST_AGAINST_EVIDENCE);
            }
            if !self.guesses_names() || word.shape != Shape::Mark {
                word.analyses = guesses;
            }
        }
        self.rank(&mut word.analyses);
        if !is_known {
            word.analyses.push(Analysis {
                lemma: word.form.as_str().into(),
                tag: self.analyzer.tagset().unknown(),
                cost: 0,
                features: Features::default(),
                is_guess: true,
                frequency: 0.0,
                is_doubtful: true,
                model: None,
            });
        }
    }

    /// Looks for `Novák` where `novák` or `NOVÁK` was typed.
    fn look_up_as_name(&self, worker: &mut Worker, word: &mut Entry) {
        let is_known = !word.analyses.is_empty();
        let lacks_capital = self.guesses_names() && word.shape == Shape::Small;
        if self.guesses_names() && word.shape == Shape::Upper {
            // The analyzer has them already, but as rarer than they are.
            word.analyses
                .retain(|it| Shape::of(&it.lemma) != Shape::Title);
        } else if is_known && (word.capital == Capital::Missing || !lacks_capital) {
            return;
        }
        for reading in worker.analyze_afresh(&spelling::as_name(&word.form)) {
            let mut analysis = self.analysis(reading);
            analysis.cost += if lacks_capital {
                COST_AGAINST_EVIDENCE
            } else {
                0
            };
            if !analysis.is_guess && (!is_known || analysis.is_name()) {
                word.analyses.push(analysis);
            }
        }
    }

    fn analysis(&self, reading: ReadingRef<'_>) -> Analysis {
        let is_guess = reading.is_guess();
        let guessing = if is_guess { COST_OF_ANALYZERS_GUESS } else { 0 };
        Analysis {
            lemma: reading.lemma.into(),
            tag: reading.tag,
            cost: self.rules.cost_of(reading.tag, reading.lemma) + guessing,
            features: self.features(reading),
            is_guess,
            frequency: reading.score(),
            is_doubtful: is_guess,
            model: None,
        }
    }

    /// A name whose line states no kind, as a user's may not, gets the kinds that its tag allows.
    fn features(&self, reading: ReadingRef<'_>) -> Features {
        let stated = reading.features();
        if !reading.lemma.starts_with(char::is_uppercase) || self.name_types.meets(stated) {
            return stated;
        }
        let mut unmarked = self.rules.unmarked_names.iter();
        let found = unmarked.find(|(tags, _)| tags.matches(reading.tag));
        found.map_or(stated, |(_, types)| stated.union(*types))
    }

    /// The forms of one word share a rank, since only the context can tell them apart. Names that
    /// have guessers are not ranked: how often a text has them says little about a list of customers.
    fn rank(&self, analyses: &mut [Analysis]) {
        let mut firsts: Vec<usize> = Vec::new();
        for at in 0..analyses.len() {
            let this = &analyses[at];
            if self.guesses_names() && this.is_name() {
                continue;
            }
            let is_same =
                |other: &Analysis| other.lemma == this.lemma && other.tag.get(0) == this.tag.get(0);
            let rank = firsts.iter().position(|&first| is_same(&analyses[first]));
            let rank = rank.unwrap_or_else(|| {
                firsts.push(at);
                firsts.len() - 1
            });
            analyses[at].cost += rank as u32 * COST_PER_LIKELIER_LEMMA;
        }
    }
}
