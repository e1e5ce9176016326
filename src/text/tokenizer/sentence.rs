//! Where sentences end. The state carries over from one piece of a stream to the next.

use unicode_normalization::UnicodeNormalization;

use super::scan::{is_word_character, token_length};
use super::{Token, Tokenizer, number};
use crate::encoding::is_invisible;

/// Bytes after a space that are enough to tell how the token before it ends.
const LOOK_AHEAD: usize = 24;

/// How far the last tokens go towards ending the sentence.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Ending {
    No,
    /// A dot after a number, which may be an ordinal's: a capital after it ends the sentence,
    /// unless the words on either side belong together.
    Perhaps,
    /// A final mark: the sentence ends unless a small letter follows on the same line.
    Likely,
    Yes,
}

#[derive(Debug)]
pub(crate) struct Splitter<'k> {
    tokenizer: &'k Tokenizer,
    ending: Ending,
    /// Line ends since the last token.
    line_ends: usize,
    spaced: bool,
    /// The last token's place in the current text, if it is there.
    previous: Option<(usize, usize)>,
    /// The same for the token before it.
    earlier: Option<(usize, usize)>,
    /// The last token of the previous text.
    carried: String,
    /// While the ending is `Perhaps`: the token before the number, and whether the number is Roman.
    before_number: String,
    is_roman: bool,
    in_brackets: bool,
    tokens_in_sentence: usize,
}

impl<'k> Splitter<'k> {
    pub(crate) fn new(tokenizer: &'k Tokenizer) -> Self {
        Self {
            tokenizer,
            ending: Ending::Yes,
            line_ends: 0,
            spaced: false,
            previous: None,
            earlier: None,
            carried: String::new(),
            before_number: String::new(),
            is_roman: false,
            in_brackets: false,
            tokens_in_sentence: 0,
        }
    }

    /// The last place where a text can be cut without changing its tokens.
    pub(crate) fn last_safe_cut(text: &str) -> Option<usize> {
        let is_digit = |found: char| found.is_ascii_digit();
        let mut cuts = text.rmatch_indices(char::is_whitespace);
        cuts.find(|&(at, space)| {
            let may_follow_digit = at == 0 || text[..at].ends_with(is_digit);
            let may_group = may_follow_digit && space.starts_with(number::GROUP_SPACES);
            let after = &text[at + space.len()..];
            let digits = after.bytes().take(4).take_while(u8::is_ascii_digit).count();
            let is_in_view = after.len() > LOOK_AHEAD;
            space == "\n" || (is_in_view && !(may_group && digits == 3))
        })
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
        let rest = &text[start..];
        *position = start;
        if rest.is_empty() {
            if let Some((start, end)) = self.previous.take() {
                text[start..end].clone_into(&mut self.carried);
            }
            return None;
        }
        let may_be_label = self.line_ends > 0 || self.ending != Ending::No;
        let length = number::series_member_length(&text[..start], rest)
            .or_else(|| number::heading_label_length(&text[..start], rest))
            .or_else(|| number::paragraph_label_length(rest).filter(|_| may_be_label))
            .unwrap_or_else(|| token_length(self.tokenizer, rest, self.in_brackets));
        *position += length;

        let starts_sentence = self.starts_sentence(rest, length);
        if starts_sentence {
            self.ending = Ending::No;
            self.tokens_in_sentence = 0;
            self.in_brackets = false;
        }
        let glued_to = self.previous.filter(|_| !self.spaced);
        let glued_to = glued_to.map_or("", |(start, end)| &text[start..end]);
        self.take(&rest[..length], glued_to);
        if self.ending == Ending::Perhaps {
            self.note_number(text, glued_to);
        }
        self.earlier = self.previous.replace((start, start + length));
        Some(Token {
            text: &rest[..length],
            start,
            starts_sentence,
        })
    }

    fn skip_space(&mut self, text: &str, from: usize) -> usize {
        for (at, found) in text[from..].char_indices() {
            if found.is_whitespace() {
                self.spaced = true;
                self.line_ends += usize::from(found == '\n');
                let ends = self.line_ends > usize::from(self.ending != Ending::Likely);
                if ends || found == '\u{2029}' {
                    self.ending = Ending::Yes;
                }
            } else if !is_invisible(found) {
                return from + at;
            }
        }
        text.len()
    }

    /// Remembers what stands before a dot, since the word after it may come with the next text.
    fn note_number(&mut self, text: &str, number: &str) {
        let before = self.earlier.map(|(start, end)| &text[start..end]);
        before
            .unwrap_or(&self.carried)
            .clone_into(&mut self.before_number);
        self.is_roman = !number.starts_with(|found: char| found.is_ascii_digit());
    }

    fn continues_after_number(&self, word: &str) -> bool {
        let ordinals = self.tokenizer.ordinals.as_ref();
        ordinals.is_some_and(|ordinals| ordinals.join(&self.before_number, self.is_roman, word))
    }

    /// `rest` starts with the token, which has this length.
    fn starts_sentence(&self, rest: &str, length: usize) -> bool {
        const MOST_OPENING_MARKS: usize = 4;
        let first = || {
            let mut ahead = rest.chars().take(MOST_OPENING_MARKS + 1);
            ahead.find(|&found| !"„‚“‘\"'»«›‹([¿¡".contains(found))
        };
        match self.ending {
            Ending::Yes => true,
            Ending::Likely if self.spaced => first().is_some_and(|found| {
                (is_word_character(found) && !found.is_lowercase()) || found == '§'
            }),
            Ending::Perhaps if self.spaced => {
                first().is_some_and(char::is_uppercase)
                    && !self.continues_after_number(&rest[..length])
            }
            _ => false,
        }
    }

    fn take(&mut self, token: &str, glued_to: &str) {
        self.ending = match token {
            "." => self.ending_of_dot(glued_to),
            "!" | "?" | "…" => Ending::Likely,
            ")" | "]" | "\"" | "'" | "“" | "”" | "‘" | "’" | "«" | "»" if !self.spaced => {
                self.ending
            }
            // An emoji after the final mark belongs to the sentence before it.
            _ if self.ending == Ending::Likely && token.starts_with(|found| found >= '☀') => {
                self.ending
            }
            _ => Ending::No,
        };
        self.in_brackets = token == "(" || (self.in_brackets && token != ")");
        self.tokens_in_sentence += 1;
        self.line_ends = 0;
        self.spaced = false;
    }

    fn ending_of_dot(&self, word: &str) -> Ending {
        const LONGEST_ABBREVIATION: usize = 32;
        if word.is_empty() || word.len() > LONGEST_ABBREVIATION {
            return Ending::Likely;
        }
        let is_roman = word.bytes().all(|byte| b"IVX".contains(&byte));
        let is_number = word.bytes().all(|byte| byte.is_ascii_digit());
        let letters: String = word.nfc().filter(|&found| !is_invisible(found)).collect();
        let is_initial = letters.chars().count() == 1 && letters.starts_with(char::is_uppercase);
        // A number that opens a sentence is the label of an item.
        let is_label = (is_number || is_roman) && self.tokens_in_sentence == 1;
        if is_initial
            || is_label
            || self
                .tokenizer
                .abbreviations
                .contains(&letters.to_lowercase())
        {
            Ending::No
        } else if is_roman || (is_number && word.len() < 4) {
            Ending::Perhaps
        } else {
            Ending::Likely
        }
    }
}
