//! A grammar without additions gives the trees that FreeLing gives.
//!
//! [`Model`] is a slow and literal statement of how FreeLing fills its table and chooses among the
//! edges. It keeps every derivation as an edge of its own. The chunker must agree with it.

use std::cmp::Reverse;
use std::collections::{HashMap, VecDeque};
use std::ops::Range;
use std::sync::LazyLock;

use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use tvar::Analyzer;
use tvar::chunk::{Chunker, Word};

use crate::assert_tree;

#[test]
fn priority_decides_between_equally_wide_groups_at_different_places() {
    let rules = "x ==> +A, B. y ==> +B, C.";
    assert_tree(
        &format!("{rules} @PRIOR y x."),
        "A B C",
        "S ( A y ( +B C ) )",
    );
    assert_tree(rules, "A B C", "S ( x ( +A B ) C )");
}

#[test]
fn so_does_the_longer_rule() {
    let grammar = "x ==> +A, z. z ==> +B, C. y ==> +B, C, D.";
    assert_tree(grammar, "A B C D", "S ( A y ( +B C D ) )");
}

#[test]
fn a_form_does_not_beat_the_longer_rule() {
    let grammar = "x ==> +A(a), z. y ==> +A, B, C. z ==> +B, C.";
    assert_tree(grammar, "a/A B C", "y ( +a B C )");
}

#[test]
fn a_tie_goes_to_the_edge_that_was_found_first() {
    assert_tree("a ==> NN. c ==> NN(cat).", "cat/NN", "a ( +cat )");
    assert_tree("c ==> NN(cat). a ==> NN.", "cat/NN", "a ( +cat )");
    assert_tree("l ==> NN<cat>. f ==> NN(cat).", "cat/NN", "f ( +cat )");
    assert_tree("whole ==> NN. wild ==> N*.", "NN", "wild ( +NN )");
    assert_tree("phrase ==> noun. noun ==> NN.", "NN", "noun ( +NN )");
}

#[test]
fn any_addition_keeps_our_own_choice() {
    for addition in [
        "@VERSION 1.",
        "@LABEL q = q. q ==> Q.",
        "q ==> Q ~1.",
        "q ==> Q(/q/).",
    ] {
        let grammar =
            format!("a ==> NN. c ==> NN(cat). x ==> A, B. y ==> B, C. @PRIOR y x. {addition}");
        assert_tree(&grammar, "cat/NN A B C", "S ( c ( +cat ) x ( +A B ) C )");
    }
}

const NONTERMINALS: [&str; 5] = ["S", "w", "x", "y", "z"];
const TERMINALS: [&str; 10] = [
    "A", "AX", "B", "A*", "AX*", "B*", "A(p)", "A*(p)", "A<q>", "B*<q>",
];

#[derive(Clone, Debug)]
struct Rule {
    left: &'static str,
    body: Vec<&'static str>,
}

/// A rule with the spans of the symbols found so far, or a terminal with no rule.
#[derive(Clone)]
struct Edge<'m> {
    label: String,
    body: &'m [&'static str],
    found: Vec<Range<usize>>,
}

impl Edge<'_> {
    fn wanted(&self) -> Option<&'static str> {
        self.body.get(self.found.len()).copied()
    }
}

/// `label` is a non-terminal, or a tag that may have `(form)` or `<lemma>` after it.
fn fits(symbol: &str, label: &str) -> bool {
    let qualifier = |text: &str| text[text.find(['(', '<']).unwrap_or(text.len())..].to_owned();
    match symbol.split_once('*') {
        Some((beginning, rest)) => label.starts_with(beginning) && qualifier(label) == rest,
        None => symbol == label,
    }
}

struct Model<'m> {
    rules: &'m [Rule],
    prior: &'m [&'static str],
    words: &'m [Word],
    cells: HashMap<Range<usize>, Vec<Edge<'m>>>,
}

impl<'m> Model<'m> {
    /// Puts an edge in its cell, and after it all the edges that it begins.
    fn add(&mut self, edge: Edge<'m>, span: &Range<usize>) {
        let cell = self.cells.entry(span.clone()).or_default();
        cell.push(edge.clone());
        if edge.wanted().is_some() {
            return;
        }
        let mut begin = |label: &str, by_wildcard: bool| {
            let rules = self.rules.iter().filter(|rule| fits(rule.body[0], label));
            let mut completed = VecDeque::new();
            for rule in rules.filter(|rule| rule.body[0].contains('*') == by_wildcard) {
                let label = rule.left.to_owned();
                completed.extend((rule.body.len() == 1).then(|| label.clone()));
                cell.push(Edge {
                    label,
                    body: &rule.body,
                    found: vec![span.clone()],
                });
            }
            completed
        };
        let mut labels = begin(&edge.label, true);
        labels.push_back(edge.label);
        while let Some(label) = labels.pop_front() {
            labels.extend(begin(&label, false));
        }
    }

    fn complete(&self, span: &Range<usize>) -> impl Iterator<Item = &Edge<'m>> + use<'_, 'm> {
        let edges = self.cells.get(span).into_iter().flatten();
        edges.filter(|edge| edge.wanted().is_none())
    }

    fn fill(&mut self) {
        for (at, word) in self.words.iter().enumerate() {
            for analysis in word.analyses() {
                for qualifier in [
                    String::new(),
                    format!("({})", word.form()),
                    format!("<{}>", analysis.lemma()),
                ] {
                    let label = format!("{}{qualifier}", analysis.tag());
                    self.add(
                        Edge {
                            label,
                            body: &[],
                            found: Vec::new(),
                        },
                        &(at..at + 1),
                    );
                }
            }
        }
        for width in 2..=self.words.len() {
            for start in 0..=self.words.len() - width {
                (start + 1..start + width)
                    .for_each(|split| self.join(start..split, split..start + width));
            }
        }
    }

    fn join(&mut self, left: Range<usize>, right: Range<usize>) {
        for mut edge in self.cells.get(&left).cloned().unwrap_or_default() {
            let is_found = |wanted| self.complete(&right).any(|it| fits(wanted, &it.label));
            if edge.wanted().is_some_and(is_found) {
                edge.found.push(right.clone());
                self.add(edge, &(left.start..right.end));
            }
        }
    }

    /// Lower is better, and the first of equal edges wins.
    fn rank(&self, edge: &Edge<'_>) -> impl Ord + use<> {
        let place = self.prior.iter().position(|&name| name == edge.label);
        (
            edge.label != "S",
            edge.body.is_empty(),
            place.unwrap_or(usize::MAX),
            Reverse(edge.body.len()),
        )
    }

    fn tree(&self, label: &str, span: &Range<usize>) -> String {
        if !NONTERMINALS.contains(&label) {
            return self.words[span.start].form().to_owned();
        }
        let edges = self.complete(span).filter(|edge| edge.label == label);
        let edge = edges.min_by_key(|edge| self.rank(edge)).unwrap();
        let children = edge.body.iter().zip(&edge.found);
        let children: Vec<String> = children
            .map(|(label, span)| self.tree(label, span))
            .collect();
        format!("{label} ( +{} )", children.join(" "))
    }

    /// The best of the widest edges, and the same on either side of it.
    fn cover(&self, words: Range<usize>) -> Vec<String> {
        for width in (1..=words.len()).rev() {
            let spans = (words.start..=words.end - width).map(|start| start..start + width);
            let edges =
                spans.flat_map(|span| self.complete(&span).map(move |edge| (edge, span.clone())));
            if let Some((edge, span)) = edges.min_by_key(|(edge, _)| self.rank(edge)) {
                let middle = vec![self.tree(&edge.label, &span)];
                return [
                    self.cover(words.start..span.start),
                    middle,
                    self.cover(span.end..words.end),
                ]
                .concat();
            }
        }
        Vec::new()
    }

    fn sentence(mut self) -> String {
        self.fill();
        match &self.cover(0..self.words.len())[..] {
            [root] if root.contains('(') => root.clone(),
            parts => format!("S ( {} )", parts.join(" ")),
        }
    }
}

fn rules() -> impl Strategy<Value = Vec<Rule>> {
    let symbol = prop_oneof![select(&NONTERMINALS[1..]), select(&TERMINALS[..])];
    let rule = (
        select(&NONTERMINALS[..]),
        prop::collection::vec(symbol, 1..4),
    );
    prop::collection::vec(rule, 3..14).prop_map(|pairs| {
        let mut rules: Vec<Rule> = pairs.into_iter().map(|(left, body)| Rule { left, body }).collect();
        // FreeLing never gets out of a cycle of rules with one symbol.
        rules.retain(|rule| !matches!(rule.body[..], [only] if NONTERMINALS.contains(&only) && only <= rule.left));
        // A name with no rule would be a tag.
        rules.extend(NONTERMINALS.map(|left| Rule { left, body: vec!["NEVER"] }));
        rules
    })
}

fn sentences() -> impl Strategy<Value = Vec<Word>> {
    let tags = subsequence(vec!["A", "AX", "B"], 1..3).prop_shuffle();
    let word =
        (select(&["p", "q"][..]), select(&["p", "q"][..]), tags).prop_map(|(form, lemma, tags)| {
            tags.into_iter()
                .fold(Word::new(form), |word, tag| word.with(lemma, tag))
        });
    prop::collection::vec(word, 1..6)
}

proptest! {
    #[test]
    fn the_chunker_agrees_with_the_model(
        rules in rules(),
        prior in subsequence(NONTERMINALS[1..].to_vec(), 0..4).prop_shuffle(),
        sentences in prop::collection::vec(sentences(), 5),
    ) {
        static ANALYZER: LazyLock<Analyzer> = LazyLock::new(Analyzer::czech);
        let written = rules.iter().map(|rule| format!("{} ==> {}.\n", rule.left, rule.body.join(", ")));
        let directives = prior.iter().map(|name| format!("@PRIOR {name}.\n"));
        let grammar: String = written.chain(directives).collect();
        let chunker = Chunker::from_text(&grammar, &ANALYZER).unwrap();
        for words in &sentences {
            let model = Model { rules: &rules, prior: &prior, words, cells: HashMap::new() };
            let tree = chunker.parse(words).unwrap().to_string();
            prop_assert_eq!(tree, model.sentence(), "{:?} with\n{}", words, grammar);
        }
    }
}
