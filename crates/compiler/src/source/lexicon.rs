//! Lexicon lines, and the file of frequencies.

use rustc_hash::FxHashMap;

use super::paradigm::{ABSENT, COMMONEST, LONGEST_WORD};
use super::problem::{Place, Problem, Scalar};
use super::version::check_version;

/// The first line of a lexicon, before its version.
pub const LEXICON_HEADER: &str = "# tvar lexicon";
/// Gives a frequency class on a lexicon line.
pub const FREQUENCY_KEY: &str = "frequency";
pub const FREQUENCIES_HEADER: &str = "# tvar frequencies";
/// A spreadsheet may have these in its first row.
const COLUMN_TITLES: [&str; 2] = ["lemma", "paradigm"];
const LONGEST_LINE: usize = 4096;

/// What another word is to the word of a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    /// The word that it is derived from.
    Base,
    /// The same word in its standard spelling.
    Standard,
}

impl Relation {
    pub const ALL: [Self; 2] = [Self::Base, Self::Standard];

    /// The name of its field.
    pub fn key(self) -> &'static str {
        match self {
            Self::Base => "base",
            Self::Standard => "standard",
        }
    }

    pub fn named(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|known| known.key() == key)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Entry<'a> {
    pub lemma: &'a str,
    /// The paradigm and all that follows it.
    pub inflection: &'a str,
    pub place: Place,
    pub inflection_place: Place,
}

impl Entry<'_> {
    pub fn is_withdrawal(&self) -> bool {
        self.inflection.starts_with(ABSENT)
    }

    /// The paradigm and its options, with one space between them.
    pub fn spaced_inflection(&self) -> String {
        fields(self.inflection).collect::<Vec<_>>().join(" ")
    }

    pub fn duplicate(&self) -> Problem {
        (self.place).problem(format!("duplicate entry for `{}`", self.lemma))
    }

    pub fn has_column_title(&self) -> bool {
        let mut cells = fields(self.inflection).take(1).chain([self.lemma]);
        cells.any(|cell| COLUMN_TITLES.contains(&&*cell.to_lowercase()))
    }
}

/// Spreadsheets save columns with these between them.
fn is_separator(letter: char) -> bool {
    letter.is_whitespace() || letter == ';' || letter == ','
}

/// Spreadsheets also put cells in quotes.
fn is_padding(letter: char) -> bool {
    is_separator(letter) || letter == '"'
}

/// Whether a lexicon line can start with this.
pub fn can_be_lemma(word: &str) -> bool {
    word.len() <= LONGEST_WORD
        && word.starts_with(char::is_alphabetic)
        && !word.contains(|letter: char| letter.is_control() || is_padding(letter))
}

/// The fields of a line.
pub fn fields(line: &str) -> impl Iterator<Item = &str> {
    // A tag may hold a comma, so only a line that starts out with commas is split at them.
    let first = line
        .trim_start_matches(is_padding)
        .matches(is_separator)
        .next();
    let has_commas = first.is_some_and(|first| !first.trim().is_empty());
    line.split(move |letter: char| is_padding(letter) && (has_commas || letter != ','))
        .filter(|field| !field.is_empty())
}

/// What the file's last line has between its columns: a comma, a semicolon, or else a tab.
pub fn column_separator(text: &str) -> char {
    let last = lines(text, Place::default(), LEXICON_HEADER, &mut Vec::new()).last();
    let first = last.and_then(|(_, line)| line.chars().find(|&letter| is_separator(letter)));
    first.filter(|first| !first.is_whitespace()).unwrap_or('\t')
}

/// The lines that hold something, without their comments.
fn lines<'a>(
    text: &'a str,
    start: Place,
    header: &str,
    problems: &mut Vec<Problem>,
) -> impl Iterator<Item = (Place, &'a str)> + use<'a> {
    let first = text
        .lines()
        .next()
        .unwrap_or_default()
        .trim_matches(is_padding);
    let version = first
        .strip_prefix(header)
        .and_then(|rest| fields(rest).next());
    let version = version.filter(|version| version.starts_with(char::is_numeric));
    let refusal = version
        .and_then(|version| check_version(&Scalar::new(version, start.of(text, version))).err());
    let readable = if refusal.is_some() { &text[..0] } else { text };
    problems.extend(refusal);
    readable.lines().filter_map(move |line| {
        let mut hashes = line.match_indices('#').map(|(at, _)| at);
        let comment = hashes.find(|&at| at == 0 || line[..at].ends_with(is_padding));
        let line = line[..comment.unwrap_or(line.len())].trim_matches(is_padding);
        (!line.is_empty()).then(|| (start.of(text, line), line))
    })
}

pub fn read_entries<'a>(
    text: &'a str,
    start: Place,
    problems: &mut Vec<Problem>,
) -> Vec<Entry<'a>> {
    let mut entries = Vec::new();
    for (number, (place, line)) in lines(text, start, LEXICON_HEADER, problems).enumerate() {
        let titles = fields(line).take(2).map(str::to_lowercase);
        if number == 0 && (titles.eq(COLUMN_TITLES) || line.starts_with("sep=")) {
            continue;
        }
        match read_entry(line, place) {
            Ok(entry) => entries.push(entry),
            Err(problem) => problems.push(problem),
        }
    }
    entries
}

fn read_entry(line: &str, place: Place) -> Result<Entry<'_>, Problem> {
    if line.len() > LONGEST_LINE {
        return Err(place.problem(format!("the line is longer than {LONGEST_LINE} bytes")));
    }
    let Some((lemma, rest)) = line.split_once(is_padding) else {
        let problem = place
            .after(line.len())
            .problem(format!("`{line}` has no paradigm"));
        return Err(
            problem.help("expected a lemma, a paradigm and any options; `tvar suggest` finds them")
        );
    };
    if lemma.len() > LONGEST_WORD {
        return Err(place.problem(format!("the lemma is longer than {LONGEST_WORD} bytes")));
    }
    if let Some(at) = line.find(|letter: char| letter.is_control() && letter != '\t') {
        return Err(place
            .after(at)
            .problem("the line holds a control character"));
    }
    let inflection = rest.trim_start_matches(is_padding);
    Ok(Entry {
        lemma,
        inflection,
        place,
        inflection_place: place.of(line, inflection),
    })
}

/// Frequency classes by lemma and part of speech.
pub type Frequencies<'a> = FxHashMap<(&'a str, u8), u8>;

pub fn read_frequencies<'a>(
    text: &'a str,
    start: Place,
    problems: &mut Vec<Problem>,
) -> Frequencies<'a> {
    let mut frequencies = Frequencies::default();
    for (place, line) in lines(text, start, FREQUENCIES_HEADER, problems) {
        let mut fields = fields(line);
        let [lemma, pos, class, extra] = std::array::from_fn(|_| fields.next());
        match (
            lemma,
            pos.map(str::as_bytes),
            class.and_then(parse_frequency),
            extra,
        ) {
            (Some(lemma), Some(&[pos]), Some(class), None) => {
                if frequencies.insert((lemma, pos), class).is_some() {
                    problems.push(place.problem(format!("duplicate frequency of `{lemma}`")));
                }
            }
            _ => problems.push(place.problem(format!(
                "expected a lemma, the first letter of its tag and a number from 0 to {COMMONEST}"
            ))),
        }
    }
    frequencies
}

pub fn parse_frequency(text: &str) -> Option<u8> {
    text.parse().ok().filter(|class| *class <= COMMONEST)
}
