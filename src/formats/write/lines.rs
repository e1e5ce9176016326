//! The frames of the formats that have no numbers or offsets.

use std::io;
use std::ops::Range;

use super::sources::TokenSource;
use super::style::Output;
use crate::formats::escape::{put, put_confidence};
use crate::formats::stream::Destination;
use crate::text::passage::{Item, Passage};

/// Text for people marks a choice that is less sure than this.
const SURE: f32 = 0.9;

/// Each token's own lines, with markup and empty lines passed through.
pub(super) fn write_lines(
    passage: &Passage,
    output: Output,
    tokens: &mut impl TokenSource,
    out: &mut impl Destination,
) -> io::Result<()> {
    let is_bare = output == Output::Lemmas;
    let marks_doubt = output == Output::Text && tokens.is_tagged();
    for (mut run, mark) in passage.runs() {
        while !run.is_empty() {
            let index = run.start;
            let bytes = out.bytes();
            if is_bare {
                tokens.append(passage, index, bytes);
                bytes.push(b'\n');
                run.start += 1;
            } else if marks_doubt {
                let start = bytes.len();
                tokens.append(passage, index, bytes);
                mark_doubt(bytes, start, &passage.form(index), tokens.confidence(index));
                run.start += 1;
            } else {
                run.start += tokens.append_some(passage, run.clone(), bytes);
            }
            out.pause()?;
        }
        match mark {
            Some(Item::Markup(span)) => put(out.bytes(), [&passage.text[span.range()], "\n"]),
            Some(Item::Blank) => out.bytes().push(b'\n'),
            _ => {}
        }
    }
    Ok(())
}

/// Adds the confidence to the line of the token's reading, which a trace may precede.
fn mark_doubt(out: &mut Vec<u8>, start: usize, token: &str, confidence: Option<f32>) {
    let Some(confidence) = confidence.filter(|&confidence| confidence < SURE) else {
        return;
    };
    let own_line = memchr::memmem::find(&out[start..], &[token.as_bytes(), b"\t"].concat());
    let from = start + own_line.unwrap_or(0);
    if let Some(length) = memchr::memchr(b'\n', &out[from..]) {
        let rest = out.split_off(from + length);
        put(out, [" (unsure: "]);
        put_confidence(out, confidence);
        out.push(b')');
        out.extend(rest);
    }
}

/// Running text with its lines, and one space between the tokens of each.
pub(super) fn write_spaced(
    passage: &Passage,
    tokens: &mut impl TokenSource,
    out: &mut impl Destination,
) -> io::Result<()> {
    let line_ends = |gap: Range<usize>| {
        passage.text.as_bytes()[gap]
            .iter()
            .filter(|&&byte| byte == b'\n')
    };
    let mut end = 0;
    let mut is_line_open = passage.start.token_on_line;
    for (index, token) in passage.tokens.iter().enumerate() {
        let bytes = out.bytes();
        let length = bytes.len();
        bytes.extend(line_ends(end..token.range().start));
        is_line_open &= bytes.len() == length;
        if is_line_open {
            bytes.push(b' ');
        }
        let start = bytes.len();
        tokens.append(passage, index, bytes);
        if bytes.len() > start {
            is_line_open = true;
        } else if is_line_open {
            // A word that is left out takes its space with it.
            bytes.pop();
        }
        // The line end inside a broken word comes after it.
        end = token.range().start;
        out.pause()?;
    }
    out.bytes().extend(line_ends(end..passage.text.len()));
    Ok(())
}

/// The input as it came, with only its tokens replaced.
pub(super) fn write_in_place(
    passage: &Passage,
    tokens: &mut impl TokenSource,
    out: &mut impl Destination,
) -> io::Result<()> {
    let mut end = 0;
    for (index, token) in passage.tokens.iter().enumerate() {
        put(out.bytes(), [&passage.text[end..token.range().start]]);
        tokens.append(passage, index, out.bytes());
        end = token.range().end;
        out.pause()?;
    }
    put(out.bytes(), [&passage.text[end..]]);
    Ok(())
}
