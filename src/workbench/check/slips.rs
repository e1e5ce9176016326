//! Habits from textbooks that the notation would take for letters: `-ách`, `ách/ech`, `Ø`.
//!
//! These are warnings, since a language may have any letters at all. A mark that is listed under
//! `sounds` is never doubted.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};
use unicode_normalization::char::is_combining_mark;

use crate::compile::entries::by_layer;
use crate::source::files::Sources;
use crate::source::language::Language;
use crate::source::lexicon::{self, FREQUENCY_KEY};
use crate::source::paradigm::{Paradigm, Table, parse_variants};
use crate::source::problem::{Place, Problem, Scalar};

/// What people write for "no ending", and for "no such form".
const FOR_EMPTY: [&str; 13] = [
    "0", "Ø", "ø", "⌀", "ε", "Θ", "„“", "“”", "„”", "‚‘", "‘’", "''", "«»",
];
const DASHES: [char; 6] = ['-', '‐', '‑', '–', '—', '−'];
/// What people write between variants.
const SEPARATORS: [char; 4] = ['/', ',', ';', '\\'];
/// So many lemmas show all of a language's letters.
const WHOLE_ALPHABET: usize = 2000;

pub(super) fn slips(sources: &Sources, language: &Language) -> Vec<Problem> {
    let entries = by_layer(sources, &mut Vec::new());
    let lemmas = entries.iter().map(|(_, entry)| entry.lemma);
    let mut finder = Finder {
        sources,
        language,
        sounds: language.sounds.letters().collect(),
        letters: lemmas.flat_map(str::chars).collect(),
        knows_alphabet: entries.len() >= WHOLE_ALPHABET,
        found: repeated_symbols(sources, language),
    };
    for table in language.endings.iter() {
        finder.table(table);
    }
    for paradigm in language.written.iter() {
        finder.paradigm(paradigm);
    }
    for (_, entry) in &entries {
        finder.line(entry);
    }
    finder.found
}

/// Two paradigms with one symbol give non-terminals whose names do not tell them apart.
fn repeated_symbols(sources: &Sources, language: &Language) -> Vec<Problem> {
    let mut owners: FxHashMap<&str, &Scalar> = FxHashMap::default();
    let mut found = Vec::new();
    for paradigm in language.written.iter().filter(|it| !it.template) {
        let Some(symbol) = &paradigm.symbol else {
            continue;
        };
        match owners.entry(symbol) {
            Entry::Vacant(free) => {
                free.insert(&paradigm.name);
            }
            Entry::Occupied(owner) => {
                let problem = symbol.problem(format!(
                    "the symbol `{}` is also that of `{}` at {}",
                    symbol.text,
                    owner.get().text,
                    sources.cite(owner.get().place)
                ));
                found.push(problem.help("give each paradigm a symbol of its own"));
            }
        }
    }
    found
}

/// What some letters are written as.
#[derive(Clone, Copy)]
enum Piece<'l> {
    Suffix,
    /// A whole form on the lexicon line of this lemma.
    FormOf(&'l str),
}

struct Finder<'f> {
    sources: &'f Sources,
    language: &'f Language,
    sounds: FxHashSet<char>,
    /// Those of the lemmas.
    letters: FxHashSet<char>,
    knows_alphabet: bool,
    found: Vec<Problem>,
}

impl Finder<'_> {
    fn paradigm(&mut self, paradigm: &Paradigm) {
        self.table(&paradigm.table);
        for ending in paradigm.ending.iter().flatten() {
            self.look_at(ending, Piece::Suffix, ending.place);
        }
        for part in paradigm.parts.iter().chain(&paradigm.derives) {
            self.table(&part.table);
            for added in part.add.iter().chain(&part.repeat) {
                self.look_at(added, Piece::Suffix, added.place);
            }
        }
        for option in &paradigm.options {
            self.paradigm(option);
        }
    }

    fn table(&mut self, table: &Table) {
        // The cells of a row all have the row's place, so each is looked for after the last.
        let mut cursor = Place::default();
        for cell in table.cells.iter() {
            cursor = cursor.max(cell.key.place);
            if !cell.key.is_empty() && cursor == cell.key.place {
                cursor = self.place_of(":", cursor);
            }
            for variant in cell.variants.iter() {
                let place = self.place_of(&variant.letters, cursor);
                self.look_at(&variant.letters, Piece::Suffix, place);
                cursor = place;
            }
        }
    }

    /// Where `letters` next stand, or else `from` itself.
    fn place_of(&self, letters: &str, from: Place) -> Place {
        const REACH: usize = 1000;
        let text = &self.sources.files[from.file as usize].text;
        let rest = text.get(from.offset as usize..).unwrap_or_default();
        let mut starts = rest.char_indices().take(REACH).map(|(at, _)| at);
        let found = starts.find(|&at| rest[at..].starts_with(letters));
        from.after(found.unwrap_or(0))
    }

    fn line(&mut self, entry: &lexicon::Entry<'_>) {
        if !entry.inflection.contains('=') {
            return;
        }
        for field in lexicon::fields(entry.inflection) {
            let Some((name, forms)) = field.rsplit_once('=') else {
                continue;
            };
            if name == FREQUENCY_KEY || self.language.tagset.declared_feature(name).is_some() {
                continue;
            }
            let place = entry.inflection_place.of(entry.inflection, forms);
            let variants = parse_variants(&Scalar::new(forms, place)).unwrap_or_default();
            for variant in variants.iter() {
                let place = self.place_of(&variant.letters, place);
                self.look_at(&variant.letters, Piece::FormOf(entry.lemma), place);
            }
        }
    }

    fn look_at(&mut self, letters: &str, piece: Piece<'_>, place: Place) {
        let Some((fault, help)) = self.fault_of(letters, piece) else {
            return;
        };
        let kind = match piece {
            Piece::Suffix => "suffix",
            Piece::FormOf(_) => "form",
        };
        let problem = place.problem(format!("the {kind} `{letters}` {fault}"));
        self.found.push(problem.help(help));
    }

    /// What is wrong with the letters, and what to write.
    fn fault_of(&self, letters: &str, piece: Piece<'_>) -> Option<(String, String)> {
        let (lemma, bar, for_nothing) = match piece {
            Piece::Suffix => (
                "",
                " | ",
                "write an empty suffix as \"\" and a missing cell as \"-\"",
            ),
            Piece::FormOf(lemma) => (lemma, "|", "write a missing form as a plain -"),
        };
        let is_doubted = |letter: char| !self.sounds.contains(&letter) && !lemma.contains(letter);
        if !letters.chars().any(is_doubted) {
            return None;
        }
        let undashed = letters.trim_matches(DASHES);
        if undashed.is_empty() || FOR_EMPTY.contains(&undashed) {
            let fault = "is taken for letters, and not for nothing";
            return Some((fault.to_owned(), for_nothing.to_owned()));
        }
        if letters.contains(|letter| SEPARATORS.contains(&letter) && is_doubted(letter)) {
            let variants = letters.split(SEPARATORS).map(|it| it.trim_matches(DASHES));
            let variants = variants.map(|it| if FOR_EMPTY.contains(&it) { "∅" } else { it });
            let spelled = variants.collect::<Vec<_>>().join(bar);
            let fault = "is taken as one, and not as variants";
            return Some((fault.to_owned(), format!("write `{spelled}`")));
        }
        let is_dash = |letter: char| DASHES.contains(&letter) && is_doubted(letter);
        if letters.starts_with(is_dash) || letters.ends_with(is_dash) {
            let help = match piece {
                Piece::Suffix => format!("write `{undashed}`"),
                Piece::FormOf(_) => format!("write the whole form, which ends in `{undashed}`"),
            };
            return Some(("puts its dash into the word".to_owned(), help));
        }
        let is_foreign = |letter: char| is_doubted(letter) && !self.may_have(letter, piece);
        let foreign = letters.chars().find(|&letter| is_foreign(letter))?;
        let fault = format!(
            "has `{foreign}` (U+{:04X}), which the language's words do not have there",
            u32::from(foreign)
        );
        let remedy = match foreign.is_alphabetic() {
            true if foreign.is_uppercase() => format!("write `{}`", letters.to_lowercase()),
            true => "type it again in the language's own letters".to_owned(),
            false => format!("write `{}`", letters.replace(is_foreign, "")),
        };
        let help = format!("{remedy}; or if it is meant, list it under `sounds`");
        Some((fault, help))
    }

    fn may_have(&self, letter: char, piece: Piece<'_>) -> bool {
        if letter.is_uppercase() {
            return matches!(piece, Piece::FormOf(_));
        }
        if !letter.is_alphabetic() && !is_combining_mark(letter) {
            // A lexicon has the odd lemma with a dot or a digit, which says nothing about suffixes.
            return "-'’".contains(letter) && self.letters.contains(&letter);
        }
        // A few words do not show the whole alphabet, but they do show the script.
        let shares_script = || {
            let mut known = self.letters.iter().filter(|known| known.is_alphabetic());
            self.letters.is_empty() || known.any(|&known| script(known) == script(letter))
        };
        self.letters.contains(&letter) || (!self.knows_alphabet && shares_script())
    }
}

/// The same number for the letters of one script, near enough to tell Latin from its look-alikes.
fn script(letter: char) -> u32 {
    match u32::from(letter) {
        0..=0x36F | 0x1E00..=0x1EFF => 0,
        0x370..=0x3FF | 0x1F00..=0x1FFF => 1,
        0x400..=0x52F => 2,
        _ => 3,
    }
}
