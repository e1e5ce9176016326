//! What the page is given to draw.

use serde_json::{Value, json};

use crate::server::new_language;
use crate::{Server, items};

fn detail(server: &Server, word: &str, lemma: &str, tag: &str) -> Value {
    let request = json!({"word": word, "lemma": lemma, "tag": tag});
    server.post("/page/detail", request).json()
}

/// The reading's own cell, with `-` before the suffix, `+` after a prefix and `[]` round a change.
fn cut(server: &Server, word: &str, lemma: &str, tag: &str) -> String {
    let detail = detail(server, word, lemma, tag);
    let cell = items(&detail["paradigm"]["sections"])
        .flat_map(|grid| items(&grid["rows"]))
        .flat_map(|row| items(&row["cells"]).flat_map(items))
        .find(|cell| cell["tag"] == tag && cell["form"] == word);
    let piece = |segment: &Value| {
        let text = segment[1].as_str().unwrap();
        match segment[0].as_str().unwrap() {
            "prefix" => format!("{text}+"),
            "stem altered" => format!("[{text}]"),
            "suffix" => format!("-{text}"),
            "suffix altered" => format!("-[{text}]"),
            _ => text.to_owned(),
        }
    };
    items(&cell.unwrap()["segments"]).map(piece).collect()
}

#[test]
fn forms_are_cut_at_the_school_joint() {
    let czech = Server::start(&[]);
    assert_eq!(cut(&czech, "matkou", "matka", "NNFS7-----A----"), "matk-ou");
    assert_eq!(cut(&czech, "matek", "matka", "NNFP2-----A----"), "mat[e]k");
    assert_eq!(
        cut(&czech, "nemladí", "mladý", "AAMP1----1N----"),
        "ne+mlad-í"
    );
    assert_eq!(
        cut(&czech, "děláním", "dělání", "NNNS7-----A----"),
        "dělán-ím"
    );
    assert_eq!(cut(&czech, "běž", "běžet", "Vi-S---2--A----"), "běž");
    assert_eq!(cut(&czech, "jsme", "být", "VB-P---1P-AA---"), "jsme");
    let slovak = Server::start(&["--lang", "sk"]);
    assert_eq!(cut(&slovak, "vojaci", "vojak", "Smp1--"), "voja[c]-i");
    assert_eq!(cut(&slovak, "prácach", "práca", "Sfp5--"), "prác-[ach]");
}

#[test]
fn the_chart_holds_the_stem_and_the_whole_word() {
    let detail = detail(&Server::start(&[]), "matce", "matka", "NNFS3-----A----");
    let spans =
        |end: usize, name| items(&detail["chart"]["byEnd"][end][0]).any(|found| found == name);
    assert!(spans(3, "StemNFeka") && spans(5, "Form") && !spans(4, "StemNFeka"));
    assert!(
        detail["paradigm"]["entry"]["place"]
            .as_str()
            .unwrap()
            .contains("nouns-feminine.tsv:")
    );
}

#[test]
fn a_long_word_has_a_tree_but_no_chart() {
    let number = "1".repeat(41);
    let detail = detail(&Server::start(&[]), &number, &number, "C=-------------");
    assert_eq!(detail["chart"], Value::Null);
    assert_eq!(
        items(&detail["tree"])
            .filter(|node| node["isLetter"] == true)
            .count(),
        41
    );
}

fn text(server: &Server, text: &str) -> Value {
    server.post("/page/text", json!({"text": text})).json()
}

#[test]
fn a_sentence_has_its_groups_and_the_readings_that_fit_first() {
    let answer = text(&Server::start(&[]), "Prší. Jdu k nové škole.");
    let first_tag = |token: usize| &answer["tokens"][token]["readings"][0]["tag"];
    assert_eq!(first_tag(4), "AAFS3----1A----");
    assert_eq!(first_tag(5), "NNFS3-----A----");
    assert_eq!(
        answer["groups"],
        json!([{"label": "prepositional phrase", "start": 3, "end": 6}])
    );
}

#[test]
fn a_misspelling_starts_with_its_nearest_miss_and_a_name_does_not() {
    let server = Server::start(&[]);
    let first = |word| text(&server, word)["tokens"][0]["readings"][0].take();
    assert_eq!(first("matkě")["miss"], "the dative of matka is matce");
    let misspelt = text(&server, "matkě");
    assert!(items(&misspelt["tokens"][0]["readings"]).all(|it| it["lemma"] == "matka"));
    assert_eq!(first("Matkě")["form"], "matce");
    assert_eq!(first("skolami")["form"], "školami");
    assert_eq!(first("Brkotkovi")["origin"], "guess");
    assert_eq!(first("matce")["miss"], Value::Null);
}

#[test]
fn a_phrase_comes_in_all_seven_cases() {
    let request = json!({"phrase": "mladá matka", "terms": "cs"});
    let answer = Server::start(&[]).post("/page/cases", request).json();
    let texts = items(&answer["cases"]).map(|case| case["text"].as_str().unwrap());
    assert_eq!(
        texts.collect::<Vec<_>>().join(", "),
        "mladá matka, mladé matky, mladé matce, mladou matku, mladá matko, mladé matce, mladou matkou"
    );
    assert_eq!(answer["cases"][2]["label"], "3. pád (komu, čemu)");
}

#[test]
fn all_the_cases_are_of_one_reading_of_the_phrase() {
    let request = json!({"phrase": "Petra Svobodu"});
    let answer = Server::start(&[]).post("/page/cases", request).json();
    assert_eq!(answer["cases"][0]["text"], "Petr Svoboda");
    assert_eq!(answer["cases"][6]["text"], "Petrem Svobodou");
}

#[test]
fn the_box_of_cases_has_an_example_and_refuses_in_the_readers_language() {
    let server = Server::start(&[]);
    assert_eq!(server.get("/page/offer").json()["phrase"], "pan Svoboda");
    let request = json!({"phrase": "rychle", "terms": "cs"});
    assert_eq!(
        server.post("/page/cases", request).json()["refusal"],
        "Text nezačíná jmennou skupinou ani jménem."
    );
}

#[test]
fn a_language_without_grammars_has_no_groups_and_no_box_of_cases() {
    let folder = new_language();
    let server = Server::start(&["--data", folder.path().to_str().unwrap(), "--terms", "cs"]);
    assert_eq!(text(&server, "rosa rēgis")["groups"], json!([]));
    let offer = server.get("/page/offer").json();
    assert_eq!(offer["hasCases"], false);
    assert_eq!(offer["terms"]["preferred"], "cs");
}

#[test]
fn every_text_of_the_page_has_a_czech_one() {
    let server = Server::start(&["--lang", "sk"]);
    let terms = server.get("/page/terms?terms=cs").json();
    let said = r#"(?:say|counted)\("([^"]+)"|data-say>([^<]+)<|aria-label="([^"]+)""#;
    let said = regex::Regex::new(said).unwrap();
    let folders = ["src/serve/page", "src/page"];
    let folders = folders.map(|folder| format!("{}/{folder}", env!("CARGO_MANIFEST_DIR")));
    let mut count = 0;
    for file in folders.iter().flat_map(|it| std::fs::read_dir(it).unwrap()) {
        let source = std::fs::read_to_string(file.unwrap().path()).unwrap();
        for (_, [english]) in said.captures_iter(&source).map(|found| found.extract()) {
            assert!(terms["translations"][english].is_string(), "{english}");
            count += 1;
        }
    }
    assert!(count > 50, "{count}");
}
