//! Bases, roots, families and spelling doublets.

use std::fs;

use pretty_assertions::assert_eq;
use tvar::{Analyzer, Diagnostics, Family};

use crate::{core_lemmas, root, strict, tiny_folder};

const NOUNS: &str = "version: 1\nparadigms:\n  noun: {symbol: N, tag: NNIS1-----A----}";
const KIND: &str = "# tvar families 1\nkind\tnoun\tNN\t-\n";

fn with_rules(paradigms: &str, lexicon: &str, rules: &str) -> Result<Analyzer, Diagnostics> {
    let folder = tiny_folder(paradigms, lexicon);
    fs::write(folder.path().join("paradigms/xx/families.tsv"), rules).unwrap();
    Analyzer::builder().data(folder.path()).build()
}

/// The word's lemma and its bases, each after the rule that leads from it.
fn lineage(analyzer: &Analyzer, word: &str) -> String {
    let mut families = analyzer.families().unwrap();
    let reading = &analyzer.analyze(word)[0];
    let mut text = reading.lemma().to_owned();
    let mut next = families.base(reading.lemma(), reading.tag());
    while let Some(base) = next {
        text += &format!(" <{} {}", base.rule(), base.lemma());
        next = families.base(base.lemma(), base.tag());
    }
    text
}

fn family(analyzer: &Analyzer, word: &str) -> Family {
    let reading = &analyzer.analyze(word)[0];
    analyzer
        .families()
        .unwrap()
        .family(reading.lemma(), reading.tag())
}

#[test]
fn the_example_in_the_manual_gives_its_tree() {
    let manual = fs::read_to_string(root().join("docs/notation.md")).unwrap();
    let (_, section) = manual.split_once("### `families.tsv`").unwrap();
    let block = |kind: &str| {
        let (_, rest) = section.split_once(&format!("```{kind}\n")).unwrap();
        rest.split_once("```").unwrap().0
    };
    let analyzer = with_rules(block("yaml"), block("tsv"), block("families")).unwrap();
    let tree = block("tree");
    for word in family(&analyzer, tree.lines().next().unwrap()).members() {
        assert_eq!(family(&analyzer, word.lemma()).to_string(), tree);
    }
}

#[test]
fn czech_words_have_their_bases() {
    let analyzer = strict();
    for (word, expected) in [
        (
            "učitelčinu",
            "učitelčin <possessive učitelka <woman učitel <agent učit",
        ),
        ("mladostí", "mladost <quality mladý"),
        ("pražského", "pražský <place-adjective Praha"),
        ("Evropané", "Evropan <inhabitant Evropa"),
        (
            "stromečku",
            "stromeček <diminutive stromek <diminutive strom",
        ),
        ("knihovně", "knihovna <place kniha"),
        (
            "přepisuje",
            "přepisovat <imperfective přepsat <prefixed-verb psát",
        ),
        ("sousedství", "sousedství <state soused"),
        ("brněnský", "brněnský <listed Brno"),
        // Its rule has several changes at the stem's end.
        ("hudební", "hudební <relational hudba"),
        ("matka", "matka"),
        ("kočka", "kočka"),
    ] {
        assert_eq!(lineage(&analyzer, word), expected);
    }
}

#[test]
fn a_family_is_the_same_from_each_of_its_words() {
    let analyzer = strict();
    let mut families = analyzer.families().unwrap();
    let mut links = 0;
    for lemma in core_lemmas().iter().step_by(600) {
        let tag = analyzer.tables(lemma).unwrap()[0].tag();
        let own = families.family(lemma, tag);
        assert_eq!(own.lemma(), families.root(lemma, tag));
        assert_eq!(own, families.family(own.lemma(), own.tag()), "{lemma}");
        links += own.members().count() - 1;
    }
    assert!(links > 200, "only {links} links");
}

#[test]
fn a_line_sets_or_forbids_a_link() {
    let analyzer = Analyzer::builder()
        .lexicon_text(
            "mine",
            "učitel učitel base=-\nbrkotka žena base=pták\nstromařka žena",
        )
        .lexicon_text("more", "stromař muž")
        .build()
        .unwrap();
    assert_eq!(lineage(&analyzer, "učitelka"), "učitelka <woman učitel");
    assert_eq!(lineage(&analyzer, "brkotka"), "brkotka <listed pták");
    assert_eq!(
        lineage(&analyzer, "stromařka"),
        "stromařka <woman stromař <agent strom"
    );
    assert!(
        family(&analyzer, "pták")
            .members()
            .any(|word| word.lemma() == "brkotka")
    );
}

#[test]
fn a_part_that_is_named_base_keeps_its_field() {
    let paradigms =
        format!("{NOUNS}\n  odd: {{like: noun, parts: {{base: {{tag: NNIS2-----A----}}}}}}");
    let analyzer = with_rules(&paradigms, "abc odd base=xyz", KIND).unwrap();
    assert_eq!(lineage(&analyzer, "xyz"), "abc");
}

#[test]
fn a_cycle_of_links_has_its_shortest_word_for_a_root() {
    let lexicon = "long noun base=ab\nab noun base=abc\nabc noun base=long\nself noun base=self";
    let analyzer = with_rules(NOUNS, lexicon, KIND).unwrap();
    assert_eq!(lineage(&analyzer, "abc"), "abc <listed long <listed ab");
    assert_eq!(lineage(&analyzer, "self"), "self");
    assert_eq!(family(&analyzer, "long").members().count(), 3);
}

#[test]
fn a_guessed_word_has_a_known_base() {
    assert_eq!(
        lineage(&Analyzer::czech(), "kočkovitostí")
            .rsplit(' ')
            .next(),
        Some("kočka")
    );
}

#[test]
fn spelling_doublets_have_one_standard_lemma() {
    let analyzer = Analyzer::czech();
    for (word, expected) in [
        ("fysikou", Some("fyzika")),
        ("filosofie", Some("filozofie")),
        ("organisovali", Some("organizovat")),
        ("balkóny", Some("balkon")),
        ("theorie", Some("teorie")),
        ("fyzika", None),
        ("vylisovala", None),
        ("kosa", None),
        ("lesba", None),
    ] {
        let reading = &analyzer.analyze(word)[0];
        let standard = analyzer.standard_lemma(reading.lemma(), reading.tag());
        assert_eq!(standard.as_deref(), expected, "{word}");
    }
}

#[test]
fn a_mistake_in_the_rules_names_its_line_and_cause() {
    for (line, expected) in [
        ("rule\tx\tnuon\t-ek\tnoun\t*", "did you mean `noun`"),
        ("rule\tx\tnoun\tek\tnoun\t*", "`ek` is not `-suffix`"),
        (
            "rule\tx\tnoun\t-ek\tnoun\t*\tsoften",
            "unknown change `soften`",
        ),
        (
            "rule\tx\tnoun\t-ek, -ík\tnoun\t*",
            "`-ek,` is not `-suffix`",
        ),
        ("change\tx\tend\tkč", "`kč` is not a pair"),
        ("change\tx\tvowel\ta/á", "`vowels` must come before"),
        ("kind\tverb\tV\t-t\tAspect=Maybe", "`Aspect=Maybe` is not"),
        ("spelling\ts\tz\tfysi", "exactly one `_`"),
        ("base\ta/b c/b", "`b` is listed twice"),
    ] {
        let analyzer = with_rules(NOUNS, "", &format!("{KIND}{line}")).unwrap();
        let found = analyzer.families().unwrap_err().to_string();
        assert!(
            found.contains("families.tsv:3:") && found.contains(expected),
            "{found}"
        );
    }
}

#[test]
fn words_that_only_look_alike_are_of_other_families() {
    let analyzer = strict();
    let root = |word: &str| family(&analyzer, word).lemma().to_owned();
    for (word, stranger) in [("levný", "lev"), ("letní", "letět"), ("jižní", "již")] {
        assert_ne!(root(word), root(stranger));
    }
    for (word, relative) in [
        ("letní", "léto"),
        ("kuchyňský", "kuchyně"),
        ("tiskárna", "tisknout"),
    ] {
        assert_eq!(root(word), root(relative));
    }
}

#[test]
#[cfg(feature = "wide")]
fn the_stored_links_are_those_that_the_rules_find() {
    let (built_in, folder) = (strict(), Analyzer::builder().data(root()).language("cs"));
    let searched = folder.build().unwrap();
    let mut families = [&built_in, &searched].map(|analyzer| analyzer.families().unwrap());
    for lemma in core_lemmas().iter().step_by(20) {
        for reading in built_in.analyze(lemma).iter().take(1) {
            let (lemma, tag) = (reading.lemma(), reading.tag());
            let [stored, found] = families.each_mut().map(|one| one.base(lemma, tag));
            assert_eq!(stored, found, "{lemma}");
            let standard = searched.standard_lemma(lemma, tag);
            assert_eq!(built_in.standard_lemma(lemma, tag), standard);
        }
    }
}
