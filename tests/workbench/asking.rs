//! `add` and `suggest` for every word class and language, with questions that a speaker can answer.

use pretty_assertions::assert_eq;

use crate::{Desk, NOUNS, WORDS, assert_has};

/// The last line of a lexicon, with spaces between its fields.
fn last_line(desk: &Desk, path: &str) -> String {
    desk.read(path).lines().last().unwrap().replace('\t', " ")
}

#[test]
fn a_closed_class_takes_a_word_when_it_is_named() {
    let desk = Desk::new();
    for (request, expected) in [
        ("žbluňkyty --pos interjection", &["interjection"][..]),
        (
            "anobržto --pos conjunction",
            &["coordinating", "subordinating"],
        ),
        ("bodejžto --pos částice --terms cs", &["particle"]),
        ("kdovíjakovýs --pos pronoun", &["nějaký"]),
    ] {
        let printed = desk.ok(&format!("suggest {request}"));
        let paradigm = printed.split('\t').nth(1).unwrap();
        assert!(expected.contains(&paradigm), "{request}: {printed}");
    }
    let run = desk.run_with(
        "add navzdorkyv --pos preposition --lexicon mine.tsv",
        "\n\n",
    );
    assert_has(&run.err, "navzdorkyv toho domu");
    assert_has(&last_line(&desk, "mine.tsv"), "navzdorkyv with-");
}

#[test]
fn aspect_is_asked_by_what_one_can_say() {
    let desk = Desk::new();
    // Later questions get the likeliest answer.
    for (file, terms, answer, question, aspect) in [
        (
            "a.tsv",
            "en",
            "yes",
            "can you say “budu šmrdlit”?",
            "verb, imperfective",
        ),
        (
            "b.tsv",
            "cs",
            "ne",
            "dá se říct „budu šmrdlit“?",
            "sloveso, vid dokonavý",
        ),
    ] {
        let line = format!("add šmrdlit šmrdlím --pos verb --terms {terms} --lexicon {file}");
        let run = desk.run_with(&line, &format!("{answer}\n\n\n\n\n\n\n"));
        assert!(run.err.starts_with(question), "{}", run.err);
        assert!(!run.err.contains("converb"), "{}", run.err);
        assert_has(&run.out, aspect);
    }
}

#[test]
fn a_noun_is_asked_about_in_a_phrase() {
    let desk = Desk::new();
    let line = "add brkotba --gender feminine --lexicon mine.tsv";
    let run = desk.run_with(line, "brkoteb\n\n\n");
    assert_has(&run.err, "which do you say: [1] bez těch brkot");
    assert_has(&last_line(&desk, "mine.tsv"), "brkotba žena fleeting-e");
}

#[test]
fn the_empty_start_has_numbers_punctuation_and_universal_features() {
    let desk = Desk::with_tiny_language();
    let printed = desk.run_with("analyze --data data --output conllu", "12 matek.");
    let columns = |line: &str| {
        let cells: Vec<&str> = line.split('\t').collect();
        cells.get(1..6).map(|cells| cells.join(" "))
    };
    assert_eq!(
        printed.out.lines().filter_map(columns).collect::<Vec<_>>(),
        [
            "12 12 NUM C-- _",
            "matek matka NOUN NP2 Case=Gen|Number=Plur",
            ". . PUNCT Z-- _"
        ]
    );
}

#[test]
fn a_nominative_in_a_part_of_its_own_stands_in_its_table() {
    let desk = Desk::with_tiny_language();
    assert_eq!(
        desk.ok("add lēx lēgis --data data"),
        "lēx: paradigm rēx

noun
             singular  plural
 nominative  lēx       lēgēs
 genitive    lēgis     lēgum
 dative      lēgī      lēgibus
"
    );
    let added = "data/lexicon/xx/core/added.tsv";
    assert_eq!(last_line(&desk, added), "lēx rēx oblique=lēgis");
    desk.ok("add vōx vōcibus --data data");
    assert_eq!(last_line(&desk, added), "vōx rēx oblique=vōcis");
}

#[test]
fn a_second_form_may_give_a_bare_stem_even_for_the_first_word() {
    let desk = Desk::with_tiny_language();
    desk.write(
        NOUNS,
        "version: 1
paradigms:
  rēx:
    symbol: R
    parts:
      nominative: {tag: NS1}
      stem: {add: ''}
      others: {from: stem, tag: 'N{number}{case}', suffixes: {S2: is, S3: ī, P1: ēs}}
",
    );
    for words in ["rēx rēx stem=rēg\n", ""] {
        desk.write(WORDS, words);
        desk.write("mine.tsv", "");
        let table = desk.ok("add lēx lēgis --yes --data data --lexicon mine.tsv");
        assert_has(&table, " dative      lēgī");
    }
}

#[test]
fn hints_come_from_the_language_at_hand() {
    let desk = Desk::with_tiny_language();
    let alone = desk.run("add lēx --data data");
    assert_eq!(alone.code, 1);
    assert_has(&alone.err, "give one more form, as `rēx` needs `rēgis`");
    let irregular = desk.run("add ryba xyz --data data");
    assert_has(&irregular.err, "on the line itself, as P3=FORM");
}

#[test]
fn a_corpus_is_read_in_its_encoding() {
    let desk = Desk::with_tiny_language();
    let text = "Příliš žluťoučká šťáva, šťávy a šťávam.\n";
    desk.write("old.txt", encoding_rs::WINDOWS_1250.encode(text).0);
    let guessed = desk.run("suggest --corpus old.txt --data data");
    assert!(guessed.out.starts_with("šťáva\tlipa"), "{}", guessed.out);
    assert_has(&guessed.err, "windows-1250");
    let told = desk.run("suggest --corpus old.txt --encoding windows-1250 --data data");
    assert_eq!((told.out, told.err.as_str()), (guessed.out, ""));

    desk.write("decomposed.txt", "s\u{30C}t\u{30C}a\u{301}va");
    let composed = desk.ok("suggest --corpus decomposed.txt --data data");
    assert_has(&composed, "šťáva\tlipa");

    desk.write(
        "torn.txt",
        [b"vrba vrby\n\xFF\xFF\n", "šťáva\n".as_bytes()].concat(),
    );
    let torn = desk.run("suggest --corpus torn.txt --encoding utf-8 --data data");
    assert_eq!(torn.code, 1);
    assert_has(&torn.err, "torn.txt:2");
    assert_has(&torn.out, "vrba\tlipa");
    assert_has(&torn.out, "šťáva\tlipa");
}
