//! Waiting, fences and images (§3.8 and §3.9).

use super::contexts::binding;
use super::displays::Session;
use super::{Attribute, Boolean, Outcome, answer, attempt, call, read_attributes, require};
use crate::api::handles::Handle;
use crate::context::{Context, current};
use crate::host::cancellation;
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use std::ffi::c_void;
use std::ptr::null_mut;

fn require_fence(display: Handle, fence: Handle) -> Outcome {
    require(Session::of(display)?.fences.get(fence).is_some(), EGL_BAD_PARAMETER)
}

fn require_current_on(display: Handle) -> Outcome {
    require(binding().is_some_and(|binding| binding.session.handle == display), EGL_BAD_MATCH)
}

#[unsafe(export_name = symbol!(eglWaitClient))]
pub extern "C" fn eglWaitClient() -> Boolean {
    let waited = attempt(|| {
        binding().and_then(|_| current::with(Context::finish_and_show));
        Ok(())
    });
    cancellation::point();
    waited
}

#[unsafe(export_name = symbol!(eglWaitGL))]
pub extern "C" fn eglWaitGL() -> Boolean {
    eglWaitClient()
}

#[unsafe(export_name = symbol!(eglWaitNative))]
pub extern "C" fn eglWaitNative(engine: i32) -> Boolean {
    attempt(|| {
        require(engine == EGL_CORE_NATIVE_ENGINE, EGL_BAD_PARAMETER)?;
        if let Some(surface) = binding().as_ref().and_then(|binding| binding.draw()) {
            surface.canvas.catch_up_with_x();
        }
        Ok(())
    })
}

/// Drawing finishes within this call, so every fence is signalled from the start.
#[unsafe(export_name = symbol!(eglCreateSync))]
pub unsafe extern "C" fn eglCreateSync(display: Handle, kind: i32, list: *const Attribute) -> Handle {
    call(null_mut(), || {
        let session = Session::of(display)?;
        require(kind == EGL_SYNC_FENCE, EGL_BAD_PARAMETER)?;
        // SAFETY: the module's promise.
        require(unsafe { read_attributes(list) }.next().is_none(), EGL_BAD_ATTRIBUTE)?;
        require_current_on(display)?;
        current::with(Context::finish);
        Ok(session.fences.insert(()))
    })
}

#[unsafe(export_name = symbol!(eglDestroySync))]
pub extern "C" fn eglDestroySync(display: Handle, fence: Handle) -> Boolean {
    attempt(|| require(Session::of(display)?.fences.remove(fence).is_some(), EGL_BAD_PARAMETER))
}

#[unsafe(export_name = symbol!(eglClientWaitSync))]
pub extern "C" fn eglClientWaitSync(display: Handle, fence: Handle, _flags: i32, _timeout: u64) -> i32 {
    call(0, || require_fence(display, fence).map(|()| EGL_CONDITION_SATISFIED))
}

#[unsafe(export_name = symbol!(eglWaitSync))]
pub extern "C" fn eglWaitSync(display: Handle, fence: Handle, flags: i32) -> Boolean {
    attempt(|| {
        require_fence(display, fence).and(require(flags == 0, EGL_BAD_PARAMETER)).and(require_current_on(display))
    })
}

#[unsafe(export_name = symbol!(eglGetSyncAttrib))]
pub unsafe extern "C" fn eglGetSyncAttrib(display: Handle, fence: Handle, name: i32, value: *mut Attribute) -> Boolean {
    let attribute = match name {
        EGL_SYNC_TYPE => Ok(EGL_SYNC_FENCE),
        EGL_SYNC_STATUS => Ok(EGL_SIGNALED),
        EGL_SYNC_CONDITION => Ok(EGL_SYNC_PRIOR_COMMANDS_COMPLETE),
        _ => Err(EGL_BAD_ATTRIBUTE),
    };
    // SAFETY: the module's promise.
    unsafe { answer(value, || require_fence(display, fence).and(attribute).map(|found| found as Attribute)) }
}

/// OpenGL 1.5 has no call that takes an image, so no target is offered.
#[unsafe(export_name = symbol!(eglCreateImage))]
pub extern "C" fn eglCreateImage(
    display: Handle,
    _context: Handle,
    _target: i32,
    _buffer: *mut c_void,
    _list: *const Attribute,
) -> Handle {
    call(null_mut(), || Session::of(display).and(Err(EGL_BAD_PARAMETER)))
}

#[unsafe(export_name = symbol!(eglDestroyImage))]
pub extern "C" fn eglDestroyImage(display: Handle, _image: Handle) -> Boolean {
    attempt(|| Session::of(display).and(Err(EGL_BAD_PARAMETER)))
}
