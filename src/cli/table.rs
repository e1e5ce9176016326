//! `tvar table`

use std::io::{self, Write};

use comfy_table::presets::NOTHING;

use super::{DataArgs, Failure, Outcome, warn};
use crate::lexicon::grid::Grid;
use crate::{GenerateError, Origin, Table, Tagset};

/// Print the whole paradigm of a word as a grid
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  tvar table matka\n  tvar table stát dobrý")]
pub(super) struct Args {
    /// Dictionary forms; another form of a known word shows its lemma's table
    #[arg(required = true, value_name = "LEMMA")]
    lemmas: Vec<String>,
    /// Do not guess the paradigm of an unknown word
    #[arg(long)]
    no_guess: bool,
}

pub(super) fn run(args: &Args, data: &DataArgs) -> Outcome {
    let analyzer = data.analyzer()?.with_guesser(!args.no_guess);
    let (mut out, mut outcome, mut gap) = (io::stdout().lock(), Ok(()), "");
    for lemma in &args.lemmas {
        let tables = analyzer.tables(lemma).or_else(|error| match error {
            GenerateError::UnknownLemma {
                form_of: Some(known),
                ..
            } => {
                warn(format_args!("tvar: `{lemma}` is a form of `{known}`"));
                analyzer.tables(&known)
            }
            error => Err(error),
        });
        match tables {
            Ok(tables) => {
                for table in tables {
                    write!(out, "{gap}{}", render(&table, analyzer.tagset()))?;
                    gap = "\n";
                }
            }
            Err(error) => {
                warn(format_args!("tvar: {error}"));
                outcome = Err(Failure::Reported);
            }
        }
    }
    outcome
}

pub(super) fn render(table: &Table, tagset: &Tagset) -> String {
    let mark = if table.origin() == Origin::Guess {
        " (a guess)"
    } else {
        ""
    };
    let mut text = format!("{}: paradigm {}{mark}\n", table.lemma(), table.paradigm());
    for grid in table.grids(tagset) {
        text += &format!("\n{}\n{}\n", grid.title, render_grid(&grid, tagset));
    }
    text
}

fn render_grid(grid: &Grid<'_>, tagset: &Tagset) -> String {
    let mut drawing = comfy_table::Table::new();
    drawing.load_preset(NOTHING);
    if grid.columns.iter().any(|column| !column.is_empty()) {
        let headings = grid.columns.iter().map(|column| column.replace(", ", "\n"));
        drawing.add_row(std::iter::once(String::new()).chain(headings));
    }
    for row in &grid.rows {
        let cells = row.cells.iter().map(|variants| {
            let forms = variants
                .iter()
                .map(|cell| match cell.register(tagset).as_str() {
                    "" => cell.reading.form().to_owned(),
                    register => format!("{} ({register})", cell.reading.form()),
                });
            forms.collect::<Vec<_>>().join("\n")
        });
        drawing.add_row(std::iter::once(row.label.clone()).chain(cells));
    }
    drawing.trim_fmt()
}
