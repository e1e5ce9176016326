//! `tvar serve`

use std::io::{self, Write};
use std::net::{IpAddr, Ipv4Addr, SocketAddr, TcpListener};

use super::{DataArgs, Failure, Outcome, warn};
use crate::serve::{self, Access, DataSource, SiteOrigin};

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Explore words on a local page, and answer a JSON API
    #[command(after_help = "Examples:
  tvar serve
  tvar serve --lang sk --port 0
  tvar serve --data my-czech      # reloads whenever a file is saved
  tvar serve --allow-origin https://example.org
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
    /// Let the pages of this site call the API, as in `https://example.org` (may be repeated)
    #[arg(long, value_name = "ORIGIN")]
    allow_origin: Vec<SiteOrigin>,
}

pub(super) fn run(Command::Serve(args): Command, data: &DataArgs) -> Outcome {
    let wanted = SocketAddr::new(args.bind, args.port);
    let listener = TcpListener::bind(wanted).map_err(|cause| {
        Failure::message(format!(
            "cannot listen on {wanted}: {cause}; `--port 0` takes any free port"
        ))
    })?;
    let source = DataSource {
        builder: data.builder(),
        data: data.data.clone(),
        lexicons: data.lexicon.clone(),
        terms: data.terms.clone(),
    };
    let (live, watcher) = source.load()?;
    live.warnings().iter().for_each(warn);
    watcher.start(|news| warn(news))?;
    if !args.bind.is_loopback() {
        warn("tvar: whoever can reach this address can use the server and see its data");
    }
    writeln!(io::stdout(), "http://{}/", listener.local_addr()?)?;
    warn("Open that address in a browser. Ctrl+C stops the server.");
    let access = Access {
        hosts: args.allow_host,
        origins: args.allow_origin,
    };
    Ok(serve::run(listener, live, access)?)
}
