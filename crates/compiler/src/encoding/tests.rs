use encoding_rs::{ISO_8859_2, WINDOWS_1250};
use pretty_assertions::assert_eq;
use proptest::prelude::*;

use super::*;

const SENTENCE: &str = "Příliš žluťoučký kůň\núpěl ďábelské ódy.\n";

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

/// The text, with `<LINE>` in place of each damaged line.
fn stream(bytes: &[u8], block: usize) -> Result<String, Diagnostic> {
    let mut decoder = Decoder::new("input", bytes, None, block);
    let mut text = String::new();
    while let Some(piece) = decoder.next_piece()? {
        match piece {
            Piece::Text(lines) => text.push_str(lines),
            Piece::Damaged(found) => text.push_str(&format!("<{}>", found.line().unwrap())),
        }
    }
    Ok(text)
}

#[test]
fn every_way_of_saving_gives_the_same_text() {
    let marked = format!("\u{FEFF}{SENTENCE}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(SENTENCE, u16::to_le_bytes),
        utf16(SENTENCE, u16::to_be_bytes),
        SENTENCE.replace('\n', "\r\n").into_bytes(),
        SENTENCE.replace('\n', "\r").into_bytes(),
        SENTENCE.nfd().collect::<String>().into_bytes(),
    ] {
        assert_eq!(decode("file", &bytes).unwrap(), SENTENCE);
    }
}

#[test]
fn short_legacy_texts_are_told_apart() {
    let words = "žena Žena šel Šárka ťukat ať koš muž MUŽ KOŠ déšť plášť zvlášť RŮŽE TĚŽKO kůň";
    for text in words
        .split(' ')
        .chain([SENTENCE, "Š. Novák", "ľudia sú šťastní"])
    {
        for encoding in [WINDOWS_1250, ISO_8859_2] {
            let decoded = decode_with_guess("file", &encoding.encode(text).0).unwrap();
            assert_eq!(decoded.text, text, "{}", encoding.name());
            assert!(decoded.guessed.is_some());
        }
    }
    for text in ["© 2020 Novák", "»dobrý den«", "Tatra® vůz", "5 µm", "„ano“"] {
        assert_eq!(decode("file", &WINDOWS_1250.encode(text).0).unwrap(), text);
    }
}

#[test]
fn utf8_in_other_scripts_is_not_taken_for_legacy() {
    for text in ["dům", "du\u{30A}m", "Москва", "東京", "5 Ω", "ok👍"] {
        assert_eq!(stream(text.as_bytes(), 64).unwrap(), text);
    }
}

#[test]
fn damaged_and_binary_data_are_refused_with_their_line() {
    let damaged = ["žena\nmuž\nk".as_bytes(), b"\xF9\xF2\nles\n"].concat();
    assert_eq!(decode("file", &damaged).unwrap_err().line(), Some(3));
    assert_eq!(stream(&damaged, 64).unwrap(), "žena\nmuž\n<3>\nles\n");
    let binary = decode("file", b"some plain text\nPK\x03\x04\x00\x08").unwrap_err();
    assert_eq!(binary.line(), Some(2));
    assert!(binary.message().contains("binary"));
    let half_a_pair = [utf16("\u{FEFF}a\n", u16::to_le_bytes), vec![0, 0xD8]].concat();
    assert_eq!(decode("file", &half_a_pair).unwrap_err().line(), Some(2));
}

#[test]
fn a_stream_decides_only_when_it_must() {
    let text = format!("{}{}žena\n", "les\n".repeat(100), "kůň\n".repeat(100));
    for encoding in [WINDOWS_1250, ISO_8859_2] {
        assert_eq!(stream(&encoding.encode(&text).0, 16).unwrap(), text);
    }
}

#[test]
fn utf8_after_a_legacy_start_is_not_garbled() {
    let mixed = [b"\x9Eena a mu\x9E\n", "kůň\n".as_bytes()].concat();
    assert_eq!(stream(&mixed, 11).unwrap(), "žena a muž\n<2>\n");
}

proptest! {
    #[test]
    fn block_size_does_not_change_the_text(text in "ř([a-zžů👍 \n]|\r\n){0,60}", block in 4..40usize) {
        prop_assert_eq!(&stream(text.as_bytes(), block).unwrap(), &text);
        let wide = utf16(&format!("\u{FEFF}{text}"), u16::to_le_bytes);
        prop_assert_eq!(&stream(&wide, block).unwrap(), &text);
    }

    #[test]
    fn any_bytes_give_clean_text_or_a_line(bytes: Vec<u8>) {
        match decode("file", &bytes) {
            Ok(text) => prop_assert!(!text.contains(['\0', '\r'])),
            Err(found) => prop_assert!(found.line().is_some()),
        }
    }
}
