//! Reads off a phrase's tree which words change, and to what tag.
//!
//! A word follows the phrase's case if each symbol on the way to it was written with `{case}`.
//! It follows the number if its terminal was written with `{number}`, unless a symbol on the way
//! fixed the number, as `np-{gender}P{case}` does.

use super::cells::Category;
use super::rules::Effect;
use super::words::Word;
use super::{Constituent, Derivation, Inflector};
use crate::Tag;
use crate::phrase::{RuleId, Sets, Source, SymbolKind, first_of_each};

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
    constituent: Constituent<'c>,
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
    /// The plan of the tree under `top` that has these values in its slots and takes these detours.
    pub(super) fn plan(
        &self,
        words: &[Word],
        top: Constituent<'_>,
        values: Sets,
        detours: &[Detour],
        goal: Goal,
    ) -> Plan {
        let mut plan = Plan::default();
        let mut route = Route {
            taken: detours,
            possible: Vec::new(),
            margin: self.rules.margin,
            step: 0,
        };
        let mut waiting = vec![Way {
            constituent: top,
            values,
            follows_case: true,
            case: goal.case,
            has_number: true,
            is_number_fixed: false,
            assumed: None,
            choice: None,
        }];
        while let Some(mut way) = waiting.pop() {
            let derivation = route.choose(way.constituent, way.follows_case);
            match derivation.source() {
                Source::Rule(rule) => {
                    let all_follow = self.apply_effects(&mut way, &mut plan);
                    let variables = self.settled(rule, derivation, &way.values);
                    let choose = |edge| route.choose(edge, way.follows_case);
                    for (place, child) in derivation.children_backwards(choose) {
                        let slots = self.grammar.rules.slots(rule, place);
                        let mut below = self.way_to(child, way, (rule, place), all_follow);
                        below.values = first_of_each(slots.filled(&variables, child.values()));
                        waiting.push(below);
                    }
                }
                Source::Reading(index) if way.follows_case => {
                    let (word, index) = (&words[way.constituent.span().start], index.unwrap_or(0));
                    plan.is_doubtful |= word.analyses[index].is_doubtful;
                    plan.changes.push(self.change(way, word, index, goal));
                }
                Source::Reading(_) => {}
            }
        }
        plan.detours = route.possible;
        self.shift(&mut plan.changes, words);
        plan
    }

    /// One value for each variable of a rule, when its left-hand side has these values.
    fn settled(&self, rule: RuleId, derivation: Derivation<'_>, values: &Sets) -> Sets {
        let variables = derivation.variables();
        let left = &self.grammar.rules.get(rule).left_slots;
        first_of_each(left.agree(variables, values).unwrap_or(variables))
    }

    /// The way to the child at one place of a rule. A wildcard passes everything on.
    fn way_to<'c>(
        &self,
        child: Constituent<'c>,
        parent: Way<'c>,
        (rule, place): (RuleId, usize),
        all_follow: bool,
    ) -> Way<'c> {
        let mut way = Way {
            constituent: child,
            ..parent
        };
        if self.grammar.symbol(parent.constituent.symbol()).kind != SymbolKind::Wildcard {
            let traits = self.grammar.rules.traits(rule);
            let written = traits.body_variables[place];
            way.follows_case &= all_follow || written.meets(self.case_variable);
            way.is_number_fixed |=
                traits.left_variables.meets(self.number_variable) && !parent.has_number;
            way.has_number = written.meets(self.number_variable);
        }
        way
    }

    /// Tells whether all the children follow the case, however they were written.
    fn apply_effects(&self, way: &mut Way<'_>, plan: &mut Plan) -> bool {
        let mut governs = false;
        let effects = self.effects.get(way.constituent.symbol().index());
        for (slots, number) in effects.into_iter().flatten() {
            if slots.agree(Sets::default(), &way.values).is_none() {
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
            let terminal = way.constituent.symbol();
            for category in [Category::Number, Category::Gender] {
                let asked = |at| self.grammar.asked(terminal, at, &way.values);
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
            word: way.constituent.span().start,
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

/// The choices that one tree makes among the derivations of a chart.
struct Route<'r> {
    taken: &'r [Detour],
    /// The further detours that the tree could take after its last one.
    possible: Vec<Detour>,
    margin: u32,
    step: usize,
}

impl Route<'_> {
    /// The derivation that the tree takes next. Rivals are noted only where they may change the text.
    fn choose<'c>(&mut self, constituent: Constituent<'c>, matters: bool) -> Derivation<'c> {
        self.step += 1;
        let (step, best) = (self.step, constituent.best());
        let mut rivals = constituent.rivals(self.margin);
        if let Some(detour) = self.taken.iter().find(|detour| detour.step == step) {
            return rivals.nth(detour.rival).unwrap_or(best);
        }
        if matters && self.taken.last().is_none_or(|last| last.step < step) {
            for (rival, derivation) in rivals.enumerate() {
                let cost = derivation.cost() - best.cost();
                self.possible.push(Detour { step, rival, cost });
            }
        }
        best
    }
}
