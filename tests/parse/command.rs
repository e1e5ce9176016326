//! `tvar parse`.

use assert_cmd::Command;
use pretty_assertions::assert_eq;

use crate::EXAMPLES;

/// The exit code, stdout and stderr.
fn run(args: &str, stdin: impl Into<Vec<u8>>) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tvar"));
    command
        .current_dir(EXAMPLES)
        .arg("parse")
        .args(args.split(' '));
    let output = command.write_stdin(stdin).output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (
        output.status.code().unwrap(),
        text(output.stdout),
        text(output.stderr),
    )
}

#[test]
fn count_prints_one_number() {
    let args = format!("--grammar aac.cfg --show count {}", ["a"; 30].join(" "));
    assert_eq!(
        run(&args, ""),
        (0, "1002242216651368\n".into(), String::new())
    );
}

#[test]
fn trees_past_the_limit_are_announced() {
    let (code, out, err) = run("--grammar aac.cfg --chars --limit 2 aaaa", "");
    assert_eq!((code, out.lines().count()), (0, 2));
    assert_eq!(err, "tvar: trees shown: 2, count: 5; --limit shows more\n");
}

#[test]
fn a_bad_line_is_reported_and_the_rest_still_run() {
    let lines = "a a a\r\n\r\naac\r\na a a a a\r\na c\r\n";
    let (code, out, err) = run("--grammar aac.cfg --show count --max-length 4", lines);
    assert_eq!((code, out.as_str()), (1, "2\n0\n\n1\n"));
    assert_eq!(
        err,
        "tvar: line 3: no parse: the grammar does not know token 1, `aac`; \
         --chars splits the input into letters\n\
         tvar: line 4: the input has 5 tokens, over the limit of 4; raise --max-length\n"
    );
}

#[test]
fn mistakes_in_the_grammar_and_the_lexicon_come_together() {
    let (code, out, err) = run("--grammar binoculars.lex --lexicon absent.lex a", "");
    assert_eq!((code, out.as_str()), (1, ""));
    assert!(
        err.starts_with("absent.lex: error: cannot read the file"),
        "{err}"
    );
    assert!(
        err.contains("binoculars.lex:2:13: error: expected `->`"),
        "{err}"
    );
}

#[test]
fn the_lexicon_and_another_start_symbol() {
    let args = "--grammar binoculars.cfg --lexicon binoculars.lex --start NP a duck";
    assert_eq!(
        run(args, ""),
        (0, "NP ( Det ( a ) N ( duck ) )\n".into(), String::new())
    );
}

#[test]
fn svg_is_one_document_for_all_trees() {
    let (code, out, _) = run("--grammar ab.cfg --format svg a b", "");
    assert_eq!(
        (
            code,
            out.matches("<svg").count(),
            out.matches(">S<").count()
        ),
        (0, 1, 2)
    );
}

#[test]
fn wrong_usage_names_its_cause() {
    for (args, cause) in [
        ("--strategy early a", "earley"),
        ("--start Z a", "`Z` heads no rule"),
        ("--island 1 a", "needs --strategy island"),
        ("--show count --format json a", "needs --show trees"),
        ("--format svg", "takes one input"),
    ] {
        let (code, out, err) = run(&format!("--grammar ab.cfg {args}"), "a\na b\n");
        assert_eq!((code, out.as_str()), (2, ""), "{args}");
        assert!(err.contains(cause), "{err}");
    }
}

#[test]
fn a_line_is_answered_while_stdin_is_still_open() {
    use std::io::{BufRead, BufReader, Write};
    use std::process::{Command, Stdio};

    let mut child = Command::new(env!("CARGO_BIN_EXE_tvar"))
        .current_dir(EXAMPLES)
        .args(["parse", "--grammar", "aac.cfg", "--show", "count"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    for (line, count) in [("a a a", "2"), ("a", "1")] {
        writeln!(child.stdin.as_ref().unwrap(), "{line}").unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), count);
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn an_undecodable_line_keeps_its_place() {
    let lines = ["# žluťoučký\na a a\n".as_bytes(), b"a \xC5\na"].concat();
    let (code, out, err) = run("--grammar aac.cfg --show count", lines);
    assert_eq!((code, out.as_str()), (1, "0\n2\n\n1\n"), "{err}");
    assert!(err.contains("<stdin>:3:"), "{err}");
}

#[test]
#[cfg(unix)]
fn the_examples_in_the_help_run_in_an_empty_folder() {
    let (_, help, _) = run("--help", "");
    let script = help.split("Examples:").nth(1).unwrap();
    let folder = tempfile::TempDir::new().unwrap();
    let program = env!("CARGO_BIN_EXE_tvar");
    Command::new("sh")
        .args(["-ec", &script.replace("  tvar ", &format!("'{program}' "))])
        .current_dir(&folder)
        .assert()
        .success();
}

/// Runs the command on a grammar and a lexicon that are given as text.
fn run_on(grammar: &str, lexicon: &str, args: &str) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| {
        let path = folder.path().join(name);
        std::fs::write(&path, text).unwrap();
        path.display().to_string()
    };
    let grammar = write("g.cfg", grammar);
    let lexicon = write("g.lex", lexicon);
    run(
        &format!("--grammar {grammar} --lexicon {lexicon} {args}"),
        "",
    )
}

#[test]
fn a_terminal_with_a_space_matches_its_words() {
    let grammar = "S -> N 'loves' N\nN -> 'New York' | 'New' | A N\nA -> 'New'";
    let (code, out, _) = run_on(
        grammar,
        "N -> 'York' | 'San José'",
        "San José loves New York",
    );
    assert_eq!(code, 0);
    assert_eq!(
        out,
        "S ( N ( San José ) loves N ( New York ) )\n\
         S ( N ( San José ) loves N ( A ( New ) N ( York ) ) )\n"
    );
}

#[test]
fn no_parse_hints_at_the_top_symbol() {
    let hint = |grammar, args| run_on(grammar, "", args).2;
    let upside_down = "NP -> 'cats'\nClause -> NP 'sleep'";
    assert_eq!(
        hint(upside_down, "cats sleep"),
        "tvar: no parse from `NP`, the head of the first rule; try --start Clause\n"
    );
    let recursive = "NP -> 'cats' | 'that' S\nS -> NP 'sleep'";
    assert!(hint(recursive, "cats sleep").ends_with("try --start S\n"));
    assert_eq!(hint(upside_down, "--start Clause cats sleep"), "");
    assert_eq!(
        hint(upside_down, "--start NP cats sleep"),
        "tvar: no parse\n"
    );
    assert_eq!(
        hint("S -> A A\nA -> 'a'\nUnused -> A", "a"),
        "tvar: no parse\n"
    );
}

#[test]
fn warnings_take_one_line_unless_they_are_asked_for() {
    let grammar = "S -> 'a' | Np\nS -> Vp";
    let (code, _, summary) = run_on(grammar, "", "a");
    assert_eq!((code, summary.lines().count()), (0, 1));
    assert!(
        summary.contains("g.cfg:1: warning: `Np` heads no rule"),
        "{summary}"
    );
    assert!(
        summary.ends_with("(and 1 more; --warnings shows all)\n"),
        "{summary}"
    );
    let (_, _, all) = run_on(grammar, "", "--warnings a");
    assert!(all.contains("`Np`") && all.contains("`Vp`"), "{all}");
}
