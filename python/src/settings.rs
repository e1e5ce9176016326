//! An analyzer's settings, by the names that Python gives them.

use std::borrow::Cow;
use std::fmt;
use std::sync::{Mutex, PoisonError};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use tvar::tagsets::Conversion;
use tvar::{Analyzer, Diacritics};

use crate::errors;

pub(crate) struct Settings {
    pub(crate) guess: bool,
    pub(crate) diacritics: String,
    pub(crate) tagset: String,
    pub(crate) terms: String,
}

impl Settings {
    pub(crate) fn apply(&self, analyzer: Analyzer) -> PyResult<Analyzer> {
        let diacritics = match self.diacritics.as_str() {
            "strict" => Diacritics::Strict,
            "loose" => Diacritics::Loose,
            other => {
                let message = format!("diacritics must be \"strict\" or \"loose\", not {other:?}");
                return Err(PyValueError::new_err(message));
            }
        };
        let analyzer = analyzer
            .with_guesser(self.guess)
            .with_diacritics(diacritics);
        let analyzer = analyzer.with_terms(&self.terms);
        analyzer.map_err(|cause| errors::DataError::new_err(cause.to_string()))
    }

    /// As a pickle has them.
    pub(crate) fn to_tuple(&self) -> (bool, &str, &str, &str) {
        (self.guess, &self.diacritics, &self.tagset, &self.terms)
    }
}

impl fmt::Display for Settings {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let guess = if self.guess { "True" } else { "False" };
        write!(f, "guess={guess}, diacritics='{}'", self.diacritics)?;
        if self.tagset != Conversion::OWN {
            write!(f, ", tagset='{}'", self.tagset)?;
        }
        Ok(())
    }
}

/// The analyzer's usual tagset, and the others that its calls have named.
pub(crate) struct Tagsets {
    usual: Conversion,
    named: Mutex<Vec<Conversion>>,
}

impl Tagsets {
    pub(crate) fn new(py: Python<'_>, analyzer: &Analyzer, usual: &str) -> PyResult<Self> {
        Ok(Self {
            usual: open(py, analyzer, usual)?,
            named: Mutex::default(),
        })
    }

    #[inline]
    pub(crate) fn get(&self, py: Python<'_>, name: Option<&str>) -> PyResult<Cow<'_, Conversion>> {
        let Some(name) = name else {
            return Ok(Cow::Borrowed(&self.usual));
        };
        let named = || self.named.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = named().iter().find(|known| known.name() == name) {
            return Ok(Cow::Owned(known.clone()));
        }
        let opened = open(py, self.usual.analyzer(), name)?;
        named().push(opened.clone());
        Ok(Cow::Owned(opened))
    }
}

fn open(py: Python<'_>, analyzer: &Analyzer, name: &str) -> PyResult<Conversion> {
    if name == Conversion::OWN {
        return Ok(Conversion::own(analyzer));
    }
    Conversion::of(analyzer, name).map_err(|found| errors::of_data(py, &found))
}
