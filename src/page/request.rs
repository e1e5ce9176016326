//! The parameters of a request, and its refusal.

use serde_json::{Map, Value, json};

use crate::{Analyzer, Diacritics};

pub(crate) const API_VERSION: u32 = 1;
pub(super) const LONGEST_TEXT: usize = 10_000;

const BAD_REQUEST: u16 = 400;
const NOT_FOUND: u16 = 404;
const PAYLOAD_TOO_LARGE: u16 = 413;
const INTERNAL_SERVER_ERROR: u16 = 500;

pub(crate) struct Refusal {
    /// That of HTTP.
    pub(crate) status: u16,
    code: &'static str,
    message: String,
}

impl Refusal {
    pub(crate) fn new(status: impl Into<u16>, code: &'static str, message: impl ToString) -> Self {
        Self {
            status: status.into(),
            code,
            message: message.to_string(),
        }
    }

    pub(crate) fn internal(cause: impl ToString) -> Self {
        Self::new(INTERNAL_SERVER_ERROR, "internal", cause)
    }

    pub(crate) fn malformed(message: impl ToString) -> Self {
        Self::new(BAD_REQUEST, "bad-request", message)
    }

    pub(crate) fn too_large(message: String) -> Self {
        Self::new(PAYLOAD_TOO_LARGE, "too-large", message)
    }

    pub(crate) fn missing(code: &'static str, message: impl ToString) -> Self {
        Self::new(NOT_FOUND, code, message)
    }

    pub(crate) fn to_json(&self) -> Value {
        let error = json!({"code": self.code, "message": self.message});
        json!({"version": API_VERSION, "error": error})
    }
}

/// The members of a JSON object, or the pairs of a query.
pub(crate) struct Parameters(Map<String, Value>);

impl Parameters {
    pub(crate) fn new(given: Map<String, Value>, known: &[&str]) -> Result<Self, Refusal> {
        match given.keys().find(|name| !known.contains(&name.as_str())) {
            Some(name) => Err(Refusal::malformed(format!(
                "unknown parameter `{name:.40}`; this route takes [{}]",
                known.join(", ")
            ))),
            None => Ok(Self(given)),
        }
    }

    pub(crate) fn optional(&self, name: &str) -> Result<Option<&str>, Refusal> {
        match self.0.get(name) {
            None | Some(Value::Null) => Ok(None),
            Some(Value::String(text)) if text.chars().count() > LONGEST_TEXT => Err(
                Refusal::too_large(format!("`{name}` has over {LONGEST_TEXT} characters")),
            ),
            Some(Value::String(text)) => Ok(Some(text)),
            Some(_) => Err(Refusal::malformed(format!("`{name}` must be a string"))),
        }
    }

    pub(crate) fn required(&self, name: &str) -> Result<&str, Refusal> {
        self.optional(name)?
            .ok_or_else(|| Refusal::malformed(format!("`{name}` is missing")))
    }

    pub(crate) fn text_or_number(&self, name: &str) -> Result<Option<String>, Refusal> {
        match self.0.get(name) {
            Some(Value::Number(number)) => Ok(Some(number.to_string())),
            _ => Ok(self.optional(name)?.map(str::to_owned)),
        }
    }

    pub(crate) fn flag(&self, name: &str, default: bool) -> Result<bool, Refusal> {
        match self.0.get(name) {
            None | Some(Value::Null) => Ok(default),
            Some(value) => (value.as_bool())
                .or_else(|| value.as_str()?.parse().ok())
                .ok_or_else(|| Refusal::malformed(format!("`{name}` must be true or false"))),
        }
    }

    /// An array of strings, which only a POST can hold.
    pub(crate) fn list(&self, name: &str, most: usize) -> Result<Option<Vec<&str>>, Refusal> {
        let Some(value) = self.0.get(name).filter(|value| !value.is_null()) else {
            return Ok(None);
        };
        let texts = value
            .as_array()
            .and_then(|items| items.iter().map(Value::as_str).collect());
        let texts: Vec<&str> = texts
            .ok_or_else(|| Refusal::malformed(format!("`{name}` must be an array of strings")))?;
        if texts.len() > most {
            return Err(Refusal::too_large(format!(
                "`{name}` has over {most} items"
            )));
        }
        Ok(Some(texts))
    }

    /// The analyzer as `guess`, `diacritics` and `terms` ask for it.
    pub(crate) fn tuned(&self, analyzer: &Analyzer) -> Result<Analyzer, Refusal> {
        let guesses = self.flag("guess", true)?;
        let diacritics = match self.optional("diacritics")? {
            None | Some("strict") => Diacritics::Strict,
            Some("loose") => Diacritics::Loose,
            Some(_) => return Err(Refusal::malformed("`diacritics` must be strict or loose")),
        };
        let tuned = analyzer
            .clone()
            .with_guesser(guesses)
            .with_diacritics(diacritics);
        match self.optional("terms")? {
            Some(code) => tuned.with_terms(code).map_err(Refusal::malformed),
            None => Ok(tuned),
        }
    }
}
