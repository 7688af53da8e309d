//! The dialect that one shader is written in: its version, its stage and its extensions.

use crate::options::Stage;
use crate::preprocess::Version;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Extension {
    Compatibility,
    DrawBuffers,
    DrawInstanced,
    ExplicitAttribLocation,
    FragmentCoordConventions,
    ShaderBitEncoding,
    ShaderTextureLod,
    TextureArray,
    TextureMultisample,
    TextureRectangle,
    UniformBufferObject,
    StandardDerivatives,
    BlendFuncExtended,
    FragDepth,
}

const DESKTOP_EXTENSIONS: &[(&str, Extension)] = &[
    ("GL_ARB_compatibility", Extension::Compatibility),
    ("GL_ARB_draw_buffers", Extension::DrawBuffers),
    ("GL_ARB_draw_instanced", Extension::DrawInstanced),
    ("GL_ARB_explicit_attrib_location", Extension::ExplicitAttribLocation),
    ("GL_ARB_fragment_coord_conventions", Extension::FragmentCoordConventions),
    ("GL_ARB_shader_bit_encoding", Extension::ShaderBitEncoding),
    ("GL_ARB_shader_texture_lod", Extension::ShaderTextureLod),
    ("GL_ARB_texture_multisample", Extension::TextureMultisample),
    ("GL_ARB_texture_rectangle", Extension::TextureRectangle),
    ("GL_ARB_uniform_buffer_object", Extension::UniformBufferObject),
    ("GL_EXT_texture_array", Extension::TextureArray),
];

const ES_EXTENSIONS: &[(&str, Extension)] = &[
    ("GL_EXT_blend_func_extended", Extension::BlendFuncExtended),
    ("GL_EXT_draw_buffers", Extension::DrawBuffers),
    ("GL_EXT_frag_depth", Extension::FragDepth),
    ("GL_EXT_shader_texture_lod", Extension::ShaderTextureLod),
    ("GL_NV_draw_buffers", Extension::DrawBuffers),
    ("GL_OES_standard_derivatives", Extension::StandardDerivatives),
];

fn extensions(version: Version) -> &'static [(&'static str, Extension)] {
    if version.es { ES_EXTENSIONS } else { DESKTOP_EXTENSIONS }
}

/// The names that `#extension` accepts. `compatibility` is whether the context has that profile.
pub fn offered_extensions(version: Version, compatibility: bool) -> Vec<&'static str> {
    let offered = extensions(version).iter().filter(|row| compatibility || row.1 != Extension::Compatibility);
    offered.map(|row| row.0).collect()
}

#[derive(Clone, Copy, Debug)]
pub struct Language {
    pub version: Version,
    pub stage: Stage,
    /// A bit for each `Extension`.
    enabled: u32,
}

impl Language {
    pub fn new(version: Version, stage: Stage, enabled: &[&str]) -> Self {
        let named = extensions(version).iter().filter(|row| enabled.contains(&row.0));
        Self { version, stage, enabled: named.fold(0, |bits, row| bits | 1 << row.1 as u32) }
    }

    pub fn is_es(self) -> bool {
        self.version.es
    }

    /// Whether this is desktop GLSL of that version or later.
    pub fn since(self, number: u16) -> bool {
        !self.version.es && self.version.number >= number
    }

    pub fn enables(self, extension: Extension) -> bool {
        self.enabled >> extension as u32 & 1 != 0
    }

    /// Whether the extension is enabled, or part of the language since that version.
    pub fn has(self, extension: Extension, since: u16) -> bool {
        self.since(since) || self.enables(extension)
    }

    pub fn has_fixed_function(self) -> bool {
        !self.version.es && (self.version.compatibility || self.enables(Extension::Compatibility))
    }

    /// Refuses a feature that came with that desktop version.
    pub fn require(self, number: u16, feature: &str) -> Result<(), String> {
        if self.since(number) {
            return Ok(());
        }
        let (es, own) = (if self.version.es { "ES " } else { "" }, self.version.number);
        let dotted = |number: u16| format!("{}.{:02}", number / 100, number % 100);
        Err(format!("{feature} needs GLSL {}, and this shader is GLSL {es}{}", dotted(number), dotted(own)))
    }
}
