//! Measures the data against a treebank. docs/accuracy.md defines the figures.

use rustc_hash::FxHashMap;

use crate::formats::{Row, TreebankSentence};
use crate::tagger::{has_lemma, tags_agree};
use crate::tagsets::Conversion;
use crate::{Diagnostic, Reading, ReadingRef};

/// A word of a treebank.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Gold {
    pub(crate) form: String,
    pub(crate) lemma: String,
    pub(crate) tag: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Task {
    Known,
    Analyze,
    Rank,
    Generate,
}

#[derive(Default)]
pub(crate) struct Score {
    pub(crate) words: usize,
    pub(crate) known: usize,
    pub(crate) lemma: usize,
    pub(crate) lemma_and_tag: usize,
    pub(crate) first_lemma: usize,
    pub(crate) asked: usize,
    pub(crate) generated: usize,
    pub(crate) readings: usize,
}

/// How often each word was missed, and what came out instead.
pub(crate) type Misses = FxHashMap<(Task, Gold), (usize, String)>;

/// The words of a treebank that are measured, and what became of the others.
#[derive(Default)]
pub(crate) struct Sample {
    words: Vec<Gold>,
    /// The tags that the tagset does not have, with how many words bear each.
    strangers: FxHashMap<String, usize>,
}

impl Sample {
    /// Takes the words made of letters, apart from the parts of multiword tokens and those that the
    /// treebank does not know either.
    pub(crate) fn add(&mut self, sentence: &TreebankSentence, tagset: &Conversion) {
        for row in sentence.words() {
            self.add_word(row, tagset);
        }
    }

    /// Fails if the treebank with this name had none.
    pub(crate) fn into_words(self, name: &str) -> Result<Vec<Gold>, Diagnostic> {
        if self.words.is_empty() {
            let message = "no word has a tag of this language's tagset in the XPOS column";
            return Err(Diagnostic::in_file(name, message));
        }
        Ok(self.words)
    }

    fn add_word(&mut self, row: &Row, tagset: &Conversion) {
        let form = row.form().trim();
        if row.is_in_multiword_token() || !form.chars().all(char::is_alphabetic) {
            return;
        }
        let tag = row.xpos().unwrap_or("_").trim();
        match tagset.label(tag) {
            None => *self.strangers.entry(tag.to_owned()).or_default() += 1,
            Some(label) if tagset.is_unknown(&label) => {}
            Some(_) => self.words.push(Gold {
                form: form.to_owned(),
                lemma: row.lemma().unwrap_or("_").trim().to_owned(),
                tag: tag.to_owned(),
            }),
        }
    }

    /// Tells of the words that were left out for their tags, and names the commonest tag's tagset.
    pub(crate) fn left_out(&self, tagset: &Conversion) -> Option<String> {
        let (commonest, _) = self
            .strangers
            .iter()
            .max_by_key(|&(tag, count)| (count, tag))?;
        let count: usize = self.strangers.values().sum();
        let all = count + self.words.len();
        let cause = match tagset.foreign_tagset(commonest) {
            Some(other) => format!("belongs to the tagset `{other}` (--tagset {other})"),
            None => format!("is no tag of `{}`", tagset.name()),
        };
        let commonest = commonest.escape_debug().to_string();
        Some(format!(
            "{count} of {all} words are left out for their XPOS; the commonest, `{commonest:.40}`, {cause}"
        ))
    }
}

pub(crate) fn evaluate(tagset: &Conversion, words: &[Gold], misses: &mut Misses) -> Score {
    let analyzer = tagset.analyzer();
    let universal = analyzer.universal_or_empty();
    let mut strict = analyzer.clone().with_guesser(false).worker();
    let mut worker = analyzer.worker();
    let mut score = Score::default();
    for word in words {
        let Some(label) = tagset.label(&word.tag) else {
            continue;
        };
        let own_tag = word.tag.get(..analyzer.tagset().positions().len());
        let own_tag = own_tag.and_then(|tag| analyzer.tagset().tag(tag).ok());
        let own_tag = own_tag.filter(|_| tagset.is_own());
        let has_tag = |reading: &Reading| match own_tag {
            Some(gold) => tags_agree(analyzer.tagset(), gold, reading.tag()),
            None => tagset.agrees(&label, reading.into()),
        };
        let has_gold_lemma =
            |reading: &Reading| has_lemma(universal, &ReadingRef::from(reading), &word.lemma);
        let readings: Vec<Reading> = worker.analyze(&word.form).map(Reading::from).collect();
        let first = readings
            .first()
            .map(|first| format!("{} {}", first.lemma(), tagset.tags(first)[0]))
            .unwrap_or_default();
        let mut count = |task: Task, is_hit: bool, found: &str| {
            if !is_hit {
                misses
                    .entry((task, word.clone()))
                    .or_insert((0, found.to_owned()))
                    .0 += 1;
            }
            usize::from(is_hit)
        };
        score.words += 1;
        score.readings += tagset.convert(&readings).len();
        score.known += count(Task::Known, strict.analyze(&word.form).len() > 0, &first);
        score.lemma += usize::from(readings.iter().any(has_gold_lemma));
        let is_right = |found: &Reading| has_gold_lemma(found) && has_tag(found);
        score.lemma_and_tag += count(Task::Analyze, readings.iter().any(is_right), &first);
        score.first_lemma += count(
            Task::Rank,
            readings.first().is_some_and(has_gold_lemma),
            &first,
        );

        // Where UD's lemma is another word than the paradigm's, there is nothing to ask for.
        let has_own_lemma = |found: &Reading| {
            has_gold_lemma(found) && found.lemma().to_lowercase() != word.lemma.to_lowercase()
        };
        if tagset.is_standard(&label) && !readings.iter().any(has_own_lemma) {
            let request = tagset.request(&word.tag).ok();
            let made =
                request.and_then(|tags| tagset.generate_with(&mut worker, &word.lemma, &tags).ok());
            let made = made
                .iter()
                .flatten()
                .next()
                .map_or("", |(form, _)| form.form());
            score.asked += 1;
            score.generated += count(
                Task::Generate,
                made.to_lowercase() == word.form.to_lowercase(),
                made,
            );
        }
    }
    score
}
