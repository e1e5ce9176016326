//! Looks compounds and prefixed words up by their lemma, and tells what they are made from.

use super::generator::keep_lemmas;
use super::parser::{Chart, Completion, Parser, Step};
use crate::data::Data;
use crate::encoding::is_plain_latin;
use crate::families::{Lexeme, Source};
use crate::image::Image;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::Node;
use crate::source::formation::Kind;

/// Finds the words that only the rules of word formation know, and guesses none.
#[derive(Default)]
pub(crate) struct FormedWords(Parser);

impl FormedWords {
    pub(crate) fn lexemes<'d>(&mut self, data: &'d Data, lemma: &str) -> Vec<Lexeme<'d>> {
        if !may_be_formed(data, lemma) {
            return Vec::new();
        }
        let parser = &mut self.0;
        let word = parser.start(lemma);
        if word.span.length > 0 {
            parser.parse_as_typed(data, word);
            keep_lemmas(&mut parser.chart, data);
        }
        let chart = &parser.chart;
        let lexeme = |parse: &Completion| Lexeme {
            tag: chart.lemma_tag(data, parse),
            features: chart.features_of(data, parse),
            is_listed: false,
            frequency: chart.edge(parse.edge).score / SCORE_PER_CLASS,
            source: source_of(chart, data, parse),
        };
        chart.completions.iter().map(lexeme).collect()
    }
}

/// Most unknown lemmas start with no first part, and need no parse.
fn may_be_formed(data: &Data, lemma: &str) -> bool {
    let starts_with_part = |image: &Image| {
        let root = Node::root(&image.sections.first_part_trie);
        let mut nodes = lemma.bytes().scan(root, |node, byte| {
            *node = node.child(byte)?;
            Some(*node)
        });
        nodes.any(Node::has_value)
    };
    !is_plain_latin(lemma)
        || data
            .image()
            .language
            .may_start_with_prefix(lemma.as_bytes())
        || data.layers.iter().any(starts_with_part)
}

fn source_of<'d>(chart: &Chart, data: &'d Data, parse: &Completion) -> Option<Source<'d>> {
    let edge = chart.edge(parse.edge);
    let (Step::Link(link) | Step::Repeat(link)) = edge.step else {
        return source_of_formed(chart, data, parse);
    };
    let opening = chart.opening_of(parse.edge);
    // The prefix came last: nedodání is made from dodání, not from *nedodat.
    if opening.prefixes != 0 {
        return None;
    }
    let image = chart.image_of(data, parse.edge);
    let previous = chart.edge(edge.previous);
    let class = image.class(previous.class);
    let stem = chart.text.between(opening.word.start, previous.end);
    Some(Source {
        lemma: [stem, image.text(class.lemma_suffix)].concat().into(),
        tag: image.lemma_tag(class),
        derivation: image.text(image.link(link).name),
    })
}

/// A compound is made from its head, and a prefixed word from what follows its first prefix.
fn source_of_formed<'d>(chart: &Chart, data: &'d Data, parse: &Completion) -> Option<Source<'d>> {
    let rule = chart.rule_of(data, parse.edge)?;
    let opening = chart.opening_of(parse.edge);
    let start = match rule.kind {
        _ if opening.is_bound => return None,
        Kind::Prefixation => chart.parts_backwards(opening).last()?.end,
        Kind::Compound | Kind::Clitic => opening.stem_start,
    };
    Some(Source {
        lemma: chart.text.between(start, opening.end()).into(),
        tag: chart.lemma_tag(data, parse),
        derivation: &rule.name,
    })
}
