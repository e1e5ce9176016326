//! Parses a phrase, and finds the constituents that may be the whole of it.

use super::cells::Category;
use super::forms::Generator;
use super::memo::Memo;
use super::roots::{Root, Sort};
use super::rules::Rules;
use super::words::{MOST_TOKENS, Word};
use super::{Chart, Constituent, Forest, InflectError, Inflector};
use crate::phrase::{Aim, Limits};

const MOST_STEPS: usize = 200_000;
const COST_PER_TOKEN_LEFT: u32 = 10;
const USUAL_COST_OF_RULES: u32 = 2;
/// A ceiling that is too low is doubled, up to this one. Then there is none.
const HIGHEST_CEILING: u32 = 32;
/// A phrase that costs so much more in its row's gender than in another contradicts the row.
const COST_OF_CONTRADICTION: u32 = 10;

/// The buffers that one thread needs. The inflector keeps them between calls.
#[derive(Debug)]
pub(super) struct Buffers {
    pub(super) generator: Generator,
    pub(super) chart: Chart,
    pub(super) memo: Memo,
}

/// What the caller knows about the phrase as it is given, and what bears on its trees.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Hints {
    pub(super) gender: Option<u8>,
    pub(super) kind: Option<u8>,
    pub(super) case: Option<u8>,
    /// The phrase is wanted in the case of a dictionary, and so is likely to be given in another.
    pub(super) is_going_back: bool,
    /// The gender is from a row of a table, and the phrase may cast doubt on it.
    pub(super) may_doubt_gender: bool,
    pub(super) is_surname: bool,
    /// The kind that the request suggests, and the cost of the others.
    pub(super) likely_kind: Option<(u8, u32)>,
    /// The request leaves a subject in its case, so the phrase may have a verb.
    pub(super) may_be_clause: bool,
    pub(super) follows_preposition: bool,
    pub(super) spells_numbers: bool,
}

impl Hints {
    fn allow(self, sort: Sort) -> bool {
        match sort {
            Sort::Phrase => true,
            Sort::Clause => self.may_be_clause,
            Sort::Surname => self.is_surname,
        }
    }

    /// Whether the phrase is read in another case than a dictionary's, and nothing led to expect so.
    pub(super) fn is_surprised_by(self, root: Root, rules: &Rules) -> bool {
        let cases = rules.first_case.as_ref().zip(root.case);
        self.case.is_none()
            && !self.is_going_back
            && cases.is_some_and(|(first, case)| case != first.case)
    }
}

/// A constituent that may be the whole phrase.
#[derive(Clone, Copy)]
pub(super) struct Candidate<'c> {
    pub(super) constituent: Constituent<'c>,
    pub(super) root: Root,
    pub(super) cost: u32,
    pub(super) is_doubtful: bool,
}

/// What comes of parsing a phrase up to some cost.
#[derive(Clone, Debug)]
pub(super) enum Attempt<T> {
    Settled(T),
    /// The best tree or a rival may cost more. This is the ceiling to try next.
    Needs(u32),
}

/// A parsed phrase, which can be put into any case.
pub(super) struct Search<'s> {
    pub(super) inflector: &'s Inflector,
    pub(super) phrase: &'s str,
    pub(super) words: &'s [Word],
    pub(super) hints: Hints,
    forest: Forest<'s>,
}

impl Inflector {
    /// Looks the words of a phrase up, and lends `read` a thread's buffers. Blank text gives the default.
    pub(super) fn with_words<T: Default>(
        &self,
        phrase: &str,
        hints: Hints,
        read: impl FnOnce(&[Word], &mut Buffers) -> Result<T, InflectError>,
    ) -> Result<T, InflectError> {
        let mut buffers = self.spare_buffers.take().unwrap_or_else(|| {
            Box::new(Buffers {
                generator: Generator::new(self.analyzer.worker()),
                chart: Chart::default(),
                memo: Memo::default(),
            })
        });
        buffers.memo.make_room();
        let may_be_oblique = hints.is_going_back || hints.case.is_some();
        let found = match self.words(&mut buffers, phrase, may_be_oblique) {
            Ok(words) if words.is_empty() => Ok(T::default()),
            Ok(words) => read(&words, &mut buffers),
            Err(cause) => Err(cause),
        };
        self.spare_buffers.give_back(buffers);
        found
    }

    /// Parses a phrase as far as its best tree and the rivals need, and lets `read` look at the result.
    pub(super) fn search<T: Default>(
        &self,
        phrase: &str,
        hints: Hints,
        read: impl FnOnce(&Search<'_>, &mut Generator) -> Result<T, InflectError>,
    ) -> Result<T, InflectError> {
        self.with_words(phrase, hints, |words, buffers| {
            let mut ceiling = self.first_ceiling(words, hints);
            loop {
                self.take_words(&mut buffers.chart, words, hints, ceiling)?;
                match self.parse(&mut buffers.chart, phrase, words, hints, ceiling)? {
                    Attempt::Settled(search) => return read(&search, &mut buffers.generator),
                    Attempt::Needs(higher) => ceiling = higher,
                }
            }
        })
    }

    /// Most phrases cost little more than their words must. So the chart is first filled only up to
    /// such a cost, and further only if that leaves out a tree that might matter.
    pub(super) fn first_ceiling(&self, words: &[Word], hints: Hints) -> u32 {
        let unknown = self.analyzer.tagset().unknown();
        let least = |word: &Word| {
            let real = word.analyses.iter().filter(|it| it.tag != unknown);
            real.map(|it| it.cost).min().unwrap_or(0)
        };
        let usual = words.iter().map(least).sum::<u32>() + USUAL_COST_OF_RULES;
        // Without a favoured kind, the choice of a gender looks at trees of any cost.
        let may_prune = hints.gender.is_none() || self.rules.favoured_kind.is_some();
        match may_prune {
            true => usual + self.rules.margin,
            false => Limits::NO_CEILING,
        }
    }

    /// Gives the chart those matches of the words that a phrase within the ceiling might use.
    pub(super) fn take_words(
        &self,
        chart: &mut Chart,
        words: &[Word],
        hints: Hints,
        ceiling: u32,
    ) -> Result<(), InflectError> {
        chart.take_words(&self.grammar, words, limits(ceiling))?;
        let aim = Aim {
            tops: self.roots.symbols(|sort| hints.allow(sort)),
            cost_per_word_left: COST_PER_TOKEN_LEFT,
            ceiling,
        };
        chart.narrow(&self.grammar, aim);
        Ok(())
    }

    /// Parses the words that the chart has [taken](Self::take_words).
    pub(super) fn parse<'s>(
        &'s self,
        chart: &'s mut Chart,
        phrase: &'s str,
        words: &'s [Word],
        hints: Hints,
        ceiling: u32,
    ) -> Result<Attempt<Search<'s>>, InflectError> {
        chart.fill(&self.grammar, limits(ceiling))?;
        let search = Search::new(self, phrase, words, hints, chart);
        if ceiling == Limits::NO_CEILING {
            return Ok(Attempt::Settled(search));
        }
        let best = search.candidates().ok().map(|all| all[0]);
        let best = best.filter(|it| !hints.is_surname || it.root.sort == Sort::Surname);
        let needed = best.map_or(Limits::NO_CEILING, |it| it.cost + self.rules.margin);
        let doubled = 2 * ceiling;
        Ok(match needed <= ceiling {
            true => Attempt::Settled(search),
            false if doubled > HIGHEST_CEILING => Attempt::Needs(needed),
            false => Attempt::Needs(needed.min(doubled)),
        })
    }
}

pub(super) fn limits(ceiling: u32) -> Limits {
    Limits {
        words: MOST_TOKENS,
        steps: MOST_STEPS,
        ceiling,
    }
}

impl<'s> Search<'s> {
    pub(super) fn new(
        inflector: &'s Inflector,
        phrase: &'s str,
        words: &'s [Word],
        hints: Hints,
        chart: &'s Chart,
    ) -> Self {
        Self {
            inflector,
            phrase,
            words,
            hints,
            forest: chart.forest(&inflector.grammar),
        }
    }

    pub(super) fn is_partial(&self, candidate: &Candidate<'_>) -> bool {
        candidate.constituent.span().end < self.words.len()
    }

    /// The candidates that fit the hints and cost about as little as the best, the best first.
    pub(super) fn candidates(&self) -> Result<Vec<Candidate<'s>>, InflectError> {
        let hints = self.hints;
        let mut all = self.phrases();
        if all.is_empty() {
            return Err(InflectError::NoHead);
        }
        all.retain(|it| hints.kind.is_none() || it.root.kind == hints.kind);
        if all.is_empty() {
            return Err(InflectError::OtherKind);
        }
        all.retain(|it| hints.case.is_none() || it.root.case == hints.case);
        if all.is_empty() {
            return Err(InflectError::OtherCase);
        }
        if all.iter().any(|it| it.root.sort == Sort::Surname) {
            all.retain(|it| it.root.sort == Sort::Surname);
        }
        all.sort_by_key(|it| (it.cost, it.constituent.score().places, it.root.values));
        if let Some(gender) = hints.gender {
            let too_dear = all[0].cost + COST_OF_CONTRADICTION;
            self.keep_gender(&mut all, gender);
            for candidate in &mut all {
                candidate.is_doubtful = hints.may_doubt_gender && candidate.cost >= too_dear;
            }
        }
        let most = all.first().ok_or(InflectError::OtherGender)?.cost + self.inflector.rules.margin;
        all.retain(|it| it.cost <= most);
        Ok(all)
    }

    /// Every phrase that starts at the first word and is of a sort that the hints allow,
    /// the widest first.
    fn phrases(&self) -> Vec<Candidate<'s>> {
        let Inflector { grammar, roots, .. } = self.inflector;
        let mut all = Vec::new();
        let cells = self.forest.cells().iter().rev();
        for cell in cells.take_while(|cell| cell.span.start == 0) {
            let for_rest = (self.words.len() - cell.span.end) as u32 * COST_PER_TOKEN_LEFT;
            let is_allowed =
                |sort| self.hints.allow(sort) && (sort != Sort::Surname || for_rest == 0);
            for constituent in self.forest.constituents(cell) {
                roots.visit(grammar, constituent, is_allowed, |root| {
                    let cost = constituent.score().cost + for_rest + self.prior(root);
                    all.push(Candidate {
                        constituent,
                        root,
                        cost,
                        is_doubtful: false,
                    });
                });
            }
        }
        all
    }

    /// What a root costs for being unlike the phrases that come with such a request.
    fn prior(&self, root: Root) -> u32 {
        let (rules, hints) = (&self.inflector.rules, self.hints);
        let mut cost = 0;
        if let Some(first) = &rules.first_case
            && hints.case.is_none()
            && root.case.is_some_and(|case| case != first.case)
        {
            cost += if hints.is_going_back {
                first.cost_going_back
            } else {
                first.cost_of_others
            };
        }
        if let Some(favoured) = &rules.favoured_kind
            && hints
                .gender
                .is_some_and(|gender| favoured.genders.contains(&gender))
            && root.kind != Some(favoured.kind)
        {
            cost += favoured.cost_of_others;
        }
        if let Some((kind, cost_of_others)) = hints.likely_kind
            && root.kind != Some(kind)
        {
            cost += cost_of_others;
        }
        cost
    }

    /// Another gender may stand in for the one asked. If no cost tells them apart, it must explain
    /// more of the phrase.
    fn keep_gender(&self, all: &mut Vec<Candidate<'s>>, gender: u8) {
        let rules = &self.inflector.rules;
        let stand_in = rules.stand_in(Category::Gender, gender).unwrap_or(gender);
        let reach = |gender| {
            let best = all.iter().find(|it| it.root.gender == Some(gender))?;
            Some(best.constituent.span().end)
        };
        let kept = match rules.favoured_kind {
            Some(_) => [gender, stand_in],
            None if reach(stand_in) > reach(gender) => [stand_in; 2],
            None => [gender; 2],
        };
        all.retain(|it| it.root.gender.is_some_and(|gender| kept.contains(&gender)));
    }
}
