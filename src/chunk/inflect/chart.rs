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
    /// Derivations by their end and score.
    agenda: BinaryHeap<Reverse<(u32, Score, u32)>>,
    /// The children found so far for the rule that is being matched.
    matched: Vec<u32>,
    terminals: TerminalCache,
    /// For each terminal that takes any tag, the last word that it took.
    taken: Vec<usize>,
    symbols: usize,
    steps: usize,
}

impl Chart {
    /// Finds all constituents. A derivation is kept if it costs at most `margin` over the best.
    pub(super) fn parse(
        &mut self,
        grammar: &PhraseGrammar,
        tagset: &Tagset,
        words: &[Word],
        margin: u32,
    ) -> Result<(), LimitError> {
        self.clear(grammar, words.len());
        for (start, word) in words.iter().enumerate().rev() {
            self.scan(grammar, tagset, word, start);
            while let Some(Reverse((end, _, derivation))) = self.agenda.pop() {
                if self.finish(grammar, derivation, start..end as usize, margin) {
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
        self.taken.clear();
        self.taken.resize(self.symbols, usize::MAX);
        self.steps = 0;
    }

    fn scan(&mut self, grammar: &PhraseGrammar, tagset: &Tagset, word: &Word, start: usize) {
        let found = |terminal: usize, sets, analysis: usize| {
            let symbol = grammar.first_terminal() + terminal;
            // It matters little what a word is, if any word would do.
            let is_free = grammar.version > 1 && grammar.terminal(symbol).takes_any_tag();
            if is_free && std::mem::replace(&mut self.taken[terminal], start) == start {
                return;
            }
            let score = Score {
                cost: if is_free {
                    0
                } else {
                    word.analyses[analysis].cost
                },
                places: analysis as u32,
            };
            let number = self.derivations.len() as u32;
            self.agenda.push(Reverse((start as u32 + 1, score, number)));
            self.derivations.push(Derivation {
                source: Source::Analysis(analysis as u32),
                score,
                symbol: symbol as u32,
                sets,
                rival: NONE,
            });
        };
        let language = (tagset, grammar.alphabet());
        grammar
            .terminals
            .matching(word, language, &mut self.terminals, found);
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
        let Constituent { symbol, values, .. } = self.constituents[newest];
        for &number in &grammar.opened_by[symbol] {
            let rule = &grammar.rules[number];
            if let Some(variables) = rule.body[0].mention.agree(rule.variables, &values) {
                self.matched.clear();
                self.extend(rule, number, newest as u32, variables);
            }
        }
    }

    /// Takes one more child for a rule, and then looks for the rest in every way.
    fn extend(&mut self, rule: &Rule, number: usize, child: u32, variables: Sets) {
        self.steps += 1;
        self.matched.push(child);
        let end = self.constituents[child as usize].end;
        if let Some(next) = rule.body.get(self.matched.len()) {
            let latest = self.latest.get(end * self.symbols + next.mention.symbol);
            let mut candidate = latest.copied().unwrap_or(NONE);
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
            score.cost = score.cost.saturating_add(below.cost).min(u32::MAX / 2);
            score.places += below.places;
        }
        self.agenda
            .push(Reverse((end as u32, score, self.derivations.len() as u32)));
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
