//! The part of the output that depends on a token alone, and so can be cached.

use std::convert::Infallible;
use std::sync::atomic::{AtomicBool, Ordering};

use super::escape::{self, put, put_start};
use super::stream::{Batch, Item};
use super::window::Window;
use super::{conllu, json};
use crate::chart::Strategy;
use crate::cli::warn;
use crate::text::Universal;
use crate::workbench::explain::Explainer;
use crate::{Analyzer, Origin, ReadingRef, Tag, TagPattern, Tree, Worker};

#[derive(Clone, Copy)]
pub(super) enum Shape<'a> {
    Text,
    Vertical,
    Csts,
    /// The array of readings.
    Json(&'a Universal),
    /// LEMMA, UPOS, XPOS and FEATS.
    ConlluColumns(&'a Universal),
    /// A line for each of the token's words, from FORM to an open MISC.
    ConlluLines(&'a Universal),
    /// The likeliest lemma, with no line end.
    Lemma,
}

pub(super) struct Settings<'a> {
    pub(super) analyzer: &'a Analyzer,
    pub(super) shape: Shape<'a>,
    pub(super) filter: Option<TagPattern>,
    pub(super) shows_trees: bool,
    /// A textbook strategy to parse with, in place of the tuned parser.
    pub(super) strategy: Option<Strategy>,
    pub(super) shows_trace: bool,
    pub(super) explainer: Option<Explainer>,
    /// Set when the strategy gives up on a word.
    pub(super) gave_up: AtomicBool,
}

impl<'a> Settings<'a> {
    /// All readings, by the tuned parser, with nothing more shown.
    pub(super) fn new(analyzer: &'a Analyzer, shape: Shape<'a>) -> Self {
        Self {
            analyzer,
            shape,
            filter: None,
            shows_trees: false,
            strategy: None,
            shows_trace: false,
            explainer: None,
            gave_up: AtomicBool::new(false),
        }
    }
}

/// One thread's means of writing readings.
pub(super) struct Readings<'a> {
    window: Window,
    worker: Worker,
    writer: Writer<'a>,
    is_plain_vertical: bool,
}

impl<'a> Readings<'a> {
    pub(super) fn new(settings: &'a Settings<'a>, cache_bytes: usize) -> Self {
        Self {
            window: Window::new(cache_bytes),
            worker: settings.analyzer.worker(),
            is_plain_vertical: matches!(
                (settings.shape, &settings.filter, settings.strategy),
                (Shape::Vertical, None, None)
            ),
            writer: Writer {
                settings,
                annotations: json::Annotations::default(),
            },
        }
    }

    /// It is fastest when called for each word of the batch in turn.
    #[inline(always)]
    pub(super) fn append(&mut self, batch: &Batch, word: Item, out: &mut Vec<u8>) {
        if let Some(absent @ ([first, .., last] | [first @ last])) =
            self.window.move_to(batch, word)
        {
            let start = first.span().start;
            let words = absent.iter().map(|word| word.moved_back(start).span());
            (self.worker).parse_many_in(&batch.text[start..last.span().end], words);
        }
        let Ok(()) = self.window.append::<Infallible>(batch, out, |number, out| {
            if self.is_plain_vertical {
                write_vertical(&mut self.worker, number, batch, word, out);
            } else {
                (self.writer).analyze(&mut self.worker, number, batch.text_of(word), out);
            }
            Ok(())
        });
    }
}

struct Writer<'a> {
    settings: &'a Settings<'a>,
    annotations: json::Annotations,
}

impl Writer<'_> {
    /// The worker has parsed the token among many, under this number.
    #[inline(never)]
    fn analyze(&mut self, worker: &mut Worker, number: usize, token: &str, out: &mut Vec<u8>) {
        let settings = self.settings;
        let trees = match settings.strategy {
            None if !settings.shows_trees && settings.explainer.is_none() => {
                return self.write(token, worker.readings_of(number), &[], out);
            }
            None => worker.trees(token),
            Some(strategy) => {
                match settings
                    .analyzer
                    .parse_with(token, strategy, settings.shows_trace)
                {
                    Ok(run) => {
                        for step in run.trace.iter().flat_map(|trace| trace.lines()) {
                            escape::terminal(out, step);
                            out.push(b'\n');
                        }
                        run.trees
                    }
                    Err(error) => {
                        let word = token.escape_debug().to_string();
                        warn(format_args!(
                            "tvar: {strategy} gave up on `{word:.80}`: {error}"
                        ));
                        settings.gave_up.store(true, Ordering::Relaxed);
                        Vec::new()
                    }
                }
            }
        };
        let found = trees.iter().map(|tree| tree.reading().into());
        let wants_trees = settings.shows_trees || settings.explainer.is_some();
        self.write(token, found, if wants_trees { &trees } else { &[] }, out);
        if let Some(explainer) = settings
            .explainer
            .as_ref()
            .filter(|_| trees.iter().all(|tree| tree.reading().is_guess()))
        {
            explainer
                .nearest_misses(token)
                .iter()
                .for_each(|miss| write_note(out, &format!("nearest miss: {miss}")));
        }
    }

    /// `trees` is empty, or has one for each reading.
    #[inline]
    fn write<'r>(
        &mut self,
        token: &'r str,
        found: impl ExactSizeIterator<Item = ReadingRef<'r>>,
        trees: &[Tree],
        out: &mut Vec<u8>,
    ) {
        let Settings {
            analyzer,
            shape,
            filter,
            ..
        } = self.settings;
        let is_unknown = found.len() == 0;
        let unknown = unknown(analyzer, token);
        let mut readings = (found.chain(is_unknown.then_some(unknown)).enumerate())
            .filter(|(_, reading)| {
                filter.as_ref().is_none_or(|filter| {
                    let suits = |ud: &Universal| ud.suits_lemma(filter, reading.lemma, reading.tag);
                    filter.matches(reading.tag) && analyzer.universal().ok().is_none_or(suits)
                })
            })
            .map(|(index, reading)| (reading, trees.get(index)));

        match *shape {
            Shape::Vertical => {
                put(out, [token]);
                for (reading, _) in readings {
                    put_lemma_and_tag(out, reading);
                }
                out.push(b'\n');
            }
            Shape::Text => readings
                .for_each(|(reading, tree)| write_text(out, self.settings, token, reading, tree)),
            Shape::Csts => readings.for_each(|(reading, _)| {
                for (mark, text) in [
                    ("<f>", token),
                    ("<l>", reading.lemma),
                    ("<t>", reading.tag.as_str()),
                ] {
                    put(out, [mark]);
                    escape::csts(out, text);
                }
                out.push(b'\n');
            }),
            Shape::Json(universal) => {
                json::array(
                    out,
                    readings.filter(|_| !is_unknown),
                    |out, (reading, tree)| {
                        out.push(b'{');
                        self.annotations.write_members(out, universal, reading);
                        if let Some(tree) = tree {
                            put(out, [",\"tree\":"]);
                            escape::json(out, &tree.to_string());
                        }
                        out.push(b'}');
                    },
                );
            }
            Shape::ConlluColumns(universal) => {
                conllu::write_columns(out, universal, readings.next().map(|(first, _)| first));
            }
            Shape::ConlluLines(universal) => {
                conllu::write_lines(
                    out,
                    universal,
                    token,
                    readings.next().map(|(first, _)| first),
                );
            }
            Shape::Lemma => put(out, readings.next().map(|(first, _)| first.lemma)),
        }
    }
}

/// The path that corpora take.
#[inline(never)]
fn write_vertical(
    worker: &mut Worker,
    number: usize,
    batch: &Batch,
    word: Item,
    out: &mut Vec<u8>,
) {
    let put_token = |out: &mut Vec<u8>| {
        put_start::<32>(
            out,
            &batch.text.as_bytes()[word.span().start..],
            word.span().len(),
        );
    };
    put_token(out);
    if !worker.write_vertical(number, out) {
        out.push(b'\t');
        put_token(out);
        put_tag(out, worker.analyzer().tagset().unknown());
    }
    out.push(b'\n');
}

fn unknown<'t>(analyzer: &Analyzer, token: &'t str) -> ReadingRef<'t> {
    ReadingRef::new(token, token, analyzer.tagset().unknown(), Origin::Rule)
}

/// Each with a tab before it.
#[inline]
pub(super) fn put_lemma_and_tag(out: &mut Vec<u8>, reading: ReadingRef<'_>) {
    out.push(b'\t');
    out.extend_from_slice(reading.lemma.as_bytes());
    put_tag(out, reading.tag);
}

#[inline(always)]
fn put_tag(out: &mut Vec<u8>, tag: Tag) {
    out.push(b'\t');
    put_start::<{ size_of::<Tag>() }>(out, &tag.0.0, tag.as_bytes().len());
}

/// The output for people. Whatever more they are shown about a reading goes under its line.
fn write_text(
    out: &mut Vec<u8>,
    settings: &Settings<'_>,
    token: &str,
    reading: ReadingRef<'_>,
    tree: Option<&Tree>,
) {
    for text in [token, reading.lemma] {
        escape::terminal(out, text);
        out.push(b'\t');
    }
    let guess = if reading.is_guess() { " (guess)" } else { "" };
    put(
        out,
        [
            reading.tag.as_str(),
            "\t",
            &settings.analyzer.tagset().describe(reading.tag),
            guess,
            "\n",
        ],
    );
    if let Some(tree) = tree.filter(|_| settings.shows_trees) {
        escape::terminal(out, &tree.to_string());
        out.push(b'\n');
    }
    if let Some((explainer, tree)) = settings.explainer.as_ref().zip(tree) {
        explainer
            .explain(tree)
            .iter()
            .for_each(|step| write_note(out, step));
    }
}

fn write_note(out: &mut Vec<u8>, note: &str) {
    put(out, ["  "]);
    escape::terminal(out, note);
    out.push(b'\n');
}
