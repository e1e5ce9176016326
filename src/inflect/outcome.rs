//! Writes the text of each tree that is about as cheap as the best.

use std::collections::VecDeque;
use std::ops::Range;

use super::InflectError;
use super::cells::Category;
use super::figures::Spelled;
use super::forms::{Form, Generator};
use super::plan::{Change, Detour, Goal, Plan};
use super::roots::Root;
use super::search::{Candidate, Search};
use crate::Tag;

/// A tree that differs from the best in more places adds nothing that simpler rivals do not show.
const MOST_DETOURS: usize = 2;
const MOST_TREES: usize = 400;

/// One way to read a phrase, apart from the chart that it was found in.
#[derive(Debug)]
pub(super) struct Tree {
    root: Root,
    cost: u32,
    is_partial: bool,
    plan: Plan,
}

/// One inflected text, and the tree that it rests on.
#[derive(Debug)]
pub(super) struct Outcome {
    pub(super) text: String,
    /// Where the subject starts in the text, in bytes.
    pub(super) subject: usize,
    pub(super) root: Root,
    pub(super) agreeing_tag: Option<Tag>,
    pub(super) is_doubtful: bool,
    pub(super) is_partial: bool,
    /// It leaves a number that should be in words.
    keeps_figures: bool,
    pub(super) cost: u32,
}

impl Outcome {
    /// Of the trees with one text, the first stands for all, at the cost of the cheapest.
    pub(super) fn add_to(self, outcomes: &mut Vec<Self>) {
        match outcomes.iter_mut().find(|known| known.text == self.text) {
            Some(known) => known.cost = known.cost.min(self.cost),
            None => outcomes.push(self),
        }
    }

    /// Puts a count or a preposition before the subject.
    pub(super) fn put_first(&mut self, word: &str) {
        self.text.insert_str(self.subject, &format!("{word} "));
    }
}

/// The forms that earlier trees have needed.
type Forms = Vec<(Change, Form)>;

impl<'s> Search<'s> {
    /// The different texts that the candidates give, the likeliest first. Only a failure of the best
    /// tree is an error.
    pub(super) fn outcomes(
        &self,
        generator: &mut Generator,
        candidates: &[Candidate<'s>],
        goal: Goal,
    ) -> Result<Vec<Outcome>, InflectError> {
        self.written(generator, &self.trees(candidates, goal), goal)
    }

    /// The best tree of each candidate, and then those with detours. Of those that make the same
    /// changes, the first stands for all, at the cost of the cheapest.
    pub(super) fn trees(&self, candidates: &[Candidate<'s>], goal: Goal) -> Vec<Tree> {
        let most = candidates.first().map_or(0, |it| it.cost) + self.inflector.rules.margin;
        let mut waiting: VecDeque<(Candidate<'s>, Vec<Detour>)> = VecDeque::new();
        waiting.extend(candidates.iter().map(|&candidate| (candidate, Vec::new())));
        let mut trees: Vec<Tree> = Vec::new();
        let mut tried = 0;
        while let Some((candidate, taken)) = waiting.pop_front() {
            let mut plan = self.plan(candidate, &taken, goal);
            plan.is_doubtful |= candidate.is_doubtful;
            if self.hints.follows_preposition {
                self.inflector.mark_preposition(&mut plan);
            }
            for detour in std::mem::take(&mut plan.detours) {
                let cost = candidate.cost + detour.cost;
                if cost <= most && taken.len() < MOST_DETOURS {
                    let taken = [&taken[..], &[detour]].concat();
                    waiting.push_back((Candidate { cost, ..candidate }, taken));
                }
            }
            match trees.iter_mut().find(|it| it.plan.gives_text_of(&plan)) {
                Some(known) => known.cost = known.cost.min(candidate.cost),
                None => trees.push(Tree {
                    root: candidate.root,
                    cost: candidate.cost,
                    is_partial: self.is_partial(&candidate),
                    plan,
                }),
            }
            tried += 1;
            if tried == MOST_TREES {
                trees[0].plan.is_doubtful = true;
                break;
            }
        }
        trees
    }

    pub(super) fn written(
        &self,
        generator: &mut Generator,
        trees: &[Tree],
        goal: Goal,
    ) -> Result<Vec<Outcome>, InflectError> {
        let mut outcomes: Vec<Outcome> = Vec::new();
        let mut forms = Forms::new();
        for tree in trees {
            match self.outcome(generator, tree, goal, &mut forms) {
                Ok(outcome) => outcome.add_to(&mut outcomes),
                Err(cause) if outcomes.is_empty() => return Err(cause),
                Err(_) => {}
            }
        }
        if outcomes.iter().any(|it| !it.keeps_figures) {
            outcomes.retain(|it| !it.keeps_figures);
        }
        outcomes.sort_by_key(|it| it.cost);
        Ok(outcomes)
    }

    fn outcome(
        &self,
        generator: &mut Generator,
        tree: &Tree,
        goal: Goal,
        forms: &mut Forms,
    ) -> Result<Outcome, InflectError> {
        let plan = &tree.plan;
        self.check_number(plan, goal)?;
        let spelled = match self.hints.spells_numbers {
            true => self.spelled(generator, plan),
            false => Spelled::default(),
        };
        let changes = || plan.changes.iter().filter(|it| !spelled.covers(it.word));
        for change in changes() {
            if !forms.iter().any(|(known, _)| known == change) {
                let form = (self.inflector).form(generator, &self.words[change.word], change)?;
                forms.push((*change, form));
            }
        }
        let inflected = changes().filter_map(|change| {
            let (_, form) = forms.iter().find(|(known, _)| known == change)?;
            Some((change.word..change.word + 1, form.as_deref()?))
        });
        let numbers = (spelled.pieces.iter()).map(|(words, text)| (words.clone(), text.as_str()));
        let mut pieces: Vec<_> = inflected.chain(numbers).collect();
        pieces.sort_by_key(|(words, _)| words.start);
        let (text, subject) = self.with_pieces(&pieces, plan.subject);
        Ok(Outcome {
            text,
            subject,
            root: tree.root,
            agreeing_tag: plan.agreeing_tag(),
            is_doubtful: plan.is_doubtful,
            keeps_figures: spelled.is_partial,
            is_partial: spelled.is_partial || tree.is_partial,
            cost: tree.cost,
        })
    }

    fn check_number(&self, plan: &Plan, goal: Goal) -> Result<(), InflectError> {
        let rules = &self.inflector.rules;
        let will_do = |it: &Change| {
            let number = rules.get(it.to, Category::Number);
            it.follows_number || number.is_none() || number == goal.number
        };
        match goal.number.is_none() || plan.changes.is_empty() || plan.changes.iter().any(will_do) {
            true => Ok(()),
            false => Err(InflectError::FixedNumber),
        }
    }

    /// The phrase with some of its words replaced, and where the word `subject` starts in that.
    fn with_pieces(&self, pieces: &[(Range<usize>, &str)], subject: usize) -> (String, usize) {
        let mut text = String::with_capacity(2 * self.phrase.len());
        let old_subject = self.words[subject].span.start;
        let mut new_subject = old_subject;
        let (mut copied, mut next_word) = (0, 0);
        for (words, piece) in pieces {
            if words.start < next_word {
                continue;
            }
            text += &self.phrase[copied..self.words[words.start].span.start];
            // The parts of a date such as 8.5. need a space between their words.
            if self.hints.spells_numbers && text.ends_with(char::is_alphanumeric) {
                text.push(' ');
            }
            text += piece;
            (copied, next_word) = (self.words[words.end - 1].span.end, words.end);
            if self.hints.spells_numbers && self.phrase[copied..].starts_with(char::is_alphabetic) {
                text.push(' ');
            }
            if copied <= old_subject {
                new_subject = text.len() + old_subject - copied;
            }
        }
        (text + &self.phrase[copied..], new_subject)
    }
}
