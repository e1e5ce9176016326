//! Images and the tagger's models. A checksum would turn nearly every input away, so an input is a
//! list of changes to a sound file, which then gets a sound header.

use std::fs;
use std::sync::LazyLock;

use tvar::pipeline::Pipeline;
use tvar::tagger::Tagger;
use tvar::{Analyzer, Diacritics};

use super::language::small_czech;
use super::{Reader, root};

/// Each change is four bytes: three for the place, and the new value. The first of them also sets
/// how far into the body the place may lie, since a file's lengths and names come first.
fn damaged(file: &[u8], header_size: usize, changes: &[u8]) -> Vec<u8> {
    let mut file = file.to_vec();
    let (header, body) = file.split_at_mut(header_size);
    for change in changes.chunks_exact(4).take(20) {
        let place = u32::from_be_bytes([0, change[0], change[1], change[2]]) as usize;
        let reach = body.len() >> (change[0] % 16);
        body[place % reach.max(1)] = change[3];
    }
    header[header_size - 4..].copy_from_slice(&crc32fast::hash(body).to_le_bytes());
    file
}

fn changes() -> Vec<Vec<u8>> {
    vec![Vec::new(), vec![0, 200, 17, 1, 16, 3, 99, 255]]
}

pub const IMAGE: Reader = Reader {
    name: "image",
    read: |changes| {
        const HEADER_SIZE: usize = 24;
        static FILE: LazyLock<Vec<u8>> =
            LazyLock::new(|| small_czech().build().unwrap().to_image().unwrap());
        let Ok(analyzer) = Analyzer::from_image(&damaged(&FILE, HEADER_SIZE, changes)) else {
            return false;
        };
        let analyzer = analyzer.with_diacritics(Diacritics::Loose);
        for word in ["matka", "matce", "MLADE", "brkotkami"] {
            assert_eq!(analyzer.trees(word).len(), analyzer.analyze(word).len());
            let _ = analyzer.tables(word);
            let _ = analyzer.generate(word, "NNFS2");
        }
        true
    },
    seeds: changes,
};

pub const MODEL: Reader = Reader {
    name: "model",
    read: |changes| {
        const HEADER_SIZE: usize = 20;
        static FILE: LazyLock<Vec<u8>> =
            LazyLock::new(|| fs::read(root().join("models/cs/tagger.model")).unwrap());
        static CZECH: LazyLock<Analyzer> = LazyLock::new(Analyzer::czech);
        let Ok(tagger) = Tagger::from_bytes(&CZECH, &damaged(&FILE, HEADER_SIZE, changes)) else {
            return false;
        };
        let sentence = Pipeline::tagging(&tagger)
            .unwrap()
            .sentence(["Šel", "k", "mladé", "matce", "."]);
        assert!(sentence.tokens().all(|token| token.reading().is_some()));
        true
    },
    seeds: changes,
};
