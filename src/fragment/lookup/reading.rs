//! What a look-up needs to know of its texture, worked out once for all its lanes.

use crate::fragment::texture::reaches_border;
use crate::image::word::to_byte;
use crate::image::{BaseFormat, CompleteTexture, Encoding, Format};
use crate::simd::{Lanes, Level};
use crate::state::number::clamp_unit;
use crate::state::sampling::{Swizzle, TextureTarget, Wrap};
use glsl::ir::{Detail, Lookup};

pub type Request<'a> = Lookup<&'a [Lanes<u32>]>;

/// Those that nothing reads are empty.
pub type Results<'a> = [&'a mut [Lanes<u32>]; 4];

/// Where one result comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Place(u32),
    Constant(u32),
}

impl Source {
    #[inline(always)]
    pub fn of_format(format: &Format) -> [Self; 4] {
        let source = |place: usize| match format.fields[place].bits {
            0 => Self::Constant(format.absent(place)),
            _ => Self::Place(place as u32),
        };
        format.spread([source(0), source(1), source(2), source(3)])
    }

    /// Table 3.20 of the compatibility profile, and then the swizzle.
    #[inline(always)]
    fn of_texture(texture: &CompleteTexture, ignores_depth_mode: bool) -> [Self; 4] {
        let format = texture.format();
        let (depth, zero, one) = (Self::Place(0), Self::Constant(0), Self::Constant(format.absent(3)));
        let unswizzled = match texture.unswizzled_format() {
            _ if !format.base.is_depth() => Self::of_format(format),
            BaseFormat::Luminance => [depth, depth, depth, one],
            BaseFormat::Red => [depth, zero, zero, one],
            BaseFormat::Alpha if !ignores_depth_mode => [zero, zero, zero, depth],
            _ => [depth; 4],
        };
        if texture.swizzle == Swizzle::IDENTITY {
            return unswizzled;
        }
        texture.swizzle.map(|swizzle| match swizzle {
            Swizzle::Zero => zero,
            Swizzle::One => one,
            channel => unswizzled[channel as usize],
        })
    }
}

/// The places that a result needs.
#[derive(Clone, Copy)]
pub struct PlaceSet(u32);

impl PlaceSet {
    #[inline(always)]
    pub fn of(sources: &[Source; 4], results: &Results) -> Self {
        let bit = |(source, result): (&Source, &&mut [_])| match *source {
            Source::Place(place) => u32::from(!result.is_empty()) << (place % 4),
            Source::Constant(_) => 0,
        };
        Self(sources.iter().zip(results).map(bit).fold(0, |all, bit| all | bit))
    }

    #[inline(always)]
    pub fn has(self, place: usize) -> bool {
        self.0 >> place & 1 != 0
    }
}

/// All that `Reading::new` needs of a request.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ReadingKind {
    sampler: u16,
    fetches: bool,
    ignores_depth_mode: bool,
}

impl ReadingKind {
    #[inline(always)]
    pub fn of(&Request { sampler, ignores_depth_mode, ref detail, .. }: &Request) -> Self {
        Self { sampler, fetches: matches!(detail, Detail::Fetch(_)), ignores_depth_mode }
    }
}

pub struct Reading<'a> {
    pub level: Level,
    pub texture: &'a CompleteTexture,
    pub sources: [Source; 4],
    pub wanted: PlaceSet,
    pub axes: usize,
    pub wraps: [Wrap; 3],
    /// Whether the coordinates count texels, and not whole images.
    pub counts_texels: bool,
    /// Whether a coordinate after the spatial ones chooses a layer.
    pub is_layered: bool,
    pub offset: [i8; 3],
    pub has_border_color: bool,
    /// What a shadow sampler compares with.
    pub references: Option<&'a [Lanes<u32>]>,
    /// Whether a lane may have more than one probe.
    pub mixes_probes: bool,
    /// Whether the filters of RGBA bytes serve.
    pub takes_bytes: bool,
    /// The border colour that those filters take, if there is one.
    pub border_bytes: Option<u32>,
}

impl<'a> Reading<'a> {
    /// `for_request` gives it what is wanted, the offset and the references.
    #[inline(always)]
    pub fn new(
        level: Level,
        texture: &'a CompleteTexture,
        ReadingKind { fetches, ignores_depth_mode, .. }: ReadingKind,
    ) -> Self {
        let (target, sampling, format) = (texture.target, &texture.sampling, texture.format());
        let (sources, mut axes) = (Source::of_texture(texture, ignores_depth_mode), target.spatial_axes());
        let wraps = if fetches || texture.seamless { [Wrap::ClampToEdge; 3] } else { sampling.wrap };
        let may_be_linear = sampling.minify.is_linear() || sampling.magnify.is_linear();
        let has_border_color =
            texture.images[0].border == 0 && wraps[..axes].iter().any(|&wrap| reaches_border(wrap, may_be_linear));
        // A colour map is often a 2D image of one row, which every coordinate along that axis gives alike.
        let is_one_row = target == TextureTarget::TwoD && texture.images[0].size()[1] == 1;
        if is_one_row && !(fetches || has_border_color || texture.needs_lod() || texture.is_anisotropic()) {
            axes = 1;
        }
        let is_of_bytes = format.encoding == Encoding::Unorm && format.fields.iter().all(|field| field.bits & !8 == 0);
        let mut reading = Self {
            level,
            texture,
            sources,
            wanted: PlaceSet(0),
            axes,
            wraps,
            counts_texels: fetches || target == TextureTarget::Rectangle,
            is_layered: target.is_array() || target.is_multisample(),
            offset: [0; 3],
            has_border_color,
            references: None,
            mixes_probes: !fetches && (sampling.minify.mixes_levels() || texture.seamless || texture.is_anisotropic()),
            takes_bytes: is_of_bytes && !has_border_color,
            border_bytes: None,
        };
        // Probes have no border colour in bytes.
        if is_of_bytes && has_border_color && !texture.is_anisotropic() {
            reading.border_bytes = reading.border_as_bytes();
            reading.takes_bytes = reading.border_bytes.is_some();
        }
        reading
    }

    /// `None` unless bytes hold the border colour exactly.
    fn border_as_bytes(&self) -> Option<u32> {
        (0..4).rev().try_fold(0, |word, place| {
            let value = f32::from_bits(self.border(place));
            let byte = to_byte(value);
            (f32::from(byte) / 255.0 == value).then_some(word << 8 | u32::from(byte))
        })
    }

    #[inline(always)]
    pub fn for_request(&self, request: &Request<'a>, results: &Results) -> Self {
        Self {
            wanted: PlaceSet::of(&self.sources, results),
            offset: if let Detail::Fetch(_) = request.detail { [0; 3] } else { request.offset },
            references: request.reference.filter(|_| self.texture.compares()),
            ..*self
        }
    }

    /// The border colour at a place, within the range of the format (§3.8.11).
    pub fn border(&self, place: usize) -> u32 {
        let (format, bits) = (self.texture.format(), self.texture.sampling.border_color[place]);
        let (value, field) = (f32::from_bits(bits), format.fields[place]);
        let largest_signed = (field.largest() / 2) as i32;
        match format.encoding {
            Encoding::Unorm | Encoding::Srgb => clamp_unit(value).to_bits(),
            Encoding::Snorm => value.clamp(-1.0, 1.0).to_bits(),
            Encoding::Float | Encoding::SharedExponent if field.bits < 16 => value.max(0.0).to_bits(),
            Encoding::Float | Encoding::SharedExponent => bits,
            Encoding::Uint => bits.min(field.largest()),
            Encoding::Int => bits.cast_signed().clamp(!largest_signed, largest_signed).cast_unsigned(),
        }
    }
}
