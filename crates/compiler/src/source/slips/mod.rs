//! Names the slips that people make in YAML, in place of what the parser makes of them.
//!
//! A YAML parser complains where it can go on no further, which is often lines after the slip. So
//! a file that has failed is looked through once more, for [`punctuation`] and for
//! [`indentation`]. Nothing here decides whether a file is sound; it only rewords an error.

mod indentation;
mod line;
mod outline;
mod punctuation;

use std::collections::BTreeSet;

use super::problem::{Place, Problem, is_near_miss};
use line::{Line, line_end};

/// The slip behind the parser's failure at `failure`, if it is one of the usual ones.
pub(super) fn behind_failure(text: &str, start: Place, failure: Place) -> Option<Problem> {
    let scan = punctuation::Scan::of(text, start);
    let failed_end = line_end(text, failure.offset as usize);
    let is_reached = |line: &Line<'_>| line.place.offset as usize <= failed_end;
    let reached = &scan.lines[..scan.lines.partition_point(is_reached)];
    // A key without its colon and space is noticed only on the next line.
    let latest = || reached.iter().rev().take(2);
    latest()
        .find_map(punctuation::glued_line)
        .or_else(|| scan.slip_behind(text, failure))
        .or_else(|| indentation::misaligned_line(&scan.lines))
        .or_else(|| latest().find_map(punctuation::line_without_colon))
}

/// A missing space or a line at the wrong depth may leave sound YAML that says something else. If
/// that explains the problems of the file at `start`, this puts the slip in their place, and tells
/// that the file is as good as unread.
pub(super) fn trace_problems(text: &str, start: Place, problems: &mut Vec<Problem>) -> bool {
    let is_here = |problem: &Problem| problem.place.file == start.file;
    let is_misspelt = |problem: &Problem| problem.help.as_deref().is_some_and(is_near_miss);
    let own: Vec<&Problem> = problems.iter().filter(|it| is_here(it)).collect();
    if own.iter().all(|it| is_misspelt(it)) {
        return false;
    }
    let scan = punctuation::Scan::of(text, start);
    let places: BTreeSet<Place> = own.iter().map(|problem| problem.place).collect();
    let is_blamed = |line: &&Line<'_>| {
        let mut within = places.range(line.place..line.place.after(line.text.len()));
        within.next().is_some()
    };
    let mut blamed = scan.lines.iter().filter(is_blamed);
    let glued = blamed.find_map(punctuation::glued_line);
    let Some(mut slip) = glued.or_else(|| indentation::misplaced_line(&scan.lines)) else {
        return false;
    };
    // A key that the notation lacks might be meant where it stands, so that stays in view.
    let on_same_line = own.iter().find(|it| it.place == slip.place);
    if let Some(unknown) = on_same_line.filter(|it| it.message.starts_with("unknown key")) {
        slip.message += &format!(", which makes it an {}", unknown.message);
    }
    problems.retain(|problem| !is_here(problem));
    problems.push(slip);
    true
}

/// Traces a problem with a text such as `S2:lipy` to the space that it lacks.
pub(super) fn reword(problem: Problem, text: &str) -> Problem {
    const SIGNS: [&str; 3] = ["unknown ", "expected ", "does not fit the tag"];
    if !SIGNS.iter().any(|sign| problem.message.contains(sign)) {
        return problem;
    }
    punctuation::glued_key(&problem, text).unwrap_or(problem)
}
