//! What surrounds every `gl*` call: the current context, the floating-point mode, panics and errors.

use crate::context::profile::NO_SUCH_FUNCTION;
use crate::context::vertex::Quickly;
use crate::context::{Context, current};
use crate::host::fork::Lock;
use crate::host::{cancellation, float_environment, warn};
use crate::registry::{Availability, GLsizei};
use crate::state::{GlError, GlResult};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::atomic::{AtomicUsize, Ordering};

pub static CAUGHT_PANICS: AtomicUsize = AtomicUsize::new(0);

/// Runs the body of an exported function, and gives `fallback` if it panics.
#[inline(always)]
pub fn guarded<T>(fallback: T, body: impl FnOnce() -> T) -> T {
    let result = caught(fallback, || float_environment::with_default(body));
    if current::with(|cx| cx.debug.has_undelivered()) == Some(true) {
        deliver_messages();
    }
    result
}

/// `guarded` for the calls of a window system, which may wait. A thread that is cancelled meanwhile goes on.
pub fn uncancelled<T>(fallback: T, body: impl FnOnce() -> T) -> T {
    cancellation::postponed(|| guarded(fallback, body))
}

#[inline(always)]
fn caught<T>(fallback: T, body: impl FnOnce() -> T) -> T {
    catch_unwind(AssertUnwindSafe(body)).unwrap_or_else(|_| {
        CAUGHT_PANICS.fetch_add(1, Ordering::Relaxed);
        fallback
    })
}

/// Runs a GL function on the current context. Without one, or after an error, the result is zero.
#[inline(always)]
pub fn call<T: Default, const N: usize>(
    availability: Availability,
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
    body: impl Fn(&mut Context) -> GlResult<T>,
) -> T {
    let (mut result, mut failure) = (T::default(), None);
    on_current_context(availability, &mut |cx| body(cx).map(|value| result = value), &mut failure);
    if let Some(error) = failure {
        report(error, name, &arguments());
    }
    result
}

/// `call` for a body that ends a frame, where a thread that only draws can be cancelled.
#[inline(always)]
pub fn call_and_allow_cancellation<const N: usize>(
    availability: Availability,
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
    body: impl Fn(&mut Context) -> GlResult,
) {
    call(availability, name, arguments, body);
    cancellation::point();
}

/// One copy serves all the exports, which halves the time that they take to compile.
///
/// Here and below, only pointers pass through `caught`. Larger values would be stored in parts and loaded whole, which
/// stalls for longer than most calls take.
#[inline(never)]
fn on_current_context(
    availability: Availability,
    body: &mut dyn FnMut(&mut Context) -> GlResult,
    failure: &mut Option<GlError>,
) {
    let mut checked =
        |cx: &mut Context| note(cx.profile.require_function(availability).and_then(|()| body(cx)), failure);
    guarded((), || _ = current::with(&mut checked));
}

#[inline(always)]
fn note(result: GlResult, failure: &mut Option<GlError>) {
    if let Err(error) = result {
        *failure = Some(error);
    }
}

/// `call` for a body that only moves values, or that sets the floating-point mode itself before it computes.
#[inline(always)]
pub fn call_without_arithmetic<const N: usize>(
    availability: Availability,
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
    body: impl Fn(&mut Context) -> GlResult,
) {
    let mut failure = None;
    caught(
        (),
        #[inline(always)]
        || {
            current::with(
                #[inline(always)]
                |cx| note(cx.profile.require_function(availability).and_then(|()| body(cx)), &mut failure),
            );
        },
    );
    if let Some(error) = failure {
        report(error, name, &arguments());
    }
}

/// `call_without_arithmetic` for a function that only the compatibility profile has.
#[inline(always)]
pub fn call_legacy_without_arithmetic<const N: usize>(
    name: &'static str,
    arguments: impl FnOnce() -> [Argument; N],
    body: impl Fn(&mut Context) -> GlResult,
) {
    let mut failure = None;
    caught(
        (),
        #[inline(always)]
        || {
            if current::with_compatibility(
                #[inline(always)]
                |cx| note(body(cx), &mut failure),
            )
            .is_none()
            {
                failure = Some(NO_SUCH_FUNCTION);
            }
        },
    );
    if let Some(error) = failure {
        report(error, name, &arguments());
    }
}

/// Tries the usual case of a call that gives a position or an attribute. False where the call is still to be made.
#[inline(always)]
pub fn try_quickly(body: impl Fn(&mut Quickly) -> GlResult) -> bool {
    caught(
        false,
        #[inline(always)]
        || {
            current::with_held_compatibility(
                #[inline(always)]
                |cx| body(&mut Quickly(cx)).is_ok(),
            ) == Some(true)
        },
    )
}

#[cold]
fn report(error: GlError, name: &str, arguments: &[Argument]) {
    let call = std::fmt::from_fn(|out| {
        let listed: Vec<String> = arguments.iter().map(Argument::to_string).collect();
        write!(out, "{name}({})", listed.join(", "))
    });
    guarded(None, || current::with(|cx| cx.record(&call, error)));
}

/// The context is not borrowed meanwhile, since a callback may call GL.
#[cold]
fn deliver_messages() {
    while let Some(Some((listener, message))) = current::with(|cx| cx.debug.take_undelivered()) {
        let (source, kind, severity) = (message.source.code(), message.kind.code(), message.severity.code());
        let (length, text) = (message.text.len() as GLsizei - 1, message.text.as_ptr().cast());
        if let Some(callback) = listener.callback {
            // SAFETY: the program gave this function and its data to glDebugMessageCallback.
            unsafe { callback(source, kind, message.id, severity, length, text, listener.user_data) };
        }
    }
}

/// The body of every export that we do not implement.
#[inline(never)]
pub fn refuse(name: &'static str) {
    static ANNOUNCED: Lock<Vec<&str>> = Lock::new(Vec::new());
    let error = GlError::InvalidOperation("not implemented");
    guarded(None, || {
        current::with(|cx| {
            cx.record_described(error, format_args!("{name} is not implemented"));
            let mut announced = ANNOUNCED.lock();
            if !announced.contains(&name) {
                announced.push(name);
                warn(format_args!("{name} is not implemented"));
            }
        })
    });
}

/// An argument, as the error log shows it.
pub enum Argument {
    Enum(u32),
    Integer(i64),
    Float(f32),
    Double(f64),
    Pointer(usize),
}

impl std::fmt::Display for Argument {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match *self {
            Self::Enum(code) => write!(out, "{code:#06X}"),
            Self::Integer(value) => value.fmt(out),
            Self::Float(value) => value.fmt(out),
            Self::Double(value) => value.fmt(out),
            Self::Pointer(0) => out.write_str("NULL"),
            Self::Pointer(address) => write!(out, "{address:#x}"),
        }
    }
}

macro_rules! arguments_from {
    ($variant:ident: $($type:ty),+) => {$(
        impl From<$type> for Argument {
            fn from(value: $type) -> Self {
                Self::$variant(value as _)
            }
        }
    )+};
}

arguments_from!(Integer: i8, u8, i16, u16, i32, u32, i64, u64, isize, usize);
arguments_from!(Float: f32);
arguments_from!(Double: f64);

impl<T> From<*const T> for Argument {
    fn from(pointer: *const T) -> Self {
        Self::Pointer(pointer.addr())
    }
}

impl<T> From<*mut T> for Argument {
    fn from(pointer: *mut T) -> Self {
        Self::Pointer(pointer.addr())
    }
}
