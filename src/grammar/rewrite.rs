//! Grammars made from other grammars. Each keeps the symbols of its source.

use unicode_segmentation::UnicodeSegmentation;

use super::{Grammar, Rule, Symbol};

pub(super) fn has_words_and_spaces(terminal: &str) -> bool {
    terminal.contains(char::is_whitespace) && !terminal.trim().is_empty()
}

impl Grammar {
    /// The grammar for input split into letters: `Stem → mat` becomes `Stem → m a t`.
    ///
    /// ```
    /// let grammar: tvar::grammar::Grammar = "B → b | ab".parse()?;
    /// assert_eq!(grammar.spelled_out().to_string(), "B → b | a b\n");
    /// # Ok::<(), tvar::Diagnostics>(())
    /// ```
    #[must_use]
    pub fn spelled_out(self) -> Self {
        let is_long = |it| self.is_terminal(it) && self.name(it).graphemes(true).count() > 1;
        if !self.symbols().any(is_long) {
            return self;
        }
        self.substituted(|spelled, symbol| match is_long(symbol) {
            true => (self.name(symbol).graphemes(true))
                .map(|letter| spelled.terminal(letter))
                .collect(),
            false => vec![symbol],
        })
    }

    /// The grammar for input split at spaces: `N → 'New York'` becomes `N → New York`.
    pub(crate) fn split_at_spaces(self) -> Self {
        let has_spaces = |it| self.is_terminal(it) && has_words_and_spaces(self.name(it));
        if !self.symbols().any(has_spaces) {
            return self;
        }
        self.substituted(|split, symbol| {
            if !has_spaces(symbol) {
                return vec![symbol];
            }
            let words = self.name(symbol).split_whitespace();
            words.map(|word| split.terminal(word)).collect()
        })
    }

    /// The same rules, with each symbol of their bodies replaced by a sequence.
    pub(super) fn substituted(
        &self,
        mut replace: impl FnMut(&mut Self, Symbol) -> Vec<Symbol>,
    ) -> Self {
        let mut result = self.without_rules();
        result.warnings.clone_from(&self.warnings);
        let table: Vec<_> = self.symbols().map(|it| replace(&mut result, it)).collect();
        for rule in &self.rules {
            let body = rule.body.iter().flat_map(|symbol| &table[symbol.index()]);
            let body: Vec<Symbol> = body.copied().collect();
            result.add_weighted_rule(rule.head, &body, rule.weight);
        }
        result
    }

    /// The rules whose runs of terminals all `occur`, less those that then derive nothing or
    /// that the start symbol does not reach.
    pub(crate) fn reduced(&self, occur: impl Fn(&[Symbol]) -> bool) -> Self {
        let runs_occur = |rule: &Rule| {
            let mut runs = rule.body.split(|&symbol| !self.is_terminal(symbol));
            runs.all(|run| run.is_empty() || occur(run))
        };
        let possible = self.filtered(runs_occur);
        let derives = |&symbol: &Symbol| possible.shortest(symbol).is_some();
        let productive = possible.filtered(|rule| rule.body.iter().all(derives));
        let mut reached = vec![false; self.symbols().len()];
        let mut pending = Vec::from_iter(self.start());
        while let Some(symbol) = pending.pop() {
            if !std::mem::replace(&mut reached[symbol.index()], true) {
                let rules = productive.rules_of(symbol).iter();
                pending.extend(rules.flat_map(|&rule| productive.rule(rule).body()));
            }
        }
        productive.filtered(|rule| reached[rule.head.index()])
    }

    fn filtered(&self, keep: impl Fn(&Rule) -> bool) -> Self {
        let mut result = self.without_rules();
        for rule in self.rules.iter().filter(|rule| keep(rule)) {
            result.add_weighted_rule(rule.head, &rule.body, rule.weight);
        }
        result
    }
}
