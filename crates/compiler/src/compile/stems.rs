//! The trie of stems, with the look-ahead that keeps dead edges out of the chart.

use std::collections::BTreeSet;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::classes::{Classes, Link};
use crate::image::look_ahead::{LINK_BYTES, LookAhead};
use crate::image::records::Posting;
use crate::image::trie::{self, TooLarge, WORD_END};

/// A stem's key takes in the letters that follow it if it has more classes than `CROWD`, or at most
/// `SHORT` bytes. Nearly every word starts with some short stem, and few go on as that allows.
const CROWD: usize = 6;
const SHORT: usize = 3;
const LETTERS_TAKEN_IN: usize = 3;

#[derive(Clone, Copy)]
pub(super) struct Stem<'s> {
    pub(super) letters: &'s str,
    pub(super) class: u32,
    pub(super) frequency: u8,
}

/// The first few letters of each thing that can follow a stem.
type Beginnings = Rc<BTreeSet<String>>;

pub(super) struct Continuations<'c> {
    classes: &'c Classes<'c>,
    beginnings: FxHashMap<(u32, usize), Beginnings>,
    links: FxHashMap<&'c Link, LookAhead>,
}

fn first_letters(text: &str, count: usize) -> &str {
    &text[..text
        .char_indices()
        .nth(count)
        .map_or(text.len(), |(at, _)| at)]
}

impl<'c> Continuations<'c> {
    pub(super) fn new(classes: &'c Classes<'c>) -> Self {
        Self {
            classes,
            beginnings: FxHashMap::default(),
            links: FxHashMap::default(),
        }
    }

    /// How the links of a class can start.
    pub(super) fn of_links(&mut self, links: &'c [Link]) -> LookAhead {
        let starts = links.iter().map(|link| self.of_link(link));
        starts.fold(LookAhead::NONE, |all, start| all | start)
    }

    pub(super) fn of_link(&mut self, link: &'c Link) -> LookAhead {
        if let Some(known) = self.links.get(link) {
            return *known;
        }
        let set = self
            .through(link, LINK_BYTES)
            .iter()
            .fold(LookAhead::NONE, |all, text| {
                all | LookAhead::of_rest(text.as_bytes())
            });
        self.links.insert(link, set);
        set
    }

    fn through(&mut self, link: &Link, letters: usize) -> Vec<String> {
        let (mut found, mut infix) = (Vec::new(), link.infix.to_string());
        while let Some(left) = letters
            .checked_sub(infix.chars().count())
            .filter(|&left| left > 0)
        {
            found.extend(
                self.beginnings(link.target, left)
                    .iter()
                    .map(|rest| format!("{infix}{rest}")),
            );
            if link.repeat.is_empty() {
                return found;
            }
            infix.push_str(&link.repeat);
        }
        found.push(first_letters(&infix, letters).to_owned());
        found
    }

    fn beginnings(&mut self, class: u32, letters: usize) -> Beginnings {
        if let Some(known) = self.beginnings.get(&(class, letters)) {
            return Rc::clone(known);
        }
        let (classes, record) = (self.classes, &self.classes.classes[class]);
        let suffixes = classes.tables[record.table].forms.iter();
        let own: BTreeSet<&str> = suffixes
            .map(|&(_, suffix)| first_letters(&classes.suffixes[suffix], letters))
            .collect();
        let linked = record
            .links
            .iter()
            .flat_map(|link| self.through(link, letters));
        let found: Beginnings = Rc::new(own.into_iter().map(str::to_owned).chain(linked).collect());
        self.beginnings.insert((class, letters), Rc::clone(&found));
        found
    }

    /// The trie, and the lists of postings that its values point to.
    pub(super) fn index(
        &mut self,
        mut stems: Vec<Stem<'_>>,
    ) -> Result<(Vec<u32>, Vec<Posting>), TooLarge> {
        stems.sort_unstable_by(|a, b| {
            (a.letters, a.class, b.frequency).cmp(&(b.letters, b.class, a.frequency))
        });
        stems.dedup_by_key(|stem| (stem.letters, stem.class));
        let (mut keyed, mut extended) = (Vec::with_capacity(stems.len()), Vec::new());
        for same in stems.chunk_by(|a, b| a.letters == b.letters) {
            for &Stem {
                letters,
                class,
                frequency,
            } in same
            {
                let posting = Posting {
                    class,
                    frequency,
                    look_ahead: 0,
                    is_last: 0,
                };
                if same.len() <= CROWD && letters.len() > SHORT {
                    keyed.push((letters.as_bytes(), posting));
                    continue;
                }
                let reach = LETTERS_TAKEN_IN + usize::from(letters.is_empty());
                extended.extend(self.beginnings(class, reach).iter().map(|taken| {
                    let mut key = [letters, taken].concat().into_bytes();
                    key.extend((taken.chars().count() < reach).then_some(WORD_END));
                    let look_ahead = (key.len() - letters.len()) as u8;
                    (
                        key,
                        Posting {
                            look_ahead,
                            ..posting
                        },
                    )
                }));
            }
        }
        extended.sort_by(|a, b| a.0.cmp(&b.0));
        keyed.extend(
            extended
                .iter()
                .map(|(key, posting)| (key.as_slice(), *posting)),
        );
        keyed.sort_by_key(|(key, _)| *key);

        let (mut postings, mut starts, mut keys) = (Vec::new(), FxHashMap::default(), Vec::new());
        let mut list: Vec<Posting> = Vec::new();
        for same in keyed.chunk_by(|a, b| a.0 == b.0) {
            list.clear();
            list.extend(same.iter().map(|(_, posting)| *posting));
            list[same.len() - 1].is_last = 1;
            let start = starts.get(&list).copied().unwrap_or_else(|| {
                let start = postings.len() as u32;
                postings.extend_from_slice(&list);
                starts.insert(list.clone(), start);
                start
            });
            keys.push((same[0].0, start));
        }
        Ok((trie::build(&keys)?, postings))
    }
}
