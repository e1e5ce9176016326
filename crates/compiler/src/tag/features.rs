//! What a tag does not tell of a word, and its lexicon entry does: a verb's aspect, say.
//!
//! The tagset declares each [`Feature`] with its values. Every value has a bit of its own, so a
//! word's [`Features`] are one number.

use bytemuck::{Pod, Zeroable};

use super::{Tag, Tagset};

/// Of all the features together.
pub const MOST_FEATURE_VALUES: usize = u32::BITS as usize;
pub const MOST_VALUES_OF_A_FEATURE: usize = 10;

/// The features that a word has from the lexicon, such as `Aspect=Perf`. The [`Tagset`] names them.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let features = analyzer.analyze("udělal")[0].features();
/// assert_eq!(analyzer.tagset().spell_features(features), "Aspect=Perf");
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Pod, Zeroable)]
#[repr(transparent)]
pub struct Features(#[doc(hidden)] pub u32);

impl Features {
    /// Whether there are none.
    #[inline]
    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Whether the two have a value in common.
    #[inline]
    pub fn meets(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }

    /// The values of both.
    #[inline]
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The values that the two have in common.
    #[inline]
    #[must_use]
    pub fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

/// A feature as the tagset declares it.
#[derive(Clone, Debug, Default)]
pub struct Feature {
    pub name: String,
    /// In alphabetical order, each with its meaning in plain words.
    pub values: Vec<(String, String)>,
    /// The bit of the first value. The others follow it.
    pub first_bit: usize,
}

impl Feature {
    /// All its values together.
    pub fn all(&self) -> Features {
        (0..self.values.len()).fold(Features::default(), |all, at| all.union(self.bit(at)))
    }

    pub fn value(&self, name: &str) -> Option<Features> {
        let at = self.values.iter().position(|(known, _)| known == name)?;
        Some(self.bit(at))
    }

    /// Those of its values that are among `features`, each with its meaning.
    pub fn values_in(&self, features: Features) -> impl Iterator<Item = &(String, String)> {
        let numbered = self.values.iter().enumerate();
        numbered
            .filter(move |(at, _)| features.meets(self.bit(*at)))
            .map(|(_, value)| value)
    }

    /// Those values with commas between them, as Universal Dependencies writes them.
    pub fn spell(&self, features: Features) -> String {
        let names = self.values_in(features).map(|(name, _)| name.as_str());
        names.collect::<Vec<_>>().join(",")
    }

    fn bit(&self, value: usize) -> Features {
        Features(1 << ((self.first_bit + value) % MOST_FEATURE_VALUES))
    }
}

impl Tagset {
    /// One value of a feature, to test words with; `None` if the language does not declare it.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let perfective = analyzer.tagset().feature("Aspect", "Perf").unwrap();
    /// assert!(analyzer.analyze("napsal")[0].features().meets(perfective));
    /// assert!(!analyzer.analyze("psal")[0].features().meets(perfective));
    /// ```
    pub fn feature(&self, name: &str, value: &str) -> Option<Features> {
        self.declared_feature(name)?.value(value)
    }

    /// The values that a word has for one feature, in alphabetical order.
    pub fn feature_values<'t>(
        &'t self,
        features: Features,
        name: &str,
    ) -> impl Iterator<Item = &'t str> + use<'t> {
        let declared = self.declared_feature(name).into_iter();
        declared
            .flat_map(move |feature| feature.values_in(features))
            .map(|(value, _)| value.as_str())
    }

    /// The features as Universal Dependencies writes them: `Aspect=Imp,Perf`. Empty for none.
    pub fn spell_features(&self, features: Features) -> String {
        let spelled: Vec<String> = self
            .features_in(features)
            .map(|feature| format!("{}={}", feature.name, feature.spell(features)))
            .collect();
        spelled.join("|")
    }

    /// A tag and the word's features in plain words.
    ///
    /// ```
    /// let analyzer = tvar::Analyzer::czech();
    /// let reading = &analyzer.analyze("udělat")[0];
    /// let described = analyzer.tagset().describe_with(reading.tag(), reading.features());
    /// assert!(described.ends_with(", perfective"));
    /// ```
    pub fn describe_with(&self, tag: Tag, features: Features) -> String {
        let mut parts = vec![self.describe(tag)];
        parts.extend(self.describe_features(features));
        parts.join(", ")
    }

    /// Each feature in plain words. Several values have a slash between them.
    #[doc(hidden)]
    pub fn describe_features(&self, features: Features) -> impl Iterator<Item = String> {
        let describe = move |feature: &Feature| {
            let meanings = feature.values_in(features).map(|(_, words)| words.as_str());
            let meanings: Vec<&str> = meanings.filter(|words| !words.is_empty()).collect();
            (!meanings.is_empty()).then(|| meanings.join("/"))
        };
        self.features.iter().filter_map(describe)
    }

    /// Each feature that `over` has a value for replaces the same feature of `under`.
    #[doc(hidden)]
    pub fn lay_features(&self, under: Features, over: Features) -> Features {
        let kept = self
            .features_in(over)
            .fold(under.0, |kept, replaced| kept & !replaced.all().0);
        Features(kept).union(over)
    }

    #[doc(hidden)]
    pub fn declared_feature(&self, name: &str) -> Option<&Feature> {
        self.features.iter().find(|feature| feature.name == name)
    }

    fn features_in(&self, features: Features) -> impl Iterator<Item = &Feature> {
        let declared = self.features.iter();
        declared.filter(move |feature| features.meets(feature.all()))
    }
}
