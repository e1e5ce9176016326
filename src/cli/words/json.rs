//! The `jsonl` format.

use std::io;

use rustc_hash::FxHashMap;

use super::escape::{self, put, put_number};
use super::readings::Readings;
use super::stream::{Batch, Job, Kind, Output};
use crate::tagsets::universal::LemmaClass;
use crate::text::Universal;
use crate::{ReadingRef, Tag};

/// How each line starts.
pub(super) const OPENING: &str = "{\"version\":1,";

pub(super) fn array<T>(
    out: &mut Vec<u8>,
    items: impl Iterator<Item = T>,
    mut write: impl FnMut(&mut Vec<u8>, T),
) {
    out.push(b'[');
    for (index, item) in items.enumerate() {
        put(out, (index > 0).then_some(","));
        write(out, item);
    }
    out.push(b']');
}

/// The JSON of each tag's UPOS and features, made once.
#[derive(Default)]
pub(super) struct Annotations(FxHashMap<(Tag, LemmaClass), Vec<u8>>);

impl Annotations {
    /// The members that readings have in both analysis and generation.
    pub(super) fn write_members(
        &mut self,
        out: &mut Vec<u8>,
        universal: &Universal,
        reading: ReadingRef<'_>,
    ) {
        let ReadingRef {
            lemma, tag, origin, ..
        } = reading;
        let members = self
            .0
            .entry((tag, universal.class_of(lemma)))
            .or_insert_with(|| {
                let annotation = universal.annotate(lemma, tag);
                let features = annotation
                    .features()
                    .map(|(name, values)| (name.to_owned(), values.into()));
                let features = serde_json::Value::Object(features.collect());
                let (tag, upos) = (
                    serde_json::json!(tag.as_str()),
                    serde_json::json!(annotation.upos()),
                );
                format!(",\"tag\":{tag},\"upos\":{upos},\"features\":{features}").into_bytes()
            });
        put(out, ["\"lemma\":"]);
        escape::json(out, lemma);
        out.extend_from_slice(members);
        put(out, [",\"origin\":\"", origin.as_str(), "\""]);
    }
}

/// Writes an object for each token and each line of markup.
pub(super) struct Tokens<'a>(pub(super) Readings<'a>);

impl Job for Tokens<'_> {
    fn work(&mut self, batch: &Batch, output: &mut Output<'_>) -> io::Result<()> {
        let mut sentence = batch.before.sentences + 1;
        let (mut counted_bytes, mut end) = (0, batch.before.characters);
        for &item in &batch.items {
            sentence += usize::from(item.kind == Kind::SentenceEnd);
            let kind = match item.kind {
                Kind::Word => "token",
                Kind::Markup => "markup",
                Kind::Blank | Kind::SentenceEnd => continue,
            };
            let (form, out) = (batch.text_of(item), &mut output.bytes);
            let start = end + batch.text[counted_bytes..item.span().start].chars().count();
            (counted_bytes, end) = (item.span().end, start + form.chars().count());
            put(out, [OPENING, "\"kind\":\"", kind, "\",\"form\":"]);
            escape::json(out, form);
            for (name, number) in [("start", start), ("end", end), ("sentence", sentence)] {
                put(out, [",\"", name, "\":"]);
                put_number(out, number);
            }
            put(out, [",\"readings\":"]);
            match item.kind {
                Kind::Word => self.0.append(batch, item, out),
                _ => put(out, ["[]"]),
            }
            put(out, ["}\n"]);
            output.write_if_full()?;
        }
        Ok(())
    }
}
