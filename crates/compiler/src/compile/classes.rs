//! Derives the sub-paradigms: words whose forms differ only in the stem share a class.
//!
//! The stem is the longest beginning that all of a word's forms have in common, so whatever
//! alternates ends up in the suffixes: mat|ka, mat|ce, mat|ek.

use std::hash::Hash;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use unicode_normalization::char::is_combining_mark;

use super::inflection::{Inflection, Misfit};
use super::plan::Plan;
use crate::image::LARGEST_FAMILY;
use crate::source::language::Language;
use crate::source::probe::Unseen;
use crate::tag::{Features, Tag};

/// The longest ending, in bytes, by which results are remembered.
const LONGEST_REMEMBERED: usize = 15;

/// Bytes. With its look-ahead, a stem must still be short enough to count in one byte.
const LONGEST_FORM: usize = 240;

/// Numbers distinct values in the order in which they come.
pub struct Interner<T> {
    pub items: Vec<T>,
    numbers: FxHashMap<T, u32>,
}

impl<T> Default for Interner<T> {
    fn default() -> Self {
        Self {
            items: Vec::new(),
            numbers: FxHashMap::default(),
        }
    }
}

impl<T: Clone + Eq + Hash> Interner<T> {
    pub fn intern(&mut self, item: T) -> u32 {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() as u32 - 1
        })
    }
}

impl Interner<Arc<str>> {
    fn intern_text(&mut self, text: &str) -> u32 {
        self.numbers
            .get(text)
            .copied()
            .unwrap_or_else(|| self.intern(text.into()))
    }
}

impl<T> std::ops::Index<u32> for Interner<T> {
    type Output = T;

    fn index(&self, number: u32) -> &T {
        &self.items[number as usize]
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Cell {
    pub part: Arc<str>,
    pub key: Arc<str>,
    pub tag: Tag,
    pub prefixes: u8,
    pub required: u8,
}

impl Cell {
    /// Whether the cell may stand after just these prefixes.
    pub fn takes(&self, prefixes: u8) -> bool {
        prefixes & !self.prefixes == 0 && self.required & !prefixes == 0
    }
}

/// The suffixes of a sub-paradigm.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Table {
    pub symbol: Arc<str>,
    /// Each a cell and its suffix.
    pub forms: Arc<[(u32, u32)]>,
    /// The one that is the lemma.
    pub lemma: (u32, u32),
}

/// A table, and the words derived from a stem that takes it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Class {
    pub paradigm: Arc<str>,
    pub table: u32,
    pub links: Vec<Link>,
    pub is_closed: bool,
    pub features: Features,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Link {
    pub name: Arc<str>,
    /// What the derived word's stem has beyond its base's.
    pub infix: Arc<str>,
    pub repeat: Arc<str>,
    /// Always an earlier class, so links form no cycle.
    pub target: u32,
    pub cost: u8,
}

/// A class, and how many bytes of the lemma are not in the stem.
type Filing = Result<(u32, usize), Arc<Misfit>>;

pub struct Classes<'l> {
    language: &'l Language,
    pub suffixes: Interner<Arc<str>>,
    pub cells: Interner<Cell>,
    pub tables: Interner<Table>,
    pub classes: Interner<Class>,
    /// For each table, the marks of the alternations that shaped it.
    pub marks: Vec<String>,
    family_sizes: Vec<usize>,
    /// For each plan.
    memories: Vec<Memory>,
}

#[derive(Default)]
struct Memory {
    /// A bit for each length of ending that has been remembered.
    lengths: u16,
    by_ending: FxHashMap<u128, Filing>,
    /// The cell of each of the plan's forms.
    cells: Vec<u32>,
}

fn ending_key(lemma: &str, length: usize) -> u128 {
    let mut bytes = [0; 16];
    bytes[..length].copy_from_slice(&lemma.as_bytes()[lemma.len() - length..]);
    bytes[LONGEST_REMEMBERED] = length as u8;
    u128::from_le_bytes(bytes)
}

impl<'l> Classes<'l> {
    pub fn new(language: &'l Language) -> Self {
        Self {
            language,
            suffixes: Interner::default(),
            cells: Interner::default(),
            tables: Interner::default(),
            classes: Interner::default(),
            marks: Vec::new(),
            family_sizes: Vec::new(),
            memories: Vec::new(),
        }
    }

    /// The class and the stem of a lemma. All plans must come from one planner.
    pub fn file<'a>(&mut self, plan: &Plan, lemma: &'a str) -> Result<(u32, &'a str), Arc<Misfit>> {
        let (class, cut) = self.file_watching(plan, lemma, &mut Unseen(None))?;
        Ok((class, &lemma[..lemma.len() - cut]))
    }

    fn file_watching(&mut self, plan: &Plan, lemma: &str, outer: &mut Unseen) -> Filing {
        if self.memories.len() <= plan.id {
            self.memories.resize_with(plan.id + 1, Memory::default);
        }
        let memory = &self.memories[plan.id];
        for length in (0..=lemma.len().min(LONGEST_REMEMBERED))
            .filter(|length| memory.lengths >> length & 1 == 1)
        {
            // An empty stem is a case of its own: it leaves out forms that have no letters.
            if let Some(filing) = memory
                .by_ending
                .get(&ending_key(lemma, length))
                .filter(|_| length < lemma.len())
            {
                outer.limit(Some(lemma.len() - length));
                return filing.clone();
            }
        }
        let mut unseen = Unseen(Some(lemma.len()));
        let filing = self.work_out(plan, lemma, &mut unseen);
        outer.limit(unseen.0);
        let length = unseen
            .0
            .filter(|&unseen| unseen > 0)
            .map(|unseen| lemma.len() - unseen);
        if let Some(length) = length.filter(|&length| length <= LONGEST_REMEMBERED) {
            let memory = &mut self.memories[plan.id];
            memory.lengths |= 1 << length;
            memory
                .by_ending
                .insert(ending_key(lemma, length), filing.clone());
        }
        filing
    }

    fn work_out(&mut self, plan: &Plan, lemma: &str, unseen: &mut Unseen) -> Filing {
        let inflection = plan.inflect_watching(lemma, self.language, unseen)?;
        let mut derived = Vec::new();
        for (derivation, new_lemma) in &inflection.derived {
            let (target, cut) =
                (self.file_watching(&derivation.plan, new_lemma, unseen)).map_err(|misfit| {
                    plan.misfit(format!(
                        "its derivation `{}` {misfit}",
                        derivation.name.text
                    ))
                })?;
            derived.push((derivation, &new_lemma[..new_lemma.len() - cut], target));
        }
        let spellings = || {
            inflection
                .forms()
                .map(|form| form.form)
                .chain(derived.iter().map(|(_, stem, _)| *stem))
        };
        let mut stem = spellings().fold(&lemma[..inflection.stem_length], common_start);
        // A letter and its accents stay on one side of the joint.
        while !stem.is_empty()
            && spellings().any(|spelling| spelling[stem.len()..].starts_with(is_combining_mark))
        {
            stem = &stem[..stem.char_indices().next_back().map_or(0, |(at, _)| at)];
            unseen.limit(None);
        }
        unseen.limit(Some(stem.len()));

        let links = derived.iter().map(|&(derivation, new_stem, target)| Link {
            name: Arc::clone(&derivation.name.text),
            infix: new_stem[stem.len()..].into(),
            repeat: Arc::clone(&derivation.repeat),
            target,
            cost: derivation.cost,
        });
        let class = Class {
            paradigm: Arc::clone(&plan.paradigm.text),
            links: links.collect(),
            table: self.table(plan, &inflection, lemma, stem.len()),
            is_closed: plan.is_closed || plan.spells_forms,
            features: plan.features,
        };
        if spellings().any(|spelling| spelling.len() > LONGEST_FORM) {
            unseen.limit(None);
            return Err(plan
                .misfit(format!("a form is longer than {LONGEST_FORM} bytes"))
                .into());
        }
        if self.family_size(&class) > LARGEST_FAMILY {
            return Err(plan
                .misfit(format!("it derives more than {LARGEST_FAMILY} words"))
                .into());
        }
        Ok((self.intern_class(class), lemma.len() - stem.len()))
    }

    fn family_size(&self, class: &Class) -> usize {
        1 + class
            .links
            .iter()
            .map(|link| self.family_sizes[link.target as usize])
            .sum::<usize>()
    }

    pub(super) fn intern_class(&mut self, class: Class) -> u32 {
        let size = self.family_size(&class);
        let number = self.classes.intern(class);
        self.family_sizes.resize(self.classes.items.len(), size);
        number
    }

    fn table(
        &mut self,
        plan: &Plan,
        inflection: &Inflection<'_>,
        lemma: &str,
        stem_length: usize,
    ) -> u32 {
        // Only a word with no stem can lack some of its plan's forms.
        let mut cells = std::mem::take(&mut self.memories[plan.id].cells);
        if cells.is_empty() || stem_length == 0 {
            let cell_of = |form: super::inflection::InflectedForm<'_>| Cell {
                part: Arc::clone(&form.part.name),
                key: Arc::clone(&form.cell.key),
                tag: form.spec.tag,
                prefixes: form.prefixes(),
                required: form.required_prefixes(),
            };
            cells = inflection
                .forms()
                .map(|form| self.cells.intern(cell_of(form)))
                .collect();
        }
        let mut forms: Vec<(u32, u32)> = Vec::with_capacity(cells.len());
        let mut lemma_form = None;
        for (form, &cell) in inflection.forms().zip(&cells) {
            let entry = (cell, self.suffixes.intern_text(&form.form[stem_length..]));
            if std::ptr::eq(form.cell, plan.lemma_cell()) && form.form == lemma {
                lemma_form.get_or_insert(entry);
            }
            // Alternations may make a variant the same as the form before it.
            let mut same_cell = forms.iter().rev().take_while(|(earlier, _)| {
                let earlier = &self.cells[*earlier];
                earlier.key == form.cell.key && earlier.part == form.part.name
            });
            if !same_cell.any(|(_, suffix)| *suffix == entry.1) {
                forms.push(entry);
            }
        }
        if stem_length > 0 {
            self.memories[plan.id].cells = cells;
        }
        let table = Table {
            symbol: Arc::clone(&plan.symbol),
            forms: forms.into(),
            lemma: lemma_form.unwrap_or_default(),
        };
        let number = self.tables.intern(table);
        if number as usize == self.marks.len() {
            let mut applied: Vec<usize> =
                inflection.applied.iter().map(|it| it.alternation).collect();
            applied.sort_unstable();
            applied.dedup();
            self.marks.push(
                applied
                    .into_iter()
                    .map(|at| &*self.language.alternations[at].mark)
                    .collect(),
            );
        }
        number
    }
}

pub fn common_start<'a>(one: &'a str, other: &str) -> &'a str {
    if other.starts_with(one) {
        return one;
    }
    let differing = one
        .char_indices()
        .zip(other.chars())
        .find(|((_, a), b)| a != b);
    &one[..differing.map_or(other.len(), |((at, _), _)| at)]
}
