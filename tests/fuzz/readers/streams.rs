//! What the commands read from their input, in any encoding. The length of an input picks the
//! formats, so that one mutation tries another.

use std::io;
use std::num::NonZeroUsize;
use std::sync::LazyLock;

use tvar::Analyzer;
use tvar::chunk::{Chunker, Inflector, Request};
use tvar::formats::{
    ChunkOutput, ChunkWriter, FormOutput, FormWriter, Input, Output, PhraseOutput, PhraseWriter,
    Sink, Source, Summary, TableColumn, Writer,
};
use tvar::pipeline::Pipeline;
use tvar::tagsets::Conversion;

use super::{Reader, files, root};

pub(super) static CZECH: LazyLock<Analyzer> = LazyLock::new(Analyzer::czech);

/// Runs a writer, and tells whether it had nothing to complain of. Whatever came in, the output
/// must be UTF-8, and JSON must be JSON.
fn written(
    bytes: &[u8],
    is_json: bool,
    write: impl FnOnce(Source<'_>, Sink<'_>) -> io::Result<Summary>,
) -> bool {
    let mut out = Vec::new();
    let sink = Sink::new(&mut out, drop).with_threads(NonZeroUsize::MIN);
    let summary = write(Source::new("input", bytes), sink).unwrap();
    let text = String::from_utf8(out).unwrap();
    for line in text.lines().filter(|_| is_json) {
        line.parse::<serde_json::Value>().unwrap();
    }
    summary.errors() == 0
}

fn stored_inputs(ends: &[&str]) -> Vec<Vec<u8>> {
    let paths = files("tests/compat/266e26d/input", ends);
    paths
        .iter()
        .map(|path| std::fs::read(root().join(path)).unwrap())
        .collect()
}

pub const TEXT: Reader = Reader {
    name: "text",
    read: |bytes| {
        static CHUNKER: LazyLock<Chunker> = LazyLock::new(|| Chunker::of(&CZECH).unwrap());
        let outputs = [
            Output::Text,
            Output::Vertical,
            Output::Csts,
            Output::Jsonl,
            Output::Conllu,
            Output::Lemmas,
            Output::Accented,
            Output::Csv,
        ];
        let output = outputs[bytes.len() % outputs.len()];
        let input = [Input::Text, Input::Vertical, Input::Conllu][bytes.len() % 3];
        let pipeline = Pipeline::new(&CZECH).unwrap();
        Source::new("input", bytes).treebank().for_each(drop);
        Source::new("input", bytes)
            .sentences(input, &pipeline)
            .for_each(drop);
        let chunks = ChunkWriter::new(&CHUNKER, ChunkOutput::Jsonl);
        written(bytes, true, |source, sink| {
            chunks.write_all(source, input, sink)
        });
        let readings = Writer::new(&pipeline, output).unwrap();
        written(bytes, output == Output::Jsonl, |source, sink| {
            readings.write_all(source, input, sink)
        })
    },
    seeds: || {
        let mut seeds = stored_inputs(&["text.txt", "1250.txt", ".vert", ".conllu"]);
        seeds.push(
            "\u{FEFF}Ženy\r\nšly."
                .encode_utf16()
                .flat_map(u16::to_le_bytes)
                .collect(),
        );
        seeds.push("# global.columns = FORM ID\nabych\t1-2\naby\t1\nbych\t2\n\n".into());
        seeds
    },
};

pub const REQUESTS: Reader = Reader {
    name: "requests",
    read: |bytes| {
        static TAGSETS: LazyLock<[Conversion; 3]> = LazyLock::new(|| {
            ["pdt", "pdt-c", "brno"].map(|name| Conversion::of(&CZECH, name).unwrap())
        });
        let writer = FormWriter::new(&CZECH, FormOutput::Jsonl).unwrap();
        let writer = writer.with_tagset(TAGSETS[bytes.len() % 3].clone());
        written(bytes, true, |source, sink| writer.write_all(source, sink))
    },
    seeds: || {
        let seeds = [
            "matka\tNNFS6-----A-----",
            "dělávávat\tVp[FN]?---[^2]R",
            "Brkotová\tCase=Dat|Number=Sing",
            "25letý\tAA\n\n\"pes\";\"NNMS[36]\"",
            "<f cap>Praze<l>Praha_;G<t>NN[]F]S6<A>Adv",
            "udělat\tk5eAaPmAgMnS\nstát-1\tVB-S---3P-AAI--",
        ];
        seeds.map(Vec::from).into()
    },
};

/// Phrases a line, and in a column of a table.
pub const PHRASES: Reader = Reader {
    name: "phrases",
    read: |bytes| {
        static INFLECTOR: LazyLock<Inflector> = LazyLock::new(|| Inflector::of(&CZECH).unwrap());
        let request = Request::new().case("3");
        let request = match bytes.len() % 4 {
            0 => request.number("P"),
            1 => request.count(bytes.len()).in_words(true),
            2 => request.preposition("k"),
            _ => request,
        };
        let request = INFLECTOR.prepare(&request).unwrap();
        let table = PhraseWriter::new(&request, PhraseOutput::Text);
        let sink = Sink::new(io::sink(), drop);
        table
            .write_column(Source::new("input", bytes), &TableColumn::numbered(2), sink)
            .unwrap();
        let lines = PhraseWriter::new(&request, PhraseOutput::Jsonl);
        written(bytes, true, |source, sink| lines.write_all(source, sink))
    },
    seeds: || {
        let seeds = [
            "mladá matka",
            "Ing. Jan Novák, Ph.D.",
            "Kostelec nad Orlicí\ndvě velké firmy",
            "id;jméno\r\n1;\"Novák, \"\"Jan\"\"\"\r\n2;Eva Malá\r\n",
        ];
        seeds.map(Vec::from).into()
    },
};
