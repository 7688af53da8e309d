//! What the user may ask for at each frame: save it, show the frame rate, or stop.

use super::buffers::resolved;
use crate::host::fork::Lock;
use crate::host::settings::settings;
use crate::host::{cancellation, process, warn};
use crate::image::ColorBuffer;
use crate::state::GlResult;
use std::error::Error;
use std::io::{BufWriter, Write};
use std::path::Path;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::{Duration, Instant};

/// Counts a frame that was just shown. Frames of all drawables count together. It may end the process: hold no lock.
pub fn count(picture: impl FnOnce() -> GlResult<ColorBuffer>) {
    static FRAMES: AtomicU64 = AtomicU64::new(0);
    let (settings, frame) = (settings(), FRAMES.fetch_add(1, Ordering::Relaxed) + 1);
    if settings.stop_after.is_some_and(|last| frame > last) {
        // Another thread is ending the process.
        return;
    }
    if settings.save_frames.contains(frame) {
        let path = settings.save_to.of_frame(frame);
        if let Err(error) = cancellation::postponed(|| save(&picture()?, &path)) {
            warn(format_args!("cannot save frame {frame} as {}: {error}", path.display()));
        }
    }
    let is_last = settings.stop_after == Some(frame);
    if settings.show_fps {
        show_rate(frame, is_last);
    }
    if is_last {
        process::stop();
    }
}

fn show_rate(frame: u64, is_last: bool) {
    const PERIOD: Duration = Duration::from_secs(1);
    static PERIOD_START: Lock<Option<(u64, Instant)>> = Lock::new(None);
    PERIOD_START.with(|start| {
        let now = Instant::now();
        let (first, began) = *start.get_or_insert((frame, now));
        if frame > first && (is_last || now - began >= PERIOD) {
            let rate = (frame - first) as f64 / (now - began).as_secs_f64();
            warn(format_args!("frame {frame}: {rate:.1} frames per second"));
            *start = Some((frame, now));
        }
    });
}

/// Leaves out alpha, as a screen does.
fn save(picture: &ColorBuffer, path: &Path) -> Result<(), Box<dyn Error>> {
    let picture = resolved(picture)?;
    let (width, height) = (picture.surface.width(), picture.surface.height());
    path.parent().map(std::fs::create_dir_all).transpose()?;
    let mut encoder = png::Encoder::new(BufWriter::new(std::fs::File::create(path)?), width as u32, height as u32);
    encoder.set_color(png::ColorType::Rgb);
    encoder.set_compression(png::Compression::Fast);
    let mut file = encoder.write_header()?;
    let (mut rows, mut words) = (file.stream_writer()?, vec![0; width]);
    for y in (0..height).rev() {
        picture.surface.read([0, y, 0], &mut words);
        let bytes = words.iter().flat_map(|&word| picture.reorder(word).to_le_bytes().into_iter().take(3));
        rows.write_all(&bytes.collect::<Vec<u8>>())?;
    }
    rows.finish()?;
    Ok(file.finish()?)
}
