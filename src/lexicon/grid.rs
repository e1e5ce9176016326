//! Lays a paradigm out as a school grammar does: cases or persons down, the rest across.

use crate::Table;
use crate::morph::table::TableCell;
use crate::tag::{Tag, Tagset};

const MOST_COLUMNS: usize = 5;

pub(crate) struct Grid<'t> {
    /// What all of its cells have in common.
    pub(crate) title: String,
    pub(crate) columns: Vec<String>,
    pub(crate) rows: Vec<Row<'t>>,
}

pub(crate) struct Row<'t> {
    pub(crate) label: String,
    /// For each column its forms, the standard one first.
    pub(crate) cells: Vec<Vec<&'t TableCell>>,
}

impl Table {
    /// One grid for each kind of form and each combination of prefixes.
    pub(crate) fn grids<'t>(&'t self, tagset: &Tagset) -> Vec<Grid<'t>> {
        // Variants may stand in parts of their own, but belong beside the standard forms.
        let mut kinds: Vec<Vec<&TableCell>> = Vec::new();
        for run in self
            .cells
            .chunk_by(|a, b| a.part == b.part && a.prefixes == b.prefixes)
        {
            let fits = |kind: &&mut Vec<&TableCell>| {
                let tags = || kind.iter().map(|cell| cell.standard_tag(tagset));
                run.iter()
                    .any(|cell| tags().any(|tag| tag == cell.standard_tag(tagset)))
            };
            match kinds.iter_mut().find(fits) {
                Some(kind) => kind.extend(run),
                None => kinds.push(run.iter().collect()),
            }
        }
        let place = |cell: &'t TableCell| (cell, cell.standard_tag(tagset));
        (kinds.into_iter())
            .flat_map(|cells| {
                split(
                    spread(cells.into_iter().map(place).collect(), tagset),
                    tagset,
                )
            })
            .map(|cells| Grid::new(cells, tagset))
            .collect()
    }
}

/// A form, and the tag of the place where it stands.
type Placed<'t> = (&'t TableCell, Tag);

/// Which positions run down a grid and which across.
struct Axes {
    varying: Vec<usize>,
    /// The case or the person. With neither, all run down.
    numbered: Option<usize>,
}

impl Axes {
    fn of(cells: &[Placed<'_>], tagset: &Tagset) -> Self {
        let values = |at: usize| cells.iter().map(move |(_, tag)| tag.get(at));
        let varies = |&at: &usize| values(at).any(|value| value != cells[0].1.get(at));
        let is_numbered =
            |&at: &usize| values(at).filter(u8::is_ascii_digit).count() * 2 > cells.len();
        let varying = Vec::from_iter((0..tagset.positions.len()).filter(varies));
        Self {
            numbered: varying.iter().copied().rfind(is_numbered),
            varying,
        }
    }

    fn across(&self) -> impl DoubleEndedIterator<Item = usize> {
        let is_across = |&at: &usize| self.numbered.is_some_and(|down| down != at);
        self.varying.iter().copied().filter(is_across)
    }

    /// Sorts as the tagset lists the values, the last position first.
    fn column(&self, tag: Tag, tagset: &Tagset) -> Vec<Option<usize>> {
        let rank = |at: usize| {
            let mut values = tagset.positions[at].values.iter();
            values.position(|&(value, _)| value == tag.get(at))
        };
        self.across().rev().map(rank).collect()
    }
}

/// Puts a form of "any gender" or the like under each gender, if the grid has such columns.
fn spread<'t>(mut cells: Vec<Placed<'t>>, tagset: &Tagset) -> Vec<Placed<'t>> {
    let axes = Axes::of(&cells, tagset);
    for at in axes.across() {
        let position = &tagset.positions[at];
        let values = Vec::from_iter(cells.iter().map(|(_, tag)| tag.get(at)));
        let mut placed = Vec::new();
        for (cell, mut tag) in cells {
            let own = tag.get(at);
            let has_column = |&member: &u8| {
                let mut others = values.iter().filter(|&&value| value != own);
                position.sets.iter().all(|&(set, _)| set != member)
                    && others.any(|&other| position.members(other).holds(member))
            };
            // An abbreviation fits everywhere, and would crowd every cell.
            let has_row = axes
                .numbered
                .is_some_and(|down| tag.get(down).is_ascii_digit());
            let mut members = Vec::from_iter(position.members(own).iter().filter(has_column));
            if !has_row || members.is_empty() {
                members = vec![own];
            }
            for value in members {
                tag.set(at, value);
                placed.push((cell, tag));
            }
        }
        cells = placed;
    }
    cells
}

/// Cuts a grid that is too wide to read, such as into its singular and its plural.
fn split<'t>(mut cells: Vec<Placed<'t>>, tagset: &Tagset) -> Vec<Vec<Placed<'t>>> {
    let axes = Axes::of(&cells, tagset);
    cells.sort_by_cached_key(|&(_, tag)| axes.column(tag, tagset));
    let columns = cells.chunk_by(|a, b| axes.across().all(|at| a.1.get(at) == b.1.get(at)));
    match axes.across().next_back() {
        Some(at) if columns.count() > MOST_COLUMNS && axes.across().count() > 1 => cells
            .chunk_by(|a, b| a.1.get(at) == b.1.get(at))
            .flat_map(|part| split(part.to_vec(), tagset))
            .collect(),
        _ => vec![cells],
    }
}

impl<'t> Grid<'t> {
    fn new(mut order: Vec<Placed<'t>>, tagset: &Tagset) -> Self {
        let tags = Vec::from_iter(order.iter().map(|&(_, tag)| tag));
        let Axes { varying, numbered } = Axes::of(&order, tagset);
        let varies = |at: usize| varying.contains(&at);
        let is_down = |at: usize| varies(at) && numbered.is_none_or(|numbered| numbered == at);
        let column_of = |tag: Tag| tagset.describe_where(tag, |at| varies(at) && !is_down(at));
        let mut grid = Self {
            title: tagset.describe_where(tags[0], |at| !varies(at)),
            columns: Vec::new(),
            rows: Vec::new(),
        };
        for column in tags.iter().copied().map(column_of) {
            if !grid.columns.contains(&column) {
                grid.columns.push(column);
            }
        }
        order.sort_by_key(|(cell, tag)| {
            (
                numbered.map(|at| tag.get(at)),
                !tagset.is_standard(cell.reading.tag()),
            )
        });
        for (cell, tag) in order {
            let (label, column) = (tagset.describe_where(tag, is_down), column_of(tag));
            let row = grid
                .rows
                .iter()
                .position(|row| row.label == label)
                .unwrap_or_else(|| {
                    grid.rows.push(Row {
                        label,
                        cells: vec![Vec::new(); grid.columns.len()],
                    });
                    grid.rows.len() - 1
                });
            let column = grid
                .columns
                .iter()
                .position(|known| *known == column)
                .unwrap_or_default();
            grid.rows[row].cells[column].push(cell);
        }
        grid
    }
}

impl TableCell {
    fn standard_tag(&self, tagset: &Tagset) -> Tag {
        tagset.standard(self.reading.tag())
    }

    /// `colloquial` or the like; empty for a standard form.
    pub(crate) fn register(&self, tagset: &Tagset) -> String {
        tagset.describe_where(self.reading.tag(), |at| {
            Some(at) == tagset.register_position
        })
    }
}
