//! The source files of one language, and the part that each plays.

use std::fs;
use std::path::{Path, PathBuf};

use super::problem::{Place, Problem};
use super::slips;
use crate::diagnostic::{Diagnostic, Diagnostics};

/// The folders of a data folder; each holds one folder a language.
const ROOTS: [&str; 3] = ["paradigms", "lexicon", "grammars"];
/// Also ends a loop of symbolic links.
const DEEPEST_FOLDER: usize = 8;
/// Backups and notes that editors leave beside the sources are not sources.
const EXTENSIONS: [&str; 5] = ["yaml", "yml", "tsv", "gram", "txt"];

#[derive(Clone, Debug)]
pub struct SourceFile {
    /// Within the data folder, with `/` between folders: `lexicon/cs/core/nouns.tsv`.
    pub path: String,
    /// What messages call it.
    pub name: String,
    pub text: String,
    pub role: Role,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Paradigms,
    Lexicon(Layer),
    Frequencies,
    /// Data that the compiler passes on unread.
    Resource,
}

/// An entry overrides those of the layers listed after its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Layer {
    /// Given beside the data.
    User,
    /// Given beside the data when its image was compiled.
    Overlay,
    Core,
    Corrections,
    Wide,
}

impl Role {
    pub fn of(path: &str) -> Self {
        let steps: Vec<&str> = path.split('/').collect();
        let extension = path.rsplit('.').next().unwrap_or_default();
        match (steps.as_slice(), extension) {
            (["paradigms", ..], "yaml" | "yml") => Self::Paradigms,
            (["lexicon", _, "frequencies.tsv"], _) => Self::Frequencies,
            (["lexicon", _, "wide", "corrections", ..], "tsv") => Self::Lexicon(Layer::Corrections),
            (["lexicon", _, "wide", ..], "tsv") => Self::Lexicon(Layer::Wide),
            (["lexicon", _, "overlay", ..], "tsv") => Self::Lexicon(Layer::Overlay),
            (["lexicon", ..], "tsv") => Self::Lexicon(Layer::Core),
            _ => Self::Resource,
        }
    }
}

impl SourceFile {
    pub fn new(path: &str, text: String) -> Self {
        Self {
            path: path.to_owned(),
            name: path.to_owned(),
            text,
            role: Role::of(path),
        }
    }

    /// A lexicon that a user lays over the data.
    pub fn user_lexicon(name: &str, text: String) -> Self {
        Self {
            role: Role::Lexicon(Layer::User),
            ..Self::new(name, text)
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Sources {
    pub language: String,
    pub files: Vec<SourceFile>,
}

impl Sources {
    /// The codes of the languages in a data folder.
    pub fn languages(folder: &Path) -> Result<Vec<String>, Diagnostic> {
        let paradigms = folder.join(ROOTS[0]);
        let found = children(&paradigms).map_err(|problem| {
            problem.with_help("a data folder holds paradigms/LANGUAGE/ and lexicon/LANGUAGE/")
        })?;
        let folders = found.into_iter().filter(|(_, path)| path.is_dir());
        Ok(folders.map(|(name, _)| name).collect())
    }

    /// The language that a path within a data folder belongs to.
    pub fn language_of(path: &str) -> Option<&str> {
        let (root, rest) = path.split_once('/')?;
        let (language, _) = rest.split_once('/')?;
        ROOTS.contains(&root).then_some(language)
    }

    /// All the files of one language in a data folder, whether they are sources or not.
    pub fn paths(folder: &Path, language: &str) -> Result<Vec<String>, Diagnostic> {
        let mut paths = Vec::new();
        for root in ROOTS.map(|root| format!("{root}/{language}")) {
            if folder.join(&root).is_dir() {
                collect_paths(folder, &root, &mut paths)?;
            }
        }
        Ok(paths)
    }

    /// Gives the lexicons that were laid over the data a place within it.
    pub fn take_in_user_lexicons(&mut self) {
        for (number, file) in self.files.iter_mut().enumerate() {
            if file.role == Role::Lexicon(Layer::User) {
                file.path = format!("lexicon/{}/overlay/{number}.tsv", self.language);
                file.role = Role::of(&file.path);
            }
        }
    }

    /// Reads one language from a data folder; `read` decodes a file.
    pub fn read(
        folder: &Path,
        language: &str,
        read: impl Fn(&Path) -> Result<String, Diagnostic>,
    ) -> Result<Self, Diagnostics> {
        let mut paths = Self::paths(folder, language)?;
        paths.retain(|path| {
            path.rsplit_once('.')
                .is_some_and(|(_, end)| EXTENSIONS.contains(&end))
        });
        let (mut files, mut failures) = (Vec::new(), Vec::new());
        for path in paths {
            let on_disk = folder.join(&path);
            match read(&on_disk) {
                Ok(text) => files.push(SourceFile {
                    name: on_disk.display().to_string(),
                    ..SourceFile::new(&path, text)
                }),
                Err(failure) => failures.push(failure),
            }
        }
        match failures.is_empty() {
            true => Ok(Self {
                language: language.to_owned(),
                files,
            }),
            false => Err(failures.into_iter().collect()),
        }
    }

    /// Each file with the place at which it starts.
    pub fn iter(&self) -> impl Iterator<Item = (Place, &SourceFile)> {
        let starts = (0..).map(|file| Place { file, offset: 0 });
        starts.zip(&self.files)
    }

    /// The file and line of a place, as in `lexicon/cs/core/nouns.tsv:12`.
    pub fn cite(&self, place: Place) -> String {
        let file = &self.files[place.file as usize];
        format!(
            "{}:{}",
            file.name,
            1 + count_lines(&file.text, 0, place.offset as usize)
        )
    }

    /// Looks up the lines of the problems, in one pass over each file.
    pub fn diagnose(&self, problems: Vec<Problem>) -> Diagnostics {
        let reword = |problem: Problem| match self.files.get(problem.place.file as usize) {
            Some(file) if file.role == Role::Paradigms => slips::reword(problem, &file.text),
            _ => problem,
        };
        let mut problems: Vec<Problem> = problems.into_iter().map(reword).collect();
        problems.sort();
        problems.dedup();
        let (mut counted, mut line) = (Place::default(), 1);
        let located = problems.into_iter().map(
            |Problem {
                 place,
                 message,
                 help,
             }| {
                let Some(SourceFile { name, text, .. }) = self.files.get(place.file as usize)
                else {
                    return Diagnostic::in_file(&self.language, message);
                };
                if counted.file != place.file {
                    (counted.offset, line) = (0, 1);
                }
                line += count_lines(text, counted.offset as usize, place.offset as usize);
                counted = place;
                let before = text.get(..place.offset as usize).unwrap_or(text);
                let start = before.rfind('\n').map_or(0, |at| at + 1);
                let column = before[start..].chars().count() + 1;
                let source = text[start..].lines().next().unwrap_or_default();
                let found = Diagnostic::on_line(name, line, column, source, message);
                help.into_iter().fold(found, Diagnostic::with_help)
            },
        );
        located.collect()
    }
}

fn count_lines(text: &str, from: usize, to: usize) -> usize {
    let bytes = text
        .as_bytes()
        .get(from..to.min(text.len()))
        .unwrap_or_default();
    bytes.iter().filter(|&&byte| byte == b'\n').count()
}

/// The entries of a folder by name, without the hidden ones.
fn children(folder: &Path) -> Result<Vec<(String, PathBuf)>, Diagnostic> {
    let unreadable = |error| {
        Diagnostic::in_file(
            &folder.display().to_string(),
            format!("cannot read it: {error}"),
        )
    };
    let mut found = Vec::new();
    for entry in fs::read_dir(folder).map_err(unreadable)? {
        let entry = entry.map_err(unreadable)?;
        found.push((
            entry.file_name().to_string_lossy().into_owned(),
            entry.path(),
        ));
    }
    found.retain(|(name, _)| !name.starts_with('.'));
    found.sort();
    Ok(found)
}

fn collect_paths(folder: &Path, within: &str, paths: &mut Vec<String>) -> Result<(), Diagnostic> {
    if within.split('/').count() > DEEPEST_FOLDER {
        let message = format!("folders are nested more than {DEEPEST_FOLDER} deep");
        return Err(Diagnostic::in_file(within, message));
    }
    for (name, on_disk) in children(&folder.join(within))? {
        let path = format!("{within}/{name}");
        if on_disk.is_dir() {
            collect_paths(folder, &path, paths)?;
        } else {
            paths.push(path);
        }
    }
    Ok(())
}
