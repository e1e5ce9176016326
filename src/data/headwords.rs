//! Reads `headwords.tsv`, which tells what users may type for a lemma that is none.

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::rows::{self, Row};
use crate::tag::{Shape, TagPattern, Tagset};

const LINES: [(&str, &str); 4] = [
    ("prefer", "the tags of a headword, and those of its forms"),
    ("only", "the tags of a headword, and those of its forms"),
    (
        "derived",
        "names of derivations, and the tags of the base's forms",
    ),
    (
        "particle",
        "words, and the tags of the forms that they follow",
    ),
];

#[derive(Debug, Default)]
pub(crate) struct Headwords {
    pub(crate) forms: Vec<HeadwordForm>,
    /// Each derivation whose word stands for some forms of its base, with the tags of those.
    pub(crate) derivations: Vec<(String, Shape)>,
    /// Each word that may follow a lemma, with the tags of the forms that it then follows.
    pub(crate) particles: Vec<(String, Shape)>,
}

/// A form that dictionaries list as a word of its own.
#[derive(Debug)]
pub(crate) struct HeadwordForm {
    pub(crate) tags: Shape,
    /// The tags of the forms that it stands for.
    pub(crate) stands_for: Shape,
    /// Whether a request that none of those forms suits gets no answer, rather than other forms.
    pub(crate) is_strict: bool,
}

impl Headwords {
    pub(super) fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut headwords = Self::default();
        rows::read(file, text, "headwords", |row| headwords.take(tagset, row))?;
        Ok(headwords)
    }

    fn take(&mut self, tagset: &Tagset, row: &Row<'_>) -> Result<(), Diagnostic> {
        let shape = |cell: usize| match TagPattern::parse(tagset, row.cells[cell]) {
            Ok(pattern) => Ok(pattern.shape()),
            Err(error) => Err(row.mistake(cell, error.to_string())),
        };
        match row.cells[..] {
            [kind @ ("prefer" | "only"), _, _] => self.forms.push(HeadwordForm {
                tags: shape(1)?,
                stands_for: shape(2)?,
                is_strict: kind == "only",
            }),
            ["derived", names, _] => self.derivations.extend(each_with(names, shape(2)?)),
            ["particle", words, _] => self.particles.extend(each_with(words, shape(2)?)),
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }
}

fn each_with(words: &str, shape: Shape) -> impl Iterator<Item = (String, Shape)> {
    let words = words.split_whitespace();
    words.map(move |word| (word.to_owned(), shape.clone()))
}
