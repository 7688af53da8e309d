//! Versions, extensions and function addresses (§3.3 and §3.11).

use super::call;
use super::displays::Session;
use crate::api::handles::{Handle, extension_string, function_named};
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use crate::window::{offers_es, offers_srgb};
use once_cell::sync::Lazy;
use std::ffi::{CStr, CString, c_char, c_void};
use std::ptr::null;

const CLIENT_EXTENSIONS: &CStr = c"EGL_EXT_client_extensions EGL_EXT_device_base EGL_EXT_device_enumeration \
    EGL_EXT_device_query EGL_EXT_platform_base EGL_EXT_platform_device EGL_EXT_platform_x11 \
    EGL_KHR_client_get_all_proc_addresses EGL_KHR_platform_x11 EGL_MESA_platform_surfaceless";

static DISPLAY_EXTENSIONS: Lazy<CString> = Lazy::new(|| {
    const ALWAYS: &str = "EGL_KHR_create_context EGL_KHR_get_all_proc_addresses EGL_KHR_no_config_context \
        EGL_KHR_surfaceless_context EGL_MESA_configless_context";
    extension_string(&[(true, ALWAYS), (offers_srgb(), " EGL_KHR_gl_colorspace")])
});

#[unsafe(export_name = symbol!(eglQueryString))]
pub extern "C" fn eglQueryString(display: Handle, name: i32) -> *const c_char {
    call(null(), || {
        if !(display.is_null() && matches!(name, EGL_EXTENSIONS | EGL_VERSION)) {
            Session::of(display)?;
        }
        let text = match name {
            EGL_EXTENSIONS if display.is_null() => CLIENT_EXTENSIONS,
            EGL_EXTENSIONS => DISPLAY_EXTENSIONS.as_c_str(),
            EGL_VERSION => c"1.5 pointgl",
            EGL_VENDOR => c"pointgl",
            EGL_CLIENT_APIS if offers_es() => c"OpenGL OpenGL_ES",
            EGL_CLIENT_APIS => c"OpenGL",
            _ => return Err(EGL_BAD_PARAMETER),
        };
        Ok(text.as_ptr())
    })
}

#[unsafe(export_name = symbol!(eglGetProcAddress))]
pub unsafe extern "C" fn eglGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the module's promise.
    call(null(), || Ok(unsafe { function_named(name) }))
}
