//! The `jsonl` format, and the one shape that a reading has in all JSON.

use std::io;
use std::ops::Range;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::pieces::{Pieces, ShortForm};
use super::places::Locator;
use super::sources::TokenSource;
use super::style::Style;
use super::token::Shown;
use crate::formats::escape::{self, put, put_confidence, put_number};
use crate::formats::read::Provenance;
use crate::formats::stream::Destination;
use crate::tagsets::universal::LemmaClass;
use crate::tagsets::{Conversion, ConvertedTag};
use crate::text::passage::{Item, Passage};
use crate::{Analyzer, Base, Families, Features, Origin, ReadingRef, Tag};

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
        let reading = ReadingRef {
            lemma: self.lemma(reading),
            ..reading
        };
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
    write_lemma(out, lemma);
    put(out, [",\"tag\":"]);
    escape::json(out, tag);
}

fn write_lemma(out: &mut Vec<u8>, lemma: &str) {
    put(out, ["\"lemma\":"]);
    escape::json(out, lemma);
}

fn write_base(out: &mut Vec<u8>, base: Option<&Base>) {
    if let Some(base) = base {
        put(out, [",\"base\":{"]);
        write_lemma(out, base.lemma());
        put(out, [",\"rule\":"]);
        escape::json(out, base.rule());
        out.push(b'}');
    }
}

/// What a reading's object says beside its lemma, for one analyzer.
#[derive(Default)]
pub(crate) struct Annotations {
    /// The members from the tag to the origin, made once for each kind of reading.
    pub(super) pieces: Pieces,
    numbers: FxHashMap<Kind, u32>,
    families: Option<Families>,
}

#[derive(PartialEq, Eq, Hash)]
struct Kind {
    tag: Tag,
    /// The tag as the output spells it, unless that is the own tagset.
    converted: Option<CompactString>,
    class: LemmaClass,
    features: Features,
    origin: Origin,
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
        write_lemma(out, reading.lemma);
        let number = self.piece(analyzer, reading, Some(tag));
        self.pieces.append(number, out);
        write_base(
            out,
            self.families(analyzer)
                .base(reading.lemma, reading.tag)
                .as_ref(),
        );
    }

    /// The array of a token's readings, in its [short form](super::pieces).
    pub(super) fn write_short<'r>(
        &mut self,
        out: &mut Vec<u8>,
        style: &Style,
        readings: impl Iterator<Item = Shown<'r>>,
    ) {
        let mut short = ShortForm::new(out);
        short.out.push(b'[');
        let mut previous = None;
        let mut base = None;
        for shown in readings {
            let reading = shown.reading;
            let converted = shown.converted.as_ref().map(ConvertedTag::as_str);
            put(short.out, [if previous.is_none() { "{" } else { ",{" }]);
            write_lemma(short.out, reading.lemma);
            short.put_piece(self.piece(&style.analyzer, reading, converted));
            // The readings of one word come one after another.
            let families = self.families(&style.analyzer);
            let last = previous.replace(reading);
            if !last.is_some_and(|last| families.share_base(last, reading)) {
                base = families.base(reading.lemma, reading.tag);
            }
            write_base(short.out, base.as_ref());
            if let Some(tree) = shown.tree.filter(|_| style.shows_trees) {
                put(short.out, [",\"tree\":"]);
                escape::json(short.out, &tree.to_string());
            }
            short.out.push(b'}');
        }
        short.out.push(b']');
        short.end_text();
    }

    fn piece(
        &mut self,
        analyzer: &Analyzer,
        reading: ReadingRef<'_>,
        converted: Option<&str>,
    ) -> u32 {
        let universal = analyzer.universal_or_empty();
        let kind = Kind {
            tag: reading.tag,
            converted: converted.map(CompactString::from),
            class: universal.class_of(reading.lemma, reading.tag),
            features: reading.features(),
            origin: reading.origin,
        };
        *self.numbers.entry(kind).or_insert_with(|| {
            let annotation =
                universal.annotate_with(reading.lemma, reading.tag, reading.features());
            let features = annotation
                .features()
                .map(|(name, values)| (name.to_owned(), values.into()));
            let features = serde_json::Value::Object(features.collect());
            let tag = converted.unwrap_or(reading.tag.as_str());
            let (tag, upos) = (serde_json::json!(tag), serde_json::json!(annotation.upos()));
            let origin = reading.origin;
            let piece =
                format!(r#","tag":{tag},"upos":{upos},"features":{features},"origin":"{origin}""#);
            self.pieces.add(piece.as_bytes())
        })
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
    let members_of = |sentence: usize| format!(",\"sentence\":{sentence},\"readings\":");
    let mut sentence_members = members_of(sentence);
    for item in passage.items() {
        let (kind, form, Range { start, end }) = match item {
            Item::Token(index) => (
                r#""kind":"token","form":"#,
                passage.token(index),
                locator.token(index),
            ),
            Item::Markup(span) => (
                r#""kind":"markup","form":"#,
                &passage.text[span.range()],
                locator.span(span.range()),
            ),
            Item::Blank => continue,
            Item::SentenceEnd => {
                sentence += 1;
                sentence_members = members_of(sentence);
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
        put(out, [kind]);
        escape::json(out, form);
        put(out, [",\"start\":"]);
        put_number(out, start);
        put(out, [",\"end\":"]);
        put_number(out, end);
        put(out, [sentence_members.as_str()]);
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
