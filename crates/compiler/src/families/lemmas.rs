//! Looks words up by their lemma. A lemma has one suffix in each class, so this needs no chart.

use compact_str::CompactString;
use rustc_hash::FxHashSet;

use super::{joined, shared_start};
use crate::encoding::starts_with;
use crate::image::look_ahead::LookAhead;
use crate::image::records::Class;
use crate::image::trie::{Node, WORD_END};
use crate::image::{Image, subsets};
use crate::tag::{Features, Tag};

/// Lemmas, each in one part of speech or in all.
pub type Overridden = FxHashSet<(String, Option<u8>)>;

/// A word of the grammar, listed or derived.
#[derive(Clone, Debug)]
pub struct Lexeme<'d> {
    /// The tag of its lemma.
    pub tag: Tag,
    pub features: Features,
    /// Whether it has a line of its own.
    pub is_listed: bool,
    /// Its entry's frequency class, less the costs of its derivations.
    pub frequency: i32,
    pub source: Option<Source<'d>>,
}

/// The word that a paradigm or a rule of word formation derives another from.
#[derive(Clone, Debug)]
pub struct Source<'d> {
    pub lemma: CompactString,
    pub tag: Tag,
    /// The name of the derivation.
    pub derivation: &'d str,
}

/// The words of a language's image, and of the images that lie over it.
#[derive(Clone, Copy)]
pub struct Lemmas<'d> {
    pub layers: &'d [Image],
    /// The entries of the first image that the others replace.
    pub overridden: &'d Overridden,
}

/// A place in a word, after a stem and any derivations.
#[derive(Clone, Copy)]
struct Place {
    class: u32,
    /// In bytes from the start of the stem.
    end: usize,
    frequency: i32,
    /// The link that led here, with the class and the end before it.
    step: Option<Step>,
}

#[derive(Clone, Copy)]
struct Step {
    link: u32,
    from_class: u32,
    from_end: usize,
}

impl<'d> Lemmas<'d> {
    /// The words with this lemma: the listed ones first, then the commoner.
    pub fn lexemes(self, lemma: &str) -> Vec<Lexeme<'d>> {
        let mut found = Vec::new();
        for (layer, image) in self.layers.iter().enumerate() {
            for (prefixes, rest) in openings(image, lemma) {
                visit_stems(image, rest, |stem| {
                    visit_places(image, rest, stem, LookAhead::of_rest, &mut |place| {
                        let class = image.class(place.class);
                        if rest.as_bytes()[place.end..] == *image.bytes(class.lemma_suffix)
                            && let cell = image.cell(class.lemma_cell)
                            && (prefixes == 0 || cell.takes(prefixes))
                            && (layer > 0 || !self.is_overridden(rest, stem))
                        {
                            let lexeme = lexeme(image, prefixes, rest, place);
                            let score = lexeme.frequency - i32::from(cell.cost);
                            let rank = (!lexeme.is_listed, -score, prefixes, place.class);
                            found.push((rank, lexeme));
                        }
                    });
                });
            }
        }
        if found.is_empty() {
            return Vec::new();
        }
        found.sort_by_key(|(rank, _)| *rank);
        found.into_iter().map(|(_, lexeme)| lexeme).collect()
    }

    /// How many of a word's first bytes some lemma may start with. It can be too many, but not too few.
    pub(super) fn reach(self, word: &str) -> usize {
        let mut reach = 0;
        for image in self.layers {
            for prefix in image.prefixes(image.lemma_prefixes()) {
                reach = reach.max(shared_start(word.as_bytes(), prefix.text.as_bytes()));
            }
            for (_, rest) in openings(image, word) {
                reach = reach.max(word.len() - rest.len() + reach_in(image, rest));
            }
        }
        reach
    }

    /// The lemmas that paradigms derive in one step from the words with this lemma.
    pub(super) fn derived_lemmas(self, lemma: &str) -> Vec<String> {
        let mut lemmas = Vec::new();
        for image in self.layers {
            for (_, rest) in openings(image, lemma) {
                visit_stems(image, rest, |stem| {
                    visit_places(image, rest, stem, LookAhead::of_rest, &mut |place| {
                        let class = image.class(place.class);
                        if let Some(stem) = lemma.strip_suffix(image.text(class.lemma_suffix))
                            && lemma.len() - stem.len() == rest.len() - place.end
                        {
                            lemmas.extend(image.links(class.links).map(|(_, link)| {
                                let suffix = image.class(link.target).lemma_suffix;
                                [stem, image.text(link.infix), image.text(suffix)].concat()
                            }));
                        }
                    });
                });
            }
        }
        lemmas
    }

    fn is_overridden(self, word: &str, stem: Place) -> bool {
        if self.overridden.is_empty() {
            return false;
        }
        let image = &self.layers[0];
        let class = image.class(stem.class);
        self.overrides(
            lemma_of(image, class, word, stem.end).into(),
            image.lemma_tag(class),
        )
    }

    /// Whether the later images replace the entry with this lemma and this tag of the lemma.
    pub fn overrides(self, lemma: String, tag: Tag) -> bool {
        let in_any_class = (lemma, None);
        self.overridden.contains(&in_any_class)
            || self
                .overridden
                .contains(&(in_any_class.0, Some(tag.get(0))))
    }
}

/// The word after each choice of the prefixes that stay in a lemma, with the bits of those.
fn openings<'w>(image: &Image, word: &'w str) -> impl Iterator<Item = (u8, &'w str)> {
    let may_be_prefixed = image.language.may_start_with_prefix(word.as_bytes());
    let all = if may_be_prefixed {
        image.lemma_prefixes()
    } else {
        0
    };
    subsets(all).filter_map(move |bits| {
        if bits == 0 {
            return Some((bits, word));
        }
        let mut prefixes = image.prefixes(bits);
        let rest = prefixes.try_fold(word, |rest, prefix| rest.strip_prefix(&prefix.text))?;
        Some((bits, rest))
    })
}

/// [`Lemmas::reach`] for a word that is past its prefixes.
fn reach_in(image: &Image, word: &str) -> usize {
    let mut reach = 0;
    // A lemma may part from the word within a link's look-ahead.
    let any_link = |_: &[u8]| LookAhead::ANY;
    let walked = visit_stems(image, word, |stem| {
        visit_places(image, word, stem, any_link, &mut |place| {
            let class = image.class(place.class);
            let mut try_piece = |piece| {
                let shared = shared_start(&word.as_bytes()[place.end..], image.bytes(piece));
                reach = reach.max(place.end + shared);
            };
            try_piece(class.lemma_suffix);
            for (_, link) in image.links(class.links) {
                try_piece(link.infix);
            }
            if let Some(step) = place.step {
                try_piece(image.link(step.link).repeat);
            }
        });
    });
    reach.max(walked)
}

/// Visits each stem that the word starts with, and tells how many of its bytes the trie knows.
fn visit_stems(image: &Image, word: &str, mut visit: impl FnMut(Place)) -> usize {
    let mut node = Node::root(&image.sections.stem_trie);
    for depth in 0..=word.len() {
        let byte = word.as_bytes().get(depth).copied().unwrap_or(WORD_END);
        let Some(child) = node.child(byte) else {
            return depth;
        };
        node = child;
        for posting in node.value().map_or(&[][..], |value| image.postings(value)) {
            let length = (depth + 1).saturating_sub(posting.look_ahead.into());
            visit(Place {
                class: posting.class,
                end: length.min(word.len()),
                frequency: posting.frequency.into(),
                step: None,
            });
        }
    }
    word.len()
}

/// Visits a place, and each one that the word's letters lead to from it.
fn visit_places(
    image: &Image,
    word: &str,
    place: Place,
    look_ahead: impl Copy + Fn(&[u8]) -> LookAhead,
    visit: &mut impl FnMut(Place),
) {
    visit(place);
    let next = look_ahead(&word.as_bytes()[place.end..]);
    if !image.follows(place.class).links.meets(next) {
        return;
    }
    let links = image.links(image.class(place.class).links);
    for (number, link) in links.filter(|(_, link)| link.start.meets(next)) {
        let mut from = place;
        let mut piece = image.bytes(link.infix);
        while starts_with(&word.as_bytes()[from.end..], piece) {
            from = Place {
                class: link.target,
                end: from.end + piece.len(),
                frequency: place.frequency - i32::from(link.cost as u8),
                step: Some(Step {
                    link: number,
                    from_class: from.class,
                    from_end: from.end,
                }),
            };
            visit_places(image, word, from, look_ahead, visit);
            piece = image.bytes(link.repeat);
            if piece.is_empty() {
                break;
            }
        }
    }
}

fn lexeme<'d>(image: &'d Image, prefixes: u8, word: &str, place: Place) -> Lexeme<'d> {
    let class = image.class(place.class);
    let prefix_costs = image.prefixes(prefixes).map(|one| i32::from(one.cost));
    let source = |step: Step| {
        let class = image.class(step.from_class);
        Source {
            lemma: lemma_of(image, class, word, step.from_end),
            tag: image.lemma_tag(class),
            derivation: image.text(image.link(step.link).name),
        }
    };
    Lexeme {
        tag: image.prefixed(image.lemma_tag(class), prefixes),
        features: class.features,
        is_listed: place.step.is_none(),
        frequency: place.frequency - prefix_costs.sum::<i32>(),
        // The prefix came last: nedodání is made from dodání, not from *nedodat.
        source: place.step.filter(|_| prefixes == 0).map(source),
    }
}

fn lemma_of(image: &Image, class: Class, word: &str, stem_end: usize) -> CompactString {
    let stem = word.get(..stem_end).unwrap_or(word);
    joined([stem, image.text(class.lemma_suffix)])
}
