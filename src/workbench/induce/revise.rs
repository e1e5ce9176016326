//! Goes over the induced lines once they are all there, for what one lemma at a time cannot show.

use rustc_hash::FxHashSet;

use super::lines::Lines;
use crate::Analyzer;
use crate::workbench::evidence::{Evidence, FormKey, NearForms, Owner, key};

/// Removes each line that only gives forms of another lemma, such as a comparative or a plural.
/// If that lemma is an induced one, its line gains the option that gives those forms. If it is a
/// known one, the forms stay unexplained: its line needs mending, and a second lemma would hide that.
pub(super) fn fold_forms_into_lemmas(
    lines: &mut Lines<'_>,
    near_forms: &NearForms,
    guesser: &Analyzer,
) {
    // One name is often another's form by chance: `Lydie` of `Lydia`. So flags decide for those.
    let inflected_names: FxHashSet<FormKey> = (lines.evidence.entries.iter())
        .filter(|entry| entry.is_inflected() && entry.word.starts_with(char::is_uppercase))
        .map(|entry| key(&entry.word))
        .collect();
    for (word, way) in lines.sorted() {
        let Some((class, stem)) = lines.scorer.file(way, &word) else {
            continue;
        };
        let part_of_speech = lines.scorer.lemma_tag(way).get(0);
        let mut forms = lines.scorer.forms.own_forms(class, stem);
        let is_uninflected = forms.len() == 1;
        forms.retain(|form| lines.evidence.is_listed(key(form)));
        // A noun may well be made of an adjective's forms.
        let has_line = |lemma: &str, owners_part: u8| {
            (is_uninflected || owners_part == part_of_speech)
                && !inflected_names.contains(&key(&word))
                && lines.lemmas.has(lemma, owners_part)
        };
        let owner = near_forms.owner(&word, &forms, has_line, &mut lines.scorer, &lines.evidence);
        let is_needless = owner.is_some_and(|owner| hand_over(lines, &owner, &forms))
            || is_guessed_as_form(&word, &forms, guesser, &lines.evidence);
        if is_needless && lines.ways(&word).contains(&way) {
            lines.remove(&word, way);
        }
    }
}

/// Whether the guesser takes the word for a form of another word of the evidence, which would have
/// all the forms that only this one explains. That word need not have a line.
fn is_guessed_as_form(
    word: &str,
    forms: &[String],
    guesser: &Analyzer,
    evidence: &Evidence,
) -> bool {
    let Some(table) = guesser.guessed_table(word) else {
        return false;
    };
    let is_unshared = |form: &str| evidence.explainers(key(form)) == 1;
    let mut unshared = forms.iter().filter(|form| is_unshared(form)).peekable();
    table.lemma().to_lowercase() != word.to_lowercase()
        && evidence.is_listed(key(table.lemma()))
        && unshared.peek().is_some()
        && unshared.all(|form| table.forms().any(|cell| cell.form() == form))
}

/// Gives the forms to their owner. Returns whether they can do without a line of their own.
fn hand_over(lines: &mut Lines<'_>, owner: &Owner, forms: &[String]) -> bool {
    let Owner { lemma, way } = owner;
    let part_of_speech = lines.scorer.lemma_tag(*way).get(0);
    for old in lines.ways(lemma).to_vec() {
        let Some((class, stem)) = lines.scorer.file(old, lemma) else {
            continue;
        };
        let own = lines.scorer.forms.own_forms(class, stem);
        if forms.iter().all(|form| own.contains(form)) {
            return true;
        }
        if let Some(new) = lines.scorer.amended(old, lemma, forms, &lines.evidence) {
            lines.remove(lemma, old);
            lines.add(lemma, new);
            return true;
        }
    }
    // The line of a known or a derived word is not for induction to change.
    let is_induced = |&way: &usize| lines.scorer.lemma_tag(way).get(0) == part_of_speech;
    !lines.ways(lemma).iter().any(is_induced)
}

/// Takes from each line the options whose forms are all some other word's.
pub(super) fn drop_shadowing_options(lines: &mut Lines<'_>) {
    for (lemma, old) in lines.sorted() {
        let shadowing = lines.scorer.shadowing_options(old, &lemma, &lines.evidence);
        let new = shadowing.iter().fold(old, |way, (option, _)| {
            lines.scorer.without(way, option).unwrap_or(way)
        });
        if new != old {
            lines.remove(&lemma, old);
            lines.add(&lemma, new);
        }
    }
}
