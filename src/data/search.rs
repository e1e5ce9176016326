//! Reads `search.tsv`, which tells which words a searcher takes for one, and which for nothing.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::rows::{self, Row};
use crate::tag::{Shape, Tag, TagPattern, Tagset};

const LINES: [(&str, &str); 4] = [
    ("barrier", "the names of links"),
    ("apart", "lemmas"),
    ("alike", "pairs such as `práce/pracovat`"),
    ("stop", "a tag pattern, and perhaps lemmas"),
];

#[derive(Debug, Default)]
pub(crate) struct SearchRules {
    /// The names of the links that a stem does not follow.
    pub(crate) barriers: FxHashSet<String>,
    /// The lemmas that are their own stems.
    pub(crate) apart: FxHashSet<String>,
    /// Lemmas that have the stem of another, whatever their families.
    pub(crate) alike: FxHashMap<String, String>,
    pub(crate) stop_words: StopWords,
}

/// The words that are too common to search for.
#[derive(Debug, Default)]
pub(crate) struct StopWords {
    whole_classes: Vec<Shape>,
    by_lemma: FxHashMap<String, Vec<Shape>>,
}

impl StopWords {
    pub(crate) fn contains(&self, lemma: &str, tag: Tag) -> bool {
        let listed = self.by_lemma.get(lemma).into_iter().flatten();
        listed.chain(&self.whole_classes).any(|tags| tags.fits(tag))
    }
}

impl SearchRules {
    pub(super) fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut rules = Self::default();
        rows::read(file, text, "search", |row| rules.take(tagset, row))?;
        Ok(rules)
    }

    fn take(&mut self, tagset: &Tagset, row: &Row<'_>) -> Result<(), Diagnostic> {
        let words = |cell: usize| row.cells[cell].split_whitespace().map(str::to_owned);
        let tags = || match TagPattern::parse(tagset, row.cells[1]) {
            Ok(pattern) => Ok(pattern.shape()),
            Err(error) => Err(row.mistake(1, error.to_string())),
        };
        match row.cells[..] {
            ["barrier", _] => self.barriers.extend(words(1)),
            ["apart", _] => self.apart.extend(words(1)),
            ["alike", _] => words(1).try_for_each(|pair| self.add_alike(row, &pair))?,
            ["stop", _] => self.stop_words.whole_classes.push(tags()?),
            ["stop", _, _] => {
                let tags = tags()?;
                for lemma in words(2) {
                    let listed = self.stop_words.by_lemma.entry(lemma);
                    listed.or_default().push(tags.clone());
                }
            }
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }

    fn add_alike(&mut self, row: &Row<'_>, pair: &str) -> Result<(), Diagnostic> {
        let sides = pair.split_once('/');
        let (other, lemma) = sides
            .filter(|(other, lemma)| !other.is_empty() && !lemma.is_empty())
            .ok_or_else(|| row.mistake(1, format!("`{pair}` is not two lemmas around a `/`")))?;
        match self.alike.insert(lemma.to_owned(), other.to_owned()) {
            Some(_) => Err(row.mistake(1, format!("`{lemma}` is listed twice"))),
            None => Ok(()),
        }
    }
}
