//! The commands that learn from and measure on corpora: `induce`, `train` and `eval`.

mod eval;
pub(super) mod evidence;
mod induce;
mod train;

use super::{DataArgs, Outcome};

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
