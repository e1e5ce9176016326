//! A Hunspell dictionary as a source of forms.
//!
//! [`affixes`] reads the `.aff` file, and [`expand`] applies its rules to one line of the `.dic`
//! file. A [`Dictionary`] holds all the lines, and takes away the forms that any of them forbids.

mod affixes;
mod expand;
#[cfg(test)]
mod tests;

use std::path::Path;

use rustc_hash::FxHashSet;

use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::encoding::{self, Decoded};
use crate::source::paradigm::LONGEST_WORD;
use affixes::Affixes;
pub(in crate::workbench) use affixes::Flag;
pub(super) use expand::Expansion;
use expand::{expand, has, read_line};

pub(super) struct Dictionary {
    affixes: Affixes,
    /// The headwords with their flags, apart from the forbidden ones.
    entries: Vec<(String, Vec<Flag>)>,
    forbidden: FxHashSet<String>,
    pub(super) guessed_encoding: Option<&'static str>,
}

impl Dictionary {
    /// Reads a `.dic` and an `.aff` of one name, given the path of either.
    pub(super) fn open(path: &Path) -> Result<Self, Diagnostics> {
        let affix_path = path.with_extension("aff");
        let word_path = path.with_extension("dic");
        // Reading it as any text first reports a missing, huge or binary file in the usual way.
        encoding::read_file(&affix_path)?;
        let declared = affixes::declared_encoding(&std::fs::read(&affix_path).unwrap_or_default())
            .filter(|declared| *declared != encoding_rs::UTF_8);
        let name = |path: &Path| path.display().to_string();
        let read = |path: &Path| match (declared, std::fs::read(path)) {
            (Some(declared), Ok(bytes)) => {
                encoding::decode_with_guess(&name(path), declared.decode(&bytes).0.as_bytes())
            }
            _ => encoding::read_file_with_guess(path),
        };
        let affixes = Affixes::read(&name(&affix_path), &read(&affix_path)?.text)?;
        Self::read(affixes, &name(&word_path), read(&word_path)?)
    }

    fn read(affixes: Affixes, name: &str, file: Decoded) -> Result<Self, Diagnostics> {
        let mut entries = Vec::new();
        let mut mistakes = Vec::new();
        for (line, number) in file.text.lines().zip(1..) {
            let is_count = number == 1 && line.trim().parse::<usize>().is_ok();
            if is_count || line.is_empty() || line.starts_with(char::is_whitespace) {
                continue;
            }
            match read_line(&affixes, line) {
                Ok((headword, _)) if headword.len() > LONGEST_WORD => {
                    let cause = format!("the word is longer than {LONGEST_WORD} bytes");
                    mistakes.push(Diagnostic::on_line(name, number, 1, line, cause));
                }
                Ok(entry) => entries.push(entry),
                Err(cause) => mistakes.push(Diagnostic::on_line(name, number, 1, line, cause)),
            }
        }
        if !mistakes.is_empty() {
            return Err(mistakes.into_iter().collect());
        }
        let forbidden = forbidden_forms(&affixes, &entries);
        entries.retain(|(_, flags)| !has(flags, affixes.forbidden));
        Ok(Self {
            affixes,
            entries,
            forbidden,
            guessed_encoding: file.guessed,
        })
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// The forms of the entry with this number.
    pub(super) fn expand(&self, number: usize) -> Expansion {
        let (headword, flags) = &self.entries[number];
        let mut expansion = expand(&self.affixes, headword, flags);
        for forms in [&mut expansion.plain, &mut expansion.prefixed] {
            forms.retain(|form| !self.forbidden.contains(form));
        }
        expansion
    }
}

/// A forbidden line forbids its headword and all its forms, whatever other line would give them.
/// Hunspell looks a word up before it strips affixes, though, so a headword stays a word unless
/// the first line that has it is a forbidden one.
fn forbidden_forms(affixes: &Affixes, entries: &[(String, Vec<Flag>)]) -> FxHashSet<String> {
    let mut forbidden = FxHashSet::default();
    for (headword, flags) in entries {
        if has(flags, affixes.forbidden) {
            let expansion = expand(affixes, headword, flags);
            forbidden.extend(expansion.plain.into_iter().chain(expansion.prefixed));
        }
    }
    let mut settled = FxHashSet::default();
    for (headword, flags) in entries {
        let is_bound = has(flags, affixes.needs_affix) || has(flags, affixes.only_in_compound);
        if has(flags, affixes.forbidden) {
            if settled.insert(headword) {
                forbidden.insert(headword.clone());
            }
        } else if !is_bound && settled.insert(headword) {
            forbidden.remove(headword);
        }
    }
    forbidden
}
