//! Tells what a name in the body of a rule stands for: a non-terminal, a tag, or several of them.

use compact_str::CompactString;
use rustc_hash::FxHashMap;

use super::{Builder, Defined, Resolved};
use crate::Diagnostic;
use crate::phrase::grammar::{SymbolKind, SymbolTraits};
use crate::phrase::notation::{Item, unescaped};
use crate::phrase::rules::RuleTraits;
use crate::phrase::score::Closeness;
use crate::phrase::symbols::{
    MOST_SLOTS, Mention, Set, Sets, Slots, Symbol, left_open, renumbered,
};
use crate::phrase::terminals::TagTest;

impl Builder<'_> {
    /// What an item of a rule stands for under each binding; `None` where it is undefined.
    pub(super) fn column(
        &mut self,
        item: &Item,
        rule: &Defined<'_>,
        resolved: &mut Resolved,
    ) -> Result<Vec<Option<Mention>>, Diagnostic> {
        let mut conditions = Vec::new();
        for qualifier in &item.qualifiers {
            let read = (self.terminals.conditions).read(qualifier, &item.place.file, self.setting);
            conditions.push(read.map_err(|cause| item.place.mistake(cause))?);
        }
        let resolved = resolved.entry(conditions.clone()).or_default();
        let mut first_name = None;
        let mut is_known = false;
        let column = rule.bindings.symbols(&item.name, |name| {
            let mention = match self.nonterminal(name, &rule.allowed) {
                Some(nonterminal) if conditions.is_empty() => Some(nonterminal),
                _ => self.other_symbol(name, &conditions, item, resolved)?,
            };
            is_known = is_known || mention.is_some_and(|it| !self.looks_undefined(it.symbol, name));
            first_name.get_or_insert_with(|| CompactString::new(name));
            Ok(mention)
        })?;
        if let Some(name) = first_name.filter(|_| !is_known) {
            self.warn_undefined(&name, item);
        }
        Ok(column)
    }

    fn nonterminal(&self, name: &str, variables: &Sets) -> Option<Mention> {
        let (plain, is_wildcard) = unescaped(name);
        (!is_wildcard).then(|| self.nonterminals.find(&plain, variables))?
    }

    /// The non-terminals with this name, or with this beginning if it ends in a wildcard.
    pub(super) fn named(&mut self, name: &str, item: &Item) -> Result<Vec<Mention>, Diagnostic> {
        let (plain, is_wildcard) = unescaped(name);
        if !is_wildcard {
            return Ok(Vec::from_iter(self.nonterminal(name, &Sets::default())));
        }
        let named = self.nonterminals.beginning(&plain);
        self.spend(named.len() + self.nonterminals.names.len() / 1000, item)?;
        Ok(named)
    }

    /// A terminal or a wildcard. It has a slot for each variable in its name.
    fn other_symbol(
        &mut self,
        name: &str,
        conditions: &[usize],
        item: &Item,
        resolved: &mut FxHashMap<CompactString, Symbol>,
    ) -> Result<Option<Mention>, Diagnostic> {
        let (key, slots) = match name.is_ascii() {
            true => (CompactString::new(name), Slots::default()),
            false => (renumbered(name).into(), Slots::of_variables(name)),
        };
        let mut symbol = resolved.get(&key).copied();
        if symbol.is_none() {
            symbol = self.new_other_symbol(&key, conditions, item)?;
            resolved.extend(symbol.map(|symbol| (key, symbol)));
        }
        Ok(symbol.map(|symbol| Mention { symbol, slots }))
    }

    fn new_other_symbol(
        &mut self,
        name: &str,
        conditions: &[usize],
        item: &Item,
    ) -> Result<Option<Symbol>, Diagnostic> {
        // `V*` asks for a verb's tag, even beside a non-terminal `VP`.
        let (plain, is_wildcard) = unescaped(name);
        let mut options = Vec::new();
        if is_wildcard
            && conditions.is_empty()
            && plain.contains(|it: char| it.is_lowercase() || it == '-')
        {
            options = self.named(name, item)?;
        }
        match self.terminal(name, conditions, item) {
            Ok(symbol) if options.is_empty() => return Ok(Some(symbol)),
            Ok(symbol) => options.push(Mention {
                symbol,
                slots: Slots::of_variables(name),
            }),
            Err(_) if !options.is_empty() => {}
            Err(_) if name.starts_with(char::is_lowercase) => return Ok(None),
            Err(cause) => return Err(item.place.mistake(cause)),
        }
        Ok(Some(self.any_of(name, &options)))
    }

    fn new_symbol(&mut self, traits: SymbolTraits) -> Symbol {
        self.symbols.push(traits);
        Symbol(self.symbols.len() as u32 - 1)
    }

    fn any_of(&mut self, name: &str, options: &[Mention]) -> Symbol {
        if let [only] = options
            && self.nonterminals.alphabet.is_empty()
        {
            return only.symbol;
        }
        let symbol = self.new_symbol(SymbolTraits {
            kind: SymbolKind::Wildcard,
            ..SymbolTraits::default()
        });
        let slots = Slots::of_variables(name);
        let traits = self.rules.add_traits(RuleTraits {
            allowed: [Set::MAX; MOST_SLOTS],
            closeness: Closeness::of([0].into_iter()),
            ..RuleTraits::default()
        });
        for &option in options {
            self.rules.add(Mention { symbol, slots }, &[option], traits);
        }
        symbol
    }

    fn terminal(
        &mut self,
        name: &str,
        conditions: &[usize],
        item: &Item,
    ) -> Result<Symbol, String> {
        let (tag, is_prefix) = unescaped(name);
        let test = match self.tests.get(name) {
            Some(&known) => known,
            None => {
                let tagset = self.is_positional.then_some(self.setting.tagset);
                let test = (self.terminals).add_test(TagTest::new(&tag, is_prefix, tagset)?);
                self.tests.insert(name.into(), test);
                test
            }
        };
        let symbol = self.new_symbol(SymbolTraits {
            kind: SymbolKind::Terminal(test),
            specificity: item.specificity(),
            is_prefix,
            ..SymbolTraits::default()
        });
        (self.terminals).add(symbol, test, conditions, self.setting.version);
        Ok(symbol)
    }

    /// In a foreign tagset anything may be a tag, but few tags start with a small letter.
    fn looks_undefined(&self, symbol: Symbol, name: &str) -> bool {
        !self.is_positional
            && self.symbols[symbol.index()].is_terminal()
            && name.starts_with(char::is_lowercase)
            && (name.contains('-') || !name.ends_with('*'))
    }

    pub(super) fn warn_undefined(&mut self, name: &str, item: &Item) {
        let is_defined = self.nonterminal(name, &[Set::MAX; MOST_SLOTS]).is_some();
        let name = left_open(name);
        self.found.warn(|| {
            if is_defined && !item.qualifiers.is_empty() {
                let message =
                    format!("only a tag takes a form or a lemma, so `{name}` is one here");
                return item.place.mistake(message);
            }
            let known = self.nonterminals.names.iter().map(|it| left_open(it));
            let known: Vec<String> = known.collect();
            let warning = item.place.mistake(format!("no rule defines `{name}`"));
            warning.expecting(&name, known.iter().map(String::as_str))
        });
    }
}
