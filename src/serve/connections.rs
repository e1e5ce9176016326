//! Accepts connections so that no client can hold up another.

use std::collections::VecDeque;
use std::io;
use std::time::Duration;

use axum::Router;
use hyper::server::conn::http1;
use hyper_util::rt::TokioIo;
use hyper_util::service::TowerToHyperService;
use tokio::task::JoinHandle;

/// Beyond this the oldest is dropped, so that idle connections cannot lock a new one out.
const MOST_CONNECTIONS: usize = 128;
/// For a request to arrive, be answered and be read. A connection carries one request.
const TIME_LIMIT: Duration = Duration::from_secs(30);
const LARGEST_HEAD: usize = 64 << 10;
const WORKING_THREADS: usize = 4;
const PAUSE_AFTER_FAILURE: Duration = Duration::from_millis(50);

/// Serves until the process ends.
pub(super) fn serve(listener: std::net::TcpListener, router: Router) -> io::Result<()> {
    listener.set_nonblocking(true)?;
    let runtime = tokio::runtime::Builder::new_current_thread()
        .max_blocking_threads(WORKING_THREADS)
        .enable_all()
        .build()?;
    runtime.block_on(async {
        let listener = tokio::net::TcpListener::from_std(listener)?;
        let mut open: VecDeque<JoinHandle<_>> = VecDeque::new();
        loop {
            let Ok((stream, _)) = listener.accept().await else {
                // Out of file descriptors, or the client gave up: both pass.
                tokio::time::sleep(PAUSE_AFTER_FAILURE).await;
                continue;
            };
            open.retain(|task| !task.is_finished());
            let excess = (open.len() + 1).saturating_sub(MOST_CONNECTIONS);
            open.drain(..excess).for_each(|oldest| oldest.abort());
            let service = TowerToHyperService::new(router.clone());
            let connection = http1::Builder::new()
                .keep_alive(false)
                .max_buf_size(LARGEST_HEAD)
                .serve_connection(TokioIo::new(stream), service);
            open.push_back(tokio::spawn(tokio::time::timeout(TIME_LIMIT, connection)));
        }
    })
}
