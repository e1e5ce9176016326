//! A phrase or a name in every case.

use serde_json::{Value, json};

use super::loaded::Loaded;
use super::request::{Parameters, Refusal};
use crate::Terms;
use crate::inflect::{InflectError, Inflection, Request};

pub(super) const PARAMETERS: &[&str] = &["phrase", "terms"];

pub(super) fn cases(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let terms = analyzer.terms();
    let phrase = parameters.required("phrase")?;
    let inflector = loaded.inflector().map_err(Refusal::internal)?;
    let tagset = analyzer.tagset();
    let values = tagset
        .position("case")
        .map(|at| &tagset.positions[at].values);
    let numbered = values
        .into_iter()
        .flatten()
        .filter(|it| it.0.is_ascii_digit());

    let mut cases = Vec::new();
    let mut doubts: Vec<String> = Vec::new();
    // The first case settles how the phrase is read, so that all rows speak of the same person.
    let mut phrase = phrase.to_owned();
    let mut reading = Request::new();
    for (number, name) in numbered {
        let case = char::from(*number).to_string();
        let label = terms.term(name);
        let inflection = match inflector.answer(&phrase, &reading.clone().case(case.as_str())) {
            Ok(inflection) => inflection,
            Err(error) if cases.is_empty() => {
                return Ok(json!({"refusal": refusal(&error, terms)}));
            }
            Err(_) => {
                cases.push(json!({"label": label, "refusal": terms.term("no such form")}));
                continue;
            }
        };
        if cases.is_empty() {
            inflection.text().clone_into(&mut phrase);
            reading = read_as(&inflection).from_case(case);
        }
        let others = inflection.alternatives().iter().map(|it| it.text());
        let others: Value = others.collect();
        cases.push(json!({"label": label, "text": inflection.text(), "others": others}));
        let doubt = inflection.doubt().map(|it| it.to_string());
        let doubt = doubt.map(|it| terms.term(&it).to_owned());
        doubts.extend(doubt.filter(|it| !doubts.contains(it)));
    }
    Ok(json!({"cases": cases, "doubts": doubts}))
}

/// Why the phrase has no cases at all, in the reader's language.
fn refusal(error: &InflectError, terms: &Terms) -> String {
    match error {
        InflectError::NoHead => terms.say("This does not start with a noun group or a name.", &[]),
        InflectError::MissingForm { word, .. } => {
            terms.say("“{word}” lacks this form.", &[("word", word)])
        }
        InflectError::Limit(_) | InflectError::LongToken { .. } => {
            terms.say("This phrase is too long.", &[])
        }
        _ => terms.say("This phrase cannot be inflected.", &[]),
    }
}

fn read_as(inflection: &Inflection) -> Request {
    let mut request = Request::new();
    if let Some(gender) = inflection.gender() {
        request = request.gender(gender);
    }
    if let Some(kind) = inflection.kind() {
        request = request.kind(kind);
    }
    request
}
