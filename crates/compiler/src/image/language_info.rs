//! The small facts of a language that an image carries beside its arrays.

use super::look_ahead::scatter;
use crate::source::formation::{Condition, Formation, Kind, MOST_FORMATIONS, MOST_SLOTS, Slot};
use crate::source::language::{Guesser, Language, MOST_PREFIXES, Prefix, TokenClass};
use crate::tag::{
    Feature, Features, MOST_POSITIONS, MOST_VALUES_OF_A_FEATURE, Pair, Position, Shape, Tag,
    TagPattern, Tagset, Values,
};

#[derive(Clone, Debug)]
pub struct LanguageInfo {
    pub tagset: Tagset,
    pub prefixes: Vec<Prefix>,
    pub formations: Vec<Formation>,
    pub tokens: Vec<TokenClass>,
    pub guesser: Guesser,
    /// The first two bytes of each prefix, hashed.
    prefix_starts: u128,
    /// For each byte, whether some clitic ends in it.
    clitic_ends: [bool; 256],
}

impl LanguageInfo {
    pub fn of(language: &Language) -> Self {
        Self {
            tagset: language.tagset.clone(),
            prefixes: language.prefixes.iter().cloned().collect(),
            formations: language.formations.clone(),
            tokens: language.tokens.clone(),
            guesser: language.guesser.clone(),
            clitic_ends: clitic_ends(&language.formations),
            prefix_starts: prefix_starts(language.prefixes.iter()),
        }
    }

    /// Rules most words out at a glance.
    #[inline]
    pub fn may_start_with_prefix(&self, text: &[u8]) -> bool {
        text.first_chunk()
            .is_none_or(|&start| self.prefix_starts & start_bit(start) != 0)
    }

    #[inline]
    pub fn may_end_clitic(&self, byte: u8) -> bool {
        self.clitic_ends[usize::from(byte)]
    }

    pub(super) fn to_bytes(&self) -> Vec<u8> {
        let Self {
            tagset,
            prefixes,
            formations,
            tokens,
            guesser,
            ..
        } = self;
        let mut bytes = Vec::new();
        tagset.put(&mut bytes);
        prefixes.put(&mut bytes);
        formations.put(&mut bytes);
        tokens.put(&mut bytes);
        guesser.prefixes.put(&mut bytes);
        guesser.first_parts.put(&mut bytes);
        for pattern in [&guesser.compounds, &guesser.names] {
            pattern.as_ref().map(ToString::to_string).put(&mut bytes);
        }
        bytes
    }

    pub(super) fn from_bytes(mut bytes: &[u8]) -> Option<Self> {
        let bytes = &mut bytes;
        let tagset = Tagset::take(bytes).filter(is_sound)?;
        let prefixes =
            Vec::<Prefix>::take(bytes).filter(|prefixes| prefixes.len() <= MOST_PREFIXES)?;
        let formations = Vec::<Formation>::take(bytes).filter(|rules| are_few(rules))?;
        let tokens = Stored::take(bytes)?;
        let productive = Stored::take(bytes)?;
        let first_parts = Stored::take(bytes)?;
        let mut pattern =
            || TagPattern::parse(&tagset, &<Option<String> as Stored>::take(bytes)??).ok();
        let guesser = Guesser {
            prefixes: productive,
            first_parts,
            compounds: pattern(),
            names: pattern(),
        };
        Some(Self {
            clitic_ends: clitic_ends(&formations),
            prefix_starts: prefix_starts(prefixes.iter()),
            tagset,
            prefixes,
            formations,
            tokens,
            guesser,
        })
    }
}

#[inline]
fn start_bit(start: [u8; 2]) -> u128 {
    1 << scatter(u16::from_le_bytes(start).into(), u128::BITS)
}

fn prefix_starts<'p>(prefixes: impl Iterator<Item = &'p Prefix>) -> u128 {
    let bits = prefixes.map(|prefix| {
        prefix
            .text
            .as_bytes()
            .first_chunk()
            .copied()
            .map_or(u128::MAX, start_bit)
    });
    bits.fold(0, |all, bit| all | bit)
}

fn clitic_ends(rules: &[Formation]) -> [bool; 256] {
    let mut ends = [false; 256];
    for last in rules.iter().filter_map(|rule| rule.clitic.bytes().last()) {
        ends[usize::from(last)] = true;
    }
    ends
}

fn are_few(rules: &[Formation]) -> bool {
    rules.len() <= MOST_FORMATIONS && rules.iter().all(|rule| rule.slots.len() <= MOST_SLOTS)
}

fn is_sound(tagset: &Tagset) -> bool {
    let count = tagset.positions.len();
    let mut mentioned = tagset
        .pairs
        .iter()
        .flat_map(|pair| pair.positions)
        .chain(tagset.register_position);
    let is_small = |feature: &Feature| feature.values.len() <= MOST_VALUES_OF_A_FEATURE;
    (1..=MOST_POSITIONS).contains(&count)
        && tagset.features.iter().all(is_small)
        && mentioned.all(|at| at < count)
}

trait Stored: Sized {
    fn put(&self, bytes: &mut Vec<u8>);
    fn take(bytes: &mut &[u8]) -> Option<Self>;
}

impl Stored for u8 {
    fn put(&self, bytes: &mut Vec<u8>) {
        bytes.push(*self);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        bytes.split_off_first().copied()
    }
}

impl<T: Stored> Stored for Vec<T> {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.len().put(bytes);
        self.iter().for_each(|item| item.put(bytes));
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        (0..usize::take(bytes)?).map(|_| T::take(bytes)).collect()
    }
}

impl<A: Stored, B: Stored> Stored for (A, B) {
    fn put(&self, bytes: &mut Vec<u8>) {
        self.0.put(bytes);
        self.1.put(bytes);
    }

    fn take(bytes: &mut &[u8]) -> Option<Self> {
        Some((A::take(bytes)?, B::take(bytes)?))
    }
}

/// Stores a type as another, given the two conversions.
macro_rules! stored_as {
    ($($kind:ty => $stored:ty, $to:expr, $from:expr;)*) => {$(
        impl Stored for $kind {
            fn put(&self, bytes: &mut Vec<u8>) {
                let to: fn(&$kind) -> $stored = $to;
                to(self).put(bytes);
            }

            fn take(bytes: &mut &[u8]) -> Option<Self> {
                let from: fn($stored) -> Option<$kind> = $from;
                from(Stored::take(bytes)?)
            }
        }
    )*};
}

stored_as! {
    bool => u8, |flag| u8::from(*flag), |byte| Some(byte != 0);
    [u8; 2] => (u8, u8), |pair| (*pair).into(), |pair| Some(pair.into());
    usize => ([u8; 2], [u8; 2]),
        |number| { let [a, b, c, d] = (*number as u32).to_le_bytes(); ([a, b], [c, d]) },
        |([a, b], [c, d])| Some(u32::from_le_bytes([a, b, c, d]) as usize);
    [usize; 2] => (usize, usize), |pair| (*pair).into(), |pair| Some(pair.into());
    String => Vec<u8>, |text| text.clone().into_bytes(), |bytes| String::from_utf8(bytes).ok();
    Option<String> => Vec<String>, |text| text.iter().cloned().collect(), |mut all| Some(all.pop());
    Option<usize> => Vec<usize>, |number| number.iter().copied().collect(), |mut all| Some(all.pop());
    Values => Vec<u8>, |values| values.iter().collect(), |values| Some(values.into_iter().collect());
    Features => usize, |features| features.0 as usize, |bits| Some(Features(bits as u32));
    Shape => Vec<(usize, Values)>, |shape| shape.0.clone(), |tests| Some(Shape(tests));
    Kind => u8, |kind| *kind as u8, |number| Kind::ALL.get(usize::from(number)).copied();
    Tag => Vec<u8>, |tag| tag.as_bytes().to_vec(), |values| Some(Tag::from_bytes(&values));
}

macro_rules! stored_by_field {
    ($($kind:ident { $($field:ident),* })*) => {$(
        impl Stored for $kind {
            fn put(&self, bytes: &mut Vec<u8>) {
                $(self.$field.put(bytes);)*
            }

            fn take(bytes: &mut &[u8]) -> Option<Self> {
                Some(Self { $($field: Stored::take(bytes)?),* })
            }
        }
    )*};
}

stored_by_field! {
    Tagset { positions, pairs, register_position, registers, on_request, unknown, features }
    Feature { name, values, first_bit }
    Position { name, values, sets }
    Pair { positions, values, members }
    Prefix { text, symbol, sets, in_lemma, cost }
    Formation { name, kind, slots, head, takes_bound, clitic, sets, features, cost, is_uncertain }
    Slot { texts, words, drop, frequency, links, is_optional, repeats }
    Condition { tags, lemmas, ends, shortest, features }
    TokenClass { symbol, pattern, first_bytes, tags, frequency, is_guess }
}
