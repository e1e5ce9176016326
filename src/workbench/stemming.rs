//! Dictionaries from forms to keys, for the search engines that cannot call tvar.
//!
//! Such an engine looks a word up in lower case and takes one key, so each form gets the key of its
//! likeliest reading, be that a name or a common word.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::lexemes::lexemes;
use crate::diagnostic::Diagnostics;
use crate::formats::escape::{json, put};
use crate::source::files::Sources;
use crate::tag::Tag;
use crate::{Analyzer, Diacritics};

#[derive(Clone, Copy)]
pub(crate) enum Key {
    Lemma,
    Stem,
}

#[derive(Clone, Copy)]
pub(crate) enum Syntax {
    Elasticsearch,
    Solr,
    Typesense,
}

/// Forms with their keys, in the order of their bytes.
pub(crate) struct Dictionary(Vec<(String, String)>);

/// The likeliest reading of a form.
struct Candidate {
    score: f32,
    lemma: String,
    tag: Tag,
}

impl Dictionary {
    pub(crate) fn of(
        analyzer: &Analyzer,
        sources: &Sources,
        key: Key,
        most_forms: usize,
    ) -> Result<Self, Diagnostics> {
        let mut families = analyzer.families()?;
        let mut entries = Vec::new();
        for (form, Candidate { lemma, tag, .. }) in commonest(analyzer, sources, most_forms)? {
            let key = match key {
                Key::Lemma => analyzer.standard_lemma(&lemma, tag).unwrap_or(lemma),
                Key::Stem => families.stem(&lemma, tag),
            };
            entries.push((form, key.to_lowercase()));
        }
        entries.sort_unstable();
        Ok(Self(entries))
    }

    /// A form that is its own key has a line too, which keeps the engine's next stemmer off it.
    pub(crate) fn write(&self, syntax: Syntax, out: &mut impl Write) -> io::Result<()> {
        let mut line = Vec::new();
        for (form, key) in &self.0 {
            line.clear();
            match syntax {
                Syntax::Elasticsearch => put(&mut line, [form, " => ", key]),
                Syntax::Solr => put(&mut line, [form, "\t", key]),
                Syntax::Typesense => {
                    put(&mut line, ["{\"word\":"]);
                    json(&mut line, form);
                    put(&mut line, [",\"root\":"]);
                    json(&mut line, key);
                    line.push(b'}');
                }
            }
            line.push(b'\n');
            out.write_all(&line)?;
        }
        Ok(())
    }
}

type Candidates = FxHashMap<String, Candidate>;

fn commonest(
    analyzer: &Analyzer,
    sources: &Sources,
    most: usize,
) -> Result<Candidates, Diagnostics> {
    let strict = analyzer.clone().with_diacritics(Diacritics::Strict);
    let strict = strict.with_guesser(false);
    let mut candidates = Candidates::default();
    // No form that scores less than this can get in any more.
    let mut lowest = f32::NEG_INFINITY;
    // The engines cut words at any other character, and their syntaxes reserve some.
    let is_one_word = |text: &str| text.chars().all(char::is_alphanumeric);
    for words in lexemes(sources)?.chunks(1 << 10) {
        let mut forms: Vec<String> = Vec::new();
        for word in words.iter().filter(|word| is_one_word(&word.lemma)) {
            forms.extend(word.shape.forms.iter().map(|form| form.around(word.stem())));
        }
        forms.sort_unstable();
        forms.dedup();
        forms.retain(|form| is_one_word(form));
        let batch = strict.analyze_batch(&forms);
        for (index, form) in forms.iter().enumerate() {
            let Some(reading) = batch.of(index).next().filter(|one| one.score() >= lowest) else {
                continue;
            };
            let form = form.to_lowercase();
            let known = candidates.get(&form);
            if known.is_none_or(|known| known.score < reading.score()) {
                let candidate = Candidate {
                    score: reading.score(),
                    lemma: reading.lemma.to_owned(),
                    tag: reading.tag,
                };
                candidates.insert(form, candidate);
            }
        }
        if candidates.len() / 2 > most {
            lowest = keep_best(&mut candidates, most);
        }
    }
    keep_best(&mut candidates, most);
    Ok(candidates)
}

/// Returns the lowest score that is kept. Among equals, the shorter forms are the commoner.
fn keep_best(candidates: &mut Candidates, most: usize) -> f32 {
    let mut all = Vec::from_iter(candidates.drain());
    all.sort_unstable_by(|(form, one), (other_form, other)| {
        let by_length = || (form.len(), form).cmp(&(other_form.len(), other_form));
        other.score.total_cmp(&one.score).then_with(by_length)
    });
    all.truncate(most);
    let lowest = all.last().map_or(f32::INFINITY, |(_, last)| last.score);
    candidates.extend(all);
    lowest
}
