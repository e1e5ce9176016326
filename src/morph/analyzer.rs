//! The library's front door.

use std::fmt;
use std::sync::{Arc, LazyLock};

use super::builder::AnalyzerBuilder;
use super::guesser::AnalogySearch;
use super::recall::Recall;
use super::settings::{Diacritics, Settings};
use super::{Batch, GenerateError, Reading, ReadingRef, Table, Tree, Worker};
use crate::cache::Shelf;
use crate::data::{Data, image_file, load};
use crate::diagnostic::Diagnostics;
use crate::source::files::{SourceFile, Sources};
use crate::tag::{TagError, TagPattern, Tagset};
use crate::tagsets::Universal;
use crate::terms::Terms;

/// Analyzes and generates the words of one language.
///
/// It is immutable, cheap to clone, and can be shared between threads. For many words, a
/// [`Worker`] for each thread or [`analyze_batch`](Self::analyze_batch) is faster.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let tags: Vec<_> = analyzer.analyze("matce").iter().map(|reading| reading.tag()).collect();
/// assert!(tags.iter().any(|tag| *tag == "NNFS3-----A----"));
/// assert_eq!(analyzer.generate("matka", "NNFP2")?[0].form(), "matek");
/// # Ok::<(), tvar::GenerateError>(())
/// ```
#[derive(Clone)]
pub struct Analyzer {
    pub(super) data: Arc<Data>,
    pub(super) settings: Settings,
    /// The cache of the last worker with each of the settings, for the next.
    pub(super) shelf: Arc<Shelf<Settings, Box<Recall>>>,
    /// The workers that answer its own calls on single words.
    spare_workers: Arc<Shelf<Settings, Worker>>,
    terms: Terms,
}

impl Analyzer {
    pub(super) fn new(data: Data) -> Self {
        Self {
            data: Arc::new(data),
            settings: Settings::default(),
            shelf: Arc::default(),
            spare_workers: Arc::default(),
            terms: Terms::default(),
        }
    }

    /// The built-in Czech data. It needs no files and opens at once.
    pub fn czech() -> Self {
        static CZECH: LazyLock<Analyzer> = LazyLock::new(|| {
            let data = load::built_in(load::DEFAULT_LANGUAGE);
            Analyzer::new(data.expect("the build compiled the Czech data"))
        });
        CZECH.clone()
    }

    /// Starts on an analyzer with other data.
    pub fn builder() -> AnalyzerBuilder {
        AnalyzerBuilder::default()
    }

    #[allow(
        dead_code,
        reason = "only the workbench compiles sources that it has changed"
    )]
    pub(crate) fn from_sources(sources: Sources) -> Result<Self, Diagnostics> {
        load::from_sources(sources).map(Self::new)
    }

    /// Switches the guessing of unknown words on (the default) or off.
    #[must_use]
    pub fn with_guesser(mut self, guesses: bool) -> Self {
        self.settings.guesses = guesses;
        self
    }

    /// Sets how exactly analysis takes accents and capitals.
    #[must_use]
    pub fn with_diacritics(mut self, diacritics: Diacritics) -> Self {
        self.settings.diacritics = diacritics;
        self
    }

    /// How exactly analysis takes accents and capitals.
    pub fn diacritics(&self) -> Diacritics {
        self.settings.diacritics
    }

    /// Whether it guesses unknown words.
    pub fn guesses(&self) -> bool {
        self.settings.guesses
    }

    /// Sets the language of descriptions and tables: `en` (the default), `cs`, or any code that the
    /// data has a file of terms for.
    ///
    /// # Errors
    /// If there are no such terms, or their file has mistakes.
    pub fn with_terms(mut self, code: &str) -> Result<Self, Diagnostics> {
        let own = self.resource("paradigms", &format!("terms/{code}.tsv"));
        self.terms = Terms::load(code, own)?;
        Ok(self)
    }

    /// The words that it describes things in.
    pub fn terms(&self) -> &Terms {
        &self.terms
    }

    /// A reading's tag and features in plain words.
    pub fn describe<'r>(&self, reading: impl Into<ReadingRef<'r>>) -> String {
        let reading = reading.into();
        let english = self
            .tagset()
            .describe_with(reading.tag(), reading.features());
        self.terms.description(&english)
    }

    /// The language's code, such as `cs`.
    pub fn language(&self) -> &str {
        &self.data.language
    }

    /// What the tags mean.
    pub fn tagset(&self) -> &Tagset {
        &self.data.image().language.tagset
    }

    /// A worker that reuses its buffers from word to word.
    pub fn worker(&self) -> Worker {
        Worker::new(self.clone())
    }

    /// Every reading of a word, the likeliest first; none if it is unknown and not guessed.
    pub fn analyze(&self, word: &str) -> Vec<Reading> {
        self.with_spare_worker(|worker| worker.analyze_owned(word))
    }

    /// The same, for a caller that asks too seldom to earn back the memory of a cache.
    pub(crate) fn analyze_afresh(&self, word: &str) -> Vec<Reading> {
        self.with_spare_worker(|worker| worker.analyze_afresh(word).map(Reading::from).collect())
    }

    fn with_spare_worker<T>(&self, ask: impl FnOnce(&mut Worker) -> T) -> T {
        let new_worker = || {
            // With the same spare workers, it would keep itself alive.
            let spare_workers = Arc::default();
            Worker::new(Self {
                spare_workers,
                ..self.clone()
            })
        };
        self.spare_workers.lend(self.settings, new_worker, ask)
    }

    /// The readings of many words, kept in one block of memory.
    pub fn analyze_batch<Word: AsRef<str>>(&self, words: impl IntoIterator<Item = Word>) -> Batch {
        self.worker().analyze_batch(words)
    }

    /// The likeliest lemma of a word, out of context.
    ///
    /// ```
    /// assert_eq!(tvar::Analyzer::czech().lemmatize("ženami").as_deref(), Some("žena"));
    /// ```
    pub fn lemmatize(&self, word: &str) -> Option<String> {
        self.with_spare_worker(|worker| Some(worker.analyze(word).next()?.lemma().to_owned()))
    }

    /// Every reading of a word with its derivation, in the order of [`analyze`](Self::analyze).
    pub fn trees(&self, word: &str) -> Vec<Tree> {
        self.worker().trees(word)
    }

    /// Reads a request for tags: a pattern such as `NN?S3`, or UD features such as
    /// `Case=Dat|Number=Sing`. The empty one asks for all.
    ///
    /// # Errors
    /// If it is malformed.
    pub fn pattern(&self, tags: &str) -> Result<TagPattern, TagError> {
        if !Universal::is_request(tags) {
            return TagPattern::parse_request(self.tagset(), tags);
        }
        let universal = self
            .universal()
            .map_err(|found| TagError::new(tags, None, found))?;
        universal.pattern(self.tagset(), tags)
    }

    /// The language's mapping to Universal Dependencies; an empty one if it has none.
    ///
    /// # Errors
    /// If its `universal.tsv` has mistakes.
    pub fn universal(&self) -> Result<&Universal, Diagnostics> {
        let read = || match self.resource("paradigms", "universal.tsv") {
            Some(file) => Universal::parse(self.tagset(), &file.name, &file.text),
            None => Ok(Universal::without_rules(self.tagset())),
        };
        self.data
            .universal
            .get_or_init(read)
            .as_ref()
            .map_err(Clone::clone)
    }

    /// For the callers that have reported the mapping's mistakes, or can do without it.
    pub(crate) fn universal_or_empty(&self) -> &Universal {
        static EMPTY: LazyLock<Universal> = LazyLock::new(Universal::default);
        self.universal().unwrap_or_else(|_| &EMPTY)
    }

    /// The forms of a lemma that have the [tags asked for](TagPattern), the standard ones first.
    ///
    /// # Errors
    /// If the tag is malformed, the lemma is unknown, or the word has no such form.
    pub fn generate(&self, lemma: &str, tags: &str) -> Result<Vec<Reading>, GenerateError> {
        let pattern = self.pattern(tags)?;
        Ok(self
            .worker()
            .generate(lemma, &pattern)?
            .map(Reading::from)
            .collect())
    }

    /// The whole paradigm of each word with this lemma.
    ///
    /// # Errors
    /// If the lemma is unknown.
    pub fn tables(&self, lemma: &str) -> Result<Vec<Table>, GenerateError> {
        self.worker().tables(lemma)
    }

    /// The data with the user's lexicons as a compiled image, which
    /// [`AnalyzerBuilder::data`](crate::AnalyzerBuilder::data) and
    /// [`from_image`](Self::from_image) open in this release and in all later ones.
    ///
    /// # Errors
    /// If the data is too large for an image.
    pub fn to_image(&self) -> Result<Vec<u8>, Diagnostics> {
        image_file::to_bytes(&self.data)
    }

    /// Opens what [`to_image`](Self::to_image) or `tvar compile` wrote.
    ///
    /// # Errors
    /// If it is truncated, damaged, or of a later version than this release knows.
    pub fn from_image(bytes: &[u8]) -> Result<Self, Diagnostics> {
        image_file::open("image", bytes).map(Self::new)
    }

    /// What the user should know about the data, such as that its image is from another version
    /// and had to be compiled again.
    pub fn warnings(&self) -> &Diagnostics {
        &self.data.warnings
    }

    /// The paradigm of the likeliest open stem that a form may have, known or not.
    #[allow(dead_code, reason = "only `tvar induce` and the page inflect a guess")]
    pub(crate) fn guessed_table(&self, form: &str) -> Option<Table> {
        self.worker().guessed_table(form)
    }

    /// Many more lemmas than analysis would guess for a form, the likeliest first.
    #[allow(dead_code, reason = "only `tvar suggest` looks this far")]
    pub(crate) fn conceivable_lemmas(&self, form: &str) -> Vec<String> {
        AnalogySearch::default().conceivable_lemmas(self.data.image(), form)
    }

    /// A file that came with the data, such as `resource("paradigms", "tokenizer.tsv")`.
    pub(crate) fn resource(&self, root: &str, name: &str) -> Option<SourceFile> {
        let wanted = format!("{root}/{}/{name}", self.language());
        self.data.sources.select(|path| path == wanted).files.pop()
    }

    pub(crate) fn data(&self) -> &Data {
        &self.data
    }

    /// All the sources, with the user's lexicons last.
    pub(crate) fn sources(&self) -> Sources {
        self.data.all_sources()
    }
}

impl fmt::Debug for Analyzer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Analyzer")
            .field("language", &self.language())
            .field("guesses", &self.settings.guesses)
            .field("diacritics", &self.settings.diacritics)
            .finish_non_exhaustive()
    }
}
