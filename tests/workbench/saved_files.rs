//! Sources as editors and spreadsheets save them.

use pretty_assertions::assert_eq;
use unicode_normalization::UnicodeNormalization;

use crate::{Desk, NOUNS, WORDS};

const LEXICON: &str =
    "# tvar lexicon 1\n# příliš žluťoučký kůň\nšťáva\tlipa\nžížalka\tlipa\tfleeting-e\n";

fn as_saved(text: &str) -> Vec<(&'static str, Vec<u8>)> {
    let utf16 = |to_bytes: fn(u16) -> [u8; 2]| {
        format!("\u{FEFF}{text}")
            .encode_utf16()
            .flat_map(to_bytes)
            .collect()
    };
    vec![
        ("byte-order mark", format!("\u{FEFF}{text}").into()),
        ("CRLF", text.replace('\n', "\r\n").into()),
        ("UTF-16LE", utf16(u16::to_le_bytes)),
        ("UTF-16BE", utf16(u16::to_be_bytes)),
        (
            "windows-1250",
            encoding_rs::WINDOWS_1250
                .encode(&text.replace('→', "->").replace('∅', ""))
                .0
                .into(),
        ),
        ("decomposed", text.nfd().collect::<String>().into()),
        ("spaces for tabs", text.replace('\t', "    ").into()),
        (
            "trailing spaces and blank lines",
            text.replace('\n', "  \n\n").into(),
        ),
    ]
}

#[test]
fn every_way_of_saving_gives_the_same_forms() {
    let desk = Desk::with_tiny_language();
    desk.edit(NOUNS, "[a, y, e]", "[a, ý, e] # příliš žluťoučký kůň");
    // windows-1250 has no macrons.
    desk.write(NOUNS, desk.read(NOUNS).replace('ē', "é").replace('ī', "í"));
    desk.write(WORDS, LEXICON);
    let (expected, paradigms) = (desk.ok("export --data data"), desk.read(NOUNS));
    assert!(expected.contains("žížalka\tNP2\tžížalek\n") && expected.contains("šťávý"));
    let spreadsheets = [
        ("semicolons", "šťáva;lipa;\nžížalka;lipa;fleeting-e\n;;\n"),
        (
            "commas and titles",
            "Lemma,Paradigm,Options\nšťáva,lipa,\nžížalka,lipa,fleeting-e\n",
        ),
        (
            "quotes",
            "\"# note\",\"\"\n\"šťáva\",\"lipa\",\"\"\n\"žížalka\",\"lipa\",\"fleeting-e\"\n",
        ),
    ];
    for (kind, bytes) in as_saved(LEXICON)
        .into_iter()
        .chain(spreadsheets.map(|(kind, text)| (kind, text.into())))
    {
        desk.write(WORDS, bytes);
        assert_eq!(desk.ok("export --data data"), expected, "lexicon: {kind}");
    }
    for (kind, bytes) in as_saved(&paradigms) {
        desk.write(NOUNS, bytes);
        assert_eq!(desk.ok("export --data data"), expected, "paradigms: {kind}");
    }
}

/// A limit on the size of files sends a signal in the very middle of a write, which no Ctrl+C
/// could be timed to do. Both are handled alike.
#[cfg(unix)]
#[test]
fn an_interrupted_write_leaves_the_old_file_and_no_draft() {
    use std::os::unix::process::ExitStatusExt;
    use std::{fs, process};

    let folder = tempfile::tempdir().unwrap();
    let old_lexicon = "# A long comment.\n".repeat(500);
    fs::write(folder.path().join("mine.tsv"), &old_lexicon).unwrap();
    for arguments in [
        "compile --lang sk -o new.tvar",
        "add brkotka --yes --lexicon mine.tsv",
    ] {
        let done = process::Command::new("sh")
            .arg("-c")
            .arg(format!("ulimit -c 0; ulimit -f 1; exec \"$0\" {arguments}"))
            .arg(env!("CARGO_BIN_EXE_tvar"))
            .current_dir(&folder)
            .output()
            .unwrap();
        assert!(done.status.signal().is_some(), "{done:?}");
        let files = fs::read_dir(&folder).unwrap();
        let names: Vec<_> = files.map(|file| file.unwrap().file_name()).collect();
        assert_eq!(names, ["mine.tsv"], "after tvar {arguments}");
    }
    assert_eq!(
        fs::read_to_string(folder.path().join("mine.tsv")).unwrap(),
        old_lexicon
    );
}
