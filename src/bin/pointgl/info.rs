//! `pointgl info`: asks the library, as any program would.

use crate::registry::*;
use crate::{Failure, library};
use std::ffi::{CStr, CString, c_char, c_void};
use std::io::Write;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;
use std::process::ExitCode;

macro_rules! named {
    ($($name:ident),+ $(,)?) => { [$((stringify!($name), $name)),+] };
}

const STRINGS: [(&str, GLenum); 4] = named![GL_VENDOR, GL_RENDERER, GL_VERSION, GL_SHADING_LANGUAGE_VERSION];

const LIMITS: [(&str, GLenum); 28] = named![
    GL_ALIASED_POINT_SIZE_RANGE,
    GL_SMOOTH_POINT_SIZE_RANGE,
    GL_SMOOTH_POINT_SIZE_GRANULARITY,
    GL_ALIASED_LINE_WIDTH_RANGE,
    GL_SMOOTH_LINE_WIDTH_RANGE,
    GL_SUBPIXEL_BITS,
    GL_MAX_VIEWPORT_DIMS,
    GL_MAX_RENDERBUFFER_SIZE,
    GL_MAX_SAMPLES,
    GL_MAX_TEXTURE_SIZE,
    GL_MAX_3D_TEXTURE_SIZE,
    GL_MAX_CUBE_MAP_TEXTURE_SIZE,
    GL_MAX_TEXTURE_UNITS,
    GL_MAX_TEXTURE_IMAGE_UNITS,
    GL_MAX_VERTEX_ATTRIBS,
    GL_MAX_VERTEX_UNIFORM_COMPONENTS,
    GL_MAX_DRAW_BUFFERS,
    GL_MAX_LIGHTS,
    GL_MAX_CLIP_PLANES,
    GL_MAX_MODELVIEW_STACK_DEPTH,
    GL_MAX_PROJECTION_STACK_DEPTH,
    GL_MAX_TEXTURE_STACK_DEPTH,
    GL_MAX_ATTRIB_STACK_DEPTH,
    GL_MAX_CLIENT_ATTRIB_STACK_DEPTH,
    GL_MAX_NAME_STACK_DEPTH,
    GL_MAX_LIST_NESTING,
    GL_MAX_EVAL_ORDER,
    GL_MAX_PIXEL_MAP_TABLE,
];

pub fn print() -> Result<ExitCode, Failure> {
    // SAFETY: the launcher has one thread.
    unsafe { std::env::set_var(crate::host::settings::ALL_EXTENSIONS.name, "all") };
    let path = library::Libraries::find()?.folder.join(library::FILE_NAME);
    let report = describe(&Library::open(&path)?, &path)?.join("\n");
    match writeln!(std::io::stdout(), "{report}") {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => Err(Failure::Launcher(error.to_string())),
        _ => Ok(ExitCode::SUCCESS),
    }
}

fn describe(library: &Library, path: &Path) -> Result<Vec<String>, Failure> {
    type Handle = *mut c_void;
    let create: extern "C" fn(GLenum, Handle) -> Handle = library.function(c"OSMesaCreateContext")?;
    let make_current: extern "C" fn(Handle, &mut u32, GLenum, GLsizei, GLsizei) -> GLboolean =
        library.function(c"OSMesaMakeCurrent")?;
    let get_string: extern "C" fn(GLenum) -> *const c_char = library.function(c"glGetString")?;
    let get_doubles: extern "C" fn(GLenum, &mut [f64; 2]) = library.function(c"glGetDoublev")?;
    let vector_level: extern "C" fn() -> *const c_char = library.function(c"pointglVectorLevel")?;
    let thread_count: extern "C" fn() -> usize = library.function(c"pointglThreadCount")?;
    if make_current(create(GL_RGBA, std::ptr::null_mut()), Box::leak(Box::new(0)), GL_UNSIGNED_BYTE, 1, 1) == 0 {
        return Err(Failure::Launcher("the library made no context".into()));
    }

    let row = |name: &str, value: String| format!("{name:36}{value}");
    let mut lines = vec![
        format!("pointgl {}", env!("CARGO_PKG_VERSION")),
        row("Library", path.display().to_string()),
        row("Vector level", text_at(vector_level())),
        row("Threads", thread_count().to_string()),
    ];
    lines.extend(STRINGS.map(|(name, code)| row(name, text_at(get_string(code)))));
    lines.push("\nLimits".into());
    lines.extend(LIMITS.map(|(name, code)| {
        let mut values = [f64::NAN; 2];
        get_doubles(code, &mut values);
        let written: Vec<_> = values.iter().filter(|value| !value.is_nan()).map(f64::to_string).collect();
        row(&format!("  {name}"), written.join(", "))
    }));
    lines.push("\nExtensions".into());
    let mut extensions: Vec<_> =
        text_at(get_string(GL_EXTENSIONS)).split_whitespace().map(|e| format!("  {e}")).collect();
    extensions.sort();
    Ok([lines, extensions].concat())
}

fn text_at(string: *const c_char) -> String {
    // SAFETY: the library and the loader give null or a C string.
    if string.is_null() { String::new() } else { unsafe { CStr::from_ptr(string) }.to_string_lossy().into() }
}

struct Library(*mut c_void);

impl Library {
    fn open(path: &Path) -> Result<Self, Failure> {
        let path = CString::new(path.as_os_str().as_bytes()).unwrap_or_default();
        // SAFETY: the path is a C string.
        Self::loaded(unsafe { libc::dlopen(path.as_ptr(), libc::RTLD_NOW) }).map(Self)
    }

    /// `F` must be the function's pointer type.
    fn function<F>(&self, name: &CStr) -> Result<F, Failure> {
        // SAFETY: the handle is open, and `describe` gives each name the prototype that our headers do.
        unsafe { Self::loaded(libc::dlsym(self.0, name.as_ptr())).map(|address| std::mem::transmute_copy(&address)) }
    }

    fn loaded(address: *mut c_void) -> Result<*mut c_void, Failure> {
        // SAFETY: dlerror takes no arguments.
        if address.is_null() { Err(Failure::Launcher(text_at(unsafe { libc::dlerror() }))) } else { Ok(address) }
    }
}
