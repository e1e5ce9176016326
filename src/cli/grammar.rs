//! `tvar grammar`

use std::io::{self, BufWriter, Write};

use super::{DataArgs, Failure, Outcome};
use crate::diagnostic::remedy_for;

/// Print the compiled context-free grammar, in a notation that `tvar parse` reads
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar grammar žena\n  tvar grammar NFeka > matka.cfg && tvar parse --grammar matka.cfg --chars matce"
)]
pub(super) struct Args {
    /// Only this paradigm (žena), sub-paradigm (NFeka) or rule of word formation (generations)
    paradigm: Option<String>,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?;
    let mut out = BufWriter::new(io::stdout().lock());
    let name = args.paradigm.as_deref();
    let text = analyzer.grammar_text(name).ok_or_else(|| {
        let name = name.unwrap_or_default();
        Failure::message(format_args!(
            "no word has the paradigm `{name}`; {}",
            remedy_for(name, analyzer.paradigms())
        ))
    })?;
    out.write_all(text.as_bytes())?;
    Ok(out.flush()?)
}
