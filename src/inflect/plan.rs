//! Reads off a phrase's tree which words change, and to what tag.
//!
//! A word follows the phrase's case if each symbol on the way to it was written with `{case}`.
//! It follows the number if its terminal was written with `{number}`, unless a symbol on the way
//! fixed the number, as `np-{gender}P{case}` does.

use super::Inflector;
use super::cells::Category;
use super::chart::{Chart, Constituent, Derivation, Source};
use super::grammar::{Sets, first_of_each};
use super::rules::Effect;
use super::words::Word;
use crate::Tag;

/// In a tag that is asked for, it leaves a position open.
pub(super) const ANY: u8 = b'?';

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Change {
    pub(super) word: usize,
    pub(super) analysis: usize,
    /// The tag that the word has.
    pub(super) from: Tag,
    /// The tag that it should get.
    pub(super) to: Tag,
    pub(super) follows_number: bool,
    /// The word is its own lemma, whatever the analyzer says.
    pub(super) is_assumed: bool,
    /// The number of the effect that chooses among its forms.
    pub(super) choice: Option<usize>,
}

/// The case and number that the head of a phrase should get.
#[derive(Clone, Copy, Debug)]
pub(super) struct Goal {
    pub(super) case: u8,
    pub(super) number: Option<u8>,
}

/// A place where a tree takes a rival in place of the best derivation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Detour {
    /// Constituents are counted in the order in which the tree is read.
    step: usize,
    rival: usize,
    /// What it costs over the best.
    pub(super) cost: u32,
}

/// What one tree says.
#[derive(Debug, Default)]
pub(super) struct Plan {
    /// From left to right.
    pub(super) changes: Vec<Change>,
    /// The further detours that the tree could take after its last one.
    pub(super) detours: Vec<Detour>,
    pub(super) is_doubtful: bool,
}

#[derive(Clone, Copy)]
struct Way<'c> {
    constituent: &'c Constituent,
    /// One value for each slot.
    values: Sets,
    follows_case: bool,
    case: u8,
    /// Whether the symbol was written with `{number}`.
    has_number: bool,
    is_number_fixed: bool,
    assumed: Option<Tag>,
    choice: Option<usize>,
}

impl Inflector {
    pub(super) fn plan(
        &self,
        (chart, words): (&Chart, &[Word]),
        (root, values): (&Constituent, Sets),
        detours: &[Detour],
        goal: Goal,
    ) -> Plan {
        let mut plan = Plan::default();
        let mut waiting = vec![Way {
            constituent: root,
            values,
            follows_case: true,
            case: goal.case,
            has_number: true,
            is_number_fixed: false,
            assumed: None,
            choice: None,
        }];
        for step in 0.. {
            let Some(mut way) = waiting.pop() else { break };
            let Some(derivation) = choose(chart, &way, step, detours, &mut plan.detours) else {
                continue;
            };
            let (rule, first_child) = match derivation.source {
                Source::Rule { rule, first_child } => {
                    (&self.grammar.rules[rule as usize], first_child)
                }
                Source::Analysis(_) if !way.follows_case => continue,
                Source::Analysis(index) => {
                    let word = &words[way.constituent.start];
                    plan.is_doubtful |= word.analyses[index as usize].is_doubtful;
                    plan.changes
                        .push(self.change(way, word, index as usize, goal));
                    continue;
                }
            };
            way.is_number_fixed |= rule.left.has_number && !way.has_number;
            let all_follow = self.apply_effects(&mut way, &mut plan);
            let variables = rule.left.mention.agree(derivation.sets, &way.values);
            let variables = first_of_each(variables.unwrap_or(derivation.sets));
            for (at, part) in rule.body.iter().enumerate().rev() {
                let constituent = chart.child(first_child, at);
                let mut values = part.mention.values(&variables);
                (values.iter_mut().zip(constituent.values)).for_each(|(set, found)| *set &= found);
                waiting.push(Way {
                    constituent,
                    values: first_of_each(values),
                    follows_case: way.follows_case && (all_follow || part.has_case),
                    has_number: part.has_number,
                    ..way
                });
            }
        }
        self.shift(&mut plan.changes, words);
        plan
    }

    /// Tells whether all the children follow the case, however they were written.
    fn apply_effects(&self, way: &mut Way<'_>, plan: &mut Plan) -> bool {
        let mut governs = false;
        for (mention, number) in &self.effects[way.constituent.symbol] {
            if mention.agree(Sets::default(), &way.values).is_none() {
                continue;
            }
            match &self.rules.effects[*number].1 {
                Effect::Assume(tag) => way.assumed = Some(*tag),
                Effect::Choose(_) => way.choice = Some(*number),
                Effect::Doubt => plan.is_doubtful = true,
                Effect::Govern { cases, governed } => {
                    governs = true;
                    if cases.contains(&way.case) {
                        way.case = *governed;
                    }
                }
            }
        }
        governs || way.assumed.is_some()
    }

    fn change(&self, way: Way<'_>, word: &Word, analysis: usize, goal: Goal) -> Change {
        let from = way.assumed.unwrap_or(word.analyses[analysis].tag);
        let mut to = from;
        self.rules.set(&mut to, Category::Case, way.case);
        if way.assumed.is_none() {
            // The terminal tells which member of a set value, such as "not feminine", is meant.
            let terminal = self.grammar.terminal(way.constituent.symbol);
            for category in [Category::Number, Category::Gender] {
                let asked = |at| terminal.asked(at, &way.values, self.grammar.alphabet());
                let value = self.rules.position(category).and_then(asked);
                self.rules.set(&mut to, category, value.unwrap_or(ANY));
            }
        }
        let follows_number = way.has_number && !way.is_number_fixed;
        if let Some(number) = goal.number.filter(|_| follows_number) {
            self.rules.set(&mut to, Category::Number, number);
        }
        if let Some(register) = self.analyzer.tagset().register_position {
            to.set(register, ANY);
        }
        Change {
            word: way.constituent.start,
            analysis,
            from,
            to,
            follows_number,
            is_assumed: way.assumed.is_some(),
            choice: way.choice,
        }
    }

    /// A noun passes its irregular number or gender to the agreeing words right before it.
    fn shift(&self, changes: &mut [Change], words: &[Word]) {
        for shift in &self.rules.shifts {
            for at in 0..changes.len() {
                if let (before, [noun, ..]) = changes.split_at_mut(at)
                    && shift.tags.matches(noun.to)
                    && shift
                        .lemmas
                        .contains(&words[noun.word].analyses[noun.analysis].lemma)
                {
                    let attributes = before.iter_mut().rev();
                    for attribute in attributes.take_while(|it| it.to.get(0) != noun.to.get(0)) {
                        self.rules
                            .set(&mut attribute.to, shift.category, shift.value);
                    }
                    self.rules.set(&mut noun.to, shift.category, shift.value);
                }
            }
        }
    }
}

/// The derivation that the tree takes at this step. Past its last detour, the rivals are noted.
fn choose<'c>(
    chart: &'c Chart,
    way: &Way<'_>,
    step: usize,
    taken: &[Detour],
    possible: &mut Vec<Detour>,
) -> Option<&'c Derivation> {
    let mut derivations = chart.derivations(way.constituent);
    if let Some(detour) = taken.iter().find(|detour| detour.step == step) {
        return derivations.nth(detour.rival);
    }
    let best = derivations.next()?;
    if way.follows_case && taken.last().is_none_or(|last| last.step < step) {
        possible.extend(derivations.zip(1..).map(|(derivation, rival)| Detour {
            step,
            rival,
            cost: derivation.score.cost - best.score.cost,
        }));
    }
    Some(best)
}
