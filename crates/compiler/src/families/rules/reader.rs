//! Reads `families.tsv`.

use std::cmp::Reverse;
use std::sync::Arc;

use super::spelling::{Context, Spelling};
use super::{Affix, ByteSet, Change, Kind, Rule, Rules, Site};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::lexicon::Relation;
use crate::source::paradigm::ABSENT;
use crate::source::rows::{self, Row};
use crate::tag::{Features, TagPattern, Tagset};

const LINES: [(&str, &str); 7] = [
    ("vowels", "the vowels"),
    (
        "kind",
        "a name, a tag pattern, endings and perhaps conditions",
    ),
    (
        "change",
        "a name, `start`, `vowel` or `end`, and pairs such as `k/č`",
    ),
    (
        "rule",
        "a name, a kind, affixes, the base's kind, its endings and perhaps changes",
    ),
    (
        "spelling",
        "letters, the standard ones, and contexts such as `fy_i`",
    ),
    ("base", "pairs such as `nůž/nůžky`, with `-` for no base"),
    (
        "standard",
        "pairs such as `fyzika/fysika`, with `-` for no other spelling",
    ),
];

struct Reader<'t> {
    tagset: &'t Tagset,
    kinds: Vec<(String, Arc<Kind>)>,
    changes: Vec<(String, Change)>,
    rules: Rules,
}

impl Rules {
    pub fn parse(tagset: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut reader = Reader {
            tagset,
            kinds: Vec::new(),
            changes: Vec::new(),
            rules: Self::default(),
        };
        rows::read(file, text, "families", |row| reader.take(row))?;
        let mut rules = reader.rules;
        rules
            .vowels
            .sort_by_key(|vowel| Reverse(vowel.chars().count()));
        (rules.index()).map_err(|limit| Diagnostic::in_file(file, limit.to_string()))?;
        (rules.spellings.index()).map_err(|limit| Diagnostic::in_file(file, limit.to_string()))?;
        Ok(rules)
    }
}

impl Reader<'_> {
    fn take(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        match row.cells[..] {
            ["vowels", _] => self.rules.vowels.extend(items(row, 1).map(str::to_owned)),
            ["kind", name, _, _] | ["kind", name, _, _, _] => {
                if self.kinds.iter().any(|(known, _)| known == name) {
                    return Err(row.mistake(1, format!("the kind `{name}` is defined twice")));
                }
                let kind = Arc::new(self.kind(row)?);
                self.kinds.push((name.to_owned(), kind));
            }
            ["change", name, _, _] => {
                let change = self.change(row)?;
                self.changes.push((name.to_owned(), change));
            }
            ["rule", _, _, _, _, _] | ["rule", _, _, _, _, _, _] => {
                let rule = self.rule(row)?;
                self.rules.rules.push(rule);
            }
            ["spelling", other, standard, _] => {
                let context = |item: &str| {
                    let sides = item.split_once('_').filter(|(_, rest)| !rest.contains('_'));
                    let mistake = || row.mistake(3, format!("`{item}` needs exactly one `_`"));
                    let (before, after) = sides.ok_or_else(mistake)?;
                    Ok(Context::new(before, after))
                };
                self.rules.spellings.list.push(Spelling {
                    other: other.to_owned(),
                    standard: standard.to_owned(),
                    contexts: items(row, 3)
                        .map(context)
                        .collect::<Result<_, Diagnostic>>()?,
                });
            }
            ["base", _] => self.list(row, Relation::Base)?,
            ["standard", _] => self.list(row, Relation::Standard)?,
            _ => return Err(row.misshapen(&LINES)),
        }
        Ok(())
    }

    fn kind(&self, row: &Row<'_>) -> Result<Kind, Diagnostic> {
        let tags = TagPattern::parse(self.tagset, row.cells[2])
            .map_err(|error| row.mistake(2, error.to_string()))?;
        let mut kind = Kind {
            tags: tags.shape(),
            usual_endings: endings(row, 3)?,
            is_capitalized: false,
            features: Features::default(),
            starts: Vec::new(),
        };
        for condition in items(row, 4) {
            if condition == "(capitalized)" {
                kind.is_capitalized = true;
            } else if let Some(start) = condition.strip_suffix('-') {
                kind.starts.push(start.to_owned());
            } else {
                let feature = condition.split_once('=');
                let feature = feature.and_then(|(name, value)| self.tagset.feature(name, value));
                let expected =
                    "is not `(capitalized)`, a start such as `vy-`, or a feature of the tagset";
                let feature =
                    feature.ok_or_else(|| row.mistake(4, format!("`{condition}` {expected}")))?;
                kind.features = kind.features.union(feature);
            }
        }
        Ok(kind)
    }

    fn change(&self, row: &Row<'_>) -> Result<Change, Diagnostic> {
        let site = match row.cells[2] {
            "start" => Site::Start,
            "end" => Site::End,
            "vowel" if self.rules.vowels.is_empty() => {
                return Err(row.mistake(2, "a line `vowels` must come before this"));
            }
            "vowel" => Site::LastVowel,
            _ => return Err(row.mistake(2, "expected `start`, `vowel` or `end`")),
        };
        let pairs = pairs(row, 3)?.into_iter();
        Ok(Change {
            site,
            pairs: pairs.map(|(a, b)| (a.to_owned(), b.to_owned())).collect(),
            derived_ends: ByteSet::default(),
        })
    }

    fn rule(&self, row: &Row<'_>) -> Result<Rule, Diagnostic> {
        let base = self.kind_named(row, 4)?;
        Ok(Rule {
            name: row.cells[1].to_owned(),
            derived: self.kind_named(row, 2)?,
            affixes: affixes(row, 3)?,
            endings: match row.cells[5] {
                "*" => base.usual_endings.clone(),
                _ => endings(row, 5)?,
            },
            base,
            changes: self.changes_named(row, 6)?,
        })
    }

    fn kind_named(&self, row: &Row<'_>, cell: usize) -> Result<Arc<Kind>, Diagnostic> {
        let name = row.cells[cell];
        let found = self.kinds.iter().find(|(known, _)| known == name);
        found.map(|(_, kind)| Arc::clone(kind)).ok_or_else(|| {
            row.mistake(cell, format!("unknown kind `{name}`"))
                .expecting(name, self.kinds.iter().map(|(known, _)| known.as_str()))
        })
    }

    /// The named changes, with those of one site made into one, for they exclude each other.
    fn changes_named(&self, row: &Row<'_>, cell: usize) -> Result<Vec<Change>, Diagnostic> {
        let mut merged: Vec<Change> = Vec::new();
        for name in items(row, cell) {
            if self.changes.iter().all(|(known, _)| known != name) {
                let known = self.changes.iter().map(|(known, _)| known.as_str());
                let mistake = row.mistake(cell, format!("unknown change `{name}`"));
                return Err(mistake.expecting(name, known));
            }
            for (_, change) in self.changes.iter().filter(|(known, _)| known == name) {
                match merged.iter_mut().find(|own| own.site == change.site) {
                    Some(own) => own.pairs.extend_from_slice(&change.pairs),
                    None => merged.push(change.clone()),
                }
            }
        }
        merged.sort_by_key(|change| change.site);
        Ok(merged)
    }

    fn list(&mut self, row: &Row<'_>, relation: Relation) -> Result<(), Diagnostic> {
        for (other, lemma) in pairs(row, 1)? {
            let other = (other != ABSENT).then(|| other.to_owned());
            let listed = &mut self.rules.listed[relation as usize];
            if listed.insert(lemma.to_owned(), other).is_some() {
                return Err(row.mistake(1, format!("`{lemma}` is listed twice")));
            }
        }
        Ok(())
    }
}

fn items<'r>(row: &Row<'r>, cell: usize) -> impl Iterator<Item = &'r str> + use<'r> {
    let text = row.cells.get(cell).copied().unwrap_or_default();
    text.split_whitespace()
}

fn pairs<'r>(row: &Row<'r>, cell: usize) -> Result<Vec<(&'r str, &'r str)>, Diagnostic> {
    let pair = |item: &'r str| {
        let sides = item.split_once('/');
        sides
            .filter(|(left, right)| !left.is_empty() && !right.is_empty() && !right.contains('/'))
            .ok_or_else(|| row.mistake(cell, format!("`{item}` is not a pair such as `k/č`")))
    };
    items(row, cell).map(pair).collect()
}

/// Whether an item is free of the commas and markup that get into a list by mistake.
fn is_letters(item: &str) -> bool {
    let is_stray = |letter: char| letter.is_control() || letter.is_ascii_punctuation();
    !item.contains(|letter| is_stray(letter) && !"-'".contains(letter))
}

fn affixes(row: &Row<'_>, cell: usize) -> Result<Vec<Affix>, Diagnostic> {
    let affix = |item: &str| {
        let sides = item.split_once('-').filter(|_| is_letters(item));
        let (prefix, suffix) = sides.ok_or_else(|| {
            row.mistake(
                cell,
                format!("`{item}` is not `-suffix`, `prefix-` or `prefix-suffix`"),
            )
        })?;
        Ok(Affix {
            prefix: prefix.to_owned(),
            suffix: suffix.to_owned(),
        })
    };
    items(row, cell).map(affix).collect()
}

fn endings(row: &Row<'_>, cell: usize) -> Result<Vec<String>, Diagnostic> {
    let ending = |item: &str| {
        let letters = item
            .strip_prefix('-')
            .filter(|_| is_letters(item))
            .map(str::to_owned);
        letters
            .ok_or_else(|| row.mistake(cell, format!("`{item}` is not `-ending`, or `-` for none")))
    };
    items(row, cell).map(ending).collect()
}
