//! The parameters of a request, and its refusal.

use axum::Json;
use axum::extract::{Query, Request};
use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use serde_json::{Map, Value, json};

use crate::{Analyzer, Diacritics};

pub(super) const API_VERSION: u32 = 1;
const LARGEST_BODY: usize = 64 << 10;
const LONGEST_TEXT: usize = 10_000;

pub(super) struct Refusal {
    status: StatusCode,
    code: &'static str,
    message: String,
}

impl Refusal {
    pub(super) fn new(status: StatusCode, code: &'static str, message: impl ToString) -> Self {
        Self {
            status,
            code,
            message: message.to_string(),
        }
    }

    pub(super) fn internal(cause: impl ToString) -> Self {
        Self::new(StatusCode::INTERNAL_SERVER_ERROR, "internal", cause)
    }

    pub(super) fn malformed(message: impl ToString) -> Self {
        Self::new(StatusCode::BAD_REQUEST, "bad-request", message)
    }

    pub(super) fn too_large(message: String) -> Self {
        Self::new(StatusCode::PAYLOAD_TOO_LARGE, "too-large", message)
    }
}

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let error = json!({"code": self.code, "message": self.message});
        let body = json!({"version": API_VERSION, "error": error});
        (self.status, Json(body)).into_response()
    }
}

/// From the query of a GET or the JSON object of a POST.
pub(super) struct Parameters(Map<String, Value>);

impl Parameters {
    pub(super) async fn read(request: Request, known: &[&str]) -> Result<Self, Refusal> {
        let given: Map<String, Value> = if request.method() == Method::POST {
            let body = axum::body::to_bytes(request.into_body(), LARGEST_BODY).await;
            let body = body.map_err(|_| {
                Refusal::too_large(format!("the body is cut off or over {LARGEST_BODY} bytes"))
            })?;
            serde_json::from_slice(&body)
                .map_err(|cause| Refusal::malformed(format!("expected a JSON object: {cause}")))?
        } else {
            // The query's reader would put replacement characters in its place.
            let query = request.uri().query().unwrap_or_default();
            if percent_encoding::percent_decode_str(query)
                .decode_utf8()
                .is_err()
            {
                return Err(Refusal::malformed("the query's %-escapes are not UTF-8"));
            }
            let Query(pairs) = Query::<Vec<(String, String)>>::try_from_uri(request.uri())
                .map_err(Refusal::malformed)?;
            let members = pairs.into_iter().map(|(name, text)| (name, text.into()));
            members.collect()
        };
        match given.keys().find(|name| !known.contains(&name.as_str())) {
            Some(name) => Err(Refusal::malformed(format!(
                "unknown parameter `{name:.40}`; this route takes [{}]",
                known.join(", ")
            ))),
            None => Ok(Self(given)),
        }
    }

    pub(super) fn optional(&self, name: &str) -> Result<Option<&str>, Refusal> {
        match self.0.get(name) {
            None | Some(Value::Null) => Ok(None),
            Some(Value::String(text)) if text.chars().count() > LONGEST_TEXT => Err(
                Refusal::too_large(format!("`{name}` has over {LONGEST_TEXT} characters")),
            ),
            Some(Value::String(text)) => Ok(Some(text)),
            Some(_) => Err(Refusal::malformed(format!("`{name}` must be a string"))),
        }
    }

    pub(super) fn required(&self, name: &str) -> Result<&str, Refusal> {
        self.optional(name)?
            .ok_or_else(|| Refusal::malformed(format!("`{name}` is missing")))
    }

    pub(super) fn text_or_number(&self, name: &str) -> Result<Option<String>, Refusal> {
        match self.0.get(name) {
            Some(Value::Number(number)) => Ok(Some(number.to_string())),
            _ => Ok(self.optional(name)?.map(str::to_owned)),
        }
    }

    pub(super) fn flag(&self, name: &str, default: bool) -> Result<bool, Refusal> {
        match self.0.get(name) {
            None | Some(Value::Null) => Ok(default),
            Some(value) => (value.as_bool())
                .or_else(|| value.as_str()?.parse().ok())
                .ok_or_else(|| Refusal::malformed(format!("`{name}` must be true or false"))),
        }
    }

    /// An array of strings, which only a POST can hold.
    pub(super) fn list(&self, name: &str, most: usize) -> Result<Option<Vec<&str>>, Refusal> {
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
    pub(super) fn tuned(&self, analyzer: &Analyzer) -> Result<Analyzer, Refusal> {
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
