//! `tvar serve` over HTTP. The page itself is tested in tests/browser.
#![cfg(feature = "cli")]

mod api;
mod guards;
mod inflect;
mod page;
mod reload;
mod server;

use serde_json::Value;

use server::{PATIENCE, Reply, Server, command};

impl Reply {
    #[track_caller]
    fn assert_refusal(&self, status: u16, code: &str) {
        assert_eq!(self.status, status, "{}", self.body);
        assert_eq!(self.json()["error"]["code"], code);
        assert_eq!(self.json()["version"], 1);
    }
}

fn items(array: &Value) -> std::slice::Iter<'_, Value> {
    array.as_array().expect("an array").iter()
}
