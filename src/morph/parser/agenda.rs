//! The fundamental rule: moves the dot of each new edge over a suffix or a link.
//!
//! The edges that have not been processed yet are the agenda. A suffix completes an edge, and a
//! link makes a new one, which waits for the next round.

use super::chart::{Chart, Completion, Edge, Opening, Step};
use super::sieve::Sieve;
use crate::encoding::starts_with;
use crate::image::Image;
use crate::image::look_ahead::LookAhead;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::suffixes::{self, Fingerprint, NO_GROUP};
use crate::prefetch::prefetch;

/// An edge whose class may have the rest of the word for a suffix.
#[derive(Clone, Copy, Default)]
struct SuffixTask {
    suffix: Fingerprint,
    edge: u32,
}

/// An edge, with the links of its class that are yet to be tried.
#[derive(Clone, Copy, Default)]
struct LinkTask {
    /// What comes next in the word.
    next: LookAhead,
    links: Span,
    edge: u32,
}

#[derive(Default)]
pub(super) struct Agenda {
    before_suffix: Sieve<SuffixTask>,
    before_link: Sieve<u32>,
    completed: Sieve<Completion>,
    untried_links: Sieve<LinkTask>,
    /// The look-ahead allows the first link of each.
    likely_links: Sieve<LinkTask>,
}

impl Agenda {
    /// Processes the edges from `first` on, and all that they lead to.
    pub(super) fn run(&mut self, chart: &mut Chart, image: &Image, mut first: usize) {
        while first < chart.edges.len() {
            self.take(chart, image, first);
            first = chart.edges.len();
            self.filter_links(chart, image);
            self.pass_suffixes(chart, image);
            self.pass_links(chart, image);
        }
    }

    /// Sorts the edges from `first` on by whether a suffix or a link may come next.
    #[inline(never)]
    fn take(&mut self, chart: &Chart, image: &Image, first: usize) {
        let follows = &*image.sections.follows;
        let (text, openings) = (chart.text.padded(), &chart.openings[..]);
        let tasks = chart.edges[first..].iter().enumerate().map(|(at, edge)| {
            prefetch(&image.sections.classes, edge.class as usize);
            let (rest, length) = rest_after(text, openings, edge);
            let (suffix, next) = (
                Fingerprint::of_start(rest, length),
                look_ahead(rest, length),
            );
            let follows = follows
                .get(edge.class as usize)
                .copied()
                .unwrap_or_default();
            let edge = (first + at) as u32;
            let may_end = follows.suffixes & suffix.bit() != 0;
            (
                (SuffixTask { suffix, edge }, may_end),
                (edge, follows.links.meets(next)),
            )
        });
        Sieve::sift_both(&mut self.before_suffix, &mut self.before_link, tasks);
    }

    #[inline(never)]
    fn pass_suffixes(&mut self, chart: &mut Chart, image: &Image) {
        let edges = &chart.edges[..];
        let openings = &chart.openings[..];
        let (classes, slots) = (&*image.sections.classes, &*image.sections.suffix_slots);
        let candidates = self.before_suffix.kept().iter().map(|task| {
            let edge = &edges[task.edge as usize];
            let own = classes.get(edge.class as usize).map(|class| class.slots);
            let number = suffixes::find(slots, own.unwrap_or_default(), task.suffix);
            let group = image.numbered_group(number);
            let completion = Completion {
                edge: task.edge,
                group,
                score: edge.score - i32::from(group.cost) * SCORE_PER_CLASS,
            };
            let prefixes = openings[edge.opening as usize].prefixes;
            (completion, (number != NO_GROUP) & group.takes(prefixes))
        });
        self.completed.sift(candidates);
        chart.completions.extend_from_slice(self.completed.kept());
    }

    #[inline(never)]
    fn filter_links(&mut self, chart: &Chart, image: &Image) {
        let links = &*image.sections.links;
        self.untried_links
            .sift(self.before_link.kept().iter().map(|&number| {
                let edge = chart.edge(number);
                let (rest, length) = rest_after(chart.text.padded(), &chart.openings, edge);
                let untried = LinkTask {
                    next: look_ahead(rest, length),
                    links: image.class(edge.class).links,
                    edge: number,
                };
                prefetch(links, untried.links.start as usize);
                (untried, untried.links.length > 0)
            }));
        self.likely_links.clear();
        self.untried_links
            .exhaust_into(&mut self.likely_links, |tried| {
                let link = links.get(tried.links.start as usize);
                let fits = link.is_some_and(|link| link.start.meets(tried.next));
                let mut rest = tried;
                rest.links.start = rest.links.start.wrapping_add(1);
                rest.links.length -= 1;
                prefetch(links, rest.links.start as usize);
                (
                    (rest, link.is_some() & (rest.links.length > 0)),
                    [(tried, fits)],
                )
            });
    }

    #[inline(never)]
    fn pass_links(&mut self, chart: &mut Chart, image: &Image) {
        for task in self.likely_links.kept() {
            let links = task.links;
            let edge = chart.edges[task.edge as usize];
            let word = &chart.text.bytes()[..chart.opening_of(task.edge).end() as usize];
            let link = image.link(links.start);
            let infix = image.bytes(link.infix);
            if !starts_with(&word[edge.end as usize..], infix) {
                continue;
            }
            let mut linked = Edge {
                opening: edge.opening,
                previous: task.edge,
                step: Step::Link(links.start),
                class: link.target,
                end: edge.end + infix.len() as u32,
                score: edge.score - i32::from(link.cost as u8) * SCORE_PER_CLASS,
            };
            chart.edges.push(linked);
            let repeat = image.bytes(link.repeat);
            while !repeat.is_empty() && starts_with(&word[linked.end as usize..], repeat) {
                linked.previous = chart.edges.len() as u32 - 1;
                linked.step = Step::Repeat(links.start);
                linked.end += repeat.len() as u32;
                chart.edges.push(linked);
            }
        }
    }
}

/// The padded text after an edge, and how many of its bytes are the rest of the word.
#[inline(always)]
fn rest_after<'t>(text: &'t [u8], openings: &[Opening], edge: &Edge) -> (&'t [u8], usize) {
    let word_end = openings[edge.opening as usize].end();
    (&text[edge.end as usize..], (word_end - edge.end) as usize)
}

#[inline(always)]
fn look_ahead(rest: &[u8], length: usize) -> LookAhead {
    LookAhead::of(rest.first_chunk().copied().unwrap_or_default(), length)
}
