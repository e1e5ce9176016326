//! Symbols, whose names may have slots, so that one stands for `np-MS1`, `np-FP3` and the rest.
//!
//! A slot is a place in a name that holds a variable's value. A constituent has a set of values in
//! each slot, and a rule has a set for each variable, so agreement is an intersection of bit sets.
//! Where rules are copied for each value, the [`Alphabet`] is empty and no name has a slot.

use std::array;
use std::borrow::Cow;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use crate::grammar::composed;

/// The most slots in a name, and the most variables that are kept as sets.
pub(crate) const MOST_SLOTS: usize = 8;
/// Stands for a slot in the name that a symbol is filed under.
pub(crate) const SLOT: char = '\u{F6FF}';
/// A name is spelled with these private characters in the places of its variables.
pub(super) const PLACEHOLDERS: [&str; MOST_SLOTS] = [
    "\u{F700}", "\u{F701}", "\u{F702}", "\u{F703}", "\u{F704}", "\u{F705}", "\u{F706}", "\u{F707}",
];
const FIRST_PLACEHOLDER: u32 = 0xF700;

/// Non-terminals are numbered first. Terminals and wildcards follow them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Symbol(pub(super) u32);

impl Symbol {
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// Some letters of the [`Alphabet`].
pub(crate) type Set = u16;
/// A set for each slot of a symbol, or for each variable of a rule.
pub(crate) type Sets<const SLOTS: usize = MOST_SLOTS> = [Set; SLOTS];

pub(super) fn variable_of(letter: char) -> Option<u8> {
    let variable = u32::from(letter).checked_sub(FIRST_PLACEHOLDER)?;
    (variable < MOST_SLOTS as u32).then_some(variable as u8)
}

/// Only the first member of each set.
pub(crate) fn first_of_each(sets: Sets) -> Sets {
    sets.map(|set| set & set.wrapping_neg())
}

/// As many of the sets as a chart has slots for.
#[inline]
pub(super) fn fitted<const SLOTS: usize>(sets: &Sets) -> Sets<SLOTS> {
    array::from_fn(|slot| sets[slot])
}

/// The values of the variables that are kept as sets.
#[derive(Debug, Default)]
pub(crate) struct Alphabet(Vec<u8>);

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

    pub(super) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The letters that pass a test.
    pub(super) fn select(&self, test: impl Fn(u8) -> bool) -> Set {
        let passing = self.0.iter().zip(0..).filter(|(letter, _)| test(**letter));
        passing.fold(0, |set, (_, bit)| set | 1 << bit)
    }

    pub(crate) fn first_letter(&self, set: Set) -> Option<u8> {
        self.0.get(set.trailing_zeros() as usize).copied()
    }

    fn slot(&self, letter: char) -> Option<Slot> {
        if !letter.is_ascii_uppercase() && !letter.is_ascii_digit() {
            return variable_of(letter).map(Slot::Variable);
        }
        let bit = self.0.iter().position(|&it| char::from(it) == letter)?;
        Some(Slot::Letter(bit as u8))
    }
}

/// What a rule says about one slot of a symbol.
#[derive(Clone, Copy, Debug, Default)]
enum Slot {
    /// Nothing, about this slot and all after it.
    #[default]
    Open,
    /// It holds the letter with this place in the alphabet.
    Letter(u8),
    Variable(u8),
}

/// What a rule says about all the slots of a symbol.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Slots([Slot; MOST_SLOTS]);

impl Slots {
    /// One slot for each variable in a name.
    pub(super) fn of_variables(name: &str) -> Self {
        let mut variables = name.chars().filter_map(variable_of).map(Slot::Variable);
        Self(array::from_fn(|_| variables.next().unwrap_or_default()))
    }

    /// Narrows a rule's variables to fit a constituent; `None` if they cannot agree.
    #[inline]
    pub(crate) fn agree<const SLOTS: usize>(
        &self,
        mut variables: Sets<SLOTS>,
        values: &Sets<SLOTS>,
    ) -> Option<Sets<SLOTS>> {
        for (slot, &found) in self.0.iter().zip(values) {
            let common = match *slot {
                Slot::Open => break,
                Slot::Letter(bit) => found & 1 << bit,
                Slot::Variable(variable) => {
                    variables[usize::from(variable)] &= found;
                    variables[usize::from(variable)]
                }
            };
            if common == 0 {
                return None;
            }
        }
        Some(variables)
    }

    /// What the slots hold when the rule's variables have these values. Open ones keep `values`.
    #[inline]
    pub(crate) fn filled<const SLOTS: usize>(
        &self,
        variables: &Sets<SLOTS>,
        mut values: Sets<SLOTS>,
    ) -> Sets<SLOTS> {
        for (value, slot) in values.iter_mut().zip(&self.0) {
            *value = match *slot {
                Slot::Open => break,
                Slot::Letter(bit) => 1 << bit,
                Slot::Variable(variable) => variables[usize::from(variable)],
            };
        }
        values
    }
}

/// A symbol as a rule writes it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mention {
    pub(crate) symbol: Symbol,
    pub(crate) slots: Slots,
}

#[derive(Debug, Default)]
pub(crate) struct Nonterminals {
    pub(crate) alphabet: Alphabet,
    /// With [`SLOT`] for each slot.
    pub(crate) names: Vec<CompactString>,
    symbols: FxHashMap<CompactString, Symbol>,
    /// For each symbol, the values that its rules are written for, if there are slots at all.
    defined: Vec<Vec<Sets>>,
}

impl Nonterminals {
    /// The name that a symbol is filed under, and its slots; `None` if they are too many.
    fn split<'n>(&self, name: &'n str) -> Option<(Cow<'n, str>, Slots)> {
        let (name, mut slots) = (composed(name), Slots::default());
        if self.alphabet.is_empty() {
            return Some((name, slots));
        }
        let mut filed = String::with_capacity(name.len() * 2);
        let mut free = slots.0.iter_mut();
        for letter in name.chars() {
            let slot = self.alphabet.slot(letter);
            filed.push(if slot.is_some() { SLOT } else { letter });
            if let Some(slot) = slot {
                *free.next()? = slot;
            }
        }
        Some((filed.into(), slots))
    }

    /// Enters the left-hand side of a rule; `None` if it has too many slots.
    pub(super) fn define(&mut self, name: &str, variables: &Sets) -> Option<Mention> {
        let (filed, slots) = self.split(name)?;
        let entry = self.symbols.entry(filed.into());
        let symbol = *entry.or_insert_with_key(|filed| {
            self.names.push(filed.clone());
            self.defined.push(Vec::new());
            Symbol(self.names.len() as u32 - 1)
        });
        if !self.alphabet.is_empty() {
            self.defined[symbol.index()].push(slots.filled(variables, Sets::default()));
        }
        Some(Mention { symbol, slots })
    }

    /// The symbol with this name, if a rule defines it for some of the variables' values.
    pub(super) fn find(&self, name: &str, variables: &Sets) -> Option<Mention> {
        let (filed, slots) = self.split(name)?;
        let symbol = *self.symbols.get(&*filed)?;
        let mut defined = self.defined[symbol.index()].iter();
        let is_defined = self.alphabet.is_empty()
            || defined.any(|values| slots.agree(*variables, values).is_some());
        is_defined.then_some(Mention { symbol, slots })
    }

    /// The symbols whose names begin so. The slots after the beginning may hold anything.
    pub(crate) fn beginning(&self, start: &str) -> Vec<Mention> {
        let Some((filed, slots)) = self.split(start) else {
            return Vec::new();
        };
        let all = self.names.iter().zip((0..).map(Symbol));
        let fitting = all.filter(|(name, _)| name.starts_with(&*filed));
        fitting
            .map(|(_, symbol)| Mention { symbol, slots })
            .collect()
    }
}

/// A name with its variables numbered from the left, so that it is the same whatever they are called.
pub(super) fn renumbered(name: &str) -> String {
    let mut placeholders = PLACEHOLDERS.iter().flat_map(|it| it.chars());
    let renumber = |letter| match variable_of(letter) {
        Some(_) => placeholders.next().unwrap_or(letter),
        None => letter,
    };
    name.chars().map(renumber).collect()
}

/// A name for messages and for tag patterns, with `?` in the place of each slot.
pub(super) fn left_open(name: &str) -> String {
    name.replace(|it| it == SLOT || variable_of(it).is_some(), "?")
}
