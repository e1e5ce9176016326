//! `tvar compile`

use std::fs::File;
use std::io::Read;
use std::path::Path;
use std::path::PathBuf;

use super::atomic::replace;
use super::{DataArgs, Failure, Outcome, warn};
use crate::data::image_file::MAGIC;
use crate::workbench::check;

/// Write the data as one image file, which --data opens at once
#[derive(clap::Args)]
#[command(
    after_help = "Examples:\n  tvar compile --data my-czech -o my-czech.tvar\n  tvar compile --lexicon products.tsv -o shop.tvar\n  tvar analyze --data shop.tvar matce"
)]
pub(super) struct Args {
    /// The file to write [default: LANGUAGE.tvar]
    #[arg(short, long, value_name = "IMAGE")]
    output: Option<PathBuf>,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    if args.output.as_deref().is_some_and(super::stream::is_dash) {
        return Err(Failure::Usage(
            "an image is not written to stdout; give -o the name of a file".to_owned(),
        ));
    }
    let analyzer = data.analyzer()?;
    for slip in check::slips(&analyzer.sources()).iter() {
        warn(format_args!("{slip}\n"));
    }
    let image = analyzer.to_image()?;
    let path =
        (args.output.clone()).unwrap_or_else(|| format!("{}.tvar", analyzer.language()).into());
    let failure = |cause: &dyn std::fmt::Display| {
        Failure::message(format_args!("cannot write {}: {cause}", path.display()))
    };
    if is_other_file(&path) {
        return Err(failure(
            &"it exists and is not an image; choose another name",
        ));
    }
    replace(&path, &image).map_err(|error| failure(&error))?;
    warn(format_args!(
        "wrote {} ({:.1} MB)",
        path.display(),
        image.len() as f64 / 1e6
    ));
    Ok(())
}

/// Whether `path` holds something that writing an image there would destroy.
fn is_other_file(path: &Path) -> bool {
    let mut start = Vec::new();
    let mut read = || {
        File::open(path)?
            .take(MAGIC.len() as u64)
            .read_to_end(&mut start)
    };
    path.exists() && !(path.is_file() && read().is_ok() && MAGIC.starts_with(&start))
}
