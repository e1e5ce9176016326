//! The words of a text with their readings, and the groups that they form.

use serde_json::{Value, json};

use super::loaded::Loaded;
use super::readings::{described, sentences, tagging};
use super::request::{Parameters, Refusal};
use crate::chunk::Word;
use crate::pipeline::{Pipeline, Sentence, Token};
use crate::workbench::explain::Miss;
use crate::{Analyzer, Origin, ReadingRef};

pub(super) const PARAMETERS: &[&str] = &["text", "diacritics", "terms"];
/// Looking for a miss takes a thousand analyses, so only so many words of a text get one.
const MOST_MISSPELLINGS: usize = 50;

pub(super) fn text(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    // One word alone has no context, and keeps the analyzer's order.
    let has_context = parameters
        .required("text")?
        .trim()
        .contains(char::is_whitespace);
    let pipeline = match has_context.then(|| loaded.tagger()) {
        Some(Ok(tagger)) => tagging(tagger, &analyzer)?,
        _ => Pipeline::new(&analyzer).map_err(Refusal::internal)?,
    };
    let mut tokens = Vec::new();
    let mut groups = Vec::new();
    let mut misspellings = 0;
    for sentence in sentences(pipeline, parameters)? {
        groups.extend(groups_of(loaded, &analyzer, &sentence, tokens.len()));
        for token in sentence.tokens() {
            let mut misses = Vec::new();
            if is_doubtful(token) && misspellings < MOST_MISSPELLINGS {
                misspellings += 1;
                misses = loaded.explainer()?.misses(token.form(), analyzer.terms());
            }
            tokens.push(word(&analyzer, token, &misses));
        }
    }
    Ok(json!({"tokens": tokens, "groups": groups}))
}

fn is_doubtful(token: Token<'_>) -> bool {
    token.readings().all(|it| it.origin() == Origin::Guess)
}

fn is_same(one: ReadingRef<'_>, other: ReadingRef<'_>) -> bool {
    one.lemma() == other.lemma() && one.tag() == other.tag()
}

/// The reading that fits the context, and then the others.
fn readings_in_context(token: Token<'_>) -> impl Iterator<Item = ReadingRef<'_>> {
    let chosen = token.reading();
    let is_other = move |it: &ReadingRef<'_>| !chosen.is_some_and(|chosen| is_same(chosen, *it));
    chosen.into_iter().chain(token.readings().filter(is_other))
}

fn word(analyzer: &Analyzer, token: Token<'_>, misses: &[Miss]) -> Value {
    let readings = readings_in_context(token).map(|it| described(analyzer, it));
    let mut readings: Vec<Value> = readings.collect();
    if readings.len() > 1 {
        readings[0]["confidence"] = token.confidence().into();
    }

    // An unknown word with a capital is more often a name than a slip.
    let is_name = token.form().starts_with(char::is_uppercase);
    let miss_leads = misses
        .first()
        .is_some_and(|it| it.lacks_alternation || !is_name);
    let is_surely_misspelt = !is_name && misses.iter().any(|it| it.lacks_alternation);
    let summary = match token.reading() {
        _ if miss_leads => format!("{}?", misses[0].reading.form()),
        Some(reading) => summary(analyzer, reading),
        None => analyzer.terms().term("unknown word").to_owned(),
    };
    let misses = misses.iter().map(|miss| {
        let mut reading = described(analyzer, (&miss.reading).into());
        reading["miss"] = miss.text.as_str().into();
        reading
    });
    if is_surely_misspelt {
        readings.clear();
    }
    let at = if miss_leads { 0 } else { readings.len() };
    readings.splice(at..at, misses);
    json!({
        "form": token.form(),
        "summary": summary,
        "isDoubtful": is_doubtful(token),
        "readings": readings,
    })
}

/// The word class, with the case if it has one.
fn summary(analyzer: &Analyzer, reading: ReadingRef<'_>) -> String {
    let tagset = analyzer.tagset();
    let tag = reading.tag();
    let case = tagset
        .position("case")
        .filter(|&at| tag.get(at).is_ascii_digit());
    let words = tagset.describe_where(tag, |at| at == 0 || Some(at) == case);
    let words = analyzer.terms().description(&words);
    // A case's questions stand in parentheses, and would not fit under a word.
    words.split(" (").next().unwrap_or_default().to_owned()
}

/// The outermost groups of several words, as ranges of the text's tokens.
fn groups_of(
    loaded: &Loaded,
    analyzer: &Analyzer,
    sentence: &Sentence,
    tokens_before: usize,
) -> Vec<Value> {
    let Some(chunker) = loaded.chunker() else {
        return Vec::new();
    };
    let word = |token: Token<'_>| {
        let bare = Word::new(token.form());
        if token.readings().len() == 0 {
            return bare.with(token.form(), analyzer.tagset().unknown().as_str());
        }
        readings_in_context(token).fold(bare, |word, it| word.with(it.lemma(), it.tag().as_str()))
    };
    // A sentence over the parser's limits is shown without groups.
    let Ok(chunks) = chunker.parse(&Vec::from_iter(sentence.tokens().map(word))) else {
        return Vec::new();
    };
    let mut groups = Vec::new();
    for chunk in chunks.root().children() {
        let span = chunk.span();
        if let Some(label) = chunk.label().filter(|_| span.len() > 1) {
            groups.push(json!({
                "label": analyzer.terms().term(loaded.school.name_of_group(label)),
                "start": tokens_before + span.start,
                "end": tokens_before + span.end,
            }));
        }
    }
    groups
}
