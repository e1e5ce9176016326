//! The chart: the spellings being parsed, and the edges over them.
//!
//! - An [`Opening`] is the active edge `Prefix* • Stem …`.
//! - A [`Part`] is an active edge of a compound or a prefixed word, before its head.
//! - An [`Edge`] is an active edge whose dot is past the stem, and perhaps past some links.
//! - A [`Completion`] is an inactive `Form` edge, which packs all the cells of one spelling.
//!
//! Each edge points to the one that it extends, so the chart is also the packed forest.
//! Positions are byte offsets in the chart's text.

use super::spelling::Text;
use crate::data::Data;
use crate::image::Image;
use crate::image::records::{Class, Group, Span};
use crate::morph::reading::Origin;
use crate::source::formation::{BOUND_MARK, Formation};
use crate::tag::{Features, Tag, TagBytes};

pub(crate) const NO_EDGE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(crate) struct Opening {
    /// The spelling being parsed.
    pub(crate) word: Span,
    /// Where an unknown first part ends that the guesser skipped; else the word's start.
    pub(crate) known_start: u32,
    pub(crate) stem_start: u32,
    pub(crate) score: i32,
    /// The part that this is the head after; [`NO_EDGE`] in a simple word.
    pub(crate) last_part: u32,
    /// Whether the stem must be that of a bound word.
    pub(crate) is_bound: bool,
    /// One bit for each prefix passed.
    pub(crate) prefixes: u8,
    /// Which image the edge belongs to.
    pub(crate) layer: u8,
    /// Which of the chart's words the spelling stands for.
    pub(crate) owner: u16,
}

/// The dot of a rule of word formation, past a first part and its link. The host of a clitic comes
/// after a part with no letters.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    pub(crate) previous: u32,
    /// Where the first of the parts starts, after the word's prefixes.
    pub(crate) word_start: u32,
    pub(crate) link_start: u32,
    pub(crate) end: u32,
    /// How many first parts have been passed.
    pub(crate) count: u16,
    pub(crate) rule: u8,
    pub(crate) slot: u8,
}

/// What the dot moved over last.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Step {
    Stem,
    /// A stem that the lexicon lacks.
    OpenStem,
    Link(u32),
    /// One more turn of a link's left recursion.
    Repeat(u32),
}

#[derive(Clone, Copy)]
pub(crate) struct Edge {
    pub(crate) opening: u32,
    /// The edge that this one extends; [`NO_EDGE`] after a stem.
    pub(crate) previous: u32,
    pub(crate) step: Step,
    /// The class whose suffixes and links may come next.
    pub(crate) class: u32,
    pub(crate) end: u32,
    pub(crate) score: i32,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Completion {
    pub(crate) edge: u32,
    pub(crate) group: Group,
    pub(crate) score: i32,
}

#[derive(Default)]
pub(crate) struct Chart {
    pub(crate) text: Text,
    pub(crate) openings: Vec<Opening>,
    pub(crate) parts: Vec<Part>,
    pub(crate) edges: Vec<Edge>,
    pub(crate) completions: Vec<Completion>,
}

impl Opening {
    pub(crate) fn at_start(word: Span, score: i32) -> Self {
        Self {
            word,
            known_start: word.start,
            stem_start: word.start,
            score,
            last_part: NO_EDGE,
            is_bound: false,
            prefixes: 0,
            layer: 0,
            owner: 0,
        }
    }

    #[inline]
    pub(crate) fn end(&self) -> u32 {
        self.word.start + self.word.length
    }

    #[inline]
    pub(crate) fn is_formed(&self) -> bool {
        self.last_part != NO_EDGE
    }

    #[inline]
    pub(crate) fn has_unknown_start(&self) -> bool {
        self.known_start != self.word.start
    }
}

impl Chart {
    #[inline]
    pub(super) fn clear(&mut self) {
        self.text.clear();
        self.openings.clear();
        self.parts.clear();
        self.edges.clear();
        self.completions.clear();
    }

    #[inline]
    pub(crate) fn edge(&self, number: u32) -> &Edge {
        &self.edges[number as usize]
    }

    /// The opening that an edge goes back to.
    #[inline]
    pub(crate) fn opening_of(&self, edge: u32) -> &Opening {
        &self.openings[self.edge(edge).opening as usize]
    }

    #[inline]
    pub(crate) fn image_of<'d>(&self, data: &'d Data, edge: u32) -> &'d Image {
        data.layer(self.opening_of(edge).layer)
    }

    /// The class of the word that a parse derives.
    #[inline]
    pub(crate) fn class_of(&self, image: &Image, parse: &Completion) -> Class {
        image.class(self.edge(parse.edge).class)
    }

    /// The rule of word formation whose head an edge belongs to.
    #[inline]
    pub(crate) fn rule_of<'d>(&self, data: &'d Data, edge: u32) -> Option<&'d Formation> {
        let part = self.parts.get(self.opening_of(edge).last_part as usize)?;
        data.image().language.formations.get(usize::from(part.rule))
    }

    /// The features of the word that a parse derives.
    #[inline]
    pub(crate) fn features_of(&self, data: &Data, parse: &Completion) -> Features {
        let image = self.image_of(data, parse.edge);
        let own = self.class_of(image, parse).features;
        match self.rule_of(data, parse.edge) {
            Some(rule) => image.language.tagset.lay_features(own, rule.features),
            None => own,
        }
    }

    /// The parts before a head, from the last back to the first.
    pub(crate) fn parts_backwards(&self, opening: &Opening) -> impl Iterator<Item = &Part> {
        let last = self.parts.get(opening.last_part as usize);
        std::iter::successors(last, |part| self.parts.get(part.previous as usize))
    }

    /// Where the word starts after its prefixes: at its stem, or at the first of its parts.
    #[inline]
    pub(crate) fn word_start(&self, opening: &Opening) -> u32 {
        let part = self.parts.get(opening.last_part as usize);
        part.map_or(opening.stem_start, |part| part.word_start)
    }

    /// What the readings of an edge rest on.
    #[inline]
    pub(crate) fn origin(&self, edge: u32) -> Origin {
        match self.edge(edge).step {
            _ if self.opening_of(edge).has_unknown_start() => Origin::Guess,
            Step::OpenStem => Origin::Guess,
            Step::Stem if !self.opening_of(edge).is_formed() => Origin::Lexicon,
            Step::Stem | Step::Link(_) | Step::Repeat(_) => Origin::Rule,
        }
    }

    /// Adds an edge, and its completion by a group of cells.
    pub(crate) fn complete(&mut self, edge: Edge, group: Group, score: i32) {
        self.completions.push(Completion {
            edge: self.edges.len() as u32,
            group,
            score,
        });
        self.edges.push(edge);
    }

    /// The edges of a derivation, from `last` back to the stem.
    pub(crate) fn path(&self, last: u32) -> impl Iterator<Item = &Edge> {
        std::iter::successors(self.edges.get(last as usize), |edge| {
            self.edges.get(edge.previous as usize)
        })
    }

    /// A key that sorts the likelier parse first. Of equals, the spelling as typed wins, then a
    /// listed word, then the commoner cell.
    #[inline]
    pub(crate) fn rank(&self, parse: &Completion) -> impl Ord + use<> {
        let edge = self.edge(parse.edge);
        let is_derived = edge.previous != NO_EDGE;
        let tie = (edge.opening, is_derived, parse.group.cost, edge.class);
        // Open stems keep the order in which the guesser entered them.
        (-parse.score, (edge.step != Step::OpenStem).then_some(tie))
    }

    #[inline]
    pub(crate) fn sort_completions<K: Ord>(&mut self, key: impl Fn(&Self, &Completion) -> K) {
        if self.completions.len() > 1 {
            let mut completions = std::mem::take(&mut self.completions);
            completions.sort_by_key(|parse| key(self, parse));
            self.completions = completions;
        }
    }

    pub(crate) fn retain_completions(&mut self, mut keep: impl FnMut(&Self, &Completion) -> bool) {
        let mut completions = std::mem::take(&mut self.completions);
        completions.retain(|parse| keep(self, parse));
        self.completions = completions;
    }

    /// Whether a parse ends in the suffix of its lemma.
    #[inline]
    pub(crate) fn has_lemma_suffix(&self, image: &Image, parse: &Completion) -> bool {
        let start = self.edge(parse.edge).end as usize;
        let end = self.opening_of(parse.edge).end() as usize;
        self.text.bytes()[start..end] == *image.bytes(self.class_of(image, parse).lemma_suffix)
    }

    /// The tags of a parse, before any rule marks them.
    #[inline(always)]
    pub(crate) fn tags(&self, data: &Data, parse: &Completion) -> impl Iterator<Item = Tag> {
        let image = self.image_of(data, parse.edge);
        self.cells(image, parse).map(|(_, tag)| tag)
    }

    /// The number of each cell that takes the parse's prefixes, and its tag after them.
    #[inline(always)]
    pub(super) fn cells<'i>(
        &self,
        image: &'i Image,
        parse: &Completion,
    ) -> impl Iterator<Item = (u32, Tag)> + use<'i> {
        let prefixes = self.opening_of(parse.edge).prefixes;
        // The prefixes change the same positions in every tag, so they do it through a mask.
        let prefixed = |byte| {
            let tag = image.prefixed(Tag(TagBytes([byte; size_of::<Tag>()])), prefixes);
            u128::from_ne_bytes(tag.0.0)
        };
        let (kept, set) = match prefixes {
            0 => (u128::MAX, 0),
            _ => (prefixed(u8::MAX) ^ prefixed(0), prefixed(0)),
        };
        let cells = &*image.sections.cells;
        image
            .cells_of(parse.group)
            .iter()
            .filter_map(move |&number| {
                let cell = cells
                    .get(number as usize)
                    .filter(|cell| cell.takes(prefixes))?;
                let bytes = u128::from_ne_bytes(cell.tag.0) & kept | set;
                Some((number, Tag(TagBytes(bytes.to_ne_bytes()))))
            })
    }

    /// The tag of a parse's lemma, after the parse's prefixes.
    pub(crate) fn lemma_tag(&self, data: &Data, parse: &Completion) -> Tag {
        let image = self.image_of(data, parse.edge);
        let tag = image.lemma_tag(self.class_of(image, parse));
        image.prefixed(tag, self.opening_of(parse.edge).prefixes)
    }

    /// Spells the tree of an edge with other prefixes and another suffix.
    #[inline]
    pub(crate) fn spell(&mut self, image: &Image, edge: u32, prefixes: u8, suffix: &str) -> Span {
        let opening = *self.opening_of(edge);
        let word_start = self.word_start(&opening);
        let stem_end = self.edge(edge).end;
        self.text.write(|text| {
            if opening.has_unknown_start() {
                copy_within(text, opening.word.start, opening.known_start);
            }
            if prefixes != 0 {
                text.extend(image.prefixes(prefixes).map(|prefix| prefix.text.as_str()));
            }
            copy_within(text, word_start, stem_end);
            text.push_str(suffix);
        })
    }

    /// The lemma and the class of the lexicon entry that an edge goes back to.
    pub(crate) fn entry(&self, image: &Image, edge: u32) -> (String, Class) {
        let stem = self.path(edge).last().unwrap_or(self.edge(edge));
        let class = image.class(stem.class);
        let letters = self
            .text
            .between(self.opening_of(edge).stem_start, stem.end);
        let mut lemma = [letters, image.text(class.lemma_suffix)].concat();
        if self.opening_of(edge).is_bound {
            lemma.insert(0, char::from(BOUND_MARK));
        }
        (lemma, class)
    }

    /// Whether the user's lexicons override the entry that a parse goes back to.
    pub(super) fn is_overridden(&self, data: &Data, parse: &Completion) -> bool {
        if self.opening_of(parse.edge).layer > 0 {
            return false;
        }
        let (lemma, class) = self.entry(data.image(), parse.edge);
        data.overrides(lemma, data.image().lemma_tag(class))
    }
}

#[inline]
fn copy_within(text: &mut String, start: u32, end: u32) {
    // Only a damaged image can put an edge's end inside a letter.
    if text.get(start as usize..end as usize).is_some() {
        text.extend_from_within(start as usize..end as usize);
    }
}
