//! The files and streams of one run, and how they are to be read.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::{fmt, fs, io};

use super::{Encoding, Input, Source, TableColumn, files};
use crate::Diagnostic;

/// Files, folders and streams that are read one after another, each in its own format. One that
/// cannot be read is a [`Notice`](crate::formats::Notice), and the rest still run.
///
/// ```
/// use tvar::formats::{Corpus, Output, Sink, Source, TableColumn, Writer};
///
/// let reviews = Corpus::new()
///     .source(Source::new("reviews.csv", "id;text\n1;s matkou\n".as_bytes()))
///     .with_column(TableColumn::named("text"))
///     .with_results_in("lemmas");
/// let mut out = Vec::new();
/// let pipeline = tvar::pipeline::Pipeline::new(&tvar::Analyzer::czech())?;
/// Writer::new(&pipeline, Output::Lemmas)?.write_corpus(reviews, Sink::new(&mut out, drop))?;
/// assert_eq!(out, b"id;text;lemmas\n1;s matkou;s matka\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Default)]
#[must_use]
pub struct Corpus<'r> {
    pub(super) entries: Vec<Entry<'r>>,
    pub(super) has_folder: bool,
    pub(super) settings: Settings<'r>,
}

pub(super) enum Entry<'r> {
    Source(Source<'r>),
    /// With a size, no more than that is read: in a folder, the file may be this run's own output.
    File {
        path: PathBuf,
        size: Option<u64>,
    },
    Unreadable(Diagnostic),
}

type Progress<'r> = Arc<dyn Fn(usize) + Send + Sync + 'r>;

#[derive(Default)]
pub(super) struct Settings<'r> {
    input: Option<Input>,
    encoding: Option<Encoding>,
    pub(super) column: Option<TableColumn>,
    pub(super) field: Option<String>,
    pub(super) new_name: Option<String>,
    progress: Option<Progress<'r>>,
}

impl<'r> Corpus<'r> {
    /// An empty one.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a stream, whose name counts as its file's.
    pub fn source(mut self, source: Source<'r>) -> Self {
        self.entries.push(Entry::Source(source));
        self
    }

    /// Adds a file, or all that a folder holds now, in the order of their names and without hidden
    /// ones. Each file is opened when its turn comes, and gzip is unpacked.
    pub fn path(mut self, path: impl AsRef<Path>) -> Self {
        let path = path.as_ref();
        if path.is_dir() {
            self.has_folder = true;
            #[cfg(feature = "files")]
            self.entries.extend(files::folder::entries(path));
            #[cfg(not(feature = "files"))]
            self.entries.push(Entry::Unreadable(files::needs_feature(
                &path.display().to_string(),
                "a folder",
            )));
        } else {
            let path = path.to_owned();
            self.entries.push(Entry::File { path, size: None });
        }
        self
    }

    /// Sets the format of all files, which otherwise each one's extension decides.
    pub fn with_input(mut self, input: Input) -> Self {
        self.settings.input = Some(input);
        self
    }

    /// Sets the encoding of all files, which is otherwise detected.
    pub fn with_encoding(mut self, encoding: Encoding) -> Self {
        self.settings.encoding = Some(encoding);
        self
    }

    /// Reads all files as tables, with a text in this column of each row. The formats that
    /// replace a text, [`Lemmas`](crate::formats::Output::Lemmas) and
    /// [`Accented`](crate::formats::Output::Accented), then give the table back.
    pub fn with_column(mut self, column: TableColumn) -> Self {
        (self.settings.column, self.settings.field) = (Some(column), None);
        self
    }

    /// As [`with_column`](Self::with_column), for JSON lines. A dot may lead into an inner object.
    pub fn with_field(mut self, name: &str) -> Self {
        (self.settings.column, self.settings.field) = (None, Some(name.to_owned()));
        self
    }

    /// Makes the records that are given back keep their text, and get a new column or field.
    pub fn with_results_in(mut self, name: &str) -> Self {
        self.settings.new_name = Some(name.to_owned());
        self
    }

    /// Calls `on_read` with the number of bytes of each read, before they are unpacked.
    pub fn with_progress(mut self, on_read: impl Fn(usize) + Send + Sync + 'r) -> Self {
        self.settings.progress = Some(Arc::new(on_read));
        self
    }

    /// The bytes of all files; `None` if there is a stream among them.
    pub fn size(&self) -> Option<u64> {
        let size_of = |entry: &Entry<'_>| match entry {
            Entry::Source(_) => None,
            Entry::File {
                size: Some(size), ..
            } => Some(*size),
            Entry::File { path, .. } => match fs::metadata(path) {
                Ok(file) => file.is_file().then_some(file.len()),
                Err(_) => Some(0),
            },
            Entry::Unreadable(_) => Some(0),
        };
        self.entries.iter().map(size_of).sum()
    }

    /// Whether each file is to be read in this format.
    pub(crate) fn is_all(&self, input: Input) -> bool {
        let is_so = |name: &str| self.settings.input_of(name) == Some(input);
        self.entries.iter().all(|entry| match entry {
            Entry::Source(source) => is_so(&source.name),
            Entry::File { path, .. } => is_so(&path.to_string_lossy()),
            Entry::Unreadable(_) => true,
        })
    }
}

impl fmt::Debug for Corpus<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Corpus")
            .field("files", &self.entries.len())
            .finish_non_exhaustive()
    }
}

impl<'r> Settings<'r> {
    /// `None` if nothing says what the file's format is.
    pub(super) fn input_of(&self, name: &str) -> Option<Input> {
        let of_table = self.column.as_ref().map(|_| Input::Csv);
        let of_json = self.field.as_ref().map(|_| Input::Jsonl);
        let stated = of_table.or(of_json).or(self.input);
        stated.or_else(|| files::by_extension(name))
    }

    pub(super) fn open(&self, entry: Entry<'r>) -> Result<Source<'r>, Diagnostic> {
        let mut source = match entry {
            Entry::Source(source) => source,
            Entry::File { path, size } => Source::file(path)?
                .map_reader(|reader| io::Read::take(reader, size.unwrap_or(u64::MAX))),
            Entry::Unreadable(mistake) => return Err(mistake),
        };
        source.encoding = source.encoding.or(self.encoding);
        Ok(match self.progress.clone() {
            Some(on_read) => source.map_reader(|reader| Watched { reader, on_read }),
            None => source,
        })
    }
}

struct Watched<'r, R> {
    reader: R,
    on_read: Progress<'r>,
}

impl<R: io::Read> io::Read for Watched<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reader
            .read(buffer)
            .inspect(|&length| (self.on_read)(length))
    }
}
