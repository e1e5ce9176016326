//! Which terms stand for a word in an index.

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use crate::encoding::is_invisible;
use crate::line_break::unbroken;
use crate::pipeline::Memo;
use crate::{Analyzer, Diacritics, Diagnostics, Families, Reading, Worker};

/// An unknown word has many guesses, and few of them are of any use.
const MOST_GUESSED_LEMMAS: usize = 3;

/// A lemma that scores this much below the likeliest is some 300 times rarer, and only noise.
const WIDEST_GAP: f32 = 2.5;
const MOST_REMEMBERED: usize = 1 << 16;

#[derive(Clone, Copy, Debug, Default)]
struct Options {
    is_loose: bool,
    has_roots: bool,
    has_stems: bool,
    drops_stop_words: bool,
    is_likeliest_only: bool,
}

/// Gives the terms that stand for a word in a search index: its likely lemmas, in lower case.
///
/// Context plays no part, so a query of one word is read as the documents are. It remembers its
/// answers, so keep one for each thread.
///
/// ```
/// let mut keys = tvar::search::Keys::of(&tvar::Analyzer::czech())?;
/// assert_eq!(keys.of_word("Doručením"), ["doručení"]);
///
/// let mut keys = keys.with_stems(true).with_stop_words(false);
/// assert_eq!(keys.of_word("Doručením"), ["doručit"]);
/// assert!(keys.of_word("kterého").is_empty());
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Debug)]
pub struct Keys {
    options: Options,
    worker: Worker,
    families: Families,
    known: Memo<Vec<String>>,
}

impl Clone for Keys {
    fn clone(&self) -> Self {
        self.with(|_| {})
    }
}

impl Keys {
    /// The keys for an analyzer's language and words.
    ///
    /// # Errors
    /// If the language's `families.tsv` or `search.tsv` has mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        Ok(Self {
            options: Options {
                is_loose: analyzer.diacritics() == Diacritics::Loose,
                ..Options::default()
            },
            worker: analyzer.worker(),
            families: analyzer.families()?,
            known: Memo::new(MOST_REMEMBERED),
        })
    }

    /// Also reads words that lack their accents: *zene* gives *žena*.
    #[must_use]
    pub fn with_loose_accents(self, is_loose: bool) -> Self {
        self.with(|options| options.is_loose = is_loose)
    }

    /// Adds the [root](Families::root) of each lemma.
    #[must_use]
    pub fn with_roots(self, has_roots: bool) -> Self {
        self.with(|options| options.has_roots = has_roots)
    }

    /// Gives the [stem](Families::stem) of each lemma in its place.
    #[must_use]
    pub fn with_stems(self, has_stems: bool) -> Self {
        self.with(|options| options.has_stems = has_stems)
    }

    /// With `false`, a word that is most likely a stop word has no keys.
    #[must_use]
    pub fn with_stop_words(self, has_stop_words: bool) -> Self {
        self.with(|options| options.drops_stop_words = !has_stop_words)
    }

    /// Gives a word one key at most.
    #[cfg(feature = "tantivy")]
    pub(super) fn likeliest_only(self) -> Self {
        self.with(|options| options.is_likeliest_only = true)
    }

    /// A fresh copy with changed options.
    fn with(&self, change: impl FnOnce(&mut Options)) -> Self {
        let mut options = self.options;
        change(&mut options);
        let diacritics = match options.is_loose {
            true => Diacritics::Loose,
            false => Diacritics::Strict,
        };
        let analyzer = self.worker.analyzer().clone().with_diacritics(diacritics);
        Self {
            options,
            worker: analyzer.worker(),
            families: self.families.clone(),
            known: Memo::new(MOST_REMEMBERED),
        }
    }

    /// The keys of a word, the likeliest first. An unknown word has up to three guessed ones, and
    /// also stands for itself.
    pub fn of_word(&mut self, word: &str) -> Vec<String> {
        if let Some(terms) = self.known.get(word) {
            return terms.clone();
        }
        let terms = self.find(word);
        self.known.offer(word, || terms.clone());
        terms
    }

    fn is_dropped(&self, reading: &Reading) -> bool {
        self.options.drops_stop_words
            && (self.worker.analyzer()).is_stop_word(reading.lemma(), reading.tag())
    }

    fn find(&mut self, word: &str) -> Vec<String> {
        let mut readings = self.readings(word);
        let is_known = is_known(&readings);
        // A rare word's form is less likely than a common word's without its accents: zene is ženě
        // sooner than the vocative of zen. A word that is its own lemma, such as byt, stays itself.
        let is_lemma = |first: &Reading| first.lemma().eq_ignore_ascii_case(word);
        if self.options.is_loose && is_known && word.is_ascii() && !is_lemma(&readings[0]) {
            readings.sort_by(|a, b| {
                let known_first = a.is_guess().cmp(&b.is_guess());
                known_first.then(b.score().total_cmp(&a.score()))
            });
        }
        let mut terms: Vec<String> = Vec::new();
        if readings.first().is_some_and(|first| self.is_dropped(first)) {
            return terms;
        }
        for reading in likely_words(&readings) {
            let analyzer = self.worker.analyzer();
            let standard = analyzer.standard_lemma(reading.lemma(), reading.tag());
            let lemma = standard.as_deref().unwrap_or(reading.lemma());
            if self.options.has_roots {
                let root = self.families.root(lemma, reading.tag());
                add(&mut terms, self.spelling(&root, is_known || root != lemma));
            }
            let stem = (self.options.has_stems).then(|| self.families.stem(lemma, reading.tag()));
            let key = stem.as_deref().unwrap_or(lemma);
            add(&mut terms, self.spelling(key, is_known || key != lemma));
        }
        if !is_known {
            // Every guess may be wrong, so the word also stands for itself.
            add(&mut terms, self.spelling(word, is_known));
        }
        if self.options.is_likeliest_only {
            terms.truncate(1);
        }
        terms
    }

    /// People search for names without their capitals.
    fn readings(&mut self, word: &str) -> Vec<Reading> {
        let as_typed: Vec<Reading> = self
            .worker
            .analyze_afresh(word)
            .map(Reading::from)
            .collect();
        if is_known(&as_typed) || !word.starts_with(char::is_lowercase) {
            return as_typed;
        }
        let mut letters = word.chars();
        let capital = letters.next().into_iter().flat_map(char::to_uppercase);
        let name: String = capital.chain(letters).collect();
        let as_name: Vec<Reading> = self
            .worker
            .analyze_afresh(&name)
            .map(Reading::from)
            .collect();
        if is_known(&as_name) {
            as_name
        } else {
            as_typed
        }
    }

    /// The accents of a known word are restored, and those of an unknown one can only be dropped.
    fn spelling(&self, text: &str, is_known: bool) -> String {
        let text = unbroken(text);
        let visible = text.chars().filter(|&found| !is_invisible(found));
        let letters = visible.flat_map(char::to_lowercase);
        if self.options.is_loose && !is_known {
            let bare = letters.nfd().filter(|&found| !is_combining_mark(found));
            bare.collect()
        } else {
            letters.nfc().collect()
        }
    }
}

/// One reading for each lemma that is worth a term. A guess beside a known word is not.
fn likely_words(readings: &[Reading]) -> Vec<&Reading> {
    let Some(first) = readings.first() else {
        return Vec::new();
    };
    let mut words: Vec<&Reading> = Vec::new();
    for reading in readings {
        let is_likely = match first.is_guess() {
            true => words.len() < MOST_GUESSED_LEMMAS,
            false => !reading.is_guess() && reading.score() >= first.score() - WIDEST_GAP,
        };
        if is_likely && words.iter().all(|word| word.lemma() != reading.lemma()) {
            words.push(reading);
        }
    }
    words
}

fn is_known(readings: &[Reading]) -> bool {
    readings.first().is_some_and(|first| !first.is_guess())
}

fn add(terms: &mut Vec<String>, term: String) {
    if !term.is_empty() && !terms.contains(&term) {
        terms.push(term);
    }
}
