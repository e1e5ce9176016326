//! Measures the data against a treebank. docs/accuracy.md defines the figures.
//!
//! A word is judged by its XPOS if that is a tag of the chosen tagset. A treebank with other tags is
//! judged by the columns that Universal Dependencies has for all languages.

use rustc_hash::FxHashMap;

use crate::formats::{Row, TreebankSentence};
use crate::pipeline::Pipeline;
use crate::tagger::{has_lemma, tags_agree};
use crate::tagsets::{Annotation, Conversion};
use crate::text::without_accents;
use crate::{Diacritics, Diagnostic, Reading, ReadingRef};

/// The features that are compared in place of a tag. Treebanks differ too much in the others.
const COMPARED_FEATURES: [&str; 4] = ["Case", "Gender", "Number", "Person"];

/// The columns that a word is judged by, beside its lemma.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Columns {
    #[default]
    Xpos,
    Universal,
}

/// A word of a treebank.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Gold {
    pub(crate) form: String,
    pub(crate) lemma: String,
    /// Its XPOS, or its FEATS.
    pub(crate) tag: String,
    upos: String,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Task {
    Known,
    Analyze,
    Rank,
    Generate,
    Tag,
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

/// A choice with this confidence or more counts as sure.
const SURE: f32 = 0.9;

#[derive(Default)]
pub(crate) struct TaggerScore {
    pub(crate) tag: usize,
    pub(crate) lemma: usize,
    pub(crate) upos: usize,
    pub(crate) sure: usize,
    /// The sure words that have both the tag and the lemma.
    pub(crate) sure_and_right: usize,
}

/// How often each word was missed, and what came out instead.
pub(crate) type Misses = FxHashMap<(Task, Gold), (usize, String)>;

/// The words of a treebank that are measured, and what became of the others.
#[derive(Default)]
pub(crate) struct Sample {
    pub(crate) columns: Columns,
    words: Vec<Gold>,
    /// The forms of each sentence, and whether each is among the words.
    sentences: Vec<Vec<(String, bool)>>,
    not_letters: usize,
    in_multiword_tokens: usize,
    unknown: usize,
    /// The tags that the tagset does not have, with how many words bear each.
    strangers: FxHashMap<String, usize>,
}

impl Sample {
    pub(crate) fn new(columns: Columns) -> Self {
        Self {
            columns,
            ..Self::default()
        }
    }

    /// Whether most words have an XPOS of another tagset, or none.
    pub(crate) fn is_mostly_left_out(&self) -> bool {
        self.strangers.values().sum::<usize>() > self.words.len()
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.words.is_empty()
    }

    /// Takes the words made of letters, apart from the parts of multiword tokens and those that the
    /// treebank does not know either.
    pub(crate) fn add(&mut self, sentence: &TreebankSentence, tagset: &Conversion) {
        let mut forms = Vec::new();
        for row in sentence.words() {
            let before = self.words.len();
            self.add_word(row, tagset);
            forms.push((row.form().trim().to_owned(), self.words.len() > before));
        }
        self.sentences.push(forms);
    }

    /// Fails if the treebank with this name had no word to measure.
    pub(crate) fn check(&self, name: &str) -> Result<(), Diagnostic> {
        let message = match self.columns {
            _ if !self.is_empty() => return Ok(()),
            Columns::Xpos => "no word has a tag of this language's tagset in the XPOS column",
            Columns::Universal => "no word has a part of speech in the UPOS column",
        };
        Err(Diagnostic::in_file(name, message))
    }

    fn add_word(&mut self, row: &Row, tagset: &Conversion) {
        let form = row.form().trim();
        let cell = |cell: Option<&str>| cell.unwrap_or("_").trim().to_owned();
        // `None` for a word with no usable label.
        let (tag, is_unknown) = match self.columns {
            Columns::Xpos => {
                let tag = cell(row.xpos());
                let label = tagset.label(&tag);
                (tag, label.map(|label| tagset.is_unknown(&label)))
            }
            Columns::Universal => {
                let features = cell(row.feats());
                let is_foreign = features.contains("Foreign=Yes");
                (features, Some(is_foreign || row.upos().is_none()))
            }
        };
        match is_unknown {
            _ if row.is_in_multiword_token() => self.in_multiword_tokens += 1,
            _ if !form.chars().all(char::is_alphabetic) => self.not_letters += 1,
            None => *self.strangers.entry(tag).or_default() += 1,
            Some(true) => self.unknown += 1,
            Some(false) => self.words.push(Gold {
                form: form.to_owned(),
                lemma: cell(row.lemma()),
                tag,
                upos: cell(row.upos()),
            }),
        }
    }

    /// Whether a reading has the tag or the features that the treebank gives the word.
    fn agrees(&self, tagset: &Conversion, word: &Gold, reading: ReadingRef<'_>) -> bool {
        match self.columns {
            Columns::Xpos => has_gold_tag(tagset, word, reading),
            Columns::Universal => has_gold_features(&annotate(tagset, reading), word),
        }
    }

    /// A reading's lemma and labels, as the list of misses shows them.
    fn describe(&self, tagset: &Conversion, reading: ReadingRef<'_>) -> String {
        let lemma = reading.lemma();
        match self.columns {
            Columns::Xpos => format!("{lemma} {}", tagset.tags(reading)[0]),
            Columns::Universal => format!("{lemma} {}", annotate(tagset, reading)),
        }
    }

    /// What to ask the generator for, unless the word's form is not the standard one.
    fn request(&self, tagset: &Conversion, word: &Gold) -> Option<String> {
        match self.columns {
            Columns::Xpos => {
                let label = tagset.label(&word.tag)?;
                tagset.is_standard(&label).then(|| word.tag.clone())
            }
            Columns::Universal if word.tag.contains("Typo=Yes") => None,
            Columns::Universal if word.tag == "_" => Some(format!("UPOS={}", word.upos)),
            Columns::Universal => Some(word.tag.clone()),
        }
    }

    /// How many tokens are not measured, and why.
    pub(crate) fn skipped(&self) -> String {
        let causes = [
            (self.not_letters, "not made of letters"),
            (self.in_multiword_tokens, "in multiword tokens"),
            (self.unknown, "unknown to the treebank"),
            (self.strangers.values().sum(), "with no tag of this tagset"),
        ];
        let skipped: usize = causes.iter().map(|(count, _)| count).sum();
        let mut text = format!("{skipped} of {} tokens skipped", skipped + self.words.len());
        let mut separator = ':';
        for (count, cause) in causes.into_iter().filter(|&(count, _)| count > 0) {
            text += &format!("{separator} {count} {cause}");
            separator = ',';
        }
        text
    }

    /// Tells of the words that were left out for their tags.
    pub(crate) fn left_out(&self, tagset: &Conversion) -> Option<String> {
        let stranger = self.stranger(tagset)?;
        let count: usize = self.strangers.values().sum();
        let all = count + self.words.len();
        Some(format!(
            "{count} of {all} words are left out for their XPOS; {stranger}"
        ))
    }

    /// Names the commonest tag that the tagset does not have, and that tag's tagset.
    pub(crate) fn stranger(&self, tagset: &Conversion) -> Option<String> {
        let (commonest, _) = self
            .strangers
            .iter()
            .max_by_key(|&(tag, count)| (count, tag))?;
        let cause = match tagset.foreign_tagset(commonest) {
            Some(other) => format!("belongs to the tagset `{other}` (--tagset {other})"),
            None if tagset.is_own() => "is no tag of this language".to_owned(),
            None => format!("is no tag of `{}`", tagset.name()),
        };
        let commonest = commonest.escape_debug().to_string();
        Some(format!("the commonest, `{commonest:.40}`, {cause}"))
    }
}

/// Whether a reading has the tag that the treebank gives the word.
fn has_gold_tag(tagset: &Conversion, word: &Gold, reading: ReadingRef<'_>) -> bool {
    let own = tagset.analyzer().tagset();
    let own_tag = word
        .tag
        .get(..own.positions().len())
        .filter(|_| tagset.is_own());
    match own_tag.and_then(|tag| own.tag(tag).ok()) {
        Some(gold) => tags_agree(own, gold, reading.tag()),
        None => tagset
            .label(&word.tag)
            .is_some_and(|label| tagset.agrees(&label, reading)),
    }
}

fn annotate<'a>(tagset: &'a Conversion, reading: ReadingRef<'_>) -> Annotation<'a> {
    let universal = tagset.analyzer().universal_or_empty();
    universal.annotate(reading.lemma(), reading.tag())
}

/// Whether each compared feature of the word has its value among those of the annotation.
fn has_gold_features(ours: &Annotation<'_>, word: &Gold) -> bool {
    let gold = word.tag.split('|').filter_map(|pair| pair.split_once('='));
    gold.filter(|(name, _)| COMPARED_FEATURES.contains(name))
        .all(|(name, gold_values)| {
            let own = ours.features().filter(|&(own, _)| own == name);
            let mut values = own.flat_map(|(_, values)| values.split(','));
            values.any(|value| gold_values.split(',').any(|gold| gold == value))
        })
}

fn count_miss(misses: &mut Misses, task: Task, word: &Gold, found: &str) {
    let (count, _) = misses
        .entry((task, word.clone()))
        .or_insert((0, found.to_owned()));
    *count += 1;
}

/// Tags the sample's sentences, with the treebank's own tokens. A loose tagger gets no accents.
pub(crate) fn evaluate_tagger(
    tagset: &Conversion,
    pipeline: &mut Pipeline,
    sample: &Sample,
    misses: &mut Misses,
) -> TaggerScore {
    let universal = tagset.analyzer().universal_or_empty();
    let mut score = TaggerScore::default();
    let mut words = sample.words.iter();
    for forms in &sample.sentences {
        let sentence = if pipeline.analyzer().diacritics() == Diacritics::Loose {
            pipeline.sentence(forms.iter().map(|(form, _)| without_accents(form)))
        } else {
            pipeline.sentence(forms.iter().map(|(form, _)| form))
        };
        let measured = sentence
            .tokens()
            .zip(forms)
            .filter(|(_, (_, is_measured))| *is_measured);
        for ((token, _), word) in measured.zip(&mut words) {
            let Some(reading) = token.reading() else {
                count_miss(misses, Task::Tag, word, "");
                continue;
            };
            let is_tag_right = sample.agrees(tagset, word, reading);
            let is_lemma_right = has_lemma(universal, &reading, &word.lemma);
            let is_sure = token
                .confidence()
                .is_some_and(|confidence| confidence >= SURE);
            score.tag += usize::from(is_tag_right);
            score.lemma += usize::from(is_lemma_right);
            score.upos += usize::from(annotate(tagset, reading).upos() == Some(&word.upos));
            score.sure += usize::from(is_sure);
            if is_tag_right && is_lemma_right {
                score.sure_and_right += usize::from(is_sure);
            } else {
                count_miss(misses, Task::Tag, word, &sample.describe(tagset, reading));
            }
        }
    }
    score
}

pub(crate) fn evaluate(tagset: &Conversion, sample: &Sample, misses: &mut Misses) -> Score {
    let analyzer = tagset.analyzer();
    let universal = analyzer.universal_or_empty();
    let mut strict = analyzer.clone().with_guesser(false).worker();
    let mut worker = analyzer.worker();
    let mut score = Score::default();
    for word in &sample.words {
        let has_tag = |reading: &Reading| sample.agrees(tagset, word, reading.into());
        let has_gold_lemma =
            |reading: &Reading| has_lemma(universal, &ReadingRef::from(reading), &word.lemma);
        let readings: Vec<Reading> = worker.analyze(&word.form).map(Reading::from).collect();
        let first = readings
            .first()
            .map(|first| sample.describe(tagset, first.into()))
            .unwrap_or_default();
        let mut count = |task: Task, is_hit: bool, found: &str| {
            if !is_hit {
                count_miss(misses, task, word, found);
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
        if let Some(request) = sample.request(tagset, word)
            && !readings.iter().any(has_own_lemma)
        {
            let request = tagset.request(&request).ok();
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
