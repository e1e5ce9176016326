//! `tvar chunk` and `tvar inflect`.

use pretty_assertions::assert_eq;

use crate::program::{output, run};

const ENGLISH: &str = "chunk --grammar grammars/examples/english.gram --input conllu";

#[test]
fn the_tree_shows_the_readings_that_are_left() {
    let expected =
        "S\n  pp\n    +k  k RR--3----------\n    np\n      +matce  matka NNFS3-----A----\n\n";
    assert_eq!(output("chunk k matce", ""), expected);
}

#[test]
fn conllu_keeps_its_own_tags() {
    let input = include_str!("../../grammars/examples/english.conllu");
    let tree = "S ( np ( The old +cat ) vp ( is +sleeping ) pp ( +on np ( +it ) ) . )\n";
    assert_eq!(
        output(&format!("{ENGLISH} --output brackets"), input.repeat(2)),
        tree.repeat(2)
    );
    let universal = output(&format!("{ENGLISH} --upos --output vertical"), input);
    assert!(universal.starts_with("The\tthe\tDET\n"), "{universal}");
}

#[test]
fn json_links_nodes_to_words() {
    let json: serde_json::Value = output("chunk --output jsonl", "k matce").parse().unwrap();
    assert_eq!(json["nodes"][3]["label"], "np");
    assert_eq!(json["nodes"][3]["start"], 1);
    assert_eq!(json["words"][1]["readings"][0]["tag"], "NNFS3-----A----");
}

#[test]
fn json_marks_guesses_as_analyze_does() {
    let chunked: serde_json::Value = output("chunk --output jsonl", "šmudlinkami")
        .parse()
        .unwrap();
    let analyzed: serde_json::Value = output("analyze --output jsonl", "šmudlinkami")
        .parse()
        .unwrap();
    let reading = &chunked["words"][0]["readings"][0];
    assert_eq!(reading["origin"], "guess");
    assert_eq!(*reading, analyzed["readings"][0]);
}

#[test]
fn a_bad_grammar_is_located() {
    let done = run("chunk --grammar grammars/examples/ab.cfg a", "");
    assert_eq!((done.code, done.stdout.as_str()), (1, ""));
    assert!(
        done.stderr.starts_with("grammars/examples/ab.cfg:1:"),
        "{}",
        done.stderr
    );
}

#[test]
fn each_line_gets_a_line_and_a_bad_one_is_kept() {
    let done = run(
        "inflect --case vocative",
        "Jan Novák\r\n\r\npro děti\r\npan Svoboda",
    );
    assert_eq!(done.stdout, "Jane Nováku\n\npro děti\npane Svobodo\n");
    assert!(done.stderr.contains("line 3"), "{}", done.stderr);
    assert_eq!(done.code, 1);
}

#[test]
fn phrases_are_decoded() {
    let found = output(
        "inflect --case 3 --encoding windows-1250",
        b"mlad\xe1 \x9eena\n",
    );
    assert_eq!(found, "mladé ženě\n");
}

#[test]
fn an_unknown_case_is_wrong_usage() {
    let done = run("inflect matka --case ablative", "");
    assert_eq!(done.code, 2);
    assert!(done.stderr.contains("3 (dative)"), "{}", done.stderr);
}

#[test]
fn a_doubt_is_a_warning_and_without_guessing_a_failure() {
    let done = run("inflect --case 3", "Eva\nSaša\n");
    assert_eq!((done.stdout.lines().count(), done.code), (2, 0));
    assert!(
        done.stderr.starts_with("tvar: <stdin>, line 2: uncertain"),
        "{}",
        done.stderr
    );
    let done = run("inflect --case 3 --no-guess", "Eva\nSaša\n");
    assert_eq!((done.stdout.as_str(), done.code), ("Evě\nSaša\n", 1));
    assert!(
        done.stderr.contains("line 2: left unchanged"),
        "{}",
        done.stderr
    );
}

#[test]
fn a_column_can_be_answered_in_json() {
    let found = output(
        "inflect --case 5 --column 2 --separator : --no-header --output jsonl",
        "1:Eva\n",
    );
    let found: serde_json::Value = serde_json::from_str(&found).unwrap();
    assert_eq!(
        (&found["result"], &found["line"]),
        (&"Evo".into(), &1.into())
    );
}
