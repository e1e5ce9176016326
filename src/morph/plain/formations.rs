//! Writes the rules of word formation into the plain grammar.
//!
//! ```text
//! Form  → Rule
//! Rule  → Prefix* First* Head Clitic?
//! First → Part Link | First Part Link
//! Head  → Stem Link* Suff
//! ```
//!
//! A rule's condition picks stems and cells, so its head has non-terminals of its own for them.

use rustc_hash::FxHashMap;

use super::stems;
use super::writer::{Scope, Writer};
use crate::data::{Data, StemLists};
use crate::grammar::Symbol;
use crate::image::records::Class;
use crate::image::{Image, subsets};
use crate::morph::names;
use crate::source::formation::{BOUND_MARK, Formation};
use crate::tag::Tag;

pub(super) fn write(writer: &mut Writer<'_>, data: &Data, start: Symbol, stems: &StemLists) {
    let scope = writer.scope;
    for (rule, number) in data.image().language.formations.iter().zip(0..) {
        let is_in_scope = match scope {
            Scope::All | Scope::FormedWord(_) => scope.has_end("", &rule.clitic),
            Scope::Named(name) => name == rule.name,
            Scope::SimpleWord(_) => false,
        };
        if !is_in_scope {
            continue;
        }
        let mut parts = vec![Vec::new(); rule.slots.len()];
        for part in stems::first_parts(data) {
            if part.rule == number
                && scope.has_letters(&part.letters)
                && let Some(parts) = parts.get_mut(usize::from(part.slot))
            {
                parts.push(part.letters.as_str());
            }
        }
        write_rule(writer, start, rule, &parts, stems);
    }
}

/// `parts` has the first parts for each slot.
fn write_rule(
    writer: &mut Writer<'_>,
    start: Symbol,
    rule: &Formation,
    parts: &[Vec<&str>],
    stems: &StemLists,
) {
    let fillings = fillings(rule, parts);
    if fillings.is_empty() {
        return;
    }
    let heads = write_heads(writer, rule, stems);
    if heads.is_empty() {
        return;
    }
    let whole = writer.symbol(&names::of_rule(rule));
    writer.add_rule(start, &[whole]);
    let mut slots = Vec::new();
    for (slot, parts) in parts.iter().enumerate() {
        slots.push((!parts.is_empty()).then(|| write_slot(writer, rule, slot, parts)));
    }
    let clitic = (!rule.clitic.is_empty()).then(|| {
        writer.plain.notes.add_clitic(rule);
        writer.spelled(&names::of_clitic(rule), &rule.clitic)
    });
    for (prefixes, head) in heads {
        for filled in &fillings {
            let mut body = writer.spelled_prefixes(prefixes);
            body.extend(filled.iter().filter_map(|&slot| slots[slot]));
            body.push(head);
            body.extend(clitic);
            writer.add_rule(whole, &body);
        }
    }
    writer.add_pending();
}

/// Each choice of the slots that can be filled together. Only a clitic may leave all of them empty.
fn fillings(rule: &Formation, parts: &[Vec<&str>]) -> Vec<Vec<usize>> {
    let mut fillings = vec![Vec::new()];
    for (number, slot) in rule.slots.iter().enumerate() {
        let with_slot = fillings.iter().filter(|_| !parts[number].is_empty());
        let with_slot = with_slot.map(|filled: &Vec<usize>| [&filled[..], &[number]].concat());
        let with_slot: Vec<Vec<usize>> = with_slot.collect();
        if !slot.is_optional {
            fillings.clear();
        }
        fillings.extend(with_slot);
    }
    fillings.retain(|filled| !filled.is_empty() || rule.slots.is_empty());
    fillings
}

fn write_slot(writer: &mut Writer<'_>, rule: &Formation, slot: usize, parts: &[&str]) -> Symbol {
    let names = names::of_slot(rule, slot);
    let whole = writer.symbol(&names.whole);
    let mut body = vec![writer.symbol(&names.part)];
    body.extend(names.link.iter().map(|name| writer.symbol(name)));
    writer.add_later(whole, body.clone());
    if rule.slots[slot].repeats {
        body.insert(0, whole);
        writer.add_later(whole, body);
    }
    writer.spelled_stems(&names.part, parts);
    if let Some(name) = &names.link {
        for link in &rule.slots[slot].links {
            writer.spelled(name, link);
        }
    }
    whole
}

/// Gives a head non-terminal for each combination of prefixes that some head takes.
fn write_heads(writer: &mut Writer<'_>, rule: &Formation, stems: &StemLists) -> Vec<(u8, Symbol)> {
    let image = writer.image;
    let can_end = classes_that_can_end(image, writer.scope, rule);
    let mut heads = Vec::new();
    let mut suffixes: FxHashMap<u32, Vec<(u8, Symbol)>> = FxHashMap::default();
    let classes = image.sections.classes.iter().zip(stems).zip(can_end);
    for ((&class, stems), _) in classes.filter(|(_, can_end)| *can_end) {
        for is_bound in [false, true] {
            let stems = admitted_stems(writer, rule, class, stems, is_bound);
            if stems.is_empty() {
                continue;
            }
            let name = writer.names.head_stem(rule, class, is_bound);
            let stem = writer.spelled_stems(&name, &stems);
            writer.for_each_derived(class, &mut vec![stem], &mut |writer, class, path| {
                let own = suffixes.entry(class.table);
                for &(prefixes, suffix) in
                    &*own.or_insert_with(|| write_suffixes(writer, rule, class))
                {
                    let head = writer.symbol(&writer.names.head(rule, prefixes));
                    writer.add_later(head, [path, &[suffix]].concat());
                    if !heads.contains(&(prefixes, head)) {
                        heads.push((prefixes, head));
                    }
                }
            });
        }
    }
    heads
}

/// For each class, whether it or a word derived from it has a form that the rule admits.
fn classes_that_can_end(image: &Image, scope: Scope<'_>, rule: &Formation) -> Vec<bool> {
    let tables = image.sections.tables.iter();
    let has_form = |&table| {
        let forms = image.forms(table).iter();
        let mut forms = forms.filter(|form| scope.has_end(image.text(form.suffix), &rule.clitic));
        forms.any(|form| admitted_prefixes(image, rule, form.cell).next().is_some())
    };
    let tables: Vec<bool> = tables.map(has_form).collect();
    let mut classes: Vec<bool> = Vec::new();
    for class in image.sections.classes.iter() {
        // Links lead to earlier classes.
        let mut targets = image
            .links(class.links)
            .map(|(_, link)| link.target as usize);
        let by_link = targets.any(|target| classes.get(target) == Some(&true));
        classes.push(by_link || tables.get(class.table as usize) == Some(&true));
    }
    classes
}

/// Each combination of prefixes with which the rule admits a cell.
fn admitted_prefixes(image: &Image, rule: &Formation, cell: u32) -> impl Iterator<Item = u8> {
    let cell = image.cell(cell);
    subsets(cell.prefixes).filter(move |&prefixes| {
        cell.takes(prefixes)
            && rule
                .head
                .admits_tag(image.prefixed(Tag(cell.tag), prefixes))
    })
}

fn admitted_stems<'s>(
    writer: &Writer<'_>,
    rule: &Formation,
    class: Class,
    stems: &'s [String],
    is_bound: bool,
) -> Vec<&'s str> {
    let lemma_suffix = writer.image.text(class.lemma_suffix);
    let stems = stems.iter().map(String::as_str);
    let occurs = |stem: &&str| writer.scope.has_letters(stem);
    if is_bound && rule.takes_bound {
        let bound = stems.filter_map(|stem| stem.strip_prefix(char::from(BOUND_MARK)));
        bound.filter(occurs).collect()
    } else if !is_bound && rule.head.admits_features(class.features) {
        let is_admitted = |stem: &&str| rule.head.admits_lemma(&[stem, lemma_suffix].concat());
        stems.filter(occurs).filter(is_admitted).collect()
    } else {
        Vec::new()
    }
}

/// Gives a suffix non-terminal for each combination of prefixes that an admitted cell takes.
fn write_suffixes(writer: &mut Writer<'_>, rule: &Formation, class: Class) -> Vec<(u8, Symbol)> {
    let image = writer.image;
    let table = image.table(class.table);
    let mut suffixes = Vec::new();
    for form in image.forms(table) {
        if !writer.scope.has_end(image.text(form.suffix), &rule.clitic) {
            continue;
        }
        for prefixes in admitted_prefixes(image, rule, form.cell) {
            let name = writer.names.head_suffix(rule, table, prefixes);
            let suffix = (prefixes, writer.spelled_form(&name, table, form));
            if !suffixes.contains(&suffix) {
                suffixes.push(suffix);
            }
        }
    }
    suffixes
}
