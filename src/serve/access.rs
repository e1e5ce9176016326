//! Who may call the server, and the headers that every answer has.

use std::net::IpAddr;
use std::str::FromStr;
use std::sync::Arc;

use axum::extract::{Request, State};
use axum::http::uri::Authority;
use axum::http::{HeaderValue, Method, StatusCode, header};
use axum::middleware::Next;
use axum::response::{IntoResponse, Response};

use super::request::Refusal;

const HEADERS: [(&str, &str); 5] = [
    (
        "content-security-policy",
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; \
         connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'; \
         require-trusted-types-for 'script'",
    ),
    ("x-content-type-options", "nosniff"),
    ("cross-origin-resource-policy", "same-origin"),
    ("referrer-policy", "no-referrer"),
    ("cache-control", "no-store"),
];

/// What a browser asks before another site's POST. The last lets a public site reach this machine.
const PREFLIGHT_HEADERS: [(&str, &str); 4] = [
    ("access-control-allow-methods", "GET, POST"),
    ("access-control-allow-headers", "content-type"),
    ("access-control-max-age", "600"),
    ("access-control-allow-private-network", "true"),
];

pub(crate) struct Access {
    /// The names that the server answers under, besides localhost and IP addresses.
    pub(crate) hosts: Vec<String>,
    /// The sites whose pages may read the API's answers.
    pub(crate) origins: Vec<SiteOrigin>,
}

/// A site, spelled as a browser spells it in the `Origin` header.
#[derive(Clone)]
pub(crate) struct SiteOrigin(String);

impl FromStr for SiteOrigin {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        const EXPECTED: &str = "expected one site with no path, as in https://example.org or \
                                http://localhost:3000, with its name in ASCII";
        let text = text.trim().trim_end_matches('/').to_ascii_lowercase();
        let (scheme, site) = text.split_once("://").ok_or(EXPECTED)?;
        let usual_port = match scheme {
            "http" => ":80",
            "https" => ":443",
            _ => return Err(EXPECTED),
        };
        let authority = Authority::from_str(site).map_err(|_| EXPECTED)?;
        let has_bad_port = authority.port_u16().is_none() && authority.host() != site;
        if site.contains(['*', '@']) || authority.host().is_empty() || has_bad_port {
            return Err(EXPECTED);
        }
        let origin = text.strip_suffix(usual_port).unwrap_or(&text);
        Ok(Self(origin.to_owned()))
    }
}

impl Access {
    /// A foreign site can point its own name at this machine, but cannot own an IP address's origin.
    fn is_for_this_server(&self, request: &Request) -> bool {
        let header = request.headers().get(header::HOST);
        let authority = header.and_then(|value| Authority::try_from(value.as_bytes()).ok());
        authority.is_some_and(|authority| {
            let host = authority.host();
            let mut names = self.hosts.iter().map(String::as_str).chain(["localhost"]);
            host.trim_matches(['[', ']']).parse::<IpAddr>().is_ok()
                || names.any(|name| name.eq_ignore_ascii_case(host))
        })
    }

    /// The page's own routes show the sources, so no other site gets to read them.
    fn allowed_origin(&self, request: &Request) -> Option<HeaderValue> {
        let origin = request.headers().get(header::ORIGIN)?;
        let is_named = self.origins.iter().any(|named| *origin == named.0);
        (is_named && request.uri().path().starts_with("/api/")).then(|| origin.clone())
    }
}

pub(super) async fn guard(
    State(access): State<Arc<Access>>,
    request: Request,
    next: Next,
) -> Response {
    let is_welcome = access.is_for_this_server(&request);
    let origin = access.allowed_origin(&request).filter(|_| is_welcome);
    let mut response = if !is_welcome {
        let message = "the Host header must be localhost, an IP address or a name of --allow-host";
        Refusal::new(StatusCode::FORBIDDEN, "bad-host", message).into_response()
    } else if origin.is_some() && request.method() == Method::OPTIONS {
        (StatusCode::NO_CONTENT, PREFLIGHT_HEADERS).into_response()
    } else {
        next.run(request).await
    };
    let headers = response.headers_mut();
    for (name, value) in HEADERS {
        headers.insert(name, HeaderValue::from_static(value));
    }
    if !access.origins.is_empty() {
        headers.insert(header::VARY, HeaderValue::from_static("origin"));
    }
    if let Some(origin) = origin {
        headers.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
    }
    response
}
