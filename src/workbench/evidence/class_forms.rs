//! The forms of a class without the stem: all of them, and those that tell it from other classes.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::compile::classes::{Cell, Classes, Interner};
use crate::image::subsets;
use crate::source::language::{Language, Prefix};
use crate::tag::Tag;

/// In a larger table, the parts are whole tables in their turn, and one form stands for each.
const LARGEST_SIMPLE_TABLE: usize = 100;

/// A form whose presence or absence speaks for or against a class.
pub(in crate::workbench) struct ClassForm {
    pub(in crate::workbench) prefix: String,
    pub(in crate::workbench) suffix: String,
    /// Forms in the same role are attested about equally often.
    pub(super) role: u32,
    pub(in crate::workbench) part_of_speech: u8,
    /// Whether it is the word's own, rather than a derived word's.
    pub(in crate::workbench) is_own: bool,
    pub(in crate::workbench) is_lemma: bool,
    /// For a variant that is no standard form of any cell, the place in the list of its cell's
    /// standard form.
    pub(in crate::workbench) standard: Option<usize>,
}

impl ClassForm {
    /// Whether it is the word's own and has no prefix.
    pub(in crate::workbench) fn is_plain(&self) -> bool {
        self.is_own && self.prefix.is_empty()
    }

    pub(in crate::workbench) fn around(&self, stem: &str) -> String {
        [&self.prefix, stem, &self.suffix].concat()
    }
}

/// The derivations that lead to a form, and its tag.
type Role = (Vec<Arc<str>>, Tag);

pub(in crate::workbench) struct ClassForms<'l> {
    language: &'l Language,
    pub(in crate::workbench) classes: Classes<'l>,
    roles: Interner<Role>,
    distinctive: FxHashMap<u32, Rc<[ClassForm]>>,
    all: FxHashMap<u32, Rc<[(String, String)]>>,
    /// By table.
    own_suffixes: FxHashMap<u32, Rc<[Arc<str>]>>,
}

/// The prefixes that `bits` stand for.
fn prefixes(language: &Language, bits: u8) -> impl Iterator<Item = &Prefix> {
    let numbered = language.prefixes.iter().enumerate();
    numbered.filter_map(move |(bit, prefix)| (bits >> bit & 1 == 1).then_some(prefix))
}

impl<'l> ClassForms<'l> {
    pub(super) fn new(language: &'l Language) -> Self {
        Self {
            language,
            classes: Classes::new(language),
            roles: Interner::default(),
            distinctive: FxHashMap::default(),
            all: FxHashMap::default(),
            own_suffixes: FxHashMap::default(),
        }
    }

    /// The word's own forms, and one form of each part with each prefix and of each derived word.
    /// The others come and go with those, and so say nothing more.
    pub(in crate::workbench) fn distinctive(&mut self, class: u32) -> Rc<[ClassForm]> {
        if let Some(known) = self.distinctive.get(&class) {
            return Rc::clone(known);
        }
        let mut forms = Vec::new();
        self.collect(class, "", &mut Vec::new(), &mut forms);
        Rc::clone(self.distinctive.entry(class).or_insert(forms.into()))
    }

    /// `path` names the derivations that led to `class`, and `infix` is what they added.
    fn collect(
        &mut self,
        class: u32,
        infix: &str,
        path: &mut Vec<Arc<str>>,
        forms: &mut Vec<ClassForm>,
    ) {
        let class = self.classes.classes[class].clone();
        let table = self.classes.tables[class.table].clone();
        let mut last_part = None;
        let mut last_standard = None;
        for &(cell, suffix) in table.forms.iter() {
            let is_lemma = (cell, suffix) == table.lemma;
            let cell = self.classes.cells[cell].clone();
            let opens_part = last_part.as_ref() != Some(&cell.part);
            last_part = Some(Arc::clone(&cell.part));
            let is_in_large_part =
                !cell.part.is_empty() && table.forms.len() > LARGEST_SIMPLE_TABLE;
            if !opens_part && !is_lemma && (!path.is_empty() || is_in_large_part) {
                continue;
            }
            let suffix = [infix, &self.classes.suffixes[suffix]].concat();
            let is_standard = self.language.tagset.is_standard(cell.tag);
            let earlier = position(forms, "", &suffix);
            if is_standard {
                last_standard = Some((Arc::clone(&cell.key), earlier.unwrap_or(forms.len())));
            }
            match earlier {
                Some(at) if is_standard => forms[at].standard = None,
                Some(_) => {}
                None => forms.push(ClassForm {
                    prefix: String::new(),
                    suffix: suffix.clone(),
                    role: self.roles.intern((path.clone(), cell.tag)),
                    part_of_speech: cell.tag.get(0),
                    is_own: path.is_empty(),
                    is_lemma,
                    standard: last_standard
                        .as_ref()
                        .filter(|(key, _)| !is_standard && *key == cell.key)
                        .map(|(_, at)| *at),
                }),
            }
            if opens_part {
                self.collect_prefixed(&cell, &suffix, path, forms);
            }
        }
        for link in &class.links {
            path.push(Arc::clone(&link.name));
            self.collect(link.target, &[infix, &link.infix].concat(), path, forms);
            path.pop();
        }
    }

    fn collect_prefixed(
        &mut self,
        cell: &Cell,
        suffix: &str,
        path: &[Arc<str>],
        forms: &mut Vec<ClassForm>,
    ) {
        for prefix in prefixes(self.language, cell.prefixes) {
            if prefix.in_lemma || position(forms, &prefix.text, suffix).is_some() {
                continue;
            }
            let mut tag = cell.tag;
            for &(at, value) in &prefix.sets {
                tag.set(at, value);
            }
            forms.push(ClassForm {
                prefix: prefix.text.clone(),
                suffix: suffix.to_owned(),
                role: self.roles.intern((path.to_vec(), tag)),
                part_of_speech: tag.get(0),
                is_own: path.is_empty(),
                is_lemma: false,
                standard: None,
            });
        }
    }

    /// The sorted prefixes and suffixes of all the forms of a class and of its derived words.
    pub(in crate::workbench) fn all(&mut self, class: u32) -> Rc<[(String, String)]> {
        if let Some(known) = self.all.get(&class) {
            return Rc::clone(known);
        }
        let record = self.classes.classes[class].clone();
        let mut forms = Vec::new();
        for &(cell, suffix) in self.classes.tables[record.table].forms.iter() {
            for bits in subsets(self.classes.cells[cell].prefixes) {
                let chosen = || prefixes(self.language, bits);
                // A prefix that stays in the lemma makes a word of its own, which may deserve a line.
                if self.classes.cells[cell].takes(bits) && !chosen().any(|prefix| prefix.in_lemma) {
                    let prefix = chosen().map(|prefix| prefix.text.as_str()).collect();
                    forms.push((prefix, self.classes.suffixes[suffix].to_string()));
                }
            }
        }
        for link in &record.links {
            for (prefix, suffix) in self.all(link.target).iter() {
                forms.push((prefix.clone(), [&link.infix, suffix.as_str()].concat()));
            }
        }
        forms.sort_unstable();
        forms.dedup();
        Rc::clone(self.all.entry(class).or_insert(forms.into()))
    }

    /// The sorted suffixes of the word's own forms.
    pub(in crate::workbench) fn own_suffixes(&mut self, class: u32) -> Rc<[Arc<str>]> {
        let classes = &self.classes;
        let table = classes.classes[class].table;
        Rc::clone(self.own_suffixes.entry(table).or_insert_with(|| {
            let forms = classes.tables[table].forms.iter();
            let mut suffixes: Vec<Arc<str>> = forms
                .map(|&(_, suffix)| Arc::clone(&classes.suffixes[suffix]))
                .collect();
            suffixes.sort_unstable();
            suffixes.dedup();
            suffixes.into()
        }))
    }

    /// The word's own forms without prefixes, sorted.
    pub(in crate::workbench) fn own_forms(&mut self, class: u32, stem: &str) -> Vec<String> {
        let suffixes = self.own_suffixes(class);
        suffixes
            .iter()
            .map(|suffix| [stem, suffix].concat())
            .collect()
    }

    pub(super) fn lemma_suffix(&self, class: u32) -> Arc<str> {
        let table = &self.classes.tables[self.classes.classes[class].table];
        Arc::clone(&self.classes.suffixes[table.lemma.1])
    }
}

fn position(forms: &[ClassForm], prefix: &str, suffix: &str) -> Option<usize> {
    forms
        .iter()
        .position(|form| form.prefix == prefix && form.suffix == suffix)
}
