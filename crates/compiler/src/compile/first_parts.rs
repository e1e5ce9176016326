//! The trie of all that may fill a slot of a compound or a prefixation, each with its link.

use rustc_hash::FxHashMap;

use super::classes::Classes;
use super::stems::Stem;
use crate::image::records::FirstPart;
use crate::image::trie::{self, TooLarge};
use crate::source::formation::{BOUND_MARK, Formation, Slot};

/// The trie, and the lists of records that its values point to.
pub(super) fn index(
    rules: &[Formation],
    classes: &Classes<'_>,
    stems: &[Stem<'_>],
) -> Result<(Vec<u32>, Vec<FirstPart>), TooLarge> {
    let mut stems_by_class = vec![Vec::new(); classes.classes.items.len()];
    for stem in stems {
        stems_by_class[stem.class as usize].push(stem);
    }
    let mut parts: Vec<(String, FirstPart)> = Vec::new();
    for (rule, rule_number) in rules.iter().zip(0..) {
        for (slot, slot_number) in rule.slots.iter().zip(0..) {
            let written = FirstPart {
                class: FirstPart::WRITTEN,
                rule: rule_number,
                slot: slot_number,
                stem_length: 0,
                link_length: 0,
                is_last: 0,
            };
            let mut own = Vec::from_iter(slot.texts.iter().map(|text| (text.clone(), written)));
            if !slot.words.tags.is_empty() {
                add_words(slot, written, classes, &stems_by_class, &mut own);
            }
            for (letters, part) in own {
                for link in &slot.links {
                    let link_length = link.len() as u8;
                    parts.push((
                        [&*letters, link].concat(),
                        FirstPart {
                            link_length,
                            ..part
                        },
                    ));
                }
            }
        }
    }
    parts.sort_unstable_by(|(a, one), (b, other)| (a, one.order()).cmp(&(b, other.order())));
    parts.dedup();

    let mut lists = Vec::new();
    let mut starts: FxHashMap<Vec<FirstPart>, u32> = FxHashMap::default();
    let mut keys = Vec::new();
    for same in parts.chunk_by(|a, b| a.0 == b.0) {
        let mut list: Vec<FirstPart> = same.iter().map(|(_, part)| *part).collect();
        list[same.len() - 1].is_last = 1;
        let start = *starts.entry(list).or_insert_with_key(|list| {
            lists.extend_from_slice(list);
            (lists.len() - list.len()) as u32
        });
        keys.push((same[0].0.as_bytes(), start));
    }
    Ok((trie::build(&keys)?, lists))
}

/// Adds the first parts that the lexicon's words give. `blank` is the slot's record for no word.
fn add_words(
    slot: &Slot,
    blank: FirstPart,
    classes: &Classes<'_>,
    stems_by_class: &[Vec<&Stem<'_>>],
    parts: &mut Vec<(String, FirstPart)>,
) {
    let endings = endings_by_class(slot, classes);
    for ((class, endings), stems) in classes
        .classes
        .items
        .iter()
        .zip(&endings)
        .zip(stems_by_class)
    {
        if endings.is_empty() || !slot.words.admits_features(class.features) {
            continue;
        }
        let lemma_suffix = &classes.suffixes[classes.tables[class.table].lemma.1];
        for stem in stems.iter().filter(|stem| stem.frequency >= slot.frequency) {
            let lemma = [stem.letters, lemma_suffix].concat();
            if lemma.as_bytes().first() == Some(&BOUND_MARK) || !slot.words.admits_lemma(&lemma) {
                continue;
            }
            for (ending, cost) in endings {
                let form = [stem.letters, ending].concat();
                if let Some(letters) = form.strip_suffix(&slot.drop)
                    && !letters.is_empty()
                    && stem.frequency.saturating_sub(*cost) >= slot.frequency
                {
                    let part = FirstPart {
                        class: stem.class,
                        stem_length: stem.letters.len() as u8,
                        ..blank
                    };
                    parts.push((letters.to_owned(), part));
                }
            }
        }
    }
}

/// For each class, what follows its stem in the forms that the slot admits, derived words included.
/// Each ending comes with the cost of its derivations.
fn endings_by_class(slot: &Slot, classes: &Classes<'_>) -> Vec<Vec<(String, u8)>> {
    let is_admitted =
        |cell: &super::classes::Cell| cell.required == 0 && slot.words.admits_tag(cell.tag);
    let admitted: Vec<bool> = classes.cells.items.iter().map(is_admitted).collect();
    let mut all: Vec<Vec<(String, u8)>> = Vec::new();
    for class in &classes.classes.items {
        let forms = classes.tables[class.table].forms.iter();
        let mut endings: Vec<(String, u8)> = forms
            .filter(|(cell, _)| admitted[*cell as usize])
            .map(|(_, suffix)| (classes.suffixes[*suffix].to_string(), 0))
            .collect();
        // Links lead to earlier classes, whose endings are known by now.
        for link in &class.links {
            for (ending, cost) in &all[link.target as usize] {
                let cost = cost.saturating_add(link.cost);
                endings.push(([&*link.infix, ending].concat(), cost));
            }
        }
        endings.sort_unstable();
        endings.dedup_by(|later, first| later.0 == first.0);
        all.push(endings);
    }
    all
}
