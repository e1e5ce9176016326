//! The part of the output that depends on a token alone, and so can be cached.

use unicode_normalization::UnicodeNormalization;

use super::style::{Output, Style};
use super::ud_cells::UdCells;
use super::{conllu, csv, json};
use crate::cache::{Cache, Value};
use crate::formats::Notice;
use crate::formats::escape::{self, put};
use crate::line_break::unbroken;
use crate::tagsets::ConvertedTag;
use crate::{ReadingRef, Tree};

/// The reading that a tagger chose, by its number.
#[derive(Clone, Copy)]
pub(super) struct Chosen {
    pub(super) reading: usize,
    /// The one of its tags that fits the sentence; `None` in the own tagset.
    pub(super) tag: Option<ConvertedTag>,
}

/// A reading as the output shows it.
#[derive(Clone, Copy)]
pub(super) struct Shown<'r> {
    pub(super) reading: ReadingRef<'r>,
    pub(super) tree: Option<&'r Tree>,
    /// `None` in the own tagset.
    pub(super) converted: Option<ConvertedTag>,
}

impl Shown<'_> {
    pub(super) fn tag(&self) -> &str {
        let converted = self.converted.as_ref();
        converted.map_or(self.reading.tag.as_str(), ConvertedTag::as_str)
    }

    fn passes_filter(&self, style: &Style) -> bool {
        style.filter.as_ref().is_none_or(|filter| {
            let tag = self.converted.unwrap_or(self.reading.tag.into());
            style.tagset.matches(filter, self.reading, tag)
        })
    }
}

/// One thread's means of writing readings.
#[derive(Default)]
pub(super) struct TokenWriter {
    annotations: json::Annotations,
    ud_cells: UdCells,
    /// A short form that is being expanded.
    short: Vec<u8>,
    /// For the caller to pass on.
    pub(super) notices: Vec<Notice>,
}

impl TokenWriter {
    /// Appends what [`write`](Self::write) made of a token earlier.
    #[inline(always)]
    pub(super) fn append_kept(
        &self,
        style: &Style,
        cache: &Cache,
        value: Value,
        out: &mut Vec<u8>,
    ) {
        match style.output {
            Output::Jsonl => self.annotations.pieces.expand(cache.bytes(value), out),
            _ => cache.append_to(value, out),
        }
    }

    /// Finishes what [`write`](Self::write) has just appended from `start` on.
    #[inline]
    pub(super) fn expand_last(&mut self, style: &Style, start: usize, out: &mut Vec<u8>) {
        if style.output == Output::Jsonl {
            self.short.clear();
            self.short.extend(out.drain(start..));
            self.annotations.pieces.expand(&self.short, out);
        }
    }

    /// Writes the token's readings, or only the `chosen` one, as a cache should keep them.
    pub(super) fn write<'r>(
        &mut self,
        style: &Style,
        token: &str,
        readings: impl ExactSizeIterator<Item = ReadingRef<'r>>,
        chosen: Option<Chosen>,
        out: &mut Vec<u8>,
    ) {
        // Only the format that copies the input keeps a break inside a word.
        let token = &*match style.output {
            Output::Accented => token.into(),
            _ => unbroken(token),
        };
        if !style.needs_trees() {
            return self.write_readings(
                style,
                token,
                readings.map(|reading| (reading, None)),
                chosen,
                out,
            );
        }
        let trees = self.parse(style, token, out);
        let readings = trees.iter().map(|tree| (tree.reading().into(), Some(tree)));
        self.write_readings(style, token, readings, chosen, out);
        if let Some(explainer) = &style.explainer
            && trees.iter().all(|tree| tree.reading().is_guess())
        {
            for miss in explainer.nearest_misses(token) {
                let label = style.analyzer.terms().term("nearest miss");
                write_note(out, &format!("{label}: {miss}"));
            }
        }
    }

    /// The token's trees, in the order of its readings. A trace is written before them.
    fn parse(&mut self, style: &Style, token: &str, out: &mut Vec<u8>) -> Vec<Tree> {
        let Some(strategy) = style.strategy else {
            return style.analyzer.trees(token);
        };
        match style
            .analyzer
            .parse_with(token, strategy, style.shows_trace)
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
                let message = format!("{strategy} gave up on `{word:.80}`: {error}");
                self.notices.push(Notice::Unanswered(message));
                Vec::new()
            }
        }
    }

    fn write_readings<'r, 'f: 'r>(
        &mut self,
        style: &Style,
        token: &'r str,
        found: impl ExactSizeIterator<Item = (ReadingRef<'f>, Option<&'r Tree>)>,
        chosen: Option<Chosen>,
        out: &mut Vec<u8>,
    ) {
        let is_unknown = found.len() == 0;
        let unknown =
            is_unknown.then(|| (ReadingRef::unknown(token, style.analyzer.tagset()), None));
        #[allow(
            clippy::map_identity,
            reason = "it shortens the readings' lifetime to the token's"
        )]
        let found = found
            .skip(chosen.map_or(0, |chosen| chosen.reading))
            .take(chosen.map_or(usize::MAX, |_| 1))
            .map(|(reading, tree)| -> (ReadingRef<'r>, _) { (reading, tree) })
            .chain(unknown)
            .map(|(reading, tree)| Shown {
                reading,
                tree,
                converted: chosen.and_then(|chosen| chosen.tag),
            });
        if style.tagset.is_own() || chosen.is_some() {
            self.write_shown(style, token, found, is_unknown, out);
        } else {
            let converted = with_each_tag(style, found.collect());
            self.write_shown(style, token, converted.into_iter(), is_unknown, out);
        }
    }

    fn write_lemma(&mut self, style: &Style, reading: ReadingRef<'_>, out: &mut Vec<u8>) {
        let ReadingRef { lemma, tag, .. } = reading;
        let stop_words = style.drops_stop_words.then(|| style.analyzer.stop_words());
        if matches!(stop_words, Some(Ok(listed)) if listed.contains(lemma, tag)) {
            return;
        }
        match style.derivation {
            Some(derive) => {
                let families = self.annotations.families(&style.analyzer);
                put(out, [derive(families, lemma, tag).as_str()]);
            }
            None => put(out, [lemma]),
        }
    }

    fn write_shown<'r>(
        &mut self,
        style: &Style,
        token: &'r str,
        found: impl Iterator<Item = Shown<'r>>,
        is_unknown: bool,
        out: &mut Vec<u8>,
    ) {
        let shown = found.filter(|shown| shown.passes_filter(style));
        let mut shown = shown.map(|shown| Shown {
            reading: ReadingRef {
                lemma: style.tagset.lemma(shown.reading),
                ..shown.reading
            },
            ..shown
        });
        let mut first = || shown.next().map(|shown| shown.reading);

        match style.output {
            Output::Conllu if style.fills_columns => {
                conllu::write_cells(&mut self.ud_cells, out, style, shown.next())
            }
            Output::Conllu => {
                conllu::write_words(&mut self.ud_cells, out, style, token, shown.next())
            }
            Output::Lemmas => {
                if let Some(reading) = first() {
                    self.write_lemma(style, reading, out);
                }
            }
            Output::Accented => {
                write_accented(out, token, first().map_or(token, |reading| reading.form))
            }
            Output::Text => shown.for_each(|shown| write_text(out, style, token, shown)),
            Output::Csts => shown.for_each(|shown| write_csts(out, token, shown)),
            Output::Csv => shown
                .for_each(|shown| csv::write_reading(&mut self.ud_cells, out, style, token, shown)),
            Output::Vertical => {
                put(out, [token]);
                for shown in shown {
                    put(out, ["\t", shown.reading.lemma, "\t", shown.tag()]);
                }
                out.push(b'\n');
            }
            Output::Jsonl => {
                self.annotations
                    .write_short(out, style, shown.filter(|_| !is_unknown));
            }
        }
    }
}

fn with_each_tag<'r>(style: &Style, found: Vec<Shown<'r>>) -> Vec<Shown<'r>> {
    let converted = style.tagset.convert(found.iter().map(|own| own.reading));
    let show = |(reading, tag)| Shown {
        reading,
        tree: found
            .iter()
            .find(|own| own.reading == reading)
            .and_then(|own| own.tree),
        converted: Some(tag),
    };
    converted.into_iter().map(show).collect()
}

fn write_csts(out: &mut Vec<u8>, token: &str, shown: Shown<'_>) {
    let lemma = shown.reading.lemma;
    for (mark, text) in [("<f>", token), ("<l>", lemma), ("<t>", shown.tag())] {
        put(out, [mark]);
        escape::csts(out, text);
    }
    out.push(b'\n');
}

/// The letters of `spelled` in the case in which the token was typed.
fn write_accented(out: &mut Vec<u8>, token: &str, spelled: &str) {
    // Accents that were typed apart, and invisible characters, leave no letters to pair.
    if token.chars().count() != spelled.chars().count() {
        return put(out, [token]);
    }
    let base = |letter: char| letter.to_lowercase().nfd().next();
    let mut accented = String::new();
    for (typed, letter) in token.chars().zip(spelled.chars()) {
        if typed == letter || base(typed) != base(letter) {
            accented.push(typed);
        } else if typed.is_uppercase() {
            accented.extend(letter.to_uppercase());
        } else {
            accented.extend(letter.to_lowercase());
        }
    }
    put(out, [accented.as_str()]);
}

/// The output for people. Whatever more they are shown about a reading goes under its line.
fn write_text(out: &mut Vec<u8>, style: &Style, token: &str, shown: Shown<'_>) {
    let Shown { reading, tree, .. } = shown;
    let mut description = style.analyzer.describe(reading);
    if reading.is_guess() {
        description += &format!(" ({})", style.analyzer.terms().term("guess"));
    }
    for text in [token, reading.lemma] {
        escape::terminal(out, text);
        out.push(b'\t');
    }
    put(out, [shown.tag(), "\t", &description, "\n"]);
    let Some(tree) = tree else {
        return;
    };
    if style.shows_trees {
        escape::terminal(out, &tree.to_string());
        out.push(b'\n');
    }
    for step in style
        .explainer
        .iter()
        .flat_map(|explainer| explainer.steps(tree))
    {
        write_note(out, &step);
    }
}

fn write_note(out: &mut Vec<u8>, note: &str) {
    put(out, ["  "]);
    escape::terminal(out, note);
    out.push(b'\n');
}
