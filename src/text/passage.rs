//! A stretch of the input with its tokens and sentence ends, whatever format it came in.

use std::borrow::Cow;
use std::ops::Range;

use crate::image::records::Span;
use crate::line_break::unbroken;

/// A sentence that must be held whole is ended at either of these.
const MOST_ITEMS_HELD: usize = 2000;
const MOST_BYTES_HELD: usize = 64 << 10;

/// Whether a sentence with so many tokens, over so many bytes, takes no more.
pub(crate) fn is_overlong(items: usize, bytes: usize) -> bool {
    items >= MOST_ITEMS_HELD || bytes > MOST_BYTES_HELD
}

/// What a [`Passage`] consists of.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    /// A token, or a line of requests, by its index in the passage.
    Token(usize),
    /// A line such as `<doc id="1">`.
    Markup(Span),
    /// Where formats with a line a token have an empty line.
    Blank,
    /// Follows the last token of each sentence.
    SentenceEnd,
}

/// An item that is no token. These are few, so they are kept apart.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mark {
    pub(crate) tokens_before: usize,
    pub(crate) item: Item,
}

/// How much of the input lies before a passage.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Position {
    pub(crate) bytes: usize,
    pub(crate) characters: usize,
    pub(crate) lines: usize,
    pub(crate) sentences: usize,
    /// Whether the current line has had a token.
    pub(crate) token_on_line: bool,
}

/// Where a token lies in its file.
#[derive(Clone, Debug)]
pub(crate) struct Place {
    pub(crate) bytes: Range<usize>,
    pub(crate) characters: Range<usize>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Passage {
    pub(crate) start: Position,
    pub(crate) text: String,
    pub(crate) tokens: Vec<Span>,
    pub(crate) marks: Vec<Mark>,
    /// One for each token if the text was gathered from markup or records, and otherwise none.
    pub(crate) places: Vec<Place>,
    /// Whether the text between the tokens is the user's spacing, and not a format's layout.
    pub(crate) is_running_text: bool,
}

impl Passage {
    #[inline]
    pub(crate) fn token(&self, index: usize) -> &str {
        &self.text[self.tokens[index].range()]
    }

    /// The token as one word, even if a line end breaks it.
    pub(crate) fn form(&self, index: usize) -> Cow<'_, str> {
        unbroken(self.token(index))
    }

    /// The line that a token stands on, without its end.
    pub(crate) fn line_around(&self, index: usize) -> Range<usize> {
        let token = self.tokens[index].range();
        let start = self.text[..token.start]
            .rfind('\n')
            .map_or(0, |end| end + 1);
        let length = self.text[token.end..].find(['\r', '\n']);
        start..length.map_or(self.text.len(), |length| token.end + length)
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.text.is_empty() && self.marks.is_empty()
    }

    pub(crate) fn push_mark(&mut self, item: Item) {
        self.marks.push(Mark {
            tokens_before: self.tokens.len(),
            item,
        });
    }

    /// The tokens and marks in the order of the input.
    pub(crate) fn items(&self) -> impl Iterator<Item = Item> {
        self.runs()
            .flat_map(|(tokens, mark)| tokens.map(Item::Token).chain(mark))
    }

    /// The tokens before each mark, with that mark, and then the tokens after the last.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (Range<usize>, Option<Item>)> {
        let ends = self
            .marks
            .iter()
            .map(|mark| (mark.tokens_before, Some(mark.item)));
        let mut start = 0;
        ends.chain([(self.tokens.len(), None)])
            .map(move |(end, mark)| (std::mem::replace(&mut start, end)..end, mark))
    }

    /// The tokens of each sentence that ends in the passage.
    pub(crate) fn sentences(&self) -> impl Iterator<Item = Range<usize>> {
        let ends = self
            .marks
            .iter()
            .filter(|mark| mark.item == Item::SentenceEnd);
        let mut start = 0;
        ends.map(move |end| std::mem::replace(&mut start, end.tokens_before)..end.tokens_before)
    }

    /// The same as [`is_glued`](Self::is_glued), and quicker, for a token whose sentence is known.
    #[inline]
    pub(crate) fn is_glued_in(&self, index: usize, sentence: &Range<usize>) -> bool {
        if index + 1 == sentence.end {
            return false;
        }
        let gap = self.tokens[index].range().end..self.tokens[index + 1].range().start;
        match self.text.as_bytes()[gap] {
            [] if self.is_running_text => true,
            [b' ' | b'\n'] => false,
            _ => self.is_glued(index),
        }
    }

    /// Whether the token and the next of its sentence have no space between them.
    pub(crate) fn is_glued(&self, index: usize) -> bool {
        let Some(next) = self.tokens.get(index + 1) else {
            return false;
        };
        let gap = &self.text[self.tokens[index].range().end..next.range().start];
        // The gap rules most tokens out, which spares the search for its marks.
        let may_be_glued = if self.is_running_text {
            !gap.contains(char::is_whitespace)
        } else {
            gap.len() > "<g/>".len()
        };
        if !may_be_glued {
            return false;
        }
        let first = self
            .marks
            .partition_point(|mark| mark.tokens_before <= index);
        let mut is_glued = self.is_running_text;
        for mark in self.marks[first..]
            .iter()
            .take_while(|mark| mark.tokens_before == index + 1)
        {
            match mark.item {
                Item::SentenceEnd => return false,
                Item::Markup(span) => is_glued |= is_glue(&self.text[span.range()]),
                Item::Token(_) | Item::Blank => {}
            }
        }
        is_glued
    }

    /// Where the next passage starts.
    pub(crate) fn end(&self) -> Position {
        let last_token = self.tokens.last();
        let tail = &self.text[last_token.map_or(0, |token| token.range().start)..];
        let line_ends = memchr::memchr_iter(b'\n', self.text.as_bytes());
        Position {
            bytes: self.start.bytes + self.text.len(),
            characters: self.start.characters + self.text.chars().count(),
            lines: self.start.lines + line_ends.count(),
            sentences: self.start.sentences + self.sentences().count(),
            token_on_line: (last_token.is_some() || self.start.token_on_line)
                && !tail.contains('\n'),
        }
    }

    /// A passage for each sentence, with the markup before it. The last takes all that is left.
    pub(crate) fn split_sentences(&self) -> Vec<Self> {
        let mut parts: Vec<Self> = Vec::new();
        let mut first_token = 0;
        let mut first_mark = 0;
        let mut first_byte = 0;
        for tokens in self
            .sentences()
            .filter(|tokens| tokens.end < self.tokens.len())
        {
            let rest = &self.marks[first_mark..];
            let own = rest
                .iter()
                .take_while(|mark| mark.item != Item::SentenceEnd)
                .count()
                + 1;
            let closing = rest[own..]
                .iter()
                .take_while(|mark| mark.tokens_before == tokens.end && self.is_closing(mark.item));
            let end_mark = first_mark + own + closing.count();
            let end_byte = match self.marks.get(end_mark) {
                Some(&Mark {
                    item: Item::Markup(span),
                    tokens_before,
                }) if tokens_before == tokens.end => span.range().start,
                _ => self.tokens[tokens.end].range().start,
            };
            parts.push(self.part(
                parts.last(),
                first_byte..end_byte,
                tokens.clone(),
                first_mark..end_mark,
            ));
            first_token = tokens.end;
            first_mark = end_mark;
            first_byte = end_byte;
        }
        let bytes = first_byte..self.text.len();
        let tokens = first_token..self.tokens.len();
        parts.push(self.part(parts.last(), bytes, tokens, first_mark..self.marks.len()));
        parts
    }

    /// Whether a mark between two sentences belongs to the first.
    fn is_closing(&self, item: Item) -> bool {
        match item {
            Item::Markup(span) => self.text[span.range()].trim_start().starts_with("</"),
            _ => true,
        }
    }

    fn part(
        &self,
        previous: Option<&Self>,
        bytes: Range<usize>,
        tokens: Range<usize>,
        marks: Range<usize>,
    ) -> Self {
        let mut part = Self {
            start: previous.map_or(self.start, Self::end),
            text: self.text[bytes.clone()].to_owned(),
            tokens: self.tokens[tokens.clone()].to_vec(),
            marks: self.marks[marks].to_vec(),
            places: self.places.get(tokens.clone()).unwrap_or_default().to_vec(),
            is_running_text: self.is_running_text,
        };
        move_back(&mut part.tokens, &mut part.marks, bytes.start);
        for mark in &mut part.marks {
            mark.tokens_before -= tokens.start;
        }
        part
    }
}

/// Corrects the offsets for a text that has lost its first `bytes`.
pub(crate) fn move_back(tokens: &mut [Span], marks: &mut [Mark], bytes: usize) {
    for token in tokens {
        token.start -= bytes as u32;
    }
    for mark in marks {
        if let Item::Markup(span) = &mut mark.item {
            span.start -= bytes as u32;
        }
    }
}

/// Whether a line of markup says that no space stands between the tokens around it.
pub(crate) fn is_glue(markup: &str) -> bool {
    matches!(markup.trim(), "<g/>" | "<g />")
}
