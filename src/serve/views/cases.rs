//! A phrase or a name in every case.

use serde_json::{Value, json};

use crate::chunk::Request;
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
    let mut doubts: Vec<String> = Vec::new();
    let mut refusals = Vec::new();
    for (number, name) in numbered {
        let request = Request::new().case(char::from(*number).to_string());
        let label = terms.term(name);
        match inflector.answer(phrase, &request) {
            Ok(inflection) => {
                let others = inflection.alternatives().iter().map(|it| it.text());
                let others: Value = others.collect();
                cases.push(json!({"label": label, "text": inflection.text(), "others": others}));
                let doubt = inflection.doubt().map(|it| it.to_string());
                let doubt = doubt.map(|it| terms.term(&it).to_owned());
                doubts.extend(doubt.filter(|it| !doubts.contains(it)));
            }
            Err(error) => {
                cases.push(json!({"label": label, "refusal": terms.term("no such form")}));
                refusals.push(error);
            }
        }
    }
    if let Some(error) = refusals.first().filter(|_| refusals.len() == cases.len()) {
        return Err(Refusal::malformed(error));
    }
    Ok(json!({"cases": cases, "doubts": doubts}))
}
