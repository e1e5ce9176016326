//! The fundamental rule: moves the dot of each new edge over a suffix or a link.
//!
//! The edges that have not been processed yet are the agenda. A suffix completes an edge, and a
//! link makes a new one, which waits for the next round.

use super::chart::{Chart, Completion, Edge, Step};
use super::scanner::Suffixes;
use super::sieve::Sieve;
use crate::encoding::starts_with;
use crate::image::Image;
use crate::image::look_ahead::LookAhead;
use crate::image::records::Span;
use crate::image::scores::SCORE_PER_CLASS;
use crate::image::slots::bucket_of;
use crate::prefetch::prefetch;

/// An edge that is being processed.
#[derive(Clone, Copy, Default)]
struct Task {
    /// What both may come next in its class and does come next in the word.
    next: LookAhead,
    edge: u32,
    word_end: u32,
}

/// A task, with the links of its class that are yet to be tried.
#[derive(Clone, Copy, Default)]
struct LinkTask {
    task: Task,
    links: Span,
}

#[derive(Default)]
pub(super) struct Agenda {
    before_suffix: Sieve<Task>,
    before_link: Sieve<Task>,
    completed: Sieve<Completion>,
    untried_links: Sieve<LinkTask>,
    /// The look-ahead allows the first link of each.
    likely_links: Sieve<LinkTask>,
}

impl Agenda {
    /// Processes the edges from `first` on, and all that they lead to.
    pub(super) fn run(
        &mut self,
        chart: &mut Chart,
        image: &Image,
        suffixes: &Suffixes,
        mut first: usize,
    ) {
        while first < chart.edges.len() {
            self.take(chart, image, suffixes, first);
            first = chart.edges.len();
            self.filter_links(chart, image);
            self.pass_suffixes(chart, image, suffixes);
            self.pass_links(chart, image);
        }
    }

    /// Sorts the edges from `first` on by what the look-ahead lets them do.
    #[inline(never)]
    fn take(&mut self, chart: &Chart, image: &Image, suffixes: &Suffixes, first: usize) {
        let text = chart.text.padded();
        let follows = &*image.sections.follows;
        let openings = &chart.openings[..];
        let tasks = chart.edges[first..].iter().enumerate().map(|(at, edge)| {
            let word_end = openings[edge.opening as usize].end();
            let allowed = follows.get(edge.class as usize).copied();
            let found = suffixes.look_ahead(text, edge.end, word_end);
            let task = Task {
                next: allowed.unwrap_or_default().shared(found),
                edge: (first + at) as u32,
                word_end,
            };
            let may_end = task.next.meets(LookAhead::SUFFIXES);
            let may_link = task.next.meets(LookAhead::LINKS);
            (task, [may_end, may_link])
        });
        Sieve::sift_both([&mut self.before_suffix, &mut self.before_link], tasks);
    }

    #[inline(never)]
    fn pass_suffixes(&mut self, chart: &mut Chart, image: &Image, suffixes: &Suffixes) {
        let classes = &*image.sections.classes;
        let edges = &chart.edges[..];
        let openings = &chart.openings[..];
        for task in self.before_suffix.kept() {
            let edge = &edges[task.edge as usize];
            let suffix = suffixes.edge(edge.end, task.word_end).node();
            let bucket = bucket_of(classes[edge.class as usize].slots, suffix);
            // A bucket may lie across two lines of the cache.
            prefetch(&image.sections.buckets, bucket);
            prefetch(&image.sections.buckets, bucket + 1);
        }
        let candidates = self.before_suffix.kept().iter().map(|task| {
            let edge = &edges[task.edge as usize];
            let suffix = suffixes.edge(edge.end, task.word_end).node();
            let (group, exists) = image.find_group(&classes[edge.class as usize], suffix);
            let completion = Completion {
                edge: task.edge,
                group,
                score: edge.score - i32::from(group.cost) * SCORE_PER_CLASS,
            };
            let prefixes = openings[edge.opening as usize].prefixes;
            (completion, exists & group.takes(prefixes))
        });
        self.completed.sift(candidates);
        chart.completions.extend_from_slice(self.completed.kept());
    }

    #[inline(never)]
    fn filter_links(&mut self, chart: &Chart, image: &Image) {
        let classes = &*image.sections.classes;
        let links = &*image.sections.links;
        self.untried_links
            .sift(self.before_link.kept().iter().map(|&task| {
                let links = classes[chart.edge(task.edge).class as usize].links;
                prefetch(&image.sections.links, links.start as usize);
                (LinkTask { task, links }, links.length > 0)
            }));
        self.likely_links.clear();
        self.untried_links
            .exhaust_into(&mut self.likely_links, |tried| {
                let link = links.get(tried.links.start as usize);
                let fits = link.is_some_and(|link| link.start.meets(tried.task.next));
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
        for LinkTask { task, links } in self.likely_links.kept() {
            let edge = chart.edges[task.edge as usize];
            let word = &chart.text.bytes()[..task.word_end as usize];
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
