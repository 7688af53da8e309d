//! The two languages, their options and their limits.

use super::scanner::{Outcome, Scanner};
use crate::vectors::FogCurve;

pub const ENVIRONMENT_PARAMETERS: u32 = 256;
pub const LOCAL_PARAMETERS: u32 = 4096;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Vertex,
    Fragment,
}

/// What a program uses of each limited resource.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub instructions: u32,
    pub texture_instructions: u32,
    pub arithmetic_instructions: u32,
    pub texture_indirections: u32,
    pub temporaries: u32,
    pub parameters: u32,
    pub attributes: u32,
    pub address_registers: u32,
}

impl Language {
    pub const fn limits(self) -> Counts {
        let instructions = 16384;
        Counts {
            instructions,
            texture_instructions: instructions,
            arithmetic_instructions: instructions,
            texture_indirections: instructions,
            temporaries: 1024,
            parameters: 4096,
            attributes: 16,
            address_registers: if matches!(self, Self::Vertex) { 4 } else { 0 },
        }
    }

    pub(super) fn header(self) -> &'static str {
        match self {
            Self::Vertex => "!!ARBvp1.0",
            Self::Fragment => "!!ARBfp1.0",
        }
    }

    /// The word that begins the name of an attribute.
    pub(super) fn subject(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::Fragment => "fragment",
        }
    }

    /// The ways to name the four components.
    pub(super) fn alphabets(self) -> &'static [&'static str] {
        match self {
            Self::Vertex => &["xyzw"],
            Self::Fragment => &["xyzw", "rgba"],
        }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Options {
    pub position_invariant: bool,
    pub fog: Option<FogCurve>,
    pub shadow: bool,
    pub draw_buffers: bool,
    pub origin_upper_left: bool,
    pub pixel_center_integer: bool,
}

impl Options {
    /// They come before all other statements.
    pub fn read(scanner: &mut Scanner, language: Language) -> Outcome<Self> {
        use Language::*;
        let (mut options, mut precision) = (Self::default(), None);
        while scanner.accept("OPTION") {
            let place = *scanner;
            let name = scanner.take();
            let mut choose_fog = |curve| *options.fog.get_or_insert(curve) == curve;
            let mut agrees = true;
            match (language, name) {
                (Vertex, b"ARB_position_invariant") => options.position_invariant = true,
                (Fragment, b"ARB_fog_linear") => agrees = choose_fog(FogCurve::Linear),
                (Fragment, b"ARB_fog_exp") => agrees = choose_fog(FogCurve::Exp),
                (Fragment, b"ARB_fog_exp2") => agrees = choose_fog(FogCurve::Exp2),
                (Fragment, b"ARB_precision_hint_fastest" | b"ARB_precision_hint_nicest") => {
                    agrees = *precision.get_or_insert(name) == name;
                }
                (Fragment, b"ARB_fragment_program_shadow") => options.shadow = true,
                (Fragment, b"ARB_draw_buffers" | b"ATI_draw_buffers") => options.draw_buffers = true,
                (Fragment, b"ARB_fragment_coord_origin_upper_left") => options.origin_upper_left = true,
                (Fragment, b"ARB_fragment_coord_pixel_center_integer") => options.pixel_center_integer = true,
                _ => return place.expected("an option that is supported"),
            }
            if !agrees {
                return place.reject("this option contradicts an earlier one");
            }
            scanner.require(";")?;
        }
        Ok(options)
    }
}
