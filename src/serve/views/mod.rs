//! What the page is given to draw. These routes are no part of the API, and may change.

pub(super) mod cases;
pub(super) mod detail;
mod family;
pub(super) mod text;

use serde_json::{Map, Value, json};

use super::loaded::Loaded;
use super::request::{Parameters, Refusal};
use crate::Terms;

pub(super) const TERMS: &[&str] = &["terms"];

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
    }))
}

pub(super) fn terms(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let pairs = analyzer.terms().translations();
    let pairs = pairs.map(|(english, own)| (english.to_owned(), own.into()));
    Ok(json!({"translations": Map::from_iter(pairs)}))
}
