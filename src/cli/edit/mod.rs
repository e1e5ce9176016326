//! The commands for editing the data.

mod add;
mod append;
mod audit;
mod check;
mod diff;
mod export;
mod suggest;

use std::path::{Path, PathBuf};

use super::{DataArgs, Failure, Outcome, warn};
use crate::source::files::{Layer, Role};
use crate::workbench::init;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Write the sources of the data out for editing
    #[command(
        after_help = "Examples:\n  tvar init my-czech\n  tvar init --empty --lang hsb my-sorbian"
    )]
    Init {
        /// The folder to write to; nothing in it is overwritten
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// Write a small commented start for a new language instead
        #[arg(long, conflicts_with = "data")]
        empty: bool,
    },
    Check(check::Args),
    Suggest(suggest::Args),
    Add(add::Args),
    Diff(diff::Args),
    Export(export::Args),
}

pub(super) fn run(command: Command, data: &DataArgs) -> Outcome {
    match command {
        Command::Init { folder, empty } => write_sources(&folder, empty, data),
        Command::Check(args) => check::run(&args, data),
        Command::Suggest(args) => suggest::run(&args, data),
        Command::Add(args) => add::run(&args, data),
        Command::Diff(args) => diff::run(&args, data),
        Command::Export(args) => export::run(&args, data),
    }
}

fn write_sources(folder: &Path, is_empty: bool, data: &DataArgs) -> Outcome {
    let mut sources = match is_empty {
        true => init::empty_language(data.lang.as_deref().unwrap_or("xx")),
        false => data.builder().sources()?,
    };
    sources.take_in_user_lexicons();
    let count = init::write_out(&sources, folder).map_err(|error| {
        Failure::message(format_args!(
            "cannot write to {}: {error}",
            folder.display()
        ))
    })?;
    warn(format_args!(
        "wrote {count} files to {0}; use them with --data {0}",
        folder.display()
    ));
    if sources
        .files
        .iter()
        .any(|file| file.role == Role::Lexicon(Layer::Wide))
    {
        warn(
            "the files under wide/ and frequencies.tsv have licences of their own, which their first lines name",
        );
    }
    Ok(())
}
