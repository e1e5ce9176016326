//! Saving the sources of a running server.

use std::fs;
use std::time::{Duration, Instant};

use serde_json::{Value, json};

use crate::{PATIENCE, Server};

const PARADIGMS: &str = "version: 1
tagset:
  unknown: X-
  positions:
    pos: {values: {N: noun, X: unknown}}
    number: {values: {S: singular, P: plural}}
paradigms:
  cat: {symbol: N, tag: 'N{number}', suffixes: {S: '', P: s}}
";

fn news_once(server: &Server, state: &str) -> Value {
    let started = Instant::now();
    loop {
        let news = server.get("/page/status").json()["news"].take();
        if news["state"] == state {
            return news;
        }
        assert!(started.elapsed() < PATIENCE, "not {state}: {news}");
        std::thread::sleep(Duration::from_millis(30));
    }
}

fn first_form(server: &Server, lemma: &str, tag: &str) -> Value {
    let request = json!({"lemma": lemma, "tag": tag, "guess": false});
    server.post("/api/v1/generate", request).json()["forms"][0]["form"].clone()
}

#[test]
fn a_broken_save_keeps_the_grammar_and_a_good_one_shows_its_changes() {
    let folder = tempfile::tempdir().unwrap();
    let save = |name: &str, text: &str| {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    };
    save("paradigms/en/all.yaml", PARADIGMS);
    save("lexicon/en/words.tsv", "fox cat\nbox cat\n");
    let server = Server::start(&["--data", folder.path().to_str().unwrap()]);

    save("lexicon/en/words.tsv", "fox cat\nbox catt\n");
    let news = news_once(&server, "broken");
    assert!(
        news["errors"][0].as_str().unwrap().contains("words.tsv:2"),
        "{news}"
    );
    assert_eq!(first_form(&server, "box", "NP"), "boxs");

    save("paradigms/en/all.yaml", &PARADIGMS.replace("P: s", "P: es"));
    save("lexicon/en/words.tsv", "fox cat\nbus cat\n");
    let group = news_once(&server, "reloaded")["changes"]["paradigms"][0].take();
    let counts = ["words", "gained", "lost", "changed"].map(|name| &group[name]);
    assert_eq!(json!(counts), json!([3, 2, 2, 1]));
    assert_eq!(group["examples"][2]["before"], json!(["foxs"]));
    assert_eq!(first_form(&server, "fox", "NP"), "foxes");
}

#[test]
fn a_users_lexicon_is_watched_too() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("mine.tsv");
    fs::write(&path, "").unwrap();
    let server = Server::start(&["--lang", "sk", "--lexicon", path.to_str().unwrap()]);
    assert_eq!(first_form(&server, "brlíška", "Sfp2"), Value::Null);
    fs::write(&path, "brlíška žena\n").unwrap();
    assert_eq!(news_once(&server, "reloaded")["changes"]["words"], 1);
    assert_eq!(first_form(&server, "brlíška", "Sfp2"), "brlíšok");
}
