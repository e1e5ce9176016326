//! `tvar check`

use std::io::{self, Write};
use std::path::PathBuf;

use serde_json::json;

use super::audit::AuditArgs;
use crate::cli::corpus::evidence::EvidenceReader;
use crate::cli::{DataArgs, Failure, Outcome, warn};
use crate::workbench::audit::Report;
use crate::workbench::check::check;
use crate::{Diagnostic, Diagnostics, Severity};

/// Report every mistake in the sources, and whatever in them has no effect
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar check my-czech\n  tvar check --strict --json --data my-czech\n  tvar check --lexicon my-words.tsv\n  tvar check my-czech --evidence cs_CZ.dic --evidence counts.tsv"
)]
pub(in crate::cli) struct Args {
    /// The folder of sources; the same as --data
    #[arg(value_name = "DIR", conflicts_with = "data")]
    folder: Option<PathBuf>,
    /// Fail on warnings too
    #[arg(long)]
    strict: bool,
    /// Print the problems as a JSON array
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    audit: AuditArgs,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let builder = args
        .folder
        .iter()
        .fold(data.builder(), |builder, folder| builder.data(folder));
    let folder = args
        .folder
        .as_deref()
        .or(data.data.as_deref())
        .filter(|folder| folder.is_dir());
    args.audit.validate()?;
    let sources = builder.sources();
    let found = match &sources {
        Ok(sources) => check(sources, folder),
        Err(unreadable) => unreadable.clone(),
    };
    let mut reader = EvidenceReader::new(&args.audit.encoding);
    // An audit needs a lexicon that compiles.
    let reports = match &sources {
        Ok(sources) if !found.has_errors() => args.audit.run(sources, &mut reader)?,
        _ => Vec::new(),
    };
    let printed = match args.json {
        true => print_json(&found, &reports),
        false => print_text(&found, &reports),
    };
    // The exit code is the verdict, whether or not anyone reads the report.
    if let Err(error) = printed
        && error.kind() != io::ErrorKind::BrokenPipe
    {
        return Err(error.into());
    }
    if args.folder.is_none() && data.data.is_none() && data.lexicon.is_empty() {
        warn("checked the built-in data; `tvar check DIR` checks a folder of your own");
    }
    let errors = found
        .iter()
        .filter(|found| found.severity() == Severity::Error)
        .count();
    let mut warnings = found.iter().len() - errors;
    for report in &reports {
        let Report { audit, total, .. } = report;
        let shown = report.shown.len();
        warn(format_args!(
            "{}: {total} found, {shown} shown",
            audit.name()
        ));
        warnings += total;
    }
    warn(format_args!("errors: {errors}, warnings: {warnings}"));
    match errors > 0 || (args.strict && warnings > 0) {
        true => Err(Failure::Reported),
        false => reader.finish(),
    }
}

fn print_text(found: &Diagnostics, reports: &[Report]) -> io::Result<()> {
    let mut out = io::stdout().lock();
    let findings = reports.iter().flat_map(|report| &report.shown);
    for (index, diagnostic) in found.iter().chain(findings).enumerate() {
        writeln!(out, "{}{diagnostic}", if index > 0 { "\n" } else { "" })?;
    }
    Ok(())
}

fn print_json(found: &Diagnostics, reports: &[Report]) -> io::Result<()> {
    let mut all: Vec<serde_json::Value> = found.iter().map(as_json).collect();
    for report in reports {
        for finding in &report.shown {
            let mut object = as_json(finding);
            object["audit"] = report.audit.name().into();
            all.push(object);
        }
    }
    writeln!(io::stdout(), "{:#}", serde_json::Value::from(all))
}

fn as_json(found: &Diagnostic) -> serde_json::Value {
    json!({
        "severity": found.severity().to_string(),
        "file": found.file(),
        "line": found.line(),
        "column": found.column(),
        "source": found.excerpt(),
        "message": found.message(),
        "help": found.help(),
    })
}
