//! The small facts of a language that an image carries beside its arrays.

use super::look_ahead::scatter;
use super::stored::Stored;
use crate::source::formation::{Formation, MOST_FORMATIONS, MOST_SLOTS};
use crate::source::language::{Guesser, Language, MOST_PREFIXES, Prefix, TokenClass};
use crate::tag::{Feature, MOST_POSITIONS, MOST_VALUES_OF_A_FEATURE, TagPattern, Tagset};

#[derive(Clone, Debug)]
pub struct LanguageInfo {
    pub tagset: Tagset,
    pub prefixes: Vec<Prefix>,
    pub formations: Vec<Formation>,
    pub tokens: Vec<TokenClass>,
    pub guesser: Guesser,
    /// The bits of the prefixes that stay in the lemma.
    pub(super) lemma_prefixes: u8,
    /// The first two bytes of each prefix, hashed.
    prefix_starts: u64,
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
            lemma_prefixes: lemma_prefixes(language.prefixes.iter()),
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
            lemma_prefixes: lemma_prefixes(prefixes.iter()),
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
fn start_bit(start: [u8; 2]) -> u64 {
    1 << scatter(u16::from_le_bytes(start).into(), u64::BITS)
}

fn prefix_starts<'p>(prefixes: impl Iterator<Item = &'p Prefix>) -> u64 {
    let bits = prefixes.map(|prefix| {
        prefix
            .text
            .as_bytes()
            .first_chunk()
            .copied()
            .map_or(u64::MAX, start_bit)
    });
    bits.fold(0, |all, bit| all | bit)
}

fn lemma_prefixes<'p>(prefixes: impl Iterator<Item = &'p Prefix>) -> u8 {
    let bits = prefixes.zip(0..u8::BITS);
    bits.fold(0, |all, (prefix, bit)| {
        all | u8::from(prefix.in_lemma) << bit
    })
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
