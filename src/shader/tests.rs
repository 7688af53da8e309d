//! Holds the batch interpreter to the scalar evaluator.
