//! Keeping the user's capitals.

use std::borrow::Cow;

use crate::grammar::composed;

fn is_in_capitals(word: &str) -> bool {
    !word.contains(char::is_lowercase) && word.matches(char::is_uppercase).nth(1).is_some()
}

/// The spelling that a name has in a lexicon: `NOVÁK` and `novák` give `Novák`.
pub(super) fn as_name(word: &str) -> Cow<'_, str> {
    let word = composed(word);
    let lowers_rest = is_in_capitals(&word);
    if word.starts_with(char::is_uppercase) && !lowers_rest {
        return word;
    }
    let mut letters = word.chars();
    let first = letters.next().into_iter().flat_map(char::to_uppercase);
    match lowers_rest {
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
    // The stem is mostly spelled as it was typed.
    let pairs = form.chars().zip(typed.chars());
    let same = pairs.take_while(|(new, old)| new == old);
    let shared: usize = same.map(|(letter, _)| letter.len_utf8()).sum();
    let mut capitals = typed[shared..].chars().map(char::is_uppercase);
    let mut recased = String::with_capacity(form.len());
    recased += &form[..shared];
    for letter in form[shared..].chars() {
        match capitals.next() {
            Some(true) => recased.extend(letter.to_uppercase()),
            _ => recased.extend(letter.to_lowercase()),
        }
    }
    recased
}
