//! Reads `respellings.tsv`, which leads from the way people write to the standard spelling.
//!
//! Each rule replaces some letters of a word, and a word is searched for all of them at once.

use std::ops::Range;

use tvar_compiler::keywords::Keywords;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::rows::{self, Row};
use crate::tag::{Shape, TagPattern, Tagset};

const LINES: [(&str, &str); 2] = [
    (
        "respell",
        "a register, a tag pattern, pairs `typed/standard`, and perhaps `(small)`",
    ),
    ("stretched", "a register"),
];

#[derive(Debug, Default)]
pub(crate) struct Respellings {
    rules: Vec<Rule>,
    /// Their keys, in the same order.
    pub(crate) keys: Keywords,
    /// The register of words with a letter drawn out, if the language reads them.
    pub(crate) stretched: Option<u8>,
}

#[derive(Debug)]
pub(crate) struct Rule {
    /// The typed letters, with their `^` and `$`.
    key: String,
    pub(crate) standard: String,
    pub(crate) register: u8,
    /// The readings of the standard spelling that it holds for.
    pub(crate) tags: Shape,
    /// Whether it leaves words with a capital alone, since a name may look so.
    pub(crate) spares_names: bool,
}

impl Respellings {
    pub(super) fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut table = Self::default();
        rows::read(file, text, "respellings", |row| table.take(tagset, row))?;
        let keys = Keywords::new(&Vec::from_iter(table.rules.iter().map(|rule| &rule.key)));
        table.keys = keys.map_err(|limit| Diagnostic::in_file(file, limit.to_string()))?;
        Ok(table)
    }

    fn take(&mut self, tagset: &Tagset, row: &Row<'_>) -> Result<(), Diagnostic> {
        let register = |name: &str| {
            let unknown = || row.mistake(1, format!("the tagset has no register `{name}`"));
            tagset.register(name).ok_or_else(unknown)
        };
        match row.cells[..] {
            ["stretched", name] => self.stretched = Some(register(name)?),
            ["respell", name, tags, pairs] | ["respell", name, tags, pairs, "(small)"] => {
                let register = register(name)?;
                let tags = TagPattern::parse(tagset, tags)
                    .map_err(|error| row.mistake(2, error.to_string()))?;
                for pair in pairs.split_whitespace() {
                    let (key, standard) = split_pair(pair).ok_or_else(|| {
                        let shape = "typed/standard, with small letters before the slash";
                        row.mistake(3, format!("`{pair}` is no pair {shape}"))
                    })?;
                    self.rules.push(Rule {
                        key: key.to_owned(),
                        standard: standard.to_owned(),
                        register,
                        tags: tags.shape(),
                        spares_names: row.cells.len() == 5,
                    });
                }
            }
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }

    /// Each rule that fits a word in small letters, with the bytes that it replaces: from the left,
    /// and the shorter first.
    pub(crate) fn matches(&self, word: &str) -> impl Iterator<Item = (&Rule, Range<usize>)> {
        let mut found = self.keys.find_in(word);
        found.sort_by_key(|(number, bytes)| {
            let key = &self.rules[*number].key;
            let (is_inside, is_last) = (!key.starts_with('^'), key.ends_with('$'));
            (is_inside, bytes.start, bytes.end, is_last, *number)
        });
        (found.into_iter()).map(|(number, bytes)| (&self.rules[number], bytes))
    }
}

fn split_pair(pair: &str) -> Option<(&str, &str)> {
    let (key, standard) = pair.split_once('/')?;
    let letters = key.strip_prefix('^').unwrap_or(key);
    let letters = letters.strip_suffix('$').unwrap_or(letters);
    let is_small = |letter: char| letter.is_alphabetic() && !letter.is_uppercase();
    let is_sound = !letters.is_empty()
        && letters.chars().all(is_small)
        && standard.chars().all(char::is_alphabetic);
    is_sound.then_some((key, standard))
}
