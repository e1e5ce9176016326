//! Input as people have it: folders, gzip, markup, records and workbooks.

#![cfg(feature = "cli")]

mod folders;
mod markup;
mod messages;
mod records;
mod workbooks;

use std::fs;

use serde_json::Value;
use tempfile::TempDir;

/// A folder to run the program in.
struct Desk(TempDir);

struct Run {
    stdout: String,
    stderr: String,
    code: i32,
}

impl Desk {
    fn with<Content: AsRef<[u8]>>(files: &[(&str, Content)]) -> Self {
        let folder = TempDir::new().unwrap();
        for (name, content) in files {
            let path = folder.path().join(name);
            fs::create_dir_all(path.parent().unwrap()).unwrap();
            fs::write(path, content).unwrap();
        }
        Self(folder)
    }

    /// `command` is the arguments, with spaces between them.
    fn pipe(&self, command: &str, input: impl AsRef<[u8]>) -> Run {
        let done = assert_cmd::Command::new(env!("CARGO_BIN_EXE_tvar"))
            .current_dir(self.0.path())
            .args(command.split(' '))
            .write_stdin(input.as_ref())
            .output()
            .unwrap();
        Run {
            stdout: String::from_utf8(done.stdout).unwrap(),
            stderr: String::from_utf8(done.stderr).unwrap(),
            code: done.status.code().unwrap(),
        }
    }

    fn run(&self, command: &str) -> Run {
        self.pipe(command, "")
    }
}

fn pipe(command: &str, input: impl AsRef<[u8]>) -> Run {
    Desk::with::<&str>(&[]).pipe(command, input)
}

impl Run {
    /// The output of a run that must have had nothing to say.
    #[track_caller]
    fn clean(self) -> String {
        assert_eq!((self.code, self.stderr.as_str()), (0, ""));
        self.stdout
    }

    /// The output of a run that must have ended so, and said all this.
    #[track_caller]
    fn saying(self, code: i32, parts: &[&str]) -> String {
        for part in parts {
            assert!(self.stderr.contains(part), "no {part} in {}", self.stderr);
        }
        assert_eq!(self.code, code, "{}", self.stderr);
        self.stdout
    }
}

fn objects(jsonl: &str) -> Vec<Value> {
    jsonl.lines().map(|line| line.parse().unwrap()).collect()
}

/// What each token's offsets point at in the input, with `|` between.
fn pointed_at(options: &str, input: &str) -> String {
    let output = pipe(&format!("analyze --output jsonl {options}"), input).clean();
    let characters: Vec<char> = input.chars().collect();
    let original = |token: &Value| {
        let offset = |name: &str| token[name].as_u64().unwrap() as usize;
        String::from_iter(&characters[offset("start")..offset("end")])
    };
    Vec::from_iter(objects(&output).iter().map(original)).join("|")
}

/// The tokens, with `|` after each sentence but the last.
fn sentences(options: &str, input: &str) -> String {
    let output = pipe(&format!("analyze --output vertical {options}"), input).clean();
    let forms = output
        .trim_end()
        .lines()
        .map(|line| line.split_once('\t').map_or("|", |it| it.0));
    Vec::from_iter(forms).join(" ")
}
