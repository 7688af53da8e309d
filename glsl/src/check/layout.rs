//! Layout qualifiers (GLSL 3.30 §4.3.8).

use super::Checker;
use super::qualifiers::{Layout, Qualifiers, StorageWord};
use crate::checked::{Length, Packing, Storage};
use crate::fault::{Fallible, ensure, fail};
use crate::language::Extension;
use crate::limits;
use crate::linked::{InputPrimitive, OutputPrimitive};
use crate::options::Stage;

/// Sets what may be said again only in the same way.
fn agree<T: PartialEq + Copy>(known: &mut Option<T>, new: Option<T>, what: &str) -> Fallible {
    ensure!(known.is_none() || new.is_none() || *known == new, "conflicting {what} specified");
    *known = known.or(new);
    Ok(())
}

impl Checker<'_> {
    /// Adds one item of a `layout(...)` list.
    pub fn layout_item(&self, layout: &mut Layout, name: &str, value: Option<u32>) -> Fallible {
        let language = self.language;
        let locations = language.has(Extension::ExplicitAttribLocation, 330);
        let blocks = language.has(Extension::UniformBufferObject, 140);
        let conventions = language.has(Extension::FragmentCoordConventions, 150);
        let geometry = language.stage == Stage::Geometry;
        let (mut input, mut output) = (None, None);
        match (name.to_ascii_lowercase().as_str(), value) {
            ("location", Some(_)) if locations => layout.location = value,
            ("index", Some(_)) if locations => layout.index = value,
            ("shared", None) if blocks => layout.packing = Some(Packing::Shared),
            ("packed", None) if blocks => layout.packing = Some(Packing::Packed),
            ("std140", None) if blocks => layout.packing = Some(Packing::Std140),
            ("row_major", None) if blocks => layout.row_major = Some(true),
            ("column_major", None) if blocks => layout.row_major = Some(false),
            ("origin_upper_left", None) if conventions => layout.origin_upper_left = true,
            ("pixel_center_integer", None) if conventions => layout.pixel_center_integer = true,
            ("max_vertices", Some(_)) if geometry => agree(&mut layout.max_vertices, value, "max_vertices")?,
            ("points", None) if geometry => {
                (input, output) = (Some(InputPrimitive::Points), Some(OutputPrimitive::Points));
            }
            ("lines", None) if geometry => input = Some(InputPrimitive::Lines),
            ("lines_adjacency", None) if geometry => input = Some(InputPrimitive::LinesAdjacency),
            ("triangles", None) if geometry => input = Some(InputPrimitive::Triangles),
            ("triangles_adjacency", None) if geometry => input = Some(InputPrimitive::TrianglesAdjacency),
            ("line_strip", None) if geometry => output = Some(OutputPrimitive::LineStrip),
            ("triangle_strip", None) if geometry => output = Some(OutputPrimitive::TriangleStrip),
            _ => fail!("unrecognized layout identifier `{name}' for this version and stage"),
        }
        if input.is_some() || output.is_some() {
            ensure!(layout.input.is_none() && layout.output.is_none(), "a layout names one primitive type only");
            (layout.input, layout.output) = (input, output);
        }
        Ok(())
    }

    pub(super) fn check_variable_layout(&self, layout: Layout, storage: Storage) -> Fallible {
        let Layout { location, index, .. } = layout;
        let allowed = match (self.language.stage, storage) {
            (Stage::Vertex, Storage::In) => Layout { location, ..Layout::default() },
            (Stage::Fragment, Storage::Out) => Layout { location, index, ..Layout::default() },
            _ => Layout::default(),
        };
        ensure!(index.is_none() || location.is_some(), "explicit index requires explicit location");
        ensure!(index.unwrap_or(0) <= 1, "explicit index may only be 0 or 1");
        layout.allow_only(allowed, &format!("a {} shader's {}", self.language.stage.name(), storage.name()))
    }

    /// Qualifiers that stand alone, as in `layout(points) in;`.
    pub fn default_layout(&mut self, qualifiers: Qualifiers) -> Fallible {
        let Qualifiers { layout, storage, .. } = qualifiers;
        let is_bare = qualifiers == Qualifiers { layout, storage, ..Qualifiers::default() };
        ensure!(is_bare && self.scopes.depth() == 0, "qualifiers without a declaration");
        let Layout { packing, row_major, input, output, max_vertices, .. } = layout;
        let (none, is_points) = (Layout::default(), input == Some(InputPrimitive::Points));
        match (storage, self.language.stage) {
            (Some(StorageWord::Uniform), _) => {
                layout.allow_only(Layout { packing, row_major, ..none }, "`uniform'")?;
                let defaults = &mut self.block_defaults;
                (defaults.packing, defaults.row_major) =
                    (packing.or(defaults.packing), row_major.or(defaults.row_major));
            }
            (Some(StorageWord::In), Stage::Geometry) => {
                layout.allow_only(Layout { input, output: output.filter(|_| is_points), ..none }, "`in'")?;
                agree(&mut self.shader.layout.input, input, "input primitive")?;
                input.into_iter().try_for_each(|input| self.size_geometry_inputs(input.vertices()))?;
            }
            (Some(StorageWord::Out), Stage::Geometry) => {
                layout
                    .allow_only(Layout { input: input.filter(|_| is_points), output, max_vertices, ..none }, "`out'")?;
                let most = limits::GEOMETRY_OUTPUT_VERTICES;
                ensure!(max_vertices.unwrap_or(0) <= most, "max_vertices exceeds the limit of {most}");
                agree(&mut self.shader.layout.output, output, "output primitive")?;
                agree(&mut self.shader.layout.max_vertices, max_vertices, "max_vertices")?;
            }
            _ => fail!("this layout declaration is not allowed in a {} shader", self.language.stage.name()),
        }
        Ok(())
    }

    /// The length that a new input of a geometry shader gets.
    pub(super) fn geometry_input_length(&mut self, written: Length) -> Fallible<Length> {
        ensure!(written != Length::NotArray, "geometry shader inputs must be arrays");
        agree(&mut self.input_vertices, written.sized(), "sizes of geometry shader inputs")?;
        Ok(self.shader.layout.input.map_or(written, |input| Length::Sized(input.vertices())))
    }

    fn size_geometry_inputs(&mut self, vertices: u32) -> Fallible {
        agree(&mut self.input_vertices, Some(vertices), "sizes of geometry shader inputs")?;
        self.work.spend(self.shader.variables.len())?;
        let variables = self.shader.variables.iter_mut().filter(|it| it.storage == Storage::In && it.block.is_none());
        let blocks = self.shader.blocks.iter_mut().filter(|block| block.storage == Storage::In);
        let arrays =
            variables.map(|it| (&mut it.ty.length, it.reach)).chain(blocks.map(|it| (&mut it.length, it.reach)));
        for (length, reach) in arrays.filter(|array| *array.0 == Length::Unsized) {
            ensure!(reach <= vertices, "the input primitive has {vertices} vertices, but an input's index is higher");
            *length = Length::Sized(vertices);
        }
        Ok(())
    }
}
