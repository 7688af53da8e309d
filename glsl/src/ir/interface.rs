//! What a stage reads and writes. Each of these names one word; a last `u8` is the component.

/// What passes from one stage to the next with a vertex.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Slot {
    Position(u8),
    PointSize,
    ClipVertex(u8),
    ClipDistance(u8),
    /// A fragment reads the front colours, and gets those of the side that is seen.
    FrontColor(u8),
    FrontSecondaryColor(u8),
    BackColor(u8),
    BackSecondaryColor(u8),
    FogCoord,
    /// The set, and the component.
    TexCoord(u8, u8),
    /// A geometry shader writes these two.
    Layer,
    PrimitiveId,
    /// One component of a user's varying. The linker gives both stages the same number, and may leave gaps.
    Varying(u16),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum VertexInput {
    /// Number 0 is also `gl_Vertex`.
    Generic(u8),
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    TexCoord(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Interpolation {
    Smooth,
    NoPerspective,
    Flat,
    /// Smooth or flat, as `glShadeModel` says: the built-in colours, unless they are qualified.
    ShadeModel,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Input {
    Attribute(VertexInput, u8),
    VertexId,
    InstanceId,
    /// What a geometry shader reads of its primitive's vertex with this number.
    Corner(u8, Slot),
    /// `gl_PrimitiveIDIn`, or a fragment's `gl_PrimitiveID`.
    PrimitiveId,
    Interpolated {
        slot: Slot,
        interpolation: Interpolation,
        centroid: bool,
    },
    /// From the bottom left, with pixel centres at halves.
    FragCoord(u8),
    /// The framebuffer's height as a float, for `origin_upper_left`.
    TargetHeight,
    FrontFacing,
    PointCoord(u8),
    /// What the earlier part of a `Split` computed.
    Handed(u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Output {
    Vertex(Slot),
    /// `gl_FragColor`, which goes to every draw buffer.
    EveryColor(u8),
    /// The draw buffer, and the component.
    Color(u8, u8),
    /// The output of index 1, for dual-source blending.
    SecondColor(u8),
    Depth,
    /// True where the fragment is discarded.
    Discard,
    Handed(u32),
}
