//! The text of HTML. No tree is built, so elements may nest to any depth.

use std::convert::Infallible;
use std::ops::Range;

use html5gum::emitters::callback::{CallbackEmitter, CallbackEvent};
use html5gum::{Span, Tokenizer};

use super::{Excerpt, Findings, Restart};

/// What an element does to the text.
#[derive(Clone, Copy, PartialEq)]
enum Effect {
    /// It may stand inside a word.
    None,
    /// It stands between words.
    Gap,
    LineBreak,
    /// It ends a sentence.
    Block,
    /// Its content is left out, and the sentence goes on.
    HiddenInline,
    HiddenBlock,
}

impl Effect {
    fn of(element: &[u8]) -> Self {
        match element {
            b"a" | b"abbr" | b"acronym" | b"b" | b"bdi" | b"bdo" | b"big" | b"cite" | b"data"
            | b"del" | b"dfn" | b"em" | b"font" | b"i" | b"ins" | b"mark" | b"nobr" | b"q"
            | b"s" | b"small" | b"span" | b"strike" | b"strong" | b"sub" | b"time" | b"tt"
            | b"u" | b"var" | b"wbr" => Self::None,
            b"img" | b"input" | b"picture" | b"source" | b"sup" => Self::Gap,
            b"br" => Self::LineBreak,
            b"code" | b"kbd" | b"samp" | b"math" | b"svg" | b"script" | b"style" | b"noscript"
            | b"template" => Self::HiddenInline,
            b"pre" | b"xmp" | b"iframe" | b"noembed" => Self::HiddenBlock,
            _ => Self::Block,
        }
    }
}

/// An open element whose content is left out.
struct Hidden {
    name: Vec<u8>,
    start: usize,
    depth: usize,
}

#[derive(Default)]
pub(super) struct Html {
    hidden: Option<Hidden>,
    /// Whether the last tag opened the hidden element, or another of its name.
    has_deepened: bool,
    /// Where the last link ended.
    link_end: Option<usize>,
    restart: Restart,
}

pub(super) fn read(source: &str, excerpt: &mut Excerpt) -> Findings {
    let mut html = Html::default();
    html.read(source, 0..source.len(), excerpt);
    let name = |hidden: &Hidden| String::from_utf8_lossy(&hidden.name).into_owned();
    Findings {
        restart: html.restart,
        unclosed: html.hidden.map(|hidden| (hidden.start, name(&hidden))),
    }
}

impl Html {
    pub(super) fn is_hiding(&self) -> bool {
        self.hidden.is_some()
    }

    /// Adds the text of a part of the source.
    pub(super) fn read(&mut self, source: &str, part: Range<usize>, excerpt: &mut Excerpt) {
        let on_event = |event: CallbackEvent<'_>, span: Span<usize>| {
            let span = part.start + span.start..part.start + span.end;
            match event {
                CallbackEvent::OpenStartTag { name } => self.open(name, span, excerpt),
                CallbackEvent::CloseStartTag { self_closing: true } => self.close_at_once(),
                CallbackEvent::EndTag { name } => self.close(name, span, excerpt),
                CallbackEvent::String { .. } if !self.is_hiding() => {
                    add_text(source.get(span.clone()).unwrap_or(""), span.start, excerpt);
                }
                _ => {}
            }
            None::<Infallible>
        };
        let mut emitter = CallbackEmitter::new(on_event);
        emitter.naively_switch_states(true);
        let Ok(()) = Tokenizer::new_with_emitter(&source[part.clone()], emitter).finish();
    }

    fn open(&mut self, name: &[u8], tag: Range<usize>, excerpt: &mut Excerpt) {
        let effect = Effect::of(name);
        self.end_forgotten_code(effect);
        if let Some(hidden) = &mut self.hidden {
            self.has_deepened = hidden.name == name;
            hidden.depth += usize::from(self.has_deepened);
            return;
        }
        self.has_deepened = matches!(effect, Effect::HiddenInline | Effect::HiddenBlock);
        if self.has_deepened {
            self.hidden = Some(Hidden {
                name: name.to_owned(),
                start: tag.start,
                depth: 1,
            });
        }
        match effect {
            // The links of a menu are kept apart only by its styles.
            Effect::None if name == b"a" && self.link_end == Some(tag.start) => {
                excerpt.leave_out(tag);
            }
            Effect::None => {}
            Effect::Gap | Effect::HiddenInline => excerpt.leave_out(tag),
            Effect::LineBreak => excerpt.substitute("\n", tag),
            Effect::Block | Effect::HiddenBlock => self.restart = excerpt.restart_at(tag.start),
        }
    }

    fn close(&mut self, name: &[u8], tag: Range<usize>, excerpt: &mut Excerpt) {
        let effect = Effect::of(name);
        self.end_forgotten_code(effect);
        match (&self.hidden, effect) {
            (Some(hidden), _) if hidden.name == name => self.leave_hidden(),
            (Some(_), _) => {}
            (None, Effect::Block) => self.restart = excerpt.restart_at(tag.start),
            (None, Effect::Gap) => excerpt.leave_out(tag),
            (None, Effect::LineBreak) => excerpt.substitute("\n", tag),
            (None, _) if name == b"a" => self.link_end = Some(tag.end),
            (None, _) => {}
        }
    }

    /// Only elements from XML can close themselves.
    fn close_at_once(&mut self) {
        if self.has_deepened && self.is_hidden_by(&[b"svg", b"math"]) {
            self.leave_hidden();
        }
    }

    /// Code inside a paragraph ends with it, even if its end tag is missing.
    fn end_forgotten_code(&mut self, next: Effect) {
        if next == Effect::Block && self.is_hidden_by(&[b"code", b"kbd", b"samp"]) {
            self.hidden = None;
        }
    }

    fn is_hidden_by(&self, names: &[&[u8]]) -> bool {
        let hidden = self.hidden.as_ref();
        hidden.is_some_and(|hidden| names.contains(&&hidden.name[..]))
    }

    fn leave_hidden(&mut self) {
        self.hidden.take_if(|hidden| {
            hidden.depth -= 1;
            hidden.depth == 0
        });
    }
}

/// Adds text that lies in the source at `start`. Its line ends are only spaces. Each entity is
/// decoded on its own, so that its place is known.
pub(super) fn add_text(text: &str, start: usize, excerpt: &mut Excerpt) {
    let copy = |part: Range<usize>, excerpt: &mut Excerpt| {
        let spaced = text[part.clone()].replace(['\r', '\n'], " ");
        excerpt.copy(&spaced, start + part.start);
    };
    let mut copied = 0;
    for (at, _) in text.match_indices('&') {
        if let Some((length, meaning)) = entity(&text[at..]) {
            copy(copied..at, excerpt);
            copied = at + length;
            excerpt.substitute(&meaning, start + at..start + copied);
        }
    }
    copy(copied..text.len(), excerpt);
}

/// The length and the meaning of the entity that the text starts with.
fn entity(text: &str) -> Option<(usize, String)> {
    let after = text[1..].trim_start_matches(|it: char| it.is_ascii_alphanumeric() || it == '#');
    let written = &text[..text.len() - after.strip_prefix(';').unwrap_or(after).len()];
    let mut meaning = String::new();
    let emitter = CallbackEmitter::new(|event: CallbackEvent<'_>, _: Span<()>| {
        if let CallbackEvent::String { value } = event {
            meaning += &String::from_utf8_lossy(value);
        }
        None::<Infallible>
    });
    let Ok(()) = Tokenizer::new_with_emitter(written, emitter).finish();
    if meaning == written {
        return None;
    }
    // With no semicolon, the letters after the entity have been taken along.
    let first_length = meaning.chars().next()?.len_utf8();
    let letters = &meaning[first_length..];
    let length = written
        .strip_suffix(letters)
        .map_or(written.len(), str::len);
    meaning.truncate(meaning.len() - (written.len() - length));
    Some((length, meaning))
}
