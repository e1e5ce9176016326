//! Word formation: opens the heads of compounds and prefixed words, and the hosts of clitics.
//!
//! A simple word blocks the formed ones that are spelled like it. So this runs in a second round,
//! and only for the words that the first has left with no parse. It moves the dot over the first
//! parts of each rule, and leaves an opening where the head starts. The head is then parsed like
//! any word, and its parses are held against the rule's condition.

use super::chart::{Chart, Completion, NO_EDGE, Opening, Part};
use super::many::WORDS_PER_CHART;
use super::sieve::Sieve;
use super::walker::{Walk, Walker};
use crate::data::Data;
use crate::image::records::{FirstPart, Span};
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::Node;
use crate::source::formation::Formation;

/// A word of more bytes than this is not taken apart, which bounds the number of edges.
const LONGEST_FORMED: u32 = 1024;

#[derive(Default)]
pub(super) struct Former {
    /// For each of the chart's words, whether it has a simple parse.
    is_blocked: Vec<bool>,
    /// The openings of the other words.
    unparsed: Sieve<u32>,
    /// For each of those, whether some first part starts at it.
    may_have_part: Vec<bool>,
    walker: Walker,
}

impl Former {
    /// Adds the openings of heads, for the openings from `first` on whose words have no parse.
    #[inline(never)]
    pub(super) fn open_heads(&mut self, chart: &mut Chart, data: &Data, first: usize) {
        self.find_blocked(chart, data);
        let openings = chart.openings[first..].iter().enumerate();
        self.unparsed.sift(openings.map(|(at, opening)| {
            let is_open = !self.is_blocked[usize::from(opening.owner)]
                & (opening.layer == 0)
                & (opening.word.length <= LONGEST_FORMED);
            ((first + at) as u32, is_open)
        }));
        if self.unparsed.kept().is_empty() {
            return;
        }
        self.find_first_parts(chart, data);
        let language = &data.image().language;
        for (&number, &may_have_part) in self.unparsed.kept().iter().zip(&self.may_have_part) {
            let opening = chart.openings[number as usize];
            if may_have_part {
                open_after_first_parts(chart, data, opening);
            }
            let last_byte = chart.text.bytes()[opening.word.range()].last();
            if last_byte.is_some_and(|&byte| language.may_end_clitic(byte)) {
                open_before_clitics(chart, data, opening);
            }
        }
    }

    /// Most unknown words start with no first part, and one pass over all of them tells which.
    fn find_first_parts(&mut self, chart: &Chart, data: &Data) {
        self.may_have_part.clear();
        self.may_have_part.resize(self.unparsed.kept().len(), false);
        for image in &data.layers {
            let trie = &*image.sections.first_part_trie;
            let root = Node::root(trie).mark();
            let walks = self.unparsed.kept().iter().map(|&number| {
                let opening = &chart.openings[number as usize];
                Walk {
                    root,
                    start: opening.stem_start,
                    end: opening.end(),
                }
            });
            self.walker.run(trie, chart.text.padded(), walks);
            for key in self.walker.keys() {
                self.may_have_part[key.walk as usize] = true;
            }
        }
    }

    fn find_blocked(&mut self, chart: &Chart, data: &Data) {
        self.is_blocked.clear();
        self.is_blocked.resize(WORDS_PER_CHART, false);
        for parse in &chart.completions {
            let opening = chart.opening_of(parse.edge);
            self.is_blocked[usize::from(opening.owner)] |=
                opening.prefixes == 0 || chart.tags(data, parse).next().is_some();
        }
    }
}

/// Drops those of the parses from `first` on that their rules do not admit as the head.
pub(super) fn keep_admitted(chart: &mut Chart, data: &Data, first: usize) {
    let mut kept = first;
    for at in first..chart.completions.len() {
        let parse = chart.completions[at];
        chart.completions[kept] = parse;
        kept += usize::from(is_admitted(chart, data, &parse));
    }
    chart.completions.truncate(kept);
}

fn is_admitted(chart: &Chart, data: &Data, parse: &Completion) -> bool {
    let Some(rule) = chart.rule_of(data, parse.edge) else {
        return true;
    };
    let is_entry_admitted = || {
        let (lemma, class) = chart.entry(chart.image_of(data, parse.edge), parse.edge);
        rule.head.admits_features(class.features) && rule.head.admits_lemma(&lemma)
    };
    chart.tags(data, parse).any(|tag| rule.head.admits_tag(tag))
        && (chart.opening_of(parse.edge).is_bound || is_entry_admitted())
}

/// The chart's list of parts is the agenda: each new one is extended in its turn.
fn open_after_first_parts(chart: &mut Chart, data: &Data, opening: Opening) {
    let rules = &data.image().language.formations;
    let first = chart.parts.len();
    add_parts(chart, data, opening, NO_EDGE, first);
    let mut number = first;
    while let Some(&part) = chart.parts.get(number) {
        let rule = &rules[usize::from(part.rule)];
        let slot = usize::from(part.slot);
        if rule.may_end_with(slot) {
            let head = Opening {
                stem_start: part.end,
                score: opening.score - i32::from(part.count) * cost(rule),
                last_part: number as u32,
                ..opening
            };
            chart.openings.push(head);
            if rule.takes_bound {
                chart.openings.push(Opening {
                    is_bound: true,
                    ..head
                });
            }
        }
        if rule.slots[slot].repeats || slot + 1 < rule.slots.len() {
            add_parts(chart, data, opening, number as u32, first);
        }
        number += 1;
    }
}

/// Adds each part that can follow the part `previous`, or with [`NO_EDGE`] start the word, unless
/// the parts from `first` on have reached the same state already.
fn add_parts(chart: &mut Chart, data: &Data, opening: Opening, previous: u32, first: usize) {
    let rules = &data.image().language.formations;
    let before = chart.parts.get(previous as usize).copied();
    let start = before.map_or(opening.stem_start, |before| before.end) as usize;
    let word = &chart.text.bytes()[..opening.end() as usize];
    let may_follow = |record: &FirstPart| {
        let last_slot = before.map(|before| usize::from(before.slot));
        let rule = rules.get(usize::from(record.rule));
        before.is_none_or(|before| before.rule == record.rule)
            && rule.is_some_and(|rule| rule.may_follow(last_slot, record.slot.into()))
    };
    for (layer, image) in data.layers.iter().enumerate() {
        let mut node = Node::root(&image.sections.first_part_trie);
        // The head needs at least one byte.
        for end in start + 1..word.len() {
            let Some(child) = node.child(word[end - 1]) else {
                break;
            };
            node = child;
            let records = node.value().map_or(&[][..], |at| image.first_parts(at));
            for record in records.iter().filter(|record| may_follow(record)) {
                let link_start = end.saturating_sub(record.link_length.into()).max(start);
                let is_same = |other: &Part| {
                    other.end as usize == end
                        && other.rule == record.rule
                        && other.slot == record.slot
                };
                let is_withdrawn =
                    layer == 0 && data.overrides_part(record, &word[start..link_start]);
                if !is_withdrawn && !chart.parts[first..].iter().any(is_same) {
                    chart.parts.push(Part {
                        previous,
                        word_start: opening.stem_start,
                        link_start: link_start as u32,
                        end: end as u32,
                        count: before.map_or(1, |before| before.count + 1),
                        rule: record.rule,
                        slot: record.slot,
                    });
                }
            }
        }
    }
}

fn open_before_clitics(chart: &mut Chart, data: &Data, opening: Opening) {
    let rules = &data.image().language.formations;
    // Clitics come last among the rules.
    let clitics = rules.iter().enumerate().rev();
    for (number, rule) in clitics.take_while(|(_, rule)| !rule.clitic.is_empty()) {
        let rest = chart.text.between(opening.stem_start, opening.end());
        let mut backwards = rule.clitic.bytes().rev().zip(rest.bytes().rev());
        if rest.len() <= rule.clitic.len() || !backwards.all(|(a, b)| a == b) {
            continue;
        }
        // The suffixes of the host would overlap those of the whole word, so it gets a copy.
        let copy = chart.text.copy(opening.word);
        let stem_start = copy.start + (opening.stem_start - opening.word.start);
        let host = Span {
            length: copy.length - rule.clitic.len() as u32,
            ..copy
        };
        chart.openings.push(Opening {
            word: host,
            known_start: host.start,
            stem_start,
            score: opening.score - cost(rule),
            last_part: chart.parts.len() as u32,
            ..opening
        });
        chart.parts.push(Part {
            previous: NO_EDGE,
            word_start: stem_start,
            link_start: stem_start,
            end: stem_start,
            count: 0,
            rule: number as u8,
            slot: 0,
        });
    }
}

fn cost(rule: &Formation) -> i32 {
    i32::from(rule.cost) * SCORE_PER_CLASS
}
