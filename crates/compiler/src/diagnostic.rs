//! Mistakes in users' files, with their place.

use std::fmt;

/// Characters of a source line that are shown on either side of the mistake.
const EXCERPT_REACH: usize = 100;

/// Whether a [`Diagnostic`] stops the work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Severity {
    /// The file cannot be used.
    Error,
    /// The file can be used, but probably does not say what was meant.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

/// One mistake in a file. It displays as a compiler's message does.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Diagnostic {
    file: Box<str>,
    line: usize,
    column: usize,
    severity: Severity,
    message: String,
    excerpt: String,
    caret: usize,
    help: Option<String>,
}

impl Diagnostic {
    /// An error about a file as a whole.
    #[doc(hidden)]
    pub fn in_file(file: &str, message: impl Into<String>) -> Self {
        Self {
            file: file.into(),
            line: 0,
            column: 0,
            severity: Severity::Error,
            message: message.into(),
            excerpt: String::new(),
            caret: 0,
            help: None,
        }
    }

    /// An error at a byte offset of a file's whole text.
    #[doc(hidden)]
    pub fn at(file: &str, text: &str, offset: usize, message: impl Into<String>) -> Self {
        let offset = (0..=offset.min(text.len()))
            .rfind(|&at| text.is_char_boundary(at))
            .unwrap_or(0);
        let start = text[..offset].rfind('\n').map_or(0, |at| at + 1);
        let line = text[..start].bytes().filter(|&byte| byte == b'\n').count() + 1;
        let source = text[start..].lines().next().unwrap_or("");
        let column = text[start..offset].chars().count() + 1;
        Self::on_line(file, line, column, source, message)
    }

    /// An error on a known line; `line` and `column` count from 1.
    #[doc(hidden)]
    pub fn on_line(
        file: &str,
        line: usize,
        column: usize,
        source: &str,
        message: impl Into<String>,
    ) -> Self {
        let before = column.saturating_sub(1);
        let skipped = before.saturating_sub(EXCERPT_REACH);
        let shown = source.chars().skip(skipped).take(2 * EXCERPT_REACH);
        Self {
            line,
            column,
            excerpt: shown.collect(),
            caret: before - skipped,
            ..Self::in_file(file, message)
        }
    }

    #[doc(hidden)]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    #[doc(hidden)]
    pub fn into_warning(mut self) -> Self {
        self.severity = Severity::Warning;
        self
    }

    /// Adds the known name nearest to a misspelt one as the remedy, or else lists the names.
    #[doc(hidden)]
    pub fn expecting<'a>(self, found: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        self.with_help(remedy_for(found, known))
    }

    /// The file's name.
    pub fn file(&self) -> &str {
        &self.file
    }

    /// The line, counted from 1; `None` when the whole file is meant.
    pub fn line(&self) -> Option<usize> {
        (self.line > 0).then_some(self.line)
    }

    /// The column in characters, counted from 1; `None` when the whole file is meant.
    pub fn column(&self) -> Option<usize> {
        (self.line > 0).then_some(self.column)
    }

    /// Whether this is an error or a warning.
    pub fn severity(&self) -> Severity {
        self.severity
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The line itself; of a very long one, the part around the mistake.
    pub fn excerpt(&self) -> &str {
        &self.excerpt
    }

    /// What to do about it.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}

/// "did you mean …?" for a name close to a known one, else the names that were expected.
pub fn remedy_for<'a>(found: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    const MOST_LISTED: usize = 24;
    const LONGEST_COMPARED: usize = 64;
    let mut known: Vec<&str> = known.into_iter().collect();
    known.sort_unstable();
    known.dedup();
    let found: String = found.chars().take(LONGEST_COMPARED).collect();
    let tolerance = (found.chars().count() / 3).max(1);
    let nearest = known
        .iter()
        .map(|name| (strsim::osa_distance(&found, name), name))
        .min();
    match nearest {
        None => "nothing of this kind is defined".to_owned(),
        Some((distance, name)) if distance <= tolerance => format!("did you mean `{name}`?"),
        Some(_) if known.len() > MOST_LISTED => {
            format!("expected one of: {}, …", known[..MOST_LISTED].join(", "))
        }
        Some(_) => format!("expected one of: {}", known.join(", ")),
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line == 0 {
            write!(f, "{}: {}: {}", self.file, self.severity, self.message)?;
        } else {
            let Self {
                file, line, column, ..
            } = self;
            writeln!(
                f,
                "{file}:{line}:{column}: {}: {}",
                self.severity, self.message
            )?;
            // A tab or an escape would shift the caret or drive the terminal.
            let excerpt = self.excerpt.replace(char::is_control, " ");
            writeln!(f, "{line:>5} | {excerpt}")?;
            write!(f, "      | {}^", " ".repeat(self.caret))?;
        }
        match &self.help {
            Some(help) => write!(f, "\n      = help: {help}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Diagnostic {}

/// All the mistakes found in one run, in the order of their files and lines.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnostics(Vec<Diagnostic>);

impl Diagnostics {
    /// Each mistake in turn.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Diagnostic> {
        self.0.iter()
    }

    /// Whether any of them is an error rather than a warning.
    pub fn has_errors(&self) -> bool {
        self.iter().any(|found| found.severity == Severity::Error)
    }
}

impl FromIterator<Diagnostic> for Diagnostics {
    fn from_iter<I: IntoIterator<Item = Diagnostic>>(found: I) -> Self {
        let mut found: Vec<Diagnostic> = found.into_iter().collect();
        found.sort();
        found.dedup();
        Self(found)
    }
}

impl From<Diagnostic> for Diagnostics {
    fn from(found: Diagnostic) -> Self {
        Self(vec![found])
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, found) in self.iter().enumerate() {
            write!(f, "{}{found}", if index > 0 { "\n\n" } else { "" })?;
        }
        Ok(())
    }
}

impl std::error::Error for Diagnostics {}
