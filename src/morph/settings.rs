//! What a user may choose about analysis and generation.

/// How exactly accents and capitals must be typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Diacritics {
    /// As they are spelled: *Maček* is not *Macek*.
    #[default]
    Strict,
    /// Some or all may be left out: *zene* finds *ženě*, and *prahy* *Prahy*. Exact matches
    /// come first.
    Loose,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Settings {
    pub(super) guesses: bool,
    pub(super) diacritics: Diacritics,
    pub(super) small_names: bool,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            guesses: true,
            diacritics: Diacritics::Strict,
            small_names: false,
        }
    }
}
