//! Finds every constituent of a sentence.
//!
//! Starts are taken from right to left, and the cells of one start from narrow to wide. So when a
//! rule wants its next symbol, all that could follow is known already: a rule that cannot go on
//! leaves nothing in the chart, and nothing ever waits for a constituent.
//!
//! Within a cell, links are made in the order in which FreeLing makes its edges, because FreeLing
//! settles a tie by that order.

use super::{Cell, Chart, Link, LinkId, NO_RULE, NONE, Node, NodeId, Step};
use crate::chart::{Budget, LimitError};
use crate::chunk::Word;
use crate::chunk::choice::{Closeness, Preference, Score};
use crate::chunk::grammar::{ChunkGrammar, Match, Opening, RuleId, Symbol};

type Limited = Result<(), LimitError>;

/// The limit on steps bounds memory. A link counts as one step, and a node is as large as this many.
const STEPS_PER_NODE: usize = 2;

pub(super) fn fill(
    chart: &mut Chart,
    grammar: &ChunkGrammar,
    words: &[Word],
    most_steps: usize,
) -> Limited {
    chart
        .newest
        .resize(grammar.symbol_count() + grammar.rules.size(), NONE);
    if chart.agenda.len() <= words.len() {
        chart.agenda.resize_with(words.len() + 1, Vec::new);
    }
    let mut filler = Filler {
        chart,
        grammar,
        preference: grammar.preference,
        budget: Budget::new(most_steps),
        start: 0,
        end: 0,
        furthest_end: 0,
        first_node: 0,
    };
    for (start, word) in words.iter().enumerate().rev() {
        filler.fill_start(start as u16, word)?;
    }
    Ok(())
}

struct Filler<'f> {
    chart: &'f mut Chart,
    grammar: &'f ChunkGrammar,
    preference: Preference,
    budget: Budget,
    /// The span of the current cell.
    start: u16,
    end: u16,
    /// No step on the agenda ends after this.
    furthest_end: u16,
    /// The nodes from this one on are those of the current cell.
    first_node: NodeId,
}

impl Filler<'_> {
    fn fill_start(&mut self, start: u16, word: &Word) -> Limited {
        self.start = start;
        self.end = start + 1;
        self.furthest_end = self.end;
        self.add_word(word)?;
        self.close_cell()?;
        while self.end < self.furthest_end {
            self.end += 1;
            let mut steps = std::mem::take(&mut self.chart.agenda[usize::from(self.end)]);
            for step in steps.drain(..) {
                self.take_step(step)?;
            }
            self.chart.agenda[usize::from(self.end)] = steps;
            self.close_cell()?;
        }
        Ok(())
    }

    fn add_word(&mut self, word: &Word) -> Limited {
        let mut matches = std::mem::take(&mut self.chart.matches);
        self.chart
            .matcher
            .find(&self.grammar.terminals, word, &mut matches);
        self.budget.store(matches.len())?;
        if self.preference == Preference::LongerRule {
            self.add_in_freelings_order(word, &mut matches)?;
        } else {
            for &found in &matches {
                let terminal = self.add_terminal(word, found);
                self.chart.queue.extend(terminal);
            }
            self.empty_queue()?;
        }
        self.chart.matches = matches;
        Ok(())
    }

    /// For each analysis FreeLing tries the bare tag, the tag with the form, and the tag with the
    /// lemma. Each time, the rules that begin with a wildcard go first, as they were written.
    fn add_in_freelings_order(&mut self, word: &Word, matches: &mut [Match]) -> Limited {
        let grammar = self.grammar;
        let turn = |found: &Match| {
            let traits = grammar.symbol(found.terminal);
            (
                found.analysis,
                traits.specificity > 0,
                traits.specificity == 1,
            )
        };
        matches.sort_by_key(turn);
        for same_turn in matches.chunk_by(|left, right| turn(left) == turn(right)) {
            let mut wildcard_rules = Vec::new();
            let mut whole_tags = Vec::new();
            for &found in same_turn {
                let Some(terminal) = self.add_terminal(word, found) else {
                    continue;
                };
                if grammar.symbol(found.terminal).is_prefix {
                    let openings = grammar.openings.of(found.terminal).iter();
                    wildcard_rules.extend(openings.map(|&opening| (opening, terminal)));
                } else {
                    whole_tags.push(terminal);
                }
            }
            wildcard_rules.sort_by_key(|(opening, _)| opening.rule);
            self.budget.work(wildcard_rules.len())?;
            for (opening, terminal) in wildcard_rules {
                self.begin_rule(opening, terminal)?;
            }
            self.chart.queue.extend(whole_tags);
            self.empty_queue()?;
        }
        Ok(())
    }

    /// Returns the terminal's node if that is new.
    fn add_terminal(&mut self, word: &Word, found: Match) -> Option<NodeId> {
        let (id, is_new) = self.node(found.terminal.0);
        let link = self.link(id, NO_RULE, NONE, found.analysis);
        let score = Score {
            cost: word.analyses[found.analysis as usize].cost,
            places: found.analysis,
            ..Score::default()
        };
        let node = &mut self.chart.nodes[id as usize];
        if is_new || score < node.score {
            node.best = link;
            node.score = score;
        }
        is_new.then_some(id)
    }

    /// Lets each new constituent begin its rules, which may make further ones.
    fn empty_queue(&mut self) -> Limited {
        let mut done = 0;
        while let Some(&first) = self.chart.queue.get(done) {
            done += 1;
            let openings = self
                .grammar
                .openings
                .of(Symbol(self.chart.node(first).label));
            self.budget.work(openings.len())?;
            for &opening in openings {
                self.begin_rule(opening, first)?;
            }
        }
        self.chart.queue.clear();
        Ok(())
    }

    #[inline]
    fn begin_rule(&mut self, opening: Opening, first: NodeId) -> Limited {
        let Some(second) = opening.second else {
            self.complete(opening.rule, NONE, first);
            return self.budget.store(1);
        };
        let widest = self.widest_after_cell(second)?;
        self.schedule(opening.rule, 2, first, widest)
    }

    fn take_step(&mut self, step: Step) -> Limited {
        let rule = self.grammar.rules.get(step.rule);
        let Some(&wanted) = self.grammar.rules.body(rule).get(step.dot as usize) else {
            self.complete(step.rule, step.before, step.last);
            return self.empty_queue();
        };
        let widest = self.widest_after_cell(wanted)?;
        if widest == NONE {
            return Ok(());
        }
        let label = self.grammar.symbol_count() as u32 + rule.body.start + step.dot;
        let (edge, is_new) = self.node(label);
        let link = self.link(edge, step.rule, step.before, step.last);
        self.offer(edge, link, self.score_of_parts(step.before, step.last));
        if is_new {
            self.schedule(step.rule, step.dot + 1, edge, widest)?;
        }
        Ok(())
    }

    /// The widest constituent with this symbol that starts where the current cell ends.
    #[inline]
    fn widest_after_cell(&mut self, symbol: Symbol) -> Result<NodeId, LimitError> {
        let mut id = self.chart.newest[symbol.index()];
        while let Some(node) = self.chart.nodes.get(id as usize) {
            if node.start >= self.end {
                return Ok(if node.start == self.end { id } else { NONE });
            }
            self.budget.work(1)?;
            id = node.later;
        }
        Ok(NONE)
    }

    /// Puts a step on the agenda for the widest constituent and for each narrower one.
    #[inline]
    fn schedule(&mut self, rule: RuleId, dot: u32, before: NodeId, widest: NodeId) -> Limited {
        let mut last = widest;
        while let Some(node) = self.chart.nodes.get(last as usize) {
            self.budget.store(1)?;
            self.chart.agenda[usize::from(node.end)].push(Step {
                rule,
                dot,
                before,
                last,
            });
            self.furthest_end = self.furthest_end.max(node.end);
            last = node.narrower;
        }
        Ok(())
    }

    fn complete(&mut self, rule: RuleId, before: NodeId, last: NodeId) {
        let (parent, is_new) = self.node(self.grammar.rules.get(rule).left.0);
        if is_new {
            self.chart.queue.push(parent);
        }
        let link = self.link(parent, rule, before, last);
        let is_unary = before == NONE
            && !self
                .grammar
                .symbol(Symbol(self.chart.node(last).label))
                .is_terminal;
        if is_unary && self.preference != Preference::LongerRule {
            // The child is in this cell, so its own score may still change.
            self.chart.unary.push((parent, link));
        } else {
            self.offer(parent, link, self.score_of_rule(link));
        }
    }

    /// The current cell's node with this label, and whether it had to be made.
    #[inline]
    fn node(&mut self, label: u32) -> (NodeId, bool) {
        let previous = self.chart.newest[label as usize];
        if previous != NONE && previous >= self.first_node {
            return (previous, false);
        }
        let (narrower, later) = match self.chart.nodes.get(previous as usize) {
            Some(node) if node.start == self.start => (previous, node.later),
            _ => (NONE, previous),
        };
        let id = self.chart.nodes.len() as NodeId;
        self.chart.newest[label as usize] = id;
        self.chart.nodes.push(Node {
            label,
            start: self.start,
            end: self.end,
            narrower,
            later,
            links: NONE,
            best: NONE,
            score: Score::default(),
        });
        (id, true)
    }

    #[inline]
    fn link(&mut self, node: NodeId, rule: RuleId, before: NodeId, last: NodeId) -> LinkId {
        let id = self.chart.links.len() as LinkId;
        let older = std::mem::replace(&mut self.chart.nodes[node as usize].links, id);
        self.chart.links.push(Link {
            rule,
            before,
            last,
            older,
        });
        id
    }

    #[inline]
    fn score_of_parts(&self, before: NodeId, last: NodeId) -> Score {
        if self.preference == Preference::LongerRule {
            return Score::default();
        }
        let last = self.chart.node(last).score;
        let (cost, chain, places) = match self.chart.nodes.get(before as usize) {
            Some(before) => (
                before.score.cost.saturating_add(last.cost),
                0,
                before.score.places + last.places,
            ),
            None => (last.cost, last.chain + 1, last.places),
        };
        Score {
            cost,
            chain,
            places,
            ..Score::default()
        }
    }

    #[inline]
    fn score_of_rule(&self, link: LinkId) -> Score {
        let link = self.chart.links[link as usize];
        let mut score = self.score_of_parts(link.before, link.last);
        let traits = self.grammar.rule(link.rule);
        score.cost = score.cost.saturating_add(traits.cost);
        score.closeness = match self.preference {
            Preference::LongerRule => {
                Closeness::of_length(self.grammar.rules.get(link.rule).body.len() as u32)
            }
            Preference::ClosestRule => traits.closeness,
        };
        score
    }

    /// Chooses the link if it is the node's best so far, and tells whether it was.
    #[inline]
    fn offer(&mut self, node: NodeId, link: LinkId, score: Score) -> bool {
        let links = &self.chart.links;
        let node = &mut self.chart.nodes[node as usize];
        let is_earlier_rule = || {
            self.preference != Preference::LongerRule
                && links[link as usize].rule < links[node.best as usize].rule
        };
        let is_better =
            node.best == NONE || score < node.score || (score == node.score && is_earlier_rule());
        if is_better {
            node.best = link;
            node.score = score;
        }
        is_better
    }

    fn close_cell(&mut self) -> Limited {
        self.score_unary_links()?;
        let nodes = self.first_node..self.chart.nodes.len() as NodeId;
        self.first_node = nodes.end;
        self.budget.store(nodes.len() * STEPS_PER_NODE)?;
        if !nodes.is_empty() {
            let span = self.start.into()..self.end.into();
            self.chart.cells.push(Cell { span, nodes });
        }
        Ok(())
    }

    /// A child is found before its parents, so one round mostly does. Another is needed when a node
    /// gets better after a parent has read its score, as in a cycle.
    fn score_unary_links(&mut self) -> Limited {
        let mut needs_round = !self.chart.unary.is_empty();
        while std::mem::take(&mut needs_round) {
            self.budget.work(self.chart.unary.len())?;
            for index in 0..self.chart.unary.len() {
                let (parent, link) = self.chart.unary[index];
                let child = self.chart.links[link as usize].last;
                debug_assert!(
                    self.chart.node(child).best != NONE,
                    "a child is scored first"
                );
                // Non-terminals begin their rules in the order of their nodes.
                needs_round |=
                    self.offer(parent, link, self.score_of_rule(link)) && parent <= child;
            }
        }
        self.chart.unary.clear();
        Ok(())
    }
}
