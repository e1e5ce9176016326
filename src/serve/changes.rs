//! What a save did to the forms, by paradigm.

use serde_json::{Value, json};

use super::watch::Loaded;
use crate::workbench::diff::{Example, Summary, diff};

const MOST_EXAMPLES: usize = 4;
const MOST_PARADIGMS: usize = 12;

pub(super) fn between(old: &Loaded, new: &Loaded) -> Value {
    // Both have compiled, so comparing them cannot fail.
    let paradigms = diff(&old.sources, &new.sources)
        .map(|diff| diff.paradigms)
        .unwrap_or_default();
    let example = |Example {
                       lemma,
                       tag,
                       before,
                       after,
                       ..
                   }| {
        let [before, after] =
            [before, after].map(|forms| Some(forms).filter(|forms| !forms.is_empty()));
        json!({"lemma": lemma, "cell": new.analyzer.tagset().describe(tag), "before": before, "after": after})
    };
    let shown = paradigms.iter().take(MOST_PARADIGMS).map(|summary| {
        let [gained, lost, changed] = summary.counts;
        let examples: Value = summary.examples(MOST_EXAMPLES).map(example).collect();
        json!({
            "paradigm": &*summary.paradigm, "words": summary.words(), "examples": examples,
            "gained": gained, "lost": lost, "changed": changed,
        })
    });
    json!({
        "words": paradigms.iter().map(Summary::words).sum::<usize>(),
        "paradigms": shown.collect::<Value>(),
        "omitted": paradigms.len().saturating_sub(MOST_PARADIGMS),
    })
}
