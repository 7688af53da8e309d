//! The names that extensions gave to what GLX 1.4 now has. Each passes on the module's promises.

use super::configs::*;
use super::contexts::*;
use super::drawables::*;
use super::strings::glXGetProcAddress;
use super::{Bool, Xid};
use crate::api::handles::Handle;
use crate::host::stack_alignment::symbol;
use crate::window::x11::NativeDisplay;
use std::ffi::{c_char, c_int, c_uint, c_ulong, c_void};
use std::ptr::null;
use x11_dl::xlib::XVisualInfo;

#[unsafe(export_name = symbol!(glXGetProcAddressARB))]
pub unsafe extern "C" fn glXGetProcAddressARB(name: *const c_char) -> *const c_void {
    unsafe { glXGetProcAddress(name) }
}

#[unsafe(export_name = symbol!(glXChooseFBConfigSGIX))]
pub unsafe extern "C" fn glXChooseFBConfigSGIX(
    display: NativeDisplay,
    screen: c_int,
    attributes: *const c_int,
    count: *mut c_int,
) -> *mut Handle {
    unsafe { glXChooseFBConfig(display, screen, attributes, count) }
}

#[unsafe(export_name = symbol!(glXGetFBConfigAttribSGIX))]
pub unsafe extern "C" fn glXGetFBConfigAttribSGIX(
    display: NativeDisplay,
    config: Handle,
    name: c_int,
    value: *mut c_int,
) -> c_int {
    unsafe { glXGetFBConfigAttrib(display, config, name, value) }
}

#[unsafe(export_name = symbol!(glXGetVisualFromFBConfigSGIX))]
pub unsafe extern "C" fn glXGetVisualFromFBConfigSGIX(display: NativeDisplay, config: Handle) -> *mut XVisualInfo {
    unsafe { glXGetVisualFromFBConfig(display, config) }
}

#[unsafe(export_name = symbol!(glXCreateContextWithConfigSGIX))]
pub unsafe extern "C" fn glXCreateContextWithConfigSGIX(
    display: NativeDisplay,
    config: Handle,
    render_type: c_int,
    share: Handle,
    direct: Bool,
) -> Handle {
    unsafe { glXCreateNewContext(display, config, render_type, share, direct) }
}

#[unsafe(export_name = symbol!(glXCreateGLXPixmapWithConfigSGIX))]
pub unsafe extern "C" fn glXCreateGLXPixmapWithConfigSGIX(display: NativeDisplay, config: Handle, pixmap: Xid) -> Xid {
    unsafe { glXCreatePixmap(display, config, pixmap, null()) }
}

#[unsafe(export_name = symbol!(glXCreateGLXPbufferSGIX))]
pub unsafe extern "C" fn glXCreateGLXPbufferSGIX(
    display: NativeDisplay,
    config: Handle,
    width: c_uint,
    height: c_uint,
    attributes: *const c_int,
) -> Xid {
    unsafe { create_pbuffer(display, config, [width as c_int, height as c_int], attributes) }
}

#[unsafe(export_name = symbol!(glXDestroyGLXPbufferSGIX))]
pub unsafe extern "C" fn glXDestroyGLXPbufferSGIX(display: NativeDisplay, pbuffer: Xid) {
    unsafe { glXDestroyPbuffer(display, pbuffer) }
}

#[unsafe(export_name = symbol!(glXQueryGLXPbufferSGIX))]
pub unsafe extern "C" fn glXQueryGLXPbufferSGIX(display: NativeDisplay, pbuffer: Xid, name: c_int, value: *mut c_uint) {
    unsafe { glXQueryDrawable(display, pbuffer, name, value) }
}

#[unsafe(export_name = symbol!(glXSelectEventSGIX))]
pub unsafe extern "C" fn glXSelectEventSGIX(display: NativeDisplay, drawable: Xid, mask: c_ulong) {
    unsafe { glXSelectEvent(display, drawable, mask) }
}

#[unsafe(export_name = symbol!(glXGetSelectedEventSGIX))]
pub unsafe extern "C" fn glXGetSelectedEventSGIX(display: NativeDisplay, drawable: Xid, mask: *mut c_ulong) {
    unsafe { glXGetSelectedEvent(display, drawable, mask) }
}

#[unsafe(export_name = symbol!(glXMakeCurrentReadSGI))]
pub unsafe extern "C" fn glXMakeCurrentReadSGI(display: NativeDisplay, draw: Xid, read: Xid, context: Handle) -> Bool {
    unsafe { glXMakeContextCurrent(display, draw, read, context) }
}

#[unsafe(export_name = symbol!(glXGetCurrentReadDrawableSGI))]
pub extern "C" fn glXGetCurrentReadDrawableSGI() -> Xid {
    glXGetCurrentReadDrawable()
}

#[unsafe(export_name = symbol!(glXGetCurrentDisplayEXT))]
pub extern "C" fn glXGetCurrentDisplayEXT() -> NativeDisplay {
    glXGetCurrentDisplay()
}
