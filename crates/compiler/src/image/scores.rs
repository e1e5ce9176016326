//! The scale on which readings are ranked. Scores are logarithms of likelihoods.

/// A doubling.
pub const BIT: i32 = 8;
/// A frequency class is a factor of about three.
pub const SCORE_PER_CLASS: i32 = 13;
/// Each letter that an analogy explains is one fewer to be put down to chance.
pub const SCORE_PER_LETTER: i32 = 4 * BIT;
pub const MOST_GUESSES: usize = 3;
