//! `/api/v1/inflect`

use serde_json::json;

use crate::Server;

const INFLECT: &str = "/api/v1/inflect";

#[test]
fn a_list_gets_an_answer_for_each_phrase() {
    let request = json!({"phrases": ["Eva Malá", "Saša", "pro děti"], "case": 3, "guess": false});
    let answer = Server::start(&[]).post(INFLECT, request).json();
    let results = crate::items(&answer["results"]);
    let found: Vec<_> = results
        .map(|it| json!([it["result"], it["certain"], it["error"].is_string()]))
        .collect();
    let expected = json!([
        ["Evě Malé", true, false],
        ["Saša", false, false],
        ["pro děti", false, true]
    ]);
    assert_eq!(json!(found), expected);
}

#[test]
fn a_count_may_be_a_number() {
    let request = json!({"phrase": "okno", "count": 2, "words": true});
    assert_eq!(
        Server::start(&[]).post(INFLECT, request).json()["result"],
        "dvě okna"
    );
}

#[test]
fn each_phrase_may_have_a_gender_or_a_given_name() {
    let server = Server::start(&[]);
    let request = json!({
        "phrases": ["Kovář", "Kovář", "Kovář"],
        "genders": ["ž", "", ""],
        "given_names": ["", "Eva", "Jan"],
        "case": 5,
    });
    let answer = server.post(INFLECT, request).json();
    let results: Vec<_> = crate::items(&answer["results"])
        .map(|it| &it["result"])
        .collect();
    assert_eq!(results, ["Kovář", "Kovář", "Kováři"]);
    let request = json!({"phrase": "Morava", "where": "to"});
    assert_eq!(server.post(INFLECT, request).json()["result"], "na Moravu");
}

#[test]
fn bad_requests_are_refused() {
    let server = Server::start(&[]);
    for (request, status, code) in [
        (json!({"phrase": "okno"}), 400, "bad-request"),
        (
            json!({"phrases": ["okno"], "genders": [], "case": 2}),
            400,
            "bad-request",
        ),
        (json!({"phrase": "okno", "case": 8}), 400, "bad-request"),
        (json!({"phrase": "okno", "case": [2]}), 400, "bad-request"),
        (json!({"phrases": [1], "case": 2}), 400, "bad-request"),
        (
            json!({"phrases": [], "phrase": "okno", "case": 2}),
            400,
            "bad-request",
        ),
        (
            json!({"phrases": vec!["okno"; 1001], "case": 2}),
            413,
            "too-large",
        ),
        (
            json!({"phrase": "pro děti", "case": 2}),
            404,
            "no-such-form",
        ),
    ] {
        server.post(INFLECT, request).assert_refusal(status, code);
    }
}
