//! `tvar serve`: a local page and its JSON API.

mod api;
mod changes;
mod connections;
mod detail;
mod request;
mod routes;
mod segments;
mod watch;

use std::io::{self, Write};
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};

use crate::cli::{DataArgs, Failure, Outcome, warn};
use watch::Watcher;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Explore words on a local page, and answer a JSON API
    #[command(after_help = "Examples:
  tvar serve
  tvar serve --lang sk --port 0
  tvar serve --data my-czech      # reloads whenever a file is saved
  curl 'http://127.0.0.1:8265/api/v1/analyze?text=matce'")]
    Serve(Args),
}

#[derive(clap::Args)]
pub(super) struct Args {
    /// The port to listen on; 0 takes any free one
    #[arg(long, default_value_t = 8265)]
    port: u16,
    /// The IP address to listen on
    #[arg(long, value_name = "ADDRESS", default_value_t = Ipv4Addr::LOCALHOST.into())]
    bind: IpAddr,
    /// Answer under this host name too, besides localhost and IP addresses (may be repeated)
    #[arg(long, value_name = "NAME")]
    allow_host: Vec<String>,
}

pub(super) fn run(Command::Serve(args): Command, data: &DataArgs) -> Outcome {
    let wanted = SocketAddr::new(args.bind, args.port);
    let listener = TcpListener::bind(wanted).map_err(|cause| {
        Failure::message(format!(
            "cannot listen on {wanted}: {cause}; `--port 0` takes any free port"
        ))
    })?;
    let live = Watcher::start(data)?;
    if !args.bind.is_loopback() {
        warn("tvar: whoever can reach this address can use the server and see its data");
    }
    writeln!(io::stdout(), "http://{}/", listener.local_addr()?)?;
    warn("Open that address in a browser. Ctrl+C stops the server.");
    Ok(connections::serve(
        listener,
        routes::router(live, args.allow_host),
    )?)
}
