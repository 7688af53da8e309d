//! Swap intervals. Neither core X11 nor GDI says when the screen refreshes, so a clock stands in.

use crate::host::fork::Lock;
use std::time::{Duration, Instant};

const REFRESH: Duration = Duration::from_nanos(1_000_000_000 / 60);
pub const LONGEST_INTERVAL: u32 = 60;

#[derive(Default)]
pub struct Pacer(Lock<Pace>);

#[derive(Default)]
struct Pace {
    interval: u32,
    last_swap: Option<Instant>,
}

impl Pacer {
    pub fn interval(&self) -> u32 {
        self.0.with(|pace| pace.interval)
    }

    /// Mesa's `vblank_mode=0`, which benchmarks set, overrides the program.
    pub fn set_interval(&self, interval: u32) {
        let overridden = std::env::var_os("vblank_mode").is_some_and(|mode| mode == "0");
        self.0.with(|pace| pace.interval = if overridden { 0 } else { interval.min(LONGEST_INTERVAL) });
    }

    /// Sleeps until the next swap is due. A late frame goes at once.
    pub fn wait(&self) {
        if let Some(early_by) = self.0.with(|pace| (pace.interval > 0).then(|| pace.schedule(Instant::now()))) {
            std::thread::sleep(early_by);
        }
    }
}

impl Pace {
    fn schedule(&mut self, now: Instant) -> Duration {
        let due = self.last_swap.map_or(now, |last| now.max(last + REFRESH * self.interval));
        self.last_swap = Some(due);
        due - now
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn early_frames_wait_and_late_ones_earn_no_credit() {
        let (mut pace, start) = (Pace { interval: 2, last_swap: None }, Instant::now());
        assert_eq!(pace.schedule(start), Duration::ZERO);
        assert_eq!(pace.schedule(start + REFRESH), REFRESH);
        assert_eq!(pace.schedule(start + 9 * REFRESH), Duration::ZERO);
        assert_eq!(pace.schedule(start + 9 * REFRESH), 2 * REFRESH);
    }
}
