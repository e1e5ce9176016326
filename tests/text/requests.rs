//! The requests and formats of `generate`.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::program::{output, run};

#[test]
fn every_way_of_asking_gives_the_form() {
    for request in [
        "matka NNFS6",
        "<l>matka<t>NNFS6-----A-----",
        "matka Case=Dat|Number=Sing",
    ] {
        assert_eq!(output(&format!("generate {request}"), ""), "<f>matce\n");
        assert_eq!(output("generate", request), "<f>matce\n");
    }
    assert_eq!(
        output("generate matka NNFS[346] NNFP2", ""),
        "<f>matce<f>matku\n<f>matek\n"
    );
    let saved =
        "matka;NNFS3\nmatka, NNFS3\n\"matka\",\"Case=Dat,Loc|Number=Sing\"\n\"matka\"\t\"NNFS3\"\n";
    assert_eq!(output("generate", saved), "<f>matce\n".repeat(4));
    assert_eq!(
        output("generate", "3,14\n\"\n,\nže J,-------------\n"),
        "<f>3,14\n<f>\"\n<f>,\n<f>že\n"
    );
    let padded = "matka , NNFS3\nmatka;NNFS3;;\nzda,J,\n";
    assert_eq!(output("generate", padded), "<f>matce\n<f>matce\n<f>zda\n");
    assert_eq!(output("generate", "10 000\n"), "<f>10 000\n");
}

#[test]
fn the_csts_of_analyze_comes_back_as_its_forms() {
    let analyzed = output(
        "analyze --input vertical --output csts",
        "<s>\nmatkou\n&\n\n",
    );
    assert_eq!(output("generate", analyzed), "<s>\n<f>matkou\n<f>&amp;\n\n");
}

#[test]
fn a_bad_request_leaves_its_line_empty_and_the_rest_runs() {
    let requests =
        "matka\tNNFS9\nxqxq\tNNFS1\nmatka\tVf\na\tb\tc\n<f>matka\n\tNNFS1\n<t>NN\nmatka\tNNFP2\n";
    let done = run("generate --no-guess --output vertical", requests);
    assert_eq!(
        (done.stdout.as_str(), done.code),
        ("\n\n\n\n\n\n\nmatek\tmatka\tNNFP2-----A----\n", 1)
    );
    let causes = [
        "position 5",
        "unknown lemma",
        "has no form",
        "more columns",
        "no <l>",
        "the lemma is empty",
        "no <l>",
    ];
    assert_eq!(done.stderr.lines().count(), causes.len());
    for ((message, cause), number) in done.stderr.lines().zip(causes).zip(1..) {
        assert!(
            message.contains(&format!("line {number}: ")) && message.contains(cause),
            "{message}"
        );
    }
}

#[test]
fn line_numbers_hold_across_blocks_and_threads() {
    let done = run(
        "generate --threads 3",
        "matka\tNNFP2\n".repeat(30_000) + "matka\tVf\n",
    );
    assert!(done.stdout == "<f>matek\n".repeat(30_000) + "\n");
    assert!(done.stderr.contains("line 30001: "));
}

#[test]
fn jsonl_holds_the_forms_or_the_error() {
    let done = run("generate --output jsonl", "matka\tNNFP2\nmatka\tVf\n");
    let found: Vec<Value> = done
        .stdout
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    let form = json!({
        "form": "matek", "lemma": "matka", "tag": "NNFP2-----A----", "upos": "NOUN",
        "features": {"Case": "Gen", "Gender": "Fem", "Number": "Plur"}, "origin": "lexicon",
    });
    assert_eq!(
        found[0],
        json!({"version": 1, "lemma": "matka", "tag": "NNFP2", "forms": [form], "error": null})
    );
    assert_eq!(found[1]["forms"], json!([]));
    assert!(found[1]["error"].as_str().unwrap().contains("has no form"));
}

#[test]
fn a_person_is_told_of_a_guess() {
    let done = run("generate šmrdlátka NNFS7", "");
    assert_eq!((done.stdout.as_str(), done.code), ("<f>šmrdlátkou\n", 0));
    assert!(done.stderr.contains("guess"));
}

#[test]
fn a_stream_gives_what_the_library_gives() {
    let (analyzer, mut requests, mut expected) =
        (tvar::Analyzer::czech(), String::new(), String::new());
    for lemma in [
        "stát",
        "dobrý",
        "Praha",
        "Matka",
        "říct",
        "nedodání",
        "brkotka",
        "XIV",
        "můj",
    ] {
        for reading in analyzer.generate(lemma, "").unwrap() {
            for tags in [reading.tag().as_str(), &reading.tag().as_str()[..5]] {
                let show = |found: &tvar::Reading| {
                    format!("{}\t{}\t{}", found.form(), found.lemma(), found.tag())
                };
                let forms: Vec<_> = analyzer
                    .generate(lemma, tags)
                    .unwrap()
                    .iter()
                    .map(show)
                    .collect();
                requests += &format!("{lemma}\t{tags}\n");
                expected += &(forms.join("\t") + "\n");
            }
        }
    }
    assert_eq!(output("generate --output vertical", requests), expected);
}

#[test]
fn the_table_of_a_form_is_that_of_its_lemma() {
    let done = run("table lidmi", "");
    assert_eq!(done.stdout, output("table člověk", ""));
    assert_eq!(done.stderr, "tvar: `lidmi` is a form of `člověk`\n");
}

#[test]
fn a_table_has_a_column_for_each_gender_and_a_grid_for_each_number() {
    let table = output("table ten", "");
    let rows = |case: &str| -> Vec<Vec<&str>> {
        let lines = table
            .lines()
            .filter_map(|line| line.trim().strip_prefix(case));
        lines
            .map(|line| line.split_whitespace().collect())
            .collect()
    };
    assert_eq!(rows("dative"), [["tomu", "tomu", "té", "tomu"], ["těm"; 4]]);
    assert_eq!(
        rows("nominative"),
        [["ten", "ten", "ta", "to"], ["ti", "ty", "ty", "ta"]]
    );
}
