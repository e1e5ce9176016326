//! The audits that compare the forms of each line with the evidence.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{Filed, Finding, Words, quoted, unknown};
use crate::compile::entries::Word;
use crate::workbench::evidence::{Entry, Evidence, NearForms, Owner, Scorer, key};

/// A variant should come first if it is counted so many times as often as the standard form.
const CLEAR_MAJORITY: f64 = 2.0;
/// Fewer occurrences than this show no preference.
const FEWEST_OCCURRENCES: f64 = 5.0;

pub(super) struct Auditor<'a> {
    scorer: Scorer<'a>,
    near_forms: NearForms,
    words: &'a Words<'a>,
    evidence: &'a Evidence,
}

/// A word, and a line for it that gives some more forms.
struct Remedy<'a> {
    word: Filed<'a>,
    line: String,
    /// Whether the line is the word's own with one option switched.
    is_slight: bool,
}

impl<'a> Auditor<'a> {
    pub(super) fn new(
        mut scorer: Scorer<'a>,
        known: &[Word<'_>],
        words: &'a Words<'a>,
        evidence: &'a Evidence,
    ) -> Self {
        Self {
            near_forms: NearForms::new(&mut scorer, known),
            scorer,
            words,
            evidence,
        }
    }

    fn count(&self, forms: &[String]) -> f64 {
        forms.iter().map(|form| self.evidence.count(form)).sum()
    }

    fn own_forms(&mut self, word: Filed<'_>) -> Vec<String> {
        self.scorer.forms.own_forms(word.class, word.stem)
    }

    fn line(&self, lemma: &str, way: usize) -> String {
        format!("{lemma} {}", self.scorer.prior.ways[way].words.join(" "))
    }

    /// A line for the owner that gives the forms, and is as near its own as may be.
    fn remedy(&mut self, owner: &Owner, forms: &[String]) -> Option<Remedy<'a>> {
        let part_of_speech = self.scorer.lemma_tag(owner.way).get(0);
        let homonyms: Vec<Filed<'a>> = self.words.named(&owner.lemma, part_of_speech).collect();
        for word in &homonyms {
            if let Some(way) = self.scorer.way_of(word.word)
                && let Some(way) = self.scorer.amended(way, &owner.lemma, forms, self.evidence)
            {
                return Some(Remedy {
                    word: *word,
                    line: self.line(&owner.lemma, way),
                    is_slight: true,
                });
            }
        }
        Some(Remedy {
            word: *homonyms.first()?,
            line: self.line(&owner.lemma, owner.way),
            is_slight: false,
        })
    }

    /// Lines whose attested forms all belong to another lemma, whose own line lacks them.
    pub(super) fn forms_as_lemmas(&mut self) -> Vec<Finding> {
        let words = self.words;
        (words.all.iter())
            .filter_map(|&word| self.form_as_lemma(word))
            .collect()
    }

    fn form_as_lemma(&mut self, word: Filed<'a>) -> Option<Finding> {
        let lemma = word.lemma();
        if word.word.plan.is_closed || !self.evidence.is_attested(lemma) {
            return None;
        }
        let mut forms = self.own_forms(word);
        let is_uninflected = forms.len() == 1;
        forms.retain(|form| form == lemma || self.evidence.is_listed(key(form)));
        // A word that is explained twice has hidden nothing: the adverb `kolem` is also a noun's form.
        let is_sole_explainer = |form: &String| self.evidence.explainers(key(form)) == 1;
        if !forms.iter().any(is_sole_explainer) {
            return None;
        }
        let words = self.words;
        let has_line = |owner: &str, part_of_speech: u8| {
            (is_uninflected || part_of_speech == word.part_of_speech())
                && words.named(owner, part_of_speech).next().is_some()
        };
        let owner =
            (self.near_forms).owner(lemma, &forms, has_line, &mut self.scorer, self.evidence)?;
        let Remedy {
            word: base,
            line,
            is_slight,
        } = self.remedy(&owner, &forms)?;
        // Two words may be much alike and both be right, such as `zář` and `záře`.
        let is_base_doubtful =
            self.own_forms(base).len() == 1 || !self.gaps(base.class, base.stem).is_empty();
        if !is_base_doubtful && (is_uninflected || !is_slight) {
            return None;
        }
        Some(word.suspect(
            self.count(&forms),
            format!("`{lemma}` looks like a form of `{}`", owner.lemma),
            format!("if so, remove this line; `{line}` gives {}", quoted(&forms)),
        ))
    }

    /// Lines that would explain unknown words if they were a little different.
    pub(super) fn missing_forms(&mut self, unknown: &[unknown::Word<'_>]) -> Vec<Finding> {
        let words = self.words;
        let has_line = |lemma: &str, part_of_speech| words.named(lemma, part_of_speech).count() > 0;
        let mut by_line: BTreeMap<String, (Remedy<'a>, Vec<String>)> = BTreeMap::new();
        for form in unknown
            .iter()
            .filter(|word| !word.is_misspelt)
            .map(|word| &word.form)
        {
            let forms = std::slice::from_ref(form);
            let owner =
                (self.near_forms).owner(form, forms, has_line, &mut self.scorer, self.evidence);
            if let Some(remedy) = owner.and_then(|owner| self.remedy(&owner, forms)) {
                let (_, missing) = by_line
                    .entry(remedy.line.clone())
                    .or_insert((remedy, Vec::new()));
                missing.push(form.clone());
            }
        }
        // Nearly any one word fits some other paradigm of some lemma.
        by_line.retain(|_, (remedy, forms)| remedy.is_slight || forms.len() > 1);
        let findings = by_line
            .into_values()
            .map(|(Remedy { word, line, .. }, forms)| {
                word.suspect(
                    self.count(&forms),
                    format!("`{}` lacks {}", word.lemma(), quoted(&forms)),
                    format!("compare the line `{line}`"),
                )
            });
        findings.collect()
    }

    /// Lines that give forms which the evidence should have but lacks, where another line fits it.
    pub(super) fn unattested_forms(&mut self) -> Vec<Finding> {
        let mut entries: FxHashMap<&str, &Entry> = FxHashMap::default();
        for entry in &self.evidence.entries {
            let fullest = entries.entry(&entry.word).or_insert(entry);
            if entry.forms.len() > fullest.forms.len() {
                *fullest = entry;
            }
        }
        let words = self.words;
        (words.all.iter())
            .filter_map(|&word| self.unattested(word, entries.get(word.lemma())?))
            .collect()
    }

    fn unattested(&mut self, word: Filed<'a>, entry: &Entry) -> Option<Finding> {
        let lemma = word.lemma();
        // A line that spells out its forms was not written by analogy.
        self.scorer.way_of(word.word)?;
        let mut lacking = self.gaps(word.class, word.stem);
        if lacking.is_empty() {
            return None;
        }
        let rivals = self.scorer.weigh(lemma, entry, self.evidence);
        let rival = rivals.first()?;
        let stem = &lemma[..rival.stem_length];
        let theirs = self.scorer.forms.own_forms(rival.class, stem);
        lacking.retain(|form| !theirs.contains(form));
        let mut gained = theirs;
        gained.retain(|form| self.evidence.is_attested(form));
        for homonym in self.words.by_lemma[lemma].iter() {
            let own = self.own_forms(*homonym);
            gained.retain(|form| !own.contains(form));
        }
        if gained.is_empty() || self.gaps(rival.class, stem).len() >= lacking.len() {
            return None;
        }
        let line = self.line(lemma, rival.way);
        Some(word.suspect(
            self.evidence.count(lemma) + self.count(&gained),
            format!("the evidence lacks {} of `{lemma}`", quoted(&lacking)),
            format!("it has {}, which `{line}` gives", quoted(&gained)),
        ))
    }

    /// The standard forms that the evidence lacks. A dictionary is only asked for those that it
    /// nearly always has; a list lacks any form now and then, so only a rival's forms can tell.
    fn gaps(&mut self, class: u32, stem: &str) -> Vec<String> {
        let forms = self.scorer.forms.distinctive(class);
        let asked = forms
            .iter()
            .filter(|form| match self.evidence.is_word_list() {
                true => form.is_plain() && form.standard.is_none(),
                false => self.scorer.is_expected(form),
            });
        let spelled = asked.map(|form| form.around(stem));
        spelled
            .filter(|form| !self.evidence.is_listed(key(form)))
            .collect()
    }

    /// Cells whose variant is counted far more often than their standard form.
    pub(super) fn commoner_variants(&mut self) -> Vec<Finding> {
        let mut findings = Vec::new();
        for word in &self.words.all {
            let forms = self.scorer.forms.distinctive(word.class);
            for form in forms.iter().filter(|form| form.is_plain()) {
                let Some(standard) = form.standard else {
                    continue;
                };
                let variant = form.around(word.stem);
                let standard = forms[standard].around(word.stem);
                let count = self.evidence.count(&variant);
                let standard_count = self.evidence.count(&standard);
                // The count of a form that another word has too may be that word's.
                if count >= FEWEST_OCCURRENCES
                    && count > CLEAR_MAJORITY * standard_count
                    && self.evidence.explainers(key(&variant)) == 1
                {
                    findings.push(word.suspect(
                        count,
                        format!("the variant `{variant}` is commoner than `{standard}`"),
                        format!("they are counted {count} and {standard_count} times"),
                    ));
                }
            }
        }
        findings
    }

    /// Options that only give forms of other words.
    pub(super) fn shadows(&mut self) -> Vec<Finding> {
        let mut findings = Vec::new();
        for word in &self.words.all {
            let lemma = word.lemma();
            // An adjective that a verb derives as well shares its forms with no other word.
            let is_single = self.evidence.explainers(key(lemma)) <= 1;
            let Some(way) = self.scorer.way_of(word.word).filter(|_| is_single) else {
                continue;
            };
            for (option, forms) in self.scorer.shadowing_options(way, lemma, self.evidence) {
                findings.push(word.suspect(
                    self.count(&forms),
                    format!("`{option}` only gives `{lemma}` forms that other words have"),
                    format!("remove it, unless {} can be its forms too", quoted(&forms)),
                ));
            }
        }
        findings
    }
}
