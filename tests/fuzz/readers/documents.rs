//! The formats whose text is gathered from among markup, quotes and escapes.

use tvar::formats::{Corpus, Input, Output, Sink, Source, TableColumn, Writer};
use tvar::pipeline::Pipeline;

use super::Reader;
use super::streams::CZECH;

/// The text of an input whose offsets are those of its bytes.
fn plain(bytes: &[u8]) -> Option<&str> {
    let text = str::from_utf8(bytes).ok()?;
    (!text.starts_with('\u{FEFF}') && !text.contains('\0')).then_some(text)
}

/// The output, and whether there was nothing to complain of.
fn written(corpus: Corpus<'_>, output: Output) -> (String, bool) {
    let mut out = Vec::new();
    let writer = Writer::new(&Pipeline::new(&CZECH).unwrap(), output).unwrap();
    let summary = writer.write_corpus(corpus, Sink::new(&mut out, drop));
    let is_accepted = summary.unwrap().errors() == 0;
    (String::from_utf8(out).unwrap(), is_accepted)
}

/// Each token's offsets must lead to the token itself, or to something with markup in it.
fn check_offsets(text: &str, jsonl: &str, is_markup: impl Fn(char) -> bool) {
    let characters: Vec<char> = text.chars().collect();
    for line in jsonl.lines() {
        let token: serde_json::Value = line.parse().unwrap();
        let offset = |name: &str| token[name].as_u64().unwrap() as usize;
        let original = String::from_iter(&characters[offset("start")..offset("end")]);
        let is_rewritten = original.contains(|found| is_markup(found) || "\r\n".contains(found));
        assert!(
            token["form"] == original || is_rewritten,
            "{line} is not {original:?}"
        );
    }
}

pub const MARKUP: Reader = Reader {
    name: "markup",
    read: |bytes| {
        let read = |input| {
            let corpus = Corpus::new().source(Source::new("input", bytes));
            let (jsonl, is_accepted) = written(corpus.with_input(input), Output::Jsonl);
            if let Some(text) = plain(bytes) {
                check_offsets(text, &jsonl, |found| "&<{*_~`[]\\\t".contains(found));
            }
            is_accepted
        };
        [Input::Html, Input::Markdown, Input::Subtitles].map(read) == [true; 3]
    },
    seeds: || {
        let seeds = [
            "<!DOCTYPE html><title>Ž&aacute;k</title><p id='a'>no<b>vý</b>&nbspdům<br>&#x10C;ech",
            "<script>a<b</script><svg/><pre>x</pre><!-- y --><a>den</a><a>noc</a> 1 < 2",
            "---\na: b\n---\n# Žák\n\n> - **č**te &amp; [x](y) `z`\n\n|a|b|\n|-|-|\n|c|<i>d</i>|\n",
            "WEBVTT\n\nNOTE x\n\n1\n00:01.000 --> 00:02.000\n{\\an8}<v Jan>společ-\nnost &lt;\n",
        ];
        seeds.map(Vec::from).into()
    },
};

pub const RECORDS: Reader = Reader {
    name: "records",
    read: |bytes| {
        let corpus = || {
            let corpus = Corpus::new().source(Source::new("input", bytes));
            match (bytes.first(), bytes.len() % 3) {
                (Some(b'{'), 0) => corpus.with_field("a.text"),
                (Some(b'{'), _) => corpus.with_field("text"),
                (_, 0) => corpus.with_column(TableColumn::named("text")),
                (_, 1) => corpus.with_column(TableColumn::numbered(1)),
                _ => corpus.with_input(Input::Lines),
            }
        };
        written(corpus(), Output::Accented);
        let (given_back, _) = written(corpus().with_results_in("new"), Output::Lemmas);
        let (jsonl, is_accepted) = written(corpus(), Output::Jsonl);
        if let Some(text) = plain(bytes) {
            check_offsets(text, &jsonl, |found| "\"\\".contains(found));
        }
        if is_accepted && bytes.starts_with(b"{") {
            for line in given_back.lines().filter(|line| !line.trim().is_empty()) {
                assert!(line.contains("\"new\""), "{line}");
            }
        }
        is_accepted
    },
    seeds: || {
        let seeds = [
            "id;text\r\n1;\"Řekl \"\"ano\"\"\r\nvčera\"\r\n;\r\n2;=psy\r\n",
            "sep=|\nPřehled\ntext|cena\nženy|1,5\n",
            "text\nNovák, Jan\n\"Malá; Eva\"\n",
            r#"{"id":[1,{}], "text":"d\u011bti\n\ud83d\ude00\ud83d","a":{"text":null},"new":1}"#,
        ];
        seeds.map(Vec::from).into()
    },
};
