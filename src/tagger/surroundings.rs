//! What the first pass knows of the words around a word.
//!
//! Nothing is tagged yet, so a word's preposition, verb and noun are found by the [roles](Role) of
//! the readings that are likeliest out of context.

use super::inventory::Inventory;
use super::place::{NOWHERE, Place};
use super::scheme::Role;
use super::templates::{Keys, Stage, Traits, named_values};
use super::word::Word;

named_values! {
    /// The words that bear on one word.
    struct Neighbours of Place {
        word,
        previous,
        next,
        /// The nearest verb with no punctuation in between, before the word if there is one.
        verb,
        /// The preposition that opens the word's noun group, or the word itself.
        preposition,
        /// The last noun before that group.
        noun,
        /// The noun that ends the group.
        head,
        /// The word before the group.
        opener,
        /// The sentence's last word.
        last,
    }
}

named_values! {
    /// The facts about a word's place.
    struct Surroundings of u32 {
        /// On which side the verb stands.
        side,
        /// Whether there is a reflexive pronoun, with no punctuation in between.
        is_reflexive,
        /// Whether it opens the sentence or follows punctuation.
        is_first,
    }
}

#[derive(Clone, Copy, Default)]
struct Linked {
    role: Role,
    neighbours: Neighbours,
    is_reflexive: bool,
}

/// A sentence's words with their neighbours. Both lists have a blank word at either end.
#[derive(Default)]
pub(super) struct Neighbourhood {
    traits: Vec<Traits>,
    words: Vec<Linked>,
}

fn ends_clause(role: Role) -> bool {
    matches!(role, Role::Punctuation | Role::Subordinator)
}

fn ends_group(role: Role) -> bool {
    !matches!(role, Role::Modifier | Role::Preposition)
}

impl Neighbourhood {
    pub(super) fn fill(&mut self, inventory: &Inventory, words: &[&Word]) {
        self.traits.clear();
        self.words.clear();
        self.push_blank();
        for Word { cues, .. } in words {
            self.traits
                .push(Traits::of(inventory, cues, &cues.likeliest));
            self.words.push(Linked {
                role: cues.likeliest.role,
                ..Linked::default()
            });
        }
        self.push_blank();
        self.link_leftwards();
        self.link_rightwards();
    }

    fn push_blank(&mut self) {
        self.traits.push(Traits::default());
        self.words.push(Linked::default());
    }

    fn link_leftwards(&mut self) {
        let mut open = Neighbours {
            last: Place(self.words.len() as u16 - 2),
            ..Neighbours::default()
        };
        let mut is_reflexive = false;
        for (word, here) in self.words.iter_mut().zip((0..).map(Place)) {
            let role = word.role;
            open.preposition = here.only_if(role == Role::Preposition).or(open.preposition);
            is_reflexive |= role == Role::Reflexive;
            word.is_reflexive = is_reflexive;
            word.neighbours = Neighbours {
                word: here,
                previous: here.previous(),
                next: here.next(),
                ..open
            };
            is_reflexive &= !ends_clause(role);
            open.verb = here.only_if(role.is_verb()).or(open.verb);
            open.verb = open.verb.only_if(!ends_clause(role));
            open.preposition = open.preposition.only_if(!ends_group(role));
            open.noun = here.only_if(role.is_head()).or(open.noun);
            open.opener = here.only_if(ends_group(role)).or(open.opener);
        }
    }

    fn link_rightwards(&mut self) {
        let mut verb = NOWHERE;
        let mut head = NOWHERE;
        let mut is_reflexive = false;
        for word in self.words.iter_mut().rev() {
            let (role, here) = (word.role, word.neighbours.word);
            if ends_group(role) {
                head = here.only_if(role.is_head());
            }
            if ends_clause(role) {
                verb = NOWHERE;
                is_reflexive = false;
            }
            word.neighbours.head = head;
            word.neighbours.verb = word.neighbours.verb.or(verb);
            word.is_reflexive |= is_reflexive;
            is_reflexive |= role == Role::Reflexive;
            verb = here.only_if(role.is_verb()).or(verb);
        }
    }

    /// Turns the keys to a word, counted from 0.
    #[inline(always)]
    pub(super) fn describe(&self, word: usize, stage: &Stage, keys: &mut Keys) {
        let here = Place::of(word);
        let linked = &self.words[here.index()];
        let follows_mark = self.words[here.previous().index()].role == Role::Punctuation;
        let facts = Surroundings {
            side: linked.neighbours.verb.side_of(here),
            is_reflexive: linked.is_reflexive.into(),
            is_first: (word == 0 || follows_mark).into(),
        };
        keys.set_context(
            stage,
            facts.values(),
            linked.neighbours.values(),
            &self.traits,
        );
    }
}
