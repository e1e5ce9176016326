//! The commands that work above the word: `parse`, `chunk` and `inflect`.

mod chunk;
mod inflect;
mod parse;
mod show;
mod warnings;

pub(super) use parse::names;

use super::{DataArgs, Outcome};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Put a phrase or a name in another case
    #[command(after_help = inflect::EXAMPLES)]
    Inflect(Box<inflect::Args>),
    /// Find noun, prepositional and verb groups, and the readings that fit them
    #[command(after_help = chunk::EXAMPLES)]
    Chunk(Box<chunk::Args>),
    /// Parse words or letters with any context-free grammar
    #[command(after_help = parse::EXAMPLES)]
    Parse(parse::Args),
}

pub(super) fn run(command: Command, data: &DataArgs) -> Outcome {
    match command {
        Command::Parse(args) => parse::run(&args, data),
        Command::Chunk(args) => chunk::run(&args, data),
        Command::Inflect(args) => inflect::run(&args, data),
    }
}
