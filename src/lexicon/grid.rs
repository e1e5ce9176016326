//! Arranges forms by their tags alone: cases or persons down, the rest across.

use crate::morph::table::TableCell;
use crate::tag::{BLANK, Tag, Tagset};

const MOST_COLUMNS: usize = 5;

pub(super) struct Grid<'t> {
    /// What all of its cells have in common.
    pub(super) title: String,
    pub(super) columns: Vec<String>,
    pub(super) rows: Vec<Row<'t>>,
}

pub(super) struct Row<'t> {
    pub(super) label: String,
    /// For each column its forms, the standard one first.
    pub(super) cells: Vec<Vec<&'t TableCell>>,
}

/// One grid for each kind of form and each combination of prefixes.
pub(super) fn grids<'t>(cells: Vec<&'t TableCell>, tagset: &Tagset) -> Vec<Grid<'t>> {
    let mut kinds: Vec<Vec<Placed<'t>>> = Vec::new();
    for part in cells.chunk_by(|a, b| a.part == b.part && a.prefixes == b.prefixes) {
        let place = |&cell: &&'t TableCell| (cell, tagset.standard(cell.reading.tag()));
        let part: Vec<Placed<'t>> = part.iter().map(place).collect();
        let mut earlier = kinds.iter_mut();
        match earlier.find(|kind| belong_together(kind, &part, tagset)) {
            Some(kind) => kind.extend(part),
            None => kinds.push(part),
        }
    }
    kinds
        .into_iter()
        .flat_map(|kind| split(spread(kind, tagset), tagset))
        .map(|cells| Grid::new(cells, tagset))
        .collect()
}

/// Whether two parts make one grid. One may hold variants of the other's forms, or fill its gaps,
/// as the nominative *rēx* does beside *rēgis, rēgī*.
fn belong_together(one: &[Placed<'_>], other: &[Placed<'_>], tagset: &Tagset) -> bool {
    let share_a_cell = one.iter().any(|a| other.iter().any(|b| a.1 == b.1));
    share_a_cell || fits_into(one, other, tagset) || fits_into(other, one, tagset)
}

/// Whether the cells of `part` differ from those of `grid` only in their rows and columns.
fn fits_into(part: &[Placed<'_>], grid: &[Placed<'_>], tagset: &Tagset) -> bool {
    let axes = Axes::of(grid, tagset);
    let (_, model) = grid[0];
    let fits = |tag: Tag, at: usize| {
        let is_axis = axes.varying.contains(&at);
        tag.get(at) == model.get(at) || (is_axis && tag.get(at) != BLANK)
    };
    let has_row = |tag: Tag| axes.numbered.is_some_and(|at| tag.get(at).is_ascii_digit());
    let positions = 0..tagset.positions.len();
    part.iter()
        .all(|&(_, tag)| has_row(tag) && positions.clone().all(|at| fits(tag, at)))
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
            // Under a single member, a form of any gender would seem to be of that one alone.
            if !has_row || members.len() < 2 {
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
    /// `colloquial` or the like; empty for a standard form.
    pub(super) fn register(&self, tagset: &Tagset) -> String {
        tagset.describe_where(self.reading.tag(), |at| {
            Some(at) == tagset.register_position
        })
    }
}
