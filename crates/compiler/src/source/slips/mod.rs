//! Names the slips that people make in YAML, in place of what the parser makes of them.
//!
//! A YAML parser complains where it can go on no further, which is often lines after the slip. So
//! a file that has failed is looked through once more, for [`punctuation`] and for
//! [`indentation`]. Nothing here decides whether a file is sound; it only rewords an error.

mod indentation;
mod punctuation;

use super::problem::{Place, Problem};

/// A line that holds something, outside any brackets.
#[derive(Clone, Copy)]
struct Line<'t> {
    indent: usize,
    /// Without the indentation and the comment.
    text: &'t str,
    /// Where `text` starts.
    place: Place,
}

impl<'t> Line<'t> {
    /// `None` for a blank line or a comment. `line` is a slice of `file`.
    fn new(file: &str, start: Place, line: &'t str) -> Option<Self> {
        let unindented = line.trim_start_matches(' ');
        let text = unindented.split(" #").next()?.trim_end();
        (!text.is_empty() && !text.starts_with('#')).then(|| Self {
            indent: line.len() - unindented.len(),
            text,
            place: start.of(file, text),
        })
    }

    fn key(&self) -> &'t str {
        self.text.split(':').next().unwrap_or_default()
    }

    /// Whether it ends in a colon, so that the lines below belong to it.
    fn opens_block(&self) -> bool {
        self.text.ends_with(':')
    }
}

/// The slip behind the parser's failure at `failure`, if it is one of the usual ones.
pub(super) fn behind_failure(text: &str, start: Place, failure: Place) -> Option<Problem> {
    let scan = punctuation::Scan::of(text, start);
    if let Some(slip) = scan.slip_behind(text, failure) {
        return Some(slip);
    }
    let failed_end = line_end(text, failure.offset as usize);
    let reached = scan
        .lines
        .partition_point(|line| line.place.offset as usize <= failed_end);
    // A key without its colon and space is noticed only on the next line.
    let mut latest = scan.lines[..reached].iter().rev().take(2);
    latest
        .find_map(punctuation::glued_line)
        .or_else(|| indentation::first_slip(&scan.lines, reached))
        .or_else(|| {
            let mut latest = scan.lines[..reached].iter().rev().take(2);
            latest.find_map(punctuation::line_without_colon)
        })
}

/// Some slips leave sound YAML that says something else. This traces such a problem to its slip.
pub(super) fn reword(problem: Problem, text: &str) -> Problem {
    const SIGNS: [&str; 6] = [
        "unknown ",
        "expected ",
        "does not fit the tag",
        "needs the key",
        "has no cells",
        "does not state its version",
    ];
    if !SIGNS.iter().any(|sign| problem.message.contains(sign)) {
        return problem;
    }
    punctuation::glued_key(&problem, text)
        .or_else(|| indentation::misplaced_key(&problem, text))
        .unwrap_or(problem)
}

fn line_end(text: &str, offset: usize) -> usize {
    let rest = text.get(offset..).unwrap_or_default();
    rest.find('\n').map_or(text.len(), |at| offset + at)
}
