//! A checked request, and the steps from a phrase to its answer.

use super::cells::Category;
use super::counting::{Count, Counted};
use super::forms::Generator;
use super::plan::Goal;
use super::preposition::Preposition;
use super::search::{Hints, Outcome, Search};
use super::{
    Alternative, Chart, Doubt, Gender, InflectError, Inflection, Inflector, Kind, Request, Target,
};
use crate::grammar::composed;

/// The buffers that one thread needs. The inflector keeps them between calls.
#[derive(Debug)]
pub(super) struct Buffers {
    generator: Generator,
    chart: Chart,
}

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
    inflector: &'i Inflector,
    goal: Goal,
    hints: Hints,
    count: Option<Count>,
    preposition: Option<Preposition>,
    needs_certainty: bool,
}

impl<'i> Prepared<'i> {
    pub(super) fn of_target(inflector: &'i Inflector, target: Target) -> Self {
        let first_case = inflector.rules.first_case.as_ref();
        Self {
            inflector,
            goal: Goal {
                case: target.case,
                number: target.number,
            },
            hints: Hints {
                gender: target.gender,
                is_going_back: first_case.is_some_and(|first| first.case == target.case),
                ..Hints::default()
            },
            count: None,
            preposition: None,
            needs_certainty: false,
        }
    }

    pub(super) fn of_request(
        inflector: &'i Inflector,
        request: &Request,
    ) -> Result<Self, InflectError> {
        check_combination(inflector, request)?;
        let value = |category, name: &Option<String>| {
            name.as_deref()
                .map(|name| inflector.rules.value(category, name))
                .transpose()
        };
        let count = request
            .count
            .as_deref()
            .map(|it| inflector.count(it, request.is_in_words));
        let count = count.transpose()?;
        let preposition = request
            .preposition
            .as_deref()
            .map(|it| inflector.preposition(it));
        let preposition = preposition.transpose()?;
        let first_case = inflector.rules.first_case.as_ref().map(|first| first.case);
        let case = match (value(Category::Case, &request.case)?, &preposition) {
            (case, Some(preposition)) => preposition.case(case)?,
            (Some(case), None) => case,
            (None, None) => {
                first_case
                    .filter(|_| count.is_some())
                    .ok_or(InflectError::BadRequest {
                        cause: "a case, a preposition or a count is needed".to_owned(),
                    })?
            }
        };
        let target = Target {
            case,
            number: value(Category::Number, &request.number)?,
            gender: value(Category::Gender, &request.gender)?,
        };
        let mut prepared = Self::of_target(inflector, target);
        prepared.hints.kind = value(Category::Kind, &request.kind)?;
        prepared.hints.case = value(Category::Case, &request.given_case)?;
        prepared.hints.is_going_back &= count.is_none() && prepared.hints.case != first_case;
        Ok(Self {
            count,
            preposition,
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
        let spare = self.inflector.spare_buffers.take();
        let mut buffers = spare.unwrap_or_else(|| Buffers {
            generator: Generator::new(self.inflector.analyzer.worker()),
            chart: Chart::default(),
        });
        let outcomes = self.outcomes(&mut buffers, phrase);
        self.inflector.spare_buffers.give_back(buffers);
        Ok(self.inflection(phrase, outcomes?))
    }

    /// Whether an uncertain phrase is inflected all the same.
    pub fn guesses(&self) -> bool {
        !self.needs_certainty
    }

    /// Whether a cell holds one of the language's usual headers of a column.
    pub(crate) fn is_heading(&self, cell: &str) -> bool {
        let heading = composed(cell.trim().trim_end_matches(':')).to_lowercase();
        self.inflector.rules.headings.contains(&heading)
    }

    fn outcomes(&self, buffers: &mut Buffers, phrase: &str) -> Result<Vec<Outcome>, InflectError> {
        let Buffers { generator, chart } = buffers;
        let inflector = self.inflector;
        let may_be_oblique = self.hints.is_going_back || self.hints.case.is_some();
        let words = inflector.words(&mut generator.worker, phrase, may_be_oblique)?;
        if words.is_empty() {
            return Ok(Vec::new());
        }
        inflector.parse(chart, &words, self.hints)?;
        let search = Search {
            inflector,
            phrase,
            words: &words,
            forest: chart.forest(&inflector.grammar),
        };
        let candidates = search.candidates(self.hints)?;
        let Some(count) = &self.count else {
            let mut outcomes = search.outcomes(
                generator,
                &candidates,
                self.goal,
                self.preposition.is_some(),
            )?;
            for outcome in &mut outcomes {
                self.put_preposition(generator, outcome)?;
            }
            return Ok(outcomes);
        };
        let mut inflect = |goal| search.outcomes(generator, &candidates, goal, false);
        let Counted {
            mut outcomes,
            is_plural_only,
        } = inflector.counted(count, self.goal.case, &mut inflect)?;
        for outcome in &mut outcomes {
            let noun = (outcome.new_gender, is_plural_only);
            let numeral = inflector.numeral(generator, count, self.goal.case, noun)?;
            put_first(&mut outcome.text, &numeral);
            self.put_preposition(generator, outcome)?;
        }
        Ok(outcomes)
    }

    fn put_preposition(
        &self,
        generator: &mut Generator,
        outcome: &mut Outcome,
    ) -> Result<(), InflectError> {
        if let Some(preposition) = &self.preposition {
            let form = (self.inflector).vocalized(
                generator,
                preposition,
                &outcome.text,
                self.goal.case,
            )?;
            put_first(&mut outcome.text, &form);
        }
        Ok(())
    }

    fn inflection(&self, phrase: &str, outcomes: Vec<Outcome>) -> Inflection {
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

fn check_combination(inflector: &Inflector, request: &Request) -> Result<(), InflectError> {
    let needs_new_grammar = request.kind.is_some() || request.given_case.is_some();
    let cause = if request.is_in_words && request.count.is_none() {
        "there is no count to spell out"
    } else if request.count.is_some() && request.number.is_some() {
        "a count sets the number, so only one of the two can be given"
    } else if needs_new_grammar && inflector.grammar.version < 2 {
        "the kind and the case of a given phrase need an inflect.gram of version 2"
    } else {
        return Ok(());
    };
    let cause = cause.to_owned();
    Err(InflectError::BadRequest { cause })
}

/// Puts a word before a phrase, but after the spaces that the phrase starts with.
fn put_first(phrase: &mut String, word: &str) {
    let start = phrase.len() - phrase.trim_start().len();
    phrase.insert_str(start, &format!("{word} "));
}
