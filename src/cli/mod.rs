//! The `tvar` program: arguments in, library calls, output.
//!
//! A package that installs the command without its binary, as Python's does, calls [`run`].

mod atomic;
mod compile;
mod corpus;
mod edit;
mod failure;
mod family;
mod grammar;
mod help;
mod input;
mod progress;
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

use clap::error::ErrorKind;
use clap::{CommandFactory, FromArgMatches, Parser};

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
    Everyday(Everyday),
    #[command(flatten)]
    Grammars(Grammars),
    #[command(flatten)]
    Editing(Editing),
    #[command(flatten)]
    Corpus(corpus::Command),
    /// Print the script that completes tvar's commands and options in a shell
    #[command(
        after_help = "Examples:\n  tvar completions bash > ~/.local/share/bash-completion/completions/tvar\n  tvar completions fish > ~/.config/fish/completions/tvar.fish"
    )]
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

#[derive(clap::Subcommand)]
#[allow(clippy::large_enum_variant, reason = "a run has only one")]
enum Everyday {
    #[command(flatten)]
    Words(words::Command),
    Table(table::Args),
    Family(family::Args),
    #[command(flatten)]
    Serve(serve::Command),
}

#[derive(clap::Subcommand)]
#[allow(clippy::large_enum_variant, reason = "a run has only one")]
enum Grammars {
    #[command(flatten)]
    Syntax(syntax::Command),
    Grammar(grammar::Args),
}

#[derive(clap::Subcommand)]
enum Editing {
    #[command(flatten)]
    Edit(edit::Command),
    Compile(compile::Args),
}

impl Cli {
    fn read(arguments: &[OsString]) -> Result<Self, clap::Error> {
        match Self::try_parse_from(arguments) {
            // Laying the groups out takes time, so it waits until the help is asked for.
            Err(error) if is_help(&error) => {
                let groups = [
                    help::group::<Everyday>("Words and text"),
                    help::group::<Grammars>("Phrases and grammars"),
                    help::group::<Editing>("Editing the data"),
                    help::group::<corpus::Command>("Learning and measuring"),
                ];
                let program = help::in_groups(Self::command(), groups);
                Self::from_arg_matches(&program.try_get_matches_from(arguments)?)
            }
            outcome => outcome,
        }
    }
}

fn is_help(error: &clap::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::DisplayHelp | ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand
    )
}

impl Command {
    fn run(self, data: &DataArgs) -> Outcome {
        match self {
            Self::Everyday(Everyday::Words(command)) => words::run(command, data),
            Self::Everyday(Everyday::Table(args)) => table::run(&args, data),
            Self::Everyday(Everyday::Family(args)) => family::run(&args, data),
            Self::Everyday(Everyday::Serve(command)) => serve::run(command, data),
            Self::Grammars(Grammars::Syntax(command)) => syntax::run(command, data),
            Self::Grammars(Grammars::Grammar(args)) => grammar::run(&args, data),
            Self::Editing(Editing::Edit(command)) => edit::run(command, data),
            Self::Editing(Editing::Compile(args)) => compile::run(&args, data),
            Self::Corpus(command) => corpus::run(command, data),
            Self::Completions { shell } => completions(shell),
        }
    }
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
///
/// It acts as the process's main program: it uses the standard streams, and a command that
/// writes files handles the signals that would end it halfway.
///
/// ```
/// let status = tvar::cli::run(["tvar", "lemmatize", "matce"].map(Into::into));
/// assert_eq!(status, 0);
/// ```
pub fn run(arguments: impl IntoIterator<Item = OsString>) -> u8 {
    let Cli { command, data } = match Cli::read(&Vec::from_iter(arguments)) {
        Ok(cli) => cli,
        // This is the help, the version or a mistake. A closed pipe may cut any of them short.
        Err(message) => {
            let _ = message.print();
            return message.exit_code() as u8;
        }
    };
    let outcome = command.run(&data);
    // Inside another program, nothing flushes this at the exit.
    let flushed = outcome.and(io::stdout().flush().map_err(Failure::from));
    flushed.map_or_else(Failure::report, |()| 0)
}
