//! The words that bear on one word, by the [`Sketch`] of its sentence.

use super::place::{NOWHERE, Place};
use super::scheme::Role;
use super::sketch::Sketch;
use super::templates::named_values;

named_values! {
    /// Any of them may be [`NOWHERE`].
    struct Partners of Place {
        word,
        previous,
        next,
        previous2,
        /// The sentence's last word.
        last,
        /// The last word of its noun group, or the word itself if it is in none.
        head,
        /// The head, if that is another word.
        modified,
        preposition,
        /// The group's preposition, or for the preposition itself the head.
        other_end,
        /// The words just before and after the group.
        opener,
        follower,
        before_opener,
        /// The nearest other groups of the clause that depend on its verb, with no preposition.
        argument_before,
        argument_after,
        /// The conjunction, relative word or mark that opens its clause.
        clause_opener,
        /// The finite verb of the clause, and an auxiliary only if there is no other.
        predicate,
        /// The same, with the auxiliary first.
        finite,
        auxiliary,
        nonfinite,
        reflexive,
        /// The verb whose valency counts: an infinitive or a participle, if the clause has one.
        governor,
        /// The other group that is likeliest to be in the subject's case, and the word after it.
        subject,
        after_subject,
        /// The three nouns before the group, the nearest first.
        noun1,
        noun2,
        noun3,
        /// The noun that a run of genitives before the group hangs on.
        chain_head,
        /// The same, if the group has a preposition.
        attachment,
        /// A near noun before it that ends as the head does, as conjuncts often do.
        rhyme,
        next_noun,
        /// The nearest sure items of a list, and its first one.
        conjunct_before,
        conjunct_after,
        leader,
        /// The last noun and the predicate before the clause, which its subject may refer to.
        antecedent,
        earlier_predicate,
    }
}

impl Partners {
    #[inline(always)]
    pub(super) fn of(sketch: &Sketch, here: Place, subject_case: u32) -> Self {
        let word = &sketch[here];
        let clause = sketch.clause_of(here);
        let head = word.head.or(here);
        let start = sketch[head].start;
        let preposition = start.only_if(sketch[start].role() == Role::Preposition);
        let noun1 = sketch[start].noun_before;
        let noun2 = sketch[noun1].noun_before;
        let noun3 = sketch[noun2].noun_before;
        let earlier = [noun1, noun2, noun3, sketch[noun3].noun_before];
        let first_that = |fits: [bool; 4]| {
            (0..4).rfold(NOWHERE, |later, at| earlier[at].only_if(fits[at]).or(later))
        };
        let chain_head = first_that(earlier.map(|noun| sketch[noun].case != sketch[noun1].case));
        let nonfinite_before = word
            .verb_before
            .only_if(sketch[word.verb_before].role() == Role::Nonfinite);
        let subject = clause.rival(subject_case, head).head;
        let before_clause = clause.opener.previous().previous();
        let earlier_clause = sketch.clause_of(before_clause);
        Self {
            word: here,
            previous: here.previous(),
            next: here.next(),
            previous2: here.previous().previous(),
            last: sketch.last(),
            head,
            modified: head.only_if(head != here),
            preposition,
            other_end: head.only_if(preposition == here).or(preposition),
            opener: start.previous(),
            follower: head.next(),
            before_opener: start.previous().previous(),
            argument_before: sketch[head].argument_before,
            argument_after: sketch[head].argument_after,
            clause_opener: clause.opener,
            predicate: clause.predicate(),
            finite: clause.auxiliary.or(clause.predicate()),
            auxiliary: clause.auxiliary,
            nonfinite: clause.nonfinite,
            reflexive: clause.reflexive,
            governor: nonfinite_before.or(clause.nonfinite).or(clause.predicate()),
            subject,
            after_subject: subject.next().only_if(subject != NOWHERE),
            noun1,
            noun2,
            noun3,
            chain_head,
            attachment: chain_head.only_if(preposition != NOWHERE),
            rhyme: first_that(
                earlier.map(|noun| sketch[noun].best.ending == sketch[head].best.ending),
            ),
            next_noun: sketch[head].noun_after,
            conjunct_before: sketch[head].conjunct_before,
            conjunct_after: sketch[head].conjunct_after,
            leader: sketch[head].leader,
            antecedent: sketch[clause.opener].noun_before,
            earlier_predicate: earlier_clause.predicate().only_if(before_clause != NOWHERE),
        }
    }
}
