//! The writer of generated forms.

use std::io;

use rustc_hash::FxHashMap;

use super::json;
use crate::cache::Cache;
use crate::formats::escape::{self, put};
use crate::formats::read::Portion;
use crate::formats::read::request::{Request, is_passed_on};
use crate::formats::stream::{self, Job, Outbox};
use crate::formats::{Notice, Sink, Source, Summary};
use crate::tagsets::{Conversion, ConvertedTag, TagRequest, morfflex};
use crate::{Analyzer, Diagnostics, ReadingRef, Worker};

/// More than a treebank has tags; input with yet more starts the store afresh.
const MOST_PATTERNS: usize = 2048;
const LONGEST_TAGS: usize = 500;

/// A format for generated forms. Each request gets one line.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum FormOutput {
    /// `<f>form` for each form.
    #[default]
    Csts,
    /// The form, lemma and tag of each form, between tabs.
    Vertical,
    /// A JSON object a request, with features and origins.
    Jsonl,
}

/// Answers requests such as `matka⇥NNFS6` or `<l>matka<t>NNFS6`, one a line.
///
/// ```
/// use tvar::formats::{FormOutput, FormWriter, Sink, Source};
///
/// let mut out = Vec::new();
/// let writer = FormWriter::new(&tvar::Analyzer::czech(), FormOutput::Csts)?;
/// writer.write_all(Source::new("requests", &b"matka\tNNFP2"[..]), Sink::new(&mut out, drop))?;
/// assert_eq!(out, b"<f>matek\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct FormWriter {
    analyzer: Analyzer,
    tagset: Conversion,
    output: FormOutput,
}

impl FormWriter {
    /// A writer with the analyzer's data and settings.
    ///
    /// # Errors
    /// If the format needs the language's `universal.tsv`, and that has mistakes.
    pub fn new(analyzer: &Analyzer, output: FormOutput) -> Result<Self, Diagnostics> {
        if output == FormOutput::Jsonl {
            analyzer.universal()?;
        }
        Ok(Self {
            analyzer: analyzer.clone(),
            tagset: Conversion::own(analyzer),
            output,
        })
    }

    /// Reads and writes the tags of another tagset.
    #[must_use]
    pub fn with_tagset(self, tagset: Conversion) -> Self {
        Self { tagset, ..self }
    }

    /// Answers each line of the source. One with no answer is a [`Notice`].
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_all(&self, source: Source<'_>, sink: Sink<'_>) -> io::Result<Summary> {
        let name = (!source.is_arguments).then(|| source.name.clone());
        stream::run_lines(source, sink, |cache_bytes| Generation {
            cache: Cache::for_stream(cache_bytes),
            answers: Answers {
                writer: self,
                name: name.as_deref(),
                worker: self.analyzer.worker(),
                patterns: FxHashMap::default(),
                forms: Forms {
                    writer: self,
                    warns_of_guess: name.is_none() && self.output != FormOutput::Jsonl,
                    annotations: json::Annotations::default(),
                },
            },
        })
    }
}

struct Generation<'a> {
    cache: Cache,
    answers: Answers<'a>,
}

impl Job for Generation<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        let text = &portion.passage.text;
        let mut line_number = portion.passage.start.lines;
        let mut requests = Vec::new();
        let mut rest = &portion.passage.tokens[..];
        while !rest.is_empty() {
            let window;
            (window, rest) = rest.split_at(self.cache.find_window(text, rest));
            requests.clear();
            requests.extend(
                self.cache
                    .absent()
                    .iter()
                    .map(|line| Request::parse(&text[line.range()])),
            );
            let lemmas = requests
                .iter()
                .map(|read| read.as_ref().map_or("", |request| &request.lemma));
            self.answers.worker.parse_many(lemmas);
            let mut made = 0;
            for (at, line) in window.iter().enumerate() {
                line_number += 1;
                if let Some(value) = self.cache.in_window(at) {
                    self.cache.append_to(value, &mut outbox.bytes);
                } else {
                    let line = &text[line.range()];
                    let start = outbox.bytes.len();
                    if line_number == 1
                        && requests[made]
                            .as_ref()
                            .is_ok_and(Request::looks_like_header)
                    {
                        let doubt = "this looks like a header, and it is read as a request";
                        outbox.notify(Notice::Doubt(self.answers.located(1, doubt)));
                    }
                    match self.answers.write(line, &requests[made], made, outbox) {
                        Ok(()) => self.cache.insert(line.as_bytes(), &outbox.bytes[start..]),
                        Err(cause) => outbox.notify(Notice::Unanswered(
                            self.answers.located(line_number, &cause),
                        )),
                    }
                    made += 1;
                }
                outbox.write_if_full()?;
            }
        }
        Ok(())
    }
}

struct Answers<'a> {
    writer: &'a FormWriter,
    /// Of the input; `None` for arguments.
    name: Option<&'a str>,
    worker: Worker,
    patterns: FxHashMap<String, TagRequest>,
    forms: Forms<'a>,
}

impl Answers<'_> {
    fn located(&self, line: usize, cause: &str) -> String {
        let cause = cause.replace(char::is_control, " ");
        match self.name {
            Some(name) => format!("{name}, line {line}: {cause}"),
            None => cause,
        }
    }

    /// Writes one line, whether or not the request has an answer. The worker has parsed its lemma
    /// under this `number`.
    fn write(
        &mut self,
        line: &str,
        read: &Result<Request<'_>, &str>,
        number: usize,
        outbox: &mut Outbox<'_, '_>,
    ) -> Result<(), String> {
        let is_json = self.writer.output == FormOutput::Jsonl;
        let none = Request::default();
        let request = read.as_ref().unwrap_or(&none);
        let out = &mut outbox.bytes;
        if is_json {
            put(out, [json::OPENING, "\"lemma\":"]);
            escape::json(out, &request.lemma);
            put(out, [",\"tag\":"]);
            escape::json(out, &request.tags);
            put(out, [",\"forms\":["]);
        } else if is_passed_on(line) {
            put(out, [line]);
        }
        let outcome = match read {
            Err(cause) => Err((*cause).to_owned()),
            Ok(request) if request.lemma.is_empty() => Ok(()),
            Ok(request) => self.write_forms(request, number, outbox),
        };
        let out = &mut outbox.bytes;
        if is_json {
            put(out, ["],\"error\":"]);
            match &outcome {
                Ok(()) => put(out, ["null"]),
                Err(cause) => escape::json(out, cause),
            }
            out.push(b'}');
        }
        out.push(b'\n');
        outcome
    }

    fn write_forms(
        &mut self,
        request: &Request<'_>,
        number: usize,
        outbox: &mut Outbox<'_, '_>,
    ) -> Result<(), String> {
        let tagset = &self.writer.tagset;
        let pattern = match self.patterns.get(&*request.tags) {
            Some(pattern) => pattern,
            None if request.tags.len() > LONGEST_TAGS => {
                return Err(format!("the tag is over the limit of {LONGEST_TAGS} bytes"));
            }
            None => {
                let pattern = tagset
                    .request(&request.tags)
                    .map_err(|error| error.to_string())?;
                if self.patterns.len() >= MOST_PATTERNS {
                    self.patterns.clear();
                }
                self.patterns
                    .entry(request.tags.to_string())
                    .or_insert(pattern)
            }
        };
        let lemma = &*request.lemma;
        // The usual request is answered straight from the chart.
        if tagset.is_own()
            && morfflex::split(lemma).is_none()
            && let Some(pattern) = pattern.own_pattern()
            && let Ok(forms) = self.worker.forms_of(number, lemma, pattern)
        {
            self.forms
                .write(lemma, forms.map(|form| (form, None)), outbox);
            return Ok(());
        }
        let forms = tagset.generate_with(&mut self.worker, lemma, pattern);
        let forms = forms.map_err(|error| error.to_string())?;
        let forms = forms.iter().map(|(form, tag)| (form.into(), Some(tag)));
        self.forms.write(lemma, forms, outbox);
        Ok(())
    }
}

struct Forms<'a> {
    writer: &'a FormWriter,
    /// Only JSON has room to mark a guess, and a person who asks should know.
    warns_of_guess: bool,
    annotations: json::Annotations,
}

impl Forms<'_> {
    /// Each form comes with its converted tag, or with none if it keeps its own.
    #[inline]
    fn write<'f>(
        &mut self,
        lemma: &str,
        forms: impl Iterator<Item = (ReadingRef<'f>, Option<&'f ConvertedTag>)> + Clone,
        outbox: &mut Outbox<'_, '_>,
    ) {
        if self.warns_of_guess && forms.clone().any(|(form, _)| form.is_guess()) {
            let lemma = lemma.escape_debug().to_string();
            outbox.notify(Notice::Doubt(format!(
                "`{lemma:.200}` is unknown; its forms are a guess"
            )));
        }
        let out = &mut outbox.bytes;
        match self.writer.output {
            FormOutput::Csts => write_csts(out, forms.map(|(form, _)| form)),
            FormOutput::Vertical => {
                for (index, (form, tag)) in forms.enumerate() {
                    let gap = if index > 0 { "\t" } else { "" };
                    put(out, [gap, form.form, "\t", form.lemma, "\t"]);
                    out.extend_from_slice(
                        tag.map_or(form.tag.as_bytes(), |tag| tag.as_str().as_bytes()),
                    );
                }
            }
            FormOutput::Jsonl => {
                for (form, tag) in forms {
                    json::open_object(out);
                    put(out, ["\"form\":"]);
                    escape::json(out, form.form);
                    out.push(b',');
                    let tag = tag.map_or(form.tag.as_str(), ConvertedTag::as_str);
                    self.annotations
                        .write_members(out, &self.writer.analyzer, form, tag);
                    out.push(b'}');
                }
            }
        }
    }
}

/// With no tags to tell them apart, each spelling comes once.
fn write_csts<'a>(out: &mut Vec<u8>, forms: impl Iterator<Item = ReadingRef<'a>> + Clone) {
    for (index, form) in forms.clone().enumerate() {
        let mut earlier = forms.clone().take(index);
        if !earlier.any(|earlier| earlier.form == form.form) {
            put(out, ["<f>"]);
            escape::csts(out, form.form);
        }
    }
}
