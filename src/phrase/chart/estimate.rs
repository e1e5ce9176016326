//! Tells, before a chart is filled, which of its nodes can be part of a cheap enough phrase.
//!
//! Most constituents lead nowhere. So the words are first parsed without agreement and without
//! links, which takes one byte for each label and span. A pass upwards finds the least that each can
//! cost. A pass downwards finds its *room*: what the rest of a phrase leaves it of the ceiling.
//! Agreement can only make things dearer, so a node that has no room here has none in the chart.

use std::ops::Range;

use crate::phrase::matcher::Match;
use crate::phrase::{Grammar, Symbol};

/// Labels over all spans. Beyond that, clearing the tables costs more than the estimate spares.
const MOST_ENTRIES: usize = 400_000;
/// The entry that stands for the second part of a rule of one symbol. It costs nothing.
const NO_PART: usize = 0;

/// What the caller will look for: one of these symbols, starting at the first word.
pub(crate) struct Aim<Tops> {
    pub(crate) tops: Tops,
    pub(crate) cost_per_word_left: u32,
    pub(crate) ceiling: u32,
}

/// What a label can be made into, alone or with the symbol after it.
#[derive(Clone, Copy, Debug)]
struct Use {
    next: usize,
    parent: usize,
    /// The last step of a rule bears its cost.
    cost: u8,
}

/// A grammar without its variables: the uses of each label of the chart.
#[derive(Debug, Default)]
struct Skeleton {
    alone: Vec<Vec<Use>>,
    with_next: Vec<Vec<Use>>,
}

fn capped(cost: u32) -> u8 {
    cost.try_into().unwrap_or(u8::MAX)
}

impl Skeleton {
    fn of(grammar: &Grammar) -> Self {
        let rules = &grammar.rules;
        let mut alone = vec![Vec::new(); super::labels(grammar)];
        let mut with_next = alone.clone();
        for id in rules.ids() {
            let (rule, cost) = (rules.get(id), capped(rules.traits(id).cost));
            let (body, parent) = (rules.body(rule), rule.left.index());
            let mut found = body[0].index();
            if body.len() == 1 {
                let next = NO_PART;
                alone[found].push(Use { next, parent, cost });
            }
            for (next, dot) in body[1..].iter().map(|it| it.index()).zip(2..) {
                let (parent, cost) = match dot as usize == body.len() {
                    true => (parent, cost),
                    false => (super::edge_label(grammar, rule, dot) as usize, 0),
                };
                with_next[found].push(Use { next, parent, cost });
                found = parent;
            }
        }
        Self { alone, with_next }
    }
}

/// One way to make an entry from one or two others.
#[derive(Clone, Copy, Debug)]
struct Making {
    made: u32,
    parts: [u32; 2],
    cost: u8,
}

/// The estimate for one row of words, in buffers that serve one grammar.
#[derive(Debug, Default)]
pub(super) struct Estimate {
    skeleton: Skeleton,
    table: Table,
}

/// It has an entry for each label over each span, or none if there is no estimate.
#[derive(Debug, Default)]
struct Table {
    labels: usize,
    /// The lowest cost that is over the ceiling.
    too_dear: u8,
    least: Vec<u8>,
    rooms: Vec<u8>,
    /// The entries, each time that one got cheaper, and the part of this that each span has.
    reached: Vec<usize>,
    reached_in_span: Vec<Range<usize>>,
    makings: Vec<Making>,
}

/// Spans are numbered by their end, and then from the narrowest. So each follows those within it.
fn span_number(start: usize, end: usize) -> usize {
    end * (end + 1) / 2 - 1 - start
}

impl Estimate {
    pub(super) fn clear(&mut self) {
        let table = &mut self.table;
        table.least.clear();
        table.rooms.clear();
        table.reached.clear();
        table.reached_in_span.clear();
        table.makings.clear();
    }

    pub(super) fn rooms(&self, start: usize, end: usize) -> Rooms<'_> {
        let Table { rooms, labels, .. } = &self.table;
        let first = self.table.first_entry(start, end);
        Rooms(rooms.get(first..first + labels).unwrap_or_default())
    }

    /// Makes the estimate for words with these matches, unless they are too many or may cost too much.
    pub(super) fn make(
        &mut self,
        grammar: &Grammar,
        words: &[Vec<Match>],
        aim: Aim<impl Iterator<Item = Symbol>>,
    ) {
        self.clear();
        let table = &mut self.table;
        table.labels = super::labels(grammar);
        let entries = table.first_entry(words.len(), words.len() + 1);
        if entries > MOST_ENTRIES || aim.ceiling >= u8::MAX.into() {
            return;
        }
        if self.skeleton.alone.is_empty() {
            self.skeleton = Skeleton::of(grammar);
        }
        table.too_dear = capped(aim.ceiling + 1);
        table.least.resize(entries, table.too_dear);
        table.least[NO_PART] = 0;
        table.rooms.resize(entries, 0);
        for end in 1..=words.len() {
            for start in (0..end).rev() {
                table.find_least(&self.skeleton, &words[start..end], start);
            }
        }
        for top in aim.tops {
            for end in 1..=words.len() {
                let rest = capped((words.len() - end) as u32 * aim.cost_per_word_left);
                let entry = table.first_entry(0, end) + top.index();
                table.rooms[entry] = table.too_dear.saturating_sub(rest);
            }
        }
        while table.share_rooms() {}
    }
}

impl Table {
    fn first_entry(&self, start: usize, end: usize) -> usize {
        NO_PART + 1 + span_number(start, end) * self.labels
    }

    /// Finds what the labels over these words cost at least, once the narrower spans are done.
    fn find_least(&mut self, skeleton: &Skeleton, words: &[Vec<Match>], start: usize) {
        let end = start + words.len();
        let (whole, first_reached) = (self.first_entry(start, end), self.reached.len());
        if let [matches] = words {
            for found in matches {
                self.reach(whole + found.terminal.index(), capped(found.cost));
            }
        }
        for middle in start + 1..end {
            let (left, right) = (
                self.first_entry(start, middle),
                self.first_entry(middle, end),
            );
            for at in self.reached_in_span[span_number(start, middle)].clone() {
                let part = self.reached[at];
                for way in &skeleton.with_next[part - left] {
                    self.combine(whole + way.parent, [part, right + way.next], way.cost);
                }
            }
        }
        let mut done = first_reached;
        while let Some(&part) = self.reached.get(done) {
            done += 1;
            for way in &skeleton.alone[part - whole] {
                self.combine(whole + way.parent, [part, way.next], way.cost);
            }
        }
        self.reached_in_span.push(first_reached..done);
    }

    #[inline]
    fn combine(&mut self, made: usize, parts: [usize; 2], cost: u8) {
        let [one, other] = [self.least[parts[0]], self.least[parts[1]]];
        let total = one.saturating_add(other).saturating_add(cost);
        if total < self.too_dear {
            self.reach(made, total);
            self.makings.push(Making {
                made: made as u32,
                parts: [parts[0] as u32, parts[1] as u32],
                cost,
            });
        }
    }

    #[inline]
    fn reach(&mut self, entry: usize, cost: u8) {
        if cost < self.least[entry] {
            self.least[entry] = cost;
            self.reached.push(entry);
        }
    }

    /// Passes the room of entries down to their parts, and tells whether any got more.
    fn share_rooms(&mut self) -> bool {
        let mut has_grown = false;
        for making in self.makings.iter().rev() {
            let room = self.rooms[making.made as usize].saturating_sub(making.cost);
            if room == 0 {
                continue;
            }
            let [one, other] = [making.parts[0] as usize, making.parts[1] as usize];
            for (part, sibling) in [(one, other), (other, one)] {
                let share = room.saturating_sub(self.least[sibling]);
                if share > self.rooms[part] && share > self.least[part] {
                    self.rooms[part] = share;
                    has_grown = true;
                }
            }
        }
        has_grown
    }
}

/// For each label over one span, the lowest cost at which it is of no use.
#[derive(Clone, Copy, Default)]
pub(super) struct Rooms<'r>(&'r [u8]);

impl Rooms<'_> {
    /// Where there is no estimate, all is admitted.
    #[inline]
    pub(super) fn admit(self, label: u32, cost: u32) -> bool {
        (self.0.get(label as usize)).is_none_or(|&room| cost < room.into())
    }
}
