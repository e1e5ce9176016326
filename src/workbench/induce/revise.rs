//! Goes over the induced lines once they are all there, for what one lemma at a time cannot show.

use rustc_hash::FxHashSet;

use super::lines::Lines;
use crate::workbench::evidence::{FormKey, NearForms, Owner, key};

/// Removes each line that only gives forms of another lemma, such as a comparative or a plural.
/// If that lemma is an induced one, its line gains the option that gives those forms. If it is a
/// known one, the forms stay unexplained: its line needs mending, and a second lemma would hide that.
pub(super) fn fold_forms_into_lemmas(lines: &mut Lines<'_>, near_forms: &NearForms) {
    let mut lemmas: FxHashSet<(FormKey, u8)> = lines
        .lemmas()
        .map(|(lemma, part_of_speech)| (key(lemma), part_of_speech))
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
                && lemmas.contains(&(key(lemma), owners_part))
        };
        let owner = near_forms.owner(&word, &forms, has_line, &mut lines.scorer, &lines.evidence);
        if let Some(owner) = owner
            && lines.ways(&word).contains(&way)
            && hand_over(lines, &owner, &forms)
        {
            lines.remove(&word, way);
            lemmas.remove(&(key(&word), part_of_speech));
        }
    }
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
    lines.is_known(lemma, part_of_speech)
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
