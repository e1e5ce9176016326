//! Dictionaries from forms to keys, for the search engines that cannot call tvar.
//!
//! Such an engine looks a word up in lower case and takes one key, so each form gets the key of its
//! likeliest reading, be that a name or a common word.

use std::io::{self, Write};

use rustc_hash::FxHashMap;

use super::lexemes::{Lexeme, lexemes};
use crate::diagnostic::Diagnostics;
use crate::formats::escape::{json, put};
use crate::source::files::Sources;
use crate::tag::Tag;
use crate::{Analyzer, Diacritics};

/// A form seldom scores more than this above its lemma.
const DEAREST_LEMMA: f32 = 0.5;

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
    let mut words = lexemes(sources)?;
    words.retain(|word| is_one_word(&word.lemma));
    for some in by_commonness(&strict, &words).chunks(1 << 10) {
        if some[0].0 + DEAREST_LEMMA < lowest {
            break;
        }
        let mut forms: Vec<String> = Vec::new();
        for (_, word) in some {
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
        if candidates.len().saturating_sub(most) > most / 4 {
            lowest = keep_best(&mut candidates, most);
        }
    }
    keep_best(&mut candidates, most);
    Ok(candidates)
}

/// Each word with the score of its lemma, the highest first.
fn by_commonness<'w>(analyzer: &Analyzer, words: &'w [Lexeme]) -> Vec<(f32, &'w Lexeme)> {
    let batch = analyzer.analyze_batch(words.iter().map(|word| &word.lemma));
    let scored = words.iter().enumerate().map(|(index, word)| {
        let own = batch.of(index).find(|one| one.lemma == word.lemma);
        (own.map_or(f32::NEG_INFINITY, |own| own.score()), word)
    });
    let mut scored = Vec::from_iter(scored);
    scored.sort_by(|(one, _), (other, _)| other.total_cmp(one));
    scored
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
