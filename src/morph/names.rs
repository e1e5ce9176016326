//! The names of the non-terminals, which carry the class, the cell and the register.

use crate::image::Image;
use crate::image::records::{Cell, Class, Link, Span, Table};
use crate::tag::{BLANK, Tag};

pub(super) const START: &str = "Form";
/// A first part that the guesser skipped.
pub(super) const UNKNOWN_PART: &str = "Compound";

#[derive(Clone, Copy)]
pub(super) struct Names<'i> {
    pub(super) image: &'i Image,
    /// The user's words have classes of their own, which must not clash with the others.
    pub(super) layer: u8,
}

/// `past-converb` → `PastConverb`
fn camel_case(name: &str) -> String {
    let words = name
        .split(|letter: char| !letter.is_alphanumeric())
        .map(str::chars);
    words
        .flat_map(|mut word| {
            word.next()
                .into_iter()
                .flat_map(char::to_uppercase)
                .chain(word)
        })
        .collect()
}

impl<'i> Names<'i> {
    pub(super) fn new(image: &'i Image, layer: u8) -> Self {
        Self { image, layer }
    }

    fn own(self, name: Span) -> String {
        [
            if self.layer == 0 { "" } else { "User" },
            self.image.text(name),
        ]
        .concat()
    }

    pub(super) fn form(self, class: Class) -> String {
        format!("Form{}", self.own(class.name))
    }

    pub(super) fn stem(self, class: Class) -> String {
        format!("Stem{}", self.own(class.name))
    }

    pub(super) fn open_stem(self, class: Class) -> String {
        format!("OpenStem{}", self.own(class.name))
    }

    /// `from` is the class that has the link.
    pub(super) fn link(self, from: Class, link: &Link) -> String {
        let [infix, repeat] = [link.infix, link.repeat].map(|span| self.image.text(span));
        match repeat {
            "" => format!(
                "{}To{}",
                self.own(from.name),
                camel_case(self.image.text(link.name))
            ),
            _ if repeat == infix && self.is_first_repeat(link) => "Iter".to_owned(),
            _ => format!("Iter_{infix}_{repeat}")
                .replace(|letter: char| !letter.is_alphanumeric(), "_"),
        }
    }

    /// A language with one recursive infix needs no more of a name for it than `Iter`.
    fn is_first_repeat(self, link: &Link) -> bool {
        let first = self
            .image
            .sections
            .links
            .iter()
            .find(|link| link.repeat.length > 0);
        self.layer == 0 && first.is_some_and(|first| first.repeat == link.repeat)
    }

    /// Cells that take other prefixes than the lemma's have a suffix non-terminal of their own.
    pub(super) fn suffix(self, table: Table, cell: Cell) -> String {
        let mut name = format!("Suff{}", self.own(table.name));
        if cell.prefixes != self.image.cell(table.lemma_cell).prefixes {
            name.push('_');
            name.extend(
                self.image
                    .prefixes(cell.prefixes as u8)
                    .map(|prefix| prefix.symbol.as_str()),
            );
            name += if cell.prefixes == 0 { "Bare" } else { "" };
        }
        name
    }

    pub(super) fn cell(self, table: Table, cell: Cell) -> String {
        let mut name = self.own(table.name) + &camel_case(self.image.text(cell.part));
        let key = self.image.text(cell.key);
        let is_whole_tag = key.len() == Tag(cell.tag).as_bytes().len();
        for letter in if is_whole_tag {
            key.trim_end_matches(char::from(BLANK))
        } else {
            key
        }
        .chars()
        {
            match letter {
                '-' => name.push('_'),
                _ if letter.is_alphanumeric() => name.push(letter),
                _ => name += &format!("x{:X}", u32::from(letter)),
            }
        }
        let register = self
            .image
            .language
            .tagset
            .register_position
            .map(|at| Tag(cell.tag).get(at));
        if let Some(register) = register.filter(|&register| register != BLANK) {
            name.push('v');
            name.push(if register.is_ascii_alphanumeric() {
                char::from(register)
            } else {
                '_'
            });
        }
        name
    }
}
