//! What the page asks for before anything is typed.

use serde_json::{Map, Value, json};

use super::loaded::Loaded;
use super::readings::MOST_TOKENS;
use super::request::{LONGEST_TEXT, Parameters, Refusal};
use crate::Terms;
use crate::inflect::{Case, Request};

/// What the page can offer with this data.
pub(super) fn offer(loaded: &Loaded, _: &Parameters) -> Result<Value, Refusal> {
    let own = loaded.analyzer.terms().code();
    let mut codes: Vec<&str> = Terms::built_in_codes().collect();
    if !codes.contains(&own) {
        codes.push(own);
    }
    // Unless the server was told otherwise, the browser's language decides.
    let preferred = (own != Terms::default().code()).then_some(own);
    Ok(json!({
        "terms": {"codes": codes, "preferred": preferred},
        "examples": loaded.school.examples,
        "hasCases": loaded.inflector().is_ok(),
        "phrase": example_phrase(loaded),
        "limits": {"tokens": MOST_TOKENS, "characters": LONGEST_TEXT},
    }))
}

/// The first example of several words that surely inflects.
fn example_phrase(loaded: &Loaded) -> Option<&String> {
    let request = Request::new().case(Case::Nominative);
    let request = loaded.inflector().ok()?.prepare(&request).ok()?;
    let inflects = |text: &str| request.inflect(text).is_ok_and(|it| it.is_certain());
    let mut examples = loaded.school.examples.iter();
    examples.find(|text| text.contains(' ') && inflects(text))
}

pub(super) fn terms(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let pairs = analyzer.terms().translations();
    let pairs = pairs.map(|(english, own)| (english.to_owned(), own.into()));
    Ok(json!({"translations": Map::from_iter(pairs)}))
}
