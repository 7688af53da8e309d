//! The command line. Each option stands for a `POINTGL_*` variable, and takes the same values.

use crate::host::settings::{self, Variable};
use clap::{Args, Parser};
use std::ffi::OsString;

const EXAMPLES: &str = "\
Examples:
  pointgl run glxgears
  pointgl run --show-fps --threads 4 neverball
  pointgl run --log-errors ./viewer model.ply
  pointgl run --headless --stop-after 30 --save-to gears.png glxgears
  pointgl run --save-frames 1,100-200 --save-to frames/%04d.png glxgears
  pointgl info";

pub const HEADLESS: Variable<bool> = settings::switch("POINTGL_HEADLESS");

pub const SCREEN: Variable<[u16; 2]> = Variable {
    name: "POINTGL_SCREEN",
    accepted: "WIDTHxHEIGHT, each from 1 to 16384, such as 1920x1080",
    parse: |text| {
        let side = |digits: &str| digits.parse().ok().filter(|side| (1..=16384).contains(side));
        let (width, height) = text.split_once('x')?;
        Some([side(width)?, side(height)?])
    },
};

/// Legacy OpenGL in software, with exact and fast points
#[derive(Parser)]
#[command(name = "pointgl", version, after_help = EXAMPLES)]
pub enum Action {
    /// Run a program with pointgl in place of the system's OpenGL
    #[command(after_help = EXAMPLES)]
    Run(Box<RunOptions>),
    /// Print the version, vector level, threads, limits and extensions
    Info,
}

#[derive(Args)]
pub struct RunOptions {
    /// Give the program an X server of its own (Xvfb) [POINTGL_HEADLESS=1]
    #[arg(long)]
    headless: bool,
    /// That server's screen; by default 1280x1024 [POINTGL_SCREEN]
    #[arg(long, value_name = "WxH", value_parser = checked(&SCREEN))]
    screen: Option<String>,
    /// Save these frames as PNG: all, or a list such as 1,10-20,100- [POINTGL_SAVE_FRAMES]
    #[arg(long, value_name = "FRAMES", value_parser = checked(&settings::SAVE_FRAMES))]
    save_frames: Option<String>,
    /// Where to save: a folder, or a .png name that may hold %d or %04d. Without --save-frames, saves the frame of
    /// --stop-after, or else all [POINTGL_SAVE_TO]
    #[arg(long, value_name = "PATH", value_parser = checked(&settings::SAVE_TO))]
    save_to: Option<String>,
    /// End the program, with status 0, after this many frames [POINTGL_STOP_AFTER]
    #[arg(long, value_name = "N", value_parser = checked(&settings::STOP_AFTER))]
    stop_after: Option<String>,
    /// Print the frame rate to standard error [POINTGL_SHOW_FPS=1]
    #[arg(long)]
    show_fps: bool,
    /// Print each GL error with its call and reason, and the log of each failed shader [POINTGL_LOG_ERRORS=1]
    #[arg(long)]
    log_errors: bool,
    /// Threads that draw: auto (one for each core), or 1 to 256 [POINTGL_THREADS]
    #[arg(long, value_name = "N", value_parser = checked(&settings::THREADS))]
    threads: Option<String>,
    /// Vector level: auto, scalar, sse2, sse4.2, avx2 or neon [POINTGL_SIMD]
    #[arg(long, value_name = "LEVEL", value_parser = checked(&settings::SIMD))]
    simd: Option<String>,
    /// Wide points vanish with their center, or slide off the edge: center or edge [POINTGL_POINT_CLIP]
    #[arg(long, value_name = "RULE", value_parser = checked(&settings::POINT_CLIP))]
    point_clip: Option<String>,
    /// The highest version of OpenGL to offer: 1.5, 2.0, 2.1, or 3.0 to 3.3 [POINTGL_GL_VERSION]
    #[arg(long, value_name = "VERSION", value_parser = checked(&settings::GL_VERSION))]
    gl_version: Option<String>,
    /// What GL_EXTENSIONS names: auto (a short list for programs that ask for no version), or all [POINTGL_EXTENSIONS]
    #[arg(long, value_name = "LIST", value_parser = checked(&settings::ALL_EXTENSIONS))]
    extensions: Option<String>,
    /// The program and its arguments
    #[arg(value_name = "PROGRAM", required = true, trailing_var_arg = true)]
    pub command: Vec<OsString>,
}

fn checked<T>(variable: &'static Variable<T>) -> impl Fn(&str) -> Result<String, String> + Clone {
    move |text| (variable.parse)(text).map(|_| text.into()).ok_or_else(|| format!("expected {}", variable.accepted))
}

impl RunOptions {
    /// The variables that the given options stand for.
    pub fn variables(&self) -> impl Iterator<Item = (&'static str, &str)> {
        let switch = |given: bool| given.then_some("1");
        let all = [
            (HEADLESS.name, switch(self.headless)),
            (SCREEN.name, self.screen.as_deref()),
            (settings::SAVE_FRAMES.name, self.save_frames.as_deref()),
            (settings::SAVE_TO.name, self.save_to.as_deref()),
            (settings::STOP_AFTER.name, self.stop_after.as_deref()),
            (settings::SHOW_FPS.name, switch(self.show_fps)),
            (settings::LOG_ERRORS.name, switch(self.log_errors)),
            (settings::THREADS.name, self.threads.as_deref()),
            (settings::SIMD.name, self.simd.as_deref()),
            (settings::POINT_CLIP.name, self.point_clip.as_deref()),
            (settings::GL_VERSION.name, self.gl_version.as_deref()),
            (settings::ALL_EXTENSIONS.name, self.extensions.as_deref()),
        ];
        all.into_iter().filter_map(|(name, value)| Some((name, value?)))
    }
}
