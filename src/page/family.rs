//! A word's family, cut down to what a page can show.

use serde_json::{Value, json};

use super::request::Refusal;
use crate::lexicon::Family;
use crate::{Analyzer, Reading, Terms};

/// Of the words made from any one word.
const MOST_DERIVED: usize = 40;

/// `None` for a word that has no relatives.
pub(super) fn family(analyzer: &Analyzer, reading: &Reading) -> Result<Option<Value>, Refusal> {
    let mut families = analyzer.families().map_err(Refusal::internal)?;
    let root = families.family(reading.lemma(), reading.tag());
    let has_relatives = !root.derived().is_empty();
    Ok(has_relatives.then(|| member(&root, reading.lemma(), analyzer.terms())))
}

/// A family may have thousands of words, so only those on the way to `lemma` show their own.
fn member(word: &Family, lemma: &str, terms: &Terms) -> Value {
    let leads_to_it = |word: &Family| word.members().any(|member| member.lemma() == lemma);
    let is_shown = |(at, derived): &(usize, &Family)| *at < MOST_DERIVED || leads_to_it(derived);
    let mut derived = Vec::new();
    let mut omitted = 0;
    if leads_to_it(word) {
        let shown = word.derived().iter().enumerate().filter(is_shown);
        derived.extend(shown.map(|(_, derived)| member(derived, lemma, terms)));
        omitted = word.derived().len() - derived.len();
    }
    json!({
        "lemma": word.lemma(),
        "isCurrent": word.lemma() == lemma,
        "remark": word.rule().map(|rule| terms.term_of("rule", rule)),
        "derived": derived,
        "omitted": omitted,
    })
}
