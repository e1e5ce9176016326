//! `tvar induce`

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use indicatif::{ProgressBar, ProgressStyle};

use super::evidence::EvidenceReader;
use crate::cli::stream::{EncodingArgs, is_dash};
use crate::cli::{DataArgs, Failure, Outcome, atomic, warn};
use crate::source::NOTATION_VERSION;
use crate::source::files::{Layer, Role};
use crate::source::lexicon::{FREQUENCIES_HEADER, LEXICON_HEADER};
use crate::workbench::evidence::{Evidence, is_hunspell};
use crate::workbench::induce::{Headwords, frequencies, induce};

const UNEXPLAINED_SHOWN: usize = 10;

/// Turn a word list or a Hunspell dictionary into lexicon lines
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar induce words.txt > new.tsv\n  tvar induce cs_CZ.dic --counts counts.tsv --unexplained rest.txt > new.tsv\n  tvar induce counts.tsv --frequencies > frequencies.tsv"
)]
pub(in crate::cli) struct Args {
    /// A list with a word and perhaps its count on each line (- is stdin), or a .dic file with its .aff beside it
    #[arg(value_name = "EVIDENCE")]
    evidence: PathBuf,
    /// A list of words with counts, to settle what a dictionary leaves open
    #[arg(long, value_name = "FILE")]
    counts: Option<PathBuf>,
    /// Write the forms that stay unexplained here, the commonest first
    #[arg(long, value_name = "FILE")]
    unexplained: Option<PathBuf>,
    /// Leave the data's own induced lexicon aside, so as to make it anew
    #[arg(long)]
    afresh: bool,
    /// Give a line to every headword that seems to be a lemma, even if it explains no other form
    #[arg(long)]
    every_headword: bool,
    /// Add no words, but print how common the known lemmas are in the list
    #[arg(long, conflicts_with_all = ["counts", "unexplained", "afresh", "every_headword"])]
    frequencies: bool,
    #[command(flatten)]
    encoding: EncodingArgs,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    if args.unexplained.as_deref().is_some_and(is_dash) {
        return Err(Failure::Usage(
            "stdout takes the lexicon; give --unexplained the name of a file".to_owned(),
        ));
    }
    if is_dash(&args.evidence) && args.counts.as_deref().is_some_and(is_dash) {
        return Err(Failure::Usage(
            "stdin can be the evidence or the counts, but not both".to_owned(),
        ));
    }
    let mut sources = data.builder().sources()?;
    sources.files.retain(|file| {
        file.role != Role::Frequencies && !(args.afresh && file.role == Role::Lexicon(Layer::Wide))
    });
    let mut reader = EvidenceReader::new(&args.encoding);
    if args.frequencies {
        let counts = reader.word_list(&args.evidence)?.words;
        print(FREQUENCIES_HEADER, &frequencies(sources, &counts)?)?;
        return reader.finish();
    }
    let mut evidence = match is_hunspell(&args.evidence) {
        true => reader.dictionary(&args.evidence)?,
        false => Evidence::of_list(&reader.word_list(&args.evidence)?.words),
    };
    if let Some(path) = &args.counts {
        evidence.add_counts(&reader.word_list(path)?.words);
    }
    let style = ProgressStyle::with_template(
        "weighing lemmas {wide_bar} {human_pos}/{human_len}, {eta} left",
    );
    let bar =
        ProgressBar::new(0).with_style(style.unwrap_or_else(|_| ProgressStyle::default_bar()));
    let headwords = match args.every_headword {
        true => Headwords::Likely,
        false => Headwords::Needed,
    };
    let induced = induce(sources, evidence, headwords, &|done, total| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    })?;
    bar.finish_and_clear();
    print(LEXICON_HEADER, &induced.lines)?;
    let (lines, left) = (induced.lines.len(), &induced.unexplained);
    let shown = left[..left.len().min(UNEXPLAINED_SHOWN)].join(", ");
    warn(format_args!(
        "{lines} lines; {} of {} forms stay unexplained{}{shown}",
        left.len(),
        induced.forms,
        if left.is_empty() { "" } else { ": " }
    ));
    if let Some(path) = &args.unexplained {
        let text: String = left.iter().flat_map(|form| [form, "\n"]).collect();
        atomic::replace(path, text.as_bytes()).map_err(|error| {
            Failure::message(format_args!("cannot write {}: {error}", path.display()))
        })?;
    }
    reader.finish()
}

fn print(header: &str, lines: &[String]) -> Outcome {
    let mut out = BufWriter::new(io::stdout().lock());
    writeln!(out, "{header} {NOTATION_VERSION}")?;
    lines.iter().try_for_each(|line| writeln!(out, "{line}"))?;
    Ok(out.flush()?)
}
