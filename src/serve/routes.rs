//! What each address answers, and the checks and headers that all share.

use std::net::IpAddr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::uri::Authority;
use axum::http::{HeaderValue, StatusCode, header};
use axum::middleware::{Next, from_fn_with_state};
use axum::response::{IntoResponse, Response};
use axum::routing::{MethodRouter, get};
use axum::{Json, Router};
use serde_json::Value;
use tokio::task::AbortHandle;

use super::request::{Parameters, Refusal};
use super::watch::{Live, Loaded};
use super::{api, detail};

const SCRIPT: &str = "text/javascript; charset=utf-8";
/// Address, media type and content.
const FILES: [(&str, &str, &str); 7] = [
    (
        "/",
        "text/html; charset=utf-8",
        include_str!("page/index.html"),
    ),
    (
        "/style.css",
        "text/css; charset=utf-8",
        include_str!("page/style.css"),
    ),
    ("/icon.svg", "image/svg+xml", include_str!("page/icon.svg")),
    ("/app.js", SCRIPT, include_str!("page/app.js")),
    ("/dom.js", SCRIPT, include_str!("page/dom.js")),
    ("/figures.js", SCRIPT, include_str!("page/figures.js")),
    ("/status.js", SCRIPT, include_str!("page/status.js")),
];

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
         require-trusted-types-for 'script'",
    ),
    ("x-content-type-options", "nosniff"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
];

pub(super) fn router(live: Live, allowed_hosts: Vec<String>) -> Router {
    let mut router = Router::new();
    for (path, kind, content) in FILES {
        router = router.route(path, get(([(header::CONTENT_TYPE, kind)], content)));
    }
    let status = async |State(live): State<Live>| Json(live.status());
    router
        .route("/api/v1/analyze", answering(api::ANALYZE, api::analyze))
        .route("/api/v1/generate", answering(api::GENERATE, api::generate))
        .route(
            "/page/detail",
            answering(detail::PARAMETERS, detail::detail),
        )
        .route("/page/status", get(status))
        .fallback(async || {
            let message = "no such route; the API is /api/v1/analyze and /api/v1/generate";
            Refusal::new(StatusCode::NOT_FOUND, "no-route", message)
        })
        .method_not_allowed_fallback(async || {
            let message = "this route does not take that method";
            Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "bad-method", message)
        })
        .layer(from_fn_with_state(Arc::from(allowed_hosts), guard))
        .with_state(live)
}

/// Takes work out of the queue when its client has gone.
struct Queued(AbortHandle);

impl Drop for Queued {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// A route whose answer is worked out away from the thread that serves the connections.
fn answering(
    known: &'static [&str],
    answer: fn(&Loaded, &Parameters) -> Result<Value, Refusal>,
) -> MethodRouter<Live> {
    let handler = move |State(live): State<Live>, request: Request| async move {
        let parameters = Parameters::read(request, known).await?;
        let work = tokio::task::spawn_blocking(move || {
            answer(&live.loaded(), &parameters).map(|body| Json(body).into_response())
        });
        let _queued = Queued(work.abort_handle());
        work.await
            .map_err(|cause| Refusal::new(StatusCode::INTERNAL_SERVER_ERROR, "internal", cause))?
    };
    get(handler).post(handler)
}

async fn guard(State(allowed): State<Arc<[String]>>, request: Request, next: Next) -> Response {
    let mut response = if names_this_server(&request, &allowed) {
        next.run(request).await
    } else {
        let message = "the Host header must be localhost, an IP address or a name of --allow-host";
        Refusal::new(StatusCode::FORBIDDEN, "bad-host", message).into_response()
    };
    for (name, value) in HEADERS {
        (response.headers_mut()).insert(name, HeaderValue::from_static(value));
    }
    response
}

/// A foreign site can point its own name at this machine, but it cannot own an IP address's origin.
fn names_this_server(request: &Request, allowed: &[String]) -> bool {
    let header = request.headers().get(header::HOST);
    let authority = header.and_then(|value| Authority::try_from(value.as_bytes()).ok());
    authority.is_some_and(|authority| {
        let host = authority.host();
        let mut names = allowed.iter().map(String::as_str).chain(["localhost"]);
        host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
            || names.any(|name| name.eq_ignore_ascii_case(host))
    })
}
