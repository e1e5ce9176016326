//! Reading and printing grammars and lexicons.

use pretty_assertions::assert_eq;
use tvar::Diagnostics;
use tvar::chart::{Lattice, Parser};
use tvar::grammar::{Grammar, Lexicon};

use crate::{grammar, trees};

fn located(errors: &Diagnostics) -> Vec<String> {
    let place = |it: &tvar::Diagnostic| {
        let (line, column) = (it.line().unwrap_or(0), it.column().unwrap_or(0));
        format!("{}:{line}:{column} {}", it.file(), it.message())
    };
    errors.iter().map(place).collect()
}

#[test]
fn spellings_of_one_grammar() {
    for text in [
        "S -> A 'b' | \nA -> \"a\" [0.5]",
        "S → A b | ε ; A → a [0,5]",
        "S->A b|λ\rA->a[.5]",
        "\u{feff}%version 1\r\nS → A \\\r\n b # one\r\n\r\n  # two\r\n  | ''\r\nA --> a [5e-1]",
        "% start S\nS → A b\nA → a [0.5]\nS → A\u{a0}b\nS →",
    ] {
        assert_eq!(
            grammar(text).to_string(),
            "S → A b | ε\nA → a [0.5]\n",
            "{text:?}"
        );
    }
}

#[test]
fn a_symbol_is_a_terminal_if_quoted_or_heading_no_rule() {
    let grammar = grammar("s → 's' s X N' ; N' → n");
    let (_, rule) = grammar.rules().next().unwrap();
    let kinds: Vec<bool> = rule
        .body()
        .iter()
        .map(|&it| grammar.is_terminal(it))
        .collect();
    assert_eq!(kinds, [true, false, true, false]);
}

#[test]
fn any_terminal_and_any_start_read_back() {
    let names = [
        "S", "ε", "λ", "∅", "|", "#", ";", "[", "->", "→", "'", "\"", "'\"\\", "\\", " ", "\n",
        "$", "%", "Ab",
    ];
    let mut built = Grammar::new();
    let [other, start, idle] = ["Žena_1", "S", "Idle"].map(|name| built.nonterminal(name));
    let body = names.map(|name| built.terminal(name));
    built.add_rule(other, &[idle]);
    built.add_rule(start, &body);
    built.set_start(start);
    let read = grammar(&built.to_string());
    assert_eq!(read.to_string(), built.to_string());
    assert_eq!(read.warnings().count(), 0);
    assert!(read.find_nonterminal("Idle").is_some());
    assert!(
        Parser::new(&read)
            .parse(&names.into_iter().collect())
            .unwrap()
            .is_accepted()
    );
}

#[test]
fn all_mistakes_are_located_in_one_run() {
    let text = "S -> NP VP\nNP Det N\nVP -> 'sleeps\nA B -> c\n-> d\nÁ -> e [2] | [0.5] f\n\
                B -> g -> h\n'C' -> i\n%start Z\n%version 2\nx ==> y.\nε -> a\n%begin";
    assert_eq!(
        located(&Grammar::from_text("g", text).unwrap_err()),
        [
            "g:2:4 expected `->` or `→` after the head of the rule",
            "g:3:7 this quote is not closed",
            "g:4:3 a rule has exactly one symbol before its arrow",
            "g:5:1 this rule has no head",
            "g:6:8 this is not a weight",
            "g:6:14 a weight must end its alternative",
            "g:7:8 a second arrow in one rule",
            "g:8:1 a quoted symbol is a terminal and cannot head a rule",
            "g:9:8 the start symbol `Z` heads no rule",
            "g:10:10 cannot read version 2 of the notation",
            "g:11:3 expected `->` or `→`, found `==>`",
            "g:12:1 `ε` cannot head a rule",
            "g:13:1 cannot read this directive",
        ]
    );
    let empty = Grammar::from_text("g", "# nothing").unwrap_err();
    assert_eq!(located(&empty), ["g:0:0 the grammar has no rules"]);
}

#[test]
fn likely_slips_are_warnings() {
    let warnings = |text| located(&grammar(text).warnings().cloned().collect());
    let bare = |name| {
        [format!(
            "<grammar>:1:6 `{name}` heads no rule, so it is read as a terminal"
        )]
    };
    assert_eq!(warnings("S -> Np ; NP -> 'a'"), bare("Np"));
    assert_eq!(warnings("S -> SS | a"), bare("SS"));
    assert_eq!(warnings("S -> ‘a’"), bare("‘a’"));
    assert_eq!(
        warnings("S -> a [0.1] | a [0.2]"),
        ["<grammar>:1:16 this rule is repeated with another weight"]
    );
    assert_eq!(warnings("S -> Sam sleeps"), [""; 0]);
}

#[test]
fn a_lexicon_is_a_list_or_rules() {
    for text in [
        "# words\nsaw\tN V\ndog N # a pet",
        "N -> 'saw' | dog\nV → saw",
    ] {
        let lexicon = Lexicon::from_text("l", text).unwrap();
        assert_eq!(
            Vec::from_iter(lexicon.entries()),
            [("dog", "N"), ("saw", "N"), ("saw", "V")]
        );
    }
    let errors = |text| located(&Lexicon::from_text("l", text).unwrap_err());
    assert_eq!(errors("saw N\ndog"), ["l:2:1 this word has no category"]);
    assert_eq!(
        errors("N -> a\nV -> b c"),
        ["l:2:1 a rule of `V` is not just one word"]
    );
}

#[test]
fn a_lexicon_of_stems_works_over_letters() {
    let lexicon = Lexicon::from_text("l", "mat Stem\nbab Stem").unwrap();
    let grammar = grammar("Form → Stem 'ce'")
        .with_words(&lexicon)
        .spelled_out();
    assert_eq!(grammar.warnings().count(), 0);
    let parse = Parser::new(&grammar)
        .parse(&Lattice::letters("matce"))
        .unwrap();
    assert_eq!(trees(&parse), ["Form ( Stem ( m a t ) c e )"]);
}

#[test]
fn a_quoted_terminal_needs_no_space_after_a_nonterminal() {
    let printed = |text| grammar(text).to_string();
    assert_eq!(
        printed("S -> A'b'A\"c d\"\nA -> 'a'"),
        "S → A b A 'c d'\nA → a\n"
    );
    assert_eq!(printed("S -> A'|'\nA -> 'a'"), "S → A '|'\nA → a\n");
}

#[test]
fn primes_and_apostrophes_stay_in_their_symbols() {
    let primed = "E → T E' | T E''\nE' → p T E' | E'\nE'' → E\nT → t\n";
    assert_eq!(grammar(primed).to_string(), primed);
    assert_eq!(
        grammar("S -> l'eau d'or").to_string(),
        "S → \"l'eau\" \"d'or\"\n"
    );
}

#[test]
fn a_feature_grammar_is_refused_in_one_message() {
    for (text, place) in [
        (
            "% start S\nS -> NP[NUM=?n] VP[NUM=?n]\nNP[NUM=sg] -> 'it'",
            "2:8",
        ),
        ("V[+AUX] -> 'do'", "1:2"),
        ("S[SEM=<app(?a)>, AGR=[NUM=sg]] -> 'a'", "1:2"),
    ] {
        let errors = located(&text.parse::<Grammar>().unwrap_err());
        assert_eq!(errors.len(), 1, "{errors:?}");
        assert!(
            errors[0].contains(&format!("{place} this is a feature grammar")),
            "{errors:?}"
        );
    }
}
