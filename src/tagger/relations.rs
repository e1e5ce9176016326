//! The features of the second pass: how a reading fits the [`Sketch`] of its sentence.

use super::draft::Node;
use super::hash::join;
use super::inventory::{Inventory, TagParts, View};
use super::scheme::Role;
use super::sketch::{Clause, Place, Sketch, SketchedWord};
use super::word::{Candidate, Word};

/// The features that go by a reading's case alone.
const BY_CASE: usize = 12;
/// Those that also go by its agreement with some other word.
const BY_AGREEMENT: usize = 12;
/// Those that go by its word class.
const BY_KIND: usize = 4;
const BY_CHANCE: usize = 5;
pub(super) const RELATION_WEIGHTS: usize = BY_CASE + BY_AGREEMENT + BY_KIND + BY_CHANCE;

/// The sentence's half of each feature of one word.
pub(super) struct Relations<'a> {
    inventory: &'a Inventory,
    sketch: &'a Sketch,
    clause: &'a Clause,
    head: Place,
    predicate: &'a TagParts,
    by_case: [u32; BY_CASE],
    by_agreement: [(u32, &'a TagParts); BY_AGREEMENT],
    by_kind: [u32; BY_KIND],
    by_chance: [u32; BY_CHANCE],
}

/// A chance in five steps.
#[inline(always)]
fn grade(chance: f32) -> u32 {
    [0.03, 0.3, 0.7, 0.97]
        .iter()
        .map(|&step| u32::from(chance > step))
        .sum()
}

/// Small numbers side by side, a byte for each.
#[inline(always)]
fn pack(bytes: [u8; 4]) -> u32 {
    u32::from_le_bytes(bytes)
}

impl<'a> Relations<'a> {
    #[inline(always)]
    pub(super) fn of(
        inventory: &'a Inventory,
        sketch: &'a Sketch,
        words: &[&Word],
        at: usize,
    ) -> Self {
        let get = |place: Place| place.and_then(|place| sketch.words.get(usize::from(place)));
        let best =
            |place: Place| get(place).map_or(Candidate::default(), |word| word.best.candidate);
        let tag = |place: Place| inventory.get(best(place).tag);
        let sureness =
            |place: Place| get(place).map_or(0, |word| 1 + u8::from(word.best.chance > 0.9));
        let case_of = |place: Place| get(place).map_or(0, |word| word.case);
        let noun_before = |place: Place| get(place).and_then(|word| word.noun_before);

        let word = &sketch.words[at];
        let here = Some(at as u16);
        let head = word.head.or(here);
        let start = get(head).map_or(0, |head| head.start);
        let opener = start.checked_sub(1);
        let follower = head.map(|head| head + 1);
        let clause = &sketch.clauses[usize::from(word.clause)];
        let predicate = clause.predicate();
        let preposition = Some(start).filter(|&start| best(Some(start)).role == Role::Preposition);
        let is_nonfinite = |verb: &u16| best(Some(*verb)).role == Role::Nonfinite;
        let governor = word
            .verb_before
            .filter(is_nonfinite)
            .or(clause.nonfinite)
            .or(predicate);

        let nearest = noun_before(Some(start));
        let second = noun_before(nearest);
        let third = noun_before(second);
        let earlier = [nearest, second, third, noun_before(third)];
        let find =
            |fits: &dyn Fn(Place) -> bool| earlier.into_iter().find(|&noun| fits(noun)).flatten();
        // A run of genitives hangs on the first noun before it that is in another case.
        let chain_head = find(&|noun| case_of(noun) != case_of(nearest));
        let rhyme = find(&|noun| best(noun).ending == best(head).ending);
        let next_noun = get(head).and_then(|head| head.noun_after);
        let next_start = get(next_noun).map(|noun| noun.start);
        let is_joined_to_next =
            next_start == follower.map(|at| at + 1) && best(follower).role.is_connector();

        let side = predicate.map_or(0, |verb| 1 + u8::from(usize::from(verb) < at));
        let is_head = u8::from(head == here) | u8::from(preposition.is_some()) << 1;
        let is_conjunct = u8::from(get(head).is_some_and(|head| head.is_conjunct));
        let slot = pack([word.role() as u8, is_head, is_conjunct, 0]);
        let place = slot | u32::from(side) << 24;
        let attached = slot | (best(opener).role as u32) << 24;
        let group = join(best(preposition).lemma, slot);
        let reflexive = tag(clause.reflexive).view(View::Case) as u8;
        let has_auxiliary = u8::from(clause.auxiliary.is_some());
        let voice = pack([
            tag(governor).view(View::Kind) as u8,
            reflexive,
            has_auxiliary,
            u8::from(governor == predicate),
        ]);
        let frame = join(group, voice);
        let verb_classes = join(
            best(governor).classes.into(),
            best(predicate).classes.into(),
        );
        let opening = pack([
            best(clause.opener).role as u8,
            u8::from(clause.sibling.is_some()),
            best(opener).role as u8,
            best(follower).role as u8,
        ]);
        let gender = tag(head).view(View::Concord);
        let form = words[at].cues.form;
        let with_noun = |noun: Place| {
            (
                join(attached, pack([case_of(noun), sureness(noun), 0, 0])),
                tag(noun),
            )
        };
        let subject = clause.rival(inventory.subject_case, head).head;
        let kind = tag(here).view(View::Kind);

        let by_case = [
            join(best(governor).lemma, frame),
            join(best(governor).lemma, place),
            join(best(predicate).lemma, join(place, reflexive.into())),
            join(verb_classes, join(frame, side.into())),
            join(voice, join(place, gender)),
            join(opening, place),
            join(best(head).lemma, group),
            join(best(head).lemma, best(governor).lemma),
            join(best(nearest).lemma, join(group, attached)),
            join(best(opener).lemma, join(place, best(follower).role as u32)),
            join(best(head).classes.into(), join(group, verb_classes)),
            join(best(head).ending.into(), join(place, gender)),
        ];
        let by_agreement = [
            (
                join(place, tag(predicate).view(View::Standard)),
                tag(predicate),
            ),
            (
                join(
                    place,
                    pack([
                        tag(predicate).view(View::Kind) as u8,
                        u8::from(is_joined_to_next),
                        sureness(predicate),
                        0,
                    ]),
                ),
                tag(predicate),
            ),
            (
                join(slot, tag(clause.auxiliary).view(View::Standard)),
                tag(clause.auxiliary),
            ),
            (join(slot, voice), tag(clause.nonfinite)),
            with_noun(nearest),
            with_noun(second),
            with_noun(third),
            with_noun(chain_head),
            with_noun(rhyme),
            (
                join(
                    slot,
                    pack([
                        best(follower).role as u8,
                        u8::from(is_joined_to_next),
                        sureness(next_noun),
                        0,
                    ]),
                ),
                tag(next_noun),
            ),
            (
                join(
                    slot,
                    pack([sureness(head), best(Some(at as u16 + 1)).role as u8, 0, 0]),
                ),
                if head == here { tag(None) } else { tag(head) },
            ),
            (
                join(
                    place,
                    pack([kind as u8, sureness(subject), has_auxiliary, 0]),
                ),
                tag(subject),
            ),
        ];
        let by_kind = [
            join(form, join(place, opening)),
            join(
                form,
                join(
                    tag(Some(at as u16 + 1)).view(View::PosAndCase),
                    tag((at as u16).checked_sub(1)).view(View::Pos),
                ),
            ),
            join(form, join(best(predicate).lemma, side.into())),
            join(form, voice),
        ];
        let shared = clause
            .sibling
            .map(|sibling| sketch.clauses[usize::from(sibling)].predicate());
        let shares = shared.map_or(0, |verb| 1 + tag(verb).agreement_with(tag(predicate)));
        let by_chance = [
            slot,
            place,
            join(place, voice),
            join(place, shares),
            join(slot, verb_classes),
        ];
        Self {
            inventory,
            sketch,
            clause,
            head,
            predicate: tag(predicate),
            by_case: std::array::from_fn(|at| join(by_case[at], at as u32)),
            by_agreement: std::array::from_fn(|at| {
                (
                    join(by_agreement[at].0, 100 + at as u32),
                    by_agreement[at].1,
                )
            }),
            by_kind: std::array::from_fn(|at| join(by_kind[at], 200 + at as u32)),
            by_chance: std::array::from_fn(|at| join(by_chance[at], 300 + at as u32)),
        }
    }

    #[inline(always)]
    pub(super) fn keys(&self, node: &Node) -> [u32; RELATION_WEIGHTS] {
        let tag = self.inventory.get(node.candidate.tag);
        let case = tag.view(View::Case);
        let rival = self.clause.rival(case, self.head);
        let rival_word: Option<&SketchedWord> =
            rival.head.map(|head| &self.sketch.words[usize::from(head)]);
        let rival_role = rival_word.map_or(0, |word| word.role() as u32);
        let rival_tag = self
            .inventory
            .get(rival_word.map_or(0, |word| word.best.candidate.tag));
        let contest = (case * 5 + grade(rival.chance)) * 2 + u32::from(rival.head < self.head);
        let agreements =
            rival_tag.agreement_with(self.predicate) << 4 | tag.agreement_with(self.predicate);
        let by_chance = [
            case * 5 + grade(node.chance),
            (contest * 5 + grade(node.chance)) * 16 + rival_role,
            contest,
            contest << 8 | agreements,
            contest,
        ];

        let mut keys = [0; RELATION_WEIGHTS];
        let mut slots = keys.iter_mut();
        let mut add = |key: u32, offset: u32| {
            if let Some(slot) = slots.next() {
                *slot = key.wrapping_add(offset);
            }
        };
        for &key in &self.by_case {
            add(key, case);
        }
        for &(key, other) in &self.by_agreement {
            add(key, case << 4 | tag.agreement_with(other));
        }
        for &key in &self.by_kind {
            add(key, tag.view(View::KindAndCase));
        }
        for (&key, offset) in self.by_chance.iter().zip(by_chance) {
            add(key, offset);
        }
        keys
    }
}
