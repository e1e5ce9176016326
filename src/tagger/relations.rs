//! The features of the second pass: how a reading fits its [`Partners`].
//!
//! Each feature has two halves. The sentence gives a key, once for a word, and the reading gives a
//! small offset from it: its case, its agreement with a partner, or its word class.
//! The first part of a key is its template's number. Stored models depend on all of this.

use super::draft::Node;
use super::hash::key;
use super::inventory::{Inventory, TagParts, View};
use super::partners::Partners;
use super::scheme::Role;
use super::sketch::{Clause, NOWHERE, Place, Sketch};

/// Valency: the case that some lemma or class of lemmas demands or prefers.
const BY_VALENCY: usize = 14;
/// The case that goes with a place in the clause.
const BY_PLACE: usize = 3;
const BY_AGREEMENT: usize = 18;
const BY_INFLECTION: usize = 3;
const BY_KIND: usize = 4;
/// The contest of the clause's noun groups for the same case.
const BY_CONTEST: usize = 5;
pub(super) const RELATION_WEIGHTS: usize =
    BY_VALENCY + BY_PLACE + BY_AGREEMENT + BY_INFLECTION + BY_KIND + BY_CONTEST;

/// The sentence's half of each feature of one word.
pub(super) struct Relations<'a> {
    inventory: &'a Inventory,
    sketch: &'a Sketch,
    clause: &'a Clause,
    head: Place,
    predicate: &'a TagParts,
    pub(super) by_valency: [u32; BY_VALENCY],
    by_place: [u32; BY_PLACE],
    /// The word's place with its preposition, for [`background`](Self::background) alone.
    by_preposition: [u32; 2],
    by_agreement: [(u32, &'a TagParts); BY_AGREEMENT],
    by_inflection: [u32; BY_INFLECTION],
    by_kind: [u32; BY_KIND],
    by_contest: [u32; BY_CONTEST],
}

const GRADES: u32 = 5;

/// A chance in a few steps.
#[inline(always)]
fn grade(chance: f32) -> u32 {
    [0.03, 0.3, 0.7, 0.97]
        .iter()
        .map(|&step| u32::from(chance > step))
        .sum()
}

impl<'a> Relations<'a> {
    #[inline(always)]
    pub(super) fn of(inventory: &'a Inventory, sketch: &'a Sketch, word: usize, form: u32) -> Self {
        let here = Place::of(word);
        let partners = Partners::of(sketch, here);
        let Partners {
            clause,
            head,
            preposition,
            opener,
            follower,
            predicate,
            governor,
            nouns,
            next_noun,
            ..
        } = partners;
        let lemma = |place: Place| sketch[place].best.lemma;
        let role = |place: Place| sketch[place].role() as u32;
        let class = |place: Place, number: usize| u32::from(sketch[place].best.classes[number]);
        let tag = |place: Place| inventory.get(sketch[place].best.tag);
        let sureness = |place: Place| u32::from(sketch[place].sureness);

        // What the word is within its group, and where the group stands.
        let slot = role(here)
            | u32::from(head == here) << 4
            | u32::from(preposition != NOWHERE) << 5
            | u32::from(sketch[head].is_conjunct) << 6;
        let side = u32::from(predicate != NOWHERE) + u32::from(predicate > here);
        let place = slot | side << 8;
        let attached = slot | role(opener) << 8;
        let group = key([slot, lemma(preposition)]);
        let opening = role(clause.opener)
            | role(opener) << 4
            | role(follower) << 8
            | u32::from(clause.is_coordinated) << 12;
        // What the verbs of the clause are like: active or passive, reflexive, with an auxiliary.
        let reflexive = tag(clause.reflexive).view(View::Case);
        let has_auxiliary = u32::from(clause.auxiliary != NOWHERE);
        let voice = tag(governor).view(View::Kind) << 8
            | reflexive << 2
            | has_auxiliary << 1
            | u32::from(governor == predicate);

        let subject = clause.rival(inventory.subject_case, head);
        let subject_grade = grade(subject.chance);
        let subject = subject.head;
        let kind = tag(here).view(View::Kind);
        let concord = |place: Place| tag(place).view(View::Concord);
        let is_joined = u32::from(partners.is_joined_to_next);
        let noun = |template: u32, noun: Place| {
            (
                key([template, attached, sketch[noun].case.into(), sureness(noun)]),
                tag(noun),
            )
        };
        let referent = |template: u32, other: Place| {
            (
                key([
                    template,
                    place,
                    kind,
                    sureness(subject),
                    role(clause.opener),
                ]),
                tag(other),
            )
        };
        let item = |template: u32, other: Place| {
            let start = sketch[other].start;
            let is_in_clause = sketch.shares_clause(here, other);
            let has_preposition = sketch[start].role() == Role::Preposition;
            // The label of a list's item is a second mark before it.
            let opens_alike = role(start.previous().previous()) == role(opener.previous());
            let likeness = key([is_in_clause, has_preposition, opens_alike].map(u32::from));
            (
                key([template, attached, sureness(other), likeness]),
                tag(other),
            )
        };
        let shared_subject = u32::from(clause.is_coordinated) << 4
            | tag(partners.earlier_predicate).agreement_with(tag(predicate));
        Self {
            inventory,
            sketch,
            clause,
            head,
            predicate: tag(predicate),
            by_valency: [
                key([41, group, lemma(governor), voice]),
                key([42, place, lemma(governor)]),
                key([43, place, lemma(predicate), reflexive]),
                key([44, group, sketch[governor].best.root.into(), reflexive]),
                key([45, group, class(governor, 0), side, voice]),
                key([45, group, class(governor, 1), side, voice]),
                key([45, group, class(governor, 2), side, voice]),
                key([46, group, lemma(head)]),
                key([47, lemma(head), lemma(governor)]),
                key([48, group, class(head, 0), class(governor, 0)]),
                key([49, group, lemma(nouns[0]), u32::from(nouns[0] == opener)]),
                key([
                    50,
                    group,
                    lemma(partners.chain_head.only_if(preposition != NOWHERE)),
                ]),
                key([51, place, lemma(opener), role(follower)]),
                key([52, group, class(opener, 0), role(opener)]),
            ],
            by_place: [
                key([55, place, voice, concord(head)]),
                key([56, place, opening]),
                key([57, place, sketch[head].best.ending.into(), concord(head)]),
            ],
            by_preposition: [key([58, group, side]), key([59, group, role(opener)])],
            by_agreement: [
                (
                    key([61, place, tag(predicate).view(View::Standard)]),
                    tag(predicate),
                ),
                (
                    key([
                        62,
                        place,
                        tag(predicate).view(View::Kind),
                        is_joined,
                        sureness(predicate),
                    ]),
                    tag(predicate),
                ),
                (
                    key([63, slot, tag(clause.auxiliary).view(View::Standard)]),
                    tag(clause.auxiliary),
                ),
                (key([64, slot, voice]), tag(clause.nonfinite)),
                noun(65, nouns[0]),
                noun(66, nouns[1]),
                noun(67, nouns[2]),
                noun(68, partners.chain_head),
                noun(69, partners.rhyme),
                (
                    key([70, slot, role(follower), is_joined, sureness(next_noun)]),
                    tag(next_noun),
                ),
                (
                    key([71, slot, sureness(head), role(here.next())]),
                    tag(head.only_if(head != here)),
                ),
                (
                    key([72, place, kind, sureness(subject), has_auxiliary]),
                    tag(subject),
                ),
                (
                    key([73, slot]),
                    tag(if preposition == here {
                        head
                    } else {
                        preposition
                    }),
                ),
                item(76, sketch[head].conjunct_before),
                item(77, sketch[head].conjunct_after),
                item(78, sketch[head].leader),
                referent(74, partners.earlier_predicate),
                referent(75, partners.antecedent),
            ],
            by_inflection: [
                key([
                    81,
                    place,
                    concord(clause.auxiliary),
                    concord(predicate),
                    subject_grade,
                ]),
                key([
                    82,
                    slot,
                    reflexive,
                    subject_grade,
                    role(subject.next().only_if(subject != NOWHERE)),
                ]),
                key([
                    83,
                    slot,
                    tag(clause.auxiliary.or(predicate)).view(View::Standard),
                ]),
            ],
            by_kind: [
                key([85, form, place, opening]),
                key([
                    86,
                    form,
                    tag(here.previous()).view(View::Pos),
                    tag(here.next()).view(View::PosAndCase),
                ]),
                key([87, form, lemma(predicate), side]),
                key([88, form, voice]),
            ],
            by_contest: [
                key([91, slot]),
                key([92, place]),
                key([93, place, voice]),
                key([94, place, shared_subject]),
                key([95, slot, class(governor, 0), class(predicate, 0)]),
            ],
        }
    }

    /// The keys by case that name no noun and no verb.
    pub(super) fn background(&self) -> [u32; BY_PLACE + 2] {
        let mut keys = [0; BY_PLACE + 2];
        keys[..BY_PLACE].copy_from_slice(&self.by_place);
        keys[BY_PLACE..].copy_from_slice(&self.by_preposition);
        keys
    }

    /// The keys of a reading's weights.
    #[inline(always)]
    pub(super) fn keys(&self, node: &Node) -> [u32; RELATION_WEIGHTS] {
        let tag = self.inventory.get(node.candidate.tag);
        let case = tag.view(View::Case);
        let mut keys = [0; RELATION_WEIGHTS];
        let mut filled = 0;
        let mut add = |key: u32, offset: u32| {
            keys[filled] = key.wrapping_add(offset);
            filled += 1;
        };
        for &key in self.by_valency.iter().chain(&self.by_place) {
            add(key, case);
        }
        for &(key, partner) in &self.by_agreement {
            add(key, tag.case_and_agreement(partner));
        }
        for &key in &self.by_inflection {
            add(key, tag.view(View::Agreement));
        }
        for &key in &self.by_kind {
            add(key, tag.view(View::KindAndCase));
        }
        for (&key, offset) in self.by_contest.iter().zip(self.contest(tag, node.chance)) {
            add(key, offset);
        }
        keys
    }

    /// A clause has one subject and one object, so a case is less likely if a rival claims it.
    #[inline(always)]
    fn contest(&self, tag: &TagParts, chance: f32) -> [u32; BY_CONTEST] {
        let case = tag.view(View::Case);
        let claim = self.clause.rival(case, self.head);
        let rival = &self.sketch[claim.head];
        let rival_agreement = self
            .inventory
            .get(rival.best.tag)
            .agreement_with(self.predicate);
        let contest =
            (case * GRADES + grade(claim.chance)) << 1 | u32::from(claim.head < self.head);
        [
            case * GRADES + grade(chance),
            (contest * GRADES + grade(chance)) << 4 | rival.role() as u32,
            contest,
            contest << 8 | rival_agreement << 4 | tag.agreement_with(self.predicate),
            contest,
        ]
    }
}
