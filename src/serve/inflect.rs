//! `/api/v1/inflect`

use axum::http::StatusCode;
use serde_json::{Value, json};

use super::loaded::Loaded;
use super::request::{API_VERSION, Parameters, Refusal};
use crate::formats::inflection_to_json;
use crate::inflect::{InflectError, Request};

pub(super) const PARAMETERS: &[&str] = &[
    "phrase",
    "phrases",
    "case",
    "number",
    "gender",
    "as",
    "from",
    "count",
    "words",
    "preposition",
    "guess",
];
const MOST_PHRASES: usize = 1000;

pub(super) fn inflect(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let inflector = loaded
        .inflector()
        .map_err(|cause| Refusal::new(StatusCode::NOT_FOUND, "no-phrase-grammar", cause))?;
    let mut mistake = None;
    let request = Request::from_options(|name| {
        parameters
            .text_or_number(name)
            .map_err(|found| mistake = Some(found))
            .ok()?
    });
    mistake.map_or(Ok(()), Err)?;
    let request = request
        .in_words(parameters.flag("words", false)?)
        .guess(parameters.flag("guess", true)?);
    let request = inflector.prepare(&request).map_err(Refusal::malformed)?;

    let Some(phrases) = parameters.list("phrases", MOST_PHRASES)? else {
        let phrase = parameters.required("phrase")?;
        let inflection = request.inflect(phrase).map_err(|cause| match cause {
            InflectError::Limit(_) | InflectError::LongToken { .. } => {
                Refusal::too_large(cause.to_string())
            }
            _ => Refusal::new(StatusCode::NOT_FOUND, "no-such-form", cause),
        })?;
        let mut answer = inflection_to_json(phrase, &Ok(inflection));
        answer["language"] = loaded.analyzer.language().into();
        return Ok(answer);
    };
    if parameters.optional("phrase")?.is_some() {
        return Err(Refusal::malformed("give `phrase` or `phrases`, not both"));
    }
    let results = phrases
        .iter()
        .map(|phrase| inflection_to_json(phrase, &request.inflect(phrase)));
    Ok(json!({
        "version": API_VERSION,
        "language": loaded.analyzer.language(),
        "results": results.collect::<Value>(),
    }))
}
