//! `tvar generate`

use std::io;

use rustc_hash::FxHashMap;

use super::escape::{self, put};
use super::json;
use super::readings::put_lemma_and_tag;
use super::request::{Request, is_csts, is_passed_on};
use super::stream::{self, Batch, Job, Layout, Output, Source, StreamArgs};
use super::window::Window;
use crate::cli::{DataArgs, Outcome, warn};
use crate::text::Universal;
use crate::{ReadingRef, TagPattern, Worker};

pub(super) const EXAMPLES: &str = "\
A line of input is `lemma<TAB>tag`, a lemma alone, or `<l>lemma<t>tag`. Each gets one line of output.

Examples:
  tvar generate matka NNFS6
  tvar generate matka 'Case=Dat|Number=Plur'
  tvar generate '<l>matka<t>NNFS6-----A----'
  tvar generate --output vertical matka 'NN?P[23]'
  tvar analyze --output csts matce | tvar generate";

/// More than a treebank has tags; input with yet more starts the store afresh.
const MOST_PATTERNS: usize = 2048;
const LONGEST_TAGS: usize = 500;

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// A lemma, then tags, tag patterns or UD features; without them, standard input or --file is read
    #[arg(value_name = "LEMMA TAG")]
    words: Vec<String>,
    /// How the forms are written
    #[arg(long, value_enum, default_value_t = Format::Csts)]
    output: Format,
    /// Do not guess how unknown lemmas inflect
    #[arg(long)]
    no_guess: bool,
    #[command(flatten)]
    stream: StreamArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// `<f>form` for each form
    Csts,
    /// The form, lemma and tag of each form, between tabs
    Vertical,
    /// A JSON object a request, with features and origins
    Jsonl,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?.with_guesser(!args.no_guess);
    let universal = (args.output == Format::Jsonl)
        .then(|| analyzer.universal())
        .transpose()?;
    let requests: Vec<String> = match args.words.as_slice() {
        [lemma, tags @ ..] if !tags.is_empty() && !is_csts(lemma) => {
            tags.iter().map(|tags| format!("{lemma}\t{tags}")).collect()
        }
        requests => requests.to_vec(),
    };
    let source = Source::open(&args.stream, &requests, Layout::Requests)?;
    let name = requests.is_empty().then(|| source.name().to_owned());
    stream::run(source, |cache_bytes| Requests {
        window: Window::new(cache_bytes),
        answers: Answers {
            name: name.as_deref(),
            worker: analyzer.worker(),
            patterns: FxHashMap::default(),
            format: args.output,
            universal,
            annotations: json::Annotations::default(),
        },
    })
}

struct Requests<'a> {
    window: Window,
    answers: Answers<'a>,
}

impl Job for Requests<'_> {
    fn work(&mut self, batch: &Batch, output: &mut Output<'_>) -> io::Result<()> {
        let mut requests = Vec::new();
        for (index, &item) in batch.items.iter().enumerate() {
            if let Some(absent) = self.window.move_to(batch, item) {
                requests.clear();
                requests.extend(
                    absent
                        .iter()
                        .map(|&line| Request::parse(batch.text_of(line))),
                );
                let lemmas = (requests.iter())
                    .map(|read| read.as_ref().map_or("", |request| &request.lemma));
                self.answers.worker.parse_many(lemmas);
            }
            let answered = self.window.append(batch, &mut output.bytes, |number, out| {
                (self.answers).write(batch.text_of(item), &requests[number], number, out)
            });
            if let Err(cause) = answered {
                let cause = cause.replace(char::is_control, " ");
                let number = batch.before.lines + index + 1;
                output.complain(match self.answers.name {
                    Some(name) => format!("tvar: {name}, line {number}: {cause}"),
                    None => format!("tvar: {cause}"),
                });
            }
            output.write_if_full()?;
        }
        Ok(())
    }
}

struct Answers<'a> {
    /// Of the input; `None` for arguments.
    name: Option<&'a str>,
    worker: Worker,
    patterns: FxHashMap<String, TagPattern>,
    format: Format,
    /// For `jsonl` only.
    universal: Option<&'a Universal>,
    annotations: json::Annotations,
}

impl Answers<'_> {
    /// Writes one line, whether or not the request has an answer.
    fn write(
        &mut self,
        line: &str,
        read: &Result<Request<'_>, &str>,
        number: usize,
        out: &mut Vec<u8>,
    ) -> Result<(), String> {
        let none = Request::default();
        let request = read.as_ref().unwrap_or(&none);
        let mut outcome = read.as_ref().map(drop).map_err(|&cause| cause.to_owned());
        if self.format == Format::Jsonl {
            put(out, [json::OPENING, "\"lemma\":"]);
            escape::json(out, &request.lemma);
            put(out, [",\"tag\":"]);
            escape::json(out, &request.tags);
            put(out, [",\"forms\":"]);
        } else if is_passed_on(line) {
            put(out, [line]);
        }
        if !request.lemma.is_empty() {
            outcome = self.write_forms(request, number, out);
        }
        if self.format == Format::Jsonl {
            put(
                out,
                [if out.ends_with(b"]") { "" } else { "[]" }, ",\"error\":"],
            );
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
        out: &mut Vec<u8>,
    ) -> Result<(), String> {
        let pattern = match self.patterns.get(&*request.tags) {
            Some(pattern) => pattern,
            None if request.tags.len() > LONGEST_TAGS => {
                return Err(format!("the tag is over the limit of {LONGEST_TAGS} bytes"));
            }
            None => {
                let pattern = self.worker.analyzer().pattern(&request.tags);
                let pattern = pattern.map_err(|error| error.to_string())?;
                if self.patterns.len() >= MOST_PATTERNS {
                    self.patterns.clear();
                }
                self.patterns
                    .entry(request.tags.to_string())
                    .or_insert(pattern)
            }
        };
        let forms = self
            .worker
            .forms_of(number, &request.lemma, pattern)
            .map_err(|error| error.to_string())?;
        if let Some(universal) = self.universal {
            json::array(out, forms, |out, form| {
                put(out, ["{\"form\":"]);
                escape::json(out, form.form);
                out.push(b',');
                self.annotations.write_members(out, universal, form);
                out.push(b'}');
            });
            return Ok(());
        }
        // These formats have no room for the mark, and a person who asks should know.
        if self.name.is_none() && forms.clone().any(|form| form.is_guess()) {
            warn(format_args!(
                "tvar: `{:.200}` is unknown; its forms are a guess",
                request.lemma.escape_debug().to_string()
            ));
        }
        match self.format {
            Format::Csts => write_csts(out, forms),
            _ => forms.enumerate().for_each(|(index, form)| {
                put(out, [if index > 0 { "\t" } else { "" }, form.form]);
                put_lemma_and_tag(out, form);
            }),
        }
        Ok(())
    }
}

/// With no tags to tell them apart, each spelling comes once.
fn write_csts<'a>(out: &mut Vec<u8>, forms: impl Iterator<Item = ReadingRef<'a>> + Clone) {
    for (index, form) in forms.clone().enumerate() {
        if !forms
            .clone()
            .take(index)
            .any(|earlier| earlier.form == form.form)
        {
            put(out, ["<f>"]);
            escape::csts(out, form.form);
        }
    }
}
