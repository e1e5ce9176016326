//! Finds the lexicon lines that are probably wrong, and the words that are missing.
//! docs/editing.md shows what each [`Audit`] reports.
//!
//! `check` proves mistakes; an audit only suspects them, so each finding names the forms that it
//! rests on. [`forms`] compares the lines with the evidence, [`likeness`] compares them with each
//! other, and [`unknown`] looks for what no line explains.

mod forms;
mod likeness;
mod unknown;

use rustc_hash::FxHashMap;

use super::evidence::{Evidence, Scorer, Tokens, WordList};
use super::workspace::{Workspace, read_language};
use crate::Analyzer;
use crate::compile::entries::Word;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::source::files::Sources;
use crate::source::problem::Problem;

/// How many forms a message quotes.
const MOST_QUOTED: usize = 4;

/// A kind of trace that a wrong or missing line leaves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Audit {
    FormAsLemma,
    MissingForm,
    UnattestedForm,
    VariantOrder,
    Shadow,
    UnlikeBase,
    UnlikeEnding,
    UnknownWord,
    UnknownLemma,
}

impl Audit {
    pub(crate) const ALL: [Self; 9] = [
        Self::FormAsLemma,
        Self::MissingForm,
        Self::UnattestedForm,
        Self::VariantOrder,
        Self::Shadow,
        Self::UnlikeBase,
        Self::UnlikeEnding,
        Self::UnknownWord,
        Self::UnknownLemma,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::FormAsLemma => "form-as-lemma",
            Self::MissingForm => "missing-form",
            Self::UnattestedForm => "unattested-form",
            Self::VariantOrder => "variant-order",
            Self::Shadow => "shadow",
            Self::UnlikeBase => "unlike-base",
            Self::UnlikeEnding => "unlike-ending",
            Self::UnknownWord => "unknown-word",
            Self::UnknownLemma => "unknown-lemma",
        }
    }

    /// Whether it can find anything in the lexicon alone.
    pub(crate) fn needs_evidence(self) -> bool {
        !matches!(self, Self::UnlikeBase | Self::UnlikeEnding)
    }
}

/// What the lexicon is compared with. Any of it may be absent.
#[derive(Default)]
pub(crate) struct Material {
    /// A Hunspell dictionary, with the name of its file.
    pub(crate) dictionary: Option<(String, Evidence)>,
    pub(crate) lists: Vec<WordList>,
    pub(crate) treebanks: Vec<Tokens>,
}

/// What one audit found.
pub(crate) struct Report {
    pub(crate) audit: Audit,
    /// Warnings, the commonest word first.
    pub(crate) shown: Vec<Diagnostic>,
    /// With those beyond the limit.
    pub(crate) total: usize,
}

enum Subject {
    Line(Problem),
    /// Something in a file of evidence.
    Evidence(Diagnostic),
}

struct Finding {
    subject: Subject,
    /// How often the forms in question are counted.
    count: f64,
    /// The frequency class of the line's word, which orders equal counts.
    frequency: u8,
}

/// A word of the lexicon with its class and stem.
#[derive(Clone, Copy)]
struct Filed<'a> {
    word: &'a Word<'a>,
    class: u32,
    stem: &'a str,
}

impl<'a> Filed<'a> {
    fn lemma(&self) -> &'a str {
        self.word.entry.lemma
    }

    fn part_of_speech(&self) -> u8 {
        self.word.plan.part_of_speech()
    }

    /// A finding on this word's line.
    fn suspect(&self, count: f64, message: String, help: String) -> Finding {
        Finding {
            subject: Subject::Line(self.word.entry.place.problem(message).help(help)),
            count,
            frequency: self.word.frequency,
        }
    }
}

/// The words of the lexicon, also by lemma.
#[derive(Default)]
struct Words<'a> {
    all: Vec<Filed<'a>>,
    by_lemma: FxHashMap<&'a str, Vec<Filed<'a>>>,
}

impl<'a> Words<'a> {
    /// The homonyms of one part of speech.
    fn named(&self, lemma: &str, part_of_speech: u8) -> impl Iterator<Item = Filed<'a>> {
        let homonyms = self.by_lemma.get(lemma).into_iter().flatten().copied();
        homonyms.filter(move |word| word.part_of_speech() == part_of_speech)
    }
}

/// Runs the audits in the given order, and shows at most `limit` findings of each.
pub(crate) fn audit(
    sources: &Sources,
    material: Material,
    audits: &[Audit],
    limit: usize,
) -> Result<Vec<Report>, Diagnostics> {
    let analyzer = Analyzer::from_sources(sources.clone())?.with_guesser(false);
    let language = read_language(sources)?;
    let Workspace { planner, words } = Workspace::open(sources, &language)?;
    let Material {
        dictionary,
        mut lists,
        treebanks,
    } = material;
    lists.extend(treebanks.iter().map(Tokens::forms));
    let (dictionary_file, mut evidence) = merged(dictionary, &lists);
    let mut scorer = Scorer::new(planner, &words, &evidence);
    let mut filed = Words::default();
    for word in &words {
        if let Ok((class, stem)) = word.file_in(&mut scorer.forms.classes) {
            evidence.explain(stem, &scorer.forms.all(class), 1);
            let found = Filed { word, class, stem };
            filed.all.push(found);
            filed.by_lemma.entry(found.lemma()).or_default().push(found);
        }
    }
    let unknown_words = unknown::words(&analyzer, &evidence, dictionary_file.as_deref(), &lists);
    let mut auditor = forms::Auditor::new(scorer, &words, &filed, &evidence);
    let reports = audits.iter().map(|&audit| {
        let findings = match audit {
            Audit::FormAsLemma => auditor.forms_as_lemmas(),
            Audit::MissingForm => auditor.missing_forms(&unknown_words),
            Audit::UnattestedForm => auditor.unattested_forms(),
            Audit::VariantOrder => auditor.commoner_variants(),
            Audit::Shadow => auditor.shadows(),
            Audit::UnlikeBase => likeness::unlike_their_bases(&filed),
            Audit::UnlikeEnding => likeness::unlike_their_endings(&filed),
            Audit::UnknownWord => unknown_words.iter().map(unknown::Word::finding).collect(),
            Audit::UnknownLemma => unknown::lemmas(&analyzer, &treebanks),
        };
        report(audit, findings, limit, sources)
    });
    Ok(reports.collect())
}

/// The lists add their counts to the dictionary. Without one, they are the evidence themselves.
fn merged(
    dictionary: Option<(String, Evidence)>,
    lists: &[WordList],
) -> (Option<String>, Evidence) {
    let counts: Vec<(String, f64)> = lists.iter().flat_map(|list| list.words.clone()).collect();
    let Some((file, mut evidence)) = dictionary else {
        return (None, Evidence::of_list(&counts));
    };
    evidence.add_counts(&counts);
    (Some(file), evidence)
}

fn report(audit: Audit, mut findings: Vec<Finding>, limit: usize, sources: &Sources) -> Report {
    findings.sort_by(|a, b| (b.count.total_cmp(&a.count)).then(b.frequency.cmp(&a.frequency)));
    let total = findings.len();
    let mut shown = Vec::new();
    for finding in findings.into_iter().take(limit) {
        match finding.subject {
            Subject::Line(problem) => shown.extend(sources.diagnose(vec![problem]).iter().cloned()),
            Subject::Evidence(found) => shown.push(found),
        }
    }
    Report {
        audit,
        shown: shown.into_iter().map(Diagnostic::into_warning).collect(),
        total,
    }
}

/// The first few, as a message quotes them.
fn quoted(forms: &[impl AsRef<str>]) -> String {
    let shown = forms.iter().take(MOST_QUOTED);
    let mut parts: Vec<String> = shown.map(|form| format!("`{}`", form.as_ref())).collect();
    if forms.len() > MOST_QUOTED {
        parts.push("…".to_owned());
    }
    parts.join(", ")
}
