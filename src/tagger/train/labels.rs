//! Which of a word's readings its labels allow.

use crate::tag::{Tag, TagPattern, Tagset};
use crate::tagsets::Universal;
use crate::{Analyzer, ReadingRef};

/// A set of a word's readings, with a bit for each.
pub(super) type Readings = u128;

/// A word to learn from, with as many labels as are known. An empty one is not known.
///
/// ```
/// use tvar::tagger::LabelledWord;
///
/// let fully = LabelledWord::new("matce").lemma("matka").xpos("NNFS3-----A----");
/// let partly = LabelledWord::new("matce").upos("NOUN").features("Case=Dat");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LabelledWord<'a> {
    pub(super) form: &'a str,
    lemma: &'a str,
    upos: &'a str,
    xpos: &'a str,
    features: &'a str,
}

impl<'a> LabelledWord<'a> {
    /// A word with no label, which allows all its readings.
    pub fn new(form: &'a str) -> Self {
        Self {
            form,
            ..Self::default()
        }
    }

    /// Adds the lemma, as tvar or as Universal Dependencies has it.
    #[must_use]
    pub fn lemma(self, lemma: &'a str) -> Self {
        Self { lemma, ..self }
    }

    /// Adds the universal part of speech.
    #[must_use]
    pub fn upos(self, upos: &'a str) -> Self {
        Self { upos, ..self }
    }

    /// Adds the positional tag, or a [pattern](TagPattern) for it. One of another tagset is passed over.
    #[must_use]
    pub fn xpos(self, xpos: &'a str) -> Self {
        Self { xpos, ..self }
    }

    /// Adds some or all UD features, as in `Case=Dat|Number=Sing`.
    #[must_use]
    pub fn features(self, features: &'a str) -> Self {
        Self { features, ..self }
    }

    pub(super) fn tag(&self, tagset: &Tagset) -> Option<Tag> {
        let tag = self.xpos.get(..tagset.positions().len())?;
        tagset.tag(tag).ok().filter(|&tag| tag != tagset.unknown())
    }

    pub(super) fn tells_inflection(&self, tagset: &Tagset) -> bool {
        !self.features.is_empty() || self.tag(tagset).is_some() || self.pattern(tagset).is_some()
    }

    fn pattern(&self, tagset: &Tagset) -> Option<TagPattern> {
        let is_whole =
            self.xpos.len() >= tagset.positions().len() && !self.xpos.contains(['?', '[']);
        if self.xpos.is_empty() || is_whole {
            return None;
        }
        TagPattern::parse(tagset, self.xpos).ok()
    }

    pub(super) fn has_label(&self, tagset: &Tagset) -> bool {
        !self.lemma.is_empty() || !self.upos.is_empty() || self.tells_inflection(tagset)
    }
}

/// What a word's labels make of its readings.
#[derive(Clone, Copy)]
pub(super) struct Verdict {
    pub(super) allowed: Readings,
    /// Whether some reading has both the lemma and the tag or features.
    pub(super) is_covered: bool,
    pub(super) is_guess: bool,
}

/// Narrows the readings label by label. A label that fits none of those left is passed over,
/// since a treebank's lemma or part of speech may only follow another convention.
pub(super) fn judge(
    analyzer: &Analyzer,
    word: &LabelledWord<'_>,
    readings: &[ReadingRef<'_>],
) -> Verdict {
    let tagset = analyzer.tagset();
    let universal = analyzer.universal_or_empty();
    let mut allowed: Readings = (1 << readings.len()) - 1;
    let mut narrow = |fits: &dyn Fn(&ReadingRef<'_>) -> bool| {
        let left = readings
            .iter()
            .enumerate()
            .filter(|&(at, _)| allowed >> at & 1 == 1);
        let fitting: Readings = left
            .filter(|(_, reading)| fits(reading))
            .map(|(at, _)| 1 << at)
            .sum();
        if fitting != 0 {
            allowed = fitting;
        }
        fitting != 0
    };
    let annotation = |reading: &ReadingRef<'_>| universal.annotate(reading.lemma(), reading.tag());
    let tag = word.tag(tagset);
    let features: Vec<(&str, &str)> = match tag {
        Some(_) => Vec::new(),
        None => word
            .features
            .split('|')
            .filter_map(|feature| feature.split_once('='))
            .collect(),
    };

    let mut is_covered = !readings.is_empty();
    // A word that was stripped of its accents is to get them back.
    narrow(&|reading| same_letters(reading.form(), word.form));
    if let Some(tag) = tag {
        is_covered &= narrow(&|reading| tags_agree(tagset, tag, reading.tag()));
    } else if !features.is_empty() {
        is_covered &= narrow(&|reading| {
            annotation(reading)
                .features()
                .all(|own| !contradicts(&features, own))
        });
    }
    if let Some(pattern) = word.pattern(tagset) {
        is_covered &= narrow(&|reading| pattern.matches(reading.tag()));
    }
    if !word.lemma.is_empty() {
        is_covered &= narrow(&|reading| has_lemma(universal, reading, word.lemma));
    }
    if !word.upos.is_empty() && tag.is_none() {
        narrow(&|reading| annotation(reading).upos() == Some(word.upos));
    }
    if !word.lemma.is_empty() {
        narrow(&|reading| reading.lemma() == word.lemma);
    }
    // A reading that states a value is nearer to the labels than one that leaves it open.
    if let Some(tag) = tag {
        for at in (0..tagset.positions().len()).filter(|&at| Some(at) != tagset.register_position) {
            narrow(&|reading| reading.tag().as_bytes()[at] == tag.as_bytes()[at]);
        }
    }
    for &(name, _) in &features {
        narrow(&|reading| annotation(reading).features().any(|(own, _)| own == name));
    }
    Verdict {
        allowed,
        is_covered,
        is_guess: readings.iter().all(ReadingRef::is_guess),
    }
}

fn contradicts(features: &[(&str, &str)], (name, own): (&str, &str)) -> bool {
    let shares_value = |values: &str| {
        values
            .split(',')
            .any(|value| own.split(',').any(|own| own == value))
    };
    features
        .iter()
        .any(|&(asked, values)| asked == name && !shares_value(values))
}

fn same_letters(one: &str, other: &str) -> bool {
    one == other || one.to_lowercase() == other.to_lowercase()
}

/// Whether a treebank's lemma is the reading's own or the one that UD gives it, in either case.
pub fn has_lemma(universal: &Universal, reading: &ReadingRef<'_>, lemma: &str) -> bool {
    same_letters(reading.lemma(), lemma)
        || same_letters(
            &universal.lemma(reading.form(), reading.lemma(), reading.tag()),
            lemma,
        )
}

/// Treebanks differ in registers, and in how far they resolve the values that stand for sets.
pub fn tags_agree(tagset: &Tagset, gold: Tag, ours: Tag) -> bool {
    let pairs = gold.as_bytes().iter().zip(ours.as_bytes());
    tagset
        .positions
        .iter()
        .zip(pairs)
        .enumerate()
        .all(|(at, (position, (&gold, &ours)))| {
            gold == ours
                || Some(at) == tagset.register_position
                || position
                    .members(gold)
                    .iter()
                    .any(|value| position.members(ours).holds(value))
        })
}
