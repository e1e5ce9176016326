//! What users type as a lemma, and abbreviations.

use pretty_assertions::assert_eq;
use tvar::Analyzer;

use crate::{forms, strict};

fn first(analyzer: &Analyzer, lemma: &str, tags: &str) -> String {
    forms(analyzer, lemma, tags)
        .into_iter()
        .next()
        .unwrap_or_default()
}

#[test]
fn a_headword_is_answered_from_the_word_that_it_belongs_to() {
    for analyzer in [Analyzer::czech(), strict()] {
        for (headword, tags, expected) in [
            ("my", "Case=Ins", "námi"),
            ("vy", "Case=Dat", "vám"),
            ("váš", "Case=Gen|Gender=Masc|Number=Sing", "vašeho"),
            ("její", "Case=Ins|Gender=Neut|Number=Sing", "jejím"),
            ("oni", "Case=Ins|PrepCase=Npr", "jimi"),
            ("lidé", "Case=Dat", "lidem"),
            ("děti", "Case=Loc", "dětech"),
            ("oči", "Case=Ins", "očima"),
            ("Češi", "NNMP2", "Čechů"),
            ("horší", "Case=Gen|Gender=Masc|Number=Sing", "horšího"),
            ("nejlepší", "AAFP7", "nejlepšími"),
            ("nemuset", "VB-S---1", "nemusím"),
            ("napsaný", "VsQW---XX-AP---", "napsána"),
            ("smát se", "VpQW---XR-AA---", "smála se"),
            ("všimnout si", "Vi-P---2--A----", "všimněte si"),
        ] {
            assert_eq!(first(&analyzer, headword, tags), expected, "{headword}");
        }
    }
}

#[test]
fn a_headword_keeps_to_its_own_forms_unless_others_are_asked_for() {
    assert_eq!(forms(&strict(), "my", "Case=Dat"), ["nám"]);
    assert_eq!(forms(&strict(), "lidé", "NNMS1"), ["člověk"]);
    assert_eq!(forms(&strict(), "nemuset", "VB-S---1P-AA---"), [""; 0]);
    assert_eq!(forms(&strict(), "napsaný", "VB"), [""; 0]);
}

#[test]
fn only_a_verb_takes_a_reflexive_particle() {
    assert_eq!(forms(&Analyzer::czech(), "matka se", "NNFS2"), [""; 0]);
    assert_eq!(forms(&Analyzer::czech(), "bát tě", "VB"), [""; 0]);
}

#[test]
fn a_headword_has_the_table_of_its_word() {
    for (headword, lemma) in [("děti", "dítě"), ("bát se", "bát")] {
        assert_eq!(
            Analyzer::czech().tables(headword).unwrap()[0].lemma(),
            lemma
        );
    }
}

#[test]
fn an_abbreviation_is_generated_only_when_it_is_asked_for() {
    let analyzer = strict();
    assert_eq!(forms(&analyzer, "doktor", "NNMS2"), ["doktora"]);
    assert_eq!(
        forms(&analyzer, "strana", "Case=Gen|Number=Plur"),
        ["stran"]
    );
    assert!(!forms(&analyzer, "pan", "NNMP1").contains(&"p".to_owned()));
    for request in ["NNMXX-----A---8", "NNMS2?????????8", "Abbr=Yes"] {
        assert!(
            forms(&analyzer, "doktor", request).contains(&"dr".to_owned()),
            "{request}"
        );
    }
    assert_eq!(forms(&analyzer, "EU", "NNFS2"), ["EU"]);
}
