use pretty_assertions::assert_eq;

use crate::{Desk, NOUNS, WORDS, assert_has};

#[test]
fn diff_counts_what_is_gained_lost_and_changed() {
    let desk = Desk::with_tiny_language();
    desk.ok("compile --data data -o before.tvar");
    assert_eq!(
        desk.ok("diff before.tvar data"),
        "no form is gained, lost or changed\n"
    );
    desk.edit(NOUNS, "S: [a, y, e]", "S: [a, \"-\", e]");
    desk.write(
        WORDS,
        "lipa lipa\nmatka lipa\nryba lipa\nrēx rēx oblique=rēgis\n",
    );
    assert_eq!(
        desk.ok("diff before.tvar data"),
        "lipa: 3 words, 5 forms gained, 2 forms lost, 1 form changed
  gained  ryba NS1  ryba
  lost    lipa NS2  lipy
  changed matka NP2  matek → matk
in all: 3 words, 5 forms gained, 2 forms lost, 1 form changed
"
    );
}

#[test]
fn diff_takes_the_language_of_the_new_side() {
    let desk = Desk::with_tiny_language();
    desk.ok("init --lang sk sk");
    assert_eq!(desk.ok("diff sk"), "no form is gained, lost or changed\n");
    let run = desk.run("diff sk data");
    assert_eq!(run.code, 1);
    assert_has(&run.err, "it has no language `xx`");
}

#[test]
fn diff_shows_what_an_overlay_does() {
    let desk = Desk::with_tiny_language();
    desk.write("mine.tsv", "ryba lipa\n");
    for sides in ["--data data", "data data"] {
        let printed = desk.ok(&format!("diff {sides} --lexicon mine.tsv"));
        assert_has(&printed, "in all: 1 word, 6 forms gained\n");
    }
    assert_eq!(desk.run("diff").code, 2);
}

#[test]
fn export_lists_each_lemmas_forms_together_and_once() {
    let desk = Desk::with_tiny_language();
    desk.edit(NOUNS, "    examples:", "    derives: {small: {add: ila, repeat: il, paradigm: lipa -small, optional: yes}}\n    examples:");
    desk.write(
        WORDS,
        "matka lipa\nlipa lipa small\nmatka lipa fleeting-e\n",
    );
    let exported = desk.ok("export --data data");
    let mut lemmas: Vec<&str> = exported
        .lines()
        .map(|line| line.split('\t').next().unwrap())
        .collect();
    assert_eq!(lemmas.len(), 6 + 6 + 6 + 7);
    lemmas.dedup();
    assert_eq!(lemmas, ["lipa", "lipila", "lipilila", "matka"]);
    assert_has(&exported, "matka\tNS3\tmatce\n");
}

#[test]
fn compile_replaces_an_image_and_nothing_else() {
    let desk = Desk::with_tiny_language();
    desk.ok("compile --data data");
    desk.ok("compile --data data");
    assert_has(&desk.ok("analyze --data xx.tvar matek"), "matka\tNP2");
    let before = desk.read(WORDS);
    assert_eq!(
        (
            desk.run(&format!("compile --data data -o {WORDS}")).code,
            desk.read(WORDS)
        ),
        (1, before)
    );
    assert_has(
        &desk.run(&format!("analyze --data {WORDS} matek")).err,
        "it is not a tvar image",
    );
}
