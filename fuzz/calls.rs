//! Plays the fuzzer's bytes as OpenGL calls, through the driver in `c_tests/random`.
#![no_main]

// The driver calls its exports.
extern crate pointgl;

unsafe extern "C" {
    fn play_calls(bytes: *const u8, count: usize) -> u64;
}

/// A huge request must fail as it would under a memory cap, and not end the run.
#[unsafe(no_mangle)]
extern "C" fn __asan_default_options() -> *const std::ffi::c_char {
    c"allocator_may_return_null=1:max_allocation_size_mb=64".as_ptr()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // SAFETY: it reads only these bytes.
    unsafe { play_calls(bytes.as_ptr(), bytes.len()) };
});
