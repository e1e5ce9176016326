//! A form with its lemma and tag: the result of analysis and of generation alike.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};

use compact_str::CompactString;

use crate::image::scores::SCORE_PER_CLASS;
use crate::tag::{Features, Tag};

/// What a reading rests on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Origin {
    /// The lemma has a line in the lexicon.
    Lexicon,
    /// A rule derives the lemma from a word of the lexicon, or a pattern describes it.
    Rule,
    /// The word is unknown, and is read by analogy.
    Guess,
}

impl Origin {
    /// `lexicon`, `rule` or `guess`.
    pub fn as_str(self) -> &'static str {
        match self {
            Self::Lexicon => "lexicon",
            Self::Rule => "rule",
            Self::Guess => "guess",
        }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

/// A reading's score in the parser's units. It is no part of the reading's identity, so all scores
/// compare equal: analysis and generation give the same reading with different ones.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub(crate) struct Score(pub(crate) i32);

/// A reading's features. They are no part of its identity either: homonyms that share a form pool
/// theirs in analysis, and each keeps its own in its table.
#[derive(Clone, Copy, Debug, Default, Eq)]
pub(crate) struct PooledFeatures(pub(crate) Features);

macro_rules! always_equal {
    ($name:ident) => {
        impl PartialEq for $name {
            fn eq(&self, _: &Self) -> bool {
                true
            }
        }

        impl PartialOrd for $name {
            fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
                Some(self.cmp(other))
            }
        }

        impl Ord for $name {
            fn cmp(&self, _: &Self) -> Ordering {
                Ordering::Equal
            }
        }

        impl Hash for $name {
            fn hash<H: Hasher>(&self, _: &mut H) {}
        }
    };
}

always_equal!(Score);
always_equal!(PooledFeatures);

/// A form with one lemma and tag that it can have.
///
/// ```
/// let reading = &tvar::Analyzer::czech().analyze("Matkou")[0];
/// assert_eq!((reading.form(), reading.lemma()), ("matkou", "matka"));
/// assert_eq!(reading.origin(), tvar::Origin::Lexicon);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Reading {
    form: CompactString,
    lemma: CompactString,
    tag: Tag,
    origin: Origin,
    score: Score,
    features: PooledFeatures,
}

/// A [`Reading`] that borrows its text from a [`Worker`](crate::Worker) or a
/// [`Batch`](crate::Batch). `Reading::from` makes an owned copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ReadingRef<'a> {
    pub(crate) form: &'a str,
    pub(crate) lemma: &'a str,
    pub(crate) tag: Tag,
    pub(crate) origin: Origin,
    pub(crate) score: Score,
    pub(crate) features: PooledFeatures,
}

macro_rules! accessors {
    ($text:ty) => {
        /// The form as the grammar spells it, which may differ from the input in case or accents.
        #[inline]
        pub fn form(&self) -> $text {
            &self.form
        }

        /// The dictionary form.
        #[inline]
        pub fn lemma(&self) -> $text {
            &self.lemma
        }

        /// The positional tag.
        #[inline]
        pub fn tag(&self) -> Tag {
            self.tag
        }

        /// What the lexicon tells of the word beside its tag, such as a verb's aspect. Homonyms
        /// that share the reading pool their values. Comparing and hashing readings ignores them.
        #[inline]
        pub fn features(&self) -> Features {
            self.features.0
        }

        /// What the reading rests on.
        #[inline]
        pub fn origin(&self) -> Origin {
            self.origin
        }

        /// How likely the reading is, out of context. One more means about ten times as common.
        ///
        /// It is the lemma's Zipf frequency, less the costs of the rules that build the form. The
        /// tags that one word has for one spelling share the score of the likeliest. A guess scores
        /// low. Comparing and hashing readings ignores the score.
        #[inline]
        pub fn score(&self) -> f32 {
            self.score.0 as f32 / (2 * SCORE_PER_CLASS) as f32
        }

        /// Whether the word is unknown, and read by analogy.
        #[inline]
        pub fn is_guess(&self) -> bool {
            self.origin == Origin::Guess
        }
    };
}

impl Reading {
    accessors!(&str);
}

impl<'a> ReadingRef<'a> {
    accessors!(&'a str);

    /// The same reading with another form and lemma.
    ///
    /// A binding that keeps those in its own language's strings can store the rest without
    /// allocating, and put the reading together again when it is needed.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let mut worker = analyzer.worker();
    /// let reading = worker.analyze("matce").next().unwrap();
    /// let stored: tvar::ReadingRef<'static> = reading.with_text("", "");
    ///
    /// let whole = stored.with_text("matce", "matka");
    /// assert_eq!(whole.lemma(), "matka");
    /// assert_eq!(whole.tag(), "NNFS3-----A----");
    /// ```
    #[must_use]
    #[inline]
    pub fn with_text<'t>(self, form: &'t str, lemma: &'t str) -> ReadingRef<'t> {
        ReadingRef {
            form,
            lemma,
            tag: self.tag,
            origin: self.origin,
            score: self.score,
            features: self.features,
        }
    }

    /// What the formats show for a token with no reading.
    pub(crate) fn unknown(token: &'a str, tagset: &crate::tag::Tagset) -> Self {
        Self::new(token, token, tagset.unknown(), Origin::Rule)
    }

    /// Makes a reading that the parser did not find, and so has not scored.
    pub(crate) fn new(form: &'a str, lemma: &'a str, tag: Tag, origin: Origin) -> Self {
        Self {
            form,
            lemma,
            tag,
            origin,
            score: Score::default(),
            features: PooledFeatures::default(),
        }
    }
}

impl Reading {
    /// Appends the readings that differ from `first` in their tags at most.
    #[inline(always)]
    pub(super) fn extend_alike(
        all: &mut Vec<Self>,
        first: ReadingRef<'_>,
        tags: impl Iterator<Item = Tag>,
    ) {
        let first = Self::from(first);
        all.extend(tags.map(|tag| Self {
            tag,
            ..first.clone()
        }));
    }
}

impl From<ReadingRef<'_>> for Reading {
    #[inline(always)]
    fn from(reading: ReadingRef<'_>) -> Self {
        Self {
            form: reading.form.into(),
            lemma: reading.lemma.into(),
            tag: reading.tag,
            origin: reading.origin,
            score: reading.score,
            features: reading.features,
        }
    }
}

impl<'a> From<&'a Reading> for ReadingRef<'a> {
    #[inline]
    fn from(reading: &'a Reading) -> Self {
        Self {
            form: &reading.form,
            lemma: &reading.lemma,
            tag: reading.tag,
            origin: reading.origin,
            score: reading.score,
            features: reading.features,
        }
    }
}
