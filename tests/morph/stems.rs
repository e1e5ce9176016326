//! Stems and stop words, the keys for search.

use std::fs;

use pretty_assertions::assert_eq;
use tvar::search::Keys;
use tvar::{Analyzer, Diagnostics};

use crate::{strict, tiny_folder};

fn stem(analyzer: &Analyzer, word: &str) -> String {
    let reading = &analyzer.analyze(word)[0];
    let mut families = analyzer.families().unwrap();
    families.stem(reading.lemma(), reading.tag())
}

#[test]
fn words_of_one_sense_share_a_stem() {
    let analyzer = strict();
    for words in [
        "doručení doručit doručovat doručený",
        "výpočet vypočítat výpočetní",
        "Praha pražský Pražan",
        "práce pracovat pracovní",
        "platba platit zaplatit",
        "nůž nožový",
    ] {
        let mut stems = Vec::from_iter(words.split(' ').map(|word| stem(&analyzer, word)));
        stems.dedup();
        assert_eq!(stems.len(), 1, "{words}: {stems:?}");
    }
}

#[test]
fn a_prefix_or_a_drifted_sense_keeps_words_apart() {
    let analyzer = strict();
    for (one, other) in [
        ("obchod", "důchod"),
        ("reklamace", "reklama"),
        ("doprava", "oprava"),
        ("nabíječka", "zabít"),
        ("zákazník", "zakázat"),
        ("nepřítel", "přítel"),
        ("rybník", "ryba"),
    ] {
        assert_ne!(stem(&analyzer, one), stem(&analyzer, other));
    }
}

#[test]
fn a_stop_word_is_told_by_its_lemma_and_its_class() {
    let mut keys = Keys::of(&strict()).unwrap().with_stop_words(false);
    for word in ["Kterého", "ve", "byli", "protože", "také"] {
        assert_eq!(keys.of_word(word), [""; 0], "{word}");
    }
    assert_eq!(keys.of_word("bytem"), ["byt"]);
}

fn with_search_rules(rules: &str) -> Result<Keys, Diagnostics> {
    let nouns = "version: 1\nparadigms:\n  noun: {symbol: N, tag: NNIS1-----A----}";
    let lexicon = "les\tnoun\nlesík\tnoun\tbase=les\nlesk\tnoun\tbase=les\nhvozd\tnoun\n";
    let folder = tiny_folder(nouns, lexicon);
    let path = folder.path().join("paradigms/xx/search.tsv");
    fs::write(path, format!("# tvar search 1\n{rules}")).unwrap();
    let analyzer = Analyzer::builder().data(folder.path()).build()?;
    Ok(Keys::of(&analyzer)?.with_stems(true))
}

#[test]
fn the_data_says_which_links_a_stem_follows() {
    let stems = |rules: &str| {
        let mut keys = with_search_rules(rules).unwrap();
        ["lesík", "lesk", "hvozd"].map(|word| keys.of_word(word).concat())
    };
    assert_eq!(stems(""), ["les", "les", "hvozd"]);
    assert_eq!(
        stems("apart\tlesk\nalike\tlesík/hvozd"),
        ["les", "lesk", "les"]
    );
    assert_eq!(stems("barrier\tlisted"), ["lesík", "lesk", "hvozd"]);
}

#[test]
fn a_mistake_in_the_data_is_told_with_its_line() {
    let message = with_search_rules("alike\tles").unwrap_err().to_string();
    assert!(message.contains("search.tsv:2:7") && message.contains("`les` is not two lemmas"));
}
