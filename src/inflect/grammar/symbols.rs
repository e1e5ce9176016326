//! Symbols whose names have slots, so that one symbol stands for `np-MS1`, `np-FP3` and the rest.
//!
//! A slot is a place in a name that holds a variable's value. A constituent has a set of values in
//! each slot, and a rule has a set for each variable, so agreement is an intersection of bit sets.

use rustc_hash::FxHashMap;

/// The most slots in a name, and the most variables that are kept as sets.
pub(super) const MOST_SLOTS: usize = 8;
/// Stands for a slot in the name that a symbol is filed under.
pub(super) const SLOT: char = '\u{F6FF}';
/// A name is spelled with these private characters in the places of its variables.
pub(super) const PLACEHOLDERS: [&str; MOST_SLOTS] = [
    "\u{F700}", "\u{F701}", "\u{F702}", "\u{F703}", "\u{F704}", "\u{F705}", "\u{F706}", "\u{F707}",
];
const FIRST_PLACEHOLDER: u32 = 0xF700;

/// Some letters of the [`Alphabet`].
pub(in super::super) type Set = u16;
/// A set for each slot of a symbol, or for each variable of a rule.
pub(in super::super) type Sets = [Set; MOST_SLOTS];

pub(super) fn variable_of(letter: char) -> Option<usize> {
    let variable = u32::from(letter).checked_sub(FIRST_PLACEHOLDER)? as usize;
    (variable < MOST_SLOTS).then_some(variable)
}

/// Only the first member of each set.
pub(in super::super) fn first_of_each(sets: Sets) -> Sets {
    sets.map(|set| set & set.wrapping_neg())
}

/// The values of the variables that are kept as sets.
#[derive(Debug, Default)]
pub(in super::super) struct Alphabet(Vec<u8>);

impl Alphabet {
    /// Takes a variable's values in, if each is a capital or a digit and there is room.
    pub(super) fn admit(&mut self, values: &[String]) -> bool {
        let mut letters = self.0.clone();
        for value in values {
            match *value.as_bytes() {
                [letter] if letters.contains(&letter) => {}
                [letter @ (b'A'..=b'Z' | b'0'..=b'9')] => letters.push(letter),
                _ => return false,
            }
        }
        let has_room = letters.len() <= Set::BITS as usize;
        if has_room {
            self.0 = letters;
        }
        has_room
    }

    /// The letters that pass a test.
    pub(in super::super) fn select(&self, test: impl Fn(u8) -> bool) -> Set {
        let passing = self
            .0
            .iter()
            .enumerate()
            .filter(|(_, letter)| test(**letter));
        passing.fold(0, |set, (bit, _)| set | 1 << bit)
    }

    pub(super) fn first_letter(&self, set: Set) -> Option<u8> {
        self.0.get(set.trailing_zeros() as usize).copied()
    }

    fn slot(&self, letter: char) -> Option<Slot> {
        if let Some(variable) = variable_of(letter) {
            return Some(Slot::Variable(variable));
        }
        if !letter.is_ascii_uppercase() && !letter.is_ascii_digit() {
            return None;
        }
        let set = self.select(|known| char::from(known) == letter);
        (set != 0).then_some(Slot::Fixed(set))
    }
}

/// What a rule says about one slot of a symbol.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Slot {
    Fixed(Set),
    Variable(usize),
}

/// A symbol as a rule writes it.
#[derive(Clone, Debug)]
pub(in super::super) struct Mention {
    pub(in super::super) symbol: usize,
    pub(super) slots: Vec<Slot>,
}

impl Mention {
    /// Narrows a rule's variables to fit a constituent; `None` if they cannot agree.
    #[inline]
    pub(in super::super) fn agree(&self, mut variables: Sets, values: &Sets) -> Option<Sets> {
        for (slot, &found) in self.slots.iter().zip(values) {
            let common = match *slot {
                Slot::Fixed(wanted) => wanted & found,
                Slot::Variable(variable) => {
                    variables[variable] &= found;
                    variables[variable]
                }
            };
            if common == 0 {
                return None;
            }
        }
        Some(variables)
    }

    /// What the slots hold when the rule's variables have these values.
    #[inline]
    pub(in super::super) fn values(&self, variables: &Sets) -> Sets {
        let mut values = Sets::default();
        for (value, slot) in values.iter_mut().zip(&self.slots) {
            *value = match *slot {
                Slot::Fixed(set) => set,
                Slot::Variable(variable) => variables[variable],
            };
        }
        values
    }
}

/// The non-terminals. They are numbered from 0, and the terminals follow them.
#[derive(Debug, Default)]
pub(in super::super) struct Nonterminals {
    pub(in super::super) alphabet: Alphabet,
    /// With [`SLOT`] for each slot.
    pub(super) names: Vec<String>,
    numbers: FxHashMap<String, usize>,
    /// For each symbol, the values that its rules are written for.
    defined: Vec<Vec<Sets>>,
}

impl Nonterminals {
    /// The name that a symbol is filed under, and its slots.
    fn split(&self, name: &str) -> (String, Vec<Slot>) {
        let mut filed = String::with_capacity(name.len() * 2);
        let mut slots = Vec::new();
        for letter in name.chars() {
            let slot = self.alphabet.slot(letter);
            filed.push(if slot.is_some() { SLOT } else { letter });
            slots.extend(slot);
        }
        (filed, slots)
    }

    pub(super) fn has_too_many_slots(&self, name: &str) -> bool {
        let slots = name.chars().filter_map(|letter| self.alphabet.slot(letter));
        slots.count() > MOST_SLOTS
    }

    /// Enters the left-hand side of a rule.
    pub(super) fn define(&mut self, name: &str, variables: &Sets) -> Mention {
        let (filed, slots) = self.split(name);
        let symbol = *self.numbers.entry(filed).or_insert_with_key(|filed| {
            self.names.push(filed.clone());
            self.defined.push(Vec::new());
            self.names.len() - 1
        });
        let mention = Mention { symbol, slots };
        self.defined[symbol].push(mention.values(variables));
        mention
    }

    /// The symbol with this name, if a rule defines it for some of the variables' values.
    pub(super) fn find(&self, name: &str, variables: &Sets) -> Option<Mention> {
        let (filed, slots) = self.split(name);
        let symbol = *self.numbers.get(&filed)?;
        let mention = Mention { symbol, slots };
        let mut defined = self.defined[symbol].iter();
        let is_defined = defined.any(|values| mention.agree(*variables, values).is_some());
        is_defined.then_some(mention)
    }

    /// The symbols whose names begin so. The slots after the beginning may hold anything.
    pub(in super::super) fn beginning(&self, start: &str) -> Vec<Mention> {
        let (filed, slots) = self.split(start);
        let fitting = (self.names.iter().enumerate()).filter(|(_, name)| name.starts_with(&filed));
        let mention = |(symbol, name): (usize, &String)| {
            let mut slots = slots.clone();
            slots.resize(name.matches(SLOT).count(), Slot::Fixed(Set::MAX));
            Mention { symbol, slots }
        };
        fitting.map(mention).collect()
    }
}
