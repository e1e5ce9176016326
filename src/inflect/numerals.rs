//! Reads `counting.tsv`: what a language's numerals are, and what they do to their nouns.

use std::collections::BTreeMap;

use super::cells::{self, Category};
use super::count::Count;
use super::plan::{ANY, Goal};
use super::words::Word;
use crate::phrase::{File, Shape};
use crate::source::rows::{self, Row};
use crate::{Analyzer, Diagnostic, Diagnostics, Tag, Tagset};

pub(super) const FILE: &str = "counting.tsv";
const SHAPES: [(&str, &str); 22] = [
    (
        "after",
        "counts, `other`, `round` or `fraction`; a number; perhaps cases, and what they become",
    ),
    (
        "special",
        "a count, a lemma, a number; perhaps cases, and what they become",
    ),
    ("numeral", "tags, pairs such as 2=dva"),
    ("compound", "tags, pairs such as 2=dva"),
    ("sets", "tags, pairs such as 2=dvojí"),
    (
        "pairs",
        "plurals that are counted as those with no singular are",
    ),
    ("dual", "tags, pairs such as 2=dva"),
    ("ordinal", "tags, pairs such as 2=druhý"),
    ("month", "tags, pairs such as 2=únor"),
    (
        "unit",
        "its name, and its signs with a comma and a space between",
    ),
    ("clock", "the names of an hour and a minute"),
    ("hundredth", "the name of a unit, that of its hundredth"),
    ("range", "the word for a dash between two numbers"),
    ("times", "the ending for so many times, its signs"),
    ("scale", "tags, pairs such as 1000=tisíc"),
    ("bare", "lemmas of scales"),
    ("solid", "pairs such as 100=sto"),
    ("whole", "tags, a lemma"),
    (
        "fraction",
        "tags, the lemmas for one decimal place, two and so on",
    ),
    ("prefer", "forms that are taken before their variants"),
    ("minus", "a word"),
    ("decimal-mark", "a mark"),
];

/// The number that a counted noun has, and the case that stands in for some others.
#[derive(Clone, Debug, Default)]
pub(super) struct Agreement {
    number: Option<u8>,
    cases: Vec<u8>,
    governed: u8,
}

impl Agreement {
    fn read(tagset: &Tagset, row: &Row<'_>, first: usize) -> Result<Self, Diagnostic> {
        let number = Some(Category::Number.value(tagset, row, first, row.cells[first])?);
        let (cases, governed) = match row.cells.len() - first {
            1 => (Vec::new(), 0),
            3 => cells::government(tagset, row, first + 1)?,
            _ => return Err(row.misshapen(&SHAPES)),
        };
        Ok(Self {
            number,
            cases,
            governed,
        })
    }

    pub(super) fn goal(&self, case: u8) -> Goal {
        Goal {
            case: if self.cases.contains(&case) {
                self.governed
            } else {
                case
            },
            number: self.number,
        }
    }
}

/// A word that is itself counted: a hundred, a million, a tenth.
#[derive(Debug)]
pub(super) struct Scale {
    pub(super) value: u64,
    pub(super) lemma: String,
    pub(super) tag: Tag,
    /// It takes no "one" before it, and does not decline before a smaller number.
    pub(super) leads_unchanged: bool,
}

#[derive(Debug, Default)]
pub(super) struct Numerals {
    /// A lemma and its tags for each value.
    pub(super) simple: BTreeMap<u64, (String, Tag)>,
    /// Those that differ as the last word of a compound number.
    pub(super) in_compounds: BTreeMap<u64, (String, Tag)>,
    /// Those that count the nouns with no singular.
    pub(super) for_sets: BTreeMap<u64, (String, Tag)>,
    /// Plurals, in small letters, that are counted so though they have a singular.
    pairs: Vec<String>,
    /// Those that count the nouns whose number is the one in their own tag.
    pub(super) duals: BTreeMap<u64, (String, Tag)>,
    pub(super) ordinals: BTreeMap<u64, (String, Tag)>,
    pub(super) months: BTreeMap<u64, (String, Tag)>,
    /// Each sign with its name.
    units: Vec<(String, String)>,
    /// The names of an hour and of a minute.
    pub(super) clock: Option<[String; 2]>,
    /// The name of the hundredth of each unit that has one.
    pub(super) hundredths: BTreeMap<String, String>,
    pub(super) range: Option<String>,
    /// Each sign for "times", with the ending that it is read as.
    pub(super) times: BTreeMap<String, String>,
    /// From the smallest.
    pub(super) scales: Vec<Scale>,
    /// The scales within a numeral that is written as one word; none if the language has no such.
    pub(super) solid_scales: BTreeMap<u64, String>,
    pub(super) wholes: Option<Scale>,
    pub(super) fractions: Vec<Scale>,
    /// A count, a scale's lemma, and how that agrees with it.
    pub(super) special: Vec<(u64, String, Agreement)>,
    pub(super) preferred: Vec<String>,
    pub(super) minus: String,
    pub(super) decimal_mark: String,
    after_fraction: Agreement,
    after: BTreeMap<u64, Agreement>,
    after_round: Agreement,
    after_other: Agreement,
}

impl Numerals {
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let file = File::of_language(analyzer, FILE)?;
        let mut all = Self {
            decimal_mark: ".".to_owned(),
            ..Self::default()
        };
        let take = |row: &Row<'_>| all.take(row, analyzer.tagset());
        rows::read(&file.name, &file.text, "counting", take)?;
        all.scales.sort_by_key(|scale| scale.value);
        Ok(all)
    }

    /// A number is round if, in words, it ends in a noun: a scale, or zero.
    pub(super) fn agreement(&self, count: u64, is_in_words: bool) -> &Agreement {
        let is_round = self
            .scales
            .first()
            .is_some_and(|scale| count.is_multiple_of(scale.value));
        match self.after.get(&count) {
            Some(listed) => listed,
            None if is_in_words && is_round => &self.after_round,
            None => &self.after_other,
        }
    }

    pub(super) fn agreement_with(&self, count: &Count, is_in_words: bool) -> &Agreement {
        match count.fraction.is_empty() {
            true => self.agreement(count.whole, is_in_words),
            false => &self.after_fraction,
        }
    }

    /// A number as one word that does not decline, if the language writes it so: `stodvadsaťpäť`.
    pub(super) fn solid(&self, number: u64) -> Option<String> {
        let reaches_scale = self.scales.first().is_some_and(|it| number >= it.value);
        if self.solid_scales.is_empty() || reaches_scale {
            return None;
        }
        let (mut word, mut rest) = (String::new(), number);
        while rest > 0 {
            let (&listed, (lemma, _)) = self.simple.range(1..=rest).next_back()?;
            match self.solid_scales.range(..=rest).next_back() {
                // A multiple with a word of its own, such as `dvesto`, is taken whole.
                Some((&scale, name)) if rest - rest % scale != listed => {
                    if rest / scale > 1 {
                        word += &self.solid(rest / scale)?;
                    }
                    word += name;
                    rest %= scale;
                }
                _ => {
                    word += lemma;
                    rest -= listed;
                }
            }
        }
        Some(word)
    }

    /// Whether the last of these words is counted as a noun with no singular is.
    pub(super) fn ends_in_pair(&self, words: &[Word]) -> bool {
        self.pairs.iter().any(|pair| {
            let mut backwards = words.iter().rev();
            (pair.rsplit('+')).all(|part| backwards.next().is_some_and(|it| it.lowercased == part))
        })
    }

    /// The number of a noun after one.
    pub(super) fn singular(&self) -> Option<u8> {
        self.agreement(1, false).number
    }

    /// The longest sign of a unit that a text starts with, and the unit's name.
    pub(super) fn unit_at_start(&self, text: &str) -> Option<(&str, &str)> {
        let goes_on = |rest: &str| rest.starts_with(char::is_alphanumeric);
        let fits = |sign: &str| text.strip_prefix(sign).is_some_and(|rest| !goes_on(rest));
        let fitting = self.units.iter().filter(|(sign, _)| fits(sign));
        let (sign, name) = fitting.max_by_key(|(sign, _)| sign.len())?;
        Some((sign, name))
    }

    /// The same, if the sign is the first word of a phrase.
    pub(super) fn counted_unit(&self, phrase: &str) -> Option<(&str, &str)> {
        let phrase = phrase.trim_start();
        // Before other words, a lone capital is likelier the start of a sentence.
        let is_alone = |sign: &str| match &phrase[sign.len()..] {
            rest if Shape::of(sign) == Shape::Initial => rest.trim().is_empty(),
            rest => rest.is_empty() || rest.starts_with(char::is_whitespace),
        };
        self.unit_at_start(phrase)
            .filter(|(sign, _)| is_alone(sign))
    }

    fn take(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        let agreement = |first| Agreement::read(tagset, row, first);
        let scale = |value, lemma: &str| -> Result<Scale, Diagnostic> {
            Ok(Scale {
                value,
                lemma: lemma.to_owned(),
                tag: open_tag(tagset, row)?,
                leads_unchanged: false,
            })
        };
        match row.cells[..] {
            ["after", "other", _, ..] => self.after_other = agreement(2)?,
            ["after", "round", _, ..] => self.after_round = agreement(2)?,
            ["after", "fraction", _, ..] => self.after_fraction = agreement(2)?,
            ["after", counts, _, ..] => {
                for count in counts.split_whitespace() {
                    self.after
                        .insert(whole_number(row, 1, count)?, agreement(2)?);
                }
            }
            ["special", count, lemma, _, ..] => {
                self.special.push((
                    whole_number(row, 1, count)?,
                    lemma.to_owned(),
                    agreement(3)?,
                ));
            }
            ["numeral", _, _] => self.simple.extend(valued_words(tagset, row)?),
            ["compound", _, _] => self.in_compounds.extend(valued_words(tagset, row)?),
            ["sets", _, _] => self.for_sets.extend(valued_words(tagset, row)?),
            ["pairs", forms] => self
                .pairs
                .extend(forms.split_whitespace().map(str::to_lowercase)),
            ["dual", _, _] => self.duals.extend(valued_words(tagset, row)?),
            ["ordinal", _, _] => self.ordinals.extend(valued_words(tagset, row)?),
            ["month", _, _] => self.months.extend(valued_words(tagset, row)?),
            ["unit", name, signs] => {
                let signs = signs.split(", ").map(str::trim).filter(|it| !it.is_empty());
                (self.units).extend(signs.map(|sign| (sign.to_owned(), name.to_owned())));
            }
            ["clock", hour, minute] => self.clock = Some([hour.into(), minute.into()]),
            ["hundredth", unit, name] => self.hundredths.extend([(unit.into(), name.into())]),
            ["range", word] => self.range = Some(word.to_owned()),
            ["times", ending, signs] => {
                let signs = signs.split_whitespace();
                self.times
                    .extend(signs.map(|sign| (sign.into(), ending.into())));
            }
            ["scale", _, _] => {
                for (value, (lemma, _)) in valued_words(tagset, row)? {
                    if value < 2 {
                        return Err(row.mistake(2, "a scale is at least 2"));
                    }
                    self.scales.push(scale(value, &lemma)?);
                }
            }
            ["solid", pairs] => {
                for pair in pairs.split_whitespace() {
                    let (value, word) =
                        pair.split_once('=').ok_or_else(|| row.misshapen(&SHAPES))?;
                    match whole_number(row, 1, value)? {
                        0 | 1 => return Err(row.mistake(1, "a scale is at least 2")),
                        value => self.solid_scales.insert(value, word.to_owned()),
                    };
                }
            }
            ["bare", lemmas] => {
                for scale in &mut self.scales {
                    scale.leads_unchanged |= lemmas.split_whitespace().any(|it| it == scale.lemma);
                }
            }
            ["whole", _, lemma] => self.wholes = Some(scale(1, lemma)?),
            ["fraction", _, lemmas] => {
                let scales = lemmas.split_whitespace().map(|lemma| scale(1, lemma));
                self.fractions = scales.collect::<Result<_, _>>()?;
            }
            ["prefer", forms] => self
                .preferred
                .extend(forms.split_whitespace().map(str::to_owned)),
            ["minus", word] => self.minus = word.to_owned(),
            ["decimal-mark", mark] => self.decimal_mark = mark.to_owned(),
            _ => return Err(row.misshapen(&SHAPES)),
        }
        Ok(())
    }
}

fn whole_number(row: &Row<'_>, cell: usize, text: &str) -> Result<u64, Diagnostic> {
    text.parse()
        .map_err(|_| row.mistake(cell, format!("`{text}` is no whole number")))
}

/// The tag in a row's second cell, with the positions after its end left open.
fn open_tag(tagset: &Tagset, row: &Row<'_>) -> Result<Tag, Diagnostic> {
    cells::tags(tagset, row, 1)?;
    if row.cells[1].contains('[') {
        return Err(row.mistake(1, "each position holds one value or `?`"));
    }
    let mut values = row.cells[1].as_bytes().to_vec();
    values.resize(tagset.positions().len(), ANY);
    Ok(Tag::from_bytes(&values))
}

fn valued_words(
    tagset: &Tagset,
    row: &Row<'_>,
) -> Result<BTreeMap<u64, (String, Tag)>, Diagnostic> {
    let tag = open_tag(tagset, row)?;
    let read = |pair: &str| {
        let (value, lemma) = pair.split_once('=').ok_or_else(|| row.misshapen(&SHAPES))?;
        Ok((whole_number(row, 2, value)?, (lemma.to_owned(), tag)))
    };
    row.cells[2].split_whitespace().map(read).collect()
}
