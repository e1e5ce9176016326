use pretty_assertions::assert_eq;
use tvar::{Analyzer, Origin};

use crate::{forms, has, readings, strict};

#[test]
fn unknown_words_are_read_by_analogy() {
    let analyzer = Analyzer::czech();
    for (word, reading) in [
        ("brkotkami", "brkotka NNFP7"),
        ("brkoterce", "brkoterka NNFS3"),
        ("zbrkotovali", "zbrkotovat VpMP"),
        ("brkotovského", "brkotovský AAMS2"),
        ("nebrkotovými", "brkotový AAFP7----1N"),
        ("prabrkobrý", "prabrkobrý AAMS1"),
        ("brkotností", "brkotnost NNFS7"),
        ("exmatce", "exmatka NNFS3"),
        ("subčeští", "subčeský AAMP1"),
        ("brkoto-slovenského", "brkoto-slovenský AAIS2"),
        ("25brána", "25brána NNFS1"),
        ("Brkotsonovi", "Brkotson NNMS3"),
        ("Brkotovou", "Brkotová NNFS4"),
        ("XQZW", "XQZW NNXXX-----A---8"),
        ("info@example.org", "info@example.org NNXXX"),
    ] {
        assert!(
            has(&analyzer, word, reading),
            "{word}: {:?}",
            readings(&analyzer, word)
        );
        assert!(
            analyzer.analyze(word).iter().all(|found| found.is_guess()),
            "{word}"
        );
        assert_eq!(strict().analyze(word), [], "{word}");
    }
}

#[test]
fn the_likeliest_guess_comes_first() {
    for (word, lemma) in [
        // Foreign names in the nominative are no Czech genitives or vocatives.
        ("Mutombaya", "Mutombaya"),
        ("Brunzetti", "Brunzetti"),
        ("Okonedo", "Okonedo"),
        ("Brickletona", "Brickleton"),
        ("Brickletonovi", "Brickleton"),
        // A sentence may start with an unknown common word.
        ("Brkotativní", "brkotativní"),
        ("brkotovými", "brkotový"),
    ] {
        assert_eq!(Analyzer::czech().lemmatize(word).unwrap(), lemma);
    }
}

#[test]
fn a_guess_has_a_tree_and_a_paradigm() {
    let analyzer = Analyzer::czech();
    assert!(
        analyzer.trees("brkotkami")[0]
            .to_string()
            .contains("OpenStemNF")
    );
    assert!(
        analyzer.trees("exmatce")[0]
            .to_string()
            .starts_with("Form ( Compound ( e x ) FormNFeka")
    );
    assert_eq!(
        analyzer.tables("brkoterka").unwrap()[0].origin(),
        Origin::Guess
    );
    assert_eq!(forms(&analyzer, "brkoterka", "NNFP2"), ["brkoterek"]);
    assert_eq!(forms(&analyzer, "Brkotáček", "NNMS2"), ["Brkotáčka"]);
    assert_eq!(forms(&analyzer, "brkotozub", "NN?P3"), ["brkotozubům"]);
    assert_eq!(forms(&analyzer, "brkotíko", "NN?S2"), ["brkotíka"]);
    assert_eq!(forms(&analyzer, "mladá matka", "NNFS3"), [""; 0]);
    assert_eq!(forms(&analyzer, "Brkotová", "NNFS3"), ["Brkotové"]);
    assert_eq!(forms(&analyzer, "pračlověk", "NNMP2"), ["pralidí"]);
}

#[test]
fn many_words_at_once_get_the_guesses_of_single_ones() {
    let stems = [
        "brkot", "nebrkot", "Brkot", "exmat", "podbrk", "x", "3-brkot", "přemlad",
    ];
    let endings = ["", "a", "ce", "kami", "ého", "ovali", "us", "í", "ějšími"];
    let words = stems.map(|stem| endings.map(|ending| [stem, ending].concat()));
    let words = words.as_flattened();
    let analyzer = Analyzer::czech();
    let mut program = assert_cmd::Command::new(env!("CARGO_BIN_EXE_tvar"));
    program.args(["analyze", "--input", "vertical", "--output", "vertical"]);
    let output = program.write_stdin(words.join("\n")).output().unwrap();
    let written = String::from_utf8(output.stdout).unwrap();
    assert_eq!(written.lines().count(), words.len());
    let batch = analyzer.analyze_batch(words);
    for ((word, found), line) in words.iter().zip(batch.iter()).zip(written.lines()) {
        let found: Vec<tvar::Reading> = found.map(Into::into).collect();
        assert_eq!(found, analyzer.analyze(word), "{word}");
        if !found.is_empty() {
            let expected = format!("{word} {}", readings(&analyzer, word).join(" "));
            assert_eq!(line.replace('\t', " "), expected);
        }
    }
}

#[test]
fn guesses_are_few() {
    for word in ["brkoty", "Brkoti", "xxxxe", "nepobrkotí"] {
        let mut lemmas: Vec<_> = Analyzer::czech()
            .analyze(word)
            .iter()
            .map(|found| found.lemma().to_owned())
            .collect();
        lemmas.sort();
        lemmas.dedup();
        assert!((1..=4).contains(&lemmas.len()), "{word}: {lemmas:?}");
    }
}

#[test]
fn a_capitalized_common_noun_keeps_a_reading_as_a_name() {
    let found = Analyzer::czech().analyze("Teploměrem");
    assert_eq!((found[0].lemma(), found[0].is_guess()), ("teploměr", false));
    assert!(
        found
            .iter()
            .any(|found| found.lemma() == "Teploměr" && found.is_guess())
    );
    assert!(
        Analyzer::czech()
            .analyze("Protože")
            .iter()
            .all(|found| !found.is_guess())
    );
}
