//! Joins the arguments, files and standard streams to the library's readers and writers.

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::{fs, thread};

use indicatif::{ProgressBar, ProgressStyle};

use super::failure::{Failure, Outcome, warn};
use crate::Diagnostic;
use crate::formats::{Encoding, Input, Notice, Sink, Source, Summary};

/// A shorter file is done before a progress bar could be read.
const LONG_FILE: u64 = 4 << 20;

#[derive(clap::Args)]
pub(super) struct EncodingArgs {
    /// The input's encoding, such as utf-8, utf-16, windows-1250 or iso-8859-2 [default: detected]
    #[arg(long, value_name = "E")]
    encoding: Option<Encoding>,
}

impl EncodingArgs {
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
pub(super) struct StreamArgs {
    /// Read this file instead of standard input
    #[arg(long, short, value_name = "FILE", conflicts_with = "words")]
    file: Option<PathBuf>,
    #[command(flatten)]
    encoding: EncodingArgs,
    /// Threads to work with, at most 16; the output is the same [default: all cores]
    #[arg(long, value_name = "N")]
    threads: Option<NonZeroUsize>,
}

impl StreamArgs {
    /// Gives `work` the input and stdout. The input is the `arguments`, a line each, if there are any.
    pub(super) fn run(
        &self,
        arguments: &[String],
        work: impl FnOnce(Source<'_>, Sink<'_>) -> io::Result<Summary>,
    ) -> Outcome {
        let path = self.file.as_deref().unwrap_or(Path::new("-"));
        let mut source = Source::arguments(arguments);
        let mut progress = ProgressBar::hidden();
        if arguments.is_empty() {
            source = self.encoding.open(path)?;
            if let Some(bar) = progress_bar(path) {
                source = source.map_reader(|reader| bar.wrap_read(reader));
                progress = bar;
            }
        }
        // Arguments are short, and asking for the number of cores takes longer than answering them.
        let all_cores = || thread::available_parallelism().ok();
        let threads = if arguments.is_empty() {
            self.threads.or_else(all_cores)
        } else {
            None
        };
        let sink = Sink::new(io::stdout(), |notice| progress.suspend(|| report(&notice)));
        let summary = work(
            source,
            sink.with_threads(threads.unwrap_or(NonZeroUsize::MIN)),
        );
        progress.finish_and_clear();
        match summary?.errors() {
            0 => Ok(()),
            _ => Err(Failure::Reported),
        }
    }
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
pub(super) enum InputArg {
    /// Running text
    Text,
    /// One token a line; an empty line ends a sentence, and markup passes through
    Vertical,
    /// The words of a CoNLL-U or CoNLL-U Plus file
    Conllu,
}

impl From<InputArg> for Input {
    fn from(input: InputArg) -> Self {
        match input {
            InputArg::Text => Self::Text,
            InputArg::Vertical => Self::Vertical,
            InputArg::Conllu => Self::Conllu,
        }
    }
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
        _ => warn(format_args!("tvar: {notice}")),
    }
}

/// For the commands that read lines or treebanks themselves, once their input has ended.
pub(super) fn report_guessed_encoding(input: &str, guessed: Option<&'static str>) {
    if let Some(encoding) = guessed {
        let input = input.to_owned();
        report(&Notice::GuessedEncoding { input, encoding });
    }
}

/// Warns of an argument that is taken as text, and names a file.
pub(super) fn warn_of_file_names<'a>(
    arguments: impl IntoIterator<Item = &'a String>,
    remedy: &str,
) {
    for argument in arguments
        .into_iter()
        .filter(|text| Path::new(text).is_file())
    {
        let name = argument.escape_debug();
        warn(format_args!(
            "tvar: `{name}` is taken as text, although a file has that name{remedy}"
        ));
    }
}

/// The remedy in the commands that have `--file`.
pub(super) const USE_FILE_OPTION: &str = "; --file reads a file";

/// A bar for a long file, if somebody watches and the output does not run over it.
fn progress_bar(path: &Path) -> Option<ProgressBar> {
    if !io::stderr().is_terminal() || io::stdout().is_terminal() {
        return None;
    }
    let path = if is_dash(path) {
        Path::new("/dev/stdin")
    } else {
        path
    };
    let length = fs::metadata(path).ok().filter(fs::Metadata::is_file)?.len();
    let style =
        ProgressStyle::with_template("{wide_bar} {bytes}/{total_bytes}, {eta} left").ok()?;
    (length > LONG_FILE).then(|| ProgressBar::new(length).with_style(style))
}
