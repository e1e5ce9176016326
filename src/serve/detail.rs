//! All that the page shows of one reading: its tree, chart and paradigm.

use axum::http::StatusCode;
use serde_json::{Value, json};
use unicode_segmentation::UnicodeSegmentation;

use super::request::{Parameters, Refusal};
use super::segments::Segmenter;
use super::watch::Loaded;
use crate::lexicon::grid::Grid;
use crate::morph::table::TableCell;
use crate::{Analyzer, Reading, Table, Tagset, Tree};

pub(super) const PARAMETERS: &[&str] = &["word", "lemma", "tag", "diacritics"];
/// In letters. A chart grows with the square of it.
const LONGEST_CHARTED: usize = 40;

pub(super) fn detail(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let wanted = (parameters.required("lemma")?, parameters.required("tag")?);
    let trees = analyzer.trees(parameters.required("word")?);
    let is_wanted =
        |tree: &&Tree| (tree.reading().lemma(), tree.reading().tag().as_str()) == wanted;
    let tree = trees.iter().find(is_wanted).ok_or_else(|| {
        let message = "the word has no such reading";
        Refusal::new(StatusCode::NOT_FOUND, "no-such-form", message)
    })?;
    let nodes = (tree.nodes.iter())
        .map(|node| json!({"depth": node.depth, "label": node.label, "isLetter": node.is_letter}));
    Ok(json!({
        "tree": nodes.collect::<Value>(),
        "chart": chart(&analyzer, tree.reading().form()),
        "paradigm": table_of(&analyzer, tree.reading()).map(|table| paradigm(loaded, tree, &table)),
    }))
}

fn chart(analyzer: &Analyzer, form: &str) -> Option<Value> {
    let letters: Vec<&str> = form.graphemes(true).collect();
    if letters.len() > LONGEST_CHARTED {
        return None;
    }
    let rows = analyzer.with_chart(form, |parse| {
        let grammar = parse.grammar();
        let names = |start: usize, end: usize| -> Value {
            let symbols = parse.constituents(start..end).map(|found| found.symbol());
            let symbols = symbols.filter(|&symbol| !grammar.is_terminal(symbol));
            symbols.map(|symbol| grammar.name(symbol)).collect()
        };
        let row = |end: usize| (0..=end).map(|start| names(start, end)).collect::<Value>();
        (0..=letters.len()).map(row).collect::<Value>()
    });
    Some(json!({"letters": letters, "byEnd": rows.ok()?}))
}

fn table_of(analyzer: &Analyzer, reading: &Reading) -> Option<Table> {
    let is_reading = |form: &Reading| (form.tag(), form.form()) == (reading.tag(), reading.form());
    let tables = analyzer.tables(reading.lemma()).unwrap_or_default();
    let guessed = std::iter::once_with(|| analyzer.guessed_table(reading.form())).flatten();
    (tables.into_iter().chain(guessed))
        .find(|table| table.lemma() == reading.lemma() && table.forms().any(is_reading))
}

fn paradigm(loaded: &Loaded, tree: &Tree, table: &Table) -> Value {
    let (tagset, segmenter) = (
        loaded.analyzer.tagset(),
        Segmenter::new(loaded, tree, table),
    );
    let grids = table.grids(tagset);
    let grids = grids.iter().map(|grid| laid_out(grid, tagset, &segmenter));
    json!({"name": table.paradigm(), "entry": segmenter.entry, "grids": grids.collect::<Value>()})
}

fn laid_out(grid: &Grid<'_>, tagset: &Tagset, segmenter: &Segmenter) -> Value {
    let form = |cell: &&TableCell| {
        json!({
            "form": cell.reading.form(),
            "tag": cell.reading.tag().as_str(),
            "register": cell.register(tagset),
            "segments": segmenter.segments(cell),
            "alternations": segmenter.alternations(cell),
        })
    };
    let rows = grid.rows.iter().map(|row| {
        let cells = (row.cells.iter()).map(|forms| forms.iter().map(form).collect::<Value>());
        json!({"label": row.label, "cells": cells.collect::<Value>()})
    });
    json!({"title": grid.title, "columns": grid.columns, "rows": rows.collect::<Value>()})
}
