//! The notation of `inflect.gram` and its tables, on a language of a few words.

use pretty_assertions::assert_eq;
use tvar::Analyzer;
use tvar::chunk::{Doubt, InflectError, Inflector, Request};

const PARADIGMS: &str = "version: 1
tagset:
  unknown: X---
  positions:
    class: {values: {N: noun, X: unknown}}
    gender: {values: {F: feminine}}
    number: {values: {S: singular}}
    case: {values: {'1': nominative, '2': genitive}}
  features: {NameType: {Giv: given name}}
paradigms:
  ryba: {symbol: NF, tag: 'NFS{case}', suffixes: {1: a, 2: y}}
";
const WORDS: &str = "ryba ryba\nvoda ryba\nEva ryba NameType=Giv\n";
const RULES: &str = "# tvar inflect 1\nname\tcase\t1\tnominative\nname\tcase\t2\tgenitive\n";
const OPENING: &str = "@POSITIONAL. @VARIABLE gender = F. @VARIABLE case = 1 2.";

fn inflector(grammar: &str, more_files: &[(&str, &str)]) -> Result<Inflector, String> {
    let mut builder = Analyzer::builder()
        .language("xx")
        .source_text("paradigms/xx/all.yaml", PARADIGMS)
        .source_text("lexicon/xx/core/all.tsv", WORDS)
        .source_text("grammars/xx/inflect.tsv", RULES)
        .source_text("grammars/xx/inflect.gram", format!("{OPENING} {grammar}"));
    for (name, text) in more_files {
        builder = builder.source_text(format!("grammars/xx/{name}"), *text);
    }
    Inflector::of(&builder.build().unwrap()).map_err(|found| found.to_string())
}

fn genitive(grammar: &str, phrase: &str) -> Option<String> {
    let found = inflector(grammar, &[])
        .unwrap()
        .answer(phrase, &Request::new().case("2"));
    Some(found.ok()?.into_text())
}

#[test]
fn version_2_has_lists_stars_shapes_and_features() {
    for (qualifier, taken) in [
        ("(ryba eva)", "ryby Evy"),
        ("<!ryba>", "vody Evy"),
        ("(*da r*)", "ryby vody"),
        ("(*v*)", "vody Evy"),
        ("(Shape=Title)", "Evy"),
        ("<!NameType=Giv>", "ryby vody"),
        ("(/.y.a/)", "ryby"),
    ] {
        let grammar = format!("@VERSION 2. phrase-F{{case}}T ==> NFS{{case}}{qualifier}.");
        let found = ["ryba", "voda", "Eva"].map(|word| genitive(&grammar, word));
        assert_eq!(
            found.into_iter().flatten().collect::<Vec<_>>().join(" "),
            taken,
            "{qualifier}"
        );
    }
}

#[test]
fn in_version_1_a_qualifier_is_one_plain_word() {
    assert_eq!(
        genitive("phrase-F ==> NFS{case}(ryba).", "ryba").unwrap(),
        "ryby"
    );
    assert_eq!(genitive("phrase-F ==> NFS{case}(*a).", "ryba"), None);
    let old = inflector("phrase-F ==> NFS{case}.", &[]).unwrap();
    let refusal = old
        .prepare(&Request::new().case("2").from_case("1"))
        .unwrap_err();
    assert!(
        matches!(refusal, InflectError::BadRequest { .. }),
        "{refusal}"
    );
}

#[test]
fn wildcards_long_values_and_cycles_work_as_in_chunk_grammars() {
    let grammar = "@VARIABLE size = one two.
        phrase-F ==> group-{case}-*.
        group-{case}-{size} ==> words-{size}-{case}.
        words-one-{case} ==> NFS[{case}] | group-{case}-one.
        words-two-{case} ==> NFS{case}, NFS{case}.";
    assert_eq!(genitive(grammar, "ryba").unwrap(), "ryby");
    assert_eq!(genitive(grammar, "ryba voda").unwrap(), "ryby vody");
}

#[test]
fn a_rival_counts_only_within_the_margin() {
    let doubt = |cost: u32| {
        let grammar = format!("phrase-F ==> NFS{{case}}, NFS{{case}} | NFS{{case}}, NFS1 ~{cost}.");
        let found = inflector(&grammar, &[])
            .unwrap()
            .answer("ryba voda", &Request::new().case("2"));
        found.unwrap().doubt()
    };
    assert_eq!((doubt(3), doubt(4)), (Some(Doubt::Ambiguous), None));
}

#[test]
fn a_rival_counts_however_dear_the_best_tree_is() {
    let request = Request::new().case("2");
    for best in [0, 2, 3, 7, 8, 20, 31, 60, 252, 300] {
        let doubt = |rival: u32| {
            let grammar = format!(
                "phrase-F ==> NFS{{case}}(eva), NFS{{case}}, NFS{{case}}, rest-{{case}}.
                rest-{{case}} ==> NFS{{case}} ~{best} | fixed ~1.
                fixed ==> NFS1 ~{}.",
                rival - 1
            );
            let inflector = inflector(&grammar, &[]).unwrap();
            let found = inflector.answer("Eva ryba voda ryba", &request).unwrap();
            assert_eq!(found.text(), "Evy ryby vody ryby", "{best}");
            found.doubt()
        };
        let doubts = (doubt(best + 3), doubt(best + 4));
        assert_eq!(doubts, (Some(Doubt::Ambiguous), None), "{best}");
    }
}

#[test]
fn a_guessed_name_imitates_its_model() {
    let endings =
        "# tvar name-endings 1\nletters\tC\tl r\nguesser\tGiv\tN\nsure\tGiv\tN\tEv-a\t1\tCa\n";
    let grammar = "@VERSION 2. phrase-F{case}P ==> NFS{case}<NameType=Giv>.";
    let inflector = inflector(grammar, &[("name-endings.tsv", endings)]).unwrap();
    let answer = |name| {
        inflector
            .answer(name, &Request::new().case("2"))
            .map(|it| it.into_text())
    };
    assert_eq!(answer("Kvrdla").unwrap(), "Kvrdly");
    assert_eq!(answer("Kvrdna"), Err(InflectError::NoHead));
}

#[test]
fn mistakes_are_named() {
    let rule = "phrase-F{case}T ==> NFS{case}";
    let endings = "# tvar name-endings 1\nguesser\t-\tN\nsure\t-\tN\tEv-a\t1\to\n";
    for (grammar, files, cause) in [
        (
            format!("@VERSION 3. {rule}."),
            &[][..],
            "version 3 is unknown",
        ),
        (
            format!("@VERSION 2. {rule}(Shape=Round)."),
            &[],
            "unknown shape `Round`",
        ),
        (
            format!("@VERSION 2. {rule}<NameType=Pet>."),
            &[],
            "no feature `NameType=Pet`",
        ),
        (
            format!("@VERSION 2. {rule}."),
            &[("name-endings.tsv", endings)],
            "`o` does not end in",
        ),
    ] {
        let found = inflector(&grammar, files).unwrap_err();
        assert!(found.contains(cause), "{found}");
    }
    let inflector = inflector("phrase-F ==> NFS{case} | nouns.", &[]).unwrap();
    let warning = inflector.warnings().next().unwrap();
    assert_eq!(warning.message(), "no rule defines `nouns`");
    let refusal = inflector
        .prepare(&Request::new().case("2").count(5))
        .unwrap_err();
    assert!(refusal.to_string().contains("counting.tsv"), "{refusal}");
}
