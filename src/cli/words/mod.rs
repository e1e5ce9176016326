//! The commands that work word by word: `analyze`, `tag`, `lemmatize` and `generate`.

mod analyze;
mod generate;
mod lemmatize;
pub(super) mod tag;
mod text_args;

use super::{DataArgs, Outcome};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Print the lemmas and tags of words
    #[command(after_help = analyze::EXAMPLES)]
    Analyze(analyze::Args),
    /// Print the one lemma and tag of each word that fit its sentence
    #[command(after_help = tag::EXAMPLES)]
    Tag(tag::Args),
    /// Print the likeliest lemma of each word
    #[command(after_help = lemmatize::EXAMPLES)]
    Lemmatize(lemmatize::Args),
    /// Print the forms of a lemma that have a tag
    #[command(after_help = generate::EXAMPLES)]
    Generate(generate::Args),
}

pub(super) fn run(command: Command, data: &DataArgs) -> Outcome {
    match command {
        Command::Analyze(args) => analyze::run(&args, data),
        Command::Tag(args) => tag::run(&args, data),
        Command::Lemmatize(args) => lemmatize::run(&args, data),
        Command::Generate(args) => generate::run(&args, data),
    }
}
