//! Gives records back, each with a result in its slot.

use super::sources::TokenSource;
use super::style::Output;
use crate::formats::escape::{self, BYTE_ORDER_MARK, put};
use crate::formats::read::records::{Quoting, Record, Records};
use crate::text::passage::Passage;

/// Writes the frame. `answer` may give a record a result; without one its slot stays as it is.
pub(super) fn give_back(
    records: &Records,
    out: &mut Vec<u8>,
    mut answer: impl FnMut(&Record) -> Option<String>,
) {
    let start = out.len();
    put(out, records.starts_line.then_some("\n"));
    let mut copied = 0;
    for record in &records.list {
        let (Some(result), Ok(slot)) = (answer(record), &record.slot) else {
            continue;
        };
        put(out, [&records.frame[copied..slot.span.start]]);
        copied = slot.span.end;
        match slot.quoting {
            Quoting::None => put(out, [result.as_str()]),
            Quoting::Json => escape::json(out, &result),
            Quoting::Cell {
                separator,
                is_quoted,
            } => put(out, [&*escape::cell(&result, separator, is_quoted)]),
        }
    }
    put(out, [&records.frame[copied..]]);
    if records.is_ascii_table && !out[start..].is_ascii() {
        out.splice(start..start, BYTE_ORDER_MARK.bytes());
    }
}

/// A record's lemmas with spaces between them, or its text with accents.
pub(super) fn rewritten(
    passage: &Passage,
    record: &Record,
    output: Output,
    tokens: &mut impl TokenSource,
) -> String {
    let keeps_gaps = output == Output::Accented;
    let mut text = Vec::new();
    let mut end = record.text.start;
    for index in record.tokens.clone() {
        let span = passage.tokens[index].range();
        if keeps_gaps {
            put(&mut text, [&passage.text[end..span.start]]);
            end = span.end;
        }
        let start = text.len();
        tokens.append(passage, index, &mut text);
        if !keeps_gaps && start > 0 && text.len() > start {
            text.insert(start, b' ');
        }
    }
    if keeps_gaps {
        put(&mut text, [&passage.text[end..record.text.end]]);
    }
    String::from_utf8(text).expect("the writers write UTF-8")
}
