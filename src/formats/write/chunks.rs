//! The writer of chunked sentences.

use std::io::{self, Write};

use super::json;
use super::places::{FILE_HEADING, Locator, name_file};
use crate::Worker;
use crate::chunk::{Chunker, Chunks, Word};
use crate::formats::escape::{self, put, put_number, terminal};
use crate::formats::read::{Column, CorpusPortions, Needs, Portion};
use crate::formats::stream::{self, Job, Outbox};
use crate::formats::{Corpus, Input, Notice, Sink, Source, Summary};

/// A format for chunked sentences.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ChunkOutput {
    /// A node a line, indented; a word has its lemmas and tags.
    #[default]
    Tree,
    /// A sentence a line, without readings.
    Brackets,
    /// A word a line with its lemmas and tags, without groups.
    Vertical,
    /// A JSON object a sentence.
    Jsonl,
}

/// Writes the groups that a [`Chunker`] finds.
///
/// ```
/// use tvar::formats::{ChunkOutput, ChunkWriter};
///
/// let chunker = tvar::chunk::Chunker::of(&tvar::Analyzer::czech())?;
/// let chunks = chunker.parse(&chunker.analyze(["k", "mladé", "matce"]))?;
/// let mut out = Vec::new();
/// ChunkWriter::new(&chunker, ChunkOutput::Brackets).write(&chunks, &mut out)?;
/// assert_eq!(out, "S ( pp ( +k np ( mladé +matce ) ) )\n".as_bytes());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct ChunkWriter<'c> {
    chunker: &'c Chunker,
    output: ChunkOutput,
    takes_upos: bool,
}

impl<'c> ChunkWriter<'c> {
    /// A writer for the chunker's results.
    pub fn new(chunker: &'c Chunker, output: ChunkOutput) -> Self {
        Self {
            chunker,
            output,
            takes_upos: false,
        }
    }

    /// Takes the tags of CoNLL-U input from UPOS, even where XPOS is filled.
    #[must_use]
    pub fn with_upos(self, takes_upos: bool) -> Self {
        Self { takes_upos, ..self }
    }

    /// Writes one sentence.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write(&self, chunks: &Chunks, mut out: impl Write) -> io::Result<()> {
        let mut bytes = Vec::new();
        self.append(chunks, b"", &mut json::Annotations::default(), &mut bytes);
        out.write_all(&bytes)
    }

    /// Reads, chunks and writes a whole input. Words that CoNLL-U gives a tag are not analyzed.
    ///
    /// # Errors
    /// If writing fails. A sentence that is over the chunker's limits is a [`Notice`].
    pub fn write_all(
        &self,
        source: Source<'_>,
        input: Input,
        sink: Sink<'_>,
    ) -> io::Result<Summary> {
        self.write_corpus(Corpus::new().source(source).with_input(input), sink)
    }

    /// As [`write_all`](Self::write_all), for many files and for records.
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_corpus(&self, corpus: Corpus<'_>, sink: Sink<'_>) -> io::Result<Summary> {
        let needs = Needs {
            tokenizer: self.chunker.tokenizer(),
            whole_sentences: true,
            frames: false,
        };
        stream::run(CorpusPortions::new(corpus, needs), sink, |_| Chunking {
            writer: *self,
            worker: self.chunker.analyzer().worker(),
            annotations: json::Annotations::default(),
        })
    }

    /// `origin` has the members with which JSON names the file and the record.
    fn append(
        &self,
        chunks: &Chunks,
        origin: &[u8],
        annotations: &mut json::Annotations,
        out: &mut Vec<u8>,
    ) {
        match self.output {
            ChunkOutput::Brackets => terminal(out, &chunks.to_string()),
            ChunkOutput::Jsonl => {
                put(out, [json::OPENING]);
                out.extend_from_slice(origin);
                self.write_json(chunks, annotations, out);
            }
            ChunkOutput::Vertical => chunks
                .words()
                .iter()
                .for_each(|word| write_word(out, word, ["\t"; 2])),
            ChunkOutput::Tree => write_tree(out, chunks),
        }
        out.push(b'\n');
    }

    fn write_json(&self, chunks: &Chunks, annotations: &mut json::Annotations, out: &mut Vec<u8>) {
        put(out, ["\"words\":["]);
        for word in chunks.words() {
            json::open_object(out);
            put(out, ["\"form\":"]);
            escape::json(out, word.form());
            put(out, [",\"readings\":["]);
            for analysis in word.analyses() {
                json::open_object(out);
                match analysis.reading(word.form()) {
                    Some(reading) => annotations.write_members(
                        out,
                        self.chunker.analyzer(),
                        reading,
                        analysis.tag(),
                    ),
                    None => json::write_lemma_and_tag(out, analysis.lemma(), analysis.tag()),
                }
                out.push(b'}');
            }
            put(out, ["]}"]);
        }
        put(out, ["],\"nodes\":["]);
        for node in chunks.nodes() {
            json::open_object(out);
            put(out, ["\"label\":"]);
            match node.label() {
                Some(label) => escape::json(out, label),
                None => put(out, ["null"]),
            }
            let span = node.span();
            for (name, number) in [
                ("start", span.start),
                ("end", span.end),
                ("depth", node.depth()),
            ] {
                put(out, [",\"", name, "\":"]);
                put_number(out, number);
            }
            put(
                out,
                [
                    ",\"head\":",
                    if node.is_head() { "true}" } else { "false}" },
                ],
            );
        }
        put(out, ["]}"]);
    }
}

struct Chunking<'a> {
    writer: ChunkWriter<'a>,
    worker: Worker,
    annotations: json::Annotations,
}

impl Chunking<'_> {
    fn word(&mut self, portion: &Portion, index: usize) -> Word {
        let passage = &portion.passage;
        let form = &*passage.form(index);
        if portion.provenance.input == Input::Conllu {
            let line = &passage.text[passage.line_around(index)];
            let cell = |column| portion.columns.cell(line, column);
            let xpos = cell(Column::Xpos).filter(|_| !self.writer.takes_upos);
            if let Some(tag) = xpos.or_else(|| cell(Column::Upos)) {
                return Word::new(form).with(cell(Column::Lemma).unwrap_or("_"), tag);
            }
        }
        self.writer.chunker.word(form, self.worker.analyze(form))
    }
}

impl Job for Chunking<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        let chunker = self.writer.chunker;
        if self.writer.output == ChunkOutput::Tree {
            name_file(&mut outbox.bytes, &portion.provenance, FILE_HEADING);
        }
        let mut locator = Locator::new(&portion.passage, &portion.provenance);
        for (sentence, number) in portion
            .passage
            .sentences()
            .zip(portion.passage.start.sentences + 1..)
        {
            let mut origin = Vec::new();
            locator.write_members(sentence.start, &mut origin);
            let words = sentence.map(|index| self.word(portion, index)).collect();
            let chunks = chunker
                .parse_owned(words)
                .unwrap_or_else(|(limit, ungrouped)| {
                    outbox.notify(Notice::Unanswered(format!(
                        "{}, sentence {number}: {limit}",
                        portion.provenance.file
                    )));
                    ungrouped
                });
            self.writer
                .append(&chunks, &origin, &mut self.annotations, &mut outbox.bytes);
            outbox.write_if_full()?;
        }
        Ok(())
    }
}

fn write_tree(out: &mut Vec<u8>, chunks: &Chunks) {
    for node in chunks.nodes() {
        put(out, std::iter::repeat_n("  ", node.depth()));
        put(out, node.is_head().then_some("+"));
        match node.word() {
            Some(word) => write_word(out, word, ["  ", " "]),
            None => {
                terminal(out, node.label().unwrap_or_default());
                out.push(b'\n');
            }
        }
    }
}

fn write_word(out: &mut Vec<u8>, word: &Word, [before_lemma, before_tag]: [&str; 2]) {
    terminal(out, word.form());
    for analysis in word.analyses() {
        put(out, [before_lemma]);
        terminal(out, analysis.lemma());
        put(out, [before_tag]);
        // The analyzer's own tags are plain, and are most of the output.
        if analysis.origin().is_some() {
            put(out, [analysis.tag()]);
        } else {
            terminal(out, analysis.tag());
        }
    }
    out.push(b'\n');
}
