//! Reads lemma and tag off a tree's names, knowing nothing but the comments of the printed grammar.

use std::fmt;

use rustc_hash::FxHashMap;

use crate::chart::Tree;
use crate::grammar::Grammar;
use crate::morph::names::REGISTER_MARK;

/// `NFeka{number}{case} is NNF{number}{case}-----A----`
#[derive(PartialEq)]
pub(super) struct CellPattern {
    pub(super) name: String,
    pub(super) tag: String,
}

impl CellPattern {
    /// The tag of a cell, if its name fits.
    pub(super) fn read(&self, cell: &str, register_position: Option<usize>) -> Option<String> {
        let mut pieces = self.name.split('{');
        let mut letters = cell.strip_prefix(pieces.next()?)?.chars();
        let mut tag = self.tag.clone();
        for slot in pieces {
            let value = letters.next().map(|it| if it == '_' { '-' } else { it })?;
            tag = tag.replacen(&format!("{{{slot}"), &value.to_string(), 1);
        }
        match (letters.next(), letters.next(), letters.next()) {
            (None, ..) => {}
            (Some(REGISTER_MARK), Some(value), None) => set(&mut tag, register_position?, value),
            _ => return None,
        }
        Some(tag)
    }
}

impl fmt::Display for CellPattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is {}", self.name, self.tag)
    }
}

fn set(tag: &mut String, position: usize, value: char) {
    let letters = tag.chars().enumerate();
    *tag = letters
        .map(|(at, old)| if at == position { value } else { old })
        .collect();
}

/// The names whose notes may hold for a non-terminal: its own, and then each shorter one that ends
/// before a `_`.
pub(super) fn owners(name: &str) -> impl Iterator<Item = &str> {
    std::iter::successors(Some(name), |name| Some(name.rsplit_once('_')?.0))
}

#[derive(Default)]
struct Affix {
    is_in_lemma: bool,
    sets: Vec<(usize, char)>,
}

#[derive(Default)]
struct Suffixes {
    lemma_end: String,
    cells: Vec<CellPattern>,
}

#[derive(Default)]
pub(super) struct Legend {
    register_position: Option<usize>,
    affixes: FxHashMap<String, Affix>,
    tables: FxHashMap<String, Suffixes>,
}

/// What the names of a tree say.
pub(super) struct Meaning {
    pub(super) lemma: String,
    pub(super) tag: String,
    /// Whether there is more to the tree than a stem with its affixes.
    pub(super) is_derived: bool,
}

impl Legend {
    /// Takes the notes from a grammar's text, and passes over all else.
    pub(super) fn from_text(text: &str) -> Self {
        let mut legend = Self::default();
        for comment in text.lines().filter_map(|line| line.strip_prefix("# ")) {
            if let Some((owner, note)) = comment.split_once(": ") {
                legend.take_note(owner.to_owned(), note);
            }
        }
        legend
    }

    fn take_note(&mut self, owner: String, note: &str) -> Option<()> {
        let position = |number: &str| number.parse::<usize>().ok()?.checked_sub(1);
        match note.split(' ').collect::<Vec<_>>()[..] {
            [_, "after", .., "position", number] => self.register_position = position(number),
            ["is", share, "part", "of", "the", "lemma"] => {
                self.affixes.entry(owner).or_default().is_in_lemma = share == "a";
            }
            ["sets", "position", number, "to", value] => {
                let mark = (position(number)?, value.chars().next()?);
                self.affixes.entry(owner).or_default().sets.push(mark);
            }
            ["the", "lemma", "ends", "in", end] => {
                self.tables.entry(owner).or_default().lemma_end = end.strip_prefix('-')?.to_owned();
            }
            _ => {
                let (name, tag) = note.split_once(" is ")?;
                self.tables
                    .entry(owner)
                    .or_default()
                    .cells
                    .push(CellPattern {
                        name: name.to_owned(),
                        tag: tag.to_owned(),
                    });
            }
        }
        Some(())
    }

    /// The lemma is the tree's letters, without the affixes that inflect and with the lemma's
    /// suffix. The tag is that of the cell, with the marks of the affixes.
    pub(super) fn read(&self, grammar: &Grammar, tree: &Tree) -> Option<Meaning> {
        let mut lemma = String::new();
        let mut tag = None;
        let mut marks = Vec::new();
        let mut other_symbols = 0;
        let mut nodes = tree.nodes().peekable();
        while let Some(node) = nodes.next() {
            let name = node.name();
            if grammar.is_terminal(node.symbol()) {
                lemma.push_str(name);
                continue;
            }
            let mut keeps_letters = true;
            if let Some(affix) = self.affixes.get(name) {
                marks.extend(&affix.sets);
                keeps_letters = affix.is_in_lemma;
            } else if let Some(table) = owners(name).find_map(|owner| self.tables.get(owner)) {
                let cell = nodes.peek()?.name();
                let mut patterns = table.cells.iter();
                tag = patterns.find_map(|pattern| pattern.read(cell, self.register_position));
                lemma.push_str(&table.lemma_end);
                keeps_letters = false;
            } else {
                other_symbols += 1;
            }
            while !keeps_letters && nodes.next_if(|next| next.depth() > node.depth()).is_some() {}
        }
        let mut tag = tag?;
        for &(position, value) in marks {
            set(&mut tag, position, value);
        }
        // Every tree has the start symbol, a word and a stem.
        let is_derived = other_symbols > 3;
        Some(Meaning {
            lemma,
            tag,
            is_derived,
        })
    }
}
