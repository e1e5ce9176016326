//! The words of a phrase with their analyses, and what each analysis costs.
//!
//! The lexicon speaks first. With a grammar of version 2, each guesser of names then adds its own
//! view of a capitalized word, so that the rest of the phrase can overrule a line of the lexicon.

use std::ops::Range;

use super::Inflector;
use super::name_guesser::{Guess, Guesser};
use super::name_type::has_name_type;
use super::spelling::{self, Shape};
use crate::chart::LimitError;
use crate::grammar::composed;
use crate::{Features, ReadingRef, Tag, Worker};

const MOST_TOKENS: usize = 100;
/// The costs in a phrase grammar are measured against these.
const COST_PER_LIKELIER_LEMMA: u32 = 2;
const COST_OF_ANALYZERS_GUESS: u32 = 3;
/// Of a guess that the lexicon contradicts, or of a name that lacks its capital.
const COST_AGAINST_EVIDENCE: u32 = 5;
const COST_OF_GUESSED_LEMMA: u32 = 2;
const COST_OF_SMALL_GUESS: u32 = 8;
/// Letters. A word in capitals that is no longer is not guessed to be a name.
const LONGEST_ACRONYM: usize = 3;
/// The Zipf frequency under which a name is rare. Only induced entries are so by default.
const RARE: f32 = 2.0;

#[derive(Debug)]
pub(super) struct Word {
    /// Its place in the phrase, in bytes.
    pub(super) span: Range<usize>,
    /// With composed accents.
    pub(super) form: String,
    pub(super) lowercased: String,
    pub(super) shape: Shape,
    pub(super) analyses: Vec<Analysis>,
}

#[derive(Clone, Debug)]
pub(super) struct Analysis {
    pub(super) lemma: String,
    pub(super) tag: Tag,
    pub(super) cost: u32,
    pub(super) features: Features,
    pub(super) is_guess: bool,
    /// A rare name is trusted only if its ending settles how it declines.
    is_rare: bool,
    pub(super) is_doubtful: bool,
    /// The number of the model that a guessed name imitates.
    pub(super) model: Option<usize>,
}

impl Analysis {
    /// Whether the two differ at most in their tags.
    pub(super) fn is_of_same_word(&self, other: &Self) -> bool {
        self.features == other.features
            && self.is_guess == other.is_guess
            && self.lemma == other.lemma
    }

    fn is_name(&self) -> bool {
        self.lemma.starts_with(char::is_uppercase)
    }
}

impl Inflector {
    /// `may_be_oblique` asks for guesses in all cases, and not only in that of a dictionary.
    pub(super) fn words(
        &self,
        worker: &mut Worker,
        phrase: &str,
        may_be_oblique: bool,
    ) -> Result<Vec<Word>, LimitError> {
        let mut tokens = self.tokenizer.tokens(phrase);
        let mut words = Vec::new();
        for token in tokens.by_ref().take(MOST_TOKENS) {
            let form = composed(token.text()).into_owned();
            words.push(Word {
                span: token.span(),
                lowercased: form.to_lowercase(),
                shape: Shape::of(&form),
                form,
                analyses: Vec::new(),
            });
        }
        let length = words.len() + tokens.count();
        if length > MOST_TOKENS {
            let limit = MOST_TOKENS;
            return Err(LimitError::Length { length, limit });
        }
        let has_capitals = words.iter().any(|word| word.shape.starts_with_capital());
        let mut joined_at = None;
        for word in &mut words {
            // The part of a name after its hyphen may start with a small letter.
            let expects_capital = has_capitals && joined_at != Some(word.span.start);
            joined_at = (word.form == "-").then_some(word.span.end);
            self.look_up(worker, word, expects_capital);
            if self.guesses_names() && self.may_be_name(word, expects_capital) {
                self.guess_names(word, may_be_oblique);
            }
        }
        Ok(words)
    }

    fn guesses_names(&self) -> bool {
        !self.names.guessers.is_empty()
    }

    /// An acronym is no name to guess at, nor is a small word that is known only in other cases.
    fn may_be_name(&self, word: &Word, expects_capital: bool) -> bool {
        let mut known = word.analyses.iter().filter(|it| !it.is_guess);
        let is_oblique =
            |it: &Analysis| self.rules.is_in_other_case(self.analyzer.tagset(), it.tag);
        match word.shape {
            _ if word.form.contains(char::is_numeric) => false,
            Shape::Title => true,
            Shape::Upper => {
                let is_short = word.form.chars().count() <= LONGEST_ACRONYM;
                !is_short && !known.any(|it| it.lemma == word.form)
            }
            Shape::Small => {
                !expects_capital && (known.clone().next().is_none() || !known.all(is_oblique))
            }
            Shape::Initial | Shape::Digit | Shape::Mark => false,
        }
    }

    /// A known word gets none of the analyzer's guesses. An unknown one gets the unknown tag beside
    /// them, so that the grammar can tell.
    fn look_up(&self, worker: &mut Worker, word: &mut Word, expects_capital: bool) {
        let mut guesses = Vec::new();
        for reading in worker.analyze(&word.form) {
            if !reading.is_guess() {
                word.analyses.push(self.analysis(reading));
            } else if word.analyses.is_empty() {
                guesses.push(self.analysis(reading));
            }
        }
        if word.shape != Shape::Title {
            self.look_up_as_name(worker, word, expects_capital);
        }
        let is_known = !word.analyses.is_empty();
        if !is_known {
            if self.guesses_names() && word.shape.starts_with_capital() {
                guesses.retain(|guess| !guess.is_name());
                guesses
                    .iter_mut()
                    .for_each(|guess| guess.cost += COST_AGAINST_EVIDENCE);
            }
            word.analyses = guesses;
        }
        self.rank(&mut word.analyses);
        if !is_known {
            word.analyses.push(Analysis {
                lemma: word.form.clone(),
                tag: self.analyzer.tagset().unknown(),
                cost: 0,
                features: Features::default(),
                is_guess: true,
                is_rare: true,
                is_doubtful: true,
                model: None,
            });
        }
    }

    /// Looks for `Novák` where `novák` or `NOVÁK` was typed.
    fn look_up_as_name(&self, worker: &mut Worker, word: &mut Word, expects_capital: bool) {
        let is_known = !word.analyses.is_empty();
        let lacks_capital = self.guesses_names() && word.shape == Shape::Small;
        if self.guesses_names() && word.shape == Shape::Upper {
            // The analyzer has them already, but as rarer than they are.
            word.analyses
                .retain(|it| Shape::of(&it.lemma) != Shape::Title);
        } else if is_known && (expects_capital || !lacks_capital) {
            return;
        }
        for reading in worker.analyze(&spelling::as_name(&word.form)) {
            let mut analysis = self.analysis(reading);
            analysis.cost += if lacks_capital {
                COST_AGAINST_EVIDENCE
            } else {
                0
            };
            if !analysis.is_guess && (!is_known || analysis.is_name()) {
                word.analyses.push(analysis);
            }
        }
    }

    fn analysis(&self, reading: ReadingRef<'_>) -> Analysis {
        let is_guess = reading.is_guess();
        let guessing = if is_guess { COST_OF_ANALYZERS_GUESS } else { 0 };
        Analysis {
            lemma: reading.lemma.to_owned(),
            tag: reading.tag,
            cost: self.rules.cost_of(reading.tag, reading.lemma) + guessing,
            features: self.features(reading),
            is_guess,
            is_rare: reading.score() < RARE,
            is_doubtful: is_guess,
            model: None,
        }
    }

    /// A name whose line states no kind, as a user's may not, gets the kinds that its tag allows.
    fn features(&self, reading: ReadingRef<'_>) -> Features {
        let stated = reading.features();
        if !reading.lemma.starts_with(char::is_uppercase)
            || has_name_type(self.analyzer.tagset(), stated)
        {
            return stated;
        }
        let mut unmarked = self.rules.unmarked_names.iter();
        let found = unmarked.find(|(tags, _)| tags.matches(reading.tag));
        found.map_or(stated, |(_, types)| stated.union(*types))
    }

    /// The forms of one word share a rank, since only the context can tell them apart. Names that
    /// have guessers are not ranked: how often a text has them says little about a list of customers.
    fn rank(&self, analyses: &mut [Analysis]) {
        let mut firsts: Vec<usize> = Vec::new();
        for at in 0..analyses.len() {
            let this = &analyses[at];
            if self.guesses_names() && this.is_name() {
                continue;
            }
            let is_same =
                |other: &Analysis| other.lemma == this.lemma && other.tag.get(0) == this.tag.get(0);
            let rank = firsts.iter().position(|&first| is_same(&analyses[first]));
            let rank = rank.unwrap_or_else(|| {
                firsts.push(at);
                firsts.len() - 1
            });
            analyses[at].cost += rank as u32 * COST_PER_LIKELIER_LEMMA;
        }
    }

    fn guess_names(&self, word: &mut Word, may_be_oblique: bool) {
        let name = spelling::as_name(&word.form);
        let listed = word.analyses.iter().take_while(|it| !it.is_guess).count();
        let lacks_capital = word.shape == Shape::Small;
        let base_cost = if lacks_capital {
            COST_OF_SMALL_GUESS
        } else {
            0
        };
        for guesser in &self.names.guessers {
            let models = guesser.models_for(&word.lowercased);
            if models
                .first()
                .is_some_and(|&first| self.names.models[first].is_doubtful)
            {
                let entries = word.analyses[..listed].iter_mut();
                for entry in entries.filter(|it| it.is_rare && guesser.is_for(it.tag, it.features))
                {
                    entry.is_doubtful |= entry.lemma == name;
                }
            }
            let mut add = |guess: Guess<'_>, is_headword: bool| {
                let known = &word.analyses[..listed];
                if let Some(objection) = self.objection(known, guesser, guess.tag, may_be_oblique) {
                    let mut analysis = self.guessed(&guess, is_headword);
                    analysis.cost += base_cost + objection;
                    analysis.is_doubtful |= lacks_capital;
                    word.analyses.push(analysis);
                }
            };
            self.names
                .as_headword(&self.analyzer, models, &name, |guess| {
                    if may_be_oblique
                        || !self
                            .rules
                            .is_in_other_case(self.analyzer.tagset(), guess.tag)
                    {
                        add(guess, true);
                    }
                });
            if may_be_oblique {
                (self.names)
                    .as_other_form(&self.analyzer, guesser, &name, |guess| add(guess, false));
            }
        }
    }

    fn guessed(&self, guess: &Guess<'_>, is_headword: bool) -> Analysis {
        let model = &self.names.models[guess.model];
        let guessing = if is_headword {
            0
        } else {
            COST_OF_GUESSED_LEMMA
        };
        Analysis {
            lemma: [guess.stem, &model.ending].concat(),
            tag: guess.tag,
            cost: model.cost + guessing,
            features: model.name_types,
            is_guess: true,
            is_rare: true,
            is_doubtful: model.is_doubtful || !is_headword,
            model: Some(guess.model),
        }
    }

    /// What the lexicon's analyses add to the cost of a guess; `None` if they make it needless.
    fn objection(
        &self,
        known: &[Analysis],
        guesser: &Guesser,
        guess: Tag,
        may_be_oblique: bool,
    ) -> Option<u32> {
        let tagset = self.analyzer.tagset();
        let is_guess_oblique = self.rules.is_in_other_case(tagset, guess);
        let mut objection = 0;
        for listed in known {
            let is_rival = guesser.is_for(listed.tag, listed.features);
            let is_oblique = self.rules.is_in_other_case(tagset, listed.tag);
            let agrees =
                is_oblique == is_guess_oblique && self.rules.may_agree(tagset, listed.tag, guess);
            let is_foreign_word =
                agrees && listed.is_name() && !has_name_type(tagset, listed.features);
            if is_rival && agrees {
                return None;
            } else if is_foreign_word || (is_rival && !is_oblique) || (may_be_oblique && is_oblique)
            {
                objection = COST_AGAINST_EVIDENCE;
            } else if !is_oblique && !listed.is_name() && listed.tag.get(0) == guess.get(0) {
                objection = objection.max(COST_PER_LIKELIER_LEMMA);
            }
        }
        Some(objection)
    }
}
