//! `EGL_EXT_device_base`, through which headless programs often find a display. The one device is the processor.

use super::displays::Session;
use super::{Attribute, Boolean, answer, call, require};
use crate::api::handles::{Handle, store};
use crate::host::stack_alignment::symbol;
use crate::registry::egl::*;
use std::ffi::c_char;

pub const THE_DEVICE: Handle = std::ptr::without_provenance_mut(0x5000_0000);

#[unsafe(export_name = symbol!(eglQueryDevicesEXT))]
pub unsafe extern "C" fn eglQueryDevicesEXT(room: i32, devices: *mut Handle, count: *mut i32) -> Boolean {
    // SAFETY: the module's promise.
    unsafe {
        answer(count, || {
            require(devices.is_null() || room > 0, EGL_BAD_PARAMETER)?;
            store(devices, THE_DEVICE);
            Ok(1)
        })
    }
}

#[unsafe(export_name = symbol!(eglQueryDeviceStringEXT))]
pub extern "C" fn eglQueryDeviceStringEXT(device: Handle, name: i32) -> *const c_char {
    call(std::ptr::null(), || {
        require(device == THE_DEVICE, EGL_BAD_DEVICE_EXT)?;
        require(name == EGL_EXTENSIONS, EGL_BAD_PARAMETER).map(|()| c"EGL_MESA_device_software".as_ptr())
    })
}

/// The extension itself defines no attribute.
#[unsafe(export_name = symbol!(eglQueryDeviceAttribEXT))]
pub extern "C" fn eglQueryDeviceAttribEXT(device: Handle, _name: i32, _value: *mut Attribute) -> Boolean {
    call(0, || Err(if device == THE_DEVICE { EGL_BAD_ATTRIBUTE } else { EGL_BAD_DEVICE_EXT }))
}

#[unsafe(export_name = symbol!(eglQueryDisplayAttribEXT))]
pub unsafe extern "C" fn eglQueryDisplayAttribEXT(display: Handle, name: i32, value: *mut Attribute) -> Boolean {
    let device = || {
        Session::of(display)?;
        require(name == EGL_DEVICE_EXT, EGL_BAD_ATTRIBUTE).map(|()| THE_DEVICE.addr() as Attribute)
    };
    // SAFETY: the module's promise.
    unsafe { answer(value, device) }
}
