//! Compiles the built-in languages with the library's own compiler, so that the program starts
//! from ready images and needs no files.

use std::error::Error;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use tvar_compiler::source::files::{Layer, Role, Sources};
use tvar_compiler::{FINGERPRINT, compile, encoding, image};

fn main() -> ExitCode {
    match build_images() {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
    }
}

fn build_images() -> Result<(), Box<dyn Error>> {
    let root = Path::new("");
    for folder in ["paradigms", "lexicon", "grammars"] {
        println!("cargo::rerun-if-changed={folder}");
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    let mut list = String::new();
    for language in wanted(Sources::languages(root)?) {
        let mut sources = Sources::read(root, &language, encoding::read_file)?;
        if !is_enabled(feature_of_wide_data(&language)) {
            sources.files.retain(|file| is_our_own(file.role));
        }
        build_if_changed(&sources, &out)?;
        list += &format!("built_in!({language:?}),");
    }
    Ok(fs::write(out.join("languages.rs"), format!("[{list}]"))?)
}

/// All languages, unless `TVAR_LANGUAGES` lists some, with commas between them. A program that loads
/// its data from images sets it empty.
fn wanted(mut languages: Vec<String>) -> Vec<String> {
    println!("cargo::rerun-if-env-changed=TVAR_LANGUAGES");
    if let Ok(listed) = env::var("TVAR_LANGUAGES") {
        languages.retain(|language| listed.split(',').any(|code| code == language));
    }
    languages
}

/// Cargo runs this script when the data of any language changes, so each language keeps a stamp of
/// what it was last built from.
fn build_if_changed(sources: &Sources, out: &Path) -> Result<(), Box<dyn Error>> {
    let path = |extension| out.join(format!("{}.{extension}", sources.language));
    let stamp = stamp(sources);
    if fs::read_to_string(path("stamp")).is_ok_and(|built| built == stamp) {
        return Ok(());
    }
    // A build that is cut short must not leave the old stamp on new files.
    fs::write(path("stamp"), "")?;
    let image = compile::compile_with_families(sources)?.image;
    fs::write(path("image"), image.to_bytes())?;
    fs::write(path("archive"), image::archive::pack(sources))?;
    Ok(fs::write(path("stamp"), stamp)?)
}

fn stamp(sources: &Sources) -> String {
    let mut hasher = DefaultHasher::new();
    for file in &sources.files {
        (&file.path, &file.text).hash(&mut hasher);
    }
    format!("{FINGERPRINT} {:016x}", hasher.finish())
}

/// The cargo feature that adds a language's wide lexicon and frequencies.
fn feature_of_wide_data(language: &str) -> &'static str {
    match language {
        "sk" => "SLOVAK",
        _ => "WIDE",
    }
}

fn is_enabled(feature: &str) -> bool {
    env::var_os(format!("CARGO_FEATURE_{feature}")).is_some()
}

/// The rest comes under other licences.
fn is_our_own(role: Role) -> bool {
    !matches!(
        role,
        Role::Frequencies | Role::Lexicon(Layer::Wide | Layer::Corrections)
    )
}
