//! The sentence layer, and the formats as a library.

use std::num::NonZeroUsize;

use pretty_assertions::assert_eq;
use tvar::formats::{Input, Notice, Output, Sink, Source, Writer};
use tvar::pipeline::{Memo, Pipeline, Sentence};
use tvar::{Analyzer, Reading};

use crate::program::run;

const TEXT: &str = "Žena spí.  Abych to dělala, „řekla“ jí.\n\nDělalas brkotky?\n";

fn pipeline() -> Pipeline {
    Pipeline::new(&Analyzer::czech()).unwrap()
}

fn streamed(text: &str, input: Input) -> Vec<Sentence> {
    let pipeline = pipeline();
    let sentences = Source::new("text", text.as_bytes()).sentences(input, &pipeline);
    sentences.map(Result::unwrap).collect()
}

fn written(sentences: &[Sentence], output: Output) -> String {
    let mut writer = Writer::new(&pipeline(), output).unwrap();
    let mut out = Vec::new();
    for sentence in sentences {
        writer.write(sentence, &mut out).unwrap();
    }
    String::from_utf8(out).unwrap()
}

#[test]
fn offsets_point_into_the_whole_text() {
    let text = TEXT.repeat(1500);
    let characters: Vec<char> = text.chars().collect();
    for sentences in [
        pipeline().sentences(&text).collect(),
        streamed(&text, Input::Text),
    ] {
        assert_eq!(sentences.len(), 4500);
        assert_eq!(sentences[4498].number(), 4499);
        assert_eq!(sentences[4498].text(), "Abych to dělala, „řekla“ jí.");
        for token in sentences.iter().flat_map(Sentence::tokens) {
            assert_eq!(&text[token.span()], token.form());
            assert_eq!(
                String::from_iter(&characters[token.char_span()]),
                token.form()
            );
        }
    }
}

#[test]
fn tokens_have_uds_words_and_scored_readings() {
    let sentence = pipeline().sentence(["Abych", "udělána", "brkotkami", "ženu"]);
    let words: Vec<_> = sentence.tokens().flat_map(|token| token.words()).collect();
    let lemmas: Vec<_> = words
        .iter()
        .map(|word| (word.lemma(), word.is_guess()))
        .collect();
    assert_eq!(
        lemmas,
        [
            ("aby", false),
            ("být", false),
            ("udělaný", false),
            ("brkotka", true),
            ("žena", false)
        ]
    );
    let score = |lemma| {
        let mut readings = sentence.token(3).unwrap().readings();
        readings
            .find(|reading| reading.lemma() == lemma)
            .unwrap()
            .score()
    };
    assert!(score("žena") > score("hnát"));
}

#[test]
fn the_library_writes_what_the_program_does() {
    let vertical =
        "<doc id=\"1\">\n<s>\nŽena\n<g/>\n,\n</s>\n<p>\n<s>\nspí\n</s>\n\nabych\n</doc>\n";
    for (command, output) in [
        ("analyze --output text", Output::Text),
        ("analyze --output vertical", Output::Vertical),
        ("analyze --output csts", Output::Csts),
        ("analyze --output jsonl", Output::Jsonl),
        ("analyze --output conllu", Output::Conllu),
        ("lemmatize", Output::Lemmas),
    ] {
        let expected = run(command, TEXT).stdout;
        assert_eq!(
            written(&Vec::from_iter(pipeline().sentences(TEXT)), output),
            expected
        );
        assert_eq!(written(&streamed(TEXT, Input::Text), output), expected);
        let expected = run(&format!("{command} --input vertical"), vertical).stdout;
        assert_eq!(
            written(&streamed(vertical, Input::Vertical), output),
            expected
        );
    }
}

#[test]
fn a_stream_reports_a_bad_line_and_goes_on() {
    let input = ["žena\n".repeat(9).as_bytes(), b"m\xFF\xFEa\n", b"matkou\n"].concat();
    let mut out = Vec::new();
    let mut notices = Vec::new();
    let sink = Sink::new(&mut out, |notice| notices.push(notice))
        .with_threads(NonZeroUsize::new(2).unwrap());
    let writer = Writer::new(&pipeline(), Output::Lemmas).unwrap();
    let summary = writer.write_all(Source::new("words", &input[..]), Input::Vertical, sink);
    assert_eq!(summary.unwrap().errors(), 1);
    assert!(matches!(&notices[..], [Notice::Unreadable(found)] if found.line() == Some(10)));
    assert!(out.ends_with("žena\n\nmatka\n".as_bytes()));

    let lines: Vec<_> = Source::new("words", &input[..]).lines().collect();
    assert_eq!(lines[9].as_ref().unwrap_err().line(), Some(10));
    assert_eq!(
        lines[10].as_ref().map(|line| (line.number(), line.text())),
        Ok((11, "matkou"))
    );
}

#[test]
fn remembered_readings_are_the_parsed_ones() {
    let analyzer = Analyzer::builder().build().unwrap();
    let words = [
        "Ženu",
        "nejnešťastnějšími",
        "brkotkami",
        "",
        "3,14",
        "PRAHA",
        "qqq",
        "jarní",
    ];
    let with_scores =
        |readings: Vec<Reading>| Vec::from_iter(readings.into_iter().map(|it| (it.score(), it)));
    for analyzer in [analyzer.clone(), analyzer.with_guesser(false)] {
        let expected = words.map(|word| with_scores(analyzer.analyze(word)));
        // Each round takes over the cache that the one before has left.
        for round in 0..3 {
            let many = || (0..1000).map(|number| (number + round) % words.len());
            let batch = analyzer.analyze_batch(many().map(|at| words[at]));
            let mut worker = analyzer.worker();
            for (readings, at) in batch.iter().zip(many()) {
                assert_eq!(
                    with_scores(readings.map(Reading::from).collect()),
                    expected[at]
                );
                assert_eq!(
                    with_scores(worker.analyze(words[at]).map(Reading::from).collect()),
                    expected[at]
                );
            }
        }
    }
}

#[test]
fn a_full_memo_gives_no_word_anothers_value() {
    let mut memo = Memo::new(50);
    let mut found = 0;
    for number in (0..30_000).map(|index| index / 5 % 400) {
        let word = number.to_string();
        match memo.get(&word) {
            Some(&value) => {
                assert_eq!(value, number);
                found += 1;
            }
            None => memo.offer(&word, || number),
        }
    }
    assert!(found > 15_000, "{found}");
}

#[test]
fn conllu_plus_is_read_by_its_columns() {
    let file = |cells: &str| {
        format!("# global.columns = ID X:NOTE XPOS LEMMA FORM FEATS UPOS\n1\tnote\t{cells}\n\n")
    };
    let done = run(
        "analyze --input conllu --output conllu",
        file("_\t_\tmatkou\t_\t_"),
    );
    assert_eq!(
        done.stdout,
        file("NNFS7-----A----\tmatka\tmatkou\tCase=Ins|Gender=Fem|Number=Sing\tNOUN")
    );
    assert_eq!(done.code, 0);
    let done = run("analyze --input conllu", file("_\t_\tmatkou"));
    assert!(
        done.stderr
            .contains(":2:1: error: global.columns names 7 columns"),
        "{}",
        done.stderr
    );
}

#[test]
fn every_command_takes_conllu_that_stops_after_xpos() {
    let file = "1\tmatkou\tmatka\tNOUN\tNNFS7-----A----\n\n";
    for command in ["analyze --input conllu", "chunk --input conllu", "eval -"] {
        assert_eq!(run(command, file).code, 0, "{command}");
        let done = run(command, format!("{file}1\tženou\tžena\n"));
        assert!(
            done.stderr.contains("<stdin>:3:1: error"),
            "{command}: {}",
            done.stderr
        );
        assert_eq!(done.code, 1, "{command}");
    }
}

#[test]
fn accents_are_restored_in_place() {
    let done = run(
        "analyze --diacritics loose --output accented",
        "ZENAM  a\tKockam, qqq!\n",
    );
    assert_eq!(done.stdout, "ŽENÁM  a\tKočkám, qqq!\n");
}

#[test]
fn a_header_and_a_file_name_get_a_warning() {
    for header in [
        "lemma\ttag\nmatka\tNNFP2\n",
        "Lemma\nmatka\n",
        "slovo;Značka\nmatka;NNFP2\n",
    ] {
        assert!(
            run("generate", header)
                .stderr
                .contains("line 1: this looks like a header"),
            "{header}"
        );
    }
    assert_eq!(run("generate", "matka\tNNFP2\nlemma\n").stderr, "");
    for command in [
        "analyze",
        "lemmatize",
        "generate",
        "chunk",
        "inflect --case 2",
        "table",
    ] {
        let done = run(&format!("{command} Cargo.toml"), "");
        assert!(
            done.stderr.contains("`Cargo.toml` is taken as text"),
            "{command}"
        );
    }
}
