//! The documented routes, under `/api/v1/`.

use axum::http::StatusCode;
use serde_json::{Value, json};

use super::loaded::Loaded;
use super::request::{API_VERSION, Parameters, Refusal};
use crate::page::readings::{converted, sentences, tagging};
use crate::pipeline::{Pipeline, Sentence, Token};
use crate::tagsets::Conversion;
use crate::{Analyzer, GenerateError};

pub(super) const ANALYZE: &[&str] = &["text", "guess", "diacritics", "tagset", "terms"];
pub(super) const GENERATE: &[&str] = &["lemma", "tag", "guess", "tagset", "terms"];

pub(super) fn analyze(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let pipeline = Pipeline::new(&analyzer).map_err(Refusal::internal)?;
    tokens(&analyzer, pipeline, parameters)
}

pub(super) fn tag(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let tagger = loaded.tagger();
    let tagger = tagger.map_err(|cause| Refusal::new(StatusCode::NOT_FOUND, "no-model", cause))?;
    tokens(&analyzer, tagging(tagger, &analyzer)?, parameters)
}

/// Each token with all its readings, or with the one that the pipeline's tagger chose.
fn tokens(
    analyzer: &Analyzer,
    pipeline: Pipeline,
    parameters: &Parameters,
) -> Result<Value, Refusal> {
    let tagset = tagset(analyzer, parameters)?;
    let mut tokens = Vec::new();
    for sentence in sentences(pipeline, parameters)? {
        let chosen = |index| sentence.token(index)?.reading();
        for (index, token) in sentence.tokens().enumerate() {
            let in_context = |reading| (reading, tagset.tag_in_context(index, chosen));
            let readings = match token.confidence() {
                Some(_) => token.reading().map(in_context).into_iter().collect(),
                None => tagset.convert(token.readings()),
            };
            let readings = readings.into_iter();
            let readings = readings.map(|(reading, tag)| converted(&tagset, reading, tag));
            tokens.push(located(&sentence, token, readings.collect()));
        }
    }
    Ok(answer(analyzer, "tokens", tokens.into()))
}

pub(super) fn generate(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let tag = parameters.optional("tag")?.unwrap_or_default();
    let tagset = tagset(&analyzer, parameters)?;
    let forms = tagset.generate(parameters.required("lemma")?, tag);
    let forms = forms.map_err(|error| {
        let (status, code) = match error {
            GenerateError::Tag(_) => (StatusCode::BAD_REQUEST, "bad-tag"),
            GenerateError::UnknownLemma { .. } => (StatusCode::NOT_FOUND, "unknown-lemma"),
            GenerateError::MissingCell { .. } => (StatusCode::NOT_FOUND, "no-such-form"),
        };
        Refusal::new(status, code, error)
    })?;
    let forms = forms
        .iter()
        .map(|(form, tag)| converted(&tagset, form.into(), *tag));
    Ok(answer(&analyzer, "forms", forms.collect()))
}

pub(super) fn tagset(analyzer: &Analyzer, parameters: &Parameters) -> Result<Conversion, Refusal> {
    match parameters.optional("tagset")? {
        Some(name) => Conversion::of(analyzer, name).map_err(Refusal::malformed),
        None => Ok(Conversion::own(analyzer)),
    }
}

fn located(sentence: &Sentence, token: Token<'_>, readings: Value) -> Value {
    let span = token.char_span();
    let mut located = json!({
        "form": token.form(),
        "start": span.start,
        "end": span.end,
        "sentence": sentence.number(),
        "readings": readings,
    });
    if let Some(confidence) = token.confidence() {
        located["confidence"] = ((f64::from(confidence) * 1000.0).floor() / 1000.0).into();
    }
    located
}

pub(super) fn answer(analyzer: &Analyzer, name: &str, results: Value) -> Value {
    json!({"version": API_VERSION, "language": analyzer.language(), name: results})
}
