//! Every word of a language, derived ones too, as a stem and a table of affixes.

use std::hash::BuildHasher;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::{FxBuildHasher, FxHashMap};

use super::workspace::{Workspace, read_language};
use crate::compile::classes::Classes;
use crate::diagnostic::Diagnostics;
use crate::image::subsets;
use crate::source::files::Sources;
use crate::source::language::{Language, Prefix};
use crate::tag::{Features, Tag};

/// How often a recursive infix is repeated: dělávat and dělávávat are listed, and no more.
const MOST_REPEATS: usize = 1;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Affixes {
    pub(super) tag: Tag,
    pub(super) prefix: String,
    pub(super) suffix: String,
}

impl Affixes {
    pub(super) fn around(&self, stem: &str) -> String {
        [&self.prefix, stem, &self.suffix].concat()
    }
}

/// The forms of a word without its stem.
pub(super) struct Shape {
    pub(super) lemma_prefix: String,
    pub(super) lemma_suffix: String,
    /// In the paradigm's order.
    pub(super) forms: Vec<Affixes>,
    pub(super) features: Features,
    /// The same for the same forms, in whatever order and from whatever data.
    pub(super) fingerprint: u64,
}

pub(super) struct Lexeme {
    pub(super) lemma: String,
    stem_length: usize,
    pub(super) shape: Rc<Shape>,
    pub(super) paradigm: Arc<str>,
    /// That of its entry; 0 for a derived word.
    pub(super) frequency: u8,
}

impl Lexeme {
    pub(super) fn stem(&self) -> &str {
        &self.lemma[self.shape.lemma_prefix.len()..][..self.stem_length]
    }
}

pub(super) struct Shapes<'l> {
    language: &'l Language,
    pub(super) classes: Classes<'l>,
    known: FxHashMap<u32, Rc<[Rc<Shape>]>>,
}

impl<'l> Shapes<'l> {
    pub(super) fn new(language: &'l Language) -> Self {
        Self {
            language,
            classes: Classes::new(language),
            known: FxHashMap::default(),
        }
    }

    /// The word itself first, and then one for each choice of the prefixes that stay in the lemma.
    pub(super) fn of(&mut self, class: u32) -> Rc<[Rc<Shape>]> {
        let (classes, language) = (&self.classes, self.language);
        let table = classes.classes[class].table;
        let chosen = |bits: u8| {
            language
                .prefixes
                .iter()
                .enumerate()
                .filter(move |(bit, _)| bits >> bit & 1 == 1)
                .map(|(_, prefix)| prefix)
        };
        let spelled = |bits: u8| {
            chosen(bits)
                .map(|prefix: &Prefix| prefix.text.as_str())
                .collect::<String>()
        };
        let make = || {
            let table = &classes.tables[table];
            let in_lemma = (language.prefixes.iter().enumerate()).fold(0, |bits, (bit, prefix)| {
                bits | u8::from(prefix.in_lemma) << bit
            });
            let taken = table
                .forms
                .iter()
                .fold(0, |bits, &(cell, _)| bits | classes.cells[cell].prefixes);
            let shape = |kept: u8| {
                let mut forms = Vec::new();
                for bits in subsets(taken & !in_lemma).map(|bits| bits | kept) {
                    for &(cell, suffix) in table
                        .forms
                        .iter()
                        .filter(|(cell, _)| classes.cells[*cell].takes(bits))
                    {
                        let mut tag = classes.cells[cell].tag;
                        chosen(bits)
                            .flat_map(|prefix| &prefix.sets)
                            .for_each(|&(at, value)| tag.set(at, value));
                        forms.push(Affixes {
                            tag,
                            prefix: spelled(bits),
                            suffix: classes.suffixes[suffix].to_string(),
                        });
                    }
                }
                let fingerprint = forms.iter().fold(0, |sum: u64, form| {
                    sum.wrapping_add(
                        FxBuildHasher.hash_one(FxBuildHasher.hash_one(form).to_string()),
                    )
                });
                Rc::new(Shape {
                    lemma_prefix: spelled(kept),
                    features: classes.classes[class].features,
                    lemma_suffix: classes.suffixes[table.lemma.1].to_string(),
                    forms,
                    fingerprint,
                })
            };
            subsets(taken & in_lemma).map(shape).collect()
        };
        Rc::clone(self.known.entry(table).or_insert_with(make))
    }

    fn collect(&mut self, class: u32, stem: &str, frequency: u8, lexemes: &mut Vec<Lexeme>) {
        for shape in self.of(class).iter() {
            lexemes.push(Lexeme {
                lemma: [&shape.lemma_prefix, stem, &shape.lemma_suffix].concat(),
                stem_length: stem.len(),
                shape: Rc::clone(shape),
                paradigm: Arc::clone(&self.classes.classes[class].paradigm),
                frequency,
            });
        }
        for link in self.classes.classes[class].links.clone() {
            for repeats in 0..=if link.repeat.is_empty() {
                0
            } else {
                MOST_REPEATS
            } {
                self.collect(
                    link.target,
                    &[stem, &link.infix, &link.repeat.repeat(repeats)].concat(),
                    0,
                    lexemes,
                );
            }
        }
    }
}

/// Sorted by lemma.
pub(super) fn lexemes(sources: &Sources) -> Result<Vec<Lexeme>, Diagnostics> {
    let language = read_language(sources)?;
    let (mut shapes, mut lexemes, mut problems) = (Shapes::new(&language), Vec::new(), Vec::new());
    for word in Workspace::open(sources, &language)?.words {
        match word.file_in(&mut shapes.classes) {
            Ok((class, stem)) => shapes.collect(class, stem, word.frequency, &mut lexemes),
            Err(problem) => problems.push(problem),
        }
    }
    if !problems.is_empty() {
        return Err(sources.diagnose(problems));
    }
    lexemes.sort_by(|a, b| a.lemma.cmp(&b.lemma));
    Ok(lexemes)
}
