//! Versions, extensions and function addresses (§3.3.1, §3.3.2 and §3.3.12).

use super::{Bool, with_display};
use crate::api::entry::uncancelled;
use crate::api::handles::{extension_string, function_named, store};
use crate::host::stack_alignment::symbol;
use crate::registry::glx::*;
use crate::window::x11::NativeDisplay;
use crate::window::{offers_es, offers_srgb};
use once_cell::sync::Lazy;
use std::ffi::{CString, c_char, c_int, c_void};
use std::ptr::null;

static EXTENSIONS: Lazy<CString> = Lazy::new(|| {
    const ALWAYS: &str = "GLX_ARB_create_context GLX_ARB_create_context_profile GLX_ARB_get_proc_address \
        GLX_ARB_multisample GLX_EXT_swap_control GLX_EXT_visual_info GLX_EXT_visual_rating GLX_MESA_swap_control \
        GLX_SGI_make_current_read GLX_SGI_swap_control GLX_SGIX_fbconfig GLX_SGIX_pbuffer ";
    extension_string(&[
        (true, ALWAYS),
        (offers_es(), "GLX_EXT_create_context_es2_profile GLX_EXT_create_context_es_profile "),
        (offers_srgb(), "GLX_ARB_framebuffer_sRGB GLX_EXT_framebuffer_sRGB "),
    ])
});

#[unsafe(export_name = symbol!(glXQueryExtension))]
pub unsafe extern "C" fn glXQueryExtension(display: NativeDisplay, errors: *mut c_int, events: *mut c_int) -> Bool {
    // SAFETY: the module's promise.
    unsafe {
        with_display(display, |display| {
            store(errors, display.glx.first_error.into());
            Some(store(events, display.glx.first_event.into()))
        })
    }
    .is_some()
    .into()
}

#[unsafe(export_name = symbol!(glXQueryVersion))]
pub unsafe extern "C" fn glXQueryVersion(display: NativeDisplay, major: *mut c_int, minor: *mut c_int) -> Bool {
    // SAFETY: the module's promise.
    unsafe { with_display(display, |_| Some([store(major, 1), store(minor, 4)])) }.is_some().into()
}

#[unsafe(export_name = symbol!(glXGetClientString))]
pub extern "C" fn glXGetClientString(_: NativeDisplay, name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => c"pointgl".as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => uncancelled(null(), || EXTENSIONS.as_ptr()),
        _ => null(),
    }
}

/// We are the server's side too.
#[unsafe(export_name = symbol!(glXQueryServerString))]
pub extern "C" fn glXQueryServerString(display: NativeDisplay, _screen: c_int, name: c_int) -> *const c_char {
    glXGetClientString(display, name)
}

#[unsafe(export_name = symbol!(glXQueryExtensionsString))]
pub extern "C" fn glXQueryExtensionsString(display: NativeDisplay, _screen: c_int) -> *const c_char {
    glXGetClientString(display, GLX_EXTENSIONS)
}

#[unsafe(export_name = symbol!(glXGetProcAddress))]
pub unsafe extern "C" fn glXGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the module's promise.
    uncancelled(null(), || unsafe { function_named(name) })
}
