//! The positions of a language's tags and the values that each may take.

use super::{BLANK, Feature, Tag, TagError, Values};

/// What the positions and values of a language's tags mean.
///
/// ```
/// let analyzer = tvar::Analyzer::czech();
/// let tag = analyzer.tagset().tag("NNFS3-----A----")?;
/// assert_eq!(analyzer.tagset().describe(tag), "noun, feminine, singular, dative");
/// assert_eq!(analyzer.tagset().value(tag, "case"), Some('3'));
/// # Ok::<(), tvar::TagError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Tagset {
    #[doc(hidden)]
    pub positions: Vec<Position>,
    #[doc(hidden)]
    pub pairs: Vec<Pair>,
    /// The position that tells variants from the standard form.
    #[doc(hidden)]
    pub register_position: Option<usize>,
    pub(crate) registers: Vec<(String, u8)>,
    /// The registers whose forms are generated only when they are asked for.
    pub(crate) on_request: Values,
    #[doc(hidden)]
    pub unknown: Tag,
    #[doc(hidden)]
    pub features: Vec<Feature>,
}

#[derive(Clone, Debug, Default)]
pub struct Position {
    pub name: String,
    /// Each value with its meaning in plain words.
    pub values: Vec<(u8, String)>,
    /// The values that stand for several others.
    pub sets: Vec<(u8, Values)>,
}

/// Two set values that together stand only for some pairs of their members.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pair {
    pub positions: [usize; 2],
    pub values: [u8; 2],
    pub members: Vec<[u8; 2]>,
}

impl Position {
    pub fn meaning(&self, value: u8) -> Option<&str> {
        let found = self.values.iter().find(|(known, _)| *known == value);
        found.map(|(_, meaning)| meaning.as_str())
    }

    /// The concrete values that a value stands for.
    pub fn members(&self, value: u8) -> Values {
        let set = self.sets.iter().find(|(known, _)| *known == value);
        set.map_or_else(|| Values::from_iter([value]), |(_, members)| *members)
    }

    /// How many of the values are numbered from 1, as cases and persons are.
    pub fn numbered(&self) -> usize {
        (b'1'..=b'9')
            .take_while(|&digit| self.meaning(digit).is_some())
            .count()
    }
}

impl Tagset {
    /// Checks a complete tag.
    ///
    /// # Errors
    /// If it has the wrong length, or a value that its position does not allow.
    pub fn tag(&self, text: &str) -> Result<Tag, TagError> {
        let length = text.chars().count();
        if length != self.positions.len() {
            return Err(TagError::length(text, length, self.positions.len()));
        }
        for (index, value) in text.chars().enumerate() {
            self.checked(text, index, value)?;
        }
        Ok(Tag::from_bytes(text.as_bytes()))
    }

    /// The tag of a word with no reading.
    #[inline]
    pub fn unknown(&self) -> Tag {
        self.unknown
    }

    /// The names of the positions, in order.
    pub fn positions(&self) -> impl ExactSizeIterator<Item = &str> {
        self.positions.iter().map(|position| position.name.as_str())
    }

    /// A tag's value in the named position; `None` where the position does not apply.
    pub fn value(&self, tag: Tag, position: &str) -> Option<char> {
        let value = tag.get(self.position(position)?);
        (value != BLANK).then_some(char::from(value))
    }

    /// The tag in plain words.
    pub fn describe(&self, tag: Tag) -> String {
        self.describe_where(tag, |_| true)
    }

    #[doc(hidden)]
    pub fn describe_where(&self, tag: Tag, wanted: impl Fn(usize) -> bool) -> String {
        let meanings: Vec<&str> = (self.positions.iter().enumerate())
            .filter(|(index, _)| wanted(*index))
            .filter_map(|(index, position)| position.meaning(tag.get(index)))
            .filter(|meaning| !meaning.is_empty())
            .collect();
        meanings.join(", ")
    }

    #[doc(hidden)]
    pub fn position(&self, name: &str) -> Option<usize> {
        self.positions().position(|known| known == name)
    }

    #[doc(hidden)]
    pub fn register(&self, name: &str) -> Option<u8> {
        let found = self.registers.iter().find(|(known, _)| known == name);
        found.map(|(_, value)| *value)
    }

    /// The tag without its register.
    #[doc(hidden)]
    pub fn standard(&self, mut tag: Tag) -> Tag {
        self.register_position
            .into_iter()
            .for_each(|at| tag.set(at, BLANK));
        tag
    }

    #[doc(hidden)]
    pub fn is_standard(&self, tag: Tag) -> bool {
        self.register_position.is_none_or(|at| tag.get(at) == BLANK)
    }

    #[doc(hidden)]
    #[inline]
    pub fn is_on_request(&self, tag: Tag) -> bool {
        (self.register_position).is_some_and(|at| self.on_request.holds(tag.get(at)))
    }

    /// `value` as a byte, if position `index` of `text` may have it.
    #[doc(hidden)]
    pub fn checked(&self, text: &str, index: usize, value: char) -> Result<u8, TagError> {
        let position = &self.positions[index];
        let may_be_blank = index > 0;
        u8::try_from(value)
            .ok()
            .filter(|&byte| (may_be_blank && byte == BLANK) || position.meaning(byte).is_some())
            .ok_or_else(|| TagError::value(text, index, position, value, may_be_blank))
    }
}
