//! Finds the likeliest way to inflect a phrase, and the close rivals that would give another text.

use super::cells::Category;
use super::forms::Generator;
use super::plan::{Change, Detour, Goal, Plan};
use super::roots::Root;
use super::rules::Rules;
use super::words::{MOST_TOKENS, Word};
use super::{Chart, Constituent, Forest, InflectError, Inflector};
use crate::chart::LimitError;
use crate::phrase::Limits;

const MOST_STEPS: usize = 200_000;
const COST_PER_TOKEN_LEFT: u32 = 10;
const USUAL_COST_OF_RULES: u32 = 1;
/// A tree that differs from the best in more places adds nothing that simpler rivals do not show.
const MOST_DETOURS: usize = 2;
const MOST_TREES: usize = 400;

/// What the caller knows about the phrase as it is given.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Hints {
    pub(super) gender: Option<u8>,
    pub(super) kind: Option<u8>,
    pub(super) case: Option<u8>,
    /// The phrase is wanted in the case of a dictionary, and so is likely to be given in another.
    pub(super) is_going_back: bool,
}

impl Hints {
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
    constituent: Constituent<'c>,
    root: Root,
    cost: u32,
}

/// One inflected text, and the tree that it rests on.
#[derive(Debug)]
pub(super) struct Outcome {
    pub(super) text: String,
    pub(super) root: Root,
    /// The gender that the head has in the new text, which numerals agree with.
    pub(super) new_gender: Option<u8>,
    pub(super) is_doubtful: bool,
    pub(super) is_partial: bool,
    cost: u32,
}

/// A parsed phrase, which can be put into any case.
pub(super) struct Search<'s> {
    pub(super) inflector: &'s Inflector,
    pub(super) phrase: &'s str,
    pub(super) words: &'s [Word],
    pub(super) forest: Forest<'s>,
}

impl Inflector {
    /// Parses a phrase as far as its best tree and the rivals need.
    ///
    /// Most phrases cost little more than their words must. So the chart is first filled only up to
    /// such a cost, and wholly only if that leaves out a tree that might matter.
    pub(super) fn parse(
        &self,
        chart: &mut Chart,
        words: &[Word],
        hints: Hints,
    ) -> Result<(), LimitError> {
        let tagset = self.analyzer.tagset();
        let margin = self.rules.margin;
        let up_to = |ceiling| Limits {
            words: MOST_TOKENS,
            steps: MOST_STEPS,
            ceiling,
        };
        // Without a favoured kind, the choice of a gender looks at trees of any cost.
        if hints.gender.is_none() || self.rules.favoured_kind.is_some() {
            let least = |word: &Word| {
                let real = word.analyses.iter().filter(|it| it.tag != tagset.unknown());
                real.map(|it| it.cost).min().unwrap_or(0)
            };
            let usual = words.iter().map(least).sum::<u32>() + USUAL_COST_OF_RULES;
            chart.fill(&self.grammar, words, up_to(usual + margin))?;
            let search = Search {
                inflector: self,
                phrase: "",
                words,
                forest: chart.forest(&self.grammar),
            };
            if search
                .candidates(hints)
                .is_ok_and(|best| best[0].cost <= usual)
            {
                return Ok(());
            }
        }
        chart.fill(&self.grammar, words, up_to(Limits::NO_CEILING))
    }
}

impl<'s> Search<'s> {
    /// The candidates that fit the hints and cost about as little as the best, the best first.
    pub(super) fn candidates(&self, hints: Hints) -> Result<Vec<Candidate<'s>>, InflectError> {
        let mut all = self.phrases(hints);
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
        all.sort_by_key(|it| (it.cost, it.constituent.score().places, it.root.values));
        if let Some(gender) = hints.gender {
            self.keep_gender(&mut all, gender);
        }
        let most = all.first().ok_or(InflectError::OtherGender)?.cost + self.inflector.rules.margin;
        all.retain(|it| it.cost <= most);
        Ok(all)
    }

    /// Every phrase that starts at the first word, the widest first.
    fn phrases(&self, hints: Hints) -> Vec<Candidate<'s>> {
        let Inflector { grammar, roots, .. } = self.inflector;
        let mut all = Vec::new();
        let cells = self.forest.cells().iter().rev();
        for cell in cells.take_while(|cell| cell.span.start == 0) {
            let for_rest = (self.words.len() - cell.span.end) as u32 * COST_PER_TOKEN_LEFT;
            for constituent in self.forest.constituents(cell) {
                roots.visit(grammar, constituent, |root| {
                    let cost = constituent.score().cost + for_rest + self.prior(root, hints);
                    all.push(Candidate {
                        constituent,
                        root,
                        cost,
                    });
                });
            }
        }
        all
    }

    /// What a root costs for being unlike the phrases that come with such a request.
    fn prior(&self, root: Root, hints: Hints) -> u32 {
        let rules = &self.inflector.rules;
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

    /// The different texts that the candidates give, the likeliest first. Only a failure of the best
    /// tree is an error.
    pub(super) fn outcomes(
        &self,
        generator: &mut Generator,
        candidates: &[Candidate<'s>],
        goal: Goal,
        follows_preposition: bool,
    ) -> Result<Vec<Outcome>, InflectError> {
        let most = candidates.first().map_or(0, |it| it.cost) + self.inflector.rules.margin;
        let mut trees: Vec<(Candidate<'s>, Vec<Detour>)> = Vec::new();
        trees.extend(candidates.iter().map(|&candidate| (candidate, Vec::new())));
        let mut outcomes: Vec<Outcome> = Vec::new();
        let mut forms = Vec::new();
        let mut next = 0;
        while let Some((candidate, taken)) = trees.get(next).cloned() {
            let (top, values) = (candidate.constituent, candidate.root.values);
            let mut plan = self.inflector.plan(self.words, top, values, &taken, goal);
            if follows_preposition {
                self.inflector.mark_preposition(&mut plan);
            }
            match self.text(generator, &plan, goal, &mut forms) {
                Ok(text) => add(&mut outcomes, self.outcome(text, candidate, &plan)),
                Err(cause) if next == 0 => return Err(cause),
                Err(_) => {}
            }
            for detour in plan
                .detours
                .into_iter()
                .filter(|_| taken.len() < MOST_DETOURS)
            {
                let cost = candidate.cost + detour.cost;
                if cost <= most {
                    trees.push((
                        Candidate { cost, ..candidate },
                        [&taken[..], &[detour]].concat(),
                    ));
                }
            }
            next += 1;
            if next == MOST_TREES {
                outcomes[0].is_doubtful = true;
                break;
            }
        }
        outcomes.sort_by_key(|it| it.cost);
        Ok(outcomes)
    }

    fn outcome(&self, text: String, candidate: Candidate<'_>, plan: &Plan) -> Outcome {
        let position = self.inflector.rules.position(Category::Gender);
        let head = plan.changes.iter().find(|change| change.follows_number);
        Outcome {
            text,
            root: candidate.root,
            new_gender: head.zip(position).map(|(head, at)| head.to.get(at)),
            is_doubtful: plan.is_doubtful,
            is_partial: candidate.constituent.span().end < self.words.len(),
            cost: candidate.cost,
        }
    }

    /// The phrase with the plan's changes. `forms` holds those that other trees have needed.
    fn text(
        &self,
        generator: &mut Generator,
        plan: &Plan,
        goal: Goal,
        forms: &mut Vec<(Change, Option<String>)>,
    ) -> Result<String, InflectError> {
        let position = self.inflector.rules.position(Category::Number);
        if let Some((number, at)) = goal.number.zip(position)
            && !plan.changes.is_empty()
            && !(plan.changes.iter()).any(|it| it.follows_number || it.to.get(at) == number)
        {
            return Err(InflectError::FixedNumber);
        }
        let mut text = String::with_capacity(2 * self.phrase.len());
        let mut copied = 0;
        for change in &plan.changes {
            let word = &self.words[change.word];
            let known = forms.iter().position(|(known, _)| known == change);
            let at = known.unwrap_or(forms.len());
            if known.is_none() {
                forms.push((*change, self.inflector.form(generator, word, change)?));
            }
            if let Some(form) = &forms[at].1 {
                text += &self.phrase[copied..word.span.start];
                text += form;
                copied = word.span.end;
            }
        }
        Ok(text + &self.phrase[copied..])
    }
}

/// Of the trees with one text, the first stands for all, at the cost of the cheapest.
fn add(outcomes: &mut Vec<Outcome>, new: Outcome) {
    match outcomes.iter_mut().find(|known| known.text == new.text) {
        Some(known) => known.cost = known.cost.min(new.cost),
        None => outcomes.push(new),
    }
}
