//! The shapes of words, which a qualifier such as `(Shape=Title)` asks for.

/// How a token is written.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Shape {
    /// *matka*, *iPhone*
    #[default]
    Small,
    /// *Praha*, *McDonald*
    Title,
    /// *PRAHA*, *S24*
    Upper,
    /// One capital letter.
    Initial,
    /// *12*, *3D*
    Digit,
    /// Punctuation, symbols, and words of a script with no capitals.
    Mark,
}

impl Shape {
    const NAMES: [(&str, Self); 6] = [
        ("Small", Self::Small),
        ("Title", Self::Title),
        ("Upper", Self::Upper),
        ("Initial", Self::Initial),
        ("Digit", Self::Digit),
        ("Mark", Self::Mark),
    ];

    pub(crate) fn named(name: &str) -> Result<Self, String> {
        let found = Self::NAMES.iter().find(|(known, _)| *known == name);
        found.map(|(_, shape)| *shape).ok_or_else(|| {
            let expected = Self::NAMES.map(|(known, _)| known).join(", ");
            format!("unknown shape `{name}`; expected {expected}")
        })
    }

    pub(crate) fn of(word: &str) -> Self {
        let mut letters = word.chars();
        match letters.next() {
            Some(first) if first.is_uppercase() => match letters.as_str() {
                "" => Self::Initial,
                rest if rest.contains(char::is_lowercase) => Self::Title,
                _ => Self::Upper,
            },
            Some(first) if first.is_numeric() => Self::Digit,
            Some(first) if first.is_lowercase() => Self::Small,
            _ => Self::Mark,
        }
    }

    pub(crate) fn starts_with_capital(self) -> bool {
        matches!(self, Self::Title | Self::Upper | Self::Initial)
    }
}
