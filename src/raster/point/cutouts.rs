//! Finished points whose shader discards by the place within them, which is how programs make them round.

use super::columns::{Finish, Lists, Memory};
use super::multisampled::keep_inside;
use crate::fragment::{DepthProbe, MOST_OWNERS, Pass};
use crate::raster::RasterSetup;
use crate::raster::records::Spot;

pub fn draw_cutouts(setup: &RasterSetup, pass: &Pass, memory: &mut Memory, spots: &[Spot]) {
    let (Lists { columns, patches, sampled_patches, .. }, listed) = memory.parts();
    let (finish, probe, shape) = (Finish::new(setup, pass), DepthProbe::new(pass), setup.point_shape);
    for spots in spots.chunks(MOST_OWNERS) {
        columns.load(pass.level, setup, spots);
        // SAFETY: all are of this pass.
        finish.list(patches, &columns.areas, &mut |patches| unsafe {
            probe.iter().for_each(|probe| probe.sift(patches, &columns.depths, None));
            listed.cut_out(pass, patches, &columns.sprites);
            for writer in pass.point_writers() {
                sampled_patches.copy_from(patches);
                if shape.is_multisampled() {
                    keep_inside(pass.level, (columns, shape.is_sprite()), sampled_patches, writer.sample);
                }
                finish.run(&writer, sampled_patches, columns, listed);
            }
        });
    }
}
