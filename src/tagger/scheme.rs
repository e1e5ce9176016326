//! What the tagger is told about a language: its `tagger.tsv`. docs/notation.md describes the lines.
//!
//! A model keeps the text that it was trained with, so editing the file cannot spoil a model.

use rustc_hash::{FxHashMap, FxHashSet};

use super::hash;
use crate::source::rows::{self, Row};
use crate::tag::{Tag, TagPattern, Tagset};
use crate::{Diagnostic, Diagnostics};

/// Each takes one byte of a tag's agreement mask.
pub(super) const MOST_AGREEING: usize = 4;

/// The numbers of the first three classes that list a lemma; zeros fill the rest.
pub(super) type Classes = [u8; 3];

const LINES: [(&str, &str); 7] = [
    ("kind", "the positions that make up a word class"),
    ("agree", "the positions in which words agree"),
    ("governed", "the position that one word demands of another"),
    ("subject", "a tag pattern"),
    ("role", "a role, tag patterns and perhaps lemmas"),
    ("class", "a name and lemmas"),
    ("disputed", "lemmas"),
];

/// The part that a word plays in finding who governs whom.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Role {
    #[default]
    Other,
    Noun,
    Modifier,
    Adverb,
    Preposition,
    Finite,
    /// A finite verb that yields to any other in its clause.
    Auxiliary,
    /// An infinitive or a participle that completes a finite verb.
    Nonfinite,
    Reflexive,
    Relative,
    Subordinator,
    Coordinator,
    Punctuation,
}

const ROLES: [(&str, Role); 12] = [
    ("noun", Role::Noun),
    ("modifier", Role::Modifier),
    ("adverb", Role::Adverb),
    ("preposition", Role::Preposition),
    ("finite", Role::Finite),
    ("auxiliary", Role::Auxiliary),
    ("nonfinite", Role::Nonfinite),
    ("reflexive", Role::Reflexive),
    ("relative", Role::Relative),
    ("subordinator", Role::Subordinator),
    ("coordinator", Role::Coordinator),
    ("punctuation", Role::Punctuation),
];

impl Role {
    /// Whether it ends a noun group.
    pub(super) fn is_head(self) -> bool {
        matches!(self, Self::Noun | Self::Relative)
    }

    pub(super) fn is_finite(self) -> bool {
        matches!(self, Self::Finite | Self::Auxiliary)
    }

    pub(super) fn is_verb(self) -> bool {
        self.is_finite() || self == Self::Nonfinite
    }

    /// Whether it joins words or clauses of the same rank.
    pub(super) fn is_connector(self) -> bool {
        matches!(self, Self::Coordinator | Self::Punctuation)
    }
}

#[derive(Clone, Debug, Default)]
pub(super) struct Scheme {
    pub(super) text: String,
    pub(super) kind: Vec<usize>,
    pub(super) agreeing: Vec<usize>,
    pub(super) governed: Vec<usize>,
    pub(super) subject: Option<TagPattern>,
    roles: Vec<(TagPattern, Role)>,
    /// The roles that are given only to some lemmas, by the lemma's key.
    lemma_roles: FxHashMap<u32, Vec<(TagPattern, Role)>>,
    /// By the lemma's key.
    classes: FxHashMap<u32, Classes>,
    class_names: Vec<String>,
    /// The keys of the lemmas that treebanks label in different ways.
    disputed: FxHashSet<u32>,
}

impl Scheme {
    /// For a language with no file: the positions after the part of speech may agree.
    pub(super) fn plain(tagset: &Tagset) -> Self {
        Self {
            kind: vec![0],
            agreeing: (1..tagset.positions().len()).take(MOST_AGREEING).collect(),
            ..Self::default()
        }
    }

    pub(super) fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut scheme = Self::plain(tagset);
        rows::read(file, text, "tagger", |row| scheme.take(tagset, row))?;
        scheme.text = text.to_owned();
        Ok(scheme)
    }

    fn take(&mut self, tagset: &Tagset, row: &Row<'_>) -> Result<(), Diagnostic> {
        match row.cells[..] {
            ["kind", _] => self.kind = positions(tagset, row, tagset.positions().len())?,
            ["agree", _] => self.agreeing = positions(tagset, row, MOST_AGREEING)?,
            ["governed", _] => self.governed = positions(tagset, row, 1)?,
            ["role", name, patterns] | ["role", name, patterns, _] => {
                let Some(&(_, role)) = ROLES.iter().find(|(known, _)| *known == name) else {
                    let unknown = row.mistake(1, format!("unknown role `{name}`"));
                    return Err(unknown.expecting(name, ROLES.map(|(known, _)| known)));
                };
                for pattern in patterns.split_whitespace() {
                    let pattern = tag_pattern(tagset, row, 2, pattern)?;
                    let Some(lemmas) = row.cells.get(3) else {
                        self.roles.push((pattern, role));
                        continue;
                    };
                    for lemma in lemmas.split_whitespace() {
                        let roles = self.lemma_roles.entry(hash::of_text(lemma)).or_default();
                        roles.push((pattern.clone(), role));
                    }
                }
            }
            ["subject", pattern] => self.subject = Some(tag_pattern(tagset, row, 1, pattern)?),
            ["class", name, lemmas] => self.take_class(row, name, lemmas)?,
            ["disputed", lemmas] => self
                .disputed
                .extend(lemmas.split_whitespace().map(hash::of_text)),
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }

    fn take_class(&mut self, row: &Row<'_>, name: &str, lemmas: &str) -> Result<(), Diagnostic> {
        let known = self.class_names.iter().position(|known| known == name);
        let Ok(number) = u8::try_from(known.unwrap_or(self.class_names.len()) + 1) else {
            return Err(row.mistake(1, format!("there can be at most {} classes", u8::MAX)));
        };
        if known.is_none() {
            self.class_names.push(name.to_owned());
        }
        for lemma in lemmas.split_whitespace() {
            let classes = self.classes.entry(hash::of_text(lemma)).or_default();
            if let Some(free) = classes.iter_mut().find(|class| [0, number].contains(class)) {
                *free = number;
            }
        }
        Ok(())
    }

    pub(super) fn role(&self, tag: Tag) -> Role {
        first_role(&self.roles, tag).unwrap_or_default()
    }

    /// The role that a lemma has in place of its tag's.
    pub(super) fn lemma_role(&self, lemma: u32, tag: Tag) -> Option<Role> {
        first_role(self.lemma_roles.get(&lemma)?, tag)
    }

    pub(super) fn is_disputed(&self, lemma: u32) -> bool {
        self.disputed.contains(&lemma)
    }

    pub(super) fn classes(&self, lemma: u32) -> Classes {
        self.classes.get(&lemma).copied().unwrap_or_default()
    }
}

fn positions(tagset: &Tagset, row: &Row<'_>, most: usize) -> Result<Vec<usize>, Diagnostic> {
    let names = row.cells[1].split_whitespace();
    if names.clone().count() > most {
        return Err(row.mistake(1, format!("`{}` takes at most {most}", row.cells[0])));
    }
    let position = |name: &str| {
        let found = tagset.positions().position(|known| known == name);
        found.ok_or_else(|| {
            row.mistake(1, format!("the tagset has no position `{name}`"))
                .expecting(name, tagset.positions())
        })
    };
    names.map(position).collect()
}

fn first_role(roles: &[(TagPattern, Role)], tag: Tag) -> Option<Role> {
    let found = roles.iter().find(|(pattern, _)| pattern.matches(tag));
    found.map(|&(_, role)| role)
}

fn tag_pattern(
    tagset: &Tagset,
    row: &Row<'_>,
    cell: usize,
    text: &str,
) -> Result<TagPattern, Diagnostic> {
    TagPattern::parse(tagset, text).map_err(|error| row.mistake(cell, error.to_string()))
}
