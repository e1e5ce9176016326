//! The audits for what no line explains: words with no reading, and lemmas that no reading has.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::{Finding, Subject, Treebank, WordList, quoted};
use crate::Analyzer;
use crate::diagnostic::Diagnostic;
use crate::workbench::evidence::{Evidence, key};

/// A word of the evidence that has no reading.
pub(super) struct Word<'m> {
    pub(super) form: String,
    /// The first file that has it.
    file: &'m str,
    count: f64,
}

impl Word<'_> {
    pub(super) fn finding(&self) -> Finding {
        let message = format!("`{}` has no reading", self.form);
        in_evidence(self.count, Diagnostic::in_file(self.file, message))
    }
}

fn in_evidence(count: f64, found: Diagnostic) -> Finding {
    Finding {
        subject: Subject::Evidence(found),
        count,
        frequency: 0,
    }
}

/// The forms of a treebank as a word list.
pub(super) fn count_forms(treebank: &Treebank) -> WordList {
    let mut counts: BTreeMap<&str, f64> = BTreeMap::new();
    for (form, _) in &treebank.tokens {
        *counts.entry(form).or_default() += 1.0;
    }
    let words = counts
        .into_iter()
        .map(|(form, count)| (form.to_owned(), count));
    WordList {
        file: treebank.file.clone(),
        words: words.collect(),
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
            found.push(Word {
                form: form.clone(),
                file,
                count: evidence.count(form),
            });
        }
    }
    found
}

/// The lemmas that a treebank gives to forms which have readings, but none with that lemma.
pub(super) fn lemmas(analyzer: &Analyzer, treebanks: &[Treebank]) -> Vec<Finding> {
    let mut worker = analyzer.worker();
    let mut findings = Vec::new();
    for treebank in treebanks {
        let mut missed: BTreeMap<&str, Vec<&str>> = BTreeMap::new();
        for (form, lemma) in &treebank.tokens {
            let wanted = lemma.to_lowercase();
            let readings = worker.analyze(form);
            let lemmas: Vec<String> = readings.map(|found| found.lemma().to_lowercase()).collect();
            if !lemmas.is_empty() && !lemmas.contains(&wanted) {
                missed.entry(lemma).or_default().push(form);
            }
        }
        for (lemma, mut forms) in missed {
            let count = forms.len() as f64;
            forms.sort_unstable();
            forms.dedup();
            let message = format!("no reading of {} has the lemma `{lemma}`", quoted(&forms));
            let first = analyzer.lemmatize(forms[0]).unwrap_or_default();
            let help = format!("the first reading of `{}` has `{first}`", forms[0]);
            let found = Diagnostic::in_file(&treebank.file, message).with_help(help);
            findings.push(in_evidence(count, found));
        }
    }
    findings
}
