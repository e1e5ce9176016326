//! Requests for tags: complete, a prefix, or with `?`, `[abc]` and `[^abc]`.

use std::fmt;

use super::wildcards::{self, Strangers};
use super::{
    BLANK, Decision, Features, MOST_POSITIONS, Pair, Position, Shape, Tag, Tagset, Values,
};

/// A set of tags, as asked for by `NNFS6`, `NN?[SP]2` or a complete tag.
///
/// A concrete value also finds the sets that hold it: `VpFS` matches `VpQW---XR-AA---`.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let dative = analyzer.pattern("NN??3")?;
/// assert!(analyzer.analyze("matkám").iter().all(|reading| dative.matches(reading.tag())));
/// # Ok::<(), tvar::TagError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TagPattern {
    text: String,
    asked: [Values; MOST_POSITIONS],
    /// The positions that rule something out, each with the values that it accepts.
    tests: Vec<(usize, Values)>,
    /// Pairs of set values that pass `tests` although none of their members was asked for.
    refused_pairs: Vec<RefusedPair>,
    complete: Option<Tag>,
    /// What a request in UD features asks for.
    decisions: Vec<Decision>,
    /// For each feature of entries that it asks about: all its values, and those asked for.
    features: Vec<(Features, Features)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct RefusedPair {
    positions: [usize; 2],
    values: [u8; 2],
}

impl TagPattern {
    /// Reads a pattern of a data file, where a value that does not exist is a mistake.
    #[doc(hidden)]
    pub fn parse(tagset: &Tagset, text: &str) -> Result<Self, TagError> {
        let asked = wildcards::read(tagset, text, Strangers::Refused)?;
        Ok(Self::from_values(tagset, text, &asked))
    }

    /// Reads a user's pattern, whose sets may also hold values that their positions lack.
    #[doc(hidden)]
    pub fn parse_request(tagset: &Tagset, text: &str) -> Result<Self, TagError> {
        let asked = wildcards::read(tagset, text, Strangers::Ignored)?;
        Ok(Self::from_values(tagset, text, &asked))
    }

    /// The pattern that asks for the given values in the first positions, and for any in the rest.
    #[doc(hidden)]
    pub fn from_values(tagset: &Tagset, text: &str, values: &[Values]) -> Self {
        let mut asked = [Values::ALL; MOST_POSITIONS];
        for (slot, values) in asked.iter_mut().zip(values) {
            *slot = *values;
        }
        let positions = || tagset.positions.iter().zip(asked);
        let tests = (positions().enumerate())
            .filter(|(_, (_, asked))| *asked != Values::ALL)
            .map(|(index, (position, asked))| (index, with_holding_sets(position, asked)))
            .collect();
        let is_asked = |pair: &Pair, values: [u8; 2]| {
            (pair.positions.iter().zip(values)).all(|(&at, value)| asked[at].holds(value))
        };
        let refused_pairs = (tagset.pairs.iter())
            .filter(|pair| !is_asked(pair, pair.values))
            .filter(|pair| !pair.members.iter().any(|&member| is_asked(pair, member)))
            .map(|pair| RefusedPair {
                positions: pair.positions,
                values: pair.values,
            })
            .collect();
        let complete: Option<Vec<u8>> = positions()
            .map(|(_, asked)| {
                asked
                    .iter()
                    .next()
                    .filter(|_| asked.iter().nth(1).is_none())
            })
            .collect();
        Self {
            text: text.to_owned(),
            asked,
            tests,
            refused_pairs,
            complete: complete.map(|values| Tag::from_bytes(&values)),
            decisions: Vec::new(),
            features: Vec::new(),
        }
    }

    /// The pattern of the tags that all the decisions accept.
    #[doc(hidden)]
    pub fn from_decisions(tagset: &Tagset, text: &str, decisions: Vec<Decision>) -> Self {
        Self {
            decisions,
            ..Self::from_values(tagset, text, &[])
        }
    }

    /// Also asks for features of the entry: for each, all its values and those that will do.
    #[doc(hidden)]
    #[must_use]
    pub fn with_features(self, features: Vec<(Features, Features)>) -> Self {
        Self { features, ..self }
    }

    /// Whether a word with these features may be what is asked for. A request for `Aspect=Imp`
    /// refuses a perfective, but not a word whose aspect is unknown.
    #[inline]
    pub fn admits(&self, features: Features) -> bool {
        let mut asked = self.features.iter();
        asked.all(|&(all, wanted)| features.meets(wanted) || !features.meets(all))
    }

    /// Whether a tag that matches was asked for in its very register: the pattern names the
    /// register, or refuses the standard form, or is the empty one, which asks for all.
    #[doc(hidden)]
    pub fn asks_for_register(&self, tagset: &Tagset, tag: Tag) -> bool {
        let is_named = |at: usize| self.asked[at] != Values::ALL;
        self.text.is_empty()
            || tagset.register_position.is_some_and(is_named)
            || !self.matches(tagset.standard(tag))
    }

    /// The values as they were written, without the sets that hold them.
    #[doc(hidden)]
    pub fn shape(&self) -> Shape {
        let asked = self.asked.into_iter().enumerate();
        Shape(asked.filter(|&(_, values)| values != Values::ALL).collect())
    }

    /// Whether the tag is one of those asked for.
    #[inline]
    pub fn matches(&self, tag: Tag) -> bool {
        (self.tests.iter()).all(|&(at, accepted)| accepted.holds(tag.get(at)))
            && (self.refused_pairs.iter())
                .all(|pair| pair.positions.map(|at| tag.get(at)) != pair.values)
            && self.decisions.iter().all(|decision| decision.accepts(tag))
    }

    /// Whether a tag with this value in this position can match.
    #[doc(hidden)]
    pub fn allows(&self, position: usize, value: u8) -> bool {
        self.tests
            .iter()
            .all(|&(at, accepted)| at != position || accepted.holds(value))
    }

    /// The value written in a position, if just one was.
    #[doc(hidden)]
    pub fn only_value(&self, position: usize) -> Option<u8> {
        let mut values = self.asked[position].iter();
        values.next().filter(|_| values.next().is_none())
    }

    /// The pattern as it was written.
    pub fn as_str(&self) -> &str {
        &self.text
    }

    /// The one tag that was spelled out in full, if any.
    #[doc(hidden)]
    pub fn complete(&self) -> Option<Tag> {
        self.complete
    }

    /// The pattern in which a set value asks for its members too.
    #[doc(hidden)]
    pub fn widened(&self, tagset: &Tagset) -> Self {
        let widen = |(position, asked): (&Position, Values)| {
            let sets = position.sets.iter().filter(|(set, _)| asked.holds(*set));
            sets.fold(asked, |all, (_, members)| all.union(*members))
        };
        let values: Vec<Values> = tagset.positions.iter().zip(self.asked).map(widen).collect();
        Self {
            decisions: self.decisions.clone(),
            features: self.features.clone(),
            ..Self::from_values(tagset, &self.text, &values)
        }
    }
}

fn with_holding_sets(position: &Position, asked: Values) -> Values {
    let holds_one = |members: Values| {
        asked
            .iter()
            .any(|value| members.covers(position.members(value)))
    };
    let sets = position
        .sets
        .iter()
        .filter(|(_, members)| holds_one(*members));
    asked.union(sets.map(|(set, _)| *set).collect())
}

impl fmt::Display for TagPattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.text)
    }
}

/// A malformed tag or pattern. The message names the position and the values that it allows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TagError {
    message: String,
    position: Option<usize>,
}

impl TagError {
    /// `index` counts from 0.
    #[doc(hidden)]
    pub fn new(text: &str, index: Option<usize>, cause: impl fmt::Display) -> Self {
        const LONGEST_QUOTED: usize = 80;
        let text: String = text.chars().take(LONGEST_QUOTED).collect();
        Self {
            message: format!("malformed tag `{text}`: {cause}"),
            position: index.map(|index| index + 1),
        }
    }

    pub(super) fn length(text: &str, found: usize, expected: usize) -> Self {
        Self::new(
            text,
            None,
            format_args!("it has {found} positions, and a tag has {expected}"),
        )
    }

    pub(super) fn brackets(text: &str, index: usize, cause: &str) -> Self {
        Self::new(
            text,
            Some(index),
            format_args!("in position {}, {cause}", index + 1),
        )
    }

    pub(super) fn value(
        text: &str,
        index: usize,
        position: &Position,
        found: char,
        may_be_blank: bool,
    ) -> Self {
        let values = position.values.iter().map(|(value, _)| *value);
        let allowed: Vec<String> = (values.chain(may_be_blank.then_some(BLANK)))
            .map(|value| char::from(value).to_string())
            .collect();
        let (number, name, allowed) = (index + 1, &position.name, allowed.join(" "));
        let cause = format!("position {number} ({name}) is `{found}`; allowed: {allowed}");
        Self::new(text, Some(index), cause)
    }

    /// The faulty position, counted from 1; `None` if no one position is at fault.
    pub fn position(&self) -> Option<usize> {
        self.position
    }
}

impl fmt::Display for TagError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for TagError {}
