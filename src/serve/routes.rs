//! What each address answers.

use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::{StatusCode, header};
use axum::middleware::from_fn_with_state;
use axum::response::IntoResponse;
use axum::routing::{MethodRouter, get};
use axum::{Extension, Json, Router};
use serde_json::Value;
use tokio::task::AbortHandle;

use super::access::{Access, guard};
use super::connections::Turn;
use super::request::{Parameters, Refusal};
use super::watch::Live;
use super::{api, http, inflect};
use crate::page::{self, Answer, Route};

const API_ROUTES: &[Route] = &[
    ("/api/v1/analyze", api::ANALYZE, api::analyze),
    ("/api/v1/generate", api::GENERATE, api::generate),
    ("/api/v1/inflect", inflect::PARAMETERS, inflect::inflect),
    ("/api/v1/tag", api::ANALYZE, api::tag),
];

const HTML: &str = "text/html; charset=utf-8";
const STYLE: &str = "text/css; charset=utf-8";
const SCRIPT: &str = "text/javascript; charset=utf-8";
/// Address, media type and content.
const FILES: &[(&str, &str, &str)] = &[
    ("/", HTML, include_str!("page/index.html")),
    ("/style.css", STYLE, include_str!("page/style.css")),
    ("/icon.svg", "image/svg+xml", include_str!("page/icon.svg")),
    ("/address.js", SCRIPT, include_str!("page/address.js")),
    ("/app.js", SCRIPT, include_str!("page/app.js")),
    ("/asking.js", SCRIPT, include_str!("page/asking.js")),
    ("/back-end.js", SCRIPT, include_str!("page/back-end.js")),
    ("/cases.js", SCRIPT, include_str!("page/cases.js")),
    ("/dom.js", SCRIPT, include_str!("page/dom.js")),
    ("/figures.js", SCRIPT, include_str!("page/figures.js")),
    ("/paradigm.js", SCRIPT, include_str!("page/paradigm.js")),
    ("/scrolling.js", SCRIPT, include_str!("page/scrolling.js")),
    ("/status.js", SCRIPT, include_str!("page/status.js")),
    ("/terms.js", SCRIPT, include_str!("page/terms.js")),
];

pub(super) fn router(live: Live, access: Access) -> Router {
    let mut router = Router::new();
    for &(path, kind, content) in FILES {
        router = router.route(path, get(([(header::CONTENT_TYPE, kind)], content)));
    }
    for &(path, parameters, answer) in API_ROUTES.iter().chain(page::ROUTES) {
        router = router.route(path, answering(parameters, answer));
    }
    router
        .route("/page/status", get(status).post(status))
        .fallback(async || no_route())
        .method_not_allowed_fallback(async || {
            let message = "this route does not take that method";
            Refusal::new(StatusCode::METHOD_NOT_ALLOWED, "bad-method", message)
        })
        .layer(from_fn_with_state(Arc::new(access), guard))
        .with_state(live)
}

/// It is answered at once, however busy the working threads are.
async fn status(State(live): State<Live>, request: Request) -> Result<Json<Value>, Refusal> {
    let parameters = Parameters::new(http::parameters(request).await?, &["terms"])?;
    Ok(Json(live.status(parameters.optional("terms")?)))
}

fn no_route() -> Refusal {
    let documented: Vec<&str> = API_ROUTES.iter().map(|(path, ..)| *path).collect();
    let message = format!("no such route; the API is {}", documented.join(", "));
    Refusal::new(StatusCode::NOT_FOUND, "no-route", message)
}

/// Takes work out of the queue when its client has gone.
struct Queued(AbortHandle);

impl Drop for Queued {
    fn drop(&mut self) {
        self.0.abort();
    }
}

/// A route whose answer is worked out away from the thread that serves the connections.
fn answering(known: &'static [&str], answer: Answer) -> MethodRouter<Live> {
    let handler = move |State(live): State<Live>, turn: Extension<Turn>, request: Request| async move {
        let parameters = Parameters::new(http::parameters(request).await?, known)?;
        let work = tokio::task::spawn_blocking(move || {
            answer(&live.loaded(), &parameters).map(|body| Json(body).into_response())
        });
        let _queued = Queued(work.abort_handle());
        turn.take_for(work).await?.map_err(Refusal::internal)?
    };
    get(handler).post(handler)
}
