//! Turns written rules into a phrase grammar: finds the slots, and tells terminals apart.
//!
//! A variable whose values are capitals or digits stays a set. For any other, and in the few rules
//! where sets would not do, the rule is copied for each value.

use rustc_hash::FxHashMap;

use super::conditions::Condition;
use super::symbols::{MOST_SLOTS, Mention, Nonterminals, PLACEHOLDERS, Sets, variable_of};
use super::terminals::{Terminal, Terminals, variable_positions};
use super::{Part, PhraseGrammar, Rule, root_names};
use crate::chunk::grammar::{
    Findings, Item, Notation, Opener, Qualifier, Statements, VariableSet, Variables, Written,
    unescaped,
};
use crate::{Diagnostic, Diagnostics, Tagset};

/// Of all right-hand sides together, once rules are copied.
const MOST_SYMBOLS: usize = 500_000;

/// A written rule with a value for each variable that is not kept as a set.
struct Variant<'w> {
    written: &'w Written,
    left: Mention,
    /// The body's names, each with whether it is a wildcard.
    names: Vec<(String, bool)>,
    variables: Sets,
}

struct Builder<'b> {
    tagset: &'b Tagset,
    is_positional: bool,
    open: Opener<'b>,
    version: u8,
    variables: &'b Variables,
    case: VariableSet,
    number: VariableSet,
    /// For each variable, its placeholder if it is kept as a set, or else nothing.
    placeholders: Vec<&'static str>,
    nonterminals: Nonterminals,
    terminals: Terminals,
    terminal_numbers: FxHashMap<(String, bool, Vec<usize>), usize>,
    condition_numbers: FxHashMap<&'b Qualifier, usize>,
    rules: Vec<Rule>,
    found: Findings,
    room: usize,
}

pub(super) fn build(
    statements: Statements,
    tagset: &Tagset,
    open: Opener<'_>,
) -> Result<PhraseGrammar, Diagnostics> {
    let mut builder = Builder {
        tagset,
        is_positional: statements.is_positional,
        open,
        version: statements.version,
        variables: &statements.variables,
        case: statements.variables.named("case"),
        number: statements.variables.named("number"),
        placeholders: Vec::new(),
        nonterminals: Nonterminals::default(),
        terminals: Terminals::default(),
        terminal_numbers: FxHashMap::default(),
        condition_numbers: FxHashMap::default(),
        rules: Vec::new(),
        found: statements.found,
        room: MOST_SYMBOLS,
    };
    builder.choose_sets();
    let mut variants = Vec::new();
    for written in &statements.rules {
        let defined = builder.define(written, &mut variants);
        builder.note(defined);
    }
    for copies in variants.chunk_by(|a, b| std::ptr::eq(a.written, b.written)) {
        let added = builder.add(copies);
        builder.note(added);
    }
    builder.finish()
}

impl<'b> Builder<'b> {
    fn note(&mut self, outcome: Result<(), Diagnostic>) {
        if !self.found.is_full() {
            self.found.errors.extend(outcome.err());
        }
    }

    fn finish(mut self) -> Result<PhraseGrammar, Diagnostics> {
        if !self.found.errors.is_empty() {
            return Err(self.found.errors.into_iter().collect());
        }
        let symbols = self.nonterminals.names.len() + self.terminals.all.len();
        let mut opened_by = vec![Vec::new(); symbols];
        for (number, rule) in self.rules.iter().enumerate() {
            let second = rule.body.get(1).map(|part| part.mention.symbol);
            opened_by[rule.body[0].mention.symbol].push((number, second));
        }
        if self.version > 1 {
            self.terminals.set_apart_forms();
        }
        Ok(PhraseGrammar {
            version: self.version,
            rules: self.rules,
            opened_by,
            root_names: root_names(&self.nonterminals),
            nonterminals: self.nonterminals,
            terminals: self.terminals,
            warnings: self.found.warnings.into_iter().collect(),
        })
    }

    fn choose_sets(&mut self) {
        let mut kept = 0;
        for values in self.variables.values() {
            let is_set =
                self.is_positional && kept < MOST_SLOTS && self.nonterminals.alphabet.admit(values);
            self.placeholders
                .push(if is_set { PLACEHOLDERS[kept] } else { "" });
            kept += usize::from(is_set);
        }
    }

    fn spend(&mut self, symbols: usize, item: &Item) -> Result<(), Diagnostic> {
        let message = || format!("the grammar expands to over {MOST_SYMBOLS} symbols");
        let room = self.room.checked_sub(symbols);
        self.room = room.unwrap_or(0);
        room.map(drop).ok_or_else(|| item.place.mistake(message()))
    }

    /// Enters the rule's left-hand side, and notes the copies of the rule that are needed.
    fn define(
        &mut self,
        written: &'b Written,
        variants: &mut Vec<Variant<'b>>,
    ) -> Result<(), Diagnostic> {
        let Written { left, body, .. } = written;
        let templates = [left].into_iter().chain(body).map(|item| &item.name);
        let allowed = self.variables.allowed(templates);
        let open = self.placeholders.clone();
        let keeps_sets = sets_will_do(written, &open);
        let mut sets = Sets::default();
        let mut bindings = vec![open.clone()];
        for (variable, values) in allowed.iter().enumerate() {
            let Some(values) = values else { continue };
            let set = open[variable].chars().next().and_then(variable_of);
            if let Some(set) = set.filter(|_| keeps_sets && !values.is_empty()) {
                let is_allowed = |letter| values.iter().any(|it| it.as_bytes() == [letter]);
                sets[set] = self.nonterminals.alphabet.select(is_allowed);
                continue;
            }
            self.spend(
                bindings.len() * values.len().saturating_sub(1) * body.len(),
                left,
            )?;
            for binding in std::mem::take(&mut bindings) {
                for value in values {
                    let mut binding = binding.clone();
                    binding[variable] = value;
                    bindings.push(binding);
                }
            }
        }
        for binding in &bindings {
            let written_name = left.name.filled(binding);
            let (name, is_wildcard) = unescaped(&written_name);
            if is_wildcard {
                return Err(left.place.mistake("a wildcard cannot stand before `==>`"));
            } else if self.nonterminals.has_too_many_slots(&name) {
                let message = format!("a name may hold at most {MOST_SLOTS} values of variables");
                return Err(left.place.mistake(message));
            }
            variants.push(Variant {
                written,
                left: self.nonterminals.define(&name, &sets),
                names: body
                    .iter()
                    .map(|item| {
                        let written_name = item.name.filled(binding);
                        let (name, is_wildcard) = unescaped(&written_name);
                        (name.into_owned(), is_wildcard)
                    })
                    .collect(),
                variables: sets,
            });
        }
        Ok(())
    }

    /// Adds the copies of one written rule.
    fn add(&mut self, copies: &[Variant<'b>]) -> Result<(), Diagnostic> {
        let written = copies[0].written;
        let mut is_known = vec![false; written.body.len()];
        for copy in copies {
            let mut bodies: Vec<Vec<Part>> = vec![Vec::new()];
            for (at, item) in written.body.iter().enumerate() {
                let options = self.resolve(&copy.names[at], &copy.variables, item)?;
                is_known[at] |= !options.is_empty();
                self.spend(
                    bodies.len() * options.len().saturating_sub(1) * (at + 1),
                    item,
                )?;
                let options: Vec<Part> =
                    options.into_iter().map(|it| self.part(it, item)).collect();
                bodies = extended(bodies, &options);
            }
            let left = self.part(copy.left.clone(), &written.left);
            self.rules.extend(bodies.into_iter().map(|body| Rule {
                left: left.clone(),
                body,
                variables: copy.variables,
                cost: written.cost.into(),
            }));
        }
        for (at, item) in written
            .body
            .iter()
            .enumerate()
            .filter(|(at, _)| !is_known[*at])
        {
            let name = copies[0].names[at]
                .0
                .replace(|it| variable_of(it).is_some(), "?");
            self.found
                .warn(|| item.place.mistake(format!("no rule defines `{name}`")));
        }
        Ok(())
    }

    fn part(&self, mention: Mention, item: &Item) -> Part {
        let variables = item.name.variables();
        Part {
            mention,
            has_case: variables.meets(self.case),
            has_number: variables.meets(self.number),
        }
    }

    /// The symbols that a name stands for: several for a wildcard, and none if it is undefined.
    fn resolve(
        &mut self,
        (name, is_wildcard): &(String, bool),
        variables: &Sets,
        item: &'b Item,
    ) -> Result<Vec<Mention>, Diagnostic> {
        // `V*` asks for a verb's tag, even beside a non-terminal `VP`.
        let is_tag = !item.qualifiers.is_empty()
            || (*is_wildcard && !name.contains(|it: char| it.is_lowercase() || it == '-'));
        let mut options = match (is_tag, is_wildcard) {
            (true, _) => Vec::new(),
            (false, true) => self.nonterminals.beginning(name),
            (false, false) => Vec::from_iter(self.nonterminals.find(name, variables)),
        };
        if *is_wildcard || options.is_empty() {
            let conditions = item.qualifiers.iter().map(|it| self.condition(it, item));
            let conditions = conditions.collect::<Result<_, _>>()?;
            match self.terminal(name, *is_wildcard, conditions) {
                Ok(terminal) => options.push(terminal),
                Err(_) if !options.is_empty() || name.starts_with(char::is_lowercase) => {}
                Err(cause) => return Err(item.place.mistake(cause)),
            }
        }
        Ok(options)
    }

    fn terminal(
        &mut self,
        name: &str,
        is_wildcard: bool,
        conditions: Vec<usize>,
    ) -> Result<Mention, String> {
        // Terminals that differ only in the names of their variables are one.
        let unnamed = name.replace(|it| variable_of(it).is_some(), PLACEHOLDERS[0]);
        let key = (unnamed, is_wildcard, conditions);
        let number = match self.terminal_numbers.get(&key) {
            Some(&known) => known,
            None => {
                let terminal = Terminal::new(
                    (name, is_wildcard),
                    key.2.clone(),
                    self.is_positional.then_some(self.tagset),
                )?;
                self.terminals.all.push(terminal);
                self.terminal_numbers
                    .insert(key, self.terminals.all.len() - 1);
                self.terminals.all.len() - 1
            }
        };
        let slots = variable_positions(name).into_iter().flatten();
        Ok(Mention {
            symbol: self.nonterminals.names.len() + number,
            slots: slots.map(|(_, slot)| slot).collect(),
        })
    }

    fn condition(&mut self, qualifier: &'b Qualifier, item: &'b Item) -> Result<usize, Diagnostic> {
        // All the files are in one folder, so a list is the same whichever of them names it.
        if let Some(&known) = self.condition_numbers.get(qualifier) {
            return Ok(known);
        }
        let list = match qualifier.notation {
            Notation::File => (self.open)(&item.place.file, &qualifier.text).map(|it| it.text),
            Notation::Word | Notation::Regex => Ok(String::new()),
        };
        let condition =
            list.and_then(|list| Condition::read(qualifier, &list, self.version, self.tagset));
        let conditions = &mut self.terminals.conditions;
        conditions.push(condition.map_err(|cause| item.place.mistake(cause))?);
        self.condition_numbers
            .insert(qualifier, conditions.len() - 1);
        Ok(conditions.len() - 1)
    }
}

/// A set cannot say that two slots are equal, nor be one choice among others in `[ ]`.
fn sets_will_do(written: &Written, placeholders: &[&str]) -> bool {
    let left = written.left.name.filled(placeholders);
    let is_repeated = |it: char| variable_of(it).is_some() && left.matches(it).nth(1).is_some();
    let has_slots = |item: &Item| {
        let positions = variable_positions(&item.name.filled(placeholders));
        positions.is_some_and(|positions| positions.len() <= MOST_SLOTS)
    };
    !left.chars().any(is_repeated) && written.body.iter().all(has_slots)
}

/// Each body with each of the options after it.
fn extended(mut bodies: Vec<Vec<Part>>, options: &[Part]) -> Vec<Vec<Part>> {
    if let [only] = options {
        bodies.iter_mut().for_each(|body| body.push(only.clone()));
        return bodies;
    }
    let with = |body: &[Part], option: &Part| [body, std::slice::from_ref(option)].concat();
    let each = |body: &Vec<Part>| options.iter().map(|it| with(body, it)).collect::<Vec<_>>();
    bodies.iter().flat_map(each).collect()
}
