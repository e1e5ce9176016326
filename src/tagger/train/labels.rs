//! Which of a word's readings its labels allow.

use crate::tag::{Tag, TagPattern, Tagset};
use crate::tagger::word::Readings;
use crate::tagsets::Universal;
use crate::{Analyzer, ReadingRef};

/// The labels of a word, by their names in CoNLL-U.
pub(super) const COLUMNS: [&str; 4] = ["LEMMA", "UPOS", "XPOS", "FEATS"];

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

    fn tag(&self, tagset: &Tagset) -> Option<Tag> {
        let tag = self.xpos.get(..tagset.positions().len())?;
        tagset.tag(tag).ok().filter(|&tag| tag != tagset.unknown())
    }

    /// In the order of [`COLUMNS`].
    pub(super) fn columns(&self) -> [&'a str; COLUMNS.len()] {
        [self.lemma, self.upos, self.xpos, self.features]
    }

    pub(super) fn has_lemma(&self) -> bool {
        !self.lemma.is_empty()
    }

    fn pattern(&self, tagset: &Tagset) -> Option<TagPattern> {
        let is_whole =
            self.xpos.len() >= tagset.positions().len() && !self.xpos.contains(['?', '[']);
        if self.xpos.is_empty() || is_whole {
            return None;
        }
        TagPattern::parse(tagset, self.xpos).ok()
    }
}

/// What a word's labels make of its readings.
#[derive(Clone, Copy)]
pub(super) struct Verdict {
    pub(super) allowed: Readings,
    /// Whether some reading has both the lemma and the tag or features.
    pub(super) is_covered: bool,
    /// Whether two labels fit some readings each, and none together.
    pub(super) is_contradictory: bool,
    pub(super) is_guess: bool,
    /// For each of the [`COLUMNS`], whether the word has it, in terms that the language's data has too.
    pub(super) is_understood: [bool; COLUMNS.len()],
    /// Whether a tag or features are among those.
    pub(super) tells_inflection: bool,
}

impl Verdict {
    pub(super) fn has_label(&self) -> bool {
        self.is_understood.contains(&true)
    }
}

/// Keeps those of the allowed readings that fit, if there are any, and tells whether there are.
fn narrow(allowed: &mut Readings, fitting: Readings) -> bool {
    let has_any = *allowed & fitting != 0;
    if has_any {
        *allowed &= fitting;
    }
    has_any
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
    let those = |fits: &dyn Fn(usize) -> bool| -> Readings {
        (0..readings.len())
            .filter(|&at| fits(at))
            .map(|at| 1 << at)
            .sum()
    };
    let (tag, pattern) = (word.tag(tagset), word.pattern(tagset));
    // A whole tag says all that UD's columns could.
    let (upos, features) = if tag.is_some() {
        ("", "")
    } else {
        (word.upos, word.features)
    };
    let features: Vec<_> = features
        .split('|')
        .filter_map(|feature| feature.split_once('='))
        .collect();
    let annotated = if upos.is_empty() && features.is_empty() {
        &[]
    } else {
        readings
    };
    let annotate = |reading: &ReadingRef<'_>| universal.annotate(reading.lemma(), reading.tag());
    let annotations: Vec<_> = annotated.iter().map(annotate).collect();
    let stating = |name: &str| those(&|at| annotations[at].features().any(|(own, _)| own == name));

    let by_inflection = those(&|at| {
        let own = readings[at].tag();
        tag.is_none_or(|tag| tags_agree(tagset, tag, own))
            && pattern.as_ref().is_none_or(|pattern| pattern.matches(own))
            && (features.is_empty()
                || !annotations[at]
                    .features()
                    .any(|own| contradicts(&features, own)))
    });
    let by_lemma =
        those(&|at| !word.has_lemma() || has_lemma(universal, &readings[at], word.lemma));
    let by_upos = those(&|at| upos.is_empty() || annotations[at].upos() == Some(upos));
    let clash = |one: Readings, other: Readings| one != 0 && other != 0 && one & other == 0;

    let mut allowed = those(&|_| true);
    // A word that was stripped of its accents is to get them back.
    narrow(
        &mut allowed,
        those(&|at| same_letters(readings[at].form(), word.form)),
    );
    let mut is_covered = narrow(&mut allowed, by_inflection);
    if clash(by_lemma, by_upos) {
        // Either may be the wrong one.
        narrow(&mut allowed, by_lemma | by_upos);
    } else {
        is_covered &= narrow(&mut allowed, by_lemma);
        narrow(&mut allowed, by_upos);
        narrow(
            &mut allowed,
            those(&|at| readings[at].lemma() == word.lemma),
        );
    }
    // A reading that states a value is nearer to the labels than one that leaves it open.
    for (position, value) in tag.iter().flat_map(Tag::as_bytes).enumerate() {
        if Some(position) != tagset.register_position {
            narrow(
                &mut allowed,
                those(&|at| readings[at].tag().as_bytes()[position] == *value),
            );
        }
    }
    let mut states_a_feature = false;
    for &(name, _) in &features {
        let stating = stating(name);
        states_a_feature |= stating != 0;
        narrow(&mut allowed, stating);
    }
    let has_xpos = tag.is_some() || pattern.is_some();
    let has_upos = !upos.is_empty() && annotations.iter().any(|own| own.upos().is_some());
    Verdict {
        allowed,
        is_covered,
        is_contradictory: clash(by_lemma, by_upos)
            || clash(by_lemma, by_inflection)
            || clash(by_upos, by_inflection),
        is_guess: readings.iter().all(ReadingRef::is_guess),
        is_understood: [
            word.has_lemma(),
            has_upos || tag.is_some(),
            has_xpos,
            states_a_feature || tag.is_some(),
        ],
        tells_inflection: has_xpos || states_a_feature,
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
pub(crate) fn has_lemma(universal: &Universal, reading: &ReadingRef<'_>, lemma: &str) -> bool {
    same_letters(reading.lemma(), lemma)
        || same_letters(
            &universal.lemma(reading.form(), reading.lemma(), reading.tag()),
            lemma,
        )
}

/// Treebanks differ in registers, and in how far they resolve the values that stand for sets.
pub(crate) fn tags_agree(tagset: &Tagset, gold: Tag, ours: Tag) -> bool {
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
