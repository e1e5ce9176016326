//! How the evidence treats the words that are known already, which tells how to read it.
//!
//! A form's *role* is its tag with the derivations that lead to it. If the evidence has the
//! genitive plural of nearly every known noun, a missing one speaks against a paradigm; if it has
//! few vocatives, a missing vocative says little.

use rustc_hash::FxHashMap;

use super::hunspell::Flag;
use super::{ClassForm, Entry, Evidence, FormKey};
use crate::tag::Tag;

/// How often a wrong form is in the entry all the same, and how often elsewhere in the evidence.
const CHANCE_OWN: f64 = 0.002;
const CHANCE_LISTED: f64 = 0.04;
/// What is assumed of a role that no known word has. It weighs as one word.
const USUAL_SHARES: Shares = Shares {
    own: 0.4,
    listed: 0.2,
    missing: 0.4,
};
/// The known words are commoner, and so better attested, than new ones.
const LEAST_MISSING: f64 = 0.03;
const LEAST_MISSING_DERIVED: f64 = 0.25;
/// A form is expected if no more than this share of the known words lack the one in its role.
const MOST_MISSING_IF_EXPECTED: f64 = 0.1;
/// A list with few known words is taken to lack nearly all forms.
const IMAGINED_MISSING: f64 = 100.0;
/// A flag vouches for a kind of word if so many known words have it, and so many of them are such.
const FEWEST_WITNESSES: u32 = 5;
const VOUCHING_SHARE: f64 = 0.8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Presence {
    /// In the word's own entry.
    Own,
    /// Elsewhere in the evidence.
    Listed,
    Missing,
}

impl Presence {
    pub(super) fn of(form: FormKey, entry: &Entry, evidence: &Evidence) -> Self {
        match evidence.is_listed(form) {
            true if entry.has(form) => Self::Own,
            true => Self::Listed,
            false => Self::Missing,
        }
    }
}

/// A number for each [`Presence`].
#[derive(Clone, Copy, Default)]
struct Shares {
    own: f64,
    listed: f64,
    missing: f64,
}

impl Shares {
    fn add(&mut self, presence: Presence) {
        match presence {
            Presence::Own => self.own += 1.0,
            Presence::Listed => self.listed += 1.0,
            Presence::Missing => self.missing += 1.0,
        }
    }
}

/// A flag on a headword with a certain last letter: one flag may serve several kinds of word that
/// end differently.
type FlagUse = (Flag, Option<char>);

fn flag_uses(entry: &Entry) -> impl Iterator<Item = FlagUse> {
    let last_letter = entry.word.chars().next_back();
    entry.flags.iter().map(move |&flag| (flag, last_letter))
}

#[derive(Default)]
pub(super) struct Attestation {
    /// For each role, how many known words have it with each presence.
    roles: FxHashMap<u32, Shares>,
    all_roles: Shares,
    /// How many known headwords use a flag: with a certain tag of the lemma, and with `None` in all.
    flags: FxHashMap<(FlagUse, Option<Tag>), u32>,
}

impl Attestation {
    pub(super) fn note_form(&mut self, role: u32, presence: Presence) {
        self.roles.entry(role).or_default().add(presence);
        self.all_roles.add(presence);
    }

    pub(super) fn note_entry(&mut self, entry: &Entry, lemma_tags: &[Tag]) {
        for tag in lemma_tags.iter().copied().map(Some).chain([None]) {
            for flag in flag_uses(entry) {
                *self.flags.entry((flag, tag)).or_default() += 1;
            }
        }
    }

    /// The share of the known words' forms that a list has, apart from their lemmas.
    pub(super) fn completeness(&self) -> f64 {
        let Shares {
            listed, missing, ..
        } = self.all_roles;
        (listed + 1.0) / (listed + missing + IMAGINED_MISSING)
    }

    /// Whether one of the entry's flags is mostly found on lemmas with this tag.
    pub(super) fn vouches(&self, entry: &Entry, lemma_tag: Tag) -> bool {
        flag_uses(entry).any(|flag| {
            let count = |tag| self.flags.get(&(flag, tag)).copied().unwrap_or(0);
            let all = count(None);
            all >= FEWEST_WITNESSES
                && f64::from(count(Some(lemma_tag))) >= VOUCHING_SHARE * f64::from(all)
        })
    }

    fn shares(&self, role: u32) -> Shares {
        let counts = self.roles.get(&role).copied().unwrap_or_default();
        let total = counts.own + counts.listed + counts.missing + 1.0;
        Shares {
            own: (counts.own + USUAL_SHARES.own) / total,
            listed: (counts.listed + USUAL_SHARES.listed) / total,
            missing: (counts.missing + USUAL_SHARES.missing) / total,
        }
    }

    /// Whether the evidence has this form of nearly every known word.
    pub(super) fn expects(&self, form: &ClassForm) -> bool {
        self.shares(form.role).missing <= MOST_MISSING_IF_EXPECTED
    }

    /// The logarithm of how much likelier this presence is for a right form than for a wrong one.
    pub(super) fn weight(&self, form: &ClassForm, presence: Presence, entry: &Entry) -> f64 {
        let Shares {
            own,
            listed,
            missing,
        } = self.shares(form.role);
        match presence {
            Presence::Own => ((own + listed) / CHANCE_OWN).ln().max(0.0),
            // An entry that has its forms should have this one too, if entries usually do.
            Presence::Listed if entry.is_inflected() => (listed / CHANCE_LISTED).ln().max(-1.0),
            Presence::Listed => ((own + listed) / CHANCE_LISTED).ln().max(0.0),
            Presence::Missing if form.is_own => missing.max(LEAST_MISSING).ln(),
            Presence::Missing => missing.max(LEAST_MISSING_DERIVED).ln(),
        }
    }
}
