use pretty_assertions::assert_eq;
use tvar::GenerateError;

use crate::{forms, strict};

fn error(lemma: &str, tags: &str) -> GenerateError {
    strict().generate(lemma, tags).unwrap_err()
}

#[test]
fn every_way_of_asking_for_a_tag() {
    for (lemma, tags, expected) in [
        ("matka", "NNFS6-----A----", "matce"),
        ("matka", "NNFS6-----A-----", "matce"),
        ("matka", "NNFS6", "matce"),
        ("matka", "NN??2", "matky matek"),
        ("matka", "NNFS[47]", "matku matkou"),
        ("matka", "NNFS[^123456]", "matkou"),
        ("matka", "NNFP7", "matkami matkama"),
        ("matka", "NNFP7-----A----", "matkami"),
        ("dělat", "VpFS----R-AA---", "dělala"),
        ("dělat", "VpNP----R-AA---", "dělala"),
        ("dělat", "VpFP----R-AA---", "dělaly"),
        ("dělat", "VpNS----R-AA---", "dělalo"),
        ("dělat", "VpIS----R-NA---", "nedělal"),
        ("dělat", "VpYS---2R-AA---", "dělals"),
        ("dělat", "VpYS---XR-AA--II", ""),
        ("dělat", "VpYS---XR-AA---I", "dělal"),
        ("taxi", "NNNS6", "taxi"),
        ("zajímavý", "AAFS1----3N----", "nejnezajímavější"),
        ("dobrý", "AAYS1----1A----", "dobrý dobrý"),
    ] {
        assert_eq!(
            forms(&strict(), lemma, tags).join(" "),
            expected,
            "{lemma} {tags}"
        );
    }
    assert_eq!(forms(&strict(), "dělat", "VpFS")[0], "dělala");
}

#[test]
fn homonyms_and_suppletion() {
    assert_eq!(forms(&strict(), "stát", "NNIS2"), ["státu"]);
    let mut present = forms(&strict(), "stát", "VB-S---3P-AA---");
    present.sort();
    assert_eq!(present, ["stane", "stojí"]);
    assert_eq!(forms(&strict(), "říct", "VB-S---1P-AA---"), ["řeknu"]);
    assert_eq!(forms(&strict(), "člověk", "NNMP1")[0], "lidé");
    assert_eq!(forms(&strict(), "jít", "VpYS---XR-AA---"), ["šel"]);
    assert_eq!(strict().tables("stát").unwrap().len(), 3);
}

#[test]
fn a_capitalized_lemma_keeps_its_capitals() {
    assert_eq!(forms(&strict(), "Matka", "NNFS3"), ["Matce"]);
    assert_eq!(forms(&strict(), "PRAHA", "NNFS6"), ["PRAZE"]);
}

#[test]
fn no_answer_says_why() {
    assert_eq!(
        error("brkotka", "NNFS3").to_string(),
        "unknown lemma `brkotka`"
    );
    assert_eq!(
        error("matce", "NNFS3").to_string(),
        "unknown lemma `matce`; it is a form of `matka`"
    );
    assert_eq!(
        error("kalhoty", "NNFS1").to_string(),
        "`kalhoty` has no form `NNFS1`; the lemma itself is NNFP1-----A----"
    );
    assert_eq!(
        error("matka", "NNFS9").to_string(),
        "malformed tag `NNFS9`: position 5 (case) is `9`; allowed: 1 2 3 4 5 6 7 X -"
    );
    for (tags, position) in [
        ("NNFS9", Some(5)),
        ("NNž", Some(3)),
        ("NN[FS", Some(3)),
        ("NN[]", Some(3)),
        ("-", Some(1)),
        ("NNFS6-----A------", None),
    ] {
        let GenerateError::Tag(error) = error("matka", tags) else {
            panic!("{tags} was accepted")
        };
        assert_eq!(error.position(), position, "{error}");
    }
}

#[test]
fn a_known_form_is_not_guessed_to_be_a_lemma() {
    let analyzer = tvar::Analyzer::czech();
    for (form, tags, lemma) in [("lidmi", "NNMP2", "člověk"), ("matce", "", "matka")] {
        let found = analyzer.generate(form, tags).unwrap_err().to_string();
        assert_eq!(
            found,
            format!("unknown lemma `{form}`; it is a form of `{lemma}`")
        );
    }
    // The verb has no such cell, so a new noun is meant.
    assert_eq!(forms(&analyzer, "plav", "NNIS7"), ["plavem"]);
}
