//! What a grammar file may say, and the messages for what it may not.

use std::fs;

use pretty_assertions::assert_eq;
use tvar::Analyzer;
use tvar::chunk::Chunker;

use crate::{assert_tree, chunker, words};

#[test]
fn rules_run_over_lines_and_may_be_repeated() {
    let grammar = "% a comment\r\nnoun-group==>A,+B % another\r\n | C.\nnoun-group ==> A, +B.";
    assert_tree(
        grammar,
        "A B C",
        "S ( noun-group ( A +B ) noun-group ( +C ) )",
    );
}

#[test]
fn only_a_wildcard_matches_a_prefix() {
    assert_tree("x ==> NN. y ==> V*.", "NNS VB nn", "S ( NNS y ( +VB ) nn )");
}

#[test]
fn a_qualifier_may_follow_a_space_and_hold_punctuation() {
    let grammar = "x ==> V <be>, F(.), F(%), F()), F(\"), V<'re>.";
    assert_tree(
        grammar,
        "is/be/V ./F %/F )/F \"/F r/'re/V",
        r#"x ( +is . % ")" "\"" r )"#,
    );
}

#[test]
fn wildcards_cover_nonterminals() {
    let grammar = "x ==> V*, +part-*. part-m ==> M. part-f ==> F. VP ==> Q.";
    assert_tree(grammar, "V F", "x ( V +part-f ( +F ) )");
    assert_tree(grammar, "Q M", "S ( VP ( +Q ) part-m ( +M ) )");
}

#[test]
fn any_character_can_be_part_of_a_tag() {
    assert_tree(
        r"x ==> J^*, J\,*, Z:*, C=*, \., J\*, PRP$.",
        "J^- J,- Z:- C=- . J* PRP$",
        "x ( +J^- J,- Z:- C=- . J* PRP$ )",
    );
}

#[test]
fn variables_agree_within_a_rule() {
    let grammar = "@VARIABLE n = S P. @MACRO m = -{n}. np{m} ==> A{n}, +N{n}. one ==> C, N{n=S}.";
    assert_tree(
        grammar,
        "AS NS AP NP AS NP",
        "S ( np-S ( AS +NS ) np-P ( AP +NP ) AS NP )",
    );
    assert_tree(grammar, "C NS C NP", "S ( one ( +C NS ) C NP )");
    assert_tree(
        &format!("{grammar} @LABEL np = np-*."),
        "AP NP",
        "np ( AP +NP )",
    );
}

#[test]
fn positional_tags_match_the_sets_that_hold_a_value() {
    let sentence = "ten/PDYS1---------- ta/PDFS1----------";
    assert_tree(
        "@POSITIONAL. x ==> P?MS[14]*.",
        sentence,
        "S ( x ( +ten ) ta )",
    );
    assert_tree("x ==> PDMS1*.", sentence, "S ( ten ta )");
}

#[test]
fn regular_expressions_can_be_negated_and_combined() {
    let grammar = r"x ==> N(/\p{Lu}.*/)<!/.*s/>.";
    assert_tree(grammar, "Ann/N ann/N James/N", "S ( x ( +Ann ) ann James )");
}

#[test]
fn the_version_tells_whether_a_qualifier_is_a_list() {
    let sentence = "pan/N paní/N";
    assert_tree("@VERSION 1. x ==> N<pan paní>.", sentence, "S ( pan paní )");
    assert_tree(
        "@VERSION 2. x ==> N<pan paní>, *(*í).",
        sentence,
        "x ( +pan paní )",
    );
}

#[test]
fn files_are_found_beside_the_file_that_names_them() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    fs::create_dir(folder.path().join("more")).unwrap();
    write(
        "main.gram",
        "x ==> V*<\"words.dat\">. @INCLUDE \"more/forms.gram\".",
    );
    write("words.dat", "\u{feff}go\r\nbe \r\n");
    write(
        "more/forms.gram",
        "y ==> V*(\"words.dat\"). @INCLUDE \"forms.gram\".",
    );
    write("more/words.dat", "% forms\nran\n");
    let chunker = Chunker::from_file(folder.path().join("main.gram"), &Analyzer::czech()).unwrap();
    let chunks = chunker.parse(&words("went/go/V is/be/V Ran/run/V runs/run/V"));
    assert_eq!(
        chunks.unwrap().to_string(),
        "S ( x ( +went ) x ( +is ) y ( +Ran ) runs )"
    );
}

#[test]
fn slips_are_warnings() {
    let chunker = chunker("noun ==> N.\nx ==> nuon | noun(a).\n@HIDDEN y. @START S.");
    let found: Vec<_> = (chunker.warnings())
        .map(|it| (it.line().unwrap(), it.message()))
        .collect();
    let expected = [
        (2, "no rule defines `nuon`"),
        (
            2,
            "only a tag takes a form or a lemma, so `noun` is one here",
        ),
        (3, "no rule defines `y`"),
    ];
    assert_eq!(found, expected);
}

#[test]
fn mistakes_have_a_place_and_a_cause() {
    let declare = |name| format!("@VARIABLE {name} = 0 1 2 3 4 5 6 7 8 9. ");
    let huge =
        ["a", "b", "c", "d", "e", "f"].map(declare).concat() + "\nx ==> A{a}{b}{c}{d}{e}{f}.";
    let cases = [
        ("x ==> A.\ny -> B.", (2, 3), "expected `==>`"),
        ("x ==> A\ny ==> B.", (2, 1), "the `.` that ends the rule"),
        ("x ==> A", (1, 7), "the file ends"),
        ("x ==> A | .", (1, 11), "cannot be empty"),
        ("x ==> A<be.", (1, 8), "`<` is not closed"),
        ("x ==> A(\"no such file\").", (1, 7), "no such file"),
        ("x ==> A(/[/).", (1, 7), "bad regular expression"),
        ("x ==> A{n}.", (1, 7), "no @VARIABLE"),
        ("x ==> A ~b.", (1, 9), "a cost"),
        ("x* ==> A.", (1, 1), "a wildcard"),
        ("x ==> A. @START x y.", (1, 19), "only one start symbol"),
        ("x ==> A. @HIDEN x.", (1, 10), "unknown directive"),
        ("x ==> A. @VERSION 3.", (1, 10), "version 3"),
        ("@POSITIONAL. x ==> NNK*.", (1, 20), "NNK"),
        (&huge, (2, 1), "over 500000 symbols"),
    ];
    for (grammar, place, cause) in cases {
        let found = Chunker::from_text(grammar, &Analyzer::czech()).unwrap_err();
        let first = found.iter().next().unwrap();
        assert_eq!(first.line().zip(first.column()), Some(place), "{found}");
        assert!(first.message().contains(cause), "{found}");
    }
}

#[test]
fn one_run_finds_several_mistakes() {
    let found = Chunker::from_text("x ==> .\ny ==> A.\nz B.", &Analyzer::czech()).unwrap_err();
    assert_eq!(found.iter().len(), 2);
}
