//! What the page of `tvar serve` is given to draw.
//!
//! The page has two back ends: the server, and a WebAssembly module in the browser. Both pass its
//! questions to a [`Page`].

pub(crate) mod loaded;
pub(crate) mod readings;
// Some kinds of parameter occur only in the server's API.
#[cfg_attr(not(feature = "cli"), allow(dead_code))]
pub(crate) mod request;

mod cases;
mod detail;
mod family;
mod offer;
mod text;

use serde_json::{Map, Value};

use crate::tagger::Tagger;
use crate::{Analyzer, Diagnostics};
use loaded::Loaded;
use request::{Parameters, Refusal};

pub(crate) type Answer = fn(&Loaded, &Parameters) -> Result<Value, Refusal>;
/// An address, the parameters that it takes, and its answer.
pub(crate) type Route = (&'static str, &'static [&'static str], Answer);

pub(crate) const ROUTES: &[Route] = &[
    ("/page/cases", cases::PARAMETERS, cases::cases),
    ("/page/detail", detail::PARAMETERS, detail::detail),
    ("/page/offer", &[], offer::offer),
    ("/page/terms", &["terms"], offer::terms),
    ("/page/text", text::PARAMETERS, text::text),
];

/// Answers the page's questions about one analyzer's language.
///
/// ```
/// let page = tvar::page::Page::new(tvar::Analyzer::czech(), None)?;
/// assert_eq!(page.answer("/page/offer", Default::default())["examples"][0], "matce");
/// # Ok::<(), tvar::Diagnostics>(())
/// ```
pub struct Page(Loaded);

impl Page {
    /// Without a `tagger` it uses the built-in model, if the language has one.
    ///
    /// # Errors
    /// If a file that every answer needs has mistakes.
    pub fn new(analyzer: Analyzer, tagger: Option<Tagger>) -> Result<Self, Diagnostics> {
        Loaded::new(analyzer, tagger).map(Self)
    }

    /// What the server would answer at this address, a refusal too. The addresses and the answers
    /// belong to the page of the same release, so pass them on unread.
    pub fn answer(&self, address: &str, parameters: Map<String, Value>) -> Value {
        let answer = match ROUTES.iter().find(|(known, ..)| *known == address) {
            Some((_, known, answer)) => {
                Parameters::new(parameters, known).and_then(|given| answer(&self.0, &given))
            }
            None => Err(Refusal::missing("no-route", "the page has no such route")),
        };
        answer.unwrap_or_else(|refusal| refusal.to_json())
    }
}
