//! `tvar generate`

use crate::cli::stream::{StreamArgs, USE_FILE_OPTION, warn_of_file_names};
use crate::cli::tagset::TagsetArgs;
use crate::cli::{DataArgs, Outcome};
use crate::formats::read::request::is_csts;
use crate::formats::{FormOutput, FormWriter};

pub(super) const EXAMPLES: &str = "\
A line of input is `lemma<TAB>tag`, a lemma alone, or `<l>lemma<t>tag`. Each gets one line of output.

Examples:
  tvar generate matka NNFS6
  tvar generate matka 'Case=Dat|Number=Plur'
  tvar generate '<l>matka<t>NNFS6-----A----'
  tvar generate --output vertical matka 'NN?P[23]'
  tvar generate --tagset brno matka k1gFnSc3
  tvar analyze --output csts matce | tvar generate";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    /// A lemma, then tags, tag patterns or UD features; without them, standard input or --file is read
    #[arg(value_name = "LEMMA TAG")]
    words: Vec<String>,
    /// How the forms are written
    #[arg(long, value_enum, default_value_t = Format::Csts)]
    output: Format,
    /// Do not guess how unknown lemmas inflect
    #[arg(long)]
    no_guess: bool,
    #[command(flatten)]
    tagset: TagsetArgs,
    #[command(flatten)]
    stream: StreamArgs,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// `<f>form` for each form
    Csts,
    /// The form, lemma and tag of each form, between tabs
    Vertical,
    /// A JSON object a request, with features and origins
    Jsonl,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?.with_guesser(!args.no_guess);
    let output = match args.output {
        Format::Csts => FormOutput::Csts,
        Format::Vertical => FormOutput::Vertical,
        Format::Jsonl => FormOutput::Jsonl,
    };
    let writer =
        FormWriter::new(&analyzer, output)?.with_tagset(args.tagset.conversion(&analyzer)?);
    warn_of_file_names(&args.words, USE_FILE_OPTION);
    let requests: Vec<String> = match args.words.as_slice() {
        [lemma, tags @ ..] if !tags.is_empty() && !is_csts(lemma) => {
            tags.iter().map(|tags| format!("{lemma}\t{tags}")).collect()
        }
        requests => requests.to_vec(),
    };
    args.stream
        .run(&requests, |source, sink| writer.write_all(source, sink))
}
