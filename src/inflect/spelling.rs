//! Keeping the user's capitals.

use crate::grammar::composed;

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
