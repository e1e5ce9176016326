//! From a request's text to readings in JSON, for the page and the server's API alike.

use serde_json::{Map, Value};

use super::request::{Parameters, Refusal};
use crate::pipeline::{Pipeline, Sentence};
use crate::tagger::Tagger;
use crate::tagsets::{Conversion, ConvertedTag};
use crate::{Analyzer, ReadingRef};

pub(super) const MOST_TOKENS: usize = 1000;

/// A pipeline with the tagger, and with the settings of the analyzer.
pub(crate) fn tagging(tagger: &Tagger, analyzer: &Analyzer) -> Result<Pipeline, Refusal> {
    let tagger = tagger.clone().with_guesser(analyzer.guesses());
    Pipeline::tagging(&tagger.with_diacritics(analyzer.diacritics())).map_err(Refusal::internal)
}

/// Those of the parameter `text`.
pub(crate) fn sentences(
    mut pipeline: Pipeline,
    parameters: &Parameters,
) -> Result<Vec<Sentence>, Refusal> {
    let mut sentences = Vec::new();
    let mut tokens = 0;
    for sentence in pipeline.sentences(parameters.required("text")?) {
        tokens += sentence.len();
        if tokens > MOST_TOKENS {
            let message = format!("`text` has over {MOST_TOKENS} tokens");
            return Err(Refusal::too_large(message));
        }
        sentences.push(sentence);
    }
    Ok(sentences)
}

/// The library's JSON for a reading, with its form and its description beside it.
pub(crate) fn described(analyzer: &Analyzer, reading: ReadingRef<'_>) -> Value {
    converted(&Conversion::own(analyzer), reading, reading.tag().into())
}

/// The same with the reading's tag in some tagset.
pub(crate) fn converted(tagset: &Conversion, reading: ReadingRef<'_>, tag: ConvertedTag) -> Value {
    let analyzer = tagset.analyzer();
    let shared: Map<String, Value> = serde_json::from_str(&tagset.to_json(reading, tag))
        .expect("a reading is written as a JSON object");
    let mut members = Map::from_iter([("form".to_owned(), reading.form().into())]);
    members.extend(shared);
    members.insert("description".to_owned(), analyzer.describe(reading).into());
    members.into()
}
