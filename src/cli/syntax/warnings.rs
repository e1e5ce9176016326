//! How `parse` and `chunk` tell of slips in a grammar. A real one has dozens, and its user has
//! seen them before.

use crate::Diagnostic;
use crate::cli::warn;

#[derive(clap::Args)]
pub(super) struct WarningArgs {
    /// Show each warning about the grammar, and not one line for all
    #[arg(long)]
    warnings: bool,
}

impl WarningArgs {
    pub(super) fn report<'w>(&self, mut warnings: impl Iterator<Item = &'w Diagnostic>) {
        if self.warnings {
            return warnings.for_each(warn);
        }
        let Some(first) = warnings.next() else {
            return;
        };
        let line = first
            .line()
            .map_or(String::new(), |line| format!(":{line}"));
        let rest = match warnings.count() {
            0 => "--warnings shows it in full".to_owned(),
            more => format!("and {more} more; --warnings shows all"),
        };
        let summary = format!(
            "{}{line}: warning: {} ({rest})",
            first.file(),
            first.message()
        );
        warn(summary.replace(char::is_control, "\u{FFFD}"));
    }
}
