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
  tvar lemmatize --file novel.txt > lemmas.txt
  tvar lemmatize --input vertical < corpus.vert";

pub(super) fn run(args: &TextArgs, data: &DataArgs) -> Outcome {
    let pipeline = Pipeline::new(&args.analyzer(data)?)?;
    args.write(&Writer::new(&pipeline, Output::Lemmas)?)
}
