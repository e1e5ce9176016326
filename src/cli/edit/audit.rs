//! The options of `tvar check` that audit the lexicon.

use std::path::{Path, PathBuf};

use clap::builder::PossibleValue;

use crate::cli::Failure;
use crate::cli::corpus::evidence::EvidenceReader;
use crate::cli::stream::{EncodingArgs, is_dash};
use crate::source::files::Sources;
use crate::workbench::audit::{Audit, Material, Report, audit};
use crate::workbench::evidence::is_hunspell;

#[derive(clap::Args)]
#[command(next_help_heading = "Audits")]
pub(super) struct AuditArgs {
    /// Audit the lexicon against a word list with or without counts (- is stdin), a Hunspell .dic or a .conllu treebank; may be repeated
    #[arg(long, value_name = "FILE")]
    evidence: Vec<PathBuf>,
    /// Run just these audits; unlike-base and unlike-ending need no evidence
    #[arg(long = "audit", value_name = "NAME", value_delimiter = ',')]
    audits: Vec<Audit>,
    /// How many findings of each audit to show, the commonest first
    #[arg(long, value_name = "N", default_value_t = 20)]
    findings: usize,
    #[command(flatten)]
    pub(super) encoding: EncodingArgs,
}

impl clap::ValueEnum for Audit {
    fn value_variants<'a>() -> &'a [Self] {
        &Self::ALL
    }

    fn to_possible_value(&self) -> Option<PossibleValue> {
        Some(PossibleValue::new(self.name()))
    }
}

impl AuditArgs {
    /// Refuses options that cannot work, before anything slow has run.
    pub(super) fn validate(&self) -> Result<(), Failure> {
        let count =
            |test: fn(&Path) -> bool| self.evidence.iter().filter(|path| test(path)).count();
        let lacks_evidence = |audit: &&Audit| match audit {
            Audit::UnknownLemma => count(is_treebank) == 0,
            _ => audit.needs_evidence() && self.evidence.is_empty(),
        };
        let mistake = match self.audits.iter().find(lacks_evidence) {
            Some(Audit::UnknownLemma) => {
                "the audit `unknown-lemma` needs --evidence with a .conllu file".to_owned()
            }
            Some(audit) => format!("the audit `{}` needs --evidence", audit.name()),
            None if count(is_hunspell) > 1 => {
                "the evidence can have only one Hunspell dictionary".to_owned()
            }
            None if count(is_dash) > 1 => "stdin can be read only once".to_owned(),
            None => return Ok(()),
        };
        Err(Failure::Usage(mistake))
    }

    /// The reports of the audits that were asked for, which may be none.
    pub(super) fn run(
        &self,
        sources: &Sources,
        reader: &mut EvidenceReader<'_>,
    ) -> Result<Vec<Report>, Failure> {
        if self.audits.is_empty() && self.evidence.is_empty() {
            return Ok(Vec::new());
        }
        let has_treebank = self.evidence.iter().any(|path| is_treebank(path));
        let mut audits = Audit::ALL.to_vec();
        audits.retain(|audit| match self.audits.is_empty() {
            true => *audit != Audit::UnknownLemma || has_treebank,
            false => self.audits.contains(audit),
        });
        let mut material = Material::default();
        for path in &self.evidence {
            if is_hunspell(path) {
                material.dictionary = Some((path.display().to_string(), reader.dictionary(path)?));
            } else if is_treebank(path) {
                material.treebanks.push(reader.treebank(path)?);
            } else {
                material.lists.push(reader.word_list(path)?);
            }
        }
        Ok(audit(sources, material, &audits, self.findings)?)
    }
}

fn is_treebank(path: &Path) -> bool {
    let extension = path.extension();
    extension.is_some_and(|extension| extension.eq_ignore_ascii_case("conllu"))
}
