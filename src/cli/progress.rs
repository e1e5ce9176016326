//! A progress bar on the terminal, which appears once a run proves to be long.

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};

/// A shorter run is done before a bar could be read.
const LONG_RUN: Duration = Duration::from_millis(700);
const TICK: Duration = Duration::from_millis(200);

/// A bar over this many bytes of input, or a spinner if that is unknown. It starts hidden.
pub(super) fn bar(size: Option<u64>) -> ProgressBar {
    ProgressBar::with_draw_target(size, ProgressDrawTarget::hidden())
}

/// Shows the bar while `work` runs, if somebody watches and the output does not run over it.
pub(super) fn showing<Done>(bar: &ProgressBar, work: impl FnOnce() -> Done) -> Done {
    let may_be_typing = bar.length().is_none() && io::stdin().is_terminal();
    if !io::stderr().is_terminal() || io::stdout().is_terminal() || may_be_typing {
        return work();
    }
    let (is_working, has_ended) = mpsc::channel::<()>();
    let watch = move || {
        let mut wait = LONG_RUN;
        while has_ended.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
            bar.set_style(style(bar));
            if bar.is_hidden() {
                bar.set_draw_target(ProgressDrawTarget::stderr());
            }
            bar.tick();
            wait = TICK;
        }
        bar.finish_and_clear();
    };
    thread::scope(|scope| {
        // With no thread to spare, there is no bar.
        let _ = thread::Builder::new().spawn_scoped(scope, watch);
        let _until_done = is_working;
        work()
    })
}

/// A workbook is read at once, and its bytes then say nothing of what is left.
fn style(bar: &ProgressBar) -> ProgressStyle {
    let template = match bar.length() {
        Some(size) if bar.position() < size => "{wide_bar} {bytes}/{total_bytes}, {eta} left",
        _ => "{spinner} {bytes} read, {elapsed}",
    };
    ProgressStyle::with_template(template).expect("the templates are valid")
}
