//! Finds every constituent of a sentence.
//!
//! Starts are taken from right to left, and the cells of one start from narrow to wide. So when a
//! rule wants its next symbol, all that could follow is known already: a rule that cannot go on
//! leaves nothing in the chart, and nothing ever waits for a constituent.
//!
//! Within a cell, the order depends on the grammar's [`Preference`]. FreeLing settles a tie by the
//! order in which it makes its edges, so links are made in that order. Where only costs count, the
//! cheapest constituent goes first, so that its cost is final and dear parents need not be built.

use std::cmp::Reverse;

use super::estimate::{Estimate, Rooms};
use super::{Cell, Chart, Limits, Link, LinkId, NO_RULE, NONE, Node, NodeId, Step, edge_label};
use crate::chart::{Budget, LimitError};
use crate::phrase::matcher::Match;
use crate::phrase::rules::{Opening, RuleId};
use crate::phrase::score::Score;
use crate::phrase::symbols::{Sets, Symbol, fitted};
use crate::phrase::{Grammar, Preference};

pub(super) type Limited = Result<(), LimitError>;

/// The limit on steps bounds memory. A link counts as one step, and a node is as large as this many.
const STEPS_PER_NODE: usize = 2;

impl<const SLOTS: usize> Chart<SLOTS> {
    /// Parses the words that it has [taken](Self::take_words), in place of what it held.
    pub(crate) fn fill(&mut self, grammar: &Grammar, limits: Limits) -> Limited {
        let length = self.words;
        self.clear();
        self.newest.resize(super::labels(grammar), NONE);
        if self.agenda.len() <= length {
            self.agenda.resize_with(length + 1, Vec::new);
        }
        let estimate = std::mem::take(&mut self.estimate);
        let mut filler = Filler {
            chart: self,
            grammar,
            preference: grammar.preference,
            budget: Budget::new(limits.steps),
            ceiling: limits.ceiling,
            estimate: &estimate,
            rooms: Rooms::default(),
            start: 0,
            end: 0,
            furthest_end: 0,
            first_node: 0,
        };
        let filled = (0..length as u16)
            .rev()
            .try_for_each(|start| filler.fill_start(start));
        self.estimate = estimate;
        if filled.is_err() {
            // Its queues are in the middle of their work.
            *self = Self::default();
        }
        filled
    }
}

pub(super) struct Filler<'f, const SLOTS: usize> {
    pub(super) chart: &'f mut Chart<SLOTS>,
    pub(super) grammar: &'f Grammar,
    pub(super) preference: Preference,
    pub(super) budget: Budget,
    ceiling: u32,
    estimate: &'f Estimate,
    /// What the estimate says of the current cell, which has the span below.
    rooms: Rooms<'f>,
    start: u16,
    end: u16,
    /// No step on the agenda ends after this.
    furthest_end: u16,
    /// The nodes from this one on are those of the current cell.
    first_node: NodeId,
}

impl<const SLOTS: usize> Filler<'_, SLOTS> {
    fn fill_start(&mut self, start: u16) -> Limited {
        (self.start, self.end) = (start, start);
        self.widen_cell();
        self.furthest_end = self.end;
        self.add_word()?;
        self.close_cell()?;
        while self.end < self.furthest_end {
            self.widen_cell();
            let mut steps = std::mem::take(&mut self.chart.agenda[usize::from(self.end)]);
            for step in steps.drain(..) {
                self.take_step(step)?;
            }
            self.chart.agenda[usize::from(self.end)] = steps;
            self.close_cell()?;
        }
        Ok(())
    }

    #[inline]
    fn widen_cell(&mut self) {
        self.end += 1;
        if self.ceiling != Limits::NO_CEILING {
            self.rooms = self.estimate.rooms(self.start.into(), self.end.into());
        }
    }

    fn add_word(&mut self) -> Limited {
        let mut matches = std::mem::take(&mut self.chart.matches[usize::from(self.start)]);
        self.budget.store(matches.len())?;
        if self.preference == Preference::LongerRule {
            self.add_in_freelings_order(&mut matches)?;
        } else {
            for found in &matches {
                let (terminal, is_new) = self.add_terminal(found);
                self.enqueue(terminal, is_new);
            }
            self.empty_queue()?;
        }
        self.chart.matches[usize::from(self.start)] = matches;
        Ok(())
    }

    /// For each reading FreeLing tries the bare tag, the tag with the form, and the tag with the
    /// lemma. Each time, the rules that begin with a wildcard go first, as they were written.
    fn add_in_freelings_order(&mut self, matches: &mut [Match]) -> Limited {
        let grammar = self.grammar;
        let turn = |found: &Match| {
            let specificity = grammar.symbol(found.terminal).specificity;
            (found.reading, specificity > 0, specificity == 1)
        };
        matches.sort_by_key(turn);
        for same_turn in matches.chunk_by(|left, right| turn(left) == turn(right)) {
            let mut wildcard_rules = Vec::new();
            let mut whole_tags = Vec::new();
            for found in same_turn {
                let (terminal, true) = self.add_terminal(found) else {
                    continue;
                };
                if grammar.symbol(found.terminal).is_prefix {
                    let openings = grammar.openings.of(found.terminal).iter();
                    wildcard_rules.extend(openings.map(|opening| (opening, terminal)));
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

    /// Returns the terminal's node, and whether that is new.
    #[inline]
    fn add_terminal(&mut self, found: &Match) -> (NodeId, bool) {
        let (id, is_new) = self.node(found.terminal.0, fitted(&found.values));
        let link = self.link(id, NO_RULE, found.cost, found.reading.unwrap_or(NONE));
        let score = Score {
            cost: found.cost,
            places: found.reading.unwrap_or(0),
            ..Score::default()
        };
        self.offer(id, link, score);
        (id, is_new)
    }

    /// Where the cheapest goes first, a constituent gets its turn from its [`offer`](Self::offer).
    #[inline]
    fn enqueue(&mut self, constituent: NodeId, is_new: bool) {
        if is_new && self.preference != Preference::Cheapest {
            self.chart.queue.push(constituent);
        }
    }

    /// Lets each new constituent begin its rules, which may make further ones.
    fn empty_queue(&mut self) -> Limited {
        let mut done = 0;
        while let Some(&first) = self.chart.queue.get(done) {
            done += 1;
            self.begin_rules(first)?;
        }
        self.chart.queue.clear();
        Ok(())
    }

    /// The same, from the cheapest. A bid is void if a better one has come for its constituent.
    fn take_bids(&mut self) -> Limited {
        while let Some(Reverse(bid)) = self.chart.bids.pop() {
            if self.chart.node(bid.node).best == bid.link {
                self.begin_rules(bid.node)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn begin_rules(&mut self, first: NodeId) -> Limited {
        let node = self.chart.node(first);
        let openings = self.grammar.openings.of(Symbol(node.label));
        let cost = node.score.cost;
        self.budget.work(openings.len())?;
        if self.ceiling == Limits::NO_CEILING {
            return openings
                .iter()
                .try_for_each(|opening| self.begin_rule(opening, first));
        }
        for opening in openings {
            if self.can_afford(opening, cost) {
                self.begin_rule(opening, first)?;
            }
        }
        Ok(())
    }

    #[inline]
    fn can_afford(&self, opening: &Opening, cost_of_first: u32) -> bool {
        let cost = cost_of_first.saturating_add(opening.cost);
        cost <= self.ceiling && (opening.second.is_some() || self.rooms.admit(opening.left.0, cost))
    }

    #[inline]
    fn begin_rule(&mut self, opening: &Opening, first: NodeId) -> Limited {
        let mut widest = NONE;
        if let Some(second) = opening.second {
            widest = self.widest_after_cell(second)?;
            if widest == NONE {
                return Ok(());
            }
        }
        let empty = Step {
            rule: opening.rule,
            dot: 0,
            variables: match SLOTS {
                0 => [0; SLOTS],
                _ => fitted(&self.grammar.rules.traits(opening.rule).allowed),
            },
            before: NONE,
            last: NONE,
        };
        match self.advanced(empty, NONE, first) {
            None => Ok(()),
            Some(step) if opening.second.is_some() => self.schedule(step, first, widest),
            Some(step) => {
                self.complete(step);
                self.budget.store(1)
            }
        }
    }

    /// The step after this one, if `last` agrees with what the rule has so far.
    #[inline]
    fn advanced(&self, step: Step<SLOTS>, before: NodeId, last: NodeId) -> Option<Step<SLOTS>> {
        let mut variables = step.variables;
        if SLOTS > 0 {
            let slots = self.grammar.rules.slots(step.rule, step.dot as usize);
            variables = slots.agree(variables, &self.chart.node(last).values)?;
        }
        Some(Step {
            rule: step.rule,
            dot: step.dot + 1,
            variables,
            before,
            last,
        })
    }

    fn take_step(&mut self, step: Step<SLOTS>) -> Limited {
        if self.ceiling != Limits::NO_CEILING && self.is_too_dear(&step) {
            return Ok(());
        }
        let rule = self.grammar.rules.get(step.rule);
        let Some(&wanted) = self.grammar.rules.body(rule).get(step.dot as usize) else {
            self.complete(step);
            return self.empty_queue();
        };
        let widest = self.widest_after_cell(wanted)?;
        if widest == NONE {
            return Ok(());
        }
        let label = edge_label(self.grammar, rule, step.dot);
        let (edge, is_new) = self.node(label, step.variables);
        let link = self.link(edge, step.rule, step.before, step.last);
        self.choose_if_better(edge, link, self.score_of_parts(step.before, step.last));
        if is_new {
            self.schedule(step, edge, widest)?;
        }
        Ok(())
    }

    fn is_too_dear(&self, step: &Step<SLOTS>) -> bool {
        let rule = self.grammar.rules.get(step.rule);
        let parts = self.score_of_parts(step.before, step.last).cost;
        let whole = parts.saturating_add(self.grammar.rules.traits(step.rule).cost);
        let (label, cost) = match step.dot as usize == rule.body.len() {
            true => (rule.left.0, whole),
            false => (edge_label(self.grammar, rule, step.dot), parts),
        };
        whole > self.ceiling || !self.rooms.admit(label, cost)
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

    /// Puts the step after `taken` on the agenda, for the widest constituent and each narrower one.
    /// `before` is the node that `taken` led to.
    #[inline]
    fn schedule(&mut self, taken: Step<SLOTS>, before: NodeId, widest: NodeId) -> Limited {
        let mut last = widest;
        while let Some(&Node { end, narrower, .. }) = self.chart.nodes.get(last as usize) {
            if let Some(step) = self.advanced(taken, before, last) {
                self.budget.store(1)?;
                self.chart.agenda[usize::from(end)].push(step);
                self.furthest_end = self.furthest_end.max(end);
            } else {
                self.budget.work(1)?;
            }
            last = narrower;
        }
        Ok(())
    }

    fn complete(&mut self, step: Step<SLOTS>) {
        let rule = self.grammar.rules.get(step.rule);
        let values = rule.left_slots.filled(&step.variables, [0; SLOTS]);
        let (parent, is_new) = self.node(rule.left.0, values);
        self.enqueue(parent, is_new);
        let link = self.link(parent, step.rule, step.before, step.last);
        let child = || {
            self.grammar
                .symbol(Symbol(self.chart.node(step.last).label))
        };
        if self.preference == Preference::ClosestRule
            && step.before == NONE
            && !child().is_terminal()
        {
            // The child is in this cell, so its own score may still change.
            self.chart.unary.push((parent, link));
        } else {
            self.offer(parent, link, self.score_of_rule(link));
        }
    }

    /// The current cell's node with this label and these values, and whether it had to be made.
    #[inline]
    fn node(&mut self, label: u32, values: Sets<SLOTS>) -> (NodeId, bool) {
        let previous = self.chart.newest[label as usize];
        let mut known = previous;
        while known != NONE && known >= self.first_node {
            if SLOTS == 0 || self.chart.node(known).values == values {
                return (known, false);
            }
            known = self.chart.node(known).narrower;
        }
        let (narrower, later) = match self.chart.nodes.get(previous as usize) {
            Some(node) if node.start == self.start => (previous, node.later),
            _ => (NONE, previous),
        };
        let id = self.chart.nodes.len() as NodeId;
        self.chart.newest[label as usize] = id;
        self.chart.nodes.push(Node {
            label,
            values,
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

    fn close_cell(&mut self) -> Limited {
        self.take_bids()?;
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
}
