//! Runs the stored commands again.

use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use tempfile::TempDir;

use crate::comparison::difference;
use crate::{DATA, folder_of};

fn rows(table: &str) -> impl Iterator<Item = Vec<&str>> {
    let lines = table.lines().filter(|line| !line.starts_with('#'));
    lines.map(|line| line.split('\t').collect())
}

/// What the release printed, with the corrections that name this output.
fn expected_output(release: &str, name: &str) -> String {
    let path = folder_of(release).join("output").join(name);
    let bytes = if name.ends_with(".gz") {
        let unpacked = Command::new("gzip").arg("-dc").arg(path).output().unwrap();
        assert!(unpacked.status.success());
        unpacked.stdout
    } else {
        fs::read(path).unwrap()
    };
    let mut text = String::from_utf8(bytes).unwrap();
    let corrected = format!("{release}/output/{name}");
    for row in rows(include_str!("corrections.tsv")).filter(|row| row[0] == corrected) {
        let [_, wrong, right, _reason] = row[..] else {
            panic!("a correction has four columns: {row:?}");
        };
        let unescaped = |cell: &str| cell.replace("\\t", "\t").replace("\\n", "\n");
        assert!(text.contains(&unescaped(wrong)), "{name} has no {wrong}");
        text = text.replace(&unescaped(wrong), &unescaped(right));
    }
    text
}

fn failure(release: &str, name: &str, status: &str, command: &str, data: &str) -> Option<String> {
    let programs = Path::new(env!("CARGO_BIN_EXE_tvar")).parent().unwrap();
    let path = format!("{}:{}", programs.display(), env::var("PATH").unwrap());
    let scratch = TempDir::new().unwrap();
    let done = Command::new("bash")
        .args(["-o", "pipefail", "-c", command])
        .current_dir(folder_of(release))
        .env("PATH", path)
        .env("DATA", data)
        .env("SCRATCH", scratch.path())
        .stdin(Stdio::null())
        .output()
        .unwrap();
    let cause = if done.status.code() == status.parse().ok() {
        let printed = String::from_utf8(done.stdout).unwrap();
        difference(name, &expected_output(release, name), &printed)?
    } else {
        let messages = String::from_utf8_lossy(&done.stderr);
        format!("{}, not {status}\n{messages}", done.status)
    };
    Some(format!("{name}: DATA={data} {command}\n    {cause}"))
}

pub fn replay(release: &str, data: &str) {
    let table = fs::read_to_string(folder_of(release).join("commands.tsv")).unwrap();
    let failures: Vec<String> = rows(&table)
        .filter(|row| row[2].contains("$DATA") || data == DATA[0])
        .filter_map(|row| failure(release, row[0], row[1], row[2], data))
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(rows(&table).count() > 40);
}
