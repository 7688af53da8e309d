//! The visuals that configs may have.

use super::Screen;
use crate::window::config::VisualKind;
use std::ffi::c_ulong;
use x11_dl::xlib::{DirectColor, TrueColor};

/// The visuals of a kind. Those without alpha have the screen's usual depth.
pub fn visuals(screen: &Screen, kind: VisualKind) -> Vec<c_ulong> {
    let class = if kind == VisualKind::DirectColor { DirectColor } else { TrueColor };
    let of_class = screen.visuals.iter().filter(|visual| visual.class == class);
    let usual_depth = of_class.clone().map(|visual| visual.depth).find(|&depth| depth < 32);
    let depth = if kind == VisualKind::Translucent { Some(32) } else { usual_depth };
    of_class.filter(|visual| Some(visual.depth) == depth).map(|visual| visual.visualid).collect()
}
