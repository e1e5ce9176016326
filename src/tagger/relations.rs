//! What the second pass knows of a word's relations to its [`Partners`].

use super::draft::Node;
use super::hash::key;
use super::inventory::{Inventory, shared_positions};
use super::partners::Partners;
use super::place::{NOWHERE, Place};
use super::scheme::Role;
use super::sketch::Sketch;
use super::templates::{Keys, Stage, Weighed, named_values};

named_values! {
    /// The facts about a word's place in its clause. Some pack several into their bits.
    struct Relations of u32 {
        /// Its role, whether it is the head, and whether its group has a preposition or is a conjunct.
        slot,
        /// On which side the predicate stands.
        side,
        /// How far it is from the group, in powers of two.
        distance,
        /// The slot with the side.
        position,
        /// The slot with the role of the word before the group.
        attached,
        /// The slot with the preposition's lemma.
        group,
        /// The roles of the words around the group, and how the clause opens.
        opening,
        /// What the clause's verbs are like: active or passive, reflexive, with an auxiliary.
        voice,
        has_auxiliary,
        /// How likely another group is to be the subject.
        subject_grade,
        /// Whether the clause is coordinated, and how its predicate agrees with the earlier one.
        shared_subject,
        /// Whether the group comes straight after a noun.
        follows_noun,
        /// Whether only a connector stands between the group and that of the next noun.
        is_joined,
        /// How much the group is like these items of a list.
        likeness_before,
        likeness_after,
        likeness_to_leader,
    }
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

impl Relations {
    #[inline(always)]
    fn of(sketch: &Sketch, partners: &Partners, subject_case: u32) -> Self {
        let &Partners {
            word: here,
            head,
            preposition,
            opener,
            follower,
            predicate,
            governor,
            ..
        } = partners;
        let clause = sketch.clause_of(here);
        let traits = |place: Place| &sketch.traits[place.index()];
        let role = |place: Place| traits(place).role;
        let slot = role(here)
            | u32::from(head == here) << 4
            | u32::from(preposition != NOWHERE) << 5
            | u32::from(sketch[head].is_conjunct) << 6;
        let side = predicate.side_of(here);
        let has_auxiliary = u32::from(clause.auxiliary != NOWHERE);
        let likeness = |other: Place| {
            let start = sketch[other].start;
            let is_in_clause = sketch.shares_clause(here, other);
            let has_preposition = sketch[start].role() == Role::Preposition;
            // The label of a list's item is a second mark before it.
            let opens_alike = role(start.previous().previous()) == role(opener.previous());
            key([is_in_clause, has_preposition, opens_alike].map(u32::from))
        };
        let [earlier, own] = [partners.earlier_predicate, predicate].map(traits);
        Self {
            slot,
            side,
            distance: match predicate {
                NOWHERE => 0,
                _ if predicate > head => (predicate.0 - head.0).ilog2(),
                _ => (opener.0.abs_diff(predicate.0) + 1).ilog2(),
            },
            position: slot | side << 8,
            attached: slot | role(opener) << 8,
            group: key([slot, traits(preposition).lemma]),
            opening: role(clause.opener)
                | role(opener) << 4
                | role(follower) << 8
                | u32::from(clause.is_coordinated) << 12,
            voice: traits(governor).kind << 8
                | traits(clause.reflexive).case << 2
                | has_auxiliary << 1
                | u32::from(governor == predicate),
            has_auxiliary,
            subject_grade: grade(clause.rival(subject_case, head).chance),
            shared_subject: u32::from(clause.is_coordinated) << 4
                | shared_positions(earlier.agreeing, own.agreeing),
            follows_noun: (partners.noun1 == opener).into(),
            is_joined: u32::from(
                sketch[partners.next_noun].start == follower.next()
                    && sketch[follower].role().is_connector(),
            ),
            likeness_before: likeness(partners.conjunct_before),
            likeness_after: likeness(partners.conjunct_after),
            likeness_to_leader: likeness(partners.leader),
        }
    }
}

/// One word of a sketched sentence, with all that templates can ask about it.
pub(super) struct InClause<'a> {
    inventory: &'a Inventory,
    sketch: &'a Sketch,
    partners: Partners,
    relations: Relations,
}

impl<'a> InClause<'a> {
    /// `word` counts from 0.
    #[inline(always)]
    pub(super) fn new(inventory: &'a Inventory, sketch: &'a Sketch, word: usize) -> Self {
        let partners = Partners::of(sketch, Place::of(word), inventory.subject_case);
        Self {
            inventory,
            sketch,
            partners,
            relations: Relations::of(sketch, &partners, inventory.subject_case),
        }
    }

    /// Turns the keys to this word.
    #[inline(always)]
    pub(super) fn describe(&self, stage: &Stage, keys: &mut Keys) {
        let (facts, partners) = (self.relations.values(), self.partners.values());
        keys.set_context(stage, facts, partners, &self.sketch.traits);
    }

    /// A clause has one subject and one object, so a case is less likely if a rival claims it.
    #[inline(always)]
    pub(super) fn weighed(&self, node: &Node) -> Weighed {
        let reading = Weighed::of(&node.candidate, self.inventory.get(node.candidate.tag));
        let Partners { word, head, .. } = self.partners;
        let claim = self.sketch.clause_of(word).rival(reading.case, head);
        let [claimant, predicate] =
            [claim.head, self.partners.predicate].map(|place| &self.sketch.traits[place.index()]);
        let rival =
            (reading.case * GRADES + grade(claim.chance)) << 1 | u32::from(claim.head < head);
        Weighed {
            case_and_chance: reading.case * GRADES + grade(node.chance),
            rival,
            rival_and_chance: (rival * GRADES + grade(node.chance)) << 4 | claimant.role,
            rival_and_agreement: rival << 8
                | shared_positions(claimant.agreeing, predicate.agreeing) << 4
                | shared_positions(reading.agreeing, predicate.agreeing),
            ..reading
        }
    }
}
