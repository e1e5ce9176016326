//! Accepts connections so that no client can hold up another.
//!
//! When all places are taken, a new client waits for one. Only a client that keeps the server
//! waiting loses its place; one whose request has arrived gets an answer, if only status 503.

use std::io;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::{Duration, Instant};

use axum::Router;
use axum::http::{Request, StatusCode};
use hyper::body::Incoming;
use hyper::server::conn::http1;
use hyper::service::{Service, service_fn};
use hyper_util::rt::TokioIo;
use hyper_util::service::TowerToHyperService;
use socket2::SockRef;
use tokio::net::{TcpListener, TcpStream};
use tokio::task::JoinHandle;
use tokio::time::{sleep, timeout};

use super::request::Refusal;

const MOST_CONNECTIONS: usize = 128;
/// The system keeps these waiting for a place, and may reset any more. The default is only 128.
const MOST_WAITING: i32 = 4096;
/// A client that takes longer to send or to read gives way to one that waits for a place.
const STALLED_AFTER: Duration = Duration::from_secs(2);
/// A client that takes longer to send or to read is dropped in any case.
const ABANDONED_AFTER: Duration = Duration::from_secs(30);
/// For a request to get a working thread and be answered.
const LONGEST_WORK: Duration = Duration::from_secs(30);
const LARGEST_HEAD: usize = 64 << 10;
const WORKING_THREADS: usize = 4;
const PAUSE_WHEN_FULL: Duration = Duration::from_millis(2);
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(50);

/// Since when it is the client's turn to send or to read; nothing while the server works.
/// Each request carries that of its connection.
#[derive(Clone)]
pub(super) struct Turn(Arc<Mutex<Option<Instant>>>);

impl Turn {
    fn of_client() -> Self {
        Self(Arc::new(Mutex::new(Some(Instant::now()))))
    }

    fn set(&self, clients_since: Option<Instant>) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = clients_since;
    }

    fn time_taken_by_client(&self) -> Duration {
        let since = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        since.map_or(Duration::ZERO, |since| since.elapsed())
    }

    /// Waits for the server's own work, during which the connection keeps its place.
    pub(super) async fn take_for<T>(&self, work: impl Future<Output = T>) -> Result<T, Refusal> {
        self.set(None);
        let outcome = finished_within(LONGEST_WORK, work).await;
        self.set(Some(Instant::now()));
        outcome
    }
}

async fn finished_within<T>(limit: Duration, work: impl Future<Output = T>) -> Result<T, Refusal> {
    timeout(limit, work).await.map_err(|_| {
        let message = "the server is too busy; try again later";
        Refusal::new(StatusCode::SERVICE_UNAVAILABLE, "busy", message)
    })
}

/// A connection carries one request.
struct Connection {
    task: JoinHandle<()>,
    turn: Turn,
}

impl Connection {
    fn open(stream: TcpStream, router: Router) -> Self {
        let turn = Turn::of_client();
        let task = tokio::spawn(converse(stream, router, turn.clone()));
        Self { task, turn }
    }
}

async fn converse(stream: TcpStream, router: Router, turn: Turn) {
    let router = TowerToHyperService::new(router);
    let service = service_fn(|mut request: Request<Incoming>| {
        request.extensions_mut().insert(turn.clone());
        router.call(request)
    });
    let mut exchange = http1::Builder::new()
        .keep_alive(false)
        .max_buf_size(LARGEST_HEAD)
        .serve_connection(TokioIo::new(stream), service);
    while let Some(time_left) = ABANDONED_AFTER.checked_sub(turn.time_taken_by_client()) {
        if timeout(time_left, &mut exchange).await.is_ok() {
            return;
        }
    }
}

/// Returns once fewer than the most connections are open.
async fn make_room(open: &mut Vec<Connection>) {
    loop {
        open.retain(|connection| !connection.task.is_finished());
        if open.len() < MOST_CONNECTIONS {
            return;
        }
        let is_stalled = |it: &Connection| it.turn.time_taken_by_client() > STALLED_AFTER;
        match open.iter().position(is_stalled) {
            Some(oldest) => open.remove(oldest).task.abort(),
            None => sleep(PAUSE_WHEN_FULL).await,
        }
    }
}

/// Serves until the process ends.
pub(super) fn serve(listener: std::net::TcpListener, router: Router) -> io::Result<()> {
    SockRef::from(&listener).listen(MOST_WAITING)?;
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .max_blocking_threads(WORKING_THREADS)
        .enable_all()
        .build()?;
    runtime.block_on(async {
        let listener = TcpListener::from_std(listener)?;
        let mut open = Vec::new();
        loop {
            let Ok((stream, _)) = listener.accept().await else {
                // Out of file descriptors, or the client gave up: both pass.
                sleep(PAUSE_AFTER_FAILURE).await;
                continue;
            };
            make_room(&mut open).await;
            open.push(Connection::open(stream, router.clone()));
        }
    })
}

#[cfg(test)]
mod tests {
    use axum::response::IntoResponse;

    use super::*;

    #[test]
    fn work_that_does_not_finish_is_refused_with_a_status() {
        let mut builder = tokio::runtime::Builder::new_current_thread();
        let runtime = builder.enable_time().build().unwrap();
        let endless = finished_within(Duration::ZERO, std::future::pending::<()>());
        let refusal = runtime.block_on(endless).unwrap_err();
        assert_eq!(refusal.into_response().status(), 503);
    }
}
