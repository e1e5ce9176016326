//! Computes the compiler's fingerprint from the tokens of its code.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};

use crc32fast::Hasher;
use proc_macro2::{TokenStream, TokenTree};

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src");
    let mut paths = Vec::new();
    collect_rust_files(Path::new("src"), &mut paths)?;
    paths.sort();
    let mut hasher = Hasher::new();
    for path in paths {
        // A file that does not lex is left for the Rust compiler to report.
        let tokens = fs::read_to_string(path)?.parse().unwrap_or_default();
        hash_code(tokens, &mut hasher);
    }
    let fingerprint = hasher.finalize();
    println!("cargo::rustc-env=TVAR_COMPILER_FINGERPRINT={fingerprint:08x}");
    Ok(())
}

fn collect_rust_files(folder: &Path, paths: &mut Vec<PathBuf>) -> std::io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() {
            collect_rust_files(&path, paths)?;
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            paths.push(path);
        }
    }
    Ok(())
}

/// The lexer drops plain comments. It turns the others into `#[doc = …]`, which is dropped here.
fn hash_code(tokens: TokenStream, hasher: &mut Hasher) {
    let mut code: Vec<TokenTree> = Vec::new();
    for token in tokens {
        if is_doc(&token) {
            code.pop_if(|last| last.to_string() == "!");
            if code.pop_if(|last| last.to_string() == "#").is_some() {
                continue;
            }
        }
        code.push(token);
    }
    for token in code {
        match token {
            TokenTree::Group(group) => {
                hasher.update(format!("{:?}(", group.delimiter()).as_bytes());
                hash_code(group.stream(), hasher);
                hasher.update(b")");
            }
            other => hasher.update(format!("{other} ").as_bytes()),
        }
    }
}

fn is_doc(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.stream().to_string().starts_with("doc ="))
}
