//! The lines of plain text that stand for themselves: headings, and the items of lists.

use super::rules::Rules;

const DEEPEST_HEADING: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Line {
    /// It may go on with the sentence of the line before.
    Prose,
    /// `# Title`, which is a sentence of its own.
    Heading,
    Item,
}

impl Line {
    /// The kind of the line that `text` starts. A dash or a number may also come first in a line of
    /// wrapped prose, so it marks an item only if `expects_item`.
    pub(super) fn of(rules: &Rules, text: &str, expects_item: bool) -> Self {
        if rules.bullets.is_empty() {
            return Self::Prose;
        }
        let after_hashes = text.trim_start_matches('#');
        let depth = text.len() - after_hashes.len();
        if (1..=DEEPEST_HEADING).contains(&depth) && after_hashes.starts_with(' ') {
            return Self::Heading;
        }
        let after_number = text.trim_start_matches(|found: char| found.is_ascii_digit());
        let after_mark = if after_number.len() < text.len() {
            after_number
                .strip_prefix(['.', ')'])
                .filter(|_| expects_item)
        } else {
            let after_dash = text
                .strip_prefix(&rules.dashes[..])
                .filter(|_| expects_item);
            after_dash.or_else(|| text.strip_prefix(&rules.bullets[..]))
        };
        if after_mark.is_some_and(|rest| rest.starts_with([' ', '\t'])) {
            Self::Item
        } else {
            Self::Prose
        }
    }
}
