//! Analysis and generation, through the library and the program.

mod analysis;
mod bad_sources;
mod families;
mod features;
mod formation;
mod generation;
mod guesser;
mod headwords;
mod images;
mod notation;
mod oracle;
mod overlay;
mod printed_grammar;
mod respellings;
mod round_trip;
mod school;
mod stems;
mod tables;

use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;
use tvar::{Analyzer, Diagnostics, Reading};

fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR"))
}

fn files_in(folder: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(root().join(folder)).unwrap();
    let mut files: Vec<_> = entries
        .map(|entry| entry.unwrap().path())
        .filter(|path| path.is_file())
        .collect();
    files.sort();
    files
}

fn core_lemmas() -> Vec<String> {
    let text: String = files_in("lexicon/cs/core")
        .iter()
        .map(|path| fs::read_to_string(path).unwrap())
        .collect();
    let entries = text.lines().filter(|line| !line.starts_with('#'));
    let entries = entries.map(|line| line.split_whitespace().collect::<Vec<_>>());
    let kept = entries.filter(|fields| fields.len() > 1 && !fields[1].starts_with('-'));
    let mut lemmas: Vec<_> = kept.map(|fields| fields[0].to_owned()).collect();
    lemmas.sort();
    lemmas.dedup();
    lemmas
}

fn strict() -> Analyzer {
    Analyzer::czech().with_guesser(false)
}

/// Each reading as `lemma tag`.
fn readings(analyzer: &Analyzer, word: &str) -> Vec<String> {
    let show = |reading: &Reading| format!("{} {}", reading.lemma(), reading.tag());
    analyzer.analyze(word).iter().map(show).collect()
}

fn has(analyzer: &Analyzer, word: &str, reading: &str) -> bool {
    readings(analyzer, word)
        .iter()
        .any(|found| found.starts_with(reading))
}

fn forms(analyzer: &Analyzer, lemma: &str, tags: &str) -> Vec<String> {
    let found = analyzer.generate(lemma, tags).unwrap_or_default();
    found
        .iter()
        .map(|reading| reading.form().to_owned())
        .collect()
}

/// A data folder with the Czech tagset, one file of paradigms and one of words.
fn tiny_folder(paradigms: &str, lexicon: &str) -> TempDir {
    let folder = TempDir::new().unwrap();
    let tagset = fs::read_to_string(root().join("paradigms/cs/tagset.yaml")).unwrap();
    for (path, text) in [
        ("paradigms/xx/tagset.yaml", tagset.as_str()),
        ("paradigms/xx/tiny.yaml", paradigms),
        ("lexicon/xx/core/tiny.tsv", lexicon),
    ] {
        let path = folder.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

fn tiny(paradigms: &str, lexicon: &str) -> Result<Analyzer, Diagnostics> {
    let folder = tiny_folder(paradigms, lexicon);
    Ok(Analyzer::builder()
        .data(folder.path())
        .build()?
        .with_guesser(false))
}
