//! A phrase or a name in every case.

use serde_json::{Value, json};

use crate::serve::loaded::Loaded;
use crate::serve::request::{Parameters, Refusal};

pub(in crate::serve) const PARAMETERS: &[&str] = &["phrase", "terms"];

pub(in crate::serve) fn cases(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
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
    let mut refusals = Vec::new();
    for (number, name) in numbered {
        let target = inflector.target(&char::from(*number).to_string(), None, None);
        let label = terms.term(name);
        match target.and_then(|target| inflector.inflect(phrase, target)) {
            Ok(text) => cases.push(json!({"label": label, "text": text})),
            Err(error) => {
                cases.push(json!({"label": label, "refusal": terms.term("no such form")}));
                refusals.push(error);
            }
        }
    }
    if let Some(error) = refusals.first().filter(|_| refusals.len() == cases.len()) {
        return Err(Refusal::malformed(error));
    }
    Ok(json!({"cases": cases, "doubts": []}))
}
