//! The audits of `tvar check`, and the faults that they made `tvar induce` avoid.

use pretty_assertions::assert_eq;

use crate::{Desk, WORDS, assert_has};

/// Nouns like `lipa` and like `plot`, nouns with only a plural, adjectives and adverbs.
const PARADIGMS: &str = "version: 1
alternations:
  drop-e:
    - e → ∅ / _ <consonant> + .
paradigms:
  plot:
    symbol: P
    tag: N{number}{case}
    suffixes: {S: ['', u, ovi], P: [y, ov, om]}
    options:
      genitive-i: {suffixes: {P2: ov | i (variant)}}
  saty: {symbol: Q, tag: 'N{number}{case}', suffixes: {P: [y, ov, om]}}
  novy:
    symbol: A
    tag: AS{case}
    suffixes: {1: y, 2: eho, 3: emu}
    parts:
      comparative: {add: ejs, tag: 'AP{case}', suffixes: {1: i, 2: iho, 3: imu}, optional: yes}
      short: {tag: A--, optional: yes}
  jarni: {symbol: J, tag: 'AS{case}', suffixes: {1: i, 2: iho, 3: imu}}
  adverb: {symbol: D, tag: D---}
";
const LINES: &str = "plot plot\nmost plot genitive-i\nzamek plot drop-e\nsaty saty\n\
                     novy novy comparative\nbosy novy short\njarni jarni\nstokrat adverb\n";

const AFFIXES: &str = "SFX P Y 5\nSFX P 0 u .\nSFX P 0 ovi .\nSFX P 0 y .\nSFX P 0 ov .\nSFX P 0 om .\n\
                       SFX Y Y 2\nSFX Y y eho y\nSFX Y y emu y\nSFX I Y 2\nSFX I 0 ho i\nSFX I 0 mu i\n";

/// The tiny language with more paradigms, and with `lines` in its lexicon.
fn desk_with(lines: &str) -> Desk {
    let desk = Desk::with_tiny_language();
    let tagset = "data/paradigms/xx/tagset.yaml";
    desk.edit(tagset, "X--", "X---");
    desk.edit(tagset, "N: noun,", "N: noun, A: adjective, D: adverb,");
    let variants = "    variant: {values: {1: variant}}\n  register-position: variant\n  registers: {variant: 1}\n";
    desk.edit(tagset, "3: dative}\n", &format!("3: dative}}\n{variants}"));
    desk.edit(tagset, "C--", "C---");
    desk.edit(tagset, "Z--", "Z---");
    // The starter's second paradigm has no place among these.
    let nouns = desk.read(crate::NOUNS);
    desk.write(
        crate::NOUNS,
        nouns.split_once("  # The nominative").unwrap().0,
    );
    desk.edit(WORDS, "rēx\trēx\toblique=rēgis\n", "");
    desk.edit(crate::NOUNS, "N{number}{case}", "N{number}{case}-");
    let paradigms = PARADIGMS
        .replace("{case}", "{case}-")
        .replace("A--", "A---");
    desk.write("data/paradigms/xx/more.yaml", paradigms);
    desk.write(WORDS, desk.read(WORDS) + LINES + lines);
    desk
}

/// The messages and remedies of one audit, given these words as evidence.
fn findings(lines: &str, audit: &str, words: &str) -> Vec<String> {
    let command = format!("check data --json --audit {audit} --evidence -");
    let run = desk_with(lines).run_with(&command, &words.replace(' ', "\n").replace(':', " "));
    assert_eq!(run.code, 0, "{}{}", run.out, run.err);
    let found: Vec<serde_json::Value> = serde_json::from_str(&run.out).unwrap();
    let told = found.iter().map(|finding| {
        assert_eq!(finding["audit"], audit, "{finding}");
        let parts = [&finding["message"], &finding["help"]].map(|part| part.as_str());
        parts.into_iter().flatten().collect::<Vec<_>>().join("; ")
    });
    told.collect()
}

const VLEK: &str = "vlek vleku vlekovi vleky vlekov vlekom";

#[test]
fn a_lemma_that_is_a_near_form_points_to_the_wrong_line() {
    assert_eq!(
        findings("vlek plot drop-e\nvleky saty\n", "form-as-lemma", VLEK),
        [
            "`vleky` looks like a form of `vlek`; if so, remove this line; \
          `vlek plot` gives `vlekom`, `vlekov`, `vleky`"
        ]
    );
    assert_eq!(findings("vlek plot\n", "form-as-lemma", VLEK), [""; 0]);
}

#[test]
fn an_unknown_form_points_to_the_option_that_its_line_lacks() {
    let words = "slaby slabeho slabemu slabejsi slabejsiho";
    assert_eq!(
        findings("slaby novy\n", "missing-form", words),
        ["`slaby` lacks `slabejsi`, `slabejsiho`; compare the line `slaby novy comparative`"]
    );
}

#[test]
fn a_slip_of_accents_is_no_missing_form() {
    let words = "slaby slabeho slabemu slabejsi:3 slabejsiho:2 slabějsi:9";
    let found = findings("slaby novy\nslabějsi adverb\n", "missing-form", words);
    assert_has(&found[0], "`slaby` lacks `slabejsiho`;");
}

#[test]
fn forms_that_the_evidence_lacks_are_shown_with_those_that_it_has() {
    let found = findings("vlek plot drop-e\n", "unattested-form", VLEK);
    assert_eq!(found.len(), 1, "{found:?}");
    assert_has(&found[0], "the evidence lacks `vlku`, ");
    assert_has(&found[0], "which `vlek plot` gives");
    assert_eq!(findings("vlek plot\n", "unattested-form", VLEK), [""; 0]);
}

#[test]
fn a_variant_is_reported_only_if_it_is_clearly_commoner() {
    assert_eq!(
        findings("", "variant-order", "mosti:50 mostov:10"),
        ["the variant `mosti` is commoner than `mostov`; they are counted 50 and 10 times"]
    );
    assert_eq!(findings("", "variant-order", "mosti:50 mostov:40"), [""; 0]);
}

#[test]
fn an_option_that_only_repeats_another_word_is_a_shadow() {
    let found = findings("ploty novy short\n", "shadow", "plot bos");
    assert_eq!(found.len(), 1, "{found:?}");
    assert_has(&found[0], "`short` only gives `ploty` forms that other");
}

#[test]
fn words_that_end_alike_are_compared_without_evidence() {
    let alike: String = ("bcdghjklmnprs".chars())
        .map(|letter| format!("{letter}atka lipa fleeting-e\n"))
        .filter(|line| !line.starts_with("matka"))
        .collect();
    let desk = desk_with(&format!("{alike}vatka lipa\npodzamek plot\n"));
    let run = desk.run("check data --audit unlike-base,unlike-ending");
    assert_has(&run.out, "`podzamek` inflects unlike `zamek`");
    assert_has(&run.out, "`vatka` inflects unlike the other words in -atka");
    assert_has(&run.err, "errors: 0, warnings: 2");
}

#[test]
fn unknown_words_come_commonest_first_and_fail_only_a_strict_check() {
    let desk = desk_with("");
    desk.write("counts.txt", "ahoj 3\nlipa 90\nnazdar 70\ncau 1\n");
    let command = "check data --evidence counts.txt --findings 2";
    let run = desk.run(command);
    let expected = "counts.txt: warning: `nazdar` has no reading\n\n\
                    counts.txt: warning: `ahoj` has no reading\n";
    assert_eq!((run.code, run.out.as_str()), (0, expected));
    assert_has(&run.err, "unknown-word: 3 found, 2 shown");
    assert_eq!(desk.run(&format!("{command} --strict")).code, 1);
}

#[test]
fn a_treebank_shows_the_lemmas_that_no_reading_has() {
    let desk = desk_with("");
    let rows = "1\tmatky\tmatky\t_\tNP1-\t_\t_\t_\t_\t_\n2\tLipy\tlipa\t_\tNP1-\t_\t_\t_\t_\t_\n";
    desk.write("gold.conllu", rows);
    let run = desk.run("check data --evidence gold.conllu");
    assert_has(&run.out, "no reading of `matky` has the lemma `matky`");
    assert_has(&run.err, "errors: 0, warnings: 1");
}

#[test]
fn an_audit_without_its_evidence_is_refused() {
    let desk = desk_with("");
    for (options, code, cause) in [
        ("--audit shadow", 2, "`shadow` needs --evidence"),
        ("--audit unknown-lemma --evidence -", 2, "a .conllu file"),
        ("--evidence a.dic --evidence b.dic", 2, "only one Hunspell"),
        ("--evidence - --evidence -", 2, "only once"),
        ("--evidence absent.txt", 1, "absent.txt: error: cannot read"),
    ] {
        let run = desk.run(&format!("check data {options}"));
        assert_eq!(run.code, code, "{options}");
        assert_has(&run.err, cause);
    }
}

/// The lines that a dictionary with these headwords gives, and its unexplained forms.
fn induced(lines: &str, headwords: &str) -> (String, String) {
    let desk = desk_with(lines);
    let known = "plot/P most/P novy/Y novejsi/I bosy/Y bos jarni/I stokrat";
    desk.write("xx.aff", AFFIXES);
    desk.write(
        "xx.dic",
        format!("9 {known} {headwords}\n").replace(' ', "\n"),
    );
    let printed = desk.ok("induce xx.dic --data data --unexplained rest.txt");
    let lines: Vec<&str> = printed.lines().skip(1).collect();
    (lines.join("; ").replace('\t', " "), desk.read("rest.txt"))
}

#[test]
fn a_comparative_is_never_induced_as_a_lemma() {
    let headwords = "slaby/Y slabejsi/I";
    assert_eq!(induced("", headwords).0, "slaby novy comparative");
    let (lines, rest) = induced("slaby novy\n", headwords);
    assert_eq!(lines, "");
    assert_has(&rest, "slabejsi\n");
}

#[test]
fn the_forms_of_a_wrongly_filed_word_get_no_lemma() {
    let (lines, rest) = induced("vlek plot drop-e\n", "vlek/P");
    assert_eq!(lines, "");
    assert_has(&rest, "vleky\n");
}

#[test]
fn a_lone_form_is_an_adverb_only_if_it_ends_like_one() {
    let (lines, rest) = induced("dvakrat adverb\npotom adverb\n", "petkrat drakom");
    assert_eq!((&*lines, &*rest), ("petkrat adverb", "drakom\n"));
}

#[test]
fn a_withdrawn_lemma_is_not_induced_again() {
    assert_eq!(induced("", "drak/P").0, "drak plot");
    assert_eq!(induced("drak -\n", "drak/P").0, "");
}

#[test]
fn a_bad_line_of_evidence_is_reported_and_the_rest_is_used() {
    let desk = desk_with("");
    let long = "a".repeat(1_100_000);
    desk.write(
        "words.txt",
        VLEK.replace(' ', "\n") + &format!("\n{long}\n"),
    );
    for (command, result) in [
        ("induce words.txt --data data", "vlek\tplot\n"),
        ("check data --evidence words.txt", "`vleku` has no reading"),
    ] {
        let run = desk.run(command);
        assert_eq!(run.code, 1, "{command}");
        assert_has(&run.err, "words.txt:7:1: error: the word is longer than");
        assert_has(&run.out, result);
    }
}

#[test]
fn the_encoding_of_evidence_is_named_if_guessed_and_can_be_given() {
    let desk = desk_with("");
    desk.write("words.txt", b"\x9eena\n");
    let guessed = desk.run("induce words.txt --data data");
    assert_has(&guessed.err, "windows-1250");
    assert_has(&guessed.err, "unexplained: žena");
    desk.write("words.txt", b"\xBEena\n");
    let given = desk.run("check data --evidence words.txt --encoding iso-8859-2");
    assert_has(&given.out, "`žena` has no reading");
}
