//! Makes the dataclasses of tvar/_records.py and tvar/_tables.py.

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyTuple, PyType};
use tvar::chunk::{Chunk, Chunks};
use tvar::lexicon::{Form, Layout, Row, View};
use tvar::pipeline::{Sentence, Token, UdWord};
use tvar::tagsets::Conversion;
use tvar::{Diagnostic, Diagnostics, Family, ReadingRef, Table};

use crate::errors;
use crate::reading;

pub(crate) const MODULE: &str = "tvar._records";

pub(crate) fn diagnostics<'py>(
    py: Python<'py>,
    found: &Diagnostics,
) -> PyResult<Bound<'py, PyTuple>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let class = CLASS.import(py, MODULE, "Diagnostic")?;
    let make = |one: &Diagnostic| {
        let severity = one.severity().to_string();
        class.call1((
            one.file(),
            one.line(),
            one.column(),
            severity,
            one.message(),
            one.help(),
        ))
    };
    PyTuple::new(py, found.iter().map(make).collect::<PyResult<Vec<_>>>()?)
}

pub(crate) fn tables<'py>(
    py: Python<'py>,
    tagset: &Conversion,
    tables: &[Table],
) -> PyResult<Bound<'py, PyAny>> {
    static TABLE: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    static TABLES: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let make = |table: &Table| {
        let layout = tagset.analyzer().lay_out(table);
        let layout = layout.map_err(|found| errors::of_data(py, &found))?;
        TABLE.import(py, "tvar._tables", "Table")?.call1((
            table.lemma(),
            tagset.lemma_tag(table).as_str(),
            table.paradigm(),
            table.origin().as_str(),
            reading::tuple(py, tagset, table.forms().map(ReadingRef::from))?,
            layout_parts(&layout.view(View::Usual)),
        ))
    };
    let made = tables.iter().map(make).collect::<PyResult<Vec<_>>>()?;
    TABLES.import(py, "tvar._tables", "Tables")?.call1((made,))
}

/// A title, the columns' titles, and each row's label with the lines of its cells.
type SectionParts = (String, Vec<String>, Vec<(String, Vec<Vec<String>>)>);

/// The layout as text, its heading, and its sections.
fn layout_parts(layout: &Layout) -> (String, String, Vec<SectionParts>) {
    let line = |form: &Form| match form.note() {
        "" => form.text(),
        note => format!("{} ({note})", form.text()),
    };
    let row = |row: &Row| {
        let cells = row.cells().map(|cell| cell.iter().map(line).collect());
        (row.label().to_owned(), cells.collect())
    };
    let sections = layout.sections().iter().map(|section| {
        let rows = section.rows().iter().map(row).collect();
        (section.title().to_owned(), section.columns().to_vec(), rows)
    });
    (
        layout.to_string(),
        layout.heading().to_owned(),
        sections.collect(),
    )
}

pub(crate) fn token<'py>(py: Python<'py>, token: Token<'_>) -> PyResult<Bound<'py, PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let span = token.char_span();
    let class = CLASS.import(py, MODULE, "Token")?;
    class.call1((token.form(), span.start, span.end))
}

/// The words of a token that is several.
pub(crate) fn parts<'py>(
    py: Python<'py>,
    tagset: &Conversion,
    token: Token<'_>,
) -> PyResult<Bound<'py, PyTuple>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let words = token.words();
    if words.len() < 2 {
        return Ok(PyTuple::empty(py));
    }
    let make = |word: &UdWord<'_>| {
        CLASS.import(py, MODULE, "Word")?.call1((
            word.form(),
            word.lemma(),
            word.tag_in(tagset).as_str(),
            word.annotation().upos(),
            word.annotation().to_string(),
        ))
    };
    PyTuple::new(py, words.iter().map(make).collect::<PyResult<Vec<_>>>()?)
}

/// The tree of one sentence of `text`. It is built from its last node, since it may be deep.
pub(crate) fn chunks<'py>(
    py: Python<'py>,
    tagset: &Conversion,
    text: &str,
    sentence: &Sentence,
    chunks: &Chunks,
) -> PyResult<Bound<'py, PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let tokens: Vec<Token<'_>> = sentence.tokens().collect();
    let nodes: Vec<Chunk<'_>> = chunks.nodes().collect();
    let mut orphans: Vec<(usize, Bound<'py, PyAny>)> = Vec::new();
    for node in nodes.into_iter().rev() {
        let kept = orphans.partition_point(|(depth, _)| *depth <= node.depth());
        let children = orphans.drain(kept..).rev().map(|(_, child)| child);
        let children = PyTuple::new(py, children)?;
        let covered = &tokens[node.span()];
        let Some((first, last)) = covered.first().zip(covered.last()) else {
            continue;
        };
        let analyses = node.word().map_or(&[][..], |word| word.analyses());
        let fits = |reading: &ReadingRef<'_>| {
            let mut kept = analyses.iter();
            kept.any(|it| it.lemma() == reading.lemma() && reading.tag() == it.tag())
        };
        let readings: Vec<ReadingRef<'_>> = first.readings().filter(fits).collect();
        let made = CLASS.import(py, MODULE, "Chunk")?.call1((
            &text[first.span().start..last.span().end],
            first.char_span().start,
            last.char_span().end,
            node.label(),
            node.is_head(),
            children,
            reading::tuple(py, tagset, readings.into_iter())?,
        ))?;
        orphans.push((node.depth(), made));
    }
    let (_, root) = orphans
        .pop()
        .expect("a sentence has a token, and so a root");
    Ok(root)
}

pub(crate) fn family<'py>(py: Python<'py>, family: &Family) -> PyResult<Bound<'py, PyAny>> {
    static CLASS: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let derived = family.derived().iter().map(|word| self::family(py, word));
    let derived = PyTuple::new(py, derived.collect::<PyResult<Vec<_>>>()?)?;
    let class = CLASS.import(py, MODULE, "Family")?;
    class.call1((family.lemma(), family.rule(), derived, family.to_string()))
}
