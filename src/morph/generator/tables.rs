//! Gathers the forms of each word into a [`Table`].

use super::Request;
use super::inflector::Lexeme;
use crate::morph::parser::{Chart, Completion, Found, Parser, Word};
use crate::morph::reading::Reading;
use crate::morph::table::{Table, TableCell};

/// A table for each parse that has forms of its own, and then one for each matching pattern.
pub(super) fn of_lemma(parser: &mut Parser, typed: Word, request: Request<'_>) -> Vec<Table> {
    let of_token = |token: &Found| of_token(&parser.chart, token, request);
    let tokens: Vec<Table> = parser.readings.iter().map(of_token).collect();
    let mut tables: Vec<Table> = Vec::new();
    for parse in parser.chart.completions.clone() {
        let table = of_parse(parser, typed, parse, request);
        match tables
            .iter_mut()
            .find(|earlier| earlier.is_same_word(&table))
        {
            Some(earlier) => earlier.absorb(table),
            None => tables.push(table),
        }
    }
    tables.extend(tokens);
    tables
}

fn of_token(chart: &Chart, token: &Found, request: Request<'_>) -> Table {
    let reading = Reading::from(token.resolve(chart));
    let pattern = &request.data.tokens[token.cell as usize].class;
    Table {
        lemma: reading.lemma().to_owned(),
        tag: token.tag,
        paradigm: pattern.symbol.clone(),
        origin: token.origin,
        features: token.features,
        particle: None,
        cells: vec![TableCell {
            stem: 0..reading.form().len(),
            reading,
            part: String::new(),
            prefixes: 0,
        }],
    }
}

fn of_parse(parser: &mut Parser, typed: Word, parse: Completion, request: Request<'_>) -> Table {
    let data = request.data;
    parser.readings.clear();
    Lexeme::new(parser, data, typed, parse).add_matching(request.tags);
    let chart = &parser.chart;
    let image = chart.image_of(data, parse.edge);
    let stem_length = chart.edge(parse.edge).end - chart.word_start(chart.opening_of(parse.edge));
    let cell = |found: &Found| {
        let reading = Reading::from(found.resolve(chart));
        let form = reading.form();
        let end = step_back(form, form.len(), found.suffix_length);
        TableCell {
            stem: step_back(form, end, stem_length)..end,
            reading,
            part: image.text(image.cell(found.cell).part).to_owned(),
            prefixes: found.prefixes,
        }
    };
    let lemma = parser.results().next().map_or("", |first| first.lemma);
    Table {
        cells: parser.readings.iter().map(cell).collect(),
        lemma: lemma.to_owned(),
        tag: chart.lemma_tag(data, &parse),
        paradigm: image
            .text(chart.class_of(image, &parse).paradigm)
            .to_owned(),
        origin: chart.origin(parse.edge),
        features: chart.features_of(data, &parse),
        particle: None,
    }
}

/// The start of the letter that lies `bytes` before `from`. A capital may differ in length from its
/// small letter, so the step can end inside one.
fn step_back(form: &str, from: usize, bytes: u32) -> usize {
    let at = from.saturating_sub(bytes as usize);
    (0..=at).rfind(|&at| form.is_char_boundary(at)).unwrap_or(0)
}
