//! The names of GL state (`GL_ARB_vertex_program` §2.14.3.2, `GL_ARB_fragment_program` §3.11.3.2).

use super::language::Language;
use super::scanner::{Outcome, Scanner};
use crate::state::{CLIP_PLANES, LIGHTS, PROGRAM_MATRICES, TEXTURE_COORDS, TEXTURE_UNITS};
use crate::state::{LightVector, MaterialVector, Matrix, Side, StateVector};

const MATERIAL: [(&str, MaterialVector); 5] = [
    ("ambient", MaterialVector::Ambient),
    ("diffuse", MaterialVector::Diffuse),
    ("specular", MaterialVector::Specular),
    ("emission", MaterialVector::Emission),
    ("shininess", MaterialVector::Shininess),
];

const LIGHT: [(&str, LightVector); 7] = [
    ("ambient", LightVector::Ambient),
    ("diffuse", LightVector::Diffuse),
    ("specular", LightVector::Specular),
    ("position", LightVector::Position),
    ("attenuation", LightVector::Attenuation),
    ("spot", LightVector::SpotDirection),
    ("half", LightVector::Half),
];

pub fn side(scanner: &mut Scanner) -> Side {
    scanner.accept_member(&[("front", Side::Front), ("back", Side::Back)]).unwrap_or(Side::Front)
}

/// What follows `state`. Only a matrix can give `several` vectors.
pub fn state_vectors(scanner: &mut Scanner, language: Language, several: bool) -> Outcome<Vec<StateVector>> {
    use StateVector::*;
    let group = scanner.any_member()?;
    Ok(vec![match (group.peek(), language) {
        (b"matrix", _) => return matrix_rows(scanner, several),
        (b"material", _) => Material(side(scanner), scanner.member(&MATERIAL)?),
        (b"light", _) => {
            let (light, vector) = (scanner.index(LIGHTS)? as u8, scanner.member(&LIGHT)?);
            if vector == LightVector::SpotDirection {
                scanner.member(&[("direction", ())])?;
            }
            Light(light, vector)
        }
        (b"lightmodel", _) => match scanner.accept_member(&[("ambient", SceneAmbient)]) {
            Some(ambient) => ambient,
            None => {
                let color = SceneColor(side(scanner));
                scanner.member(&[("scenecolor", color)])?
            }
        },
        (b"lightprod", _) => LightProduct(scanner.index(LIGHTS)? as u8, side(scanner), scanner.member(&MATERIAL[..3])?),
        (b"fog", _) => scanner.member(&[("color", FogColor), ("params", FogParameters)])?,
        (b"depth", _) => scanner.member(&[("range", DepthRange)])?,
        (b"texgen", Language::Vertex) => {
            let unit = scanner.optional_index(TEXTURE_COORDS)?;
            let plane = scanner.member::<fn(u8, u8) -> StateVector>(&[("eye", EyePlane), ("object", ObjectPlane)])?;
            plane(unit, scanner.member(&[("s", 0), ("t", 1), ("r", 2), ("q", 3)])?)
        }
        (b"clip", Language::Vertex) => {
            let plane = ClipPlane(scanner.index(CLIP_PLANES)? as u8);
            scanner.member(&[("plane", plane)])?
        }
        (b"point", Language::Vertex) => scanner.member(&[("size", PointSize), ("attenuation", PointAttenuation)])?,
        (b"texenv", Language::Fragment) => {
            let color = EnvironmentColor(scanner.optional_index(TEXTURE_UNITS)?);
            scanner.member(&[("color", color)])?
        }
        _ => return group.expected("a kind of state that this program can read"),
    }])
}

fn matrix_rows(scanner: &mut Scanner, several: bool) -> Outcome<Vec<StateVector>> {
    let name = scanner.any_member()?;
    let matrix = match name.peek() {
        b"modelview" => scanner.optional_index(1).map(|_| Matrix::Modelview)?,
        b"projection" => Matrix::Projection,
        b"mvp" => Matrix::ModelviewProjection,
        b"texture" => Matrix::Texture(scanner.optional_index(TEXTURE_COORDS)?),
        b"program" => Matrix::Program(scanner.index(PROGRAM_MATRICES)? as u8),
        _ => return name.expected("the name of a matrix"),
    };
    let modifiers = [("inverse", (true, false)), ("transpose", (false, true)), ("invtrans", (true, true))];
    let (inverse, transpose) = scanner.accept_member(&modifiers).unwrap_or_default();
    let rows = if several && !scanner.sees(".") {
        0..4
    } else {
        scanner.member(&[("row", ())])?;
        scanner.indices(4, several)?
    };
    // A row is a column of the transpose.
    Ok(rows
        .map(|row| StateVector::MatrixColumn { matrix, inverse, transpose: !transpose, column: row as u8 })
        .collect())
}
