//! The CoNLL-U format of Universal Dependencies: made anew, or filled in.

use std::borrow::Cow;
use std::io;

use unicode_normalization::{UnicodeNormalization, is_nfc};

use super::places::{Locator, name_file};
use super::sources::TokenSource;
use super::style::Style;
use super::token::Shown;
use super::ud_cells::{Cells, UdCells};
use crate::ReadingRef;
use crate::formats::escape::{put, put_confidence, put_number};
use crate::formats::read::{Column, Columns, Provenance};
use crate::formats::stream::Destination;
use crate::line_break::unbroken;
use crate::pipeline::words_of_multiword;
use crate::text::passage::{Item, Passage, is_glue};

pub(super) const CAVEAT: &str = "each word has the reading that is likeliest out of context";
pub(super) const FILLED: [Column; 4] = [Column::Lemma, Column::Upos, Column::Xpos, Column::Feats];
const NEW_DOCUMENT: [&str; 2] = ["# newdoc id = ", "\n"];
const GUESSED: &str = "Guessed=Yes";
const CONFIDENCE: &str = "Confidence=";

/// In a token's own part, bytes that no UTF-8 has end the token, and a guessed word.
const ONE_WORD: u8 = 0xFD;
const SEVERAL_WORDS: u8 = 0xFE;
const GUESS: u8 = 0xFF;

/// The format demands NFC.
fn composed(text: &str) -> Cow<'_, str> {
    if may_have_combining_marks(text.as_bytes()) && !is_nfc(text) {
        text.nfc().collect()
    } else {
        text.into()
    }
}

/// Everything below U+0300, where the combining accents start, is in NFC. So are the dashes and
/// quotes from U+2010 to U+203F.
fn may_have_combining_marks(text: &[u8]) -> bool {
    let is_punctuation = |at: usize| matches!(text[at..], [0xE2, 0x80, 0x90..=0xBF, ..]);
    // With no early exit, the first loop runs on many bytes at once.
    text.iter().fold(false, |any, &byte| any | (byte >= 0xCC))
        && (0..text.len()).any(|at| text[at] >= 0xCC && !is_punctuation(at))
}

/// The cells of [`FILLED`] for the token as one word. All are blank if the filter left no reading.
pub(super) fn write_cells(
    ud_cells: &mut UdCells,
    out: &mut Vec<u8>,
    style: &Style,
    shown: Option<Shown<'_>>,
) {
    let Some(shown) = shown else {
        return put(out, ["_\t_\t_\t_"]);
    };
    let universal = style.analyzer.universal_or_empty();
    let ReadingRef {
        form, lemma, tag, ..
    } = shown.reading;
    let standard = style.analyzer.standard_lemma(lemma, tag);
    let lemma = standard.as_deref().unwrap_or(lemma);
    let cells = ud_cells.of(
        universal,
        ReadingRef {
            lemma,
            ..shown.reading
        },
    );
    put_cells(out, &universal.lemma(form, lemma, tag), shown.tag(), cells);
}

/// For each word of the token: FORM and the cells of [`FILLED`], each with a tab after it, and
/// perhaps [`GUESS`]. Line ends part the words, and a last byte tells whether there are several.
pub(super) fn write_words(
    ud_cells: &mut UdCells,
    out: &mut Vec<u8>,
    style: &Style,
    token: &str,
    shown: Option<Shown<'_>>,
) {
    let token = &*composed(token);
    let reading = shown.map(|shown| shown.reading);
    let end_word = |out: &mut Vec<u8>, is_guess: bool| {
        out.push(b'\t');
        out.extend(is_guess.then_some(GUESS));
    };
    let words = words_of_multiword(&style.analyzer, token, reading);
    if words.is_empty() {
        put(out, [token, "\t"]);
        write_cells(ud_cells, out, style, shown);
        end_word(out, reading.is_some_and(|reading| reading.is_guess()));
        return out.push(ONE_WORD);
    }
    for word in &words {
        put(out, [word.form(), "\t"]);
        let tag = word.tag_in(&style.tagset);
        put_cells(
            out,
            word.lemma(),
            tag.as_str(),
            &Cells::of(word.annotation()),
        );
        end_word(out, word.is_guess());
        out.push(b'\n');
    }
    out.pop();
    out.push(if words.len() == 1 {
        ONE_WORD
    } else {
        SEVERAL_WORDS
    });
}

fn put_cells(out: &mut Vec<u8>, lemma: &str, tag: &str, cells: &Cells) {
    let upos = if cells.upos.is_empty() {
        "_"
    } else {
        &cells.upos
    };
    put(
        out,
        [
            &*composed(lemma),
            "\t",
            upos,
            "\t",
            tag,
            "\t",
            &cells.features,
        ],
    );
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
#[inline]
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
    let mut glued = Vec::new();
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
                let sentence = first..mark.tokens_before;
                glued.clear();
                glued.extend(
                    sentence
                        .clone()
                        .map(|index| passage.is_glued_in(index, &sentence)),
                );
                write_heading(out.bytes(), passage, number, sentence.zip(&glued));
                let sentence = (first..).zip(&glued);
                write_tokens(out.bytes(), passage, style, tokens, sentence);
                first = mark.tokens_before;
            }
            Item::Token(_) | Item::Blank => {}
        }
        out.pause()?;
    }
    Ok(())
}

/// `sentence` gives each token's index, and whether the next one is glued to it.
fn write_heading<'g>(
    out: &mut Vec<u8>,
    passage: &Passage,
    number: usize,
    sentence: impl Iterator<Item = (usize, &'g bool)>,
) {
    put(out, ["# sent_id = "]);
    put_number(out, number);
    put(out, ["\n# text ="]);
    let start = out.len();
    let mut is_spaced = true;
    for (index, &is_glued) in sentence {
        if is_spaced {
            out.push(b' ');
        }
        put(out, [passage.token(index)]);
        is_spaced = !is_glued;
    }
    // It is quicker to find out once, for the whole line, that there is nothing to mend.
    if memchr::memchr(b'\n', &out[start..]).is_some() || may_have_combining_marks(&out[start..]) {
        let typed = out.split_off(start);
        put(
            out,
            [&*composed(&unbroken(&String::from_utf8_lossy(&typed)))],
        );
    }
    out.push(b'\n');
}

/// Numbers and completes the lines of [`write_words`].
fn write_tokens<'g>(
    out: &mut Vec<u8>,
    passage: &Passage,
    style: &Style,
    tokens: &mut impl TokenSource,
    sentence: impl Iterator<Item = (usize, &'g bool)>,
) {
    let mut id = 1;
    for (index, &is_glued) in sentence {
        let spacing: &[u8] = if is_glued { b"SpaceAfter=No" } else { b"" };
        let line_start = out.len();
        put_number(out, id);
        out.push(b'\t');
        let start = out.len();
        tokens.append(passage, index, out);
        let confidence = tokens.confidence(index);
        if out.pop() == Some(ONE_WORD) {
            finish_line(out, style, id, start, confidence, spacing);
            id += 1;
            continue;
        }
        let lines = out.split_off(start);
        out.truncate(line_start);
        let lines = Vec::from_iter(lines.split(|&byte| byte == b'\n'));
        let form = passage.form(index);
        put(out, [&*format!("{id}-{}", id + lines.len() - 1), "\t"]);
        put(out, [&*composed(&form), "\t_\t_\t_\t_\t_\t_\t_\t"]);
        write_misc(out, None, [spacing]);
        out.push(b'\n');
        for line in lines {
            put_number(out, id);
            out.push(b'\t');
            let start = out.len();
            out.extend_from_slice(line);
            finish_line(out, style, id, start, confidence, b"");
            id += 1;
        }
    }
    out.push(b'\n');
}

/// Completes the word whose cells stand in `out` from `start` on.
#[inline]
fn finish_line(
    out: &mut Vec<u8>,
    style: &Style,
    id: usize,
    start: usize,
    confidence: Option<f32>,
    spacing: &[u8],
) {
    let is_guess = out.pop_if(|last| *last == GUESS).is_some();
    if style.has_placeholder_heads {
        let [head, relation] = placeholder_head(id == 1, &out[start..]);
        put(out, [head, "\t", relation, "\t_\t"]);
    } else {
        put(out, ["_\t_\t_\t"]);
    }
    let guessed = if is_guess { GUESSED } else { "" };
    write_misc(out, confidence, [guessed.as_bytes(), spacing]);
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
