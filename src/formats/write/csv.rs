//! The `csv` format: a flat table with a row for each reading.

use std::io;

use super::places::Locator;
use super::sources::TokenSource;
use super::style::Style;
use super::token::Shown;
use super::ud_cells::{Cells, UdCells};
use crate::formats::escape::{self, put, put_confidence, put_number};
use crate::formats::read::Provenance;
use crate::formats::stream::Destination;
use crate::text::passage::{Item, Passage};

/// Excel needs the byte-order mark to recognize UTF-8, and pandas and R skip it.
pub(super) const HEADER: &str =
    "\u{FEFF}file,record,sentence,start,end,form,lemma,tag,upos,features,confidence,guess\n";
/// In a token's own part, bytes that no UTF-8 has stand for what depends on the token's place.
const PLACE: u8 = 0xFE;
const CONFIDENCE: u8 = 0xFF;

fn put_cell(out: &mut Vec<u8>, text: &str) {
    put(out, [&*escape::cell(text, b',', false), ","]);
}

pub(super) fn write_reading(
    ud_cells: &mut UdCells,
    out: &mut Vec<u8>,
    style: &Style,
    token: &str,
    shown: Shown<'_>,
) {
    let reading = shown.reading;
    let Cells { upos, features } = ud_cells.of(style.analyzer.universal_or_empty(), reading);
    let features = if features == "_" { "" } else { features };
    out.push(PLACE);
    for text in [token, reading.lemma, shown.tag(), upos, features] {
        put_cell(out, text);
    }
    out.push(CONFIDENCE);
    put(
        out,
        [if reading.is_guess() {
            ",TRUE\n"
        } else {
            ",FALSE\n"
        }],
    );
}

pub(super) fn write_tokens(
    passage: &Passage,
    provenance: &Provenance,
    tokens: &mut impl TokenSource,
    destination: &mut impl Destination,
) -> io::Result<()> {
    let mut sentence = passage.start.sentences + 1;
    let mut locator = Locator::new(passage, provenance);
    let mut file = Vec::new();
    put_cell(&mut file, &provenance.file);
    let mut rows = Vec::new();
    for item in passage.items() {
        sentence += usize::from(item == Item::SentenceEnd);
        let Item::Token(index) = item else {
            continue;
        };
        let span = locator.token(index);
        let record = locator.record(index);
        rows.clear();
        tokens.append(passage, index, &mut rows);
        let out = destination.bytes();
        let mut copied = 0;
        for at in memchr::memchr2_iter(PLACE, CONFIDENCE, &rows) {
            out.extend_from_slice(&rows[copied..at]);
            copied = at + 1;
            if rows[at] == PLACE {
                out.extend_from_slice(&file);
                for number in [record, Some(sentence), Some(span.start), Some(span.end)] {
                    number
                        .into_iter()
                        .for_each(|number| put_number(out, number));
                    out.push(b',');
                }
            } else if let Some(confidence) = tokens.confidence(index) {
                put_confidence(out, confidence);
            }
        }
        out.extend_from_slice(&rows[copied..]);
        destination.pause()?;
    }
    Ok(())
}
