//! `tvar lemmatize`

use super::text_args::TextArgs;
use crate::cli::{DataArgs, Outcome};
use crate::formats::{Output, Writer};
use crate::pipeline::Pipeline;

pub(super) const EXAMPLES: &str = "\
Running text keeps its lines, with a space between lemmas. Other input gives a lemma a line.
An unknown word stays as it is.

Examples:
  tvar lemmatize 'Děti šly do školy.'
  tvar lemmatize --derivation root 'pražská učitelka'
  tvar lemmatize --file novel.txt > lemmas.txt
  tvar lemmatize --input vertical < corpus.vert";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    text: TextArgs,
    /// Print a word that the lemma is derived from, in place of the lemma
    #[arg(long, value_enum)]
    derivation: Option<Derivation>,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Derivation {
    /// The root of its family: Praha for pražský
    Root,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let pipeline = Pipeline::new(&args.text.analyzer(data)?)?;
    let writer = Writer::new(&pipeline, Output::Lemmas)?;
    args.text.write(&match args.derivation {
        Some(Derivation::Root) => writer.with_roots()?,
        None => writer,
    })
}
