//! Counts notices by their kind, so that thousands that say the same can be one line.

use super::Notice;

/// Any more kinds are counted as one, to keep memory bounded.
const MOST_KINDS: usize = 50;
const OTHER_KINDS: &str = "other causes";

pub(super) struct Tally {
    most_of_a_kind: usize,
    /// In the order in which they were first met.
    counts: Vec<(String, usize)>,
}

impl Tally {
    pub(super) fn new(most_of_a_kind: usize) -> Self {
        Self {
            most_of_a_kind,
            counts: Vec::new(),
        }
    }

    /// Counts the notice, and tells whether it is among the first of its kind.
    pub(super) fn admits(&mut self, notice: &Notice) -> bool {
        if self.most_of_a_kind == usize::MAX {
            return true;
        }
        let mut kind = kind_of(notice);
        let place_of = |kind: &str| self.counts.iter().position(|(known, _)| known == kind);
        if self.counts.len() >= MOST_KINDS && place_of(&kind).is_none() {
            kind = OTHER_KINDS.to_owned();
        }
        let place = place_of(&kind).unwrap_or(self.counts.len());
        if place == self.counts.len() {
            self.counts.push((kind, 0));
        }
        self.counts[place].1 += 1;
        self.counts[place].1 <= self.most_of_a_kind
    }

    /// A notice for each kind of which some were held back.
    pub(super) fn omissions(&mut self) -> Vec<Notice> {
        let most = self.most_of_a_kind;
        let over = self.counts.drain(..).filter(|&(_, count)| count > most);
        let omission = |(kind, count): (String, usize)| Notice::Omitted {
            kind,
            count: count - most,
        };
        over.map(omission).collect()
    }
}

/// The message without its place, its numbers and the user's words, which stand in backticks.
fn kind_of(notice: &Notice) -> String {
    let message = match notice {
        Notice::Unreadable(found) => found.message(),
        Notice::Unanswered(message) | Notice::Doubt(message) => message
            .split_once(": ")
            .map_or(&message[..], |(_place, cause)| cause),
        Notice::GuessedEncoding { encoding, .. } => {
            return format!("a file is not UTF-8 and was read as {encoding}");
        }
        Notice::Omitted { kind, .. } => kind,
    };
    // Details follow a colon.
    let cause = message.split(": ").next().unwrap_or(message);
    let mut kind = String::new();
    for (index, part) in cause.split('`').enumerate() {
        if index % 2 == 1 {
            kind.push('…');
            continue;
        }
        for word in part.split_inclusive(' ') {
            let rest = word.trim_start_matches(|found: char| found.is_ascii_digit());
            kind.extend([if rest.len() < word.len() { "…" } else { "" }, rest]);
        }
    }
    kind
}
