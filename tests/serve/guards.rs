//! Who may ask, and how much.

use std::io::Write;
use std::sync::Barrier;
use std::thread;

use serde_json::json;

use crate::{Server, command};

#[test]
fn it_listens_on_loopback_and_names_a_taken_port() {
    let server = Server::start(&[]);
    let port = server.address.strip_prefix("127.0.0.1:").unwrap();
    let second = command(&["--port", port]).output().unwrap();
    assert_eq!(second.status.code(), Some(1));
    assert!(String::from_utf8_lossy(&second.stderr).contains(&server.address));
}

#[test]
fn only_its_own_host_names_are_answered() {
    let server = Server::start(&["--allow-host", "tvar.test"]);
    let under = |host: &str| server.send(&format!("GET / HTTP/1.1\r\nHost: {host}\r\n\r\n"));
    for host in ["localhost:80", "LOCALHOST", "[::1]:80", "tvar.test"] {
        assert_eq!(under(host).status, 200, "{host}");
    }
    for host in [
        "other.test",
        "localhost.other.test",
        "127.0.0.1.other.test",
        "",
    ] {
        under(host).assert_refusal(403, "bad-host");
    }
}

#[test]
fn pages_and_errors_carry_the_content_policy() {
    let server = Server::start(&[]);
    for path in ["/", "/app.js", "/missing"] {
        let head = server.get(path).head;
        assert!(
            head.contains("content-security-policy: default-src 'none';"),
            "{head}"
        );
        assert!(
            head.contains("nosniff") && !head.contains("unsafe-"),
            "{head}"
        );
    }
}

#[test]
fn requests_are_limited() {
    let server = Server::start(&[]);
    let analyze = |text: String| server.post("/api/v1/analyze", json!({"text": text}));
    assert_eq!(analyze("a ".repeat(1000)).status, 200);
    analyze("a ".repeat(1001)).assert_refusal(413, "too-large");
    assert_eq!(analyze("ž".repeat(10_000)).status, 200);
    analyze("ž".repeat(10_001)).assert_refusal(413, "too-large");
    let padded = format!(r#"{{"text": "a"}}{}"#, " ".repeat(64 << 10));
    server
        .post("/api/v1/analyze", padded)
        .assert_refusal(413, "too-large");
}

#[test]
fn stalled_and_broken_clients_hold_nobody_up() {
    let server = Server::start(&[]);
    let beginnings = [
        "",
        "GET / HT",
        "POST /api/v1/analyze HTTP/1.1\r\nHost: localhost\r\nContent-Length: 9\r\n\r\n{",
    ];
    // More than the server keeps open.
    let _stalled: Vec<_> = (beginnings.iter().cycle().take(150))
        .map(|beginning| {
            let mut stream = server.connect();
            stream.write_all(beginning.as_bytes()).unwrap();
            stream
        })
        .collect();
    assert_eq!(server.send("not http\r\n\r\n").status, 400);
    assert_eq!(server.get("/api/v1/analyze?text=matka").status, 200);
}

#[test]
fn more_clients_than_connections_wait_and_are_all_answered() {
    const CLIENTS: usize = 500;
    let server = Server::start(&[]);
    let request = json!({"text": "Šel k mladé matce. ".repeat(10)});
    let expected = server.post("/api/v1/analyze", &request).body;
    let start = Barrier::new(CLIENTS);
    thread::scope(|scope| {
        for _ in 0..CLIENTS {
            scope.spawn(|| {
                start.wait();
                let reply = server.post("/api/v1/analyze", &request);
                assert_eq!((reply.status, &reply.body), (200, &expected));
            });
        }
    });
}

#[test]
fn only_a_named_site_may_read_the_api() {
    let named = ["--lang", "sk", "--allow-origin", "HTTPS://Shop.test:443/"];
    let server = Server::start(&named);
    let from = |server: &Server, origin: &str, line: &str| {
        server.send(&format!(
            "{line} HTTP/1.1\r\nHost: localhost\r\nOrigin: {origin}\r\n\r\n"
        ))
    };
    let analyze = "GET /api/v1/analyze?text=a";
    let allowance = "access-control-allow-origin: https://shop.test";
    for line in [analyze, "GET /api/v1/analyze", "OPTIONS /api/v1/generate"] {
        let reply = from(&server, "https://shop.test", line);
        assert!(reply.head.contains(allowance), "{line}: {}", reply.head);
    }
    let preflight = from(&server, "https://shop.test", "OPTIONS /api/v1/analyze");
    assert_eq!(preflight.status, 204);
    assert!(preflight.head.contains("allow-headers: content-type"));

    let closed = Server::start(&named[..2]);
    for reply in [
        from(&server, "http://shop.test", analyze),
        from(&server, "https://shop.test.other.test", analyze),
        from(&server, "null", analyze),
        from(&server, "https://shop.test", "GET /page/status"),
        from(&closed, "https://shop.test", analyze),
    ] {
        assert!(!reply.head.contains("access-control"), "{}", reply.head);
    }
}

#[test]
fn an_origin_is_one_site() {
    for origin in [
        "*",
        "shop.test",
        "https://*.shop.test",
        "https://shop.test/cart",
        "https://shop.test:port",
        "null",
    ] {
        let run = command(&["--allow-origin", origin]).output().unwrap();
        assert_eq!(run.status.code(), Some(2), "{origin}");
    }
}
