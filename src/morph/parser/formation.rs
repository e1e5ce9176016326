//! Word formation: opens the heads of compounds and prefixed words, and the hosts of clitics.
//!
//! A simple word blocks the formed ones that are spelled like it. So this runs in a second round,
//! and only for the words that the first has left with no parse. It moves the dot over the first
//! parts of each rule, and leaves an opening where the head starts. The head is then parsed like
//! any word, and its parses are held against the rule's condition.

use super::chart::{Chart, Completion, NO_EDGE, Opening, Part};
use super::spelling::starts_with;
use crate::data::Data;
use crate::image::records::{FirstPart, Span};
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::trie::Node;
use crate::source::formation::{Formation, Slot};
use crate::tag::Tag;

/// A word of more bytes than this is not taken apart, which bounds the number of edges.
const LONGEST_FORMED: u32 = 1024;

#[derive(Default)]
pub(super) struct Former {
    /// For each of the chart's words, whether it has a simple parse.
    is_blocked: Vec<bool>,
}

impl Former {
    /// Adds the openings of heads, for the openings from `first` on whose words have no parse.
    pub(super) fn open_heads(&mut self, chart: &mut Chart, data: &Data, first: usize) {
        self.find_blocked(chart, data);
        for number in first..chart.openings.len() {
            let opening = &chart.openings[number];
            let is_blocked = self.is_blocked.get(usize::from(opening.owner)) == Some(&true);
            if !is_blocked && opening.layer == 0 && opening.word.length <= LONGEST_FORMED {
                let opening = *opening;
                open_after_first_parts(chart, data, opening);
                open_before_clitics(chart, data, opening);
            }
        }
    }

    fn find_blocked(&mut self, chart: &Chart, data: &Data) {
        self.is_blocked.clear();
        for parse in &chart.completions {
            let opening = chart.opening_of(parse.edge);
            let owner = usize::from(opening.owner);
            if self.is_blocked.len() <= owner {
                self.is_blocked
                    .resize(owner + super::WORDS_PER_CHART, false);
            }
            self.is_blocked[owner] |= opening.prefixes == 0 || tags(chart, data, parse).count() > 0;
        }
    }
}

/// The tags of a parse, before any rule marks them.
fn tags(chart: &Chart, data: &Data, parse: &Completion) -> impl Iterator<Item = Tag> {
    let prefixes = chart.opening_of(parse.edge).prefixes;
    let image = chart.image_of(data, parse.edge);
    let cells = image.cells_of(parse.group).iter();
    cells
        .map(|&number| image.cell(number))
        .filter(move |cell| cell.takes(prefixes))
        .map(move |cell| image.prefixed(Tag(cell.tag), prefixes))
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
    tags(chart, data, parse).any(|tag| rule.head.admits_tag(tag))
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
    let slot_of = |record: &FirstPart| -> Option<&Slot> {
        let rule = rules.get(usize::from(record.rule))?;
        let last_slot = before.map(|before| usize::from(before.slot));
        let fits = before.is_none_or(|before| before.rule == record.rule)
            && rule.may_follow(last_slot, record.slot.into());
        fits.then(|| &rule.slots[usize::from(record.slot)])
    };
    for (layer, image) in data.layers.iter().enumerate() {
        let mut node = Node::root(&image.sections.first_part_trie);
        for link_start in start + 1..word.len() {
            let Some(child) = node.child(word[link_start - 1]) else {
                break;
            };
            node = child;
            let Some(records) = node.value() else {
                continue;
            };
            for record in image.first_parts(records) {
                let Some(slot) = slot_of(record) else {
                    continue;
                };
                for link in &slot.links {
                    let end = link_start + link.len();
                    let is_same = |other: &Part| {
                        other.end as usize == end
                            && other.rule == record.rule
                            && other.slot == record.slot
                    };
                    if end < word.len()
                        && starts_with(&word[link_start..], link.as_bytes())
                        && !chart.parts[first..].iter().any(is_same)
                        && !(layer == 0 && data.overrides_part(record, &word[start..link_start]))
                    {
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
}

fn open_before_clitics(chart: &mut Chart, data: &Data, opening: Opening) {
    let rules = &data.image().language.formations;
    // Clitics come last among the rules.
    let clitics = rules.iter().enumerate().rev();
    for (number, rule) in clitics.take_while(|(_, rule)| !rule.clitic.is_empty()) {
        let rest = chart.text.between(opening.stem_start, opening.end());
        if rest.len() <= rule.clitic.len() || !rest.ends_with(&rule.clitic) {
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
