//! Starts `tvar serve` and speaks HTTP to it.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::TcpStream;
use std::process::{Child, Command, Stdio};
use std::time::Duration;

use serde_json::Value;

/// Only ends a test that would otherwise hang.
pub const PATIENCE: Duration = Duration::from_secs(25);

pub struct Server {
    pub process: Child,
    pub address: String,
}

pub struct Reply {
    pub status: u16,
    pub head: String,
    pub body: String,
}

pub fn command(args: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_tvar"));
    command.arg("serve").args(args);
    command
}

/// A folder with the language that `tvar init --empty` starts, which has no model and no grammars.
pub fn new_language() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    let mut init = Command::new(env!("CARGO_BIN_EXE_tvar"));
    let done = init.args(["init", "--empty"]).arg(folder.path()).output();
    assert!(done.unwrap().status.success());
    folder
}

impl Server {
    pub fn start(args: &[&str]) -> Self {
        let mut command = command(&[args, &["--port", "0"]].concat());
        let piped = command.stdout(Stdio::piped()).stderr(Stdio::null());
        let mut server = Self {
            process: piped.spawn().unwrap(),
            address: String::new(),
        };
        let mut line = String::new();
        let mut stdout = BufReader::new(server.process.stdout.take().unwrap());
        stdout.read_line(&mut line).unwrap();
        let address = line.strip_prefix("http://").expect("an address");
        server.address = address.trim_end_matches(['/', '\n']).to_owned();
        server
    }

    pub fn connect(&self) -> TcpStream {
        let stream = TcpStream::connect(&self.address).unwrap();
        stream.set_read_timeout(Some(PATIENCE)).unwrap();
        stream
    }

    pub fn send(&self, request: &str) -> Reply {
        let (mut stream, mut bytes) = (self.connect(), Vec::new());
        // A server that refuses a request may close before it has read all of it.
        let _ = stream.write_all(request.as_bytes());
        let _ = stream.read_to_end(&mut bytes);
        let text = String::from_utf8(bytes).unwrap();
        let (head, body) = text.split_once("\r\n\r\n").expect("a reply");
        Reply {
            status: head.split(' ').nth(1).unwrap().parse().unwrap(),
            head: head.to_owned(),
            body: body.to_owned(),
        }
    }

    pub fn get(&self, path: &str) -> Reply {
        self.send(&format!(
            "GET {path} HTTP/1.1\r\nHost: {}\r\n\r\n",
            self.address
        ))
    }

    pub fn post(&self, path: &str, body: impl ToString) -> Reply {
        let (host, body) = (&self.address, body.to_string());
        let length = body.len();
        self.send(&format!(
            "POST {path} HTTP/1.1\r\nHost: {host}\r\nContent-Length: {length}\r\n\r\n{body}"
        ))
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

impl Reply {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.body).unwrap()
    }
}
