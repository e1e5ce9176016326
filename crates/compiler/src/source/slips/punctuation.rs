//! Slips of brackets, quotes, commas and colons.

use super::line::{Line, line_end};
use crate::source::problem::{Place, Problem};

const QUOTE_IT: &str = "put the whole text in quotes, as in \"…\"";
/// YAML has its own uses for a value that starts with one of these.
const RESERVED: &str = "*&!|>%@`?";

/// What one pass over a file finds.
#[derive(Default)]
pub(super) struct Scan<'t> {
    pub(super) lines: Vec<Line<'t>>,
    /// The first bracket or quote that is found never to be closed.
    unclosed: Option<Problem>,
    /// Anything odd. It counts only on the line where the parser fails.
    suspects: Vec<Problem>,
    open_brackets: Vec<(char, Place)>,
    state: State,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum State {
    #[default]
    BeforeValue,
    InText,
    InQuotes(char, Place),
    AfterBracket,
}

impl<'t> Scan<'t> {
    pub(super) fn of(text: &'t str, start: Place) -> Self {
        let mut scan = Self::default();
        for line in text.lines() {
            if scan.open_brackets.is_empty() {
                scan.lines.extend(Line::new(text, start, line));
                scan.state = State::BeforeValue;
            }
            scan.read_line(line, start.of(text, line));
        }
        if let Some((bracket, place)) = scan.open_brackets.pop() {
            scan.note_unclosed(bracket, place);
        }
        scan
    }

    pub(super) fn slip_behind(&self, text: &str, failure: Place) -> Option<Problem> {
        let is_on_failed_line = |slip: &&Problem| {
            let ends = [slip.place, failure].map(|place| line_end(text, place.offset as usize));
            ends[0] == ends[1]
        };
        let unclosed = self.unclosed.as_ref().filter(|slip| slip.place <= failure);
        let nearby = || {
            let later = self.suspects.partition_point(|slip| slip.place <= failure);
            let nearest = self.suspects[later.saturating_sub(1)..].iter().take(2);
            nearest.into_iter().find(is_on_failed_line)
        };
        unclosed.or_else(nearby).cloned()
    }

    fn read_line(&mut self, line: &str, start: Place) {
        let mut has_key = false;
        for (at, letter) in line.char_indices() {
            let place = start.after(at);
            if let State::InQuotes(quote, _) = self.state {
                if letter == quote {
                    self.state = State::InText;
                }
                continue;
            }
            if letter == '#' && (at == 0 || line[..at].ends_with(' ')) {
                break;
            }
            let next = line[at + letter.len_utf8()..].chars().next();
            let ends_word = next.is_none_or(char::is_whitespace);
            let in_brackets = !self.open_brackets.is_empty();
            match letter {
                ' ' | '\t' => {}
                ':' if ends_word => {
                    if has_key && !in_brackets {
                        let help = "start a new line for each key, or put the text in quotes";
                        self.suspect(place, "this line has a second `:`", help);
                    }
                    has_key = true;
                    self.state = State::BeforeValue;
                }
                '-' if ends_word && self.state == State::BeforeValue => {
                    if has_key || in_brackets {
                        let help = "write a missing cell as \"-\", in quotes";
                        self.suspect(place, "a `-` by itself starts a list here", help);
                    }
                }
                _ => self.read_mark(letter, place),
            }
        }
        if let State::InQuotes(quote, place) = self.state {
            self.note_unclosed(quote, place);
            self.state = State::InText;
        }
    }

    fn read_mark(&mut self, letter: char, place: Place) {
        let in_brackets = !self.open_brackets.is_empty();
        let starts_value = self.state == State::BeforeValue;
        self.state = match letter {
            '"' | '\'' if starts_value => State::InQuotes(letter, place),
            '[' | '{' if starts_value || in_brackets => {
                if !starts_value {
                    let message = format!("a `{letter}` stands inside a text within brackets");
                    self.suspect(place, message, QUOTE_IT);
                }
                self.open_brackets.push((letter, place));
                State::BeforeValue
            }
            ']' | '}' if in_brackets => {
                let (bracket, opened) = self.open_brackets.pop().unwrap_or_default();
                if closing(bracket) != letter {
                    self.note_unclosed(bracket, opened);
                }
                State::AfterBracket
            }
            ',' if in_brackets => {
                if starts_value {
                    let help = "write an empty suffix as \"\" and a missing cell as \"-\"";
                    self.suspect(place, "nothing stands before this comma", help);
                }
                State::BeforeValue
            }
            _ => {
                if self.state == State::AfterBracket {
                    let help =
                        "remove it; or if this is all one text, such as a rule, put it in quotes";
                    self.suspect(place, "more follows the closing bracket", help);
                } else if starts_value && RESERVED.contains(letter) {
                    let message = format!("a text cannot start with `{letter}`");
                    self.suspect(place, message, QUOTE_IT);
                }
                State::InText
            }
        };
    }

    fn suspect(&mut self, place: Place, message: impl Into<String>, help: &str) {
        self.suspects.push(place.problem(message).help(help));
    }

    fn note_unclosed(&mut self, mark: char, place: Place) {
        if self.unclosed.is_none() {
            let problem = place.problem(format!("this `{mark}` is never closed"));
            self.unclosed = Some(problem.help(format!("end it with `{}`", closing(mark))));
        }
    }
}

fn closing(mark: char) -> char {
    match mark {
        '[' => ']',
        '{' => '}',
        quote => quote,
    }
}

/// A line such as `symbol:N1`. A tag that holds a colon may be a key, and is none.
pub(super) fn glued_line(line: &Line<'_>) -> Option<Problem> {
    let (key, value) = line.text.split_once(':')?;
    let has_true_colon = line.text.contains(": ") || line.opens_block();
    let is_glued = value.starts_with(['[', '{', '"']) || !has_true_colon;
    (is_glued && !line.is_list_item()).then(|| missing_space(line.place, key, value))
}

/// A problem with a key or a value such as `S2:lipy`, which YAML has read as one text.
pub(super) fn glued_key(problem: &Problem, text: &str) -> Option<Problem> {
    let rest = text.get(problem.place.offset as usize..)?;
    let word = rest.split([' ', ',', '}', '\r', '\n']).next()?;
    let (key, value) = word.split_once(':')?;
    let is_name = key.len() > 1 || value.starts_with('[');
    let is_blamed = problem.message.contains(&format!("`{word}"));
    (is_name && is_blamed && !value.is_empty()).then(|| missing_space(problem.place, key, value))
}

fn missing_space(key_place: Place, key: &str, value: &str) -> Problem {
    let problem = key_place
        .after(key.len())
        .problem("a space is missing after this `:`");
    problem.help(format!("write `{key}: {value:.40}`"))
}

pub(super) fn line_without_colon(line: &Line<'_>) -> Option<Problem> {
    if line.text.contains(':') || line.is_list_item() {
        return None;
    }
    let problem = line.place.problem("this line has no `:` after its key");
    Some(problem.help("write `key: value`, or start a line of a list with `- `"))
}
