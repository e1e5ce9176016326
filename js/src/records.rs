//! Readings, tables and families as lib/index.d.ts describes them.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use serde::{Serialize, Serializer};
use serde_json::{Value, json};
use tvar::lexicon::{Form, Row, Section, View};
use tvar::tagsets::{Conversion, ConvertedTag};
use tvar::{Diagnostics, Features, ReadingRef, Tag};

pub(crate) fn json(record: &impl Serialize) -> Vec<u8> {
    serde_json::to_vec(record).expect("the keys of every record are strings")
}

/// A score or a confidence, without the noise of widening it.
pub(crate) fn rounded(number: f32) -> f64 {
    (f64::from(number) * 1000.0).round() / 1000.0
}

#[derive(Serialize, Default)]
#[serde(rename_all = "camelCase")]
pub(crate) struct Reading<'a> {
    form: &'a str,
    lemma: &'a str,
    tag: String,
    origin: Option<&'a str>,
    is_guess: bool,
    description: Rc<str>,
    upos: Option<&'a str>,
    #[serde(serialize_with = "as_object")]
    features: Vec<(&'a str, &'a str)>,
    score: f64,
}

fn as_object<S: Serializer>(pairs: &[(&str, &str)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().copied())
}

impl<'a> Reading<'a> {
    /// Stands in for the reading of a token that has none.
    pub(crate) fn unknown(form: &'a str, tag: ConvertedTag) -> Self {
        Self {
            form,
            lemma: form,
            tag: tag.as_str().to_owned(),
            upos: Some("X"),
            ..Self::default()
        }
    }
}

#[derive(Serialize)]
pub(crate) struct Table<'a> {
    lemma: &'a str,
    tag: String,
    paradigm: &'a str,
    origin: &'a str,
    forms: Vec<Reading<'a>>,
    heading: String,
    sections: Vec<Value>,
    text: String,
}

#[derive(Serialize)]
pub(crate) struct Family<'a> {
    lemma: &'a str,
    rule: Option<&'a str>,
    derived: Vec<Self>,
}

impl<'a> Family<'a> {
    pub(crate) fn of(family: &'a tvar::Family) -> Self {
        Self {
            lemma: family.lemma(),
            rule: family.rule(),
            derived: family.derived().iter().map(Self::of).collect(),
        }
    }
}

/// Makes records in one tagset.
pub(crate) struct Recorder {
    pub(crate) tagset: Conversion,
    /// Putting a tag into words costs more than finding it.
    descriptions: RefCell<HashMap<(Tag, Features), Rc<str>>>,
}

impl Recorder {
    pub(crate) fn new(tagset: Conversion) -> Result<Self, Diagnostics> {
        tagset.analyzer().universal()?;
        Ok(Self {
            tagset,
            descriptions: RefCell::default(),
        })
    }

    pub(crate) fn reading<'a>(&'a self, reading: ReadingRef<'a>, tag: ConvertedTag) -> Reading<'a> {
        let analyzer = self.tagset.analyzer();
        let universal = analyzer.universal().expect("`new` has read the mapping");
        let word = universal.annotate_with(reading.lemma(), reading.tag(), reading.features());
        let mut descriptions = self.descriptions.borrow_mut();
        let description = descriptions.entry((reading.tag(), reading.features()));
        Reading {
            form: reading.form(),
            lemma: self.tagset.lemma(reading),
            tag: tag.as_str().to_owned(),
            origin: Some(reading.origin().as_str()),
            is_guess: reading.is_guess(),
            description: Rc::clone(
                description.or_insert_with(|| analyzer.describe(reading).into()),
            ),
            upos: word.upos(),
            features: word.features().collect(),
            score: rounded(reading.score()),
        }
    }

    /// Each reading, once for each of its tags.
    pub(crate) fn readings<'a>(
        &'a self,
        readings: impl Iterator<Item = ReadingRef<'a>>,
    ) -> Vec<Reading<'a>> {
        let converted = self.tagset.convert(readings).into_iter();
        Vec::from_iter(converted.map(|(reading, tag)| self.reading(reading, tag)))
    }

    pub(crate) fn table<'a>(&'a self, table: &'a tvar::Table) -> Result<Table<'a>, Diagnostics> {
        let layout = self.tagset.analyzer().lay_out(table)?.view(View::Usual);
        Ok(Table {
            lemma: table.lemma(),
            tag: self.tagset.lemma_tag(table).as_str().to_owned(),
            paradigm: table.paradigm(),
            origin: table.origin().as_str(),
            forms: self.readings(table.forms().map(ReadingRef::from)),
            heading: layout.heading().to_owned(),
            sections: layout.sections().iter().map(section).collect(),
            text: layout.to_string(),
        })
    }
}

fn section(section: &Section) -> Value {
    let form = |form: &Form| json!({"text": form.text(), "note": form.note()});
    let row = |row: &Row| {
        let cells = row
            .cells()
            .map(|cell| Value::from_iter(cell.iter().map(form)));
        json!({"label": row.label(), "cells": Value::from_iter(cells)})
    };
    json!({
        "title": section.title(),
        "note": section.note(),
        "columns": section.columns(),
        "rows": Value::from_iter(section.rows().iter().map(row)),
    })
}
