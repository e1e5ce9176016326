//! `tvar table`

use std::io::{self, Write};

use super::stream::warn_of_file_names;
use super::tagset::TagsetArgs;
use super::{DataArgs, Failure, Outcome, warn};
use crate::lexicon::View;
use crate::{Analyzer, GenerateError, Reading, Table};

/// Print the paradigm of a word as a school grammar does
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar table matka\n  tvar table stát dobrý\n  tvar table dělat --negated --terms cs\n  tvar table matka --tagset brno    # with the tag of each form"
)]
pub(super) struct Args {
    /// Dictionary forms; another form of a known word shows its lemma's table
    #[arg(required = true, value_name = "LEMMA")]
    lemmas: Vec<String>,
    /// Show a verb's negated forms
    #[arg(long)]
    negated: bool,
    /// Show all of a verb's forms: the negated and the rare ones too
    #[arg(long, conflicts_with = "negated")]
    all: bool,
    /// Do not guess the paradigm of an unknown word
    #[arg(long)]
    no_guess: bool,
    #[command(flatten)]
    tagset: TagsetArgs,
}

impl Args {
    fn view(&self) -> View {
        match (self.all, self.negated) {
            (true, _) => View::All,
            (_, true) => View::Negated,
            _ => View::Usual,
        }
    }
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?.with_guesser(!args.no_guess);
    warn_of_file_names(&args.lemmas, "");
    let tagset = args.tagset.conversion(&analyzer)?;
    let tags_of = |form: &Reading| {
        let tags: Vec<String> = tagset.tags(form).iter().map(ToString::to_string).collect();
        args.tagset.is_given().then(|| tags.join(","))
    };
    let mut out = io::stdout().lock();
    let mut outcome = Ok(());
    let mut gap = "";
    let mut holds_back = false;
    for lemma in &args.lemmas {
        let tables = tables_of(&analyzer, tagset.plain_lemma(lemma)).unwrap_or_else(|error| {
            warn(format_args!("tvar: {error}"));
            outcome = Err(Failure::Reported);
            Vec::new()
        });
        for table in tables {
            let layout = analyzer.lay_out(&table)?;
            let shown = layout.view(args.view());
            holds_back |= shown.sections() != layout.sections();
            write!(out, "{gap}{}", shown.to_text_with(tags_of))?;
            gap = "\n";
        }
    }
    if holds_back && args.view() == View::Usual {
        let hint = "--negated shows the negated forms, and --all the rare ones too.";
        writeln!(out, "\n{}", analyzer.terms().term(hint))?;
    }
    outcome
}

fn tables_of(analyzer: &Analyzer, word: &str) -> Result<Vec<Table>, GenerateError> {
    analyzer.tables(word).or_else(|error| match error {
        GenerateError::UnknownLemma {
            form_of: Some(lemma),
            ..
        } => {
            warn(format_args!("tvar: `{word}` is a form of `{lemma}`"));
            analyzer.tables(&lemma)
        }
        error => Err(error),
    })
}
