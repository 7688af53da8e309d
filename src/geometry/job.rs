//! A draw with the state that it was given under.

use super::copying::{Copies, Shelf};
use super::input::{Draw, Run, Stream, report_overrun};
use super::segment::Segment;
use super::setup::VertexSetup;
use super::shapes::AssemblyRules;
use super::transform::View;
use crate::fragment::ReadyShaders;
use crate::image::Surface;
use crate::simd::{prefetch_for_writing, prefetch_whole};
use crate::state::current::{Attribute, AttributeSet, CurrentValues};
use std::sync::Arc;

/// What a draw is given under. Each part is made anew only when it changes.
#[derive(Clone)]
pub struct Conditions {
    pub setup: Arc<VertexSetup>,
    pub shaders: ReadyShaders,
    pub view: View,
}

impl Conditions {
    /// The attributes that drawing depends on.
    #[inline]
    pub fn reads(&self) -> AttributeSet {
        let mut reads = self.setup.reads;
        reads.insert_if(self.view.is_far() && self.setup.shader.is_none(), Attribute::REMAINDER);
        reads
    }

    pub fn samples_from(&self, surface: &Surface) -> bool {
        self.setup.raster.operations.samples_from(surface) || self.shaders.samples_from(surface)
    }
}

#[derive(Clone)]
pub struct Job<'a> {
    pub conditions: Conditions,
    pub(super) current: CurrentValues,
    /// Only those that the setup reads.
    pub(super) streams: Vec<(Attribute, Stream<'a>)>,
    pub(super) indices: Option<Stream<'a>>,
    pub(super) rules: AssemblyRules,
    /// The last that every stream has, if there is one.
    pub(super) last_element: Option<u32>,
    instances: u32,
}

impl<'a> Job<'a> {
    pub fn new(conditions: &Conditions, draw: &Draw<'a>) -> Self {
        let reads = conditions.reads();
        let streams = draw.streams.iter().filter(|(attribute, _)| reads.contains(*attribute)).cloned().collect();
        Self::with_streams(conditions, draw, streams, draw.indices.cloned())
    }

    /// A job that can wait, if every stream keeps its own memory alive, or the draw is small enough to copy.
    pub fn lasting(conditions: &Conditions, draw: &Draw, shelf: &mut Shelf) -> Option<Job<'static>> {
        let reads = conditions.reads();
        let read = || draw.streams.iter().filter(|(attribute, _)| reads.contains(*attribute));
        let is_shared = read().map(|(_, stream)| stream).chain(draw.indices).all(Stream::is_shared);
        let copies = if is_shared { None } else { Some(Copies::of(draw, read().map(|(_, stream)| stream), shelf)?) };
        let mut streams = Vec::with_capacity(draw.streams.len());
        for (attribute, stream) in read() {
            streams.push((*attribute, copies.as_ref().map_or_else(|| stream.to_owned(), |all| all.attribute(stream))?));
        }
        let indices = match draw.indices {
            Some(indices) => Some(copies.as_ref().map_or_else(|| indices.to_owned(), |all| all.indices(indices))?),
            None => None,
        };
        Some(Job::with_streams(conditions, draw, streams, indices))
    }

    #[inline]
    fn with_streams(
        conditions: &Conditions,
        draw: &Draw,
        streams: Vec<(Attribute, Stream<'a>)>,
        indices: Option<Stream<'a>>,
    ) -> Self {
        let setup = &conditions.setup;
        let (mut rules, mut last_element, mut instances) = (setup.assembly, Some(u32::MAX), draw.instances);
        for (_, stream) in &streams {
            let length = u32::try_from(stream.length()).unwrap_or(u32::MAX);
            match stream.layout.divisor {
                0 => last_element = last_element.min(length.checked_sub(1)),
                divisor => (rules.numbers, instances) = (true, instances.min(length.saturating_mul(divisor))),
            }
        }
        if instances < draw.instances {
            report_overrun();
        }
        if setup.needs_positions && !streams.iter().any(|(attribute, _)| *attribute == Attribute::POSITION) {
            instances = 0;
        }
        let (conditions, current) = (conditions.clone(), *draw.current);
        Self { conditions, current, streams, indices, rules, last_element, instances }
    }

    /// Asks for what it points to, which another thread may have written.
    #[inline]
    pub fn prefetch_parts(&self) {
        let ReadyShaders { vertex, fragment, .. } = &self.conditions.shaders;
        prefetch_whole(&self.streams[..]);
        vertex.as_deref().into_iter().for_each(prefetch_whole);
        // The chunk will count itself among the owners, and that count comes just before.
        fragment.iter().for_each(|shader| prefetch_for_writing(Arc::as_ptr(shader).cast::<usize>().wrapping_sub(2)));
    }

    /// Every instance of the runs, in order, in segments of about `vertices` each.
    #[inline]
    pub fn segments<'r>(&self, runs: &'r [Run], vertices: u32) -> impl Iterator<Item = Segment> + use<'r> {
        let length = self.last_element.map_or(0, |last| last.saturating_add(1));
        let end = if self.indices.is_some() { u32::MAX } else { length };
        (0..self.instances)
            .flat_map(move |instance| runs.iter().flat_map(move |run| run.segments(vertices, end, instance)))
    }
}
