//! A known word behind a first part that no rule of the grammar joins to it.

use super::{count_letters, may_be_letter};
use crate::data::Data;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::Node;
use crate::morph::parser::{Chart, Opening, Parser};

/// A known word of fewer letters than this turns up after a productive prefix by chance.
const SHORTEST_BASE: usize = 4;

/// Parses what follows each productive prefix, and each first part that a pattern describes.
pub(crate) fn parse_after_first_parts(parser: &mut Parser, data: &Data, word: Span) {
    let first = parser.chart.openings.len();
    open_after_prefixes(&mut parser.chart, data, Opening::at_start(word, 0));
    let chart = &mut parser.chart;
    let text = chart.text.get(word);
    if !text.bytes().all(may_be_letter) {
        let lengths = data
            .first_parts
            .iter()
            .filter_map(|pattern| pattern.find(text));
        let lengths = lengths.filter(|length| (1..text.len()).contains(length));
        let openings = lengths.map(|length| opening_after(Opening::at_start(word, 0), length));
        chart.openings.extend(openings);
    }
    if chart.openings.len() > first {
        parser.parse_openings(data, first);
    }
}

/// Opens what follows each productive prefix of a word.
#[inline]
pub(super) fn open_after_prefixes(chart: &mut Chart, data: &Data, whole: Opening) {
    let word = &chart.text.bytes()[whole.word.range()];
    let mut node = Node::root(&data.image().sections.productive_trie);
    for length in 1..word.len() {
        let Some(child) = node.child(word[length - 1]) else {
            break;
        };
        node = child;
        if node.has_value() && count_letters(&word[length..]) >= SHORTEST_BASE {
            chart.openings.push(opening_after(whole, length));
        }
    }
}

fn opening_after(whole: Opening, skipped: usize) -> Opening {
    let start = whole.word.start + skipped as u32;
    Opening {
        known_start: start,
        stem_start: start,
        // The longer the known word, the less likely it is there by chance.
        score: -(skipped as i32) * SCORE_PER_CLASS,
        ..whole
    }
}
