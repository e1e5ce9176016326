//! Runs the `console` blocks of the README and of docs/, each page in a folder of its own.
//!
//! A line that starts with `$ ` is a shell command, and the lines below it are what it prints on
//! stdout and stderr together. `...` alone on a line stands for any lines, but not for all of them.
//! `…` within a line stands for a number that changes with the data.
//! A command must succeed, unless the next one is `echo $?` and shows its exit status.
//! A block that opens with `yaml file=PATH` or the like is saved there before the next command.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use regex::Regex;
use tempfile::TempDir;

const GAP: &str = "...";
const SHOW_STATUS: &str = "echo $?";

struct Example<'p> {
    /// The paths and the texts of the files that are saved before it.
    files: Vec<(&'p str, &'p str)>,
    command: &'p str,
    output: &'p str,
    status: i32,
}

fn examples(page: &str) -> Vec<Example<'_>> {
    let mut examples: Vec<Example<'_>> = Vec::new();
    let mut files = Vec::new();
    for block in page.split("```").skip(1).step_by(2) {
        let (opening, contents) = block.split_once('\n').unwrap_or((block, ""));
        if let Some((_, path)) = opening.split_once(" file=") {
            files.push((path, contents));
        }
        if opening != "console" {
            continue;
        }
        for text in block.split("\n$ ").skip(1) {
            let (command, output) = text.split_once('\n').unwrap_or((text, ""));
            if command == SHOW_STATUS {
                examples.last_mut().unwrap().status = output.trim().parse().unwrap();
            } else {
                examples.push(Example {
                    files: std::mem::take(&mut files),
                    command,
                    output,
                    status: 0,
                });
            }
        }
    }
    examples
}

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

fn is_same_line(expected: &str, printed: &str) -> bool {
    let pattern = regex::escape(expected).replace('…', "(…|[0-9][0-9.,]*)");
    Regex::new(&format!("^{pattern}$"))
        .unwrap()
        .is_match(printed)
}

fn is_match(expected: &[&str], printed: &[&str]) -> bool {
    match expected.split_first() {
        None => printed.is_empty(),
        Some((&GAP, rest)) => (0..=printed.len()).any(|skip| is_match(rest, &printed[skip..])),
        Some((line, rest)) => {
            printed
                .first()
                .is_some_and(|first| is_same_line(line, first))
                && is_match(rest, &printed[1..])
        }
    }
}

/// What is wrong with the example, if anything is.
fn failure(example: &Example<'_>, folder: &Path) -> Option<String> {
    let Example {
        command,
        output,
        status,
        ..
    } = *example;
    for (path, text) in &example.files {
        fs::write(folder.join(path), text).unwrap();
    }
    let programs = Path::new(env!("CARGO_BIN_EXE_tvar")).parent().unwrap();
    let path = format!("{}:{}", programs.display(), std::env::var("PATH").unwrap());
    let done = Command::new("bash")
        .args(["-o", "pipefail", "-c", &format!("exec 2>&1; {command}")])
        .current_dir(folder)
        .env("PATH", path)
        .stdin(Stdio::null())
        .output()
        .unwrap();
    let printed = String::from_utf8(done.stdout).unwrap();
    let cause = if output.trim() == GAP {
        "the example shows none of its output".to_owned()
    } else if !is_match(&lines(output), &lines(&printed)) {
        format!("--- expected\n{output}")
    } else if done.status.code() != Some(status) {
        format!("{}, not {status}; `$ {SHOW_STATUS}` states it", done.status)
    } else {
        return None;
    };
    Some(format!("$ {command}\n{cause}\n--- printed\n{printed}"))
}

fn failures(page: &str) -> Vec<String> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = TempDir::new().unwrap();
    for name in ["grammars", "paradigms", "lexicon"] {
        std::os::unix::fs::symlink(root.join(name), folder.path().join(name)).unwrap();
    }
    let examples = examples(page);
    examples
        .iter()
        .filter_map(|example| failure(example, folder.path()))
        .collect()
}

/// With `PAGE=search` in the environment, only the pages whose names hold that word.
pub fn pages() -> Vec<PathBuf> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let wanted = std::env::var("PAGE").unwrap_or_default();
    fs::read_dir(root.join("docs"))
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.extension().is_some_and(|end| end == "md"))
        .chain([root.join("README.md")])
        .filter(|path| {
            path.file_name()
                .unwrap()
                .to_str()
                .unwrap()
                .contains(&wanted)
        })
        .collect()
}

#[test]
fn every_shell_example_prints_and_exits_as_the_manual_says() {
    let pages = pages();
    let texts: Vec<String> = pages
        .iter()
        .map(|page| fs::read_to_string(page).unwrap())
        .collect();
    assert!(texts.iter().any(|text| !examples(text).is_empty()));
    let mut report = String::new();
    std::thread::scope(|scope| {
        let runs: Vec<_> = texts
            .iter()
            .map(|text| scope.spawn(|| failures(text)))
            .collect();
        for (page, run) in pages.iter().zip(runs) {
            for failure in run.join().unwrap() {
                report += &format!("{}: {failure}\n", page.display());
            }
        }
    });
    assert!(report.is_empty(), "{report}");
}

#[test]
fn a_wrong_example_is_caught() {
    let is_caught = |block| !failures(&format!("```console\n{block}\n```")).is_empty();
    assert!(!is_caught("$ seq 3; false\n1\n...\n$ echo $?\n1"));
    assert!(is_caught("$ seq 3\n2\n..."));
    assert!(is_caught("$ seq 3\n..."));
    assert!(!is_caught("$ echo 6.8 MB\n… MB"));
    assert!(is_caught("$ echo no MB\n… MB"));
    assert!(is_caught("$ false | cat"));
    assert!(is_caught("$ true\n$ echo $?\n1"));
}
