//! Reads a list of words, each perhaps with its count before or after it.

use crate::diagnostic::{Diagnostic, Diagnostics};

/// A spreadsheet may have one of these over its column of words.
const COLUMN_TITLES: [&str; 3] = ["word", "form", "token"];
const EXPECTED: &str = "expected one word, with or without a count such as 1234 or 12.5";

struct Row<'t> {
    number: usize,
    line: &'t str,
    fields: Vec<String>,
}

/// The words with their counts; a word without one counts once.
pub(crate) fn read_word_list(name: &str, text: &str) -> Result<Vec<(String, f64)>, Diagnostics> {
    let rows = || {
        let lines = text.lines().zip(1..);
        let rows = lines.map(|(line, number)| Row {
            number,
            line,
            fields: fields(line),
        });
        rows.filter(|row| !row.line.starts_with('#') && !row.fields.is_empty())
    };
    let is_decimal = |count: &str| count.contains('.') && !is_grouped(count, &['.']);
    let has_decimals = rows().any(|row| {
        row.word_and_count()
            .is_some_and(|(_, count, _)| is_decimal(count))
    });
    let is_title = |field: &String| COLUMN_TITLES.contains(&&*field.to_lowercase());
    let (mut words, mut mistakes) = (Vec::new(), Vec::new());
    for (index, row) in rows().enumerate() {
        let mistake = |message: &str| Diagnostic::on_line(name, row.number, 1, row.line, message);
        match row.word_and_count() {
            Some((_, count, _)) if !has_decimals && is_grouped(count, &['.']) => mistakes.push(
                mistake(&format!(
                    "the dot in `{count}` may mark thousands or decimals"
                ))
                .with_help("write the counts without marks between thousands"),
            ),
            Some((word, _, count)) => words.push((word.to_owned(), count)),
            None if index == 0 && row.fields.iter().any(is_title) => {}
            None if index == 0 && !row.line.contains(|letter: char| letter.is_ascii_digit()) => {
                mistakes.push(
                    mistake(EXPECTED)
                        .with_help("this looks like a header; delete it, or start it with #"),
                );
            }
            None if row.marks_thousands() => mistakes.push(
                mistake(EXPECTED)
                    .with_help("only spaces may mark thousands, and only in a column of its own"),
            ),
            None => mistakes.push(mistake(EXPECTED)),
        }
    }
    match mistakes.is_empty() {
        true => Ok(words),
        false => Err(mistakes.into_iter().collect()),
    }
}

impl Row<'_> {
    fn marks_thousands(&self) -> bool {
        let marks = [' ', ',', '.'];
        let number = self
            .line
            .trim_matches(|letter: char| !letter.is_ascii_digit());
        is_grouped(number, &marks)
    }

    /// The count comes as it is written, and as a number.
    fn word_and_count(&self) -> Option<(&str, &str, f64)> {
        let pair = |word: usize, count: usize| {
            let number: f64 = self.fields[count].parse().ok()?;
            (number.is_finite() && number >= 0.0)
                .then(|| (&*self.fields[word], &*self.fields[count], number))
        };
        match &self.fields[..] {
            [word] => Some((word, "", 1.0)),
            [_, _] => pair(0, 1).or_else(|| pair(1, 0)),
            _ => None,
        }
    }
}

/// A cell such as `1 200` comes as one field, without its spaces.
fn fields(line: &str) -> Vec<String> {
    const SPACES: [char; 4] = [' ', '\u{A0}', '\u{2009}', '\u{202F}'];
    let cut = |separators: &[char]| {
        let mut fields = Vec::new();
        for cell in line.split(separators).map(str::trim) {
            match is_grouped(cell, &SPACES) {
                true => fields.push(cell.replace(SPACES, "")),
                false => fields.extend(cell.split_whitespace().map(str::to_owned)),
            }
        }
        fields
    };
    let fields = cut(&['\t', ';', '"']);
    let is_one_cell = fields.len() == 1 || !line.contains(['\t', ';', '"']);
    match is_one_cell && fields.first().is_some_and(|first| first.contains(',')) {
        true => cut(&['\t', ';', '"', ',']),
        false => fields,
    }
}

/// Whether it is a whole number with one of `marks` between its thousands.
fn is_grouped(text: &str, marks: &[char]) -> bool {
    let is_digits = |group: &str| group.bytes().all(|byte| byte.is_ascii_digit());
    text.split_once(marks).is_some_and(|(first, rest)| {
        (1..=3).contains(&first.len())
            && is_digits(first)
            && !first.starts_with('0')
            && rest
                .split(marks)
                .all(|group| group.len() == 3 && is_digits(group))
    })
}
