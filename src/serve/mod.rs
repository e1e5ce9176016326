//! A local page and its JSON API. Each route reads its parameters, calls the library and answers.
//!
//! - [`watch`] holds the data as it last compiled, and [`news`] what became of the last save.
//! - [`api`] has the documented routes, and [`crate::page`] those that only the page uses.
//! - [`routes`] gives each its address, behind the checks of [`access`].
//! - [`connections`] and [`http`] speak HTTP.

mod access;
mod api;
mod connections;
mod http;
mod inflect;
mod news;
mod routes;
mod watch;

use std::io;
use std::net::TcpListener;

use crate::page::{loaded, request};
pub(crate) use access::{Access, SiteOrigin};
pub(crate) use watch::{DataSource, Live};

/// Serves until the process ends.
pub(crate) fn run(listener: TcpListener, live: Live, access: Access) -> io::Result<()> {
    connections::serve(listener, routes::router(live, access))
}
