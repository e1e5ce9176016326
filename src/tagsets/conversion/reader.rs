//! Reads a conversion file, such as `tagsets/brno.tsv`.

use super::agreement::{Agreement, Side};
use super::rules::{Effect, OtherLemma, Rule, Rules, Setting, Words};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::rows::{self, Row};
use crate::tag::{BLANK, MOST_POSITIONS, Position, Shape, TagPattern, Tagset};

const RULE: &str = "a pattern of own tags, one of converted tags, and perhaps words";
const LINES: [(&str, &str); 9] = [
    ("position", "its number, its name and its further values"),
    ("attribute", "its letter, its name and its values"),
    ("tag", RULE),
    ("also", RULE),
    ("accept", RULE),
    ("lemma", "a pattern of own tags, a lemma, and words"),
    ("clitic", "the own mark of a clitic and its converted one"),
    ("never", "a pattern of own tags and one of converted tags"),
    (
        "agree",
        "a word's tags, its partner's, what they share, `before` or `after`, and a barrier's tags",
    ),
];

impl Rules {
    pub(super) fn parse(own: &Tagset, file: &str, text: &str) -> Result<Self, Diagnostics> {
        let mut reader = Reader {
            own,
            read: Self::identity(own),
            has_positions: false,
            has_rules: false,
        };
        rows::read(file, text, "conversion", |row| reader.take(row))?;
        Ok(reader.read)
    }
}

struct Reader<'a> {
    own: &'a Tagset,
    read: Rules,
    has_positions: bool,
    has_rules: bool,
}

impl Reader<'_> {
    fn take(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let has_rules = self.has_rules;
        self.has_rules |= !matches!(row.cells[0], "position" | "attribute");
        match (row.cells[0], row.cells.len()) {
            ("position" | "attribute", 4) if has_rules => {
                Err(row.mistake(0, "positions and attributes must come before all rules"))
            }
            ("position", 4) if self.read.notation.is_positional() => self.position(row),
            ("attribute", 4) if !self.has_positions => self.attribute(row),
            ("position" | "attribute", 4) => {
                Err(row.mistake(0, "a tagset has positions or attributes, not both"))
            }
            ("tag", 3..) => self.rule(Effect::Set, row),
            ("also", 3..) => self.rule(Effect::Also, row),
            ("accept", 3..) => self.rule(Effect::Accept, row),
            ("lemma", 4..) => {
                self.read.lemmas.push(OtherLemma {
                    shape: self.own_pattern(row, 1)?.shape(),
                    words: all_words(row)?,
                    lemma: row.cells[2].to_owned(),
                });
                Ok(())
            }
            ("clitic", 3) => {
                let (_, converted) = self.shapes(row)?;
                let mark = self.own_pattern(row, 1)?;
                self.read.clitics.push((mark, converted));
                self.rule(Effect::Set, row)
            }
            ("never", 3) => {
                let shapes = self.shapes(row)?;
                self.read.exclusions.push(shapes);
                Ok(())
            }
            ("agree", 6) => self.agreement(row),
            _ => Err(row.misshapen(&LINES)),
        }
    }

    fn position(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        self.has_positions = true;
        let positions = &mut self.read.notation.tagset.positions;
        let count = positions.len();
        let number = row.cells[1].parse::<usize>().ok();
        let Some(position) = number.and_then(|number| positions.get_mut(number.checked_sub(1)?))
        else {
            return Err(row.mistake(1, format!("expected a number from 1 to {count}")));
        };
        row.cells[2].clone_into(&mut position.name);
        add_values(position, row)
    }

    fn attribute(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let notation = &mut self.read.notation;
        let &[letter @ (b'a'..=b'z' | b'A'..=b'Z')] = row.cells[1].as_bytes() else {
            return Err(row.mistake(1, "expected one ASCII letter"));
        };
        if notation.letters.contains(&letter) {
            return Err(row.mistake(1, format!("`{}` is listed twice", row.cells[1])));
        } else if notation.letters.len() == MOST_POSITIONS {
            let message = format!("a tagset has at most {MOST_POSITIONS} attributes");
            return Err(row.mistake(0, message));
        }
        let mut position = Position {
            name: row.cells[2].to_owned(),
            ..Position::default()
        };
        add_values(&mut position, row)?;
        if notation.is_positional() {
            notation.tagset.positions.clear();
            notation.tagset.pairs.clear();
            notation.tagset.register_position = None;
        }
        notation.letters.push(letter);
        notation.tagset.positions.push(position);
        Ok(())
    }

    fn rule(&mut self, effect: Effect, row: &Row<'_>) -> Result<(), Diagnostic> {
        let (shape, converted) = self.shapes(row)?;
        let mut settings = Vec::new();
        for (position, asked) in converted.0 {
            // Tags are spelt out in the order in which the values were declared.
            let declared = self.read.notation.tagset.positions[position].values.iter();
            let declared = [BLANK].into_iter().chain(declared.map(|(value, _)| *value));
            let values: Vec<u8> = declared.filter(|&value| asked.holds(value)).collect();
            if values.is_empty() {
                return Err(row.mistake(2, "the brackets leave no value"));
            }
            settings.push(Setting { position, values });
        }
        self.read.rules.push(Rule {
            effect,
            shape,
            words: all_words(row)?,
            settings,
        });
        Ok(())
    }

    fn agreement(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let tagset = &self.read.notation.tagset;
        let position = |name| {
            let unknown = || row.mistake(3, format!("unknown position or attribute `{name}`"));
            let position = tagset.position(name);
            position.ok_or_else(|| unknown().expecting(name, tagset.positions()))
        };
        let positions = row.cells[3].split_whitespace().map(position);
        let side = match row.cells[4] {
            "before" => Side::Before,
            "after" => Side::After,
            _ => return Err(row.mistake(4, "expected `before` or `after`")),
        };
        let agreement = Agreement {
            word: self.own_pattern(row, 1)?.shape(),
            partner: self.own_pattern(row, 2)?.shape(),
            positions: positions.collect::<Result<_, _>>()?,
            side,
            barrier: self.own_pattern(row, 5)?.shape(),
        };
        self.read.agreements.push(agreement);
        Ok(())
    }

    fn own_pattern(&self, row: &Row<'_>, cell: usize) -> Result<TagPattern, Diagnostic> {
        let pattern = TagPattern::parse(self.own, row.cells[cell]);
        pattern.map_err(|error| row.mistake(cell, error.to_string()))
    }

    /// Of the own tags, and of the converted ones.
    fn shapes(&self, row: &Row<'_>) -> Result<(Shape, Shape), Diagnostic> {
        let own = self.own_pattern(row, 1)?.shape();
        let converted = self.read.notation.read_strictly(row.cells[2]);
        let converted = converted.map_err(|error| row.mistake(2, error.to_string()))?;
        Ok((own, converted.shape()))
    }
}

fn add_values(position: &mut Position, row: &Row<'_>) -> Result<(), Diagnostic> {
    for value in row.cells[3].split_whitespace() {
        let &[value @ b'!'..=b'~'] = value.as_bytes() else {
            return Err(row.mistake(3, format!("`{value}` is not one ASCII character")));
        };
        if value != BLANK && position.meaning(value).is_none() {
            position.values.push((value, String::new()));
        }
    }
    Ok(())
}

/// The conditions that end a rule.
fn all_words(row: &Row<'_>) -> Result<Vec<Words>, Diagnostic> {
    (3..row.cells.len()).map(|cell| words(row, cell)).collect()
}

fn words(row: &Row<'_>, index: usize) -> Result<Words, Diagnostic> {
    let cell = row.cells[index];
    let Some(condition) = cell.strip_prefix('(') else {
        let lemmas = cell.split_whitespace().map(str::to_owned);
        return Ok(Words::Lemmas(lemmas.collect()));
    };
    let condition = condition.strip_suffix(')').unwrap_or_default();
    let endings = |list: &str| {
        let endings = list.split_whitespace();
        endings
            .map(|ending| ending.trim_start_matches('-').to_owned())
            .collect()
    };
    if let Some(list) = condition.strip_prefix("form ") {
        return Ok(Words::FormEndings(endings(list)));
    } else if let Some(list) = condition.strip_prefix("lemma ") {
        return Ok(Words::LemmaEndings(endings(list)));
    }
    match (condition, condition.split_once('=')) {
        ("capitalized", _) => Ok(Words::Capitalized),
        ("guess", _) => Ok(Words::Guessed),
        ("own lemma", _) => Ok(Words::OwnLemma),
        (_, Some((name, values))) => {
            let values = values.split(',').map(str::to_owned);
            Ok(Words::Feature(name.to_owned(), values.collect()))
        }
        _ => Err(row.mistake(
            index,
            "expected lemmas, `(form -ENDING)`, `(lemma -ENDING)`, `(Feature=Value)`, \
             `(capitalized)`, `(guess)` or `(own lemma)`",
        )),
    }
}
