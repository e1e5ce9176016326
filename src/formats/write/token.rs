//! The part of the output that depends on a token alone, and so can be cached.

use unicode_normalization::UnicodeNormalization;

use super::style::{Output, Style};
use super::{conllu, json};
use crate::formats::Notice;
use crate::formats::escape::{self, put};
use crate::{ReadingRef, Tree};

/// One thread's means of writing readings.
#[derive(Default)]
pub(super) struct TokenWriter {
    annotations: json::Annotations,
    /// For the caller to pass on.
    pub(super) notices: Vec<Notice>,
}

impl TokenWriter {
    /// Writes the token's readings, or only the `chosen` one.
    pub(super) fn write<'r>(
        &mut self,
        style: &Style,
        token: &'r str,
        readings: impl ExactSizeIterator<Item = ReadingRef<'r>>,
        chosen: Option<usize>,
        out: &mut Vec<u8>,
    ) {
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
                write_note(out, &format!("nearest miss: {miss}"));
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

    fn write_readings<'r>(
        &mut self,
        style: &Style,
        token: &'r str,
        found: impl ExactSizeIterator<Item = (ReadingRef<'r>, Option<&'r Tree>)>,
        chosen: Option<usize>,
        out: &mut Vec<u8>,
    ) {
        let is_unknown = found.len() == 0;
        let unknown =
            is_unknown.then(|| (ReadingRef::unknown(token, style.analyzer.tagset()), None));
        let mut shown = found
            .skip(chosen.unwrap_or(0))
            .take(chosen.map_or(usize::MAX, |_| 1))
            .chain(unknown)
            .filter(|&(reading, _)| style.passes_filter(reading));
        let mut first = || shown.next().map(|(reading, _)| reading);

        match style.output {
            Output::Conllu if style.fills_columns => {
                conllu::write_cells(out, style, token, first())
            }
            Output::Conllu => conllu::write_words(out, style, token, first()),
            Output::Lemmas if style.shows_roots => {
                let families = self.annotations.families(&style.analyzer);
                let root = first().map(|reading| families.root(reading.lemma, reading.tag));
                put(out, root.as_deref());
            }
            Output::Lemmas => put(out, first().map(|reading| reading.lemma)),
            Output::Accented => {
                write_accented(out, token, first().map_or(token, |reading| reading.form))
            }
            Output::Text => {
                shown.for_each(|(reading, tree)| write_text(out, style, token, reading, tree))
            }
            Output::Csts => shown.for_each(|(reading, _)| write_csts(out, style, token, reading)),
            Output::Vertical => {
                put(out, [token]);
                for (reading, _) in shown {
                    style.for_each_tag(reading, |tag| put(out, ["\t", reading.lemma, "\t", tag]));
                }
                out.push(b'\n');
            }
            Output::Jsonl => {
                out.push(b'[');
                for (reading, tree) in shown.filter(|_| !is_unknown) {
                    style.for_each_tag(reading, |tag| {
                        json::open_object(out);
                        self.annotations
                            .write_members(out, &style.analyzer, reading, tag);
                        if let Some(tree) = tree.filter(|_| style.shows_trees) {
                            put(out, [",\"tree\":"]);
                            escape::json(out, &tree.to_string());
                        }
                        out.push(b'}');
                    });
                }
                out.push(b']');
            }
        }
    }
}

fn write_csts(out: &mut Vec<u8>, style: &Style, token: &str, reading: ReadingRef<'_>) {
    style.for_each_tag(reading, |tag| {
        for (mark, text) in [("<f>", token), ("<l>", reading.lemma), ("<t>", tag)] {
            put(out, [mark]);
            escape::csts(out, text);
        }
        out.push(b'\n');
    });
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
fn write_text(
    out: &mut Vec<u8>,
    style: &Style,
    token: &str,
    reading: ReadingRef<'_>,
    tree: Option<&Tree>,
) {
    let description = style
        .analyzer
        .tagset()
        .describe_with(reading.tag, reading.features());
    let guess = if reading.is_guess() { " (guess)" } else { "" };
    style.for_each_tag(reading, |tag| {
        for text in [token, reading.lemma] {
            escape::terminal(out, text);
            out.push(b'\t');
        }
        put(out, [tag, "\t", &description, guess, "\n"]);
    });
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
