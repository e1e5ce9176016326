//! Tables over a grammar's rules, each built when it is first asked for.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::OnceLock;

use super::{Grammar, RuleId, Symbol};

type BySymbol<T> = OnceLock<Vec<Vec<T>>>;

#[derive(Clone, Debug, Default)]
pub(super) struct Analysis {
    by_head: BySymbol<RuleId>,
    by_first: BySymbol<RuleId>,
    occurrences: BySymbol<(RuleId, u32)>,
    unit_parents: BySymbol<Symbol>,
    shortest: OnceLock<Vec<Option<u32>>>,
}

impl Grammar {
    /// The rules that a symbol heads.
    pub(crate) fn rules_of(&self, head: Symbol) -> &[RuleId] {
        let build = || self.table(self.rules().map(|(id, rule)| (rule.head, id)));
        &self.analysis.by_head.get_or_init(build)[head.index()]
    }

    /// The rules whose body begins with a symbol.
    pub(crate) fn rules_beginning(&self, first: Symbol) -> &[RuleId] {
        let rules = self.rules();
        let firsts = rules.filter_map(|(id, rule)| Some((*rule.body.first()?, id)));
        &self.analysis.by_first.get_or_init(|| self.table(firsts))[first.index()]
    }

    /// Each rule that has a symbol in its body, with the place.
    pub(crate) fn occurrences(&self, symbol: Symbol) -> &[(RuleId, u32)] {
        let all = self.rules().flat_map(|(id, rule)| {
            let places = rule.body.iter().zip(0..);
            places.map(move |(&symbol, place)| (symbol, (id, place)))
        });
        &self.analysis.occurrences.get_or_init(|| self.table(all))[symbol.index()]
    }

    /// The heads of rules in which everything but `symbol` may be empty.
    pub(crate) fn unit_parents(&self, symbol: Symbol) -> &[Symbol] {
        let pairs = self.rules.iter().flat_map(|rule| {
            let solid = rule.body.iter().filter(|&&part| !self.is_nullable(part));
            let solid = solid.take(2).count();
            let alone = move |part: &&Symbol| solid == usize::from(!self.is_nullable(**part));
            let parts = rule.body.iter().filter(alone);
            parts.map(|&part| (part, rule.head))
        });
        &self.analysis.unit_parents.get_or_init(|| self.table(pairs))[symbol.index()]
    }

    /// The length of the shortest string that a symbol derives; `None` if it derives none.
    pub(crate) fn shortest(&self, symbol: Symbol) -> Option<u32> {
        self.analysis.shortest.get_or_init(|| self.find_shortest())[symbol.index()]
    }

    pub(crate) fn is_nullable(&self, symbol: Symbol) -> bool {
        self.shortest(symbol) == Some(0)
    }

    pub(crate) fn all_nullable(&self, symbols: &[Symbol]) -> bool {
        symbols.iter().all(|&symbol| self.is_nullable(symbol))
    }

    /// Knuth's generalization of Dijkstra's algorithm.
    /// The symbol that looks like the top of the grammar, if the start symbol is only the head of
    /// the first rule and does not.
    #[allow(dead_code, reason = "only `tvar parse` gives this hint")]
    pub(crate) fn likelier_start(&self) -> Option<Symbol> {
        const USUAL_START: &str = "S";
        let start = self.start()?;
        if start != self.rules.first()?.head {
            return None;
        }
        let is_used = |symbol: Symbol| {
            let mut users = self.occurrences(symbol).iter();
            users.any(|&(rule, _)| self.rule(rule).head != symbol)
        };
        if !is_used(start) {
            return None;
        }
        let mut heads = self.rules.iter().map(|rule| rule.head);
        let top = self
            .find_nonterminal(USUAL_START)
            .or_else(|| heads.find(|&head| !is_used(head)));
        top.filter(|&top| top != start)
    }

    fn find_shortest(&self) -> Vec<Option<u32>> {
        let mut shortest = vec![None; self.symbols().len()];
        let mut unknown: Vec<usize> = self.rules.iter().map(|rule| rule.body.len()).collect();
        let mut lengths = vec![0_u32; self.rules.len()];
        let terminals = self.symbols().filter(|&symbol| self.is_terminal(symbol));
        let empty = self.rules.iter().filter(|rule| rule.body.is_empty());
        let mut queue: BinaryHeap<_> = terminals.map(|symbol| Reverse((1, symbol))).collect();
        queue.extend(empty.map(|rule| Reverse((0, rule.head))));
        while let Some(Reverse((length, symbol))) = queue.pop() {
            if shortest[symbol.index()].is_some() {
                continue;
            }
            shortest[symbol.index()] = Some(length);
            for &(id, _) in self.occurrences(symbol) {
                let (at, head) = (id.index(), self.rule(id).head);
                lengths[at] = lengths[at].saturating_add(length);
                unknown[at] -= 1;
                if unknown[at] == 0 && shortest[head.index()].is_none() {
                    queue.push(Reverse((lengths[at], head)));
                }
            }
        }
        shortest
    }

    fn table<T: Clone>(&self, entries: impl Iterator<Item = (Symbol, T)>) -> Vec<Vec<T>> {
        let mut table = vec![Vec::new(); self.symbols().len()];
        for (symbol, entry) in entries {
            table[symbol.index()].push(entry);
        }
        table
    }
}
