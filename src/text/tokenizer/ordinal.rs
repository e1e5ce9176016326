//! Tells an ordinal's dot from the end of a sentence, by the words on either side of the number.

use rustc_hash::FxHashSet;

use super::rules::patterns;
use crate::source::rows::Row;
use crate::{Analyzer, Diacritics, Diagnostic, Features, Reading, TagPattern};

/// What the lines `ordinal`, `regnal` and `numbered` say.
#[derive(Clone, Debug)]
pub(super) struct Ordinals {
    analyzer: Analyzer,
    rules: Vec<Rule>,
    /// In lower case.
    numbered: FxHashSet<String>,
}

#[derive(Clone, Debug)]
struct Rule {
    /// Whether it is for a Roman number between the parts of a name.
    is_regnal: bool,
    before: Vec<TagPattern>,
    after: Vec<TagPattern>,
    agreeing: Vec<usize>,
    /// The word after must not have this.
    barred: Features,
}

impl Ordinals {
    pub(super) fn new(analyzer: &Analyzer) -> Self {
        Self {
            // Where sentences end does not depend on how their words are to be analyzed.
            analyzer: analyzer
                .clone()
                .with_guesser(true)
                .with_diacritics(Diacritics::Strict),
            rules: Vec::new(),
            numbered: FxHashSet::default(),
        }
    }

    pub(super) fn add_numbered(&mut self, words: impl Iterator<Item = String>) {
        self.numbered.extend(words);
    }

    pub(super) fn add_rule(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let tagset = self.analyzer.tagset();
        let position = |name: &str| {
            let unknown = || {
                row.mistake(3, format!("the tagset has no position `{name}`"))
                    .expecting(name, tagset.positions())
            };
            tagset.position(name).ok_or_else(unknown)
        };
        let feature = |text: &&str| {
            let found = text
                .split_once('=')
                .and_then(|(name, value)| tagset.feature(name, value));
            found.ok_or_else(|| row.mistake(4, format!("the tagset declares no feature `{text}`")))
        };
        self.rules.push(Rule {
            is_regnal: row.cells[0] == "regnal",
            before: patterns(&self.analyzer, row, 1)?,
            after: patterns(&self.analyzer, row, 2)?,
            agreeing: row.cells[3]
                .split_whitespace()
                .map(position)
                .collect::<Result<_, _>>()?,
            barred: row
                .cells
                .get(4)
                .map(feature)
                .transpose()?
                .unwrap_or_default(),
        });
        Ok(())
    }

    /// Whether the words before a number and after its dot are of one sentence.
    pub(super) fn join(&self, before: &str, is_roman: bool, after: &str) -> bool {
        if self.numbered.contains(&after.to_lowercase()) {
            return true;
        }
        let may_be_regnal = is_roman && before.starts_with(char::is_uppercase);
        let mut rules = self
            .rules
            .iter()
            .filter(|rule| may_be_regnal || !rule.is_regnal)
            .peekable();
        if rules.peek().is_none() {
            return false;
        }
        let before = self.analyzer.analyze_afresh(before);
        let after = self.likeliest_readings(after);
        rules.any(|rule| {
            before
                .iter()
                .any(|one| after.iter().any(|other| self.fits(rule, one, other)))
        })
    }

    /// Any capitalized word may be guessed to be a name, so only its likeliest lemma counts.
    fn likeliest_readings(&self, word: &str) -> Vec<Reading> {
        let mut readings = self.analyzer.analyze_afresh(word);
        if let Some(first) = readings.first().cloned() {
            readings.retain(|reading| reading.lemma() == first.lemma());
        }
        readings
    }

    fn fits(&self, rule: &Rule, before: &Reading, after: &Reading) -> bool {
        let matches = |patterns: &[TagPattern], reading: &Reading| {
            patterns
                .iter()
                .any(|pattern| pattern.matches(reading.tag()))
        };
        let agrees = |&at: &usize| {
            let position = &self.analyzer.tagset().positions[at];
            let [one, other] =
                [before, after].map(|reading| position.members(reading.tag().get(at)));
            one.iter().any(|value| other.holds(value))
        };
        // After a ruler's number comes a name or an epithet, and not a common noun.
        let is_common_noun =
            matches(&rule.before, after) && !after.lemma().starts_with(char::is_uppercase);
        matches(&rule.before, before)
            && matches(&rule.after, after)
            && rule.agreeing.iter().all(agrees)
            && !after.features().meets(rule.barred)
            && !(rule.is_regnal && is_common_noun)
    }
}
