//! Bitmaps (OpenGL 3.3 §3.8).

use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Bounds, Fragments, Place};
use crate::image::BitImage;

/// Queues the fragments within `area`, which is a part of what the bitmap `covers`.
pub(super) fn cover(fragments: &mut Fragments, bits: &BitImage, covers: Bounds, area: Bounds) {
    for x in (area.left..area.right).step_by(BLOCK_WIDTH as usize) {
        let (column, inside) = ((x - covers.left) as usize, area.columns(x));
        let rows = (area.bottom & -BLOCK_HEIGHT..area.top).step_by(BLOCK_HEIGHT as usize);
        let mut room = fragments.reserve(rows.len(), 0);
        for y in rows {
            let four = |y: i32| bits.four_from([column, (y - covers.bottom) as usize]);
            room.push(Place::new(x, y), (four(y) | four(y + 1) << BLOCK_WIDTH) & inside & area.rows(y));
        }
    }
}
