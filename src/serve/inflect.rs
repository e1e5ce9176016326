//! `/api/v1/inflect`

use axum::http::StatusCode;
use serde_json::{Value, json};

use super::loaded::Loaded;
use super::request::{API_VERSION, Parameters, Refusal};
use crate::formats::inflection_to_json;
use crate::inflect::{Clues, InflectError, Request};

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
    "where",
    "guess",
    "given_name",
    "given_names",
    "genders",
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
    let mut request = request
        .in_words(parameters.flag("words", false)?)
        .guess(parameters.flag("guess", true)?);
    if let Some(whereabouts) = parameters.optional("where")? {
        request = request.whereabouts(whereabouts);
    }
    let request = inflector.prepare(&request).map_err(Refusal::malformed)?;

    let Some(phrases) = parameters.list("phrases", MOST_PHRASES)? else {
        let phrase = parameters.required("phrase")?;
        let clues = Clues::new().given_name(parameters.optional("given_name")?.unwrap_or(""));
        let inflection = request
            .inflect_with(phrase, clues)
            .map_err(|cause| match cause {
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
    let genders = cells(parameters, "genders", phrases.len())?;
    let given_names = cells(parameters, "given_names", phrases.len())?;
    let results = phrases.iter().enumerate().map(|(row, phrase)| {
        let clues = Clues::new()
            .gender(genders[row])
            .given_name(given_names[row]);
        inflection_to_json(phrase, &request.inflect_with(phrase, clues))
    });
    Ok(json!({
        "version": API_VERSION,
        "language": loaded.analyzer.language(),
        "results": results.collect::<Value>(),
    }))
}

/// A list with a cell for each phrase. If it is not given, the cells are empty.
fn cells<'p>(parameters: &'p Parameters, name: &str, rows: usize) -> Result<Vec<&'p str>, Refusal> {
    let cells = parameters
        .list(name, MOST_PHRASES)?
        .unwrap_or_else(|| vec![""; rows]);
    if cells.len() != rows {
        return Err(Refusal::malformed(format!(
            "`{name}` must have as many items as `phrases`"
        )));
    }
    Ok(cells)
}
