//! Microsoft's exports for what we lack: overlay and underlay planes, OpenGL in metafiles, and its drivers' own needs.

use super::{Error, call};

/// Each parameter takes one word of the stack, and stdcall has the function pop them.
macro_rules! refuse {
    ($error:ident: $($name:ident($($parameter:ident),*))+) => {$(
        #[unsafe(no_mangle)]
        pub extern "system" fn $name($($parameter: usize),*) -> usize {
            let _ = [$($parameter),*];
            call(stringify!($name), || Err(Error::$error))
        }
    )+};
}

refuse!(Parameter:
    wglDescribeLayerPlane(dc, format, layer, bytes, description)
    wglGetLayerPaletteEntries(dc, layer, first, count, colors)
    wglSetLayerPaletteEntries(dc, layer, first, count, colors)
    wglRealizeLayerPalette(dc, layer, realize)
);

refuse!(Unsupported:
    GlmfBeginGlsBlock(dc)
    GlmfCloseMetaFile(dc)
    GlmfEndGlsBlock(dc)
    GlmfEndPlayback(dc)
    GlmfInitPlayback(dc, header, area)
    GlmfPlayGlsRecord(dc, bytes, record, bounds)
    glDebugEntry(option, value)
    wglGetDefaultProcAddress(name)
);
