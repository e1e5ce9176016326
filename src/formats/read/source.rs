//! Bytes to be read as text, with the name that messages give them.

use std::fmt;
use std::fs::File;
use std::io::{self, Cursor, Read};
use std::path::Path;
use std::str::FromStr;

use crate::Diagnostic;

/// How the input of analysis is laid out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Input {
    /// Running text.
    #[default]
    Text,
    /// One token a line. An empty line ends a sentence, and markup passes through.
    Vertical,
    /// The words of CoNLL-U or CoNLL-U Plus.
    Conllu,
    /// A text a line. No sentence runs on to the next line.
    Lines,
    /// The text of a web page, without code, scripts and styles. It needs the feature `files`.
    Html,
    /// The text of Markdown, without code. It needs the feature `files`.
    Markdown,
    /// The text of SubRip or WebVTT. It needs the feature `files`.
    Subtitles,
    /// A JSON object a line, with a text in one [field](super::Corpus::with_field).
    Jsonl,
    /// CSV or TSV, with a text in one [column](super::Corpus::with_column) of each row. With the
    /// feature `files` it may also be an .xlsx workbook.
    Csv,
}

/// A character encoding, parsed from any WHATWG label and its usual misspellings.
///
/// ```
/// assert_eq!("cp-1250".parse::<tvar::formats::Encoding>()?.name(), "windows-1250");
/// # Ok::<(), tvar::formats::UnknownEncoding>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl Encoding {
    /// Its standard name.
    pub fn name(self) -> &'static str {
        self.0.name()
    }
}

impl FromStr for Encoding {
    type Err = UnknownEncoding;

    fn from_str(name: &str) -> Result<Self, UnknownEncoding> {
        // People write `utf_16_le`, `latin-2` and `cp-1250` for names that have no such spelling.
        let dashed = name.to_lowercase().replace('_', "-");
        let bare = dashed.replace('-', "");
        let labels = [
            dashed.replace("-sig", ""),
            bare.replace("utf16", "utf-16"),
            bare.replace("win", "cp"),
        ];
        let named =
            |label: &String| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        labels
            .iter()
            .find_map(named)
            .map(Self)
            .ok_or(UnknownEncoding)
    }
}

/// The error for a name that is no [`Encoding`]'s.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct UnknownEncoding;

impl fmt::Display for UnknownEncoding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("expected an encoding such as utf-8, utf-16, windows-1250 or iso-8859-2")
    }
}

impl std::error::Error for UnknownEncoding {}

/// Input in UTF-8, UTF-16, windows-1250 or ISO 8859-2, with any line ends. It needs no buffer.
pub struct Source<'r> {
    pub(crate) name: String,
    pub(crate) reader: Box<dyn Read + Send + 'r>,
    pub(crate) encoding: Option<Encoding>,
    pub(crate) is_arguments: bool,
}

impl<'r> Source<'r> {
    /// Messages call the input `name`.
    pub fn new(name: impl Into<String>, reader: impl Read + Send + 'r) -> Self {
        Self {
            name: name.into(),
            reader: Box::new(reader),
            encoding: None,
            is_arguments: false,
        }
    }

    /// Opens a file.
    ///
    /// # Errors
    /// If it cannot be opened.
    pub fn file(path: impl AsRef<Path>) -> Result<Self, Diagnostic> {
        let name = path.as_ref().display().to_string();
        match File::open(path) {
            Ok(file) => Ok(Self::new(name, file)),
            Err(error) => Err(Diagnostic::in_file(
                &name,
                format!("cannot read the file: {error}"),
            )),
        }
    }

    /// The standard input.
    pub fn stdin() -> Self {
        Self::new("<stdin>", io::stdin())
    }

    /// What a person typed as a program's arguments, a line each. In the output, no empty line
    /// follows their sentences.
    pub fn arguments(arguments: &[String]) -> Self {
        Self {
            encoding: Some(Encoding(encoding_rs::UTF_8)),
            is_arguments: true,
            ..Self::new("<arguments>", Cursor::new(arguments.join("\n") + "\n"))
        }
    }

    /// Sets the encoding, which is otherwise detected. A byte-order mark overrides both.
    #[must_use]
    pub fn with_encoding(self, encoding: Encoding) -> Self {
        Self {
            encoding: Some(encoding),
            ..self
        }
    }

    /// Puts the reader inside another, such as one that shows progress.
    #[must_use]
    pub fn map_reader<R: Read + Send + 'r>(
        self,
        wrap: impl FnOnce(Box<dyn Read + Send + 'r>) -> R,
    ) -> Self {
        Self {
            reader: Box::new(wrap(self.reader)),
            ..self
        }
    }

    /// What messages call the input.
    pub fn name(&self) -> &str {
        &self.name
    }
}

impl fmt::Debug for Source<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Source").field(&self.name).finish()
    }
}
