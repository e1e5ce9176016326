//! Weighs the guesses about a name against what the lexicon says.
//!
//! Each guesser adds its own view of a word, at a cost. So the rest of the phrase can overrule a
//! line of the lexicon, which may know a woman's name only as a man's surname.

use compact_str::CompactString;

use super::Inflector;
use super::name_guesser::{Guess, Guesser};
use super::spelling;
use super::words::{Analysis, COST_AGAINST_EVIDENCE, COST_PER_LIKELIER_LEMMA, Capital, Entry};
use crate::Tag;
use crate::phrase::Shape;

const COST_OF_GUESSED_LEMMA: u32 = 2;
const COST_OF_OMITTED_CAPITAL: u32 = 8;
/// Of taking a form of a common name for an odd nominative.
const COST_AGAINST_COMMON_NAME: u32 = 12;
/// Letters. Words this short are mostly acronyms, prepositions and the like.
const LONGEST_SHORT_WORD: usize = 3;
/// Zipf frequencies.
const RARE: f32 = 2.5;
const COMMON: f32 = 4.3;

impl Inflector {
    /// An acronym is no name to guess at, nor is the *Na* of *Na Kampě*. A known word with no capital
    /// may only be a surname.
    pub(super) fn may_be_name(&self, word: &Entry, is_first: bool) -> bool {
        let mut known = word.analyses.iter().filter(|it| !it.is_guess).peekable();
        let is_short = word.form.chars().count() <= LONGEST_SHORT_WORD;
        match word.shape {
            _ if word.capital == Capital::Missing || word.form.contains(char::is_numeric) => false,
            Shape::Title => {
                !(is_first && is_short && known.peek().is_some() && known.all(|it| !it.is_name()))
            }
            Shape::Upper => !is_short && !known.any(|it| it.lemma == word.form),
            Shape::Small if word.capital == Capital::Needless || known.peek().is_none() => true,
            Shape::Small => !is_first && !known.all(|it| self.is_oblique(it.tag)),
            Shape::Initial | Shape::Digit | Shape::Mark => false,
        }
    }

    fn is_oblique(&self, tag: Tag) -> bool {
        self.rules.is_in_other_case(self.analyzer.tagset(), tag)
    }

    pub(super) fn guess_names(&self, word: &mut Entry, may_be_oblique: bool) {
        let name = CompactString::from(spelling::as_name(&word.form));
        let listed = word.analyses.iter().take_while(|it| !it.is_guess).count();
        let lacks_capital = word.capital == Capital::Omitted;
        if may_be_oblique {
            discount_rarer_names(&mut word.analyses[..listed]);
        }
        for guesser in &self.names.guessers {
            let models = guesser.models_for(&word.lowercased);
            // A rare entry is trusted only if its ending settles how it declines.
            if models
                .first()
                .is_some_and(|&first| self.names.models[first].is_doubtful)
            {
                for entry in &mut word.analyses[..listed] {
                    entry.is_doubtful |= entry.frequency < RARE
                        && guesser.is_for(entry.tag, entry.features)
                        && entry.lemma == name;
                }
            }
            let mut add = |guess: Guess<'_>, is_headword: bool| {
                let known = &word.analyses[..listed];
                if let Some(objection) = self.objection(known, guesser, &guess, may_be_oblique) {
                    let mut analysis = self.guessed(&guess, is_headword.then_some(&name));
                    analysis.cost += objection
                        + if lacks_capital {
                            COST_OF_OMITTED_CAPITAL
                        } else {
                            0
                        };
                    analysis.is_doubtful |= lacks_capital;
                    word.analyses.push(analysis);
                }
            };
            self.names
                .as_headword(&self.analyzer, models, &name, |guess| {
                    if may_be_oblique || !self.is_oblique(guess.tag) {
                        add(guess, true);
                    }
                });
            if may_be_oblique {
                (self.names).as_other_form(
                    &self.analyzer,
                    guesser,
                    (&name, &word.lowercased),
                    |guess| add(guess, false),
                );
            }
        }
    }

    /// `headword` is the word itself, if it is guessed to be its own lemma.
    fn guessed(&self, guess: &Guess<'_>, headword: Option<&CompactString>) -> Analysis {
        let model = &self.names.models[guess.model];
        let (lemma, guessing) = match headword {
            Some(name) => (name.clone(), 0),
            None => (
                CompactString::from(guess.stem) + &model.ending,
                COST_OF_GUESSED_LEMMA,
            ),
        };
        Analysis {
            lemma,
            tag: guess.tag,
            cost: model.cost + guessing,
            features: model.name_types,
            is_guess: true,
            frequency: 0.0,
            is_doubtful: model.is_doubtful || headword.is_none(),
            model: Some(guess.model as u32),
        }
    }

    /// What the lexicon's analyses add to the cost of a guess; `None` if they make it needless.
    fn objection(
        &self,
        known: &[Analysis],
        guesser: &Guesser,
        guess: &Guess<'_>,
        may_be_oblique: bool,
    ) -> Option<u32> {
        let tagset = self.analyzer.tagset();
        let is_odd = self.names.models[guess.model].is_doubtful;
        let is_guess_oblique = self.is_oblique(guess.tag);
        let mut greatest = 0;
        for listed in known {
            let is_rival = guesser.is_for(listed.tag, listed.features);
            let is_oblique = self.is_oblique(listed.tag);
            let agrees = || {
                is_oblique == is_guess_oblique
                    && self.rules.may_agree(tagset, listed.tag, guess.tag)
            };
            let is_foreign_word = || !self.name_types.meets(listed.features) && agrees();
            let objection = match (is_oblique, listed.is_name()) {
                _ if is_rival && agrees() => return None,
                (true, true) if is_odd && listed.frequency >= COMMON => COST_AGAINST_COMMON_NAME,
                (true, _) if may_be_oblique => COST_AGAINST_EVIDENCE,
                (false, _) if is_rival => COST_AGAINST_EVIDENCE,
                (false, true) if is_foreign_word() => COST_AGAINST_EVIDENCE,
                (false, false) if listed.tag.get(0) == guess.tag.get(0) => COST_PER_LIKELIER_LEMMA,
                _ => 0,
            };
            greatest = greatest.max(objection);
        }
        Some(greatest)
    }
}

/// Where the lemma is what is asked for, a rarer name of the same kind is no rival: *Petra* is not from *Petro*.
fn discount_rarer_names(analyses: &mut [Analysis]) {
    const MUCH_RARER: f32 = 1.0;
    for at in 0..analyses.len() {
        let this = &analyses[at];
        let is_commoner = |other: &Analysis| {
            other.tag == this.tag
                && other.features.meets(this.features)
                && other.frequency - this.frequency >= MUCH_RARER
        };
        if analyses.iter().any(is_commoner) {
            analyses[at].cost += COST_AGAINST_EVIDENCE;
        }
    }
}
