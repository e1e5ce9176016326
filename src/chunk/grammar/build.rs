//! Turns written rules into a context-free grammar: fills in variables and tells terminals apart.

use rustc_hash::FxHashMap;

use super::lexer::unescaped;
use super::reader::{Findings, Item, List, Statements, Written};
use super::terminals::{TagTest, Terminals};
use super::variables::Variables;
use super::{ChunkGrammar, Opener, RuleTraits, SymbolTraits};
use crate::grammar::{Grammar, Symbol};
use crate::{Diagnostic, Diagnostics, TagPattern, Tagset};

/// Of all right-hand sides and directives together, once variables and wildcards are expanded.
const MOST_SYMBOLS: usize = 500_000;
const DEFAULT_START: &str = "S";

struct Builder<'b> {
    tagset: Option<&'b Tagset>,
    open: Opener<'b>,
    variables: &'b Variables,
    found: Findings,
    cfg: Grammar,
    /// The non-terminals that have rules.
    defined: Vec<Symbol>,
    symbols: Vec<SymbolTraits>,
    rules: Vec<RuleTraits>,
    terminals: Terminals,
    /// What a name with these conditions stands for.
    resolved: FxHashMap<(String, Vec<usize>), Symbol>,
    start: Option<String>,
    ranks: u32,
    room: usize,
}

pub(super) fn build(
    statements: Statements,
    tagset: &Tagset,
    open: Opener<'_>,
) -> Result<ChunkGrammar, Diagnostics> {
    let mut builder = Builder {
        tagset: statements.is_positional.then_some(tagset),
        open,
        variables: &statements.variables,
        found: statements.found,
        cfg: Grammar::new(),
        defined: Vec::new(),
        symbols: Vec::new(),
        rules: Vec::new(),
        terminals: Terminals::default(),
        resolved: FxHashMap::default(),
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
    let start = builder.start.unwrap_or_else(|| DEFAULT_START.to_owned());
    Ok(ChunkGrammar {
        start_symbol: builder.cfg.find_nonterminal(&start),
        start,
        cfg: builder.cfg,
        symbols: builder.symbols,
        rules: builder.rules,
        terminals: builder.terminals,
        warnings: builder.found.warnings.into_iter().collect(),
        labels: statements.labels,
    })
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
        let message = || format!("the grammar expands to over {MOST_SYMBOLS} symbols");
        ((self.room > 0).then_some(())).ok_or_else(|| item.place.mistake(message()))
    }

    fn bindings(&mut self, first: &Item, rest: &[Item]) -> Result<Vec<Vec<&'b str>>, Diagnostic> {
        let names = [first].into_iter().chain(rest).map(|item| &item.name);
        let size = rest.len().max(1);
        let bindings = self.variables.bindings(names, self.room / size);
        let cost = (bindings.as_ref()).map_or(usize::MAX, |all| all.len() * size);
        self.spend(cost, first)?;
        Ok(bindings.unwrap_or_default())
    }

    fn define(&mut self, rule: &Written) -> Result<(), Diagnostic> {
        let room = self.room;
        for binding in self.bindings(&rule.left, &rule.body)? {
            let (name, is_wildcard) = unescaped(&rule.left.name.filled(&binding));
            if is_wildcard {
                return Err((rule.left.place).mistake("a wildcard cannot stand before `==>`"));
            }
            let symbol = self.cfg.nonterminal(&name);
            if symbol.index() == self.symbols.len() {
                self.symbols.push(SymbolTraits::default());
                self.defined.push(symbol);
            }
        }
        // The same symbols are counted when the rule is added.
        self.room = room - 1;
        Ok(())
    }

    fn add(&mut self, rule: &Written) -> Result<(), Diagnostic> {
        let mut conditions = Vec::new();
        for item in &rule.body {
            let read = |it| self.terminals.condition(it, &item.place.file, self.open);
            let numbers: Result<Vec<usize>, _> = item.qualifiers.iter().map(read).collect();
            conditions.push(numbers.map_err(|cause| item.place.mistake(cause))?);
        }
        let traits = RuleTraits {
            head: rule.head,
            cost: rule.cost.into(),
        };
        let mut is_known = vec![false; rule.body.len()];
        let bindings = self.bindings(&rule.left, &rule.body)?;
        for binding in &bindings {
            let mut body = Vec::new();
            for (at, item) in rule.body.iter().enumerate() {
                let name = item.name.filled(binding);
                let symbol = self.resolve(&name, &conditions[at], item)?;
                is_known[at] |= symbol.is_some_and(|it| !self.looks_undefined(it, &name));
                body.extend(symbol);
            }
            let left = (self.cfg).find_nonterminal(&unescaped(&rule.left.name.filled(binding)).0);
            if let Some(left) = left.filter(|_| body.len() == rule.body.len()) {
                self.add_rule(left, &body, &traits);
            }
        }
        for (item, _) in rule.body.iter().zip(is_known).filter(|(_, known)| !known) {
            if let Some(binding) = bindings.first() {
                self.warn_undefined(&item.name.filled(binding), item);
            }
        }
        Ok(())
    }

    fn add_rule(&mut self, left: Symbol, body: &[Symbol], traits: &RuleTraits) {
        if self.cfg.add_rule(left, body).index() == self.rules.len() {
            self.rules.push(traits.clone());
        }
    }

    /// In a foreign tagset anything may be a tag, but few tags start with a small letter.
    fn looks_undefined(&self, symbol: Symbol, name: &str) -> bool {
        self.tagset.is_none()
            && self.cfg.is_terminal(symbol)
            && name.starts_with(char::is_lowercase)
            && (name.contains('-') || !name.ends_with('*'))
    }

    fn warn_undefined(&mut self, name: &str, item: &Item) {
        if self.cfg.find_nonterminal(name).is_some() {
            let message = format!("only a tag takes a form or a lemma, so `{name}` is one here");
            return self.found.warn(|| item.place.mistake(message));
        }
        let known = self.defined.iter().map(|&symbol| self.cfg.name(symbol));
        self.found.warn(|| {
            let warning = item.place.mistake(format!("no rule defines `{name}`"));
            warning.expecting(name, known)
        });
    }

    /// The non-terminals with this name, or with this beginning if it ends in a wildcard.
    fn named(&mut self, name: &str, item: &Item) -> Result<Vec<Symbol>, Diagnostic> {
        let (plain, is_wildcard) = unescaped(name);
        if !is_wildcard {
            return Ok(self.cfg.find_nonterminal(&plain).into_iter().collect());
        }
        let defined = self.defined.iter().copied();
        let named: Vec<_> = (defined.filter(|&it| self.cfg.name(it).starts_with(&plain))).collect();
        self.spend(named.len() + self.defined.len() / 1000, item)?;
        Ok(named)
    }

    /// `None` for a name that is neither defined nor a positional tag.
    fn resolve(
        &mut self,
        name: &str,
        conditions: &[usize],
        item: &Item,
    ) -> Result<Option<Symbol>, Diagnostic> {
        let key = (name.to_owned(), conditions.to_vec());
        if let Some(&known) = self.resolved.get(&key) {
            return Ok(Some(known));
        }
        let (plain, is_wildcard) = unescaped(name);
        // `V*` asks for a verb's tag, even beside a non-terminal `VP`.
        let is_tag = !conditions.is_empty()
            || (is_wildcard && !plain.contains(|it: char| it.is_lowercase() || it == '-'));
        let mut options = match is_tag {
            true => Vec::new(),
            false => self.named(name, item)?,
        };
        if is_wildcard || options.is_empty() {
            match self.terminal(name, conditions, item) {
                Ok(terminal) => options.push(terminal),
                Err(_) if !options.is_empty() => {}
                Err(_) if name.starts_with(char::is_lowercase) => return Ok(None),
                Err(cause) => return Err(item.place.mistake(cause)),
            }
        }
        let symbol = match options[..] {
            [only] => only,
            _ => self.any_of(name, &options),
        };
        self.resolved.insert(key, symbol);
        Ok(Some(symbol))
    }

    fn any_of(&mut self, name: &str, options: &[Symbol]) -> Symbol {
        let wildcard = self.cfg.helper(name, false);
        self.symbols.push(SymbolTraits {
            is_wildcard: true,
            ..SymbolTraits::default()
        });
        for &option in options {
            self.add_rule(wildcard, &[option], &RuleTraits::default());
        }
        wildcard
    }

    fn terminal(
        &mut self,
        name: &str,
        conditions: &[usize],
        item: &Item,
    ) -> Result<Symbol, String> {
        let tags = || match (unescaped(name), self.tagset) {
            ((plain, _), Some(tagset)) if !plain.is_empty() => TagPattern::parse(tagset, &plain)
                .map(|pattern| TagTest::Positional(pattern.into()))
                .map_err(|error| error.to_string()),
            ((plain, true), _) => Ok(TagTest::Prefix(plain)),
            ((plain, false), _) => Ok(TagTest::Whole(plain)),
        };
        let group = self.terminals.group(name, tags)?;
        // Only the lattice reads these names, and qualifiers do not make unique ones.
        let terminal = self.cfg.terminal(&self.symbols.len().to_string());
        self.terminals.add(group, terminal, conditions.to_vec());
        let specificities = item.qualifiers.iter().map(|it| 1 + u8::from(it.is_of_form));
        self.symbols.push(SymbolTraits {
            specificity: specificities.max().unwrap_or(0),
            ..SymbolTraits::default()
        });
        Ok(terminal)
    }

    fn mark(&mut self, (list, item): &(List, Item)) -> Result<(), Diagnostic> {
        let bindings = self.bindings(item, &[])?;
        let names: Vec<String> = bindings.iter().map(|it| item.name.filled(it)).collect();
        let mut is_known = false;
        for name in &names {
            if *list == List::Start {
                let name = unescaped(name).0;
                if *self.start.get_or_insert_with(|| name.clone()) != name {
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
                    List::Label(label) => traits.label = Some(*label),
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
