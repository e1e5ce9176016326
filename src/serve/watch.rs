//! Holds the last good grammar, and replaces it when its files are saved.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, SystemTime};

use serde_json::{Value, json};

use super::changes;
use crate::cli::{DataArgs, Failure, warn};
use crate::source::files::Sources;
use crate::source::language::Language;
use crate::text::Tokenizer;
use crate::{Analyzer, AnalyzerBuilder, Diagnostics};

const POLL_INTERVAL: Duration = Duration::from_millis(250);
const SOURCE_FOLDERS: [&str; 3] = ["paradigms", "lexicon", "grammars"];
/// Also ends a loop of symbolic links.
const DEEPEST_FOLDER: usize = 8;
const MOST_ERRORS_SHOWN: usize = 20;

/// One state of the data that compiles.
pub(super) struct Loaded {
    pub(super) analyzer: Analyzer,
    pub(super) tokenizer: Tokenizer,
    pub(super) sources: Sources,
    pub(super) language: Language,
}

impl Loaded {
    fn build(builder: &AnalyzerBuilder) -> Result<Self, Diagnostics> {
        let analyzer = builder.build()?;
        analyzer.universal()?;
        let (sources, mut problems) = (analyzer.sources(), Vec::new());
        let language = Language::read(&sources, &mut problems);
        Ok(Self {
            language: language.ok_or_else(|| sources.diagnose(problems))?,
            tokenizer: Tokenizer::of(&analyzer)?,
            analyzer,
            sources,
        })
    }
}

struct State {
    loaded: Arc<Loaded>,
    /// Counts the good grammars, so that the page knows when to ask again.
    revision: u64,
    /// What became of the last save.
    news: Value,
}

/// The server's view of the data, which a [`Watcher`] keeps fresh.
#[derive(Clone)]
pub(super) struct Live(Arc<Mutex<State>>);

impl Live {
    fn lock(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn loaded(&self) -> Arc<Loaded> {
        Arc::clone(&self.lock().loaded)
    }

    pub(super) fn status(&self) -> Value {
        let state = self.lock();
        let language = state.loaded.analyzer.language();
        json!({"language": language, "revision": state.revision, "news": state.news})
    }
}

/// The time of change and the size of each file.
type Stamps = BTreeMap<PathBuf, (Option<SystemTime>, u64)>;

pub(super) struct Watcher {
    builder: AnalyzerBuilder,
    paths: Vec<PathBuf>,
    live: Live,
}

impl Watcher {
    /// Loads the data, and from then on watches whatever of it is not built in.
    pub(super) fn start(data: &DataArgs) -> Result<Live, Failure> {
        let mut paths = data.lexicon.clone();
        match &data.data {
            Some(folder) if folder.is_dir() => {
                paths.extend(SOURCE_FOLDERS.map(|name| folder.join(name)));
            }
            image => paths.extend(image.clone()),
        }
        // Taken first, so that a save during the compile is not missed.
        let compiled = stamps(&paths);
        let builder = data.builder();
        let live = Live(Arc::new(Mutex::new(State {
            loaded: Arc::new(Loaded::build(&builder)?),
            revision: 1,
            news: json!({"state": if paths.is_empty() { "built-in" } else { "watching" }}),
        })));
        if !paths.is_empty() {
            let live = live.clone();
            let watcher = Self {
                builder,
                paths,
                live,
            };
            thread::Builder::new().spawn(move || watcher.watch(compiled))?;
        }
        Ok(live)
    }

    fn watch(&self, mut compiled: Stamps) {
        let mut previous = compiled.clone();
        loop {
            thread::sleep(POLL_INTERVAL);
            let now = stamps(&self.paths);
            // A file that is still changing is only half saved.
            if now == previous && now != compiled {
                compiled.clone_from(&now);
                self.reload();
            }
            previous = now;
        }
    }

    fn reload(&self) {
        let before = std::mem::replace(&mut self.live.lock().news, json!({"state": "compiling"}));
        let old = self.live.loaded();
        let news = match Loaded::build(&self.builder).map(Arc::new) {
            // An editor's swap file, or a save that changed nothing, leaves the last report up.
            Ok(new) if before["state"] != "broken" && are_same(&old.sources, &new.sources) => {
                before
            }
            Ok(new) => {
                self.publish(Arc::clone(&new));
                json!({"state": "reloaded", "changes": changes::between(&old, &new)})
            }
            Err(errors) => {
                warn(format_args!(
                    "{errors}\ntvar: keeping the last good grammar"
                ));
                let shown = errors.iter().take(MOST_ERRORS_SHOWN);
                let shown: Vec<String> = shown.map(ToString::to_string).collect();
                json!({"state": "broken", "errors": shown, "count": errors.iter().len()})
            }
        };
        self.live.lock().news = news;
    }

    fn publish(&self, loaded: Arc<Loaded>) {
        warn("tvar: reloaded");
        let mut state = self.live.lock();
        state.loaded = loaded;
        state.revision += 1;
        state.news = json!({"state": "comparing"});
    }
}

fn are_same(old: &Sources, new: &Sources) -> bool {
    let [old, new] = [old, new].map(|all| all.files.iter().map(|file| (&file.path, &file.text)));
    old.eq(new)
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
