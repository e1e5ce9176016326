//! A checked request, and the steps from a phrase to its answer.

use super::cells::Category;
use super::count::Count;
use super::forms::Generator;
use super::outcome::Outcome;
use super::plan::Goal;
use super::preposition::Preposition;
use super::search::{Candidate, Hints, Search};
use super::{
    Alternative, Doubt, Gender, InflectError, Inflection, Inflector, Kind, Request, Target,
    Whereabouts,
};

/// A request that has been checked against a language. It may be shared between threads.
///
/// ```
/// use tvar::inflect::{Case, Inflector, Kind, Request};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let greeting = inflector.prepare(&Request::new().case(Case::Vocative).kind(Kind::Person))?;
/// assert_eq!(greeting.inflect("Petr Svoboda")?.text(), "Petře Svobodo");
/// assert_eq!(greeting.inflect("Eva Malá")?.text(), "Evo Malá");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Prepared<'i> {
    pub(super) inflector: &'i Inflector,
    goal: Goal,
    pub(super) hints: Hints,
    /// What the count may mean, the likelier first.
    counts: Vec<Count>,
    is_count_in_words: bool,
    preposition: Option<Preposition>,
    /// With it, each phrase has its own preposition and case.
    whereabouts: Option<Whereabouts>,
    needs_certainty: bool,
}

impl<'i> Prepared<'i> {
    pub(super) fn of_target(inflector: &'i Inflector, target: Target) -> Self {
        let first_case = inflector.rules.first_case.as_ref();
        let addressed = inflector.rules.addressed_kind;
        Self {
            inflector,
            goal: Goal {
                case: target.case,
                number: target.number,
            },
            hints: Hints {
                gender: target.gender,
                is_going_back: first_case.is_some_and(|first| first.case == target.case),
                likely_kind: addressed.filter(|it| it.0 == target.case).map(|it| it.1),
                ..Hints::default()
            },
            counts: Vec::new(),
            is_count_in_words: false,
            preposition: None,
            whereabouts: None,
            needs_certainty: false,
        }
    }

    /// For the name of a unit that follows a number within a phrase.
    pub(super) fn of_count_in_words(inflector: &'i Inflector, count: Count, case: u8) -> Self {
        let (number, gender) = (None, None);
        Self {
            hints: Hints::default(),
            counts: vec![count],
            is_count_in_words: true,
            ..Self::of_target(
                inflector,
                Target {
                    case,
                    number,
                    gender,
                },
            )
        }
    }

    pub(super) fn of_request(
        inflector: &'i Inflector,
        request: &Request,
    ) -> Result<Self, InflectError> {
        let counts = match &request.count {
            Some(count) => inflector.counts(count, request.is_in_words)?,
            None => Vec::new(),
        };
        check_combination(inflector, request, &counts)?;
        let value = |category, name: &Option<String>| {
            let value = name
                .as_deref()
                .map(|it| inflector.rules.value(category, it));
            value.transpose()
        };
        let preposition = request.preposition.as_deref();
        let preposition = preposition
            .map(|it| inflector.preposition(it))
            .transpose()?;
        let whereabouts = request.whereabouts.as_deref();
        let whereabouts = whereabouts
            .map(|it| inflector.whereabouts(it))
            .transpose()?;
        let first_case = inflector.rules.first_case.as_ref().map(|first| first.case);
        let asked_case = value(Category::Case, &request.case)?;
        let needs_no_case = !counts.is_empty() || request.is_in_words || whereabouts.is_some();
        let case = match &preposition {
            Some(preposition) => preposition.case(asked_case)?,
            None => (asked_case.or(first_case.filter(|_| needs_no_case))).ok_or_else(|| {
                InflectError::bad_request("a case, a preposition or a count is needed")
            })?,
        };
        let target = Target {
            case,
            number: value(Category::Number, &request.number)?,
            gender: value(Category::Gender, &request.gender)?,
        };
        let prepared = Self::of_target(inflector, target);
        let given_case = value(Category::Case, &request.given_case)?;
        let has_preposition = preposition.is_some() || whereabouts.is_some();
        let hints = Hints {
            kind: value(Category::Kind, &request.kind)?,
            case: given_case,
            is_going_back: prepared.hints.is_going_back
                && !needs_no_case
                && given_case != first_case,
            likely_kind: whereabouts
                .map_or(prepared.hints.likely_kind, |_| inflector.rules.place_kind),
            may_be_clause: Some(case) == first_case
                && !has_preposition
                && (needs_no_case || target.number.is_some()),
            follows_preposition: has_preposition && counts.is_empty(),
            spells_numbers: request.is_in_words,
            ..prepared.hints
        };
        Ok(Self {
            hints,
            counts,
            is_count_in_words: request.is_in_words,
            preposition,
            whereabouts,
            needs_certainty: request.needs_certainty,
            ..prepared
        })
    }

    /// Inflects one phrase, and keeps its capitals and spacing. Blank text stays as it is.
    ///
    /// # Errors
    /// If the phrase has no head, lacks the form, cannot be what the request says that it is, has
    /// over 100 tokens or one of over 1,000 characters, or takes over 200,000 steps.
    pub fn inflect(&self, phrase: &str) -> Result<Inflection, InflectError> {
        Ok(self.inflection(phrase, self.outcomes(phrase, self.hints)?))
    }

    /// Whether an uncertain phrase is inflected all the same.
    pub fn guesses(&self) -> bool {
        !self.needs_certainty
    }

    /// A counted unit such as `kg` is inflected by its name, so that a numeral and a verb agree.
    pub(super) fn outcomes(
        &self,
        phrase: &str,
        hints: Hints,
    ) -> Result<Vec<Outcome>, InflectError> {
        let adds_words =
            !self.counts.is_empty() || hints.follows_preposition || hints.spells_numbers;
        if !adds_words {
            return self.inflector.remembered_outcomes(phrase, hints, self.goal);
        }
        let unit = match self.counts.is_empty() {
            true => None,
            false => self.inflector.numerals()?.counted_unit(phrase),
        };
        let named = unit.map(|(sign, name)| phrase.replacen(sign, name, 1));
        let phrase = named.as_deref().unwrap_or(phrase);
        self.inflector.search(phrase, hints, |search, generator| {
            let candidates = search.candidates()?;
            let mut writer = Writer {
                request: self,
                search,
                generator,
                unit: unit.filter(|_| !self.is_count_in_words),
            };
            match self.whereabouts {
                Some(whereabouts) => writer.placed(&candidates, whereabouts),
                None => writer.written(&candidates, self.goal, self.preposition.as_ref()),
            }
        })
    }

    pub(super) fn inflection(&self, phrase: &str, outcomes: Vec<Outcome>) -> Inflection {
        let doubt = match outcomes.as_slice() {
            [best, ..] if best.is_partial => Some(Doubt::Partial),
            [_, _, ..] => Some(Doubt::Ambiguous),
            [only]
                if only.is_doubtful
                    || self.hints.is_surprised_by(only.root, &self.inflector.rules) =>
            {
                Some(Doubt::Guess)
            }
            _ => None,
        };
        let rules = &self.inflector.rules;
        let described = outcomes
            .into_iter()
            .map(|Outcome { text, root, .. }| Alternative {
                text,
                gender: rules.typed(Category::Gender, root.gender, Gender::ALL),
                kind: rules.typed(Category::Kind, root.kind, Kind::ALL),
            });
        let mut alternatives: Vec<Alternative> = described.collect();
        let stays = alternatives.is_empty() || (self.needs_certainty && doubt.is_some());
        let best = match stays {
            true => Alternative {
                text: phrase.to_owned(),
                ..alternatives.first().cloned().unwrap_or_default()
            },
            false => alternatives.remove(0),
        };
        Inflection {
            best,
            doubt,
            alternatives,
        }
    }
}

/// Inflects a parsed phrase, and puts the request's count and preposition before it.
struct Writer<'w, 's> {
    request: &'w Prepared<'w>,
    search: &'w Search<'s>,
    generator: &'w mut Generator,
    /// The sign of a unit that is to come back, and the name that stands for it.
    unit: Option<(&'w str, &'w str)>,
}

impl<'s> Writer<'_, 's> {
    /// Each candidate has a preposition of its own: a man is not visited as a town is.
    fn placed(
        &mut self,
        candidates: &[Candidate<'s>],
        whereabouts: Whereabouts,
    ) -> Result<Vec<Outcome>, InflectError> {
        let inflector = self.request.inflector;
        let places = &inflector.prepositions()?.places;
        let mut outcomes = Vec::new();
        for &candidate in candidates {
            let choice = places.choose(self.search, candidate, whereabouts);
            let goal = Goal {
                case: choice.preposition.case(None)?,
                ..self.request.goal
            };
            let written = match self.written(&[candidate], goal, Some(choice.preposition)) {
                Err(cause) if outcomes.is_empty() => return Err(cause),
                written => written.unwrap_or_default(),
            };
            for mut outcome in written {
                outcome.is_doubtful |= choice.is_doubtful;
                if outcome.cost <= candidates[0].cost + inflector.rules.margin {
                    outcome.add_to(&mut outcomes);
                }
            }
        }
        Ok(outcomes)
    }

    fn written(
        &mut self,
        candidates: &[Candidate<'s>],
        goal: Goal,
        preposition: Option<&Preposition>,
    ) -> Result<Vec<Outcome>, InflectError> {
        let (request, search) = (self.request, self.search);
        let mut outcomes = match request.counts.is_empty() {
            true => search.outcomes(self.generator, candidates, goal)?,
            false => Vec::new(),
        };
        for count in &request.counts {
            let is_in_words = request.is_count_in_words;
            let counted = search.counted(self.generator, candidates, count, is_in_words, goal)?;
            for (numeral, mut outcome) in counted {
                if let Some((sign, name)) = self.unit {
                    put_back(&mut outcome.text, sign, name);
                }
                outcome.put_first(&numeral);
                outcome.add_to(&mut outcomes);
            }
        }
        if let Some(preposition) = preposition {
            for outcome in &mut outcomes {
                let (inflector, text) = (request.inflector, &outcome.text);
                let form = inflector.vocalized(self.generator, preposition, text, goal.case)?;
                outcome.put_first(&form);
            }
        }
        Ok(outcomes)
    }
}

/// Puts a unit's sign in the place of the words of its name, which the text starts with.
fn put_back(text: &mut String, sign: &str, name: &str) {
    let start = text.len() - text.trim_start().len();
    let mut spaces = text[start..].match_indices(char::is_whitespace);
    let after_name = spaces.nth(name.matches(' ').count());
    let end = after_name.map_or(text.len(), |(at, _)| start + at);
    text.replace_range(start..end, sign);
}

fn check_combination(
    inflector: &Inflector,
    request: &Request,
    counts: &[Count],
) -> Result<(), InflectError> {
    if request.is_in_words {
        inflector.numerals()?;
    }
    let needs_new_grammar = request.kind.is_some() || request.given_case.is_some();
    let names_case = request.case.is_some() || request.preposition.is_some();
    let cause = if request.number.is_some() && counts.iter().any(|it| !it.is_ordinal) {
        "a count sets the number, so only one of the two can be given"
    } else if request.whereabouts.is_some() && names_case {
        "`where` sets the preposition and the case, so neither can be given with it"
    } else if needs_new_grammar && inflector.grammar.version < 2 {
        "the kind and the case of a given phrase need an inflect.gram of version 2"
    } else {
        return Ok(());
    };
    Err(InflectError::bad_request(cause))
}
