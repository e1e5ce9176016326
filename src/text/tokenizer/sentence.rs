//! Finds the tokens in turn, and keeps track of the sentence. The state carries over from one piece
//! of a stream to the next.

use std::ops::Range;

use super::ending::{BeforeDot, Ending, FinalMark, Gap, is_common_word};
use super::lines::Line;
use super::rules::Rules;
use super::scan::{is_superscript, is_word_character, token_length};
use super::{Token, Tokenizer, emoticon, number};
use crate::encoding::is_invisible;
use crate::line_break;

/// Bytes after a space that are enough to tell how the token before it ends.
const LOOK_AHEAD: usize = 24;
const CLOSING_MARKS: [&str; 10] = [")", "]", "\"", "'", "“", "”", "‘", "’", "«", "»"];
const EMPHASIS_MARKS: [&str; 2] = ["*", "_"];

/// What a token is to the end of a sentence.
#[derive(Clone, Copy, PartialEq)]
enum Role {
    /// It ends a sentence, or follows the final mark.
    Emoticon,
    /// A quote or a bracket after the final mark.
    Closing,
    /// A footnote or a symbol after the final mark.
    Trailing,
    Other,
}

#[derive(Debug)]
pub(crate) struct Splitter<'k> {
    rules: &'k Rules,
    ending: Ending,
    /// See [`Gap::before`]. It is a copy, since the word after it may come with the next text.
    before_ending: String,
    is_closed: bool,
    /// The bytes of a footnote's mark that are still to come.
    footnote_left: usize,
    line: Line,
    /// Line ends since the last token.
    line_ends: usize,
    spaced: bool,
    /// The last token's place in the current text, if it is there.
    previous: Option<Range<usize>>,
    /// The same for the token before it.
    earlier: Option<Range<usize>>,
    /// The last token of the previous text.
    carried: String,
    in_brackets: bool,
    tokens_in_sentence: usize,
}

impl<'k> Splitter<'k> {
    pub(crate) fn new(tokenizer: &'k Tokenizer) -> Self {
        Self {
            rules: &tokenizer.rules,
            ending: Ending::Yes,
            before_ending: String::new(),
            is_closed: false,
            footnote_left: 0,
            line: Line::Prose,
            line_ends: 1,
            spaced: true,
            previous: None,
            earlier: None,
            carried: String::new(),
            in_brackets: false,
            tokens_in_sentence: 0,
        }
    }

    /// The last place after `from` where a text can be cut without changing its tokens and sentences.
    pub(crate) fn last_safe_cut(text: &str, from: usize) -> Option<usize> {
        let is_safe = |at: usize, space: &str| {
            let (before, after) = (&text[..at], &text[at + space.len()..]);
            if line_break::may_be_open(before) {
                return false;
            }
            let digits = after.bytes().take(4).take_while(u8::is_ascii_digit).count();
            let may_group = digits == 3 && before.ends_with(|last: char| last.is_ascii_digit());
            space == "\n" || (after.len() > LOOK_AHEAD && !may_group && !looks_past_space(before))
        };
        let spaces = text[from..].rmatch_indices(char::is_whitespace);
        spaces
            .map(|(at, space)| (from + at, space))
            .find(|&(at, space)| is_safe(at, space))
            .map(|(at, space)| at + space.len())
    }

    /// Whether the sentence is over, whatever may follow.
    pub(crate) fn has_ended(&self) -> bool {
        self.ending == Ending::Yes
    }

    /// The next token from `position`, which moves past it. After `None` a new text may follow.
    pub(crate) fn next_token<'t>(
        &mut self,
        text: &'t str,
        position: &mut usize,
    ) -> Option<Token<'t>> {
        let start = self.skip_space(text, *position);
        let (before, rest) = text.split_at(start);
        *position = start;
        if rest.is_empty() {
            if let Some(previous) = self.previous.take() {
                text[previous].clone_into(&mut self.carried);
            }
            self.earlier = None;
            return None;
        }
        if self.line_ends > 0 {
            self.start_line(text, rest);
        }
        let emoticon = self.rules.emoticons.length(rest, self.spaced);
        let length = emoticon.unwrap_or_else(|| self.token_length(before, rest));
        let token = &rest[..length];
        *position += length;

        let role = match emoticon {
            Some(_) => Role::Emoticon,
            None => self.role(token, rest),
        };
        let starts_sentence = self.ending == Ending::Yes
            || (role == Role::Other && self.ending != Ending::No && self.ends_before(rest));
        if starts_sentence {
            self.ending = Ending::No;
            self.tokens_in_sentence = 0;
            self.in_brackets = false;
        }
        self.take(token, role, before);
        self.earlier = self.previous.replace(start..start + length);
        Some(Token {
            text: token,
            start,
            starts_sentence,
        })
    }

    fn skip_space(&mut self, text: &str, from: usize) -> usize {
        for (at, found) in text[from..].char_indices() {
            if found.is_whitespace() {
                self.spaced = true;
                self.line_ends += usize::from(found == '\n');
                let is_due = matches!(self.ending, Ending::Likely(_)) || self.line == Line::Heading;
                if self.line_ends > usize::from(!is_due) || found == '\u{2029}' {
                    self.ending = Ending::Yes;
                }
            } else if !is_invisible(found) {
                return from + at;
            }
        }
        text.len()
    }

    /// A token of this text, or else the last one of the previous text.
    fn token_at<'a>(&'a self, text: &'a str, place: &Option<Range<usize>>) -> &'a str {
        place.clone().map_or(&self.carried, |place| &text[place])
    }

    fn start_line(&mut self, text: &str, rest: &str) {
        let follows_item = self.line == Line::Item;
        let expects_item =
            follows_item || self.has_ended() || self.token_at(text, &self.previous) == ":";
        self.line = Line::of(self.rules, rest, expects_item);
        let first_word = || rest.split(|found| !is_word_character(found)).next();
        let leaves_list = follows_item
            && rest.starts_with(char::is_uppercase)
            && first_word().is_some_and(|word| is_common_word(self.rules, word));
        if self.line != Line::Prose || leaves_list {
            self.ending = Ending::Yes;
        }
    }

    fn token_length(&self, before: &str, rest: &str) -> usize {
        let may_be_label = self.line_ends > 0 || self.ending != Ending::No;
        number::series_member_length(before, rest)
            .or_else(|| number::heading_label_length(before, rest))
            .or_else(|| number::paragraph_label_length(rest).filter(|_| may_be_label))
            .unwrap_or_else(|| {
                let is_section = self.token_at(before, &self.previous) == "§";
                token_length(self.rules, rest, self.in_brackets, is_section)
            })
    }

    /// `rest` starts with the token.
    fn role(&mut self, token: &str, rest: &str) -> Role {
        if emoticon::is_picture(token) {
            return Role::Emoticon;
        }
        if matches!(self.ending, Ending::No | Ending::Yes) {
            return Role::Other;
        }
        let is_likely = matches!(self.ending, Ending::Likely(_));
        if self.spaced {
            let is_symbol = is_likely && emoticon::is_symbol(token);
            return if is_symbol {
                Role::Trailing
            } else {
                Role::Other
            };
        }
        if self.footnote_left == 0 {
            self.footnote_left = number::footnote_length(rest, is_likely).unwrap_or(0);
        }
        if self.footnote_left > 0 {
            self.footnote_left = self.footnote_left.saturating_sub(token.len());
            Role::Trailing
        } else if CLOSING_MARKS.contains(&token) || EMPHASIS_MARKS.contains(&token) {
            Role::Closing
        } else if token.chars().all(is_superscript) || emoticon::is_symbol(token) {
            Role::Trailing
        } else {
            Role::Other
        }
    }

    fn ends_before(&self, rest: &str) -> bool {
        let gap = Gap {
            before: &self.before_ending,
            after: rest,
            is_spaced: self.spaced,
            is_enclosed: self.is_closed || self.in_brackets,
        };
        gap.ends_sentence(self.rules, self.ending)
    }

    /// `before` is the current text up to the token.
    fn take(&mut self, token: &str, role: Role, before: &str) {
        match (role, token) {
            (Role::Closing, _) => self.is_closed = true,
            (Role::Trailing, _) => {}
            (Role::Emoticon, _) => {
                // One that opens a sentence ends none.
                if !matches!(self.ending, Ending::Likely(_)) && self.tokens_in_sentence > 0 {
                    self.set_ending(Ending::Likely(FinalMark::Ellipsis), token);
                }
            }
            (Role::Other, ".") => self.take_dot(before),
            (Role::Other, "!" | "?") => {
                self.set_ending(Ending::Likely(FinalMark::Exclamation), token);
            }
            (Role::Other, "…") => self.set_ending(Ending::Likely(FinalMark::Ellipsis), token),
            (Role::Other, _) => self.ending = Ending::No,
        }
        self.in_brackets = token == "(" || (self.in_brackets && token != ")");
        self.tokens_in_sentence += usize::from(role != Role::Emoticon);
        self.line_ends = 0;
        self.spaced = false;
    }

    fn take_dot(&mut self, text: &str) {
        let previous = self.token_at(text, &self.previous);
        let before = BeforeDot {
            word: if self.spaced && previous != "." {
                ""
            } else {
                previous
            },
            earlier: self.token_at(text, &self.earlier),
            opens_sentence: self.tokens_in_sentence == 1,
            text,
        };
        let ending = Ending::of_dot(self.rules, &before);
        let word = match ending {
            Ending::Ordinal { .. } => before.earlier.to_owned(),
            _ => previous.to_owned(),
        };
        self.set_ending(ending, &word);
    }

    fn set_ending(&mut self, ending: Ending, before: &str) {
        self.ending = ending;
        before.clone_into(&mut self.before_ending);
        self.is_closed = false;
        self.footnote_left = 0;
    }
}

/// Whether the text may end in a mark that leads a sentence, or in a part of an abbreviation (*s. r. o.*).
fn looks_past_space(text: &str) -> bool {
    let mut backwards = text.chars().rev();
    match backwards.next() {
        Some('.') => {
            backwards.next().is_some_and(char::is_alphabetic)
                && !backwards.next().is_some_and(is_word_character)
        }
        Some(last) => !is_word_character(last) && !",;:!?…)".contains(last),
        None => false,
    }
}
