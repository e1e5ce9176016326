use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::{Desk, NOUNS, WORDS, assert_has};

#[test]
fn the_shipped_data_and_the_empty_start_are_clean() {
    let desk = Desk::with_tiny_language();
    for line in [
        "check --strict",
        "check --strict --lang sk",
        "check --strict data",
    ] {
        assert_eq!(desk.ok(line), "");
    }
}

#[test]
fn init_overwrites_nothing() {
    let desk = Desk::with_tiny_language();
    desk.write(WORDS, "mine");
    std::fs::remove_file(desk.0.path().join(NOUNS)).unwrap();
    let run = desk.run("init --empty data");
    assert_eq!(
        (
            run.code,
            desk.read(WORDS),
            desk.0.path().join(NOUNS).exists()
        ),
        (1, "mine".to_owned(), false)
    );
    assert_has(&run.err, "exists, and nothing is overwritten");
    desk.ok("init --lang sk data");
    assert_has(&desk.ok("analyze --data data --lang sk ženami"), "žena");
}

#[test]
fn the_schema_in_the_repository_is_the_one_that_init_writes() {
    let kept = include_str!("../../docs/paradigms.schema.json").replace("\r\n", "\n");
    assert_eq!(
        Desk::with_tiny_language().read("data/paradigms.schema.json"),
        kept,
        "copy it from `tvar init`"
    );
}

#[test]
fn errors_and_warnings_come_in_one_run() {
    let desk = Desk::with_tiny_language();
    desk.edit(NOUNS, "S3: matce", "S3: matke");
    desk.write(
        WORDS,
        "lipa lipa fleeting-e\nmatka lipa fleting-e\nmost lipa\n",
    );
    let run = desk.run("check data");
    assert_eq!(
        (run.code, run.err.as_str()),
        (1, "errors: 3, warnings: 1\n"),
        "{}",
        run.out
    );
    for expected in [
        "nouns.tsv:1:11: warning: the alternation `fleeting-e` never applies to `lipa`",
        "nouns.tsv:2:12: error: unknown option or alternation `fleting-e`",
        "did you mean `fleeting-e`?",
        "nouns.tsv:3:1: error: `most` does not fit the paradigm `lipa`",
        "error: the example expects `matke` as S3 of `matka`, but the paradigm gives `matce`",
    ] {
        assert_has(&run.out, expected);
    }
}

#[test]
fn what_has_no_effect_fails_only_under_strict() {
    let desk = Desk::with_tiny_language();
    desk.write(
        "data/paradigms/xx/more.yaml",
        "version: 1\nparadigms:\n  spare: {like: lipa}\nalternations:\n  idle: [x → y / _ +]\n",
    );
    desk.write("data/lexicon/xx/core/saved.csv", "ryba,lipa\n");
    assert_eq!(
        (
            desk.run("check data").code,
            desk.run("check --strict data").code
        ),
        (0, 1)
    );
    let found: Value = serde_json::from_str(&desk.ok("check --json --data data")).unwrap();
    let shown: Vec<Value> = found
        .as_array()
        .unwrap()
        .iter()
        .map(|found| json!([found["severity"], found["line"], found["message"]]))
        .collect();
    assert_eq!(
        json!(shown),
        json!([
            ["warning", null, "this file is not read"],
            ["warning", 3, "the paradigm `spare` is unused"],
            ["warning", 5, "the alternation `idle` never applies"],
        ])
    );
}

#[test]
fn an_alias_explosion_is_refused() {
    let desk = Desk::with_tiny_language();
    let levels: String = (1..30)
        .map(|n| format!("  a{n}: &a{n} [*a{0}, *a{0}, *a{0}, *a{0}]\n", n - 1))
        .collect();
    desk.write(
        "data/paradigms/xx/bomb.yaml",
        format!("version: 1\nsounds:\n  a0: &a0 [x]\n{levels}"),
    );
    let run = desk.run("check data");
    assert_eq!(run.code, 1);
    assert_has(&run.out, "bomb.yaml");
}

#[test]
fn explain_names_the_lines_behind_a_reading_and_the_nearest_miss() {
    let desk = Desk::with_tiny_language();
    let explained = desk
        .ok("analyze --data data --explain --no-guess matce matke lipu")
        .replace('\\', "/");
    let lines: Vec<&str> = explained
        .lines()
        .filter(|line| line.starts_with(' '))
        .collect();
    assert_eq!(
        lines[..4],
        [
            "  entry matka lipa fleeting-e, data/lexicon/xx/core/nouns.tsv:4",
            "  paradigm lipa, data/paradigms/xx/nouns.yaml:15, cell S3",
            "  alternation soften, data/paradigms/xx/nouns.yaml:9",
            "  nearest miss: the dative of matka is matce",
        ]
    );
    assert_has(&explained, "is a form of lipa");
    assert_has(&explained, "nearest miss: the word lipa\n");
}

#[test]
fn the_chunk_grammar_is_checked_too() {
    let desk = Desk::with_tiny_language();
    let grammar = "data/grammars/xx/chunk.gram";
    std::fs::create_dir_all(desk.0.path().join("data/grammars/xx")).unwrap();
    desk.write(grammar, "np ==> N*, rest.\n@START np.\n");
    assert_has(&desk.ok("check data"), "chunk.gram:1:");
    assert_eq!(desk.run("check data --strict").code, 1);
    desk.write(grammar, "np ==> N*.\n@STRAT np.\n");
    let run = desk.run("check data");
    assert_eq!(run.code, 1);
    assert_has(&run.out, "chunk.gram:2:");
}

#[test]
fn a_link_to_an_unknown_word_is_warned_of() {
    let desk = Desk::new();
    desk.write(
        "mine.tsv",
        "brkot hrad base=ptákk\nbrkotek hrad base=brkot\n",
    );
    let run = desk.run("check --lexicon mine.tsv");
    assert_eq!(run.err, "errors: 0, warnings: 1\n", "{}", run.out);
    assert!(
        run.out.contains("`base=ptákk` has no effect"),
        "{}",
        run.out
    );
}

#[test]
fn a_withdrawal_that_withdraws_nothing_is_warned_of() {
    let desk = Desk::new();
    desk.write(
        "mine.tsv",
        "matkaa -\nmatčin -\nmatce -\nžena -mladý\nbrkot hrad\nbrkot -\nryba -\nstát -hrad\n",
    );
    let run = desk.run("check --lexicon mine.tsv");
    assert_eq!(run.err, "errors: 0, warnings: 5\n", "{}", run.out);
    for help in [
        "did you mean `matka`?",
        "`matčin` is derived from `matka`",
        "`matce` is a form of `matka`",
        "`žena` is another part of speech",
        "delete the line at mine.tsv:5",
    ] {
        assert_has(&run.out, help);
    }
}

#[test]
fn broken_yaml_hides_only_the_mistakes_that_depend_on_it() {
    let desk = Desk::with_tiny_language();
    desk.write(
        "data/paradigms/xx/more.yaml",
        "version: 1\nparadigms:\n  spare: {like: lipa\n",
    );
    desk.write(
        WORDS,
        "ryba spare\nryba spare\nmost lipa\nmatka lipa fleting-e\nvoda spere\n",
    );
    let run = desk.run("check data");
    assert_eq!(run.err, "errors: 5, warnings: 0\n", "{}", run.out);
    for expected in [
        "more.yaml:3:10: error: this `{` is never closed",
        "nouns.tsv:2:1: error: duplicate entry",
        "nouns.tsv:3:1: error: `most` does not fit",
        "did you mean `fleeting-e`?",
        "did you mean `spare`?",
    ] {
        assert_has(&run.out, expected);
    }
}

#[test]
fn a_no_break_space_in_yaml_is_named() {
    for (from, to) in [
        ("tag: ", "tag:\u{A0}"),
        ("    tag:", "   \u{A0}tag:"),
        ("tag:", "tag\u{A0}:"),
    ] {
        let desk = Desk::with_tiny_language();
        desk.edit(NOUNS, from, to);
        assert_has(&desk.run("check data").out, "error: this is a no-break");
    }
}

#[test]
fn check_says_when_it_checks_the_built_in_data() {
    let desk = Desk::with_tiny_language();
    assert_has(
        &desk.run("check --lang sk").err,
        "checked the built-in data",
    );
    assert_eq!(desk.run("check data").err, "errors: 0, warnings: 0\n");
}

#[test]
fn errors_fail_the_check_even_if_nobody_reads_them() {
    let desk = Desk::with_tiny_language();
    desk.write(WORDS, "most lipa\n");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new(env!("CARGO_BIN_EXE_tvar"));
    command
        .args(["check", "--json", "data"])
        .current_dir(&desk.0)
        .stdout(writer);
    assert_eq!(command.output().unwrap().status.code(), Some(1));
}
