//! Texture look-ups.

/// The kind of texture that a sampler reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Dimension {
    One,
    Two,
    Three,
    Cube,
    Rectangle,
    OneArray,
    TwoArray,
    Buffer,
    Multisample,
    MultisampleArray,
}

/// How the level of detail is chosen.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Detail<V> {
    /// From the neighbouring fragments. Other stages ask for `Level` 0 in its place.
    Implicit,
    Bias(V),
    Level(V),
    /// Of each coordinate, along x and along y.
    Gradients([[V; 3]; 2]),
    /// `texelFetch`: the coordinates are integers, and so is this level or sample.
    Fetch(V),
    /// `textureSize` of this level. The results are integers.
    Size(V),
}

/// Gives four words. A comparison's result is spread over them as the texture's depth mode says.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Lookup<V> {
    /// The sampler's number in its program.
    pub sampler: u16,
    pub dimension: Dimension,
    /// Already divided by q. An array's layer follows the last coordinate, and the rest are zero.
    pub coordinates: [V; 3],
    /// What a shadow sampler compares with.
    pub reference: Option<V>,
    /// For the shadow functions of GLSL 1.30, which take the first word whatever the mode.
    pub ignores_depth_mode: bool,
    pub detail: Detail<V>,
    /// In texels.
    pub offset: [i8; 3],
}

impl<V: Copy> Lookup<V> {
    #[inline(always)]
    pub fn map<W>(&self, mut convert: impl FnMut(V) -> W) -> Lookup<W> {
        let Self { sampler, dimension, ignores_depth_mode, offset, coordinates: [s, t, r], .. } = *self;
        let (coordinates, reference) = ([convert(s), convert(t), convert(r)], self.reference.map(&mut convert));
        let detail = match self.detail {
            Detail::Implicit => Detail::Implicit,
            Detail::Bias(bias) => Detail::Bias(convert(bias)),
            Detail::Level(level) => Detail::Level(convert(level)),
            Detail::Gradients(gradients) => Detail::Gradients(gradients.map(|along| along.map(&mut convert))),
            Detail::Fetch(level) => Detail::Fetch(convert(level)),
            Detail::Size(level) => Detail::Size(convert(level)),
        };
        Lookup { sampler, dimension, coordinates, reference, ignores_depth_mode, detail, offset }
    }

    pub fn reads_neighbors(&self) -> bool {
        matches!(self.detail, Detail::Implicit | Detail::Bias(_))
    }
}
