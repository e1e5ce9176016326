//! The CoNLL-U format of Universal Dependencies.

use std::io;

use super::escape::{put, put_number};
use super::readings::Readings;
use super::stream::{Batch, Item, Job, Kind, Output};
use crate::text::Universal;
use crate::{Origin, ReadingRef};

pub(super) const CAVEAT: &str = "each word has the reading that is likeliest out of context";
/// LEMMA, UPOS, XPOS and FEATS.
const FILLED_COLUMNS: usize = 4;

/// LEMMA, UPOS, XPOS and FEATS; all blank if the filter left no reading.
pub(super) fn write_columns(
    out: &mut Vec<u8>,
    universal: &Universal,
    reading: Option<ReadingRef<'_>>,
) {
    let Some(ReadingRef {
        form, lemma, tag, ..
    }) = reading
    else {
        return put(out, ["_\t_\t_\t_"]);
    };
    let annotation = universal.annotate(lemma, tag);
    put(
        out,
        [
            &universal.lemma(form, lemma, tag),
            "\t",
            annotation.upos().unwrap_or("_"),
            "\t",
        ],
    );
    put(out, [tag.as_str(), "\t", &annotation.to_string()]);
}

/// A line for each word of the token, with no ID, and with nothing in MISC unless it is a guess.
pub(super) fn write_lines(
    out: &mut Vec<u8>,
    universal: &Universal,
    token: &str,
    reading: Option<ReadingRef<'_>>,
) {
    let mut write = |form: &str, reading: Option<ReadingRef<'_>>| {
        put(out, [form, "\t"]);
        write_columns(out, universal, reading);
        let is_guess = reading.is_some_and(|reading| reading.is_guess());
        put(
            out,
            ["\t_\t_\t_\t", if is_guess { "Guessed=Yes\n" } else { "\n" }],
        );
    };
    let words = match reading {
        Some(reading) => universal.words_of(token, reading.lemma, reading.tag),
        None => universal.words(token),
    };
    if words.is_empty() {
        write(token, reading);
    }
    for word in &words {
        let (form, lemma, tag) = (word.form(), word.lemma(), word.tag());
        write(
            form,
            Some(ReadingRef {
                form,
                lemma,
                tag,
                origin: reading
                    .filter(|whole| whole.lemma == lemma)
                    .map_or(Origin::Lexicon, |whole| whole.origin),
                score: crate::morph::Score::default(),
            }),
        );
    }
}

/// Fills four columns of CoNLL-U input and copies all else.
pub(super) struct Filler<'a>(pub(super) Readings<'a>);

impl Job for Filler<'_> {
    fn work(&mut self, batch: &Batch, output: &mut Output<'_>) -> io::Result<()> {
        let (text, mut copied) = (batch.text.as_bytes(), 0);
        for &word in batch.items.iter().filter(|item| item.kind == Kind::Word) {
            let lemma = word.span().end + 1;
            output.bytes.extend_from_slice(&text[copied..lemma]);
            self.0.append(batch, word, &mut output.bytes);
            let mut tabs = memchr::memchr_iter(b'\t', &text[lemma..]);
            copied = lemma + tabs.nth(FILLED_COLUMNS - 1).unwrap_or(0);
            output.write_if_full()?;
        }
        output.bytes.extend_from_slice(&text[copied..]);
        Ok(())
    }
}

/// Makes CoNLL-U of text or vertical input, whose batches hold whole sentences.
pub(super) struct Sentences<'a> {
    readings: Readings<'a>,
    is_running_text: bool,
    /// The sentence's tokens, each with whether a space follows it.
    tokens: Vec<(Item, bool)>,
    lines: Vec<u8>,
}

impl<'a> Sentences<'a> {
    pub(super) fn new(readings: Readings<'a>, is_running_text: bool) -> Self {
        Self {
            readings,
            is_running_text,
            tokens: Vec::new(),
            lines: Vec::new(),
        }
    }

    fn glue_to_last(&mut self) {
        self.tokens
            .last_mut()
            .into_iter()
            .for_each(|(_, is_spaced)| *is_spaced = false);
    }

    fn write_sentence(&mut self, batch: &Batch, number: usize, out: &mut Vec<u8>) {
        if number == 1 {
            put(out, ["# tvar = ", CAVEAT, "\n"]);
        }
        put(out, ["# sent_id = "]);
        put_number(out, number);
        put(out, ["\n# text ="]);
        let mut gap = " ";
        for &(token, is_spaced) in &self.tokens {
            put(out, [gap, batch.text_of(token)]);
            gap = if is_spaced { " " } else { "" };
        }
        out.push(b'\n');
        let mut id = 1;
        for &(token, is_spaced) in &self.tokens {
            self.lines.clear();
            self.readings.append(batch, token, &mut self.lines);
            id = write_token(out, id, batch.text_of(token), &self.lines, is_spaced);
        }
        out.push(b'\n');
        self.tokens.clear();
    }
}

/// Numbers and completes the lines of [`write_lines`]. Returns the next word's ID.
fn write_token(
    out: &mut Vec<u8>,
    first: usize,
    token: &str,
    lines: &[u8],
    is_spaced: bool,
) -> usize {
    let words = memchr::memchr_iter(b'\n', lines).count();
    let end_line = |out: &mut Vec<u8>, is_spaced| {
        let rest = match (out.ends_with(b"\t"), is_spaced) {
            (true, true) => "_\n",
            (true, false) => "SpaceAfter=No\n",
            (false, true) => "\n",
            (false, false) => "|SpaceAfter=No\n",
        };
        put(out, [rest]);
    };
    if words > 1 {
        put_number(out, first);
        out.push(b'-');
        put_number(out, first + words - 1);
        put(out, ["\t", token, "\t_\t_\t_\t_\t_\t_\t_\t"]);
        end_line(out, is_spaced);
    }
    for (id, line) in (first..first + words).zip(lines.split(|&byte| byte == b'\n')) {
        put_number(out, id);
        out.push(b'\t');
        out.extend_from_slice(line);
        end_line(out, is_spaced || words > 1);
    }
    first + words
}

impl Job for Sentences<'_> {
    fn work(&mut self, batch: &Batch, output: &mut Output<'_>) -> io::Result<()> {
        let mut number = batch.before.sentences;
        for &item in &batch.items {
            match (item.kind, batch.text_of(item).trim()) {
                (Kind::Word, _) => {
                    if let Some((last, _)) = self.tokens.last().filter(|_| self.is_running_text)
                        && !batch.text[last.span().end..item.span().start]
                            .contains(char::is_whitespace)
                    {
                        self.glue_to_last();
                    }
                    self.tokens.push((item, true));
                }
                (Kind::Markup, "<g/>" | "<g />") => self.glue_to_last(),
                // A comment belongs to the sentence after it, and a closing tag does not.
                (Kind::Markup, markup) if !markup.starts_with("</") => {
                    put(&mut output.bytes, ["# markup = ", markup, "\n"]);
                }
                (Kind::SentenceEnd, _) => {
                    number += 1;
                    self.write_sentence(batch, number, &mut output.bytes);
                }
                (Kind::Markup | Kind::Blank, _) => {}
            }
            output.write_if_full()?;
        }
        Ok(())
    }
}
