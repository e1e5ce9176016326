//! Each directive, and the choice among edges.

use tvar::chart::LimitError;
use tvar::chunk::Word;

use crate::{assert_tree, chunker, words};

#[test]
fn the_start_symbol_beats_priority() {
    assert_tree(
        "x ==> A. top ==> A. @START top. @PRIOR x.",
        "A",
        "top ( +A )",
    );
}

#[test]
fn a_start_symbol_without_rules_labels_the_invented_root() {
    assert_tree(
        "x ==> A. @START top.",
        "A B A",
        "top ( x ( +A ) B x ( +A ) )",
    );
    assert_tree("x ==> A. @START top.", "", "top ( )");
    assert_eq!(chunker("x ==> A. @START top.").start_symbol(), "top");
}

#[test]
fn any_symbol_is_a_root_unless_it_is_notop() {
    assert_tree("x ==> A, B.", "A B", "x ( +A B )");
    assert_tree("x ==> A, B. @NOTOP x.", "A B", "S ( x ( +A B ) )");
    assert_tree("x ==> A. y ==> A. @NOTOP x. @PRIOR x.", "A", "y ( +A )");
}

#[test]
fn flat_keeps_only_the_highest_of_a_recursion() {
    let grammar = "x ==> A, +x | B.";
    assert_tree(grammar, "A A B", "x ( A +x ( A +x ( +B ) ) )");
    assert_tree(&format!("{grammar} @FLAT x."), "A A B", "x ( A A +B )");
}

#[test]
fn hidden_nodes_give_their_children_and_head_to_the_parent() {
    assert_tree(
        "x ==> y, +y. y ==> A, +B. @HIDDEN y.",
        "A B A B",
        "x ( A B A +B )",
    );
    assert_tree("y ==> A, +B. @HIDDEN y.", "A B", "S ( A B )");
}

#[test]
fn onlytop_is_hidden_except_at_the_root() {
    let grammar = "x ==> A, +x | B. @ONLYTOP x.";
    assert_tree(grammar, "A B", "x ( A +B )");
    assert_tree(grammar, "A B C", "S ( A B C )");
}

#[test]
fn the_first_mention_in_prior_wins() {
    let rules = "x ==> A. y ==> A. z ==> A.";
    assert_tree(&format!("{rules} @PRIOR z y."), "A", "z ( +A )");
    assert_tree(&format!("{rules} @PRIOR y. @PRIOR z y x."), "A", "y ( +A )");
}

#[test]
fn the_longer_rule_wins_after_priority() {
    let rules = "x ==> A, y. y ==> B, C. z ==> A, B, C.";
    assert_tree(rules, "A B C", "z ( +A B C )");
    assert_tree(
        &format!("{rules} @PRIOR x."),
        "A B C",
        "x ( +A y ( +B C ) )",
    );
    assert_tree(
        "x ==> A, y | A, B, +C. y ==> B, C.",
        "A B C",
        "x ( A B +C )",
    );
}

#[test]
fn with_additions_a_form_beats_a_lemma_and_a_lemma_a_bare_tag() {
    assert_tree(
        "@VERSION 1. tag ==> V*. lemma ==> V*<go>. form ==> V*(went).",
        "Went/go/VBD goes/go/VBZ ran/run/VBD",
        "S ( form ( +Went ) lemma ( +goes ) tag ( +ran ) )",
    );
}

#[test]
fn with_additions_a_form_beats_the_longer_rule_but_not_priority() {
    let rules = "@VERSION 1. x ==> A, B, C. y ==> A(went), z. z ==> B, C.";
    assert_tree(rules, "went/go/A B C", "y ( +went z ( +B C ) )");
    let ranked = format!("{rules} @PRIOR x y.");
    assert_tree(&ranked, "went/go/A B C", "x ( +went B C )");
}

#[test]
fn the_widest_span_is_taken_first_and_the_leftmost_on_a_tie() {
    assert_tree(
        "x ==> A, B. y ==> B, C, D.",
        "A B C D",
        "S ( A y ( +B C D ) )",
    );
    assert_tree("y ==> B, C. x ==> A, B.", "A B C", "S ( x ( +A B ) C )");
}

#[test]
fn costs_settle_ties() {
    assert_tree("x ==> A ~2. y ==> A ~1.", "A", "y ( +A )");
}

#[test]
fn cycles_end() {
    assert_tree(
        "x ==> y | x. y ==> x | A. @PRIOR x.",
        "A",
        "x ( +y ( +A ) )",
    );
}

#[test]
fn only_the_readings_of_the_chosen_group_are_left() {
    let saw = Word::new("saw").with("see", "V").with("saw", "N");
    let sentence = [Word::new("the").with("the", "D"), saw.clone(), saw.clone()];
    let chunks = chunker("np ==> D, +N.").parse(&sentence).unwrap();
    let [noun] = chunks.words()[1].analyses() else {
        panic!("{chunks:?}")
    };
    assert_eq!(noun.tag(), "N");
    assert_eq!(chunks.words()[2], saw);
}

#[test]
fn a_deep_tree_needs_no_deep_stack() {
    let sentence = words(&format!("{}B", "A ".repeat(1999)));
    let chunks = chunker("x ==> A, x | B.").parse(&sentence).unwrap();
    assert_eq!(chunks.nodes().last().unwrap().depth(), 2000);
}

#[test]
fn limits_are_errors() {
    let long = chunker("x ==> A.").parse(&words(&"A ".repeat(2001)));
    assert!(matches!(long, Err(LimitError::Length { limit: 2000, .. })));
    let ambiguous = chunker("x ==> x, x, x, x, x, x | x, x | A.").parse(&words(&"A ".repeat(200)));
    assert!(matches!(ambiguous, Err(LimitError::Steps { .. })));
}

#[test]
fn a_sentence_over_the_limit_does_not_spoil_the_next() {
    let chunker = chunker("x ==> x, x, x, x, x, x | x, x | A. y ==> B, +x.");
    assert!(chunker.parse(&words(&"A ".repeat(200))).is_err());
    for _ in 0..2 {
        let chunks = chunker.parse(&words("B A C")).unwrap();
        assert_eq!(chunks.to_string(), "S ( y ( B +x ( +A ) ) C )");
    }
}
