use pretty_assertions::assert_eq;
use proptest::prelude::*;
use tvar::{Analyzer, Batch, Diacritics, Origin, Reading, Worker};

use crate::{has, readings, strict};

#[test]
fn matce_is_the_dative_and_locative_of_matka_and_nothing_else() {
    let mut found = readings(&Analyzer::czech(), "matce");
    found.sort();
    assert_eq!(found, ["matka NNFS3-----A----", "matka NNFS6-----A----"]);
}

#[test]
fn wrong_forms_have_no_reading() {
    for word in [
        "matkě",
        "matk",
        "stůlu",
        "nejdobrý",
        "nenejlepší",
        "nematka",
        "neje",
        "",
    ] {
        assert_eq!(readings(&strict(), word), [""; 0], "{word}");
    }
}

#[test]
fn iteratives_recur_to_any_depth_and_keep_their_lemma() {
    for depth in [1, 2, 3, 10, 5000] {
        let stem = format!("děl{}", "áv".repeat(depth));
        assert!(has(
            &strict(),
            &format!("ne{stem}ám"),
            &format!("{stem}at VB-S---1P-NA---")
        ));
        assert_eq!(
            crate::forms(&strict(), &format!("{stem}at"), "VpNS---XR-AA---"),
            [format!("{stem}alo")]
        );
        assert!(
            !strict().trees(&format!("{stem}ám"))[0]
                .to_string()
                .is_empty()
        );
    }
    let tree = strict().trees("dělávávám")[0].to_string();
    assert!(
        tree.contains("( d ě l ) Iter ( Iter ( á v ) á v )"),
        "{tree}"
    );
}

#[test]
fn capitals_are_found_and_names_need_them() {
    assert!(has(&strict(), "Matce", "matka NNFS3"));
    assert!(has(&strict(), "MATCE", "matka NNFS3"));
    assert!(has(&strict(), "PRAHA", "Praha NNFS1"));
    assert!(has(&strict(), "ČEŠTÍ", "český AAMP1"));
    assert!(!has(&strict(), "praze", "Praha"));
}

#[test]
fn numbers_numerals_and_punctuation_have_their_tags() {
    for (tag, words) in [
        (
            "C=-------------",
            &["7", "2020", "3,14", "10 000", "-5", "12:30"][..],
        ),
        ("C}-------------", &["IV", "XIV", "MCMLXXXIX"]),
        (
            "Z:-------------",
            &[".", ",", "…", "„", "–", "%", "§", "€", "👍"],
        ),
    ] {
        for word in words {
            assert!(has(&strict(), word, &format!("{word} {tag}")), "{word}");
        }
    }
    assert!(!has(&strict(), "IIII", "IIII C}"));
    assert_eq!(strict().lemmatize("V").unwrap(), "v");
}

#[test]
fn invisible_differences_make_none() {
    let plain = readings(&strict(), "ženě");
    assert!(!plain.is_empty());
    for word in [
        "z\u{30C}ene\u{30C}",
        "že\u{AD}ně",
        "\u{FEFF}že\u{200B}ně\u{200D}",
    ] {
        assert_eq!(readings(&strict(), word), plain, "{word:?}");
    }
}

#[test]
fn loose_diacritics_find_what_strict_ones_do_not() {
    let loose = strict().with_diacritics(Diacritics::Loose);
    for (word, reading) in [
        ("zene", "žena NNFS3"),
        ("zene", "hnát VB"),
        ("žene", "žena NNFS3"),
        ("Ceská", "český AAFS1"),
        ("prahy", "Praha NNFS2"),
        ("NEJKRASNEJSI", "krásný AAFS1----3A"),
        ("delavavam", "dělávávat VB"),
    ] {
        assert!(
            has(&loose, word, reading),
            "{word}: {:?}",
            readings(&loose, word)
        );
        assert!(!has(&strict(), word, reading), "{word}");
    }
    assert_eq!(
        loose.lemmatize("žene").unwrap(),
        "hnát",
        "the exact match comes first"
    );
    assert!(
        !has(&loose, "mátka", "matka"),
        "a typed accent must be there"
    );
}

#[test]
#[cfg(feature = "wide")]
fn the_likeliest_lemma_comes_first() {
    for (word, lemma) in [
        ("je", "být"),
        ("ženy", "žena"),
        ("se", "se"),
        ("má", "mít"),
        ("při", "při"),
        ("Ale", "ale"),
        ("let", "rok"),
        ("nesmí", "smět"),
        ("novin", "noviny"),
        ("hodinkách", "hodinky"),
        ("povidel", "povidla"),
        ("Musel", "muset"),
        ("Vrátil", "vrátit"),
        ("Thunbergová", "Thunbergová"),
        ("Zbrkotovali", "zbrkotovat"),
    ] {
        assert_eq!(Analyzer::czech().lemmatize(word).unwrap(), lemma);
    }
}

#[test]
fn readings_know_their_origin() {
    let origin = |word| Analyzer::czech().analyze(word)[0].origin();
    assert_eq!(
        ["matce", "matčiných", "42", "brkotkami"].map(origin),
        [Origin::Lexicon, Origin::Rule, Origin::Rule, Origin::Guess]
    );
}

#[test]
fn a_batch_gives_what_single_calls_give() {
    let odd = [
        "",
        "je",
        "nejneobhospodařovávatelnější",
        "PRAHA",
        "je",
        "XIV",
        "euromatce",
    ];
    let lemmas = crate::core_lemmas();
    let changed = |lemma: &String| {
        [
            format!("ne{lemma}"),
            format!("{lemma}mi"),
            lemma.to_uppercase(),
        ]
    };
    let mut words: Vec<String> = lemmas.iter().step_by(20).flat_map(changed).collect();
    words.extend(odd.map(str::to_owned).into_iter().chain(lemmas));
    let with_own_words = Analyzer::builder().lexicon_text("own.tsv", "matka -\nbrkotka žena");
    for analyzer in [Analyzer::czech(), with_own_words.build().unwrap()] {
        let batch = analyzer.analyze_batch(&words);
        assert_eq!(batch.len(), words.len());
        for (word, found) in words.iter().zip(batch.iter()) {
            let found: Vec<Reading> = found.map(Reading::from).collect();
            assert_eq!(found, analyzer.analyze(word), "{word}");
        }
    }
}

#[test]
fn one_analyzer_serves_many_threads() {
    fn shared<T: Send + Sync>(value: T) -> T {
        value
    }
    let analyzer = shared(Analyzer::czech());
    let (mut worker, _): (Worker, Batch) = shared((analyzer.worker(), Batch::default()));
    std::thread::scope(|scope| {
        scope.spawn(|| assert_eq!(analyzer.lemmatize("lidmi").unwrap(), "člověk"));
        scope.spawn(|| assert_eq!(worker.analyze("šel").next().unwrap().lemma(), "jít"));
    });
}

#[test]
fn a_huge_token_is_unknown() {
    for piece in ["a", "ne", "Ž", "-", "e\u{301}"] {
        assert_eq!(Analyzer::czech().analyze(&piece.repeat(1 << 20)), []);
    }
}

proptest! {
    #[test]
    fn any_text_gets_readings_with_lemmas_or_none(word in "\\PC{0,12}|[a-zA-Zěščřžýáíéİẞǅ0-9 '.-]{0,16}") {
        let analyzer = Analyzer::czech().with_diacritics(Diacritics::Loose);
        for tree in analyzer.trees(&word) {
            prop_assert!(!tree.reading().lemma().is_empty());
        }
        for table in analyzer.tables(&word).unwrap_or_default() {
            prop_assert!(table.forms().all(|cell| !cell.form().is_empty()));
        }
    }
}

#[test]
fn a_tree_can_be_walked() {
    let tree = &strict().trees("nedělám")[0];
    assert_eq!(tree.root().name(), "Form");
    assert_eq!(tree.root().text(), "nedělám");
    let word = tree.root().children().next().unwrap();
    let pieces: Vec<String> = word.children().map(|node| node.text()).collect();
    assert_eq!((pieces[0].as_str(), pieces[1].as_str()), ("ne", "děl"));
    let letters = tree.nodes().filter(|node| node.is_letter());
    assert_eq!(letters.count(), 7);
}

#[test]
fn scores_follow_the_order_and_are_no_part_of_identity() {
    let analyzer = Analyzer::czech();
    for word in ["ženu", "je", "Stát", "Brkotkou", "brkoty", "I"] {
        let scores: Vec<f32> = analyzer.analyze(word).iter().map(|it| it.score()).collect();
        assert!(scores.is_sorted_by(|a, b| a >= b), "{word}: {scores:?}");
    }
    let [typed, recased] = ["matkou", "Matkou"].map(|word| analyzer.analyze(word).remove(0));
    assert!(typed.score() > recased.score());
    assert_eq!(typed, recased);
    assert_eq!(std::collections::HashSet::from([typed, recased]).len(), 1);
}
