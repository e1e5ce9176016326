//! `tvar chunk`

use std::path::PathBuf;

use crate::chunk::Chunker;
use crate::cli::input::InputArgs;
use crate::cli::stream::{USE_FILE_OPTION, warn_of_file_names};
use crate::cli::{DataArgs, Outcome};
use crate::formats::{ChunkOutput, ChunkWriter};

pub(super) const EXAMPLES: &str = "\
`+` marks the head of a group. Each word is shown with the readings that fit its group.
CoNLL-U input may have tags in any tagset; words with none are analyzed.

Examples:
  tvar chunk 'Šel k mladé matce.'
  tvar chunk --output brackets < novel.txt
  tvar chunk --grammar english.gram --input conllu --file tagged.conllu";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// Text; without it, standard input or --file is read
    #[arg(value_name = "TEXT")]
    words: Vec<String>,
    /// A grammar in FreeLing's format [default: the language's own]
    #[arg(long, short, value_name = "FILE")]
    grammar: Option<PathBuf>,
    /// Take the tags of CoNLL-U from UPOS, even where XPOS is filled
    #[arg(long)]
    upos: bool,
    /// How the sentences are written
    #[arg(long, value_enum, default_value_t = Format::Tree)]
    output: Format,
    #[command(flatten)]
    warnings: super::warnings::WarningArgs,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// A node a line, indented; a word has its lemmas and tags
    Tree,
    /// A sentence a line, without readings
    Brackets,
    /// A word a line with its lemmas and tags, without groups
    Vertical,
    /// A JSON object a sentence
    Jsonl,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?;
    let chunker = match &args.grammar {
        Some(path) => Chunker::from_file(path, &analyzer)?,
        None => Chunker::of(&analyzer)?,
    };
    args.warnings.report(chunker.warnings());
    let output = match args.output {
        Format::Tree => ChunkOutput::Tree,
        Format::Brackets => ChunkOutput::Brackets,
        Format::Vertical => ChunkOutput::Vertical,
        Format::Jsonl => ChunkOutput::Jsonl,
    };
    let writer = ChunkWriter::new(&chunker, output).with_upos(args.upos);
    let mut texts = args.words.clone();
    if args.input.is_running_text() && texts.len() > 1 {
        warn_of_file_names(&texts, USE_FILE_OPTION);
        texts = vec![texts.join(" ")];
    }
    args.input
        .run(&texts, |corpus, sink| writer.write_corpus(corpus, sink))
}
