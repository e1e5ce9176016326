//! Compiles the built-in languages with the library's own compiler, so that the program starts
//! from ready images and needs no files.

use std::error::Error;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::{env, fs};

use tvar_compiler::source::files::{Layer, Role, Sources};
use tvar_compiler::{compile, encoding, image};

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
    let is_wide = env::var_os("CARGO_FEATURE_WIDE").is_some();
    let mut list = String::new();
    for language in Sources::languages(root)? {
        let mut sources = Sources::read(root, &language, encoding::read_file)?;
        sources
            .files
            .retain(|file| is_wide || is_our_own(file.role));
        fs::write(
            out.join(format!("{language}.image")),
            compile::compile(&sources)?.image.to_bytes(),
        )?;
        fs::write(
            out.join(format!("{language}.archive")),
            image::archive::pack(&sources),
        )?;
        list += &format!("built_in!({language:?}),");
    }
    Ok(fs::write(out.join("languages.rs"), format!("[{list}]"))?)
}

/// The rest comes under other licences, and so under the feature `wide`.
fn is_our_own(role: Role) -> bool {
    !matches!(
        role,
        Role::Frequencies | Role::Lexicon(Layer::Wide | Layer::Corrections)
    )
}
