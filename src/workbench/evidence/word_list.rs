//! Reads a list of words, each perhaps with its count before or after it.

use crate::diagnostic::Diagnostic;
use crate::formats::{Line, Lines};
use crate::source::paradigm::LONGEST_WORD;

/// A spreadsheet may have one of these over its column of words.
const COLUMN_TITLES: [&str; 3] = ["word", "form", "token"];
const EXPECTED: &str = "expected one word, with or without a count such as 1234 or 12.5";

pub(crate) struct WordList {
    pub(crate) file: String,
    /// With their counts; a word without one counts once.
    pub(crate) words: Vec<(String, f64)>,
}

struct Row {
    line: Line,
    fields: Vec<String>,
}

/// What is wrong with a line, and perhaps the remedy.
type Mistake = (String, Option<&'static str>);

impl WordList {
    /// Reports each bad line and goes on.
    pub(crate) fn read(lines: &mut Lines<'_>, report: &mut dyn FnMut(Diagnostic)) -> Self {
        let file = lines.name().to_owned();
        let mut rows = Vec::new();
        for line in lines.filter_map(|line| line.map_err(&mut *report).ok()) {
            let fields = fields(line.text());
            if !line.text().starts_with('#') && !fields.is_empty() {
                rows.push(Row { line, fields });
            }
        }
        let is_decimal = |count: &str| count.contains('.') && !is_grouped(count, &['.']);
        let mut counts = rows.iter().filter_map(Row::word_and_count);
        let has_decimals = counts.any(|(_, count, _)| is_decimal(count));
        let mut words = Vec::new();
        for (index, row) in rows.iter().enumerate() {
            match row.read(index == 0, has_decimals) {
                Ok(word) => words.extend(word),
                Err((cause, help)) => {
                    let line = &row.line;
                    let mistake = Diagnostic::on_line(&file, line.number(), 1, line.text(), cause);
                    report(help.into_iter().fold(mistake, Diagnostic::with_help));
                }
            }
        }
        Self { file, words }
    }
}

impl Row {
    /// The word and its count, or `None` for a header.
    fn read(&self, is_first: bool, has_decimals: bool) -> Result<Option<(String, f64)>, Mistake> {
        let is_title = |field: &String| COLUMN_TITLES.contains(&&*field.to_lowercase());
        let has_digits = || {
            self.line
                .text()
                .contains(|letter: char| letter.is_ascii_digit())
        };
        let unexpected = |help| Err((EXPECTED.to_owned(), help));
        match self.word_and_count() {
            Some((word, ..)) if word.len() > LONGEST_WORD => Err((
                format!("the word is longer than {LONGEST_WORD} bytes"),
                Some("a list has one word on each line"),
            )),
            Some((_, count, _)) if !has_decimals && is_grouped(count, &['.']) => Err((
                format!("the dot in `{count}` may mark thousands or decimals"),
                Some("write the counts without marks between thousands"),
            )),
            Some((word, _, count)) => Ok(Some((word.to_owned(), count))),
            None if is_first && self.fields.iter().any(is_title) => Ok(None),
            None if is_first && !has_digits() => unexpected(Some(
                "this looks like a header; delete it, or start it with #",
            )),
            None if self.marks_thousands() => unexpected(Some(
                "only spaces may mark thousands, and only in a column of its own",
            )),
            None => unexpected(None),
        }
    }

    fn marks_thousands(&self) -> bool {
        let marks = [' ', ',', '.'];
        let number = self
            .line
            .text()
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
