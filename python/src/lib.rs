//! `tvar._native`. Its types are in tvar/_native.pyi, and its plain records in tvar/_records.py.
//!
//! `analyzer` is the one class with methods. It takes its `arguments` apart and hands the work to
//! `words`, `batch`, `text` and `inflect`, which call the library and make `reading`s, `tagged`
//! tokens and `records`.

mod analyzer;
mod arguments;
mod batch;
mod errors;
mod inflect;
mod lemmas;
mod pool;
mod reading;
mod recipe;
mod records;
mod settings;
mod tagged;
mod text;
mod words;

use std::ffi::OsString;

use pyo3::prelude::*;

/// Runs the `tvar` program, and returns its exit status.
#[pyfunction]
fn _run_program(py: Python<'_>, arguments: Vec<OsString>) -> u8 {
    py.detach(|| tvar::cli::run(arguments))
}

#[pymodule]
fn _native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<analyzer::Analyzer>()?;
    module.add_class::<reading::Reading>()?;
    module.add_function(wrap_pyfunction!(_run_program, module)?)?;
    module.add("__version__", env!("CARGO_PKG_VERSION"))
}
