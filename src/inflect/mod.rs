//! Puts a phrase or a name in another case.
//!
//! An [`Inflector`] holds a language's data. It checks a [`Request`], and the [`Prepared`] request
//! turns each phrase into an [`Inflection`] in these steps:
//!
//! 1. `words` gives each token its analyses, and `guesses` adds those of `name_guesser`.
//! 2. The engine that chunking uses too parses them with `inflect.gram`, and `roots` tells which
//!    constituents are whole phrases.
//! 3. `search` takes the best of those. For each tree, `plan` tells which words change, `forms`
//!    finds their forms, `figures` spells numbers out, and `outcome` writes the text. If two trees
//!    give different texts, the answer is not certain.
//! 4. `counting`, `preposition` and `places` add the words that go before the phrase.
//!
//! In a table, the [`Clues`] of a row help with its name. `memo` spares most phrases of a list their
//! parsing.

mod cells;
mod clues;
mod count;
mod counting;
mod error;
mod figures;
mod forms;
mod guesses;
mod inflection;
mod letter_classes;
mod memo;
mod name_guesser;
mod name_type;
mod numerals;
mod outcome;
mod places;
mod plan;
mod prepared;
mod preposition;
mod request;
mod roots;
mod rules;
mod search;
mod speller;
mod spelling;
mod words;

use std::sync::OnceLock;

use crate::phrase::{self, Expansion, Grammar, MOST_SLOTS, Pool, Slots, VariableSet};
use crate::text::Tokenizer;
use crate::{Analyzer, Diagnostic, Diagnostics, Features};
use cells::Category;
pub use clues::{Clues, ColumnRole};
pub use error::InflectError;
pub use inflection::{Alternative, Doubt, Inflection};
use name_guesser::NameGuessers;
use numerals::Numerals;
pub use prepared::Prepared;
use preposition::Prepositions;
pub use request::{Case, Gender, Kind, NameOf, Number, Request, Whereabouts};
use roots::Roots;
use rules::Rules;
use search::Buffers;

type Chart = phrase::Chart<MOST_SLOTS>;
type Forest<'f> = phrase::Forest<'f, MOST_SLOTS>;
type Constituent<'f> = phrase::Constituent<'f, MOST_SLOTS>;
type Derivation<'f> = phrase::Derivation<'f, MOST_SLOTS>;

/// Inflects the head of a phrase and all that agrees with it. It may be shared between threads.
///
/// ```
/// use tvar::inflect::{Case, Inflector, Request};
///
/// let inflector = Inflector::of(&tvar::Analyzer::czech())?;
/// let dative = Request::new().case(Case::Dative);
/// assert_eq!(inflector.answer("mladá matka", &dative)?.text(), "mladé matce");
/// assert_eq!(inflector.answer("Ing. Jan Novák", &dative)?.text(), "Ing. Janu Novákovi");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Inflector {
    analyzer: Analyzer,
    tokenizer: Tokenizer,
    grammar: Grammar,
    roots: Roots,
    /// The grammar's `{case}` and `{number}`, which mark the words that change.
    case_variable: VariableSet,
    number_variable: VariableSet,
    rules: Rules,
    /// For each non-terminal, the numbers of its effects, each with the values that it asks for.
    effects: Vec<Vec<(Slots, usize)>>,
    names: NameGuessers,
    name_types: Features,
    /// These two are read when a request first needs them.
    numerals: OnceLock<Result<Numerals, Diagnostics>>,
    prepositions: OnceLock<Result<Prepositions, Diagnostics>>,
    spare_buffers: Pool<Box<Buffers>>,
}

/// What to inflect a phrase to. It means something only to the [`Inflector`] that made it.
///
/// ```
/// let inflector = tvar::inflect::Inflector::of(&tvar::Analyzer::czech())?;
/// let target = inflector.target("2", Some("plural"), None)?;
/// assert_eq!(inflector.inflect("mladá matka", target)?, "mladých matek");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Target {
    case: u8,
    number: Option<u8>,
    gender: Option<u8>,
}

impl Inflector {
    /// The inflector of an analyzer's language.
    ///
    /// # Errors
    /// If the language has no `inflect.gram` or `inflect.tsv`, or its files have mistakes.
    pub fn of(analyzer: &Analyzer) -> Result<Self, Diagnostics> {
        let tokenizer = Tokenizer::of(analyzer)?;
        let grammar = Grammar::of_language(analyzer, "inflect.gram", Expansion::Sets)?;
        let rules = Rules::of(analyzer)?;
        let mut effects = vec![Vec::new(); grammar.nonterminals.names.len()];
        for (number, (beginning, _)) in rules.effects.iter().enumerate() {
            for mention in grammar.nonterminals.beginning(beginning) {
                effects[mention.symbol.index()].push((mention.slots, number));
            }
        }
        let names = match grammar.version {
            1 => NameGuessers::default(),
            _ => NameGuessers::of(analyzer)?,
        };
        Ok(Self {
            analyzer: analyzer.clone(),
            tokenizer,
            roots: Roots::of(&grammar),
            case_variable: grammar.variable("case"),
            number_variable: grammar.variable("number"),
            grammar,
            rules,
            effects,
            names,
            name_types: name_type::all_name_types(analyzer.tagset()),
            numerals: OnceLock::new(),
            prepositions: OnceLock::new(),
            spare_buffers: Pool::new(),
        })
    }

    /// What looked like a slip in the language's phrase grammar.
    pub fn warnings(&self) -> impl Iterator<Item = &Diagnostic> {
        self.grammar.warnings.iter()
    }

    /// The warnings, and the mistakes that would otherwise show only when a request meets them.
    #[cfg_attr(not(feature = "cli"), allow(dead_code))]
    pub(crate) fn check(&self) -> Diagnostics {
        let has = |name| self.analyzer.resource("grammars", name).is_some();
        let numerals = has(numerals::FILE).then(|| Numerals::of(&self.analyzer).err());
        let prepositions = has(preposition::FILE).then(|| Prepositions::of(&self.analyzer).err());
        let mistakes = [numerals.flatten(), prepositions.flatten()];
        let found = self
            .warnings()
            .chain(mistakes.iter().flatten().flat_map(Diagnostics::iter));
        found
            .cloned()
            .chain(self.names.missing_models(&self.analyzer))
            .collect()
    }

    /// Checks a request once, for any number of phrases.
    ///
    /// # Errors
    /// If the language has no such value, or the parts of the request do not go together.
    pub fn prepare(&self, request: &Request) -> Result<Prepared<'_>, InflectError> {
        Prepared::of_request(self, request)
    }

    /// Checks a request, and inflects one phrase.
    ///
    /// # Errors
    /// Those of [`prepare`](Self::prepare) and of [`Prepared::inflect`].
    pub fn answer(&self, phrase: &str, request: &Request) -> Result<Inflection, InflectError> {
        self.prepare(request)?.inflect(phrase)
    }

    /// Reads a request for [`inflect`](Self::inflect). Each part is a value of the tagset or a name:
    /// `3`, `dative`, `P`, `female`. With no number a phrase keeps its own. The gender settles a
    /// doubtful name.
    ///
    /// # Errors
    /// If the language has no such value.
    pub fn target(
        &self,
        case: &str,
        number: Option<&str>,
        gender: Option<&str>,
    ) -> Result<Target, InflectError> {
        let optional = |category, name: Option<&str>| name.map(|it| self.rules.value(category, it));
        Ok(Target {
            case: self.rules.value(Category::Case, case)?,
            number: optional(Category::Number, number).transpose()?,
            gender: optional(Category::Gender, gender).transpose()?,
        })
    }

    /// The likeliest text of the phrase in another case. [`answer`](Self::answer) also tells
    /// whether it is certain.
    ///
    /// # Errors
    /// Those of [`Prepared::inflect`].
    pub fn inflect(&self, phrase: &str, target: Target) -> Result<String, InflectError> {
        let inflection = Prepared::of_target(self, target).inflect(phrase)?;
        Ok(inflection.into_text())
    }
}
