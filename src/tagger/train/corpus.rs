//! The sentences to learn from, with each distinct word analyzed and described once.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::labels::{self, LabelledWord, Verdict};
use crate::tagger::inventory::{Inventory, MOST_TAGS};
use crate::tagger::model::Design;
use crate::tagger::scheme::Scheme;
use crate::tagger::templates::Templates;
use crate::tagger::weights::Weights;
use crate::tagger::word::{Describer, MOST_READINGS, Readings, Word};
use crate::text::without_accents;
use crate::{Analyzer, Diacritics, ReadingRef, Tag, Worker};

/// A longer sentence is learnt in pieces.
const LONGEST_SENTENCE: usize = 256;

#[derive(Clone, Copy)]
pub(super) struct Token {
    /// The number of its [`WordType`].
    pub(super) word: u32,
    pub(super) allowed: Readings,
    /// Whether its labels tell a right choice from a wrong one, and whether some reading is right.
    pub(super) is_fully_labelled: bool,
    pub(super) is_covered: bool,
}

impl Token {
    pub(super) fn allows(&self, reading: u8) -> bool {
        self.allowed >> reading & 1 == 1
    }
}

/// How a sentence is typed.
#[derive(Clone, Copy, PartialEq)]
struct Manner {
    has_accents: bool,
    /// Without them it has no closing full stop either, as in a chat.
    has_capitals: bool,
}

impl Manner {
    const CAREFUL: Self = Self {
        has_accents: true,
        has_capitals: true,
    };

    /// The sentences take turns, and three in four lose their accents.
    fn careless(sentence: usize) -> Self {
        Self {
            has_accents: sentence % 4 == 3,
            has_capitals: sentence % 4 < 2,
        }
    }

    fn apply(self, form: &str) -> Cow<'_, str> {
        let form = if self.has_capitals {
            form.into()
        } else {
            Cow::from(form.to_lowercase())
        };
        if self.has_accents || form.is_ascii() {
            form
        } else {
            without_accents(&form).into()
        }
    }
}

pub(super) struct Sentence {
    pub(super) tokens: Vec<Token>,
    /// The share of its words whose labels go beyond lemmas and parts of speech.
    pub(super) inflected_share: f32,
    /// Whether most of its words have a lemma, and a tag or features.
    pub(super) is_fully_labelled: bool,
    /// Whether it is the copy of a sentence, without its accents or capitals.
    pub(super) is_careless: bool,
    /// How many sentences came before it, their copies aside. A copy has the same number.
    pub(super) number: usize,
}

/// A distinct word, with the keys of each reading's weights out of context.
struct WordType {
    word: Word,
    own: Box<[u32]>,
}

pub(super) struct Corpus {
    /// One that takes words as they are spelled, and one that takes them loosely.
    workers: [Worker; 2],
    pub(super) sentences: Vec<Sentence>,
    /// Each distinct word, whether it is taken loosely, and how often it occurs.
    words: Vec<(String, bool, u32)>,
    numbers: [FxHashMap<String, u32>; 2],
}

/// The tags and features that a corpus has.
pub(super) struct Vocabulary {
    pub(super) design: Design,
    words: Vec<WordType>,
}

impl Vocabulary {
    pub(super) fn words_of(&self, sentence: &Sentence) -> Vec<&Word> {
        let word = |token: &Token| &self.words[token.word as usize].word;
        sentence.tokens.iter().map(word).collect()
    }

    /// The score of a reading of a sentence's word out of context.
    #[inline(always)]
    pub(super) fn score(
        &self,
        weights: &impl Weights,
        sentence: &Sentence,
        word: usize,
        reading: usize,
    ) -> f32 {
        weights.weigh(self.own(sentence, word, reading))
    }

    /// The keys that a reading of a sentence's word has out of context.
    pub(super) fn own(
        &self,
        sentence: &Sentence,
        word: usize,
        reading: usize,
    ) -> impl Iterator<Item = u32> {
        let count = self.design.templates.word.len();
        let own = &self.words[sentence.tokens[word].word as usize].own;
        own[reading * count..][..count].iter().copied()
    }
}

/// Remembers verdicts, since most words recur with the same labels.
pub(super) type Verdicts<'a> = FxHashMap<(u32, LabelledWord<'a>), Verdict>;

impl Corpus {
    pub(super) fn new(analyzer: &Analyzer) -> Self {
        let worker = |diacritics| {
            analyzer
                .clone()
                .with_guesser(true)
                .with_small_names(true)
                .with_diacritics(diacritics)
                .worker()
        };
        Self {
            workers: [Diacritics::Strict, Diacritics::Loose].map(worker),
            sentences: Vec::new(),
            words: Vec::new(),
            numbers: Default::default(),
        }
    }

    /// Adds a sentence, and a careless copy. `note` hears of each word's verdict.
    pub(super) fn add<'a>(
        &mut self,
        sentence: &[LabelledWord<'a>],
        verdicts: &mut Verdicts<'a>,
        mut note: impl FnMut(&LabelledWord<'a>, Verdict),
    ) {
        for piece in sentence.chunks(LONGEST_SENTENCE) {
            let number = self.sentences.len() / 2;
            for manner in [Manner::CAREFUL, Manner::careless(number)] {
                let words = match piece {
                    [words @ .., stop]
                        if !manner.has_capitals && !words.is_empty() && stop.form == "." =>
                    {
                        words
                    }
                    _ => piece,
                };
                let mut tokens = Vec::with_capacity(words.len());
                let mut inflected = 0;
                for labelled in words {
                    let word = self.number(&manner.apply(labelled.form), !manner.has_accents);
                    let verdict = *verdicts
                        .entry((word, *labelled))
                        .or_insert_with(|| self.judge(word, labelled));
                    if manner == Manner::CAREFUL {
                        note(labelled, verdict);
                    }
                    inflected += usize::from(verdict.tells_inflection);
                    tokens.push(Token {
                        word,
                        allowed: verdict.allowed,
                        is_fully_labelled: verdict.tells_inflection && labelled.has_lemma(),
                        is_covered: verdict.is_covered,
                    });
                }
                let fully_labelled = tokens.iter().filter(|token| token.is_fully_labelled);
                self.sentences.push(Sentence {
                    inflected_share: inflected as f32 / tokens.len() as f32,
                    is_fully_labelled: 2 * fully_labelled.count() > tokens.len(),
                    tokens,
                    is_careless: manner != Manner::CAREFUL,
                    number,
                });
            }
        }
    }

    fn judge(&mut self, word: u32, labelled: &LabelledWord<'_>) -> Verdict {
        let (form, is_loose, _) = &self.words[word as usize];
        let worker = &mut self.workers[usize::from(*is_loose)];
        let analyzer = worker.analyzer().clone();
        let readings: Vec<ReadingRef<'_>> = worker.analyze(form).take(MOST_READINGS).collect();
        labels::judge(&analyzer, labelled, &readings)
    }

    fn number(&mut self, form: &str, is_loose: bool) -> u32 {
        let numbers = &mut self.numbers[usize::from(is_loose)];
        let number = numbers.get(form).copied().unwrap_or_else(|| {
            let number = self.words.len() as u32;
            numbers.insert(form.to_owned(), number);
            self.words.push((form.to_owned(), is_loose, 0));
            number
        });
        self.words[number as usize].2 += 1;
        number
    }

    pub(super) fn vocabulary(&mut self, scheme: Scheme, templates: Templates) -> Vocabulary {
        let tags = self.tags();
        let inventory = Inventory::new(self.workers[0].analyzer().tagset(), &scheme, &tags);
        let design = Design {
            scheme,
            templates,
            inventory,
        };
        let mut describer = Describer::default();
        let describe = |&(ref form, is_loose, _): &(String, bool, u32)| {
            let readings = Vec::from_iter(self.workers[usize::from(is_loose)].analyze(form));
            let mut own = Vec::new();
            let word = describer.describe(&design, is_loose, form, &readings, |keys, reading| {
                own.extend(keys.of(&design.templates.word, reading));
                0.0
            });
            WordType {
                word,
                own: own.into(),
            }
        };
        let words = self.words.iter().map(describe).collect();
        Vocabulary { design, words }
    }

    /// The tags of all readings, the commonest first, after the tag of a word with no reading.
    fn tags(&mut self) -> Vec<Tag> {
        let mut counts: FxHashMap<Tag, u32> = FxHashMap::default();
        for (form, is_loose, count) in &self.words {
            for reading in self.workers[usize::from(*is_loose)].analyze(form) {
                *counts.entry(reading.tag()).or_default() += count;
            }
        }
        counts.insert(self.workers[0].analyzer().tagset().unknown(), u32::MAX);
        commonest(counts, MOST_TAGS)
    }
}

fn commonest<T: Ord + Copy>(counts: FxHashMap<T, u32>, most: usize) -> Vec<T> {
    let mut counted: Vec<(T, u32)> = counts.into_iter().collect();
    counted.sort_unstable_by_key(|&(item, count)| (std::cmp::Reverse(count), item));
    counted.iter().take(most).map(|&(item, _)| item).collect()
}
