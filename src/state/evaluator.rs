//! Evaluator enables and grids (OpenGL 1.5 §5.1).

#[derive(Clone, Debug, Default)]
pub struct EvaluatorState {}
