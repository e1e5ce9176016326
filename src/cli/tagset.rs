//! `--tagset`, which every command that reads or writes tags takes.

use super::Failure;
use crate::Analyzer;
use crate::tagsets::Conversion;

#[derive(clap::Args)]
pub(super) struct TagsetArgs {
    /// The tags to read and write: pdt (the default), pdt-c (MorphoDiTa's current models) or brno (majka)
    #[arg(long, value_name = "NAME")]
    tagset: Option<String>,
}

impl TagsetArgs {
    pub(super) fn is_given(&self) -> bool {
        self.tagset.is_some()
    }

    pub(super) fn conversion(&self, analyzer: &Analyzer) -> Result<Conversion, Failure> {
        let Some(name) = &self.tagset else {
            return Ok(Conversion::own(analyzer));
        };
        Conversion::of(analyzer, name).map_err(|found| {
            let is_known = Conversion::names(analyzer).contains(name);
            if is_known {
                return Failure::from(found);
            }
            let remedy = found.iter().find_map(|cause| cause.help());
            let remedy = remedy.unwrap_or_default();
            Failure::Usage(format!("--tagset: this data has no `{name:.40}`; {remedy}"))
        })
    }
}
