//! Runs the stored commands again.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use tempfile::TempDir;

use crate::comparison::difference;
use crate::{DATA, release};

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = table.lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.split('\t').collect())
}

/// What the release printed, with the corrections that name this output.
fn expected_output(name: &str) -> String {
    let path = release().join("output").join(name);
    let bytes = if name.ends_with(".gz") {
        let unpacked = Command::new("gzip").arg("-dc").arg(path).output().unwrap();
        assert!(unpacked.status.success());
        unpacked.stdout
    } else {
        fs::read(path).unwrap()
    };
    let mut text = String::from_utf8(bytes).unwrap();
    for row in rows(include_str!("corrections.tsv")).filter(|row| row[0] == name) {
        let [_, wrong, right, _reason] = row[..] else {
            panic!("a correction has four columns: {row:?}");
        };
        let unescaped = |cell: &str| cell.replace("\\t", "\t").replace("\\n", "\n");
        assert!(text.contains(&unescaped(wrong)), "{name} has no {wrong}");
        text = text.replace(&unescaped(wrong), &unescaped(right));
    }
    text
}

fn failure(name: &str, status: &str, command: &str, data: &str) -> Option<String> {
    let programs = Path::new(env!("CARGO_BIN_EXE_tvar")).parent().unwrap();
    let path = format!("{}:{}", programs.display(), env::var("PATH").unwrap());
    let scratch = TempDir::new().unwrap();
    let done = Command::new("bash")
        .args(["-o", "pipefail", "-c", command])
        .current_dir(release())
        .env("PATH", path)
        .env("DATA", data)
        .env("SCRATCH", scratch.path())
        .stdin(Stdio::null())
        .output()
        .unwrap();
    let cause = if done.status.code() == status.parse().ok() {
        let printed = String::from_utf8(done.stdout).unwrap();
        difference(name, &expected_output(name), &printed)?
    } else {
        let messages = String::from_utf8_lossy(&done.stderr);
        format!("{}, not {status}\n{messages}", done.status)
    };
    Some(format!("{name}: DATA={data} {command}\n    {cause}"))
}

fn replay(data: &str) {
    let table = fs::read_to_string(release().join("commands.tsv")).unwrap();
    let failures: Vec<String> = rows(&table)
        .filter(|row| row[2].contains("$DATA") || data == DATA[0])
        .filter_map(|row| failure(row[0], row[1], row[2], data))
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(rows(&table).count() > 60);
}

#[test]
fn each_command_prints_the_same_from_the_sources() {
    replay(DATA[0]);
}

#[test]
fn each_command_prints_the_same_from_the_image() {
    replay(DATA[1]);
}
