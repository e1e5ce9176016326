//! Where C's pointers become Rust's values, and failures and panics become a `tvar_error`.

use std::ffi::{CStr, CString, c_char};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::ptr;

use crate::error::{Code, Error};
use crate::options::Options;

/// Runs a call that makes a handle, and tells `error` how it went.
///
/// # Safety
/// `error` is null, or may be written to.
pub(crate) unsafe fn guard<Handle>(
    error: *mut *mut Error,
    work: impl FnOnce() -> Result<Handle, Error>,
) -> Option<Box<Handle>> {
    // A panic leaves nothing half changed: a pool drops the tools that were in use.
    let outcome = catch_unwind(AssertUnwindSafe(work));
    let (handle, failure) = match outcome.unwrap_or_else(|panic| Err(Error::of_panic(&*panic))) {
        Ok(handle) => (Some(Box::new(handle)), None),
        Err(failure) => (None, Some(failure)),
    };
    if !error.is_null() {
        let failure = failure.map_or(ptr::null_mut(), |it| Box::into_raw(Box::new(it)));
        // SAFETY: The caller vouches for a pointer that is not null.
        unsafe { error.write(failure) };
    }
    handle
}

/// Runs a call of the usual shape: on a handle and a string, which messages call `name`.
///
/// # Safety
/// That of [`guard`], [`string`] and [`options`].
pub(crate) unsafe fn call<Handle, Answer>(
    handle: Option<&Handle>,
    (name, text): (&str, *const c_char),
    list: *const *const c_char,
    error: *mut *mut Error,
    work: impl FnOnce(&Handle, &str, &Options<'_>) -> Result<Answer, Error>,
) -> Option<Box<Answer>> {
    // SAFETY: The caller vouches for each pointer.
    unsafe {
        guard(error, || {
            work(required(handle)?, string(name, text)?, &options(list)?)
        })
    }
}

pub(crate) fn required<Handle>(handle: Option<&Handle>) -> Result<&Handle, Error> {
    handle.ok_or_else(|| Error::new(Code::TvarErrorNull, "the handle is NULL"))
}

/// # Safety
/// `text` is null, or ends with a zero byte and stays as it is for `'t`.
pub(crate) unsafe fn string<'t>(name: &str, text: *const c_char) -> Result<&'t str, Error> {
    if text.is_null() {
        return Err(Error::new(Code::TvarErrorNull, format!("{name} is NULL")));
    }
    // SAFETY: The caller vouches for a pointer that is not null.
    let text = unsafe { CStr::from_ptr(text) };
    text.to_str().map_err(|cause| {
        let message = format!("{name} is not UTF-8 at byte {}", cause.valid_up_to());
        Error::new(Code::TvarErrorUtf8, message)
    })
}

/// # Safety
/// `list` is null, or an array that ends with a null pointer, of such as [`string`] takes.
pub(crate) unsafe fn options<'t>(list: *const *const c_char) -> Result<Options<'t>, Error> {
    let mut options = Options::default();
    let mut next = list;
    // SAFETY: The loop ends at the array's null pointer, and the caller vouches for those before.
    unsafe {
        while !next.is_null() && !next.read().is_null() {
            options.add(string("an option", next.read())?)?;
            next = next.add(1);
        }
    }
    Ok(options)
}

/// C cannot take a zero byte, which only a user's data file could have brought in.
pub(crate) fn c_string(text: impl Into<String>) -> CString {
    let mut bytes = text.into().into_bytes();
    bytes.retain(|&byte| byte != 0);
    CString::new(bytes).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::error::{tvar_error_code, tvar_error_message};

    #[test]
    fn a_panic_becomes_an_error_with_its_message() {
        let mut error = ptr::null_mut();
        // SAFETY: `error` is a local, and then holds a box that nobody else has.
        unsafe {
            let handle = guard::<()>(&raw mut error, || panic!("{} edges", 3));
            assert!(handle.is_none());
            let error = Box::from_raw(error);
            assert_eq!(tvar_error_code(Some(&error)), Code::TvarErrorInternal);
            let message = string("the message", tvar_error_message(Some(&error)));
            assert_eq!(message.unwrap(), "a bug in tvar: 3 edges");
        }
    }
}
