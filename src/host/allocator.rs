//! The library's allocator: `malloc`, and the reserve where that fails.

use super::reserve;
use std::alloc::{GlobalAlloc, Layout, System};

struct Allocator;

#[global_allocator]
static ALLOCATOR: Allocator = Allocator;

// SAFETY: each block goes back to where it came from, which its address tells. The callers' promises hold for both.
unsafe impl GlobalAlloc for Allocator {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        let block = unsafe { System.alloc(layout) };
        if block.is_null() { reserve::take(layout) } else { block }
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        let mut block = unsafe { System.alloc_zeroed(layout) };
        if block.is_null() {
            block = reserve::take(layout);
            if !block.is_null() {
                unsafe { block.write_bytes(0, layout.size()) };
            }
        }
        block
    }

    unsafe fn realloc(&self, old: *mut u8, layout: Layout, bytes: usize) -> *mut u8 {
        unsafe {
            if !reserve::holds(old)
                && let block = System.realloc(old, layout, bytes)
                && !block.is_null()
            {
                return block;
            }
            let block = self.alloc(Layout::from_size_align_unchecked(bytes, layout.align()));
            if !block.is_null() {
                block.copy_from_nonoverlapping(old, bytes.min(layout.size()));
                self.dealloc(old, layout);
            }
            block
        }
    }

    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        unsafe { if reserve::holds(block) { reserve::give_back(block, layout) } else { System.dealloc(block, layout) } }
    }
}
