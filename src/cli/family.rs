//! `tvar family`

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{DataArgs, Failure, Outcome, warn};
use crate::Family;

/// Print the words that are derived from one root, as a tree
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  tvar family učit\n  tvar family --depth 1 pražského")]
pub(super) struct Args {
    /// Any form of any word of the family
    #[arg(required = true, value_name = "WORD")]
    words: Vec<String>,
    /// Show only the words that are at most this many links from the root
    #[arg(long, value_name = "N")]
    depth: Option<usize>,
    /// How the trees are written
    #[arg(long, value_enum, default_value_t)]
    output: Output,
    /// Do not guess the lemma of an unknown word
    #[arg(long)]
    no_guess: bool,
}

#[derive(Clone, Copy, Default, clap::ValueEnum)]
enum Output {
    /// A word a line, with the rule that makes it
    #[default]
    Text,
    /// A JSON object a family
    Jsonl,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?.with_guesser(!args.no_guess);
    let mut families = analyzer.families()?;
    let mut out = io::stdout().lock();
    let mut outcome = Ok(());
    let mut gap = "";
    for word in &args.words {
        let readings = analyzer.analyze(word);
        match readings.first() {
            None => {
                warn(format_args!("tvar: unknown word `{word:.200}`"));
                outcome = Err(Failure::Reported);
            }
            Some(guess) if guess.is_guess() => {
                let lemma = guess.lemma();
                warn(format_args!(
                    "tvar: `{word}` is unknown; its lemma `{lemma}` is a guess"
                ));
            }
            Some(_) => {}
        }
        for mut family in families.of_word(word, &readings) {
            family.truncate(args.depth.unwrap_or(usize::MAX));
            match args.output {
                Output::Text => write!(out, "{gap}{family}")?,
                Output::Jsonl => writeln!(out, "{}", to_json(&family))?,
            }
            gap = "\n";
        }
    }
    outcome
}

fn to_json(family: &Family) -> Value {
    json!({
        "lemma": family.lemma(),
        "tag": family.tag().as_str(),
        "rule": family.rule(),
        "derived": Value::from_iter(family.derived().iter().map(to_json)),
    })
}
