//! Chooses an analyzer's data.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Analyzer;
use crate::data::load::{DEFAULT_LANGUAGE, built_in, from_sources, lay_over, no_language};
use crate::data::{Data, image_file};
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::encoding;
use crate::source::files::{SourceFile, Sources};

/// Builds an [`Analyzer`] for another language, from edited sources, or with more words.
///
/// ```
/// let analyzer = tvar::Analyzer::builder()
///     .lexicon_text("my words", "brkotka žena fleeting-e")
///     .build()?;
/// assert!(!analyzer.analyze("brkotek")[0].is_guess());
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct AnalyzerBuilder {
    language: Option<String>,
    data: Option<PathBuf>,
    image: Option<Arc<[u8]>>,
    /// Source files from memory, each by its path within a data folder.
    texts: Vec<(String, String)>,
    lexicons: Vec<UserLexicon>,
}

#[derive(Clone, Debug)]
enum UserLexicon {
    File(PathBuf),
    Text { name: String, text: String },
}

impl AnalyzerBuilder {
    /// The language's code. The default is `cs`, or the only language of the data.
    pub fn language(mut self, code: impl Into<String>) -> Self {
        self.language = Some(code.into());
        self
    }

    /// A folder of sources or a compiled image, to use in place of the built-in data.
    pub fn data(mut self, path: impl Into<PathBuf>) -> Self {
        (self.data, self.image) = (Some(path.into()), None);
        self
    }

    /// As [`data`](Self::data), with the contents of a compiled image.
    ///
    /// ```
    /// let image = tvar::Analyzer::czech().to_image()?;
    /// let builder = tvar::Analyzer::builder().image(image);
    /// let analyzer = builder.lexicon_text("my words", "brkotka žena fleeting-e").build()?;
    /// assert!(!analyzer.analyze("brkotek")[0].is_guess());
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn image(mut self, bytes: impl Into<Arc<[u8]>>) -> Self {
        (self.data, self.image) = (None, Some(bytes.into()));
        self
    }

    /// A source file from memory, by its path within a data folder. Together, such files stand in
    /// place of the built-in data and of [`data`](Self::data).
    ///
    /// ```
    /// let tagset = "version: 1\ntagset:\n  unknown: X-\n  positions:\n    pos: {values: {N: noun, X: unknown}}\n    number: {values: {S: singular, P: plural}}";
    /// let nouns = "version: 1\nparadigms:\n  cat: {symbol: N, tag: 'N{number}', suffixes: {S: '', P: s}}";
    /// let analyzer = tvar::Analyzer::builder()
    ///     .source_text("paradigms/en/tagset.yaml", tagset)
    ///     .source_text("paradigms/en/nouns.yaml", nouns)
    ///     .source_text("lexicon/en/core/nouns.tsv", "dog cat")
    ///     .build()?;
    /// assert_eq!(analyzer.analyze("dogs")[0].tag(), "NP");
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    pub fn source_text(mut self, path: impl Into<String>, text: impl Into<String>) -> Self {
        self.texts.push((path.into(), text.into()));
        self
    }

    /// Lays a lexicon file over the data. It may add, override and withdraw words.
    pub fn lexicon(mut self, path: impl Into<PathBuf>) -> Self {
        self.lexicons.push(UserLexicon::File(path.into()));
        self
    }

    /// Lays lexicon lines over the data; messages call them `name`.
    pub fn lexicon_text(mut self, name: impl Into<String>, text: impl Into<String>) -> Self {
        self.lexicons.push(UserLexicon::Text {
            name: name.into(),
            text: text.into(),
        });
        self
    }

    /// Reads and compiles whatever is not built in.
    ///
    /// # Errors
    /// Every mistake in the files, each with its place.
    pub fn build(&self) -> Result<Analyzer, Diagnostics> {
        let mut data = match (&self.data, &self.image) {
            _ if !self.texts.is_empty() => from_sources(self.read_texts()?)?,
            (_, Some(bytes)) => self.check_language("image", image_file::open("image", bytes)?)?,
            (None, _) => built_in(self.language.as_deref().unwrap_or(DEFAULT_LANGUAGE))?,
            (Some(folder), _) if folder.is_dir() => from_sources(self.read_folder(folder)?)?,
            (Some(path), _) => {
                self.check_language(&path.display().to_string(), image_file::read(path)?)?
            }
        };
        if !self.lexicons.is_empty() {
            lay_over(&mut data, self.read_lexicons()?)?;
        }
        Ok(Analyzer::new(data))
    }

    /// All the sources that `build` would compile, with the user's lexicons last.
    #[allow(
        dead_code,
        reason = "only the commands that edit data read its sources"
    )]
    pub(crate) fn sources(&self) -> Result<Sources, Diagnostics> {
        let mut sources = match &self.data {
            _ if !self.texts.is_empty() => self.read_texts()?,
            Some(folder) if folder.is_dir() => self.read_folder(folder)?,
            _ => Self {
                lexicons: Vec::new(),
                ..self.clone()
            }
            .build()?
            .sources(),
        };
        sources.files.append(&mut self.read_lexicons()?);
        Ok(sources)
    }

    fn read_folder(&self, folder: &Path) -> Result<Sources, Diagnostics> {
        let languages = Sources::languages(folder)?;
        let language = self.choose_language(&folder.display().to_string(), &languages)?;
        Sources::read(folder, language, encoding::read_file)
    }

    fn read_texts(&self) -> Result<Sources, Diagnostics> {
        let mut files = Vec::new();
        for (path, text) in &self.texts {
            let Some(language) = Sources::language_of(path) else {
                let message = "the path is not that of a source file";
                let help =
                    "it starts with paradigms/LANGUAGE/, lexicon/LANGUAGE/ or grammars/LANGUAGE/";
                return Err(Diagnostic::in_file(path, message).with_help(help).into());
            };
            let text = encoding::decode(path, text.as_bytes())?;
            files.push((language.to_owned(), SourceFile::new(path, text)));
        }
        let mut languages: Vec<String> = files.iter().map(|(code, _)| code.clone()).collect();
        languages.sort();
        languages.dedup();
        let language = self.choose_language("sources", &languages)?;
        files.retain(|(code, _)| code == language);
        Ok(Sources {
            language: language.to_owned(),
            files: files.into_iter().map(|(_, file)| file).collect(),
        })
    }

    fn choose_language<'a>(
        &'a self,
        data: &str,
        languages: &'a [String],
    ) -> Result<&'a str, Diagnostics> {
        let language = match (&self.language, languages) {
            (Some(language), _) | (None, [language]) => language,
            (None, _) => DEFAULT_LANGUAGE,
        };
        if !languages.iter().any(|known| known == language) {
            let known = languages.iter().map(String::as_str);
            return Err(no_language(data, language, known));
        }
        Ok(language)
    }

    fn check_language(&self, name: &str, data: Data) -> Result<Data, Diagnostics> {
        match self
            .language
            .as_ref()
            .filter(|&wanted| *wanted != data.language)
        {
            Some(wanted) => Err(no_language(
                name,
                wanted,
                [data.language.as_str()].into_iter(),
            )),
            None => Ok(data),
        }
    }

    fn read_lexicons(&self) -> Result<Vec<SourceFile>, Diagnostic> {
        let read = |lexicon: &UserLexicon| match lexicon {
            UserLexicon::File(path) => Ok(SourceFile::user_lexicon(
                &path.display().to_string(),
                encoding::read_file(path)?,
            )),
            UserLexicon::Text { name, text } => Ok(SourceFile::user_lexicon(
                name,
                encoding::decode(name, text.as_bytes())?,
            )),
        };
        self.lexicons.iter().map(read).collect()
    }
}
