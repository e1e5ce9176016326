//! The names of the non-terminals, which carry the class, the cell and the register.

use crate::image::Image;
use crate::image::records::{Cell, Class, Link, Span, Table};
use crate::source::formation::{Formation, Kind};
use crate::tag::{BLANK, Tag};

pub(super) const START: &str = "Form";
/// A first part that the guesser skipped.
pub(super) const UNKNOWN_PART: &str = "Compound";
/// It stands in a cell's name before the value of the register.
pub(super) const REGISTER_MARK: char = 'v';

#[derive(Clone, Copy)]
pub(super) struct Names<'i> {
    image: &'i Image,
    /// The user's words have classes of their own, which must not clash with the others.
    layer: u8,
}

/// `past-converb` → `PastConverb`
fn camel_case(name: &str) -> String {
    let mut joined = String::new();
    for word in name.split(|letter: char| !letter.is_alphanumeric()) {
        let mut letters = word.chars();
        joined.extend(letters.next().into_iter().flat_map(char::to_uppercase));
        joined.extend(letters);
    }
    joined
}

impl<'i> Names<'i> {
    pub(super) fn new(image: &'i Image, layer: u8) -> Self {
        Self { image, layer }
    }

    fn own(self, name: Span) -> String {
        let owner = if self.layer == 0 { "" } else { "User" };
        [owner, self.image.text(name)].concat()
    }

    fn prefixes(self, bits: u8) -> String {
        let prefixes = self.image.prefixes(bits);
        prefixes.map(|prefix| prefix.symbol.as_str()).collect()
    }

    pub(super) fn form(self, class: Class) -> String {
        format!("{START}{}", self.own(class.name))
    }

    pub(super) fn stem(self, class: Class) -> String {
        format!("Stem{}", self.own(class.name))
    }

    pub(super) fn open_stem(self, class: Class) -> String {
        format!("OpenStem{}", self.own(class.name))
    }

    /// `from` is the class that has the link.
    pub(super) fn link(self, from: Class, link: &Link) -> String {
        let infix = self.image.text(link.infix);
        let repeat = self.image.text(link.repeat);
        if repeat.is_empty() {
            let derivation = camel_case(self.image.text(link.name));
            format!("{}To{derivation}", self.own(from.name))
        } else if repeat == infix && self.is_first_repeat(link) {
            "Iter".to_owned()
        } else {
            format!("Iter_{infix}_{repeat}").replace(|letter: char| !letter.is_alphanumeric(), "_")
        }
    }

    /// A language with one recursive infix needs no more of a name for it than `Iter`.
    fn is_first_repeat(self, link: &Link) -> bool {
        let mut links = self.image.sections.links.iter();
        let first = links.find(|link| link.repeat.length > 0);
        self.layer == 0 && first.is_some_and(|first| first.repeat == link.repeat)
    }

    /// All the suffix non-terminals of a table start with this, and go on after a `_`.
    pub(super) fn table(self, table: Table) -> String {
        format!("Suff{}", self.own(table.name))
    }

    /// Cells that take other prefixes than the lemma's have a suffix non-terminal of their own.
    pub(super) fn suffix(self, table: Table, cell: Cell) -> String {
        let name = self.table(table);
        let optional = self.prefixes(cell.prefixes & !cell.required);
        if cell.required != 0 {
            format!("{name}_{optional}Needs{}", self.prefixes(cell.required))
        } else if cell.prefixes == self.image.cell(table.lemma_cell).prefixes {
            name
        } else if cell.prefixes == 0 {
            format!("{name}_Bare")
        } else {
            format!("{name}_{optional}")
        }
    }

    /// The names of the cells of one part of a table start with this.
    pub(super) fn part(self, table: Table, part: Span) -> String {
        self.own(table.name) + &camel_case(self.image.text(part))
    }

    pub(super) fn cell(self, table: Table, cell: Cell) -> String {
        let mut name = self.part(table, cell.part);
        let tag = Tag(cell.tag);
        let mut key = self.image.text(cell.key);
        if key.len() == tag.as_bytes().len() {
            key = key.trim_end_matches(char::from(BLANK));
        }
        for letter in key.chars() {
            match letter {
                '-' => name.push('_'),
                _ if letter.is_alphanumeric() => name.push(letter),
                _ => name += &format!("x{:X}", u32::from(letter)),
            }
        }
        if let Some(position) = self.image.language.tagset.register_position
            && tag.get(position) != BLANK
        {
            let register = char::from(tag.get(position));
            name.push(REGISTER_MARK);
            name.push(if register.is_alphanumeric() {
                register
            } else {
                '_'
            });
        }
        name
    }

    /// The head of a rule, in the forms that stand after just these prefixes.
    pub(super) fn head(self, rule: &Formation, prefixes: u8) -> String {
        format!("{}Head{}", of_rule(rule), self.prefixes(prefixes))
    }

    /// The stems of a class that a rule admits as its head.
    pub(super) fn head_stem(self, rule: &Formation, class: Class, is_bound: bool) -> String {
        if is_bound {
            format!("BoundStem{}", self.own(class.name))
        } else if rule.head.looks_at_lemmas() {
            format!("{}_{}", self.stem(class), of_rule(rule))
        } else {
            self.stem(class)
        }
    }

    /// The cells of a table that a rule admits as its head, after just these prefixes.
    pub(super) fn head_suffix(self, rule: &Formation, table: Table, prefixes: u8) -> String {
        let prefixes = self.prefixes(prefixes);
        format!("{}_{}{prefixes}", self.table(table), of_rule(rule))
    }
}

/// The whole word that a rule forms.
pub(super) fn of_rule(rule: &Formation) -> String {
    let kind = match rule.kind {
        Kind::Compound => "Compound",
        Kind::Prefixation => "Prefixed",
        Kind::Clitic => "Clitic",
    };
    [kind, &camel_case(&rule.name)].concat()
}

pub(super) fn of_clitic(rule: &Formation) -> String {
    format!("{}Letters", of_rule(rule))
}

/// The non-terminals of one of a rule's slots.
pub(super) struct SlotNames {
    /// All that stands in the slot. It is left-recursive if the slot repeats.
    pub(super) whole: String,
    pub(super) part: String,
    /// `None` if nothing ever follows the part.
    pub(super) link: Option<String>,
}

pub(super) fn of_slot(rule: &Formation, slot: usize) -> SlotNames {
    let name = |piece: &str| format!("{}{piece}{}", of_rule(rule), slot + 1);
    let has_link = rule.slots[slot].links.iter().any(|link| !link.is_empty());
    SlotNames {
        whole: name("First"),
        part: name("Part"),
        link: has_link.then(|| name("Link")),
    }
}
