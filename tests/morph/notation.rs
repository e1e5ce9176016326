//! Runs the examples of docs/notation.md: paradigms, then words, then the forms that they give.

use std::fs;

use crate::{root, tables, tiny};

#[test]
fn every_example_in_the_manual_gives_its_forms() {
    let manual = fs::read_to_string(root().join("docs/notation.md")).unwrap();
    let blocks = manual
        .split("```")
        .skip(1)
        .step_by(2)
        .map(|block| block.split_once('\n').unwrap());
    let (mut paradigms, mut lexicon, mut failures, mut examples) = ("", "", Vec::new(), 0);
    for (kind, text) in blocks {
        match kind {
            "yaml" => paradigms = text,
            "tsv" => lexicon = text,
            "forms" => {
                let analyzer = tiny(paradigms, lexicon).unwrap_or_else(|found| panic!("{found}"));
                assert!(tables::check(&analyzer, lexicon, text, &mut failures) > 0);
                examples += 1;
            }
            _ => {}
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(examples >= 13, "only {examples} examples were found");
}

#[test]
fn every_scalar_is_text() {
    let paradigms = "version: 1\nparadigms:\n  null: {symbol: 1, tag: 'NNIS{case}-----A----', suffixes: {1: no, 2: on, 3: null, 4: 01, 5: 1.50, 6: ~, 7: true}}";
    let analyzer = tiny(paradigms, "xno null").unwrap();
    assert_eq!(
        crate::forms(&analyzer, "xno", "").join(" "),
        "xno xon xnull x01 x1.50 x~ xtrue"
    );
}

#[test]
fn a_letter_keeps_its_combining_accent() {
    let paradigms = "version: 1\nparadigms:\n  p: {symbol: N, tag: 'NNIS{case}-----A----', suffixes: {1: '', 2: \"\\u030Aa\"}}";
    let tree = tiny(paradigms, "ar p").unwrap().trees("ar\u{30A}a")[0].to_string();
    assert!(
        tree.contains("( a )") && tree.contains("( r\u{30A} a )"),
        "{tree}"
    );
}
