//! The documented routes: `/api/v1/analyze` and `/api/v1/generate`.

use axum::http::StatusCode;
use serde_json::{Map, Value, json};

use super::request::{API_VERSION, Parameters, Refusal};
use super::watch::Loaded;
use crate::{Analyzer, GenerateError, Reading};

pub(super) const ANALYZE: &[&str] = &["text", "guess", "diacritics"];
pub(super) const GENERATE: &[&str] = &["lemma", "tag", "guess"];
const MOST_TOKENS: usize = 1000;

pub(super) fn analyze(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let text = parameters.required("text")?;
    let found: Vec<_> = loaded.tokenizer.tokens(text).collect();
    if found.len() > MOST_TOKENS {
        let message = format!("`text` has over {MOST_TOKENS} tokens");
        return Err(Refusal::too_large(message));
    }
    let mut sentence = 0;
    let tokens = found.iter().map(|token| {
        sentence += usize::from(token.starts_sentence());
        let start = text[..token.span().start].chars().count();
        json!({
            "form": token.text(),
            "start": start,
            "end": start + token.text().chars().count(),
            "sentence": sentence,
            "readings": described(&analyzer, &analyzer.analyze(token.text())),
        })
    });
    Ok(answer(&analyzer, "tokens", tokens.collect()))
}

pub(super) fn generate(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let tag = parameters.optional("tag")?.unwrap_or_default();
    let forms = analyzer.generate(parameters.required("lemma")?, tag);
    let forms = forms.map_err(|error| {
        let (status, code) = match error {
            GenerateError::Tag(_) => (StatusCode::BAD_REQUEST, "bad-tag"),
            GenerateError::UnknownLemma { .. } => (StatusCode::NOT_FOUND, "unknown-lemma"),
            GenerateError::MissingCell { .. } => (StatusCode::NOT_FOUND, "no-such-form"),
        };
        Refusal::new(status, code, error)
    })?;
    Ok(answer(&analyzer, "forms", described(&analyzer, &forms)))
}

fn answer(analyzer: &Analyzer, name: &str, results: Value) -> Value {
    json!({"version": API_VERSION, "language": analyzer.language(), name: results})
}

fn described(analyzer: &Analyzer, readings: &[Reading]) -> Value {
    let describe = |reading: &Reading| {
        let (lemma, tag) = (reading.lemma(), reading.tag());
        let universal = analyzer.universal().ok();
        let annotation = universal.map(|universal| universal.annotate(lemma, tag));
        let features: Map<String, Value> = (annotation.iter())
            .flat_map(|annotation| annotation.features())
            .map(|(name, values)| (name.to_owned(), values.into()))
            .collect();
        json!({
            "form": reading.form(),
            "lemma": lemma,
            "tag": tag.as_str(),
            "description": analyzer.tagset().describe(tag),
            "upos": annotation.as_ref().map(|annotation| annotation.upos()),
            "features": features,
            "origin": reading.origin().as_str(),
        })
    };
    readings.iter().map(describe).collect()
}
