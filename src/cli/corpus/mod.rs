//! The commands that learn from and measure on corpora: `induce`, `train` and `eval`.

mod eval;
pub(super) mod evidence;
mod induce;
mod train;

use std::path::Path;

use super::stream::{EncodingArgs, report_guessed_encoding};
use super::{DataArgs, Failure, Outcome, warn};
use crate::Diagnostic;
use crate::formats::TreebankSentence;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    Induce(induce::Args),
    Train(train::Args),
    Eval(eval::Args),
}

pub(super) fn run(command: Command, data: &DataArgs) -> Outcome {
    match command {
        Command::Induce(args) => induce::run(&args, data),
        Command::Train(args) => train::run(&args, data),
        Command::Eval(args) => eval::run(&args, data),
    }
}

/// Hands over a treebank's sentences, and returns its name. A bad line is reported, and fails the
/// `outcome`.
fn read_treebank(
    encoding: &EncodingArgs,
    path: &Path,
    outcome: &mut Outcome,
    mut take: impl FnMut(TreebankSentence),
) -> Result<String, Diagnostic> {
    let source = encoding.open(path)?;
    let name = source.name().to_owned();
    let mut treebank = source.treebank();
    for sentence in &mut treebank {
        match sentence {
            Ok(sentence) => take(sentence),
            Err(mistake) => {
                warn(mistake);
                *outcome = Err(Failure::Reported);
            }
        }
    }
    report_guessed_encoding(&name, treebank.guessed_encoding());
    Ok(name)
}
