//! How the tags of a tagset are written: by position (`NNFS3`) or by attribute (`k1gFnSc3`).
//!
//! Inside, both kinds are positional. An attribute is a position that is written with its letter,
//! and left out where it does not apply.

use std::fmt;

use crate::tag::{BLANK, MOST_POSITIONS, Tag, TagError, TagPattern, Tagset, Values};

/// A tag of any tagset, as [`Conversion`](super::Conversion) writes it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ConvertedTag {
    /// One value for each position or attribute.
    pub(super) values: Tag,
    text: [u8; 2 * MOST_POSITIONS],
    length: u8,
}

impl ConvertedTag {
    /// The tag as text.
    pub fn as_str(&self) -> &str {
        str::from_utf8(&self.text[..usize::from(self.length)]).unwrap_or_default()
    }

    fn push(&mut self, byte: u8) {
        self.text[usize::from(self.length)] = byte;
        self.length += 1;
    }
}

impl From<Tag> for ConvertedTag {
    fn from(values: Tag) -> Self {
        let mut text = [0; 2 * MOST_POSITIONS];
        let bytes = values.as_bytes();
        text[..bytes.len()].copy_from_slice(bytes);
        Self {
            values,
            text,
            length: bytes.len() as u8,
        }
    }
}

impl fmt::Display for ConvertedTag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.as_str())
    }
}

impl fmt::Debug for ConvertedTag {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_str(), f)
    }
}

impl AsRef<str> for ConvertedTag {
    fn as_ref(&self) -> &str {
        self.as_str()
    }
}

impl PartialEq<&str> for ConvertedTag {
    fn eq(&self, other: &&str) -> bool {
        self.as_str() == *other
    }
}

#[derive(Debug)]
pub(super) struct Notation {
    pub(super) tagset: Tagset,
    /// The letter of each attribute; none in a positional tagset.
    pub(super) letters: Vec<u8>,
}

impl Notation {
    pub(super) fn is_positional(&self) -> bool {
        self.letters.is_empty()
    }

    pub(super) fn write(&self, values: Tag) -> ConvertedTag {
        let mut tag = ConvertedTag::from(values);
        if self.is_positional() {
            return tag;
        }
        tag.text.fill(0);
        tag.length = 0;
        for (&letter, &value) in self.letters.iter().zip(values.as_bytes()) {
            if value != BLANK {
                tag.push(letter);
                tag.push(value);
            }
        }
        tag
    }

    /// Reads a tag or a pattern that a user asks for.
    pub(super) fn read_request(&self, text: &str) -> Result<TagPattern, TagError> {
        if self.is_positional() {
            return TagPattern::parse_request(&self.tagset, text);
        }
        // Corpus queries put `.*` between attributes, which may be left out here anyway.
        self.read_attributes(text, &text.replace(".*", ""), "?.")
    }

    /// Reads a pattern of a conversion file, where every value must exist.
    pub(super) fn read_strictly(&self, text: &str) -> Result<TagPattern, TagError> {
        if self.is_positional() {
            return TagPattern::parse(&self.tagset, text);
        }
        self.read_attributes(text, text, "")
    }

    /// The tag that a pattern spells out in full. Attributes that it does not name do not apply.
    pub(super) fn spelt_out(&self, pattern: &TagPattern) -> Option<Tag> {
        if self.is_positional() {
            return pattern.complete();
        }
        let mut named = pattern.shape().0.into_iter();
        let is_whole = named.all(|(position, _)| pattern.only_value(position).is_some());
        is_whole.then(|| self.lowest(pattern))
    }

    /// The tag with the lowest value that a pattern has in each position that it names.
    pub(super) fn lowest(&self, pattern: &TagPattern) -> Tag {
        let mut tag = self.blank();
        for (position, values) in pattern.shape().0 {
            tag.set(position, values.iter().next().unwrap_or(BLANK));
        }
        tag
    }

    pub(super) fn blank(&self) -> Tag {
        Tag::from_bytes(&[BLANK; MOST_POSITIONS][..self.tagset.positions.len()])
    }

    /// Attributes may come in any order. One that is repeated asks for either value.
    fn read_attributes(
        &self,
        text: &str,
        pairs: &str,
        wildcards: &str,
    ) -> Result<TagPattern, TagError> {
        let mut asked = [None; MOST_POSITIONS];
        let mut rest = pairs.chars();
        while let Some(letter) = rest.next() {
            let position = self.position_of(text, letter)?;
            let checked = |value: char| self.checked(text, position, value);
            let values = match rest.next() {
                Some(value) if wildcards.contains(value) => Values::ALL,
                Some('[') => {
                    let Some((inside, after)) = rest.as_str().split_once(']') else {
                        let cause = format!("after `{letter}`, `[` is never closed");
                        return Err(TagError::new(text, None, cause));
                    };
                    rest = after.chars();
                    let excluded = inside.strip_prefix('^');
                    let listed = excluded.unwrap_or(inside).chars().map(checked);
                    let listed: Values = listed.collect::<Result<_, _>>()?;
                    if listed == Values::default() {
                        let cause = format!("after `{letter}`, the brackets hold no value");
                        return Err(TagError::new(text, None, cause));
                    }
                    excluded.map_or(listed, |_| listed.complement())
                }
                Some(value) => Values::from_iter([checked(value)?]),
                None => {
                    return Err(TagError::new(
                        text,
                        None,
                        format!("`{letter}` has no value"),
                    ));
                }
            };
            asked[position] = Some(values.union(asked[position].unwrap_or_default()));
        }
        let asked = asked.map(|values| values.unwrap_or(Values::ALL));
        Ok(TagPattern::from_values(&self.tagset, text, &asked))
    }

    fn position_of(&self, text: &str, letter: char) -> Result<usize, TagError> {
        let mut letters = self.letters.iter();
        let position = letters.position(|&known| char::from(known) == letter);
        position.ok_or_else(|| {
            let allowed = spaced(self.letters.iter().copied());
            let cause = format!("`{letter}` is no attribute; allowed: {allowed}");
            TagError::new(text, None, cause)
        })
    }

    fn checked(&self, text: &str, position: usize, value: char) -> Result<u8, TagError> {
        self.tagset.checked(text, position, value).map_err(|_| {
            let letter = char::from(self.letters[position]);
            let attribute = &self.tagset.positions[position];
            let allowed = spaced(attribute.values.iter().map(|(value, _)| *value));
            let name = &attribute.name;
            let cause = format!("attribute `{letter}` ({name}) is `{value}`; allowed: {allowed}");
            TagError::new(text, None, cause)
        })
    }
}

fn spaced(values: impl Iterator<Item = u8>) -> String {
    let values: Vec<String> = values.map(|value| char::from(value).into()).collect();
    values.join(" ")
}
