//! What a language's `tokenizer.tsv` says. Each kind of line is optional, and without it the rule
//! that it serves is not applied.

use rustc_hash::{FxHashMap, FxHashSet};

use super::emoticon::Emoticons;
use super::ordinal::Ordinals;
use super::vocabulary::Vocabulary;
use crate::source::rows::{self, Row};
use crate::{Analyzer, Diagnostic, Diagnostics, TagPattern};

const ORDINAL_CELLS: &str =
    "patterns for the word before, for the word after, positions, and perhaps a feature";
const LINES: [(&str, &str); 17] = [
    ("abbreviation", "words"),
    ("bullet", "marks"),
    ("capitalized", "words"),
    ("closing", "abbreviations"),
    ("continued", "words or marks, patterns for the word after"),
    ("dash", "marks"),
    ("emoticon", "emoticons"),
    ("extension", "last parts of domains and of file names"),
    ("joined", "words"),
    ("lettered", "words"),
    ("numbered", "words"),
    ("opener", "patterns"),
    ("ordinal", ORDINAL_CELLS),
    ("regnal", ORDINAL_CELLS),
    (
        "shortened",
        "patterns, the letters that end no abbreviation",
    ),
    ("thousands", "the word `apart`"),
    ("unit", "words"),
];

/// Words are in lower case and have no last dot, unless the field says otherwise.
#[derive(Clone, Debug, Default)]
pub(super) struct Rules {
    /// No sentence ends at their dot.
    pub(super) abbreviations: FxHashSet<String>,
    /// These are abbreviations only when they start with a capital.
    pub(super) capitalized: FxHashSet<String>,
    /// Abbreviations that close a name or an amount, and so may end a sentence.
    pub(super) closing: Vec<String>,
    /// After each of these, a word with such a tag goes on with the sentence.
    pub(super) continued: FxHashMap<String, Vec<TagPattern>>,
    /// The beginnings of the words after which a capital letter is no initial.
    pub(super) lettered: Vec<String>,
    /// The tags of the words that start a sentence even after an initial.
    pub(super) openers: Vec<TagPattern>,
    pub(super) bullets: Vec<char>,
    pub(super) dashes: Vec<char>,
    pub(super) emoticons: Emoticons,
    pub(super) extensions: FxHashSet<String>,
    /// The beginnings of the words that keep their hyphen.
    pub(super) joined: Vec<String>,
    /// Whether `10 000` is two tokens.
    pub(super) parts_thousands: bool,
    /// Those of one letter keep its case, which tells the metre from the million.
    units: FxHashSet<String>,
    pub(super) ordinals: Option<Ordinals>,
    pub(super) vocabulary: Option<Vocabulary>,
}

impl Rules {
    pub(super) fn parse(analyzer: &Analyzer, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut rules = Self::default();
        let mut ordinals = Ordinals::new(analyzer);
        rows::read(file, text, "tokenizer", |row| {
            let typed = row.cells[1..]
                .iter()
                .flat_map(|cell| cell.split_whitespace());
            let words = typed.clone().map(listed);
            let marks = typed.clone().flat_map(str::chars);
            match row.cells[..] {
                ["abbreviation", _, ..] => rules.abbreviations.extend(words),
                ["bullet", _, ..] => rules.bullets.extend(marks),
                ["capitalized", _, ..] => rules.capitalized.extend(words),
                ["closing", _, ..] => rules.closing.extend(words),
                ["continued", before, _] => {
                    let after = patterns(analyzer, row, 2)?;
                    for word in before.split_whitespace().map(listed) {
                        rules
                            .continued
                            .entry(word)
                            .or_default()
                            .extend(after.clone());
                    }
                }
                ["dash", _, ..] => rules.dashes.extend(marks),
                ["emoticon", _, ..] => typed.for_each(|one| rules.emoticons.add(one)),
                ["extension", _, ..] => rules.extensions.extend(words),
                ["joined", _, ..] => rules.joined.extend(words),
                ["lettered", _, ..] => rules.lettered.extend(words),
                ["numbered", _, ..] => ordinals.add_numbered(words),
                ["opener", _] => rules.openers.extend(patterns(analyzer, row, 1)?),
                ["ordinal" | "regnal", _, _, _] | ["ordinal" | "regnal", _, _, _, _] => {
                    ordinals.add_rule(row)?;
                }
                ["shortened", _, last_letters] => {
                    let shortened = patterns(analyzer, row, 1)?;
                    rules.vocabulary = Some(Vocabulary::new(analyzer, shortened, last_letters));
                }
                ["thousands", "apart"] => rules.parts_thousands = true,
                ["unit", _, ..] => rules.units.extend(typed.map(unit_key)),
                _ => return Err(row.misshapen(&LINES)),
            }
            Ok(())
        })?;
        rules.ordinals = Some(ordinals);
        Ok(rules)
    }

    pub(super) fn is_unit(&self, word: &str) -> bool {
        self.units.contains(&unit_key(word))
    }

    /// Whether the mark may stand before the first word of an item or of a speech.
    pub(super) fn is_leading_mark(&self, mark: char) -> bool {
        self.bullets.contains(&mark) || self.dashes.contains(&mark)
    }
}

fn listed(word: &str) -> String {
    word.trim_matches('.').to_lowercase()
}

fn unit_key(unit: &str) -> String {
    match unit.chars().count() {
        1 => unit.to_owned(),
        _ => unit.to_lowercase(),
    }
}

/// The tag patterns in one cell, with spaces between them.
pub(super) fn patterns(
    analyzer: &Analyzer,
    row: &Row<'_>,
    cell: usize,
) -> Result<Vec<TagPattern>, Diagnostic> {
    let parse = |text| {
        TagPattern::parse(analyzer.tagset(), text)
            .map_err(|error| row.mistake(cell, error.to_string()))
    };
    row.cells[cell].split_whitespace().map(parse).collect()
}
