//! Turns written rules into a [`Grammar`].
//!
//! It first enters all left-hand sides, so that `names` can tell a non-terminal from a tag, then
//! adds the rules, and last applies the directives. A rule is copied for each value of its
//! variables, but for those that are kept as sets.

mod names;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::conditions::Setting;
use super::grammar::{Expansion, Grammar, SymbolTraits};
use super::notation::{
    Bindings, Findings, Folder, Item, List, Statements, Variables, Written, unescaped,
};
use super::rules::{RuleTraits, Rules};
use super::score::{Closeness, Preference};
use super::symbols::{MOST_SLOTS, Mention, Nonterminals, PLACEHOLDERS, Sets, Symbol, variable_of};
use super::terminals::{Terminals, variable_positions};
use crate::{Analyzer, Diagnostic, Diagnostics};

/// Of all right-hand sides and directives together, once variables and wildcards are expanded.
const MOST_SYMBOLS: usize = 500_000;
const DEFAULT_START: &str = "S";

struct Builder<'b> {
    setting: Setting<'b>,
    is_positional: bool,
    variables: &'b Variables,
    /// For each variable, its placeholder if it is kept as a set, or else nothing.
    placeholders: Vec<&'static str>,
    found: Findings,
    nonterminals: Nonterminals,
    symbols: Vec<SymbolTraits>,
    rules: Rules,
    terminals: Terminals,
    /// The number of the test for each tag as it is written.
    tests: FxHashMap<CompactString, u32>,
    start: Option<String>,
    ranks: u32,
    room: usize,
}

/// A written rule whose left-hand side has been entered.
struct Defined<'b> {
    written: &'b Written,
    bindings: Bindings<'b>,
    /// The values of the variables that are kept as sets.
    allowed: Sets,
    /// The left-hand side under each binding.
    lefts: Vec<Mention>,
}

/// For each list of conditions, the terminal or wildcard that a name with them stands for.
type Resolved = FxHashMap<Vec<usize>, FxHashMap<CompactString, Symbol>>;

pub(super) fn build(
    statements: Statements,
    folder: Folder<'_>,
    analyzer: &Analyzer,
    expansion: Expansion,
) -> Result<Grammar, Diagnostics> {
    let mut builder = Builder {
        setting: Setting {
            version: statements.version,
            tagset: analyzer.tagset(),
            folder,
        },
        is_positional: statements.is_positional,
        variables: &statements.variables,
        placeholders: Vec::new(),
        found: statements.found,
        nonterminals: Nonterminals::default(),
        symbols: Vec::new(),
        rules: Rules::default(),
        terminals: Terminals::default(),
        tests: FxHashMap::default(),
        start: None,
        ranks: 0,
        room: MOST_SYMBOLS,
    };
    if expansion == Expansion::Sets && statements.is_positional {
        builder.choose_sets();
    }
    let defined = builder.each(&statements.rules, Builder::define);
    builder.symbols = vec![SymbolTraits::default(); builder.nonterminals.names.len()];
    let mut resolved = Resolved::default();
    builder.each(&defined, |builder, rule| builder.add(rule, &mut resolved));
    if expansion == Expansion::Copies {
        builder.each(&statements.listed, Builder::mark);
    }
    if !builder.found.errors.is_empty() {
        return Err(builder.found.errors.into_iter().collect());
    }
    let start = builder.start.unwrap_or_else(|| DEFAULT_START.to_owned());
    let start_symbol = builder.nonterminals.find(&start, &Sets::default());
    Ok(Grammar {
        version: statements.version,
        preference: match expansion {
            Expansion::Sets => Preference::Cheapest,
            Expansion::Copies if statements.has_additions => Preference::ClosestRule,
            Expansion::Copies => Preference::LongerRule,
        },
        start,
        start_symbol: start_symbol.map(|it| it.symbol),
        openings: (builder.rules).openings(builder.symbols.len(), expansion == Expansion::Copies),
        rules: builder.rules,
        nonterminals: builder.nonterminals,
        symbols: builder.symbols,
        terminals: builder.terminals,
        warnings: builder.found.warnings.into_iter().collect(),
        labels: statements.labels,
        variables: statements.variables,
        analyzer: analyzer.clone(),
    })
}

impl<'b> Builder<'b> {
    /// Takes one step for each statement, notes the mistakes, and goes on after them.
    fn each<'t, T, Made>(
        &mut self,
        all: &'t [T],
        mut step: impl FnMut(&mut Self, &'t T) -> Result<Made, Diagnostic>,
    ) -> Vec<Made> {
        let mut made = Vec::with_capacity(all.len());
        for one in all {
            if self.found.is_full() || self.room == 0 {
                break;
            }
            match step(self, one) {
                Ok(done) => made.push(done),
                Err(mistake) => self.found.errors.push(mistake),
            }
        }
        made
    }

    fn spend(&mut self, symbols: usize, item: &Item) -> Result<(), Diagnostic> {
        self.room = self.room.saturating_sub(symbols);
        if self.room == 0 {
            let message = format!("the grammar expands to over {MOST_SYMBOLS} symbols");
            return Err(item.place.mistake(message));
        }
        Ok(())
    }

    /// A variable is kept as a set if its values are capitals or digits, and there is room.
    fn choose_sets(&mut self) {
        let mut free = PLACEHOLDERS.into_iter().peekable();
        for values in self.variables.values() {
            let placeholder = free.next_if(|_| self.nonterminals.alphabet.admit(values));
            self.placeholders.push(placeholder.unwrap_or(""));
        }
    }

    /// A set cannot say that two slots are equal, nor be one choice among others in `[ ]`.
    fn sets_will_do(&self, written: &Written) -> bool {
        let left = written.left.name.filled(&self.placeholders);
        let is_repeated = |it| variable_of(it).is_some() && left.matches(it).nth(1).is_some();
        let has_slots = |item: &Item| {
            let positions = variable_positions(&item.name.filled(&self.placeholders));
            positions.is_some_and(|positions| positions.len() <= MOST_SLOTS)
        };
        !left.chars().any(is_repeated) && written.body.iter().all(has_slots)
    }

    /// Puts placeholders for the values of the variables that stay sets, and returns those sets.
    fn keep_sets(&self, bindings: &mut Bindings<'_>) -> Sets {
        let mut allowed = Sets::default();
        for (number, values) in bindings.of_variables() {
            let placeholder = self.placeholders[number];
            let is_value = |letter| values.iter().any(|it| it.as_bytes() == [letter]);
            let set = self.nonterminals.alphabet.select(is_value);
            if let Some(variable) = placeholder.chars().find_map(variable_of)
                && set != 0
            {
                allowed[usize::from(variable)] = set;
                values.clear();
                values.push(placeholder);
            }
        }
        allowed
    }

    fn define(&mut self, written: &'b Written) -> Result<Defined<'b>, Diagnostic> {
        let Written { left, body, .. } = written;
        let names = [left].into_iter().chain(body).map(|item| &item.name);
        let mut bindings = self.variables.bindings(names);
        let mut allowed = Sets::default();
        if !self.placeholders.is_empty() && self.sets_will_do(written) {
            allowed = self.keep_sets(&mut bindings);
        }
        self.spend(bindings.len().saturating_mul(body.len()), left)?;
        let lefts = bindings.symbols(&left.name, |name| {
            let (name, is_wildcard) = unescaped(name);
            if is_wildcard {
                return Err(left.place.mistake("a wildcard cannot stand before `==>`"));
            }
            self.nonterminals.define(&name, &allowed).ok_or_else(|| {
                let message = format!("a name may hold at most {MOST_SLOTS} values of variables");
                left.place.mistake(message)
            })
        })?;
        Ok(Defined {
            written,
            bindings,
            allowed,
            lefts,
        })
    }

    fn add(&mut self, rule: &Defined<'_>, resolved: &mut Resolved) -> Result<(), Diagnostic> {
        let Written { left, body, .. } = rule.written;
        let columns = body.iter().map(|item| self.column(item, rule, resolved));
        let columns = columns.collect::<Result<Vec<_>, _>>()?;
        let traits = self.rules.add_traits(RuleTraits {
            head: rule.written.head,
            left_variables: left.name.variables(),
            body_variables: body.iter().map(|item| item.name.variables()).collect(),
            allowed: rule.allowed,
            cost: rule.written.cost.into(),
            closeness: Closeness::of(body.iter().map(Item::specificity)),
        });
        let mut copy = Vec::new();
        for (index, &left) in rule.lefts.iter().enumerate() {
            copy.clear();
            copy.extend(columns.iter().map_while(|column| column[index]));
            if copy.len() == columns.len() {
                self.rules.add(left, &copy, traits);
            }
        }
        Ok(())
    }

    /// Applies a directive to one of the names that it lists.
    fn mark(&mut self, (list, item): &(List, Item)) -> Result<(), Diagnostic> {
        let bindings = self.variables.bindings([&item.name]);
        self.spend(bindings.len(), item)?;
        let names = bindings.symbols(&item.name, |name| Ok(name.to_owned()))?;
        let mut is_known = *list == List::Start;
        for name in &names {
            if *list == List::Start {
                let name = unescaped(name).0;
                if *self.start.get_or_insert_with(|| name.to_string()) != name {
                    return Err(item.place.mistake("there can be only one start symbol"));
                }
            }
            for mention in self.named(name, item)? {
                let traits = &mut self.symbols[mention.symbol.index()];
                is_known = true;
                match list {
                    List::Start => {}
                    List::NoTop => traits.is_no_top = true,
                    List::OnlyTop => traits.is_only_top = true,
                    List::Flat => traits.is_flat = true,
                    List::Hidden => traits.is_hidden = true,
                    List::Label(label) => traits.label = Some(*label as u32),
                    List::Prior => traits.rank = traits.rank.or(Some(self.ranks)),
                }
            }
        }
        self.ranks += 1;
        if let Some(name) = names.first().filter(|_| !is_known) {
            self.warn_undefined(name, item);
        }
        Ok(())
    }
}
