//! Writes `tvar.h` beside the library. `.ci/c` fails if the committed copy differs from it.

use std::env;
use std::error::Error;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=cbindgen.toml");
    println!("cargo::rerun-if-changed=src");

    // Without a name of its own, a library is recorded in programs by the path that it had.
    match env::var("CARGO_CFG_TARGET_OS")?.as_str() {
        "linux" => println!("cargo::rustc-cdylib-link-arg=-Wl,-soname,libtvar.so"),
        "macos" => println!("cargo::rustc-cdylib-link-arg=-Wl,-install_name,@rpath/libtvar.dylib"),
        _ => {}
    }

    // Cargo names only PROFILE/build/PACKAGE/out, and puts the library in PROFILE.
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or("OUT_DIR is not set")?);
    let build = out.ancestors().find(|folder| folder.ends_with("build"));
    let header = build.unwrap_or(&out).with_file_name("tvar.h");
    cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("cbindgen.toml")?)
        .with_src("src/lib.rs")
        .generate()?
        .write_to_file(header);
    Ok(())
}
