//! Looks words up by their lemma, and tells what the grammar derives them from.

use super::analyzer::Analyzer;
use super::generator::keep_lemmas;
use super::parser::{Chart, Completion, Opening, Parser, Step};
use super::reading::Origin;
use crate::data::Data;
use crate::image::scores::SCORE_PER_CLASS;
use crate::source::formation::Kind;
use crate::tag::{Features, Tag};

/// A word of the grammar, listed or derived.
#[derive(Clone, Debug)]
pub(crate) struct Lexeme {
    /// The tag of its lemma.
    pub(crate) tag: Tag,
    pub(crate) features: Features,
    pub(crate) origin: Origin,
    /// Its entry's frequency class, less the costs of its derivations.
    pub(crate) frequency: i32,
    pub(crate) source: Option<Source>,
}

/// The word that a paradigm or a rule of word formation derives another from.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) lemma: String,
    pub(crate) tag: Tag,
    /// The name of the derivation.
    pub(crate) derivation: String,
}

/// Finds lexemes as they are spelled, and guesses none.
pub(crate) struct LexemeFinder {
    analyzer: Analyzer,
    parser: Parser,
}

impl Analyzer {
    pub(crate) fn data(&self) -> &Data {
        &self.data
    }
}

impl LexemeFinder {
    pub(crate) fn new(analyzer: &Analyzer) -> Self {
        Self {
            analyzer: analyzer.clone(),
            parser: Parser::default(),
        }
    }

    pub(crate) fn analyzer(&self) -> &Analyzer {
        &self.analyzer
    }

    /// The words with this lemma: the listed ones first, then the commoner.
    pub(crate) fn lexemes(&mut self, lemma: &str) -> Vec<Lexeme> {
        lexemes(&mut self.parser, &self.analyzer.data, lemma)
    }

    /// As [`lexemes`](Self::lexemes), and also the compounds and prefixed words that rules form.
    pub(crate) fn simple_or_formed(&mut self, lemma: &str) -> Vec<Lexeme> {
        let data = &*self.analyzer.data;
        let word = self.parser.start(lemma);
        if word.span.length > 0 {
            self.parser.parse_as_typed(data, word);
            keep_lemmas(&mut self.parser.chart, data);
        }
        lexemes_in(&self.parser.chart, data)
    }

    /// The lemmas that paradigms derive in one step from the words with this lemma.
    pub(crate) fn derived_lemmas(&mut self, lemma: &str) -> Vec<String> {
        let data = &*self.analyzer.data;
        let chart = parse_lemma(&mut self.parser, data, lemma);
        let mut lemmas = Vec::new();
        for parse in &chart.completions {
            let image = chart.image_of(data, parse.edge);
            let stem = letters_up_to(chart, parse.edge);
            for (_, link) in image.links(chart.class_of(image, parse).links) {
                let suffix = image.class(link.target).lemma_suffix;
                lemmas.push([stem, image.text(link.infix), image.text(suffix)].concat());
            }
        }
        lemmas
    }
}

pub(super) fn lexemes(parser: &mut Parser, data: &Data, lemma: &str) -> Vec<Lexeme> {
    lexemes_in(parse_lemma(parser, data, lemma), data)
}

fn lexemes_in(chart: &Chart, data: &Data) -> Vec<Lexeme> {
    let lexeme = |parse: &Completion| Lexeme {
        tag: chart.lemma_tag(data, parse),
        features: chart.features_of(data, parse),
        origin: chart.origin(parse.edge),
        frequency: chart.edge(parse.edge).score / SCORE_PER_CLASS,
        source: source_of(chart, data, parse),
    };
    chart.completions.iter().map(lexeme).collect()
}

fn parse_lemma<'p>(parser: &'p mut Parser, data: &Data, lemma: &str) -> &'p Chart {
    let word = parser.start(lemma);
    if word.span.length > 0 {
        parser.parse_from(data, Opening::at_start(word.span, 0));
        keep_lemmas(&mut parser.chart, data);
    }
    &parser.chart
}

fn source_of(chart: &Chart, data: &Data, parse: &Completion) -> Option<Source> {
    let edge = chart.edge(parse.edge);
    let (Step::Link(link) | Step::Repeat(link)) = edge.step else {
        return source_of_formed(chart, data, parse);
    };
    // The prefix came last: nedodání is made from dodání, not from *nedodat.
    if chart.opening_of(parse.edge).prefixes != 0 {
        return None;
    }
    let image = chart.image_of(data, parse.edge);
    let class = image.class(chart.edge(edge.previous).class);
    Some(Source {
        lemma: [
            letters_up_to(chart, edge.previous),
            image.text(class.lemma_suffix),
        ]
        .concat(),
        tag: image.lemma_tag(class),
        derivation: image.text(image.link(link).name).to_owned(),
    })
}

/// A compound is made from its head, and a prefixed word from what follows its first prefix.
fn source_of_formed(chart: &Chart, data: &Data, parse: &Completion) -> Option<Source> {
    let rule = chart.rule_of(data, parse.edge)?;
    let opening = chart.opening_of(parse.edge);
    let start = match rule.kind {
        _ if opening.is_bound => return None,
        Kind::Prefixation => chart.parts_backwards(opening).last()?.end,
        Kind::Compound | Kind::Clitic => opening.stem_start,
    };
    Some(Source {
        lemma: chart.text.between(start, opening.end()).to_owned(),
        tag: chart.lemma_tag(data, parse),
        derivation: rule.name.clone(),
    })
}

/// The start of the word, as far as an edge has come.
fn letters_up_to(chart: &Chart, edge: u32) -> &str {
    let start = chart.opening_of(edge).word.start;
    chart.text.between(start, chart.edge(edge).end)
}
