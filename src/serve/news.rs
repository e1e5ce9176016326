//! What became of the last save: its errors, or what it did to the forms.

use serde_json::{Value, json};

use crate::workbench::diff::{Summary, diff};
use crate::{Analyzer, Diagnostics, Tag};

const MOST_ERRORS: usize = 20;
const MOST_EXAMPLES: usize = 4;
const MOST_PARADIGMS: usize = 12;

#[derive(Clone)]
pub(super) enum News {
    BuiltIn,
    Watching,
    Compiling,
    Comparing,
    Reloaded(Changes),
    Broken(Diagnostics),
}

#[derive(Clone)]
pub(super) struct Changes {
    words: usize,
    paradigms: Vec<ChangedParadigm>,
    /// How many more paradigms changed.
    omitted: usize,
}

#[derive(Clone)]
struct ChangedParadigm {
    name: String,
    words: usize,
    /// Forms gained, lost and changed.
    counts: [usize; 3],
    examples: Vec<ChangedCell>,
}

#[derive(Clone)]
struct ChangedCell {
    lemma: String,
    tag: Tag,
    before: Vec<String>,
    after: Vec<String>,
}

impl News {
    pub(super) fn to_json(&self, analyzer: &Analyzer) -> Value {
        match self {
            Self::BuiltIn => json!({"state": "built-in"}),
            Self::Watching => json!({"state": "watching"}),
            Self::Compiling => json!({"state": "compiling"}),
            Self::Comparing => json!({"state": "comparing"}),
            Self::Reloaded(changes) => {
                json!({"state": "reloaded", "changes": changes.to_json(analyzer)})
            }
            Self::Broken(errors) => {
                let shown = errors.iter().take(MOST_ERRORS).map(ToString::to_string);
                let shown: Value = shown.collect();
                json!({"state": "broken", "errors": shown, "count": errors.iter().len()})
            }
        }
    }
}

impl Changes {
    pub(super) fn between(old: &Analyzer, new: &Analyzer) -> Self {
        // Both have compiled, so comparing them cannot fail.
        let compared = diff(&old.sources(), &new.sources());
        let all = compared.map(|diff| diff.paradigms).unwrap_or_default();
        Self {
            words: all.iter().map(Summary::words).sum(),
            paradigms: Vec::from_iter(all.iter().take(MOST_PARADIGMS).map(ChangedParadigm::new)),
            omitted: all.len().saturating_sub(MOST_PARADIGMS),
        }
    }

    fn to_json(&self, analyzer: &Analyzer) -> Value {
        let paradigms: Value = self
            .paradigms
            .iter()
            .map(|it| it.to_json(analyzer))
            .collect();
        json!({"words": self.words, "paradigms": paradigms, "omitted": self.omitted})
    }
}

impl ChangedParadigm {
    fn new(summary: &Summary) -> Self {
        let examples = summary.examples(MOST_EXAMPLES).map(|example| ChangedCell {
            lemma: example.lemma.to_owned(),
            tag: example.tag,
            before: example.before,
            after: example.after,
        });
        Self {
            name: summary.paradigm.to_string(),
            words: summary.words(),
            counts: summary.counts,
            examples: examples.collect(),
        }
    }

    fn to_json(&self, analyzer: &Analyzer) -> Value {
        let example = |cell: &ChangedCell| {
            let [before, after] =
                [&cell.before, &cell.after].map(|forms| (!forms.is_empty()).then_some(forms));
            let name = analyzer
                .terms()
                .description(&analyzer.tagset().describe(cell.tag));
            json!({"lemma": cell.lemma, "cell": name, "before": before, "after": after})
        };
        let examples: Value = self.examples.iter().map(example).collect();
        let [gained, lost, changed] = self.counts;
        json!({
            "paradigm": self.name, "words": self.words, "examples": examples,
            "gained": gained, "lost": lost, "changed": changed,
        })
    }
}
