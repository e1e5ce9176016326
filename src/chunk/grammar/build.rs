//! Turns written rules into a context-free grammar: fills in variables and tells terminals apart.

use std::borrow::Cow;

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::lexer::unescaped;
use super::reader::{Findings, Item, List, Statements, Written};
use super::rules::Rules;
use super::terminals::{Conditions, TagTest, Terminals};
use super::variables::{Bindings, Variables};
use super::{ChunkGrammar, Opener, RuleTraits, Symbol, SymbolTraits};
use crate::chunk::choice::{Closeness, Preference};
use crate::grammar::composed;
use crate::{Diagnostic, Diagnostics, TagPattern, Tagset};

/// Of all right-hand sides and directives together, once variables and wildcards are expanded.
const MOST_SYMBOLS: usize = 500_000;
const DEFAULT_START: &str = "S";
/// The index of the traits of the rules that a wildcard stands for.
const WILDCARD_TRAITS: u32 = 0;

type SymbolsByName = FxHashMap<CompactString, Symbol>;

struct Builder<'b> {
    tagset: Option<&'b Tagset>,
    open: Opener<'b>,
    variables: &'b Variables,
    found: Findings,
    /// The non-terminals that have rules. They are the first symbols.
    defined: SymbolsByName,
    names: Vec<CompactString>,
    symbols: Vec<SymbolTraits>,
    rules: Rules,
    rule_traits: Vec<RuleTraits>,
    terminals: Terminals,
    /// For each list of conditions, what a name with them stands for.
    resolved: Vec<SymbolsByName>,
    start: Option<String>,
    ranks: u32,
    room: usize,
}

pub(super) fn build(
    statements: Statements,
    tagset: &Tagset,
    open: Opener<'_>,
) -> Result<ChunkGrammar, Diagnostics> {
    let wildcard_traits = RuleTraits {
        closeness: Closeness::of([0].into_iter()),
        ..RuleTraits::default()
    };
    let mut builder = Builder {
        tagset: statements.is_positional.then_some(tagset),
        open,
        variables: &statements.variables,
        found: statements.found,
        defined: SymbolsByName::default(),
        names: Vec::new(),
        symbols: Vec::new(),
        rules: Rules::default(),
        rule_traits: vec![wildcard_traits],
        terminals: Terminals::default(),
        resolved: Vec::new(),
        start: None,
        ranks: 0,
        room: MOST_SYMBOLS,
    };
    builder.each(&statements.rules, Builder::define);
    builder.each(&statements.rules, Builder::add);
    builder.each(&statements.listed, Builder::mark);
    if !builder.found.errors.is_empty() {
        return Err(builder.found.errors.into_iter().collect());
    }
    let start = builder
        .start
        .take()
        .unwrap_or_else(|| DEFAULT_START.to_owned());
    Ok(ChunkGrammar {
        preference: if statements.has_additions {
            Preference::ClosestRule
        } else {
            Preference::LongerRule
        },
        start_symbol: builder.nonterminal(&start),
        start,
        openings: builder.rules.openings(builder.symbols.len()),
        rules: builder.rules,
        rule_traits: builder.rule_traits,
        names: builder.names,
        symbols: builder.symbols,
        terminals: builder.terminals,
        warnings: builder.found.warnings.into_iter().collect(),
        labels: statements.labels,
        charts: Default::default(),
    })
}

/// 2 if the item asks for a form, 1 for a lemma, and else 0.
fn specificity(item: &Item) -> u8 {
    let specificities = item.qualifiers.iter().map(|it| 1 + u8::from(it.is_of_form));
    specificities.max().unwrap_or(0)
}

impl<'b> Builder<'b> {
    fn each<T>(&mut self, all: &[T], take: fn(&mut Self, &T) -> Result<(), Diagnostic>) {
        for one in all {
            if !self.found.is_full() && self.room > 0 {
                let taken = take(self, one);
                self.found.errors.extend(taken.err());
            }
        }
    }

    fn spend(&mut self, symbols: usize, item: &Item) -> Result<(), Diagnostic> {
        self.room = self.room.saturating_sub(symbols);
        if self.room == 0 {
            return Err(item.place.mistake(format!(
                "the grammar expands to over {MOST_SYMBOLS} symbols"
            )));
        }
        Ok(())
    }

    fn bindings(&mut self, first: &Item, rest: &[Item]) -> Result<Bindings<'b>, Diagnostic> {
        let names = [first].into_iter().chain(rest).map(|item| &item.name);
        let bindings = self.variables.bindings(names);
        self.spend(bindings.len().saturating_mul(rest.len().max(1)), first)?;
        Ok(bindings)
    }

    fn nonterminal(&self, name: &str) -> Option<Symbol> {
        self.defined.get(&*composed(name)).copied()
    }

    fn new_symbol(&mut self, name: &str, traits: SymbolTraits) -> Symbol {
        self.names.push(name.into());
        self.symbols.push(traits);
        Symbol(self.symbols.len() as u32 - 1)
    }

    fn define(&mut self, rule: &Written) -> Result<(), Diagnostic> {
        let room = self.room;
        let bindings = self.bindings(&rule.left, &rule.body)?;
        bindings.symbols(&rule.left.name, |name| {
            let (name, is_wildcard) = unescaped(name);
            if is_wildcard {
                return Err(rule
                    .left
                    .place
                    .mistake("a wildcard cannot stand before `==>`"));
            }
            let name = composed(&name);
            if !self.defined.contains_key(&*name) {
                let symbol = self.new_symbol(&name, SymbolTraits::default());
                self.defined.insert(name.into(), symbol);
            }
            Ok(())
        })?;
        // The same symbols are counted when the rule is added.
        self.room = room - 1;
        Ok(())
    }

    fn add(&mut self, rule: &Written) -> Result<(), Diagnostic> {
        let bindings = self.bindings(&rule.left, &rule.body)?;
        let lefts = bindings.symbols(&rule.left.name, |name| {
            Ok(self.nonterminal(&unescaped(name).0))
        })?;
        let columns = rule.body.iter().map(|item| self.column(item, &bindings));
        let columns = columns.collect::<Result<Vec<_>, _>>()?;
        let traits = self.rule_traits.len() as u32;
        self.rule_traits.push(RuleTraits {
            head: rule.head,
            cost: rule.cost.into(),
            closeness: Closeness::of(rule.body.iter().map(specificity)),
        });
        let mut body = Vec::new();
        for (index, left) in lefts.into_iter().enumerate() {
            body.clear();
            body.extend(columns.iter().map_while(|column| column[index]));
            if let Some(left) = left.filter(|_| body.len() == columns.len()) {
                self.rules.add(left, &body, traits);
            }
        }
        Ok(())
    }

    /// What an item of a rule stands for under each binding.
    fn column(
        &mut self,
        item: &Item,
        bindings: &Bindings<'_>,
    ) -> Result<Vec<Option<Symbol>>, Diagnostic> {
        let conditions = self
            .terminals
            .conditions(&item.qualifiers, &item.place.file, self.open);
        let conditions = conditions.map_err(|cause| item.place.mistake(cause))?;
        if self.resolved.len() == conditions.0 as usize {
            self.resolved.push(SymbolsByName::default());
        }
        let mut first_name = None;
        let mut is_known = false;
        let column = bindings.symbols(&item.name, |name| {
            let symbol = self.resolve(name, conditions, item)?;
            is_known |= symbol.is_some_and(|it| !self.looks_undefined(it, name));
            first_name.get_or_insert_with(|| CompactString::new(name));
            Ok(symbol)
        })?;
        if let Some(name) = first_name.filter(|_| !is_known) {
            self.warn_undefined(&name, item);
        }
        Ok(column)
    }

    /// In a foreign tagset anything may be a tag, but few tags start with a small letter.
    fn looks_undefined(&self, symbol: Symbol, name: &str) -> bool {
        self.tagset.is_none()
            && self.symbols[symbol.index()].is_terminal
            && name.starts_with(char::is_lowercase)
            && (name.contains('-') || !name.ends_with('*'))
    }

    fn warn_undefined(&mut self, name: &str, item: &Item) {
        if self.nonterminal(name).is_some() {
            let message = format!("only a tag takes a form or a lemma, so `{name}` is one here");
            return self.found.warn(|| item.place.mistake(message));
        }
        let known = self.names[..self.defined.len()]
            .iter()
            .map(CompactString::as_str);
        self.found.warn(|| {
            let warning = item.place.mistake(format!("no rule defines `{name}`"));
            warning.expecting(name, known)
        });
    }

    /// The non-terminals with this name, or with this beginning if it ends in a wildcard.
    fn named(&mut self, name: &str, item: &Item) -> Result<Vec<Symbol>, Diagnostic> {
        let (plain, is_wildcard) = unescaped(name);
        if !is_wildcard {
            return Ok(self.nonterminal(&plain).into_iter().collect());
        }
        let defined = (0..self.defined.len() as u32).map(Symbol);
        let named: Vec<_> = defined
            .filter(|it| self.names[it.index()].starts_with(&*plain))
            .collect();
        self.spend(named.len() + self.defined.len() / 1000, item)?;
        Ok(named)
    }

    /// `None` for a name that is neither defined nor a positional tag.
    fn resolve(
        &mut self,
        name: &str,
        conditions: Conditions,
        item: &Item,
    ) -> Result<Option<Symbol>, Diagnostic> {
        let (plain, is_wildcard) = unescaped(name);
        let is_bare = item.qualifiers.is_empty();
        if is_bare
            && !is_wildcard
            && let Some(nonterminal) = self.nonterminal(&plain)
        {
            return Ok(Some(nonterminal));
        }
        if let Some(&known) = self.resolved[conditions.0 as usize].get(name) {
            return Ok(Some(known));
        }
        // `V*` asks for a verb's tag, even beside a non-terminal `VP`.
        let may_be_nonterminal =
            is_bare && plain.contains(|it: char| it.is_lowercase() || it == '-');
        let mut options = if may_be_nonterminal {
            self.named(name, item)?
        } else {
            Vec::new()
        };
        let symbol = match self.terminal(name, conditions, item) {
            Ok(terminal) if options.is_empty() => terminal,
            Ok(terminal) => {
                options.push(terminal);
                self.any_of(name, &options)
            }
            Err(_) if !options.is_empty() => self.any_of(name, &options),
            Err(_) if name.starts_with(char::is_lowercase) => return Ok(None),
            Err(cause) => return Err(item.place.mistake(cause)),
        };
        self.resolved[conditions.0 as usize].insert(name.into(), symbol);
        Ok(Some(symbol))
    }

    fn any_of(&mut self, name: &str, options: &[Symbol]) -> Symbol {
        if let [only] = options {
            return *only;
        }
        let wildcard = self.new_symbol(
            name,
            SymbolTraits {
                is_wildcard: true,
                ..SymbolTraits::default()
            },
        );
        for &option in options {
            self.rules.add(wildcard, &[option], WILDCARD_TRAITS);
        }
        wildcard
    }

    fn terminal(
        &mut self,
        name: &str,
        conditions: Conditions,
        item: &Item,
    ) -> Result<Symbol, String> {
        let (plain, is_prefix) = unescaped(name);
        let tags = || match self.tagset {
            Some(tagset) if !plain.is_empty() => TagPattern::parse(tagset, &plain)
                .map(|pattern| TagTest::Positional(pattern.into()))
                .map_err(|error| error.to_string()),
            _ if is_prefix => Ok(TagTest::Prefix(Cow::into_owned(plain))),
            _ => Ok(TagTest::Whole(Cow::into_owned(plain))),
        };
        let group = self.terminals.group(name, tags)?;
        let traits = SymbolTraits {
            is_prefix,
            specificity: specificity(item),
            is_terminal: true,
            ..SymbolTraits::default()
        };
        // Nothing asks for a terminal by its name.
        let terminal = self.new_symbol("", traits);
        self.terminals.add(terminal, group, conditions);
        Ok(terminal)
    }

    fn mark(&mut self, (list, item): &(List, Item)) -> Result<(), Diagnostic> {
        let bindings = self.bindings(item, &[])?;
        let names = bindings.symbols(&item.name, |name| Ok(name.to_owned()))?;
        let mut is_known = false;
        for name in &names {
            if *list == List::Start {
                let name = unescaped(name).0;
                if *self.start.get_or_insert_with(|| name.to_string()) != name {
                    return Err(item.place.mistake("there can be only one start symbol"));
                }
                is_known = true;
            }
            for symbol in self.named(name, item)? {
                let traits = &mut self.symbols[symbol.index()];
                is_known = true;
                match list {
                    List::Start => {}
                    List::NoTop => traits.is_no_top = true,
                    List::OnlyTop => traits.is_only_top = true,
                    List::Flat => traits.is_flat = true,
                    List::Hidden => traits.is_hidden = true,
                    List::Label(label) => traits.label = Some(*label as u32),
                    List::Prior => _ = traits.rank.get_or_insert(self.ranks),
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
