//! The documented routes.

use serde_json::json;

use crate::server::new_language;
use crate::{Server, items};

const ANALYZE: &str = "/api/v1/analyze";
const GENERATE: &str = "/api/v1/generate";

#[test]
fn tokens_have_their_places_in_characters() {
    let answer = Server::start(&[])
        .post(ANALYZE, json!({"text": "Žena spí. Já ne"}))
        .json();
    let places: Vec<_> = items(&answer["tokens"])
        .map(|token| {
            json!([
                token["form"],
                token["start"],
                token["end"],
                token["sentence"]
            ])
        })
        .collect();
    let expected = json!([
        ["Žena", 0, 4, 1],
        ["spí", 5, 8, 1],
        [".", 8, 9, 1],
        ["Já", 10, 12, 2],
        ["ne", 13, 15, 2]
    ]);
    assert_eq!(json!(places), expected);
}

#[test]
fn the_examples_of_the_manual_hold() {
    let server = Server::start(&[]);
    let manual = include_str!("../../docs/serve.md").replace('\r', "");
    let examples: Vec<&str> = manual.split("```http\nGET ").skip(1).collect();
    assert_eq!(examples.len(), 4);
    for example in examples {
        let (path, rest) = example.split_once('\n').unwrap();
        let expected: serde_json::Value =
            serde_json::from_str(rest.split("```").next().unwrap()).unwrap();
        assert_eq!(server.get(path).json(), expected, "{path}");
    }
}

#[test]
fn guessing_and_accents_are_options() {
    let server = Server::start(&[]);
    let readings = |query: &str| {
        server.get(&format!("{ANALYZE}?{query}")).json()["tokens"][0]["readings"].take()
    };
    assert_eq!(readings("text=brkotkami")[0]["origin"], "guess");
    assert_eq!(readings("text=brkotkami&guess=false"), json!([]));
    assert_eq!(
        readings("text=zenami&diacritics=loose")[0]["form"],
        "ženami"
    );
}

#[test]
fn generation_takes_features_and_other_languages() {
    let request = json!({"lemma": "žena", "tag": "Case=Dat|Number=Sing"});
    assert_eq!(
        Server::start(&[]).post(GENERATE, request).json()["forms"][0]["form"],
        "ženě"
    );
    let request = json!({"lemma": "žena", "tag": "Sfp2"});
    let answer = Server::start(&["--lang", "sk"])
        .post(GENERATE, request)
        .json();
    assert_eq!(answer["language"], "sk");
    assert_eq!(answer["forms"][0]["form"], "žien");
}

#[test]
fn tags_may_be_of_another_tagset() {
    let server = Server::start(&[]);
    let answer = server
        .post(ANALYZE, json!({"text": "udělala", "tagset": "brno"}))
        .json();
    let tags: Vec<_> = items(&answer["tokens"][0]["readings"])
        .map(|it| &it["tag"])
        .collect();
    assert_eq!(tags, ["k5eAaPmAgFnS", "k5eAaPmAgNnP"]);
    let mut request = json!({"lemma": "dělat_:T", "tag": "VB-S---1P-AAI--"});
    server
        .post(GENERATE, request.clone())
        .assert_refusal(400, "bad-tag");
    request["tagset"] = "pdt-c".into();
    assert_eq!(
        server.post(GENERATE, request).json()["forms"][0]["form"],
        "dělám"
    );
}

#[test]
fn every_mistake_has_a_code() {
    let server = Server::start(&[]);
    for body in [
        "{",
        "[]",
        "{}",
        r#"{"text": 1}"#,
        r#"{"text": "a", "gues": true}"#,
        r#"{"text": "a", "guess": 2}"#,
        r#"{"text": "a", "diacritics": "no"}"#,
    ] {
        server
            .post(ANALYZE, body)
            .assert_refusal(400, "bad-request");
    }
    for (query, status, code) in [
        ("lemma=matka&tag=NNFS9", 400, "bad-tag"),
        ("lemma=brkotka&guess=false", 404, "unknown-lemma"),
        ("lemma=matka&tag=Vf", 404, "no-such-form"),
    ] {
        server
            .get(&format!("{GENERATE}?{query}"))
            .assert_refusal(status, code);
    }
    server
        .get("/api/v2/analyze")
        .assert_refusal(404, "no-route");
    let delete = format!("DELETE {ANALYZE} HTTP/1.1\r\nHost: localhost\r\n\r\n");
    server.send(&delete).assert_refusal(405, "bad-method");
}

#[test]
fn a_query_that_is_not_utf_8_is_refused() {
    let server = Server::start(&[]);
    let analyze = |text: &str| server.get(&format!("{ANALYZE}?text={text}"));
    analyze("%9Eena").assert_refusal(400, "bad-request");
    assert_eq!(
        analyze("%C5%BEena%25+5%").json()["tokens"][0]["form"],
        "žena"
    );
}

#[test]
fn tagging_gives_the_one_reading_that_fits() {
    let request = json!({"text": "Mluvil o matce.", "terms": "cs"});
    let answer = Server::start(&[]).post("/api/v1/tag", &request).json();
    let token = &answer["tokens"][2];
    let tags: Vec<_> = items(&token["readings"]).map(|it| &it["tag"]).collect();
    assert_eq!(tags, ["NNFS6-----A----"]);
    let description = token["readings"][0]["description"].as_str().unwrap();
    assert!(
        description.ends_with("6. pád (o kom, o čem)"),
        "{description}"
    );
    assert!((0.5..=1.0).contains(&token["confidence"].as_f64().unwrap()));

    let folder = new_language();
    let server = Server::start(&["--data", folder.path().to_str().unwrap()]);
    let refusal = server.post("/api/v1/tag", &request);
    refusal.assert_refusal(404, "no-model");
    let refusal = server.get("/api/v1/analyze?text=a&terms=de");
    refusal.assert_refusal(400, "bad-request");
}
