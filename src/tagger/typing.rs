//! Tells whether a sentence's writer uses accents.
//!
//! Loose analysis offers *děkují* for *děkuji*. That serves a writer who leaves accents out, but one
//! who types them meant what they typed. So a word also has a profile of its readings as it stands.

use super::inventory::Inventory;
use super::word::Word;
use crate::ReadingRef;
use crate::text::without_accents;

/// A writer who uses accents may still miss one, but types more than this many for each.
const ACCENTS_PER_SLIP: usize = 2;

/// What one word shows of its writer.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) enum Typing {
    /// It has no accent, and may need none.
    #[default]
    Plain,
    Accented,
    /// It is known only with accents that it lacks.
    Lacking,
}

impl Typing {
    pub(super) fn of(form: &str, readings: &[ReadingRef<'_>]) -> Self {
        let has_exact = readings.iter().any(|reading| is_as_typed(form, reading));
        if !readings.is_empty() && !has_exact {
            Self::Lacking
        } else if !form.is_ascii() && without_accents(form) != form {
            Self::Accented
        } else {
            Self::Plain
        }
    }
}

/// An accent makes a letter longer.
fn is_as_typed(form: &str, reading: &ReadingRef<'_>) -> bool {
    reading.form().len() <= form.len()
}

/// The places of those loose readings that a careful writer may have meant.
pub(super) fn meant_as_typed(form: &str, readings: &[ReadingRef<'_>]) -> Vec<usize> {
    let is_small = form.starts_with(char::is_lowercase);
    let is_small_name =
        |at: &usize| is_small && readings[*at].form().starts_with(char::is_uppercase);
    let exact = (0..readings.len()).filter(|&at| is_as_typed(form, &readings[at]));
    let common = exact.clone().filter(|at| !is_small_name(at));
    let is_rival = |name: usize| {
        common
            .clone()
            .all(|at| readings[name].rivals(&readings[at]))
    };
    // The names that are typed small are those that strict analysis would offer.
    exact
        .filter(|at| !is_small_name(at) || is_rival(*at))
        .collect()
}

/// Makes each set of twins count at its standard form, so that *neni* is taken for *není*.
pub(super) fn prefer_standard(word: &mut Word, inventory: &Inventory) {
    for at in 0..word.candidates.len() {
        let twin = word.candidates[at].0.twin;
        let is_standard = |place: usize| inventory.get(word.candidates[place].0.tag).is_standard;
        if is_standard(at) && !is_standard(twin.into()) {
            let all = word.candidates.iter_mut();
            for (other, _) in all.filter(|(other, _)| other.twin == twin) {
                other.twin = at as u8;
            }
        }
    }
}

pub(super) fn uses_accents(sentence: impl Iterator<Item = Typing> + Clone) -> bool {
    let count = |kind: Typing| sentence.clone().filter(|&word| word == kind).count();
    count(Typing::Accented) > ACCENTS_PER_SLIP * count(Typing::Lacking)
}
