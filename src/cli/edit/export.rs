//! `tvar export`

use std::io::{self, BufWriter, Write};

use crate::cli::tagset::TagsetArgs;
use crate::cli::{DataArgs, Failure, Outcome};
use crate::workbench::export::Export;
use crate::workbench::stemming::{Dictionary, Key, Syntax};

const EXAMPLES: &str = "\
Examples:
  tvar export | gzip > czech.raw.gz
  tvar export --lang sk
  tvar export --format stemmer-override > stems.txt
  tvar export --format typesense --top 100000 > stems.jsonl";

/// Lucene loads so many in a few seconds.
const USUAL_FORMS: usize = 500_000;

/// Print all forms with their tags, or a stemming dictionary for a search engine
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    /// What to print
    #[arg(long, value_enum, default_value_t = Format::Raw)]
    format: Format,
    #[command(flatten)]
    tagset: TagsetArgs,
    /// Add a fourth column with what the lexicon tells of the word, such as Aspect=Perf
    #[arg(long)]
    features: bool,
    /// Put the N commonest forms in a stemming dictionary [default: 500000]
    #[arg(long, value_name = "N")]
    top: Option<usize>,
    /// Map the forms of a stemming dictionary to their lemmas, and not to their stems
    #[arg(long)]
    lemmas: bool,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Format {
    /// `lemma⇥tag⇥form`, the raw dictionary format of MorphoDiTa
    Raw,
    /// `form => stem`, for Elasticsearch and OpenSearch
    StemmerOverride,
    /// `form⇥stem`, for Solr and Lucene
    #[value(alias = "solr")]
    StemmerOverrideSolr,
    /// JSON lines with `word` and `root`
    Typesense,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let syntax = match args.format {
        Format::Raw => None,
        Format::StemmerOverride => Some(Syntax::Elasticsearch),
        Format::StemmerOverrideSolr => Some(Syntax::Solr),
        Format::Typesense => Some(Syntax::Typesense),
    };
    let misplaced = match syntax {
        None if args.top.is_some() || args.lemmas => {
            Some("--top and --lemmas need the --format of a stemming dictionary")
        }
        Some(_) if args.features => Some("--features needs --format raw"),
        _ => None,
    };
    if let Some(message) = misplaced {
        return Err(Failure::Usage(message.to_owned()));
    }
    let (analyzer, sources) = (data.analyzer()?, data.builder().sources()?);
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    if let Some(syntax) = syntax {
        let key = if args.lemmas { Key::Lemma } else { Key::Stem };
        let most_forms = args.top.unwrap_or(USUAL_FORMS);
        Dictionary::of(&analyzer, &sources, key, most_forms)?.write(syntax, &mut out)?;
    } else {
        let tagset = args.tagset.conversion(&analyzer)?;
        Export::of(&sources)?.write(&tagset, args.features, &mut out)?;
    }
    Ok(out.flush()?)
}
