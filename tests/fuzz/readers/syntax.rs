//! The grammars of `tvar parse` and `tvar chunk`.

use tvar::chart::{Lattice, Parser, Strategy};
use tvar::chunk::Chunker;
use tvar::grammar::{Grammar, Lexicon};

use super::language::small_czech;
use super::{Reader, files, read};

pub const GRAMMAR: Reader = Reader {
    name: "grammar",
    read: |bytes| {
        let text = String::from_utf8_lossy(bytes);
        let lexicon = Lexicon::from_text("words", &text).unwrap_or_default();
        let Ok(grammar) = text.parse::<Grammar>() else {
            return false;
        };
        let grammar = grammar.with_categories(&lexicon);
        let strategy = Strategy::ALL[bytes.len() % Strategy::ALL.len()];
        let parser = Parser::new(&grammar)
            .strategy(strategy)
            .robust(bytes.len() % 2 == 1);
        let parser = parser.max_steps(5_000);
        for word in ["abcdbc", "aac", "matce"] {
            if let Ok(parse) = parser.parse(&Lattice::letters(word)) {
                assert_eq!(parse.trees().next().is_some(), parse.is_accepted());
            }
        }
        true
    },
    seeds: || {
        let mut paths = files("grammars/examples", &[".cfg", ".lex"]);
        paths.extend(files("tests/compat/266e26d/grammars", &["notation.cfg"]));
        paths.iter().map(|path| read(path).into()).collect()
    },
};

pub const CHUNK_GRAMMAR: Reader = Reader {
    name: "chunk_grammar",
    read: |bytes| {
        // As a file of the language, the grammar can name no file on the disk.
        let data = small_czech()
            .source_text("grammars/xx/chunk.gram", String::from_utf8_lossy(bytes))
            .source_text("grammars/xx/words.txt", "matka\nk");
        let Ok(chunker) = data.build().and_then(|analyzer| Chunker::of(&analyzer)) else {
            return false;
        };
        for chunks in chunker.parse_text("k mladé mladé matce, o ní").flatten() {
            let leaves = chunks.nodes().filter_map(|node| node.word());
            assert!(leaves.eq(chunks.words()));
            assert!(
                chunks
                    .words()
                    .iter()
                    .all(|word| !word.analyses().is_empty())
            );
        }
        true
    },
    seeds: || {
        let seeds = [
            "@POSITIONAL.\nnp ==> N* | A*, +np.\npp ==> +R*<k>, np | R*(o), +np.\n@START pp.\n",
            "np-a ==> NN* | AA*, +np-*. % any\nvp ==> X* <ní>\n | \\,.\n@HIDDEN np-a.\n@PRIOR vp.\n@FLAT vp.",
            "@VERSION 1. @VARIABLE c = 3 6. @MACRO m = FS{c}. n-{c} ==> NN{m}*<\"words.txt\"> | AA{m}*(!/.a/), +n-{c=3} ~2.\n\
             @LABEL n = n-*. @NOTOP n-6. @ONLYTOP n-3. @INCLUDE \"chunk.gram\".",
        ];
        seeds.map(Vec::from).into()
    },
};
