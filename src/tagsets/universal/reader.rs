//! Reads `universal.tsv`.

use regex::Regex;

use super::{Clitic, Feature, Lemmas, Rule, Universal, Word, plain};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::rows::{self, Row};
use crate::tag::{Shape, TagPattern, Tagset};

const LINES: [(&str, &str); 5] = [
    ("tag", "a tag pattern, features and perhaps lemmas"),
    ("never", "a tag pattern and features"),
    (
        "lemma",
        "a tag pattern, a regular expression and its replacement",
    ),
    (
        "words",
        "a token and two or more words, each as `form lemma tag`",
    ),
    (
        "clitic",
        "a tag pattern, last letters, the tag without them, and a word as `form lemma tag`",
    ),
];

impl Universal {
    pub(crate) fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut universal = Self::without_rules(tagset);
        rows::read(file, text, "universal", |row| universal.take(tagset, row))?;
        Ok(universal)
    }

    fn take(&mut self, tagset: &Tagset, row: &Row<'_>) -> Result<(), Diagnostic> {
        match row.cells[..] {
            ["tag", _, _] | ["tag", _, _, _] => {
                let (shape, features) = (shape(tagset, row, 1)?, features(row)?);
                let lemmas = self.lemmas(row, &shape)?;
                self.rules.push(Rule {
                    shape,
                    features,
                    lemmas,
                });
            }
            ["never", _, _] => self
                .exclusions
                .push((shape(tagset, row, 1)?, features(row)?)),
            ["lemma", _, pattern, with] => {
                let pattern =
                    Regex::new(pattern).map_err(|error| row.mistake(2, error.to_string()))?;
                let with = if with == "_" { "" } else { with };
                self.lemma_rewrites
                    .push((shape(tagset, row, 1)?, pattern, with.to_owned()));
            }
            ["words", token, _, _, ..] => {
                let words = (2..row.cells.len()).map(|cell| word(tagset, row, cell));
                let words = words.collect::<Result<_, _>>()?;
                if self.multiword_tokens.insert(plain(token), words).is_some() {
                    return Err(row.mistake(1, format!("`{token}` is listed twice")));
                }
            }
            ["clitic", _, letters, _, _] => self.clitics.push(Clitic {
                shape: shape(tagset, row, 1)?,
                letters: plain(letters),
                host_tag: shape(tagset, row, 3)?,
                word: word(tagset, row, 4)?,
            }),
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }

    fn lemmas(&mut self, row: &Row<'_>, tags: &Shape) -> Result<Lemmas, Diagnostic> {
        let cell = row.cells.get(3).copied();
        if let Some(pattern) =
            cell.and_then(|cell| cell.strip_prefix("(matching ")?.strip_suffix(')'))
        {
            if self.lemma_patterns.len() == u32::BITS as usize {
                return Err(row.mistake(3, format!("at most {} lines can match lemmas", u32::BITS)));
            }
            let pattern = Regex::new(pattern).map_err(|error| row.mistake(3, error.to_string()))?;
            self.lemma_patterns.push((tags.clone(), pattern));
            return Ok(Lemmas::Matching(self.lemma_patterns.len() - 1));
        }
        let number = |lemma: &str| {
            let next = self.named_lemmas.len();
            *self.named_lemmas.entry(lemma.to_owned()).or_insert(next)
        };
        Ok(match cell {
            None => Lemmas::All,
            Some("(capitalized)") => Lemmas::Capitalized,
            Some("(some)") => Lemmas::Unlisted,
            Some(named) => Lemmas::Named(named.split_whitespace().map(number).collect()),
        })
    }
}

fn shape(tagset: &Tagset, row: &Row<'_>, cell: usize) -> Result<Shape, Diagnostic> {
    let pattern = TagPattern::parse(tagset, row.cells[cell]);
    pattern
        .map(|pattern| pattern.shape())
        .map_err(|error| row.mistake(cell, error.to_string()))
}

fn features(row: &Row<'_>) -> Result<Vec<Feature>, Diagnostic> {
    let is_plain = |text: &str| {
        let fits = |found: char| found.is_ascii_alphanumeric() || "[]".contains(found);
        !text.is_empty() && text.chars().all(fits)
    };
    let feature = |text: &str| {
        let (name, written) = text.split_once('=').filter(|(name, _)| is_plain(name))?;
        let hidden = written
            .strip_prefix('(')
            .and_then(|rest| rest.strip_suffix(')'));
        let values = match hidden.unwrap_or(written) {
            "_" => "",
            values if values.split(',').all(is_plain) => values,
            _ => return None,
        };
        let is_shown = hidden.is_none() && !values.is_empty();
        Some(Feature {
            name: name.to_owned(),
            values: values.to_owned(),
            is_shown,
        })
    };
    let expected = |text| format!("`{text}` is not `Name=Value`, `Name=(Value)` or `Name=_`");
    (row.cells[2].split('|'))
        .map(|text| feature(text).ok_or_else(|| row.mistake(2, expected(text))))
        .collect()
}

fn word(tagset: &Tagset, row: &Row<'_>, cell: usize) -> Result<Word, Diagnostic> {
    let [form, lemma, tag] = row.cells[cell].split_whitespace().collect::<Vec<_>>()[..] else {
        return Err(row.mistake(cell, "expected a word as `form lemma tag`"));
    };
    let tag = tagset
        .tag(tag)
        .map_err(|error| row.mistake(cell, error.to_string()))?;
    Ok(Word {
        form: form.to_owned(),
        lemma: lemma.to_owned(),
        tag,
    })
}
