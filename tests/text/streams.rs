//! Encodings, long inputs, threads and pipes.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

use pretty_assertions::assert_eq;

use crate::program::{output, run};

const VERTICAL: &str = "analyze --input vertical --output vertical";
const WOMAN: &str = "ženou\tžena\tNNFS7-----A----\n";

fn only_nouns(options: &str) -> String {
    format!("{VERTICAL} --filter NN{options}")
}

fn spawn(command: &str) -> Child {
    let mut program = Command::new(env!("CARGO_BIN_EXE_tvar"));
    program
        .args(command.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped());
    program.stderr(Stdio::piped()).spawn().unwrap()
}

#[test]
fn every_encoding_gives_the_same_readings() {
    let wide: Vec<u8> = "\u{FEFF}ženou\r\n"
        .encode_utf16()
        .flat_map(u16::to_le_bytes)
        .collect();
    for (bytes, named) in [
        ("\u{FEFF}ženou\r".as_bytes(), ""),
        (&wide, ""),
        (&wide[2..], ""),
        (b"\x9Eenou\r\n", "windows-1250"),
        (b"\xBEenou", "ISO-8859-2"),
    ] {
        let done = run(&only_nouns(""), bytes);
        assert_eq!((done.stdout.as_str(), done.code), (WOMAN, 0));
        assert!(done.stderr.contains(named) && done.stderr.is_empty() == named.is_empty());
    }
}

#[test]
fn a_named_encoding_overrides_the_guess() {
    let done = run(&only_nouns(" --encoding cp1250"), b"\xBEenou\n");
    assert!(done.stdout.starts_with("ľenou") && done.stderr.is_empty());
    assert_eq!(run("analyze --encoding klingon", "").code, 2);
}

#[test]
fn a_legacy_byte_may_come_after_a_long_ascii_start() {
    let input = ["les\n".repeat(30_000).as_bytes(), b"\x9Eenou\n"].concat();
    assert!(output(&only_nouns(""), input).ends_with(WOMAN));
}

#[test]
fn a_damaged_line_is_reported_and_the_rest_runs() {
    let input = ["ženou\n".as_bytes(), b"k\xF9\xF2\n", "ženou\n".as_bytes()].concat();
    let done = run(&only_nouns(""), input);
    assert_eq!((done.stdout, done.code), (format!("{WOMAN}\n{WOMAN}"), 1));
    assert!(
        done.stderr
            .starts_with("<stdin>:2:2: error: this line is not valid UTF-8")
    );
}

#[test]
fn decomposed_accents_and_invisible_characters_change_no_reading() {
    let input = "z\u{30C}enou\u{A0}že\u{AD}nou \u{200B}žen\u{200D}ou";
    assert_eq!(
        output("lemmatize --input text", input)
            .matches("žena")
            .count(),
        3
    );
    assert_eq!(
        output("generate", "z\u{30C}e\u{AD}na\u{A0}\tNNFS7\r\n"),
        "<f>ženou\n"
    );
}

#[test]
fn a_megabyte_token_passes_as_unknown() {
    let token = "ža".repeat(350_000);
    let expected = format!("{token}\t{token}\tX@-------------\n");
    assert!(output(VERTICAL, &token) == expected);
    assert!(output("analyze --output vertical", &token) == expected + "\n");
}

#[test]
fn an_endless_line_is_cut_or_refused() {
    let input = format!("{}\nženou\n", "x".repeat(5 << 20));
    let done = run(&only_nouns(""), &input);
    assert_eq!((done.stdout, done.code), (format!("\n{WOMAN}"), 1));
    assert!(
        done.stderr
            .contains("<stdin>:1:1: error: the line is over the limit of 4 MB")
    );
    assert_eq!(output("lemmatize", &input).matches('x').count(), 5 << 20);
}

#[test]
fn blocks_and_threads_do_not_change_the_output() {
    const SENTENCES: usize = 5000;
    let one_line: String = (0..SENTENCES)
        .map(|n| format!("Matka má {} 000 žen. ", n % 997 + 1))
        .collect();
    for format in ["vertical", "jsonl", "conllu"] {
        let [one, many] = [1, 3].map(|threads| {
            output(
                &format!("analyze --output {format} --threads {threads}"),
                &one_line,
            )
        });
        assert!(one == many, "{format}");
        let lines_of_sentence = match format {
            "jsonl" => 5,
            "vertical" => 6,
            _ => 8,
        };
        assert_eq!(
            one.lines().count() / lines_of_sentence,
            SENTENCES,
            "{format}"
        );
    }
}

#[test]
fn a_line_alone_is_answered_before_the_next_comes() {
    for (command, line, answer) in [
        (VERTICAL, "matkou", "matkou\tmatka\tNNFS7-----A----\n"),
        (
            "analyze --output csts",
            "matkou",
            "<f>matkou<l>matka<t>NNFS7-----A----\n",
        ),
        ("generate", "matka\tNNFS7", "<f>matkou\n"),
        ("lemmatize", "matkou", "matka\n"),
    ] {
        let mut child = spawn(command);
        let mut answers = BufReader::new(child.stdout.take().unwrap());
        for _ in 0..2 {
            writeln!(child.stdin.as_mut().unwrap(), "{line}").unwrap();
            let mut found = String::new();
            answers.read_line(&mut found).unwrap();
            assert_eq!(found, answer);
        }
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = spawn("analyze --threads 2");
    drop(child.stdout.take());
    let mut input = child.stdin.take().unwrap();
    while input.write_all("matce\n".repeat(1000).as_bytes()).is_ok() {}
    let done = child.wait_with_output().unwrap();
    assert_eq!((done.status.code(), done.stderr), (Some(0), Vec::new()));
}

#[test]
fn a_broken_word_and_a_ligature_are_read_as_the_plain_word() {
    let text = "s učitel-\nkami a\nﬁrmami\n";
    assert_eq!(output("lemmatize", text), "s učitelka\na\nfirma\n");
    assert!(output("analyze --output vertical", text).contains("\nučitelkami\tučitelka\t"));
    assert!(output("analyze --output conllu", text).contains("# text = s učitelkami a"));
    assert!(output("analyze --output jsonl", text).contains(r#""start":2,"end":14"#));
}

/// Gives its bytes a few at a time, as a slow pipe does.
struct Trickle<'t>(std::slice::Chunks<'t, u8>);

impl std::io::Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        let piece = self.0.next().unwrap_or_default();
        buffer[..piece.len()].copy_from_slice(piece);
        Ok(piece.len())
    }
}

#[test]
fn sentences_do_not_depend_on_how_the_text_arrives() {
    use tvar::formats::{Input, Output, Sink, Source, Writer};

    let text = "Zavřel dveře. – Potom vzal vitamin C. Lékař z firmy Alfa, s. r. o. Práce velké \
        společ-\n   nosti stojí 10 000 Kč :) Vše drží.[1] Seznam:\n- mouka\n- mléko\nKonec je tu. "
        .repeat(3);
    let pipeline = tvar::pipeline::Pipeline::new(&tvar::Analyzer::czech()).unwrap();
    let writer = Writer::new(&pipeline, Output::Conllu).unwrap();
    let written = |size: usize| {
        let source = Source::new("text", Trickle(text.as_bytes().chunks(size)));
        let mut out = Vec::new();
        let sink = Sink::new(&mut out, |notice| panic!("{notice}"));
        writer.write_all(source, Input::Text, sink).unwrap();
        String::from_utf8(out).unwrap()
    };
    let whole = written(text.len());
    assert_eq!(whole.matches("# text").count(), 3 * 9);
    for size in [1, 7, 30, 41] {
        assert_eq!(written(size), whole);
    }
}
