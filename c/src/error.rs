//! `tvar_error`: the library's errors as a code and a message.

use std::any::Any;
use std::ffi::{CString, c_char};

use tvar::inflect::InflectError;
use tvar::{Diagnostics, GenerateError};

use crate::boundary::c_string;

/// The kinds of failure. Be ready for new ones.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(C)]
pub enum Code {
    /// Nothing failed.
    TvarOk = 0,
    /// A handle or a string is NULL.
    TvarErrorNull = 1,
    /// A string is not UTF-8.
    TvarErrorUtf8 = 2,
    /// An option is unknown, has a wrong value, or does not go with the others.
    TvarErrorOption = 3,
    /// Data, a lexicon, a tagset or a model is missing or has mistakes.
    TvarErrorData = 4,
    /// The tags asked for are malformed.
    TvarErrorTag = 5,
    /// No word has the lemma, and none was guessed.
    TvarErrorUnknownLemma = 6,
    /// The word has no such form.
    TvarErrorMissingForm = 7,
    /// The phrase cannot be inflected.
    TvarErrorInflect = 8,
    /// A bug in tvar. The handles can still be used.
    TvarErrorInternal = 9,
}

/// Why a call failed.
#[derive(Clone, Debug)]
pub struct Error {
    code: Code,
    message: CString,
}

impl Error {
    pub(crate) fn new(code: Code, message: impl ToString) -> Self {
        let message = c_string(message.to_string());
        Self { code, message }
    }

    pub(crate) fn in_data(message: impl ToString) -> Self {
        Self::new(Code::TvarErrorData, message)
    }

    pub(crate) fn in_options(message: impl ToString) -> Self {
        Self::new(Code::TvarErrorOption, message)
    }

    pub(crate) fn of_panic(panic: &(dyn Any + Send)) -> Self {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let cause = formatted.or(panic.downcast_ref::<&str>().copied());
        let message = format!("a bug in tvar: {}", cause.unwrap_or("it panicked"));
        Self::new(Code::TvarErrorInternal, message)
    }
}

impl From<Diagnostics> for Error {
    fn from(mistakes: Diagnostics) -> Self {
        Self::in_data(mistakes)
    }
}

impl From<GenerateError> for Error {
    fn from(cause: GenerateError) -> Self {
        let code = match cause {
            GenerateError::Tag(_) => Code::TvarErrorTag,
            GenerateError::UnknownLemma { .. } => Code::TvarErrorUnknownLemma,
            _ => Code::TvarErrorMissingForm,
        };
        Self::new(code, cause)
    }
}

impl From<InflectError> for Error {
    fn from(cause: InflectError) -> Self {
        Self::new(Code::TvarErrorInflect, cause)
    }
}

/// The kind of an error; TVAR_OK for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_error_code(error: Option<&Error>) -> Code {
    error.map_or(Code::TvarOk, |error| error.code)
}

/// Its cause and place in English, maybe on several lines; "" for NULL.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_error_message(error: Option<&Error>) -> *const c_char {
    error.map_or(c"", |error| &error.message).as_ptr()
}

/// Frees an error.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_error_free(error: Option<Box<Error>>) {
    drop(error);
}
