//! The list of extensions, and looking up their functions.

use super::{Error, call, require_dc};
use crate::api::handles::{extension_string, function_named};
use crate::window::gdi::Dc;
use crate::window::{offers_es, offers_srgb};
use std::ffi::{CString, c_char, c_void};
use std::sync::LazyLock;

static EXTENSIONS: LazyLock<CString> = LazyLock::new(|| {
    extension_string(&[
        (true, "WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_extensions_string "),
        (true, "WGL_ARB_multisample WGL_ARB_pixel_format WGL_EXT_extensions_string WGL_EXT_swap_control "),
        (offers_srgb(), "WGL_ARB_framebuffer_sRGB WGL_EXT_framebuffer_sRGB "),
        (offers_es(), "WGL_EXT_create_context_es_profile WGL_EXT_create_context_es2_profile "),
    ])
});

#[unsafe(no_mangle)]
pub extern "system" fn wglGetExtensionsStringARB(dc: Dc) -> *const c_char {
    call("wglGetExtensionsStringARB", || require_dc(dc).map(|()| EXTENSIONS.as_ptr()))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetExtensionsStringEXT() -> *const c_char {
    call("wglGetExtensionsStringEXT", || Ok(EXTENSIONS.as_ptr()))
}

/// Unlike Microsoft's, it needs no context, and also gives the functions of OpenGL 1.1.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetProcAddress(name: *const c_char) -> *const c_void {
    // SAFETY: the module's promise.
    let find = || Some(unsafe { function_named(name) }).filter(|address| !address.is_null()).ok_or(Error::NoFunction);
    call("wglGetProcAddress", find)
}
