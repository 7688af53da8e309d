//! The table of state behind `glGet*`, `glEnable` and `glPushAttrib`.
