//! Analysis by the textbook strategies, letter by letter: the oracle of the tuned parser.

use super::writer::{Cfg, Meaning, Scope};
use crate::chart::{self, Lattice, LimitError, Parser, Strategy};
use crate::data::Data;
use crate::morph::tree::Nodes;
use crate::morph::{Analyzer, Origin, Reading, ReadingRef, Tree};
use crate::tag::Tag;

pub(crate) struct StrategyRun {
    pub(crate) trees: Vec<Tree>,
    /// The steps, for each spelling that was parsed.
    pub(crate) trace: Option<String>,
}

impl Analyzer {
    /// As [`trees`](Self::trees), but found by a textbook strategy in the plain
    /// [grammar](Self::grammar). The readings are the same; it is thousands of times slower.
    /// Guesses, and tokens that patterns describe, are found as usual.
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
        let usual = self.trees(word);
        let mut spellings = crate::morph::parser::spellings(word);
        for form in usual.iter().map(|tree| tree.reading().form()) {
            if !spellings.iter().any(|known| known == form) {
                spellings.push(form.to_owned());
            }
        }
        let (mut trees, mut steps) = (Vec::new(), String::new());
        for spelling in &spellings {
            let cfg = Cfg::new(&self.data, Scope::Word(spelling));
            // Plain bottom-up parsing copes with the whole grammar, and as the oracle it should.
            let parse = Parser::new(&cfg.grammar)
                .strategy(strategy)
                .reduce(trace || strategy != Strategy::BottomUp)
                // Without it, this search tries every way of cutting the word into suffixes.
                .look_ahead(strategy == Strategy::ShiftReduce)
                .trace(trace)
                .parse(&Lattice::letters(spelling))?;
            steps.extend(parse.trace().map(ToString::to_string));
            trees.extend(
                parse
                    .trees()
                    .filter_map(|tree| read_off(&self.data, &cfg, &tree, spelling)),
            );
        }
        let is_outside_grammar = |tree: &&Tree| tree.lineage.is_none() || tree.reading().is_guess();
        trees.extend(usual.iter().filter(is_outside_grammar).cloned());
        // The plain grammar has no frequencies, so the order is borrowed.
        let is_same = |a: &Tree, b: &Tree| {
            a.reading().tag() == b.reading().tag() && a.reading().lemma() == b.reading().lemma()
        };
        trees.sort_by_cached_key(|tree| {
            let at = usual.iter().position(|other| is_same(tree, other));
            (at, at.is_none_or(|at| usual[at].nodes != tree.nodes))
        });
        trees.dedup_by(|a, b| is_same(a, b));
        Ok(StrategyRun {
            trees,
            trace: trace.then_some(steps),
        })
    }

    /// The lecture's triangular table for one spelling, with the rules that can matter for it.
    pub(crate) fn with_chart<T>(
        &self,
        spelling: &str,
        read: impl FnOnce(&chart::Parse<'_>) -> T,
    ) -> Result<T, LimitError> {
        let cfg = Cfg::new(&self.data, Scope::Word(spelling));
        let parse = Parser::new(&cfg.grammar)
            .reduce(true)
            .partial(true)
            .parse(&Lattice::letters(spelling))?;
        Ok(read(&parse))
    }
}

/// The tag is read off the names; the lemma is the same tree with the lemma's suffix.
fn read_off(data: &Data, cfg: &Cfg, tree: &chart::Tree, form: &str) -> Option<Tree> {
    let (mut prefixes, mut origin, mut stem, mut is_in_prefix) =
        (0, Origin::Lexicon, String::new(), false);
    let mut nodes = tree.nodes();
    let (layer, lemma_suffix, cell) = loop {
        let node = nodes.next()?;
        if cfg.grammar.is_terminal(node.symbol()) {
            stem.push_str(if is_in_prefix { "" } else { node.name() });
            continue;
        }
        let meaning = cfg.meanings.get(&node.symbol());
        is_in_prefix = matches!(meaning, Some(Meaning::Prefix { .. }));
        match meaning {
            Some(Meaning::Prefix { bit }) => prefixes |= 1 << bit,
            Some(Meaning::Link) => origin = Origin::Rule,
            Some(&Meaning::Cell {
                layer,
                lemma_suffix,
                cell,
            }) => break (layer, lemma_suffix, cell),
            None => {}
        }
    };
    let image = &data.layers[usize::from(layer)];
    let kept = image
        .prefixes(prefixes & image.lemma_prefixes())
        .map(|prefix| prefix.text.as_str());
    let lemma: String = kept.chain([&stem, image.text(lemma_suffix)]).collect();
    let tag = image.prefixed(Tag(image.cell(cell).tag), prefixes);
    let mut nodes = Nodes::default();
    for node in tree.nodes() {
        if cfg.grammar.is_terminal(node.symbol()) {
            nodes.letters(node.depth(), node.name());
        } else {
            nodes.symbol(node.depth(), node.name());
        }
    }
    let reading = Reading::from(ReadingRef::new(form, &lemma, tag, origin));
    Some(Tree::new(reading, nodes, None))
}
