//! The `jsonl` format, and the one shape that a reading has in all JSON.

use std::io;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::places::Locator;
use super::sources::TokenSource;
use crate::formats::escape::{self, put, put_confidence, put_number};
use crate::formats::read::Provenance;
use crate::formats::stream::Destination;
use crate::tagsets::universal::LemmaClass;
use crate::tagsets::{Conversion, ConvertedTag};
use crate::text::passage::{Item, Passage};
use crate::{Analyzer, Families, Features, ReadingRef, Tag};

/// How each line starts.
pub(crate) const OPENING: &str = "{\"version\":1,";

/// A reading as the JSON object that `jsonl` output and the server give.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let json = tvar::formats::reading_to_json(&analyzer, (&analyzer.analyze("matkou")[0]).into());
/// assert!(json.starts_with(r#"{"lemma":"matka","tag":"NNFS7-----A----","upos":"NOUN","#));
/// ```
pub fn reading_to_json(analyzer: &Analyzer, reading: ReadingRef<'_>) -> String {
    to_json(analyzer, reading, reading.tag.as_str())
}

impl Conversion {
    /// As [`reading_to_json`], with one of the reading's [tags](Self::tags) in this tagset.
    pub fn to_json(&self, reading: ReadingRef<'_>, tag: ConvertedTag) -> String {
        to_json(self.analyzer(), reading, tag.as_str())
    }
}

fn to_json(analyzer: &Analyzer, reading: ReadingRef<'_>, tag: &str) -> String {
    let mut out = vec![b'{'];
    Annotations::default().write_members(&mut out, analyzer, reading, tag);
    out.push(b'}');
    String::from_utf8_lossy(&out).into_owned()
}

/// Starts an object in an array, after a comma unless it is the first.
pub(crate) fn open_object(out: &mut Vec<u8>) {
    let is_first = out.ends_with(b"[");
    put(out, [if is_first { "{" } else { ",{" }]);
}

/// The members that a reading has even if it came with the input, in any tagset.
pub(crate) fn write_lemma_and_tag(out: &mut Vec<u8>, lemma: &str, tag: &str) {
    put(out, ["\"lemma\":"]);
    escape::json(out, lemma);
    put(out, [",\"tag\":"]);
    escape::json(out, tag);
}

/// What a reading's object says beside its lemma and tag, for one analyzer.
#[derive(Default)]
pub(crate) struct Annotations {
    /// The JSON of each UPOS with its features, made once.
    made: FxHashMap<(Tag, LemmaClass, Features), Vec<u8>>,
    families: Option<Families>,
}

impl Annotations {
    /// The members of a reading's object. `tag` is its tag as the output spells it.
    pub(crate) fn write_members(
        &mut self,
        out: &mut Vec<u8>,
        analyzer: &Analyzer,
        reading: ReadingRef<'_>,
        tag: &str,
    ) {
        let universal = analyzer.universal_or_empty();
        let key = (
            reading.tag,
            universal.class_of(reading.lemma),
            reading.features(),
        );
        let annotation = self.made.entry(key).or_insert_with(|| {
            let annotation =
                universal.annotate_with(reading.lemma, reading.tag, reading.features());
            let features = annotation
                .features()
                .map(|(name, values)| (name.to_owned(), values.into()));
            let features = serde_json::Value::Object(features.collect());
            let upos = serde_json::json!(annotation.upos());
            format!(",\"upos\":{upos},\"features\":{features}").into_bytes()
        });
        write_lemma_and_tag(out, reading.lemma, tag);
        out.extend_from_slice(annotation);
        put(out, [",\"origin\":\"", reading.origin.as_str(), "\""]);
        if let Some(base) = self.families(analyzer).base(reading.lemma, reading.tag) {
            put(out, [",\"base\":{\"lemma\":"]);
            escape::json(out, base.lemma());
            put(out, [",\"rule\":"]);
            escape::json(out, base.rule());
            out.push(b'}');
        }
    }

    pub(super) fn families(&mut self, analyzer: &Analyzer) -> &mut Families {
        self.families
            .get_or_insert_with(|| analyzer.families_or_bare())
    }
}

/// An object for each token and each line of markup.
pub(super) fn write_tokens(
    passage: &Passage,
    provenance: &Provenance,
    tokens: &mut impl TokenSource,
    destination: &mut impl Destination,
) -> io::Result<()> {
    let mut sentence = passage.start.sentences + 1;
    let mut locator = Locator::new(passage, provenance);
    for item in passage.items() {
        let (kind, form, Range { start, end }) = match item {
            Item::Token(index) => ("token", passage.token(index), locator.token(index)),
            Item::Markup(span) => (
                "markup",
                &passage.text[span.range()],
                locator.span(span.range()),
            ),
            Item::Blank => continue,
            Item::SentenceEnd => {
                sentence += 1;
                continue;
            }
        };
        let out = destination.bytes();
        put(out, [OPENING]);
        // Input with markup has no records.
        locator.write_members(
            if let Item::Token(index) = item {
                index
            } else {
                0
            },
            out,
        );
        put(out, ["\"kind\":\"", kind, "\",\"form\":"]);
        escape::json(out, form);
        for (name, number) in [("start", start), ("end", end), ("sentence", sentence)] {
            put(out, [",\"", name, "\":"]);
            put_number(out, number);
        }
        put(out, [",\"readings\":"]);
        if let Item::Token(index) = item {
            tokens.append(passage, index, out);
            if let Some(confidence) = tokens.confidence(index) {
                put(out, [",\"confidence\":"]);
                put_confidence(out, confidence);
            }
        } else {
            put(out, ["[]"]);
        }
        put(out, ["}\n"]);
        destination.pause()?;
    }
    Ok(())
}
