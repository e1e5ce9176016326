//! Lines that stand too far left or right.

use super::{Line, line_end};
use crate::source::paradigm::{OPTION_KEYS, PARADIGM_KEYS, TABLE_KEYS};
use crate::source::problem::{Place, Problem};

/// How many lines above a problem are searched for the keys that it stands under.
const REACH: usize = 500;

/// The first of the `reached` lines that is out of line, or the one that puts it so.
pub(super) fn first_slip(lines: &[Line<'_>], reached: usize) -> Option<Problem> {
    // The first line of each block that is still open.
    let mut blocks: Vec<usize> = Vec::new();
    for (at, line) in lines[..reached].iter().enumerate() {
        let still_open = blocks.partition_point(|&first| lines[first].indent <= line.indent);
        let just_closed = blocks.get(still_open).copied();
        blocks.truncate(still_open);
        let Some(&first) = blocks.last() else {
            if let Some(indented) = just_closed {
                return Some(misaligned(&lines[indented], line.indent));
            }
            blocks.push(at);
            continue;
        };
        if lines[first].indent == line.indent {
            continue;
        }
        let previous = &lines[at - 1];
        if just_closed.is_none() && previous.opens_block() {
            blocks.push(at);
            continue;
        }
        // One of the two lines is wrong, and the lines around them tell which.
        let next = lines[at + 1..]
            .iter()
            .find(|next| next.indent <= line.indent);
        let next_agrees = next.is_some_and(|next| next.indent == line.indent);
        let earlier = lines[..at - 1].iter().rfind(|it| it.indent <= line.indent);
        let earlier_agrees = earlier.is_some_and(|earlier| earlier.indent == line.indent);
        let previous_is_first = first == at - 1 || lines[at - 2].opens_block();
        return Some(match just_closed {
            Some(only) if only == at - 1 && next_agrees => misaligned(previous, line.indent),
            Some(sibling) if heads_too_far_left(lines, sibling, line) => {
                misaligned(&lines[sibling - 1], line.indent)
            }
            Some(sibling) => {
                // The nearer of the two blocks that it lies between is likelier to be meant.
                let [inner, outer] = [sibling, first].map(|first| lines[first].indent);
                let heads_inner = lines.get(at + 1).is_some_and(|next| next.indent == inner);
                let is_outer = (line.opens_block() && heads_inner)
                    || line.indent - outer < inner - line.indent;
                misaligned(line, if is_outer { outer } else { inner })
            }
            None if earlier_agrees || (previous_is_first && next_agrees) => {
                misaligned(previous, line.indent)
            }
            None if !previous.text.contains(':') && !previous.text.starts_with("- ") => {
                return None;
            }
            None => misaligned(line, previous.indent),
        });
    }
    None
}

/// Whether the key above a block has slid left, out from between two lines that line up.
fn heads_too_far_left(lines: &[Line<'_>], first_of_block: usize, after: &Line<'_>) -> bool {
    let head = first_of_block - 1;
    let before = lines[..head].iter().rfind(|it| it.indent <= after.indent);
    lines[head].indent < after.indent && before.is_some_and(|it| it.indent == after.indent)
}

fn misaligned(line: &Line<'_>, wanted: usize) -> Problem {
    let side = if line.indent > wanted {
        "right"
    } else {
        "left"
    };
    let problem = line.place.problem(format!(
        "wrong indentation: this line stands too far to the {side}"
    ));
    problem.help(format!(
        "start it with {wanted} spaces, not {}, like the lines that it belongs with",
        line.indent
    ))
}

/// The slip behind a problem with a key that lines up with the wrong neighbours.
pub(super) fn misplaced_key(problem: &Problem, text: &str) -> Option<Problem> {
    let start = Place {
        offset: 0,
        ..problem.place
    };
    let head = text.get(..line_end(text, problem.place.offset as usize))?;
    let upwards: Vec<Line<'_>> = head
        .lines()
        .rev()
        .take(REACH)
        .filter_map(|line| Line::new(text, start, line))
        .collect();

    // The line, its parent, the parent's parent and so on.
    let mut path = vec![*upwards.first()?];
    for line in &upwards {
        if path.last().is_some_and(|child| line.indent < child.indent) {
            path.push(*line);
        }
    }
    for pair in path.windows(2) {
        let (line, parent) = (&pair[0], &pair[1]);
        let paradigm_keys = [OPTION_KEYS, TABLE_KEYS, PARADIGM_KEYS];
        if !paradigm_keys.iter().any(|keys| keys.contains(&line.key())) {
            continue;
        }
        match parent.key() {
            "paradigms" => return Some(misaligned(line, 2 * line.indent - parent.indent)),
            "suffixes" => return Some(misaligned(line, parent.indent)),
            _ => {}
        }
    }

    // A key with nothing under it has lost the line that follows.
    let (line, above) = (upwards.first()?, upwards.get(1)?);
    let is_unknown = problem.message.starts_with("unknown key");
    (is_unknown && above.opens_block() && above.indent >= line.indent).then(|| {
        let mut reworded = misaligned(line, above.indent + 2);
        reworded.message += &format!(" to be under `{}`", above.text);
        reworded
    })
}
