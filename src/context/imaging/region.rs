//! Rectangles of pixels, and work on them in runs that threads share.

use crate::image::{Framebuffer, RUN, Surface};
use crate::pipeline;
use crate::state::Rect;
use crate::state::operations::ScissorState;

/// Waking the workers costs about as much as converting this many pixels.
const PIXELS_PER_TASK: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Region {
    pub corner: [usize; 2],
    pub size: [usize; 2],
}

impl Region {
    pub fn of_size(size: [usize; 2]) -> Self {
        Self { corner: [0; 2], size }
    }

    pub fn of_surface(surface: &Surface) -> Self {
        Self::of_size([surface.width(), surface.height()])
    }

    /// The part of a framebuffer that the scissor test lets through.
    pub fn scissored(framebuffer: &Framebuffer, scissor: &ScissorState) -> Self {
        let whole = Self::of_size([framebuffer.width, framebuffer.height]);
        if scissor.enabled { whole.clip(scissor.rect) } else { whole }
    }

    /// Every side of a surface fits.
    pub fn rect(self) -> Rect {
        let ([x, y], [width, height]) = (self.corner.map(|at| at as i32), self.size.map(|side| side as i32));
        Rect { x, y, width, height }
    }

    /// The part that lies in `rect`.
    pub fn clip(self, rect: Rect) -> Self {
        let along = |axis: usize, start: i32, length: i32| {
            let (low, high) = (self.corner[axis] as i64, (self.corner[axis] + self.size[axis]) as i64);
            let first = i64::from(start).clamp(low, high);
            (first as usize, ((i64::from(start) + i64::from(length)).clamp(first, high) - first) as usize)
        };
        let ((x, width), (y, height)) = (along(0, rect.x, rect.width), along(1, rect.y, rect.height));
        Self { corner: [x, y], size: [width, height] }
    }

    pub fn is_empty(self) -> bool {
        self.size.contains(&0)
    }

    /// Calls `work` with the position of each run of at most `RUN` pixels, and with room for its words.
    pub fn for_each_run(self, work: impl Fn([usize; 2], &mut [u32]) + Sync) {
        self.for_each_run_shared_if(true, work);
    }

    /// `for_each_run`, but from the bottom up on this thread unless the rows are `independent`.
    pub fn for_each_run_shared_if(self, independent: bool, work: impl Fn([usize; 2], &mut [u32]) + Sync) {
        if self.is_empty() {
            return;
        }
        let ([left, bottom], [width, height]) = (self.corner, self.size);
        let rows_per_task = if independent { PIXELS_PER_TASK.div_ceil(width) } else { height };
        let band = |task: usize| {
            let mut words = [0; RUN];
            for row in task * rows_per_task..height.min((task + 1) * rows_per_task) {
                for column in (0..width).step_by(RUN) {
                    work([left + column, bottom + row], &mut words[..RUN.min(width - column)]);
                }
            }
        };
        match height.div_ceil(rows_per_task) {
            1 => band(0),
            tasks => pipeline::share(tasks, band),
        }
    }
}

/// Where a pixel that lies in `rect` is, from the rectangle's corner.
pub fn offset_in(rect: Rect, [x, y]: [usize; 2]) -> [usize; 2] {
    [(x as i64 - i64::from(rect.x)) as usize, (y as i64 - i64::from(rect.y)) as usize]
}
