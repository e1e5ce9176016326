//! What a trainer has to say about the labels that it was given.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::labels::{COLUMNS, LabelledWord, Verdict};

/// The faults of some sentences' labels, from [`Trainer::take_findings`](super::Trainer::take_findings).
///
/// A word is named by its form and its labels, with spaces between them.
#[derive(Clone, Debug, Default)]
pub struct Findings {
    contradictory: BTreeMap<String, usize>,
    unmatched: BTreeMap<String, usize>,
    /// For each of the [`COLUMNS`], whether some word has it, and whether it meant something for one.
    is_given: [bool; COLUMNS.len()],
    is_understood: [bool; COLUMNS.len()],
}

impl Findings {
    pub(super) fn note(&mut self, word: &LabelledWord<'_>, verdict: &Verdict) {
        for (column, label) in word.columns().iter().enumerate() {
            self.is_given[column] |= !label.is_empty();
            self.is_understood[column] |= verdict.is_understood[column];
        }
        let list = match (verdict.is_contradictory, verdict.is_covered) {
            (true, _) => &mut self.contradictory,
            (false, false) if verdict.has_label() => &mut self.unmatched,
            _ => return,
        };
        let cells = [word.form].into_iter().chain(word.columns());
        let cells: Vec<&str> = cells.filter(|cell| !cell.is_empty()).collect();
        *list.entry(cells.join(" ")).or_default() += 1;
    }

    /// The words whose labels each fit a reading, but never the same one, the commonest first.
    pub fn contradictory(&self) -> Vec<(&str, usize)> {
        commonest_first(&self.contradictory)
    }

    /// The other words with a label that fits no reading, the commonest first.
    pub fn unmatched(&self) -> Vec<(&str, usize)> {
        commonest_first(&self.unmatched)
    }

    /// The names of the CoNLL-U columns that have labels, of which none could be used.
    pub fn unused_columns(&self) -> impl Iterator<Item = &'static str> {
        let unused = (0..COLUMNS.len()).filter(|&at| self.is_given[at] && !self.is_understood[at]);
        unused.map(|at| COLUMNS[at])
    }
}

fn commonest_first(counts: &BTreeMap<String, usize>) -> Vec<(&str, usize)> {
    let mut words: Vec<_> = counts
        .iter()
        .map(|(word, &count)| (&**word, count))
        .collect();
    words.sort_by_key(|&(_, count)| Reverse(count));
    words
}
