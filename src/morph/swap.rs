//! Makes a parsed lemma's forms, by putting other suffixes and prefixes into its tree.

use rustc_hash::FxHashMap;

use super::chart::Completion;
use super::spelling::Case;
use super::worker::{Hit, Work};
use crate::data::Data;
use crate::image::records::{Form, Span};
use crate::image::{Image, subsets};
use crate::tag::{Tag, TagPattern};

const MOST_REMEMBERED: usize = 1 << 14;

/// Where complete tags were found in tables, which spares the search through hundreds of cells.
#[derive(Default)]
pub(super) struct Cells {
    /// By the tag, and then the layer, the lemma's prefixes and the layout in one number.
    known: FxHashMap<(u128, u64), Span>,
    /// A form's place in its table, and its prefixes.
    places: Vec<(u32, u8)>,
}

impl Work {
    /// Adds the forms of each completion whose tags match.
    pub(super) fn swap_suffixes(&mut self, data: &Data, tags: &TagPattern) {
        if let Some(exact) = tags.complete().filter(|_| self.hits.is_empty()) {
            self.inflect_each(|work, word| work.inflect_exactly(data, word, tags, exact));
            if !self.hits.is_empty() {
                return;
            }
        }
        self.inflect_each(|work, word| work.inflect(data, word, tags));
    }

    #[inline]
    fn inflect_each(&mut self, inflect: impl Fn(&mut Self, Completion)) {
        for at in 0..self.chart.completions.len() {
            let earlier = self.hits.len();
            inflect(self, self.chart.completions[at]);
            // Homonyms may share forms.
            for at in (earlier..self.hits.len()).rev().filter(|_| earlier > 0) {
                let hit = self.hits[at];
                let is_same = |other: &Hit| {
                    other.tag == hit.tag
                        && self.chart.slice(other.form) == self.chart.slice(hit.form)
                };
                if self.hits[..earlier].iter().any(is_same) {
                    self.hits.remove(at);
                }
            }
        }
    }

    /// Adds the forms of one word whose tags match.
    pub(super) fn inflect(&mut self, data: &Data, word: Completion, tags: &TagPattern) {
        let (opening, _) = self.chart.source(word.arc);
        let image = data.layer(opening.layer);
        let (table, lemma) = (
            self.chart.class_of(image, &word).table,
            self.lemma(image, word),
        );
        let forms = image.forms(image.table(table));
        for (at, prefixes, _) in matching(image, table, opening.prefixes, tags) {
            self.add_form(image, word, lemma, forms[at as usize], prefixes);
        }
    }

    /// Adds those with the very tag that `tags` spells out.
    #[inline]
    fn inflect_exactly(&mut self, data: &Data, word: Completion, tags: &TagPattern, exact: Tag) {
        let (opening, _) = self.chart.source(word.arc);
        let image = data.layer(opening.layer);
        let number = self.chart.class_of(image, &word).table;
        let (table, Cells { known, places }) = (image.table(number), &mut self.cells);
        if known.len() >= MOST_REMEMBERED {
            known.clear();
            places.clear();
        }
        let kind = u16::from_le_bytes([opening.layer, opening.prefixes]);
        let kind = u64::from(kind) << u32::BITS | u64::from(table.layout);
        let key = (u128::from_ne_bytes(exact.0.0), kind);
        let found = *known.entry(key).or_insert_with(|| {
            let (start, all) = (
                places.len(),
                matching(image, number, opening.prefixes, tags),
            );
            places.extend(
                all.filter_map(|(at, prefixes, tag)| (tag == exact).then_some((at, prefixes))),
            );
            Span::new(start, places.len() - start)
        });
        let lemma = self.lemma(image, word);
        for at in found.range() {
            let (at, prefixes) = self.cells.places[at];
            if let Some(&form) = image.forms(table).get(at as usize) {
                self.add_form(image, word, lemma, form, prefixes);
            }
        }
    }

    #[inline]
    fn lemma(&mut self, image: &Image, word: Completion) -> Span {
        let (opening, _) = self.chart.source(word.arc);
        if self.chart.has_lemma_suffix(image, &word) {
            return opening.word;
        }
        let suffix = self.chart.class_of(image, &word).lemma_suffix;
        (self.chart).spell(image, word.arc, opening.prefixes, image.text(suffix))
    }

    #[inline]
    fn add_form(&mut self, image: &Image, word: Completion, lemma: Span, form: Form, prefixes: u8) {
        let ((opening, origin), typed) = (self.chart.source(word.arc), self.chart.typed);
        let mut spelled = (self.chart).spell(image, word.arc, prefixes, image.text(form.suffix));
        if opening.word != typed {
            spelled = self
                .chart
                .in_case(spelled, Case::of(self.chart.slice(typed)));
        }
        self.hits.push(Hit {
            tag: image.prefixed(Tag(image.cell(form.cell).tag), prefixes),
            form: spelled,
            lemma,
            arc: word.arc,
            cell: form.cell,
            suffix_length: form.suffix.length,
            score: word.score,
            prefixes,
            origin,
        });
    }
}

/// The place, the prefixes and the tag of each matching form, for a lemma with the prefixes `own`.
fn matching(
    image: &Image,
    table: u32,
    own: u8,
    tags: &TagPattern,
) -> impl Iterator<Item = (u32, u8, Tag)> {
    let table = image.table(table);
    subsets(table.prefixes as u8 & usable_prefixes(image, tags)).flat_map(move |added| {
        let prefixes = added | own;
        (image.forms(table).iter().zip(0..)).filter_map(move |(form, at)| {
            let cell = image.cell(form.cell);
            let tag = image.prefixed(Tag(cell.tag), prefixes);
            (u16::from(prefixes) & !cell.prefixes == 0 && tags.matches(tag))
                .then_some((at, prefixes, tag))
        })
    })
}

pub(super) fn has_cell(image: &Image, table: u32, tags: &TagPattern) -> bool {
    matching(image, table, 0, tags).next().is_some()
}

/// The inflectional prefixes whose marks on the tag were not ruled out.
fn usable_prefixes(image: &Image, tags: &TagPattern) -> u8 {
    image.traits.prefixes.iter().rev().fold(0, |bits, prefix| {
        let is_usable = !prefix.in_lemma
            && prefix
                .sets
                .iter()
                .all(|&(at, value)| tags.allows(at, value));
        bits << 1 | u8::from(is_usable)
    })
}
