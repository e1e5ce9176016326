//! The features that tie a word to particular words around it.
//!
//! The network generalizes, but is too small to remember that *čekat na* takes the accusative.
//! These features do. They find the word's preposition, the verb of its clause and the noun before
//! it by the [roles](Role) that the scheme gives to tags.

use super::hash::join;
use super::inventory::{Inventory, TagParts, View};
use super::scheme::Role;
use super::word::{Candidate, Cues};

/// How many features a reading has in context.
pub(super) const CONTEXT_WEIGHTS: usize = 16;

/// The places of the words that bear on one word.
#[derive(Clone, Copy, Default)]
pub(super) struct Links {
    /// The nearest verb of the clause, before the word if there is one.
    verb: Option<usize>,
    is_reflexive: bool,
    /// The preposition that opens the word's noun group, or the word itself.
    preposition: Option<usize>,
    /// The last noun before that group.
    noun: Option<usize>,
    /// The noun that ends the group.
    head: Option<usize>,
    /// The word before the group.
    opener: Option<usize>,
}

pub(super) fn link(words: &[Cues], links: &mut Vec<Links>) {
    links.clear();
    let mut open = Links::default();
    for (at, word) in words.iter().enumerate() {
        if word.likeliest.role == Role::Preposition {
            open.preposition = Some(at);
        }
        links.push(open);
        match word.likeliest.role {
            Role::Modifier | Role::Preposition => continue,
            Role::Noun | Role::Relative => open.noun = Some(at),
            role if role.is_verb() => open.verb = Some(at),
            Role::Punctuation | Role::Subordinator => open.verb = None,
            _ => {}
        }
        open.preposition = None;
        open.opener = Some(at);
    }

    let mut start = 0;
    for clause in words.split_inclusive(|word| {
        matches!(word.likeliest.role, Role::Punctuation | Role::Subordinator)
    }) {
        let is_reflexive = clause
            .iter()
            .any(|word| word.likeliest.role == Role::Reflexive);
        let mut verb = None;
        let mut head = None;
        for at in (start..start + clause.len()).rev() {
            match words[at].likeliest.role {
                Role::Modifier | Role::Preposition => {}
                Role::Noun | Role::Relative => head = Some(at),
                _ => head = None,
            }
            links[at].verb = links[at].verb.or(verb);
            links[at].head = head;
            links[at].is_reflexive = is_reflexive;
            if words[at].likeliest.role.is_verb() {
                verb = Some(at);
            }
        }
        start += clause.len();
    }
}

/// The context's half of each feature of one word.
#[derive(Clone, Copy)]
pub(super) struct Surroundings<'a> {
    keys: [u32; CONTEXT_WEIGHTS],
    verb: &'a TagParts,
    noun: &'a TagParts,
}

impl<'a> Surroundings<'a> {
    #[inline(always)]
    pub(super) fn of(inventory: &'a Inventory, words: &[Cues], links: &Links, at: usize) -> Self {
        let cues = |at: Option<usize>| at.and_then(|at| words.get(at)).copied().unwrap_or_default();
        let word = words[at];
        let before = cues(at.checked_sub(1));
        let after = cues(Some(at + 1));
        let verb = cues(links.verb);
        let noun = cues(links.noun);
        let head = cues(links.head);
        let opener = cues(links.opener);
        let preposition = cues(links.preposition).likeliest.lemma;

        // A noun group is counted once: at its preposition if it has one, or else at its noun.
        let group = join(preposition, word.likeliest.role as u32);
        let is_after_verb = links.verb.is_some_and(|verb| verb < at);
        let place = join(
            group,
            u32::from(is_after_verb) << 8 | opener.likeliest.role as u32,
        );
        let frame = join(group, links.is_reflexive.into());
        let values = [
            join(verb.likeliest.lemma, frame),
            join(verb.likeliest.lemma, place),
            join(
                verb.likeliest.classes.into(),
                join(place, links.is_reflexive.into()),
            ),
            join(verb.likeliest.lemma, join(group, head.likeliest.lemma)),
            join(opener.likeliest.lemma, group),
            join(head.likeliest.lemma, group),
            join(
                head.likeliest.classes.into(),
                join(group, verb.likeliest.classes.into()),
            ),
            join(noun.ambiguity, join(group, opener.likeliest.role as u32)),
            join(word.form, before.form),
            join(word.form, after.form),
            join(word.ambiguity, before.ambiguity),
            join(word.ambiguity, after.ambiguity),
            join(place, links.verb.is_some().into()),
            join(
                opener.likeliest.role as u32,
                join(word.ambiguity, preposition),
            ),
            before.likeliest.lemma,
            after.likeliest.lemma,
        ];
        Self {
            keys: std::array::from_fn(|template| join(values[template], 100 + template as u32)),
            verb: inventory.get(verb.likeliest.tag),
            noun: inventory.get(noun.likeliest.tag),
        }
    }

    /// The keys of a reading's weights. Those of one feature lie together for all readings.
    #[inline(always)]
    pub(super) fn keys(&self, candidate: Candidate, tag: &TagParts) -> [u32; CONTEXT_WEIGHTS] {
        let case = tag.view(View::Case);
        let with_agreement = |other| case << 4 | tag.agreement_with(other);
        let offsets = [
            case,
            case,
            case,
            case,
            case,
            case,
            case,
            tag.view(View::NumberAndCase),
            tag.view(View::KindAndCase),
            tag.view(View::KindAndCase),
            tag.view(View::PosAndAgreement),
            tag.view(View::PosAndAgreement),
            with_agreement(self.verb),
            with_agreement(self.noun),
            candidate.lemma,
            candidate.lemma,
        ];
        std::array::from_fn(|template| self.keys[template].wrapping_add(offsets[template]))
    }
}
