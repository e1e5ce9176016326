//! Generation: parses the lemma and swaps the suffix non-terminal.

use std::fmt;

use super::chart::{Chart, Completion};
use super::guess::is_guessable;
use super::spelling::Case;
use super::swap::has_cell;
use super::worker::Work;
use super::{Analyzer, ReadingRef, Worker};
use crate::data::Data;
use crate::image::records::Span;
use crate::tag::{Tag, TagError, TagPattern};

/// Why a request for a form has no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum GenerateError {
    /// The tag is malformed.
    Tag(TagError),
    /// No word has this lemma, and none was guessed.
    #[non_exhaustive]
    UnknownLemma {
        /// The lemma asked for.
        lemma: String,
        /// The likeliest lemma of which it is a form, if it is one.
        form_of: Option<String>,
    },
    /// The word is known, but lacks the cell.
    #[non_exhaustive]
    MissingCell {
        /// The lemma asked for.
        lemma: String,
        /// The tags asked for.
        tags: String,
        /// The tag of the lemma itself, for each word that has it.
        lemma_tags: Vec<Tag>,
    },
}

impl fmt::Display for GenerateError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tag(error) => error.fmt(f),
            Self::UnknownLemma { lemma, form_of } => {
                write!(f, "unknown lemma `{lemma:.200}`")?;
                form_of
                    .iter()
                    .try_for_each(|known| write!(f, "; it is a form of `{known}`"))
            }
            Self::MissingCell {
                lemma,
                tags,
                lemma_tags,
            } => {
                let known: Vec<&str> = lemma_tags.iter().map(Tag::as_str).collect();
                write!(
                    f,
                    "`{lemma}` has no form `{tags}`; the lemma itself is {}",
                    known.join(" or ")
                )
            }
        }
    }
}

impl std::error::Error for GenerateError {}

impl From<TagError> for GenerateError {
    fn from(error: TagError) -> Self {
        Self::Tag(error)
    }
}

impl Worker {
    /// The forms of a lemma whose tags match, the standard ones first.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let (mut worker, dative) = (analyzer.worker(), analyzer.pattern("NN?S3")?);
    /// let first = worker.generate("moucha", &dative)?.next();
    /// assert_eq!(first.map(|found| found.form()), Some("mouše"));
    /// # Ok::<(), tvar::GenerateError>(())
    /// ```
    ///
    /// # Errors
    /// If the lemma is unknown, or the word has no such form.
    pub fn generate<'w>(
        &'w mut self,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<impl ExactSizeIterator<Item = ReadingRef<'w>> + Clone + use<'w>, GenerateError>
    {
        self.work.generate(&self.analyzer, lemma, tags)?;
        Ok(self.work.readings())
    }

    /// As [`generate`](Self::generate), for a lemma that was parsed ahead under this number.
    #[cfg(feature = "cli")]
    pub(crate) fn generate_ahead(
        &mut self,
        number: usize,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<impl ExactSizeIterator<Item = ReadingRef<'_>> + Clone, GenerateError> {
        let (word, data) = (self.ahead.word(number), &*self.analyzer.data);
        self.ahead.select(word);
        let work = &mut self.ahead.work;
        if word.case != Case::Lower {
            (work.chart)
                .retain_completions(|chart, parse| chart.source(parse.arc).0.word == word.span);
        }
        if !work.may_be_token(data, word.span) {
            work.keep_lemmas(data);
            work.swap_suffixes(data, tags);
        }
        if work.hits.is_empty() {
            self.work.generate(&self.analyzer, lemma, tags)?;
            return Ok(self.work.readings());
        }
        work.order_forms(&self.analyzer, tags);
        Ok(work.readings())
    }
}

impl Work {
    fn generate(
        &mut self,
        analyzer: &Analyzer,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<(), GenerateError> {
        let data = &*analyzer.data;
        self.find_lemma(analyzer, lemma, tags)?;
        let token_tags: Vec<Tag> = self.hits.iter().map(|hit| hit.tag).collect();
        self.hits.retain(|hit| tags.matches(hit.tag));
        self.swap_suffixes(data, tags);
        if self.hits.is_empty() {
            let mut lemma_tags: Vec<Tag> = self
                .chart
                .completions
                .iter()
                .map(|word| self.chart.lemma_tag(data, word))
                .chain(token_tags)
                .collect();
            lemma_tags.dedup();
            self.swap_suffixes(data, &tags.widened(analyzer.tagset()));
            self.try_namesakes(analyzer, lemma, tags);
            if self.hits.is_empty() {
                return Err(GenerateError::MissingCell {
                    lemma: lemma.to_owned(),
                    tags: tags.to_string(),
                    lemma_tags,
                });
            }
        }
        self.order_forms(analyzer, tags);
        Ok(())
    }

    /// The tag that was spelled out shuts out the sets that hold it, and standard forms come first.
    fn order_forms(&mut self, analyzer: &Analyzer, tags: &TagPattern) {
        if self.hits.len() > 1 {
            if let Some(exact) = tags
                .complete()
                .filter(|&exact| self.hits.iter().any(|hit| hit.tag == exact))
            {
                self.hits.retain(|hit| hit.tag == exact);
            }
            self.hits
                .sort_by_key(|hit| !analyzer.tagset().is_standard(hit.tag));
        }
    }

    /// A known name does not rule out a namesake of another gender, nor a word that is only known
    /// as a prefixed one a word of its own.
    fn try_namesakes(&mut self, analyzer: &Analyzer, lemma: &str, tags: &TagPattern) {
        let is_prefixed = |word: &Completion| self.chart.source(word.arc).0.prefixes != 0;
        if !self.hits.is_empty()
            || (Case::of(lemma) == Case::Lower && !self.chart.completions.iter().all(is_prefixed))
        {
            return;
        }
        let (data, word) = (&*analyzer.data, self.chart.start(lemma));
        self.find_recased_lemma(data, word, tags);
        if !self.is_lemma_found() && analyzer.guesses && is_guessable(word) {
            self.guess_lemma(data, word, tags);
        }
        self.hits.retain(|hit| tags.matches(hit.tag));
        self.swap_suffixes(data, tags);
    }

    /// Leaves a completion for each word with this lemma, and a hit for each pattern that it matches.
    pub(super) fn find_lemma(
        &mut self,
        analyzer: &Analyzer,
        lemma: &str,
        tags: &TagPattern,
    ) -> Result<(), GenerateError> {
        let data = &*analyzer.data;
        self.hits.clear();
        let word = self.chart.start(lemma);
        self.parse(data, word, 0);
        self.keep_lemmas(data);
        if self.may_be_token(data, word) {
            self.add_tokens(data, word, false);
        }
        if !self.is_lemma_found() {
            self.find_variant_lemma(data, word);
        }
        if !self.is_lemma_found() {
            self.find_recased_lemma(data, word, tags);
        }
        if !self.is_lemma_found()
            && analyzer.guesses
            && is_guessable(word)
            && !self.is_mistaken_for_lemma(data, word, tags)
        {
            self.guess_lemma(data, word, tags);
        }
        if self.is_lemma_found() {
            return Ok(());
        }
        self.analyze(&analyzer.clone().with_guesser(false), lemma);
        let form_of = self
            .readings()
            .next()
            .map(|reading| reading.lemma.to_owned());
        Err(GenerateError::UnknownLemma {
            lemma: lemma.to_owned(),
            form_of,
        })
    }

    /// Whether this is another form of a common word that has the cell. Who asks for the plural of
    /// `lidé` wants to hear of `člověk`, and has no use for a guess.
    fn is_mistaken_for_lemma(&mut self, data: &Data, word: Span, tags: &TagPattern) -> bool {
        if Case::of(self.chart.slice(word)) != Case::Lower {
            return false;
        }
        self.parse(data, word, 0);
        let is_mistaken = self.chart.completions.iter().any(|parse| {
            self.chart.source(parse.arc).0.prefixes == 0 && self.chart.has_cell(data, parse, tags)
        });
        self.chart.completions.clear();
        is_mistaken
    }

    fn is_lemma_found(&self) -> bool {
        !self.chart.completions.is_empty() || !self.hits.is_empty()
    }

    /// Keeps the parses that end in the lemma's suffix: listed words first, then the commoner.
    fn keep_lemmas(&mut self, data: &Data) {
        self.chart.retain_completions(|chart, completion| {
            let (opening, _) = chart.source(completion.arc);
            let image = data.layer(opening.layer);
            let class = chart.class_of(image, completion);
            chart.has_lemma_suffix(image, completion)
                && (opening.prefixes == 0
                    || opening.prefixes
                        & !(image.lemma_prefixes() & image.cell(class.lemma_cell).prefixes as u8)
                        == 0)
        });
        (self.chart).sort_completions(|chart, word| (chart.source(word.arc).1, chart.rank(word)));
    }

    /// A variant of the lemma's own cell will do for the lemma: `říct` for `říci`.
    fn find_variant_lemma(&mut self, data: &Data, word: Span) {
        self.parse(data, word, 0);
        self.chart.retain_completions(|chart, completion| {
            let (opening, _) = chart.source(completion.arc);
            let image = data.layer(opening.layer);
            let lemma = image.cell(chart.class_of(image, completion).lemma_cell);
            let mut cells = image
                .cells_of(completion.group)
                .iter()
                .map(|&cell| image.cell(cell));
            opening.prefixes == 0
                && cells.any(|cell| (cell.part, cell.key) == (lemma.part, lemma.key))
        });
    }

    /// `Matka` inflects as `matka` does and keeps its capital, if it has the tag asked for.
    fn find_recased_lemma(&mut self, data: &Data, word: Span, tags: &TagPattern) {
        let case = Case::of(self.chart.slice(word));
        if case != Case::Lower {
            self.parse_recased(data, word, case);
            self.keep_lemmas(data);
            self.chart
                .retain_completions(|chart, word| chart.has_cell(data, word, tags));
        }
    }

    fn guess_lemma(&mut self, data: &Data, word: Span, tags: &TagPattern) {
        // A phrase is no word: more than its end may inflect.
        if self.chart.slice(word).contains(char::is_whitespace) {
            return;
        }
        let image = data.image();
        self.parse_compounds(data, word);
        self.keep_lemmas(data);
        self.chart.retain_completions(|chart, word| {
            let may_compound = |pattern: &TagPattern| pattern.matches(chart.lemma_tag(data, word));
            image
                .traits
                .guesser
                .compounds
                .as_ref()
                .is_none_or(may_compound)
                && chart.has_cell(data, word, tags)
        });
        self.chart.completions.truncate(1);
        if self.is_lemma_found()
            || (Case::of(self.chart.slice(word)) == Case::Upper
                && self.add_tokens(data, word, true))
        {
            return;
        }
        self.hunches.clear();
        self.find_hunches(data, word, |hunch| {
            hunch.prefixes == 0
                && hunch.suffix == image.bytes(hunch.class.lemma_suffix)
                && has_cell(image, hunch.class.table, tags)
        });
        self.complete_best_hunch();
        if !self.is_lemma_found() {
            self.add_tokens(data, word, true);
        }
    }
}

impl Chart {
    pub(super) fn lemma_tag(&self, data: &Data, word: &Completion) -> Tag {
        let (opening, _) = self.source(word.arc);
        let image = data.layer(opening.layer);
        image.prefixed(
            image.lemma_tag(self.class_of(image, word)),
            opening.prefixes,
        )
    }

    fn has_cell(&self, data: &Data, word: &Completion, tags: &TagPattern) -> bool {
        let image = data.layer(self.source(word.arc).0.layer);
        has_cell(image, self.class_of(image, word).table, tags)
    }
}
