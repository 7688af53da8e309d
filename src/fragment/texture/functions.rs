//! Every texture function in the form of `GL_COMBINE` (OpenGL 2.1 §3.8.13, tables 3.21 and 3.22).

use crate::image::BaseFormat;
use crate::state::texture_unit::{CombineFunction, CombineSource, Combiner, Environment, EnvironmentMode, Operand};

/// The combiners of colour and of alpha. `None` where the unit leaves the colour as it is.
pub fn combiners(
    environment: &Environment,
    format: BaseFormat,
    has_texture: impl Fn(usize) -> bool,
) -> Option<[Combiner; 2]> {
    use CombineFunction::{Add, Interpolate, Modulate, Replace};
    use CombineSource::{Constant, Previous, Texture};
    let plain = |function, sources| Combiner { function, sources, operands: [Operand::Color; 3], scale: 1.0 };
    let (keep, replace) = (plain(Replace, [Previous; 3]), plain(Replace, [Texture; 3]));
    let modulate = plain(Modulate, [Previous, Texture, Texture]);
    // Only intensity textures blend or add their alpha like the colour.
    let with_alpha = |rgb| [rgb, if format == BaseFormat::Intensity { rgb } else { modulate }];
    let [rgb, alpha] = match environment.mode {
        EnvironmentMode::Replace => [replace; 2],
        EnvironmentMode::Modulate => [modulate; 2],
        EnvironmentMode::Decal if format == BaseFormat::Alpha || format.is_grey() => return None,
        EnvironmentMode::Decal => {
            let operands = [Operand::Color, Operand::Color, Operand::Alpha];
            [Combiner { operands, ..plain(Interpolate, [Texture, Previous, Texture]) }, keep]
        }
        EnvironmentMode::Blend => with_alpha(plain(Interpolate, [Constant, Previous, Texture])),
        EnvironmentMode::Add => with_alpha(plain(Add, [Previous, Texture, Texture])),
        EnvironmentMode::Combine => {
            let both = [environment.rgb, environment.alpha];
            let mut sources = both.iter().flat_map(|combiner| &combiner.sources[..argument_count(combiner.function)]);
            // ARB_texture_env_crossbar: naming a unit that has no texture disables the stage.
            let is_idle =
                sources.any(|source| matches!(*source, CombineSource::Unit(unit) if !has_texture(unit.into())));
            return (!is_idle).then_some(both);
        }
    };
    let has_alpha = format.places()[3] || format == BaseFormat::Intensity;
    Some([if format == BaseFormat::Alpha { keep } else { rgb }, if has_alpha { alpha } else { keep }])
}

pub fn argument_count(function: CombineFunction) -> usize {
    match function {
        CombineFunction::Replace => 1,
        CombineFunction::Interpolate => 3,
        _ => 2,
    }
}
