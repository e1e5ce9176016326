//! Writes an image out as the rules of a plain grammar.

use std::fmt;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use super::notes::Notes;
use super::{formations, stems};
use crate::data::Data;
use crate::grammar::{Grammar, Symbol};
use crate::image::records::{Class, Form, Table};
use crate::image::{Image, subsets};
use crate::morph::names::{Names, START};

/// How much of the grammar to write.
#[derive(Clone, Copy)]
pub(super) enum Scope<'s> {
    All,
    /// A paradigm of the sources, a sub-paradigm, or a rule of word formation.
    Named(&'s str),
    /// The rules for simple words whose letters occur in this word: a stem's after its prefixes,
    /// and a suffix's at its end.
    SimpleWord(&'s str),
    /// The rules of word formation whose letters occur in this word.
    FormedWord(&'s str),
}

impl Scope<'_> {
    pub(super) fn has_letters(self, letters: &str) -> bool {
        match self {
            Self::SimpleWord(word) | Self::FormedWord(word) => word.contains(letters),
            Self::All | Self::Named(_) => true,
        }
    }

    /// Whether a word in the scope may end in this suffix and this clitic.
    pub(super) fn has_end(self, suffix: &str, clitic: &str) -> bool {
        match self {
            Self::SimpleWord(word) | Self::FormedWord(word) => {
                let host = word.strip_suffix(clitic);
                host.is_some_and(|host| host.ends_with(suffix))
            }
            Self::All | Self::Named(_) => true,
        }
    }
}

/// It displays as `tvar grammar` prints it.
pub(super) struct PlainGrammar {
    pub(super) grammar: Grammar,
    pub(super) notes: Notes,
}

impl PlainGrammar {
    pub(super) fn new(data: &Data, scope: Scope<'_>) -> Self {
        let mut plain = Self {
            grammar: Grammar::new(),
            notes: Notes::default(),
        };
        let start = plain.grammar.nonterminal(START);
        plain.grammar.set_start(start);
        plain.notes.add_register(&data.image().language.tagset);
        for ((image, stems), layer) in data.layers.iter().zip(stems::stems(data)).zip(0..) {
            let mut writer = Writer {
                plain: &mut plain,
                image,
                names: Names::new(image, layer),
                scope,
                suffixes: FxHashMap::default(),
                spelled_stems: FxHashSet::default(),
                pending: Vec::new(),
            };
            for (&class, stems) in image.sections.classes.iter().zip(stems) {
                writer.write_class(start, class, stems);
            }
            formations::write(&mut writer, data, start, stems);
        }
        plain
    }
}

impl fmt::Display for PlainGrammar {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.notes.write_among(&self.grammar.to_string(), f)
    }
}

/// A suffix non-terminal, and the prefixes that its cells take.
#[derive(Clone, Copy)]
struct Suffix {
    symbol: Symbol,
    allowed: u8,
    required: u8,
}

/// Writes the rules of one layer.
pub(super) struct Writer<'w> {
    pub(super) plain: &'w mut PlainGrammar,
    pub(super) image: &'w Image,
    pub(super) names: Names<'w>,
    pub(super) scope: Scope<'w>,
    /// The suffix non-terminals of each table that has been written.
    suffixes: FxHashMap<u32, Vec<Suffix>>,
    spelled_stems: FxHashSet<Symbol>,
    /// Rules that wait for those above them, so that the grammar reads from the top down.
    pending: Vec<(Symbol, Vec<Symbol>)>,
}

impl Writer<'_> {
    pub(super) fn symbol(&mut self, name: &str) -> Symbol {
        self.plain.grammar.nonterminal(name)
    }

    pub(super) fn add_rule(&mut self, head: Symbol, body: &[Symbol]) {
        self.plain.grammar.add_rule(head, body);
    }

    pub(super) fn add_later(&mut self, head: Symbol, body: Vec<Symbol>) {
        self.pending.push((head, body));
    }

    pub(super) fn add_pending(&mut self) {
        for (head, body) in self.pending.drain(..) {
            self.plain.grammar.add_rule(head, &body);
        }
    }

    fn letters(&mut self, text: &str) -> Vec<Symbol> {
        let letters = text.graphemes(true);
        letters
            .map(|letter| self.plain.grammar.terminal(letter))
            .collect()
    }

    /// Notes the rule `name → text`.
    pub(super) fn spelled(&mut self, name: &str, text: &str) -> Symbol {
        let symbol = self.symbol(name);
        let letters = self.letters(text);
        self.add_later(symbol, letters);
        symbol
    }

    /// Notes a rule for each stem, unless that has been done under this name.
    pub(super) fn spelled_stems(&mut self, name: &str, stems: &[&str]) -> Symbol {
        let symbol = self.symbol(name);
        if self.spelled_stems.insert(symbol) {
            for stem in stems {
                self.spelled(name, stem);
            }
        }
        symbol
    }

    pub(super) fn spelled_prefixes(&mut self, bits: u8) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for prefix in self.image.prefixes(bits) {
            self.plain.notes.add_prefix(prefix);
            symbols.push(self.spelled(&prefix.symbol, &prefix.text));
        }
        symbols
    }

    /// Notes the rules that lead from a suffix non-terminal through a cell to its letters.
    pub(super) fn spelled_form(&mut self, suffix: &str, table: Table, form: &Form) -> Symbol {
        self.plain.notes.add_table(self.image, self.names, table);
        let cell_name = self.names.cell(table, self.image.cell(form.cell));
        let suffix = self.symbol(suffix);
        let cell = self.symbol(&cell_name);
        self.add_later(suffix, vec![cell]);
        self.spelled(&cell_name, self.image.text(form.suffix));
        suffix
    }

    /// Visits a class and each that its links lead to, with the symbols on the way there.
    pub(super) fn for_each_derived(
        &mut self,
        class: Class,
        path: &mut Vec<Symbol>,
        visit: &mut impl FnMut(&mut Self, Class, &[Symbol]),
    ) {
        visit(self, class, path);
        let image = self.image;
        for (_, link) in image.links(class.links) {
            let infix = image.text(link.infix);
            if !self.scope.has_letters(infix) {
                continue;
            }
            let name = self.names.link(class, link);
            if link.repeat.length > 0 {
                let symbol = self.symbol(&name);
                let mut body = vec![symbol];
                body.extend(self.letters(image.text(link.repeat)));
                self.add_later(symbol, body);
            }
            path.push(self.spelled(&name, infix));
            self.for_each_derived(image.class(link.target), path, visit);
            path.pop();
        }
    }

    fn write_class(&mut self, start: Symbol, class: Class, stems: &[String]) {
        let stems = stems.iter().map(String::as_str);
        let stems: Vec<&str> = match self.scope {
            Scope::All => stems.collect(),
            Scope::Named(name) if self.is_named(class, name) => stems.collect(),
            Scope::SimpleWord(word) => stems.filter(|stem| self.may_start(word, stem)).collect(),
            Scope::Named(_) | Scope::FormedWord(_) => return,
        };
        if stems.is_empty() {
            return;
        }
        let stem = self.spelled_stems(&self.names.stem(class), &stems);
        let form = self.symbol(&self.names.form(class));
        self.add_rule(start, &[form]);
        self.for_each_derived(class, &mut vec![stem], &mut |writer, class, path| {
            for suffix in writer.suffixes_of(class) {
                for optional in subsets(suffix.allowed & !suffix.required) {
                    let mut body = writer.spelled_prefixes(optional | suffix.required);
                    body.extend(path);
                    body.push(suffix.symbol);
                    writer.add_rule(form, &body);
                }
            }
        });
        self.add_pending();
    }

    fn is_named(&self, class: Class, name: &str) -> bool {
        self.image.text(class.paradigm) == name || self.image.text(class.name) == name
    }

    /// Whether the stem stands in the word with nothing but prefixes before it.
    fn may_start(&self, word: &str, stem: &str) -> bool {
        let follows_prefixes = |bits: u8| {
            let mut prefixes = self.image.prefixes(bits).map(|prefix| prefix.text.as_str());
            let rest = prefixes.try_fold(word, str::strip_prefix);
            rest.is_some_and(|rest| rest.starts_with(stem))
        };
        word.contains(stem) && subsets(self.image.all_prefixes()).any(follows_prefixes)
    }

    fn suffixes_of(&mut self, class: Class) -> Vec<Suffix> {
        if let Some(known) = self.suffixes.get(&class.table) {
            return known.clone();
        }
        let image = self.image;
        let table = image.table(class.table);
        let mut suffixes: Vec<Suffix> = Vec::new();
        for form in image.forms(table) {
            if !self.scope.has_end(image.text(form.suffix), "") {
                continue;
            }
            let cell = image.cell(form.cell);
            let symbol = self.spelled_form(&self.names.suffix(table, cell), table, form);
            if suffixes.iter().all(|known| known.symbol != symbol) {
                suffixes.push(Suffix {
                    symbol,
                    allowed: cell.prefixes,
                    required: cell.required,
                });
            }
        }
        self.suffixes.insert(class.table, suffixes.clone());
        suffixes
    }
}
