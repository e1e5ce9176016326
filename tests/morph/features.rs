//! Features that entries give to their readings.

use pretty_assertions::assert_eq;
use tvar::Analyzer;

use crate::{forms, strict, tiny};

const PARADIGMS: &str = "
version: 1
paradigms:
  pán:
    symbol: N
    tag: NNMS{case}-----A----
    suffixes: {1: '', 2: a}
    derives:
      wife: {add: ová, paradigm: žena, keeps: [NameType]}
      town: {add: ov, paradigm: hrad, features: {NameType: Geo}}
      thing: {add: ismus, paradigm: hrad}
    options:
      surname: {features: {NameType: Sur}}
  žena: {symbol: F, tag: NNFS1-----A----}
  hrad: {symbol: I, tag: NNIS1-----A----}
";

fn features(analyzer: &Analyzer, word: &str) -> String {
    let likeliest = &analyzer.analyze(word)[0];
    analyzer.tagset().spell_features(likeliest.features())
}

#[test]
fn a_line_overrides_an_option_and_a_derivation_keeps_what_it_names() {
    let lexicon = "Novák pán surname Foreign=Yes\nPetr pán surname NameType=Giv\nOta pán";
    let analyzer = tiny(PARADIGMS, lexicon).unwrap();
    for (word, expected) in [
        ("Nováka", "Foreign=Yes|NameType=Sur"),
        ("Petra", "NameType=Giv"),
        ("Ota", ""),
        ("Nováková", "NameType=Sur"),
        ("Petrov", "NameType=Geo"),
        ("Novákismus", ""),
    ] {
        assert_eq!(features(&analyzer, word), expected, "{word}");
    }
}

#[test]
fn homonyms_pool_their_features_in_a_reading_that_they_share() {
    let analyzer = tiny(PARADIGMS, "Petr pán NameType=Sur\nPetr pán NameType=Giv").unwrap();
    assert_eq!(analyzer.analyze("Petra").len(), 1);
    assert_eq!(features(&analyzer, "Petra"), "NameType=Giv,Sur");
    assert_eq!(features(&strict(), "stojím"), "Aspect=Imp");
    assert_eq!(features(&strict(), "staneš"), "Aspect=Perf");
}

#[test]
fn a_mistaken_feature_is_reported_with_what_is_allowed() {
    for (field, expected) in [
        ("NameType=Gib", "unknown NameType value `Gib`"),
        ("NameTipe=Giv", "did you mean `NameType`"),
        ("NameType+=Giv", "`NameType` takes a plain `=`"),
    ] {
        let found = tiny(PARADIGMS, &format!("Petr pán {field}"))
            .unwrap_err()
            .to_string();
        assert!(found.contains(expected), "{found}");
    }
    let paradigms = PARADIGMS.replace("[NameType]", "[Colour]");
    let found = tiny(&paradigms, "").unwrap_err().to_string();
    assert!(found.contains("unknown feature `Colour`"), "{found}");
}

#[test]
fn czech_verbs_have_their_aspect() {
    let analyzer = strict();
    let mut cases = vec![
        ("psal napsal", ["Aspect=Imp", "Aspect=Perf"]),
        ("přepisuje přepíše", ["Aspect=Imp", "Aspect=Perf"]),
        ("dělávával organizuje", ["Aspect=Imp", "Aspect=Imp,Perf"]),
    ];
    if cfg!(feature = "wide") {
        cases.extend([
            ("rozšlapuje rozšlape", ["Aspect=Imp", "Aspect=Perf"]),
            ("škvířil zaregistroval", ["Aspect=Imp", "Aspect=Perf"]),
            ("rudl cinkl", ["Aspect=Imp", "Aspect=Perf"]),
            ("sondoval vysondoval", ["Aspect=Imp", "Aspect=Perf"]),
        ]);
    }
    for (words, expected) in cases {
        let found: Vec<_> = words
            .split(' ')
            .map(|word| features(&analyzer, word))
            .collect();
        assert_eq!(found, expected, "{words}");
    }
}

#[test]
fn a_request_for_an_aspect_refuses_a_verb_of_the_other() {
    let analyzer = strict();
    let infinitive =
        |lemma, aspect| forms(&analyzer, lemma, &format!("Aspect={aspect}|VerbForm=Inf"));
    assert_eq!(infinitive("udělat", "Perf")[0], "udělat");
    assert!(infinitive("udělat", "Imp").is_empty());
    assert_eq!(infinitive("organizovat", "Imp")[0], "organizovat");
    assert_eq!(infinitive("organizovat", "Perf")[0], "organizovat");

    let third_person = "Mood=Ind|Person=3|Number=Sing|Polarity=Pos";
    let stands = forms(&analyzer, "stát", &format!("Aspect=Imp|{third_person}"));
    let becomes = forms(&analyzer, "stát", &format!("Aspect=Perf|{third_person}"));
    assert_eq!([stands, becomes], [["stojí"], ["stane"]]);
}

#[test]
fn features_reach_batches_tables_and_the_words_of_users() {
    let analyzer = Analyzer::builder()
        .lexicon_text("mine", "zbrkotat dělat perfective")
        .build()
        .unwrap();
    let perfective = analyzer.tagset().feature("Aspect", "Perf").unwrap();
    let batch = analyzer.analyze_batch(["zbrkotal"]);
    assert_eq!(batch.get(0).unwrap().next().unwrap().features(), perfective);
    assert_eq!(
        analyzer.tables("zbrkotat").unwrap()[0].features(),
        perfective
    );
}

#[test]
fn a_guess_by_ending_claims_no_features() {
    let guess = &Analyzer::czech().analyze("flurbizujete")[0];
    assert!(guess.is_guess() && guess.features().is_empty());
}

#[test]
fn the_entries_are_those_in_force() {
    let analyzer = Analyzer::builder()
        .lexicon_text("mine", "matka -\nbrkotka žena fleeting-e frequency=7")
        .build()
        .unwrap();
    let entries: Vec<_> = analyzer.entries().unwrap().collect();
    assert!(entries.is_sorted_by_key(|entry| entry.lemma().to_owned()));
    let find = |lemma| entries.iter().find(|entry| entry.lemma() == lemma);
    assert!(find("matka").is_none());
    let added = find("brkotka").unwrap();
    assert_eq!((added.paradigm(), added.frequency()), ("žena", 7));
    assert_eq!(added.tag(), "NNFS1-----A----");
    let verb = find("udělat").unwrap();
    assert_eq!(
        analyzer.tagset().spell_features(verb.features()),
        "Aspect=Perf"
    );
}
