//! Prepositions before a phrase: the cases that they govern, and when they take a vowel.

use super::cells::{self, Category};
use super::forms::Generator;
use super::letter_classes::LetterClasses;
use super::outcome::Outcome;
use super::places::Places;
use super::plan::Plan;
use super::{InflectError, Inflector, Whereabouts, spelling};
use crate::grammar::composed;
use crate::phrase::File;
use crate::source::rows::{self, Row};
use crate::{Analyzer, Diagnostic, Diagnostics, TagPattern, Tagset};

pub(super) const FILE: &str = "prepositions.tsv";
const SHAPES: [(&str, &str); 9] = [
    LetterClasses::SHAPE,
    ("tags", "the tags of prepositions"),
    ("usual", "a preposition, the case that it implies"),
    (
        "vocalized",
        "a preposition, its longer form, beginnings of words",
    ),
    ("plain", "a preposition, beginnings of words"),
    (
        "where",
        "a class of places; for at, to and from, a preposition with its case",
    ),
    (
        "places",
        "a class; its nouns, names and *endings, with commas between",
    ),
    ("kind", "a class, a kind of phrases"),
    ("settled", "a Zipf frequency, endings"),
];
/// After a beginning, it asks for the whole word.
const END: &str = "$";

/// The form that a preposition has before the words with some beginnings.
#[derive(Debug)]
struct Variant {
    lemma: String,
    form: String,
    beginnings: Vec<String>,
}

/// What `prepositions.tsv` says.
#[derive(Debug, Default)]
pub(super) struct Prepositions {
    tags: Vec<TagPattern>,
    usual_cases: Vec<(String, u8)>,
    variants: Vec<Variant>,
    classes: LetterClasses,
    pub(super) places: Places,
}

impl Prepositions {
    pub(super) fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let file = File::of_language(analyzer, FILE)?;
        let mut all = Self::default();
        let take = |row: &Row<'_>| all.take(row, analyzer.tagset());
        rows::read(&file.name, &file.text, "prepositions", take)?;
        Ok(all)
    }

    fn take(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        match row.cells[..] {
            ["letters", name, members] => {
                (self.classes.declare(name, members)).map_err(|cause| row.mistake(1, cause))?;
            }
            ["tags", _] => self.tags.push(cells::tags(tagset, row, 1)?),
            ["usual", lemma, case] => {
                let case = Category::Case.value(tagset, row, 2, case)?;
                self.usual_cases.push((lemma.to_owned(), case));
            }
            ["vocalized", lemma, form, list] | ["plain", lemma @ form, list] => {
                let beginnings = self.classes.spell_out(list);
                self.variants.push(Variant {
                    lemma: lemma.to_owned(),
                    form: form.to_owned(),
                    beginnings: beginnings
                        .map_err(|cause| row.mistake(row.cells.len() - 1, cause))?,
                });
            }
            ["where", _, _, _, _] => self.places.add_class(row, tagset)?,
            ["places", _, _] => self.places.add_members(row)?,
            ["settled", _, _] => self.places.add_settled(row)?,
            ["kind", _, _] => self.places.add_kind(row, tagset)?,
            _ => return Err(row.misshapen(&SHAPES)),
        }
        Ok(())
    }

    /// The longest beginning that fits decides.
    fn form<'p>(&'p self, lemma: &'p str, next_word: &str) -> &'p str {
        let marked = [next_word, END].concat();
        let variants = self.variants.iter().filter(|it| it.lemma == lemma);
        let all =
            variants.flat_map(|it| it.beginnings.iter().map(|start| (start, it.form.as_str())));
        let fitting = all.filter(|(start, _)| marked.starts_with(*start));
        fitting
            .max_by_key(|(start, _)| start.len())
            .map_or(lemma, |(_, form)| form)
    }
}

/// The preposition of a request.
#[derive(Clone, Debug)]
pub(super) struct Preposition {
    typed: String,
    lemma: String,
    cases: Vec<u8>,
    usual_case: Option<u8>,
}

impl Preposition {
    pub(super) fn with_case(lemma: &str, case: u8) -> Self {
        Self {
            typed: lemma.to_owned(),
            lemma: lemma.to_owned(),
            cases: vec![case],
            usual_case: None,
        }
    }

    /// The case asked for, if the preposition governs it; or else the one that it implies.
    pub(super) fn case(&self, asked: Option<u8>) -> Result<u8, InflectError> {
        let only = (self.cases.len() == 1).then(|| self.cases[0]);
        let case = asked.or(only).or(self.usual_case);
        case.filter(|case| self.cases.contains(case))
            .ok_or_else(|| {
                let cases: Vec<String> =
                    self.cases.iter().map(|&it| char::from(it).into()).collect();
                let advice = if asked.is_some() { "" } else { "; say which" };
                let cause = format!("`{}` takes case {}{advice}", self.typed, cases.join(" or "));
                InflectError::BadRequest { cause }
            })
    }
}

impl Inflector {
    pub(super) fn prepositions(&self) -> Result<&Prepositions, InflectError> {
        let read = self
            .prepositions
            .get_or_init(|| Prepositions::of(&self.analyzer));
        read.as_ref().map_err(InflectError::in_data)
    }

    pub(super) fn whereabouts(&self, name: &str) -> Result<Whereabouts, InflectError> {
        if self.prepositions()?.places.is_empty() {
            let cause = format!("the language's {FILE} has no `where` line");
            return Err(InflectError::bad_request(cause));
        }
        let mut all = Whereabouts::ALL.iter().copied();
        let named = all.find(|it| it.as_str().eq_ignore_ascii_case(name.trim()));
        named.ok_or_else(|| InflectError::UnknownValue {
            category: "whereabouts",
            found: name.to_owned(),
            expected: "at, to, from".to_owned(),
        })
    }

    /// The lexicon tells the cases that a preposition governs.
    pub(super) fn preposition(&self, typed: &str) -> Result<Preposition, InflectError> {
        let all = self.prepositions()?;
        let typed = composed(typed.trim()).into_owned();
        let mut readings = self.analyzer.analyze(&typed.to_lowercase());
        readings.retain(|it| !it.is_guess() && all.tags.iter().any(|tags| tags.matches(it.tag())));
        let (first, at) = readings
            .first()
            .zip(self.rules.position(Category::Case))
            .ok_or_else(|| {
                let cause = format!("unknown preposition `{typed:.200}`");
                InflectError::BadRequest { cause }
            })?;
        let mut cases: Vec<u8> = readings.iter().map(|it| it.tag().get(at)).collect();
        cases.sort_unstable();
        cases.dedup();
        let usual = all
            .usual_cases
            .iter()
            .find(|(lemma, _)| lemma == first.lemma());
        Ok(Preposition {
            typed,
            lemma: first.lemma().to_owned(),
            cases,
            usual_case: usual.map(|(_, case)| *case),
        })
    }

    /// The form that the preposition has before a phrase. Digits count as they are read out.
    pub(super) fn vocalized(
        &self,
        generator: &mut Generator,
        preposition: &Preposition,
        phrase: &str,
        case: u8,
    ) -> Result<String, InflectError> {
        let mut tokens = self.tokenizer.tokens(phrase).map(|token| token.text());
        let next = tokens
            .find(|it| it.starts_with(char::is_alphanumeric))
            .unwrap_or_default();
        let counts = self.counts(next, true).ok();
        let spoken = counts.and_then(|it| self.speller(generator)?.count(&it[0], case, None));
        let spoken = composed(spoken.as_deref().unwrap_or(next)).to_lowercase();
        let first_word = spoken.split(' ').next().unwrap_or_default();
        let form = self.prepositions()?.form(&preposition.lemma, first_word);
        Ok(spelling::recased(form, &preposition.typed))
    }

    /// If the subject follows a preposition that governs its case, fits that to the count which is
    /// to come between them: *s dnem*, but *se 7 dny*.
    pub(super) fn vocalize_before(
        &self,
        generator: &mut Generator,
        outcome: &mut Outcome,
        numeral: &str,
        case: u8,
    ) -> Option<()> {
        let before = outcome.text[..outcome.subject].trim_end();
        let word = before.split_whitespace().next_back()?;
        let place = before.len() - word.len()..before.len();
        let preposition = self.preposition(word).ok()?;
        let case = preposition.case(Some(case)).ok()?;
        let form = self
            .vocalized(generator, &preposition, numeral, case)
            .ok()?;
        outcome.subject = outcome.subject - place.len() + form.len();
        outcome.text.replace_range(place, &form);
        Some(())
    }

    /// Asks for the forms that pronouns have after a preposition.
    pub(super) fn mark_preposition(&self, plan: &mut Plan) {
        for change in &mut plan.changes {
            for after in self
                .rules
                .after_preposition
                .iter()
                .filter(|it| it.tags.matches(change.from))
            {
                change.to.set(after.position, after.value);
            }
        }
    }
}
