//! Reads the wildcards of a tag pattern, which are MorphoDiTa's: `?`, `[abc]` and `[^abc]`.

use super::{BLANK, TagError, Tagset, Values};

/// What becomes of the values in brackets that their position does not have.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Strangers {
    Refused,
    /// Unless there are no others to ask for.
    Ignored,
}

/// The values asked for in each of the first positions.
pub(super) fn read(
    tagset: &Tagset,
    text: &str,
    strangers: Strangers,
) -> Result<Vec<Values>, TagError> {
    let expected = tagset.positions.len();
    let mut asked = Vec::new();
    let mut rest = text.chars();
    while let Some(next) = rest.next() {
        let index = asked.len();
        // One position more is the Czech National Corpus's aspect, which says nothing here.
        let checked = |value: char| match index < expected {
            true => tagset.checked(text, index, value),
            false => Ok(BLANK),
        };
        asked.push(match next {
            '?' => Values::ALL,
            '[' => {
                let (set, after) = Set::read(rest.as_str(), checked('^').is_ok())
                    .map_err(|cause| TagError::brackets(text, index, cause))?;
                rest = after.chars();
                set.values(strangers, checked)?
            }
            value => Values::from_iter([checked(value)?]),
        });
    }
    if asked.len() > expected + 1 {
        return Err(TagError::length(text, asked.len(), expected));
    }
    asked.truncate(expected);
    Ok(asked)
}

struct Set<'a> {
    listed: &'a str,
    is_negated: bool,
}

impl<'a> Set<'a> {
    /// Reads what follows a `[`, and also returns the rest. A set is never empty, so a `]` at its
    /// start is a value. `[^]` is the value `^`, where that is one.
    fn read(text: &'a str, is_caret_a_value: bool) -> Result<(Self, &'a str), &'static str> {
        let is_lone_caret = is_caret_a_value && text.starts_with("^]");
        let is_negated = text.starts_with('^') && !is_lone_caret;
        let text = &text[usize::from(is_negated)..];
        match text.match_indices(']').find(|&(at, _)| at > 0) {
            Some((end, _)) => {
                let listed = &text[..end];
                Ok((Self { listed, is_negated }, &text[end + 1..]))
            }
            None if text.starts_with(']') => Err("`[]` holds no value"),
            None => Err("`[` is never closed"),
        }
    }

    fn values(
        &self,
        strangers: Strangers,
        checked: impl Fn(char) -> Result<u8, TagError>,
    ) -> Result<Values, TagError> {
        let listed = || self.listed.chars().map(&checked);
        let known: Values = listed().flatten().collect();
        let asks_for_nothing = known == Values::default() && !self.is_negated;
        if (strangers == Strangers::Refused || asks_for_nothing)
            && let Some(stranger) = listed().find_map(Result::err)
        {
            return Err(stranger);
        }
        Ok(match self.is_negated {
            true => known.complement(),
            false => known,
        })
    }
}
