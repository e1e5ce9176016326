//! Finds the line that stands too far left or right, by trying to mend the file.
//!
//! Each line near the first fault is moved to each indentation in turn. The move that leaves the
//! fewest [`Faults`] tells which line slipped.

use std::collections::{BTreeMap, BTreeSet};

use super::line::Line;
use super::outline::Level;
use crate::source::problem::Problem;

/// In spaces, for a file that shows none of its own.
const USUAL_STEP: usize = 2;
/// How many different indentations are tried.
const MOST_INDENTS: usize = 16;

/// Counts of what is wrong with a file's outline, the gravest first.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Faults {
    /// Lines that line up with no block, which YAML refuses.
    misaligned: usize,
    /// Keys in a block that has no such key, and keys with nothing under them.
    misplaced: usize,
    /// Blocks that are indented by another step than the file's usual one.
    uneven: usize,
}

struct Block {
    /// Twice the indentation. A list counts one more, since it may line up with its key.
    depth: usize,
    level: Level,
    first_line: usize,
}

/// The line to move so that YAML can read the file.
pub(super) fn misaligned_line(lines: &[Line<'_>]) -> Option<Problem> {
    best_move(lines, |before, after| after.misaligned < before.misaligned)
}

/// In a file that YAML reads, the line to move so that every key stands where it belongs.
pub(super) fn misplaced_line(lines: &[Line<'_>]) -> Option<Problem> {
    best_move(lines, |before, after| {
        before.misaligned + before.misplaced > 0 && after.misaligned + after.misplaced == 0
    })
}

fn best_move(lines: &[Line<'_>], is_cure: impl Fn(Faults, Faults) -> bool) -> Option<Problem> {
    let step = usual_step(lines);
    let (before, suspects) = survey(lines, step);
    let indents: BTreeSet<usize> = lines
        .iter()
        .flat_map(|it| [it.indent, it.indent + step])
        .collect();
    let mut moved = lines.to_vec();
    let mut best: Option<(Faults, usize, usize)> = None;
    // Of two moves that do equally well, that of the later line and to the right is taken.
    for &at in suspects.iter().rev() {
        for &indent in indents.iter().take(MOST_INDENTS).rev() {
            moved[at].indent = indent;
            let (after, _) = survey(&moved, step);
            if is_cure(before, after) && best.is_none_or(|(least, ..)| after < least) {
                best = Some((after, at, indent));
            }
        }
        moved[at].indent = lines[at].indent;
    }
    let (_, at, wanted) = best?;
    let line = &lines[at];
    let side = if line.indent > wanted {
        "right"
    } else {
        "left"
    };
    let problem = line.place.problem(format!(
        "wrong indentation: this line stands too far to the {side}"
    ));
    Some(problem.help(format!(
        "start it with {wanted} spaces, not {}, like the lines that it belongs with",
        line.indent
    )))
}

/// By how many spaces most blocks are indented.
fn usual_step(lines: &[Line<'_>]) -> usize {
    let mut counts = BTreeMap::from([(USUAL_STEP, 0)]);
    for pair in lines.windows(2) {
        if pair[0].opens_block() && pair[1].indent > pair[0].indent {
            *counts.entry(pair[1].indent - pair[0].indent).or_default() += 1;
        }
    }
    let commonest = counts
        .into_iter()
        .max_by_key(|&(step, count)| (count, step == USUAL_STEP));
    commonest.map_or(USUAL_STEP, |(step, _)| step)
}

/// The faults, and the lines that may have caused the first misaligned and the first misplaced one.
fn survey(lines: &[Line<'_>], step: usize) -> (Faults, BTreeSet<usize>) {
    let margin = lines.iter().map(|line| line.indent).min().unwrap_or(0);
    let mut blocks = vec![Block {
        depth: 2 * margin,
        level: Level::File,
        first_line: 0,
    }];
    let mut faults = Faults::default();
    let mut suspects = BTreeSet::new();
    for (at, line) in lines.iter().enumerate() {
        // A text may go on over several lines, at any depth.
        if !line.text.contains(':') && !line.is_list_item() {
            continue;
        }
        let earlier = faults;
        let depth = 2 * line.indent + usize::from(line.is_list_item());
        let key_above = at.checked_sub(1).map(|above| &lines[above]);
        let mut innermost = blocks.len() - 1;
        if let Some(key) = key_above.filter(|above| above.opens_block()) {
            if depth > 2 * key.indent {
                faults.uneven += usize::from(line.indent != key.indent + step);
                blocks.push(Block {
                    depth,
                    level: blocks[innermost].level.under(key.key()),
                    first_line: at,
                });
                innermost += 1;
            } else {
                faults.misplaced += 1;
            }
        }
        match blocks.iter().rposition(|block| block.depth == depth) {
            Some(own) => innermost = own,
            None => faults.misaligned += 1,
        }
        faults.misplaced += usize::from(!blocks[innermost].level.admits(line));

        let is_first_fault = (earlier.misaligned == 0 && faults.misaligned > 0)
            || (earlier.misplaced == 0 && faults.misplaced > 0);
        if is_first_fault {
            let starts = blocks.iter().map(|block| block.first_line);
            for near in starts.chain([at]) {
                suspects.extend([near.saturating_sub(1), near]);
            }
        }
        blocks.truncate(innermost + 1);
    }
    (faults, suspects)
}
