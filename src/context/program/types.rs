//! The numbers by which the API describes a program.

use crate::registry::*;
use glsl::ir::Dimension;
use glsl::{Basic, InputPrimitive, Numeric, OutputPrimitive, SamplerType, Scalar};

/// With the NUL, except that no text has the length 0.
pub fn terminated_length(bytes: usize) -> GLint {
    if bytes == 0 { 0 } else { (bytes + 1).try_into().unwrap_or(GLint::MAX) }
}

/// OpenGL 3.3 table 2.10.
pub fn type_code(basic: Basic) -> GLenum {
    match basic {
        Basic::Numeric(numeric) => numeric_code(numeric),
        Basic::Sampler(sampler) => sampler_code(sampler),
    }
}

fn numeric_code(Numeric { scalar, columns, rows }: Numeric) -> GLenum {
    let by_rows = match (scalar, columns) {
        (_, 2) => [GL_NONE, GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        (_, 3) => [GL_NONE, GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        (_, 4) => [GL_NONE, GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
        (Scalar::Float, _) => [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        (Scalar::Int, _) => [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        (Scalar::Uint, _) => [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
        (Scalar::Bool, _) => [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
    };
    by_rows[usize::from(rows) - 1]
}

fn sampler_code(SamplerType { dimension, scalar, shadow }: SamplerType) -> GLenum {
    let [float, int, uint, comparing] = match dimension {
        Dimension::One => [GL_SAMPLER_1D, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D, GL_SAMPLER_1D_SHADOW],
        Dimension::Two => [GL_SAMPLER_2D, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D, GL_SAMPLER_2D_SHADOW],
        Dimension::Three => [GL_SAMPLER_3D, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D, GL_NONE],
        Dimension::Cube => [GL_SAMPLER_CUBE, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE, GL_SAMPLER_CUBE_SHADOW],
        Dimension::Rectangle => {
            [GL_SAMPLER_2D_RECT, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT, GL_SAMPLER_2D_RECT_SHADOW]
        }
        Dimension::OneArray => {
            [GL_SAMPLER_1D_ARRAY, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY, GL_SAMPLER_1D_ARRAY_SHADOW]
        }
        Dimension::TwoArray => {
            [GL_SAMPLER_2D_ARRAY, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY, GL_SAMPLER_2D_ARRAY_SHADOW]
        }
        Dimension::Buffer => [GL_SAMPLER_BUFFER, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER, GL_NONE],
        Dimension::Multisample => {
            [GL_SAMPLER_2D_MULTISAMPLE, GL_INT_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE, GL_NONE]
        }
        Dimension::MultisampleArray => [
            GL_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_NONE,
        ],
    };
    match scalar {
        _ if shadow => comparing,
        Scalar::Int => int,
        Scalar::Uint => uint,
        Scalar::Float | Scalar::Bool => float,
    }
}

pub fn input_code(primitive: InputPrimitive) -> GLenum {
    match primitive {
        InputPrimitive::Points => GL_POINTS,
        InputPrimitive::Lines => GL_LINES,
        InputPrimitive::LinesAdjacency => GL_LINES_ADJACENCY,
        InputPrimitive::Triangles => GL_TRIANGLES,
        InputPrimitive::TrianglesAdjacency => GL_TRIANGLES_ADJACENCY,
    }
}

pub fn output_code(primitive: OutputPrimitive) -> GLenum {
    match primitive {
        OutputPrimitive::Points => GL_POINTS,
        OutputPrimitive::LineStrip => GL_LINE_STRIP,
        OutputPrimitive::TriangleStrip => GL_TRIANGLE_STRIP,
    }
}
