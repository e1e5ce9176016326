//! Lays the sub-paradigms out as the flat arrays of an image.

use rustc_hash::{FxHashMap, FxHashSet};

use super::classes::{Classes, Interner};
use super::entries::Word;
use super::stems::{Continuations, Stem};
use super::{analogies, first_parts, guesses};
use crate::image::records::{self, Span};
use crate::image::suffixes::{self, Fingerprint, LAST_GROUP};
use crate::image::trie::{self, TooLarge};
use crate::image::{Image, LanguageInfo, Sections};
use crate::source::language::Language;

pub(super) fn assemble(
    language: &Language,
    mut classes: Classes<'_>,
    stems: Vec<Stem<'_>>,
    words: &[Word<'_>],
) -> Result<Image, TooLarge> {
    let letters = classes.suffixes.items.iter();
    let fingerprints = Vec::from_iter(letters.map(|it| Fingerprint::of(it.as_bytes())));
    let mut any_suffix = Vec::new();
    let in_some_group = Vec::from_iter(fingerprints.iter().map(|&it| (it, LAST_GROUP)));
    suffixes::append(&mut any_suffix, &in_some_group);
    let (first_part_trie, first_parts) =
        first_parts::index(&language.formations, &classes, &stems)?;
    let tails = analogies::count_tails(&stems, &mut classes);
    let stem_count = stems.len();
    let with_suffix =
        |all: u64, &(_, suffix): &(u32, u32)| all | fingerprints[suffix as usize].bit();
    let bits_of = |table: &super::classes::Table| table.forms.iter().fold(0, with_suffix);
    let suffix_bits = Vec::from_iter(classes.tables.items.iter().map(bits_of));
    let (analogy_trie, analogies) = analogies::index(&tails, stem_count, &classes, &suffix_bits)?;
    let mut continuations = Continuations::new(&classes);
    let (stem_trie, postings) = continuations.index(stems)?;
    let mut text = Text::default();
    let suffixes: Vec<Span> = classes
        .suffixes
        .items
        .iter()
        .map(|suffix| text.add(suffix))
        .collect();
    let cells = cell_records(language, &classes, &mut text);
    let groups = Groups::of(&classes, &cells, &fingerprints)?;
    let group_of = |table: u32, suffix: u32| {
        let own = groups.homes[table as usize];
        suffixes::find(&groups.slots, own, fingerprints[suffix as usize])
    };
    let (guess_trie, guesses) = guesses::index(language, &classes, &group_of, &tails, stem_count)?;
    let (table_names, class_names) = names(&classes);

    let mut layouts = Interner::<Vec<u32>>::default();
    let (mut tables, mut forms) = (Vec::new(), Vec::new());
    for (table, name) in classes.tables.items.iter().zip(&table_names) {
        let form = |&(cell, suffix): &(u32, u32)| records::Form {
            cell,
            suffix: suffixes[suffix as usize],
        };
        tables.push(records::Table {
            name: text.add(name),
            forms: append(&mut forms, table.forms.iter().map(form)),
            prefixes: table.forms.iter().fold(0, |all, &(cell, _)| {
                all | u32::from(classes.cells[cell].prefixes)
            }),
            lemma_cell: table.lemma.0,
            lemma_suffix: suffixes[table.lemma.1 as usize],
            layout: layouts.intern(table.forms.iter().map(|&(cell, _)| cell).collect()),
        });
    }
    let (mut class_records, mut follows, mut links) = (Vec::new(), Vec::new(), Vec::new());
    for (class, name) in classes.classes.items.iter().zip(&class_names) {
        follows.push(records::Follows {
            suffixes: suffix_bits[class.table as usize],
            links: continuations.of_links(&class.links),
        });
        let link_records = class.links.iter().map(|link| records::Link {
            start: continuations.of_link(link),
            name: text.add(&link.name),
            infix: text.add(&link.infix),
            repeat: text.add(&link.repeat),
            target: link.target,
            cost: u32::from(link.cost),
        });
        let (lemma_cell, lemma_suffix) = classes.tables[class.table].lemma;
        class_records.push(records::Class {
            slots: groups.homes[class.table as usize],
            table: class.table,
            lemma_suffix: suffixes[lemma_suffix as usize],
            links: append(&mut links, link_records),
            name: text.add(name),
            paradigm: text.add(&class.paradigm),
            lemma_cell,
            features: class.features,
        });
    }
    let sections = Sections {
        stem_trie: stem_trie.into(),
        postings: postings.into(),
        any_suffix: any_suffix.into(),
        suffix_slots: groups.slots.into(),
        follows: follows.into(),
        groups: groups.records.into(),
        group_cells: groups.cells.into(),
        cells: cells.into(),
        tables: tables.into(),
        forms: forms.into(),
        classes: class_records.into(),
        links: links.into(),
        relations: relation_records(words, &mut text).into(),
        family_slots: Vec::new().into(),
        base_edits: Vec::new().into(),
        analogy_trie: analogy_trie.into(),
        analogies: analogies.into(),
        guess_trie: guess_trie.into(),
        guesses: guesses.into(),
        first_part_trie: first_part_trie.into(),
        first_parts: first_parts.into(),
        productive_trie: set_trie(language.guesser.prefixes.iter().map(String::as_bytes))?.into(),
    };
    Ok(Image {
        sections,
        text: text.all.into(),
        language: LanguageInfo::of(language),
    })
}

/// The strings of an image, each stored once.
#[derive(Default)]
struct Text {
    all: String,
    known: FxHashMap<Box<str>, Span>,
}

impl Text {
    fn add(&mut self, text: &str) -> Span {
        self.known.get(text).copied().unwrap_or_else(|| {
            let span = Span::new(self.all.len(), text.len());
            self.all.push_str(text);
            self.known.insert(text.into(), span);
            span
        })
    }
}

fn append<T>(all: &mut Vec<T>, items: impl IntoIterator<Item = T>) -> Span {
    let start = all.len();
    all.extend(items);
    Span::new(start, all.len() - start)
}

/// A trie that only tells which keys there are.
fn set_trie<'k>(keys: impl Iterator<Item = &'k [u8]>) -> Result<Vec<u32>, TooLarge> {
    let mut keys: Vec<(&[u8], u32)> = keys.map(|key| (key, 0)).collect();
    keys.sort_unstable();
    keys.dedup();
    trie::build(&keys)
}

fn relation_records(words: &[Word<'_>], text: &mut Text) -> Vec<records::Related> {
    let mut linked = Vec::from_iter(words.iter().filter(|word| !word.plan.relations.is_empty()));
    linked.sort_by_key(|word| (word.entry.lemma.len(), word.entry.lemma));
    let mut records = Vec::new();
    for word in linked {
        for (relation, other) in &word.plan.relations {
            records.push(records::Related {
                lemma: text.add(word.entry.lemma),
                other: text.add(other),
                part_of_speech: u16::from(word.plan.part_of_speech()),
                relation: *relation as u16,
            });
        }
    }
    records
}

fn cell_records(language: &Language, classes: &Classes<'_>, text: &mut Text) -> Vec<records::Cell> {
    // A rule for the second person must not catch the past tense, which has any person.
    let ranking = Vec::from_iter(
        language
            .ranking
            .iter()
            .map(|(tags, cost)| (tags.shape(), *cost)),
    );
    let record = |cell: &super::classes::Cell| {
        let costs = ranking.iter().filter(|(shape, _)| shape.fits(cell.tag));
        records::Cell {
            tag: cell.tag.0,
            part: text.add(&cell.part),
            key: text.add(&cell.key),
            prefixes: cell.prefixes,
            required: cell.required,
            cost: costs.fold(0, |sum: u16, (_, cost)| {
                sum.saturating_add(u16::from(*cost))
            }),
        }
    };
    classes.cells.items.iter().map(record).collect()
}

/// The cells of each table that share a spelling, gathered so that they make one edge.
#[derive(Default)]
struct Groups {
    slots: Vec<u64>,
    /// For each table, its slots.
    homes: Vec<Span>,
    records: Vec<records::Group>,
    cells: Vec<u32>,
}

impl Groups {
    fn of(
        classes: &Classes<'_>,
        cells: &[records::Cell],
        fingerprints: &[Fingerprint],
    ) -> Result<Self, TooLarge> {
        let (mut groups, mut members) = (Self::default(), Vec::new());
        // It stands at `NO_GROUP`.
        groups.records.push(records::Group::default());
        let mut known: FxHashMap<Vec<u32>, u32> = FxHashMap::default();
        for table in &classes.tables.items {
            let (mut forms, mut entries) = (table.forms.to_vec(), Vec::new());
            forms.sort_by_key(|&(cell, suffix)| (suffix, cells[cell as usize].cost));
            for same in forms.chunk_by(|a, b| a.1 == b.1) {
                members.clear();
                members.extend(same.iter().map(|&(cell, _)| cell));
                let group = known.get(&members).copied().unwrap_or_else(|| {
                    known.insert(members.clone(), groups.records.len() as u32);
                    groups.add(&members, cells)
                });
                entries.push((fingerprints[same[0].1 as usize], group));
            }
            groups
                .homes
                .push(suffixes::append(&mut groups.slots, &entries));
        }
        if groups.records.len() > LAST_GROUP as usize {
            return Err(TooLarge(
                "a million distinct sets of cells that share a suffix",
            ));
        }
        Ok(groups)
    }

    fn add(&mut self, members: &[u32], cells: &[records::Cell]) -> u32 {
        self.records.push(records::Group {
            prefixes: members
                .iter()
                .fold(0, |all, &cell| all | cells[cell as usize].prefixes),
            needs_prefix: members
                .iter()
                .all(|&cell| cells[cell as usize].required != 0)
                .into(),
            cost: cells[members[0] as usize].cost,
            cells: append(&mut self.cells, members.iter().copied()),
        });
        self.records.len() as u32 - 1
    }
}

/// The names of the tables and of the classes: the paradigm's symbol, the marks of its
/// alternations and the lemma's suffix, as in `NFeka`, and a number where that is taken.
fn names(classes: &Classes<'_>) -> (Vec<String>, Vec<String>) {
    let mut uses: FxHashMap<String, usize> = FxHashMap::default();
    let mut fresh = |table: u32| {
        let (record, marks) = (&classes.tables[table], &classes.marks[table as usize]);
        let mut name = [&*record.symbol, marks, &classes.suffixes[record.lemma.1]].concat();
        name.retain(char::is_alphanumeric);
        let count = uses
            .entry(name.clone())
            .and_modify(|count| *count += 1)
            .or_insert(1);
        if *count == 1 {
            name
        } else {
            format!("{name}_{count}")
        }
    };
    let tables: Vec<String> = (0..classes.tables.items.len() as u32)
        .map(&mut fresh)
        .collect();
    let mut named = FxHashSet::default();
    let classes = (classes.classes.items.iter()).map(|class| match named.insert(class.table) {
        true => tables[class.table as usize].clone(),
        false => fresh(class.table),
    });
    let classes = classes.collect();
    (tables, classes)
}
