//! The functions of extensions that we lack. The system's libGL exports them, and programs bind every name as they
//! load. `glXGetProcAddress` does not know them, since some programs take an address as proof of support.

use crate::api::entry::uncancelled;
use crate::host::stack_alignment::symbol;
use crate::host::warn;
use crate::registry::glx::GLX_BAD_CONTEXT;
use std::sync::atomic::{AtomicBool, Ordering};

fn announce(name: &str, announced: &AtomicBool) {
    if !announced.swap(true, Ordering::Relaxed) {
        uncancelled((), || warn(format_args!("{name} is not implemented")));
    }
}

/// Ignoring the arguments and returning an integer suits every prototype under the C calling convention.
macro_rules! refuse_with {
    ($result:expr; $($name:ident)+) => {$(
        #[unsafe(export_name = symbol!($name))]
        pub extern "C" fn $name() -> usize {
            static ANNOUNCED: AtomicBool = AtomicBool::new(false);
            announce(stringify!($name), &ANNOUNCED);
            $result
        }
    )+};
}

// For these, zero would mean success.
refuse_with! { GLX_BAD_CONTEXT as usize;
    glXBindChannelToWindowSGIX glXBindHyperpipeSGIX glXBindVideoCaptureDeviceNV glXBindVideoDeviceNV
    glXBindVideoImageNV glXChannelRectSGIX glXChannelRectSyncSGIX glXDestroyHyperpipeConfigSGIX glXGetGPUInfoAMD
    glXGetVideoDeviceNV glXGetVideoInfoNV glXGetVideoSyncSGI glXHyperpipeAttribSGIX glXHyperpipeConfigSGIX
    glXQueryChannelDeltasSGIX glXQueryChannelRectSGIX glXQueryContextInfoEXT glXQueryHyperpipeAttribSGIX
    glXQueryHyperpipeBestAttribSGIX glXQueryVideoCaptureDeviceNV glXReleaseVideoDeviceNV glXReleaseVideoImageNV
    glXSendPbufferToVideoNV glXWaitVideoSyncSGI
}

refuse_with! { 0;
    glXAllocateMemoryNV glXBindSwapBarrierNV glXBindSwapBarrierSGIX glXBindTexImageEXT glXBlitContextFramebufferAMD
    glXCopyBufferSubDataNV glXCopyImageSubDataNV glXCopySubBufferMESA glXCreateAssociatedContextAMD
    glXCreateAssociatedContextAttribsAMD glXCreateGLXPixmapMESA glXCushionSGI glXDelayBeforeSwapNV
    glXDeleteAssociatedContextAMD glXEnumerateVideoCaptureDevicesNV glXEnumerateVideoDevicesNV glXFreeContextEXT
    glXFreeMemoryNV glXGetAGPOffsetMESA glXGetContextGPUIDAMD glXGetContextIDEXT glXGetCurrentAssociatedContextAMD
    glXGetDriverConfig glXGetGPUIDsAMD glXGetMscRateOML glXGetRefreshRateSGI glXGetScreenDriver glXGetSyncValuesOML
    glXGetTransparentIndexSUN glXImportContextEXT glXJoinSwapGroupNV glXJoinSwapGroupSGIX
    glXLockVideoCaptureDeviceNV glXMakeAssociatedContextCurrentAMD glXNamedCopyBufferSubDataNV
    glXQueryCurrentRendererIntegerMESA glXQueryCurrentRendererStringMESA glXQueryFrameCountNV
    glXQueryHyperpipeConfigSGIX glXQueryHyperpipeNetworkSGIX glXQueryMaxSwapBarriersSGIX glXQueryMaxSwapGroupsNV
    glXQueryRendererIntegerMESA glXQueryRendererStringMESA glXQuerySwapGroupNV glXReleaseBuffersMESA
    glXReleaseTexImageEXT glXReleaseVideoCaptureDeviceNV glXResetFrameCountNV glXSet3DfxModeMESA
    glXSwapBuffersMscOML glXWaitForMscOML glXWaitForSbcOML
}
