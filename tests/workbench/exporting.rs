//! Stemming dictionaries for search engines.

use pretty_assertions::assert_eq;

use crate::{Desk, WORDS, assert_has};

/// The commonest word is made from a rarer one.
fn desk() -> Desk {
    let desk = Desk::with_tiny_language();
    let lines = "lipa\tlipa\tfrequency=3\nLipka\tlipa\tfleeting-e\tbase=lipa\tfrequency=9\n";
    desk.write(WORDS, format!("# tvar lexicon 1\n{lines}"));
    desk
}

#[test]
fn each_engine_gets_its_own_syntax() {
    let desk = desk();
    let export = |options: &str| desk.ok(&format!("export --data data --format {options}"));
    assert_has(&export("stemmer-override"), "\nlipce => lipa\n");
    assert_has(&export("stemmer-override --lemmas"), "\nlipce => lipka\n");
    assert_has(&export("stemmer-override-solr"), "\nlipce\tlipa\n");
    assert_has(
        &export("typesense"),
        "\n{\"word\":\"lipce\",\"root\":\"lipa\"}\n",
    );
}

#[test]
fn top_keeps_the_commonest_forms() {
    let printed = desk().ok("export --data data --format solr --top 5");
    let forms = Vec::from_iter(printed.lines().flat_map(|line| line.strip_suffix("\tlipa")));
    assert_eq!(forms, ["lipce", "lipek", "lipka", "lipkam", "lipky"]);
}

#[test]
fn an_option_of_another_format_is_refused() {
    let run = desk().run("export --data data --top 5");
    assert_eq!(run.code, 2);
    assert_has(&run.err, "--format");
}
