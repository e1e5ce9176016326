//! The CoNLL-U format of Universal Dependencies: made anew, or filled in.

use std::borrow::Cow;
use std::io;
use std::ops::Range;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::places::{Locator, name_file};
use super::sources::TokenSource;
use super::style::Style;
use super::token::Shown;
use crate::formats::escape::{put, put_confidence, put_number};
use crate::formats::read::{Column, Columns, Provenance};
use crate::formats::stream::Destination;
use crate::pipeline::{UdWord, ud_words};
use crate::text::passage::{Item, Passage, is_glue};

pub(super) const CAVEAT: &str = "each word has the reading that is likeliest out of context";
pub(super) const FILLED: [Column; 4] = [Column::Lemma, Column::Upos, Column::Xpos, Column::Feats];
const NEW_DOCUMENT: [&str; 2] = ["# newdoc id = ", "\n"];
const GUESSED: &str = "Guessed=Yes";
const CONFIDENCE: &str = "Confidence=";

/// The format demands NFC.
fn composed(text: &str) -> Cow<'_, str> {
    // Everything below U+0300, where the combining accents start, is in NFC.
    if text.bytes().all(|byte| byte < 0xCC) || is_nfc(text) {
        text.into()
    } else {
        text.nfc().collect()
    }
}

/// The cells of [`FILLED`] for the token as one word.
pub(super) fn write_cells(out: &mut Vec<u8>, style: &Style, token: &str, shown: Option<Shown<'_>>) {
    let word = shown.map(|shown| UdWord::new(&style.analyzer, token, shown.reading));
    write_annotation(out, word.as_ref(), shown.as_ref().map_or("_", Shown::tag));
}

/// All are blank if the filter left no reading.
fn write_annotation(out: &mut Vec<u8>, word: Option<&UdWord<'_>>, tag: &str) {
    let Some(word) = word else {
        return put(out, ["_\t_\t_\t_"]);
    };
    let annotation = word.annotation();
    put(
        out,
        [
            &*composed(word.lemma()),
            "\t",
            annotation.upos().unwrap_or("_"),
            "\t",
        ],
    );
    put(out, [tag, "\t", &annotation.to_string()]);
}

/// A line for each word of the token: FORM, the cells of [`FILLED`], and what MISC says of a guess.
pub(super) fn write_words(out: &mut Vec<u8>, style: &Style, token: &str, shown: Option<Shown<'_>>) {
    let token = composed(token);
    let words = ud_words(&style.analyzer, &token, shown.map(|shown| shown.reading));
    let mut write = |form: &str, word: Option<&UdWord<'_>>, tag: &str| {
        put(out, [form, "\t"]);
        write_annotation(out, word, tag);
        let is_guess = word.is_some_and(UdWord::is_guess);
        put(out, ["\t", if is_guess { GUESSED } else { "" }, "\n"]);
    };
    match (&words[..], shown) {
        ([], _) => write(&token, None, "_"),
        ([word], Some(shown)) => write(word.form(), Some(word), shown.tag()),
        _ => {
            for word in &words {
                write(word.form(), Some(word), word.tag_in(&style.tagset).as_str());
            }
        }
    }
}

/// HEAD and DEPREL that say nothing, but form the tree that UD's scorer and validator demand.
/// `cells` hold the word's UPOS.
fn placeholder_head(is_first: bool, cells: &[u8]) -> [&'static str; 2] {
    if is_first {
        ["0", "root"]
    } else if memchr::memmem::find(cells, b"\tPUNCT\t").is_some() {
        ["1", "punct"]
    } else {
        ["1", "dep"]
    }
}

/// Writes a MISC cell of the `others` and the confidence. The attributes are in alphabetical order.
fn write_misc<'a>(
    out: &mut Vec<u8>,
    confidence: Option<f32>,
    others: impl IntoIterator<Item = &'a [u8]>,
) {
    let start = out.len();
    if let Some(confidence) = confidence {
        put(out, [CONFIDENCE]);
        put_confidence(out, confidence);
    }
    for attribute in others.into_iter().filter(|attribute| !attribute.is_empty()) {
        if out.len() > start {
            out.push(b'|');
        }
        out.extend_from_slice(attribute);
    }
    if out.len() == start {
        out.push(b'_');
    }
}

/// Makes CoNLL-U of a passage of whole sentences.
pub(super) fn write_sentences(
    passage: &Passage,
    provenance: &Provenance,
    style: &Style,
    tokens: &mut impl TokenSource,
    out: &mut impl Destination,
) -> io::Result<()> {
    let mut number = passage.start.sentences;
    let mut first = 0;
    let mut locator = Locator::new(passage, provenance);
    name_file(out.bytes(), provenance, NEW_DOCUMENT);
    for mark in &passage.marks {
        match mark.item {
            Item::Markup(span) => {
                let markup = passage.text[span.range()].trim();
                // A comment belongs to the sentence after it, and a closing tag does not.
                if !is_glue(markup) && !markup.starts_with("</") {
                    put(out.bytes(), ["# markup = ", &composed(markup), "\n"]);
                }
            }
            Item::SentenceEnd => {
                number += 1;
                if number == 1 && !tokens.is_tagged() {
                    put(out.bytes(), ["# tvar = ", CAVEAT, "\n"]);
                }
                if let Some(record) = locator.record(first) {
                    put(out.bytes(), ["# record = ", &record.to_string(), "\n"]);
                }
                write_heading(out.bytes(), passage, number, first..mark.tokens_before);
                write_tokens(
                    out.bytes(),
                    passage,
                    style,
                    tokens,
                    first..mark.tokens_before,
                );
                first = mark.tokens_before;
            }
            Item::Token(_) | Item::Blank => {}
        }
        out.pause()?;
    }
    Ok(())
}

fn write_heading(out: &mut Vec<u8>, passage: &Passage, number: usize, sentence: Range<usize>) {
    put(out, ["# sent_id = "]);
    put_number(out, number);
    put(out, ["\n# text ="]);
    let mut gap = " ";
    for index in sentence {
        put(out, [gap, &composed(&passage.form(index))]);
        gap = if passage.is_glued(index) { "" } else { " " };
    }
    out.push(b'\n');
}

/// Numbers and completes the lines of [`write_words`].
fn write_tokens(
    out: &mut Vec<u8>,
    passage: &Passage,
    style: &Style,
    tokens: &mut impl TokenSource,
    sentence: Range<usize>,
) {
    let mut id = 1;
    let mut lines = Vec::new();
    for index in sentence {
        lines.clear();
        tokens.append(passage, index, &mut lines);
        let words = memchr::memchr_iter(b'\n', &lines).count();
        let mut spacing: &[u8] = if passage.is_glued(index) {
            b"SpaceAfter=No"
        } else {
            b""
        };
        if words > 1 {
            put_number(out, id);
            out.push(b'-');
            put_number(out, id + words - 1);
            put(
                out,
                [
                    "\t",
                    &composed(&passage.form(index)),
                    "\t_\t_\t_\t_\t_\t_\t_\t",
                ],
            );
            write_misc(out, None, [std::mem::take(&mut spacing)]);
            out.push(b'\n');
        }
        for line in lines.split(|&byte| byte == b'\n').take(words) {
            let (cells, guessed) =
                line.split_at(memchr::memrchr(b'\t', line).map_or(0, |tab| tab + 1));
            let [head, relation] = if style.has_placeholder_heads {
                placeholder_head(id == 1, cells)
            } else {
                ["_"; 2]
            };
            put_number(out, id);
            out.push(b'\t');
            out.extend_from_slice(cells);
            put(out, [head, "\t", relation, "\t_\t"]);
            write_misc(out, tokens.confidence(index), [guessed, spacing]);
            out.push(b'\n');
            id += 1;
        }
    }
    out.push(b'\n');
}

/// Copies CoNLL-U input, with the words' cells of [`FILLED`] replaced.
pub(super) fn fill_columns(
    passage: &Passage,
    provenance: &Provenance,
    columns: Columns,
    style: &Style,
    tokens: &mut impl TokenSource,
    destination: &mut impl Destination,
) -> io::Result<()> {
    // A file may name its documents itself, and nothing may stand before CoNLL-U Plus's first line.
    if provenance.opens_file && columns == Columns::default() && !passage.text.contains("# newdoc")
    {
        name_file(destination.bytes(), provenance, NEW_DOCUMENT);
    }
    let mut copied = 0;
    let mut filled = Vec::new();
    for index in 0..passage.tokens.len() {
        let span = passage.line_around(index);
        let line = &passage.text[span.clone()];
        let out = destination.bytes();
        put(out, [&passage.text[copied..span.start]]);
        copied = span.end;
        filled.clear();
        tokens.append(passage, index, &mut filled);
        let lacks_head = style.has_placeholder_heads && columns.cell(line, Column::Head).is_none();
        let [head, relation] = if lacks_head {
            placeholder_head(columns.cell(line, Column::Id) == Some("1"), &filled)
        } else {
            ["_"; 2]
        };
        for (place, cell) in line.split('\t').enumerate() {
            let is_in = |column| columns.place(column) == Some(place);
            if place > 0 {
                out.push(b'\t');
            }
            if let Some(number) = FILLED.into_iter().position(is_in) {
                out.extend_from_slice(
                    filled
                        .split(|&byte| byte == b'\t')
                        .nth(number)
                        .unwrap_or(b"_"),
                );
            } else if lacks_head && is_in(Column::Head) {
                put(out, [head]);
            } else if lacks_head && is_in(Column::Deprel) {
                put(out, [relation]);
            } else if tokens.is_tagged() && is_in(Column::Misc) {
                let is_kept =
                    |old: &&str| *old != "_" && *old != GUESSED && !old.starts_with(CONFIDENCE);
                let guessed = tokens.is_chosen_guess(index).then_some(GUESSED);
                let others = guessed.into_iter().chain(cell.split('|').filter(is_kept));
                write_misc(out, tokens.confidence(index), others.map(str::as_bytes));
            } else {
                put(out, [cell]);
            }
        }
        destination.pause()?;
    }
    put(destination.bytes(), [&passage.text[copied..]]);
    Ok(())
}
