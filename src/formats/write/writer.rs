//! The writer of readings.

use std::fmt;
use std::io::{self, Write};
use std::sync::Arc;

use super::analyzed::{Analyzed, KeptChoices};
use super::places::{FILE_HEADING, name_file};
use super::sources::{Parsing, TokenSource};
use super::style::{Explain, Output, Style};
use super::token::TokenWriter;
use super::{conllu, csv, json, lines, records};
use crate::chart::Strategy;
use crate::formats::read::{Columns, CorpusPortions, Needs, Portion, Provenance};
use crate::formats::stream::{self, Destination, Job, Outbox};
use crate::formats::{Corpus, Input, Notice, Sink, Source, Summary};
use crate::pipeline::{Pipeline, Sentence};
use crate::tagsets::{Conversion, TagRequest};
use crate::text::passage::Passage;
use crate::{Diagnostics, Families};

/// Writes readings in one of the [`Output`] formats. If the pipeline has a tagger, each token gets
/// only the reading that it chose.
///
/// ```
/// use tvar::formats::{Output, Writer};
///
/// let mut pipeline = tvar::pipeline::Pipeline::new(&tvar::Analyzer::czech())?;
/// let mut out = Vec::new();
/// Writer::new(&pipeline, Output::Vertical)?.write(&pipeline.sentence(["matkou"]), &mut out)?;
/// assert_eq!(out, b"matkou\tmatka\tNNFS7-----A----\n\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Writer {
    pipeline: Pipeline,
    style: Style,
    tokens: TokenWriter,
    /// Whether [`write`](Self::write) has yet to write a header.
    owes_header: bool,
}

impl Writer {
    /// A writer for the pipeline's sentences.
    ///
    /// # Errors
    /// If the format needs the language's `universal.tsv` or `families.tsv`, and that has mistakes.
    pub fn new(pipeline: &Pipeline, output: Output) -> Result<Self, Diagnostics> {
        if matches!(output, Output::Jsonl | Output::Conllu | Output::Csv) {
            pipeline.analyzer().universal()?;
            pipeline.analyzer().families()?;
        }
        Ok(Self {
            pipeline: pipeline.clone(),
            style: Style::new(pipeline.analyzer(), output),
            tokens: TokenWriter::default(),
            owes_header: output == Output::Csv,
        })
    }

    /// Keeps only the readings that match, which may leave a token with none.
    #[must_use]
    pub fn with_filter(mut self, filter: impl Into<TagRequest>) -> Self {
        self.style.filter = Some(filter.into());
        self
    }

    /// Writes the tags of another tagset. A reading that has several there comes once with each,
    /// unless a tagger chose it or the format has room for only one.
    #[must_use]
    pub fn with_tagset(mut self, tagset: Conversion) -> Self {
        self.style.tagset = tagset;
        self
    }

    /// Makes [`Output::Lemmas`] give the root of each word's [family](Families).
    ///
    /// # Errors
    /// If the language's `families.tsv` has mistakes.
    pub fn with_roots(mut self) -> Result<Self, Diagnostics> {
        self.style.analyzer.families()?;
        self.style.derivation = Some(Families::root);
        Ok(self)
    }

    /// Makes [`Output::Lemmas`] give each word's [stem](Families::stem), as a key for search.
    ///
    /// # Errors
    /// If the language's `families.tsv` or `search.tsv` has mistakes.
    pub fn with_stems(mut self) -> Result<Self, Diagnostics> {
        self.style.analyzer.families()?;
        self.style.analyzer.stop_words()?;
        self.style.derivation = Some(Families::stem);
        Ok(self)
    }

    /// Makes [`Output::Lemmas`] leave out the stop words. Where it gives a lemma a line, theirs is empty.
    ///
    /// # Errors
    /// If the language's `search.tsv` has mistakes.
    pub fn without_stop_words(mut self) -> Result<Self, Diagnostics> {
        self.style.analyzer.stop_words()?;
        self.style.drops_stop_words = true;
        Ok(self)
    }

    /// Adds each reading's derivation to [`Output::Text`] and [`Output::Jsonl`].
    #[must_use]
    pub fn with_trees(mut self, shows_trees: bool) -> Self {
        self.style.shows_trees = shows_trees;
        self
    }

    /// Gives the words of [`Output::Conllu`] heads that say nothing, since UD's scorer needs some:
    /// the first word is the root, and the others depend on it.
    #[must_use]
    pub fn with_placeholder_heads(mut self, has_heads: bool) -> Self {
        self.style.has_placeholder_heads = has_heads;
        self
    }

    /// Finds the same readings with a textbook strategy. [`Output::Text`] can show its steps.
    #[must_use]
    pub fn with_strategy(mut self, strategy: Strategy, shows_trace: bool) -> Self {
        self.style.strategy = Some(strategy);
        self.style.shows_trace = shows_trace && self.style.output == Output::Text;
        self
    }

    #[allow(dead_code, reason = "only `tvar analyze` explains")]
    #[must_use]
    pub(crate) fn with_explainer(mut self, explainer: impl Explain + 'static) -> Self {
        self.style.explainer = Some(Arc::new(explainer));
        self
    }

    /// Writes one sentence.
    ///
    /// # Errors
    /// If writing fails, or a textbook strategy gave up on a token.
    pub fn write(&mut self, sentence: &Sentence, mut out: impl Write) -> io::Result<()> {
        let mut tokens = Analyzed {
            style: &self.style,
            analyses: &sentence.analyses,
            writer: &mut self.tokens,
            kept: None,
        };
        let mut bytes = Vec::new();
        if std::mem::take(&mut self.owes_header) {
            bytes.extend(csv::HEADER.bytes());
        }
        frame(
            &sentence.passage,
            &Provenance::default(),
            Columns::default(),
            &self.style,
            &mut tokens,
            &mut bytes,
        )?;
        out.write_all(&bytes)?;
        match self.tokens.notices.drain(..).next() {
            Some(notice) => Err(io::Error::other(notice.to_string())),
            None => Ok(()),
        }
    }

    /// Reads, analyzes and writes a whole input. This is the fastest way through a corpus.
    /// From CoNLL-U to CoNLL-U, all but the annotation is copied.
    ///
    /// # Errors
    /// If writing fails. What cannot be read is a [`Notice`].
    pub fn write_all(
        &self,
        source: Source<'_>,
        input: Input,
        sink: Sink<'_>,
    ) -> io::Result<Summary> {
        self.write_corpus(Corpus::new().source(source).with_input(input), sink)
    }

    /// As [`write_all`](Self::write_all), for many files and for records. Sentences are numbered
    /// through all the files, and the formats that have room for it name each file.
    ///
    /// # Errors
    /// If writing fails. What cannot be read is a [`Notice`].
    pub fn write_corpus(&self, corpus: Corpus<'_>, mut sink: Sink<'_>) -> io::Result<Summary> {
        let output = self.style.output;
        let style = &Style {
            fills_columns: output == Output::Conllu && corpus.is_all(Input::Conllu),
            ..self.style.clone()
        };
        let makes_sentences = output == Output::Conllu && !style.fills_columns;
        let needs = Needs {
            tokenizer: self.pipeline.tokenizer(),
            whole_sentences: self.pipeline.has_tagger() || makes_sentences,
            frames: output.rewrites_text(),
        };
        let portions = CorpusPortions::new(corpus, needs).with_accent_hint(&style.analyzer);
        if output == Output::Csv {
            sink.out.write_all(csv::HEADER.as_bytes())?;
        }
        if self.pipeline.has_tagger() {
            return stream::run(portions, sink, |cache_bytes| Tagging {
                style,
                pipeline: self.pipeline.with_cache_bytes(cache_bytes),
                writer: TokenWriter::default(),
                kept: KeptChoices::new(style, cache_bytes / 2),
            });
        }
        stream::run(portions, sink, |cache_bytes| Analysis {
            style,
            tokens: Parsing::new(style, cache_bytes),
        })
    }
}

impl fmt::Debug for Writer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Writer")
            .field("output", &self.style.output)
            .finish_non_exhaustive()
    }
}

fn frame(
    passage: &Passage,
    provenance: &Provenance,
    columns: Columns,
    style: &Style,
    tokens: &mut impl TokenSource,
    out: &mut impl Destination,
) -> io::Result<()> {
    if style.output == Output::Text {
        name_file(out.bytes(), provenance, FILE_HEADING);
    }
    match style.output {
        Output::Jsonl => json::write_tokens(passage, provenance, tokens, out),
        Output::Csv => csv::write_tokens(passage, provenance, tokens, out),
        Output::Conllu if style.fills_columns => {
            conllu::fill_columns(passage, provenance, columns, style, tokens, out)
        }
        Output::Conllu => conllu::write_sentences(passage, provenance, style, tokens, out),
        output if output.rewrites_text() && !provenance.records.frame.is_empty() => {
            records::give_back(&provenance.records, out.bytes(), |record| {
                Some(records::rewritten(passage, record, output, tokens))
            });
            Ok(())
        }
        Output::Accented => lines::write_in_place(passage, tokens, out),
        Output::Lemmas if passage.is_running_text => lines::write_spaced(passage, tokens, out),
        output => lines::write_lines(passage, output, tokens, out),
    }
}

/// Says once if CoNLL-U Plus has no column for some of the results.
fn note_missing_columns(portion: &Portion, style: &Style, outbox: &mut Outbox<'_, '_>) {
    let is_missing = |column| portion.columns.place(column).is_none();
    if style.fills_columns && portion.number == 0 && conllu::FILLED.into_iter().any(is_missing) {
        let message =
            "global.columns lacks some of LEMMA, UPOS, XPOS and FEATS, so those are not written";
        outbox.notify(Notice::Doubt(message.to_owned()));
    }
}

/// Gives each token all its readings.
struct Analysis<'s> {
    style: &'s Style,
    tokens: Parsing<'s>,
}

impl Job for Analysis<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        // The file's own comments stay as they are, so this cannot be one of them.
        if self.style.fills_columns && portion.number == 0 {
            outbox.notify(Notice::Doubt(conllu::CAVEAT.to_owned()));
        }
        note_missing_columns(portion, self.style, outbox);
        frame(
            &portion.passage,
            &portion.provenance,
            portion.columns,
            self.style,
            &mut self.tokens,
            outbox,
        )?;
        self.tokens
            .writer
            .notices
            .drain(..)
            .for_each(|notice| outbox.notify(notice));
        Ok(())
    }
}

/// Gives each token the reading that fits its sentence.
struct Tagging<'s> {
    style: &'s Style,
    pipeline: Pipeline,
    writer: TokenWriter,
    kept: Option<KeptChoices>,
}

impl Job for Tagging<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        note_missing_columns(portion, self.style, outbox);
        let analyses = self.pipeline.analyze(&portion.passage);
        if let Some(kept) = &mut self.kept {
            kept.start_passage(&portion.passage, &analyses);
        }
        let mut tokens = Analyzed {
            style: self.style,
            analyses: &analyses,
            writer: &mut self.writer,
            kept: self.kept.as_mut(),
        };
        frame(
            &portion.passage,
            &portion.provenance,
            portion.columns,
            self.style,
            &mut tokens,
            outbox,
        )?;
        self.writer
            .notices
            .drain(..)
            .for_each(|notice| outbox.notify(notice));
        Ok(())
    }
}
