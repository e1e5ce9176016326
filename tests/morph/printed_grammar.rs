//! The whole text of `tvar grammar`, unpruned, against the tuned parser.
//!
//! The reader here follows docs/notation.md, and shares no code with the library's own.

use std::collections::{BTreeSet, HashMap};

use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;
use tvar::chart::{Lattice, Parser, Tree};
use tvar::grammar::Grammar;

use crate::oracle::{chimera, formed, real_form};
use crate::strict;

/// The comments on each name.
struct Notes<'t>(HashMap<&'t str, Vec<&'t str>>);

impl<'t> Notes<'t> {
    fn new(text: &'t str) -> Self {
        let mut notes: HashMap<&str, Vec<&str>> = HashMap::new();
        for line in text.lines() {
            if let Some((name, note)) = line.strip_prefix("# ").and_then(|it| it.split_once(": ")) {
                notes.entry(name).or_default().push(note);
            }
        }
        Self(notes)
    }

    fn on_suffix(&self, name: &str) -> &[&'t str] {
        match self.0.get(name) {
            Some(notes) => notes,
            None => self.on_suffix(name.rsplit_once('_').unwrap().0),
        }
    }

    fn tag_of(&self, suffix: &str, cell: &str) -> Vec<char> {
        let register = self.0["Form"][0].rsplit(' ').next().unwrap();
        let register = register.parse::<usize>().unwrap() - 1;
        let fill = |note: &&str| {
            let (name, tag) = note.split_once(" is ")?;
            let mut pieces = name.split('{');
            let mut letters = cell.strip_prefix(pieces.next()?)?.chars();
            let mut tag = tag.to_owned();
            for position in pieces {
                let value = letters.next()?.to_string().replace('_', "-");
                tag = tag.replace(&format!("{{{position}"), &value);
            }
            let mut tag: Vec<char> = tag.chars().collect();
            match letters.collect::<Vec<_>>()[..] {
                [] => {}
                ['v', value] => tag[register] = value,
                _ => return None,
            }
            Some(tag)
        };
        self.on_suffix(suffix).iter().find_map(fill).unwrap()
    }

    /// `lemma tag`
    fn read(&self, tree: &Tree) -> String {
        let mut lemma = String::new();
        let mut tag = Vec::new();
        let mut marks = Vec::new();
        let mut dropped_below = usize::MAX;
        for node in tree.nodes() {
            if node.depth() > dropped_below {
                continue;
            }
            dropped_below = usize::MAX;
            let name = node.name();
            if let Some(letter) = node.text() {
                lemma.push_str(letter);
            } else if name.starts_with("Suff") {
                tag = self.tag_of(name, node.children().next().unwrap().name());
                lemma.push_str(self.on_suffix(name)[0].split_once(" in -").unwrap().1);
                dropped_below = node.depth();
            }
            for note in self.0.get(name).into_iter().flatten() {
                if let ["sets", "position", number, "to", value] =
                    note.split(' ').collect::<Vec<_>>()[..]
                {
                    marks.push((
                        number.parse::<usize>().unwrap(),
                        value.parse::<char>().unwrap(),
                    ));
                } else if *note == "is no part of the lemma" {
                    dropped_below = node.depth();
                }
            }
        }
        for (number, value) in marks {
            tag[number - 1] = value;
        }
        format!("{lemma} {}", String::from_iter(tag))
    }
}

fn sample(words: impl Strategy<Value = String>, count: usize) -> Vec<String> {
    let mut runner = TestRunner::deterministic();
    let draw = |_| {
        words
            .new_tree(&mut runner)
            .unwrap()
            .current()
            .to_lowercase()
    };
    (0..count).map(draw).collect()
}

#[test]
fn the_printed_grammar_and_a_tree_give_lemma_and_tag() {
    let analyzer = strict();
    let text = analyzer.grammar_text(None).unwrap();
    let grammar: Grammar = text.parse().unwrap();
    let notes = Notes::new(&text);
    let parser = Parser::new(&grammar).max_steps(20_000_000);
    let chosen = "matce dělávávám nejlépe stůlu nedodání např euromatka zelenofialového 25letý \
        třiatřicetimetrovou prapraprababičce nevygoogloval fialovooké knihus je-li dejž \
        stopadesátou světlefialový 2,5metrové praprapradědečkova";
    let mut words: Vec<String> = chosen.split_whitespace().map(String::from).collect();
    words.extend(sample(real_form(), 70));
    words.extend(sample(chimera(), 20));
    words.extend(sample(formed(), 50));
    let mut formed_words = 0;
    for word in &words {
        let parse = parser.parse(&Lattice::letters(word)).unwrap();
        let is_simple = |tree: &Tree| tree.nodes().nth(1).unwrap().name().starts_with("Form");
        let (mut trees, formed): (Vec<Tree>, Vec<Tree>) = parse.trees().partition(is_simple);
        if trees.is_empty() && !formed.is_empty() {
            trees = formed;
            formed_words += 1;
        }
        let plain_trees: BTreeSet<String> = trees.iter().map(Tree::to_string).collect();
        let plain: BTreeSet<String> = trees.iter().map(|tree| notes.read(tree)).collect();
        let mut tuned = BTreeSet::new();
        for tree in analyzer.trees(word) {
            assert!(plain_trees.contains(&tree.to_string()), "{tree}");
            tuned.insert(format!(
                "{} {}",
                tree.reading().lemma(),
                tree.reading().tag()
            ));
        }
        assert_eq!(tuned, plain, "{word}");
    }
    assert!(formed_words >= 12, "only {formed_words} words were formed");
}
