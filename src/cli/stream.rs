//! Joins the arguments, files and standard streams to the library's readers and writers.

use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::{fs, io, thread};

use indicatif::ProgressBar;

use super::failure::{Failure, Outcome, warn};
use super::progress;
use crate::Diagnostic;
use crate::formats::{Encoding, Notice, Sink, Source, Summary};

/// After so many warnings of a kind, the rest are counted.
const MOST_OF_A_KIND: usize = 5;

#[derive(clap::Args)]
pub(super) struct EncodingArgs {
    /// The input's encoding, such as utf-8, utf-16, windows-1250 or iso-8859-2 [default: detected]
    #[arg(long, value_name = "E")]
    encoding: Option<Encoding>,
}

impl EncodingArgs {
    pub(super) fn given(&self) -> Option<Encoding> {
        self.encoding
    }

    /// Opens a file, or for `-` the standard input.
    pub(super) fn open(&self, path: &Path) -> Result<Source<'static>, Diagnostic> {
        let source = if is_dash(path) {
            Source::stdin()
        } else {
            Source::file(path)?
        };
        Ok(match self.encoding {
            Some(encoding) => source.with_encoding(encoding),
            None => source,
        })
    }
}

#[derive(clap::Args)]
pub(super) struct RunArgs {
    #[command(flatten)]
    pub(super) encoding: EncodingArgs,
    /// Threads to work with, at most 16; the output is the same [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
    /// Show every warning about the input, and not a count after the first five of a kind
    #[arg(long)]
    all_warnings: bool,
}

impl RunArgs {
    /// Gives `work` stdout. Arguments are short, and asking for the number of cores takes longer
    /// than answering them.
    pub(super) fn on_arguments(
        &self,
        work: impl FnOnce(Sink<'_>) -> io::Result<Summary>,
    ) -> Outcome {
        outcome(work(Sink::new(io::stdout(), |notice| report(&notice)))?)
    }

    /// Gives `work` stdout and the threads, and shows the bar that its reading moves.
    pub(super) fn on_stream(
        &self,
        bar: &ProgressBar,
        work: impl FnOnce(Sink<'_>) -> io::Result<Summary>,
    ) -> Outcome {
        let threads = self
            .threads
            .or_else(|| thread::available_parallelism().ok());
        let mut sink = Sink::new(io::stdout(), |notice| bar.suspend(|| report(&notice)))
            .with_threads(threads.unwrap_or(NonZeroUsize::MIN));
        if !self.all_warnings {
            sink = sink.with_most_of_a_kind(MOST_OF_A_KIND);
        }
        outcome(progress::showing(bar, || work(sink))?)
    }
}

fn outcome(summary: Summary) -> Outcome {
    match summary.errors() {
        0 => Ok(()),
        _ => Err(Failure::Reported),
    }
}

/// The input of the commands that read one list or table.
#[derive(clap::Args)]
pub(super) struct StreamArgs {
    /// Read this file instead of standard input
    #[arg(long, short, value_name = "FILE", conflicts_with = "words")]
    file: Option<PathBuf>,
    #[command(flatten)]
    run: RunArgs,
}

impl StreamArgs {
    /// Gives `work` the input and stdout. The input is the `arguments`, a line each, if there are any.
    pub(super) fn run(
        &self,
        arguments: &[String],
        work: impl FnOnce(Source<'_>, Sink<'_>) -> io::Result<Summary>,
    ) -> Outcome {
        if !arguments.is_empty() {
            return self
                .run
                .on_arguments(|sink| work(Source::arguments(arguments), sink));
        }
        let path = self.file.as_deref().unwrap_or(Path::new("-"));
        let bar = progress::bar(if is_dash(path) {
            stdin_size()
        } else {
            size_of(path)
        });
        let source = self
            .run
            .encoding
            .open(path)?
            .map_reader(|reader| bar.wrap_read(reader));
        self.run.on_stream(&bar, |sink| work(source, sink))
    }
}

fn size_of(path: &Path) -> Option<u64> {
    let file = fs::metadata(path).ok()?;
    file.is_file().then_some(file.len())
}

/// Known only if a file is redirected to it.
pub(super) fn stdin_size() -> Option<u64> {
    size_of(Path::new("/dev/stdin"))
}

pub(super) fn is_dash(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn report(notice: &Notice) {
    match notice {
        Notice::Unreadable(found) => warn(found),
        Notice::GuessedEncoding { .. } => {
            warn(format_args!("tvar: {notice}; --encoding overrides this"))
        }
        Notice::Omitted { .. } => warn(format_args!("tvar: {notice} (--all-warnings shows them)")),
        _ => warn(format_args!("tvar: {notice}")),
    }
}

/// For the commands that read lines or treebanks themselves, once their input has ended.
pub(super) fn report_guessed_encoding(input: &str, guessed: Option<&'static str>) {
    Notice::of_guess(input, guessed).iter().for_each(report);
}

/// Warns of an argument that is taken as text, and names a file or a folder.
pub(super) fn warn_of_file_names<'a>(
    arguments: impl IntoIterator<Item = &'a String>,
    remedy: &str,
) {
    // A dot and a slash are punctuation more often than they are folders.
    let has_name = |text: &&String| text.contains(char::is_alphanumeric);
    for argument in arguments.into_iter().filter(has_name) {
        if let Ok(found) = fs::metadata(argument) {
            let kind = if found.is_dir() { "folder" } else { "file" };
            let name = argument.escape_debug();
            warn(format_args!(
                "tvar: `{name}` is taken as text, although a {kind} has that name{remedy}"
            ));
        }
    }
}

/// The remedy in the commands that have `--file`.
pub(super) const USE_FILE_OPTION: &str = "; -f (--file) reads it";
