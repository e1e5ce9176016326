//! The features of the first pass: how a reading fits the words around it.
//!
//! Nothing is tagged yet, so a word's preposition, verb and noun are found by the [roles](Role) of
//! the readings that are likeliest out of context.

use super::hash::key;
use super::inventory::{Inventory, TagParts, View};
use super::scheme::Role;
use super::word::{Candidate, Cues};

/// How many features a reading has in context.
pub(super) const CONTEXT_WEIGHTS: usize = 17;

/// The places of the words that bear on one word. They count from 1, and 0 stands for none.
#[derive(Clone, Copy, Default)]
struct Links {
    /// The nearest verb with no punctuation in between, before the word if there is one.
    verb: u16,
    is_reflexive: bool,
    /// The preposition that opens the word's noun group, or the word itself.
    preposition: u16,
    /// The last noun before that group.
    noun: u16,
    /// The noun that ends the group.
    head: u16,
    /// The word before the group.
    opener: u16,
}

/// A sentence's words with their links.
#[derive(Default)]
pub(super) struct Neighbourhood {
    /// With a blank word at either end.
    words: Vec<Cues>,
    links: Vec<Links>,
}

fn ends_clause(role: Role) -> bool {
    matches!(role, Role::Punctuation | Role::Subordinator)
}

impl Neighbourhood {
    pub(super) fn fill(&mut self, words: impl Iterator<Item = Cues>) {
        self.words.clear();
        self.words.push(Cues::default());
        self.words.extend(words);
        self.words.push(Cues::default());
        self.link_leftwards();
        self.link_rightwards();
    }

    fn link_leftwards(&mut self) {
        self.links.clear();
        let mut open = Links::default();
        for (word, at) in self.words.iter().zip(0..) {
            let role = word.likeliest.role;
            let keep = |place: u16, is_here: bool| if is_here { at } else { place };
            open.preposition = keep(open.preposition, role == Role::Preposition);
            open.is_reflexive |= role == Role::Reflexive;
            self.links.push(open);
            let ends_group = !matches!(role, Role::Modifier | Role::Preposition);
            open = Links {
                verb: if ends_clause(role) {
                    0
                } else {
                    keep(open.verb, role.is_verb())
                },
                is_reflexive: open.is_reflexive && !ends_clause(role),
                preposition: if ends_group { 0 } else { open.preposition },
                noun: keep(open.noun, role.is_head()),
                head: 0,
                opener: keep(open.opener, ends_group),
            };
        }
    }

    fn link_rightwards(&mut self) {
        let mut verb = 0;
        let mut head = 0;
        let mut is_reflexive = false;
        for (at, (word, links)) in self.words.iter().zip(&mut self.links).enumerate().rev() {
            let role = word.likeliest.role;
            if !matches!(role, Role::Modifier | Role::Preposition) {
                head = if role.is_head() { at as u16 } else { 0 };
            }
            if ends_clause(role) {
                verb = 0;
                is_reflexive = false;
            }
            links.head = head;
            links.is_reflexive |= is_reflexive;
            if links.verb == 0 {
                links.verb = verb;
            }
            is_reflexive |= role == Role::Reflexive;
            if role.is_verb() {
                verb = at as u16;
            }
        }
    }

    /// `word` counts from 0.
    #[inline(always)]
    pub(super) fn around<'i>(&self, inventory: &'i Inventory, word: usize) -> Surroundings<'i> {
        let at = word + 1;
        let links = self.links[at];
        let linked = |place: u16| &self.words[usize::from(place)];
        let [before, word, after] = [at - 1, at, at + 1].map(|at| &self.words[at]);
        let verb = &linked(links.verb).likeliest;
        let head = &linked(links.head).likeliest;
        let opener = &linked(links.opener).likeliest;
        let noun = linked(links.noun);
        let preposition = linked(links.preposition).likeliest.lemma;

        let role = word.likeliest.role as u32;
        let opener_role = opener.role as u32;
        let side = u32::from(links.verb != 0) + u32::from(usize::from(links.verb) > at);
        let reflexive = u32::from(links.is_reflexive);
        let verb_class = verb.classes[0].into();
        let is_first = u32::from(at == 1 || before.likeliest.role == Role::Punctuation);
        Surroundings {
            keys: [
                key([21, preposition, role, verb.lemma, reflexive]),
                key([22, preposition, role, verb.lemma, side, opener_role]),
                key([
                    23,
                    preposition,
                    role,
                    verb_class,
                    side,
                    opener_role,
                    reflexive,
                ]),
                key([24, preposition, role, verb.lemma, head.lemma]),
                key([25, preposition, role, opener.lemma]),
                key([26, preposition, role, head.lemma]),
                key([27, preposition, role, head.classes[0].into(), verb_class]),
                key([28, preposition, role, noun.ambiguity, opener_role]),
                key([29, word.form, before.form]),
                key([30, word.form, after.form]),
                key([31, word.ambiguity, before.ambiguity]),
                key([32, word.ambiguity, after.ambiguity]),
                key([33, preposition, role, side, opener_role]),
                key([34, preposition, word.ambiguity, opener_role]),
                key([35, before.likeliest.lemma]),
                key([36, after.likeliest.lemma]),
                key([37, word.shape, is_first, before.shape, after.shape]),
            ],
            verb: inventory.get(verb.tag),
            noun: inventory.get(noun.likeliest.tag),
        }
    }
}

/// The context's half of each feature of one word.
#[derive(Clone, Copy)]
pub(super) struct Surroundings<'i> {
    keys: [u32; CONTEXT_WEIGHTS],
    verb: &'i TagParts,
    noun: &'i TagParts,
}

impl Surroundings<'_> {
    /// The keys of a reading's weights. Those of one feature lie together for all readings.
    #[inline(always)]
    pub(super) fn keys(&self, candidate: &Candidate, tag: &TagParts) -> [u32; CONTEXT_WEIGHTS] {
        let case = tag.view(View::Case);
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
            tag.case_and_agreement(self.verb),
            tag.case_and_agreement(self.noun),
            candidate.lemma,
            candidate.lemma,
            candidate.standing.bits(),
        ];
        let mut keys = self.keys;
        for (key, offset) in keys.iter_mut().zip(offsets) {
            *key = key.wrapping_add(offset);
        }
        keys
    }
}
