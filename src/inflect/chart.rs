//! A weighted chart parser: the cheapest derivation of each constituent, and its close rivals.
//!
//! Words are taken from the last to the first, so when a constituent opens a rule, all that can
//! follow it is known already. Of the constituents that start at one word, the shorter and then the
//! cheaper are finished first, so the first derivation to arrive at a constituent is its best.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::iter;

use super::grammar::{PhraseGrammar, Rule, Sets, TerminalCache};
use super::words::Word;
use crate::Tagset;
use crate::chart::LimitError;

const MOST_STEPS: usize = 200_000;
/// A ceiling that no real phrase reaches, and that leaves room to add to a cost.
pub(super) const NO_CEILING: u32 = u32::MAX / 2;
const NONE: u32 = u32::MAX;

/// The words from `start` to `end` as one symbol, with any of these values in its slots.
#[derive(Clone, Copy, Debug)]
pub(super) struct Constituent {
    pub(super) symbol: usize,
    pub(super) values: Sets,
    pub(super) start: usize,
    pub(super) end: usize,
    pub(super) score: Score,
    best: u32,
    /// The one found before it with the same symbol and start.
    previous: u32,
}

/// Lower is better.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Score {
    pub(super) cost: u32,
    /// The sum of the places that the analyses have among those of their words.
    pub(super) places: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Derivation {
    pub(super) source: Source,
    pub(super) score: Score,
    symbol: u32,
    /// The rule's variables, or a terminal's slots.
    pub(super) sets: Sets,
    /// The next rival of the same constituent.
    rival: u32,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Source {
    /// The index of one of the word's analyses.
    Analysis(u32),
    Rule {
        rule: u32,
        first_child: u32,
    },
}

/// A chart whose buffers serve phrase after phrase.
#[derive(Debug, Default)]
pub(super) struct Chart {
    constituents: Vec<Constituent>,
    derivations: Vec<Derivation>,
    children: Vec<u32>,
    /// For each word and symbol, the constituent found last.
    latest: Vec<u32>,
    /// Derivations by their [`priority`].
    agenda: BinaryHeap<Reverse<u128>>,
    /// The children found so far for the rule that is being matched.
    matched: Vec<u32>,
    terminals: TerminalCache,
    /// Nothing that costs more is built.
    ceiling: u32,
    symbols: usize,
    steps: usize,
}

/// The end, the cost, the places and the derivation's number, in one number that compares quickly.
fn priority(end: usize, score: Score, derivation: usize) -> Reverse<u128> {
    let parts = [end as u32, score.cost, score.places, derivation as u32];
    Reverse(
        parts
            .into_iter()
            .fold(0, |all, part| all << u32::BITS | u128::from(part)),
    )
}

impl Chart {
    /// Finds all constituents that cost at most `ceiling`. A derivation is kept if it costs at most
    /// `margin` over the best.
    pub(super) fn parse(
        &mut self,
        grammar: &PhraseGrammar,
        tagset: &Tagset,
        words: &[Word],
        margin: u32,
        ceiling: u32,
    ) -> Result<(), LimitError> {
        self.clear(grammar, words.len());
        self.ceiling = ceiling;
        for (start, word) in words.iter().enumerate().rev() {
            self.scan(grammar, tagset, word, start);
            while let Some(Reverse(first)) = self.agenda.pop() {
                let end = (first >> 96) as usize;
                if self.finish(grammar, first as u32, start..end, margin) {
                    self.open_rules(grammar);
                }
                if self.steps > MOST_STEPS {
                    return Err(LimitError::Steps { limit: MOST_STEPS });
                }
            }
        }
        Ok(())
    }

    fn clear(&mut self, grammar: &PhraseGrammar, words: usize) {
        self.constituents.clear();
        self.derivations.clear();
        self.children.clear();
        self.agenda.clear();
        self.symbols = grammar.opened_by.len();
        self.latest.clear();
        self.latest.resize(words * self.symbols, NONE);
        self.steps = 0;
    }

    fn scan(&mut self, grammar: &PhraseGrammar, tagset: &Tagset, word: &Word, start: usize) {
        let found = |terminal: usize, sets, analysis: Option<usize>| {
            let index = analysis.unwrap_or(0) as u32;
            let score = Score {
                cost: analysis.map_or(0, |index| word.analyses[index].cost),
                places: index,
            };
            self.agenda
                .push(priority(start + 1, score, self.derivations.len()));
            self.derivations.push(Derivation {
                source: Source::Analysis(index),
                score,
                symbol: (grammar.first_terminal() + terminal) as u32,
                sets,
                rival: NONE,
            });
        };
        let language = (tagset, grammar.alphabet());
        (grammar.terminals).matching(word, self.ceiling, language, &mut self.terminals, found);
    }

    /// Files a derivation under its constituent, and tells whether that is a new one.
    fn finish(
        &mut self,
        grammar: &PhraseGrammar,
        number: u32,
        span: std::ops::Range<usize>,
        margin: u32,
    ) -> bool {
        let derivation = self.derivations[number as usize];
        let values = match derivation.source {
            Source::Analysis(_) => derivation.sets,
            Source::Rule { rule, .. } => {
                let left = &grammar.rules[rule as usize].left;
                left.mention.values(&derivation.sets)
            }
        };
        let symbol = derivation.symbol as usize;
        let latest = &mut self.latest[span.start * self.symbols + symbol];
        let mut known = *latest;
        while let Some(same) = self
            .constituents
            .get(known as usize)
            .filter(|it| it.end == span.end)
        {
            if same.values == values {
                if derivation.score.cost <= same.score.cost + margin {
                    let rival = &mut self.derivations[same.best as usize].rival;
                    self.derivations[number as usize].rival = std::mem::replace(rival, number);
                }
                return false;
            }
            known = same.previous;
        }
        let previous = std::mem::replace(latest, self.constituents.len() as u32);
        self.constituents.push(Constituent {
            symbol,
            values,
            start: span.start,
            end: span.end,
            score: derivation.score,
            best: number,
            previous,
        });
        true
    }

    /// Tries each rule that starts with the newest constituent.
    fn open_rules(&mut self, grammar: &PhraseGrammar) {
        let newest = self.constituents.len() - 1;
        let Constituent {
            symbol,
            values,
            end,
            ..
        } = self.constituents[newest];
        for &(number, second) in &grammar.opened_by[symbol] {
            if second.is_some_and(|second| self.latest_at(end, second) == NONE) {
                continue;
            }
            let rule = &grammar.rules[number];
            if let Some(variables) = rule.body[0].mention.agree(rule.variables, &values) {
                self.matched.clear();
                self.extend(rule, number, newest as u32, variables);
            }
        }
    }

    fn latest_at(&self, start: usize, symbol: usize) -> u32 {
        let latest = self.latest.get(start * self.symbols + symbol);
        latest.copied().unwrap_or(NONE)
    }

    /// Takes one more child for a rule, and then looks for the rest in every way.
    fn extend(&mut self, rule: &Rule, number: usize, child: u32, variables: Sets) {
        self.steps += 1;
        self.matched.push(child);
        let end = self.constituents[child as usize].end;
        if let Some(next) = rule.body.get(self.matched.len()) {
            let mut candidate = self.latest_at(end, next.mention.symbol);
            while candidate != NONE && self.steps <= MOST_STEPS {
                let Constituent {
                    values, previous, ..
                } = self.constituents[candidate as usize];
                if let Some(variables) = next.mention.agree(variables, &values) {
                    self.extend(rule, number, candidate, variables);
                }
                candidate = previous;
            }
        } else {
            self.propose(rule, number, end, variables);
        }
        self.matched.pop();
    }

    fn propose(&mut self, rule: &Rule, number: usize, end: usize, variables: Sets) {
        let mut score = Score {
            cost: rule.cost,
            places: 0,
        };
        for &child in &self.matched {
            let below = self.constituents[child as usize].score;
            score.cost = score.cost.saturating_add(below.cost);
            score.places += below.places;
        }
        if score.cost > self.ceiling {
            return;
        }
        self.agenda
            .push(priority(end, score, self.derivations.len()));
        self.derivations.push(Derivation {
            source: Source::Rule {
                rule: number as u32,
                first_child: self.children.len() as u32,
            },
            score,
            symbol: rule.left.mention.symbol as u32,
            sets: variables,
            rival: NONE,
        });
        self.children.extend_from_slice(&self.matched);
    }

    /// The constituents that start at the first word.
    pub(super) fn initial(&self) -> impl Iterator<Item = &Constituent> {
        self.constituents
            .iter()
            .rev()
            .take_while(|it| it.start == 0)
    }

    /// The best derivation, and then its rivals.
    pub(super) fn derivations(&self, of: &Constituent) -> impl Iterator<Item = &Derivation> {
        let best = self.derivations.get(of.best as usize);
        iter::successors(best, |it| self.derivations.get(it.rival as usize))
    }

    pub(super) fn child(&self, first_child: u32, index: usize) -> &Constituent {
        &self.constituents[self.children[first_child as usize + index] as usize]
    }
}
