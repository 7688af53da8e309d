//! Commands that give vertices: immediate mode, arrays, buffer objects, display lists, evaluators and their results.
