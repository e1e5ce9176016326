//! What the other cells of a table's row tell about a name: the gender and the given name.

use super::cells::Category;
use super::outcome::Outcome;
use super::search::Hints;
use super::{Gender, InflectError, Inflection, Prepared};
use crate::grammar::composed;

/// What is known about one phrase from the rest of its row, for [`Prepared::inflect_with`].
///
/// ```
/// use tvar::inflect::{Case, Clues, Inflector, Request};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let greeting = inflector.prepare(&Request::new().case(Case::Vocative))?;
/// let greet = |clues| greeting.inflect_with("Kovář", clues).map(|it| it.into_text());
/// assert_eq!(greet(Clues::new().gender("žena"))?, "Kovář");
/// assert_eq!(greet(Clues::new().given_name("Petr"))?, "Kováři");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Clues<'c> {
    gender: &'c str,
    given_name: &'c str,
    is_surname: bool,
}

impl<'c> Clues<'c> {
    /// No clue at all.
    pub fn new() -> Self {
        Self::default()
    }

    /// The person's gender as people type it: `F`, `ž`, `female`, `paní`. It outweighs the given
    /// name and the request. Text that [names no gender](Prepared::gender_in) is ignored.
    pub fn gender(mut self, cell: &'c str) -> Self {
        self.gender = cell;
        self
    }

    /// The person's given name. Unless the phrase holds it too, the phrase is taken for the surname.
    pub fn given_name(mut self, cell: &'c str) -> Self {
        self.given_name = cell;
        self
    }

    /// Says that the phrase is a surname, if it can be one. A woman's given name in *-a* declines,
    /// but her surname *Svoboda* does not.
    pub fn surname(mut self, is_surname: bool) -> Self {
        self.is_surname = is_surname;
        self
    }
}

/// What a column of a table holds, to judge by its header.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ColumnRole {
    /// *pohlaví*
    Gender,
    /// *křestní jméno*
    GivenName,
    /// *příjmení*
    Surname,
}

/// A short cell in small letters, and without its spaces and marks.
pub(super) fn plain(cell: &str) -> String {
    const LONGEST: usize = 100;
    let start: String = cell.trim().chars().take(LONGEST).collect();
    let mut plain = composed(&start).to_lowercase();
    plain.retain(char::is_alphanumeric);
    plain
}

impl Prepared<'_> {
    /// As [`inflect`](Self::inflect), for a phrase in a row that tells more about it. The result is
    /// not certain if the phrase can hardly have the row's gender. If it cannot at all, it is
    /// inflected as it reads.
    ///
    /// # Errors
    /// Those of [`inflect`](Self::inflect).
    pub fn inflect_with(&self, phrase: &str, clues: Clues<'_>) -> Result<Inflection, InflectError> {
        let given_name = clues.given_name.split_whitespace().next().map(plain);
        let is_apart = given_name.is_some_and(|name| {
            let is_initial = name.chars().nth(1).is_none();
            !is_initial && phrase.split_whitespace().all(|word| plain(word) != name)
        });
        let hints = Hints {
            is_surname: clues.is_surname || is_apart,
            ..self.hints
        };
        let genders = match self.gender_value(clues.gender) {
            Some(stated) => vec![stated],
            None if is_apart && hints.gender.is_none() => self.genders_of(clues.given_name),
            None => Vec::new(),
        };
        Ok(self.inflection(phrase, self.outcomes_for(phrase, hints, &genders)?))
    }

    /// The gender of a person that a cell states, if it states one.
    pub fn gender_in(&self, cell: &str) -> Option<Gender> {
        (self.inflector.rules).typed(Category::Gender, self.gender_value(cell), Gender::ALL)
    }

    /// What a column with this header holds, if the language has it among the usual ones.
    pub fn column_role(&self, header: &str) -> Option<ColumnRole> {
        self.inflector.rules.columns.get(&plain(header)).copied()
    }

    /// Whether a cell holds one of the language's usual headers of a column.
    pub(crate) fn is_heading(&self, cell: &str) -> bool {
        self.inflector.rules.headings.contains(&plain(cell)) || self.column_role(cell).is_some()
    }

    fn gender_value(&self, cell: &str) -> Option<u8> {
        self.inflector.rules.gender_cells.get(&plain(cell)).copied()
    }

    /// The genders that a given name may have; none if it is no name.
    fn genders_of(&self, given_name: &str) -> Vec<u8> {
        let person = self.inflector.rules.favoured_kind.as_ref();
        let hints = Hints {
            kind: person.map(|favoured| favoured.kind),
            ..Hints::default()
        };
        let genders = self.inflector.search(given_name, hints, |search, _| {
            let candidates = search.candidates()?.into_iter();
            let whole = candidates.filter(|it| !search.is_partial(it));
            Ok(whole.filter_map(|it| it.root.gender).collect())
        });
        let mut genders: Vec<u8> = genders.unwrap_or_default();
        genders.sort_unstable();
        genders.dedup();
        genders
    }

    /// The outcomes for a person who has one of these genders, or any if there are none.
    fn outcomes_for(
        &self,
        phrase: &str,
        hints: Hints,
        genders: &[u8],
    ) -> Result<Vec<Outcome>, InflectError> {
        let having = |gender| Hints {
            gender: Some(gender),
            may_doubt_gender: true,
            ..hints
        };
        if let &[gender] = genders {
            return self.outcomes(phrase, having(gender)).or_else(|_| {
                let mut outcomes = self.outcomes(phrase, hints)?;
                outcomes.iter_mut().for_each(|it| it.is_doubtful = true);
                Ok(outcomes)
            });
        }
        let mut outcomes = self.outcomes(phrase, hints)?;
        for &gender in genders {
            for rival in self.outcomes(phrase, having(gender)).unwrap_or_default() {
                rival.add_to(&mut outcomes);
            }
        }
        Ok(outcomes)
    }
}
