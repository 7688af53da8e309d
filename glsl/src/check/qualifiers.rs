//! Qualifiers as they are written, and where each may stand (GLSL 3.30 §4.3 to §4.6).

use super::Checker;
use crate::basic::{Basic, Scalar};
use crate::checked::{Decoration, Element, Interpolation, Packing, Precision, Storage, Type};
use crate::fault::{Fallible, ensure, fail};
use crate::language::Extension;
use crate::linked::{InputPrimitive, OutputPrimitive};
use crate::options::Stage;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Qualifiers {
    pub storage: Option<StorageWord>,
    pub interpolation: Option<Interpolation>,
    pub centroid: bool,
    pub invariant: bool,
    pub precision: Option<Precision>,
    pub layout: Layout,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StorageWord {
    Const,
    Attribute,
    Varying,
    Uniform,
    In,
    Out,
}

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Layout {
    pub location: Option<u32>,
    pub index: Option<u32>,
    pub packing: Option<Packing>,
    pub row_major: Option<bool>,
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
    /// `points` sets both.
    pub input: Option<InputPrimitive>,
    pub output: Option<OutputPrimitive>,
    pub max_vertices: Option<u32>,
}

impl Layout {
    /// Refuses any qualifier that `allowed`, which is made from this one's own fields, lacks.
    pub fn allow_only(self, allowed: Self, place: &str) -> Fallible {
        ensure!(self == allowed, "this layout qualifier is not allowed on {place}");
        Ok(())
    }
}

impl Qualifiers {
    /// For the places that take no other qualifier.
    pub fn only_precision(self, place: &str) -> Fallible<Option<Precision>> {
        let Self { precision, .. } = self;
        ensure!(self == Self { precision, ..Self::default() }, "only precision qualifiers are allowed on {place}");
        Ok(precision)
    }
}

impl Checker<'_> {
    pub(super) fn storage(&self, word: Option<StorageWord>) -> Fallible<Storage> {
        let (stage, is_global) = (self.language.stage, self.scopes.depth() == 0);
        Ok(match word {
            None if is_global => Storage::Global,
            None => Storage::Local,
            Some(StorageWord::Const) => Storage::Constant,
            _ if !is_global => fail!("inputs, outputs and uniforms must be declared at global scope"),
            Some(StorageWord::Uniform) => Storage::Uniform,
            Some(StorageWord::Attribute) if stage == Stage::Vertex => Storage::In,
            Some(StorageWord::Attribute) => fail!("`attribute' is not allowed in the {} shader", stage.name()),
            Some(StorageWord::Varying) if stage == Stage::Fragment => Storage::In,
            Some(StorageWord::Varying) => Storage::Out,
            Some(word) => {
                let extended = [Extension::ExplicitAttribLocation, Extension::FragmentCoordConventions];
                if !extended.into_iter().any(|extension| self.language.enables(extension)) {
                    self.language.require(130, "`in' or `out' on a global variable")?;
                }
                if word == StorageWord::In { Storage::In } else { Storage::Out }
            }
        })
    }

    /// Whether a variable passes between two shaders.
    pub(super) fn is_varying(&self, storage: Storage) -> bool {
        match storage {
            Storage::In => self.language.stage != Stage::Vertex,
            Storage::Out => self.language.stage != Stage::Fragment,
            _ => false,
        }
    }

    pub(super) fn check_invariant(&self, storage: Storage) -> Fallible {
        let allowed =
            self.is_varying(storage) || storage == Storage::Out && (self.language.since(130) || self.language.is_es());
        ensure!(allowed, "only the interfaces between stages can be marked invariant");
        Ok(())
    }

    /// Checks all of a variable's qualifiers but its layout.
    pub(super) fn decoration(&self, qualifiers: Qualifiers, storage: Storage, ty: &Type) -> Fallible<Decoration> {
        let Qualifiers { interpolation, centroid, invariant, layout, .. } = qualifiers;
        if interpolation.is_some() || centroid {
            let cause = "interpolation qualifiers apply only to what passes between two stages";
            ensure!(self.is_varying(storage), "{cause}");
        }
        let is_deprecated = qualifiers.storage == Some(StorageWord::Varying);
        ensure!(interpolation.is_none() || !is_deprecated, "interpolation qualifiers cannot be applied to `varying'");
        let is_attribute = qualifiers.storage == Some(StorageWord::Attribute);
        ensure!(layout.location.is_none() || !is_attribute, "a location needs `in', not `attribute'");
        if invariant {
            self.check_invariant(storage)?;
        }
        if matches!(storage, Storage::In | Storage::Out) {
            self.check_interface_type(storage, ty, interpolation)?;
        }
        ensure!(storage == Storage::Uniform || !ty.holds_sampler(), "samplers must be declared uniform");
        let (precision, Layout { location, index, .. }) = (self.precision(qualifiers.precision, ty)?, layout);
        Ok(Decoration { interpolation, centroid, invariant, precision, location, index, row_major: false })
    }

    fn check_interface_type(&self, storage: Storage, ty: &Type, interpolation: Option<Interpolation>) -> Fallible {
        let (language, stage) = (self.language, self.language.stage);
        let refusal = || format!("a {} shader's {} cannot have type `{ty}'", stage.name(), storage.name());
        ensure!(!ty.holds(Scalar::Bool), "{}", refusal());
        let takes_integers = language.since(if self.is_varying(storage) { 130 } else { 120 });
        ensure!(!ty.holds_integer() || takes_integers, "{}", refusal());
        ensure!(ty.structure().is_none() || self.is_varying(storage) && language.since(150), "{}", refusal());
        match (stage, storage) {
            (Stage::Vertex, Storage::In) => ensure!(!ty.is_array() || language.since(150), "{}", refusal()),
            (Stage::Fragment, Storage::Out) => {
                ensure!(!ty.element_numeric().is_some_and(|it| it.is_matrix()), "{}", refusal());
            }
            (Stage::Fragment, _) if ty.holds_integer() => {
                ensure!(interpolation == Some(Interpolation::Flat), "an integer fragment input must be `flat'");
            }
            _ => {}
        }
        Ok(())
    }

    /// The precision that a declaration has. Only GLSL ES keeps it, to compare declarations by (GLSL ES 1.00 §4.5).
    pub(super) fn precision(&self, written: Option<Precision>, ty: &Type) -> Fallible<Option<Precision>> {
        let scalar = ty.element_numeric().map(|numeric| numeric.scalar);
        let takes_one = matches!(ty.element, Element::Basic(_) | Element::Void) && scalar != Some(Scalar::Bool);
        ensure!(written.is_none() || takes_one, "precision qualifiers apply only to floats, integers and samplers");
        if !self.language.is_es() {
            return Ok(None);
        }
        if scalar != Some(Scalar::Float) {
            return Ok(written);
        }
        let precision = written.or(self.scopes.float_precision());
        ensure!(precision.is_some(), "no precision specified in this scope for type `{ty}'");
        Ok(precision)
    }

    /// `precision highp float;`
    pub fn default_precision(&mut self, precision: Precision, ty: &Type) -> Fallible {
        match (&ty.element, ty.scalar()) {
            (_, Some(Scalar::Float)) => self.scopes.set_float_precision(precision),
            (_, Some(Scalar::Int)) => {}
            (Element::Basic(Basic::Sampler(_)), _) if !ty.is_array() => {}
            _ => fail!("default precision statements apply only to float, int and samplers"),
        }
        Ok(())
    }
}
