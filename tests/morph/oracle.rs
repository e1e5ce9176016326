//! The tuned parser against the textbook ones, which read the plain grammar letter by letter.

use std::sync::LazyLock;

use pretty_assertions::assert_eq;
use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;
use tvar::chart;
use tvar::{Analyzer, Tree};

use crate::{core_lemmas, strict};

static LEMMAS: LazyLock<Vec<String>> = LazyLock::new(core_lemmas);

fn shown(trees: &[Tree]) -> Vec<String> {
    let show = |tree: &Tree| format!("{} {} {tree}", tree.reading().lemma(), tree.reading().tag());
    trees.iter().map(show).collect()
}

fn assert_agree(analyzer: &Analyzer, word: &str, strategy: chart::Strategy) {
    let plain = analyzer
        .trees_by(word, strategy)
        .unwrap_or_else(|limit| panic!("{word} by {strategy}: {limit}"));
    assert_eq!(
        shown(&analyzer.trees(word)),
        shown(&plain),
        "{word} by {strategy}"
    );
}

pub fn real_form() -> impl Strategy<Value = String> {
    any::<(Index, Index)>().prop_map(|(lemma, form)| {
        let forms = strict().generate(lemma.get::<String>(&LEMMAS), "").unwrap();
        form.get(&forms).form().to_owned()
    })
}

/// The start of one form and the end of another, which is seldom a word and often nearly one.
pub fn chimera() -> impl Strategy<Value = String> {
    let prefix = "(nej)?(ne)?(po)?";
    let suffix = "|(áv)*(á|ání|aný|ající|ův|ová|ost|ější|ě)";
    (
        prefix,
        real_form(),
        0..4_usize,
        real_form(),
        0..4_usize,
        suffix,
    )
        .prop_map(|(prefix, start, cut, end, kept, suffix)| {
            let start = start
                .chars()
                .take(start.chars().count().saturating_sub(cut));
            let end = end.chars().skip(end.chars().count().saturating_sub(kept));
            prefix
                .chars()
                .chain(start)
                .chain(end)
                .chain(suffix.chars())
                .collect()
        })
}

/// A real form between what the rules of word formation may put around it.
pub fn formed() -> impl Strategy<Value = String> {
    let first = "(ne)?(|zeleno|česko-|tmavě|pěti|2,5|sto|tisíc|pra|euro|vy|spolu){1,2}";
    let bound = "letý|okou|dvacátý|babičce|fialových|metrový|kreslovat".prop_map(String::from);
    (first, prop_oneof![real_form(), bound], "|s|-li|ž").prop_map(|(a, b, c)| [a, b, c].concat())
}

fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(2020),
        failure_persistence: None,
        max_shrink_iters: 50,
        ..ProptestConfig::default()
    }
}

proptest! {
    #![proptest_config(seeded(250))]

    #[test]
    fn agree_on_real_forms(word in real_form()) {
        prop_assert!(!strict().analyze(&word).is_empty());
        assert_agree(&strict(), &word, chart::Strategy::BottomUp);
    }

    #[test]
    fn agree_on_near_words(word in chimera()) {
        assert_agree(&strict(), &word, chart::Strategy::BottomUp);
    }

    #[test]
    fn agree_on_formed_words(word in formed()) {
        assert_agree(&strict(), &word, chart::Strategy::BottomUp);
    }

    #[test]
    fn agree_on_short_strings(word in "[aeioyáěíjklmnpstvzčš]{1,5}") {
        assert_agree(&strict(), &word, chart::Strategy::BottomUp);
    }
}

#[test]
fn every_strategy_gives_the_same_readings() {
    for &strategy in chart::Strategy::ALL {
        for word in [
            "matce",
            "Ženy",
            "dělávávám",
            "nejnezajímavější",
            "nepůjdu",
            "je",
            "matkě",
            "praprababičce",
            "knihus",
        ] {
            assert_agree(&strict(), word, strategy);
        }
    }
}

#[test]
fn agree_with_a_users_words() {
    let builder = Analyzer::builder().lexicon_text(
        "words",
        "brkotka žena fleeting-e\nžena -\nbrkotý mladý\nfialový -",
    );
    let analyzer = builder.build().unwrap().with_guesser(false);
    for word in [
        "brkotce",
        "ženy",
        "ženu",
        "matce",
        "brkotozelený",
        "zelenobrkotý",
        "fialovožlutý",
        "brkotkus",
    ] {
        assert_agree(&analyzer, word, chart::Strategy::BottomUp);
    }
}
