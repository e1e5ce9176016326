//! Holds the last good grammar, and replaces it when its files are saved.

use std::collections::BTreeMap;
use std::fmt::Display;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, SystemTime};
use std::{fs, io, thread};

use serde_json::{Value, json};

use super::loaded::Loaded;
use super::news::{Changes, News};
use crate::{Analyzer, AnalyzerBuilder, Diagnostics};

const POLL_INTERVAL: Duration = Duration::from_millis(250);
const SOURCE_FOLDERS: [&str; 3] = ["paradigms", "lexicon", "grammars"];
/// Also ends a loop of symbolic links.
const DEEPEST_FOLDER: usize = 8;

/// How to load the data, and the files that it is loaded from.
pub(crate) struct DataSource {
    pub(crate) builder: AnalyzerBuilder,
    /// A folder of sources or an image.
    pub(crate) data: Option<PathBuf>,
    pub(crate) lexicons: Vec<PathBuf>,
    /// The code of the terms for requests that name none.
    pub(crate) terms: String,
}

impl DataSource {
    pub(crate) fn load(self) -> Result<(Live, Watcher), Diagnostics> {
        let paths = self.paths();
        // Taken first, so that a save during the compile is not missed.
        let compiled = stamps(&paths);
        let news = if paths.is_empty() {
            News::BuiltIn
        } else {
            News::Watching
        };
        let live = Live(Arc::new(Mutex::new(State {
            loaded: Arc::new(self.build()?),
            revision: 1,
            news,
        })));
        let watcher = Watcher {
            source: self,
            paths,
            compiled,
            live: live.clone(),
        };
        Ok((live, watcher))
    }

    fn build(&self) -> Result<Loaded, Diagnostics> {
        Loaded::new(self.builder.build()?.with_terms(&self.terms)?, None)
    }

    fn paths(&self) -> Vec<PathBuf> {
        let mut paths = self.lexicons.clone();
        match &self.data {
            Some(folder) if folder.is_dir() => {
                paths.extend(SOURCE_FOLDERS.map(|name| folder.join(name)));
            }
            image => paths.extend(image.clone()),
        }
        paths
    }
}

struct State {
    loaded: Arc<Loaded>,
    /// Counts the good grammars, so that the page knows when to ask again.
    revision: u64,
    news: News,
}

/// The server's view of the data, which a [`Watcher`] keeps fresh.
#[derive(Clone)]
pub(crate) struct Live(Arc<Mutex<State>>);

impl Live {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn loaded(&self) -> Arc<Loaded> {
        Arc::clone(&self.lock().loaded)
    }

    pub(crate) fn warnings(&self) -> Diagnostics {
        self.loaded().analyzer.warnings().clone()
    }

    /// In the terms with this code, or failing that in the server's own.
    pub(super) fn status(&self, terms: Option<&str>) -> Value {
        let state = self.lock();
        let own = &state.loaded.analyzer;
        let asked = terms.and_then(|code| own.clone().with_terms(code).ok());
        let news = state.news.to_json(asked.as_ref().unwrap_or(own));
        json!({"language": own.language(), "revision": state.revision, "news": news})
    }
}

/// The time of change and the size of each file.
type Stamps = BTreeMap<PathBuf, (Option<SystemTime>, u64)>;

/// Tells the person at the terminal of a reload.
type Report = fn(&dyn Display);

pub(crate) struct Watcher {
    source: DataSource,
    paths: Vec<PathBuf>,
    /// As they were when the data was last compiled.
    compiled: Stamps,
    live: Live,
}

impl Watcher {
    /// Watches, on a thread of its own, whatever of the data is not built in.
    pub(crate) fn start(self, report: Report) -> io::Result<()> {
        if !self.paths.is_empty() {
            thread::Builder::new().spawn(move || self.watch(report))?;
        }
        Ok(())
    }

    fn watch(mut self, report: Report) {
        let mut previous = self.compiled.clone();
        loop {
            thread::sleep(POLL_INTERVAL);
            let now = stamps(&self.paths);
            // A file that is still changing is only half saved.
            if now == previous && now != self.compiled {
                self.compiled.clone_from(&now);
                self.reload(report);
            }
            previous = now;
        }
    }

    fn reload(&self, report: Report) {
        let before = std::mem::replace(&mut self.live.lock().news, News::Compiling);
        let was_broken = matches!(before, News::Broken(_));
        let old = self.live.loaded();
        let news = match self.source.build().map(Arc::new) {
            // An editor's swap file, or a save that changed nothing, leaves the last report up.
            Ok(new) if !was_broken && have_same_sources(&old.analyzer, &new.analyzer) => before,
            Ok(new) => {
                report(&"tvar: reloaded");
                self.publish(Arc::clone(&new));
                News::Reloaded(Changes::between(&old.analyzer, &new.analyzer))
            }
            Err(errors) => {
                report(&format_args!(
                    "{errors}\ntvar: keeping the last good grammar"
                ));
                News::Broken(errors)
            }
        };
        self.live.lock().news = news;
    }

    fn publish(&self, loaded: Arc<Loaded>) {
        let mut state = self.live.lock();
        state.loaded = loaded;
        state.revision += 1;
        state.news = News::Comparing;
    }
}

fn have_same_sources(old: &Analyzer, new: &Analyzer) -> bool {
    let texts = |analyzer: &Analyzer| {
        let files = analyzer.sources().files.into_iter();
        files.map(|file| (file.path, file.text))
    };
    texts(old).eq(texts(new))
}

fn stamps(paths: &[PathBuf]) -> Stamps {
    let mut found = Stamps::new();
    paths.iter().for_each(|path| stamp(path, 0, &mut found));
    found
}

fn stamp(path: &Path, depth: usize, found: &mut Stamps) {
    let Ok(metadata) = fs::metadata(path) else {
        return;
    };
    if !metadata.is_dir() {
        found.insert(path.into(), (metadata.modified().ok(), metadata.len()));
    } else if depth < DEEPEST_FOLDER {
        let children = fs::read_dir(path).into_iter().flatten().flatten();
        children
            .filter(|child| !child.file_name().as_encoded_bytes().starts_with(b"."))
            .for_each(|child| stamp(&child.path(), depth + 1, found));
    }
}
