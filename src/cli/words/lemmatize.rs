//! `tvar lemmatize`

use super::tag::ModelArgs;
use super::text_args::TextArgs;
use crate::cli::{DataArgs, Outcome};
use crate::formats::{Output, Writer};
use crate::pipeline::Pipeline;

pub(super) const EXAMPLES: &str = "\
Running text keeps its lines, with a space between lemmas. Tables and JSON lines come back with
their lemmas. Vertical and CoNLL-U input gives a lemma a line. An unknown word stays as it is.

Examples:
  tvar lemmatize 'Děti šly do školy.'
  tvar lemmatize --derivation root 'pražská učitelka'
  tvar lemmatize --derivation stem --no-stop-words 'o doručení zásilky'
  tvar lemmatize --context 'Je doma, viděl je.'
  tvar lemmatize --file novel.txt > lemmas.txt
  tvar lemmatize -f reviews.xlsx --column text --into lemmas > reviews.csv
  tvar lemmatize --input vertical < corpus.vert";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    text: TextArgs,
    /// Keep each record's text, and put its lemmas in a new column or field of this name
    #[arg(long, value_name = "NAME")]
    into: Option<String>,
    /// Choose each lemma by its sentence, with the tagger; --model implies this
    #[arg(long)]
    context: bool,
    #[command(flatten)]
    model: ModelArgs,
    /// Print a word that the lemma is derived from, in place of the lemma
    #[arg(long, value_enum)]
    derivation: Option<Derivation>,
    /// Leave out prepositions, conjunctions and other words that nobody searches for
    #[arg(long)]
    no_stop_words: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Derivation {
    /// The root of its family: Praha for pražský
    Root,
    /// One key for the words that a searcher takes for the same: doručit for doručení
    Stem,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = args.text.analyzer(data)?;
    let pipeline = if args.context || args.model.is_given() {
        args.model.pipeline(&analyzer)?
    } else {
        Pipeline::new(&analyzer)?
    };
    let writer = Writer::new(&pipeline, Output::Lemmas)?;
    let mut writer = match args.derivation {
        Some(Derivation::Root) => writer.with_roots()?,
        Some(Derivation::Stem) => writer.with_stems()?,
        None => writer,
    };
    if args.no_stop_words {
        writer = writer.without_stop_words()?;
    }
    args.text.write(&writer, args.into.as_deref())
}
