//! Writes a file all at once or not at all, and leaves no draft behind when it is interrupted.

use std::fs;
use std::io::{self, Write};
use std::path::Path;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

use signal_hook::consts::signal;

/// The signals that end a program and can be caught. The last comes when a file outgrows `ulimit -f`.
#[cfg(unix)]
const SIGNALS: &[i32] = &[
    signal::SIGINT,
    signal::SIGTERM,
    signal::SIGHUP,
    signal::SIGQUIT,
    signal::SIGXFSZ,
];
#[cfg(not(unix))]
const SIGNALS: &[i32] = &[signal::SIGINT, signal::SIGTERM];

/// Handlers cannot be taken back, so they are installed once and then switched.
static INTERRUPTS: LazyLock<Interrupts> = LazyLock::new(Interrupts::catch);

#[derive(Default)]
struct Interrupts {
    /// While this is set, a signal ends the program as usual.
    are_allowed: Arc<AtomicBool>,
    /// The last signal that came, or 0.
    received: Arc<AtomicUsize>,
}

impl Interrupts {
    fn catch() -> Self {
        let interrupts = Self::default();
        for &signal in SIGNALS {
            // A signal that cannot be caught is no reason not to write the file.
            let _ = signal_hook::flag::register_usize(
                signal,
                interrupts.received.clone(),
                signal as usize,
            );
            let _ = signal_hook::flag::register_conditional_default(
                signal,
                interrupts.are_allowed.clone(),
            );
        }
        interrupts
    }

    /// A signal that comes during the work ends the program after it.
    fn postponed<T>(&self, work: impl FnOnce() -> T) -> T {
        self.are_allowed.store(false, Ordering::SeqCst);
        let result = work();
        self.are_allowed.store(true, Ordering::SeqCst);
        let signal = self.received.load(Ordering::SeqCst);
        if signal != 0 {
            let _ = signal_hook::low_level::emulate_default_handler(signal as i32);
        }
        result
    }
}

/// Replaces or creates a file, keeping its permissions and any symbolic link that leads to it.
pub(super) fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    INTERRUPTS.postponed(|| replace_by_draft(path, bytes))
}

fn replace_by_draft(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
    let folder = path
        .parent()
        .filter(|folder| !folder.as_os_str().is_empty());
    // Made as any file is, since a temporary file's own permissions shut other users out.
    let create = |path: &Path| fs::File::create_new(path);
    let mut draft = tempfile::Builder::new().make_in(folder.unwrap_or(Path::new(".")), create)?;
    draft.write_all(bytes)?;
    if let Ok(old) = fs::metadata(&path) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.as_file().sync_all()?;
    draft
        .persist(&path)
        .map(drop)
        .map_err(|failure| failure.error)
}
