//! The linguist's tools, through the program.

mod adding;
mod asking;
mod auditing;
mod checking;
mod comparing;
mod corpora;
mod exporting;
mod saved_files;
mod slips;
mod suggesting;

use std::fs;

use assert_cmd::cargo::cargo_bin_cmd;
use tempfile::TempDir;

struct Desk(TempDir);

struct Run {
    code: i32,
    out: String,
    err: String,
}

const NOUNS: &str = "data/paradigms/xx/nouns.yaml";
const WORDS: &str = "data/lexicon/xx/core/nouns.tsv";

impl Desk {
    fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// With the tiny language of `tvar init --empty` in `data`.
    fn with_tiny_language() -> Self {
        let desk = Self::new();
        desk.ok("init --empty data");
        desk
    }

    fn run_with(&self, line: &str, input: &str) -> Run {
        let mut command = cargo_bin_cmd!("tvar");
        let output = command
            .args(line.split(' '))
            .current_dir(&self.0)
            .write_stdin(input)
            .output()
            .unwrap();
        let [out, err] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Run {
            code: output.status.code().unwrap(),
            out,
            err,
        }
    }

    fn run(&self, line: &str) -> Run {
        self.run_with(line, "")
    }

    fn ok(&self, line: &str) -> String {
        let run = self.run(line);
        assert_eq!(run.code, 0, "tvar {line}: {}{}", run.out, run.err);
        run.out
    }

    fn bytes(&self, path: &str) -> Vec<u8> {
        fs::read(self.0.path().join(path)).unwrap()
    }

    fn read(&self, path: &str) -> String {
        String::from_utf8(self.bytes(path)).unwrap()
    }

    fn write(&self, path: &str, contents: impl AsRef<[u8]>) {
        fs::write(self.0.path().join(path), contents).unwrap();
    }

    fn edit(&self, path: &str, from: &str, to: &str) {
        let text = self.read(path);
        assert!(text.contains(from), "{path} has no {from}");
        self.write(path, text.replace(from, to));
    }
}

#[track_caller]
fn assert_has(text: &str, expected: &str) {
    assert!(text.contains(expected), "expected {expected:?} in:\n{text}");
}
