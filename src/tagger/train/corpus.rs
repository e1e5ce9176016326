//! The sentences to learn from, with each distinct word analyzed and described once.

use rustc_hash::FxHashMap;
use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::labels::{self, LabelledWord, Readings, Verdict};
use crate::tagger::inventory::{Inventory, MOST_TAGS};
use crate::tagger::scheme::Scheme;
use crate::tagger::word::{Describer, Features, MOST_READINGS, OWN_WEIGHTS, Word};
use crate::text::Universal;
use crate::{Analyzer, Diacritics, ReadingRef, Tag, Worker};

/// A longer sentence is learnt in pieces.
const LONGEST_SENTENCE: usize = 256;
/// A rarer feature gets no embedding.
const FEWEST_OCCURRENCES: u32 = 3;
/// With the table of weights, this keeps a model under 4 MB.
const MOST_EMBEDDINGS: usize = 24_000;

#[derive(Clone, Copy)]
pub(super) struct Token {
    /// The number of its [`WordType`].
    pub(super) word: u32,
    pub(super) allowed: Readings,
}

pub(super) struct Sentence {
    pub(super) tokens: Vec<Token>,
    /// Whether its labels go beyond lemmas and parts of speech.
    pub(super) tells_inflection: bool,
    pub(super) is_loose: bool,
    /// How many sentences came before it, their loose copies aside.
    pub(super) number: usize,
}

/// The features of a distinct word. Inputs are the numbers of embeddings, each with its weight.
pub(super) struct WordType {
    pub(super) word: Word,
    pub(super) own: Vec<[u32; OWN_WEIGHTS]>,
    pub(super) general: Vec<(u32, f32)>,
    pub(super) lexical: Vec<(u32, f32)>,
    pub(super) count: u32,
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
    pub(super) inventory: Inventory,
    pub(super) words: Vec<WordType>,
    /// The key of each embedding after those of the atoms.
    pub(super) keys: Vec<u32>,
}

impl Vocabulary {
    pub(super) fn words_of(&self, sentence: &Sentence) -> impl Iterator<Item = &WordType> {
        sentence
            .tokens
            .iter()
            .map(|token| &self.words[token.word as usize])
    }
}

/// Remembers verdicts, since most words recur with the same labels.
pub(super) type Verdicts<'a> = FxHashMap<(u32, LabelledWord<'a>), (Verdict, bool)>;

impl Corpus {
    pub(super) fn new(analyzer: &Analyzer) -> Self {
        let worker = |diacritics| {
            analyzer
                .clone()
                .with_guesser(true)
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

    /// Adds a sentence, loosely without its accents. `note` hears of each word's verdict, and
    /// whether the word is guessed.
    pub(super) fn add<'a>(
        &mut self,
        universal: &Universal,
        sentence: &[LabelledWord<'a>],
        is_loose: bool,
        verdicts: &mut Verdicts<'a>,
        mut note: impl FnMut(&LabelledWord<'a>, Verdict, bool),
    ) {
        let analyzer = self.workers[0].analyzer().clone();
        let tagset = analyzer.tagset();
        for piece in sentence.chunks(LONGEST_SENTENCE) {
            let mut tokens = Vec::with_capacity(piece.len());
            for labelled in piece {
                let word = match is_loose {
                    true => self.number(&without_accents(labelled.form), true),
                    false => self.number(labelled.form, false),
                };
                let &mut (verdict, is_guess) =
                    verdicts.entry((word, *labelled)).or_insert_with(|| {
                        let found = self.workers[usize::from(is_loose)]
                            .analyze(&self.words[word as usize].0);
                        let readings: Vec<ReadingRef<'_>> = found.take(MOST_READINGS).collect();
                        let is_guess = readings.iter().all(ReadingRef::is_guess);
                        (
                            labels::judge(tagset, universal, labelled, &readings),
                            is_guess,
                        )
                    });
                note(labelled, verdict, is_guess);
                tokens.push(Token {
                    word,
                    allowed: verdict.allowed,
                });
            }
            self.sentences.push(Sentence {
                tokens,
                tells_inflection: piece.iter().any(|word| word.tells_inflection(tagset)),
                is_loose,
                number: self
                    .sentences
                    .last()
                    .map_or(0, |last| last.number + usize::from(!is_loose)),
            });
        }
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

    pub(super) fn vocabulary(&mut self, scheme: &Scheme) -> Vocabulary {
        let tags = self.tags();
        let inventory = Inventory::new(self.workers[0].analyzer().tagset(), scheme, &tags);
        let mut features = Features::default();
        let mut occurrences: FxHashMap<u32, u32> = FxHashMap::default();
        let mut words = Vec::with_capacity(self.words.len());
        for &(ref form, is_loose, count) in &self.words {
            let describer = Describer {
                scheme,
                inventory: &inventory,
                is_loose,
            };
            features.describe(
                describer,
                form,
                self.workers[usize::from(is_loose)].analyze(form),
            );
            for input in features
                .general
                .iter()
                .chain(&features.lexical)
                .filter(|_| !is_loose)
            {
                *occurrences.entry(input.key).or_default() += count;
            }
            for input in features.general.iter().filter(|_| is_loose) {
                *occurrences.entry(input.key).or_default() += count;
            }
            let [general, lexical] = [&features.general, &features.lexical].map(|inputs| {
                inputs
                    .iter()
                    .map(|input| (input.key, input.weight))
                    .collect()
            });
            words.push(WordType {
                word: features.word(),
                own: features.own.clone(),
                general,
                lexical,
                count,
            });
        }

        occurrences.retain(|_, count| *count >= FEWEST_OCCURRENCES);
        let keys = commonest(occurrences, MOST_EMBEDDINGS);
        let rows: FxHashMap<u32, u32> = keys
            .iter()
            .copied()
            .zip(inventory.atom_count as u32..)
            .collect();
        for word in &mut words {
            for inputs in [&mut word.general, &mut word.lexical] {
                inputs.retain_mut(|(key, _)| rows.get(key).map(|&row| *key = row).is_some());
            }
        }
        Vocabulary {
            inventory,
            words,
            keys,
        }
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

pub(crate) fn without_accents(word: &str) -> String {
    word.nfd()
        .filter(|&found| !is_combining_mark(found))
        .collect()
}
