//! The image written out as a plain context-free grammar over letters.

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_segmentation::UnicodeSegmentation;

use crate::data::{Data, StemLists};
use crate::grammar::{Grammar, Symbol};
use crate::image::records::{Class, Span};
use crate::image::trie::Node;
use crate::image::{Image, subsets};
use crate::morph::Analyzer;
use crate::morph::names::{Names, START};

/// What a non-terminal's name says about the word that it is part of.
#[derive(Clone, Copy)]
pub(super) enum Meaning {
    Prefix {
        bit: u8,
    },
    Link,
    Cell {
        layer: u8,
        lemma_suffix: Span,
        cell: u32,
    },
}

/// How much of the grammar to write.
#[derive(Clone, Copy)]
pub(super) enum Scope<'s> {
    All,
    /// A paradigm of the sources, or one sub-paradigm.
    Paradigm(&'s str),
    /// The rules whose letters occur in this word: a stem's after its prefixes, a suffix's at its end.
    Word(&'s str),
}

pub(super) struct Cfg {
    pub(super) grammar: Grammar,
    pub(super) meanings: FxHashMap<Symbol, Meaning>,
}

impl Analyzer {
    /// The compiled grammar. Its terminals are letters, and its start symbol is `Form`.
    ///
    /// The open stems of the guesser and the tokens that patterns describe, such as numbers,
    /// are not in it.
    pub fn grammar(&self) -> Grammar {
        Cfg::new(&self.data, Scope::All).grammar
    }

    /// The part of the [grammar](Self::grammar) for one paradigm (`žena`) or sub-paradigm
    /// (`NFeka`); `None` if no word has it.
    ///
    /// ```
    /// let grammar = tvar::Analyzer::czech().paradigm_grammar("NFeka").unwrap();
    /// assert!(grammar.to_string().contains("NFekaS3 → c e\n"));
    /// ```
    pub fn paradigm_grammar(&self, name: &str) -> Option<Grammar> {
        Some(Cfg::new(&self.data, Scope::Paradigm(name)).grammar)
            .filter(|grammar| grammar.rules().len() > 0)
    }

    /// The paradigms that words have, some more than once.
    pub(crate) fn paradigms(&self) -> impl Iterator<Item = &str> {
        (self.data.layers.iter()).flat_map(|image| {
            image
                .sections
                .classes
                .iter()
                .map(|class| image.text(class.paradigm))
        })
    }

    /// The name and the regular expression of each kind of token that a pattern describes.
    pub(crate) fn token_patterns(&self) -> impl Iterator<Item = [&str; 2]> {
        self.data
            .tokens
            .iter()
            .map(|token| [&*token.class.symbol, &token.class.pattern])
    }
}

impl Data {
    fn stem_lists(&self) -> &[StemLists] {
        self.stem_lists.get_or_init(|| {
            let mut layers: Vec<StemLists> = self.layers.iter().map(stem_lists).collect();
            let image = self.image();
            for (stems, class) in layers[0].iter_mut().zip(image.sections.classes.iter()) {
                let tag = image.lemma_tag(*class);
                stems.retain(|stem| {
                    !self.overrides([stem, image.text(class.lemma_suffix)].concat(), tag)
                });
            }
            layers
        })
    }
}

fn stem_lists(image: &Image) -> StemLists {
    let mut lists = vec![Vec::new(); image.sections.classes.len()];
    let mut pending = vec![(Node::root(&image.sections.stem_trie), Vec::new())];
    // A trie has no more nodes than units, unless it is damaged.
    for _ in 0..image.sections.stem_trie.len() {
        let Some((node, key)) = pending.pop() else {
            break;
        };
        for posting in node.value().map_or(&[][..], |start| image.postings(start)) {
            let stem = &key[..key.len().saturating_sub(usize::from(posting.look_ahead))];
            if let Some(list) = lists.get_mut(posting.class as usize) {
                list.push(String::from_utf8_lossy(stem).into_owned());
            }
        }
        pending.extend(
            node.children()
                .map(|(byte, child)| (child, [&key[..], &[byte]].concat())),
        );
    }
    for list in &mut lists {
        list.sort_unstable();
        list.dedup();
    }
    lists
}

impl Cfg {
    pub(super) fn new(data: &Data, scope: Scope<'_>) -> Self {
        let mut cfg = Self {
            grammar: Grammar::new(),
            meanings: FxHashMap::default(),
        };
        let start = cfg.grammar.nonterminal(START);
        cfg.grammar.set_start(start);
        for ((image, stem_lists), layer) in data.layers.iter().zip(data.stem_lists()).zip(0..) {
            let mut writer = Writer {
                cfg: &mut cfg,
                image,
                names: Names { image, layer },
                scope,
                tables: FxHashMap::default(),
                pending: Vec::new(),
            };
            for (&class, stems) in image.sections.classes.iter().zip(stem_lists) {
                writer.class(start, class, stems);
            }
        }
        cfg
    }
}

struct Writer<'w> {
    cfg: &'w mut Cfg,
    image: &'w Image,
    names: Names<'w>,
    scope: Scope<'w>,
    /// For each table written, its suffix non-terminals with the prefixes that they allow.
    tables: FxHashMap<u32, Vec<(Symbol, u8)>>,
    /// Rules that wait for those above them, so that the grammar reads from the top down.
    pending: Vec<(Symbol, Vec<Symbol>)>,
}

impl Writer<'_> {
    fn occurs(&self, letters: &str) -> bool {
        !matches!(self.scope, Scope::Word(word) if !word.contains(letters))
    }

    fn may_start(&self, stem: &str) -> bool {
        let Scope::Word(word) = self.scope else {
            return true;
        };
        let is_prefixes = |start: &str| {
            let spelled = |bits| self.image.prefixes(bits).map(|prefix| prefix.text.as_str());
            subsets(self.image.all_prefixes())
                .any(|bits| spelled(bits).try_fold(start, str::strip_prefix) == Some(""))
        };
        let mut places = word.char_indices().map(|(at, _)| word.split_at(at));
        word.contains(stem)
            && places.any(|(start, rest)| rest.starts_with(stem) && is_prefixes(start))
    }

    fn letters(&mut self, text: &str) -> Vec<Symbol> {
        text.graphemes(true)
            .map(|letter| self.cfg.grammar.terminal(letter))
            .collect()
    }

    /// Notes the rule `name → text`.
    fn spelled(&mut self, name: &str, text: &str, meaning: Option<Meaning>) -> Symbol {
        let (symbol, letters) = (self.cfg.grammar.nonterminal(name), self.letters(text));
        self.cfg
            .meanings
            .extend(meaning.map(|meaning| (symbol, meaning)));
        self.pending.push((symbol, letters));
        symbol
    }

    fn class(&mut self, start: Symbol, class: Class, stems: &[String]) {
        let is_named = |name: &str| {
            [class.paradigm, class.name]
                .iter()
                .any(|&span| self.image.text(span) == name)
        };
        let stems: Vec<&String> = stems.iter().filter(|stem| self.may_start(stem)).collect();
        if stems.is_empty() || matches!(self.scope, Scope::Paradigm(name) if !is_named(name)) {
            return;
        }
        let stem_name = self.names.stem(class);
        for stem in stems {
            self.spelled(&stem_name, stem, None);
        }
        let [form, stem] =
            [self.names.form(class), stem_name].map(|name| self.cfg.grammar.nonterminal(&name));
        self.cfg.grammar.add_rule(start, &[form]);
        self.continuations(form, &mut vec![stem], class);
        for (head, body) in self.pending.drain(..) {
            self.cfg.grammar.add_rule(head, &body);
        }
    }

    /// Writes the rules of `form` that begin with `path`, after any prefixes.
    fn continuations(&mut self, form: Symbol, path: &mut Vec<Symbol>, class: Class) {
        let image = self.image;
        for (suffix, allowed) in self.table(class) {
            for prefixes in subsets(allowed) {
                let mut body = Vec::new();
                for bit in (0..u8::BITS as u8).filter(|bit| prefixes >> bit & 1 == 1) {
                    let prefix = image.prefixes(1 << bit);
                    body.extend(prefix.map(|prefix| {
                        self.spelled(&prefix.symbol, &prefix.text, Some(Meaning::Prefix { bit }))
                    }));
                }
                body.extend(path.iter().chain([&suffix]));
                self.cfg.grammar.add_rule(form, &body);
            }
        }
        for (_, link) in image.links(class.links) {
            let [infix, repeat] = [link.infix, link.repeat].map(|span| image.text(span));
            if !self.occurs(infix) {
                continue;
            }
            let name = self.names.link(class, link);
            if !repeat.is_empty() {
                let symbol = self.spelled(&name, repeat, None);
                self.pending
                    .last_mut()
                    .into_iter()
                    .for_each(|(_, body)| body.insert(0, symbol));
            }
            path.push(self.spelled(&name, infix, Some(Meaning::Link)));
            self.continuations(form, path, image.class(link.target));
            path.pop();
        }
    }

    fn table(&mut self, class: Class) -> Vec<(Symbol, u8)> {
        let number = class.table;
        if let Some(known) = self.tables.get(&number) {
            return known.clone();
        }
        let (image, table) = (self.image, self.image.table(number));
        let (mut suffixes, mut seen) = (Vec::new(), FxHashSet::default());
        for form in image.forms(table) {
            let (cell, letters) = (image.cell(form.cell), image.text(form.suffix));
            if matches!(self.scope, Scope::Word(word) if !word.ends_with(letters)) {
                continue;
            }
            let names = [self.names.suffix(table, cell), self.names.cell(table, cell)];
            let [suffix, symbol] = names
                .each_ref()
                .map(|name| self.cfg.grammar.nonterminal(name));
            self.pending.push((suffix, vec![symbol]));
            self.spelled(
                &names[1],
                letters,
                Some(Meaning::Cell {
                    layer: self.names.layer,
                    lemma_suffix: class.lemma_suffix,
                    cell: form.cell,
                }),
            );
            if seen.insert(suffix) {
                suffixes.push((suffix, cell.prefixes as u8));
            }
        }
        self.tables.insert(number, suffixes.clone());
        suffixes
    }
}
