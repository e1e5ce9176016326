//! A known word behind a first part that no rule of the grammar joins to it.

use super::{count_letters, may_be_letter};
use crate::data::Data;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::Node;
use crate::morph::parser::{Opening, Parser};

/// A known word of fewer letters than this turns up after a productive prefix by chance.
const SHORTEST_BASE: usize = 4;

/// Parses what follows each productive prefix, and each first part that a pattern describes.
pub(crate) fn parse_after_first_parts(parser: &mut Parser, data: &Data, word: Span) {
    let mut node = Node::root(&data.image().sections.productive_trie);
    for length in 1..word.length as usize {
        let bytes = &parser.chart.text.bytes()[word.range()];
        let Some(child) = node.child(bytes[length - 1]) else {
            break;
        };
        node = child;
        if node.has_value() && count_letters(&bytes[length..]) >= SHORTEST_BASE {
            parser.parse_from(data, opening_after(word, length));
        }
    }
    if parser.chart.text.get(word).bytes().all(may_be_letter) {
        return;
    }
    for pattern in &data.first_parts {
        if let Some(length) = pattern.find(parser.chart.text.get(word))
            && (1..word.length as usize).contains(&length)
        {
            parser.parse_from(data, opening_after(word, length));
        }
    }
}

fn opening_after(word: Span, skipped: usize) -> Opening {
    let start = word.start + skipped as u32;
    // The longer the known word, the less likely it is there by chance.
    let score = -(skipped as i32) * SCORE_PER_CLASS;
    Opening {
        known_start: start,
        stem_start: start,
        ..Opening::at_start(word, score)
    }
}
