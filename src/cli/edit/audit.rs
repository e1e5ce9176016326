//! The options of `tvar check` that audit the lexicon.

use std::path::{Path, PathBuf};

use clap::builder::PossibleValue;

use crate::Analyzer;
use crate::cli::{Failure, input};
use crate::formats::Source;
use crate::source::files::Sources;
use crate::tagsets::Conversion;
use crate::workbench::audit::{Audit, Material, Report, Treebank, WordList, audit};
use crate::workbench::eval::Sample;
use crate::workbench::evidence::{Evidence, is_hunspell, read_word_list};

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
            None if count(input::is_dash) > 1 => "stdin can be read only once".to_owned(),
            None => return Ok(()),
        };
        Err(Failure::Usage(mistake))
    }

    /// The reports of the audits that were asked for, which may be none.
    pub(super) fn run(&self, sources: &Sources) -> Result<Vec<Report>, Failure> {
        if self.audits.is_empty() && self.evidence.is_empty() {
            return Ok(Vec::new());
        }
        let has_treebank = self.evidence.iter().any(|path| is_treebank(path));
        let mut audits = Audit::ALL.to_vec();
        audits.retain(|audit| match self.audits.is_empty() {
            true => *audit != Audit::UnknownLemma || has_treebank,
            false => self.audits.contains(audit),
        });
        let analyzer = Analyzer::from_sources(sources.clone())?;
        let material = self.read_material(&analyzer)?;
        Ok(audit(sources, analyzer, material, &audits, self.findings)?)
    }

    fn read_material(&self, analyzer: &Analyzer) -> Result<Material, Failure> {
        let mut material = Material::default();
        for path in &self.evidence {
            if is_hunspell(path) {
                let file = path.display().to_string();
                material.dictionary = Some((file, Evidence::of_hunspell(path)?));
                continue;
            }
            let (file, text) = input::read_whole(path)?;
            if is_treebank(path) {
                let tagset = Conversion::own(analyzer);
                let mut sample = Sample::default();
                for sentence in Source::new(&file, text.as_bytes()).treebank() {
                    sample.add(&sentence?, &tagset);
                }
                let words = sample.into_words(&file)?.into_iter();
                let tokens = words.map(|word| (word.form, word.lemma)).collect();
                material.treebanks.push(Treebank { file, tokens });
            } else {
                let words = read_word_list(&file, &text)?;
                material.lists.push(WordList { file, words });
            }
        }
        Ok(material)
    }
}

fn is_treebank(path: &Path) -> bool {
    let extension = path.extension();
    extension.is_some_and(|extension| extension.eq_ignore_ascii_case("conllu"))
}
