//! Compounds, prefixed words and clitics. Their forms are in tests/paradigms/formation.txt.

use pretty_assertions::assert_eq;
use tvar::{Analyzer, Origin};

use crate::{forms, readings, strict, tiny};

const NOUNS: &str = "version: 1
prefixes: {ge: {symbol: Ge}, un: {symbol: Un, in-lemma: yes}}
paradigms:
  žena: {symbol: NF, tag: 'NNFS{case}-----A----', suffixes: {1: a, 2: y}}
";

#[test]
fn a_formed_word_is_no_guess() {
    for word in [
        "zelenofialového",
        "prapraprababičce",
        "25letý",
        "euromatka",
        "knihus",
    ] {
        assert_eq!(
            Analyzer::czech().analyze(word)[0].origin(),
            Origin::Rule,
            "{word}"
        );
    }
}

#[test]
fn a_simple_word_blocks_the_formed_ones() {
    let rules = format!("{NOUNS}prefixations: {{p: {{prefixes: pra, base: {{tags: NN}}}}}}");
    let analyzer = tiny(&rules, "ha žena\npraha žena -2").unwrap();
    assert_eq!(analyzer.analyze("praha").len(), 1);
    assert_eq!(analyzer.analyze("praha")[0].origin(), Origin::Lexicon);
    assert_eq!(analyzer.analyze("prahy")[0].origin(), Origin::Rule);
}

#[test]
fn a_prefix_changes_the_aspect() {
    let words = Analyzer::builder().lexicon_text("words", "brkotovat kupovat");
    let analyzer = words.build().unwrap().with_guesser(false);
    let aspect = |word| {
        analyzer
            .tagset()
            .spell_features(analyzer.analyze(word)[0].features())
    };
    assert_eq!(aspect("brkotuje"), "Aspect=Imp");
    assert_eq!(aspect("vybrkotuje"), "Aspect=Perf");
    assert_eq!(aspect("spolubrkotuje"), "Aspect=Imp");
    assert_eq!(forms(&analyzer, "vybrkotovat", "Ve"), [""; 0]);
}

#[test]
fn a_users_words_form_compounds_and_withdrawn_ones_do_not() {
    let words = Analyzer::builder().lexicon_text("words", "brkotý mladý\nfialový -");
    let analyzer = words.build().unwrap().with_guesser(false);
    assert!(readings(&analyzer, "brkotozelenou")[0].starts_with("brkotozelený"));
    assert!(readings(&analyzer, "zelenobrkotou")[0].starts_with("zelenobrkotý"));
    assert_eq!(analyzer.analyze("fialovobrkotý"), []);
    assert_eq!(analyzer.analyze("brkotofialový"), []);
}

#[test]
fn a_formed_word_names_its_base_and_rule() {
    let mut families = strict().families().unwrap();
    for (word, base, rule) in [
        ("praprapraprababičce", "prapraprababička", "generations"),
        ("zelenofialového", "fialový", "coordinated"),
    ] {
        let reading = &strict().analyze(word)[0];
        let found = families.base(reading.lemma(), reading.tag()).unwrap();
        assert_eq!((found.lemma(), found.rule()), (base, rule));
    }
}

#[test]
fn a_clitic_is_generated_only_on_request() {
    assert_eq!(forms(&strict(), "kniha", "NNFS4"), ["knihu"]);
    assert_eq!(forms(&strict(), "kniha", "NNFS4????????s"), ["knihus"]);
    assert!(strict().generate("knihas", "").is_err());
}

#[test]
fn a_foreign_name_is_not_taken_for_a_name_with_a_clitic() {
    let analyzer = Analyzer::czech();
    assert!(analyzer.analyze("Olomoucis")[0].is_guess());
    assert_eq!(analyzer.analyze("Knihus")[0].lemma(), "kniha");
}

#[test]
fn clitics_are_split_into_their_words() {
    for (token, words) in [
        ("Knihus", "Knihu kniha|jsi být"),
        ("Kdyžs", "Když když|jsi být"),
        ("kdos", "kdo kdo|jsi být"),
        ("přijde-li", "přijde přijít|li li"),
    ] {
        let mut program = assert_cmd::Command::new(env!("CARGO_BIN_EXE_tvar"));
        program.args(["analyze", "--input", "vertical", "--output", "conllu"]);
        let output = program.write_stdin(token).output().unwrap().stdout;
        let output = String::from_utf8(output).unwrap();
        let rows = output
            .lines()
            .map(|line| line.split('\t').collect::<Vec<_>>());
        let rows = rows.filter(|cells| cells[0].parse::<u8>().is_ok());
        let found: Vec<String> = rows.map(|cells| cells[1..3].join(" ")).collect();
        assert_eq!(found.join("|"), words);
    }
}

#[test]
fn many_words_at_once_are_formed_as_single_ones_are() {
    let words = [
        "matce",
        "knihus",
        "Zelenofialový",
        "xyz",
        "praprababička",
        "25letý",
        "nepřijde-li",
    ];
    let analyzer = Analyzer::czech();
    for (word, found) in words.iter().zip(analyzer.analyze_batch(words).iter()) {
        let found: Vec<tvar::Reading> = found.map(Into::into).collect();
        assert_eq!(found, analyzer.analyze(word));
    }
}

#[test]
fn recursion_ends_at_the_stated_length() {
    let word = |count| format!("{}babička", "pra".repeat(count));
    assert_eq!(strict().lemmatize(&word(300)), Some(word(300)));
    assert_eq!(strict().lemmatize(&word(20_000)), None);
    assert_eq!(strict().analyze(&format!("{}x", "1".repeat(1000))).len(), 1);
}

#[test]
fn a_faulty_rule_is_reported() {
    for (rule, message) in [
        (
            "compounds: {c: {head: {tags: N}}}",
            "`c` needs the key `first`",
        ),
        (
            "compounds: {c: {first: [], head: {tags: N}}}",
            "expected from 1 to 6 first parts",
        ),
        (
            "compounds: {c: {first: {link: o}, head: {tags: N}}}",
            "needs `tags` or `text`",
        ),
        (
            "compounds: {c: {first: {text: ''}, head: {tags: N}}}",
            "at least one letter",
        ),
        (
            "compounds: {c: {first: {text: a}, head: {ends: a}}}",
            "`c` needs the key `tags`",
        ),
        (
            "prefixations: {p: {prefixes: a, base: {tags: NNö}}}",
            "malformed tag",
        ),
        (
            "prefixations: {p: {prefixes: a, base: {tags: N, lemma: a}}}",
            "did you mean `lemmas`",
        ),
        (
            "clitics: {s: {host: {tags: N}}}",
            "`s` needs the key `sets`",
        ),
        ("  p: {like: žena, requires: ge}", "cannot require a prefix"),
        ("  p: {like: žena, requires: un}", "stays in the lemma"),
    ] {
        let found = tiny(&format!("{NOUNS}{rule}"), "").unwrap_err().to_string();
        assert!(
            found.contains(message) && found.contains("tiny.yaml:5"),
            "{found}"
        );
    }
}
