//! A token's own part of the output, from the readings that a pipeline has found.

use std::ops::Range;

use super::sources::TokenSource;
use super::style::{Output, Style};
use super::token::{Chosen, TokenWriter};
use crate::ReadingRef;
use crate::cache::{Cache, Value};
use crate::image::records::Span;
use crate::pipeline::Analyses;
use crate::tagsets::ConvertedTag;
use crate::text::passage::{Item, Mark, Passage};

/// A token's readings lie far from its neighbours', so they are asked for this many tokens ahead.
const LOOK_AHEAD: usize = 12;

/// The output for the choices that a tagger has made before.
pub(super) struct KeptChoices {
    cache: Cache,
    /// The key of each of the passage's tokens: the number of its chosen reading, and itself.
    keys: String,
    spans: Vec<Span>,
    /// The passage's tokens that were looked up last.
    window: Range<usize>,
}

impl KeptChoices {
    /// `None` if writing one reading costs less than finding it.
    pub(super) fn new(style: &Style, cache_bytes: usize) -> Option<Self> {
        let is_worth_it = match style.output {
            Output::Vertical => !style.tagset.is_own(),
            Output::Lemmas => style.derivation.is_some() || style.drops_stop_words,
            _ => true,
        };
        is_worth_it.then(|| Self {
            cache: Cache::for_stream(cache_bytes),
            keys: String::new(),
            spans: Vec::new(),
            window: 0..0,
        })
    }

    pub(super) fn start_passage(&mut self, passage: &Passage, analyses: &Analyses) {
        self.keys.clear();
        self.spans.clear();
        self.window = 0..0;
        for (index, choice) in analyses.choices.iter().enumerate() {
            let start = self.keys.len();
            self.keys.push(choice.reading.into());
            self.keys.push_str(passage.token(index));
            self.spans.push(Span::new(start, self.keys.len() - start));
        }
    }

    #[inline]
    fn find(&mut self, index: usize) -> Option<Value> {
        if !self.window.contains(&index) {
            let length = self.cache.find_window(&self.keys, &self.spans[index..]);
            self.window = index..index + length;
        }
        self.cache.in_window(index - self.window.start)
    }

    /// A tag that depends on the context is a part of the key. No token has the byte before it.
    fn key(&self, index: usize, in_context: Option<ConvertedTag>) -> Vec<u8> {
        let mut key = self.keys.as_bytes()[self.spans[index].range()].to_vec();
        if let Some(tag) = in_context {
            key.push(u8::MAX);
            key.extend_from_slice(tag.as_str().as_bytes());
        }
        key
    }
}

/// Writes the readings that a pipeline has found, and perhaps chosen among.
pub(super) struct Analyzed<'a> {
    pub(super) style: &'a Style,
    pub(super) analyses: &'a Analyses,
    pub(super) writer: &'a mut TokenWriter,
    pub(super) kept: Option<&'a mut KeptChoices>,
}

impl<'a> Analyzed<'a> {
    fn chosen_reading(&self, index: usize) -> Option<ReadingRef<'a>> {
        let choice = self.analyses.choices.get(index)?;
        self.analyses.readings_of(index).nth(choice.reading.into())
    }

    /// The chosen reading's tag in another tagset, and whether the context had a say in it.
    fn converted_tag(&self, passage: &Passage, index: usize) -> (Option<ConvertedTag>, bool) {
        let tagset = &self.style.tagset;
        if tagset.is_own() || !self.is_tagged() {
            return (None, false);
        }
        let marks = &passage.marks;
        let (before, after) =
            marks.split_at(marks.partition_point(|mark| mark.tokens_before <= index));
        let is_end = |mark: &&Mark| mark.item == Item::SentenceEnd;
        let start = before
            .iter()
            .rfind(is_end)
            .map_or(0, |mark| mark.tokens_before);
        let end = after
            .iter()
            .find(is_end)
            .map_or(passage.tokens.len(), |mark| mark.tokens_before);
        let chosen = |place: usize| self.chosen_reading((start..end).nth(place)?);
        let (tag, is_by_context) = tagset.agreeing_tag(index - start, chosen);
        (Some(tag), is_by_context)
    }

    #[inline(never)]
    fn make(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>) {
        let (tag, is_by_context) = self.converted_tag(passage, index);
        let mut kept = (self.kept.as_deref_mut()).map(|kept| {
            let key = kept.key(index, tag.filter(|_| is_by_context));
            (&mut kept.cache, key)
        });
        if let Some((cache, key)) = &kept
            && let Some(value) = cache.find_again(key)
        {
            return self.writer.append_kept(self.style, cache, value, out);
        }
        let start = out.len();
        let readings = self.analyses.readings_of(index);
        let chosen = self.analyses.choices.get(index).map(|choice| Chosen {
            reading: choice.reading.into(),
            tag,
        });
        (self.writer).write(self.style, passage.token(index), readings, chosen, out);
        if let Some((cache, key)) = &mut kept {
            cache.insert(key, &out[start..]);
        }
        self.writer.expand_last(self.style, start, out);
    }
}

impl TokenSource for Analyzed<'_> {
    #[inline]
    fn append(&mut self, passage: &Passage, index: usize, out: &mut Vec<u8>) {
        if let Some(later) = self.analyses.choices.get(index + LOOK_AHEAD) {
            later.prefetch();
        }
        if let Some(kept) = &mut self.kept
            && let Some(value) = kept.find(index)
        {
            return self.writer.append_kept(self.style, &kept.cache, value, out);
        }
        self.make(passage, index, out);
    }

    fn is_tagged(&self) -> bool {
        !self.analyses.choices.is_empty()
    }

    fn confidence(&self, index: usize) -> Option<f32> {
        let choice = self.analyses.choices.get(index)?;
        Some(choice.confidence)
    }

    fn is_chosen_guess(&self, index: usize) -> bool {
        (self.chosen_reading(index)).is_some_and(|reading| reading.is_guess())
    }
}
