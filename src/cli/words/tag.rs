//! `tvar tag`

use std::path::PathBuf;

use super::analyze;
use crate::Analyzer;
use crate::cli::{DataArgs, Failure, Outcome};
use crate::pipeline::Pipeline;
use crate::tagger::Tagger;

pub(super) const EXAMPLES: &str = "\
Examples:
  tvar tag 'Mluvil o matce.'
  tvar tag --file novel.txt --output conllu > novel.conllu
  tvar tag -f articles/ --output csv > words.csv
  tvar tag -f posts.jsonl.gz --field text --output jsonl
  tvar tag --input vertical --output vertical < corpus.vert
  tvar tag --diacritics loose --output accented 'Prijdu zitra vecer.'
  tvar tag --model my.model --data my-language 'Some text.'";

#[derive(clap::Args)]
#[group(skip)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    analysis: analyze::Args,
    #[command(flatten)]
    model: ModelArgs,
}

#[derive(clap::Args)]
pub(in crate::cli) struct ModelArgs {
    /// A model from `tvar train` [default: the language's own]
    #[arg(long, value_name = "FILE")]
    model: Option<PathBuf>,
}

impl ModelArgs {
    pub(in crate::cli) fn is_given(&self) -> bool {
        self.model.is_some()
    }

    pub(in crate::cli) fn pipeline(&self, analyzer: &Analyzer) -> Result<Pipeline, Failure> {
        let tagger = match &self.model {
            Some(path) => Tagger::open(analyzer, path),
            None => Tagger::built_in(analyzer),
        };
        Ok(Pipeline::tagging(&tagger.map_err(Failure::message)?)?)
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    args.analysis.check()?;
    let analyzer = args.analysis.text.analyzer(data)?;
    args.analysis.write(&args.model.pipeline(&analyzer)?)
}
