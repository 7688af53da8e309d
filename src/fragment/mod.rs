//! Fragments to pixels: texturing, fog, coverage, tests, blending.
