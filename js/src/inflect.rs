//! The inflection of phrases: JavaScript's options as a request, and its answers as records.

use serde::{Deserialize, Serialize};
use serde_json::Value;
use tvar::inflect::{Clues, Doubt, Gender, InflectError, Inflector, Kind, Prepared, Request};

use crate::call::Reply;
use crate::failure::Failure;
use crate::records::json;

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct Options {
    case: Option<Value>,
    number: Option<String>,
    gender: Option<String>,
    kind: Option<String>,
    from_case: Option<Value>,
    count: Option<Value>,
    words: Option<bool>,
    preposition: Option<String>,
    r#where: Option<String>,
    guess: Option<bool>,
    surname: Option<bool>,
    given_name: Option<String>,
}

/// A phrase, with what else its row of a table says.
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(crate) struct Row {
    phrase: String,
    gender: Option<String>,
    given_name: Option<String>,
}

#[derive(Serialize)]
struct Alternative {
    text: String,
    gender: Option<&'static str>,
    kind: Option<&'static str>,
}

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Inflection {
    #[serde(flatten)]
    best: Alternative,
    is_certain: bool,
    doubt: Option<&'static str>,
    alternatives: Vec<Alternative>,
    error: Option<String>,
}

impl Options {
    fn request(&self) -> Request {
        let spelled = |value: &Value| value.as_str().map_or(value.to_string(), str::to_owned);
        let request = Request::from_options(|name| match name {
            "case" => self.case.as_ref().map(spelled),
            "from" => self.from_case.as_ref().map(spelled),
            "count" => self.count.as_ref().map(spelled),
            "number" => self.number.clone(),
            "gender" => self.gender.clone(),
            "as" => self.kind.clone(),
            "preposition" => self.preposition.clone(),
            _ => None,
        });
        let request = self.r#where.iter().fold(request, Request::whereabouts);
        request
            .in_words(self.words == Some(true))
            .guess(self.guess != Some(false))
    }

    fn inflect(
        &self,
        request: &Prepared<'_>,
        row: &Row,
    ) -> Result<tvar::inflect::Inflection, InflectError> {
        let given_name = row.given_name.as_ref().or(self.given_name.as_ref());
        let clues = Clues::new()
            .surname(self.surname == Some(true))
            .gender(row.gender.as_deref().unwrap_or_default())
            .given_name(given_name.map_or("", String::as_str));
        request.inflect_with(&row.phrase, clues)
    }
}

/// A bare string has no room to say that it was left unchanged, so that is an exception.
pub(crate) fn text(inflector: &Inflector, row: &Row, options: &Options) -> Reply {
    let request = inflector.prepare(&options.request())?;
    let inflection = options.inflect(&request, row)?;
    match inflection.doubt().filter(|_| !request.guesses()) {
        Some(doubt) => Err(Failure::new(
            "InflectError",
            format!("uncertain, as {doubt}"),
        )),
        None => Ok(json(&inflection.text())),
    }
}

pub(crate) fn one(inflector: &Inflector, row: &Row, options: &Options) -> Reply {
    let request = inflector.prepare(&options.request())?;
    Ok(json(&Inflection::of(&options.inflect(&request, row)?)))
}

pub(crate) fn many(inflector: &Inflector, rows: &[Row], options: &Options) -> Reply {
    let request = inflector.prepare(&options.request())?;
    let records = rows.iter().map(|row| match options.inflect(&request, row) {
        Ok(inflection) => Inflection::of(&inflection),
        Err(error) => Inflection::failed(&row.phrase, &error),
    });
    Ok(json(&Vec::from_iter(records)))
}

impl Alternative {
    fn new(text: &str, gender: Option<Gender>, kind: Option<Kind>) -> Self {
        Self {
            text: text.to_owned(),
            gender: gender.map(Gender::as_str),
            kind: kind.map(Kind::as_str),
        }
    }
}

impl Inflection {
    fn of(inflection: &tvar::inflect::Inflection) -> Self {
        let others = inflection.alternatives().iter();
        let others = others.map(|it| Alternative::new(it.text(), it.gender(), it.kind()));
        Self {
            best: Alternative::new(inflection.text(), inflection.gender(), inflection.kind()),
            is_certain: inflection.is_certain(),
            doubt: inflection.doubt().map(Doubt::as_str),
            alternatives: others.collect(),
            error: None,
        }
    }

    fn failed(phrase: &str, error: &InflectError) -> Self {
        Self {
            best: Alternative::new(phrase, None, None),
            is_certain: false,
            doubt: None,
            alternatives: Vec::new(),
            error: Some(error.to_string()),
        }
    }
}
