//! `tvar chunk`

use std::path::PathBuf;

use crate::chunk::Chunker;
use crate::cli::stream::{InputArg, StreamArgs, USE_FILE_OPTION, warn_of_file_names};
use crate::cli::{DataArgs, Outcome};
use crate::formats::{ChunkOutput, ChunkWriter};

pub(super) const EXAMPLES: &str = "\
`+` marks the head of a group. Each word is shown with the readings that fit its group.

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
    /// How the input is laid out. CoNLL-U may have tags in any tagset; words with none are analyzed
    #[arg(long, value_enum, default_value_t = InputArg::Text)]
    input: InputArg,
    /// Take the tags of CoNLL-U from UPOS, even where XPOS is filled
    #[arg(long)]
    upos: bool,
    /// How the sentences are written
    #[arg(long, value_enum, default_value_t = Format::Tree)]
    output: Format,
    #[command(flatten)]
    warnings: super::warnings::WarningArgs,
    #[command(flatten)]
    stream: StreamArgs,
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
    warn_of_file_names(&args.words, USE_FILE_OPTION);
    let between_arguments = if args.input == InputArg::Text {
        " "
    } else {
        "\n"
    };
    let text = (!args.words.is_empty()).then(|| args.words.join(between_arguments));
    args.stream.run(text.as_slice(), |source, sink| {
        writer.write_all(source, args.input.into(), sink)
    })
}
