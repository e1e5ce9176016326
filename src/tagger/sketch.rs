//! A rough syntax of a drafted sentence: its noun groups and its clauses.
//!
//! It is found in linear time from the [roles](Role) of the draft's likeliest readings. It is often
//! wrong in detail, and the second pass learns how far to trust it.

use super::draft::{Draft, Node};
use super::inventory::{Inventory, View};
use super::scheme::Role;

/// The place of a word. Sentences are decoded in windows, so it is small.
pub(super) type Place = Option<u16>;
/// Cases are numbered by frequency, and all from the last on count as one.
const CASES: usize = 10;

#[derive(Clone, Copy)]
pub(super) struct SketchedWord {
    pub(super) best: Node,
    pub(super) case: u8,
    /// The last word of its noun group, which may be the word itself.
    pub(super) head: Place,
    /// For a head: the first word of its group, the preposition included.
    pub(super) start: u16,
    /// The nearest nouns on either side.
    pub(super) noun_before: Place,
    pub(super) noun_after: Place,
    /// The nearest verb before it in its clause.
    pub(super) verb_before: Place,
    pub(super) clause: u16,
    /// Whether it follows a connector within its clause, with no verb in between.
    pub(super) is_conjunct: bool,
}

impl SketchedWord {
    #[inline(always)]
    pub(super) fn role(&self) -> Role {
        self.best.candidate.role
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
    /// The word that opens it, if it is not the first.
    pub(super) opener: Place,
    pub(super) finite: Place,
    pub(super) auxiliary: Place,
    pub(super) nonfinite: Place,
    pub(super) reflexive: Place,
    /// The clause that it lies within.
    outer: Option<u16>,
    /// The clause that it is coordinated with, whose subject it may share.
    pub(super) sibling: Option<u16>,
    last_verb: Place,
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
        let [first, second] = self.claims[(case as usize).min(CASES - 1)];
        if first.head == head { second } else { first }
    }
}

#[derive(Default)]
pub(super) struct Sketch {
    pub(super) words: Vec<SketchedWord>,
    pub(super) clauses: Vec<Clause>,
}

impl Sketch {
    pub(super) fn draw(&mut self, inventory: &Inventory, draft: &Draft) {
        self.take_words(inventory, draft);
        self.find_groups(inventory);
        self.find_clauses();
        self.weigh_claims(inventory, draft);
    }

    fn take_words(&mut self, inventory: &Inventory, draft: &Draft) {
        self.words.clear();
        let mut noun_before = None;
        for (column, at) in draft.lattice.columns.iter().zip(0..) {
            let nodes = &draft.nodes[column.clone()];
            let likelier = |best: Node, &next: &Node| {
                if next.chance > best.chance {
                    next
                } else {
                    best
                }
            };
            let best = nodes[1..].iter().fold(nodes[0], likelier);
            self.words.push(SketchedWord {
                best,
                case: inventory.get(best.candidate.tag).view(View::Case) as u8,
                head: None,
                start: at,
                noun_before,
                noun_after: None,
                verb_before: None,
                clause: 0,
                is_conjunct: false,
            });
            if best.candidate.role == Role::Noun {
                noun_before = Some(at);
            }
        }
    }

    /// Goes from each noun leftwards over its modifiers, up to its preposition.
    fn find_groups(&mut self, inventory: &Inventory) {
        // The unknown tag is the first, and has no case.
        let no_case = inventory.get(0).view(View::Case) as u8;
        let mut open: Place = None;
        let mut noun_after = None;
        for at in (0..self.words.len()).rev() {
            let word = self.words[at];
            let place = Some(at as u16);
            let role_at =
                |at: Option<usize>| at.and_then(|at| self.words.get(at)).map(SketchedWord::role);
            let before_modifier =
                matches!(role_at(Some(at + 1)), Some(Role::Modifier | Role::Adverb));
            let after_modifier = role_at(at.checked_sub(1)) == Some(Role::Modifier);
            let shares_case =
                |head: &u16| [no_case, self.words[usize::from(*head)].case].contains(&word.case);
            let head = match word.role() {
                Role::Noun | Role::Relative => place,
                Role::Modifier => open.filter(shares_case).or(place),
                Role::Preposition => open,
                Role::Adverb if before_modifier => open,
                role if role.is_connector() && before_modifier && after_modifier => open,
                _ => None,
            };
            self.words[at].head = head;
            self.words[at].noun_after = noun_after;
            if let Some(head) = head.filter(|_| !word.role().is_connector()) {
                self.words[usize::from(head)].start = at as u16;
            }
            open = head.filter(|_| word.role() != Role::Preposition);
            if word.role() == Role::Noun {
                noun_after = place;
            }
        }
    }

    /// Cuts the sentence into segments at connectors and subordinators, and gives each a clause.
    fn find_clauses(&mut self) {
        self.clauses.clear();
        self.clauses.push(Clause::default());
        let mut current = 0;
        let mut start = 0;
        while start < self.words.len() {
            let opens_segment = |word: &SketchedWord| {
                word.role() == Role::Subordinator
                    || (word.role().is_connector() && word.head.is_none())
            };
            let length = self.words[start + 1..]
                .iter()
                .take_while(|word| !opens_segment(word))
                .count();
            let end = start + 1 + length;
            let clause = self.clause_of_segment(start, end, current);
            let mut is_conjunct =
                start > 0 && clause == current && self.words[start].role().is_connector();
            current = clause;
            for at in start..end {
                let word = &mut self.words[at];
                let clause = &mut self.clauses[usize::from(current)];
                let place = Some(at as u16);
                word.clause = current;
                word.verb_before = clause.last_verb;
                word.is_conjunct = is_conjunct;
                match word.role() {
                    Role::Finite => clause.finite = clause.finite.or(place),
                    Role::Auxiliary => clause.auxiliary = clause.auxiliary.or(place),
                    Role::Nonfinite => clause.nonfinite = clause.nonfinite.or(place),
                    Role::Reflexive => clause.reflexive = place,
                    _ => {}
                }
                if word.role().is_verb() {
                    clause.last_verb = place;
                }
                is_conjunct &= !word.role().is_verb() && word.head != place;
            }
            start = end;
        }
    }

    fn clause_of_segment(&mut self, start: usize, end: usize, current: u16) -> u16 {
        /// A relative word may follow a comma and a preposition, or a noun: *v důsledku čehož*.
        const OPENER_REACH: usize = 4;
        let segment = &self.words[start..end];
        let is_opener =
            |word: &SketchedWord| matches!(word.role(), Role::Subordinator | Role::Relative);
        let opener = segment.iter().take(OPENER_REACH).position(is_opener);
        let has_finite = segment.iter().any(|word| word.role().is_finite());
        let now = self.clauses[usize::from(current)];
        let lacks_verb = |clause: &u16| self.clauses[usize::from(*clause)].predicate().is_none();
        let opened = if let Some(opener) = opener {
            Clause {
                opener: Some((start + opener) as u16),
                outer: Some(current).filter(lacks_verb).or(now.outer),
                ..Clause::default()
            }
        } else if !has_finite || lacks_verb(&current) {
            return current;
        } else if let Some(outer) = now.outer.filter(lacks_verb)
            && segment[0].role() == Role::Punctuation
        {
            return outer;
        } else {
            Clause {
                opener: Some(start as u16),
                outer: now.outer,
                sibling: Some(current),
                ..Clause::default()
            }
        };
        self.clauses.push(opened);
        self.clauses.len() as u16 - 1
    }

    fn weigh_claims(&mut self, inventory: &Inventory, draft: &Draft) {
        for (at, word) in self.words.iter().enumerate() {
            let head = Some(at as u16);
            let is_bare = self.words[usize::from(word.start)].role() != Role::Preposition;
            if word.head != head || !is_bare || word.is_conjunct {
                continue;
            }
            let mut chances = [0.0; CASES];
            let case = |node: &Node| {
                (inventory.get(node.candidate.tag).view(View::Case) as usize).min(CASES - 1)
            };
            for node in draft.column(at) {
                chances[case(node)] += node.chance;
            }
            for node in draft.column(at) {
                let claim = Claim {
                    head,
                    chance: std::mem::take(&mut chances[case(node)]),
                };
                let claims = &mut self.clauses[usize::from(word.clause)].claims[case(node)];
                if claim.chance > claims[0].chance {
                    *claims = [claim, claims[0]];
                } else if claim.chance > claims[1].chance {
                    claims[1] = claim;
                }
            }
        }
    }
}
