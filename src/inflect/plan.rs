//! Reads off a phrase's tree which words change, and to what tag.
//!
//! A word follows the phrase's case if each symbol on the way to it was written with `{case}`.
//! It follows the number if its terminal was written with `{number}`, unless a symbol on the way
//! fixed the number, as `np-{gender}P{case}` does. A word of a predicate agrees with the subject if
//! each symbol from the predicate down to it was written with `{number}`.

use super::cells::Category;
use super::figures::{Figure, Numeral};
use super::rules::Effect;
use super::search::{Candidate, Search};
use super::words::{Analysis, Word};
use super::{Constituent, Derivation, Inflector};
use crate::Tag;
use crate::phrase::{RuleId, Sets, Source, SymbolKind, first_of_each};
use crate::tag::BLANK;

/// In a tag that is asked for, it leaves a position open.
pub(super) const ANY: u8 = b'?';

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Goal {
    pub(super) case: u8,
    pub(super) number: Option<u8>,
}

/// A place where a tree takes a rival in place of the best derivation.
#[derive(Clone, Copy, Debug)]
pub(super) struct Detour {
    /// Choices are counted in the order in which the tree is read.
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
    /// Only if numbers are to be put in words.
    pub(super) figures: Vec<Figure>,
    /// The word that the `+` of the rules lead to, and its analysis.
    pub(super) head: (usize, usize),
    /// The first word of the subject, before which a count goes.
    pub(super) subject: usize,
    /// The further detours that the tree could take after its last one.
    pub(super) detours: Vec<Detour>,
    pub(super) is_doubtful: bool,
}

impl Plan {
    /// Whether the two are sure to give the same text.
    pub(super) fn gives_text_of(&self, other: &Self) -> bool {
        self.changes == other.changes && self.figures.is_empty() && other.figures.is_empty()
    }

    /// The new tag of the first word that follows the number, which numerals and verbs agree with.
    pub(super) fn agreeing_tag(&self) -> Option<Tag> {
        Some(self.changes.iter().find(|it| it.follows_number)?.to)
    }
}

/// What the symbols above a constituent say about it.
#[derive(Clone, Copy)]
struct Way<'c> {
    constituent: Constituent<'c>,
    /// One value for each slot.
    values: Sets,
    is_head: bool,
    follows_case: bool,
    follows_subject: bool,
    is_relative: bool,
    case: u8,
    /// Whether the symbol was written with `{number}`.
    has_number: bool,
    is_number_fixed: bool,
    assumed: Option<Tag>,
    choice: Option<usize>,
}

struct Planner<'p> {
    inflector: &'p Inflector,
    words: &'p [Word],
    spells_numbers: bool,
    goal: Goal,
    taken: &'p [Detour],
    step: usize,
    /// The words that agree with the subject, whose tags are known last, each with whether it is in
    /// a relative clause.
    predicate: Vec<(Change, bool)>,
    plan: Plan,
}

impl<'s> Search<'s> {
    /// The plan of the candidate's tree that takes these detours.
    pub(super) fn plan(&self, candidate: Candidate<'s>, taken: &[Detour], goal: Goal) -> Plan {
        let mut planner = Planner {
            inflector: self.inflector,
            words: self.words,
            spells_numbers: self.hints.spells_numbers,
            goal,
            taken,
            step: 0,
            predicate: Vec::new(),
            plan: Plan::default(),
        };
        let mut waiting = vec![Way {
            constituent: candidate.constituent,
            values: candidate.root.values,
            is_head: true,
            follows_case: true,
            follows_subject: false,
            is_relative: false,
            case: goal.case,
            has_number: true,
            is_number_fixed: false,
            assumed: None,
            choice: None,
        }];
        while let Some(way) = waiting.pop() {
            let derivation = planner.choose(way.constituent, &way);
            match derivation.source() {
                Source::Rule(rule) => planner.descend(way, rule, derivation, &mut waiting),
                Source::Reading(analysis) => planner.take_word(&way, analysis),
            }
        }
        planner.shift();
        planner.make_predicate_agree();
        planner.plan
    }

    /// The position and the analysis of a candidate's head.
    pub(super) fn head(&self, candidate: Candidate<'s>) -> (usize, &'s Analysis) {
        let (case, number) = (ANY, None);
        let (word, analysis) = self.plan(candidate, &[], Goal { case, number }).head;
        (word, &self.words[word].analyses[analysis])
    }
}

impl Planner<'_> {
    /// The derivation that the tree takes next. Rivals are noted only where they may change the text.
    fn choose<'c>(&mut self, constituent: Constituent<'c>, way: &Way<'_>) -> Derivation<'c> {
        self.step += 1;
        let (step, best) = (self.step, constituent.best());
        let mut rivals = constituent.rivals(self.inflector.rules.margin);
        if let Some(detour) = self.taken.iter().find(|detour| detour.step == step) {
            return rivals.nth(detour.rival).unwrap_or(best);
        }
        let matters = way.follows_case || way.follows_subject || self.spells_numbers;
        if matters && self.taken.last().is_none_or(|last| last.step < step) {
            for (rival, derivation) in rivals.enumerate() {
                let cost = derivation.cost() - best.cost();
                self.plan.detours.push(Detour { step, rival, cost });
            }
        }
        best
    }

    /// Adds the ways to the children of a rule, the leftmost last. A wildcard passes everything on.
    fn descend<'c>(
        &mut self,
        mut way: Way<'c>,
        rule: RuleId,
        derivation: Derivation<'c>,
        waiting: &mut Vec<Way<'c>>,
    ) {
        let inflector = self.inflector;
        let (grammar, rules) = (&inflector.grammar, &inflector.grammar.rules);
        let all_follow = self.apply_effects(&mut way);
        let variables = derivation.variables();
        let settled = rules.get(rule).left_slots.agree(variables, &way.values);
        let variables = first_of_each(settled.unwrap_or(variables));
        let traits = rules.traits(rule);
        let is_wildcard = grammar.symbol(way.constituent.symbol()).kind == SymbolKind::Wildcard;
        way.is_number_fixed |=
            traits.left_variables.meets(inflector.number_variable) && !way.has_number;
        for (place, child) in derivation.children_backwards(|edge| self.choose(edge, &way)) {
            let values = rules.slots(rule, place).filled(&variables, child.values());
            let mut below = Way {
                constituent: child,
                values: first_of_each(values),
                is_head: way.is_head && place == traits.head,
                ..way
            };
            if !is_wildcard {
                let written = traits.body_variables[place];
                below.follows_case &= all_follow || written.meets(inflector.case_variable);
                // An assumed word may be asked for by its form alone, which has no place for a variable.
                let inherits = way.assumed.is_some() && way.has_number && grammar.version > 1;
                below.has_number = inherits || written.meets(inflector.number_variable);
                below.follows_subject &= below.has_number;
            }
            waiting.push(below);
        }
    }

    /// Tells whether all the children follow the case, however they were written.
    fn apply_effects(&mut self, way: &mut Way<'_>) -> bool {
        let inflector = self.inflector;
        let mut governs = false;
        let effects = inflector.effects.get(way.constituent.symbol().index());
        for (slots, number) in effects.into_iter().flatten() {
            if slots.agree(Sets::default(), &way.values).is_none() {
                continue;
            }
            match &inflector.rules.effects[*number].1 {
                Effect::Assume(tag) => way.assumed = Some(*tag),
                Effect::Choose(_) => way.choice = Some(*number),
                Effect::Doubt => self.plan.is_doubtful = true,
                Effect::Govern { cases, governed } => {
                    governs = true;
                    if cases.contains(&way.case) {
                        way.case = *governed;
                    }
                }
                Effect::Subject => self.plan.subject = way.constituent.span().start,
                Effect::Predicate => way.follows_subject |= !way.is_relative,
                Effect::Relative => {
                    way.is_relative = true;
                    way.follows_subject = self.new_number(way).is_some();
                }
                Effect::Spell(numeral) if self.spells_numbers => self.note_figure(*numeral, way),
                Effect::Spell(_) => {}
            }
        }
        governs || way.assumed.is_some()
    }

    /// The first slots of a figure's symbol hold its gender, case and number.
    fn note_figure(&mut self, numeral: Numeral, way: &mut Way<'_>) {
        let alphabet = &self.inflector.grammar.nonterminals.alphabet;
        let slot = |at: usize| alphabet.first_letter(way.values[at]).unwrap_or(ANY);
        let figure = Figure {
            numeral,
            words: way.constituent.span(),
            gender: slot(0),
            case: if way.follows_case { way.case } else { slot(1) },
            number: self.new_number(way).unwrap_or(slot(2)),
        };
        let first = &self.words[figure.words.start];
        if numeral == Numeral::Cardinal
            && let Some(case) = self.inflector.case_after_words(first, figure.case)
        {
            // The noun must change, so it does even in a part of the phrase that stays.
            (way.case, way.follows_case) = (case, true);
        }
        self.plan.figures.push(figure);
    }

    fn new_number(&self, way: &Way<'_>) -> Option<u8> {
        let follows = way.follows_case && way.has_number && !way.is_number_fixed;
        self.goal.number.filter(|_| follows)
    }

    /// A terminal that asks only for a form has no analysis, and so none that is in doubt.
    fn take_word(&mut self, way: &Way<'_>, asked_for: Option<usize>) {
        let analysis = asked_for.unwrap_or(0);
        let word = way.constituent.span().start;
        if way.is_head {
            self.plan.head = (word, analysis);
        }
        if !way.follows_case && !way.follows_subject {
            return;
        }
        let found = &self.words[word].analyses[analysis];
        self.plan.is_doubtful |= asked_for.is_some() && found.is_doubtful;
        let from = way.assumed.unwrap_or(found.tag);
        let mut change = Change {
            word,
            analysis,
            from,
            to: from,
            follows_number: !way.follows_subject && way.has_number && !way.is_number_fixed,
            is_assumed: way.assumed.is_some(),
            choice: way.choice,
        };
        if let Some(register) = self.inflector.analyzer.tagset().register_position {
            change.to.set(register, ANY);
        }
        if way.follows_subject {
            self.predicate.push((change, way.is_relative));
        } else {
            self.decline(&mut change.to, way);
            self.plan.changes.push(change);
        }
    }

    fn decline(&self, tag: &mut Tag, way: &Way<'_>) {
        let Inflector { grammar, rules, .. } = self.inflector;
        rules.set(tag, Category::Case, way.case);
        if way.assumed.is_none() {
            // The terminal tells which member of a set value, such as "not feminine", is meant.
            for category in [Category::Number, Category::Gender] {
                let asked = |at| grammar.asked(way.constituent.symbol(), at, &way.values);
                let value = rules.position(category).and_then(asked);
                rules.set(tag, category, value.unwrap_or(ANY));
            }
        }
        if let Some(number) = self.new_number(way) {
            rules.set(tag, Category::Number, number);
        }
    }

    /// A noun passes its irregular number or gender to the agreeing words right before it.
    fn shift(&mut self) {
        let (rules, changes) = (&self.inflector.rules, &mut self.plan.changes);
        for shift in &rules.shifts {
            for at in 0..changes.len() {
                if let (before, [noun, ..]) = changes.split_at_mut(at)
                    && shift.tags.matches(noun.to)
                    && shift.is_for(&self.words[noun.word].analyses[noun.analysis].lemma)
                {
                    let attributes = before.iter_mut().rev();
                    for attribute in attributes.take_while(|it| it.to.get(0) != noun.to.get(0)) {
                        rules.set(&mut attribute.to, shift.category, shift.value);
                    }
                    rules.set(&mut noun.to, shift.category, shift.value);
                }
            }
        }
    }

    /// A word of the predicate takes whichever of the subject's gender, number and case it can show.
    /// If a count has put the subject in another case, a word with no case takes fixed values.
    /// The case of the subject does not reach into a relative clause.
    fn make_predicate_agree(&mut self) {
        let rules = &self.inflector.rules;
        let Some(subject) = self.plan.agreeing_tag() else {
            return;
        };
        let mut impersonal = subject;
        if let Some((gender, number)) = rules.impersonal
            && rules.is_in_other_case(self.inflector.analyzer.tagset(), subject)
        {
            rules.set(&mut impersonal, Category::Gender, gender);
            rules.set(&mut impersonal, Category::Number, number);
        }
        for (mut change, is_relative) in self.predicate.drain(..) {
            let shows = |category| {
                rules
                    .get(change.from, category)
                    .is_some_and(|it| it != BLANK)
            };
            let model = if is_relative || shows(Category::Case) {
                subject
            } else {
                impersonal
            };
            for category in [Category::Gender, Category::Number, Category::Case] {
                let agrees = shows(category) && !(is_relative && category == Category::Case);
                if let Some(value) = rules.get(model, category).filter(|_| agrees) {
                    rules.set(&mut change.to, category, value);
                }
            }
            let changes = &mut self.plan.changes;
            changes.insert(changes.partition_point(|it| it.word < change.word), change);
        }
    }
}
