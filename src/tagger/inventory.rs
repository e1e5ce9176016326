//! The tags that a model knows, each taken apart once.
//!
//! A *view* of a tag is some of its positions, such as the case, or the part of speech with the
//! case. Weights belong to views, so a rare tag learns from all those that resemble it.

use rustc_hash::FxHashMap;

use super::hash::key;
use super::scheme::{MOST_AGREEING, Role, Scheme};
use crate::tag::{Tag, Tagset};

pub(super) type TagId = u16;
pub(super) const MOST_TAGS: usize = 4096;
/// Cases are numbered by frequency, after none, and all from the last on count as one.
pub(super) const CASES: usize = 12;
/// How many weights a pair of neighbouring tags has.
pub(super) const PAIR_WEIGHTS: usize = 4;

#[derive(Clone, Copy)]
pub(super) enum View {
    Pos,
    Kind,
    Case,
    PosAndCase,
    KindAndCase,
    /// All the positions that agree.
    Agreement,
    /// Those of them that are not governed: gender and number.
    Concord,
    /// The last of those, with the case.
    NumberAndCase,
    PosAndAgreement,
    /// The tag without its register.
    Standard,
}

const VIEWS: usize = View::Standard as usize + 1;

pub(super) struct TagParts {
    pub(super) tag: Tag,
    pub(super) role: Role,
    /// Whether its register is unmarked.
    pub(super) is_standard: bool,
    /// The number of each view's value. Numbers are small, so that their weights lie together.
    views: [u16; VIEWS],
    /// A byte for each position that agrees, with a bit for each value that the tag stands for.
    agreement: [u8; MOST_AGREEING],
    /// Where the weights of the pairs that this tag opens begin.
    pair_keys: [u32; PAIR_WEIGHTS],
}

impl TagParts {
    #[inline(always)]
    pub(super) fn view(&self, view: View) -> u32 {
        self.views[view as usize].into()
    }

    /// Whether it has a value in some position that agrees.
    #[inline(always)]
    pub(super) fn can_agree(&self) -> bool {
        self.agreement != [0; MOST_AGREEING]
    }

    /// The values that it can agree in, for [`shared_positions`].
    #[inline(always)]
    pub(super) fn agreeing(&self) -> u32 {
        u32::from_le_bytes(self.agreement)
    }

    /// The keys of the weights for `next` coming straight after this tag.
    #[inline(always)]
    pub(super) fn pair(&self, next: &Self) -> [u32; PAIR_WEIGHTS] {
        let agreement = shared_positions(self.agreeing(), next.agreeing());
        let with_agreement = |view| next.view(view) << MOST_AGREEING | agreement;
        [
            self.pair_keys[0].wrapping_add(next.view(View::KindAndCase)),
            self.pair_keys[1].wrapping_add(with_agreement(View::Kind)),
            self.pair_keys[2].wrapping_add(with_agreement(View::PosAndCase)),
            self.pair_keys[3].wrapping_add(with_agreement(View::Pos)),
        ]
    }
}

/// A bit for each position in which two tags agree.
#[inline(always)]
pub(super) fn shared_positions(one: u32, other: u32) -> u32 {
    let shared = one & other;
    // The top bit of each byte tells whether the byte has any bit, and the product gathers them.
    let tops = (shared | ((shared & 0x7F7F_7F7F) + 0x7F7F_7F7F)) & 0x8080_8080;
    tops.wrapping_mul(0x0020_4081) >> 28
}

pub(super) struct Inventory {
    pub(super) tags: Vec<TagParts>,
    /// The number of the subject's case in [`View::Case`].
    pub(super) subject_case: u32,
    ids: FxHashMap<Tag, TagId>,
}

/// Numbers values in the order in which they turn up.
#[derive(Default)]
struct Numbering(FxHashMap<u32, u16>);

impl Numbering {
    fn number(&mut self, key: u32) -> u16 {
        let next = self.0.len() as u16;
        *self.0.entry(key).or_insert(next)
    }
}

impl Inventory {
    /// The first tag must be the unknown one, and the others are in order of frequency.
    /// `tags` must hold from one to [`MOST_TAGS`] tags, each as long as the tagset demands.
    pub(super) fn new(tagset: &Tagset, scheme: &Scheme, tags: &[Tag]) -> Self {
        debug_assert!((1..=MOST_TAGS).contains(&tags.len()));
        let positions = view_positions(tagset, scheme);
        let mut views: [Numbering; VIEWS] = Default::default();
        let mut members: [Numbering; MOST_AGREEING] = Default::default();
        let mut take_apart = |tag: Tag| {
            let values = tag.as_bytes();
            let of_view = |positions: &[usize]| {
                positions
                    .iter()
                    .fold(0, |sum, &at| key([sum, values[at].into()]))
            };
            let keys: [u32; VIEWS] = std::array::from_fn(|view| of_view(&positions[view]));
            let mut numbers: [u16; VIEWS] =
                std::array::from_fn(|view| views[view].number(keys[view]));
            let case = &mut numbers[View::Case as usize];
            *case = (*case).min(CASES as u16 - 1);

            let mut agreement = [0; MOST_AGREEING];
            for (slot, &at) in scheme.agreeing.iter().enumerate() {
                let stood_for = tagset.positions[at].members(values[at]);
                for value in stood_for.iter().filter(|&value| value != b'-') {
                    agreement[slot] |= 1 << (members[slot].number(value.into()) % 8);
                }
            }
            let pair_key = |view: View| key([0, view as u32, keys[view as usize]]);
            TagParts {
                tag,
                role: scheme.role(tag),
                is_standard: tagset.is_standard(tag),
                views: numbers,
                agreement,
                pair_keys: [View::KindAndCase, View::Kind, View::PosAndCase, View::Pos]
                    .map(pair_key),
            }
        };
        let parts: Vec<TagParts> = tags.iter().map(|&tag| take_apart(tag)).collect();
        let is_subject = |parts: &&TagParts| {
            scheme
                .subject
                .as_ref()
                .is_some_and(|pattern| pattern.matches(parts.tag))
        };
        Self {
            subject_case: parts
                .iter()
                .find(is_subject)
                .map_or(0, |parts| parts.view(View::Case)),
            tags: parts,
            ids: tags.iter().copied().zip(0..).collect(),
        }
    }

    #[inline(always)]
    pub(super) fn get(&self, id: TagId) -> &TagParts {
        &self.tags[usize::from(id)]
    }

    /// `None` for a tag that training never met.
    pub(super) fn id(&self, tag: Tag) -> Option<TagId> {
        self.ids.get(&tag).copied()
    }

    /// The known tag that is most like this one.
    pub(super) fn nearest(&self, tag: Tag) -> TagId {
        let distance = |known: &TagParts| {
            let pairs = known.tag.as_bytes().iter().zip(tag.as_bytes());
            // The earlier a position, the more it counts.
            pairs.fold(0u32, |sum, (known, asked)| {
                sum << 1 | u32::from(known != asked)
            })
        };
        let distances = self.tags.iter().map(distance).zip(0..);
        distances.min().map_or(0, |(_, id)| id)
    }
}

/// The positions of each view, in the order of [`View`].
fn view_positions(tagset: &Tagset, scheme: &Scheme) -> [Vec<usize>; VIEWS] {
    let case = &scheme.governed[..];
    let mut concord = scheme.agreeing.clone();
    concord.retain(|at| !case.contains(at));
    let number = &concord[concord.len().saturating_sub(1)..];
    let all = 0..tagset.positions.len();
    [
        vec![0],
        scheme.kind.clone(),
        case.to_vec(),
        [&[0], case].concat(),
        [&scheme.kind, case].concat(),
        scheme.agreeing.clone(),
        concord.clone(),
        [number, case].concat(),
        [&[0], &scheme.agreeing[..]].concat(),
        all.filter(|&at| Some(at) != tagset.register_position)
            .collect(),
    ]
}
