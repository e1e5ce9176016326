//! The writer of inflected phrases, a line each. Its part for tables is in `column`.

use std::io;

use serde_json::{Value, json};

use crate::chunk::{Gender, InflectError, Inflection, Kind, Prepared};
use crate::formats::escape::put;
use crate::formats::read::Portion;
use crate::formats::read::table::looks_like_row;
use crate::formats::stream::{self, Job, Outbox};
use crate::formats::{Notice, Sink, Source, Summary, TableColumn};

const JSON_VERSION: u32 = 1;
/// The lines in which a table would have shown itself, even under a title.
const TOP_LINES: usize = 3;

pub(super) type Answer = Result<Inflection, InflectError>;

/// A format for inflected phrases.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PhraseOutput {
    /// The input with its phrases replaced. An uncertain result is a [`Notice`].
    #[default]
    Text,
    /// An object a phrase, as [`inflection_to_json`] makes it.
    Jsonl,
}

/// Inflects a list of phrases, or a column of a table.
///
/// ```
/// use tvar::chunk::{Case, Inflector, Request};
/// use tvar::formats::{PhraseOutput, PhraseWriter, Sink, Source, TableColumn};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let greeting = inflector.prepare(&Request::new().case(Case::Vocative))?;
/// let table = Source::new("customers", "id;jméno\n1;Jan Novák\n".as_bytes());
/// let mut out = Vec::new();
/// let writer = PhraseWriter::new(&greeting, PhraseOutput::Text);
/// writer.write_column(table, &TableColumn::named("jméno"), Sink::new(&mut out, drop))?;
/// assert_eq!(out, "id;jméno\n1;Jane Nováku\n".as_bytes());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct PhraseWriter<'p> {
    pub(super) request: &'p Prepared<'p>,
    pub(super) output: PhraseOutput,
    pub(super) gender_column: Option<&'p TableColumn>,
    pub(super) given_name_column: Option<&'p TableColumn>,
    pub(super) new_column: Option<&'p str>,
}

/// A phrase and its answer as the JSON object that `jsonl` output and the server give.
pub fn inflection_to_json(phrase: &str, answer: &Answer) -> Value {
    let inflection = answer.as_ref().ok();
    let alternatives = inflection
        .map_or(&[][..], Inflection::alternatives)
        .iter()
        .map(|it| {
            json!({
                "result": it.text(),
                "gender": it.gender().map(Gender::as_str),
                "kind": it.kind().map(Kind::as_str),
            })
        });
    json!({
        "version": JSON_VERSION,
        "phrase": phrase,
        "result": inflection.map_or(phrase, Inflection::text),
        "gender": inflection.and_then(Inflection::gender).map(Gender::as_str),
        "kind": inflection.and_then(Inflection::kind).map(Kind::as_str),
        "certain": inflection.is_some_and(Inflection::is_certain),
        "doubt": inflection.and_then(Inflection::doubt).map(|doubt| doubt.as_str()),
        "alternatives": alternatives.collect::<Value>(),
        "error": answer.as_ref().err().map(ToString::to_string),
    })
}

impl<'p> PhraseWriter<'p> {
    /// A writer that answers this request.
    pub fn new(request: &'p Prepared<'p>, output: PhraseOutput) -> Self {
        Self {
            request,
            output,
            gender_column: None,
            given_name_column: None,
            new_column: None,
        }
    }

    /// Takes each line for one phrase. One with no answer is copied, and is a [`Notice`].
    ///
    /// # Errors
    /// If writing fails.
    pub fn write_all(&self, source: Source<'_>, sink: Sink<'_>) -> io::Result<Summary> {
        let name = source.name().to_owned();
        stream::run_lines(source, sink, |_| Phrases {
            writer: *self,
            name: &name,
        })
    }

    /// Tells of a phrase that was left as it was, and of a doubt that the output has no room for.
    pub(super) fn report(
        &self,
        answer: &Answer,
        (name, line): (&str, usize),
        outbox: &mut Outbox<'_, '_>,
    ) {
        let inflection = match answer {
            Ok(inflection) => inflection,
            Err(cause) => {
                return outbox.notify(Notice::Unanswered(located(name, line, &cause.to_string())));
            }
        };
        let Some(doubt) = inflection.doubt() else {
            return;
        };
        let others = inflection.alternatives().iter().map(|it| it.text());
        let quoted = |text: &str| format!("`{text:.200}`");
        if !self.request.guesses() {
            let texts = others.map(quoted).collect::<Vec<_>>().join(" or ");
            let message = format!("left unchanged, as {doubt}: {texts}");
            outbox.notify(Notice::Unanswered(located(name, line, &message)));
        } else if self.output == PhraseOutput::Text {
            let texts: Vec<String> = [inflection.text()]
                .into_iter()
                .chain(others)
                .map(quoted)
                .collect();
            let message = format!("uncertain, as {doubt}: {}", texts.join(" or "));
            outbox.notify(Notice::Doubt(located(name, line, &message)));
        }
    }
}

struct Phrases<'p> {
    writer: PhraseWriter<'p>,
    name: &'p str,
}

impl Job for Phrases<'_> {
    fn work(&mut self, portion: &Portion, outbox: &mut Outbox<'_, '_>) -> io::Result<()> {
        let passage = &portion.passage;
        let lines = (0..passage.tokens.len()).map(|index| passage.token(index));
        let lines = lines.zip(passage.start.lines + 1..);
        let request = self.writer.request;
        let mut top = lines.clone().take_while(|&(_, line)| line <= TOP_LINES);
        let is_tabular = |&(text, line): &(&str, usize)| {
            looks_like_row(text)
                || (line == 1 && passage.tokens.len() > 1 && request.is_heading(text))
        };
        if let Some((_, line)) = top.find(is_tabular) {
            let doubt = "this looks like a table, yet each whole line is inflected; --column picks a column";
            outbox.notify(Notice::Doubt(located(self.name, line, doubt)));
        }
        for (phrase, line) in lines {
            let answer = request.inflect(phrase);
            self.writer.report(&answer, (self.name, line), outbox);
            match self.writer.output {
                PhraseOutput::Text => put(
                    &mut outbox.bytes,
                    [answer.as_ref().map_or(phrase, Inflection::text)],
                ),
                PhraseOutput::Jsonl => {
                    serde_json::to_writer(&mut outbox.bytes, &inflection_to_json(phrase, &answer))?
                }
            }
            outbox.bytes.push(b'\n');
            outbox.write_if_full()?;
        }
        Ok(())
    }
}

pub(super) fn located(name: &str, line: usize, message: &str) -> String {
    format!(
        "{name}, line {line}: {}",
        message.replace(char::is_control, " ")
    )
}
