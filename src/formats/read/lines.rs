//! The input line by line.

use std::collections::VecDeque;
use std::fmt;

use unicode_normalization::UnicodeNormalization;

use super::{Layout, Portion, Portions, Source, Supply};
use crate::Diagnostic;

/// A line of text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Line {
    number: usize,
    text: String,
}

impl Line {
    /// Its number, from 1.
    pub fn number(&self) -> usize {
        self.number
    }

    /// Its text in NFC, with no line end.
    pub fn text(&self) -> &str {
        &self.text
    }
}

/// The iterator of [`Source::lines`].
pub struct Lines<'r> {
    portions: Portions<'r>,
    portion: Portion,
    /// The index of the portion's next line.
    next: usize,
    mistakes: VecDeque<Diagnostic>,
}

impl<'r> Source<'r> {
    /// Each line as soon as it has come, or in its place the reason why it cannot be read. A line
    /// has at most 4 MB.
    ///
    /// ```
    /// let mut lines = tvar::formats::Source::new("words", &b"\x9eena\r\n"[..]).lines();
    /// assert_eq!(lines.next().unwrap()?.text(), "žena");
    /// assert_eq!(lines.guessed_encoding(), Some("windows-1250"));
    /// # Ok::<(), tvar::Diagnostic>(())
    /// ```
    pub fn lines(self) -> Lines<'r> {
        Lines {
            portions: Portions::new(self, Layout::Lines),
            portion: Portion::default(),
            next: 0,
            mistakes: VecDeque::new(),
        }
    }
}

impl Lines<'_> {
    /// What messages call the input.
    pub fn name(&self) -> &str {
        self.portions.name()
    }

    /// The name of the legacy encoding, if one has been guessed so far.
    pub fn guessed_encoding(&self) -> Option<&'static str> {
        self.portions.guessed_encoding()
    }
}

impl Iterator for Lines<'_> {
    type Item = Result<Line, Diagnostic>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.next >= self.portion.passage.tokens.len() {
            let has_more = self.portions.fill(&mut self.portion);
            self.mistakes.extend(self.portions.mistakes.drain(..));
            if !has_more {
                self.next = usize::MAX;
                return self.mistakes.pop_front().map(Err);
            }
            self.next = 0;
        }
        let passage = &self.portion.passage;
        let number = passage.start.lines + self.next + 1;
        let text = passage.token(self.next);
        self.next += 1;
        if self
            .mistakes
            .front()
            .is_some_and(|mistake| mistake.line() == Some(number))
        {
            return self.mistakes.pop_front().map(Err);
        }
        // Everything below U+0300, where the combining accents start, is in NFC.
        let is_composed = text.bytes().all(|byte| byte < 0xCC);
        let text = if is_composed {
            text.to_owned()
        } else {
            text.nfc().collect()
        };
        Some(Ok(Line { number, text }))
    }
}

impl fmt::Debug for Lines<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Lines").field(&self.name()).finish()
    }
}
