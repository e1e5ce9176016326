//! The audits for what no line explains: words with no reading, and lemmas that no reading has.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Finding, Subject, quoted};
use crate::Analyzer;
use crate::diagnostic::Diagnostic;
use crate::text::without_accents;
use crate::workbench::evidence::{Evidence, Tokens, WordList, key};

/// A word of the evidence that has no reading.
pub(super) struct Word<'m> {
    pub(super) form: String,
    /// The first file that has it.
    file: &'m str,
    count: f64,
    /// Whether a commoner word with a reading differs from it only in accents.
    pub(super) is_misspelt: bool,
}

impl Word<'_> {
    pub(super) fn finding(&self) -> Finding {
        let found = Diagnostic::in_file(self.file, format!("`{}` has no reading", self.form));
        match self.is_misspelt {
            true => in_evidence(
                0.0,
                found.with_help("with other accents it is a commoner word"),
            ),
            false => in_evidence(self.count, found),
        }
    }
}

fn in_evidence(count: f64, found: Diagnostic) -> Finding {
    Finding {
        subject: Subject::Evidence(found),
        count,
        frequency: 0,
    }
}

/// The words of the lists and the headwords of the dictionary that have no reading. The other
/// forms of a dictionary are left out, because its flags make up many that nobody uses.
pub(super) fn words<'m>(
    analyzer: &Analyzer,
    evidence: &Evidence,
    dictionary_file: Option<&'m str>,
    lists: &'m [WordList],
) -> Vec<Word<'m>> {
    let listed = lists.iter().flat_map(|list| {
        let forms = list.words.iter().map(|(form, _)| form);
        forms.map(|form| (list.file.as_str(), form))
    });
    let headwords = dictionary_file.into_iter().flat_map(|file| {
        let entries = evidence.entries.iter();
        let words = entries.filter(|entry| entry.has(key(&entry.word)));
        words.map(move |entry| (file, &entry.word))
    });
    let mut commonest_spellings: FxHashMap<String, f64> = FxHashMap::default();
    for (form, count) in lists.iter().flat_map(|list| &list.words) {
        if evidence.explainers(key(form)) > 0 {
            let most = commonest_spellings
                .entry(without_accents(form))
                .or_default();
            *most = most.max(*count);
        }
    }
    let mut worker = analyzer.worker();
    let mut seen = FxHashSet::default();
    let mut found = Vec::new();
    for (file, form) in listed.chain(headwords) {
        // A list may have its names in small letters. In capitals, a word finds those as well.
        if evidence.explainers(key(form)) == 0
            && seen.insert(form)
            && worker.analyze(form).next().is_none()
            && worker.analyze(&form.to_uppercase()).next().is_none()
        {
            let count = evidence.count(form);
            let rival = commonest_spellings.get(&without_accents(form));
            found.push(Word {
                form: form.clone(),
                file,
                count,
                is_misspelt: rival.is_some_and(|&rival| rival > count),
            });
        }
    }
    found
}

/// The lemmas that a treebank gives to forms which have readings, but none with that lemma.
pub(super) fn lemmas(analyzer: &Analyzer, treebanks: &[Tokens]) -> Vec<Finding> {
    let mut worker = analyzer.worker();
    let mut findings = Vec::new();
    for treebank in treebanks {
        let mut missed: BTreeMap<&str, (usize, Vec<&str>)> = BTreeMap::new();
        for ((form, lemma), count) in &treebank.counts {
            let Some(lemma) = lemma else {
                continue;
            };
            let readings = worker.analyze(form);
            let lemmas: Vec<String> = readings.map(|found| found.lemma().to_lowercase()).collect();
            if !lemmas.is_empty() && !lemmas.contains(&lemma.to_lowercase()) {
                let (total, forms) = missed.entry(lemma).or_default();
                *total += count;
                forms.push(form);
            }
        }
        for (lemma, (total, forms)) in missed {
            let message = format!("no reading of {} has the lemma `{lemma}`", quoted(&forms));
            let first = analyzer.lemmatize(forms[0]).unwrap_or_default();
            let help = format!("the first reading of `{}` has `{first}`", forms[0]);
            let found = Diagnostic::in_file(&treebank.file, message).with_help(help);
            findings.push(in_evidence(total as f64, found));
        }
    }
    findings
}
