//! Words that are stretched, misspelt or written as they are spoken.

use std::fs;

use pretty_assertions::assert_eq;
use tvar::{Analyzer, Diacritics, Origin};

use crate::{forms, readings, strict, tiny_folder};

/// The lemma of the first reading, and the register of its tag.
fn first(analyzer: &Analyzer, word: &str) -> String {
    let found = analyzer.analyze(word);
    let reading = found.first().unwrap_or_else(|| panic!("{word} is unknown"));
    assert_eq!((reading.form(), reading.origin()), (word, Origin::Rule));
    format!("{} {}", reading.lemma(), &reading.tag().to_string()[14..])
}

const RESPELT: [(&str, &str); 24] = [
    ("moooc", "moc 7"),
    ("krááásný", "krásný 7"),
    ("SUPEEER", "super 7"),
    ("ahóóój", "ahoj 7"),
    ("dooobrýýý", "dobrý 7"),
    ("Prahaaa", "Praha 7"),
    ("cennnný", "cenný 7"),
    ("těšiiim", "těšit 7"),
    ("těšim", "těšit 6"),
    ("Nerozumim", "rozumět 6"),
    ("vokno", "okno 6"),
    ("těŠim", "těšit 6"),
    ("nevotevřu", "otevřít 6"),
    ("vobyčejnym", "obyčejný 6"),
    ("mlejnek", "mlýnek 6"),
    ("standartní", "standardní 7"),
    ("nejstandartnějšími", "standardní 7"),
    ("Příjde", "přijít 7"),
    ("vyjímečně", "výjimečně 7"),
    ("zapoměla", "zapomenout 7"),
    ("vpořádku", "pořádek 7"),
    ("nashledanou", "shledaná 7"),
    ("dvěmi", "dva 7"),
    ("usb", "USB 8"),
];

#[test]
fn a_respelt_word_has_the_standard_lemma_and_a_marked_tag() {
    for analyzer in [Analyzer::czech(), strict()] {
        for (word, expected) in RESPELT {
            assert_eq!(first(&analyzer, word), expected, "{word}");
        }
    }
}

#[test]
fn a_batch_reads_them_as_single_calls_do() {
    for analyzer in [Analyzer::czech(), strict()] {
        let words = RESPELT.map(|(word, _)| word);
        let batch = analyzer.worker().analyze_batch(words);
        for (word, found) in words.iter().zip(batch.iter()) {
            let found: Vec<_> = found.map(tvar::Reading::from).collect();
            assert_eq!(found, analyzer.analyze(word), "{word}");
        }
    }
}

#[test]
fn a_misspelling_is_never_generated() {
    assert_eq!(forms(&strict(), "přijít", "VB-S---3P-A"), ["přijde"]);
    let all = forms(&strict(), "standardní", "");
    assert!(!all.is_empty() && all.iter().all(|form| form.contains("standardn")));
}

#[test]
fn known_words_names_and_codes_are_not_respelt() {
    assert_eq!(readings(&strict(), "vosa"), ["vosa NNFS1-----A----"]);
    for word in ["Vobyčejný", "qqq", "x1000"] {
        assert_eq!(readings(&strict(), word), [""; 0], "{word}");
    }
    assert_eq!(readings(&strict(), &"aaabbb".repeat(16)), [""; 0]);
}

#[test]
fn loose_spellings_come_first_and_may_be_stretched() {
    let loose = strict().with_diacritics(Diacritics::Loose);
    assert_eq!(readings(&loose, "nerozumim"), ["rozumět VB-S---1P-NA---"]);
    assert_eq!(first(&loose, "kraaasny"), "krásný 7");
}

#[test]
fn a_language_has_only_the_respellings_of_its_table() {
    let paradigms = "version: 1\nparadigms:\n  so: {symbol: D, tag: Db-------------}\n";
    let folder = tiny_folder(paradigms, "good so\n");
    let open = || {
        let analyzer = Analyzer::builder().data(folder.path()).build().unwrap();
        analyzer.with_guesser(false)
    };
    assert_eq!(readings(&open(), "gooood"), [""; 0]);
    let table = "# tvar respellings 1\nstretched\tinformal\nrespell\tcolloquial\tD\tud$/ood\n";
    fs::write(folder.path().join("paradigms/xx/respellings.tsv"), table).unwrap();
    assert_eq!(readings(&open(), "gooood"), ["good Db------------5"]);
    assert_eq!(readings(&open(), "gud"), ["good Db------------6"]);
}
