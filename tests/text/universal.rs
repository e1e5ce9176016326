use pretty_assertions::assert_eq;
use tvar::{Analyzer, Tag};

use crate::program::output;

fn tag(text: &str) -> Tag {
    Analyzer::czech().tagset().tag(text).unwrap()
}

#[test]
fn tags_map_to_parts_of_speech_and_features() {
    let analyzer = Analyzer::czech();
    for line in [
        "matka NNFS3-----A---- NOUN Case=Dat|Gender=Fem|Number=Sing",
        "Brno NNNS2-----A---- PROPN Case=Gen|Gender=Neut|Number=Sing",
        "Kč NNFXX-----A---8 NOUN Abbr=Yes|Gender=Fem",
        "ČR NNFXX-----A---8 PROPN Abbr=Yes|Gender=Fem",
        "👍 Z:------------- SYM _",
        ":-) Z:------------- SYM _",
        "xD Z:------------- SYM _",
        "... Z:------------- PUNCT _",
        ": Z:------------- PUNCT _",
        "jan@example.cz NNXXX-----A---- SYM _",
        "Smlouva.pdf NNXXX-----A---- SYM _",
        "taxi NNNXX-----A---- NOUN Gender=Neut",
        "dobrý AAMP1----3N---- ADJ Animacy=Anim|Case=Nom|Degree=Sup|Gender=Masc|Number=Plur|Polarity=Neg",
        "dva ClXP2---------- NUM Case=Gen|Number=Plur|NumForm=Word|NumType=Card",
        "být Vc-S---1------- AUX Aspect=Imp|Mood=Cnd|Number=Sing|Person=1|VerbForm=Fin",
        "číst VpQW---XR-AA--- VERB Gender=Fem,Neut|Number=Plur,Sing|Polarity=Pos|Tense=Past|VerbForm=Part|Voice=Act",
        "nic PW--4---------- PRON Case=Acc|PronType=Neg",
        "a J^------------- CCONJ _",
        "% Z:------------- SYM _",
    ] {
        let cells: Vec<&str> = line.split(' ').collect();
        let found = analyzer
            .universal()
            .unwrap()
            .annotate(cells[0], tag(cells[1]));
        assert_eq!(
            [found.upos().unwrap(), &found.to_string()],
            cells[2..],
            "{line}"
        );
    }
}

#[test]
fn a_passive_participle_has_the_adjective_as_its_lemma() {
    let analyzer = Analyzer::czech();
    let lemma = |form, of| analyzer.universal().unwrap().lemma(form, "verb", tag(of));
    assert_eq!(lemma("psáno", "VsNS---XX-AP---"), "psaný");
    assert_eq!(lemma("nesen", "VsYS---XX-AP---"), "nesený");
    assert_eq!(lemma("NEPŘIJATI", "VsMP---XX-NP---"), "přijatý");
    assert_eq!(lemma("psal", "VpYS---XR-AA---"), "verb");
}

#[test]
fn features_find_the_tags_that_map_to_them() {
    let analyzer = Analyzer::czech();
    for (features, found, refused) in [
        ("Case=Dat|Number=Sing", "NNFS3-----A----", "NNFP3-----A----"),
        ("Case=Dat,Loc", "NNNXX-----A----", "Db-------------"),
        ("VerbForm=Inf", "Vf--------A----", "VB-S---1P-AA---"),
        (
            "Polarity=Pos|UPOS=NOUN",
            "NNFS1-----A----",
            "AAFS1----1A----",
        ),
        (
            "Gender=Fem|Number=Plur",
            "VpTP---XR-AA---",
            "VpQW---XR-AA---",
        ),
        (
            "Gender=Neut|Number=Plur|Aspect=Imp",
            "VpQW---XR-AA---",
            "VpTP---XR-AA---",
        ),
        (
            "Animacy=Anim|Gender=Masc",
            "VpYS---XR-AA---",
            "NNIS1-----A----",
        ),
    ] {
        let pattern = analyzer.pattern(features).unwrap();
        assert!(pattern.matches(tag(found)), "{features} {found}");
        assert!(!pattern.matches(tag(refused)), "{features} {refused}");
    }
    assert!(
        analyzer
            .pattern("C=")
            .unwrap()
            .matches(tag("C=-------------"))
    );
}

#[test]
fn a_misspelt_feature_gets_a_remedy() {
    let message = |text| Analyzer::czech().pattern(text).unwrap_err().to_string();
    assert!(message("Numbr=Sing").ends_with("did you mean `Number`?"));
    assert!(message("Case=3").ends_with("Acc, Dat, Gen, Ins, Loc, Nom, Voc"));
    assert!(message("Case=Dat|Sing").contains("`Name=Value`"));
}

#[test]
fn a_passive_participle_has_no_person_or_tense() {
    let analyzer = Analyzer::czech();
    let present = analyzer.generate("dělat", "Person=1|Number=Sing|Tense=Pres|Polarity=Pos");
    let forms: Vec<String> = present.unwrap().iter().map(|it| it.form().into()).collect();
    assert_eq!(forms, ["dělám"]);
    for features in ["Tense=Fut", "Person=3"] {
        let pattern = analyzer.pattern(features).unwrap();
        assert!(!pattern.matches(tag("VsYS---XX-AP---")), "{features}");
    }
}

#[test]
fn what_depends_on_the_word_does_not_block_a_request() {
    for line in [
        "setkání Case=Ins|Gender=Neut|Number=Sing|VerbForm=Vnoun setkáním",
        "spojený Case=Loc|Gender=Masc|Number=Plur|VerbForm=Part|Voice=Pass spojených",
        "Praha Case=Loc|UPOS=PROPN Praze",
        "být Number=Plur|Person=3|Tense=Pres|UPOS=AUX|VerbForm=Fin jsou",
        "kde PronType=Int,Rel kde",
        "směr Case=Ins|ExtPos=ADP|Number=Sing směrem",
    ] {
        let cells: Vec<&str> = line.split(' ').collect();
        let found = Analyzer::czech().generate(cells[0], cells[1]).unwrap();
        assert_eq!(found[0].form(), cells[2], "{line}");
    }
    assert!(Analyzer::czech().generate("dělat", "UPOS=PROPN").is_err());
}

#[test]
fn a_readings_own_features_ask_for_it() {
    let analyzer = Analyzer::czech();
    let text = "Prahou jsme byli každého sám nikdo něco tolik poprvé tam nikdy budoucí dělalas";
    for reading in text.split(' ').flat_map(|word| analyzer.analyze(word)) {
        let word = analyzer
            .universal()
            .unwrap()
            .annotate(reading.lemma(), reading.tag());
        let features = word.features().chain([("UPOS", word.upos().unwrap())]);
        let request: Vec<String> = features
            .map(|(name, value)| format!("{name}={value}"))
            .collect();
        let pattern = analyzer.pattern(&request.join("|")).unwrap();
        assert!(pattern.matches(reading.tag()), "{reading:?} {request:?}");
    }
}

#[test]
fn a_pronoun_with_the_auxiliary_is_two_words() {
    let analyzer = Analyzer::czech();
    for (token, expected) in [("Tys", ["Ty", "jsi"]), ("ses", ["jsi", "se"])] {
        let words = analyzer.universal().unwrap().words(token);
        assert_eq!(
            words.iter().map(|word| word.form()).collect::<Vec<_>>(),
            expected
        );
    }
}

/// `Universal::words` knows no reading, so only the output shows a clitic's rule taking a token.
#[test]
fn every_listed_token_is_written_as_its_listed_words() {
    let table = include_str!("../../paradigms/cs/universal.tsv");
    let rows = table.lines().filter_map(|row| row.strip_prefix("words\t"));
    let (mut tokens, mut expected) = (String::new(), Vec::new());
    for row in rows {
        let (token, words) = row.split_once('\t').unwrap();
        tokens += &format!("{token}\n\n");
        expected.extend(words.split('\t'));
    }
    assert!(expected.contains(&"bys být Vc-S---2-------"));
    for command in ["analyze", "tag"] {
        let command = format!("{command} --input vertical --output conllu");
        let written: Vec<String> = output(&command, &tokens)
            .lines()
            .map(|line| line.split('\t').collect::<Vec<_>>())
            .filter(|cells| cells[0].parse::<u8>().is_ok())
            .map(|cells| [cells[1], cells[2], cells[4]].join(" "))
            .collect();
        assert_eq!(written, expected, "{command}");
    }
}

#[test]
fn a_filter_knows_the_lemma() {
    for (features, kept, dropped) in [
        ("UPOS=PROPN", "Prahou", "matkou"),
        ("UPOS=AUX", "jsme", "děláme"),
        ("Voice=Pass", "udělán", "mladý"),
        ("PronType=Dem", "tam", "včera"),
    ] {
        let found = output(&format!("analyze --filter {features} {kept} {dropped}"), "");
        assert!(found.contains(kept) && !found.contains(dropped), "{found}");
    }
}

#[test]
fn a_participle_with_the_auxiliary_is_two_words() {
    let found = output("analyze --output conllu Nedělalas", "");
    for line in [
        "1-2\tNedělalas\t",
        "1\tNedělala\tdělat\tVERB\tVpQW---XR-NA---\t",
        "2\tjsi\tbýt\tAUX\t",
    ] {
        assert!(found.contains(line), "{found}");
    }
}

#[test]
fn the_aspect_reaches_every_output_and_the_filter() {
    assert!(output("analyze napsal", "").ends_with(", perfective\n"));
    assert!(output("analyze --output conllu napsal", "").contains("\tAspect=Perf|"));
    assert!(output("analyze --output jsonl psal", "").contains(r#"{"Aspect":"Imp","#));
    let kept = output(
        "analyze --output vertical --filter Aspect=Imp psal napsal dopis",
        "",
    );
    let lemmas = kept.lines().filter_map(|line| line.split('\t').nth(1));
    assert_eq!(Vec::from_iter(lemmas), ["psát"]);
}

#[test]
fn bases_roots_and_standard_spellings_reach_the_output() {
    let base = r#""base":{"lemma":"matka","rule":"possessive"}"#;
    assert!(output("analyze --output jsonl matčinu", "").contains(base));
    assert_eq!(
        output("lemmatize --derivation root", "Pražanka učí .\n"),
        "Praha učit .\n"
    );
    assert!(output("analyze --output conllu theorií", "").contains("\ttheorií\tteorie\t"));
    assert_eq!(output("lemmatize theorií", ""), "theorie\n");
    let family = output("family --depth 1 --output jsonl učitelce", "");
    assert!(family.starts_with(r#"{"lemma":"učit","tag":"Vf--------A----","rule":null,"#));
    assert!(
        family
            .contains(r#"{"lemma":"učitel","tag":"NNMS1-----A----","rule":"agent","derived":[]}"#)
    );
}
