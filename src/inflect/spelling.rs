//! The shapes of words, and keeping the user's capitals.

use crate::grammar::composed;

/// How a token is written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// *matka*, *iPhone*
    Small,
    /// *Praha*, *McDonald*
    Title,
    /// *PRAHA*, *S24*
    Upper,
    /// One capital letter.
    Initial,
    /// *12*, *3D*
    Digit,
    /// Punctuation, symbols, and words of a script with no capitals.
    Mark,
}

impl Shape {
    const NAMES: [(&str, Self); 6] = [
        ("Small", Self::Small),
        ("Title", Self::Title),
        ("Upper", Self::Upper),
        ("Initial", Self::Initial),
        ("Digit", Self::Digit),
        ("Mark", Self::Mark),
    ];

    pub(super) fn named(name: &str) -> Result<Self, String> {
        let found = Self::NAMES.iter().find(|(known, _)| *known == name);
        found.map(|(_, shape)| *shape).ok_or_else(|| {
            let expected = Self::NAMES.map(|(known, _)| known).join(", ");
            format!("unknown shape `{name}`; expected {expected}")
        })
    }

    pub(super) fn of(word: &str) -> Self {
        let mut letters = word.chars();
        match letters.next() {
            Some(first) if first.is_uppercase() => match letters.as_str() {
                "" => Self::Initial,
                rest if rest.contains(char::is_lowercase) => Self::Title,
                _ => Self::Upper,
            },
            Some(first) if first.is_numeric() => Self::Digit,
            Some(first) if first.is_lowercase() => Self::Small,
            _ => Self::Mark,
        }
    }

    pub(super) fn starts_with_capital(self) -> bool {
        matches!(self, Self::Title | Self::Upper | Self::Initial)
    }
}

fn is_in_capitals(word: &str) -> bool {
    !word.contains(char::is_lowercase) && word.matches(char::is_uppercase).nth(1).is_some()
}

/// The spelling that a name has in a lexicon: `NOVÁK` and `novák` give `Novák`.
pub(super) fn as_name(word: &str) -> String {
    let word = composed(word);
    let mut letters = word.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    match is_in_capitals(&word) {
        true => first.chain(letters.flat_map(char::to_lowercase)).collect(),
        false => first.chain(letters).collect(),
    }
}

/// `form` with the capitals of `typed`, another form of the same word.
pub(super) fn recased(form: &str, typed: &str) -> String {
    if is_in_capitals(typed) {
        // An acronym keeps its ending small: ČEZu.
        if form.starts_with(typed) {
            return form.to_owned();
        }
        return form.to_uppercase();
    }
    let typed = composed(typed);
    let mut capitals = typed.chars().map(char::is_uppercase);
    let mut recased = String::new();
    for letter in form.chars() {
        match capitals.next() {
            Some(true) => recased.extend(letter.to_uppercase()),
            _ => recased.extend(letter.to_lowercase()),
        }
    }
    recased
}
