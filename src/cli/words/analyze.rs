//! `tvar analyze`

use super::text_args::TextArgs;
use crate::Tree;
use crate::chart::Strategy;
use crate::cli::syntax::names;
use crate::cli::tagset::TagsetArgs;
use crate::cli::{DataArgs, Failure, Outcome};
use crate::formats::write::Explain;
use crate::formats::{Output, Writer};
use crate::pipeline::Pipeline;
use crate::workbench::explain::Explainer;

pub(super) const EXAMPLES: &str = "\
Examples:
  tvar analyze matce ženě
  tvar analyze --tree matce
  tvar analyze --explain matce matkě
  tvar analyze --strategy earley --trace matce
  tvar analyze --diacritics loose zene
  tvar analyze --filter 'Case=Dat|Number=Sing' matce
  tvar analyze --tagset brno matce
  tvar analyze --file novel.txt --output conllu > novel.conllu
  tvar analyze --input vertical --output vertical < corpus.vert";

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    pub(super) text: TextArgs,
    /// How the readings are written
    #[arg(long, value_enum, default_value_t = Format::Text)]
    output: Format,
    #[command(flatten)]
    tagset: TagsetArgs,
    /// Keep only the readings with this tag pattern (NN??3) or these UD features (Case=Dat)
    #[arg(long, value_name = "TAGS")]
    filter: Option<String>,
    /// Show each reading's derivation, in text or jsonl output
    #[arg(long)]
    tree: bool,
    /// Name the entry, paradigm and alternations behind each reading, or else the nearest miss
    #[arg(long, conflicts_with_all = ["strategy", "trace"])]
    explain: bool,
    /// Parse with a textbook strategy, letter by letter; the readings are the same
    #[arg(long, value_name = "S", value_parser = names(Strategy::ALL, Strategy::name))]
    strategy: Option<Strategy>,
    /// Show the strategy's steps before each word's readings [default strategy: bottom-up]
    #[arg(long)]
    trace: bool,
    /// In conllu output, make the first word the head of all others, since UD's scorer needs heads
    #[arg(long)]
    placeholder_heads: bool,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    /// A reading a line, with the tag in plain words
    Text,
    /// A token a line: its form, then the lemma and tag of each reading, between tabs
    Vertical,
    /// A reading a line: `<f>form<l>lemma<t>tag`
    Csts,
    /// A JSON object a token, with offsets, features and origins
    Jsonl,
    /// A flat table with a row for each reading, for pandas, R and spreadsheets
    Csv,
    /// Universal Dependencies, with one reading a word
    Conllu,
    /// The input itself with its accents restored, for --diacritics loose
    Accented,
}

impl From<Format> for Output {
    fn from(format: Format) -> Self {
        match format {
            Format::Text => Self::Text,
            Format::Vertical => Self::Vertical,
            Format::Csts => Self::Csts,
            Format::Jsonl => Self::Jsonl,
            Format::Csv => Self::Csv,
            Format::Conllu => Self::Conllu,
            Format::Accented => Self::Accented,
        }
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    args.check()?;
    args.write(&Pipeline::new(&args.text.analyzer(data)?)?)
}

impl Explain for Explainer {
    fn steps(&self, tree: &Tree) -> Vec<String> {
        self.explain(tree)
    }

    fn nearest_misses(&self, word: &str) -> Vec<String> {
        Explainer::nearest_misses(self, word)
    }
}

impl Args {
    /// Refuses the options that the output has no room for.
    pub(super) fn check(&self) -> Outcome {
        let cause = if self.tree && !matches!(self.output, Format::Text | Format::Jsonl) {
            "--tree needs --output text or jsonl"
        } else if (self.trace || self.explain) && self.output != Format::Text {
            "--trace and --explain need --output text"
        } else if self.placeholder_heads && self.output != Format::Conllu {
            "--placeholder-heads needs --output conllu"
        } else {
            return Ok(());
        };
        Err(Failure::Usage(cause.to_owned()))
    }

    pub(super) fn write(&self, pipeline: &Pipeline) -> Outcome {
        let analyzer = pipeline.analyzer();
        let tagset = self.tagset.conversion(analyzer)?;
        let mut writer = Writer::new(pipeline, self.output.into())?
            .with_tagset(tagset.clone())
            .with_trees(self.tree)
            .with_placeholder_heads(self.placeholder_heads);
        if let Some(tags) = &self.filter {
            let filter = tagset.request(tags);
            writer = writer
                .with_filter(filter.map_err(|error| Failure::Usage(format!("--filter: {error}")))?);
        }
        if let Some(strategy) = self.strategy.or(self.trace.then(Strategy::default)) {
            writer = writer.with_strategy(strategy, self.trace);
        }
        if self.explain {
            writer = writer.with_explainer(Explainer::new(analyzer)?);
        }
        self.text.write(&writer, None)
    }
}
