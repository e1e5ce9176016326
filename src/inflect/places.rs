//! Which prepositions say that something is at a place, goes to it or comes from it.
//!
//! Places fall into classes, each with its three prepositions. `prepositions.tsv` lists the members.

use rustc_hash::FxHashMap;

use super::Whereabouts;
use super::cells::Category;
use super::preposition::Preposition;
use super::search::{Candidate, Search};
use super::words::Analysis;
use crate::grammar::composed;
use crate::phrase::Shape;
use crate::source::rows::Row;
use crate::{Diagnostic, Tagset};

#[derive(Debug)]
struct Class {
    name: String,
    /// One for each of [`Whereabouts::ALL`].
    prepositions: Vec<Preposition>,
}

/// What shows that a place which is not listed belongs to the first class.
#[derive(Debug)]
struct Settled {
    /// The lists hold all the names of other classes that are at least so common.
    frequency: f32,
    endings: Vec<String>,
}

impl Settled {
    fn covers(&self, head: &Analysis) -> bool {
        let is_common_name =
            Shape::of(&head.lemma) == Shape::Title && head.frequency >= self.frequency;
        is_common_name || self.endings.iter().any(|end| head.lemma.ends_with(end))
    }
}

/// The first class is that of all places that are not listed.
#[derive(Debug, Default)]
pub(super) struct Places {
    classes: Vec<Class>,
    /// The class of a noun or a name as it is spelled. Several words in small letters stand for
    /// any capitals.
    listed: FxHashMap<String, usize>,
    endings: Vec<(String, usize)>,
    kinds: Vec<(u8, usize)>,
    /// With none, every place that is not listed is certain.
    settled: Vec<Settled>,
}

/// The preposition for a place, and whether it is only a guess.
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

    pub(super) fn add_settled(&mut self, row: &Row<'_>) -> Result<(), Diagnostic> {
        let frequency = row.cells[1].parse();
        self.settled.push(Settled {
            frequency: frequency.map_err(|_| row.mistake(1, "expected a number, such as 3.5"))?,
            endings: row.cells[2].split_whitespace().map(str::to_owned).collect(),
        });
        Ok(())
    }

    /// The kind of the phrase decides, or else its whole name, its name up to the head, the head,
    /// or the head's longest ending.
    pub(super) fn choose<'s>(
        &self,
        search: &Search<'s>,
        candidate: Candidate<'s>,
        whereabouts: Whereabouts,
    ) -> Choice<'_> {
        let (at, analysis) = search.head(candidate);
        let head = &search.words[at];
        // Within a name the capital counts: Kutná Hora is no mountain, but a town.
        let is_in_name = at > 0 && head.shape == Shape::Title;
        let noun = if is_in_name {
            head.form.as_str()
        } else {
            &analysis.lemma
        };
        let named = |length: usize| {
            let (first, last) = (&search.words[0], search.words[1..length].last()?);
            let name = composed(&search.phrase[first.span.start..last.span.end]);
            (self.listed.get(&*name)).or_else(|| self.listed.get(&name.to_lowercase()))
        };
        let of_kind = (self.kinds.iter()).find(|(kind, _)| candidate.root.kind == Some(*kind));
        let known = (of_kind.map(|(_, class)| class))
            .or_else(|| named(search.words.len()))
            .or_else(|| named(at + 1))
            .or_else(|| self.listed.get(&head.form))
            .or_else(|| self.listed.get(noun));
        let endings = self.endings.iter().filter(|(end, _)| noun.ends_with(end));
        let guessed = endings.max_by_key(|(end, _)| end.len());
        let class = known.or(guessed.map(|(_, class)| class)).unwrap_or(&0);
        let is_settled = self.settled.is_empty()
            || (is_in_name && !analysis.is_name())
            || self.settled.iter().any(|it| it.covers(analysis));
        Choice {
            preposition: &self.classes[*class].prepositions[whereabouts as usize],
            is_doubtful: known.is_none() && (guessed.is_some() || !is_settled),
        }
    }
}
