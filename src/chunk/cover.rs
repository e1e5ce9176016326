//! Chooses the constituents at the top of a sentence's tree, and the readings that they allow.

use std::cmp::Reverse;

use super::{Constituent, Forest, Word};
use crate::phrase::{Cell, Grammar, Preference, Symbol, SymbolKind};

/// A child of the invented root.
#[derive(Clone, Copy)]
pub(super) enum Part<'p> {
    Found(Constituent<'p>),
    /// The position of a word that no chosen constituent covers.
    Loose(usize),
}

/// Lower is better: the start symbol, then the order of `@PRIOR`. `None` for a symbol that cannot
/// be the top of a group.
fn priority(grammar: &Grammar, symbol: Symbol) -> Option<u32> {
    let traits = grammar.symbol(symbol);
    if traits.kind != SymbolKind::Nonterminal {
        None
    } else if Some(symbol) == grammar.start_symbol {
        Some(0)
    } else {
        Some(traits.rank.map_or(u32::MAX, |rank| rank + 1))
    }
}

/// The best non-terminal among constituents over the same words.
fn best<'p>(
    grammar: &Grammar,
    constituents: impl Iterator<Item = Constituent<'p>>,
) -> Option<Constituent<'p>> {
    let merit = |constituent: Constituent<'_>| match grammar.preference {
        Preference::LongerRule => (constituent.score(), constituent.age()),
        _ => (constituent.score(), constituent.symbol().index() as u32),
    };
    let ranked = constituents.filter_map(|it| Some((priority(grammar, it.symbol())?, it)));
    let (_, best) = ranked.min_by(|left, right| {
        left.0
            .cmp(&right.0)
            .then_with(|| merit(left.1).cmp(&merit(right.1)))
    })?;
    Some(best)
}

/// The best constituent over all the words that may be a root.
pub(super) fn root<'p>(
    grammar: &Grammar,
    forest: Forest<'p>,
    length: usize,
) -> Option<Constituent<'p>> {
    let whole = forest
        .cells()
        .last()
        .filter(|cell| cell.span.len() == length)?;
    let allowed = forest.constituents(whole).filter(|it| {
        let traits = grammar.symbol(it.symbol());
        !traits.is_no_top && !traits.is_hidden
    });
    best(grammar, allowed)
}

/// Takes the best constituent of each span, from the widest span to the narrowest, unless it
/// overlaps one already taken.
pub(super) fn parts<'p>(grammar: &Grammar, forest: Forest<'p>, length: usize) -> Vec<Part<'p>> {
    let best_of = |cell: &Cell| best(grammar, forest.constituents(cell));
    // Read backwards they go from left to right, and both sorts keep that order among equals.
    let mut cells: Vec<&Cell> = forest.cells().iter().rev().collect();
    if grammar.preference == Preference::LongerRule {
        // FreeLing compares equally wide constituents at different places too.
        cells.sort_by_cached_key(|cell| {
            best_of(cell).map(|it| (priority(grammar, it.symbol()), it.score().closeness))
        });
    }
    cells.sort_by_key(|cell| Reverse(cell.span.len()));
    let mut parts: Vec<_> = (0..length).map(|at| Some(Part::Loose(at))).collect();
    for cell in cells {
        let span = cell.span.clone();
        // Those taken are no narrower, so one that overlaps covers an end.
        let is_free = |at: usize| matches!(parts[at], Some(Part::Loose(_)));
        if is_free(span.start)
            && is_free(span.end - 1)
            && let Some(constituent) = best_of(cell)
        {
            parts[span.clone()].fill(None);
            parts[span.start] = Some(Part::Found(constituent));
        }
    }
    parts.into_iter().flatten().collect()
}

/// Leaves each word only those analyses that some derivation of its part uses.
pub(super) fn narrow<'p>(words: &mut [Word], forest: Forest<'p>, parts: &[Part<'p>]) {
    // The analyses of all words are numbered in one row.
    let mut offsets = vec![0; words.len() + 1];
    for (at, word) in words.iter().enumerate() {
        offsets[at + 1] = offsets[at] + word.analyses.len();
    }
    let mut is_used = vec![false; offsets[words.len()]];
    let mut tops = Vec::with_capacity(parts.len());
    for &part in parts {
        match part {
            Part::Found(constituent) => tops.push(constituent),
            Part::Loose(at) => is_used[offsets[at]..offsets[at + 1]].fill(true),
        }
    }
    forest.visit_readings(tops.into_iter(), |at, index| match index {
        Some(index) => is_used[offsets[at] + index] = true,
        None => is_used[offsets[at]..offsets[at + 1]].fill(true),
    });
    let mut is_used = is_used.into_iter();
    for word in words {
        word.analyses.retain(|_| is_used.next() == Some(true));
    }
}
