//! Parameters as HTTP brings them, and refusals as it takes them back.

use axum::Json;
use axum::extract::{Query, Request};
use axum::http::{Method, StatusCode};
use axum::response::{IntoResponse, Response};
use serde_json::{Map, Value};

use super::request::Refusal;

const LARGEST_BODY: usize = 64 << 10;

impl IntoResponse for Refusal {
    fn into_response(self) -> Response {
        let status = StatusCode::from_u16(self.status).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
        (status, Json(self.to_json())).into_response()
    }
}

/// From the query of a GET or the JSON object of a POST.
pub(super) async fn parameters(request: Request) -> Result<Map<String, Value>, Refusal> {
    if request.method() == Method::POST {
        let body = axum::body::to_bytes(request.into_body(), LARGEST_BODY).await;
        let body = body.map_err(|_| {
            Refusal::too_large(format!("the body is cut off or over {LARGEST_BODY} bytes"))
        })?;
        return serde_json::from_slice(&body)
            .map_err(|cause| Refusal::malformed(format!("expected a JSON object: {cause}")));
    }
    // The query's reader would put replacement characters in its place.
    let query = request.uri().query().unwrap_or_default();
    if percent_encoding::percent_decode_str(query)
        .decode_utf8()
        .is_err()
    {
        return Err(Refusal::malformed("the query's %-escapes are not UTF-8"));
    }
    let Query(pairs) =
        Query::<Vec<(String, String)>>::try_from_uri(request.uri()).map_err(Refusal::malformed)?;
    let members = pairs.into_iter().map(|(name, text)| (name, text.into()));
    Ok(members.collect())
}
