//! Which prepositions say that something is at a place, goes to it or comes from it.
//!
//! Places fall into classes, each with its three prepositions. `prepositions.tsv` lists the members.

use rustc_hash::FxHashMap;

use super::Whereabouts;
use super::cells::Category;
use super::preposition::Preposition;
use super::search::{Candidate, Search};
use crate::phrase::Shape;
use crate::source::rows::Row;
use crate::{Diagnostic, Tagset};

#[derive(Debug)]
struct Class {
    name: String,
    /// One for each of [`Whereabouts::ALL`].
    prepositions: Vec<Preposition>,
}

/// The first class is that of all places that are not listed.
#[derive(Debug, Default)]
pub(super) struct Places {
    classes: Vec<Class>,
    /// The class of a noun as it is spelled, and of a name of several words in small letters.
    listed: FxHashMap<String, usize>,
    endings: Vec<(String, usize)>,
    kinds: Vec<(u8, usize)>,
}

/// The preposition for a place, and whether it rests on nothing but an ending.
pub(super) struct Choice<'p> {
    pub(super) preposition: &'p Preposition,
    pub(super) is_doubtful: bool,
}

impl Places {
    pub(super) fn is_empty(&self) -> bool {
        self.classes.is_empty()
    }

    pub(super) fn add_class(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        let read = |cell: usize| {
            let wrong = || row.mistake(cell, "expected a preposition and its case, as in `v 6`");
            let (lemma, case) = row.cells[cell].split_once(' ').ok_or_else(wrong)?;
            let case = Category::Case.value(tagset, row, cell, case)?;
            Ok(Preposition::with_case(lemma, case))
        };
        let prepositions = (2..row.cells.len()).map(read);
        self.classes.push(Class {
            name: row.cells[1].to_owned(),
            prepositions: prepositions.collect::<Result<_, Diagnostic>>()?,
        });
        Ok(())
    }

    fn class(&self, row: &Row<'_>) -> Result<usize, Diagnostic> {
        let class = self.classes.iter().position(|it| it.name == row.cells[1]);
        class.ok_or_else(|| row.mistake(1, "no `where` line above declares this class"))
    }

    pub(super) fn add_members(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let class = self.class(row)?;
        for member in row.cells[2].split(',').map(str::trim) {
            if let Some(ending) = member.strip_prefix('*') {
                self.endings.push((ending.to_owned(), class));
            } else if member.contains(' ') {
                self.listed.insert(member.to_lowercase(), class);
            } else {
                self.listed.insert(member.to_owned(), class);
            }
        }
        Ok(())
    }

    pub(super) fn add_kind(&mut self, row: &Row<'_>, tagset: &Tagset) -> Result<(), Diagnostic> {
        let kind = Category::Kind.value(tagset, row, 2, row.cells[2])?;
        self.kinds.push((kind, self.class(row)?));
        Ok(())
    }

    /// The kind of the phrase decides, or else its name up to the head, the head, or the head's
    /// longest ending.
    pub(super) fn choose<'s>(
        &self,
        search: &Search<'s>,
        candidate: Candidate<'s>,
        whereabouts: Whereabouts,
    ) -> Choice<'_> {
        let (at, lemma) = search.head(candidate);
        let head = &search.words[at];
        // Within a name the capital counts: Kutná Hora is no mountain.
        let noun = match at > 0 && head.shape == Shape::Title {
            true => head.form.as_str(),
            false => lemma,
        };
        let name = search.words[..=at].iter().map(|it| it.lowercased.as_str());
        let name = (at > 0).then(|| name.collect::<Vec<_>>().join(" "));
        let of_kind = (self.kinds.iter()).find(|(kind, _)| candidate.root.kind == Some(*kind));
        let known = (of_kind.map(|(_, class)| class))
            .or_else(|| self.listed.get(&name?))
            .or_else(|| self.listed.get(&head.form))
            .or_else(|| self.listed.get(noun));
        let endings = self.endings.iter().filter(|(end, _)| noun.ends_with(end));
        let guessed = endings.max_by_key(|(end, _)| end.len());
        let class = known.or(guessed.map(|(_, class)| class)).unwrap_or(&0);
        Choice {
            preposition: &self.classes[*class].prepositions[whereabouts as usize],
            is_doubtful: known.is_none() && guessed.is_some(),
        }
    }
}
