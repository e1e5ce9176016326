//! Analysis by the textbook strategies, letter by letter: the oracle of the tuned parser.

use super::legend::Legend;
use super::writer::{PlainGrammar, Scope};
use crate::chart::{self, Lattice, LimitError, Parser, Strategy};
use crate::grammar::Grammar;
use crate::morph::parser::spellings;
use crate::morph::tree::Nodes;
use crate::morph::{Analyzer, Origin, Reading, ReadingRef, Tree};

pub(crate) struct StrategyRun {
    pub(crate) trees: Vec<Tree>,
    /// The steps, for each spelling that was parsed.
    pub(crate) trace: Option<String>,
}

impl Analyzer {
    /// As [`trees`](Self::trees), but found by a textbook strategy in the plain
    /// [grammar](Self::grammar), and read off the names in each tree. The readings are the same; it
    /// is thousands of times slower.
    ///
    /// What the grammar does not hold is found as usual: guesses, tokens that patterns describe,
    /// loose spellings, respellings, and the readings' scores and features.
    ///
    /// # Errors
    /// If the word is too long for the strategy.
    pub fn trees_by(&self, word: &str, strategy: Strategy) -> Result<Vec<Tree>, LimitError> {
        self.parse_with(word, strategy, false).map(|run| run.trees)
    }

    pub(crate) fn parse_with(
        &self,
        word: &str,
        strategy: Strategy,
        trace: bool,
    ) -> Result<StrategyRun, LimitError> {
        let mut run = StrategyRun {
            trees: Vec::new(),
            trace: trace.then(String::new),
        };
        let exact = spellings(word);
        for spelling in &exact {
            self.add_trees(spelling, Scope::SimpleWord(spelling), strategy, &mut run)?;
        }
        // A simple word blocks the formed ones.
        if run.trees.is_empty() && !self.data.image().language.formations.is_empty() {
            for spelling in &exact {
                self.add_trees(spelling, Scope::FormedWord(spelling), strategy, &mut run)?;
            }
        }
        let usual = self.trees(word);
        let is_outside_grammar = |tree: &Tree| {
            let reading = tree.reading();
            tree.lineage.as_ref().is_none_or(|it| it.is_respelt)
                || reading.is_guess()
                || !exact.iter().any(|it| it == reading.form())
        };
        run.trees.extend(
            usual
                .iter()
                .filter(|tree| is_outside_grammar(tree))
                .cloned(),
        );
        rank_like(&mut run.trees, &usual);
        Ok(run)
    }

    fn add_trees(
        &self,
        spelling: &str,
        scope: Scope<'_>,
        strategy: Strategy,
        run: &mut StrategyRun,
    ) -> Result<(), LimitError> {
        let PlainGrammar { grammar, notes } = PlainGrammar::new(&self.data, scope);
        let legend = Legend::from_text(&notes.to_string());
        // Plain bottom-up parsing copes with the whole grammar, and as the oracle it should.
        let parse = Parser::new(&grammar)
            .strategy(strategy)
            .reduce(run.trace.is_some() || strategy != Strategy::BottomUp)
            // Without it, this search tries every way of cutting the word into suffixes.
            .look_ahead(strategy == Strategy::ShiftReduce)
            .trace(run.trace.is_some())
            .parse(&Lattice::letters(spelling))?;
        if let Some(steps) = &mut run.trace {
            steps.extend(parse.trace().map(ToString::to_string));
        }
        for tree in parse.trees().take(MOST_TREES) {
            let Some(meaning) = legend.read(&grammar, &tree) else {
                continue;
            };
            let Ok(tag) = self.tagset().tag(&meaning.tag) else {
                continue;
            };
            let origin = if meaning.is_derived {
                Origin::Rule
            } else {
                Origin::Lexicon
            };
            let reading = Reading::from(ReadingRef::new(spelling, &meaning.lemma, tag, origin));
            run.trees
                .push(Tree::new(reading, nodes_of(&grammar, &tree), None));
        }
        Ok(())
    }

    /// The lecture's triangular table for one spelling, with the rules that can matter for it.
    #[allow(dead_code, reason = "only the page draws the table")]
    pub(crate) fn with_chart<T>(
        &self,
        spelling: &str,
        read: impl FnOnce(&chart::Parse<'_>) -> T,
    ) -> Result<T, LimitError> {
        let is_formed = |tree: &Tree| {
            tree.lineage
                .as_ref()
                .is_some_and(|it| it.formation.is_some())
        };
        let scope = if self.trees(spelling).iter().any(is_formed) {
            Scope::FormedWord(spelling)
        } else {
            Scope::SimpleWord(spelling)
        };
        let grammar = PlainGrammar::new(&self.data, scope).grammar;
        let parse = Parser::new(&grammar)
            .reduce(true)
            .partial(true)
            .parse(&Lattice::letters(spelling))?;
        Ok(read(&parse))
    }
}

/// Repeated first parts can be cut in exponentially many ways, which all give the same readings.
const MOST_TREES: usize = 10_000;

fn nodes_of(grammar: &Grammar, tree: &chart::Tree) -> Nodes {
    let mut nodes = Nodes::default();
    for node in tree.nodes() {
        if grammar.is_terminal(node.symbol()) {
            nodes.letters(node.depth(), node.name());
        } else {
            nodes.symbol(node.depth(), node.name());
        }
    }
    nodes
}

/// Leaves one tree for each reading, in the order of `ranked` and with its scores and features.
fn rank_like(trees: &mut Vec<Tree>, ranked: &[Tree]) {
    let is_same = |a: &Tree, b: &Tree| {
        a.reading().tag() == b.reading().tag() && a.reading().lemma() == b.reading().lemma()
    };
    trees.sort_by_cached_key(|tree| {
        let at = ranked.iter().position(|other| is_same(tree, other));
        (at, at.is_none_or(|at| ranked[at].nodes != tree.nodes))
    });
    trees.dedup_by(|a, b| is_same(a, b));
    for tree in trees {
        if let Some(twin) = ranked
            .iter()
            .find(|other| other.reading() == tree.reading())
        {
            tree.reading = twin.reading().clone();
        }
    }
}
