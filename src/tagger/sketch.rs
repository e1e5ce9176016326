//! A rough syntax of a drafted sentence: its noun groups and its clauses.
//!
//! It is found in linear time from the [roles](Role) of the draft's likeliest readings. It is often
//! wrong in detail, and the second pass learns how far to trust it.

use std::ops::{Index, IndexMut};

use super::draft::{Draft, Node};
use super::inventory::{CASES, Inventory, View};
use super::place::{NOWHERE, Place};
use super::scheme::Role;
use super::templates::Traits;
use super::word::{Candidate, Word};

#[derive(Clone, Copy, Default)]
pub(super) struct SketchedWord {
    /// The draft's likeliest reading, and its case.
    pub(super) best: Candidate,
    pub(super) case: u8,
    /// 2 if the draft is sure of that reading, 1 if not, and 0 for a blank word.
    pub(super) sureness: u8,
    /// The last word of its noun group, which may be the word itself.
    pub(super) head: Place,
    /// For a head, the first word of its group, which may be a preposition.
    pub(super) start: Place,
    /// The nearest nouns on either side.
    pub(super) noun_before: Place,
    pub(super) noun_after: Place,
    /// The nearest verb before it in its clause.
    pub(super) verb_before: Place,
    /// Whether it is in the first group after a connector within a clause.
    pub(super) is_conjunct: bool,
    /// The nearest conjuncts on either side that the draft is sure of.
    pub(super) conjunct_before: Place,
    pub(super) conjunct_after: Place,
    /// The last noun before it that is a conjunct, or the first in the sentence or after a verb.
    pub(super) leader: Place,
    /// For a word of a clause, the nearest [arguments](Sketch::is_argument) of it on either side.
    pub(super) argument_before: Place,
    pub(super) argument_after: Place,
    clause: u16,
}

impl SketchedWord {
    pub(super) fn role(&self) -> Role {
        self.best.role
    }
}

/// A noun group with no preposition, and its chance of being in some case.
#[derive(Clone, Copy, Default)]
pub(super) struct Claim {
    pub(super) head: Place,
    pub(super) chance: f32,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Clause {
    /// The conjunction, relative word or mark that opens it.
    pub(super) opener: Place,
    /// Whether it stands beside the clause before it, and not within one.
    pub(super) is_coordinated: bool,
    finite: Place,
    pub(super) auxiliary: Place,
    pub(super) nonfinite: Place,
    pub(super) reflexive: Place,
    last_verb: Place,
    /// The one that was passed last, going either way.
    last_argument: [Place; 2],
    /// A clause around it that may still be waiting for its verb.
    outer: Option<u16>,
    /// For each case, the two groups that are likeliest to be in it.
    claims: [[Claim; 2]; CASES],
}

impl Clause {
    pub(super) fn predicate(&self) -> Place {
        self.finite.or(self.auxiliary)
    }

    /// The strongest claim to a case by another group than that of `head`.
    #[inline(always)]
    pub(super) fn rival(&self, case: u32, head: Place) -> Claim {
        let claims = &self.claims[case as usize];
        claims[usize::from(claims[0].head == head)]
    }

    fn take_word(&mut self, role: Role, place: Place) {
        self.finite = self.finite.or(place.only_if(role == Role::Finite));
        self.auxiliary = self.auxiliary.or(place.only_if(role == Role::Auxiliary));
        self.nonfinite = self.nonfinite.or(place.only_if(role == Role::Nonfinite));
        self.reflexive = self.reflexive.or(place.only_if(role == Role::Reflexive));
        self.last_verb = place.only_if(role.is_verb()).or(self.last_verb);
    }

    fn take_claim(&mut self, case: usize, claim: Claim) {
        let claims = &mut self.claims[case];
        if claim.chance > claims[0].chance {
            *claims = [claim, claims[0]];
        } else if claim.chance > claims[1].chance {
            claims[1] = claim;
        }
    }
}

#[derive(Default)]
pub(super) struct Sketch {
    /// With a blank word at either end.
    words: Vec<SketchedWord>,
    /// What templates can ask of each of those.
    pub(super) traits: Vec<Traits>,
    clauses: Vec<Clause>,
}

impl Index<Place> for Sketch {
    type Output = SketchedWord;

    #[inline(always)]
    fn index(&self, place: Place) -> &SketchedWord {
        &self.words[place.index()]
    }
}

impl IndexMut<Place> for Sketch {
    #[inline(always)]
    fn index_mut(&mut self, place: Place) -> &mut SketchedWord {
        &mut self.words[place.index()]
    }
}

impl Sketch {
    pub(super) fn draw(&mut self, inventory: &Inventory, words: &[&Word], draft: &Draft) {
        self.take_words(inventory, words, draft);
        self.find_groups();
        self.find_clauses();
        self.link_conjuncts();
        self.link_arguments();
        self.weigh_claims(inventory, draft);
    }

    pub(super) fn clause_of(&self, place: Place) -> &Clause {
        &self.clauses[usize::from(self[place].clause)]
    }

    pub(super) fn shares_clause(&self, one: Place, other: Place) -> bool {
        self[one].clause == self[other].clause
    }

    pub(super) fn last(&self) -> Place {
        Place(self.length() as u16)
    }

    fn length(&self) -> usize {
        self.words.len() - 2
    }

    fn take_words(&mut self, inventory: &Inventory, words: &[&Word], draft: &Draft) {
        const SURE: f32 = 0.9;
        const FAIR_CHANCE: f32 = 0.1;
        self.words.clear();
        self.words.push(SketchedWord::default());
        self.traits.clear();
        self.traits.push(Traits::default());
        let mut noun_before = NOWHERE;
        for (word, Word { cues, .. }) in words.iter().enumerate() {
            let nodes = draft.column(word);
            let best = nodes.iter().fold(&nodes[0], |best, next| {
                if next.chance > best.chance {
                    next
                } else {
                    best
                }
            });
            let sureness = 1 + u8::from(best.chance > SURE);
            let open = nodes.iter().filter(|node| node.chance > FAIR_CHANCE);
            let open_cases =
                open.map(|node| 1 << inventory.get(node.candidate.tag).view(View::Case));
            self.traits.push(Traits {
                open_cases: open_cases.fold(0, |all, case| all | case),
                sureness: sureness.into(),
                ..Traits::of(inventory, cues, &best.candidate)
            });
            self.words.push(SketchedWord {
                best: best.candidate,
                case: inventory.get(best.candidate.tag).view(View::Case) as u8,
                sureness,
                start: Place::of(word),
                noun_before,
                ..SketchedWord::default()
            });
            noun_before = Place::of(word)
                .only_if(best.candidate.role == Role::Noun)
                .or(noun_before);
        }
        self.words.push(SketchedWord::default());
        self.traits.push(Traits::default());
    }

    /// Goes from each noun leftwards over its modifiers, up to its preposition.
    fn find_groups(&mut self) {
        let mut open = NOWHERE;
        let mut noun_after = NOWHERE;
        for place in (0..self.length()).rev().map(Place::of) {
            let word = self[place];
            let role = word.role();
            let precedes_modifier =
                matches!(self[place.next()].role(), Role::Modifier | Role::Adverb);
            let follows_modifier = self[place.previous()].role() == Role::Modifier;
            // A number in digits has no case, as a blank word has none, and goes with any noun.
            let shares_case = word.case == self[open].case || word.case == self[NOWHERE].case;
            let head = match role {
                Role::Noun | Role::Relative => place,
                Role::Modifier => open.only_if(shares_case).or(place),
                Role::Preposition => open,
                Role::Adverb => open.only_if(precedes_modifier),
                _ => open.only_if(role.is_connector() && precedes_modifier && follows_modifier),
            };
            self[place].head = head;
            self[place].noun_after = noun_after;
            if head != NOWHERE && !role.is_connector() {
                self[head].start = place;
            }
            open = head.only_if(role != Role::Preposition);
            noun_after = place.only_if(role == Role::Noun).or(noun_after);
        }
    }

    /// Cuts the sentence into segments at connectors and subordinators, and gives each a clause.
    fn find_clauses(&mut self) {
        let opens_segment = |word: &SketchedWord| {
            word.role() == Role::Subordinator
                || (word.role().is_connector() && word.head == NOWHERE)
        };
        self.clauses.clear();
        self.clauses.push(Clause::default());
        let mut current = 0;
        let mut start = 1;
        while start <= self.length() {
            let rest = self.words[start + 1..=self.length()].iter();
            let end = start + 1 + rest.take_while(|word| !opens_segment(word)).count();
            let number = self.clause_of_segment(start, end, current);
            let mut is_conjunct =
                start > 1 && number == current && self.words[start].role().is_connector();
            let clause = &mut self.clauses[usize::from(number)];
            for (word, place) in self.words[start..end]
                .iter_mut()
                .zip((start as u16..).map(Place))
            {
                word.clause = number;
                word.verb_before = clause.last_verb;
                word.is_conjunct = is_conjunct;
                clause.take_word(word.role(), place);
                is_conjunct &= !word.role().is_verb() && word.head != place;
            }
            current = number;
            start = end;
        }
    }

    /// A subordinator or a relative word opens a clause. A second finite verb goes back to a clause
    /// that was interrupted before its own, or else opens a coordinated one.
    fn clause_of_segment(&mut self, start: usize, end: usize, current: u16) -> u16 {
        /// A relative word may follow a comma, a preposition and a noun: *v důsledku čehož*.
        const OPENER_REACH: usize = 4;
        let segment = &self.words[start..end];
        let is_opener =
            |word: &SketchedWord| matches!(word.role(), Role::Subordinator | Role::Relative);
        let opener = segment.iter().take(OPENER_REACH).position(is_opener);
        let has_finite = segment.iter().any(|word| word.role().is_finite());
        let outer = self.clauses[usize::from(current)].outer;
        let lacks_verb = |clause: &u16| self.clauses[usize::from(*clause)].predicate() == NOWHERE;
        let opened = if let Some(opener) = opener {
            Clause {
                opener: Place((start + opener) as u16),
                outer: Some(current).filter(lacks_verb).or(outer),
                ..Clause::default()
            }
        } else if !has_finite || lacks_verb(&current) {
            return current;
        } else if let Some(outer) = outer.filter(lacks_verb)
            && segment[0].role() == Role::Punctuation
        {
            return outer;
        } else {
            Clause {
                opener: Place(start as u16),
                is_coordinated: true,
                outer,
                ..Clause::default()
            }
        };
        self.clauses.push(opened);
        self.clauses.len() as u16 - 1
    }

    /// The items of a list are in one case, however long each is.
    fn link_conjuncts(&mut self) {
        let is_sure_conjunct = |word: &SketchedWord| {
            word.is_conjunct && word.role() == Role::Noun && word.sureness == 2
        };
        let places = (0..self.length()).map(Place::of);
        let mut conjunct = NOWHERE;
        let mut leader = NOWHERE;
        let mut wants_leader = true;
        for place in places.clone() {
            let word = &mut self[place];
            word.conjunct_before = conjunct;
            word.leader = leader;
            conjunct = place.only_if(is_sure_conjunct(word)).or(conjunct);
            if word.role() == Role::Noun {
                leader = place.only_if(wants_leader || word.is_conjunct).or(leader);
                wants_leader = false;
            }
            wants_leader |= word.role().is_verb();
        }
        conjunct = NOWHERE;
        for place in places.rev() {
            self[place].conjunct_after = conjunct;
            conjunct = place.only_if(is_sure_conjunct(&self[place])).or(conjunct);
        }
    }

    /// Whether it heads a group that can only depend on a verb, and has no preposition.
    fn is_argument(&self, place: Place) -> bool {
        let word = &self[place];
        word.head == place
            && !word.is_conjunct
            && self[word.start].role() != Role::Preposition
            && self[word.start.previous()].role() != Role::Noun
    }

    fn link_arguments(&mut self) {
        for forward in 0..self.length() {
            let [early, late] = [forward, self.length() - 1 - forward].map(Place::of);
            self[early].argument_before = self.pass_argument(early, 0);
            self[late].argument_after = self.pass_argument(late, 1);
        }
    }

    /// Gives the last argument that a walk in one direction has passed in the word's clause.
    fn pass_argument(&mut self, place: Place, direction: usize) -> Place {
        let own = place.only_if(self.is_argument(place));
        let clause = usize::from(self[place].clause);
        let last = &mut self.clauses[clause].last_argument[direction];
        std::mem::replace(last, own.or(*last))
    }

    fn weigh_claims(&mut self, inventory: &Inventory, draft: &Draft) {
        let case = |node: &Node| inventory.get(node.candidate.tag).view(View::Case) as usize;
        let mut chances = [0.0; CASES];
        for at in 0..self.length() {
            let head = Place::of(at);
            let word = self[head];
            if word.head != head || word.is_conjunct || self[word.start].role() == Role::Preposition
            {
                continue;
            }
            for node in draft.column(at) {
                chances[case(node)] += node.chance;
            }
            for node in draft.column(at) {
                let chance = std::mem::take(&mut chances[case(node)]);
                self.clauses[usize::from(word.clause)]
                    .take_claim(case(node), Claim { head, chance });
            }
        }
    }
}
