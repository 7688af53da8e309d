//! WGL, as Microsoft's `opengl32.dll` exports it, and its extensions. gdi32's functions for pixel formats and
//! `SwapBuffers` call those of the same names here.
//!
//! # Safety
//! Every pointer is null or valid for what the call's reference page says it reads or writes. Device contexts and
//! rendering contexts may be any value.
#![allow(clippy::missing_safety_doc)]

mod attributes;
mod contexts;
mod drawables;
mod fonts;
mod formats;
mod refused;
mod solid;
mod strings;

use super::entry::guarded;
use crate::host::log_error;
use crate::registry::wgl::{ERROR_INVALID_PROFILE_ARB, ERROR_INVALID_VERSION_ARB};
use crate::window::gdi::Dc;
use windows_sys::Win32::Foundation::*;
use windows_sys::core::BOOL as Bool;

#[derive(Clone, Copy, Debug, thiserror::Error)]
#[repr(u32)]
enum Error {
    #[error("ERROR_INVALID_HANDLE")]
    Handle = ERROR_INVALID_HANDLE,
    #[error("ERROR_INVALID_PARAMETER")]
    Parameter = ERROR_INVALID_PARAMETER,
    #[error("ERROR_INVALID_DATA")]
    Data = ERROR_INVALID_DATA,
    #[error("ERROR_INVALID_PIXEL_FORMAT")]
    PixelFormat = ERROR_INVALID_PIXEL_FORMAT,
    #[error("ERROR_INVALID_OPERATION")]
    Operation = ERROR_INVALID_OPERATION,
    #[error("ERROR_INVALID_VERSION_ARB")]
    Version = ERROR_INVALID_VERSION_ARB as u32,
    #[error("ERROR_INVALID_PROFILE_ARB")]
    Profile = ERROR_INVALID_PROFILE_ARB as u32,
    #[error("ERROR_DC_NOT_FOUND")]
    NoContext = ERROR_DC_NOT_FOUND,
    #[error("ERROR_BUSY")]
    Busy = ERROR_BUSY,
    #[error("ERROR_NOT_ENOUGH_MEMORY")]
    Memory = ERROR_NOT_ENOUGH_MEMORY,
    #[error("ERROR_PROC_NOT_FOUND")]
    NoFunction = ERROR_PROC_NOT_FOUND,
    #[error("ERROR_NOT_SUPPORTED")]
    Unsupported = ERROR_NOT_SUPPORTED,
}

type Outcome<T = ()> = Result<T, Error>;

/// Runs the body of a WGL function. A failure gives zero, and is kept for `GetLastError`.
fn call<T: Default>(name: &str, body: impl FnOnce() -> Outcome<T>) -> T {
    let logged = || body().inspect_err(|error| log_error(format_args!("{name}: {error}")));
    guarded(Err(Error::Memory), logged).unwrap_or_else(|error| {
        // SAFETY: it takes only a number. It comes last, since reading a thread-local resets the error.
        unsafe { SetLastError(error as u32) };
        T::default()
    })
}

/// `call` for a function that says whether it succeeded.
fn attempt(name: &str, body: impl FnOnce() -> Outcome) -> Bool {
    call(name, || body().map(|()| TRUE))
}

fn require(condition: bool, error: Error) -> Outcome {
    if condition { Ok(()) } else { Err(error) }
}

fn require_dc(dc: Dc) -> Outcome {
    require(dc.is_valid(), Error::Handle)
}
