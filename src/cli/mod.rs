//! The command line: arguments in, library calls, output. Not part of the library's interface.

mod atomic;
mod compile;
mod corpus;
mod edit;
mod failure;
mod family;
mod grammar;
mod serve;
mod stream;
mod syntax;
mod table;
mod tagset;
mod words;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::Once;

use clap::{CommandFactory, Parser};

use crate::{Analyzer, AnalyzerBuilder};
use failure::{Failure, Outcome, warn};

/// Morphological analyzer and generator for Czech and languages like it
#[derive(Parser)]
#[command(
    name = "tvar",
    version,
    after_help = "Examples:\n  tvar analyze matce\n  tvar generate matka NNFS6\n  tvar table matka\n  tvar help COMMAND"
)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    data: DataArgs,
}

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Data")]
struct DataArgs {
    /// Use a folder of sources or a compiled image in place of the built-in data
    #[arg(long, global = true, value_name = "DIR|IMAGE")]
    data: Option<PathBuf>,
    /// Lay more words over the data (may be repeated)
    #[arg(long, global = true, value_name = "FILE")]
    lexicon: Vec<PathBuf>,
    /// The language [default: cs, or the only one in --data]
    #[arg(long, global = true, value_name = "CODE")]
    lang: Option<String>,
    /// The language of descriptions, tables and questions: en or cs
    #[arg(long, global = true, value_name = "CODE", default_value = "en")]
    terms: String,
}

impl DataArgs {
    fn builder(&self) -> AnalyzerBuilder {
        let builder = self
            .lexicon
            .iter()
            .fold(Analyzer::builder(), AnalyzerBuilder::lexicon);
        let builder = self.data.iter().fold(builder, AnalyzerBuilder::data);
        self.lang.iter().fold(builder, AnalyzerBuilder::language)
    }

    fn analyzer(&self) -> Result<Analyzer, Failure> {
        static WARNED: Once = Once::new();
        let analyzer = self.builder().build()?;
        WARNED.call_once(|| analyzer.warnings().iter().for_each(warn));
        self.with_terms(analyzer)
    }

    fn with_terms(&self, analyzer: Analyzer) -> Result<Analyzer, Failure> {
        analyzer.with_terms(&self.terms).map_err(|found| {
            // A mistake in a file has a line, and an unknown code has none.
            let unknown = found.iter().find(|found| found.line().is_none());
            match unknown.map(|unknown| format!("--terms: {}", unknown.message())) {
                Some(message) => Failure::Usage(message),
                None => found.into(),
            }
        })
    }
}

#[derive(clap::Subcommand)]
enum Command {
    #[command(flatten)]
    Words(words::Command),
    Table(table::Args),
    Family(family::Args),
    Grammar(grammar::Args),
    #[command(flatten)]
    Syntax(syntax::Command),
    #[command(flatten)]
    Edit(edit::Command),
    Compile(compile::Args),
    #[command(flatten)]
    Corpus(corpus::Command),
    #[command(flatten)]
    Serve(serve::Command),
    /// Print the script that completes tvar's commands and options in a shell
    #[command(
        after_help = "Examples:\n  tvar completions bash > ~/.local/share/bash-completion/completions/tvar\n  tvar completions fish > ~/.config/fish/completions/tvar.fish"
    )]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

fn completions(shell: clap_complete::Shell) -> Outcome {
    // The generator panics when its writer fails, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "tvar", &mut script);
    Ok(io::stdout().lock().write_all(&script)?)
}

/// Runs the program on the process's arguments.
pub fn main() -> ExitCode {
    run(std::env::args_os()).into()
}

/// Runs the program on these arguments, its own name first, and returns the exit status.
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let Cli { command, data } = Cli::parse_from(arguments);
    let outcome = match command {
        Command::Words(command) => words::run(command, &data),
        Command::Grammar(args) => grammar::run(&args, &data),
        Command::Compile(args) => compile::run(&args, &data),
        Command::Completions { shell } => completions(shell),
        Command::Table(args) => table::run(&args, &data),
        Command::Family(args) => family::run(&args, &data),
        Command::Syntax(command) => syntax::run(command, &data),
        Command::Edit(command) => edit::run(command, &data),
        Command::Corpus(command) => corpus::run(command, &data),
        Command::Serve(command) => serve::run(command, &data),
    };
    // Inside another program, nothing flushes this at the exit.
    let flushed = outcome.and(io::stdout().flush().map_err(Failure::from));
    flushed.map_or_else(Failure::report, |()| 0)
}
