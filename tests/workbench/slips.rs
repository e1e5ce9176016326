//! Textbook habits and YAML slips get the right line and a remedy.

use pretty_assertions::assert_eq;
use serde_json::Value;

use crate::{Desk, NOUNS, WORDS, assert_has};

const ROSA: &str = "version: 1
paradigms:
  rosa:
    symbol: N1
    tag: N{number}{case}
    suffixes:
      S: [a, ae, ae]
      P: [ae, ārum, īs]
    examples:
      rosa: {S2: rosae}
";

fn latin(paradigms: &str, more_words: &str) -> Desk {
    let desk = Desk::with_tiny_language();
    desk.write(NOUNS, paradigms);
    desk.write(
        WORDS,
        format!("rosa rosa\nvia rosa\nterra rosa\n{more_words}"),
    );
    desk
}

/// Each finding as `line: severity: message; help`.
fn findings(desk: &Desk) -> Vec<String> {
    let found: Value = serde_json::from_str(&desk.run("check --json data").out).unwrap();
    let show = |found: &Value| {
        let [severity, message, help] =
            ["severity", "message", "help"].map(|key| found[key].as_str().unwrap_or_default());
        format!("{}: {severity}: {message}; {help}", found["line"])
    };
    found.as_array().unwrap().iter().map(show).collect()
}

/// The change to [`ROSA`] gives just one finding, which holds each of the `expected` texts.
#[track_caller]
fn assert_only_finding(from: &str, to: &str, expected: [&str; 2]) {
    assert!(ROSA.contains(from));
    let found = findings(&latin(&ROSA.replacen(from, to, 1), ""));
    assert_eq!(found.len(), 1, "{to}: {found:#?}");
    assert!(found[0].starts_with(expected[0]), "{to}: {found:#?}");
    assert_has(&found[0], expected[1]);
}

#[test]
fn textbook_habits_in_suffixes_get_the_right_spelling() {
    assert_eq!(findings(&latin(ROSA, "")), [""; 0]);
    for (written, remedy) in [
        ("-īs", "write `īs`"),
        ("–īs", "write `īs`"),
        ("īs/ābus", "write `īs | ābus`"),
        ("-īs/-ābus", "write `īs | ābus`"),
        ("īs | -ābus", "write `ābus`"),
        ("0", "an empty suffix as \"\""),
        ("Ø", "an empty suffix as \"\""),
        ("-ø", "an empty suffix as \"\""),
        ("„“", "an empty suffix as \"\""),
        ("–", "a missing cell as \"-\""),
        ("īs*", "write `īs`"),
        ("ĪS", "write `īs`"),
        ("\u{430}s", "U+0430"),
    ] {
        let row = format!("{written}]");
        assert_only_finding("īs]", &row, ["8: warning: the suffix", remedy]);
    }
}

#[test]
fn a_mark_listed_under_sounds_is_meant() {
    let glottal = ROSA.replace("īs]", "ī7]");
    assert_eq!(findings(&latin(&glottal, "")).len(), 1);
    let declared = format!("{glottal}sounds: {{stop: [7]}}\n");
    assert_eq!(findings(&latin(&declared, "")), [""; 0]);
}

#[test]
fn textbook_habits_on_a_lexicon_line_get_the_right_spelling() {
    for (field, remedy) in [
        ("P3=deābus,deīs", "write `deābus|deīs`"),
        ("P3=deābus/deīs", "write `deābus|deīs`"),
        ("P3=-ābus", "write the whole form"),
        ("P3=–", "a plain -"),
    ] {
        let found = findings(&latin(ROSA, &format!("dea rosa {field}\n")));
        assert_eq!(found.len(), 1, "{found:#?}");
        assert_has(&found[0], "4: warning: the form");
        assert_has(&found[0], remedy);
    }
    let sound = "dea rosa P3=deābus|deīs P2=-\nsemi-dea rosa P3=semi-deābus\n";
    assert_eq!(findings(&latin(ROSA, sound)), [""; 0]);
}

#[test]
fn a_slip_fails_a_strict_check_and_is_named_by_compile_but_still_opens() {
    let desk = latin(&ROSA.replace("īs]", "-īs]"), "");
    assert_eq!(desk.run("check --strict data").code, 1);
    let compiled = desk.run("compile --data data");
    assert_eq!(compiled.code, 0);
    assert_has(&compiled.err, "nouns.yaml:8:21: warning: the suffix `-īs`");
}

#[test]
fn a_repeated_symbol_is_named_with_its_first_owner() {
    let twice = format!("{ROSA}  dea: {{like: rosa, symbol: N1}}\n");
    let found = findings(&latin(&twice, "dea dea\n"));
    assert_eq!(found.len(), 1, "{found:#?}");
    assert_has(
        &found[0],
        "11: warning: the symbol `N1` is also that of `rosa`",
    );
}

#[test]
fn a_short_row_is_reported_once() {
    let expected = ["7: error: expected 3 cells in this row", "found 2"];
    assert_only_finding("[a, ae, ae]", "[a, ae]", expected);
}

#[test]
fn slips_of_punctuation_get_their_own_line() {
    for (from, to, expected) in [
        (
            "symbol: N1",
            "symbol:N1",
            ["4: error: a space", "`symbol: N1`"],
        ),
        ("tag: N", "tag:N", ["5: error: a space", "`tag: N{number}"]),
        ("rosa: {", "rosa:{", ["10: error: a space", "`rosa: {S2"]),
        ("P: [", "P:[", ["8: error: a space", "`P: [ae"]),
        (
            "S2: rosae",
            "S2:rosae",
            ["10: error: a space", "`S2: rosae`"],
        ),
        (
            "ae, ae]",
            "ae, ae",
            ["7: error: this `[` is never", "with `]`"],
        ),
        ("īs]", "īs", ["8: error: this `[` is never", "with `]`"]),
        (
            "rosae}",
            "rosae",
            ["10: error: this `{` is never", "with `}`"],
        ),
        ("ārum", "\"", ["8: error: this `\"` is never", "with `\"`"]),
        ("ārum", "", ["8: error: nothing stands before", "as \"\""]),
        (
            "P: [ae, ārum, īs]",
            "P1: -",
            ["8: error: a `-`", "in quotes"],
        ),
        ("īs]", "īs]]", ["8: error: more follows", "remove it"]),
        (
            "tag: N",
            "tag N",
            ["5: error: this line has no `:`", "key: value"],
        ),
    ] {
        assert_only_finding(from, to, expected);
    }
}

#[test]
fn any_line_at_the_wrong_depth_is_named_with_the_right_one() {
    let rules =
        "  dea:\n    like: rosa\n    examples:\n      dea: {S2: deae}\n      via: {S2: viae}
alternations:\n  soften:\n    - k → c / _ + e\n    - g → z / _ + e\n  drop: [a → ∅ / _ +]\n";
    let text = format!("{ROSA}{rules}");
    let lines: Vec<&str> = text.lines().collect();
    let desk = latin(&text, "");
    for (at, line) in lines.iter().enumerate() {
        let right = line.len() - line.trim_start().len();
        // The only line of a block may stand at any depth under its key.
        let is_alone = line.contains("rosae");
        for wrong in right.saturating_sub(2)..=right + 2 {
            if wrong == right || (is_alone && wrong > right - 2) {
                continue;
            }
            let moved = " ".repeat(wrong) + line.trim_start();
            desk.write(
                NOUNS,
                [&lines[..at], &[&moved], &lines[at + 1..]]
                    .concat()
                    .join("\n"),
            );
            let found = findings(&desk);
            assert_eq!(found.len(), 1, "{moved}: {found:#?}");
            assert_has(&found[0], &format!("{}: error: wrong indentation", at + 1));
            assert_has(&found[0], &format!("with {right} spaces, not {wrong}"));
        }
    }
}

#[test]
fn a_line_of_terms_that_translates_nothing_is_named() {
    let desk = latin(ROSA, "");
    std::fs::create_dir(desk.0.path().join("data/paradigms/xx/terms")).unwrap();
    desk.write(
        "data/paradigms/xx/terms/de.tsv",
        "# tvar terms 1\n\"dative\"\t\"Wemfall\"\nWesfall\tgenitive\n",
    );
    let found = findings(&desk);
    assert_eq!(found.len(), 1, "{found:#?}");
    assert_has(&found[0], "3: warning: tvar never says `Wesfall`");
    assert_has(&desk.ok("table rosa --terms de --data data"), " Wemfall ");
}
