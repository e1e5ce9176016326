//! What a caller asks for: the typed values, and the request that holds them.

use std::fmt;

/// A value of the category `T`, given as a `T` or as text that the language knows: `"3"`, `"dativ"`.
pub trait NameOf<T>: AsRef<str> {}

impl<T> NameOf<T> for &str {}
impl<T> NameOf<T> for String {}
impl<T> NameOf<T> for &String {}

macro_rules! category {
    ($(#[$doc:meta])* $category:ident { $($(#[$value_doc:meta])* $value:ident = $name:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $category {
            $($(#[$value_doc])* $value,)*
        }

        impl $category {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$value,)*];

            /// Its English name, by which the language's data knows it.
            pub fn as_str(self) -> &'static str {
                match self {
                    $(Self::$value => $name,)*
                }
            }
        }

        impl AsRef<str> for $category {
            fn as_ref(&self) -> &str {
                self.as_str()
            }
        }

        impl fmt::Display for $category {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(self.as_str())
            }
        }

        impl NameOf<$category> for $category {}
    };
}

category! {
    /// A grammatical case.
    Case {
        /// *matka*
        Nominative = "nominative",
        /// *bez matky*
        Genitive = "genitive",
        /// *k matce*
        Dative = "dative",
        /// *pro matku*
        Accusative = "accusative",
        /// *matko!*
        Vocative = "vocative",
        /// *o matce*
        Locative = "locative",
        /// *s matkou*
        Instrumental = "instrumental",
    }
}

category! {
    /// A grammatical number.
    Number {
        /// *matka*
        Singular = "singular",
        /// *matky*
        Plural = "plural",
    }
}

category! {
    /// A grammatical gender.
    Gender {
        /// Masculine animate: *pán*. In a request it also takes a masculine thing.
        Masculine = "masculine",
        /// Masculine inanimate: *hrad*.
        Inanimate = "inanimate",
        /// *žena*
        Feminine = "feminine",
        /// *město*
        Neuter = "neuter",
    }
}

category! {
    /// What a phrase names.
    Kind {
        /// *Jan Novák*, *paní učitelka*
        Person = "person",
        /// *Kutná Hora*, *Husova ulice*
        Place = "place",
        /// *zimní bunda*, *Škoda Auto*
        Thing = "thing",
    }
}

category! {
    /// How something stands to a place.
    Whereabouts {
        /// *v Brně*, *na Moravě*
        At = "at",
        /// *do Brna*, *na Moravu*
        To = "to",
        /// *z Brna*, *z Moravy*
        From = "from",
    }
}

/// What to do with a phrase. [`Inflector::prepare`](super::Inflector::prepare) checks it.
///
/// ```
/// use tvar::inflect::{Case, Inflector, Kind, Request};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let in_a_town = Request::new().preposition("v").case(Case::Locative).kind(Kind::Place);
/// assert_eq!(inflector.answer("Vsetín", &in_a_town)?.text(), "ve Vsetíně");
/// let with_five = Request::new().case("7").count(5).in_words(true);
/// assert_eq!(inflector.answer("nová zpráva", &with_five)?.text(), "pěti novými zprávami");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Request {
    pub(super) case: Option<String>,
    pub(super) given_case: Option<String>,
    pub(super) number: Option<String>,
    pub(super) gender: Option<String>,
    pub(super) kind: Option<String>,
    pub(super) count: Option<String>,
    pub(super) preposition: Option<String>,
    pub(super) whereabouts: Option<String>,
    pub(super) is_in_words: bool,
    pub(super) needs_certainty: bool,
}

impl Request {
    /// A request that still needs a case, a preposition or a count.
    pub fn new() -> Self {
        Self::default()
    }

    /// For a program that has its options as text. `option` is asked for `case`, `number`, `gender`,
    /// `as`, `from`, `count` and `preposition`, which are those of `tvar inflect`.
    pub fn from_options(mut option: impl FnMut(&str) -> Option<String>) -> Self {
        Self {
            case: option("case"),
            number: option("number"),
            gender: option("gender"),
            kind: option("as"),
            given_case: option("from"),
            count: option("count"),
            preposition: option("preposition"),
            ..Self::default()
        }
    }

    /// The case that the phrase should get.
    pub fn case(mut self, case: impl NameOf<Case>) -> Self {
        self.case = Some(case.as_ref().to_owned());
        self
    }

    /// The case that the phrase is given in: *Petra* as a genitive is a man.
    pub fn from_case(mut self, case: impl NameOf<Case>) -> Self {
        self.given_case = Some(case.as_ref().to_owned());
        self
    }

    /// The number that the phrase should get. By default it keeps its own.
    pub fn number(mut self, number: impl NameOf<Number>) -> Self {
        self.number = Some(number.as_ref().to_owned());
        self
    }

    /// The gender that the phrase is known to have.
    pub fn gender(mut self, gender: impl NameOf<Gender>) -> Self {
        self.gender = Some(gender.as_ref().to_owned());
        self
    }

    /// What the phrase is known to name.
    pub fn kind(mut self, kind: impl NameOf<Kind>) -> Self {
        self.kind = Some(kind.as_ref().to_owned());
        self
    }

    /// Puts a number before the phrase, which then agrees with it: `5`, `1.5`, `"1,5"`, `"10 000"`,
    /// or the ordinal `"3."`. With neither a case nor a preposition, the case is the nominative, and
    /// a verb in the phrase agrees too. `"5.0"` is five, and `"25.000"` makes the result ambiguous.
    pub fn count(mut self, count: impl fmt::Display) -> Self {
        self.count = Some(count.to_string());
        self
    }

    /// Spells out the count, and the numbers, dates and units in the phrase. It needs no case.
    pub fn in_words(mut self, is_in_words: bool) -> Self {
        self.is_in_words = is_in_words;
        self
    }

    /// Puts a preposition first, in the form that the next word needs. If it governs just one
    /// case, the request needs no other.
    pub fn preposition(mut self, preposition: impl Into<String>) -> Self {
        self.preposition = Some(preposition.into());
        self
    }

    /// Puts first the preposition that the place takes, and the place in the case that goes with it.
    pub fn whereabouts(mut self, whereabouts: impl NameOf<Whereabouts>) -> Self {
        self.whereabouts = Some(whereabouts.as_ref().to_owned());
        self
    }

    /// With `false`, an uncertain phrase is left as it was given, and what it might have become is
    /// among the [alternatives](super::Inflection::alternatives). The default is `true`.
    pub fn guess(mut self, may_guess: bool) -> Self {
        self.needs_certainty = !may_guess;
        self
    }
}
