//! A run of points, a few hundred at a time, with a column for each of their fields.

use super::rim::Rim;
use super::shaded::Seen;
use super::stamps::Stamps;
use crate::fragment::varyings::VertexId;
use crate::fragment::*;
use crate::image::word::ALPHA_MASK;
use crate::raster::RasterSetup;
use crate::raster::records::Fours;
use crate::simd::*;

/// Zero is valid.
#[repr(C, align(32))]
pub(super) struct Columns {
    pub areas: Areas,
    pub depths: Owned<u32>,
    pub colors: Owned<u32>,
    pub centers: [Owned<f32>; 2],
    pub radii: Owned<f32>,
    pub sprites: Sprites,
    are_opaque: bool,
}

/// Zero is valid.
#[repr(C, align(64))]
pub(super) struct Lists {
    pub columns: Columns,
    pub patches: Patches,
    /// Of one sample.
    pub sampled_areas: Areas,
    pub sampled_patches: Patches,
    pub stamps: Stamps,
    pub rim: Rim,
    pub seen: Seen,
}

/// A thread's working memory, which takes none until it draws points.
#[derive(Default)]
pub struct Memory {
    lists: Option<Box<Lists>>,
    listed: ListedPoints,
}

impl Memory {
    pub(super) fn parts(&mut self) -> (&mut Lists, &mut ListedPoints) {
        // SAFETY: zero is valid. This keeps it off the caller's stack.
        (self.lists.get_or_insert_with(|| unsafe { Box::new_zeroed().assume_init() }), &mut self.listed)
    }
}

/// A bin's list is too short for the processor to pick up the stream by itself.
#[inline(always)]
pub(super) fn prefetch_records<T>(current: &T) {
    prefetch(std::ptr::from_ref(current).wrapping_byte_add(1024));
}

/// The heads and tails of the first eight records. Spare lanes repeat the first.
#[inline(always)]
pub(super) fn fields_of_group<S: Simd, T: Fours>(simd: S, records: &[T]) -> [[Floats<S>; 4]; 2] {
    let mut padded = None;
    let (group, _) = first_group(records, &mut padded);
    let (mut heads, mut tails) = ([[0.0; 4]; LANES], [[0.0; 4]; LANES]);
    for (lane, record) in group.iter().enumerate() {
        if (lane * size_of::<T>()).is_multiple_of(64) {
            prefetch_records(record);
        }
        [heads[lane], tails[lane]] = record.split();
    }
    [transpose(simd, &heads), transpose(simd, &tails)]
}

impl Columns {
    /// Takes at most `MOST_OWNERS`.
    pub fn load<T: Fours>(&mut self, level: Level, setup: &RasterSetup, records: &[T]) {
        self.areas.count = records.len();
        dispatch!(level, simd => {
            let mut alphas = words(simd, ALPHA_MASK);
            for (group, records) in records.chunks(LANES).enumerate().take(MOST_OWNERS / LANES) {
                let [[first, last, depths, colors], [x, y, size, more]] = fields_of_group(simd, records);
                let [first, last, depths, colors]: [Words<_>; 4] = [first.bitcast(), last.bitcast(), depths.bitcast(), colors.bitcast()];
                (self.areas.firsts[group], self.areas.ends[group]) = (*first, *(last + Place::new(1, 1).0));
                (self.depths[group], self.colors[group]) = (*depths, *colors);
                alphas &= colors;
                if T::HAS_TAIL {
                    let (Sprites { origins, slopes, handed }, radius, upwards) = (&mut self.sprites, size * 0.5, setup.sprite_direction);
                    (self.centers[0][group], self.centers[1][group], self.radii[group]) = (*x, *y, *radius);
                    (origins[0][group], origins[1][group]) = (*(x - radius - 0.5), *(y - radius * upwards - 0.5));
                    (slopes[0][group], slopes[1][group]) = (*(1.0 / size), *(1.0 / size * upwards));
                    handed[group] = *more.bitcast::<Words<_>>();
                }
            }
            self.are_opaque = alphas.simd_eq(ALPHA_MASK).all_true();
        });
    }
}

/// Takes the blocks of finished points through the tests and to the colour buffers.
pub(super) struct Finish<'a> {
    pass: &'a Pass<'a>,
    keeps_outputs: bool,
    /// Where the tests cost much more than a probe.
    probe: Option<DepthProbe<'a>>,
}

impl<'a> Finish<'a> {
    pub fn new(setup: &RasterSetup, pass: &'a Pass<'a>) -> Self {
        let keeps_outputs = matches!(setup.point_path(), PointPath::Finished { keeps_outputs: true, .. });
        Self { pass, keeps_outputs, probe: DepthProbe::new(pass).filter(|_| pass.operations.tests_stencil()) }
    }

    /// Lists the blocks of these rectangles for `take`, which is to end with `run`.
    pub fn list(&self, patches: &mut Patches, areas: &Areas, take: &mut dyn FnMut(&mut Patches)) {
        let Pass { level, band, .. } = *self.pass;
        patches.list(areas, Consumer { level, band, takes_low_blocks: true, take });
    }

    /// # Safety
    /// The blocks come from `list`, and the writer from the same pass.
    pub unsafe fn run(
        &self,
        writer: &PointWriter,
        patches: &mut Patches,
        columns: &Columns,
        listed: &mut ListedPoints,
    ) {
        if self.keeps_outputs && listed.are_visible && writer.sample == 0 {
            patches.iter().for_each(|patch| self.pass.store.prefetch_words(VertexId(patch.own(&columns.colors)), 1));
        }
        // SAFETY: the caller's promise.
        unsafe {
            if listed.are_visible && !self.keeps_outputs && writer.only_tests_depth_and_replaces(columns.are_opaque) {
                writer.test_and_replace(patches, &columns.depths, &columns.colors);
                listed.are_visible = patches.are_mostly_left();
                return;
            }
            if let Some(probe) = self.probe.filter(|_| !listed.are_visible) {
                probe.sift(patches, &columns.depths, Some(writer.sample));
            }
            writer.test(patches, &columns.depths, &columns.colors);
            listed.are_visible = patches.are_mostly_left();
            if self.keeps_outputs {
                listed.write(self.pass, writer, patches, &columns.colors);
            } else {
                writer.write(patches, &columns.colors, columns.are_opaque);
            }
        }
    }
}
