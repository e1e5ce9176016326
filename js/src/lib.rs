//! The WebAssembly module of the npm package. lib/engine.js is its other half.
//!
//! The two share one buffer. JavaScript writes a [`Call`] there as JSON, with any file's bytes after
//! it, and reads the reply from the same place. No object crosses, so none has to be freed: each
//! analyzer is an instance of the module, and is collected with all its memory.

#![allow(unsafe_code, reason = "an export needs `no_mangle`")]

mod call;
mod failure;
mod inflect;
mod lemmas;
mod records;
mod session;
mod text;

use std::cell::RefCell;

use call::Call;
use failure::Failure;
use session::Session;

thread_local! {
    static BUFFER: RefCell<Vec<u8>> = RefCell::default();
    static SESSION: RefCell<Option<Session>> = RefCell::default();
}

/// Gives the buffer this length, and tells where it is.
// SAFETY: Nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_buffer(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Replaces the call in the buffer by its reply. It gives the reply's length, negated for a failure.
// SAFETY: Nothing else in the module has this name.
#[unsafe(no_mangle)]
pub extern "C" fn tvar_call(json_length: usize) -> isize {
    let buffer = BUFFER.take();
    let (json, file) = buffer.split_at(json_length);
    let call = serde_json::from_slice::<Call>(json).map_err(Failure::of_arguments);
    let reply = call.and_then(|call| SESSION.with_borrow_mut(|session| call.run(file, session)));
    let (sign, reply) = match reply {
        Ok(reply) => (1, reply),
        Err(failure) => (-1, records::json(&failure)),
    };
    let length = reply.len().cast_signed();
    BUFFER.set(reply);
    sign * length
}
