//! Sends the stored requests again.

use std::fs;

use serde_json::Value;

use crate::comparison::json_difference;
use crate::server::Server;
use crate::{DATA, folder_of};

/// The server tags with the built-in model, and a later one may be more or less sure.
fn without_degrees_of_confidence(mut answer: Value) -> Value {
    let tokens = answer.get_mut("tokens").and_then(Value::as_array_mut);
    for token in tokens.into_iter().flatten() {
        if token["confidence"].is_number() {
            token["confidence"] = "a number".into();
        }
    }
    answer
}

pub fn replay(release: &str) {
    let exchanges = fs::read_to_string(folder_of(release).join("output/routes.jsonl")).unwrap();
    assert!(exchanges.lines().count() > 10);
    for data in DATA {
        let server = Server::start(&["--data", folder_of(release).join(data).to_str().unwrap()]);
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
            let [old, new] =
                [stored["answer"].clone(), reply.json()].map(without_degrees_of_confidence);
            let difference = json_difference(&old, &new);
            assert_eq!(difference, None, "{method} {target} on {data}");
        }
    }
}
