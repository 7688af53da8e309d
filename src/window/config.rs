//! The framebuffer configurations that GLX, EGL and WGL offer.

use crate::context::DrawableFormat;
use crate::context::imaging::framebuffer::FramebufferBits;
use crate::state::limits::SAMPLES;
use std::ffi::c_ulong;

/// In the order that configs sort in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum VisualKind {
    Opaque,
    /// It has alpha, which a compositor shows as translucency.
    Translucent,
    DirectColor,
}

impl VisualKind {
    pub const ALL: [Self; 3] = [Self::Opaque, Self::Translucent, Self::DirectColor];
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Config {
    /// Its place in the list of its screen, from 1.
    pub id: i32,
    pub format: DrawableFormat,
    /// 0 where there is no X screen.
    pub visual: c_ulong,
    pub kind: VisualKind,
}

impl Config {
    pub fn channel_bits(&self, channel: usize) -> i32 {
        self.format.color_bits[channel].into()
    }

    pub fn color_bits(&self) -> i32 {
        (0..4).map(|channel| self.channel_bits(channel)).sum()
    }

    pub fn depth_bits(&self) -> i32 {
        FramebufferBits::from(self.format).depth.into()
    }

    pub fn stencil_bits(&self) -> i32 {
        FramebufferBits::from(self.format).stencil.into()
    }

    pub fn accumulation_bits(&self) -> i32 {
        FramebufferBits::from(self.format).accumulation.into()
    }

    pub fn sample_buffers(&self) -> i32 {
        (self.format.samples > 1).into()
    }

    pub fn samples(&self) -> i32 {
        FramebufferBits::from(self.format).samples.into()
    }
}

/// Every combination of buffers. The first suits most programs, and goes to the default visual.
pub fn formats() -> Vec<DrawableFormat> {
    let mut formats = Vec::new();
    for (samples, accumulation) in [(1, false), (1, true), (SAMPLES, false), (SAMPLES, true)] {
        for (double_buffered, alpha) in [(true, 8), (true, 0), (false, 8), (false, 0)] {
            for (depth, stencil) in [(true, true), (true, false), (false, false)] {
                let (color_bits, srgb) = ([8, 8, 8, alpha], false);
                formats.push(DrawableFormat {
                    color_bits,
                    double_buffered,
                    depth,
                    stencil,
                    accumulation,
                    samples,
                    srgb,
                });
            }
        }
    }
    if super::offers_srgb() {
        formats.extend(formats.clone().into_iter().map(|format| DrawableFormat { srgb: true, ..format }));
    }
    formats
}

/// Deals out the visuals that `visuals` names in turn, so that each config has its own where there are enough.
pub fn list(formats: &[DrawableFormat], visuals: impl Fn(VisualKind) -> Vec<c_ulong>) -> Vec<Config> {
    let mut configs = Vec::new();
    for kind in VisualKind::ALL {
        let suitable = formats.iter().filter(|format| kind != VisualKind::Translucent || format.color_bits[3] > 0);
        for (&format, &visual) in suitable.zip(visuals(kind).iter().cycle()) {
            configs.push(Config { id: configs.len() as i32 + 1, format, visual, kind });
        }
    }
    configs
}
