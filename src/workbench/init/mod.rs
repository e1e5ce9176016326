//! Writes sources out for editing.

mod schema;

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Component, Path};

use crate::source::files::{Role, SourceFile, Sources};

const SCHEMA: &str = "paradigms.schema.json";

/// A small commented start for a new language.
pub(crate) fn empty_language(code: &str) -> Sources {
    let files = [
        ("paradigms", "tagset.yaml", include_str!("tagset.yaml")),
        ("paradigms", "nouns.yaml", include_str!("nouns.yaml")),
        ("paradigms", "universal.tsv", include_str!("universal.tsv")),
        ("lexicon", "core/nouns.tsv", include_str!("nouns.tsv")),
    ];
    let file = |(root, name, text): (&str, &str, &str)| {
        SourceFile::new(&format!("{root}/{code}/{name}"), text.to_owned())
    };
    Sources {
        language: code.to_owned(),
        files: files.map(file).into(),
    }
}

/// Writes nothing if any of the files is there already. Returns how many it wrote.
pub(crate) fn write_out(sources: &Sources, folder: &Path) -> io::Result<usize> {
    let mut files: Vec<(&str, String)> = sources
        .files
        .iter()
        .map(|file| (file.path.as_str(), with_schema_hint(file)))
        .collect();
    let schema = format!("{:#}\n", schema::schema());
    // A second language may join a folder that has the schema.
    if fs::read_to_string(folder.join(SCHEMA)).ok().as_ref() != Some(&schema) {
        files.push((SCHEMA, schema));
    }
    for (path, _) in &files {
        if !Path::new(path)
            .components()
            .all(|step| matches!(step, Component::Normal(_)))
        {
            return Err(io::Error::other(format!(
                "`{path}` would lie outside the folder"
            )));
        }
        if folder.join(path).symlink_metadata().is_ok() {
            return Err(io::Error::other(format!(
                "{} exists, and nothing is overwritten",
                folder.join(path).display()
            )));
        }
    }
    for (path, text) in &files {
        let path = folder.join(path);
        fs::create_dir_all(path.parent().unwrap_or(folder))?;
        File::create_new(path)?.write_all(text.as_bytes())?;
    }
    Ok(files.len())
}

/// The hint goes last, so that lines keep the numbers that messages about built-in data give.
fn with_schema_hint(file: &SourceFile) -> String {
    const HINT: &str = "# yaml-language-server: $schema=";
    match file.role == Role::Paradigms && !file.text.contains(HINT) {
        true => format!(
            "{}\n{HINT}{}{SCHEMA}\n",
            file.text,
            "../".repeat(file.path.matches('/').count())
        ),
        false => file.text.clone(),
    }
}
