//! Sends the stored requests again.

use std::fs;

use serde_json::Value;

use crate::comparison::json_difference;
use crate::server::Server;
use crate::{DATA, release};

#[test]
fn each_route_answers_the_same() {
    let exchanges = fs::read_to_string(release().join("output/routes.jsonl")).unwrap();
    assert!(exchanges.lines().count() > 10);
    for data in DATA {
        let server = Server::start(&["--data", release().join(data).to_str().unwrap()]);
        for line in exchanges.lines() {
            let stored: Value = line.parse().unwrap();
            let method = stored["method"].as_str().unwrap();
            let target = stored["target"].as_str().unwrap();
            let reply = match method {
                "POST" => server.post(target, &stored["body"]),
                _ => server.send(&format!(
                    "{method} {target} HTTP/1.1\r\nHost: localhost\r\n\r\n"
                )),
            };
            assert_eq!(stored["status"], reply.status, "{method} {target}");
            let difference = json_difference(&stored["answer"], &reply.json());
            assert_eq!(difference, None, "{method} {target} on {data}");
        }
    }
}
