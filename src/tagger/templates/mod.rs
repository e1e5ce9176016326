//! The list of a model's feature templates, and how it is read.
//!
//! A line of the list has five cells:
//!
//! ```text
//! revision ⇥ governor's root ⇥ 44 ⇥ group governor.root reflexive.case ⇥ case
//! stage      name              number   context                          what is weighed
//! ```
//!
//! This one has a weight for each case, under each kind of noun group, root of a verb and reflexive
//! pronoun. A part of the context is a fact that the stage works out, or a [trait](Traits) of a
//! partner word. `case with head` weighs the case together with the reading's agreement with that
//! partner. Either cell may say `nothing`. The number keeps a template's weights apart from those of the others.
//!
//! `names` has the values that all stages share, and `keys` turns values into keys of weights.

mod keys;
mod names;

use super::confidence::DoubtFacts;
use super::hash;
use super::partners::Partners;
use super::relations::Relations;
use super::surroundings::{Neighbours, Surroundings};
use super::word::OwnFacts;
use crate::source::rows::{self, Row};
use crate::{Diagnostic, Diagnostics};

pub(super) use keys::Keys;
pub(super) use names::{Traits, Weighed, named_values};

/// The most templates of one stage.
pub(super) const MOST_TEMPLATES: usize = 128;
/// The most parts of a template's context.
const MOST_PARTS: usize = 6;
/// The most values that one stage reads.
const MOST_VALUES: usize = 128;

/// Each stage is one that a line can name.
pub(super) struct Templates {
    pub(super) text: String,
    /// Of a reading out of context.
    pub(super) word: Stage,
    /// Whether that stage has the tag in a context, which then differs for every reading.
    pub(super) word_reads_tag: bool,
    pub(super) draft: Stage,
    pub(super) revision: Stage,
    /// What the network is told of a word.
    pub(super) input: Stage,
    /// What the network weighs in a reading.
    pub(super) output: Stage,
    /// What makes a choice more or less trustworthy.
    pub(super) doubt: Stage,
}

/// The templates that score a reading at one stage.
pub(super) struct Stage {
    facts: &'static [&'static str],
    partners: &'static [&'static str],
    /// What each template weighs, as a place in [`Weighed`]. First come those that weigh only the
    /// case, and last those that weigh an agreement.
    sides: Vec<u8>,
    /// The templates' contexts, by their number of parts.
    contexts: [Vec<Context>; MOST_PARTS + 1],
    /// How many weigh only the case.
    of_case: usize,
    /// The partners' traits that are read. Their values come after the facts.
    lookups: Vec<Lookup>,
    /// The partner of each template that weighs an agreement.
    agreements: Vec<u8>,
}

struct Context {
    /// What the template's number contributes to the key.
    start: u64,
    /// The places of its values.
    parts: [u8; MOST_PARTS],
    /// The template's place in its stage.
    template: u8,
}

#[derive(PartialEq)]
struct Lookup {
    partner: u8,
    /// A place in [`Traits`].
    name: u8,
}

impl Templates {
    pub(super) fn of_version_1() -> Self {
        Self::parse("version-1.tsv", include_str!("version-1.tsv")).expect("the list is sound")
    }

    /// Those that a new model gets.
    pub(super) fn newest() -> Self {
        Self::parse("version-2.tsv", include_str!("version-2.tsv")).expect("the list is sound")
    }

    pub(super) fn parse(file: &str, text: &str) -> Result<Self, Diagnostics> {
        let of_clause = || Stage::new(Relations::NAMES, Partners::NAMES);
        let mut templates = Self {
            text: text.to_owned(),
            word: Stage::new(OwnFacts::NAMES, &[]),
            word_reads_tag: false,
            draft: Stage::new(Surroundings::NAMES, Neighbours::NAMES),
            revision: of_clause(),
            input: of_clause(),
            output: of_clause(),
            doubt: Stage::new(DoubtFacts::NAMES, &[]),
        };
        rows::read(file, text, "templates", |row| templates.take(row))?;
        templates.word_reads_tag = templates.word.reads("tag");
        Ok(templates)
    }

    fn take(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let [stage, _name, number, context, weighed] = row.cells[..] else {
            let cells = "a stage, a name, a number, a context and what is weighed";
            return Err(row.mistake(0, format!("a template has, between tabs: {cells}")));
        };
        let number = number
            .parse()
            .map_err(|_| row.mistake(2, format!("`{number}` is no number")))?;
        let all = [
            ("word", &mut self.word),
            ("draft", &mut self.draft),
            ("revision", &mut self.revision),
            ("input", &mut self.input),
            ("output", &mut self.output),
            ("doubt", &mut self.doubt),
        ];
        let names = all.each_ref().map(|(name, _)| *name);
        let found = find(row, 0, "stage", &names, stage)?;
        all[usize::from(found)]
            .1
            .take(row, number, context, weighed)
    }
}

impl Stage {
    fn new(facts: &'static [&'static str], partners: &'static [&'static str]) -> Self {
        Self {
            facts,
            partners,
            sides: Vec::new(),
            contexts: Default::default(),
            of_case: 0,
            lookups: Vec::new(),
            agreements: Vec::new(),
        }
    }

    pub(super) fn len(&self) -> usize {
        self.sides.len()
    }

    /// Whether some template's context has the fact with this name.
    fn reads(&self, fact: &str) -> bool {
        let is_read = |place: &u8| self.facts.get(usize::from(*place)) == Some(&fact);
        let mut by_length = self.contexts.iter().enumerate();
        by_length.any(|(length, all)| all.iter().any(|it| it.parts[..length].iter().any(is_read)))
    }

    fn take(
        &mut self,
        row: &Row<'_>,
        number: u32,
        context: &str,
        weighed: &str,
    ) -> Result<(), Diagnostic> {
        if self.len() == MOST_TEMPLATES {
            return Err(row.mistake(0, format!("a stage has at most {MOST_TEMPLATES} templates")));
        }
        let context = if context == "nothing" { "" } else { context };
        let length = context.split_whitespace().count();
        if length > MOST_PARTS {
            return Err(row.mistake(3, format!("a context has at most {MOST_PARTS} parts")));
        }
        let mut parts = [0; MOST_PARTS];
        for (part, name) in parts.iter_mut().zip(context.split_whitespace()) {
            *part = self.place_of(row, name)?;
        }
        let (weighed, partner) = match weighed.split_once(" with ") {
            Some((weighed, partner)) => (weighed, Some(partner)),
            None => (weighed, None),
        };
        let side = find(row, 4, "side of a reading", Weighed::NAMES, weighed)?;
        let place = if let Some(partner) = partner {
            self.agreements
                .push(find(row, 4, "partner", self.partners, partner)?);
            self.len()
        } else if weighed == "case" {
            self.of_case += 1;
            self.of_case - 1
        } else {
            self.len() - self.agreements.len()
        };
        self.sides.insert(place, side);
        for other in self.contexts.iter_mut().flatten() {
            other.template += u8::from(usize::from(other.template) >= place);
        }
        self.contexts[length].push(Context {
            start: hash::start_key(number),
            parts,
            template: place as u8,
        });
        Ok(())
    }

    /// Where the value of a fact, or of a partner's trait, will be.
    fn place_of(&mut self, row: &Row<'_>, part: &str) -> Result<u8, Diagnostic> {
        let Some((partner, name)) = part.split_once('.') else {
            return find(row, 3, "fact", self.facts, part);
        };
        let lookup = Lookup {
            partner: find(row, 3, "partner", self.partners, partner)?,
            name: find(row, 3, "trait", Traits::NAMES, name)?,
        };
        let known = self.lookups.iter().position(|known| *known == lookup);
        let place = self.facts.len() + known.unwrap_or(self.lookups.len());
        if place >= MOST_VALUES {
            return Err(row.mistake(3, format!("a stage reads at most {MOST_VALUES} values")));
        }
        if known.is_none() {
            self.lookups.push(lookup);
        }
        Ok(place as u8)
    }
}

fn find(
    row: &Row<'_>,
    cell: usize,
    what: &str,
    names: &[&str],
    name: &str,
) -> Result<u8, Diagnostic> {
    let found = names.iter().position(|known| *known == name);
    found.map(|place| place as u8).ok_or_else(|| {
        row.mistake(cell, format!("unknown {what} `{name:.40}`"))
            .expecting(name, names.iter().copied())
    })
}
