//! Makes a libFuzzer target of each reader that `tests/fuzz` defines.

#[path = "../tests/fuzz/readers/mod.rs"]
pub mod readers;

use std::fs;

/// Puts the reader's seeds where `cargo fuzz` keeps the target's corpus.
pub fn sow(reader: &readers::Reader) {
    let corpus = readers::root().join("fuzz/corpus").join(reader.name);
    fs::create_dir_all(&corpus).unwrap();
    for (number, seed) in (reader.seeds)().iter().enumerate() {
        fs::write(corpus.join(format!("seed-{number}")), seed).unwrap();
    }
}

#[macro_export]
macro_rules! target {
    ($reader:ident) => {
        use $crate::readers::$reader;

        libfuzzer_sys::fuzz_target!(init: $crate::sow(&$reader), |bytes: &[u8]| {
            ($reader.read)(bytes);
        });
    };
}
