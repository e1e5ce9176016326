//! The words that bear on one word, by the [`Sketch`] of its sentence.

use super::scheme::Role;
use super::sketch::{Clause, NOWHERE, Place, Sketch};

/// Any of them may be [`NOWHERE`].
pub(super) struct Partners<'s> {
    pub(super) clause: &'s Clause,
    /// The last word of its noun group, or the word itself if it is in none.
    pub(super) head: Place,
    pub(super) preposition: Place,
    /// The words just before and after the group.
    pub(super) opener: Place,
    pub(super) follower: Place,
    /// The finite verb of its clause.
    pub(super) predicate: Place,
    /// The verb whose valency counts: an infinitive or a participle, if the clause has one.
    pub(super) governor: Place,
    /// The three nouns before the group, the nearest first.
    pub(super) nouns: [Place; 3],
    /// The noun that a run of genitives before the group hangs on.
    pub(super) chain_head: Place,
    /// A near noun before it that ends as the head does, as conjuncts often do.
    pub(super) rhyme: Place,
    pub(super) next_noun: Place,
    /// Whether only a connector stands between the group and that of the next noun.
    pub(super) is_joined_to_next: bool,
    /// The last noun and the predicate before the clause, which its subject may refer to.
    pub(super) antecedent: Place,
    pub(super) earlier_predicate: Place,
}

impl<'s> Partners<'s> {
    #[inline(always)]
    pub(super) fn of(sketch: &'s Sketch, here: Place) -> Self {
        let word = &sketch[here];
        let clause = sketch.clause_of(here);
        let head = word.head.or(here);
        let start = sketch[head].start;
        let follower = head.next();
        let nearest = sketch[start].noun_before;
        let second = sketch[nearest].noun_before;
        let third = sketch[second].noun_before;
        let earlier = [nearest, second, third, sketch[third].noun_before];
        let first_that = |fits: [bool; 4]| {
            (0..4).rfold(NOWHERE, |later, at| earlier[at].only_if(fits[at]).or(later))
        };
        let next_noun = sketch[head].noun_after;
        let nonfinite_before = word
            .verb_before
            .only_if(sketch[word.verb_before].role() == Role::Nonfinite);
        let before_clause = clause.opener.previous().previous();
        Self {
            clause,
            head,
            preposition: start.only_if(sketch[start].role() == Role::Preposition),
            opener: start.previous(),
            follower,
            predicate: clause.predicate(),
            governor: nonfinite_before.or(clause.nonfinite).or(clause.predicate()),
            nouns: [nearest, second, third],
            chain_head: first_that(earlier.map(|noun| sketch[noun].case != sketch[nearest].case)),
            rhyme: first_that(
                earlier.map(|noun| sketch[noun].best.ending == sketch[head].best.ending),
            ),
            next_noun,
            is_joined_to_next: sketch[next_noun].start == follower.next()
                && sketch[follower].role().is_connector(),
            antecedent: sketch[clause.opener].noun_before,
            earlier_predicate: sketch
                .clause_of(before_clause)
                .predicate()
                .only_if(before_clause != NOWHERE),
        }
    }
}
