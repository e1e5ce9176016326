//! All that the page shows of one reading: its paradigm, family, tree and chart.

use serde_json::{Value, json};
use unicode_segmentation::UnicodeSegmentation;

use super::family::family;
use super::loaded::Loaded;
use super::request::{Parameters, Refusal};
use crate::lexicon::{Form, Layout, Row, Section};
use crate::workbench::explain::Segmenter;
use crate::{Analyzer, Reading, Table, Terms, Tree};

pub(super) const PARAMETERS: &[&str] = &["word", "lemma", "tag", "diacritics", "terms"];
/// In letters. A chart grows with the square of it.
const LONGEST_CHARTED: usize = 40;

pub(super) fn detail(loaded: &Loaded, parameters: &Parameters) -> Result<Value, Refusal> {
    let analyzer = parameters.tuned(&loaded.analyzer)?;
    let lemma = parameters.required("lemma")?;
    let tag = parameters.required("tag")?;
    let trees = analyzer.trees(parameters.required("word")?);
    let is_wanted = |tree: &&Tree| tree.reading().lemma() == lemma && tree.reading().tag() == tag;
    let tree = trees.iter().find(is_wanted).ok_or_else(|| {
        let message = "the word has no such reading";
        Refusal::missing("no-such-form", message)
    })?;
    let nodes = tree.nodes().map(
        |node| json!({"depth": node.depth(), "label": node.name(), "isLetter": node.is_letter()}),
    );
    let table = table_of(&analyzer, tree.reading());
    let paradigm = table.map(|table| paradigm(loaded, &analyzer, tree, &table));
    Ok(json!({
        "paradigm": paradigm.transpose()?,
        "family": family(&analyzer, tree.reading())?,
        "tree": nodes.collect::<Value>(),
        "chart": chart(&analyzer, tree.reading().form()),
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
    let is_reading = |form: &Reading| form.tag() == reading.tag() && form.form() == reading.form();
    let holds_it =
        |table: &Table| table.lemma() == reading.lemma() && table.forms().any(is_reading);
    let tables = analyzer.tables(reading.lemma()).unwrap_or_default();
    let known = tables.into_iter().find(holds_it);
    known.or_else(|| analyzer.guessed_table(reading.form()).filter(holds_it))
}

fn paradigm(
    loaded: &Loaded,
    analyzer: &Analyzer,
    tree: &Tree,
    table: &Table,
) -> Result<Value, Refusal> {
    let layout = analyzer.lay_out(table).map_err(Refusal::internal)?;
    let segmenter = loaded.explainer()?.segmenter(tree, table);
    let sections = |layout: &Layout| -> Value {
        let sections = layout.sections().iter();
        (sections.map(|it| section(it, &segmenter, analyzer.terms()))).collect()
    };
    let mut with_particles = Vec::new();
    let scheme = loaded.school.scheme_for(table);
    if let Some(scheme) = scheme.filter(|it| it.particle_of(table).is_none()) {
        for particle in &scheme.particles {
            let mut table = table.clone();
            table.particle = Some(particle.word.clone());
            if scheme.particle_of(&table).is_some() {
                let layout = analyzer.lay_out(&table).map_err(Refusal::internal)?;
                with_particles.push(json!({"word": particle.word, "sections": sections(&layout)}));
            }
        }
    }
    let entry = segmenter.entry();
    Ok(json!({
        "heading": layout.heading(),
        "description": layout.description(),
        "entry": entry.map(|(place, line)| json!({"place": place, "line": line})),
        "switches": layout.switches(),
        "sections": sections(&layout),
        "withParticles": with_particles,
    }))
}

fn section(section: &Section, segmenter: &Segmenter, terms: &Terms) -> Value {
    let form = |form: &Form| {
        let (before, after) = form.surroundings();
        let alternations = segmenter.alternations(form).iter();
        let alternations = alternations.map(|name| terms.term_of("alternation", name));
        json!({
            "form": form.reading().form(),
            "tag": form.reading().tag().as_str(),
            "before": before,
            "segments": segmenter.segments(form),
            "after": after,
            "note": form.note(),
            "alternations": alternations.collect::<Value>(),
            "isRare": form.is_rare(),
            "isAtHome": form.is_at_home(),
        })
    };
    let row = |row: &Row| {
        let cells = row
            .cells()
            .map(|cell| cell.iter().map(form).collect::<Value>());
        json!({"label": row.label(), "cells": cells.collect::<Value>()})
    };
    json!({
        "title": section.title(),
        "note": section.note(),
        "columns": section.columns(),
        "rows": section.rows().iter().map(row).collect::<Value>(),
        "switch": section.switch(),
        "isNegated": section.is_negated(),
        "isRare": section.is_rare(),
    })
}
